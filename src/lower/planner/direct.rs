// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! One tap with the hardware's own filters, at folded coordinates and a steered LOD.

use super::Planner;
use crate::gpu::{Features, ShaderOps};
use crate::lower::key::{Recipe, Traits, Units};
use crate::lower::step::{Fold, Step, Steps};
use crate::lower::{Approximation, Usage};
use crate::state::Options;
use crate::state::WrapMode::{self, *};

impl Planner<'_> {
    /// A fold that gives `mode` on every level that is read, and the native mode under it.
    #[inline(always)]
    fn fold(&self, mode: WrapMode) -> Option<(Fold, WrapMode)> {
        let (linear, nearest) = (self.state.both_linear(), !self.state.any_linear());
        let ati = self.state.options.contains(Options::ATI_SEAM);
        // This fold counts on a weight of exactly 0 for the border.
        let one_level = !self.is_mipmapped() && !self.holds_extremes() && !self.reduces();
        let over = |fold, under| self.native.contains(under).then_some((fold, under));
        match mode {
            Repeat if nearest => over(Fold::Fraction, ClampToEdge),
            MirroredRepeat => over(Fold::Triangle, ClampToEdge),
            MirrorClampToEdge => over(Fold::Absolute, ClampToEdge),
            Clamp if linear => over(Fold::Saturate, ClampToBorder),
            MirrorClamp if ati && linear => {
                over(Fold::Absolute, Clamp).or(over(Fold::AbsoluteSaturate, ClampToBorder))
            }
            MirrorClamp if ati => over(Fold::Absolute, Clamp),
            MirrorClamp if linear && one_level => over(Fold::Limit, MirrorClampToBorder)
                .or(over(Fold::OffSeamSaturate, ClampToBorder)),
            MirrorClamp if linear => over(Fold::Limit, MirrorClampToBorder),
            MirrorClampToBorder if ati || nearest => over(Fold::Absolute, ClampToBorder),
            MirrorClampToBorder if one_level => over(Fold::OffSeam, ClampToBorder),
            _ => None,
        }
    }

    /// The border blended over a native mode that gives the image's part. Where there is a choice,
    /// the coordinate is left alone.
    #[inline(always)]
    fn blend(&self, mode: WrapMode) -> Option<(Step, WrapMode)> {
        let over_mirror = |under| (Step::OverMirror(mode), under);
        // Offsets land on texel boundaries, where the hardware's mirror takes the other nearest texel.
        let mirrors_alike = self.state.both_linear() || !self.usage.contains(Usage::OFFSET);
        let can_mirror = |under| mirrors_alike && self.native.contains(under);
        Some(match mode {
            _ if !mode.can_read_border() || self.reduces() => return None,
            _ if !mode.mirrors_once() => (Step::OverEdge(mode), ClampToEdge),
            // Face coordinates stay within [0, 1].
            _ if self.view.target.is_cube() => over_mirror(ClampToEdge),
            _ if can_mirror(MirrorClampToEdge) => over_mirror(MirrorClampToEdge),
            // Where this mirrors a second time, nothing but border shows.
            MirrorClampToBorder if can_mirror(MirroredRepeat) => over_mirror(MirroredRepeat),
            _ => (Step::OverEdge(mode), ClampToEdge),
        })
    }

    /// The step of an axis whose mode is not native. A fold is the cheaper, but the hardware then
    /// cannot add an offset, follow probes past an edge, or find the LOD without gradients.
    #[inline(always)]
    fn direct_step(&self, mode: WrapMode, avoids_fold: bool) -> Option<(Steps, WrapMode)> {
        let fold = match self.fold(mode) {
            _ if self.view.target.is_cube() => None,
            // Where a fold flattens the coordinate, probes far outside would read the image.
            Some((fold, _))
                if self.is_anisotropic() && mode.is_half_border() && fold != Fold::Absolute =>
            {
                None
            }
            Some((fold, under)) => Some((Steps::only(Step::Fold(fold)), under)),
            None => None,
        };
        if fold.is_some() && !avoids_fold {
            return fold;
        }
        match self.blend(mode) {
            Some((step, under)) if fold.is_none() || step.fold().is_none() => {
                Some((Steps::only(step), under))
            }
            _ => fold,
        }
    }

    /// The steps of all axes, and the modes under them.
    #[inline(always)]
    fn direct_steps(&self, hardware_offsets: bool) -> Option<(Steps, [WrapMode; 3])> {
        let spoils_lod = !self.has(ShaderOps::GRADIENTS)
            && self.has(ShaderOps::BIAS | ShaderOps::DERIVATIVES)
            && self.usage.intersects(Usage::FROM_QUADS)
            && self.lod_matters();
        let avoids_fold = hardware_offsets || self.is_anisotropic() || spoils_lod;
        // Not a loop, so that everything stays in registers.
        let (s, t) = (self.step_on(0, avoids_fold)?, self.step_on(1, avoids_fold)?);
        let r = self.step_on(2, avoids_fold)?;
        Some((Steps::join(s.0, t.0, r.0), [s.1, t.1, r.1]))
    }

    #[inline(always)]
    fn step_on(&self, axis: usize, avoids_fold: bool) -> Option<(Steps, WrapMode)> {
        let mode = self.wrap[axis];
        if axis >= self.view.target.axes() || self.native.contains(mode) {
            return Some((Steps::KEEP, mode));
        }
        self.direct_step(mode, avoids_fold)
    }

    /// Whether taps at texel centres would cost a native half-border mode, and the driver's own words.
    #[inline(always)]
    fn keeps_half_border(&self) -> bool {
        let ([s, t, r], axes) = (self.state.wrap, self.view.target.axes());
        self.native.has_all([s, if axes > 1 { t } else { s }, if axes > 2 { r } else { s }])
            && s.is_half_border() | t.is_half_border() | r.is_half_border()
            && self.usage == Usage::IMPLICIT_LOD
    }

    /// Plans one tap with the hardware's own filters, unless a dearer method would be more exact.
    #[inline(always)]
    pub(super) fn try_direct(&mut self) -> bool {
        if self.recipe.is_contained()
            || self.lacks_filter()
            || self.picks_filter() && !self.keeps_half_border()
        {
            return false;
        }
        let offsets = self.usage.contains(Usage::OFFSET);
        let hardware_offsets = offsets && self.takes_offsets();
        let Some((steps, modes)) = self.direct_steps(hardware_offsets) else { return false };
        let recipe = Recipe { steps, ..self.recipe };
        let (moved, blends) = (recipe.steps.move_coordinates(), recipe.blends_any_border());
        let gathers_natively =
            self.has(ShaderOps::GATHER) && !moved && !blends && !self.compares_in_shader();
        // An offset comes before the fold, at each level's own scale.
        let adds_offset = offsets && (moved || !hardware_offsets);
        if self.gathers() && (!gathers_natively || adds_offset)
            || adds_offset && self.can_pick_levels()
        {
            return false;
        }
        // The hardware would apply a limit after the change that mixes in the border.
        let takes_limits = blends
            && self.is_mipmapped()
            && !self.is_anisotropic()
            && self.may_have_fractional_limit();
        let adds_limits = takes_limits || self.missing.contains(Features::LOD_LIMITS);
        let flaw =
            if self.lod_matters() { self.lod_flaw(moved, blends, adds_limits) } else { None };
        // The texels of a single level can mend it.
        if flaw.is_some()
            && !self.is_mipmapped()
            && self.knows_lod()
            && !self.is_anisotropic()
            && !self.keeps_half_border()
        {
            return false;
        }
        (self.recipe, self.wrap) = (recipe, modes);
        if adds_offset {
            self.recipe.traits |= Traits::ADDS_OFFSET;
            self.approximate(Approximation::NoExplicitLod);
        }
        self.approximation = self.approximation.or(flaw);
        if blends {
            self.describe_filters();
        }
        if self.lod_matters() || self.is_anisotropic() {
            self.steer_lod(moved, blends || adds_offset, adds_limits);
        }
        if takes_limits && self.knows_lod() {
            let hardware = &mut self.out.hardware_state;
            hardware.min_lod = hardware.min_lod.min(self.state.max_lod).floor();
            hardware.max_lod = hardware.max_lod.ceil();
        }
        self.choose_comparison();
        if self.recipe.units == Units::Texels
            && !moved
            && !blends
            && !self.recipe.has(Traits::STEERS_LOD)
        {
            // Nothing in the code depends on the units, so they stay out of the key.
            self.recipe.units = Units::Normalized;
        }
        true
    }

    #[inline(always)]
    pub(super) fn may_have_fractional_limit(&self) -> bool {
        let last = (self.view.levels - 1) as f32;
        let is_fractional = |lod: f32| lod > 0.0 && lod < last && lod != f32::from(lod as u8);
        self.usage.contains(Usage::LOD_CLAMP)
            || is_fractional(self.state.min_lod)
            || is_fractional(self.state.max_lod)
    }

    /// Why one tap cannot be given the right LOD, if it cannot.
    #[inline(always)]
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
        Some(match () {
            () if !explicit && self.usage.intersects(Usage::FROM_OPERANDS) => {
                Approximation::NoExplicitLod
            }
            // The shader's limits would not follow the hardware's own anisotropic LOD.
            () if adds_limits && self.is_anisotropic() && explicit => Approximation::NoAnisotropy,
            () if !from_quads => return None,
            () if needs_lod && !self.has(ShaderOps::DERIVATIVES) => Approximation::NoDerivatives,
            () if adds_limits && self.is_anisotropic() => Approximation::NoExplicitLod,
            () if explicit => return None,
            () if (moved || changed) && !self.has(ShaderOps::BIAS) => Approximation::NoExplicitLod,
            // No bias can raise the LOD of a coordinate that does not vary.
            () if adds_limits && self.state.min_lod > 0.0 => Approximation::NoExplicitLod,
            () if moved => Approximation::QuadOnFold,
            () => return None,
        })
    }

    #[inline(always)]
    fn steer_lod(&mut self, moved: bool, needs_level: bool, adds_limits: bool) {
        let lacks = |usage: Usage, op: ShaderOps| self.usage.contains(usage) && !self.has(op);
        let converts = lacks(Usage::BIAS, ShaderOps::BIAS)
            || lacks(Usage::EXPLICIT_LOD, ShaderOps::EXPLICIT_LOD)
            || lacks(Usage::GRADIENTS, ShaderOps::GRADIENTS);
        let loses_probes = self.is_anisotropic() && lacks(Usage::GRADIENTS, ShaderOps::GRADIENTS);
        let (matters, disturbed) =
            (self.lod_matters(), moved && self.usage.intersects(Usage::FROM_QUADS));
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
            || self.state.min_lod > 0.0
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
