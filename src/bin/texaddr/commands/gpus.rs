//! `texaddr gpus`: tables of GPU against mode, worked out from the plans.

use std::io::Write;

use anyhow::Result;
use texaddr::gpu::Gpu;
use texaddr::lower::{LookupKind, Plan, Program, Sampler};
use texaddr::state::{Filter, MipFilter, SamplerState, Target, WrapMode};

use super::table::markdown;
use crate::args::{GpusArgs, Table};

const KIND: LookupKind = LookupKind::new(Target::D2);

fn plan(gpu: &Gpu, mode: WrapMode, filter: Filter, mip: MipFilter) -> Result<Plan> {
    let mut state = SamplerState::new(mode, filter);
    state.min_mip_filter = mip;
    Ok(Sampler::new(gpu, &state).bind(&gpu.default_view(), KIND.usage(), None)?)
}

fn cell(table: Table, gpu: &Gpu, mode: WrapMode) -> Result<String> {
    let cost = |mip| -> Result<String> {
        let plan = plan(gpu, mode, Filter::Linear, mip)?;
        let program = Program::new(gpu, plan.key, &KIND)?;
        Ok(format!(
            "{}+{}{}",
            program.taps(),
            program.alu_ops(),
            if plan.is_exact() { "" } else { "*" }
        ))
    };
    // A lowered mode is only as well attested as the native one under it, and is itself derived.
    let evidence = |filter| -> Result<&str> {
        let plan = plan(gpu, mode, filter, MipFilter::None)?;
        let evidence = gpu.datapath().evidence(plan.hardware_state.wrap[0], filter);
        Ok(if plan.lowers_wrapping() { texaddr::model::Evidence::Specification } else { evidence }
            .name())
    };
    Ok(match table {
        Table::Routes => plan(gpu, mode, Filter::Linear, MipFilter::None)?.routes[0].name().into(),
        Table::Costs => format!("{}, {}", cost(MipFilter::None)?, cost(MipFilter::Linear)?),
        Table::Evidence => match (evidence(Filter::Nearest)?, evidence(Filter::Linear)?) {
            (nearest, linear) if nearest == linear => nearest.into(),
            (nearest, linear) => format!("{nearest}, {linear}"),
        },
    })
}

pub fn run(args: &GpusArgs, out: &mut dyn Write) -> Result<bool> {
    let gpus = args.gpu.load()?;
    let with_datapath = matches!(args.table, Table::Evidence);
    let heading = ["gpu"]
        .into_iter()
        .chain(with_datapath.then_some("datapath"))
        .chain(WrapMode::ALL.iter().map(|mode| mode.name()));
    let mut rows: Vec<Vec<String>> = vec![heading.map(Into::into).collect()];
    for gpu in gpus.chosen_or_all()? {
        let labels = [gpu.name()]
            .into_iter()
            .chain(with_datapath.then_some(gpu.datapath().name()))
            .map(|label| Ok(label.into()));
        rows.push(
            labels
                .chain(WrapMode::ALL.iter().map(|mode| cell(args.table, gpu, *mode)))
                .collect::<Result<_>>()?,
        );
    }
    if !args.json {
        write!(out, "{}", markdown(&rows))?;
        return Ok(true);
    }
    for row in &rows[1..] {
        writeln!(
            out,
            "{}",
            rows[0].iter().cloned().zip(row.iter().cloned()).collect::<serde_json::Value>()
        )?;
    }
    Ok(true)
}
