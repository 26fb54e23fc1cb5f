// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! `texaddr verify`: the sweep, on every core.

use std::collections::BTreeMap;
use std::io::Write;

use anyhow::Result;
use rayon::prelude::*;
use serde_json::json;
use texaddr::gpu::{Features, Gpu, ShaderOps};
use texaddr::lower::Approximation;
use texaddr::state::{Lookup, Options};
use texaddr::validate::{Case, Errors, Group, Mismatch, Report};

use super::table::{markdown, row};
use crate::args::VerifyArgs;
use crate::files::case;

/// How many failures are printed in full.
const SHOWN: usize = 10;

#[derive(Default)]
struct Tally {
    cases: u64,
    lookups: u64,
    approximate: u64,
    wrong: u64,
    /// The cases and the errors of each reason for an approximate plan.
    reasons: BTreeMap<Approximation, (u64, Errors)>,
    /// What went wrong first, and a case that replays it.
    first_failure: Option<String>,
}

/// Whether the GPU lacks what would have made a plan exact, or an option gave it up.
fn is_excused(gpu: &Gpu, options: Options, why: Approximation) -> bool {
    match why {
        Approximation::Anisotropy | Approximation::NoAnisotropy => true,
        Approximation::DroppedAnisotropy | Approximation::ForcedTrilinear => true,
        Approximation::Fast => options.contains(Options::FAST),
        Approximation::LeftToDriver => options.contains(Options::WRAPPING_ONLY),
        Approximation::CoarseShader => !gpu.features().contains(Features::PRECISE_SHADERS),
        _ => {
            !gpu.shader_ops().contains(ShaderOps::EXPLICIT_LOD | ShaderOps::DERIVATIVES)
                || !gpu.features().contains(Features::NPOT_MIPMAPS)
        }
    }
}

impl Tally {
    /// Counts a case, and says what is wrong with it and with which lookup.
    fn count(&mut self, gpu: &Gpu, case: &Case, report: Report) -> Option<(String, Lookup)> {
        if let Some(Mismatch { lookup, verdict, .. }) = report.mismatch {
            return Some((
                format!("got {:?}, expected {:?}", verdict.got, verdict.expected),
                lookup,
            ));
        }
        self.lookups += case.lookups.len() as u64 - report.errors.lookups;
        let why = report.approximation?;
        let (cases, errors) = self.reasons.entry(why).or_default();
        *cases += 1;
        self.approximate += 1;
        *errors += report.errors;
        (!is_excused(gpu, case.state.options, why))
            .then(|| (format!("the plan is approximate: {}", why.reason()), case.lookups[0]))
    }
}

/// One tally for each GPU. They share the cases, which are dear to make.
fn run_group(gpus: &[&Gpu], group: &Group, args: &VerifyArgs) -> Vec<Tally> {
    let mut tallies: Vec<_> = gpus.iter().map(|_| Tally::default()).collect();
    for number in 0..args.rounds * Group::CASES_PER_ROUND {
        let mut case = group.case(number);
        case.state.options.set(Options::WRAPPING_ONLY, args.wrapping_only);
        case.state.options.set(Options::FAST, args.fast);
        let mut run = case.runner(args.datapath);
        for (gpu, tally) in gpus.iter().zip(&mut tallies) {
            tally.cases += 1;
            let failure = match run(gpu) {
                Ok(report) => tally.count(gpu, &case, report),
                Err(error) => Some((error.to_string(), case.lookups[0])),
            };
            let Some((problem, lookup)) = failure else { continue };
            tally.wrong += 1;
            let replay = || case::write(gpu, &case.state, &case.image, &[lookup], args.datapath);
            tally.first_failure.get_or_insert_with(|| {
                format!("{}/{} case {number}: {problem}\n{}", gpu.name(), group.name(), replay())
            });
        }
    }
    tallies
}

