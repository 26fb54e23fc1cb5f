// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Texture and sampler objects.

use super::consts::*;
use super::texture_state::{is_texture_only, TextureState};
use super::{Context, GlError, Query, Values};
use crate::state::{CompareFunc, Filter, MipFilter, Reduction, SamplerState, WrapMode};

const MIN_FILTERS: [(u32, Filter, MipFilter); 6] = [
    (NEAREST, Filter::Nearest, MipFilter::None),
    (LINEAR, Filter::Linear, MipFilter::None),
    (NEAREST_MIPMAP_NEAREST, Filter::Nearest, MipFilter::Nearest),
    (LINEAR_MIPMAP_NEAREST, Filter::Linear, MipFilter::Nearest),
    (NEAREST_MIPMAP_LINEAR, Filter::Nearest, MipFilter::Linear),
    (LINEAR_MIPMAP_LINEAR, Filter::Linear, MipFilter::Linear),
];

/// In the order of [`Reduction`].
const REDUCTIONS: [u32; 3] = [WEIGHTED_AVERAGE, MIN, MAX];

/// The parameters of a texture object or a sampler object.
///
/// ```
/// # use texaddr::{gl::*, state::WrapMode};
/// let context = Context::new(Api::Compatibility, 21, Extensions::ATI_TEXTURE_MIRROR_ONCE)?;
/// let mut texture = Object::texture(&context, consts::TEXTURE_2D)?;
/// texture.set(consts::TEXTURE_WRAP_S, Values::I(0x8742))?;
/// assert_eq!(texture.state().wrap[0], WrapMode::MirrorClamp);
/// // This mode needs EXT_texture_mirror_clamp.
/// assert_eq!(texture.set(consts::TEXTURE_WRAP_S, Values::I(0x8912)), Err(GlError::InvalidEnum));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Object {
    pub(super) context: Context,
    /// `None` for a sampler object.
    pub(super) target: Option<u32>,
    state: SamplerState,
    /// Kept while comparison is off.
    compare_func: CompareFunc,
    max_anisotropy: f32,
    pub(super) texture: TextureState,
}

pub(super) fn has_one_level(target: u32) -> bool {
    matches!(target, TEXTURE_RECTANGLE | TEXTURE_EXTERNAL) || is_multisample(target)
}

pub(super) fn is_multisample(target: u32) -> bool {
    matches!(target, TEXTURE_2D_MULTISAMPLE | TEXTURE_2D_MULTISAMPLE_ARRAY)
}

fn axis_of(name: u32) -> Option<usize> {
    [TEXTURE_WRAP_S, TEXTURE_WRAP_T, TEXTURE_WRAP_R].iter().position(|&known| known == name)
}

impl Object {
    /// A texture object of a GL target, with the initial values.
    pub fn texture(context: &Context, target: u32) -> Result<Self, GlError> {
        GlError::InvalidEnum.unless(context.has_target(target))?;
        let mut object = Self { target: Some(target), ..Self::initial(context) };
        if matches!(target, TEXTURE_RECTANGLE | TEXTURE_EXTERNAL) {
            object.state = SamplerState {
                min_lod: object.state.min_lod,
                ..SamplerState::new(WrapMode::ClampToEdge, Filter::Linear)
            };
        }
        Ok(object)
    }

    /// A sampler object with the initial values.
    pub fn sampler(context: &Context) -> Result<Self, GlError> {
        GlError::InvalidOperation.unless(context.has_sampler_objects())?;
        Ok(Self::initial(context))
    }

    fn initial(context: &Context) -> Self {
        let state = SamplerState {
            mag_img_filter: Filter::Linear,
            min_mip_filter: MipFilter::Linear,
            min_lod: -1000.0,
            ..SamplerState::default()
        };
        Self {
            context: *context,
            target: None,
            state,
            compare_func: CompareFunc::LessEqual,
            max_anisotropy: 1.0,
            texture: TextureState::new(context),
        }
    }

    /// The state to hand to a driver. `seamless_cube_map` is set on ES 3; on the desktop it belongs
    /// to the context, so it is the caller's to set.
    pub fn state(&self) -> SamplerState {
        SamplerState {
            min_lod: self.state.min_lod.max(0.0),
            max_anisotropy: if self.max_anisotropy < 2.0 {
                0
            } else {
                self.max_anisotropy.min(16.0) as u8
            },
            seamless_cube_map: self.context.is_es() && self.context.since(0, 30),
            ..self.state
        }
    }

    fn check_name(&self, name: u32, pure_integer: bool) -> Result<(), GlError> {
        GlError::InvalidOperation.unless(!pure_integer || self.context.has_integer_calls())?;
        GlError::InvalidEnum.unless(
            self.context.has_parameter(name) && (self.target.is_some() || !is_texture_only(name)),
        )
    }

    /// `glTexParameter*` or `glSamplerParameter*`.
    pub fn set(&mut self, name: u32, values: Values<'_>) -> Result<(), GlError> {
        self.set_or(GlError::InvalidEnum, name, values)
    }

