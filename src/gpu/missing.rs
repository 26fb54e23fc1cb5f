//! What a state needs besides wrapping that a GPU's sampler lacks.

use super::{BorderStorage, Features, Quirks, Spec};
use crate::state::{MipFilter, Numeric, SamplerState, View};

const LOD_QUIRKS: Quirks =
    Quirks::FILTER_BEFORE_LIMITS.union(Quirks::WHOLE_LEVEL_LIMITS).union(Quirks::LOD_NEEDS_MIPMAPS);

#[inline(always)]
pub fn is_mipmapped(state: &SamplerState, view: &View) -> bool {
    state.min_mip_filter != MipFilter::None && view.levels > 1
}

#[inline(always)]
pub fn missing_features(spec: &Spec, state: &SamplerState, view: &View) -> Features {
    if spec.features.is_all() && !spec.quirks.intersects(LOD_QUIRKS) {
        return Features::empty();
    }
    let mipmapped = is_mipmapped(state, view);
    let mut needed = Features::empty();
    needed.set(Features::COMPARE, state.compare.is_some());
    needed.set(Features::TEXEL_COORDS, view.takes_texel_coords(state));
    let blends = state.any_linear() || mipmapped && state.min_mip_filter == MipFilter::Linear;
    needed.set(Features::FLOAT_FILTERING, blends && view.format.numeric() == Numeric::Float);
    needed.set(Features::NPOT_MIPMAPS, mipmapped && view.border == 0 && !view.is_power_of_two());
    let mut missing = needed.difference(spec.features);
    if mipmapped || state.filters_differ() {
        missing.set(Features::LOD_BIAS, lacks_bias(spec, state));
        missing.set(Features::LOD_LIMITS, lacks_limits(spec, state, view));
    }
    missing
}

/// Whether the state, as it is, gives the right result in the default view.
#[inline(always)]
pub fn needs_no_lowering(spec: &Spec, state: &SamplerState) -> bool {
    let native =
        if state.both_linear() { spec.native } else { spec.native.without(spec.linear_only) };
    // Every storage but presets holds any colour of the default view's format.
    let holds_border = spec.border.storage != BorderStorage::Presets
        || !state.wrap.iter().any(|mode| mode.can_read_border())
        || spec.border.holds(state, &spec.default_view());
    state.wrap.iter().fold(true, |all, mode| all & native.contains(*mode))
        && state.options.is_empty()
        && holds_border
        && missing_features(spec, state, &spec.default_view()).is_empty()
}

#[inline(always)]
fn lacks_bias(spec: &Spec, state: &SamplerState) -> bool {
    let switched_off =
        spec.quirks.contains(Quirks::LOD_NEEDS_MIPMAPS) && state.min_mip_filter == MipFilter::None;
    state.lod_bias != 0.0 && (switched_off || !spec.features.contains(Features::LOD_BIAS))
}

#[inline(always)]
fn lacks_limits(spec: &Spec, state: &SamplerState, view: &View) -> bool {
    let mipmapped = is_mipmapped(state, view);
    let (raises, magnifies) = (state.min_lod > 0.0, state.max_lod <= 0.0);
    let lowers = mipmapped && state.max_lod < (view.levels - 1) as f32;
    if !spec.features.contains(Features::LOD_LIMITS) {
        return raises || magnifies || lowers;
    }
    let raise_ignored = spec.quirks.contains(Quirks::FILTER_BEFORE_LIMITS)
        || state.min_mip_filter == MipFilter::None;
    let filter_wrong = spec.quirks.intersects(LOD_QUIRKS)
        && state.filters_differ()
        && (magnifies || raises && raise_ignored);
    let fractional = |lod: f32| lod > 0.0 && lod != lod as u32 as f32;
    let between_levels =
        || mipmapped && (fractional(state.min_lod) || lowers && fractional(state.max_lod));
    filter_wrong || spec.quirks.contains(Quirks::WHOLE_LEVEL_LIMITS) && between_levels()
}
