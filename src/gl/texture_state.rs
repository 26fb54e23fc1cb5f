// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The parameters that only a texture object has, and the view that they make.

use super::consts::*;
use super::{Context, GlError, Query, Values};
use crate::state::number::limit;
use crate::state::{BaseFormat, Format, Numeric, Swizzle};

/// One level as the application has specified it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LevelImage {
    /// The format.
    pub format: Format,
    /// The size without the border. A cube's depth counts the faces that have this shape.
    pub size: [u32; 3],
    /// The width of the image border.
    pub border: u32,
    /// The format is the depth of a combined one, so DEPTH_STENCIL_TEXTURE_MODE applies.
    pub has_stencil: bool,
}

impl LevelImage {
    /// A level of this shape.
    pub const fn new(format: Format, size: [u32; 3], border: u32) -> Self {
        Self { format, size, border, has_stencil: false }
    }

    /// The same as a level of a combined depth and stencil format.
    pub const fn with_stencil(self) -> Self {
        Self { has_stencil: true, ..self }
    }
}

/// In the order of [`Swizzle`].
const SWIZZLES: [u32; 6] = [RED, GREEN, BLUE, ALPHA, ZERO, ONE];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TextureState {
    pub base_level: i32,
    pub max_level: i32,
    swizzle: [Swizzle; 4],
    depth_mode: u32,
    reads_stencil: bool,
    generates_mipmaps: bool,
    priority: f32,
    /// The levels and the first image of an immutable texture.
    pub storage: Option<(u32, LevelImage)>,
}

/// Whether a sampler object lacks this parameter.
pub fn is_texture_only(name: u32) -> bool {
    matches!(
        name,
        TEXTURE_BASE_LEVEL | TEXTURE_MAX_LEVEL | TEXTURE_SWIZZLE_R
            ..=TEXTURE_SWIZZLE_RGBA
                | DEPTH_TEXTURE_MODE
                | DEPTH_STENCIL_TEXTURE_MODE
                | GENERATE_MIPMAP
                | TEXTURE_PRIORITY
                | TEXTURE_RESIDENT
                | TEXTURE_IMMUTABLE_FORMAT
                | TEXTURE_IMMUTABLE_LEVELS
    )
}

fn one_of(value: f64, valid: &[u32]) -> Result<usize, GlError> {
    valid.iter().position(|&known| f64::from(known) == value.round()).ok_or(GlError::InvalidEnum)
}

fn swizzle_of(value: f64) -> Result<Swizzle, GlError> {
    one_of(value, &SWIZZLES).map(|index| Swizzle::ALL[index])
}

impl TextureState {
    pub fn new(context: &Context) -> Self {
        // OES_depth_texture reads depth as luminance too.
        let legacy = context.is_compatibility() || !context.since(0, 30);
        Self {
            base_level: 0,
            max_level: 1000,
            swizzle: Swizzle::IDENTITY,
            depth_mode: if legacy { LUMINANCE } else { RED },
            reads_stencil: false,
            generates_mipmaps: false,
            priority: 1.0,
            storage: None,
        }
    }

    pub fn set(
        &mut self,
        context: &Context,
        has_one_level: bool,
        name: u32,
        values: Values<'_>,
    ) -> Result<(), GlError> {
        if name == TEXTURE_SWIZZLE_RGBA {
            let [r, g, b, a] = values.four()?.map(swizzle_of);
            self.swizzle = [r?, g?, b?, a?];
            return Ok(());
        }
        let value = values.scalar()?;
        match name {
            TEXTURE_BASE_LEVEL | TEXTURE_MAX_LEVEL => {
                let level = value.round() as i32;
                GlError::InvalidValue.unless(level >= 0)?;
                GlError::InvalidOperation
                    .unless(name == TEXTURE_MAX_LEVEL || level == 0 || !has_one_level)?;
                *(if name == TEXTURE_MAX_LEVEL {
                    &mut self.max_level
                } else {
                    &mut self.base_level
                }) = level;
            }
            TEXTURE_SWIZZLE_R..=TEXTURE_SWIZZLE_A => {
                self.swizzle[(name - TEXTURE_SWIZZLE_R) as usize] = swizzle_of(value)?
            }
            DEPTH_TEXTURE_MODE => {
                let modes =
                    &[LUMINANCE, INTENSITY, ALPHA, RED][..if context.since(30, 0) { 4 } else { 3 }];
                self.depth_mode = modes[one_of(value, modes)?];
            }
            DEPTH_STENCIL_TEXTURE_MODE => {
                self.reads_stencil = one_of(value, &[DEPTH_COMPONENT, STENCIL_INDEX])? == 1
            }
            GENERATE_MIPMAP => self.generates_mipmaps = value != 0.0,
            TEXTURE_PRIORITY => self.priority = limit(value as f32, 0.0, 1.0),
            // The rest can only be queried.
            _ => return Err(GlError::InvalidEnum),
        }
        Ok(())
    }

