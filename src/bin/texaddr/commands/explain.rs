// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! `texaddr explain`: everything about one state, for a person.

use std::io::Write;

use anyhow::Result;
use texaddr::gpu::Gpu;
use texaddr::lower::{Key, LodSource, LookupKind, Plan, Program, Route, Uniform};
use texaddr::state::{Color, Lod, Lookup, Numeric, Reduction, SamplerState, View};
use texaddr::validate::{Checker, Simulation};

use super::from_flags::{pattern, PATTERN_SIDE};
use super::table::{markdown, row};
use super::{answer, decode};
use crate::args::ExplainArgs;
use crate::files::case::Case;
use crate::files::json::hex_words;

/// The places along S that are shown, as multiples of the image and of a texel.
const SHOWN: [(f32, f32); 9] = [
    (-1.0, -0.75),
    (-1.0, 0.0),
    (0.0, -1.25),
    (0.0, -0.25),
    (0.0, 0.0),
    (0.5, 0.25),
    (1.0, -0.25),
    (1.0, 0.25),
    (2.0, 0.25),
];

/// What a driver must set up around the code.
pub fn setup_lines(plan: &Plan, program: &Program, prefix: &str) -> Vec<String> {
    let state = &plan.hardware_state;
    let view = &plan.hardware_view;
    let modes: Vec<_> = state.wrap[..view.target.axes()].iter().map(|mode| mode.name()).collect();
    let extras = [
        state.compare.map(|func| format!("; compare {func}")),
        (state.max_anisotropy > 1).then(|| format!("; anisotropy {}", state.max_anisotropy)),
        (state.reduction_mode != Reduction::WeightedAverage)
            .then(|| format!("; reduction {}", state.reduction_mode)),
    ];
    let sampler = format!(
        "sampler: {}; min {}, mag {}, mip {}; bias {}, LOD {} to {}{}",
        modes.join(", "),
        state.min_img_filter,
        state.mag_img_filter,
        state.min_mip_filter,
        state.lod_bias,
        state.min_lod,
        state.max_lod,
        extras.into_iter().flatten().collect::<String>()
    );
    let uniform = |uniform: Uniform| match plan.uniforms.get(uniform) {
        bits if uniform == Uniform::Border && view.format.is_integer() => {
            format!("{prefix}_{uniform} = {:?}", bits.values(view.format.numeric()))
        }
        bits => format!("{prefix}_{uniform} = {:?}", bits.floats()),
    };
    let cost = format!(
        "taps: {}, ALU operations: {}, key: {:#x}",
        program.taps(),
        program.alu_ops(),
        plan.key.0
    );
    [sampler].into_iter().chain(program.uniforms().map(uniform)).chain([cost]).collect()
}

pub fn run(args: &ExplainArgs, out: &mut dyn Write) -> Result<bool> {
    let gpus = args.gpu.load()?;
    let view = args.texture.view(PATTERN_SIDE)?;
    let mut base = SamplerState::default();
    // A colour that no texel of the pattern has, so that the border shows in the check.
    base.border_color = Color::from_values(
        if view.format.is_integer() { [7.0; 4] } else { [1.0, 0.25, 0.75, 1.0] },
        view.format.numeric(),
    );
    let mut case = Case::new(Some(gpus.chosen()?), args.state.over(base, view.format)?, view);
    case.shape = args.lookup.shape();
    case.datapath = args.datapath;
    let (gpu, plan, kind) = answer::plan(&case)?;
    let program = answer::program(gpu, &plan, &kind)?;
    let source = answer::source(&program, args.emit.unwrap_or_default(), "texaddr")?;

    if let Some(name) =
        args.gpu.gpu.as_deref().filter(|name| !name.eq_ignore_ascii_case(gpu.name()))
    {
        Gpu::explain_name(name).ok().map(|sentence| writeln!(out, "{sentence}\n")).transpose()?;
    }
    write_route(gpu, &case, &plan, out)?;
    if let Some(overrun) = program.overrun() {
        writeln!(out, "The plan does not fit this GPU: {overrun}.")?;
    }
    writeln!(out, "\n## Words\n\n{}\n", hex_words(&plan.words).join(" "))?;
    write!(out, "{}", decode::field_table(&gpu.decode(&plan.words, &plan.hardware_view)?))?;
    if let Some(entry) = answer::border_entry(gpu, &plan) {
        writeln!(out, "\nBorder table entry: {}", hex_words(&entry).join(" "))?;
    }
    let outside = crate::files::flag_names(gpu.outside_words());
    if !outside.is_empty() {
        writeln!(out, "\nThe driver sets outside these words: {}", outside.join(", "))?;
    }
    writeln!(out, "\n## Shader code\n")?;
    if plan.key == Key::NONE {
        writeln!(out, "None: the hardware does it all.")?;
    } else {
        write!(out, "{}\n\n{source}", setup_lines(&plan, &program, "texaddr").join("\n"))?;
    }
    write_check(gpu, &case, &kind, out)
}

