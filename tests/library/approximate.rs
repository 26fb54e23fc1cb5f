// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! How far off each kind of approximate plan is, on one round of the sweep.

use std::collections::BTreeMap;

use rayon::prelude::*;
use texaddr::gpu::Gpu;
use texaddr::validate::{Errors, Group};

/// For each reason: the most that its mean error may be, as a share of the range, and the most of
/// its lookups that may be off by more than a quarter.
const PINNED: [(&str, f64, f64); 8] = [
    ("anisotropy", 0.021, 0.028),
    ("coarse_shader", 0.001, 0.0),
    ("no_anisotropy", 0.080, 0.149),
    ("no_derivatives", 0.134, 0.235),
    ("no_explicit_lod", 0.084, 0.135),
    ("no_npot_mipmaps", 0.177, 0.290),
    ("quad_on_fold", 0.001, 0.001),
    ("short_mip_chain", 0.161, 0.255),
];

#[test]
fn no_approximation_is_worse_than_it_was() {
    let measure = |gpu: &&'static Gpu| {
        let cases = Group::all(gpu).into_iter().flat_map(|group| {
            (0..Group::CASES_PER_ROUND).step_by(3).map(move |number| group.case(number))
        });
        cases.map(|case| case.run(gpu, None).unwrap()).collect::<Vec<_>>()
    };
    let mut by_reason: BTreeMap<_, Errors> = BTreeMap::new();
    for report in Gpu::all().par_iter().flat_map(measure).collect::<Vec<_>>() {
        report
            .approximation
            .into_iter()
            .for_each(|why| *by_reason.entry(why.name()).or_default() += report.errors);
    }
    let share = |part: f64, errors: &Errors| part / errors.lookups as f64;
    let found: Vec<_> = by_reason
        .iter()
        .map(|(why, errors)| (*why, share(errors.sum, errors), share(errors.gross as f64, errors)))
        .collect();
    assert_eq!(found.len(), PINNED.len(), "{found:.4?}");
    for (found, pinned) in found.into_iter().zip(PINNED) {
        assert!(
            found.0 == pinned.0 && found.1 <= pinned.1 && found.2 <= pinned.2,
            "{found:?} against {pinned:?}"
        );
    }
}
