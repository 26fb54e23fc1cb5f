// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The commands and their own flags. Completions and man pages come from these.

use std::num::NonZeroU8;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};
use texaddr::model::Datapath;

use crate::files::case::Emit;
use crate::flags::{list, Destination, GpuFlags, LookupFlags, StateFlags, TextureFlags};

/// All eight OpenGL wrap modes on every GPU: register words, shader fallbacks and a model of the
/// texture unit.
#[derive(Parser)]
#[command(name = "texaddr", version = texaddr::VERSION)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Show the route, the words, the shader code and the model checked against the reference
    Explain(ExplainArgs),
    /// Print the register words of a sampler state
    Encode(EncodeArgs),
    /// Print the shader code for what the hardware lacks
    Lower(LowerArgs),
    /// Take lookups through plan, words, program and model
    Sample(SampleArgs),
    /// Turn register words back into state
    Decode(DecodeArgs),
    /// Print the table of GPU against mode
    Gpus(GpusArgs),
    /// Sweep states, formats, targets and lookups against the reference
    Verify(VerifyArgs),
    /// Measure this machine's GL driver, or replay a capture of one
    Probe(ProbeArgs),
    /// Split a PNG into tiles with borders
    Tile(TileArgs),
    /// Draw a PNG through the model
    Render(RenderArgs),
    /// Print a shell's completion script
    Completions { shell: clap_complete::Shell },
    /// Print the man page of the program, or of one command
    Man { command: Option<String> },
}

/// One case from flags, or many from a file.
#[derive(Args)]
pub struct Input {
    #[command(flatten)]
    pub gpu: GpuFlags,
    /// Read cases from JSON Lines, JSON objects or an array ("-" is standard input), and print a JSON line for each
    #[arg(long, value_name = "FILE", conflicts_with_all = ["StateFlags", "TextureFlags"])]
    pub batch: Option<PathBuf>,
    /// Print the answer as a batch would
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub state: StateFlags,
    #[command(flatten)]
    pub texture: TextureFlags,
}

#[derive(Args)]
pub struct ExplainArgs {
    #[command(flatten)]
    pub gpu: GpuFlags,
    /// The language of the code [default: glsl-330]
    #[arg(long, value_enum, ignore_case = true)]
    pub emit: Option<Emit>,
    /// The model's arithmetic [default: the GPU's own]
    #[arg(long)]
    pub datapath: Option<Datapath>,
    #[command(flatten)]
    pub state: StateFlags,
    #[command(flatten)]
    pub texture: TextureFlags,
    #[command(flatten)]
    pub lookup: LookupFlags,
}

#[derive(Args)]
#[command(mut_group("LookupFlags", |group| group.conflicts_with("batch")))]
pub struct EncodeArgs {
    #[command(flatten)]
    pub input: Input,
    #[command(flatten)]
    pub lookup: LookupFlags,
}

#[derive(Args)]
#[command(mut_group("LookupFlags", |group| group.conflicts_with("batch")))]
#[command(mut_group("Destination", |group| group.conflicts_with_all(["batch", "json"])))]
pub struct LowerArgs {
    /// The language of the code [default: glsl-330]
    #[arg(long, value_enum, ignore_case = true, conflicts_with = "batch")]
    pub emit: Option<Emit>,
    /// What the GLSL function's and uniforms' names start with [default: texaddr]
    #[arg(long, conflicts_with = "batch")]
    pub prefix: Option<String>,
    /// Fit a shader of this many such lookups to the GPU's budget, with cheaper code if need be
    #[arg(long, value_name = "COUNT", conflicts_with = "batch")]
    pub lookups: Option<NonZeroU8>,
    #[command(flatten)]
    pub out: Destination,
    #[command(flatten)]
    pub input: Input,
    #[command(flatten)]
    pub lookup: LookupFlags,
}

