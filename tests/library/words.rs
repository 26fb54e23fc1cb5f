// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Encoding and decoding. The recorded words are checked in tests/cli.

use proptest::prelude::*;
use texaddr::gpu::Gpu;
use texaddr::lower::{Sampler, Usage};
use texaddr::state::{WrapMode::*, *};

use crate::support::*;

fn field(gpu: &Gpu, words: &[u32], name: &str) -> u32 {
    gpu.decode(words, &gpu.default_view())
        .unwrap()
        .fields
        .iter()
        .find(|field| field.name == name)
        .unwrap()
        .value
}

fn bound_field(name: &str, state: &SamplerState, view: View, wanted: &str) -> u32 {
    field(
        gpu(name),
        &Sampler::new(gpu(name), state).bind(&view, Usage::IMPLICIT_LOD, None).unwrap().words,
        wanted,
    )
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn decoding_and_encoding_again_gives_the_same_words(state in any_state()) {
        for gpu in Gpu::all() {
            let (words, view) = (*Sampler::new(gpu, &state).words(), gpu.default_view());
            let decoded = gpu.decode(&words, &view).unwrap();
            prop_assert_eq!(
                &gpu.encode(&decoded.state, &view).unwrap()[..],
                &words[..],
                "{}",
                gpu.name()
            );
            prop_assert!(
                decoded.fields.iter().all(|field| !field.reserved)
                    && decoded.stray_bits.iter().all(|&bits| bits == 0)
            );
        }
    }

    #[test]
    fn no_lod_spills_into_another_field(state in any_state()) {
        let mut tame = state;
        // Some drivers' filters rightly follow whether a limit is above 0.
        (tame.lod_bias, tame.min_lod, tame.max_lod) =
            (0.0, if state.min_lod > 0.0 { 1.0 } else { 0.0 }, if state.max_lod > 0.0 { 4.0 } else { 0.0 });
        for gpu in Gpu::all() {
            let fields = |mut state: SamplerState| {
                state.wrap =
                    state
                        .wrap
                        .map(|mode| if gpu.wrap_code(mode).is_some() { mode } else { Repeat });
                let mut fields = gpu
                    .decode(&gpu.encode(&state, &gpu.default_view()).unwrap(), &gpu.default_view())
                    .unwrap()
                    .fields;
                let about_lod = [
                    "lod_bias",
                    "bias_enable",
                    "min_lod",
                    "max_lod",
                    "min_level",
                    "miplodbias",
                    "minlod",
                    "maxlod",
                ];
                fields.retain(|field| {
                    !about_lod.iter().any(|name| field.name.to_lowercase().ends_with(name))
                });
                fields
            };
            prop_assert_eq!(fields(state), fields(tame), "{}", gpu.name());
        }
    }

    #[test]
    fn creation_gives_what_binding_the_default_view_does(state in any_state()) {
        for gpu in Gpu::all() {
            let sampler = Sampler::new(gpu, &state);
            let plan = sampler.bind(&gpu.default_view(), Usage::IMPLICIT_LOD, None).unwrap();
            prop_assert_eq!(
                (sampler.key(), sampler.words()),
                (plan.key, &plan.words),
                "{}",
                gpu.name()
            );
        }
    }

    #[test]
    fn any_words_decode(
        words in any::<[u32; 24]>(),
        format_index in 0..Format::example_names().count(),
    ) {
        let view = view(Target::D2, Format::example_names().nth(format_index).unwrap(), [4, 4, 1]);
        for gpu in Gpu::all() {
            let decoded = gpu.decode(&words[..gpu.word_count()], &view).unwrap();
            let explained: u32 = decoded
                .fields
                .iter()
                .map(|field| field.value)
                .chain(decoded.stray_bits.iter().copied())
                .map(u32::count_ones)
                .sum();
            prop_assert_eq!(
                explained,
                words[..gpu.word_count()].iter().map(|word| word.count_ones()).sum::<u32>()
            );
        }
    }
}

#[test]
fn a_lod_beyond_a_field_saturates() {
    let mut state = SamplerState::default();
    (state.min_mip_filter, state.min_lod, state.max_lod, state.lod_bias) =
        (MipFilter::Linear, 16.0, 1000.0, 40.0);
    let expected = [
        ("adreno-a6xx", "max_lod", 0xfff),
        ("adreno-a6xx", "lod_bias", 0xfff),
        ("mali-utgard", "min_lod", 0xff),
        ("mali-utgard", "lod_bias", 0xff),
        ("amd-r300", "min_level", 15),
        ("amd-r300", "aniso", 0),
        ("vivante-gc2000", "lod_bias", 0x1ff),
    ];
    for (name, wanted, value) in expected {
        assert_eq!(
            field(gpu(name), Sampler::new(gpu(name), &state).words(), wanted),
            value,
            "{name} {wanted}"
        );
    }
}

