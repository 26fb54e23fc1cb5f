// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What most draws bind: plain lookups in a 2D texture of colours.
//!
//! These take the planner's own steps with those facts as constants, so that the compiler drops most
//! of the work. That is why the planner's methods are all inlined.

use super::{plan_any, Planner};
use crate::gpu::{Gpu, Quirks};
use crate::lower::{Plan, Usage};
use crate::state::{Options, Reduction, SamplerState, Target, View};

#[inline(always)]
pub fn applies(gpu: &Gpu, state: &SamplerState, view: &View, usage: Usage) -> bool {
    (usage == Usage::IMPLICIT_LOD)
        & (view.target == Target::D2)
        & (view.border == 0)
        & !view.format.is_integer()
        & state.compare.is_none()
        & !state.unnormalized_coords
        & !state.border_color_is_integer
        & state.options.is_empty()
        & (state.reduction_mode == Reduction::WeightedAverage)
        & !gpu.has_quirk(Quirks::EXPLICIT_LOD_IGNORES_SAMPLER)
}

#[inline(always)]
fn with_constants(state: &SamplerState, view: &View) -> (SamplerState, View) {
    let state = SamplerState {
        compare: None,
        unnormalized_coords: false,
        border_color_is_integer: false,
        options: Options::empty(),
        reduction_mode: Reduction::WeightedAverage,
        ..*state
    };
    (state, View { target: Target::D2, border: 0, ..*view })
}

/// The plan, if the hardware takes the state as it is.
#[inline(always)]
pub fn native(gpu: &Gpu, state: &SamplerState, view: &View, usage: Usage) -> Option<Plan> {
    if !applies(gpu, state, view, usage) || !gpu.needs_no_lowering(state, view) {
        return None;
    }
    let (state, view) = with_constants(state, view);
    Some(Planner::new(gpu, gpu.features(), &state, &view, Usage::IMPLICIT_LOD).finish())
}

#[inline(never)]
pub fn plan(gpu: &Gpu, given_state: &SamplerState, given_view: &View) -> Plan {
    let (state, view) = with_constants(given_state, given_view);
    let mut planner = Planner::new(gpu, gpu.features(), &state, &view, Usage::IMPLICIT_LOD);
    planner.prepare(true);
    if planner.try_direct() {
        planner.finish()
    } else {
        plan_any(gpu, given_state, given_view, Usage::IMPLICIT_LOD, true)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::random::Random;
    use crate::state::{Filter, Format, MipFilter, Swizzle, WrapMode};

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
            if applies(gpu, &state, &view, Usage::IMPLICIT_LOD) {
                let whole = plan_any(gpu, &state, &view, Usage::IMPLICIT_LOD, true);
                let quick = native(gpu, &state, &view, Usage::IMPLICIT_LOD);
                for plan in quick.into_iter().chain([plan(gpu, &state, &view)]) {
                    assert_eq!(plan, whole, "{} {state:?} {view:?}", gpu.name());
                }
                natives += u32::from(quick.is_some());
            }
        }
        assert!(natives > 20_000, "{natives}");
    }
}
