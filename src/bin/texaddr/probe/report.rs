//! What a capture says about its driver.

use std::collections::BTreeSet;
use std::fmt;

use anyhow::Result;
use serde_json::{json, Value};
use texaddr::gpu::{Datapath, Gpu};
use texaddr::model::TextureUnit;
use texaddr::state::{Lookup, WrapMode};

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
    Ok(run
        .coords
        .iter()
        .zip(&run.results)
        .filter(|(coord, result)| unit.sample(&Lookup::at(*coord)).as_ref() == Ok(result))
        .count())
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
        json!({
            "renderer": self.capture.renderer,
            "driver_version": self.capture.driver_version,
            "modes": self.mode_names(),
            "seam": self.ati_seam.map(|ati| if ati { "ati" } else { "ext" }),
            "sub_texel_bits": self.sub_texel_bits,
            "samples": self.samples,
            "matches": matches.collect::<Value>(),
            "exact": self.exact(),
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
        let lines = self
            .matches
            .iter()
            .map(|(datapath, count)| row![datapath, format!("{count} of {}", self.samples)]);
        writeln!(
            f,
            "\n{}",
            markdown(
                &[row!["datapath", "samples equal bit for bit"]]
                    .into_iter()
                    .chain(lines)
                    .collect::<Vec<_>>()
            )
        )?;
        match self.exact().as_slice() {
            [] => writeln!(f, "No exact match."),
            names => writeln!(f, "Exact match: {}", names.join(", ")),
        }
    }
}
