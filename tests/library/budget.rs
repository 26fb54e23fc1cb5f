// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! A shader that is too large for its core falls back, and says so.

use texaddr::gpu::Gpu;
use texaddr::lower::*;
use texaddr::state::WrapMode::*;
use texaddr::state::*;
use texaddr::validate::{Checker, Group, Simulation};

use crate::support::*;

/// A shader with one lookup for each mode, each through its own sampler.
fn fitted(name: &str, own_ops: usize, modes: &[WrapMode]) -> (Vec<SamplerCode>, Option<Overrun>) {
    let key = |mode: &WrapMode| SamplerCode::new(Sampler::new(gpu(name), &trilinear(*mode)).key());
    let mut samplers: Vec<_> = modes.iter().map(key).collect();
    let lookups: Vec<_> =
        (0..modes.len()).map(|index| (index, LookupKind::new(Target::D2))).collect();
    let own = Cost::new(own_ops, modes.len(), 1);
    let overrun = Shader::new(own, &lookups).fit(gpu(name), &mut samplers).unwrap();
    (samplers, overrun)
}

fn count(samplers: &[SamplerCode], why: Option<Approximation>) -> usize {
    samplers.iter().filter(|sampler| sampler.fallback == why).count()
}

#[test]
fn samplers_give_way_one_by_one_first_to_fast_and_then_to_a_native_mode() {
    let tally = |name: &str, own_ops, modes: &[WrapMode]| {
        let (samplers, overrun) = fitted(name, own_ops, modes);
        assert_eq!(overrun, None);
        let sum = |sampler: &SamplerCode| {
            let cost =
                Program::new(gpu(name), sampler.key, &LookupKind::new(Target::D2)).unwrap().cost();
            cost.alu_ops + cost.taps
        };
        assert!(
            own_ops + samplers.iter().map(sum).sum::<usize>()
                <= gpu(name).budget().instructions as usize
        );
        [None, Some(Approximation::Fast), Some(Approximation::OverBudget)]
            .map(|why| count(&samplers, why))
    };
    assert_eq!(tally("vivante-gc2000", 10, &[MirrorClamp; 4]), [4, 0, 0]);
    let [exact, fast, native] = tally("vivante-gc2000", 10, &[Clamp; 8]);
    assert!(exact > 0 && fast > 0 && native == 0, "{exact} {fast} {native}");
    let [exact, fast, native] = tally("vivante-gc2000", 150, &[Clamp; 8]);
    assert!(exact == 0 && fast > 0 && native > 0, "{exact} {fast} {native}");
    assert_eq!(tally("vivante-gc3000", 150, &[Clamp; 8]), [8, 0, 0]);
    assert_eq!(tally("gles3", 100_000, &[Clamp; 8]), [8, 0, 0]);
}

#[test]
fn a_shader_that_cannot_fit_says_so_and_a_bad_one_changes_nothing() {
    let (samplers, overrun) = fitted("vivante-gc2000", 300, &[Repeat, MirrorClamp]);
    assert_eq!(overrun.map(|overrun| (overrun.needed, overrun.limit)), Some((302, 256)));
    assert_eq!(
        [samplers[0].fallback, samplers[1].fallback],
        [None, Some(Approximation::OverBudget)]
    );

    let mut samplers = [SamplerCode::new(Sampler::new(gpu("gc2000"), &trilinear(Clamp)).key())];
    let before = samplers;
    let lookups = [0, 1].map(|sampler| (sampler, LookupKind::new(Target::D2)));
    let error =
        Shader::new(Cost::new(300, 2, 1), &lookups).fit(gpu("gc2000"), &mut samplers).unwrap_err();
    assert!(error.to_string().contains("names a sampler") && samplers == before);
}

/// As the shader's own size grows, the key passes through every form.
fn fallbacks(gpu: &Gpu, key: Key, kind: LookupKind) -> Vec<SamplerCode> {
    let mut found = vec![SamplerCode::new(key)];
    while let Some(last) = found.last().filter(|last| last.key != Key::NONE) {
        let cost = Program::new(gpu, last.key, &kind).unwrap().cost();
        let own =
            (gpu.budget().instructions as usize + 2).saturating_sub(cost.alu_ops + cost.taps + 1);
        let mut samplers = [SamplerCode::new(key)];
        Shader::new(Cost::new(own, 1, 1), &[(0, kind)]).fit(gpu, &mut samplers).unwrap();
        if found.contains(&samplers[0]) {
            break;
        }
        found.push(samplers[0]);
    }
    found
}

#[test]
fn every_fallback_runs_on_the_plans_own_words_and_is_right_inside_the_image() {
    let gpu = gpu("vivante-gc2000");
    let image = noisy_image(view(Target::D2, "rgba8_unorm", [64, 64, 1]).with_all_levels());
    let lod = Lod::Implicit { ddx: [0.04, 0.0, 0.0], ddy: [0.0, 0.02, 0.0], bias: 0.0 };
    let kind = LookupKind::new(Target::D2);
    let mut forms = 0;
    for &mode in WrapMode::ALL {
        let simulation = Simulation::new(gpu, &trilinear(mode), &image.texture(), None).unwrap();
        let mut plan = *simulation.pipeline(&kind).unwrap().plan();
        for code in fallbacks(gpu, plan.key, kind).into_iter().skip(1) {
            plan.key = code.key;
            let pipeline = simulation.pipeline_for(plan, &kind, &[]).unwrap();
            // While a fold is left, the mirror image is right too.
            let s = if mode.name().starts_with("mirror_clamp") && code.key != Key::NONE {
                -0.4
            } else {
                0.4
            };
            let lookup = Lookup::at(&[s, 0.7]).with_lod(lod);
            let verdict = Checker::new(&simulation).check(
                &pipeline,
                &lookup,
                pipeline.sample(&lookup).unwrap(),
            );
            assert!(verdict.agrees, "{mode} {code:?}");
            forms += 1;
        }
    }
    assert!(forms >= 10, "{forms}");
}

#[test]
fn every_fallback_of_the_sweeps_plans_is_a_program_that_the_gpu_can_run() {
    for gpu in ["vivante-gc2000", "intel-i915", "amd-r300"].map(gpu) {
        for (number, group) in (0..).zip(Group::all(gpu).iter().cycle().take(500)) {
            let case = group.case(number);
            let simulation =
                Simulation::new(gpu, &case.state, &case.image.texture(), None).unwrap();
            let lookup = simulation.adapt(&case.lookups[0]).unwrap();
            let kind = LookupKind::of(&lookup, case.image.view());
            let mut plan = *simulation.pipeline(&kind).unwrap().plan();
            for code in fallbacks(gpu, plan.key, kind) {
                plan.key = code.key;
                let result = simulation
                    .pipeline_for(plan, &kind, &[])
                    .and_then(|pipeline| pipeline.sample(&lookup));
                assert!(result.is_ok(), "{} {} {number}: {result:?}", gpu.name(), group.name());
            }
        }
    }
}
