// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What a capture says about its driver.

use std::collections::BTreeSet;
use std::fmt;

use anyhow::Result;
use serde_json::{json, Value};
use texaddr::gpu::{Datapath, Gpu};
use texaddr::model::TextureUnit;
use texaddr::state::{Numeric, WrapMode};

use super::record::SUB_TEXEL_STEPS;
use crate::commands::table::{markdown, row};
use crate::files::capture::{Capture, Purpose, Run};

pub struct Report<'a> {
    capture: &'a Capture,
    modes: BTreeSet<WrapMode>,
    /// Whether the border shows at zero, if the driver has a mode that could show it.
    ati_seam: Option<bool>,
    sub_texel_bits: Option<u32>,
    samples: usize,
    matches: Vec<(Datapath, usize)>,
    /// The other runs by what they show: their samples, and how many each datapath matches.
    topics: Vec<(String, usize, Vec<usize>)>,
    /// The axes in the order in which they win a tie between cube faces.
    cube_ties: Option<String>,
    /// The furthest that a LOD is from that of the longer gradient's true length.
    gradient_lod_error: Option<f64>,
    /// For each anisotropy, the LOD of a footprint of 16 texels by 1.
    anisotropic_lods: Vec<(u8, f64)>,
}

fn runs(capture: &Capture, purpose: Purpose) -> impl Iterator<Item = &Run> {
    capture.runs.iter().filter(move |run| run.purpose == purpose)
}

fn count_matches(run: &Run, datapath: Datapath, ati_seam: bool) -> Result<usize> {
    // Its words hold every mode and any colour, and have no bits that steer rounding.
    let gpu = Gpu::named("nvidia-maxwell")?;
    let unit = TextureUnit::new(
        gpu,
        &gpu.encode(&run.state, run.image.view())?,
        &[],
        &run.image.texture(),
        Some(datapath),
    )?;
    let unit = if ati_seam { unit.with_ati_seam() } else { unit };
    let is_equal = |&index: &usize| unit.sample(&run.lookup(index)) == Ok(run.results[index]);
    Ok((0..run.results.len()).filter(is_equal).count())
}

fn topics(capture: &Capture) -> Result<Vec<(String, usize, Vec<usize>)>> {
    let mut topics: Vec<(String, usize, Vec<usize>)> = Vec::new();
    for run in &capture.runs {
        let name = match run.purpose {
            Purpose::Format => run.image.view().format.to_string(),
            Purpose::Gradients => "gradients".into(),
            Purpose::CubeTies => "cube_ties".into(),
            Purpose::Anisotropy => "anisotropy".into(),
            Purpose::Arithmetic | Purpose::Seam | Purpose::SubTexel => continue,
        };
        let place = topics.iter().position(|topic| topic.0 == name).unwrap_or_else(|| {
            topics.push((name, 0, vec![0; Datapath::ALL.len()]));
            topics.len() - 1
        });
        topics[place].1 += run.results.len();
        for (count, &datapath) in topics[place].2.iter_mut().zip(Datapath::ALL) {
            *count += count_matches(run, datapath, false)?;
        }
    }
    Ok(topics)
}

/// The LOD that a lookup read, in a texture whose levels hold their numbers over 8.
fn lod_read(run: &Run, index: usize) -> f64 {
    8.0 * f64::from(run.results[index].floats()[0])
}

fn gradient_lod_errors(run: &Run) -> impl Iterator<Item = f64> + '_ {
    let view = run.image.view();
    let length = |s: f32, t: f32| {
        (f64::from(s) * f64::from(view.size[0])).hypot(f64::from(t) * f64::from(view.size[1]))
    };
    run.gradients.iter().enumerate().map(move |(index, &[a, b, c, d])| {
        let exact = length(a, b).max(length(c, d)).log2().clamp(0.0, f64::from(view.levels - 1));
        (lod_read(run, index) - exact).abs()
    })
}

/// The faces hold their numbers over 5. An axis that wins more ties comes earlier.
fn cube_ties(run: &Run) -> String {
    let axis_of = |result: &texaddr::state::Color| (result.floats()[0] * 5.0).round() as usize / 2;
    let mut axes = [0, 1, 2];
    axes.sort_by_key(|&axis| run.results.iter().filter(|result| axis_of(result) != axis).count());
    axes.map(|axis| ['x', 'y', 'z'][axis]).iter().collect()
}

