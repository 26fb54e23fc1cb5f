//! Sampler state, formats, views and textures in C.

use libc::c_char;

use super::pointer::{In, Out};
use super::status::{check_reserved, guarded, member, Checked, Fault};
use crate::state::raw::RawState;
use crate::state::{
    BaseFormat, ChannelOrder, Compression, Format, Level, Numeric, SamplerState, Swizzle, Target,
    Texture, View, WrapMode, MAX_LEVELS,
};

pub type texaddr_sampler_state = RawState;

impl texaddr_sampler_state {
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
    pub reserved: [u32; 1],
}

impl texaddr_format {
    pub fn read(&self) -> Checked<Format> {
        check_reserved(&self.reserved)?;
        let base = member(BaseFormat::ALL, self.base)?;
        let (widths, rest) = self.widths.split_at(base.components().len());
        let format = Format::new(base, member(Numeric::ALL, self.numeric)?, widths)
            .ok()
            .filter(|_| check_reserved(rest).is_ok())
            .ok_or(Fault::Format)?;
        Ok(format
            .with_order(member(ChannelOrder::ALL, self.order)?)
            .with_compression(member(Compression::ALL, self.compression)?))
    }

    pub fn of(format: Format) -> Self {
        Self {
            base: format.base() as u8,
            numeric: format.numeric() as u8,
            order: format.order() as u8,
            compression: format.compression() as u8,
            widths: [0, 1, 2, 3].map(|channel| format.width(channel) as u8),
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
    pub fn read(&self) -> Checked<View> {
        check_reserved(&self.reserved)?;
        let [r, g, b, a] = self.swizzle.map(|source| member(Swizzle::ALL, source));
        let Self { size, levels, border, .. } = *self;
        let view = View {
            target: member(Target::ALL, self.target)?,
            format: self.format.read()?,
            size,
            levels,
            border,
            swizzle: [r?, g?, b?, a?],
        };
        view.check().map(|()| view).map_err(|_| Fault::View)
    }

    pub fn of(view: &View) -> Self {
        let View { size, levels, border, .. } = *view;
        let swizzle = view.swizzle.map(|source| source as u32);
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
