// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Codes that depend on more than the state that their field holds.

use crate::state::{Compression, Filter, MipFilter, Numeric, SamplerState, Target, View, WrapMode};

bitflags::bitflags! {
    /// What can be true of a sampler on a view.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Conditions: u32 {
        /// The minification filter is linear.
        const MIN_LINEAR = 1;
        /// The magnification filter is linear.
        const MAG_LINEAR = 1 << 1;
        /// One of those two is linear and the other is not.
        const FILTERS_DIFFER = 1 << 2;
        /// There is no mip filter.
        const MIP_NONE = 1 << 3;
        /// `max_anisotropy` is 2 or more.
        const ANISOTROPIC = 1 << 4;
        /// Depth comparison is on.
        const COMPARE = 1 << 5;
        /// `seamless_cube_map` is set.
        const SEAMLESS = 1 << 6;
        /// `min_lod` is above 0, so that GL always minifies.
        const ALWAYS_MINIFIES = 1 << 7;
        /// `max_lod` is 0 or less, so that GL always magnifies.
        const ALWAYS_MAGNIFIES = 1 << 8;
        /// The mode of S is `mirrored_repeat`.
        const S_MIRRORED = 1 << 9;
        /// The mode of T is `mirrored_repeat`.
        const T_MIRRORED = 1 << 10;
        /// A shader gathers through the sampler.
        const GATHER = 1 << 11;
        /// The view is 1D, and no array.
        const TARGET_1D = 1 << 12;
        /// The view is 3D.
        const TARGET_3D = 1 << 13;
        /// The view is a rectangle.
        const RECT = 1 << 14;
        /// The view is a cube map, or an array of them.
        const CUBE = 1 << 15;
        /// The view is an array.
        const ARRAY = 1 << 16;
        /// The format holds integers.
        const INTEGER = 1 << 17;
        /// The format is sRGB.
        const SRGB = 1 << 18;
        /// The format is signed and normalised.
        const SNORM = 1 << 19;
        /// The format is compressed.
        const COMPRESSED = 1 << 20;
    }
}

impl Conditions {
    /// Those that hold. `gathers` says whether a shader gathers through the sampler.
    pub(crate) fn of(state: &SamplerState, view: &View, gathers: bool) -> Self {
        let when = |holds: bool, condition: Self| if holds { condition.bits() } else { 0 };
        let target = view.target;
        let format = view.format;
        Self::from_bits_retain(
            when(state.min_img_filter == Filter::Linear, Self::MIN_LINEAR)
                | when(state.mag_img_filter == Filter::Linear, Self::MAG_LINEAR)
                | when(state.filters_differ(), Self::FILTERS_DIFFER)
                | when(state.min_mip_filter == MipFilter::None, Self::MIP_NONE)
                | when(state.is_anisotropic(), Self::ANISOTROPIC)
                | when(state.compare.is_some(), Self::COMPARE)
                | when(state.seamless_cube_map, Self::SEAMLESS)
                | when(state.min_lod > 0.0, Self::ALWAYS_MINIFIES)
                | when(state.max_lod <= 0.0 || state.max_lod.is_nan(), Self::ALWAYS_MAGNIFIES)
                | when(state.wrap[0] == WrapMode::MirroredRepeat, Self::S_MIRRORED)
                | when(state.wrap[1] == WrapMode::MirroredRepeat, Self::T_MIRRORED)
                | when(gathers, Self::GATHER)
                | when(target == Target::D1, Self::TARGET_1D)
                | when(target == Target::D3, Self::TARGET_3D)
                | when(target == Target::Rect, Self::RECT)
                | when(target.is_cube(), Self::CUBE)
                | when(target.is_array(), Self::ARRAY)
                | when(format.is_integer(), Self::INTEGER)
                | when(format.numeric() == Numeric::Srgb, Self::SRGB)
                | when(format.numeric() == Numeric::Snorm, Self::SNORM)
                | when(format.compression() != Compression::None, Self::COMPRESSED),
        )
    }

    const fn all_of(list: &[Self]) -> Self {
        let mut all = Self::empty();
        let mut index = 0;
        while index < list.len() {
            all = all.union(list[index]);
            index += 1;
        }
        all
    }
}

/// A code that a field takes in place of its usual one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Exception {
    /// All of these must hold.
    pub when: Conditions,
    /// None of these may hold.
    pub unless: Conditions,
    /// The code.
    pub code: u32,
}

impl Exception {
    /// The most that one field can have.
    pub const MOST: usize = 4;

    /// `code`, where all of `when` and none of `unless` hold.
    pub const fn new(when: &[Conditions], unless: &[Conditions], code: u32) -> Self {
        Self { when: Conditions::all_of(when), unless: Conditions::all_of(unless), code }
    }

    pub(super) fn applies(&self, holding: Conditions) -> bool {
        holding.bits() & (self.when.bits() | self.unless.bits()) == self.when.bits()
    }
}
