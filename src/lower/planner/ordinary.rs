// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What most draws bind: plain lookups in a 2D texture of colours.
//!
//! These take the planner's own steps with those facts as constants, so that the compiler drops most
//! of the work. That is why the methods that they reach are all inlined.

use super::Planner;
use crate::gpu::{Gpu, Quirks};
use crate::lower::{Binding, RawPlan, Usage};
use crate::state::raw::{wide, RawState, RawView};
use crate::state::{CompareFunc, Options, SamplerState, Target, WrapSet};

#[inline(always)]
pub fn applies(Binding { gpu, state, view, usage }: Binding<'_>) -> bool {
    usage == Usage::IMPLICIT_LOD
        && view.get().target == Target::D2
        && view.border == 0
        && applies_to(gpu, state)
}

/// The same where the view and the usage are known to be ordinary.
#[inline(always)]
pub fn applies_to(gpu: &Gpu, state: &RawState) -> bool {
    state.is_ordinary() && !gpu.has_quirk(Quirks::EXPLICIT_LOD_IGNORES_SAMPLER)
}

/// A planner past its survey, which has nothing to change where there are plain modes.
#[inline(always)]
fn surveyed<'a>(
    gpu: &'a Gpu,
    state: &RawState,
    view: &RawView,
    out: &'a mut RawPlan,
) -> Planner<'a> {
    // As `RawState::of` would spell them.
    out.hardware_state.compare = wide(CompareFunc::Never);
    out.hardware_state.max_anisotropy = state.get().max_anisotropy.into();
    let state = SamplerState { options: Options::empty(), ..state.get_ordinary() };
    Planner::new(gpu, gpu.features(), state, view.get_flat(), Usage::IMPLICIT_LOD, out)
}

/// Fills all but the uniforms and the words. It gives false where the whole planner is needed.
#[inline(always)]
pub fn choose(gpu: &Gpu, state: &RawState, view: &RawView, out: &mut RawPlan) -> bool {
    let plain_modes = gpu.plain_modes(state, view);
    if !plain_modes.has_all(state.get().wrap) {
        return lower(gpu, state, view, plain_modes, out);
    }
    let mut planner = surveyed(gpu, state, view, out);
    planner.fit_to_hardware();
    planner.finish();
    true
}

/// The choices for one tap over the plain modes. It gives false where that will not do.
#[inline(never)]
pub fn lower(
    gpu: &Gpu,
    state: &RawState,
    view: &RawView,
    plain_modes: WrapSet,
    out: &mut RawPlan,
) -> bool {
    if plain_modes == WrapSet::default() {
        return false;
    }
    let mut planner = surveyed(gpu, state, view, out);
    planner.native = plain_modes;
    planner.prepare();
    if !planner.try_direct() {
        return false;
    }
    planner.fit_to_hardware();
    planner.finish();
    true
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lower::planner::choose_any;
    use crate::state::random::Random;
    use crate::state::{Filter, Format, MipFilter, Swizzle, View, WrapMode};

    #[test]
    fn the_plans_are_those_of_the_whole_planner() {
        let (random, mut natives) = (&mut Random(1), 0);
        let formats: Vec<Format> =
            Format::example_names().map(|name| name.parse().unwrap()).collect();
        for gpu in Gpu::built_in().flat_map(|gpu| [gpu; 4000]) {
            let size = [random.pick(&[1, 3, 64, 512]), random.pick(&[1, 64]), 1];
            let mut view = View::new(Target::D2, random.pick(&formats), size).with_all_levels();
            view.levels = view.levels.min(random.pick(&[1, 2, 17, 17]));
            view.swizzle[3] = random.pick(&[Swizzle::A, Swizzle::One]);
            let state = SamplerState {
                wrap: [(); 3].map(|()| random.pick(WrapMode::ALL)),
                min_img_filter: random.pick(Filter::ALL),
                mag_img_filter: random.pick(Filter::ALL),
                min_mip_filter: random.pick(MipFilter::ALL),
                max_anisotropy: random.pick(&[0, 0, 1, 4, 16, 20]),
                lod_bias: random.pick(&[0.0, 0.0, 1.5, 40.0]),
                min_lod: random.pick(&[0.0, 0.0, 0.5, 2.0]),
                max_lod: random.pick(&[1000.0, 1000.0, 0.0, 1.0, 2.5]),
                border_color: random.color(view.format, -0.5, 1.5),
                ..SamplerState::default()
            };
            let (raw_state, raw_view) = (&RawState::of(&state), &RawView::of(&view));
            let binding =
                Binding { gpu, state: raw_state, view: raw_view, usage: Usage::IMPLICIT_LOD };
            let (mut quick, mut whole) = (binding.blank_plan(), binding.blank_plan());
            if !applies(binding) || !choose(gpu, raw_state, raw_view, &mut quick) {
                continue;
            }
            choose_any(binding, true, &mut whole);
            assert_eq!(quick.get(), whole.get(), "{} {state:?} {view:?}", gpu.name());
            natives += u32::from(gpu.plain_modes(raw_state, raw_view).has_all(state.wrap));
        }
        assert!(natives > 20_000, "{natives}");
    }
}
