// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What a GPU has and lacks.

use super::border::{is_zero, Border, BorderStorage};
use super::lod::{LodLimits, LodSteps};
use super::register::WordNames;
use super::{Capabilities, Extension};
use crate::state::number::limit;
use crate::state::{named_enum, Filter, Format, SamplerState, Target, View, WrapMode, WrapSet};

bitflags::bitflags! {
    /// What shaders can do beyond an implicit-LOD lookup and float arithmetic.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct ShaderOps: u32 {
        /// Lookups with a LOD bias.
        const BIAS = 1;
        /// Lookups at an explicit LOD.
        const EXPLICIT_LOD = 2;
        /// Lookups with explicit gradients.
        const GRADIENTS = 4;
        /// Screen-space derivatives.
        const DERIVATIVES = 8;
        /// Lookups with a texel offset.
        const OFFSET = 16;
        /// Gathers.
        const GATHER = 32;
    }

    /// What a sampler can do besides wrapping and filtering.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Features: u32 {
        /// Depth comparison.
        const COMPARE = 1;
        /// A LOD bias in the sampler.
        const LOD_BIAS = 2;
        /// LOD limits in the sampler.
        const LOD_LIMITS = 4;
        /// Coordinates in texels.
        const TEXEL_COORDS = 8;
        /// Cube maps filtered across faces.
        const SEAMLESS_CUBES = 16;
        /// Cube maps whose faces wrap alone.
        const SEPARATE_CUBE_FACES = 32;
        /// 3D textures.
        const VOLUMES = 64;
        /// 1D and 2D arrays.
        const ARRAYS = 128;
        /// Cube map arrays.
        const CUBE_ARRAYS = 256;
        /// Linear filtering of every float format.
        const FLOAT_FILTERING = 512;
        /// Mipmaps of sizes that are no power of two.
        const NPOT_MIPMAPS = 1024;
        /// Shader arithmetic wider than 16-bit floats. Without it a lowered coordinate resolves
        /// only about 1/2048 of the texture.
        const PRECISE_SHADERS = 2048;
        /// Linear filtering of floats of 16 bits or fewer. `FLOAT_FILTERING` implies it.
        const HALF_FLOAT_FILTERING = 4096;
        /// Linear filtering of depth that is not compared.
        const DEPTH_FILTERING = 8192;
        /// The minimum and maximum reductions.
        const REDUCTION = 16384;
        /// Anisotropic filtering, under the state's filters and on the view.
        const ANISOTROPY = 1 << 15;
        /// Sampling of integer formats. Without it the driver must turn taps into texel fetches.
        const INTEGER_SAMPLING = 1 << 16;
    }

    /// Oddities of one family. The planner avoids them and the model has them.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Quirks: u32 {
        /// 1D textures obey the T mode, so a border can leak in.
        const T_WRAPS_ON_1D = 1;
        /// An R mode that reads the border makes every lookup in a 1D or 2D texture return it.
        const R_WRAPS_ON_2D = 2;
        /// The choice between the two filters comes before the LOD limits.
        const FILTER_BEFORE_LIMITS = 4;
        /// The LOD limits are whole levels, and the upper one belongs to the view.
        const WHOLE_LEVEL_LIMITS = 8;
        /// Without mipmapping, the bias is not applied.
        const BIAS_NEEDS_MIPMAPS = 16;
        /// Comparison turns both filters to nearest.
        const COMPARE_FORCES_NEAREST = 32;
        /// Anisotropy blends texels even under nearest filters.
        const ANISOTROPY_BLENDS = 64;
        /// Seamless cube maps still obey the wrap modes.
        const SEAMLESS_CUBES_WRAP = 128;
        /// Unless told to truncate, nearest filtering first rounds to 1/64 of a texel.
        const NEAREST_ROUNDS_COARSELY = 256;
        /// OpenGL ES: a state that the size or the format does not allow reads (0, 0, 0, 1).
        const ES_RULES = 512;
        /// Vulkan: such a state, or a value past a limit, is undefined.
        const VULKAN_RULES = 1 << 10;
        /// There is no last level to set, so a mip filter needs every level.
        const NEEDS_WHOLE_CHAIN = 1 << 11;
        /// Vertex shaders can set the LOD, although fragment shaders cannot.
        const VERTEX_LOD = 1 << 12;
        /// Gathers take offsets from -32 to 31, and not only from -8 to 7.
        const WIDE_GATHER_OFFSETS = 1 << 13;
        /// Gathers cut the coordinate where filters round it.
        const GATHER_FLOORS = 1 << 14;
        /// Without mipmapping, the LOD limits are not applied.
        const LIMITS_NEED_MIPMAPS = 1 << 15;
        /// Without mipmapping the driver swaps the lower LOD limit for a second minification
        /// filter, but not under anisotropy.
        const ANISOTROPY_LOSES_MIN_LOD = 1 << 16;
        /// Anisotropy makes both filters linear, as EXT_texture_filter_anisotropic permits.
        const ANISOTROPY_FORCES_LINEAR = 1 << 17;
        /// With the last, it makes a nearest mip filter linear too.
        const ANISOTROPY_FORCES_TRILINEAR = 1 << 18;
        /// 3D textures cannot be filtered anisotropically.
        const NO_ANISOTROPY_IN_3D = 1 << 19;
        /// Comparison has a filter of its own, which is no use where a nearest one is wanted.
        const COMPARE_FORCES_LINEAR = 1 << 20;
        /// A sampler that compares may be used only by lookups that do.
        const COMPARE_MUST_BE_USED = 1 << 21;
        /// Cube maps of integers cannot be seamless.
        const NO_SEAMLESS_INTEGER_CUBES = 1 << 22;
        /// A lookup at an explicit LOD ignores the sampler's bias and limits.
        const EXPLICIT_LOD_IGNORES_SAMPLER = 1 << 23;
        /// Anisotropy takes several probes even under a nearest minification filter.
        const ANISOTROPY_UNDER_NEAREST = 1 << 24;
        /// The texture unit can tell a shader its LOD, and Mesa's driver compiles that query.
        const ANSWERS_LOD_QUERIES = 1 << 25;
        /// One instruction of the shader core works on four floats.
        const VECTOR_CORE = 1 << 26;
    }

    /// Sampler state that the hardware takes from somewhere other than the words, such as the view,
    /// the instruction or a global register. The driver sets it from the plan's hardware state.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct OutsideWords: u32 {
        /// `max_anisotropy`.
        const ANISOTROPY = 1;
        /// `max_lod`.
        const MAX_LOD = 2;
        /// `seamless_cube_map`.
        const SEAMLESS = 4;
        /// `unnormalized_coords`.
        const UNNORMALIZED = 8;
    }
}

