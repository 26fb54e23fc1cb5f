// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The errors of image calls that concern the border and the size (GL 4.6 compatibility, sections 8.5 and 8.6).

use super::complete::target_of;
use super::consts::*;
use super::object::{has_one_level, is_multisample};
use super::{Context, GlError, LevelImage, Object};
use crate::state::{Compression, Format, View};

impl Context {
    /// The target of the texture that an image call names. It may name one face of a cube.
    fn image_target(&self, target: u32) -> Result<u32, GlError> {
        let target = match target {
            TEXTURE_CUBE_MAP_POSITIVE_X..=TEXTURE_CUBE_MAP_NEGATIVE_Z => TEXTURE_CUBE_MAP,
            whole => whole,
        };
        let takes_images = target != TEXTURE_EXTERNAL && !is_multisample(target);
        GlError::InvalidEnum.unless(self.has_target(target) && takes_images).map(|()| target)
    }

    /// Checks `glTexImage*`, whose `size` includes the border, and gives the level that it defines.
    pub fn tex_image(
        &self,
        target: u32,
        format: Format,
        size: [i32; 3],
        border: i32,
    ) -> Result<LevelImage, GlError> {
        let target = self.image_target(target)?;
        let widest = i32::from(self.is_compatibility() && !has_one_level(target));
        GlError::InvalidValue.unless((0..=widest).contains(&border))?;
        GlError::InvalidValue.unless(!target_of(target).is_cube() || size[0] == size[1])?;
        GlError::InvalidValue.unless(target != TEXTURE_CUBE_MAP_ARRAY || size[2] % 6 == 0)?;
        GlError::InvalidOperation.unless(
            border == 0
                || matches!(format.compression(), Compression::None | Compression::SharedExponent),
        )?;
        let mut inner = [0; 3];
        for (axis, inner) in inner.iter_mut().enumerate() {
            let ring = if axis < target_of(target).axes() { 2 * border } else { 0 };
            *inner = u32::try_from(size[axis].saturating_sub(ring))
                .map_err(|_| GlError::InvalidValue)?;
        }
        let sides = &inner[..target_of(target).axes()];
        let odd = sides.iter().any(|side| side.count_ones() > 1);
        GlError::InvalidValue
            .unless(!odd || self.takes_any_size() || target == TEXTURE_RECTANGLE)?;
        Ok(LevelImage::new(format, inner, border as u32))
    }

    /// Checks `glTexSubImage*` on a level. An offset of -1 reaches its border.
    pub fn tex_sub_image(
        &self,
        target: u32,
        image: &LevelImage,
        offset: [i32; 3],
        size: [i32; 3],
    ) -> Result<(), GlError> {
        let target = self.image_target(target)?;
        GlError::InvalidValue.unless((0..3).all(|axis| {
            let ring = if axis < target_of(target).axes() { i64::from(image.border) } else { 0 };
            let start = i64::from(offset[axis]);
            let length = i64::from(size[axis]);
            length >= 0 && start >= -ring && start + length <= i64::from(image.size[axis]) + ring
        }))
    }
}

impl Object {
    /// `glTexStorage*`: gives the texture `levels` levels from `base` down, for good.
    pub fn tex_storage(&mut self, levels: i32, base: LevelImage) -> Result<(), GlError> {
        let allowed =
            self.context.has_parameter(TEXTURE_IMMUTABLE_FORMAT) && self.texture.storage.is_none();
        let target = self.target.filter(|_| allowed).ok_or(GlError::InvalidOperation)?;
        GlError::InvalidEnum.unless(target != TEXTURE_EXTERNAL)?;
        let view = View::new(target_of(target), base.format, base.size);
        GlError::InvalidValue.unless(levels >= 1 && base.border == 0 && view.is_valid())?;
        let most = if has_one_level(target) { 1 } else { view.with_all_levels().levels };
        GlError::InvalidOperation.unless(levels as u32 <= most)?;
        self.texture.storage = Some((levels as u32, base));
        Ok(())
    }
}
