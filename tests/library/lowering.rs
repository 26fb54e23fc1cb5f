// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What the programs cost, and what the key depends on.

use std::collections::HashMap;

use proptest::prelude::*;
use texaddr::gpu::{Capabilities, Gpu, ShaderOps};
use texaddr::lower::*;
use texaddr::state::{WrapMode::*, *};

use crate::support::*;

const PLAIN: LookupKind = LookupKind::new(Target::D2);

fn states() -> impl Iterator<Item = SamplerState> {
    filter_combinations().flat_map(|state| {
        (0..64).map(move |pair| {
            let mut state = state;
            state.wrap = [WrapMode::ALL[pair % 8], WrapMode::ALL[pair / 8], Repeat];
            state
        })
    })
}

fn opcodes(program: &Program) -> Vec<Opcode> {
    program
        .instructions()
        .iter()
        .map(|instruction| instruction.opcode)
        .filter(|opcode| !opcode.is_source())
        .collect()
}

#[test]
fn a_native_mode_adds_nothing_and_a_lowered_one_takes_one_tap() {
    for (gpu, state) in Gpu::all().iter().flat_map(|gpu| states().map(move |state| (gpu, state))) {
        let (plan, program) = lowered(gpu, &state, &gpu.default_view(), &PLAIN);
        if state
            .wrap
            .iter()
            .all(|mode| gpu.native_modes(&state, &gpu.default_view()).contains(*mode))
        {
            assert_eq!((plan.key, opcodes(&program)), (Key::NONE, vec![Opcode::Tap]));
        }
        assert!(program.taps() == 1, "{} {state:?}", gpu.name());
        assert!(gpu.shader_ops().contains(program.shader_ops()));
        if state.min_mip_filter == MipFilter::None && state.min_img_filter == state.mag_img_filter {
            assert_eq!(
                program.shader_ops(),
                ShaderOps::empty(),
                "no LOD is needed: {} {state:?}",
                gpu.name()
            );
        }
    }
}

#[test]
fn linear_clamp_on_hardware_with_a_border_costs_what_mesas_does() {
    for gpu in
        ["intel-gen7", "adreno-a6xx", "mali-valhall", "broadcom-v3d", "broadcom-vc4", "vulkan"]
            .map(gpu)
    {
        let mut state = SamplerState::new(Clamp, Filter::Linear);
        assert_eq!(
            opcodes(&lowered(gpu, &state, &gpu.default_view(), &PLAIN).1),
            [Opcode::Saturate, Opcode::Saturate, Opcode::Tap]
        );
        state.min_mip_filter = MipFilter::Linear;
        assert_eq!(lowered(gpu, &state, &gpu.default_view(), &PLAIN).1.taps(), 1);
    }
}

#[test]
fn a_trilinear_border_stays_within_its_cost_and_asks_for_the_lod_only_if_allowed() {
    let mut device = gpu("gles3").device();
    device.capabilities |= Capabilities::QUERY_LOD;
    let querying = gpu("gles3").with_device(&device).unwrap();
    for mode in [ClampToBorder, Clamp, MirrorClampToBorder] {
        let mut state = SamplerState::new(mode, Filter::Linear);
        state.min_mip_filter = MipFilter::Linear;
        for (gpu, queries, most) in
            [(gpu("gles3"), false, 60), (gpu("gles2"), false, 66), (&querying, true, 45)]
        {
            let program = lowered(gpu, &state, &gpu.default_view(), &PLAIN).1;
            assert!(program.alu_ops() <= most, "{} {mode}: {}", gpu.name(), program.alu_ops());
            assert!(opcodes(&program).contains(&Opcode::TapBias));
            assert_eq!(opcodes(&program).contains(&Opcode::QueryLod), queries);
        }
    }
}

/// Drivers built on release 0.1 know its opcodes, of which the query is none, and upload 64 bytes.
#[test]
fn no_program_has_a_new_opcode_or_uniform_unasked() {
    assert_eq!((size_of::<Uniforms>(), Opcode::ALL.last()), (64, Some(&Opcode::QueryLod)));
    for (gpu, state) in Gpu::all().iter().flat_map(|gpu| states().map(move |state| (gpu, state))) {
        assert!(!opcodes(&lowered(gpu, &state, &gpu.default_view(), &PLAIN).1)
            .contains(&Opcode::QueryLod));
    }
}

#[test]
fn programs_have_no_dead_repeated_or_constant_operation() {
    for (gpu, state) in ["gles3", "gles2", "intel-gen9"]
        .map(gpu)
        .into_iter()
        .flat_map(|gpu| states().map(move |state| (gpu, state)))
    {
        let program = lowered(gpu, &state, &gpu.default_view(), &PLAIN).1;
        let all = program.instructions();
        for (index, instruction) in all.iter().enumerate() {
            assert!(!all[..index].contains(instruction));
            assert!(
                index + 1 == all.len()
                    || all
                        .iter()
                        .flat_map(|user| user.args)
                        .flatten()
                        .any(|arg| arg.index() == index)
            );
            assert!(
                instruction.opcode.is_source()
                    || instruction
                        .args
                        .iter()
                        .flatten()
                        .any(|arg| all[arg.index()].opcode != Opcode::Constant)
            );
        }
    }
}

