// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Results that were once wrong, and called exact. The right values follow from GL 4.6, section 8.14.

use rayon::prelude::*;
use texaddr::gpu::{Features, FieldRole, Gpu};
use texaddr::lower::*;
use texaddr::state::WrapMode::*;
use texaddr::state::*;
use texaddr::validate::{Group, Outcome, Simulation};

use crate::support::*;

/// Of texels 0 and 1 at s = 0.45, where nearest gives 0 and linear 0.4.
fn outcome(gpu: &Gpu, state: &SamplerState, lod: Lod) -> Outcome {
    let image = row("r8_unorm", &[0.0, 255.0]);
    let lookup = Lookup::at(&[0.45, 0.5]).with_lod(lod);
    Simulation::new(gpu, state, &image.texture(), None).unwrap().sample(&[lookup]).unwrap()[0]
}

const MAGNIFIED: Lod = Lod::Implicit { ddx: [0.01, 0.0, 0.0], ddy: [0.0, 0.01, 0.0], bias: 0.0 };

fn wrong_cases(gpu: &Gpu, step: usize) -> Vec<String> {
    let numbers =
        |group| (0..Group::CASES_PER_ROUND).step_by(step).map(move |number| (group, number));
    let is_wrong = |(group, number): &(Group, u32)| {
        group.case(*number).run(gpu, None).map_or(true, |report| report.mismatch.is_some())
    };
    let cases = Group::all(gpu).into_iter().flat_map(numbers);
    cases
        .filter(is_wrong)
        .map(|(group, number)| format!("{} {} {number}", gpu.name(), group.name()))
        .collect()
}

#[test]
fn anisotropy_never_blurs_a_nearest_filter_and_a_plan_says_when_it_is_dropped() {
    let mut state = SamplerState::new(ClampToEdge, Filter::Nearest);
    state.max_anisotropy = 16;
    for &min in Filter::ALL {
        state.min_img_filter = min;
        for gpu in Gpu::built_in() {
            assert_eq!(outcome(gpu, &state, MAGNIFIED).color.floats()[0], 0.0, "{}", gpu.name());
        }
        for name in ["d3d12", "intel-i915"] {
            let why = outcome(gpu(name), &state, MAGNIFIED).approximation;
            assert_eq!(why, Some(Approximation::DroppedAnisotropy), "{name}");
        }
    }
    state.mag_img_filter = Filter::Linear;
    let said = |name: &str, state: &SamplerState| {
        let plan = planned(gpu(name), state, &gpu(name).default_view(), Usage::IMPLICIT_LOD);
        (plan.approximation, plan.missing)
    };
    assert_eq!(
        said("broadcom-vc4", &state),
        (Some(Approximation::DroppedAnisotropy), Features::ANISOTROPY)
    );
    assert_eq!(said("d3d12", &state), (None, Features::empty()));
    state.min_mip_filter = MipFilter::Nearest;
    assert_eq!(said("d3d12", &state).0, Some(Approximation::ForcedTrilinear));
}

#[test]
fn a_comparison_that_no_lookup_makes_changes_no_filter_or_reduction() {
    let mut state = SamplerState::new(ClampToEdge, Filter::Nearest);
    state.compare = Some(CompareFunc::Less);
    let mut least = state;
    (least.min_img_filter, least.mag_img_filter) = (Filter::Linear, Filter::Linear);
    least.reduction_mode = Reduction::Min;
    for (gpu, state) in Gpu::built_in().flat_map(|gpu| [(gpu, state), (gpu, least)]) {
        assert_eq!(outcome(gpu, &state, MAGNIFIED).color.floats()[0], 0.0, "{}", gpu.name());
    }
}

/// The NV40 filters depth only after it has compared it.
#[test]
fn a_comparison_that_no_lookup_makes_leaves_depth_filtered() {
    let mut state = SamplerState::new(ClampToEdge, Filter::Linear);
    state.compare = Some(CompareFunc::Never);
    assert_red_everywhere(
        &state,
        &row("z16_unorm", &[0.0, 65535.0]),
        Lookup::at(&[0.45, 0.5]),
        0.4,
    );
}

/// `sampler_reduction_minmax` in Mesa 26.2's radeonsi and freedreno.
#[test]
fn chips_without_reductions_get_them_in_the_shader() {
    let mut state = SamplerState::new(ClampToEdge, Filter::Linear);
    state.reduction_mode = Reduction::Min;
    let is_native = |name: &str| Sampler::new(gpu(name), &state).key() == Key::NONE;
    assert_eq!(
        ["Tahiti", "Cape Verde", "HD 7970", "Adreno 610", "Adreno 612"].map(is_native),
        [false; 5]
    );
    assert_eq!(
        ["Pitcairn", "Hawaii", "HD 7850", "Adreno 618", "Adreno 630"].map(is_native),
        [true; 5]
    );
}

