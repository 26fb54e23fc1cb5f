// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The GL front end in C.

use std::sync::{Mutex, MutexGuard, PoisonError};

use super::pointer::{In, Out, Owned};
use super::state::{texaddr_format, texaddr_sampler_state, texaddr_view};
use super::status::{boolean, check_reserved, flags, guarded, member, Checked, Fault};
use super::NONE;
use crate::gl::consts::{TEXTURE_BORDER_COLOR, TEXTURE_SWIZZLE_RGBA};
use crate::gl::{Context, GlError, LevelImage, Object, Query, Values};

impl From<GlError> for Fault {
    fn from(error: GlError) -> Self {
        match error {
            GlError::InvalidEnum => Self::GlInvalidEnum,
            GlError::InvalidValue => Self::GlInvalidValue,
            GlError::InvalidOperation => Self::GlInvalidOperation,
        }
    }
}

/// `enum texaddr_call`.
pub mod call {
    pub const I: u32 = 0;
    pub const F: u32 = 1;
    pub const IV: u32 = 2;
    pub const FV: u32 = 3;
    pub const IIV: u32 = 4;
    pub const IUIV: u32 = 5;
    pub const DIRECT: u32 = 1 << 8;
}

/// More levels than any implementation lets a texture object have.
const MOST_IMAGES: usize = 1024;

type Shared = Mutex<Object>;

fn locked(object: &Shared) -> MutexGuard<'_, Object> {
    object.lock().unwrap_or_else(PoisonError::into_inner)
}

#[repr(C)]
pub struct texaddr_gl_context {
    pub api: u32,
    pub version: u32,
    pub extensions: u32,
    pub reserved: [u32; 5],
}

impl texaddr_gl_context {
    fn read(&self) -> Checked<Context> {
        check_reserved(&self.reserved)?;
        Ok(Context::new(member(self.api)?, self.version, flags(self.extensions)?)?)
    }
}

#[repr(C)]
pub struct texaddr_gl_image {
    pub format: texaddr_format,
    pub size: [u32; 3],
    pub border: u32,
    pub has_stencil: u32,
    pub reserved: [u32; 2],
}

impl texaddr_gl_image {
    fn read(&self) -> Checked<Option<LevelImage>> {
        check_reserved(&self.reserved)?;
        (self.size != [0; 3])
            .then(|| {
                Ok(LevelImage {
                    has_stencil: boolean(self.has_stencil)?,
                    ..LevelImage::new(self.format.read()?, self.size, self.border)
                })
            })
            .transpose()
    }
}

#[no_mangle]
extern "C" fn texaddr_gl_object_create(
    context: In<'_, texaddr_gl_context>,
    target: u32,
    object: Out<*mut Shared>,
) -> u32 {
    guarded(|| {
        let context = context.get()?.read()?;
        object.put_new(Mutex::new(if target == 0 {
            Object::sampler(&context)
        } else {
            Object::texture(&context, target)
        }?))
    })
}

#[no_mangle]
extern "C" fn texaddr_gl_object_destroy(object: Owned<Shared>) {
    object.free();
}

/// How many values a parameter has.
fn length_of(name: u32) -> usize {
    if matches!(name, TEXTURE_BORDER_COLOR | TEXTURE_SWIZZLE_RGBA) {
        4
    } else {
        1
    }
}

#[no_mangle]
extern "C" fn texaddr_gl_set(
    object: In<'_, Shared>,
    name: u32,
    suffix: u32,
    values: In<'_, u32>,
    count: usize,
) -> u32 {
    guarded(|| {
        let kind = suffix & !call::DIRECT;
        let given = values
            .slice(count)?
            .get(..if kind <= call::F { 1 } else { length_of(name) })
            .ok_or(Fault::Length)?;
        let bits: [u32; 4] = std::array::from_fn(|index| given.get(index).copied().unwrap_or(0));
        let integers = bits.map(|bits| bits as i32);
        let floats = bits.map(f32::from_bits);
        let values = match kind {
            call::I => Values::I(integers[0]),
            call::F => Values::F(floats[0]),
            call::IV => Values::Iv(&integers),
            call::FV => Values::Fv(&floats),
            call::IIV => Values::Iiv(&integers),
            call::IUIV => Values::Iuiv(&bits),
            _ => return Err(Fault::Enum),
        };
        Ok((if suffix == kind { Object::set } else { Object::set_direct })(
            &mut locked(object.get()?),
            name,
            values,
        )?)
    })
}