#[test]
fn states_that_need_the_same_code_get_the_same_key() {
    assert_eq!(size_of::<Key>(), 8);
    for gpu in Gpu::all() {
        let mut keys = HashMap::new();
        for state in states() {
            let (plan, program) = lowered(gpu, &state, &gpu.default_view(), &PLAIN);
            let (key, first) = *keys.entry(program.to_string()).or_insert((plan.key, state));
            assert_eq!(plan.key, key, "{}\n{first:?}\n{state:?}\n{program}", gpu.name());
        }
    }
}

#[test]
fn colours_sizes_and_the_last_level_change_only_the_uniforms() {
    for (gpu, state) in Gpu::all().iter().flat_map(|gpu| states().map(move |state| (gpu, state))) {
        let before = lowered(gpu, &state, &gpu.default_view(), &PLAIN).0;
        let mut other = state;
        // Where there are only presets, one of those needs no code.
        let presets = gpu.border_storage() == texaddr::gpu::BorderStorage::Presets;
        other.border_color = Color::from_floats([if presets { 0.5 } else { 1.0 }; 4]);
        if before.lowers_wrapping() && before.is_exact() {
            other.max_lod = 2.0;
        }
        let after = lowered(
            gpu,
            &other,
            &view(Target::D2, "rgba8_unorm", [64, 16, 1]).with_all_levels(),
            &PLAIN,
        )
        .0;
        // Limits that a GPU's words cannot hold need code that others do not, and the plan says so.
        assert!(
            after.key == before.key
                || after.missing != before.missing
                    && [
                        "amd-r300",
                        "amd-r500",
                        "adreno-a2xx",
                        "mali-utgard",
                        "vivante-gc2000",
                        "broadcom-vc4",
                        "gles2"
                    ]
                    .contains(&gpu.name()),
            "{} {state:?}",
            gpu.name()
        );
        assert_eq!(
            (after.uniforms.size, after.uniforms.border),
            ([64.0, 16.0, 1.0, 0.0], other.border_color)
        );
    }
}

#[test]
fn the_glsl_reads_as_the_design_does() {
    let mut state = SamplerState::new(ClampToBorder, Filter::Linear);
    state.wrap[1] = MirrorClamp;
    let glsl = |state: &SamplerState, name, dialect| {
        lowered(gpu(name), state, &gpu(name).default_view(), &PLAIN)
            .1
            .glsl(dialect, "texaddr")
            .unwrap()
    };
    insta::assert_snapshot!("es100_blend", glsl(&state, "gles2", Dialect::Es100));
    (state.min_img_filter, state.min_mip_filter) = (Filter::Nearest, MipFilter::Linear);
    insta::assert_snapshot!("v330_trilinear", glsl(&state, "intel-gen9", Dialect::V330));
}

#[test]
fn a_prefix_is_a_name_or_an_error() {
    let program = Program::new(gpu("gles3"), Key::NONE, &PLAIN).unwrap();
    assert!(program
        .glsl(Dialect::V330, "albedo2")
        .unwrap()
        .contains("vec4 albedo2_sample(sampler2D tex, vec2 coord)"));
    for prefix in ["", "a b", "x(){} //", "1st", "gl", "gl_x", "a__b", "a_", "é", "a\n#define"] {
        assert!(program.glsl(Dialect::V330, prefix).is_err(), "{prefix:?}");
    }
}

#[test]
fn a_lookup_that_the_plan_did_not_allow_for_is_refused() {
    let key = Sampler::new(gpu("vulkan"), &SamplerState::new(Clamp, Filter::Linear)).key();
    let (mut gather, mut offset) = (PLAIN, PLAIN);
    (gather.gather, offset.offset) = (Some(0), Offset::Constant([1, 0, 0]));
    for (kind, cause) in
        [(gather, "gathers"), (offset, "offsets"), (LookupKind::new(Target::Cube), "target")]
    {
        assert!(Program::new(gpu("vulkan"), key, &kind).unwrap_err().to_string().contains(cause));
    }
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn any_key_gives_a_program_or_an_error(
        key in 0u64..1 << 38,
        index in 0..17usize,
        target in one_of(Target::ALL),
        lod in one_of(LodSource::ALL),
        flags in any::<[bool; 3]>(),
    ) {
        let mut kind = LookupKind::new(target);
        (kind.lod, kind.compare, kind.gather, kind.fragment) =
            (lod, flags[0], flags[1].then_some(1), flags[2]);
        if let Ok(program) = Program::new(Gpu::all()[index], Key(key), &kind) {
            prop_assert!(program
                .run(&Uniforms::default(), &Lookup::at(&[0.5]), |_| Ok(Color::default()))
                .is_ok());
            prop_assert!(program.spirv().is_ok() || target == Target::D3);
        }
    }
}