/// DirectX-Specs leaves the order of the border and the swizzle open.
#[test]
fn on_d3d12_a_border_is_native_only_if_the_swizzle_leaves_it_alone() {
    let is_native = |swizzle: &str, color: [f32; 4]| {
        let mut state = SamplerState::new(ClampToBorder, Filter::Linear);
        state.border_color = Color::from_floats(color);
        let view = swizzled(view(Target::D2, "rgba8_unorm", [4, 4, 1]), swizzle);
        planned(gpu("d3d12"), &state, &view, Usage::IMPLICIT_LOD).key == Key::NONE
    };
    assert!(!is_native("gbar", [1.0, 0.5, 0.0, 1.0]) && !is_native("rgb1", [0.0; 4]));
    assert!(is_native("gbar", [1.0; 4]) && is_native("rgb1", [1.0, 0.5, 0.0, 1.0]));
}

#[test]
fn an_incomplete_rectangle_is_opaque_black_under_any_swizzle_and_in_any_language() {
    let mut state = SamplerState::new(Repeat, Filter::Linear);
    state.compare = Some(CompareFunc::Less);
    let image = noisy_image(swizzled(view(Target::Rect, "z16_unorm", [4, 4, 1]), "1rrr"));
    let mut lookup = Lookup::at(&[1.0, 1.0]);
    lookup.reference = Some(0.5);
    assert_everywhere(&state, &image, lookup, &[0.0, 0.0, 0.0, 1.0]);

    let mut kind = LookupKind::of(&lookup, image.view());
    kind.swizzled = true;
    let (plan, program) = lowered(gpu("gles3"), &state, image.view(), &kind);
    let color = program.run(&plan.uniforms, &lookup, |_| unreachable!()).unwrap();
    assert_eq!(color.floats(), [0.0, 0.0, 0.0, 1.0]);

    for (name, dialect) in [("gles2", Dialect::Es100), ("gles3", Dialect::Es300)] {
        let rect = view(Target::Rect, "rgba8_unorm", [4, 4, 1]);
        let (_, program) =
            lowered(gpu(name), &trilinear(Repeat), &rect, &LookupKind::new(Target::Rect));
        assert!(program.glsl(dialect, "t").unwrap().contains("return vec4(0, 0, 0, 1);"));
    }
}

#[test]
fn lod_fields_without_fraction_bits_give_the_right_filter_and_level() {
    let (mut description, _) = gpu("amd-gfx9").describe();
    for field in description.fields.iter_mut().filter(|field| field.role.is_lod()) {
        field.width = if field.role == FieldRole::LodBias { 6 } else { 4 };
        (field.fraction_bits, field.range) = (0, None);
    }
    let coarse = description.build().unwrap();
    let mut state = SamplerState::new(ClampToEdge, Filter::Linear);
    (state.min_img_filter, state.min_lod) = (Filter::Nearest, 0.5);
    let Outcome { color, approximation, .. } = outcome(&coarse, &state, MAGNIFIED);
    assert_eq!((color.floats()[0], approximation), (0.0, None));
    assert_eq!(wrong_cases(&coarse, 1), [""; 0]);
}

#[test]
fn every_built_in_gpu_is_right_as_its_own_description() {
    let copies: Vec<_> = Gpu::all().iter().map(|gpu| gpu.describe().0.build().unwrap()).collect();
    let wrong: Vec<_> = copies.par_iter().flat_map(|copy| wrong_cases(copy, 7)).collect();
    assert_eq!(wrong, [""; 0]);
}

#[test]
fn a_device_with_presets_never_gets_a_custom_colour_for_a_comparison() {
    let mut device = gpu("amd-gfx9").device();
    device.capabilities -= texaddr::gpu::Capabilities::CUSTOM_BORDER_COLORS;
    let gpu = gpu("amd-gfx9").with_device(&device).unwrap();
    let mut state = SamplerState::new(ClampToBorder, Filter::Linear);
    (state.border_color, state.compare) =
        (Color::from_floats([0.0, 0.5, 0.5, 0.0]), Some(CompareFunc::Less));
    let view = swizzled(view(Target::D2, "rgba8_unorm", [4, 4, 1]), "aaaa");
    let plan = planned(
        &gpu,
        &state,
        &view,
        Usage::IMPLICIT_LOD | Usage::COMPARE | Usage::SWIZZLED | Usage::BINDLESS,
    );
    assert_ne!(plan.words[3] >> 30, 3, "SQ_TEX_BORDER_COLOR_REGISTER");
}

#[test]
fn programs_that_query_the_lod_and_devices_with_extensions_are_right() {
    use texaddr::gpu::Capabilities as Has;
    let devices = [
        gpu_with("broadcom-v3d", Has::QUERY_LOD),
        gpu_with("adreno-a6xx", Has::QUERY_LOD),
        gpu_with("vulkan", Has::REDUCTION | Has::NON_SEAMLESS_CUBE_MAP | Has::BORDER_COLOR_SWIZZLE),
        gpu_with("gles2", Has::CUSTOM_BORDER_COLORS),
        gpu_with("gles3", Has::CUSTOM_BORDER_COLORS | Has::MIRROR_CLAMP_TO_EDGE | Has::QUERY_LOD),
        gpu_with("d3d12", Has::INTEGER_SAMPLING),
    ];
    let wrong: Vec<_> = devices.par_iter().flat_map(|gpu| wrong_cases(gpu, 1)).collect();
    assert_eq!(wrong, [""; 0]);
}