#[test]
fn the_apis_answer_with_their_own_enums() {
    let mut state = SamplerState::new(MirroredRepeat, Filter::Linear);
    (state.wrap[1], state.min_mip_filter) = (ClampToEdge, MipFilter::Nearest);
    assert_eq!(Sampler::new(gpu("gles2"), &state).words()[..], [0x8370, 0x812F, 0x2701, 0x2601]);
    assert_eq!(
        Sampler::new(gpu("gles3"), &state).words()[..7],
        [0x8370, 0x812F, 0x8370, 0x2701, 0x2601, 0, 0x200]
    );
    (state.wrap, state.border_color) =
        ([MirrorClampToEdge, ClampToBorder, MirroredRepeat], Color::from_floats([0.5; 4]));
    let words = *Sampler::new(gpu("vulkan"), &state).words();
    assert_eq!(
        (&words[..6], words[13], words[15]),
        (&[4, 3, 1, 1, 1, 0][..], 1_000_287_003, 0x3f00_0000)
    );
}

#[test]
fn quirks_of_unused_axes_cubes_and_odd_sizes_reach_the_words() {
    let mut state = SamplerState::new(ClampToBorder, Filter::Linear);
    let (line, cube) =
        (view(Target::D1, "rgba8_unorm", [4, 1, 1]), view(Target::Cube, "rgba8_unorm", [4, 4, 6]));
    assert_eq!(bound_field("intel-gen7", &state, line, "wrap_t"), 0);
    assert_eq!(bound_field("amd-r300", &state, line, "wrap_t"), 2);
    assert_eq!(bound_field("amd-r300", &state, line, "wrap_r"), 0);
    assert_eq!(bound_field("vivante-gc2000", &state, line, "wrap_t"), 0);
    assert_eq!(
        bound_field("mali-valhall", &state, view(Target::Rect, "rgba8_unorm", [4, 4, 1]), "wrap_r"),
        9
    );
    assert_eq!(bound_field("broadcom-vc4", &state, cube, "wrap_s"), 1);
    assert_eq!(bound_field("intel-gen7", &state, cube, "wrap_s"), 2);
    state.seamless_cube_map = true;
    assert_eq!(bound_field("intel-gen7", &state, cube, "wrap_r"), 3);
    state.wrap = [Repeat; 3];
    assert_eq!(
        bound_field("amd-r300", &state, view(Target::D2, "rgba8_unorm", [5, 4, 1]), "wrap_s"),
        2
    );
}

#[test]
fn the_wrap_mask_is_the_wrap_and_border_fields() {
    assert_eq!(gpu("amd-gfx10.3").wrap_mask()[..], [0x1ff, 0, 0, 0xc000_0fff]);
    assert_eq!(gpu("intel-gen9").wrap_mask()[..], [0, 0, 0x00ff_ffc0, 0x1ff]);
}

#[test]
fn wrap_modes_parse_in_every_spelling() {
    for text in [
        "mirror_clamp",
        "GL_MIRROR_CLAMP_ATI",
        "gl_mirror_clamp_ext",
        " Mirror_Clamp ",
        "0x8742",
        "0X8742",
        "34626",
    ] {
        assert_eq!(text.parse(), Ok(MirrorClamp), "{text}");
    }
    assert_eq!("GL_CLAMP_TO_BORDER_NV".parse(), Ok(ClampToBorder));
    assert!("0x8744"
        .parse::<WrapMode>()
        .unwrap_err()
        .to_string()
        .contains("mirror_clamp_to_border"));
}

#[test]
fn formats_pack_as_their_names_say() {
    for (name, bytes) in [
        ("bgra8_unorm", &[0, 0x80, 0xff, 0xff][..]),
        ("b5g6r5_unorm", &[0x00, 0xfc]),
        ("la16_float", &[0, 0x3c, 0, 0x3c]),
    ] {
        let image = Image::from_fn(view(Target::D2, name, [1; 3]), |_, _| {
            Color::from_floats([1.0, 0.502, 0.0, 1.0])
        })
        .unwrap();
        assert_eq!(image.bytes(0), bytes, "{name}");
    }
    for name in Format::example_names() {
        assert_eq!(format(name).to_string().parse(), Ok(format(name)));
    }
}

#[test]
fn example_states_are_native_and_a_flipped_wrap_bit_is_named() {
    for gpu in Gpu::built_in() {
        for state in (0..50).map(|number| gpu.example_state(number)) {
            let words = gpu.encode(&state, &gpu.default_view()).unwrap();
            assert_eq!(gpu.differences(&words, &words).unwrap(), [], "{}", gpu.name());
            assert_eq!(Sampler::new(gpu, &state).key().0, 0, "{} {state:?}", gpu.name());
        }
    }
    // The recorded words of iris have the mode of S in bits 6 to 8 of word 3.
    let lines = gpu("intel-gen9").differences(&[0; 4], &[0, 0, 0, 1 << 6]).unwrap();
    assert_eq!(
        lines.iter().map(ToString::to_string).collect::<Vec<_>>(),
        ["wrap_s (word 3, bit 6): expected 0x0 (repeat), found 0x1 (mirrored_repeat)"]
    );
}
