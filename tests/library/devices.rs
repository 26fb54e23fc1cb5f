// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What a device states goes in the words. The codes are those of vulkan_core.h, gl2ext.h and d3d12.h.

use texaddr::gpu::{BorderTable, Capabilities as Has, Features, Gpu};
use texaddr::lower::*;
use texaddr::state::WrapMode::*;
use texaddr::state::*;

use crate::support::*;

/// The words from `first` on, of a plan that must need no code.
#[track_caller]
fn native_words(gpu: &Gpu, state: &SamplerState, view: &View, first: usize) -> Vec<u32> {
    let plan = planned(gpu, state, view, Usage::IMPLICIT_LOD);
    assert_eq!((plan.key, plan.approximation), (Key::NONE, None));
    plan.words[first..].to_vec()
}

#[test]
fn vulkans_extensions_add_their_words() {
    let flat = view(Target::D2, "rgba8_srgb", [4, 4, 1]);
    assert_eq!(gpu("vulkan").word_count(), 19);

    let mut greatest = trilinear(Repeat);
    greatest.reduction_mode = Reduction::Max;
    assert_eq!(native_words(&gpu_with("vulkan", Has::REDUCTION), &greatest, &flat, 19), [2]);

    let cube = view(Target::Cube, "rgba8_unorm", [4, 4, 6]);
    let with_seams = gpu_with("vulkan", Has::NON_SEAMLESS_CUBE_MAP);
    assert_eq!(native_words(&with_seams, &trilinear(ClampToEdge), &cube, 19), [0, 4]);

    let swizzling = gpu_with("vulkan", Has::BORDER_COLOR_SWIZZLE);
    let state = trilinear(ClampToBorder);
    assert_eq!(
        native_words(&swizzling, &state, &swizzled(flat, "gb1r"), 19),
        [0, 0, 0x0302_0504, 1]
    );
    // Luminance-alpha is stored as red and green, and the border replaces that texel.
    let legacy = swizzled(view(Target::D2, "la8_unorm", [4, 4, 1]), "rrra");
    let words = native_words(&swizzling, &state, &legacy, 15);
    assert_eq!((words[0], words[1], words[6]), (0.9f32.to_bits(), 0.3f32.to_bits(), 0x0403_0303));
}

/// VUID-VkSamplerCreateInfo-compareEnable-01423.
#[test]
fn a_vulkan_sampler_that_compares_does_not_reduce() {
    let gpu = gpu_with("vulkan", Has::REDUCTION);
    let depth = view(Target::D2, "z16_unorm", [4, 4, 1]);
    let mut state = trilinear(Repeat);
    (state.compare, state.reduction_mode) = (Some(CompareFunc::Less), Reduction::Min);
    let plan = planned(&gpu, &state, &depth, Usage::IMPLICIT_LOD | Usage::COMPARE);
    assert!(plan.missing.contains(Features::REDUCTION));
    for words in [plan.words, gpu.encode(&state, &depth).unwrap()] {
        assert!(words[9] == 0 || words[19] == 0, "{words:?}");
    }
}

#[test]
fn without_a_sampler_bias_the_shader_adds_it() {
    let mut device = gpu("vulkan").device();
    device.max_lod_bias = 0.0;
    let gpu = gpu("vulkan").with_device(&device).unwrap();
    let mut state = trilinear(Repeat);
    state.lod_bias = 1.5;
    let image = noisy_image(view(Target::D2, "rgba8_unorm", [8, 8, 1]).with_all_levels());
    let plan = planned(&gpu, &state, image.view(), Usage::IMPLICIT_LOD);
    assert_eq!((plan.words[6], plan.uniforms.lod[0], plan.missing), (0, 1.5, Features::LOD_BIAS));
    assert!(assert_agrees(&gpu, &state, &image, &[Lookup::at(&[0.3, 0.6])]));
    device.max_lod_bias = 1.0;
    assert!(gpu.with_device(&device).unwrap_err().to_string().contains("at least 2"));
}

