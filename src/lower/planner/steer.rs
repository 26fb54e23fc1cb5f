// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! How one tap gets the right LOD, and why it may not.

use super::Planner;
use crate::gpu::{Features, ShaderOps};
use crate::lower::key::Traits;
use crate::lower::{Approximation, Usage};

impl Planner<'_> {
    pub(super) fn may_have_fractional_limit(&self) -> bool {
        self.usage.contains(Usage::LOD_CLAMP) || self.measures.has_limit_between_levels()
    }

    /// Why one tap cannot be given the right LOD, if it cannot.
    pub(super) fn lod_flaw(
        &self,
        moved: bool,
        blends: bool,
        adds_limits: bool,
    ) -> Option<Approximation> {
        let explicit = self.has(ShaderOps::EXPLICIT_LOD);
        let from_quads = self.usage.intersects(Usage::FROM_QUADS);
        let changed = blends
            || adds_limits
            || self.usage.contains(Usage::BIAS)
            || self.missing.contains(Features::LOD_BIAS);
        let needs_lod = moved || blends || adds_limits || changed && !self.has(ShaderOps::BIAS);
        if !explicit && self.usage.intersects(Usage::FROM_OPERANDS) {
            Some(Approximation::NoExplicitLod)
        } else if adds_limits && self.is_anisotropic() && explicit {
            // The shader's limits would not follow the hardware's own anisotropic LOD.
            Some(Approximation::NoAnisotropy)
        } else if !from_quads {
            None
        } else if needs_lod && !self.has(ShaderOps::DERIVATIVES) {
            Some(Approximation::NoDerivatives)
        } else if explicit {
            None
        } else if (moved || changed) && !self.has(ShaderOps::BIAS) {
            Some(Approximation::NoExplicitLod)
        } else if adds_limits && (self.is_anisotropic() || self.measures.raises_lod()) {
            // No bias can limit an anisotropic LOD, or raise that of a coordinate that does not vary.
            Some(Approximation::NoExplicitLod)
        } else {
            moved.then_some(Approximation::QuadOnFold)
        }
    }

    pub(super) fn steer_lod(&mut self, moved: bool, needs_level: bool, adds_limits: bool) {
        let lacks = |usage: Usage, op: ShaderOps| self.usage.contains(usage) && !self.has(op);
        let converts = lacks(Usage::BIAS, ShaderOps::BIAS)
            || lacks(Usage::EXPLICIT_LOD, ShaderOps::EXPLICIT_LOD)
            || lacks(Usage::GRADIENTS, ShaderOps::GRADIENTS);
        let loses_probes = self.is_anisotropic() && lacks(Usage::GRADIENTS, ShaderOps::GRADIENTS);
        let matters = self.lod_matters();
        let disturbed = moved && self.usage.intersects(Usage::FROM_QUADS);
        // A nearest filter finds the same edge on every level.
        let needs_level = needs_level
            && matters
            && self.finds_some_lod()
            && (self.state.any_linear() || self.usage.contains(Usage::OFFSET));
        // Once the LOD is explicit anyway the code applies the limits whatever they are, so that
        // changing them leaves the key alone.
        let always_limits = disturbed
            && self.has(ShaderOps::EXPLICIT_LOD)
            && !self.is_anisotropic()
            && !self.features.contains(Features::LOD_LIMITS);
        let mut traits = Traits::empty();
        traits.set(Traits::ADDS_BIAS, self.missing.contains(Features::LOD_BIAS));
        traits.set(Traits::ADDS_LIMITS, matters && (always_limits || adds_limits));
        let keeps_footprint = disturbed
            && (matters && self.has(ShaderOps::DERIVATIVES) || self.has(ShaderOps::GRADIENTS));
        traits.set(
            Traits::STEERS_LOD,
            !traits.is_empty() || needs_level || matters && converts || keeps_footprint,
        );
        let shifted = self.state.lod_bias != 0.0
            || self.measures.raises_lod()
            || self.usage.contains(Usage::LOD_CLAMP);
        traits.set(
            Traits::SHIFTED_LOD,
            needs_level && shifted && !traits.intersects(Traits::ADDS_BIAS | Traits::ADDS_LIMITS),
        );
        let follows_probes =
            moved || self.recipe.blends_any_border() || traits.contains(Traits::ADDS_LIMITS);
        traits.set(Traits::ANISOTROPIC, self.is_anisotropic() && follows_probes && !loses_probes);
        self.recipe.traits |= traits;
        if needs_level && self.is_mipmapped() && self.knows_lod() {
            self.recipe.mip = Some(self.state.min_mip_filter);
        }
        // A bias reaches gradients as a scale, and so does a fold's bias without a tap that takes one.
        let scales = self.usage.contains(Usage::GRADIENTS) && traits.contains(Traits::ADDS_BIAS)
            || disturbed && !self.has(ShaderOps::BIAS);
        if loses_probes || scales && self.is_anisotropic() {
            self.approximate(Approximation::NoAnisotropy);
        }
    }
}
