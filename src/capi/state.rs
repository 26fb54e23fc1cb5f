// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Sampler state, formats, views and textures in C.

use libc::c_char;

use super::pointer::{In, Out};
use super::status::{check_reserved, guarded, member, require, Checked, Fault};
use crate::state::raw::{RawFormat, RawState, RawView, StateFlags};
use crate::state::{
    BaseFormat, ChannelOrder, CompareFunc, Compression, Filter, Format, Level, MipFilter, Numeric,
    Options, Reduction, SamplerState, Swizzle, Target, Texture, View, WrapMode, MAX_LEVELS,
};

pub type texaddr_sampler_state = RawState<u32, u32, u32, u32, u32>;
pub type texaddr_view = RawView<u32, texaddr_format, u32>;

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

/// Requires that a number names one of these.
#[inline(always)]
fn among<T>(all: &[T], number: impl Into<u32>) -> Checked {
    require((number.into() as usize) < all.len(), Fault::Enum)
}

/// The same bytes as the other type of a pair in this file.
///
/// # Safety
/// Every number that `Other` has as an enum must name one of its values.
#[inline(always)]
unsafe fn recast<Given, Other>(given: &Given) -> &Other {
    const { assert!(size_of::<Given>() == size_of::<Other>()) };
    const { assert!(align_of::<Given>() == align_of::<Other>()) };
    // SAFETY: the pairs have one layout and no padding, and the caller vouches for the enums.
    unsafe { &*std::ptr::from_ref(given).cast() }
}

impl texaddr_sampler_state {
    pub fn from(state: &SamplerState) -> Self {
        // SAFETY: this type has no enums.
        *unsafe { recast(&RawState::of(state)) }
    }

    #[inline(always)]
    pub fn checked(&self) -> Checked<&RawState> {
        check_reserved(&self.reserved)?;
        // These counts are powers of two, so several numbers can be checked as one.
        const {
            assert!(
                WrapMode::ALL.len() == 8 && CompareFunc::ALL.len() == 8 && Filter::ALL.len() == 2
            )
        };
        let [s, t, r] = self.wrap;
        among(WrapMode::ALL, s | t | r | self.compare)?;
        among(Filter::ALL, self.min_img_filter | self.mag_img_filter)?;
        among(MipFilter::ALL, self.min_mip_filter)?;
        among(Reduction::ALL, self.reduction_mode)?;
        require(self.flags <= StateFlags::all().bits(), Fault::Enum)?;
        require(self.options <= Options::all().bits(), Fault::Enum)?;
        // SAFETY: those are all the enums.
        Ok(unsafe { recast(self) })
    }

    pub fn read(&self) -> Checked<SamplerState> {
        self.checked().map(RawState::get)
    }
}

impl texaddr_format {
    pub fn from(format: Format) -> Self {
        // SAFETY: this type has no enums.
        *unsafe { recast(&RawFormat::of(format)) }
    }

    #[inline(always)]
    fn checked(&self) -> Checked<&RawFormat> {
        check_reserved(&self.reserved)?;
        among(BaseFormat::ALL, self.base)?;
        among(Numeric::ALL, self.numeric)?;
        among(ChannelOrder::ALL, self.order)?;
        among(Compression::ALL, self.compression)?;
        // SAFETY: those are all the enums.
        let raw: &RawFormat = unsafe { recast(self) };
        require(raw.format.is_valid(), Fault::Format).map(|()| raw)
    }

    pub fn read(&self) -> Checked<Format> {
        self.checked().map(|raw| raw.format.canonical())
    }
}

impl texaddr_view {
    pub fn from(view: &View) -> Self {
        // SAFETY: this type has no enums.
        *unsafe { recast(&RawView::of(view)) }
    }

    /// The view itself, or a copy in `spare` if its format has a plainer spelling.
    #[inline(always)]
    pub fn checked<'a>(&'a self, spare: &'a mut Option<RawView>) -> Checked<&'a RawView> {
        check_reserved(&self.reserved)?;
        among(Target::ALL, self.target)?;
        let format = &self.format.checked()?.format;
        let [r, g, b, a] = self.swizzle;
        among(Swizzle::ALL, r).and(among(Swizzle::ALL, g))?;
        among(Swizzle::ALL, b).and(among(Swizzle::ALL, a))?;
        // SAFETY: those are all the enums.
        let raw: &RawView = unsafe { recast(self) };
        require(raw.get().is_valid(), Fault::View)?;
        if format.is_canonical() {
            return Ok(raw);
        }
        Ok(spare.insert(RawView { format: RawFormat::of(format.canonical()), ..*raw }))
    }

    pub fn read(&self) -> Checked<View> {
        self.checked(&mut None).map(RawView::get)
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
            member(Target::ALL, target)?,
            format.text()?.parse()?,
            [width, height, depth],
        ));
        made.read()?;
        view.put(made)
    })
}
