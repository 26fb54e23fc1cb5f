// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! One case of a batch.

use std::borrow::Cow;
use std::num::NonZeroU8;

use anyhow::{bail, ensure, Context, Result};
use clap::ValueEnum;
use serde_json::{json, Value};
use texaddr::gpu::{Datapath, Gpu};
use texaddr::lower::{LodSource, LookupKind, Offset, ResultType};
use texaddr::state::{BaseFormat, Image, Lod, Lookup, SamplerState, View};

use super::json::{self, floats, number, Json};
use super::{check_version, device, plain_key, state, texture, unknown};

pub const MAX_LOOKUPS: usize = 1 << 20;
/// A trace is some kilobytes for each lookup.
const MAX_TRACED_LOOKUPS: usize = 1 << 10;
/// The last five are not read, so that a recorded vector or a labelled case runs as it is.
const KEYS: &[&str] = &[
    "gpu",
    "device",
    "state",
    "texture",
    "samples",
    "datapath",
    "trace",
    "emit",
    "prefix",
    "lookups",
    "offset",
    "lod_source",
    "gather",
    "offsets",
    "projective",
    "vertex_stage",
    "version",
    "name",
    "words",
    "mask",
    "border_entry",
    "border_entry_mask",
];
const LOOKUP_KEYS: &[&str] =
    &["coord", "lod", "ddx", "ddy", "bias", "offset", "offsets", "ref", "gather", "q"];

/// An output language.
#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Emit {
    #[value(name = "glsl-es-100", aliases = ["glsl-100", "essl-100", "glsl-es100"])]
    Es100,
    #[value(name = "glsl-es-300", aliases = ["glsl-300", "essl-300", "glsl-es300"])]
    Es300,
    #[default]
    #[value(name = "glsl-330")]
    V330,
    #[value(name = "glsl-450")]
    V450,
    /// GLSL for `glslangValidator -V`, with the uniforms in a block
    #[value(name = "glsl-450-vulkan", aliases = ["glsl-vulkan", "vulkan-glsl"])]
    Vulkan450,
    #[value(alias = "spir-v")]
    Spirv,
    /// The library's own instructions
    Ir,
}

/// The GPUs that a case can name.
#[derive(Default)]
pub struct Gpus {
    pub own: Option<Gpu>,
    /// `own` is the default GPU on another device.
    pub is_device: bool,
    pub default: Option<String>,
}

impl Gpus {
    /// The GPU of this name, or the default one. `None` is the reference.
    pub fn find(&self, name: Option<&str>) -> Result<Option<&Gpu>> {
        let name = name.or(self.default.as_deref()).with_context(|| {
            let names: Vec<_> =
                Gpu::all().iter().map(|gpu| gpu.name()).chain(["reference"]).collect();
            format!("no gpu is given; valid: {}", names.join(", "))
        })?;
        if let Some(own) = self.own.as_ref().filter(|own| plain_key(own.name()) == plain_key(name))
        {
            return Ok(Some(own));
        }
        if plain_key(name) == "reference" {
            return Ok(None);
        }
        let built_in = Gpu::named(name)?;
        // `--device` has changed a GPU that may be named in another way.
        Ok(Some(
            self.own
                .as_ref()
                .filter(|own| self.is_device && own.name() == built_in.name())
                .unwrap_or(built_in),
        ))
    }
}

/// The lookup that `encode` and `lower` plan for.
#[derive(Clone, Copy, Default)]
pub struct Shape {
    pub lod_source: Option<LodSource>,
    pub offset: [i32; 3],
    pub gather: Option<u8>,
    pub gather_offsets: Option<[[i32; 2]; 4]>,
    pub projective: bool,
    pub vertex_stage: bool,
}

