// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Plan, words, program and model together, against the reference.

use texaddr::gpu::{Datapath, Features, Gpu, ShaderOps};
use texaddr::lower::{Approximation, LookupKind, Sampler, Usage};
use texaddr::state::{WrapMode::*, *};
use texaddr::validate::{Checker, Group, Simulation};

use crate::support::*;

/// Sub-texel places around -1, 0 and 1 on both axes.
fn places(size: [u32; 3], lod: Lod) -> Vec<Lookup> {
    let along = |size: u32| {
        [-1.0, 0.0, 1.0].into_iter().flat_map(move |edge| {
            [-0.8, -0.3, 0.0, 0.2, 0.6].map(|texels| edge + texels / size as f32)
        })
    };
    let (s, t): (Vec<_>, Vec<_>) = (along(size[0]).collect(), along(size[1]).collect());
    (0..45)
        .map(|index| Lookup::at(&[s[index % 15], t[(4 * index + index / 15) % 15]]).with_lod(lod))
        .collect()
}

#[test]
fn all_64_pairs_of_modes_agree_under_every_filter() {
    for (name, size) in ["amd-gfx10.3", "intel-gen9", "vivante-gc2000"]
        .into_iter()
        .flat_map(|name| [[8, 4, 1], [5, 7, 1], [1, 1, 1]].map(|size| (name, size)))
    {
        let image = noisy_image(view(Target::D2, "rgba8_unorm", size).with_all_levels());
        let lookups = [places(size, Lod::Explicit(0.0)), places(size, Lod::Explicit(1.3))].concat();
        for (mut state, pair) in
            filter_combinations().flat_map(|state| (0..64).map(move |pair| (state, pair)))
        {
            state.wrap = [WrapMode::ALL[pair % 8], WrapMode::ALL[pair / 8], Repeat];
            let exact = assert_agrees(gpu(name), &state, &image, &lookups);
            assert!(
                exact || name == "vivante-gc2000" && state.min_mip_filter != MipFilter::None,
                "{name} {state:?}"
            );
        }
    }
}

#[test]
fn unmipped_sampling_is_exact_on_the_small_targets() {
    for (name, format) in ["gles2", "broadcom-vc4", "amd-r300", "vivante-gc2000"]
        .into_iter()
        .flat_map(|name| [(name, "rgba8_unorm"), (name, "r32_float")])
    {
        let image = noisy_image(view(Target::D2, format, [5, 3, 1]));
        for (mut state, &mode) in filter_combinations()
            .skip(8)
            .flat_map(|state| WrapMode::ALL.iter().map(move |mode| (state, mode)))
        {
            state.wrap = [mode, Repeat, Repeat];
            assert!(assert_agrees(
                gpu(name),
                &state,
                &image,
                &[places([5, 3, 1], Lod::Explicit(0.0)), places([5, 3, 1], Lod::Explicit(2.0))]
                    .concat()
            ));
            let implicit = assert_agrees(
                gpu(name),
                &state,
                &image,
                &places(
                    [5, 3, 1],
                    Lod::Implicit { ddx: [0.5, 0.0, 0.0], ddy: [0.0; 3], bias: 0.0 },
                ),
            );
            // Without derivatives, a shader cannot tell which of two filters applies.
            assert!(
                implicit || name == "amd-r300" && state.min_img_filter != state.mag_img_filter,
                "{name} {state:?}"
            );
        }
    }
}

#[test]
fn a_round_of_the_sweep_finds_nothing_on_any_target_or_datapath() {
    let is_avoidable = |why| {
        !matches!(
            why,
            Approximation::Anisotropy
                | Approximation::NoAnisotropy
                | Approximation::DroppedAnisotropy
                | Approximation::ForcedTrilinear
                | Approximation::CoarseShader
        )
    };
    let others = Datapath::ALL
        .iter()
        .flat_map(|&datapath| ["amd-gfx9", "gles3"].map(|name| (gpu(name), Some(datapath))));
    for (gpu, datapath) in Gpu::all().iter().map(|gpu| (*gpu, None)).chain(others) {
        let can_be_exact =
            gpu.shader_ops().contains(ShaderOps::EXPLICIT_LOD | ShaderOps::DERIVATIVES)
                && gpu.features().contains(texaddr::gpu::Features::NPOT_MIPMAPS);
        for (group, number) in Group::all(gpu).into_iter().flat_map(|group| {
            (0..Group::CASES_PER_ROUND).step_by(5).map(move |number| (group, number))
        }) {
            let report = group.case(number).run(gpu, datapath).unwrap();
            assert!(
                report.mismatch.is_none()
                    && !(can_be_exact && report.approximation.is_some_and(is_avoidable)),
                "{} {datapath:?} {} {number}: {report:?}",
                gpu.name(),
                group.name()
            );
        }
    }
}

