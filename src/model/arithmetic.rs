// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The parameters that make one pipeline into each datapath. docs/model.md gives the evidence.

use super::Datapath;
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

    /// The value must be a number, and below 2^50 once it is scaled.
    pub fn apply(self, value: f64) -> i64 {
        // Adding this leaves the nearest integer in the low bits.
        const SHIFT: f64 = (3u64 << 51) as f64;
        let nearest = |value: f64| (value + SHIFT).to_bits() as i64 - SHIFT.to_bits() as i64;
        let floor = |value: f64| nearest(value) - i64::from(nearest(value) as f64 > value);
        let scaled = value * power_of_two(self.bits as i32);
        match self.rounding {
            Rounding::TiesEven => nearest(scaled),
            Rounding::TiesUp => floor(scaled + 0.5),
            Rounding::Down => floor(scaled),
            Rounding::TowardZero => scaled as i64,
        }
    }
}

pub fn exponent(value: f64) -> i32 {
    (value.to_bits() >> 52 & 0x7ff) as i32 - 1023
}

pub fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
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
    /// Exact products, with each weighted tap cut short before the sum.
    CutTerms,
    /// Along x, y, z and then between levels, rounding to a code each time.
    Lerps,
    /// The same order, in fused f32 arithmetic.
    FloatLerps,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GradientLod {
    /// From the longer gradient's true length. NaN gives a LOD of 0.
    Exact,
    /// The same, but NaN reads the last level.
    ExactNanIsFar,
    /// From approximate lengths of the gradients and of the diagonals between them.
    Diagonals,
}

#[derive(Clone, Copy, Debug)]
pub struct Arithmetic {
    pub reduction: Reduction,
    pub nearest: Conversion,
    pub linear: Conversion,
    /// `clamp_to_edge` limits the coordinate, which zeroes the fraction, and not just the taps.
    pub clamps_early: bool,
    /// At a size that is no power of two, the coordinate is cut to this many fraction bits and then
    /// multiplied exactly. Otherwise the product is a float.
    pub odd_size_bits: Option<u32>,
    pub lod: Conversion,
    pub gradient_lod: GradientLod,
    /// In quarters: how much steeper than the LOD's own fraction the blend of two levels is, for no
    /// anisotropy and for 2x, 4x and 8x.
    pub mip_slopes: [i32; 4],
    pub ties_go_to_x: bool,
    /// A cube's face coordinate is multiplied by the major axis's reciprocal.
    pub projects_by_reciprocal: bool,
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
    odd_size_bits: None,
    gradient_lod: GradientLod::Exact,
    mip_slopes: [4; 4],
    ties_go_to_x: false,
    projects_by_reciprocal: false,
    blend: Blend::Products,
    scales_by_reciprocal: false,
};

/// pantheongpu/pantheonsim, nvidia/docs/textures.md.
const RTX3060: Arithmetic = Arithmetic {
    reduction: Reduction::Never,
    nearest: Conversion::new(8, Rounding::Down),
    linear: Conversion::new(8, Rounding::TiesUp),
    clamps_early: true,
    lod: Conversion::new(8, Rounding::TowardZero),
    odd_size_bits: Some(21),
    gradient_lod: GradientLod::Diagonals,
    mip_slopes: [4, 6, 7, 8],
    blend: Blend::Budget,
    ..D3D11
};

/// Fitted to the probes of ADevWithAnIdea/agx-re and steelbrain/metal2vulkan.
const APPLE_M4: Arithmetic = Arithmetic {
    nearest: Conversion::new(8, Rounding::Down),
    linear: Conversion::new(8, Rounding::TiesUp),
    gradient_lod: GradientLod::ExactNanIsFar,
    ties_go_to_x: Datapath::AppleM4.ties_go_to_x(),
    projects_by_reciprocal: true,
    blend: Blend::CutTerms,
    ..D3D11
};

/// Fitted to a table in gpuweb/cts, texture_utils.ts. Nothing else is recorded.
const RDNA1_MACOS: Arithmetic = Arithmetic { lod: RTX3060.lod, mip_slopes: [5; 4], ..D3D11 };

/// Fitted to abaire/nxdk_pgraph_tests_golden_results, which leave the fraction's width open.
const NV2A: Arithmetic = Arithmetic {
    reduction: RTX3060.reduction,
    nearest: RTX3060.nearest,
    linear: RTX3060.linear,
    lod: RTX3060.lod,
    blend: Blend::Lerps,
    ..D3D11
};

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
            Datapath::AppleM4 => APPLE_M4,
            Datapath::Rdna1Macos => RDNA1_MACOS,
            Datapath::Nv2a => NV2A,
            Datapath::Sgx545 => SGX545,
            Datapath::Llvmpipe if fixed_point => LLVMPIPE_FIXED,
            Datapath::Llvmpipe => LLVMPIPE_FLOAT,
        }
    }
}