    pub fn get(&self, context: &Context, name: u32, query: Query<'_>) -> Result<(), GlError> {
        let swizzle = self.swizzle.map(|source| SWIZZLES[source as usize]);
        let value: f64 = match name {
            TEXTURE_SWIZZLE_RGBA => return query.put_numbers(swizzle.map(f64::from)),
            TEXTURE_PRIORITY => return query.put_normalized(context, [self.priority]),
            TEXTURE_BASE_LEVEL => self.base_level.into(),
            TEXTURE_MAX_LEVEL => self.max_level.into(),
            TEXTURE_SWIZZLE_R..=TEXTURE_SWIZZLE_A => {
                swizzle[(name - TEXTURE_SWIZZLE_R) as usize].into()
            }
            DEPTH_TEXTURE_MODE => self.depth_mode.into(),
            DEPTH_STENCIL_TEXTURE_MODE => {
                [DEPTH_COMPONENT, STENCIL_INDEX][usize::from(self.reads_stencil)].into()
            }
            GENERATE_MIPMAP => u8::from(self.generates_mipmaps).into(),
            TEXTURE_IMMUTABLE_FORMAT => u8::from(self.storage.is_some()).into(),
            TEXTURE_IMMUTABLE_LEVELS => self.storage.map_or(0, |storage| storage.0).into(),
            // Every texture is resident.
            _ => 1.0,
        };
        query.put_numbers([value])
    }

    /// The first and the last level that may be read. Those of an immutable texture are kept within
    /// its storage (GL 4.6, section 8.14.3).
    pub fn level_range(&self) -> (i32, i32) {
        let Some((levels, _)) = self.storage else { return (self.base_level, self.max_level) };
        let first = self.base_level.min(levels as i32 - 1);
        (first, self.max_level.clamp(first, levels as i32 - 1))
    }

    /// The format that lookups see: an image's own, or the stencil beside its depth.
    pub fn format_read(&self, image: &LevelImage) -> Format {
        let format = image.format;
        if !(self.reads_stencil && image.has_stencil && format.base() == BaseFormat::Depth) {
            return format;
        }
        let padding = match (format.padding()[0], format.width(0)) {
            (0, 32) => [32, 24],
            (0, depth) => [depth as u8, 0],
            (_, depth) => [0, depth as u8],
        };
        let stencil = Format::from_parts(BaseFormat::Stencil, Numeric::Uint, [8, 0, 0, 0], padding);
        if stencil.is_valid() {
            stencil
        } else {
            format
        }
    }

    /// The swizzle, after DEPTH_TEXTURE_MODE has spread a depth.
    pub fn swizzle_of(&self, format: Format) -> [Swizzle; 4] {
        let spread = match self.depth_mode {
            _ if format.base() != BaseFormat::Depth => Swizzle::IDENTITY,
            LUMINANCE => BaseFormat::Luminance.expansion(),
            INTENSITY => BaseFormat::Intensity.expansion(),
            ALPHA => BaseFormat::Alpha.expansion(),
            _ => Swizzle::IDENTITY,
        };
        self.swizzle.map(|source| source.pick(spread, Swizzle::Zero, Swizzle::One))
    }
}
