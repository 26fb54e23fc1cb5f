// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Under `fast` a lookup inside the image is right. approximate.rs pins the error elsewhere.

use rayon::prelude::*;
use texaddr::gpu::Gpu;
use texaddr::lower::*;
use texaddr::state::WrapMode::*;
use texaddr::state::*;
use texaddr::validate::{Checker, Simulation};

use crate::support::*;

fn fast(mode: WrapMode) -> SamplerState {
    let mut state = trilinear(mode);
    state.options = Options::FAST;
    state
}

#[test]
fn a_fold_computes_no_lod_and_a_border_has_one_ramp() {
    let kind = LookupKind::new(Target::D2);
    let opcodes = |name: &str, mode| {
        let (plan, program) = lowered(gpu(name), &fast(mode), &gpu(name).default_view(), &kind);
        assert_eq!(plan.approximation, Some(Approximation::Fast), "{name} {mode}");
        let computed = program
            .instructions()
            .iter()
            .map(|each| each.opcode)
            .filter(|opcode| !opcode.is_source());
        computed.collect::<Vec<_>>()
    };
    for name in ["broadcom-vc4", "broadcom-v3d", "adreno-a6xx"] {
        assert_eq!(opcodes(name, Clamp), [Opcode::Saturate, Opcode::Saturate, Opcode::Tap]);
    }
    assert_eq!(
        opcodes("vivante-gc2000", MirrorClampToEdge),
        [Opcode::Abs, Opcode::Abs, Opcode::Tap]
    );
    let blend = opcodes("vivante-gc2000", ClampToBorder);
    assert_eq!(
        blend.iter().filter(|opcode| **opcode == Opcode::Saturate).count(),
        2,
        "one an axis"
    );
    assert!(blend.contains(&Opcode::Tap));
}

#[test]
fn where_no_lod_is_needed_the_plan_is_the_exact_one() {
    let one_level = view(Target::D2, "rgba8_unorm", [64, 64, 1]);
    for gpu in Gpu::built_in() {
        for &mode in WrapMode::ALL {
            let [exact, hasty] = [trilinear(mode), fast(mode)]
                .map(|state| planned(gpu, &state, &one_level, Usage::IMPLICIT_LOD));
            assert_eq!(hasty, exact, "{} {mode}", gpu.name());
        }
    }
}

#[test]
fn inside_the_image_every_result_is_right() {
    let image = noisy_image(view(Target::D2, "rgba8_unorm", [64, 32, 1]).with_all_levels());
    let lookup = |seed: u32| {
        let [s, t, x, y] = [0, 1, 2, 3].map(|part| noise(4 * seed + part));
        let lod =
            Lod::Implicit { ddx: [0.05 * x, 0.01, 0.0], ddy: [0.0, 0.06 * y, 0.0], bias: 0.0 };
        Lookup::at(&[0.35 + 0.3 * s, 0.35 + 0.3 * t]).with_lod(lod)
    };
    let lookups: Vec<_> = (0..40).map(lookup).collect();
    Gpu::all().par_iter().for_each(|gpu| {
        for &mode in WrapMode::ALL {
            let simulation = Simulation::new(gpu, &fast(mode), &image.texture(), None).unwrap();
            let verdicts = Checker::new(&simulation).run(&lookups).unwrap();
            assert!(verdicts.iter().all(|verdict| verdict.agrees), "{} {mode}", gpu.name());
        }
    });
}