impl<'a> Report<'a> {
    pub fn new(capture: &'a Capture) -> Result<Self> {
        let ati_seam = runs(capture, Purpose::Seam)
            .flat_map(|run| &run.results)
            .map(|result| result.floats()[0] > 0.25)
            .max();
        // A ramp of n bits has 2^n steps, or one fewer once rounded to an 8-bit code.
        let bits = |run: &Run| {
            (run.results.iter().map(|result| result.0[0]).collect::<BTreeSet<_>>().len().max(1)
                as f64)
                .log2()
                .round() as u32
        };
        let count = |&datapath: &Datapath| {
            let counts = runs(capture, Purpose::Arithmetic)
                .map(|run| count_matches(run, datapath, ati_seam == Some(true)));
            Ok((datapath, counts.sum::<Result<usize>>()?))
        };
        Ok(Self {
            capture,
            modes: runs(capture, Purpose::Arithmetic).map(|run| run.state.wrap[0]).collect(),
            ati_seam,
            sub_texel_bits: runs(capture, Purpose::SubTexel).map(bits).next(),
            samples: runs(capture, Purpose::Arithmetic).map(|run| run.coords.len()).sum(),
            matches: Datapath::ALL.iter().map(count).collect::<Result<_>>()?,
            topics: topics(capture)?,
            cube_ties: runs(capture, Purpose::CubeTies).map(cube_ties).next(),
            gradient_lod_error: runs(capture, Purpose::Gradients)
                .flat_map(gradient_lod_errors)
                .reduce(f64::max),
            anisotropic_lods: runs(capture, Purpose::Anisotropy)
                .filter(|run| {
                    run.image.view().format.numeric() == Numeric::Float && !run.results.is_empty()
                })
                .map(|run| (run.state.max_anisotropy, lod_read(run, 0)))
                .collect(),
        })
    }

    fn exact(&self) -> Vec<&'static str> {
        self.matches
            .iter()
            .filter(|(_, count)| *count == self.samples && *count > 0)
            .map(|(datapath, _)| datapath.name())
            .collect()
    }

    fn mode_names(&self) -> Vec<&'static str> {
        self.modes.iter().map(|mode| mode.name()).collect()
    }

    pub fn to_json(&self) -> Value {
        let matches = self.matches.iter().map(|(datapath, count)| (datapath.name(), *count));
        let topic = |(name, samples, counts): &(String, usize, Vec<usize>)| {
            let matches = Datapath::ALL.iter().map(|datapath| datapath.name()).zip(counts.clone());
            (name.clone(), json!({ "samples": samples, "matches": matches.collect::<Value>() }))
        };
        json!({
            "renderer": self.capture.renderer,
            "driver_version": self.capture.driver_version,
            "modes": self.mode_names(),
            "seam": self.ati_seam.map(|ati| if ati { "ati" } else { "ext" }),
            "sub_texel_bits": self.sub_texel_bits,
            "samples": self.samples,
            "matches": matches.collect::<Value>(),
            "exact": self.exact(),
            "topics": self.topics.iter().map(topic).collect::<Value>(),
            "cube_ties": self.cube_ties,
            "gradient_lod_error": self.gradient_lod_error,
            "anisotropic_lods": self.anisotropic_lods.iter().map(|(most, lod)| (most.to_string(), *lod)).collect::<Value>(),
        })
    }
}

impl fmt::Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(
            f,
            "Driver: {}, {}",
            self.capture.renderer.escape_debug(),
            self.capture.driver_version.escape_debug()
        )?;
        writeln!(f, "Modes: {}", self.mode_names().join(", "))?;
        writeln!(
            f,
            "Mirror seam: {}",
            match self.ati_seam {
                Some(true) => "ATI (the border shows at zero)",
                Some(false) => "EXT (no border at zero)",
                None => "no mode has one",
            }
        )?;
        match self.sub_texel_bits {
            Some(bits) => writeln!(
                f,
                "Sub-texel bits: {bits}{}",
                if bits >= SUB_TEXEL_STEPS.ilog2() { " or more" } else { "" }
            )?,
            None => writeln!(f, "Sub-texel bits: not measured")?,
        }
        if let Some(order) = &self.cube_ties {
            writeln!(f, "Ties between cube faces go to: {order}")?;
        }
        if let Some(error) = self.gradient_lod_error {
            writeln!(f, "LOD from gradients: within {error:.3} of the exact one")?;
        }
        for (most, lod) in &self.anisotropic_lods {
            writeln!(f, "At {most}x, a footprint of 16 texels by 1 reads LOD {lod:.2}")?;
        }
        let counted = |name: &str, samples: usize, counts: &[usize]| {
            [row![name, samples], counts.iter().map(usize::to_string).collect()].concat()
        };
        let names = Datapath::ALL.iter().map(Datapath::to_string).collect();
        let modes: Vec<_> = self.matches.iter().map(|(_, count)| *count).collect();
        let mut rows = vec![
            [row!["equal bit for bit", "of"], names].concat(),
            counted("rgba8_unorm", self.samples, &modes),
        ];
        rows.extend(
            self.topics.iter().map(|(name, samples, counts)| counted(name, *samples, counts)),
        );
        writeln!(f, "\n{}", markdown(&rows))?;
        match self.exact().as_slice() {
            [] => writeln!(f, "No exact match on the modes in rgba8_unorm."),
            names => writeln!(f, "Exact match: {}, on the modes in rgba8_unorm.", names.join(", ")),
        }
    }
}
