// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What a plan for wrapping alone leaves to the driver.

use super::{Planner, Scope};
use crate::gpu::Features;
use crate::lower::key::{Method, Recipe, Traits};
use crate::lower::Usage;
use crate::state::WrapMode;

/// These stay the driver's even where wrapping needs code. That code still scales texel coordinates,
/// adds offsets, gathers, reduces and applies a limit that would spoil its blend, since it cannot
/// wrap without.
const DRIVERS_OWN: Features = Features::COMPARE
    .union(Features::LOD_BIAS)
    .union(Features::LOD_LIMITS)
    .union(Features::FLOAT_FILTERING)
    .union(Features::DEPTH_FILTERING);

impl Planner<'_> {
    pub(super) fn leave_features(&mut self) {
        if self.scope == Scope::Wrapping {
            self.left = self.missing & DRIVERS_OWN;
            self.missing -= DRIVERS_OWN;
        }
    }

    /// On a cube the modes decide only the seams. Where the hardware has those of the other kind, or
    /// takes a mode only on other targets, the driver's own choice stands.
    pub(super) fn leave_seams(&mut self, lacking: Features) {
        let spec = &self.gpu.spec;
        let native = self.native.or(spec.native.without(spec.cube));
        self.native = native;
        self.left |= lacking;
        if !lacking.is_empty() {
            let usable = |mode| if native.contains(mode) { mode } else { WrapMode::ClampToEdge };
            self.state.wrap = self.state.wrap.map(usable);
        }
    }

    /// Whether the hardware wraps by itself, so that the shader stays as it is.
    pub(super) fn leaves_everything(&self) -> bool {
        self.scope == Scope::Wrapping
            && self.view.border == 0
            && self.native.has_all(&self.state.wrap[..self.view.target.axes()])
    }

    /// Whether some lookup has a kind of LOD that the hardware lacks.
    pub(super) fn lacks_lod_source(&self, sources: Usage) -> bool {
        !self.has((self.usage & sources).lod_ops())
    }

    /// The same, where the program has to make up for it.
    pub(super) fn converts_lod(&self, sources: Usage) -> bool {
        self.scope == Scope::Everything && self.lacks_lod_source(sources)
    }

    pub(super) fn note_what_driver_compiles(&mut self) {
        let compares = self.usage.contains(Usage::COMPARE) && self.left.contains(Features::COMPARE);
        let has_taps = self.recipe != Recipe::default() && self.recipe.method != Method::Incomplete;
        if self.scope == Scope::Wrapping
            && has_taps
            && (compares || self.lacks_lod_source(Usage::FILTERED))
        {
            self.recipe.traits |= Traits::DRIVER_COMPILES;
        }
    }
}