#[test]
fn the_twenty_fifth_custom_colour_goes_to_the_shader() {
    let mut device = gpu("vulkan").device();
    device.max_custom_border_colors = Some(24);
    let v3dv = gpu("vulkan").with_device(&device).unwrap();
    let mut memory = [0; 4096];
    let mut table = BorderTable::new(&v3dv, &mut memory, 0).unwrap();
    let mut bind = |red: f32| {
        let mut state = trilinear(ClampToBorder);
        state.border_color = Color::from_floats([red, 0.0, 0.0, 0.0]);
        Sampler::new(&v3dv, &state)
            .bind(&v3dv.default_view(), Usage::IMPLICIT_LOD, Some(&mut table))
            .unwrap()
    };
    for red in (1..=24).map(|step| step as f32 / 32.0) {
        let plan = bind(red);
        assert_eq!((plan.key, plan.words[15]), (Key::NONE, red.to_bits()));
    }
    assert_eq!(bind(0.99).routes[0], Route::BlendBorder);
    assert_eq!([bind(0.5).key, bind(0.0).key], [Key::NONE; 2], "one in use, and a preset");

    let refusal = |name: &str, most| {
        let mut device = gpu(name).device();
        device.max_custom_border_colors = Some(most);
        gpu(name).with_device(&device).unwrap_err().to_string()
    };
    assert!(
        refusal("vulkan", 0).contains("at least 1")
            && refusal("gles3", 4).contains("kept in the words")
    );
}

#[test]
fn the_es_extensions_bring_their_enums() {
    for (name, own_words) in [("gles2", 4), ("gles3", 9)] {
        let gpu = gpu_with(name, Has::CUSTOM_BORDER_COLORS | Has::MIRROR_CLAMP_TO_EDGE);
        let mut state = trilinear(ClampToBorder);
        state.wrap[1] = MirrorClampToEdge;
        let words = native_words(&gpu, &state, &gpu.default_view(), 0);
        assert_eq!(
            (&words[..2], &words[own_words..]),
            (&[0x812D, 0x8743][..], &state.border_color.0[..])
        );

        let plain = gpu.with_device(&crate::support::gpu(name).device()).unwrap();
        assert_eq!((plain.word_count(), plain.wrap_code(ClampToBorder)), (own_words, None));
    }
}

#[test]
fn d3d12_takes_an_integer_border_once_it_samples_integers() {
    let mut state = SamplerState::new(ClampToBorder, Filter::Nearest);
    state.border_color = Color([7, 300, 0, 1]);
    let view = view(Target::D2, "rgba8_uint", [4, 4, 1]);
    let plan = planned(gpu("d3d12"), &state, &view, Usage::IMPLICIT_LOD);
    assert_eq!((plan.missing, plan.words.len()), (Features::INTEGER_SAMPLING, 13));
    assert!(plan.lowers_wrapping());
    let words = native_words(&gpu_with("d3d12", Has::INTEGER_SAMPLING), &state, &view, 7);
    assert_eq!((&words[..4], words[6]), (&[7, 255, 0, 1][..], 1));
}

#[test]
fn a_target_refuses_an_extension_that_it_cannot_have() {
    let stated = |name: &str, capability| {
        let mut device = gpu(name).device();
        device.capabilities |= capability;
        gpu(name)
            .with_device(&device)
            .map(|gpu| gpu.word_count())
            .map_err(|error| error.to_string())
    };
    assert!(stated("d3d12", Has::NON_SEAMLESS_CUBE_MAP)
        .unwrap_err()
        .contains("non_seamless_cube_map"));
    assert!(stated("amd-gfx8", Has::BORDER_COLOR_SWIZZLE)
        .unwrap_err()
        .contains("border_color_swizzle"));
    assert_eq!(stated("amd-gfx9", Has::NON_SEAMLESS_CUBE_MAP | Has::BORDER_COLOR_SWIZZLE), Ok(4));
}
