// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The texture unit: register words, border memory and texels in; result bits out.
//!
//! It sees only what hardware sees, and has only its GPU's modes and texture instructions.
//! Anisotropy follows the probes of EXT_texture_filter_anisotropic, and no chip's own scheme.

mod address;
mod arithmetic;
mod batch;
mod channel;
mod cube;
mod evidence;
mod filter;
mod lod;
mod precision;
mod rtx3060;
mod rules;
mod texel;
mod trace;

use std::ops::Range;

use arithmetic::{Arithmetic, Blend};
pub use batch::InstructionSet;
use channel::Channel;
pub use evidence::Evidence;
pub(crate) use precision::Precision;
pub use trace::{AxisTrace, LevelTrace, TapKind, TapTrace, Trace};

pub use crate::gpu::Datapath;
use crate::gpu::{Features, Gpu, Lods, OutsideWords, Quirks, Registers, ShaderOps};
use crate::state::{
    Color, CompareFunc, Error, Filter, Lod, Lookup, Numeric, Options, Reduction, Result,
    SamplerState, Swizzle, Target, Texture, View,
};

/// A texture unit with a sampler and a texture bound.
///
/// ```
/// # use texaddr::{gpu::Gpu, lower::Sampler, model::TextureUnit, state::*};
/// let gpu = Gpu::named("nvidia-maxwell")?;
/// let sampler = Sampler::new(gpu, &SamplerState::new(WrapMode::Repeat, Filter::Linear));
/// let view = View::new(Target::D2, "r32_float".parse()?, [2, 1, 1]);
/// let image = Image::from_numbers(view, &[[1.0, 3.0]])?;
/// let unit = TextureUnit::new(gpu, sampler.words(), &[], &image.texture(), None)?;
/// assert_eq!(unit.sample(&Lookup::at(&[0.0, 0.5]))?.floats()[0], 2.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct TextureUnit<'a> {
    gpu: &'a Gpu,
    texture: Texture<'a>,
    registers: Registers,
    arithmetic: Arithmetic,
    ops: ShaderOps,
    datapath: Datapath,
    lod: lod::LodState,
    channels: [Channel; 4],
    /// Every channel is an unsigned code in the texel's first eight bytes, as in most textures.
    is_narrow_unorm: bool,
    /// The stored channel or the constant behind each channel of the result.
    sources: [Swizzle; 4],
    /// The border colour as a tap.
    border: [i64; 4],
    /// What every lookup returns, when the state is one that breaks this GPU.
    stuck: Option<Color>,
}

/// Where on which slice a lookup lands.
struct Site {
    coord: [f32; 3],
    slice: u32,
    offset: [i32; 3],
    comparison: Option<(CompareFunc, f32)>,
}

impl<'a> TextureUnit<'a> {
    /// Binds a descriptor and a texture. `border_memory` is the border table from slot 0, and may
    /// be empty when the words name no slot. Without a `datapath` the GPU's own is used.
    pub fn new(
        gpu: &'a Gpu,
        words: &[u32],
        border_memory: &[u8],
        texture: &Texture<'a>,
        datapath: Option<Datapath>,
    ) -> Result<Self> {
        let border_entry = |bytes: Range<usize>| {
            Error::check_length("bytes of border table", bytes.end, border_memory.len())?;
            Ok(&border_memory[bytes])
        };
        Self::reading(gpu, words, border_entry, texture, datapath)
    }

