// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The dearer method, in which the shader picks the levels and works in their texels.

use super::Planner;
use crate::gpu::{Features, Quirks};
use crate::lower::key::{Faces, Method, Traits};
use crate::lower::step::Step;
use crate::lower::{Approximation, Limits, Usage};
use crate::state::WrapMode::{self, *};
use crate::state::{Filter, MipFilter, Reduction, SamplerState};

impl Planner<'_> {
    pub(super) fn per_level(&mut self) {
        let state = self.state;
        let axes = self.view.target.axes();
        let all_native = self.native.has_all(&state.wrap[..axes]);
        // When only the LOD is lacking, the words stay those of the GPU's own driver. Taps at
        // texel centres are right under whichever filter they name.
        let keeps_words = all_native
            && self.usage == Usage::IMPLICIT_LOD
            && !self.recipe.is_contained()
            && !self.missing.intersects(Self::FILTERS)
            && !self.reduces();
        self.recipe.method = Method::PerLevel;
        // A linear tap at a texel's centre gives its neighbour a weight of about 0, and no less.
        let leaks = self.holds_extremes() && (state.filters_differ() || self.recipe.is_contained());
        let splits = keeps_words
            || leaks
            || self.lacks_filter()
            || self.reduces()
            || self.recipe.faces == Faces::Seamless;
        if splits && self.gpu.has_quirk(Quirks::COMPARE_FORCES_LINEAR) && state.compare.is_some() {
            self.missing |= Features::COMPARE;
        }
        self.recipe.traits.set(Traits::SPLITS, state.any_linear() && splits);
        self.recipe.reduction = self.reduces().then_some(state.reduction_mode);
        for axis in 0..axes {
            (self.recipe.steps[axis], self.hardware.wrap[axis]) = self.level_step(state.wrap[axis]);
        }
        let hardware_mip = self.choose_levels();
        self.describe_filters();
        self.choose_comparison();
        if self.is_anisotropic() {
            self.approximate(Approximation::NoAnisotropy);
        }
        if keeps_words {
            return;
        }
        let linear = state.any_linear() && !splits;
        let filter = if linear { Filter::Linear } else { Filter::Nearest };
        self.limits = Limits::Open;
        self.hardware = SamplerState {
            min_img_filter: filter,
            mag_img_filter: filter,
            min_mip_filter: hardware_mip,
            max_anisotropy: 0,
            lod_bias: 0.0,
            reduction_mode: Reduction::WeightedAverage,
            ..self.hardware
        };
    }

    /// Gives the hardware's mip filter.
    fn choose_levels(&mut self) -> MipFilter {
        if self.lod_matters() && !self.knows_lod() {
            self.approximate(Approximation::NoDerivatives);
        }
        if !self.can_pick_levels() {
            // Taps at texel centres have no derivatives that the hardware could use.
            self.approximate(Approximation::NoExplicitLod);
        } else if self.is_mipmapped() {
            self.recipe.mip = Some(self.state.min_mip_filter);
        }
        // A bordered texture's storage has one level.
        let has_levels = self.recipe.mip.is_some() && self.view.border == 0;
        if has_levels {
            MipFilter::Nearest
        } else {
            MipFilter::None
        }
    }

    /// The step of an axis once the shader knows the level, and the native mode under it.
    fn level_step(&self, mode: WrapMode) -> (Step, WrapMode) {
        let splits = self.recipe.has(Traits::SPLITS) || self.gathers();
        // The half-border modes clamp before they filter, so they cannot wrap a texel's centre.
        let taps_centres = splits || self.state.filters_differ();
        let simplest = self.simplest(mode);
        let seam_leaks = simplest.mirrors_border() && self.holds_extremes();
        if self.recipe.is_contained() {
            (Step::OverEdge(simplest), ClampToEdge)
        } else if self.native.contains(mode) && !(taps_centres && mode.is_half_border()) {
            let is_periodic = matches!(mode, Repeat | MirroredRepeat);
            (if is_periodic { Step::KeepPeriodic } else { Step::Keep }, mode)
        } else if simplest.can_read_border()
            && self.native.contains(ClampToBorder)
            && !splits
            && !seam_leaks
        {
            (Step::OverBorder(simplest), ClampToBorder)
        } else {
            (Step::OverEdge(simplest), ClampToEdge)
        }
    }
}
