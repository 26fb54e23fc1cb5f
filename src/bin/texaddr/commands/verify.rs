//! `texaddr verify`: the sweep, on every core.

use std::io::Write;

use anyhow::Result;
use rayon::prelude::*;
use serde_json::json;
use texaddr::gpu::{Gpu, ShaderOps};
use texaddr::validate::Group;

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
    /// What went wrong first, and a case that replays it.
    first_failure: Option<String>,
}

fn run_group(gpu: &Gpu, group: &Group, args: &VerifyArgs) -> Tally {
    let mut tally = Tally::default();
    // The sweep has no anisotropy, so with these operations nothing excuses an approximate plan.
    let must_be_exact = gpu.shader_ops().contains(ShaderOps::EXPLICIT_LOD | ShaderOps::DERIVATIVES)
        && gpu.features().contains(texaddr::gpu::Features::NPOT_MIPMAPS);
    for number in 0..args.rounds * Group::CASES_PER_ROUND {
        let case = group.case(number);
        tally.cases += 1;
        let failure = match case
            .run(gpu, args.datapath)
            .map(|report| (report.approximation, report.mismatch))
        {
            Err(error) => Some((error.to_string(), case.lookups[0])),
            Ok((_, Some(wrong))) => Some((
                format!("got {:?}, expected {:?}", wrong.verdict.got, wrong.verdict.expected),
                wrong.lookup,
            )),
            Ok((Some(why), None)) => {
                tally.approximate += 1;
                must_be_exact.then(|| {
                    (format!("the plan is approximate: {}", why.reason()), case.lookups[0])
                })
            }
            Ok((None, None)) => {
                tally.lookups += case.lookups.len() as u64;
                None
            }
        };
        if let Some((problem, lookup)) = failure {
            tally.wrong += 1;
            let replay = || case::write(gpu, &case.state, &case.image, &[lookup], args.datapath);
            tally.first_failure.get_or_insert_with(|| {
                format!("{}/{} case {number}: {problem}\n{}", gpu.name(), group.name(), replay())
            });
        }
    }
    tally
}

pub fn run(args: &VerifyArgs, out: &mut dyn Write) -> Result<bool> {
    let gpus = args.gpu.load()?;
    let (gpus, (shard, shards)) = (gpus.chosen_or_all()?, args.shard);
    let every =
        gpus.iter().flat_map(|gpu| Group::all(gpu).into_iter().map(move |group| (*gpu, group)));
    let work: Vec<_> = every
        .enumerate()
        .filter(|(index, _)| (index + 1) % shards == shard % shards)
        .map(|entry| entry.1)
        .collect();
    let bar = super::progress(work.len() as u64);
    let tallies: Vec<_> =
        work.par_iter().map(|(gpu, group)| (run_group(gpu, group, args), bar.inc(1)).0).collect();
    bar.finish_and_clear();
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
    Ok(wrong == 0)
}