    /// The same for a table of which only the entry that the words name may be borrowed.
    pub(crate) fn reading<'table>(
        gpu: &'a Gpu,
        words: &[u32],
        border_entry: impl FnOnce(Range<usize>) -> Result<&'table [u8]>,
        texture: &Texture<'a>,
        datapath: Option<Datapath>,
    ) -> Result<Self> {
        let view = texture.view();
        if view.border > 0 {
            return Err(Error::unsupported(
                "hardware has no image borders: bind the texture's storage",
            ));
        }
        if !gpu.has_target(view.target)
            || view.target == Target::Rect && !gpu.features().contains(Features::TEXEL_COORDS)
        {
            return Err(Error::unsupported(format!(
                "{} has no {} textures",
                gpu.name(),
                view.target
            )));
        }
        let mut registers = gpu.read_registers(words, border_entry, view)?;
        if gpu.has_quirk(Quirks::VULKAN_RULES) {
            rules::check_vulkan(gpu, &registers, view)?;
        }
        let datapath = datapath.unwrap_or(gpu.datapath());
        let arithmetic = Arithmetic::new(datapath, &registers.state, view);
        let channels = [0, 1, 2, 3].map(|index| Channel::new(&arithmetic, view.format, index));
        let border = [0, 1, 2, 3].map(|index| {
            channels[index].border_tap(view.format, index, registers.state.border_color)
        });
        let stuck = rules::apply_limits(gpu, &mut registers, view);
        Ok(Self {
            gpu,
            texture: *texture,
            registers,
            arithmetic,
            ops: gpu.shader_ops(),
            datapath,
            lod: lod::LodState::new(&arithmetic, &registers.state),
            channels,
            is_narrow_unorm: view.format.total_bits() <= 64
                && channels.iter().all(|each| {
                    matches!(each.kind, channel::Kind::Unsigned | channel::Kind::Absent)
                }),
            sources: view.sources(),
            border,
            stuck,
        })
    }

    /// The same unit, with a native `mirror_clamp` and `mirror_clamp_to_border` that show the
    /// border at zero, as Mesa's software drivers do. Which reading silicon has is unknown.
    pub fn with_ati_seam(mut self) -> Self {
        self.registers.state.options |= Options::ATI_SEAM;
        self
    }

    /// The same unit as a vertex shader sees it, which on ES 2.0 has an explicit LOD.
    pub fn in_vertex_stage(mut self) -> Self {
        if self.gpu.has_quirk(Quirks::VERTEX_LOD) {
            self.ops |= ShaderOps::EXPLICIT_LOD;
        }
        self
    }

    /// The same unit, given the state that its GPU keeps [outside the words](Gpu::outside_words).
    /// The rest of `state` is ignored.
    pub fn with_outside_state(mut self, state: &SamplerState) -> Self {
        let outside = self.gpu.outside_words();
        let own = &mut self.registers.state;
        if outside.contains(OutsideWords::ANISOTROPY) {
            own.max_anisotropy = state.max_anisotropy;
        }
        if outside.contains(OutsideWords::MAX_LOD) {
            own.max_lod = self.gpu.spec.lod_limits.apply(&Lods::of(state, self.texture.view()))[1];
        }
        if outside.contains(OutsideWords::SEAMLESS) {
            own.seamless_cube_map = state.seamless_cube_map;
        }
        if outside.contains(OutsideWords::UNNORMALIZED) {
            own.unnormalized_coords = state.unnormalized_coords;
        }
        self.lod = lod::LodState::new(&self.arithmetic, own);
        self
    }

    /// The most probes that the words allow.
    pub(crate) fn most_probes(&self) -> u8 {
        if self.texture.view().format.is_integer() {
            1
        } else {
            self.gpu.spec.most_probes(&self.registers.state)
        }
    }

    pub(crate) fn shader_ops(&self) -> ShaderOps {
        self.ops
    }

    /// The result of one texture instruction. Any coordinate is allowed: NaN reads as 0, and so does
    /// an infinity under a mode that repeats.
    pub fn sample(&self, lookup: &Lookup) -> Result<Color> {
        self.check(lookup)?;
        Ok(self.result_of(lookup))
    }

    /// With no trace to show, the LOD is found only where it can change the result.
    fn result_of(&self, lookup: &Lookup) -> Color {
        let mut trace = Trace::EMPTY;
        let filters = lookup.gather.is_none() && !lookup.queries_lod && self.stuck.is_none();
        if filters && !self.lod_matters() {
            self.lone_probe(lookup, &lod::LevelChoice::BASE, &mut trace);
        } else {
            self.run(lookup, &mut trace);
        }
        trace.result
    }

    /// The same, with every step on the way: those of the last probe under anisotropy, and those of
    /// the first offset of a gather with four.
    pub fn trace(&self, lookup: &Lookup) -> Result<Trace> {
        self.check(lookup)?;
        let mut trace = Trace::EMPTY;
        self.run(lookup, &mut trace);
        Ok(trace)
    }

    /// Whether it is the commonest lookup: four texels of a 2D level at normalised coordinates in
    /// fixed point, not compared or reduced. With `BILINEAR_2D`, each step of the pipeline takes those facts
    /// as constants.
    fn is_bilinear_2d(&self, lookup: &Lookup, choice: &lod::LevelChoice) -> bool {
        let state = &self.registers.state;
        self.texture.view().target == Target::D2
            && choice.share == 0
            && self.filter(choice.minifies) == Filter::Linear
            && lookup.reference.is_none()
            && state.reduction_mode == Reduction::WeightedAverage
            && !state.unnormalized_coords
            && state.options.is_empty()
            && self.arithmetic.blend != Blend::FloatLerps
    }

    fn view<const BILINEAR_2D: bool>(&self) -> View {
        let view = self.texture.view();
        View { target: if BILINEAR_2D { Target::D2 } else { view.target }, ..*view }
    }

    fn site<const BILINEAR_2D: bool>(&self, lookup: &Lookup) -> Site {
        let view = &self.view::<BILINEAR_2D>();
        let divisor = lookup.projector.unwrap_or(1.0);
        let mut coord = [lookup.coord[0], lookup.coord[1], lookup.coord[2]];
        if let Some(divisor) = lookup.projector {
            coord = coord.map(|each| each / divisor);
        }
        let mut slice = 0;
        let faces = if view.target.is_cube() { 6 } else { 1 };
        if view.target.is_array() {
            let layer = lookup.coord[view.target.spatial_coords()].round_ties_even() as u32;
            slice = layer.min(view.size[view.target.axes()] / faces - 1) * faces;
        }
        if view.target.is_cube() {
            let face = cube::face(&self.arithmetic, coord);
            slice += face;
            coord = cube::face_coords(&self.arithmetic, face, coord);
        }
        let fixed_point = view.format.numeric() == Numeric::Unorm;
        let reference = lookup.reference.filter(|_| !BILINEAR_2D).map(|value| {
            if fixed_point {
                (value / divisor).clamp(0.0, 1.0)
            } else {
                value / divisor
            }
        });
        let func = self.registers.state.compare.unwrap_or(CompareFunc::Never);
        Site {
            coord,
            slice,
            offset: lookup.offset,
            comparison: reference.map(|reference| (func, reference)),
        }
    }

    /// Fills in a trace that starts empty. It is large, so it is never moved.
    fn run(&self, lookup: &Lookup, trace: &mut Trace) {
        if let Some(result) = self.stuck {
            trace.result = result;
        } else if let Some(four) = lookup.gather_offsets {
            let mut results = [0; 4];
            for (result, offset) in results.iter_mut().zip(four).rev() {
                self.run(&lookup.with_one_offset(offset), trace);
                *result = trace.result.0[3];
            }
            trace.result = Color(results);
        } else if let Some(channel) = lookup.gather {
            let site = self.site::<false>(lookup);
            trace.levels[0].share = lod::ONE;
            trace.level_count = 1;
            self.read_level::<false>(&site, address::Footprint::Gather, &mut trace.levels[0]);
            trace.result = self.gathered(&trace.levels[0], channel, site.comparison.is_some());
        } else {
            let probes = self.probes(lookup);
            let choice = self.choose_levels(probes.lod, matches!(lookup.lod, Lod::Explicit(_)));
            if lookup.queries_lod {
                trace.result = Color::from_floats(
                    [choice.level as f32 + choice.share as f32 / lod::ONE as f32; 4],
                );
            } else if probes.count == 1 {
                self.lone_probe(lookup, &choice, trace);
            } else {
                self.join_probes(lookup, &probes, &choice, trace);
            }
        }
    }

    fn lone_probe(&self, lookup: &Lookup, choice: &lod::LevelChoice, trace: &mut Trace) {
        if self.is_bilinear_2d(lookup, choice) {
            self.probe::<true>(&self.site::<true>(lookup), choice, trace);
        } else {
            self.probe::<false>(&self.site::<false>(lookup), choice, trace);
        }
    }

    fn join_probes(
        &self,
        lookup: &Lookup,
        probes: &lod::Probes,
        choice: &lod::LevelChoice,
        trace: &mut Trace,
    ) {
        let reduction = self.registers.state.reduction_mode;
        let divisor = lookup.projector.unwrap_or(1.0);
        let mut joined = [0.0; 4];
        for index in 0..probes.count {
            let mut moved = *lookup;
            let along = (index + 1) as f32 / (probes.count + 1) as f32 - 0.5;
            for axis in 0..self.texture.view().target.spatial_coords() {
                moved.coord[axis] += along * probes.major[axis] * divisor;
            }
            self.probe::<false>(&self.site::<false>(&moved), choice, trace);
            for (joined, value) in joined.iter_mut().zip(trace.result.floats().map(f64::from)) {
                *joined = match reduction {
                    Reduction::WeightedAverage => *joined + value / f64::from(probes.count),
                    _ if index == 0 => value,
                    Reduction::Min => value.min(*joined),
                    Reduction::Max => value.max(*joined),
                };
            }
        }
        trace.result = Color(joined.map(|value| channel::canonical(value as f32)));
    }

    /// One isotropic lookup.
    fn probe<const BILINEAR_2D: bool>(
        &self,
        site: &Site,
        choice: &lod::LevelChoice,
        trace: &mut Trace,
    ) {
        let filter = if BILINEAR_2D { Filter::Linear } else { self.filter(choice.minifies) };
        let footprint = address::Footprint::Filter(filter, choice.minifies);
        trace.lod = choice.lod;
        trace.minifies = choice.minifies;
        trace.level_count = 1 + usize::from(!BILINEAR_2D && choice.share > 0);
        for (next, level) in (0..).zip(&mut trace.levels[..trace.level_count]) {
            level.level = choice.level + next;
            level.share = if next == 0 { lod::ONE - choice.share } else { choice.share };
            self.read_level::<BILINEAR_2D>(site, footprint, level);
        }
        let compared = !BILINEAR_2D && site.comparison.is_some();
        let format = self.texture.view().format;
        let channels = match self.registers.state.reduction_mode {
            reduction
                if BILINEAR_2D
                    || reduction == Reduction::WeightedAverage
                    || format.is_integer() =>
            {
                self.combine::<BILINEAR_2D>(compared, trace)
            }
            reduction => self.reduce(compared, reduction, trace),
        };
        let [r, g, b, a] = channels;
        let sources = [r, g, b, a, 0, format.one()];
        let pick = &self.sources;
        trace.result = Color(match compared {
            true => [r; 4],
            false => [
                sources[pick[0] as usize],
                sources[pick[1] as usize],
                sources[pick[2] as usize],
                sources[pick[3] as usize],
            ],
        });
    }

    fn filter(&self, minifies: bool) -> Filter {
        if minifies {
            self.registers.state.min_img_filter
        } else {
            self.registers.state.mag_img_filter
        }
    }

    fn gathered(&self, level: &LevelTrace, channel: u8, compared: bool) -> Color {
        let source = if compared { Swizzle::R } else { self.sources[usize::from(channel)] };
        let flushes =
            self.arithmetic.blend == Blend::Budget && self.channels[0].kind == channel::Kind::Float;
        Color([2, 3, 1, 0].map(|corner| {
            let bits = source.pick(
                self.values(&level.taps[corner], compared),
                0,
                self.texture.view().format.one(),
            );
            if flushes {
                filter::flushed(f32::from_bits(bits)).to_bits()
            } else {
                bits
            }
        }))
    }
}