#[test]
fn the_checker_refuses_an_error_just_past_the_datapaths_precision() {
    let image =
        Image::from_numbers(view(Target::D2, "r32_float", [2, 1, 1]), &[[0.0, 1.0]]).unwrap();
    let simulation = Simulation::new(
        gpu("intel-gen9"),
        &SamplerState::new(Repeat, Filter::Linear),
        &image.texture(),
        None,
    )
    .unwrap();
    let lookup = Lookup::at(&[0.5, 0.5]);
    let pipeline = simulation.pipeline(&LookupKind::of(&lookup, image.view())).unwrap();
    let agrees = |steps: f32| {
        Checker::new(&simulation)
            .check(&pipeline, &lookup, Color::from_floats([0.5 + steps / 256.0, 0.0, 0.0, 1.0]))
            .agrees
    };
    assert!(agrees(1.9) && !agrees(3.1) && !agrees(-3.1) && !agrees(f32::NAN));
}

#[test]
fn a_plan_says_why_it_is_approximate_and_what_is_missing() {
    let plan = |name: &str, state: &SamplerState, size| {
        Sampler::new(gpu(name), state)
            .bind(
                &view(Target::D2, "rgba8_unorm", size).with_all_levels(),
                Usage::IMPLICIT_LOD,
                None,
            )
            .unwrap()
    };
    let mut state = SamplerState::new(ClampToBorder, Filter::Linear);
    state.min_mip_filter = MipFilter::Linear;
    for name in ["gles2", "vivante-gc2000"] {
        let reasons = [Clamp, ClampToBorder, MirrorClampToBorder, MirrorClamp, MirrorClampToEdge]
            .map(|mode| {
                let mut state = state;
                state.wrap = [mode; 3];
                plan(name, &state, [8, 8, 1]).approximation
            });
        let on_fold = Some(Approximation::QuadOnFold);
        assert_eq!(reasons, [None, None, None, on_fold, on_fold], "{name}");
    }
    let utgard = [256, 4096].map(|side| {
        let view = view(Target::D2, "rgba8_srgb", [side, 8, 1]);
        let mut state = state;
        state.border_color = Color::from_floats([0.5; 4]);
        Sampler::new(gpu("mali-utgard"), &state)
            .bind(&view, Usage::IMPLICIT_LOD, None)
            .unwrap()
            .approximation
    });
    assert_eq!(utgard, [None, Some(Approximation::CoarseShader)]);
    assert_eq!(
        plan("amd-r300", &state, [5, 8, 1]).approximation,
        Some(Approximation::NoNpotMipmaps)
    );
    state.max_anisotropy = 4;
    assert_eq!(plan("gles3", &state, [8, 8, 1]).approximation, Some(Approximation::Anisotropy));
    assert_eq!(plan("vulkan", &state, [8, 8, 1]).approximation, None);
    (state.lod_bias, state.max_lod, state.unnormalized_coords, state.compare) =
        (1.0, 2.0, true, Some(CompareFunc::Less));
    assert_eq!(
        plan("broadcom-vc4", &state, [8, 8, 1]).missing,
        Features::LOD_BIAS
            | Features::LOD_LIMITS
            | Features::TEXEL_COORDS
            | Features::COMPARE
            | Features::ANISOTROPY
    );
    assert!(!plan("broadcom-vc4", &state, [8, 8, 1]).lowers_wrapping());
}

#[test]
fn an_approximate_plan_is_still_near_where_only_the_level_is_in_doubt() {
    let image = noisy_image(view(Target::D2, "rgba8_unorm", [8, 8, 1]).with_all_levels());
    let mut state = SamplerState::new(ClampToBorder, Filter::Linear);
    state.min_mip_filter = MipFilter::Nearest;
    for &mode in WrapMode::ALL {
        state.wrap = [mode; 3];
        let simulation = Simulation::new(gpu("gles2"), &state, &image.texture(), None).unwrap();
        let lookups =
            [0.1, 0.6, 0.95, 1.1, 3.0].map(|s| Lookup::at(&[s, 0.3]).with_lod(Lod::Explicit(1.0)));
        assert!(
            Checker::new(&simulation).run(&lookups).unwrap().iter().all(|verdict| verdict.agrees),
            "{mode}"
        );
    }
}
