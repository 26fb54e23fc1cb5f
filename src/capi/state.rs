// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Sampler state, formats, views and textures in C.

use libc::c_char;

use super::pointer::{In, Out};
use super::status::{check_reserved, flags, guarded, member, members, require, Checked, Fault};
use crate::state::{
    Color, CompareFunc, Format, Level, SamplerState, Texture, View, WrapMode, MAX_LEVELS,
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

#[derive(Clone, Copy)]
#[repr(C)]
pub struct texaddr_sampler_state {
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

impl texaddr_sampler_state {
    pub fn from(state: &SamplerState) -> Self {
        let mut set = StateFlags::empty();
        set.set(StateFlags::COMPARE, state.compare.is_some());
        set.set(StateFlags::UNNORMALIZED_COORDS, state.unnormalized_coords);
        set.set(StateFlags::SEAMLESS_CUBE_MAP, state.seamless_cube_map);
        set.set(StateFlags::BORDER_COLOR_IS_INTEGER, state.border_color_is_integer);
        Self {
            wrap: state.wrap.map(|mode| mode as u32),
            min_img_filter: state.min_img_filter as u32,
            mag_img_filter: state.mag_img_filter as u32,
            min_mip_filter: state.min_mip_filter as u32,
            compare: state.compare.unwrap_or(CompareFunc::Never) as u32,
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

    pub fn read(&self) -> Checked<SamplerState> {
        check_reserved(&self.reserved)?;
        let set: StateFlags = flags(self.flags)?;
        let func = member::<CompareFunc>(self.compare)?;
        Ok(SamplerState {
            wrap: members(self.wrap)?,
            min_img_filter: member(self.min_img_filter)?,
            mag_img_filter: member(self.mag_img_filter)?,
            min_mip_filter: member(self.min_mip_filter)?,
            compare: set.contains(StateFlags::COMPARE).then_some(func),
            unnormalized_coords: set.contains(StateFlags::UNNORMALIZED_COORDS),
            seamless_cube_map: set.contains(StateFlags::SEAMLESS_CUBE_MAP),
            border_color_is_integer: set.contains(StateFlags::BORDER_COLOR_IS_INTEGER),
            max_anisotropy: self.max_anisotropy.min(16) as u8,
            lod_bias: self.lod_bias,
            min_lod: self.min_lod,
            max_lod: self.max_lod,
            border_color: self.border_color,
            options: flags(self.options)?,
            reduction_mode: member(self.reduction_mode)?,
        })
    }
}

#[derive(Clone, Copy)]
#[repr(C)]
pub struct texaddr_format {
    pub base: u8,
    pub numeric: u8,
    pub order: u8,
    pub compression: u8,
    pub widths: [u8; 4],
    pub padding: [u8; 2],
    pub reserved: [u16; 1],
}

impl texaddr_format {
    pub fn from(format: Format) -> Self {
        Self {
            base: format.base as u8,
            numeric: format.numeric as u8,
            order: format.order as u8,
            compression: format.compression as u8,
            widths: format.bits,
            padding: format.padding,
            reserved: [0],
        }
    }

    pub fn read(&self) -> Checked<Format> {
        check_reserved(&self.reserved)?;
        let format = Format {
            base: member(self.base)?,
            numeric: member(self.numeric)?,
            order: member(self.order)?,
            compression: member(self.compression)?,
            bits: self.widths,
            padding: self.padding,
        };
        require(format.is_valid(), Fault::Format)?;
        Ok(format.canonical())
    }
}

#[derive(Clone, Copy)]
#[repr(C)]
pub struct texaddr_view {
    pub target: u32,
    pub format: texaddr_format,
    pub size: [u32; 3],
    pub levels: u32,
    pub border: u32,
    pub swizzle: [u32; 4],
    pub reserved: [u32; 3],
}

impl texaddr_view {
    pub fn from(view: &View) -> Self {
        Self {
            target: view.target as u32,
            format: texaddr_format::from(view.format),
            size: view.size,
            levels: view.levels,
            border: view.border,
            swizzle: view.swizzle.map(|source| source as u32),
            reserved: [0; 3],
        }
    }

    pub fn read(&self) -> Checked<View> {
        check_reserved(&self.reserved)?;
        let view = View {
            target: member(self.target)?,
            format: self.format.read()?,
            size: self.size,
            levels: self.levels,
            border: self.border,
            swizzle: members(self.swizzle)?,
        };
        require(view.is_valid(), Fault::View)?;
        Ok(view)
    }
}

#[repr(C)]
pub struct texaddr_level<'a> {
    pub data: In<'a, u8>,
    pub size: usize,
    pub row_pitch: usize,
    pub slice_pitch: usize,
    pub reserved: [usize; 2],
}

impl<'a> texaddr_level<'a> {
    pub fn read(&self) -> Checked<Level<'a>> {
        check_reserved(&self.reserved)?;
        Ok(Level::new(self.data.slice(self.size)?, self.row_pitch, self.slice_pitch))
    }
}

#[repr(C)]
pub struct texaddr_texture<'a> {
    pub view: texaddr_view,
    pub levels: [texaddr_level<'a>; MAX_LEVELS],
    pub reserved: [u32; 4],
}

impl<'a> texaddr_texture<'a> {
    pub fn read(&self) -> Checked<Texture<'a>> {
        check_reserved(&self.reserved)?;
        let view = self.view.read()?;
        let mut levels = [Level::default(); MAX_LEVELS];
        for (level, given) in levels.iter_mut().zip(&self.levels).take(view.levels as usize) {
            *level = given.read()?;
        }
        Texture::new(view, &levels).map_err(|_| Fault::Length)
    }
}

#[no_mangle]
extern "C" fn texaddr_sampler_state_init(state: Out<texaddr_sampler_state>) -> u32 {
    guarded(|| state.put(texaddr_sampler_state::from(&SamplerState::default())))
}

#[no_mangle]
extern "C" fn texaddr_wrap_from_gl(gl_enum: u32, wrap: Out<u32>) -> u32 {
    guarded(|| wrap.put(WrapMode::from_gl_enum(gl_enum).ok_or(Fault::Enum)? as u32))
}

#[no_mangle]
extern "C" fn texaddr_format_from_name(name: In<'_, c_char>, format: Out<texaddr_format>) -> u32 {
    guarded(|| format.put(texaddr_format::from(name.text()?.parse()?)))
}

#[no_mangle]
extern "C" fn texaddr_view_init(
    target: u32,
    format: In<'_, c_char>,
    width: u32,
    height: u32,
    depth: u32,
    view: Out<texaddr_view>,
) -> u32 {
    guarded(|| {
        let made = texaddr_view::from(&View::new(
            member(target)?,
            format.text()?.parse()?,
            [width, height, depth],
        ));
        made.read()?;
        view.put(made)
    })
}
