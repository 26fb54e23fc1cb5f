// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The one program for bindless handles, and the other lookups that only a NIR pass asks for.

use proptest::prelude::*;
use texaddr::gpu::{Capabilities, Gpu};
use texaddr::lower::*;
use texaddr::state::*;
use texaddr::validate::{Checker, Group, Simulation};

use crate::support::*;

#[test]
fn one_key_gives_every_state_that_its_plan_calls_exact() {
    let mut device = gpu("vulkan").device();
    device.capabilities -= Capabilities::CUSTOM_BORDER_COLORS;
    let presets = gpu("vulkan").with_device(&device).unwrap();
    for gpu in [gpu("gles3"), gpu("gles2"), gpu("mali-valhall"), &presets] {
        let (mut exact_and_lowered, mut plain_lookups) = (0, 0);
        for (group, number) in Group::all(gpu).iter().flat_map(|g| (0..192).map(move |n| (g, n))) {
            let case = group.case(number);
            let (view, texture) = (*case.image.view(), case.image.texture());
            let kind = LookupKind::of(&case.lookups[0], &view);
            let usage = kind.usage() | Usage::BINDLESS;
            let plan = Sampler::new(gpu, &case.state).bind(&view, usage, None).unwrap();
            assert_eq!(plan.key, Key::BINDLESS);
            if !matches!(plan.approximation, None | Some(Approximation::Anisotropy)) {
                continue;
            }
            let simulation = Simulation::new(gpu, &case.state, &texture, None).unwrap();
            let (pipeline, checker) =
                (simulation.pipeline_for(plan, &kind, &[]).unwrap(), Checker::new(&simulation));
            for lookup in &case.lookups {
                let verdict = checker.check(&pipeline, lookup, pipeline.sample(lookup).unwrap());
                assert!(
                    verdict.agrees || !verdict.promised,
                    "{} {} {number}: {:?} {view:?} {lookup:?} {verdict:?}",
                    gpu.name(),
                    group.name(),
                    case.state
                );
            }
            exact_and_lowered += u32::from(plan.lowers_wrapping());
            plain_lookups += u32::from(group.name() == "2d/implicit");
        }
        if gpu.name() != "gles2" {
            assert!(exact_and_lowered > 1000, "{}: {exact_and_lowered}", gpu.name());
            assert!(plain_lookups > 100, "{}: {plain_lookups}", gpu.name());
        }
    }
}

/// Runs a program whose taps all give `tap`.
fn run(
    state: &SamplerState,
    view: &View,
    kind: &LookupKind,
    lookup: &Lookup,
    tap: f32,
) -> [f32; 4] {
    let (plan, program) = lowered(gpu("gles3"), state, view, kind);
    program.run(&plan.uniforms, lookup, |_| Ok(Color::from_floats([tap; 4]))).unwrap().floats()
}

#[test]
fn a_lod_query_answers_for_the_applications_state() {
    let view = view(Target::D2, "rgba8_unorm", [16, 16, 1]).with_all_levels();
    let mut kind = LookupKind::new(Target::D2);
    kind.query_lod = true;
    // Four texels a pixel is LOD 2, and the bias makes it 2.75 (GLSL 4.60, section 8.9.1).
    let lod = Lod::Implicit { ddx: [0.25, 0.0, 0.0], ddy: [0.0, 0.25, 0.0], bias: 0.0 };
    let lookup = Lookup::at(&[0.5, 0.5]).with_lod(lod);
    for (mip, max_lod, level) in [
        (MipFilter::Linear, 1000.0, 2.75),
        (MipFilter::Linear, 1.5, 1.5),
        (MipFilter::Nearest, 1000.0, 3.0),
        (MipFilter::None, 1000.0, 0.0),
    ] {
        let mut state = SamplerState::new(WrapMode::ClampToBorder, Filter::Linear);
        (state.min_mip_filter, state.lod_bias, state.max_lod) = (mip, 0.75, max_lod);
        assert_eq!(run(&state, &view, &kind, &lookup, 0.0)[..2], [level, 2.75]);
    }
}

#[test]
fn a_comparison_in_the_shader_keeps_the_views_swizzle() {
    let mut view = view(Target::D2, "z24_unorm", [4, 4, 1]);
    view.swizzle = [Swizzle::Zero, Swizzle::R, Swizzle::One, Swizzle::R];
    let mut state = SamplerState::new(WrapMode::ClampToBorder, Filter::Linear);
    state.compare = Some(CompareFunc::Less);
    let mut kind = LookupKind::new(Target::D2);
    (kind.compare, kind.swizzled) = (true, true);
    let mut lookup = Lookup::at(&[0.5, 0.5]);
    lookup.reference = Some(0.5);
    assert_eq!(run(&state, &view, &kind, &lookup, 0.25), [0.0, 0.25, 1.0, 0.25]);
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn no_key_reaches_a_panic_or_an_instruction_that_the_gpu_lacks(
        gpu in one_of(Gpu::all()),
        flips in proptest::collection::vec(0..60u32, 0..3),
        (target, lod) in (one_of(Target::ALL), one_of(LodSource::ALL)),
        (group, number, flags) in (0..40usize, 0..96u32, any::<[bool; 4]>()),
    ) {
        let case = Group::all(gpu)[group].case(number);
        let plan = Sampler::new(gpu, &case.state).bind(case.image.view(), Usage::BIAS, None).unwrap();
        let key = Key(flips.iter().fold(plan.key.0, |key, bit| key ^ 1 << bit));
        let mut kind = LookupKind::new(target);
        (kind.lod, kind.compare, kind.fragment) = (lod, flags[0], flags[1]);
        kind.gather = flags[2].then_some(0);
        kind.offset = if flags[3] { Offset::Variable } else { Offset::None };
        if let Ok(program) = Program::new(gpu, key, &kind) {
            // One bit of a key says that the driver compiles the lookup's own kind of LOD.
            let is_the_drivers = (key.0 ^ plan.key.0) >> 58 & 1 == 1;
            let own = Program::unchanged(gpu, &kind).unwrap().shader_ops();
            let allowed = gpu.shader_ops() | texaddr::gpu::ShaderOps::EXPLICIT_LOD;
            let allowed = if is_the_drivers { allowed | own } else { allowed };
            prop_assert!(allowed.contains(program.shader_ops()));
        }
    }
}
