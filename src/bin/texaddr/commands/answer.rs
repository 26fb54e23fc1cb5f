// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The answers to `encode`, `lower` and `sample`.

use anyhow::{ensure, Context, Result};
use serde_json::{json, Value};
use texaddr::gpu::{BorderEntry, Datapath, Gpu, Words};
use texaddr::lower::{
    Approximation, Cost, Dialect, Key, LookupKind, Overrun, Plan, Program, Sampler, SamplerCode,
    Shader, Uniform,
};
use texaddr::model::{Evidence, Trace};
use texaddr::state::{Color, Numeric, SamplerState};
use texaddr::validate::Simulation;

use crate::files::case::{Case, Emit};
use crate::files::json::{hex_words, typed_numbers};
use crate::files::{flag_names, state, texture};

pub fn plan<'a>(case: &'a Case<'_>) -> Result<(&'a Gpu, Plan, LookupKind)> {
    let gpu = case.gpu.as_deref().context("the reference is no GPU; only `sample` takes it")?;
    let kind = case.shape.kind(&case.state, &case.view);
    kind.check()?;
    ensure!(gpu.has_target(kind.target), "{} has no {} textures", gpu.name(), kind.target);
    let plan = Sampler::new(gpu, &case.state).bind(&case.view, kind.usage(), None)?;
    Ok((gpu, plan, kind))
}

/// The words that Mesa's driver makes of a sampler that has no texture yet. It cannot tell the
/// colour's type from a format, and keeps an anisotropy or a comparison that a plan would drop.
fn words_without_texture(gpu: &Gpu, given: &SamplerState, plan: &Plan) -> Words {
    let mut state = plan.hardware_state;
    state.border_color_is_integer = given.border_color_is_integer;
    if !plan.lowers_wrapping() {
        state.max_anisotropy = given.max_anisotropy;
        state.compare = given.compare;
    }
    gpu.encode(&state, &plan.hardware_view).unwrap_or(plan.words)
}

/// What slot 0 of the border table must hold, if the plan's words name it.
pub fn border_entry(gpu: &Gpu, plan: &Plan) -> Option<BorderEntry> {
    let entry = || gpu.border_entry(plan.hardware_state.border_color, &plan.hardware_view);
    plan.words.needs_border_slot().then(entry).flatten()
}

fn with_exactness(mut answer: Value, approximation: Option<Approximation>) -> Value {
    answer["exact"] = approximation.is_none().into();
    if let Some(why) = approximation {
        answer["approximation"] = why.name().into();
        answer["reason"] = why.reason().into();
    }
    answer
}

fn with_plan(mut answer: Value, plan: &Plan) -> Value {
    answer["lowered"] = plan.lowers_wrapping().into();
    answer["routes"] = json!(plan.routes.map(|route| route.name()));
    answer["missing"] = flag_names(plan.missing).into();
    answer["key"] = format!("{:#018x}", plan.key.0).into();
    answer
}

pub fn encode(case: &Case<'_>) -> Result<Value> {
    let (gpu, plan, kind) = plan(case)?;
    let words = if case.assumes_view && kind.gather.is_none() {
        words_without_texture(gpu, &case.state, &plan)
    } else {
        plan.words
    };
    let mut answer =
        json!({ "words": hex_words(&words), "wrap_mask": hex_words(&gpu.wrap_mask()) });
    if words != plan.words {
        answer["planned_words"] = hex_words(&plan.words).into();
    }
    if let Some(entry) = border_entry(gpu, &plan) {
        answer["border_entry"] = hex_words(&entry).into();
    }
    // `exact` covers only the wrapping of the words. What else they lack is under `missing`.
    let is_about_filters = plan.approximation == Some(Approximation::ForcedTrilinear);
    let wraps_inexactly = plan.lowers_wrapping() || plan.missing.is_empty() && !is_about_filters;
    Ok(with_exactness(with_plan(answer, &plan), plan.approximation.filter(|_| wraps_inexactly)))
}

/// The program as text. SPIR-V is its words in hex.
pub fn source(program: &Program, emit: Emit, prefix: &str) -> Result<String> {
    let dialect = match emit {
        Emit::Es100 => Dialect::Es100,
        Emit::Es300 => Dialect::Es300,
        Emit::V330 => Dialect::V330,
        Emit::V450 => Dialect::V450,
        Emit::Vulkan450 => Dialect::Vulkan450,
        Emit::Spirv => {
            return Ok(hex_words(&program.spirv()?)
                .chunks(6)
                .map(|line| line.join(" ") + "\n")
                .collect())
        }
        Emit::Ir => return Ok(program.to_string()),
    };
    Ok(program.glsl(dialect, prefix)?)
}

pub fn program(gpu: &Gpu, plan: &Plan, kind: &LookupKind) -> Result<Program> {
    if plan.key == Key::NONE && plan.approximation == Some(Approximation::LeftToDriver) {
        return Ok(Program::unchanged(gpu, kind)?);
    }
    Ok(Program::new(gpu, plan.key, kind)?)
}

/// The plan with the key that the shader has room for, its program, and the limit that is passed.
pub fn lowered(case: &Case<'_>) -> Result<(Plan, Program, Option<Overrun>)> {
    let (gpu, mut plan, kind) = plan(case)?;
    let Some(count) = case.shader_lookups.map(|count| usize::from(count.get())) else {
        let program = program(gpu, &plan, &kind)?;
        let overrun = program.overrun();
        return Ok((plan, program, overrun));
    };
    // Each lookup has an instruction to make its coordinate, and one to use its result.
    let own = Cost::new(2 * count, count, 1);
    let mut samplers = [SamplerCode::new(plan.key)];
    let overrun = Shader::new(own, &vec![(0, kind); count]).fit(gpu, &mut samplers)?;
    plan.key = samplers[0].key;
    plan.approximation = samplers[0].fallback.or(plan.approximation);
    Ok((plan, program(gpu, &plan, &kind)?, overrun))
}