    /// `glTextureParameter*`, which differs in its error for multisample textures.
    pub fn set_direct(&mut self, name: u32, values: Values<'_>) -> Result<(), GlError> {
        self.set_or(GlError::InvalidOperation, name, values)
    }

    fn set_or(
        &mut self,
        multisample_error: GlError,
        name: u32,
        values: Values<'_>,
    ) -> Result<(), GlError> {
        self.check_name(name, values.is_pure_integer())?;
        if is_texture_only(name) {
            return self.texture.set(
                &self.context,
                self.target.is_some_and(has_one_level),
                name,
                values,
            );
        }
        multisample_error.unless(!self.target.is_some_and(is_multisample))?;
        match name {
            TEXTURE_BORDER_COLOR => {
                self.state.border_color = values.color(&self.context)?;
                self.state.border_color_is_integer = values.is_pure_integer();
            }
            TEXTURE_MIN_LOD => self.state.min_lod = values.scalar()? as f32,
            TEXTURE_MAX_LOD => self.state.max_lod = values.scalar()? as f32,
            TEXTURE_LOD_BIAS => self.state.lod_bias = values.scalar()? as f32,
            TEXTURE_MAX_ANISOTROPY => {
                GlError::InvalidValue.unless(values.scalar()? >= 1.0)?;
                self.max_anisotropy = values.scalar()? as f32;
            }
            _ => {
                let value = values.scalar()?.round();
                GlError::InvalidEnum.unless(value >= 0.0)?;
                self.set_enum(name, value as u32).ok_or(GlError::InvalidEnum)?;
            }
        }
        Ok(())
    }

    fn set_enum(&mut self, name: u32, value: u32) -> Option<()> {
        let context = &self.context;
        let target = self.target.unwrap_or(TEXTURE_2D);
        let state = &mut self.state;
        let filter = MIN_FILTERS.iter().find(|entry| entry.0 == value);
        match name {
            TEXTURE_MIN_FILTER => {
                (_, state.min_img_filter, state.min_mip_filter) =
                    *filter.filter(|f| f.2 == MipFilter::None || !has_one_level(target))?
            }
            TEXTURE_MAG_FILTER => {
                state.mag_img_filter = filter.filter(|filter| filter.2 == MipFilter::None)?.1
            }
            TEXTURE_COMPARE_MODE => {
                state.compare = [NONE, COMPARE_REF_TO_TEXTURE]
                    .contains(&value)
                    .then_some((value != NONE).then_some(self.compare_func))?
            }
            TEXTURE_REDUCTION_MODE => {
                state.reduction_mode =
                    Reduction::ALL[REDUCTIONS.iter().position(|&known| known == value)?]
            }
            TEXTURE_COMPARE_FUNC => {
                let func = CompareFunc::from_number(value.wrapping_sub(NEVER));
                self.compare_func =
                    func.filter(|_| context.since(15, 20) || matches!(value, LEQUAL | GEQUAL))?;
                state.compare = state.compare.and(func);
            }
            _ => {
                state.wrap[axis_of(name)?] = WrapMode::from_gl_enum(value)
                    .filter(|mode| context.allows(*mode) && context.target_takes(target, *mode))?
            }
        }
        Some(())
    }

    /// `glGetTexParameter*` or `glGetSamplerParameter*`.
    pub fn get(&self, name: u32, query: Query<'_>) -> Result<(), GlError> {
        self.check_name(name, query.is_pure_integer())?;
        let state = &self.state;
        let filter = |filter, mip| {
            MIN_FILTERS
                .iter()
                .find(|entry| (entry.1, entry.2) == (filter, mip))
                .map_or(0, |entry| entry.0)
        };
        let value: f64 = match name {
            TEXTURE_BORDER_COLOR => return query.put_color(&self.context, state.border_color),
            TEXTURE_MIN_FILTER => filter(state.min_img_filter, state.min_mip_filter).into(),
            TEXTURE_MAG_FILTER => filter(state.mag_img_filter, MipFilter::None).into(),
            TEXTURE_MIN_LOD => state.min_lod.into(),
            TEXTURE_MAX_LOD => state.max_lod.into(),
            TEXTURE_LOD_BIAS => state.lod_bias.into(),
            TEXTURE_REDUCTION_MODE => REDUCTIONS[state.reduction_mode as usize].into(),
            _ if is_texture_only(name) => return self.texture.get(&self.context, name, query),
            TEXTURE_MAX_ANISOTROPY => self.max_anisotropy.into(),
            TEXTURE_COMPARE_MODE => state.compare.map_or(NONE, |_| COMPARE_REF_TO_TEXTURE).into(),
            TEXTURE_COMPARE_FUNC => (NEVER + self.compare_func as u32).into(),
            _ => state.wrap[axis_of(name).ok_or(GlError::InvalidEnum)?].gl_enum().into(),
        };
        query.put_numbers([value])
    }
}
