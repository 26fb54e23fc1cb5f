// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Sampler state and views as plain numbers, in the layout that C sees.
//!
//! Binding works on these, since most of a plan is a copy of them. Once inlined, `get` costs only a
//! load of each member that is then read.

use super::number::each;
use super::{
    BaseFormat, ChannelOrder, Color, CompareFunc, Compression, Filter, Format, MipFilter, Numeric,
    Options, Reduction, SamplerState, Swizzle, Target, View, WrapMode,
};

bitflags::bitflags! {
    #[derive(Clone, Copy)]
    pub struct StateFlags: u32 {
        const COMPARE = 1;
        const UNNORMALIZED_COORDS = 2;
        const SEAMLESS_CUBE_MAP = 4;
        const BORDER_COLOR_IS_INTEGER = 8;
    }
}

#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct RawState {
    pub wrap: [u32; 3],
    pub min_img_filter: u32,
    pub mag_img_filter: u32,
    pub min_mip_filter: u32,
    pub compare: u32,
    pub flags: u32,
    pub options: u32,
    pub max_anisotropy: u32,
    pub lod_bias: f32,
    pub min_lod: f32,
    pub max_lod: f32,
    pub border_color: Color,
    pub reduction_mode: u32,
    pub reserved: [u32; 2],
}

impl RawState {
    /// Whether every enum and flag is defined.
    #[inline(always)]
    pub fn is_defined(&self) -> bool {
        let [s, t, r] = self.wrap;
        WrapMode::from_number(s | t | r).is_some()
            && CompareFunc::from_number(self.compare).is_some()
            && Filter::from_number(self.min_img_filter | self.mag_img_filter).is_some()
            && MipFilter::from_number(self.min_mip_filter).is_some()
            && Reduction::from_number(self.reduction_mode).is_some()
            && self.flags <= StateFlags::all().bits()
            && self.options <= Options::all().bits()
    }

    /// The state, if it [is defined](Self::is_defined).
    #[inline(always)]
    pub fn get(&self) -> SamplerState {
        let (set, [s, t, r]) = (StateFlags::from_bits_retain(self.flags), self.wrap);
        SamplerState {
            wrap: [WrapMode::of_valid(s), WrapMode::of_valid(t), WrapMode::of_valid(r)],
            min_img_filter: Filter::of_valid(self.min_img_filter),
            mag_img_filter: Filter::of_valid(self.mag_img_filter),
            min_mip_filter: MipFilter::of_valid(self.min_mip_filter),
            compare: if set.contains(StateFlags::COMPARE) {
                Some(CompareFunc::of_valid(self.compare))
            } else {
                None
            },
            unnormalized_coords: set.contains(StateFlags::UNNORMALIZED_COORDS),
            seamless_cube_map: set.contains(StateFlags::SEAMLESS_CUBE_MAP),
            border_color_is_integer: set.contains(StateFlags::BORDER_COLOR_IS_INTEGER),
            max_anisotropy: self.max_anisotropy.min(16) as u8,
            lod_bias: self.lod_bias,
            min_lod: self.min_lod,
            max_lod: self.max_lod,
            border_color: self.border_color,
            options: Options::from_bits_retain(self.options),
            reduction_mode: Reduction::of_valid(self.reduction_mode),
        }
    }

    pub fn of(state: &SamplerState) -> Self {
        let mut set = StateFlags::empty();
        set.set(StateFlags::COMPARE, state.compare.is_some());
        set.set(StateFlags::UNNORMALIZED_COORDS, state.unnormalized_coords);
        set.set(StateFlags::SEAMLESS_CUBE_MAP, state.seamless_cube_map);
        set.set(StateFlags::BORDER_COLOR_IS_INTEGER, state.border_color_is_integer);
        Self {
            wrap: [state.wrap[0] as u32, state.wrap[1] as u32, state.wrap[2] as u32],
            min_img_filter: state.min_img_filter as u32,
            mag_img_filter: state.mag_img_filter as u32,
            min_mip_filter: state.min_mip_filter as u32,
            compare: state.compare.map_or(0, |func| func as u32),
            flags: set.bits(),
            options: state.options.bits(),
            max_anisotropy: state.max_anisotropy.into(),
            lod_bias: state.lod_bias,
            min_lod: state.min_lod,
            max_lod: state.max_lod,
            border_color: state.border_color,
            reduction_mode: state.reduction_mode as u32,
            reserved: [0; 2],
        }
    }

    #[inline(always)]
    pub fn set_wrap(&mut self, [s, t, r]: [WrapMode; 3]) {
        self.wrap = [s as u32, t as u32, r as u32];
    }

    #[inline(always)]
    pub fn set_flag(&mut self, flag: StateFlags, value: bool) {
        self.flags = self.flags & !flag.bits() | if value { flag.bits() } else { 0 };
    }

    #[inline(always)]
    pub fn stop_comparing(&mut self) {
        self.compare = 0;
        self.set_flag(StateFlags::COMPARE, false);
    }
}

#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct RawFormat {
    pub base: u8,
    pub numeric: u8,
    pub order: u8,
    pub compression: u8,
    pub widths: [u8; 4],
    pub padding: [u8; 2],
    pub reserved: [u16; 1],
}

impl RawFormat {
    /// The format, if every enum is defined.
    #[inline(always)]
    pub fn get(&self) -> Format {
        let (base, numeric) =
            (BaseFormat::of_valid(self.base.into()), Numeric::of_valid(self.numeric.into()));
        Format::from_parts(base, numeric, self.widths, self.padding)
            .with_order(ChannelOrder::of_valid(self.order.into()))
            .with_compression(Compression::of_valid(self.compression.into()))
    }

    pub const fn of(format: Format) -> Self {
        Self {
            base: format.base() as u8,
            numeric: format.numeric() as u8,
            order: format.order() as u8,
            compression: format.compression() as u8,
            widths: format.all_widths(),
            padding: format.padding(),
            reserved: [0],
        }
    }
}

#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct RawView {
    pub target: u32,
    pub format: RawFormat,
    pub size: [u32; 3],
    pub levels: u32,
    pub border: u32,
    pub swizzle: [u32; 4],
    pub reserved: [u32; 3],
}

impl RawView {
    /// The view, if every enum is defined.
    #[inline(always)]
    pub fn get(&self) -> View {
        let (Self { size, levels, border, .. }, [r, g, b, a]) = (*self, self.swizzle);
        let source = Swizzle::of_valid;
        View {
            target: Target::of_valid(self.target),
            format: self.format.get(),
            size,
            levels,
            border,
            swizzle: [source(r), source(g), source(b), source(a)],
        }
    }

    #[inline]
    pub fn of(view: &View) -> Self {
        let View { size, levels, border, .. } = *view;
        Self {
            target: view.target as u32,
            format: RawFormat::of(view.format),
            size,
            levels,
            border,
            swizzle: each(view.swizzle, |source| source as u32),
            reserved: [0; 3],
        }
    }

    /// Copies a view, with its format spelt in the one way that [`RawFormat::of`] has.
    #[inline(always)]
    pub fn copy_from(&mut self, view: &Self) {
        *self = *view;
        if view.format.base != BaseFormat::Rgba as u8 {
            let format = view.format.get();
            (self.format.order, self.format.padding) = (format.order() as u8, format.padding());
        }
    }
}
