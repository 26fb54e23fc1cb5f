// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Sampler state, formats, views and textures in C.

use libc::c_char;

use super::pointer::{In, Out};
use super::status::{check_reserved, guarded, member, require, Checked, Fault};
use crate::state::raw::{RawFormat, RawState, RawView};
use crate::state::{
    BaseFormat, ChannelOrder, Compression, Format, Level, Numeric, SamplerState, Swizzle, Target,
    Texture, View, WrapMode, MAX_LEVELS,
};

pub type texaddr_sampler_state = RawState;
pub type texaddr_format = RawFormat;
pub type texaddr_view = RawView;

impl texaddr_sampler_state {
    #[inline(always)]
    pub fn check(&self) -> Checked {
        check_reserved(&self.reserved)?;
        require(self.is_defined(), Fault::Enum)
    }

    pub fn read(&self) -> Checked<SamplerState> {
        self.check().map(|()| self.get())
    }
}

impl texaddr_format {
    #[inline(always)]
    fn check(&self) -> Checked {
        check_reserved(&self.reserved)?;
        member(BaseFormat::ALL, self.base)?;
        member(Numeric::ALL, self.numeric)?;
        require(self.get().is_valid(), Fault::Format)?;
        member(ChannelOrder::ALL, self.order)?;
        member(Compression::ALL, self.compression).map(drop)
    }

    pub fn read(&self) -> Checked<Format> {
        self.check().map(|()| self.get())
    }
}

impl texaddr_view {
    #[inline(always)]
    pub fn check(&self) -> Checked {
        check_reserved(&self.reserved)?;
        member(Target::ALL, self.target)?;
        self.format.check()?;
        let ([r, g, b, a], is_defined) = (self.swizzle, |n| Swizzle::from_number(n).is_some());
        require(is_defined(r) && is_defined(g) && is_defined(b) && is_defined(a), Fault::Enum)?;
        require(self.get().is_valid(), Fault::View)
    }

    pub fn read(&self) -> Checked<View> {
        self.check().map(|()| self.get())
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
