//! One tap with the hardware's own filters, at folded coordinates and a steered LOD.

use super::Planner;
use crate::gpu::{Features, ShaderOps};
use crate::lower::key::{Fold, Step, Units};
use crate::lower::{Approximation, Usage};
use crate::state::Options;
use crate::state::WrapMode::{self, *};

impl Planner<'_> {
    /// A fold that gives `mode` at any size, and the native mode under it.
    fn fold(&self, mode: WrapMode) -> Option<(Fold, WrapMode)> {
        let (linear, nearest) = (self.state.both_linear(), !self.state.any_linear());
        let ati = self.state.options.contains(Options::ATI_SEAM);
        let candidates: &[(Fold, WrapMode)] = match mode {
            Repeat if nearest => &[(Fold::Fraction, ClampToEdge)],
            MirroredRepeat => &[(Fold::Triangle, ClampToEdge)],
            MirrorClampToEdge => &[(Fold::Absolute, ClampToEdge)],
            Clamp if linear => &[(Fold::Saturate, ClampToBorder)],
            MirrorClamp if ati && linear => {
                &[(Fold::Absolute, Clamp), (Fold::AbsoluteSaturate, ClampToBorder)]
            }
            MirrorClamp if ati => &[(Fold::Absolute, Clamp)],
            MirrorClamp if linear => &[(Fold::Limit, MirrorClampToBorder)],
            MirrorClampToBorder if ati || nearest => &[(Fold::Absolute, ClampToBorder)],
            _ => &[],
        };
        candidates.iter().copied().find(|(_, under)| self.native.contains(*under))
    }

    /// Whether the hardware gets every lookup's LOD right unaided.
    fn lod_is_native(&self, moved: bool) -> bool {
        let pairs = [
            (Usage::BIAS, ShaderOps::BIAS),
            (Usage::EXPLICIT_LOD, ShaderOps::EXPLICIT_LOD),
            (Usage::GRADIENTS, ShaderOps::GRADIENTS),
        ];
        let disturbed = moved && self.usage.intersects(Usage::FROM_QUADS);
        !disturbed
            && !self.missing.intersects(Features::LOD_BIAS | Features::LOD_LIMITS)
            && pairs.iter().all(|&(usage, op)| !self.usage.contains(usage) || self.has(op))
    }

    /// Whether one tap can be given the right LOD.
    pub(super) fn can_steer(&self, moved: bool) -> bool {
        let bias_will_do =
            !moved && self.has(ShaderOps::BIAS) && !self.missing.contains(Features::LOD_LIMITS);
        let explicit = self.has(ShaderOps::EXPLICIT_LOD);
        let from_quads = !self.usage.intersects(Usage::FROM_QUADS)
            || bias_will_do
            || explicit && self.knows_lod();
        self.lod_is_native(moved)
            || from_quads && (explicit || !self.usage.intersects(Usage::FROM_OPERANDS))
    }

    /// Plans one tap with the hardware's own filters, unless a dearer method would be more exact.
    pub(super) fn try_direct(&mut self) -> bool {
        if self.recipe.is_contained() || self.needs_texels() {
            return false;
        }
        let (mut steps, mut modes) = ([Step::Keep; 3], self.hardware.wrap);
        for axis in (0..self.view.target.axes())
            .filter(|&axis| !self.native.contains(self.state.wrap[axis]))
        {
            let Some((fold, under)) = self.fold(self.state.wrap[axis]) else { return false };
            (steps[axis], modes[axis]) = (Step::Fold(fold), under);
        }
        let moved = steps != [Step::Keep; 3];
        // An offset comes before the fold, at the level's scale; a fold reverses a gather's order.
        if moved && self.usage.intersects(Usage::OFFSET | Usage::GATHER) {
            return false;
        }
        let lod_matters = self.is_mipmapped() || self.state.filters_differ();
        if lod_matters && !self.can_steer(moved) {
            if !self.is_mipmapped() && self.knows_lod() {
                return false;
            }
            self.approximate(if self.knows_lod() {
                Approximation::NoExplicitLod
            } else {
                Approximation::NoDerivatives
            });
        }
        (self.recipe.steps, self.hardware.wrap) = (steps, modes);
        let keeps_footprint = self.state.is_anisotropic() && self.has(ShaderOps::GRADIENTS);
        if lod_matters || keeps_footprint {
            self.steer_lod(moved);
        }
        if !moved && !self.recipe.steers_lod && self.recipe.units == Units::Texels {
            // Nothing in the code depends on the units, so they stay out of the key.
            self.recipe.units = Units::Normalized;
        }
        true
    }

    pub(super) fn steer_lod(&mut self, moved: bool) {
        // Once there is code anyway, it applies the limits whatever they are, so that changing
        // them leaves the key alone.
        let always_limits = moved && !self.gpu.features().contains(Features::LOD_LIMITS);
        self.recipe.adds_bias = self.missing.contains(Features::LOD_BIAS);
        self.recipe.adds_limits = always_limits || self.missing.contains(Features::LOD_LIMITS);
        self.recipe.steers_lod = self.recipe.adds_limits || !self.lod_is_native(moved);
    }
}