fn write_route(gpu: &Gpu, case: &Case<'_>, plan: &Plan, out: &mut dyn Write) -> Result<()> {
    let state = &case.state;
    let view = &case.view;
    let size: Vec<_> = view.size[..view.target.axes()].iter().map(u32::to_string).collect();
    writeln!(
        out,
        "# {}: {} {} texture of {}",
        gpu.name(),
        view.target,
        view.format,
        size.join("x")
    )?;
    writeln!(
        out,
        "\nFilters: min {}, mag {}, mip {}\n\n## Route\n",
        state.min_img_filter, state.mag_img_filter, state.min_mip_filter
    )?;
    for (axis, name) in "STR".chars().enumerate().take(view.target.axes()) {
        let mode = state.wrap[axis];
        let route = plan.routes[axis];
        writeln!(
            out,
            "{name}: {mode} ({:#06X}) is {route}, with the hardware set to {}",
            mode.gl_enum(),
            plan.hardware_state.wrap[axis]
        )?;
        let why = match gpu.wrap_code(mode) {
            _ if route == Route::Native => "",
            None => "this GPU has no code for the mode, so ",
            Some(_) => "this GPU's own mode does not serve this state, texture and lookup, so ",
        };
        writeln!(out, "   {why}{}", route.explanation())?;
    }
    if !plan.missing.is_empty() {
        writeln!(out, "The GPU also lacks: {}", crate::files::flag_names(plan.missing).join(", "))?;
    }
    Ok(writeln!(
        out,
        "The plan is {}.",
        plan.approximation.map_or("exact".into(), |why| format!("approximate: {}", why.reason()))
    )?)
}

/// A lookup of this kind, at a place along S and T given in images and texels.
fn lookup(case: &Case<'_>, kind: &LookupKind, places: [(f32, f32); 2], lod: f32) -> Lookup {
    let view: &View = &case.view;
    let in_texels = view.target == texaddr::state::Target::Rect
        || case.state.unnormalized_coords && !view.target.is_cube();
    let texel = |axis: usize| if in_texels { 1.0 } else { 1.0 / view.size[axis] as f32 };
    let [s, t] =
        [0, 1].map(|axis| (places[axis].0 * view.size[axis] as f32 + places[axis].1) * texel(axis));
    let mut lookup = Lookup::at(&if view.target.is_cube() {
        [2.0 * s - 1.0, 2.0 * t - 1.0, 1.0]
    } else {
        [s, t, 0.4]
    });
    let ddx = [lod.exp2() * texel(0), 0.0, 0.0];
    let ddy = [0.0; 3];
    lookup.lod = match kind.lod {
        LodSource::Explicit => Lod::Explicit(lod),
        LodSource::Gradients => Lod::Gradients { ddx, ddy },
        _ if !kind.fragment => Lod::Explicit(0.0),
        source => {
            Lod::Implicit { ddx, ddy, bias: if source == LodSource::Bias { 0.25 } else { 0.0 } }
        }
    };
    lookup.offset = case.shape.offset;
    lookup.gather = kind.gather;
    lookup.gather_offsets = case.shape.gather_offsets;
    lookup.reference = kind.compare.then_some(0.45);
    lookup.projector = kind.projective.then_some(1.0);
    lookup
}

fn write_check(gpu: &Gpu, case: &Case<'_>, kind: &LookupKind, out: &mut dyn Write) -> Result<bool> {
    let datapath = case.datapath.unwrap_or(gpu.datapath());
    writeln!(out, "\n## Model against reference\n")?;
    let Ok(image) = pattern(case.view) else {
        writeln!(out, "Not checked: the texture is too large to fill with a pattern.")?;
        return Ok(true);
    };
    let simulation = Simulation::new(gpu, &case.state, &image.texture(), case.datapath)?;
    let checker = Checker::new(&simulation);
    let pipeline = simulation.pipeline(kind)?;
    let verdict = |places, lod| {
        let lookup = lookup(case, kind, places, lod);
        pipeline.sample(&lookup).map(|color| (lookup, checker.check(&pipeline, &lookup, color)))
    };
    let evidence = pipeline.evidence(&lookup(case, kind, [(0.0, 0.5); 2], -0.5));
    writeln!(out, "The model's results are {}.\n", answer::evidence_sentence(evidence, datapath))?;
    let decimals =
        if matches!(case.view.format.numeric(), Numeric::Uint | Numeric::Sint) { 0 } else { 4 };
    let show = |values: [f64; 4]| values.map(|value| format!("{value:.decimals$}")).join(" ");
    let mut rows = vec![row!["coordinates", "model", "reference", "agrees"]];
    for place in SHOWN {
        let (lookup, verdict) = verdict([place, (0.0, 0.5)], -0.5)?;
        let coord = format!("{:?}", &lookup.coord[..case.view.target.coords()]);
        rows.push(row![
            coord,
            show(verdict.got),
            show(verdict.expected),
            if verdict.agrees { "yes" } else { "NO" }
        ]);
    }
    let sweep = [-0.5, 0.3, 1.3]
        .into_iter()
        .flat_map(|lod| SHOWN.into_iter().flat_map(move |s| SHOWN.map(|t| ([s, t], lod))));
    let verdicts =
        sweep.map(|(places, lod)| verdict(places, lod)).collect::<Result<Vec<_>, _>>()?;
    let agreeing = verdicts.iter().filter(|(_, verdict)| verdict.agrees).count();
    writeln!(
        out,
        "{}\n{agreeing} of {} lookups at three LODs agree, within the datapath's precision.",
        markdown(&rows),
        verdicts.len()
    )?;
    Ok(agreeing == verdicts.len() || !pipeline.plan().is_exact())
}
