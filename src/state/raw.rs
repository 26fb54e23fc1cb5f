// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Sampler state as plain numbers, in the layout that C sees.

use super::{Color, CompareFunc, Filter, MipFilter, Options, Reduction, SamplerState, WrapMode};

bitflags::bitflags! {
    pub struct StateFlags: u32 {
        const COMPARE = 1;
        const UNNORMALIZED_COORDS = 2;
        const SEAMLESS_CUBE_MAP = 4;
        const BORDER_COLOR_IS_INTEGER = 8;
    }
}

#[derive(Clone, Copy)]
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
    /// `None` if an enum or a flag is not defined. One test covers them all, to keep it cheap.
    #[inline(always)]
    pub fn checked(&self) -> Option<SamplerState> {
        let [s, t, r] = self.wrap;
        let stray = (s | t | r | self.compare) & !7
            | (self.min_img_filter | self.mag_img_filter) & !1
            | self.flags & !StateFlags::all().bits()
            | self.options & !Options::all().bits();
        let (0, Some(min_mip_filter), Some(reduction_mode)) = (
            stray,
            MipFilter::from_number(self.min_mip_filter),
            Reduction::from_number(self.reduction_mode),
        ) else {
            return None;
        };
        let set = StateFlags::from_bits_retain(self.flags);
        let wrap = |number: u32| WrapMode::from_number(number & 7).unwrap_or(WrapMode::Repeat);
        let filter = |number: u32| Filter::from_number(number & 1).unwrap_or(Filter::Nearest);
        Some(SamplerState {
            wrap: [wrap(s), wrap(t), wrap(r)],
            min_img_filter: filter(self.min_img_filter),
            mag_img_filter: filter(self.mag_img_filter),
            min_mip_filter,
            compare: CompareFunc::from_number(self.compare & 7)
                .filter(|_| set.contains(StateFlags::COMPARE)),
            unnormalized_coords: set.contains(StateFlags::UNNORMALIZED_COORDS),
            seamless_cube_map: set.contains(StateFlags::SEAMLESS_CUBE_MAP),
            border_color_is_integer: set.contains(StateFlags::BORDER_COLOR_IS_INTEGER),
            max_anisotropy: self.max_anisotropy.min(16) as u8,
            lod_bias: self.lod_bias,
            min_lod: self.min_lod,
            max_lod: self.max_lod,
            border_color: self.border_color,
            options: Options::from_bits_retain(self.options),
            reduction_mode,
        })
    }

    #[inline(always)]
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
}