impl Features {
    /// Those that a GPU has unless it is said to lack them.
    pub(crate) const USUAL: Self = Self::ANISOTROPY.union(Self::INTEGER_SAMPLING);

    pub(crate) const fn for_target(target: Target) -> Self {
        match target {
            Target::D3 => Self::VOLUMES,
            Target::D1Array | Target::D2Array => Self::ARRAYS,
            Target::CubeArray => Self::CUBE_ARRAYS,
            _ => Self::empty(),
        }
    }
}

impl Quirks {
    /// The target is an API, which forbids what hardware would let pass.
    pub(crate) const API: Self = Self::ES_RULES.union(Self::VULKAN_RULES);
}

named_enum! {
    /// The arithmetic of a texture unit.
    #[non_exhaustive]
    Datapath, "datapath" {
        /// The Direct3D 11.3 rules with exact weights. A specification, not a chip.
        D3d11 = "d3d11",
        /// NVIDIA Ampere.
        Rtx3060 = "rtx3060",
        /// The original Xbox.
        Nv2a = "nv2a",
        /// PowerVR SGX545.
        Sgx545 = "sgx545",
        /// Mesa's software rasteriser.
        Llvmpipe = "llvmpipe",
        /// Apple M4.
        AppleM4 = "apple-m4",
        /// `d3d11` with the sharper blend of levels that AMD's RDNA 1 has under macOS.
        Rdna1Macos = "rdna1-macos",
    }
}