/// A tally for each piece of work, in order.
fn run_all(work: &[(&Gpu, Group)], args: &VerifyArgs) -> Vec<Tally> {
    let mut places: BTreeMap<String, Vec<usize>> = BTreeMap::new();
    for (place, (_, group)) in work.iter().enumerate() {
        places.entry(group.name()).or_default().push(place);
    }
    let bar = super::progress(work.len() as u64);
    let run = |places: Vec<usize>| {
        let gpus: Vec<_> = places.iter().map(|&place| work[place].0).collect();
        let tallies = run_group(&gpus, &work[places[0]].1, args);
        bar.inc(places.len() as u64);
        places.into_iter().zip(tallies)
    };
    let tallies: BTreeMap<_, _> = places.into_values().par_bridge().flat_map_iter(run).collect();
    bar.finish_and_clear();
    tallies.into_values().collect()
}

pub fn run(args: &VerifyArgs, out: &mut dyn Write) -> Result<bool> {
    let gpus = args.gpu.load()?;
    let gpus = gpus.chosen_or_all()?;
    let (shard, shards) = args.shard;
    let every =
        gpus.iter().flat_map(|gpu| Group::all(gpu).into_iter().map(move |group| (*gpu, group)));
    let work: Vec<_> = every
        .enumerate()
        .filter(|(index, _)| (index + 1) % shards == shard % shards)
        .map(|entry| entry.1)
        .collect();
    let tallies = run_all(&work, args);
    for failure in tallies.iter().filter_map(|tally| tally.first_failure.as_ref()).take(SHOWN) {
        writeln!(out, "{failure}")?;
    }
    let wrong: u64 = tallies.iter().map(|tally| tally.wrong).sum();
    if args.piglit {
        let result = |wrong: u64, checked: bool| {
            if wrong > 0 {
                "fail"
            } else if checked {
                "pass"
            } else {
                "skip"
            }
        };
        for ((gpu, group), tally) in work.iter().zip(&tallies) {
            let name = format!("{} {}", gpu.name(), group.name().replace('/', " "));
            writeln!(
                out,
                "PIGLIT: {{\"subtest\": {{{} : \"{}\"}}}}",
                json!(name),
                result(tally.wrong, tally.lookups > 0)
            )?;
        }
        writeln!(out, "PIGLIT: {{\"result\": \"{}\" }}", result(wrong, !work.is_empty()))?;
        return Ok(wrong == 0);
    }
    let line = |name: &str, every_gpu: bool| {
        let own = || {
            work.iter()
                .zip(&tallies)
                .filter(|((gpu, _), _)| every_gpu || gpu.name() == name)
                .map(|entry| entry.1)
        };
        let sum = |count: fn(&Tally) -> u64| own().map(count).sum::<u64>();
        row![
            name,
            sum(|tally| tally.cases),
            sum(|tally| tally.lookups),
            sum(|tally| tally.approximate),
            sum(|tally| tally.wrong)
        ]
    };
    let heading = row!["gpu", "cases", "lookups found right", "approximate cases", "wrong cases"];
    let rows = [heading]
        .into_iter()
        .chain(gpus.iter().map(|gpu| line(gpu.name(), false)))
        .chain([line("total", true)]);
    write!(out, "{}", markdown(&rows.collect::<Vec<_>>()))?;
    write!(out, "{}", error_table(&tallies))?;
    Ok(wrong == 0)
}

/// How far off approximate plans were, as shares of the range of each texture's values.
fn error_table(tallies: &[Tally]) -> String {
    let mut reasons: BTreeMap<Approximation, (u64, Errors)> = BTreeMap::new();
    for (why, (cases, errors)) in tallies.iter().flat_map(|tally| &tally.reasons) {
        let total = reasons.entry(*why).or_default();
        total.0 += cases;
        total.1 += *errors;
    }
    let mut rows = vec![row![
        "approximation",
        "cases",
        "lookups in doubt",
        "inexact",
        "off by over 1/4",
        "mean error",
        "largest"
    ]];
    for (why, (cases, errors)) in reasons {
        let lookups = errors.lookups.max(1) as f64;
        let percent = |count: u64| format!("{:.1}%", 100.0 * count as f64 / lookups);
        rows.push(row![
            why,
            cases,
            errors.lookups,
            percent(errors.inexact),
            percent(errors.gross),
            format!("{:.3}", errors.sum / lookups),
            format!("{:.2}", errors.largest)
        ]);
    }
    if rows.len() > 1 {
        format!("\n{}", markdown(&rows))
    } else {
        String::new()
    }
}
