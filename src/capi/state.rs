// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Sampler state, formats, views and textures in C.

use libc::c_char;

use super::pointer::{In, Out};
use super::status::{check_reserved, guarded, member, Checked, Fault};
use crate::state::number::each;
use crate::state::raw::RawState;
use crate::state::{
    BaseFormat, ChannelOrder, Compression, Format, Level, Numeric, SamplerState, Swizzle, Target,
    Texture, View, WrapMode, MAX_LEVELS,
};

pub type texaddr_sampler_state = RawState;

impl texaddr_sampler_state {
    #[inline(always)]
    pub fn is_valid(&self) -> bool {
        self.reserved == [0; 2] && self.checked().is_some()
    }

    #[inline(always)]
    pub fn read(&self) -> Checked<SamplerState> {
        check_reserved(&self.reserved)?;
        self.checked().ok_or(Fault::Enum)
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
    #[inline(always)]
    pub fn read(&self) -> Checked<Format> {
        check_reserved(&self.reserved)?;
        let (base, numeric) =
            (member(BaseFormat::ALL, self.base)?, member(Numeric::ALL, self.numeric)?);
        let format = Format::from_parts(base, numeric, self.widths, self.padding);
        if !format.is_valid() {
            return Err(Fault::Format);
        }
        Ok(format
            .with_order(member(ChannelOrder::ALL, self.order)?)
            .with_compression(member(Compression::ALL, self.compression)?))
    }

    #[inline(always)]
    pub fn of(format: Format) -> Self {
        Self {
            base: format.base() as u8,
            numeric: format.numeric() as u8,
            order: format.order() as u8,
            compression: format.compression() as u8,
            widths: [
                format.width(0) as u8,
                format.width(1) as u8,
                format.width(2) as u8,
                format.width(3) as u8,
            ],
            padding: format.padding(),
            reserved: [0],
        }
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
    #[inline(always)]
    pub fn read(&self) -> Checked<View> {
        check_reserved(&self.reserved)?;
        let source =
            |channel: usize| Swizzle::from_number(self.swizzle[channel]).ok_or(Fault::Enum);
        let [r, g, b, a] = [source(0), source(1), source(2), source(3)];
        let Self { size, levels, border, .. } = *self;
        let view = View {
            target: member(Target::ALL, self.target)?,
            format: self.format.read()?,
            size,
            levels,
            border,
            swizzle: [r?, g?, b?, a?],
        };
        if !view.is_valid() {
            return Err(Fault::View);
        }
        Ok(view)
    }

    #[inline(always)]
    pub fn of(view: &View) -> Self {
        let View { size, levels, border, .. } = *view;
        let swizzle = each(view.swizzle, |source| source as u32);
        Self {
            target: view.target as u32,
            format: texaddr_format::of(view.format),
            size,
            levels,
            border,
            swizzle,
            reserved: [0; 3],
        }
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
        let (view, mut levels) = (self.view.read()?, [Level::default(); MAX_LEVELS]);
        for (level, given) in levels.iter_mut().zip(&self.levels).take(view.levels as usize) {
            *level = given.read()?;
        }
        Texture::new(view, &levels).map_err(|_| Fault::Length)
    }
}

#[no_mangle]
extern "C" fn texaddr_sampler_state_init(state: Out<texaddr_sampler_state>) -> u32 {
    guarded(|| state.put(texaddr_sampler_state::of(&SamplerState::default())))
}

#[no_mangle]
extern "C" fn texaddr_wrap_from_gl(gl_enum: u32, wrap: Out<u32>) -> u32 {
    guarded(|| wrap.put(WrapMode::from_gl_enum(gl_enum).ok_or(Fault::Enum)? as u32))
}

#[no_mangle]
extern "C" fn texaddr_format_from_name(name: In<'_, c_char>, format: Out<texaddr_format>) -> u32 {
    guarded(|| format.put(texaddr_format::of(name.text()?.parse()?)))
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
        let made = texaddr_view::of(&View::new(
            member(Target::ALL, target)?,
            format.text()?.parse()?,
            [width, height, depth],
        ));
        made.read()?;
        view.put(made)
    })
}