impl Shape {
    /// It compares when the state does and the texture holds depth.
    pub fn kind(&self, state: &SamplerState, view: &View) -> LookupKind {
        let mut kind = LookupKind::new(view.target);
        kind.result = ResultType::of(view.format);
        kind.lod = self.lod_source.unwrap_or(LodSource::Implicit);
        let single =
            if self.offset == [0; 3] { Offset::None } else { Offset::Constant(self.offset) };
        kind.offset = self.gather_offsets.map_or(single, Offset::Four);
        kind.compare = state.compare.is_some() && view.format.base() == BaseFormat::Depth;
        kind.gather = self.gather;
        kind.projective = self.projective;
        kind.fragment = !self.vertex_stage;
        kind
    }
}

pub struct Case<'a> {
    /// `None` is the reference.
    pub gpu: Option<Cow<'a, Gpu>>,
    pub state: SamplerState,
    pub view: View,
    /// No texture was given, so the view is the default one.
    pub assumes_view: bool,
    pub image: Option<Image>,
    pub lookups: Vec<Lookup>,
    pub datapath: Option<Datapath>,
    pub trace: bool,
    pub shape: Shape,
    pub emit: Emit,
    pub prefix: Option<String>,
    /// How many such lookups the shader has, if it is to fit the budget.
    pub shader_lookups: Option<NonZeroU8>,
}

fn emit(json: Json<'_>) -> Result<Emit> {
    let name = json.string()?;
    let valid: Vec<_> =
        Emit::value_variants().iter().filter_map(ValueEnum::to_possible_value).collect();
    Emit::from_str(name.trim(), true)
        .map_err(|_| unknown("language", &name, valid.iter().map(|value| value.get_name())))
}

fn four_offsets(json: Json<'_>) -> Result<[[i32; 2]; 4]> {
    json.array(4, |pair| pair.array(2, Json::integer))
}

fn read_lookup(json: Json<'_>, state: &SamplerState, view: &View) -> Result<Lookup> {
    let object = json.object(LOOKUP_KEYS)?;
    let target = view.target;
    let mut lookup = Lookup::at(
        &object.required("coord", |json| json.array::<_, 4>(target.coords(), Json::float))?,
    );
    let [ddx, ddy] = ["ddx", "ddy"]
        .map(|key| object.optional(key, |json| json.array(target.spatial_coords(), Json::float)));
    lookup.lod = match (
        object.optional("lod", Json::float)?,
        ddx?,
        ddy?,
        object.optional("bias", Json::float)?,
    ) {
        (lod, None, None, None) => Lod::Explicit(lod.unwrap_or(0.0)),
        (None, Some(ddx), Some(ddy), None) => Lod::Gradients { ddx, ddy },
        (None, Some(ddx), Some(ddy), Some(bias)) => Lod::Implicit { ddx, ddy, bias },
        _ => bail!("give either lod, or both ddx and ddy; bias goes with those two"),
    };
    object.update("offset", &mut lookup.offset, |json| json.array(target.axes(), Json::integer))?;
    lookup.gather_offsets = object.optional("offsets", four_offsets)?;
    lookup.reference = object.optional("ref", Json::float)?;
    lookup.gather = object.optional("gather", Json::integer)?;
    lookup.projector = object.optional("q", Json::float)?;
    lookup.check(state, view)?;
    Ok(lookup)
}

fn write_lookup(lookup: &Lookup, view: &View) -> Value {
    let mut value = json!({ "coord": floats(&lookup.coord[..view.target.coords()]) });
    match lookup.lod {
        Lod::Explicit(lod) => value["lod"] = number(lod),
        Lod::Gradients { ddx, ddy } => (value["ddx"], value["ddy"]) = (floats(&ddx), floats(&ddy)),
        Lod::Implicit { ddx, ddy, bias } => {
            (value["ddx"], value["ddy"], value["bias"]) = (floats(&ddx), floats(&ddy), number(bias))
        }
        _ => {}
    }
    let offset = (lookup.offset != [0; 3]).then(|| json!(lookup.offset));
    let optional = [
        ("offset", offset),
        ("offsets", lookup.gather_offsets.map(|four| json!(four))),
        ("ref", lookup.reference.map(number)),
        ("gather", lookup.gather.map(Into::into)),
        ("q", lookup.projector.map(number)),
    ];
    for (key, given) in optional {
        given.into_iter().for_each(|given| value[key] = given);
    }
    value
}

