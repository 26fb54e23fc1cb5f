// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What `texaddr probe` records on a driver.

use anyhow::{ensure, Result};
use serde_json::{json, Value};
use texaddr::state::{Color, Image, Lod, Lookup, SamplerState, Target};

use super::case::MAX_LOOKUPS;
use super::json::{self, floats, hex_words, Json};
use super::{plain_key, state, texture, unknown, words};

const KIND: &str = "texaddr-capture";
/// Version 2 adds `gradients`, cube maps and four purposes.
const VERSION: i64 = 2;
const MAX_RUNS: usize = 4096;

/// What a run is meant to show.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Arithmetic,
    Seam,
    SubTexel,
    Format,
    Gradients,
    CubeTies,
    Anisotropy,
}

const PURPOSES: [(&str, Purpose); 7] = [
    ("arithmetic", Purpose::Arithmetic),
    ("seam", Purpose::Seam),
    ("sub_texel", Purpose::SubTexel),
    ("format", Purpose::Format),
    ("gradients", Purpose::Gradients),
    ("cube_ties", Purpose::CubeTies),
    ("anisotropy", Purpose::Anisotropy),
];

/// Lookups in one 2D texture or cube map, and the bits that came back.
pub struct Run {
    pub purpose: Purpose,
    pub state: SamplerState,
    pub image: Image,
    pub coords: Vec<[f32; 3]>,
    /// The changes of s and t along x, and then along y. Without any, the LOD is 0.
    pub gradients: Vec<[f32; 4]>,
    pub results: Vec<Color>,
}

impl Run {
    pub fn lookup(&self, index: usize) -> Lookup {
        let lod = self.gradients.get(index).map_or(Lod::Explicit(0.0), |&[a, b, c, d]| {
            Lod::Gradients { ddx: [a, b, 0.0], ddy: [c, d, 0.0] }
        });
        Lookup::at(&self.coords[index]).with_lod(lod)
    }
}

pub struct Capture {
    pub renderer: String,
    pub driver_version: String,
    pub runs: Vec<Run>,
}

fn read_run(json: Json<'_>) -> Result<Run> {
    let object = json.object(&["purpose", "state", "texture", "coords", "gradients", "results"])?;
    let name = plain_key(&object.required("purpose", Json::string)?);
    let purpose = PURPOSES
        .iter()
        .find(|known| known.0 == name)
        .ok_or_else(|| unknown("purpose", &name, PURPOSES.map(|known| known.0)))?
        .1;
    let image = object.required("texture", texture::read_image)?;
    ensure!(
        matches!(image.view().target, Target::D2 | Target::Cube) && image.view().border == 0,
        "texture: a capture holds plain 2D textures and cube maps"
    );
    let coord = |json: Json<'_>| json.array(image.view().target.coords(), Json::float);
    let color = |json: Json<'_>| {
        words::plain(&json.string()?)?
            .try_into()
            .map(Color)
            .map_err(|_| anyhow::anyhow!("a result is four words"))
    };
    let run = Run {
        purpose,
        state: object.required("state", |json| state::read(json, image.view().format))?,
        coords: object.required("coords", |json| json.list(MAX_LOOKUPS, coord))?,
        gradients: object
            .optional("gradients", |json| {
                json.list(MAX_LOOKUPS, |json| json.array(4, Json::float))
            })?
            .unwrap_or_default(),
        results: object.required("results", |json| json.list(MAX_LOOKUPS, color))?,
        image,
    };
    ensure!(
        run.coords.len() == run.results.len(),
        "there are {} coords but {} results",
        run.coords.len(),
        run.results.len()
    );
    ensure!(
        run.gradients.is_empty() || run.gradients.len() == run.coords.len(),
        "there are {} coords but {} gradients",
        run.coords.len(),
        run.gradients.len()
    );
    Ok(run)
}

impl Capture {
    pub fn parse(text: &str) -> Result<Self> {
        let text = json::prepare(text)?;
        let object = Json::parse(&text)?.object(&[
            "kind",
            "version",
            "renderer",
            "driver_version",
            "runs",
        ])?;
        object.check_kind(KIND, VERSION)?;
        Ok(Self {
            renderer: object.required("renderer", Json::string)?,
            driver_version: object.required("driver_version", Json::string)?,
            runs: object.required("runs", |json| json.list(MAX_RUNS, read_run))?,
        })
    }

    pub fn to_json(&self) -> Value {
        let run = |run: &Run| {
            json!({
                "purpose": PURPOSES[run.purpose as usize].0,
                "state": state::write(&run.state, run.image.view().format),
                "texture": texture::write_image(&run.image),
                "coords": run.coords.iter().map(|coord| floats(&coord[..run.image.view().target.coords()])).collect::<Value>(),
                "gradients": run.gradients.iter().map(|four| floats(four)).collect::<Value>(),
                "results": run.results.iter().map(|color| hex_words(&color.0).join(" ")).collect::<Value>(),
            })
        };
        json!({
            "kind": KIND,
            "version": VERSION,
            "renderer": self.renderer,
            "driver_version": self.driver_version,
            "runs": self.runs.iter().map(run).collect::<Value>(),
        })
    }
}
