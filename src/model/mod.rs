//! The texture unit: register words, border memory and texels in; result bits out.
//!
//! It sees only what hardware sees, and has only its GPU's modes and texture instructions.
//! Anisotropic filtering is not modelled.

mod address;
mod arithmetic;
mod batch;
mod cube;
mod evidence;
mod filter;
mod lod;
mod texel;
mod trace;

use arithmetic::Arithmetic;
pub use batch::InstructionSet;
pub use evidence::Evidence;
pub use trace::{AxisTrace, LevelTrace, TapKind, TapTrace, Trace};

pub use crate::gpu::Datapath;
use crate::gpu::{Features, Gpu, Quirks, Registers, ShaderOps};
use crate::state::{
    Color, CompareFunc, Error, Filter, Lod, Lookup, MipFilter, Numeric, Options, Result, Swizzle,
    Target, Texture, WrapMode,
};

/// A texture unit with a sampler and a texture bound.
#[derive(Clone, Debug)]
pub struct TextureUnit<'a> {
    gpu: &'a Gpu,
    texture: Texture<'a>,
    registers: Registers,
    arithmetic: Arithmetic,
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
        let mut registers = gpu.registers(words, border_memory, view)?;
        let arithmetic =
            Arithmetic::new(datapath.unwrap_or(gpu.datapath()), &registers.state, view);
        let border = texel::border_tap(&arithmetic, view.format, registers.state.border_color);
        let stuck = apply_limits(gpu, &mut registers, texture);
        Ok(Self { gpu, texture: *texture, registers, arithmetic, border, stuck })
    }

    /// The same unit, with a native `mirror_clamp` and `mirror_clamp_to_border` that show the
    /// border at zero, as Mesa's software drivers do. Which reading silicon has is unknown.
    pub fn with_ati_seam(mut self) -> Self {
        self.registers.state.options |= Options::ATI_SEAM;
        self
    }

    /// The result of one texture instruction. Any coordinate is allowed: NaN reads as 0.
    pub fn sample(&self, lookup: &Lookup) -> Result<Color> {
        self.trace(lookup).map(|trace| trace.result)
    }

    /// The same, with every stage on the way.
    pub fn trace(&self, lookup: &Lookup) -> Result<Trace> {
        self.check(lookup)?;
        Ok(self.run(lookup))
    }

    fn check(&self, lookup: &Lookup) -> Result<()> {
        Lookup::check_shape(
            self.texture.view().target,
            lookup.offset,
            lookup.gather,
            lookup.projector.is_some(),
        )?;
        let mut needs = match lookup.lod {
            _ if lookup.gather.is_some() => ShaderOps::GATHER,
            Lod::Explicit(_) => ShaderOps::EXPLICIT_LOD,
            Lod::Gradients { .. } => ShaderOps::GRADIENTS,
            Lod::Implicit { bias: 0.0, .. } => ShaderOps::empty(),
            Lod::Implicit { .. } => ShaderOps::BIAS,
        };
        needs.set(ShaderOps::OFFSET, lookup.offset != [0; 3]);
        let compares = self.gpu.features().contains(Features::COMPARE)
            && !self.texture.view().format.is_integer();
        let lacking =
            needs.difference(self.gpu.shader_ops()).iter_names().next().map(|(name, _)| name);
        match lacking.or((lookup.reference.is_some() && !compares).then_some("COMPARE")) {
            Some(name) => Err(Error::unsupported(format!(
                "{} has no such texture instruction: {}",
                self.gpu.name(),
                name.to_lowercase()
            ))),
            None => Ok(()),
        }
    }

    fn site(&self, lookup: &Lookup) -> Site {
        let view = self.texture.view();
        let divisor = lookup.projector.unwrap_or(1.0);
        let mut coord = [0, 1, 2].map(|axis| lookup.coord[axis] / divisor);
        let (mut slice, faces) = (0, if view.target.is_cube() { 6 } else { 1 });
        if view.target.is_array() {
            let layer = lookup.coord[view.target.spatial_coords()].round_ties_even() as u32;
            slice = layer.min(view.size[view.target.axes()] / faces - 1) * faces;
        }
        if view.target.is_cube() {
            let face = cube::face(coord);
            (slice, coord) = (slice + face, cube::face_coords(face, coord));
        }
        let fixed_point = view.format.numeric() == Numeric::Unorm;
        let reference = lookup.reference.map(|value| {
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

    fn run(&self, lookup: &Lookup) -> Trace {
        let mut trace = Trace::default();
        if let Some(result) = self.stuck {
            return Trace { result, ..trace };
        }
        let (site, view) = (self.site(lookup), self.texture.view());
        if let Some(channel) = lookup.gather {
            trace.levels[0] = self.level(&site, 0, lod::ONE, address::Footprint::Gather);
            trace.level_count = 1;
            trace.result = self.gathered(&trace.levels[0], channel, site.comparison.is_some());
            return trace;
        }
        let choice = self.choose_levels(self.base_lod(lookup));
        let footprint = address::Footprint::Filter(self.filter(choice.minifies), choice.minifies);
        (trace.lod, trace.minifies) = (choice.lod, choice.minifies);
        for (level, share) in
            [(choice.level, lod::ONE - choice.share), (choice.level + 1, choice.share)]
        {
            if share > 0 {
                trace.levels[trace.level_count] = self.level(&site, level, share, footprint);
                trace.level_count += 1;
            }
        }
        let channels =
            filter::combine(&self.arithmetic, view.format, site.comparison.is_some(), &mut trace);
        trace.result = if site.comparison.is_some() {
            Color([channels[0]; 4])
        } else {
            view.present(channels)
        };
        trace
    }

    fn filter(&self, minifies: bool) -> Filter {
        if minifies {
            self.registers.state.min_img_filter
        } else {
            self.registers.state.mag_img_filter
        }
    }

    fn gathered(&self, level: &LevelTrace, channel: u8, compared: bool) -> Color {
        let view = self.texture.view();
        let source = if compared { Swizzle::R } else { view.sources()[usize::from(channel)] };
        Color([2, 3, 1, 0].map(|corner| {
            let value = level.taps[corner].value;
            let channels = if compared {
                value.map(|bits| bits as u32)
            } else {
                texel::tap_to_channels(&self.arithmetic, view.format, value)
            };
            source.pick(channels, 0, view.format.one())
        }))
    }

    /// How far this unit's results can be from the specification's.
    pub(crate) fn precision(&self) -> Precision {
        let coarse = self.gpu.has_quirk(Quirks::NEAREST_ROUNDS_COARSELY);
        self.arithmetic.precision(self.texture.view(), coarse)
    }
}

/// Bounds on a unit's rounding.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Precision {
    /// In texels.
    pub position: f64,
    pub lod: f64,
    /// The weight that rounding can move from one tap to another.
    pub weight: f64,
    /// In steps of the format.
    pub result_steps: f64,
}

/// Gives the state the GPU's limits and faults, and says what a broken state returns.
fn apply_limits(gpu: &Gpu, registers: &mut Registers, texture: &Texture<'_>) -> Option<Color> {
    let (view, state) = (texture.view(), &mut registers.state);
    let axes = view.target.axes();
    if view.format.is_integer()
        || view.format.numeric() == Numeric::Float
            && !gpu.features().contains(Features::FLOAT_FILTERING)
    {
        *state = state.unfiltered();
    }
    let leaks = |axis: usize, quirk| {
        axes <= axis && gpu.has_quirk(quirk) && state.wrap[axis].can_read_border()
    };
    if leaks(2, Quirks::R_WRAPS_ON_2D)
        || view.target == Target::D1 && leaks(1, Quirks::T_WRAPS_ON_1D)
    {
        return Some(view.border_result(state.border_color));
    }
    let before = (state.wrap, state.min_mip_filter);
    if !view.is_power_of_two() && !gpu.features().contains(Features::NPOT_MIPMAPS) {
        state.min_mip_filter = MipFilter::None;
    }
    for mode in &mut state.wrap[..axes] {
        let size_forbids = !view.is_power_of_two() && !gpu.spec.npot.contains(*mode);
        if size_forbids || view.target.is_cube() && !gpu.spec.cube.contains(*mode) {
            *mode = WrapMode::ClampToEdge;
        }
    }
    let incomplete =
        gpu.has_quirk(Quirks::NPOT_INCOMPLETE) && before != (state.wrap, state.min_mip_filter);
    incomplete.then_some(Color([0, 0, 0, view.format.one()]))
}