/// A line that `sample --batch` runs.
pub fn write(
    gpu: &Gpu,
    state: &SamplerState,
    image: &Image,
    lookups: &[Lookup],
    datapath: Option<Datapath>,
) -> Value {
    json!({
        "gpu": gpu.name(),
        "datapath": datapath.unwrap_or(gpu.datapath()).name(),
        "state": state::write(state, image.view().format),
        "texture": texture::write_image(image),
        "samples": lookups.iter().map(|lookup| write_lookup(lookup, image.view())).collect::<Value>(),
    })
}

impl<'a> Case<'a> {
    pub fn new(gpu: Option<&'a Gpu>, state: SamplerState, view: View) -> Self {
        let (shape, emit) = Default::default();
        Self {
            gpu: gpu.map(Cow::Borrowed),
            state,
            view,
            assumes_view: false,
            image: None,
            lookups: Vec::new(),
            datapath: None,
            trace: false,
            shape,
            emit,
            prefix: None,
            shader_lookups: None,
        }
    }

    /// Reads a case. Its texels and lookups are read only when `sampling`.
    pub fn read(line: &str, gpus: &'a Gpus, sampling: bool) -> Result<Self> {
        let text = json::prepare(line)?;
        let object = Json::parse(&text)?.object(KEYS)?;
        check_version(object.optional("version", Json::integer)?.unwrap_or(1), 1)?;
        let gpu = gpus.find(object.optional("gpu", Json::string)?.as_deref())?;
        let on_device = object.optional("device", |json| {
            device::read(json, gpu.context("the reference has no device")?)
        })?;
        let image =
            sampling.then(|| object.required("texture", texture::read_image)).transpose()?;
        let view = match &image {
            Some(image) => *image.view(),
            None => object
                .optional("texture", texture::read_view)?
                .or(on_device.as_ref().or(gpu).map(Gpu::default_view))
                .context("the reference is no GPU; only `sample` takes it")?,
        };
        let state =
            object.optional("state", |json| state::read(json, view.format))?.unwrap_or_default();
        let mut case = Self { image, ..Self::new(gpu, state, view) };
        case.gpu = on_device.map(Cow::Owned).or(case.gpu);
        case.assumes_view = object.optional("texture", Ok)?.is_none();
        case.shape.gather_offsets = object.optional("offsets", four_offsets)?;
        ensure!(
            case.shape.gather_offsets.is_none() || object.optional("offset", Ok)?.is_none(),
            "give offset or offsets, and not both"
        );
        case.datapath = object.optional("datapath", Json::named)?;
        case.prefix = object.optional("prefix", Json::string)?;
        case.shader_lookups = object.optional("lookups", |json| {
            NonZeroU8::new(json.integer()?).context("a shader needs at least one lookup")
        })?;
        object.update("trace", &mut case.trace, Json::boolean)?;
        object.update("emit", &mut case.emit, emit)?;
        object.update("offset", &mut case.shape.offset, |json| {
            json.array(view.target.axes(), Json::integer)
        })?;
        object.update("projective", &mut case.shape.projective, Json::boolean)?;
        object.update("vertex_stage", &mut case.shape.vertex_stage, Json::boolean)?;
        case.shape.lod_source = object.optional("lod_source", Json::named)?;
        case.shape.gather = object.optional("gather", Json::integer)?;
        if sampling {
            ensure!(
                case.shape.gather.is_none()
                    && case.shape.offset == [0; 3]
                    && case.shape.gather_offsets.is_none(),
                "to sample, give offset and gather in each lookup"
            );
            let limit = if case.trace { MAX_TRACED_LOOKUPS } else { MAX_LOOKUPS };
            case.lookups = object.required("samples", |json| {
                json.list(limit, |json| read_lookup(json, &state, &view))
            })?;
        }
        Ok(case)
    }
}
