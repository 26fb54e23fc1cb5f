// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What a state needs besides wrapping that a GPU's sampler lacks.

use super::{Features, Quirks, Spec};
use crate::state::{Filter, Measures, MipFilter, Reduction, SamplerState, View};

pub fn is_mipmapped(state: &SamplerState, view: &View) -> bool {
    state.min_mip_filter != MipFilter::None && view.levels > 1
}

pub fn missing_features(spec: &Spec, state: &SamplerState, view: &View) -> Features {
    let mipmapped = is_mipmapped(state, view);
    let mut needed = Features::empty();
    needed.set(Features::COMPARE, state.compare.is_some());
    needed.set(Features::TEXEL_COORDS, view.takes_texel_coords(state));
    let blends = state.any_linear() || mipmapped && state.min_mip_filter == MipFilter::Linear;
    needed.set(Features::REDUCTION, blends && state.reduction_mode != Reduction::WeightedAverage);
    needed.set(Features::NPOT_MIPMAPS, mipmapped && view.border == 0 && !view.is_power_of_two());
    needed.set(Features::INTEGER_SAMPLING, view.format.is_integer());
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

fn lacks_bias(spec: &Spec, state: &SamplerState) -> bool {
    let switched_off =
        spec.quirks.contains(Quirks::BIAS_NEEDS_MIPMAPS) && state.min_mip_filter == MipFilter::None;
    let is_lost = switched_off || spec.lod_steps.loses_bias(state.lod_bias);
    state.lod_bias != 0.0 && (is_lost || !spec.features.contains(Features::LOD_BIAS))
}

fn lacks_limits(spec: &Spec, state: &SamplerState, view: &View) -> bool {
    if !spec.features.contains(Features::LOD_LIMITS) {
        return limits_matter(state, view);
    }
    if steps_lose_limits(spec, state, view) {
        return true;
    }
    let measures = Measures::of(state, view);
    if spec.has_quirk(Quirks::ANISOTROPY_LOSES_MIN_LOD) {
        return measures.raises_lod()
            && state.is_anisotropic()
            && state.min_mip_filter == MipFilter::None
            && state.mag_img_filter == Filter::Linear;
    }
    // Either of those limits also chooses a filter, unless the words lose that.
    let limits = &spec.lod_limits;
    let unmipped = state.min_mip_filter == MipFilter::None;
    let unapplied = spec.has_quirk(Quirks::FILTER_BEFORE_LIMITS)
        || unmipped && spec.has_quirk(Quirks::LIMITS_NEED_MIPMAPS);
    let raise_lost = unapplied || unmipped && limits.unmipped_min_lod <= 0.0;
    let magnify_lost = unapplied || unmipped && limits.unmipped_span.is_some();
    let filter_wrong = state.filters_differ()
        && (measures.raises_lod() && raise_lost
            || measures.always_magnifies() && magnify_lost
            || limits.raises_to_least(state.max_lod));
    filter_wrong
        || spec.has_quirk(Quirks::WHOLE_LEVEL_LIMITS)
            && is_mipmapped(state, view)
            && measures.has_fractional_limit()
}

/// Whether the fields of the limits are so coarse that a level or a filter would change.
pub fn steps_lose_limits(spec: &Spec, state: &SamplerState, view: &View) -> bool {
    let measures = Measures::of(state, view);
    state.filters_differ() && spec.lod_steps.loses_filter(&measures)
        || is_mipmapped(state, view) && spec.lod_steps.loses_fraction(&measures)
}

/// Whether the LOD limits can change a level or a filter.
pub fn limits_matter(state: &SamplerState, view: &View) -> bool {
    let measures = Measures::of(state, view);
    measures.raises_lod()
        || measures.always_magnifies()
        || is_mipmapped(state, view) && measures.lowers_lod()
}
