// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! `texaddr gpus`: tables of GPU against mode, worked out from the plans.

use std::io::Write;

use anyhow::{anyhow, Result};
use texaddr::gpu::{Chip, Gpu};
use texaddr::lower::{LookupKind, Plan, Program, Route, Sampler};
use texaddr::model::Evidence;
use texaddr::state::{Filter, MipFilter, SamplerState, Target, WrapMode};

use super::table::markdown;
use crate::args::{GpusArgs, Table};
use crate::files::gpu_text;
use crate::misuse;

const KIND: LookupKind = LookupKind::new(Target::D2);
/// The widest that a list of GPUs gets before it goes on in the next row.
const LIST_WIDTH: usize = 34;

fn plan(gpu: &Gpu, mode: WrapMode, filter: Filter, mip: MipFilter) -> Result<Plan> {
    let mut state = SamplerState::new(mode, filter);
    state.min_mip_filter = mip;
    // A colour that no preset has.
    state.border_color = texaddr::state::Color::from_floats([0.5; 4]);
    Ok(Sampler::new(gpu, &state).bind(&gpu.default_view(), KIND.usage(), None)?)
}

/// A lowered mode is only as well attested as the native one under it, and is itself derived.
fn evidence(gpu: &Gpu, mode: WrapMode, filter: Filter) -> Result<&'static str> {
    let plan = plan(gpu, mode, filter, MipFilter::None)?;
    let evidence = gpu.datapath().evidence(plan.hardware_state.wrap[0], filter);
    Ok(if plan.lowers_wrapping() { Evidence::Specification } else { evidence }.name())
}

fn cell(table: Table, gpu: &Gpu, mode: WrapMode) -> Result<String> {
    let cost = |mip| -> Result<String> {
        let plan = plan(gpu, mode, Filter::Linear, mip)?;
        let program = Program::new(gpu, plan.key, &KIND)?;
        let marks = [(!plan.is_exact()).then_some("*"), program.overrun().map(|_| "!")];
        Ok(format!(
            "{}+{}{}",
            program.taps(),
            program.alu_ops(),
            marks.into_iter().flatten().collect::<String>()
        ))
    };
    Ok(match table {
        Table::Costs => format!("{}, {}", cost(MipFilter::None)?, cost(MipFilter::Linear)?),
        Table::Evidence => {
            match (evidence(gpu, mode, Filter::Nearest)?, evidence(gpu, mode, Filter::Linear)?) {
                (nearest, linear) if nearest == linear => nearest.into(),
                (nearest, linear) => format!("{nearest}, {linear}"),
            }
        }
        _ => plan(gpu, mode, Filter::Linear, MipFilter::None)?.routes[0].name().into(),
    })
}

/// Each column's heading and cell.
type Columns = Vec<(&'static str, String)>;

fn columns(table: Table, gpu: &Gpu) -> Result<Columns> {
    let mut columns = Vec::new();
    if matches!(table, Table::Names) {
        let chips = Chip::all().filter(|chip| chip.gpu().name() == gpu.name());
        return Ok(vec![("names", chips.flat_map(Chip::names).collect::<Vec<_>>().join(", "))]);
    }
    if matches!(table, Table::Evidence) {
        columns.push(("datapath", gpu.datapath().name().into()));
    }
    for mode in WrapMode::ALL {
        columns.push((mode.name(), cell(table, gpu, *mode)?));
    }
    Ok(columns)
}

/// The names in lines, with each series in the order of its numbers.
fn listed(mut names: Vec<&str>) -> Vec<String> {
    let number = |name: &str| {
        name.trim_start_matches(|c: char| !c.is_ascii_digit()).parse::<f32>().unwrap_or(0.0) as u32
    };
    names
        .sort_by_key(|name| (name.split(|c: char| c.is_ascii_digit()).next(), number(name), *name));
    let mut lines: Vec<String> = Vec::new();
    for name in names {
        match lines.last_mut().filter(|line| line.len() + name.len() + 2 <= LIST_WIDTH) {
            Some(line) => *line += &format!(", {name}"),
            None => lines.push(name.into()),
        }
    }
    lines
}

/// The different rows of a table, each with the GPUs that have it.
fn alike<'g>(table: Table, gpus: &[&'g Gpu]) -> Result<Vec<(Columns, Vec<&'g str>)>> {
    let mut groups: Vec<(Columns, Vec<&str>)> = Vec::new();
    for gpu in gpus {
        let own = columns(table, gpu)?;
        match groups.iter_mut().find(|group| group.0 == own) {
            Some(group) => group.1.push(gpu.name()),
            None => groups.push((own, vec![gpu.name()])),
        }
    }
    Ok(groups)
}

