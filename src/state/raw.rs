// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Sampler state and views in the layout that C sees.
//!
//! Binding works on these, since most of a plan is a copy of them. Once inlined, `get` costs only a
//! load of each member that is then read. With numbers for their parameters, the same structs hold
//! what C passes before it is checked.

use super::{
    Color, CompareFunc, Filter, Format, MipFilter, Options, Reduction, SamplerState, Swizzle,
    Target, View, WrapMode,
};

/// An enum of one byte in the four that C gives it.
#[derive(Clone, Copy, Debug)]
#[repr(C, align(4))]
pub struct Wide<E> {
    #[cfg(target_endian = "big")]
    zeros: [u8; 3],
    pub value: E,
    #[cfg(target_endian = "little")]
    zeros: [u8; 3],
}

#[inline(always)]
pub const fn wide<E>(value: E) -> Wide<E> {
    Wide { value, zeros: [0; 3] }
}

bitflags::bitflags! {
    #[derive(Clone, Copy)]
    pub struct StateFlags: u32 {
        const COMPARE = 1;
        const UNNORMALIZED_COORDS = 2;
        const SEAMLESS_CUBE_MAP = 4;
        const BORDER_COLOR_IS_INTEGER = 8;
    }
}

#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub struct RawState<
    W = Wide<WrapMode>,
    F = Wide<Filter>,
    M = Wide<MipFilter>,
    C = Wide<CompareFunc>,
    R = Wide<Reduction>,
> {
    pub wrap: [W; 3],
    pub min_img_filter: F,
    pub mag_img_filter: F,
    pub min_mip_filter: M,
    pub compare: C,
    pub flags: u32,
    pub options: u32,
    pub max_anisotropy: u32,
    pub lod_bias: f32,
    pub min_lod: f32,
    pub max_lod: f32,
    pub border_color: Color,
    pub reduction_mode: R,
    pub reserved: [u32; 2],
}

impl RawState {
    #[inline(always)]
    pub fn comparison(&self) -> Option<CompareFunc> {
        if self.flags & StateFlags::COMPARE.bits() != 0 {
            Some(self.compare.value)
        } else {
            None
        }
    }

    #[inline(always)]
    pub fn get(&self) -> SamplerState {
        let set = StateFlags::from_bits_retain(self.flags);
        SamplerState {
            wrap: [self.wrap[0].value, self.wrap[1].value, self.wrap[2].value],
            min_img_filter: self.min_img_filter.value,
            mag_img_filter: self.mag_img_filter.value,
            min_mip_filter: self.min_mip_filter.value,
            compare: self.comparison(),
            unnormalized_coords: set.contains(StateFlags::UNNORMALIZED_COORDS),
            seamless_cube_map: set.contains(StateFlags::SEAMLESS_CUBE_MAP),
            border_color_is_integer: set.contains(StateFlags::BORDER_COLOR_IS_INTEGER),
            max_anisotropy: self.max_anisotropy.min(16) as u8,
            lod_bias: self.lod_bias,
            min_lod: self.min_lod,
            max_lod: self.max_lod,
            border_color: self.border_color,
            options: Options::from_bits_retain(self.options),
            reduction_mode: self.reduction_mode.value,
        }
    }

    /// Whether it averages colours at normalised coordinates, as most samplers do.
    #[inline(always)]
    pub fn is_ordinary(&self) -> bool {
        self.flags & !StateFlags::SEAMLESS_CUBE_MAP.bits() == 0
            && self.reduction_mode.value == Reduction::WeightedAverage
    }

    /// The state, if it [is ordinary](Self::is_ordinary), with those facts as constants.
    #[inline(always)]
    pub fn get_ordinary(&self) -> SamplerState {
        SamplerState {
            compare: None,
            unnormalized_coords: false,
            border_color_is_integer: false,
            reduction_mode: Reduction::WeightedAverage,
            ..self.get()
        }
    }

    pub fn of(state: &SamplerState) -> Self {
        let mut set = StateFlags::empty();
        set.set(StateFlags::COMPARE, state.compare.is_some());
        set.set(StateFlags::UNNORMALIZED_COORDS, state.unnormalized_coords);
        set.set(StateFlags::SEAMLESS_CUBE_MAP, state.seamless_cube_map);
        set.set(StateFlags::BORDER_COLOR_IS_INTEGER, state.border_color_is_integer);
        Self {
            wrap: [wide(state.wrap[0]), wide(state.wrap[1]), wide(state.wrap[2])],
            min_img_filter: wide(state.min_img_filter),
            mag_img_filter: wide(state.mag_img_filter),
            min_mip_filter: wide(state.min_mip_filter),
            compare: wide(state.compare.unwrap_or(CompareFunc::Never)),
            flags: set.bits(),
            options: state.options.bits(),
            max_anisotropy: state.max_anisotropy.into(),
            lod_bias: state.lod_bias,
            min_lod: state.min_lod,
            max_lod: state.max_lod,
            border_color: state.border_color,
            reduction_mode: wide(state.reduction_mode),
            reserved: [0; 2],
        }
    }

    #[inline(always)]
    pub fn set_wrap(&mut self, [s, t, r]: [WrapMode; 3]) {
        (self.wrap[0].value, self.wrap[1].value, self.wrap[2].value) = (s, t, r);
    }

    #[inline(always)]
    pub fn set_flag(&mut self, flag: StateFlags, value: bool) {
        self.flags = self.flags & !flag.bits() | if value { flag.bits() } else { 0 };
    }
}

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct RawFormat {
    pub format: Format,
    reserved: u16,
}

impl RawFormat {
    pub const fn of(format: Format) -> Self {
        Self { format, reserved: 0 }
    }
}

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct RawView<T = Wide<Target>, F = RawFormat, S = Wide<Swizzle>> {
    pub target: T,
    pub format: F,
    pub size: [u32; 3],
    pub levels: u32,
    pub border: u32,
    pub swizzle: [S; 4],
    pub reserved: [u32; 3],
}

impl RawView {
    #[inline(always)]
    pub fn get(&self) -> View {
        let (Self { size, levels, border, .. }, [r, g, b, a]) = (*self, &self.swizzle);
        let swizzle = [r.value, g.value, b.value, a.value];
        View {
            target: self.target.value,
            format: self.format.format,
            size,
            levels,
            border,
            swizzle,
        }
    }

    /// The view, if it is 2D and has no image border, with those facts as constants.
    #[inline(always)]
    pub fn get_flat(&self) -> View {
        View { target: Target::D2, border: 0, ..self.get() }
    }

    #[inline]
    pub const fn of(view: &View) -> Self {
        let View { size, levels, border, swizzle: [r, g, b, a], .. } = *view;
        Self {
            target: wide(view.target),
            format: RawFormat::of(view.format),
            size,
            levels,
            border,
            swizzle: [wide(r), wide(g), wide(b), wide(a)],
            reserved: [0; 3],
        }
    }
}
