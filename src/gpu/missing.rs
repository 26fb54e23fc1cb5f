// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What a state needs besides wrapping that a GPU's sampler lacks.

use super::{Features, Quirks, Spec};
use crate::state::{Filter, MipFilter, Reduction, SamplerState, View, WrapSet};

#[inline(always)]
pub fn is_mipmapped(state: &SamplerState, view: &View) -> bool {
    state.min_mip_filter != MipFilter::None && view.levels > 1
}

#[inline(always)]
pub fn missing_features(spec: &Spec, state: &SamplerState, view: &View) -> Features {
    let mipmapped = is_mipmapped(state, view);
    let mut needed = Features::empty();
    needed.set(Features::COMPARE, state.compare.is_some());
    needed.set(Features::TEXEL_COORDS, view.takes_texel_coords(state));
    let blends = state.any_linear() || mipmapped && state.min_mip_filter == MipFilter::Linear;
    needed.set(Features::REDUCTION, blends && state.reduction_mode != Reduction::WeightedAverage);
    needed.set(Features::NPOT_MIPMAPS, mipmapped && view.border == 0 && !view.is_power_of_two());
    let mut missing = needed.difference(spec.features);
    if blends {
        missing |= spec.lacks_to_filter(state, view.format);
    }
    if state.filters_differ() || mipmapped {
        missing.set(Features::LOD_BIAS, lacks_bias(spec, state));
        missing.set(Features::LOD_LIMITS, lacks_limits(spec, state, view));
    }
    missing
}

impl Spec {
    /// The [usable modes](Spec::usable_modes) for plain lookups in a 2D view, if the hardware takes
    /// the rest of the state as it is. Otherwise there are none.
    #[inline(always)]
    pub fn plain_modes(
        &self,
        state: &SamplerState,
        view: &View,
        holds_border: impl FnOnce() -> bool,
    ) -> WrapSet {
        let mipmaps_hold = state.min_mip_filter == MipFilter::None
            || (self.features.contains(Features::NPOT_MIPMAPS) || view.is_power_of_two())
                && !self.chain_is_too_short(view)
                && !self.es_drops_mip_filter(view)
                && !self.limits_to_only_level(view);
        let is_plain = state.options.is_empty()
            && mipmaps_hold
            && self.is_legal(state, view)
            && missing_features(self, state, view).is_empty();
        if is_plain {
            self.usable_modes(state, view, state.any_linear(), holds_border)
        } else {
            WrapSet::default()
        }
    }

    /// The same in the default view.
    #[inline(always)]
    pub fn plain_modes_by_default(&self, state: &SamplerState) -> WrapSet {
        let view = &self.default_view();
        self.plain_modes(
            state,
            view,
            #[inline(always)]
            || self.border.holds(state, view),
        )
    }
}

#[inline(always)]
fn lacks_bias(spec: &Spec, state: &SamplerState) -> bool {
    let switched_off =
        spec.quirks.contains(Quirks::BIAS_NEEDS_MIPMAPS) && state.min_mip_filter == MipFilter::None;
    state.lod_bias != 0.0 && (switched_off || !spec.features.contains(Features::LOD_BIAS))
}

#[inline(always)]
fn lacks_limits(spec: &Spec, state: &SamplerState, view: &View) -> bool {
    if !spec.features.contains(Features::LOD_LIMITS) {
        return limits_matter(state, view);
    }
    let (mipmapped, raises, magnifies) =
        (is_mipmapped(state, view), state.min_lod > 0.0, state.max_lod <= 0.0);
    let lowers = mipmapped && state.max_lod < (view.levels - 1) as f32;
    if spec.has_quirk(Quirks::ANISOTROPY_LOSES_MIN_LOD) {
        return raises
            && state.is_anisotropic()
            && state.min_mip_filter == MipFilter::None
            && state.mag_img_filter == Filter::Linear;
    }
    // Either of those limits also chooses a filter, unless the words lose that.
    let (limits, unmipped) = (&spec.lod_limits, state.min_mip_filter == MipFilter::None);
    let unapplied = spec.has_quirk(Quirks::FILTER_BEFORE_LIMITS)
        || unmipped && spec.has_quirk(Quirks::LIMITS_NEED_MIPMAPS);
    let raise_lost = unapplied || unmipped && limits.unmipped_min_lod <= 0.0;
    let magnify_lost = unapplied || unmipped && limits.unmipped_span.is_some();
    let filter_wrong = state.filters_differ()
        && (raises && raise_lost
            || magnifies && magnify_lost
            || limits.least_max_lod > 0.0 && state.max_lod < limits.least_max_lod);
    let fractional = |lod: f32| lod > 0.0 && lod != lod as u32 as f32;
    filter_wrong
        || spec.quirks.contains(Quirks::WHOLE_LEVEL_LIMITS)
            && mipmapped
            && (fractional(state.min_lod) || lowers && fractional(state.max_lod))
}

/// Whether the LOD limits can change a level or a filter.
#[inline(always)]
pub fn limits_matter(state: &SamplerState, view: &View) -> bool {
    let lowers = is_mipmapped(state, view) && state.max_lod < (view.levels - 1) as f32;
    state.min_lod > 0.0 || state.max_lod <= 0.0 || lowers
}
