// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Reductions, gathers with four offsets, and cube borders. The values are worked by hand from
//! ARB_texture_filter_minmax, ARB_gpu_shader5 and GL 2.1.

use texaddr::gpu::Gpu;
use texaddr::state::{WrapMode::*, *};

use crate::support::*;

fn ramp() -> Image {
    row("r8_unorm", &[51.0, 102.0, 153.0, 204.0])
}

#[test]
fn a_reduction_takes_the_border_whole_or_not_at_all() {
    let least_and_most = [
        (Repeat, 1.05, [0.2, 0.8]),
        (ClampToEdge, 1.05, [0.8, 0.8]),
        (ClampToBorder, 0.9, [0.8, 1.0]),
        (ClampToBorder, 1.2, [1.0, 1.0]),
        (Clamp, 3.0, [0.8, 1.0]),
        (MirroredRepeat, -0.3, [0.2, 0.4]),
        (MirrorClamp, -0.01, [0.2, 0.2]),
        (MirrorClampToEdge, -0.5, [0.4, 0.6]),
        (MirrorClampToBorder, -0.95, [0.8, 1.0]),
    ];
    for (mode, s, reds) in least_and_most {
        for (reduction, red) in [Reduction::Min, Reduction::Max].into_iter().zip(reds) {
            let mut state = SamplerState::new(ClampToEdge, Filter::Linear);
            (state.wrap[0], state.reduction_mode, state.border_color) =
                (mode, reduction, Color::from_floats([1.0; 4]));
            assert_red_everywhere(&state, &ramp(), Lookup::at(&[s, 0.5]), red);
        }
    }
}

/// The codes are those of Mesa's register descriptions: FILTER_MODE, and Reduction Type.
#[test]
fn hardware_that_reduces_is_told_to() {
    let mut state = SamplerState::new(Repeat, Filter::Linear);
    state.reduction_mode = Reduction::Max;
    let words = |gpu: &Gpu| gpu.encode(&state, &gpu.default_view()).unwrap();
    assert_eq!(words(gpu("amd-gfx10.3"))[0] >> 29 & 3, 2);
    assert_eq!(
        (words(gpu("intel-gen9"))[3] >> 22 & 3, words(gpu("intel-gen9"))[3] >> 9 & 1),
        (3, 1)
    );
    for gpu in ["amd-gfx9", "intel-gen9", "nvidia-maxwell", "adreno-a6xx"].map(gpu) {
        assert_eq!(
            gpu.decode(&words(gpu), &gpu.default_view()).unwrap().state.reduction_mode,
            Reduction::Max
        );
    }
}

#[test]
fn each_of_four_offsets_gathers_its_own_texel() {
    let mut state = SamplerState::new(ClampToEdge, Filter::Nearest);
    (state.wrap[0], state.border_color) = (MirrorClampToBorder, Color::from_floats([1.0; 4]));
    let mut lookup = Lookup::at(&[0.5, 0.5]);
    (lookup.gather, lookup.gather_offsets) = (Some(0), Some([[0, 0], [2, 0], [3, 0], [-1, 0]]));
    assert_everywhere(&state, &ramp(), lookup, &[0.4, 0.8, 1.0, 0.2]);
}

#[test]
fn a_cube_face_filters_into_its_own_image_border() {
    let mut view = view(Target::Cube, "r8_unorm", [2, 2, 6]);
    view.border = 1;
    let texel = |_, [x, _, face]: [u32; 3]| {
        Color::from_floats([if x == 3 { 1.0 } else { face as f32 / 5.0 }; 4])
    };
    let image = Image::from_fn(view, texel).unwrap();
    // On the +Z face, s is 0.875: a quarter of the way from the last texel to the border.
    assert_red_everywhere(
        &SamplerState::new(Clamp, Filter::Linear),
        &image,
        Lookup::at(&[0.75, 0.0, 1.0]),
        0.85,
    );
}

/// The M4 takes several probes even under nearest filters, and can only average them.
#[test]
fn probes_that_gl_does_not_ask_for_are_not_averaged_into_a_maximum() {
    let mut state = SamplerState::new(WrapMode::Repeat, Filter::Nearest);
    (state.max_anisotropy, state.reduction_mode) = (4, Reduction::Max);
    let (gpu, mut plain) = (gpu("apple-agx"), state);
    plain.max_anisotropy = 0;
    let words = |state| *texaddr::lower::Sampler::new(gpu, state).words();
    assert_eq!(words(&state), words(&plain));
}