#[no_mangle]
extern "C" fn texaddr_gl_get(
    object: In<'_, Shared>,
    name: u32,
    suffix: u32,
    values: Out<u32>,
    count: usize,
) -> u32 {
    guarded(|| {
        let object = *locked(object.get()?);
        let mut integers = [0; 4];
        let mut floats = [0.0; 4];
        let mut bits = [0; 4];
        object.get(
            name,
            match suffix & !call::DIRECT {
                call::IV => Query::Iv(&mut integers),
                call::FV => Query::Fv(&mut floats),
                call::IIV => Query::Iiv(&mut integers),
                call::IUIV => Query::Iuiv(&mut bits),
                _ => return Err(Fault::Enum),
            },
        )?;
        // Only one of the three has been written.
        values.put_all(
            count,
            &[0, 1, 2, 3]
                .map(|index| integers[index] as u32 | floats[index].to_bits() | bits[index])
                [..length_of(name)],
        )
    })
}

#[no_mangle]
extern "C" fn texaddr_gl_get_state(
    object: In<'_, Shared>,
    state: Out<texaddr_sampler_state>,
) -> u32 {
    guarded(|| state.put(texaddr_sampler_state::from(&locked(object.get()?).state())))
}

#[no_mangle]
extern "C" fn texaddr_gl_complete(
    texture: In<'_, Shared>,
    sampler: In<'_, Shared>,
    images: In<'_, texaddr_gl_image>,
    count: usize,
    incomplete: Out<u32>,
    view: Out<texaddr_view>,
) -> u32 {
    guarded(|| {
        let incomplete = incomplete.slot()?;
        let view = view.slot()?;
        let texture = *locked(texture.get()?);
        let sampler = sampler.optional()?.map(|sampler| *locked(sampler));
        let images =
            if count <= MOST_IMAGES { images.slice(count)? } else { return Err(Fault::Length) };
        match texture.complete(
            sampler.as_ref(),
            &images.iter().map(texaddr_gl_image::read).collect::<Checked<Vec<_>>>()?,
        ) {
            Ok(complete) => view.put(texaddr_view::from(&complete)).and(incomplete.put(NONE)),
            Err(why) => incomplete.put(why as u32),
        }
    })
}

#[no_mangle]
extern "C" fn texaddr_gl_tex_image(
    context: In<'_, texaddr_gl_context>,
    target: u32,
    format: In<'_, texaddr_format>,
    size: In<'_, [i32; 3]>,
    border: i32,
    image: Out<texaddr_gl_image>,
) -> u32 {
    guarded(|| {
        let LevelImage { format, size, border, .. } = context.get()?.read()?.tex_image(
            target,
            format.get()?.read()?,
            *size.get()?,
            border,
        )?;
        image.put(texaddr_gl_image {
            format: texaddr_format::from(format),
            size,
            border,
            has_stencil: 0,
            reserved: [0; 2],
        })
    })
}

#[no_mangle]
extern "C" fn texaddr_gl_tex_storage(
    texture: In<'_, Shared>,
    levels: i32,
    base: In<'_, texaddr_gl_image>,
) -> u32 {
    guarded(|| {
        let base = base.get()?.read()?.ok_or(Fault::GlInvalidValue)?;
        Ok(locked(texture.get()?).tex_storage(levels, base)?)
    })
}

#[no_mangle]
extern "C" fn texaddr_gl_tex_sub_image(
    context: In<'_, texaddr_gl_context>,
    target: u32,
    image: In<'_, texaddr_gl_image>,
    offset: In<'_, [i32; 3]>,
    size: In<'_, [i32; 3]>,
) -> u32 {
    guarded(|| {
        let image = image.get()?.read()?.ok_or(Fault::GlInvalidOperation)?;
        Ok(context.get()?.read()?.tex_sub_image(target, &image, *offset.get()?, *size.get()?)?)
    })
}
