// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Anisotropy, as derived from EXT_texture_filter_anisotropic.

use texaddr::state::{WrapMode::*, *};
use texaddr::validate::Simulation;

use crate::support::*;

fn anisotropic(mode: WrapMode) -> SamplerState {
    let mut state = SamplerState::new(mode, Filter::Linear);
    (state.min_mip_filter, state.max_anisotropy) = (MipFilter::Linear, 16);
    state.border_color = Color::from_floats([1.0; 4]);
    state
}

fn reference(state: &SamplerState, image: &Image, lookup: &Lookup) -> f32 {
    texaddr::reference::sample(state, &image.texture(), lookup).unwrap().floats()[0]
}

/// A footprint of 4 texels by 1 takes four probes on level 0, at -0.3, -0.1, 0.1 and 0.3 of its
/// length. From texel 0's centre they read 1, 0.4, 0 and 0 of the border.
#[test]
fn each_probe_is_wrapped() {
    let view = view(Target::D2, "r32_float", [8, 8, 1]).with_all_levels();
    let image = Image::from_fn(view, |level, _| Color::from_floats([level as f32; 4])).unwrap();
    let lookup = Lookup::at(&[1.0 / 16.0, 0.5])
        .with_lod(Lod::Gradients { ddx: [0.5, 0.0, 0.0], ddy: [0.0, 0.125, 0.0] });
    assert!((reference(&anisotropic(ClampToBorder), &image, &lookup) - 0.35).abs() < 1e-6);
    assert_eq!(reference(&anisotropic(ClampToEdge), &image, &lookup), 0.0);
}

/// On a black texture with a white border, the result is the border's share.
#[test]
fn near_an_edge_the_borders_share_is_within_its_bound() {
    let image =
        Image::from_fn(view(Target::D2, "rgba8_unorm", [64, 64, 1]).with_all_levels(), |_, _| {
            Color::default()
        })
        .unwrap();
    let mut largest = [0f32; 2];
    for mode in [ClampToBorder, Clamp, MirrorClamp, MirrorClampToBorder] {
        let state = anisotropic(mode);
        let simulation = Simulation::new(gpu("gles3"), &state, &image.texture(), None).unwrap();
        for seed in (0..6000).map(|index| 8 * index) {
            let (minor, (sin, cos)) =
                ((0.5 + 3.0 * noise(seed)) / 64.0, (6.3 * noise(seed + 1)).sin_cos());
            let major = minor * (4.0 * noise(seed + 2)).exp2();
            let at_corner = seed % 16 == 0;
            let near_edge = |seed| 1.0 + (noise(seed) - 0.5) * (major + minor);
            let lod = Lod::Gradients {
                ddx: [major * cos, major * sin, 0.0],
                ddy: [-minor * sin, minor * cos, 0.0],
            };
            let lookup = Lookup::at(&[
                near_edge(seed + 3),
                if at_corner { near_edge(seed + 4) } else { 0.5 },
            ])
            .with_lod(lod);
            let error = (simulation.sample(&[lookup]).unwrap()[0].color.floats()[0]
                - reference(&state, &image, &lookup))
            .abs();
            largest[usize::from(at_corner)] = largest[usize::from(at_corner)].max(error);
        }
    }
    assert!(largest[0] <= 0.19 && largest[1] <= 0.25, "{largest:?}");
}