#[derive(Args)]
pub struct SampleArgs {
    /// Where to sample; give it once for each lookup
    #[arg(
        long,
        value_name = "S,T",
        value_parser = list::<f32, 1, 4>,
        allow_hyphen_values = true,
        required_unless_present = "batch",
        conflicts_with = "batch"
    )]
    pub coord: Vec<std::vec::Vec<f32>>,
    /// The LOD before the sampler's bias and limits
    #[arg(long, default_value_t = 0.0, allow_hyphen_values = true, conflicts_with = "batch")]
    pub lod: f32,
    /// The texel offset
    #[arg(
        long,
        value_name = "X,Y",
        value_parser = list::<i32, 1, 3>,
        allow_hyphen_values = true,
        conflicts_with = "batch"
    )]
    pub offset: Option<std::vec::Vec<i32>>,
    /// The four offsets of a gather
    #[arg(long, value_name = "X,Y,X,Y,X,Y,X,Y", value_parser = list::<i32, 8, 8>, allow_hyphen_values = true, conflicts_with_all = ["batch", "offset"])]
    pub offsets: Option<std::vec::Vec<i32>>,
    /// The depth reference
    #[arg(
        long = "ref",
        value_name = "DEPTH",
        allow_hyphen_values = true,
        conflicts_with = "batch"
    )]
    pub reference: Option<f32>,
    /// Gather this channel, from 0 to 3
    #[arg(long, value_name = "CHANNEL", conflicts_with = "batch")]
    pub gather: Option<u8>,
    /// One level's texels as in a case file; give it once for each level [default: a pattern]
    #[arg(
        long,
        value_name = "N,N,...",
        value_parser = list::<f64, 1, { usize::MAX }>,
        allow_hyphen_values = true,
        conflicts_with = "batch"
    )]
    pub texels: Vec<std::vec::Vec<f64>>,
    /// The model's arithmetic [default: the GPU's own]
    #[arg(long, conflicts_with = "batch")]
    pub datapath: Option<Datapath>,
    /// Show every step of every tap
    #[arg(long, conflicts_with = "batch")]
    pub trace: bool,
    #[command(flatten)]
    pub input: Input,
}

#[derive(Args)]
pub struct DecodeArgs {
    /// The words in hex, alone or as a debugging tool prints them; "-" reads standard input
    #[arg(required = true)]
    pub words: Vec<String>,
    #[command(flatten)]
    pub gpu: GpuFlags,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub texture: TextureFlags,
}

