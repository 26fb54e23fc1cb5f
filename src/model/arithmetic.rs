//! The parameters that make one pipeline into each datapath. docs/model.md gives the evidence.

use super::{Datapath, Precision};
use crate::state::{Compression, Numeric, SamplerState, View, WrapMode};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    TiesEven,
    TiesUp,
    Down,
    TowardZero,
}

/// A conversion to fixed point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Conversion {
    pub bits: u32,
    pub rounding: Rounding,
}

impl Conversion {
    pub const fn new(bits: u32, rounding: Rounding) -> Self {
        Self { bits, rounding }
    }

    /// NaN gives 0, and overflow saturates.
    pub fn apply(self, value: f64) -> i64 {
        let scaled = value * (1u64 << self.bits) as f64;
        (match self.rounding {
            Rounding::TiesEven => scaled.round_ties_even(),
            Rounding::TiesUp => (scaled + 0.5).floor(),
            Rounding::Down => scaled.floor(),
            Rounding::TowardZero => scaled,
        }) as i64
    }
}

/// When a coordinate is brought near the image before it is scaled. One beyond
/// [`REACH`](super::address::REACH) always is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reduction {
    Always,
    /// Only for `repeat` at a size that is no power of two.
    OddRepeat,
    Never,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Blend {
    /// Exact products of the fractions, and one rounding of the sum.
    Products,
    /// Integer weights that total 256 over all taps.
    Budget,
    /// Along x, y, z and then between levels, rounding to a code each time.
    Lerps,
    /// The same order, in fused f32 arithmetic.
    FloatLerps,
}

#[derive(Clone, Copy, Debug)]
pub struct Arithmetic {
    pub reduction: Reduction,
    pub nearest: Conversion,
    pub linear: Conversion,
    /// `clamp_to_edge` limits the coordinate, which zeroes the fraction, and not just the taps.
    pub clamps_early: bool,
    pub lod: Conversion,
    pub blend: Blend,
    /// A code becomes a float by a product with the reciprocal, not by a division.
    pub scales_by_reciprocal: bool,
}

/// Direct3D 11.3 functional specification, sections 3.2.4.1 and 7.18.
pub const D3D11: Arithmetic = Arithmetic {
    reduction: Reduction::Always,
    nearest: Conversion::new(8, Rounding::TiesEven),
    linear: Conversion::new(8, Rounding::TiesEven),
    clamps_early: false,
    lod: Conversion::new(8, Rounding::TiesEven),
    blend: Blend::Products,
    scales_by_reciprocal: false,
};

/// pantheongpu/pantheonsim, nvidia/docs/textures.md.
pub const RTX3060: Arithmetic = Arithmetic {
    reduction: Reduction::Never,
    nearest: Conversion::new(8, Rounding::Down),
    linear: Conversion::new(8, Rounding::TiesUp),
    clamps_early: true,
    lod: Conversion::new(8, Rounding::TowardZero),
    blend: Blend::Budget,
    scales_by_reciprocal: false,
};

/// Fitted to abaire/nxdk_pgraph_tests_golden_results, which leave the fraction's width open.
const NV2A: Arithmetic = Arithmetic { clamps_early: false, blend: Blend::Lerps, ..RTX3060 };

/// adn770/resgx545, sampler-state.md.
const SGX545: Arithmetic = Arithmetic {
    linear: Conversion::new(6, Rounding::Down),
    lod: Conversion::new(6, Rounding::Down),
    ..NV2A
};

/// llvmpipe's path for 8-bit texels under `repeat` and `clamp_to_edge`.
const LLVMPIPE_FIXED: Arithmetic = Arithmetic {
    reduction: Reduction::OddRepeat,
    linear: Conversion::new(8, Rounding::TiesEven),
    scales_by_reciprocal: true,
    ..NV2A
};

/// Its path for everything else. 26 bits hold any f32 fraction of `u - 1/2`.
const LLVMPIPE_FLOAT: Arithmetic = Arithmetic {
    linear: Conversion::new(26, Rounding::Down),
    blend: Blend::FloatLerps,
    ..LLVMPIPE_FIXED
};

impl Arithmetic {
    pub fn new(datapath: Datapath, state: &SamplerState, view: &View) -> Self {
        let simple = |mode: &WrapMode| matches!(mode, WrapMode::Repeat | WrapMode::ClampToEdge);
        let fixed_point = view.format.numeric() == Numeric::Unorm
            && view.format.widest() <= 8
            && view.format.compression() == Compression::None
            && state.compare.is_none()
            && !view.target.is_cube()
            && state.wrap[..view.target.axes()].iter().all(simple);
        match datapath {
            Datapath::D3d11 => D3D11,
            Datapath::Rtx3060 => RTX3060,
            Datapath::Nv2a => NV2A,
            Datapath::Sgx545 => SGX545,
            Datapath::Llvmpipe if fixed_point => LLVMPIPE_FIXED,
            Datapath::Llvmpipe => LLVMPIPE_FLOAT,
        }
    }

    /// `coarse` says that nearest filtering may round to 1/64 of a texel.
    pub fn precision(&self, view: &View, coarse: bool) -> Precision {
        let step = |bits: u32| 1.0 / (1u64 << bits) as f64;
        let axes = view.target.axes() as u32;
        Precision {
            // A whole step, since register bits can turn rounding into truncation.
            position: step(self.linear.bits.min(if coarse { 7 } else { 8 })),
            // The LOD, the bias and a limit are converted apart.
            lod: 2.0 * step(self.lod.bits),
            // Each of the 2^axes - 1 splits on each of two levels misplaces up to half a unit.
            weight: if self.blend == Blend::Budget {
                f64::from((1 << axes) - 1) / 256.0
            } else {
                0.0
            },
            result_steps: match self.blend {
                Blend::Lerps => f64::from(axes + 1) / 2.0,
                Blend::Budget => 0.5,
                Blend::Products | Blend::FloatLerps => 0.0,
            },
        }
    }
}
