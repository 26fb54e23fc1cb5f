// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! One tap with the hardware's own filters, at folded coordinates and with the border mixed in.

use super::Planner;
use crate::gpu::{steps_lose_limits, Features, ShaderOps};
use crate::lower::key::{Recipe, Traits, Units};
use crate::lower::step::{Fold, Step};
use crate::lower::{Approximation, Limits, Usage};
use crate::state::Options;
use crate::state::WrapMode::{self, *};

impl Planner<'_> {
    /// A fold that gives `mode` on every level that is read, and the native mode under it.
    fn fold(&self, mode: WrapMode) -> Option<(Fold, WrapMode)> {
        let linear = self.state.both_linear();
        let nearest = !self.state.any_linear();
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
    /// cannot add an offset, follow probes past an edge, or find the LOD by itself.
    fn direct_step(&self, mode: WrapMode, avoids_fold: bool) -> Option<(Step, WrapMode)> {
        let fold = match self.fold(mode) {
            // A cube's coordinate is a direction, so there is nothing to fold.
            _ if self.view.target.is_cube() => None,
            // Where a fold flattens the coordinate, probes far outside would read the image.
            Some((fold, _))
                if self.follows_probes() && mode.is_half_border() && fold != Fold::Absolute =>
            {
                None
            }
            Some((fold, under)) => Some((Step::Fold(fold), under)),
            None => None,
        };
        if fold.is_some() && !avoids_fold {
            return fold;
        }
        match self.blend(mode) {
            Some((step, under)) if fold.is_none() || step.fold().is_none() => Some((step, under)),
            _ => fold,
        }
    }

    /// The steps of all axes, and the modes under them.
    fn direct_steps(&self, hardware_offsets: bool) -> Option<([Step; 3], [WrapMode; 3])> {
        // A blend under nearest filters needs no LOD, and so beats a fold that has to compute one.
        let hands_lod_over = self.has(ShaderOps::GRADIENTS)
            || self.has(ShaderOps::EXPLICIT_LOD) && self.state.any_linear();
        let spoils_lod = !hands_lod_over
            && !self.is_fast()
            && self.has(ShaderOps::BIAS | ShaderOps::DERIVATIVES)
            && self.usage.intersects(Usage::FROM_QUADS)
            && self.lod_matters();
        let avoids_fold = hardware_offsets || self.follows_probes() || spoils_lod;
        let mut steps = [Step::Keep; 3];
        let mut modes = self.state.wrap;
        for axis in 0..self.view.target.axes() {
            if !self.native.contains(modes[axis]) {
                (steps[axis], modes[axis]) = self.direct_step(modes[axis], avoids_fold)?;
            }
        }
        Some((steps, modes))
    }

    /// Whether taps at texel centres would cost a native half-border mode, and the driver's own words.
    fn keeps_half_border(&self) -> bool {
        self.native.has_all(&self.state.wrap[..self.view.target.axes()])
            && self.state.wrap.iter().any(|mode| mode.is_half_border())
            && self.usage == Usage::IMPLICIT_LOD
    }

    /// Whether only the shader can choose between the two filters of a single level.
    fn picks_filter(&self) -> bool {
        !self.is_mipmapped()
            && self.state.filters_differ()
            && self.knows_lod()
            && !self.has(ShaderOps::EXPLICIT_LOD)
            && self.missing.contains(Features::LOD_LIMITS)
    }

    /// Plans one tap with the hardware's own filters, unless a dearer method would be more exact.
    pub(super) fn try_direct(&mut self) -> bool {
        // The hardware's filter would reach into the next level's storage, or across a cube's seam.
        if self.recipe.is_contained() {
            return false;
        }
        // One tap needs the hardware to filter.
        if self.lacks_filter() {
            return false;
        }
        // The LOD limits decide the filter, and no tap can be told them.
        if self.picks_filter() && !self.keeps_half_border() {
            return false;
        }
        let offsets = self.usage.contains(Usage::OFFSET);
        let hardware_offsets = offsets && self.takes_offsets();
        // Some mode has neither a fold nor a blend, as a linear `repeat` has not.
        let Some((steps, modes)) = self.direct_steps(hardware_offsets) else { return false };
        let recipe = Recipe { steps, ..self.recipe };
        let moved = recipe.moves_coordinates();
        let blends = recipe.blends_any_border();
        // An offset comes before the fold, at each level's own scale.
        let adds_offset = offsets && (moved || !hardware_offsets);
        // A gather returns its texels apart: a fold would reorder them, and no mix can follow.
        let gathers_natively =
            self.has(ShaderOps::GATHER) && !moved && !blends && !self.compares_in_shader();
        if self.gathers() && (!gathers_natively || adds_offset) {
            return false;
        }
        // One coordinate can carry the offset of only one level, where a tap on each is exact.
        if adds_offset && self.can_pick_levels() {
            return false;
        }
        let takes_limits = self.takes_limits(moved, blends);
        let adds_limits = takes_limits || self.missing.contains(Features::LOD_LIMITS);
        let flaw = self.lod_flaw(moved && !self.is_fast(), blends, adds_limits);
        // On a single level the LOD only picks a filter, which the shader can then do exactly.
        if flaw.is_some()
            && !self.is_mipmapped()
            && self.knows_lod()
            && !self.is_anisotropic()
            && !self.keeps_half_border()
        {
            return false;
        }
        self.recipe = recipe;
        self.hardware.wrap = modes;
        if adds_offset {
            self.recipe.traits |= Traits::ADDS_OFFSET;
            self.approximate(Approximation::NoExplicitLod);
        }
        self.approximation = self.approximation.or(flaw);
        if blends {
            self.describe_filters();
        }
        if self.lod_matters() || self.is_anisotropic() {
            self.steer_lod(adds_limits);
        }
        let is_coarse = steps_lose_limits(&self.gpu.spec, &self.state, self.view);
        if (takes_limits || adds_limits && is_coarse) && self.knows_lod() {
            self.limits = Limits::Whole;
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
}
