//! What `texaddr probe` records on a driver.

use anyhow::{ensure, Result};
use serde_json::{json, Value};
use texaddr::state::{Color, Image, SamplerState, Target};

use super::case::MAX_LOOKUPS;
use super::json::{self, floats, hex_words, Json};
use super::{plain_key, state, texture, unknown, words};

const KIND: &str = "texaddr-capture";
const MAX_RUNS: usize = 4096;

/// What a run is meant to show.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Arithmetic,
    Seam,
    SubTexel,
}

const PURPOSES: [(&str, Purpose); 3] = [
    ("arithmetic", Purpose::Arithmetic),
    ("seam", Purpose::Seam),
    ("sub_texel", Purpose::SubTexel),
];

/// Lookups at LOD 0 in one 2D texture, and the bits that came back.
pub struct Run {
    pub purpose: Purpose,
    pub state: SamplerState,
    pub image: Image,
    pub coords: Vec<[f32; 2]>,
    pub results: Vec<Color>,
}

pub struct Capture {
    pub renderer: String,
    pub driver_version: String,
    pub runs: Vec<Run>,
}

fn read_run(json: Json<'_>) -> Result<Run> {
    let object = json.object(&["purpose", "state", "texture", "coords", "results"])?;
    let name = plain_key(&object.required("purpose", Json::string)?);
    let purpose = PURPOSES
        .iter()
        .find(|known| known.0 == name)
        .ok_or_else(|| unknown("purpose", &name, PURPOSES.map(|known| known.0)))?
        .1;
    let image = object.required("texture", texture::read_image)?;
    ensure!(
        image.view().target == Target::D2 && image.view().border == 0,
        "texture: a capture holds plain 2D textures"
    );
    let color = |json: Json<'_>| {
        words::parse(&json.string()?)?
            .try_into()
            .map(Color)
            .map_err(|_| anyhow::anyhow!("a result is four words"))
    };
    let run = Run {
        purpose,
        state: object.required("state", |json| state::read(json, image.view().format))?,
        coords: object
            .required("coords", |json| json.list(MAX_LOOKUPS, |json| json.array(2, Json::float)))?,
        results: object.required("results", |json| json.list(MAX_LOOKUPS, color))?,
        image,
    };
    ensure!(
        run.coords.len() == run.results.len(),
        "there are {} coords but {} results",
        run.coords.len(),
        run.results.len()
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
        object.check_kind(KIND)?;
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
                "coords": run.coords.iter().map(|coord| floats(coord)).collect::<Value>(),
                "results": run.results.iter().map(|color| hex_words(&color.0).join(" ")).collect::<Value>(),
            })
        };
        json!({
            "kind": KIND,
            "version": 1,
            "renderer": self.renderer,
            "driver_version": self.driver_version,
            "runs": self.runs.iter().map(run).collect::<Value>(),
        })
    }
}
