// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The flags that several commands share.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use anyhow::{Context, Result};
use clap::builder::BoolishValueParser;
use clap::{Arg, ArgAction, Args};
use texaddr::gpu::Gpu;
use texaddr::lower::LodSource;
use texaddr::state::{
    CompareFunc, Filter, Filters, Format, MipFilter, Options, Reduction, SamplerState, Swizzle,
    Target, View, WrapMode,
};

use crate::files::case::{Gpus, Shape};
use crate::files::{device, gpu_file, state, texture};
use crate::misuse;

/// Parses from `MIN` to `MAX` values between commas.
pub fn list<T: FromStr<Err: std::fmt::Display>, const MIN: usize, const MAX: usize>(
    text: &str,
) -> Result<Vec<T>, String> {
    let values: Vec<T> = text
        .split(',')
        .map(|part| part.trim().parse().map_err(|error| format!("{error}")))
        .collect::<Result<_, _>>()?;
    match values.len() {
        count if (MIN..=MAX).contains(&count) => Ok(values),
        count if MIN == MAX => Err(format!("give {MIN} values between commas, not {count}")),
        count => Err(format!("give {MIN} to {MAX} values between commas, not {count}")),
    }
}

/// The values given, and then `rest`.
pub fn padded<T: Copy, const N: usize>(values: &[T], rest: T) -> [T; N] {
    std::array::from_fn(|index| values.get(index).copied().unwrap_or(rest))
}

pub fn in_pairs(values: &[i32]) -> [[i32; 2]; 4] {
    std::array::from_fn(|pair| padded(values.get(2 * pair..).unwrap_or_default(), 0))
}

/// The flags that stand for a yes or a no of the state or the lookup, and so may be given a value.
const SWITCHES: [&str; 6] = [
    "unnormalized-coords",
    "seamless-cube-map",
    "ati-seam",
    "clamp-as-edge",
    "projective",
    "vertex-stage",
];

/// Lets a switch take 0, 1, true or false. Only after `=` can it be told from another argument.
pub fn with_switch_value(arg: Arg) -> Arg {
    match arg.get_long() {
        Some(name) if SWITCHES.contains(&name) => arg
            .action(ArgAction::Set)
            .num_args(0..=1)
            .require_equals(true)
            .default_value("0")
            .hide_default_value(true)
            .default_missing_value("1")
            .value_name("0|1")
            .hide_possible_values(true)
            .value_parser(BoolishValueParser::new()),
        _ => arg,
    }
}

/// The arguments, with an `=` between a switch and a 0 or a 1 after it.
pub fn joined_switches(args: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let mut joined: Vec<OsString> = Vec::new();
    for arg in args {
        let is_switch =
            |last: &&mut OsString| SWITCHES.iter().any(|name| **last == *format!("--{name}"));
        match joined.last_mut().filter(is_switch) {
            Some(last) if ["0", "1", "true", "false"].iter().any(|value| arg == *value) => {
                last.extend(["=".into(), arg])
            }
            _ => joined.push(arg),
        }
    }
    joined
}

#[derive(Args)]
pub struct GpuFlags {
    /// The GPU or API, by its id or by the name of a chip or a board; `texaddr gpus` lists them
    #[arg(long, value_name = "NAME")]
    pub gpu: Option<String>,
    /// A GPU of your own, described in TOML
    #[arg(long, value_name = "FILE")]
    pub gpu_file: Option<PathBuf>,
    /// The device's limits and optional features, such as max_lod_bias=16,float_filtering,highp=0
    #[arg(long, value_name = "NAME[=VALUE],...")]
    pub device: Option<String>,
}

impl GpuFlags {
    /// The GPUs that cases can name, with these flags' choice as the default.
    pub fn load(&self) -> Result<Gpus> {
        let own = self
            .gpu_file
            .as_deref()
            .map(|path| gpu_file::load(path).with_context(|| format!("{path:?}")))
            .transpose()?;
        let mut gpus = Gpus {
            default: self.gpu.clone().or(own.as_ref().map(|gpu| gpu.name().into())),
            own,
            is_device: self.device.is_some(),
        };
        if gpus.default.is_some() {
            gpus.find(None).map_err(misuse)?;
        }
        if let Some(pairs) = &self.device {
            gpus.own = Some(
                device::read_pairs(pairs, gpus.chosen()?).context("--device").map_err(misuse)?,
            );
        }
        Ok(gpus)
    }
}

impl Gpus {
    /// The GPU that the flags chose, for a command that needs one.
    pub fn chosen(&self) -> Result<&Gpu> {
        self.find(None)
            .and_then(|gpu| {
                gpu.context("the reference is no GPU; only `sample` and `render` take it")
            })
            .map_err(misuse)
    }

