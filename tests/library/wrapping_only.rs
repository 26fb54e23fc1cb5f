// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Under `wrapping_only` the driver keeps all but the modes and the border.

use rayon::prelude::*;
use texaddr::gpu::{Features, Gpu};
use texaddr::lower::*;
use texaddr::state::WrapMode::*;
use texaddr::state::*;
use texaddr::validate::{Case, Checker, Group, Simulation};

use crate::support::*;

fn narrowed(mut state: SamplerState) -> SamplerState {
    state.options |= Options::WRAPPING_ONLY;
    state
}

#[test]
fn native_modes_get_key_0_whatever_else_the_gpu_lacks() {
    for gpu in Gpu::built_in() {
        for (number, group) in (0..).zip(Group::all(gpu)) {
            let Case { state, image, lookups, .. } = group.case(7 * number);
            let view = image.view();
            let native = gpu.native_modes(&state, view);
            if view.border > 0
                || !state.wrap.iter().all(|mode| native.contains(*mode) && !mode.can_read_border())
            {
                continue;
            }
            let usage = LookupKind::of(&lookups[0], view).usage();
            let [whole, narrow] =
                [state, narrowed(state)].map(|state| planned(gpu, &state, view, usage));
            assert_eq!(narrow.key, Key::NONE, "{} {}", gpu.name(), group.name());
            let left = (whole.key != Key::NONE).then_some(Approximation::LeftToDriver);
            assert_eq!(narrow.approximation, left.or(whole.approximation));
        }
    }
}

#[test]
fn the_drivers_state_keeps_what_is_left_to_it() {
    let mut state = narrowed(trilinear(Repeat));
    (state.min_lod, state.lod_bias, state.compare) = (1.0, 0.5, Some(CompareFunc::Less));
    let depth = view(Target::D2, "z24_unorm", [64, 64, 1]).with_all_levels();
    let usage = Usage::IMPLICIT_LOD | Usage::COMPARE;
    for (mode, under) in [(Repeat, Repeat), (Clamp, ClampToBorder)] {
        state.wrap = [mode; 3];
        let plan = planned(gpu("broadcom-vc4"), &state, &depth, usage);
        let SamplerState { wrap, min_lod, lod_bias, compare, .. } = plan.hardware_state;
        assert_eq!((wrap[0], min_lod, lod_bias, compare), (under, 1.0, 0.5, state.compare));
        assert_eq!(plan.missing, Features::COMPARE | Features::LOD_BIAS | Features::LOD_LIMITS);
    }
}

#[test]
fn a_lowered_mode_pays_only_for_its_wrapping() {
    let floats = view(Target::D2, "rgba32_float", [64, 64, 1]).with_all_levels();
    let kind = LookupKind::new(Target::D2);
    let taps = |state| lowered(gpu("broadcom-v3d"), &state, &floats, &kind).1.taps();
    assert_eq!([taps(trilinear(Clamp)), taps(narrowed(trilinear(Clamp)))], [8, 1]);

    let mut explicit = kind;
    explicit.lod = LodSource::Explicit;
    let gc2000 = gpu("vivante-gc2000");
    let (_, program) =
        lowered(gc2000, &narrowed(trilinear(MirrorClampToEdge)), &gc2000.default_view(), &explicit);
    assert_eq!(program.alu_ops(), 1, "the absolute values, and the lookup's own LOD");
}

/// The reference stands in for a driver that does the rest as the specification says. The result
/// must then be right, wherever the whole plan would have been. Returns how many lookups were tried.
fn check_with_a_faithful_driver(gpu: &Gpu, case: &Case) -> usize {
    let (view, texture) = (case.image.view(), case.image.texture());
    let kind = LookupKind::of(&case.lookups[0], view);
    let plan = planned(gpu, &narrowed(case.state), view, kind.usage());
    let whole = Simulation::new(gpu, &case.state, &texture, None).unwrap();
    let pipeline = whole.pipeline(&kind).unwrap();
    let is_open = view.target.is_cube() || view.border > 0 || !pipeline.plan().is_exact();
    if is_open || plan.key == Key::NONE || plan.approximation != Some(Approximation::LeftToDriver) {
        return 0;
    }
    let program = Program::new(gpu, plan.key, &kind).unwrap();
    // A comparing tap gives its result unswizzled, as `Program::run` asks.
    let is_scalar = kind.compare && kind.gather.is_none();
    let mut hardware_view = plan.hardware_view;
    if is_scalar {
        hardware_view.swizzle = Swizzle::IDENTITY;
    }
    let bound = texture.viewed_as(hardware_view).unwrap();
    for lookup in &case.lookups {
        let driver = |tap: &Lookup| texaddr::reference::sample(&plan.hardware_state, &bound, tap);
        let mut color = program.run(&plan.uniforms, lookup, driver).unwrap();
        if is_scalar {
            let passes = [color.floats()[0], 0.0, 0.0, 1.0, 0.0, 1.0];
            color = Color::from_floats(view.swizzle.map(|source| passes[source as usize]));
        }
        let verdict = Checker::new(&whole).check(&pipeline, lookup, color);
        assert!(
            verdict.agrees,
            "{} {:?}\n{view:?}\n{lookup:?}\n{verdict:?}\n{program}",
            gpu.name(),
            case.state
        );
    }
    case.lookups.len()
}

#[test]
fn with_a_faithful_driver_the_result_is_the_specified_one() {
    let tried = |name: &&str| {
        let groups = Group::all(gpu(name)).into_iter().filter(|group| {
            ["implicit", "bias", "lod", "gradients", "compare"]
                .iter()
                .any(|class| group.name().ends_with(class))
        });
        let cases = groups
            .flat_map(|group| (0..Group::CASES_PER_ROUND).map(move |number| group.case(number)));
        cases.map(|case| check_with_a_faithful_driver(gpu(name), &case)).sum::<usize>()
    };
    let counts: Vec<_> =
        ["broadcom-vc4", "broadcom-v3d", "gles3", "vivante-gc2000"].par_iter().map(tried).collect();
    assert!(counts.iter().all(|count| *count > 300), "{counts:?}");
}
