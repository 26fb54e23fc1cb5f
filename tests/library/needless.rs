// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What a driver does natively gets no code.

use texaddr::gpu::{Gpu, OutsideWords};
use texaddr::lower::*;
use texaddr::state::WrapMode::*;
use texaddr::state::*;

use crate::support::*;

/// As st_get_sampler_view_from_stobj gives them.
const FRONT_END: [(&str, &str); 10] = [
    ("r8_unorm", "r001"),
    ("rg8_unorm", "rg01"),
    ("b5g6r5_unorm", "rgb1"),
    ("a8_unorm", "000a"),
    ("l8_unorm", "rrr1"),
    ("la8_unorm", "rrra"),
    ("i8_unorm", "rrrr"),
    ("rg8_sint", "rg01"),
    ("z24_unorm", "r001"),
    ("s8_uint", "r001"),
];

#[test]
fn the_front_ends_swizzle_changes_no_plan() {
    for gpu in Gpu::built_in() {
        for ((name, swizzle), &mode) in
            FRONT_END.iter().flat_map(|each| WrapMode::ALL.iter().map(move |mode| (each, mode)))
        {
            let plain = view(Target::D2, name, [8, 8, 1]).with_all_levels();
            let [bare, as_sent] = [plain, swizzled(plain, swizzle)]
                .map(|view| planned(gpu, &trilinear(mode), &view, Usage::IMPLICIT_LOD));
            assert_eq!(
                (as_sent.key, as_sent.words, as_sent.uniforms),
                (bare.key, bare.words, bare.uniforms),
                "{} {name} {mode}",
                gpu.name()
            );
        }
    }
}

#[test]
fn an_ordinary_shadow_map_keeps_its_native_border() {
    let mut state = SamplerState::new(ClampToBorder, Filter::Linear);
    (state.compare, state.border_color) =
        (Some(CompareFunc::LessEqual), Color::from_floats([1.0; 4]));
    let map = swizzled(view(Target::D2, "z24_unorm", [1024, 1024, 1]), "r001");
    let usage = Usage::IMPLICIT_LOD | Usage::COMPARE | Usage::SWIZZLED;
    for name in
        ["amd-r600", "amd-evergreen", "amd-cayman", "amd-gfx6", "amd-gfx8", "vulkan", "d3d12"]
    {
        assert_eq!(planned(gpu(name), &state, &map, usage).key, Key::NONE, "{name}");
    }
    // An application's own swizzle is the one that radeonsi's CI lists as failing.
    let color = swizzled(view(Target::D2, "rgba8_unorm", [8, 8, 1]), "gbar");
    assert!(planned(gpu("amd-gfx8"), &trilinear(ClampToBorder), &color, Usage::IMPLICIT_LOD)
        .lowers_wrapping());
}

/// The words are recorded from Mesa 26.2's r600 driver.
#[test]
fn cayman_limits_and_cuts_narrow_signed_borders() {
    let words = |name: &str, swizzle: &str, color: [i32; 4]| {
        let mut state = SamplerState::new(ClampToBorder, Filter::Nearest);
        state.border_color = Color(color.map(|channel| channel as u32));
        let view = swizzled(view(Target::D2, name, [4, 4, 1]), swizzle);
        planned(gpu("amd-cayman"), &state, &view, Usage::IMPLICIT_LOD).words[3..6].to_vec()
    };
    let (within, beyond) = ([-11, 52, -93, -2], [300, -70_000, 40_000, -129]);
    assert_eq!(words("rg8_sint", "rg01", within), [0xf5, 0x34, 0]);
    assert_eq!(words("rg16_sint", "rg01", beyond), [0x12c, 0x8000, 0]);
    assert_eq!(words("r16g16b16x16_sint", "rgb1", within), [0xfff5, 0x34, 0xffa3]);
    assert_eq!(words("r8g8b8x8_sint", "rgb1", beyond), [0x7f, 0x80, 0x7f]);
    assert_eq!(words("rgba8_sint", "rgba", within), [0xffff_fff5, 0x34, 0xffff_ffa3]);
}

#[test]
fn later_vivante_cores_keep_their_cubes_and_explicit_lods() {
    let cube = view(Target::Cube, "rgba8_unorm", [64, 64, 6]).with_all_levels();
    let mut state = trilinear(ClampToEdge);
    for seamless in [false, true] {
        state.seamless_cube_map = seamless;
        let plan = planned(gpu("vivante-gc7000"), &state, &cube, Usage::IMPLICIT_LOD);
        assert_eq!((plan.key, plan.hardware_state.seamless_cube_map), (Key::NONE, seamless));
    }
    assert!(gpu("vivante-gc7000").outside_words().contains(OutsideWords::SEAMLESS));
    let keys = ["vivante-gc2000", "vivante-gc3000", "vivante-gc7000"].map(|name| {
        planned(gpu(name), &trilinear(Repeat), &gpu(name).default_view(), Usage::EXPLICIT_LOD).key
    });
    assert_eq!(keys.map(|key| key == Key::NONE), [false, true, true]);
}

#[test]
fn a_cube_of_one_texel_needs_no_code_under_nearest_filters() {
    let image = noisy_image(view(Target::Cube, "rgba8_unorm", [1, 1, 6]));
    let state = SamplerState::new(Repeat, Filter::Nearest);
    for gpu in Gpu::built_in() {
        assert_eq!(
            planned(gpu, &state, image.view(), Usage::IMPLICIT_LOD).key,
            Key::NONE,
            "{}",
            gpu.name()
        );
        assert!(assert_agrees(gpu, &state, &image, &[Lookup::at(&[1.0, -0.99, 0.3])]));
    }
}

#[test]
fn a_bindless_lookup_is_the_hardwares_own_where_it_has_every_mode() {
    let kind = LookupKind::new(Target::D2);
    let operations = |name| Program::new(gpu(name), Key::BINDLESS, &kind).unwrap().alu_ops();
    assert_eq!(["amd-gfx9", "amd-gfx10.3", "amd-gfx11", "amd-gfx12"].map(operations), [0; 4]);
    assert!(operations("intel-gen9") > 0);
}

#[test]
fn a_native_border_is_folded_onto_and_the_lod_is_queried_only_if_the_caller_can() {
    let mut kind = LookupKind::new(Target::D2);
    let opcodes = |name: &str, kind: &LookupKind| {
        let (plan, program) =
            lowered(gpu(name), &trilinear(Clamp), &gpu(name).default_view(), kind);
        assert_eq!((plan.routes[0], plan.approximation), (Route::Fold, None), "{name}");
        let has = |opcode| program.instructions().iter().any(|each| each.opcode == opcode);
        [Opcode::TapLod, Opcode::Ddx, Opcode::QueryLod].map(has)
    };
    assert_eq!(opcodes("broadcom-v3d", &kind), [true, true, false]);
    kind.may_query_lod = true;
    assert_eq!(opcodes("broadcom-v3d", &kind), [true, false, true]);
    assert_eq!(opcodes("broadcom-vc4", &kind), [true, true, false]);
}