    /// The same, or every GPU if the flags chose none.
    pub fn chosen_or_all(&self) -> Result<Vec<&Gpu>> {
        Ok(if self.default.is_some() { vec![self.chosen()?] } else { Gpu::all().to_vec() })
    }
}

#[derive(Args)]
pub struct Destination {
    /// Write this file
    #[arg(long, value_name = "FILE")]
    pub out: Option<PathBuf>,
    /// Replace the file if it is there
    #[arg(long, requires = "out")]
    pub force: bool,
}

impl Destination {
    pub fn path(&self) -> Option<(&Path, bool)> {
        self.out.as_deref().map(|path| (path, self.force))
    }
}

#[derive(Args)]
#[command(next_help_heading = "Sampler state")]
pub struct StateFlags {
    /// The mode of every axis, or of each: any API's name, or GL's number [default: repeat]
    #[arg(long, value_name = "S[,T[,R]]", value_parser = list::<WrapMode, 1, 3>)]
    wrap: Option<std::vec::Vec<WrapMode>>,
    /// The mode of S
    #[arg(long, value_name = "MODE")]
    wrap_s: Option<WrapMode>,
    /// The mode of T
    #[arg(long, value_name = "MODE")]
    wrap_t: Option<WrapMode>,
    /// The mode of R
    #[arg(long, value_name = "MODE")]
    wrap_r: Option<WrapMode>,
    /// Both image filters: nearest, linear, or any API's name [default: nearest]
    #[arg(long)]
    filter: Option<Filters>,
    /// The filter when minifying; a name such as GL_LINEAR_MIPMAP_LINEAR sets the mip filter too
    #[arg(long, value_name = "FILTER", visible_alias = "min-filter")]
    min_img_filter: Option<Filters>,
    /// The filter when magnifying
    #[arg(long, value_name = "FILTER", visible_alias = "mag-filter")]
    mag_img_filter: Option<Filter>,
    /// The filter between levels: none, nearest or linear [default: none]
    #[arg(long, value_name = "FILTER", visible_alias = "mip-filter")]
    min_mip_filter: Option<MipFilter>,
    /// How texels are joined: weighted_average, min or max [default: weighted_average]
    #[arg(long, value_name = "MODE", visible_alias = "reduction")]
    reduction_mode: Option<Reduction>,
    /// The depth comparison: none, never, less, equal, lequal, greater, notequal, gequal or always
    #[arg(long, value_name = "FUNC", value_parser = state::comparison)]
    compare: Option<std::option::Option<CompareFunc>>,
    /// The border colour [default: 0,0,0,0]
    #[arg(
        long,
        value_name = "R,G,B,A",
        value_parser = list::<f64, 4, 4>,
        allow_hyphen_values = true
    )]
    border_color: Option<std::vec::Vec<f64>>,
    /// Added to the LOD [default: 0]
    #[arg(long, allow_hyphen_values = true)]
    lod_bias: Option<f32>,
    /// The lower limit of the LOD [default: 0]
    #[arg(long, allow_hyphen_values = true)]
    min_lod: Option<f32>,
    /// The upper limit of the LOD [default: 1000]
    #[arg(long, allow_hyphen_values = true)]
    max_lod: Option<f32>,
    /// The anisotropy; 0 and 1 mean off
    #[arg(long, value_name = "N", value_parser = |text: &str| state::anisotropy(text.trim().trim_end_matches('f').parse()?))]
    max_anisotropy: Option<u8>,
    /// Coordinates are in texels
    #[arg(long)]
    unnormalized_coords: bool,
    /// Filter across cube faces
    #[arg(long)]
    seamless_cube_map: bool,
    /// Let the mirror-clamp modes show the border at zero, as ATI_texture_mirror_once does
    #[arg(long)]
    ati_seam: bool,
    /// Take clamp to mean clamp_to_edge
    #[arg(long)]
    clamp_as_edge: bool,
    /// Lower only the wrap modes and the border colour, and leave the rest to the driver
    #[arg(long)]
    wrapping_only: bool,
    /// Take much cheaper code, which is approximate at the image's edge and beyond
    #[arg(long)]
    fast: bool,
}