#[derive(Args)]
pub struct GpusArgs {
    /// Show only the GPUs whose id contains one of these words, or that it names
    #[arg(value_name = "WORD")]
    pub filter: Vec<String>,
    /// Print a built-in GPU as a description, to start your own from
    #[arg(long, value_name = "NAME", conflicts_with_all = ["filter", "gpu", "gpu_file", "device", "table", "json"])]
    pub describe: Option<String>,
    /// Include the chips that differ from their family
    #[arg(long)]
    pub variants: bool,
    #[command(flatten)]
    pub gpu: GpuFlags,
    /// What to put in the table
    #[arg(long, value_enum, default_value_t = Table::Routes, ignore_case = true)]
    pub table: Table,
    /// Print a line of JSON for each GPU, in place of a Markdown table
    #[arg(long)]
    pub json: bool,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Table {
    /// The route of each mode under linear filters
    Routes,
    /// Taps and ALU operations for one level, then for trilinear filtering
    Costs,
    /// What the model's results rest on, under nearest and then linear filters
    Evidence,
    /// The names of chips, generations and boards
    Names,
}

#[derive(Args)]
pub struct VerifyArgs {
    #[command(flatten)]
    pub gpu: GpuFlags,
    /// The model's arithmetic [default: each GPU's own]
    #[arg(long)]
    pub datapath: Option<Datapath>,
    /// Run only shard I of N, counting from 1 (0 is another name for N)
    #[arg(long, value_name = "I/N", value_parser = shard, default_value = "1/1")]
    pub shard: (usize, usize),
    /// Rounds of 96 cases in each group; 8 covers every pair of modes under every filter
    #[arg(long, default_value_t = 8, value_parser = clap::value_parser!(u32).range(1..=100_000))]
    pub rounds: u32,
    /// Give every case the option wrapping_only
    #[arg(long)]
    pub wrapping_only: bool,
    /// Give every case the option fast
    #[arg(long)]
    pub fast: bool,
    /// Report in piglit's format
    #[arg(long)]
    pub piglit: bool,
}

fn shard(text: &str) -> Result<(usize, usize), String> {
    let numbers = text
        .split_once('/')
        .and_then(|(index, count)| Some((index.trim().parse().ok()?, count.trim().parse().ok()?)));
    numbers
        .filter(|(index, count)| *count > 0 && index <= count)
        .ok_or_else(|| "give I/N, with I from 1 to N".into())
}

#[derive(Args)]
pub struct ProbeArgs {
    /// Report on a saved capture instead of this machine's driver
    #[arg(long, value_name = "FILE", conflicts_with = "out")]
    pub replay: Option<PathBuf>,
    #[command(flatten)]
    pub out: Destination,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
#[command(mut_group("GpuFlags", |group| group.conflicts_with("max_size")))]
pub struct TileArgs {
    /// The PNG to split
    pub image: PathBuf,
    /// The most texels across a tile, its border included
    #[arg(long, value_name = "N", required_unless_present_any = ["gpu", "gpu_file"])]
    pub max_size: Option<u32>,
    #[command(flatten)]
    pub gpu: GpuFlags,
    /// The folder for the tiles and manifest.json
    #[arg(long, value_name = "DIR")]
    pub out: PathBuf,
    /// Replace the tiles and the manifest that are there
    #[arg(long)]
    pub force: bool,
    /// The most mip levels to cut; they are box-filtered from the whole image
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..))]
    pub levels: u32,
    /// The whole image's modes, which decide the border at its outer edge
    #[arg(
        long,
        value_name = "S[,T]",
        value_parser = list::<texaddr::state::WrapMode, 1, 2>,
        default_value = "clamp_to_edge"
    )]
    pub wrap: std::vec::Vec<texaddr::state::WrapMode>,
    /// The whole image's border colour
    #[arg(
        long,
        value_name = "R,G,B,A",
        value_parser = list::<f32, 4, 4>,
        allow_hyphen_values = true,
        default_value = "0,0,0,0"
    )]
    pub border_color: std::vec::Vec<f32>,
}

#[derive(Args)]
#[command(mut_arg("out", |arg| arg.required(true)))]
pub struct RenderArgs {
    /// A PNG, or the manifest of a tiled one [default: a built-in pattern]
    pub image: Option<PathBuf>,
    #[command(flatten)]
    pub gpu: GpuFlags,
    #[command(flatten)]
    pub out: Destination,
    /// Draw a labelled sheet of all eight modes
    #[arg(long, conflicts_with_all = ["wrap", "wrap_s", "wrap_t"])]
    pub sheet: bool,
    /// Draw a floor in perspective, which shows the mip filter and the anisotropy
    #[arg(long)]
    pub floor: bool,
    /// Draw the difference from the reference, amplified 32 times
    #[arg(long)]
    pub diff: bool,
    /// The side of one picture, in pixels
    #[arg(long, default_value_t = 256, value_parser = clap::value_parser!(u32).range(1..=2048))]
    pub pixels: u32,
    /// The coordinates at the picture's edges
    #[arg(
        long,
        value_name = "FROM,TO",
        value_parser = list::<f32, 2, 2>,
        allow_hyphen_values = true,
        default_value = "-1.75,2.25"
    )]
    pub range: std::vec::Vec<f32>,
    /// The model's arithmetic [default: the GPU's own]
    #[arg(long)]
    pub datapath: Option<Datapath>,
    #[command(flatten)]
    pub state: StateFlags,
}
