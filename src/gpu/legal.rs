// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What a target lets a sampler be on a view.

use super::{Features, Quirks, Spec};
use crate::state::number::limit;
use crate::state::{
    BaseFormat, Filter, Format, MipFilter, Numeric, Reduction, SamplerState, Target, View,
};

impl Spec {
    /// What the hardware would need to filter this format under this state, and lacks.
    pub fn lacks_to_filter(&self, state: &SamplerState, format: Format) -> Features {
        let depth = format.base() == BaseFormat::Depth;
        if depth && state.compare.is_some() && self.features.contains(Features::COMPARE) {
            // What is filtered is then the result of the comparison.
            return Features::empty();
        }
        let narrow_will_do = self.features.contains(Features::HALF_FLOAT_FILTERING);
        let mut needed = Features::empty();
        needed.set(Features::DEPTH_FILTERING, depth);
        needed.set(
            Features::FLOAT_FILTERING,
            format.numeric() == Numeric::Float && (!narrow_will_do || format.is_wide_float()),
        );
        needed.difference(self.features)
    }

    pub fn can_filter(&self, state: &SamplerState, format: Format) -> bool {
        !format.is_integer() && self.lacks_to_filter(state, format).is_empty()
    }

    /// Whether a mip filter would make the texture incomplete.
    pub fn chain_is_too_short(&self, view: &View) -> bool {
        self.has_quirk(Quirks::NEEDS_WHOLE_CHAIN) && view.levels < view.with_all_levels().levels
    }

    /// Gives a state the anisotropy that it will get, and the filters that come with it.
    pub fn settle_anisotropy(&self, state: &mut SamplerState, view: &View) {
        state.max_anisotropy = state.max_anisotropy.min(self.max_anisotropy);
        if !state.is_anisotropic() {
            return;
        }
        let forces = self.has_quirk(Quirks::ANISOTROPY_FORCES_LINEAR);
        if view.target == Target::D3 && self.has_quirk(Quirks::NO_ANISOTROPY_IN_3D)
            || forces && !self.can_filter(state, view.format)
            || self.would_average_probes(state)
        {
            state.max_anisotropy = 0;
        } else if forces {
            state.min_img_filter = Filter::Linear;
            state.mag_img_filter = Filter::Linear;
            if self.has_quirk(Quirks::ANISOTROPY_FORCES_TRILINEAR)
                && state.min_mip_filter == MipFilter::Nearest
            {
                state.min_mip_filter = MipFilter::Linear;
            }
        }
    }

    /// The same for a plan, which would rather lose the anisotropy than a nearest filter.
    pub fn plan_anisotropy(&self, state: &mut SamplerState, view: &View) {
        if self.has_quirk(Quirks::ANISOTROPY_FORCES_LINEAR) && !state.both_linear() {
            state.max_anisotropy = state.max_anisotropy.min(1);
        }
        self.settle_anisotropy(state, view);
    }

    /// Whether the chip would take probes that GL does not ask for, and cannot reduce them.
    fn would_average_probes(&self, state: &SamplerState) -> bool {
        self.has_quirk(Quirks::ANISOTROPY_UNDER_NEAREST)
            && state.is_anisotropic()
            && state.min_img_filter == Filter::Nearest
            && state.reduction_mode != Reduction::WeightedAverage
            && !self.features.contains(Features::REDUCTION)
    }

    /// Takes out of a state what the target forbids on this view.
    pub fn make_legal(&self, state: &mut SamplerState, view: &View) {
        if state.lod_bias.abs() > self.max_lod_bias {
            state.lod_bias = limit(state.lod_bias, -self.max_lod_bias, self.max_lod_bias);
        }
        self.settle_anisotropy(state, view);
        if self.has_quirk(Quirks::VULKAN_RULES) && view.format.base() != BaseFormat::Depth {
            state.compare = None;
        }
        // VUID-VkSamplerCreateInfo-compareEnable-01423
        if self.has_quirk(Quirks::VULKAN_RULES) && state.compare.is_some() {
            state.reduction_mode = Reduction::WeightedAverage;
        }
        let integer = view.format.is_integer();
        if !self.can_filter(state, view.format) && (!integer || self.has_quirk(Quirks::API)) {
            *state = SamplerState { max_anisotropy: 0, ..state.unfiltered() };
        }
        if self.es_drops_mip_filter(view) {
            state.min_mip_filter = MipFilter::None;
        }
    }

    /// Whether ES goes without a mip filter on this view. A single level needs none, and so no
    /// TEXTURE_MAX_LEVEL either.
    pub fn es_drops_mip_filter(&self, view: &View) -> bool {
        self.has_quirk(Quirks::ES_RULES) && (view.levels == 1 || self.chain_is_too_short(view))
    }

    /// Whether a mip filter would put the upper limit at the only level, which leaves the choice
    /// between the two filters to the chip.
    pub fn limits_to_only_level(&self, view: &View) -> bool {
        self.lod_limits.within_levels && self.lod_limits.least_max_lod == 0.0 && view.levels == 1
    }
}
