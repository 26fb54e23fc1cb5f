// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! How far off each kind of approximate plan is, on one round of the sweep.

use std::collections::BTreeMap;

use rayon::prelude::*;
use texaddr::gpu::Gpu;
use texaddr::state::Options;
use texaddr::validate::{Case, Errors, Group};

/// For each reason: the most that its mean error may be, as a share of the range, and the most of
/// its lookups that may be off by more than a quarter.
const PINNED: [(&str, f64, f64); 9] = [
    ("anisotropy", 0.023, 0.031),
    ("coarse_shader", 0.001, 0.0),
    ("forced_trilinear", 0.019, 0.004),
    ("no_anisotropy", 0.071, 0.123),
    ("no_derivatives", 0.111, 0.185),
    ("no_explicit_lod", 0.086, 0.143),
    ("no_npot_mipmaps", 0.175, 0.286),
    ("quad_on_fold", 0.001, 0.001),
    ("short_mip_chain", 0.178, 0.284),
];

/// The same for what the two options give up.
const PINNED_UNDER: [(Options, (&str, f64, f64)); 2] = [
    (Options::FAST, ("fast", 0.005, 0.005)),
    (Options::WRAPPING_ONLY, ("left_to_driver", 0.053, 0.082)),
];

/// The mean error and the share of gross ones, for each reason that leaves lookups in doubt.
fn measured(options: Options) -> Vec<(&'static str, f64, f64)> {
    let measure = |gpu: &&'static Gpu| {
        let cases = Group::all(gpu).into_iter().flat_map(|group| {
            (0..Group::CASES_PER_ROUND).step_by(3).map(move |number| group.case(number))
        });
        let run = |mut case: Case| {
            case.state.options |= options;
            let report = case.run(gpu, None).unwrap();
            assert_eq!(report.mismatch, None, "{} {:?}", gpu.name(), case.state);
            report
        };
        cases.map(run).collect::<Vec<_>>()
    };
    let mut by_reason: BTreeMap<_, Errors> = BTreeMap::new();
    for report in Gpu::all().par_iter().flat_map(measure).collect::<Vec<_>>() {
        if let Some(why) = report.approximation.filter(|_| report.errors.lookups > 0) {
            *by_reason.entry(why.name()).or_default() += report.errors;
        }
    }
    let share = |part: f64, errors: &Errors| part / errors.lookups as f64;
    by_reason
        .iter()
        .map(|(why, errors)| (*why, share(errors.sum, errors), share(errors.gross as f64, errors)))
        .collect()
}

#[track_caller]
fn assert_within(found: (&str, f64, f64), pinned: (&str, f64, f64)) {
    assert!(
        found.0 == pinned.0 && found.1 <= pinned.1 && found.2 <= pinned.2,
        "{found:?} against {pinned:?}"
    );
}

#[test]
fn no_approximation_is_worse_than_it_was() {
    let found = measured(Options::empty());
    assert_eq!(found.len(), PINNED.len(), "{found:.4?}");
    found.into_iter().zip(PINNED).for_each(|(found, pinned)| assert_within(found, pinned));
}

#[test]
fn each_option_keeps_its_promises_and_costs_no_more_than_it_did() {
    for (option, pinned) in PINNED_UNDER {
        let found = measured(option).into_iter().find(|found| found.0 == pinned.0);
        assert_within(found.unwrap(), pinned);
    }
}