impl Datapath {
    /// Whether a direction between cube faces goes to x and then y, and not to z and then y.
    pub(crate) const fn ties_go_to_x(self) -> bool {
        matches!(self, Self::AppleM4)
    }
}

/// The most that one fragment shader can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Budget {
    /// Instructions of every kind.
    pub instructions: u32,
    /// Arithmetic instructions.
    pub alu_ops: u32,
    /// Texture instructions.
    pub taps: u32,
    /// Phases of lookups. A lookup at computed coordinates starts a new one.
    pub indirections: u32,
}

impl Budget {
    /// No limit that a program could reach.
    pub const UNLIMITED: Self =
        Self { instructions: u32::MAX, alu_ops: u32::MAX, taps: u32::MAX, indirections: u32::MAX };
}

/// Everything about a GPU but its name and its fields.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spec {
    pub words: usize,
    pub native: WrapSet,
    pub wrap_codes: [u32; 8],
    /// Modes that go wrong when either filter is nearest.
    pub linear_only: WrapSet,
    /// Modes that work at sizes that are no power of two.
    pub npot: WrapSet,
    /// Modes that work on cube faces.
    pub cube: WrapSet,
    pub ops: ShaderOps,
    pub features: Features,
    pub quirks: Quirks,
    pub outside_words: OutsideWords,
    pub lod_limits: LodLimits,
    /// It follows from the fields.
    pub lod_steps: LodSteps,
    pub budget: Budget,
    pub border: Border,
    pub datapath: Datapath,
    pub max_size: u32,
    /// An API's limit. Hardware has none but the range of its field.
    pub max_lod_bias: f32,
    pub max_anisotropy: u8,
    /// Every program may ask the texture unit for the LOD. Only the caller can switch this on.
    pub queries_lod: bool,
    pub extensions: &'static [Extension],
    /// Those of them that this device has.
    pub extended: Capabilities,
    pub word_names: WordNames,
    /// The bytes from one unit's register to the next unit's.
    pub unit_stride: u32,
    /// Undoes the rules of the fields, once they have been read.
    pub undo_rules: Option<fn(&mut SamplerState)>,
}

impl Spec {
    /// A GPU with these modes, no border colour, and everything else.
    pub const fn new(words: usize, modes: &[(WrapMode, u32)]) -> Self {
        let mut native = 0;
        let mut wrap_codes = [0; 8];
        let mut index = 0;
        while index < modes.len() {
            native |= 1 << modes[index].0 as u8;
            wrap_codes[modes[index].0 as usize] = modes[index].1;
            index += 1;
        }
        Self {
            words,
            native: WrapSet(native),
            wrap_codes,
            linear_only: WrapSet(0),
            npot: WrapSet(0xff),
            cube: WrapSet(0xff),
            ops: ShaderOps::all(),
            features: Features::all(),
            quirks: Quirks::empty(),
            outside_words: OutsideWords::empty(),
            lod_limits: LodLimits::AS_GIVEN,
            lod_steps: LodSteps { bias: 0.0, limits: 0.0 },
            budget: Budget::UNLIMITED,
            border: Border::NONE,
            datapath: Datapath::D3d11,
            max_size: 16384,
            max_lod_bias: f32::INFINITY,
            max_anisotropy: 16,
            queries_lod: false,
            extensions: &[],
            extended: Capabilities::empty(),
            word_names: WordNames::Fields,
            unit_stride: 4,
            undo_rules: None,
        }
    }

    /// The same GPU, less these features.
    pub const fn lacking(mut self, features: &[Features]) -> Self {
        let mut index = 0;
        while index < features.len() {
            self.features = self.features.difference(features[index]);
            index += 1;
        }
        self
    }