pub fn lower(case: &Case<'_>) -> Result<Value> {
    let (plan, program, overrun) = lowered(case)?;
    let prefix = case.prefix.as_deref().unwrap_or("texaddr");
    let uniform = |uniform: Uniform| {
        let numeric =
            if uniform == Uniform::Border { case.view.format.numeric() } else { Numeric::Float };
        (format!("{prefix}_{uniform}"), color(plan.uniforms.get(uniform), numeric))
    };
    let mut answer = json!({
        "source": source(&program, case.emit, prefix)?,
        "sampler": state::write(&plan.hardware_state, case.view.format),
        "texture": texture::write_view(&plan.hardware_view),
        "uniforms": program.uniforms().map(uniform).collect::<serde_json::Map<_, _>>(),
        "taps": program.taps(),
        "alu_ops": program.alu_ops(),
        "instructions": program.cost().alu_ops + program.taps(),
        "fits": overrun.is_none(),
    });
    overrun.into_iter().for_each(|overrun| answer["overrun"] = overrun.to_string().into());
    Ok(with_exactness(with_plan(answer, &plan), plan.approximation))
}

pub fn color(color: Color, numeric: Numeric) -> Value {
    typed_numbers(&color.values(numeric), matches!(numeric, Numeric::Uint | Numeric::Sint))
}

pub struct Sampled {
    pub colors: Vec<Color>,
    pub approximation: Option<Approximation>,
    /// The weakest among the lookups.
    pub evidence: Evidence,
    /// For each lookup its taps, if the case asks for them.
    pub traces: Vec<Vec<Trace>>,
}

pub fn sample_colors(case: &Case<'_>) -> Result<Sampled> {
    let texture = case.image.as_ref().context("sampling needs texels")?.texture();
    let Some(gpu) = case.gpu.as_deref() else {
        ensure!(!case.trace, "the reference has no steps to trace");
        let colors = case
            .lookups
            .iter()
            .map(|lookup| texaddr::reference::sample(&case.state, &texture, lookup));
        return Ok(Sampled {
            colors: colors.collect::<Result<_, _>>()?,
            approximation: None,
            evidence: Evidence::Specification,
            traces: Vec::new(),
        });
    };
    let simulation = Simulation::new(gpu, &case.state, &texture, case.datapath)?;
    let outcomes = simulation.sample(&case.lookups)?;
    let trace = |lookup| {
        simulation.adapt(lookup).and_then(|lookup| {
            simulation.pipeline(&LookupKind::of(&lookup, &case.view))?.trace(&lookup)
        })
    };
    Ok(Sampled {
        colors: outcomes.iter().map(|outcome| outcome.color).collect(),
        approximation: outcomes.iter().find_map(|outcome| outcome.approximation),
        evidence: outcomes
            .iter()
            .map(|outcome| outcome.evidence)
            .max()
            .unwrap_or(Evidence::Specification),
        traces: case.lookups.iter().filter(|_| case.trace).map(trace).collect::<Result<_, _>>()?,
    })
}

/// What a result's bits rest on, in words.
pub fn evidence_sentence(evidence: Evidence, datapath: Datapath) -> String {
    match evidence {
        Evidence::Silicon => {
            format!("matched to silicon: such lookups are recorded for {datapath}")
        }
        Evidence::Software => {
            format!("matched to software: such lookups equal those of {datapath}")
        }
        _ => format!("derived: no recording for {datapath} has such a lookup"),
    }
}

fn trace_json(trace: &Trace) -> Value {
    let levels = trace.levels().iter().map(|level| {
        let axes = level.axes().iter().map(|axis| {
            json!({
                "fixed": axis.fixed,
                "fraction_bits": axis.fraction_bits,
                "fraction": axis.fraction,
                "taps": axis.taps,
            })
        });
        let taps = level.taps().iter().map(|tap| {
            json!({
                "position": tap.position,
                "kind": tap.kind.name(),
                "weight": tap.weight,
                "value": tap.value,
            })
        });
        json!({
            "level": level.level,
            "share": level.share,
            "axes": axes.collect::<Value>(),
            "taps": taps.collect::<Value>(),
        })
    });
    json!({
        "lod": trace.lod,
        "minifies": trace.minifies,
        "levels": levels.collect::<Value>(),
        "weight_bits": trace.weight_bits,
        "sums": typed_numbers(&trace.sums, false),
        "result": hex_words(&trace.result.0),
    })
}

/// The answer as text, since a tree of a million results would take ten times the memory.
pub fn sample(case: &Case<'_>) -> Result<String> {
    let sampled = sample_colors(case)?;
    let mut rest = with_exactness(json!({}), sampled.approximation);
    rest["evidence"] = sampled.evidence.name().into();
    if case.trace {
        rest["traces"] = sampled
            .traces
            .iter()
            .map(|taps| taps.iter().map(trace_json).collect::<Value>())
            .collect();
    }
    let mut answer = String::from("{\"results\":[");
    for (index, result) in sampled.colors.iter().enumerate() {
        answer.extend([
            if index > 0 { "," } else { "" },
            &color(*result, case.view.format.numeric()).to_string(),
        ]);
    }
    Ok(answer + "]," + &rest.to_string()[1..])
}