/// One entry for the GPUs that behave alike. A mode that every one has natively gets no column.
fn grouped(table: Table, gpus: &[&Gpu]) -> Result<Vec<Vec<String>>> {
    let mut groups = alike(table, gpus)?;
    let is_plain = |cell: &str| cell == Route::Native.name() || cell == "1+0, 1+0";
    groups.sort_by_key(|group| group.0.iter().filter(|column| !is_plain(&column.1)).count());
    let says_something = |column: &usize| {
        gpus.len() == 1 || groups.iter().any(|group| !is_plain(&group.0[*column].1))
    };
    let shown: Vec<_> = (0..groups[0].0.len()).filter(says_something).collect();
    let mut rows: Vec<Vec<String>> = vec![["gpu".to_string()]
        .into_iter()
        .chain(shown.iter().map(|&column| groups[0].0[column].0.to_string()))
        .collect()];
    for (cells, names) in &groups {
        for (line, names) in listed(names.clone()).into_iter().enumerate() {
            let cell =
                |&column: &usize| if line == 0 { cells[column].1.clone() } else { String::new() };
            rows.push([names].into_iter().chain(shown.iter().map(cell)).collect());
        }
    }
    Ok(rows)
}

/// A row for each mode, and a column for each set of GPUs. Most have no recording, and share one.
fn evidence_by_mode(gpus: &[&Gpu]) -> Result<Vec<Vec<String>>> {
    let groups = alike(Table::Evidence, gpus)?;
    let heading = |names: &[&str]| match names {
        [_, _, _, ..] => format!("{} targets", names.len()),
        _ => names.join(", "),
    };
    let mut rows = vec![["gpu".into()]
        .into_iter()
        .chain(groups.iter().map(|group| heading(&group.1)))
        .collect()];
    for (index, (name, _)) in groups[0].0.iter().enumerate() {
        let cells = groups.iter().map(|group| group.0[index].1.clone());
        rows.push([name.to_string()].into_iter().chain(cells).collect());
    }
    Ok(rows)
}

fn matches(gpu: &Gpu, word: &str) -> bool {
    gpu.name().contains(&word.to_lowercase())
        || Chip::meant_by(word).any(|chip| chip.gpu().name() == gpu.name())
}

pub fn run(args: &GpusArgs, out: &mut dyn Write) -> Result<bool> {
    if let Some(name) = &args.describe {
        let (description, left_out) =
            Gpu::named(name).map_err(|error| misuse(anyhow!(error)))?.describe();
        write!(out, "{}", gpu_text::write(&description, &left_out))?;
        return Ok(true);
    }
    let loaded = args.gpu.load()?;
    let every = args.variants || !args.filter.is_empty() || matches!(args.table, Table::Names);
    let mut gpus = if every && loaded.default.is_none() {
        Gpu::built_in().collect()
    } else {
        loaded.chosen_or_all()?
    };
    gpus.retain(|gpu| args.filter.is_empty() || args.filter.iter().any(|word| matches(gpu, word)));
    if gpus.is_empty() {
        return Err(misuse(anyhow!("no GPU matches {:?}", args.filter.join(" "))));
    }
    if !args.json && !matches!(args.table, Table::Names) {
        let rows = match args.table {
            Table::Evidence => evidence_by_mode(&gpus)?,
            table => grouped(table, &gpus)?,
        };
        write!(out, "{}", markdown(&rows))?;
        return Ok(true);
    }
    for gpu in gpus {
        let columns = columns(args.table, gpu)?;
        if args.json {
            let members = [("gpu", gpu.name().to_string())].into_iter().chain(columns);
            writeln!(out, "{}", members.collect::<serde_json::Value>())?;
        } else {
            writeln!(out, "{}: {}", gpu.name(), columns[0].1)?;
        }
    }
    Ok(true)
}
