//! What a GPU has and lacks.

use super::border::Border;
use super::decode::Hook;
use crate::state::{named_enum, Format, SamplerState, Target, View, WrapMode, WrapSet};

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
        /// Linear filtering of float formats.
        const FLOAT_FILTERING = 512;
        /// Mipmaps of sizes that are no power of two.
        const NPOT_MIPMAPS = 1024;
        /// Shader arithmetic wider than 16-bit floats. Without it a lowered coordinate resolves
        /// only about 1/2048 of the texture.
        const PRECISE_SHADERS = 2048;
    }

    /// Oddities of one family. The planner avoids them and the model has them.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(crate) struct Quirks: u32 {
        /// 1D textures obey the T mode, so a border can leak in.
        const T_WRAPS_ON_1D = 1;
        /// An R mode that reads the border makes every lookup in a flat texture return it.
        const R_WRAPS_ON_2D = 2;
        /// The choice between the two filters comes before the LOD limits.
        const FILTER_BEFORE_LIMITS = 4;
        /// The LOD limits are whole levels, and the upper one belongs to the view.
        const WHOLE_LEVEL_LIMITS = 8;
        /// Without mipmapping, the bias and the limits are not applied.
        const LOD_NEEDS_MIPMAPS = 16;
        /// Comparison turns both filters to nearest.
        const COMPARE_FORCES_NEAREST = 32;
        /// Anisotropy blends texels even under nearest filters.
        const ANISOTROPY_BLENDS = 64;
        /// Seamless cube maps still obey the wrap modes.
        const SEAMLESS_CUBES_WRAP = 128;
        /// Unless told to truncate, nearest filtering first rounds to 1/64 of a texel.
        const NEAREST_ROUNDS_COARSELY = 256;
        /// A mode or mip filter that an odd size does not allow reads (0, 0, 0, 1).
        const NPOT_INCOMPLETE = 512;
    }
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
    }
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
    /// A wrap code that stands for seamless filtering.
    pub cube_code: Option<u32>,
    pub ops: ShaderOps,
    pub features: Features,
    pub quirks: Quirks,
    pub border: Border,
    pub datapath: Datapath,
    pub max_size: u32,
    /// Corrects the plain reading of the fields to what the texture unit does.
    pub unit_hook: Option<Hook>,
    /// Corrects the plain reading of the fields to a state that encodes to them.
    pub state_hook: Option<Hook>,
}

impl Spec {
    /// A GPU with these modes, no border colour, and everything else.
    pub const fn new(words: usize, modes: &[(WrapMode, u32)]) -> Self {
        let (mut native, mut wrap_codes, mut index) = (0, [0; 8], 0);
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
            cube_code: None,
            ops: ShaderOps::all(),
            features: Features::all(),
            quirks: Quirks::empty(),
            border: Border::NONE,
            datapath: Datapath::D3d11,
            max_size: 16384,
            unit_hook: None,
            state_hook: None,
        }
    }

    #[inline]
    pub const fn default_view(&self) -> View {
        let top = if self.max_size < 4096 { self.max_size.ilog2() } else { 12 };
        View {
            levels: top + 1,
            ..View::new(Target::D2, Format::RGBA8_UNORM, [1 << top, 1 << top, 1])
        }
    }

    #[inline(always)]
    pub fn native_modes(&self, state: &SamplerState, view: &View) -> WrapSet {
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
        if !self.border.holds(state, view) {
            modes = modes.without(WrapSet::BORDER_MODES);
        }
        modes
    }
}