    /// The same GPU, less these quirks.
    pub const fn without_quirks(self, quirks: Quirks) -> Self {
        Self { quirks: self.quirks.difference(quirks), ..self }
    }

    /// A sampler's bias as far as GL lets it go. Where the shader adds it, a limit of 0 is none.
    pub fn limited_bias(&self, bias: f32) -> f32 {
        let in_shader = self.max_lod_bias == 0.0 && !self.features.contains(Features::LOD_BIAS);
        let most = if in_shader { 1000.0 } else { self.max_lod_bias.min(1000.0) };
        limit(bias, -most, most)
    }

    pub const fn default_view(&self) -> View {
        let top = if self.max_size < 4096 { self.max_size.ilog2() } else { 12 };
        View {
            levels: top + 1,
            ..View::new(Target::D2, Format::RGBA8_UNORM, [1 << top, 1 << top, 1])
        }
    }

    pub const fn has_quirk(&self, any: Quirks) -> bool {
        self.quirks.intersects(any)
    }

    /// Whether a state asks this hardware for several probes.
    pub fn takes_probes(&self, state: &SamplerState) -> bool {
        state.is_anisotropic()
            && (state.min_img_filter == Filter::Linear
                || self.has_quirk(Quirks::ANISOTROPY_UNDER_NEAREST))
    }

    /// The most probes that it asks for.
    pub fn most_probes(&self, state: &SamplerState) -> u8 {
        if self.takes_probes(state) {
            state.max_anisotropy.min(16)
        } else {
            1
        }
    }

    /// Whether the words can hold a border colour in this view's type at all.
    pub fn has_border_type(&self, view: &View) -> bool {
        !view.format.is_integer() || self.features.contains(Features::INTEGER_SAMPLING)
    }

    /// Whether the hardware shows the state's colour on this view.
    pub fn shows_border(&self, state: &SamplerState, view: &View) -> bool {
        (self.has_border_type(view) || is_zero(state, view)) && self.border.holds(state, view)
    }

    pub fn native_modes(&self, state: &SamplerState, view: &View) -> WrapSet {
        let modes = self.modes_that_wrap(state, view);
        if self.shows_border(state, view) {
            modes
        } else {
            modes.without(WrapSet::BORDER_MODES)
        }
    }

    /// The modes that a plan for this state can count on. `has_footprint` says whether a lookup
    /// reads two texels along an axis.
    pub fn usable_modes(&self, state: &SamplerState, view: &View, has_footprint: bool) -> WrapSet {
        let modes = self.modes_that_wrap(state, view);
        // No plan turns to a border that the state does not have.
        if state.can_read_border() && self.shows_border(state, view) {
            modes
        } else if matches!(self.border.storage, BorderStorage::Presets) && !has_footprint {
            // A preset of another colour does no harm where it cannot show.
            modes.without(
                const { WrapSet::of(&[WrapMode::ClampToBorder, WrapMode::MirrorClampToBorder]) },
            )
        } else {
            modes.without(WrapSet::BORDER_MODES)
        }
    }

    /// Whether every mode and colour is native on every view.
    pub fn wraps_alone(&self) -> bool {
        let all = WrapSet(0xff);
        [self.native, self.npot, self.cube] == [all; 3]
            && self.linear_only == WrapSet(0)
            && self.border.is_faithful()
    }

    /// Whether anything changes at a size that is no power of two.
    pub fn minds_npot(&self) -> bool {
        self.npot != WrapSet(0xff) || !self.features.contains(Features::NPOT_MIPMAPS)
    }

    /// The modes that find the right texels, whatever becomes of the border colour.
    fn modes_that_wrap(&self, state: &SamplerState, view: &View) -> WrapSet {
        let mut modes = self.native;
        if !state.both_linear() {
            modes = modes.without(self.linear_only);
        }
        if !view.is_power_of_two() {
            modes = modes.and(self.npot);
        }
        if view.target.is_cube() {
            modes = modes.and(self.cube);
        }
        modes
    }
}
