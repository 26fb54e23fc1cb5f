// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! `encode`, `lower` and `sample` for a person: one case from flags, answered in text.

use std::io::Write;
use std::path::Path;

use anyhow::Result;
use texaddr::gpu::BorderStorage;
use texaddr::lower::Approximation;
use texaddr::state::SamplerState;

use super::batch::{self, Job};
use super::from_flags::PATTERN_SIDE;
use super::{answer, explain};
use crate::args::Input;
use crate::files::case::{Case, Emit};
use crate::files::json::hex_words;
use crate::files::output;
use crate::{misuse, tell};

/// `complete` adds what the command's own flags say. `file` is where `lower` writes its code.
pub fn run(
    job: Job,
    input: &Input,
    complete: impl Fn(&mut Case<'_>) -> Result<()>,
    file: Option<(&Path, bool)>,
    out: &mut dyn Write,
) -> Result<bool> {
    let gpus = input.gpu.load()?;
    if let Some(path) = &input.batch {
        return batch::run(job, path, &gpus, out);
    }
    let gpu =
        if job == Job::Sample { gpus.find(None).map_err(misuse)? } else { Some(gpus.chosen()?) };
    let view = input.texture.view(
        gpu.filter(|_| job != Job::Sample).map_or(PATTERN_SIDE, |gpu| gpu.default_view().size[0]),
    )?;
    let mut case = Case::new(gpu, input.state.over(SamplerState::default(), view.format)?, view);
    complete(&mut case).map_err(misuse)?;
    match job {
        _ if input.json => writeln!(out, "{}", job.answer(&case)?)?,
        Job::Encode => encode(&case, out)?,
        Job::Lower => lower(&case, file, out)?,
        Job::Sample => sample(&case, out)?,
    }
    Ok(true)
}

pub fn warn_if_approximate(approximation: Option<Approximation>) {
    if let Some(why) = approximation {
        tell(format!("warning: approximate: {}", why.reason()));
    }
}

fn encode(case: &Case<'_>, out: &mut dyn Write) -> Result<()> {
    let (gpu, plan, _) = answer::plan(case)?;
    writeln!(out, "{}", hex_words(&plan.words).join(" "))?;
    if let Some(entry) = answer::border_entry(gpu, &plan) {
        let place = match gpu.border_storage() {
            BorderStorage::PerSampler { .. } => "the sampler's own entry",
            _ => "slot 0",
        };
        tell(format!(
            "note: the words name {place} of the border table, which must hold {}",
            hex_words(&entry).join(" ")
        ));
    }
    if plan.key != texaddr::lower::Key::NONE {
        tell("note: these words need shader code too; see `texaddr lower`");
    }
    warn_if_approximate(plan.approximation);
    Ok(())
}

fn lower(case: &Case<'_>, file: Option<(&Path, bool)>, out: &mut dyn Write) -> Result<()> {
    let (plan, program, overrun) = answer::lowered(case)?;
    let prefix = case.prefix.as_deref().unwrap_or("texaddr");
    let mut text = answer::source(&program, case.emit, prefix)?;
    if !matches!(case.emit, Emit::Spirv | Emit::Ir) {
        text.insert_str(
            0,
            &explain::setup_lines(&plan, &program, prefix)
                .iter()
                .map(|line| format!("// {line}\n"))
                .collect::<String>(),
        );
    }
    warn_if_approximate(plan.approximation);
    if let Some((overrun, gpu)) = overrun.zip(case.gpu.as_deref()) {
        tell(format!("warning: it does not fit {}: {overrun}", gpu.name()));
    }
    match file {
        Some((path, force)) if case.emit == Emit::Spirv => output::write_file(
            path,
            force,
            &program.spirv()?.iter().flat_map(|word| word.to_le_bytes()).collect::<Vec<_>>(),
        ),
        Some((path, force)) => output::write_file(path, force, text.as_bytes()),
        None => Ok(out.write_all(text.as_bytes())?),
    }
}

fn sample(case: &Case<'_>, out: &mut dyn Write) -> Result<()> {
    let sampled = answer::sample_colors(case)?;
    let format = case.view.format;
    warn_if_approximate(sampled.approximation);
    if let Some(gpu) = &case.gpu {
        let datapath = case.datapath.unwrap_or(gpu.datapath());
        tell(format!("note: {}", answer::evidence_sentence(sampled.evidence, datapath)));
    }
    for (index, (lookup, color)) in case.lookups.iter().zip(sampled.colors).enumerate() {
        let shown = if format.is_integer() {
            color.values(format.numeric()).map(|value| value.to_string())
        } else {
            color.floats().map(|value| value.to_string())
        };
        writeln!(out, "{:?} -> {}", &lookup.coord[..case.view.target.coords()], shown.join(" "))?;
        for (tap, trace) in sampled.traces.get(index).into_iter().flatten().enumerate() {
            writeln!(out, "tap {tap}: {trace}")?;
        }
    }
    Ok(())
}