impl StateFlags {
    /// `base`, with what the flags change.
    pub fn over(&self, base: SamplerState, format: Format) -> Result<SamplerState> {
        let mut state = base;
        let modes: [WrapMode; 3] =
            self.wrap.as_ref().map_or(base.wrap, |modes| padded(modes, modes[modes.len() - 1]));
        state.wrap = [
            self.wrap_s.unwrap_or(modes[0]),
            self.wrap_t.unwrap_or(modes[1]),
            self.wrap_r.unwrap_or(modes[2]),
        ];
        let filtering = state::Filtering {
            both: self.filter,
            min: self.min_img_filter,
            mag: self.mag_img_filter,
            mip: self.min_mip_filter,
            reduction: self.reduction_mode,
        };
        filtering.apply(&mut state).map_err(misuse)?;
        state.compare = self.compare.flatten();
        state.border_color_is_integer = format.is_integer();
        if let Some(color) = &self.border_color {
            state.border_color =
                state::border_color(padded(color, 0.0), format.is_integer(), format)
                    .map_err(misuse)?;
        }
        state.lod_bias = self.lod_bias.unwrap_or(base.lod_bias);
        state.min_lod = self.min_lod.unwrap_or(base.min_lod);
        state.max_lod = self.max_lod.unwrap_or(base.max_lod);
        state.max_anisotropy = self.max_anisotropy.unwrap_or(0);
        state.unnormalized_coords = self.unnormalized_coords;
        state.seamless_cube_map = self.seamless_cube_map;
        state.options.set(Options::ATI_SEAM, self.ati_seam);
        state.options.set(Options::CLAMP_AS_EDGE, self.clamp_as_edge);
        state.options.set(Options::WRAPPING_ONLY, self.wrapping_only);
        state.options.set(Options::FAST, self.fast);
        Ok(state)
    }
}

#[derive(Args)]
#[command(next_help_heading = "Texture")]
pub struct TextureFlags {
    /// 1d, 2d, 3d, rect, cube, 1d_array, 2d_array or cube_array [default: 2d]
    #[arg(long)]
    target: Option<Target>,
    /// Such as rgba8_unorm, bgra8_srgb, r32_float or z24_unorm [default: rgba8_unorm]
    #[arg(long)]
    format: Option<Format>,
    /// The size of level 0 without its border [default: a power of two]
    #[arg(
        long,
        value_name = "WxHxD",
        value_parser = |text: &str| list::<u32, 1, 3>(&text.replace(['x', 'X'], ","))
    )]
    size: Option<std::vec::Vec<u32>>,
    /// How many levels there are [default: all]
    #[arg(long)]
    levels: Option<u32>,
    /// The width of the image border
    #[arg(long, value_name = "TEXELS")]
    border: Option<u32>,
    /// Four of r, g, b, a, 0 and 1 [default: rgba]
    #[arg(long, value_parser = texture::swizzle)]
    swizzle: Option<[Swizzle; 4]>,
}

impl TextureFlags {
    /// The view, with sides of `side` texels unless the flags give a size.
    pub fn view(&self, side: u32) -> Result<View> {
        let target = self.target.unwrap_or(Target::D2);
        // A bordered texture's storage is wider than the texture.
        let side = if self.border.is_some_and(|border| border > 0) { side.min(256) } else { side };
        let size = padded(self.size.as_deref().unwrap_or(&[side; 3][..target.axes()]), 1);
        let mut view = View::new(
            target,
            self.format.unwrap_or(Format::RGBA8_UNORM),
            texture::with_faces(target, size),
        )
        .with_all_levels();
        view.levels = self.levels.unwrap_or(view.levels);
        view.border = self.border.unwrap_or(0);
        view.swizzle = self.swizzle.unwrap_or(view.swizzle);
        view.check().map_err(misuse)?;
        Ok(view)
    }
}

#[derive(Args)]
#[command(next_help_heading = "Lookup")]
pub struct LookupFlags {
    /// Where the LOD comes from: implicit, bias, explicit or gradients [default: implicit]
    #[arg(long, value_name = "SOURCE")]
    lod_source: Option<LodSource>,
    /// A constant texel offset
    #[arg(long, value_name = "X,Y", value_parser = list::<i32, 1, 3>, allow_hyphen_values = true)]
    offset: Option<std::vec::Vec<i32>>,
    /// Gather this channel, from 0 to 3
    #[arg(long, value_name = "CHANNEL")]
    gather: Option<u8>,
    /// The four offsets of a gather
    #[arg(long, value_name = "X,Y,X,Y,X,Y,X,Y", value_parser = list::<i32, 8, 8>, allow_hyphen_values = true, requires = "gather", conflicts_with = "offset")]
    offsets: Option<std::vec::Vec<i32>>,
    /// Divide the coordinates by a projector
    #[arg(long)]
    projective: bool,
    /// The lookup is in a stage without derivatives
    #[arg(long)]
    vertex_stage: bool,
}

impl LookupFlags {
    pub fn shape(&self) -> Shape {
        let offset = padded(self.offset.as_deref().unwrap_or_default(), 0);
        Shape {
            lod_source: self.lod_source,
            offset,
            gather: self.gather,
            gather_offsets: self.offsets.as_deref().map(in_pairs),
            projective: self.projective,
            vertex_stage: self.vertex_stage,
        }
    }
}
