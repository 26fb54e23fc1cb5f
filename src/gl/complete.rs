// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Texture completeness (GL 4.6, section 8.17; ES 3.2, section 8.17; ES 2.0, section 3.8.2).

use super::consts::*;
use super::object::{has_one_level, is_multisample};
use super::{Extensions, LevelImage, Object};
use crate::state::{
    named_enum, BaseFormat, MipFilter, Numeric, SamplerState, Target, View, WrapMode,
};

named_enum! {
    /// Why a texture is incomplete, and so reads (0, 0, 0, 1).
    #[non_exhaustive]
    Incomplete, "incompleteness" {
        /// The base level is missing or empty.
        BaseLevel = "base_level",
        /// A level that the filter needs is missing, or has the wrong size, format or border.
        Mipmaps = "mipmaps",
        /// The faces are not square, or not six.
        Cube = "cube",
        /// The format or the target cannot be filtered so.
        Filter = "filter",
        /// A sampler object has a mode that the target would refuse.
        Wrap = "wrap",
        /// ES 2.0 allows only `clamp_to_edge` without mipmaps at a size that is no power of two.
        Npot = "npot",
    }
}

pub(super) fn target_of(target: u32) -> Target {
    match target {
        TEXTURE_1D => Target::D1,
        TEXTURE_3D => Target::D3,
        TEXTURE_RECTANGLE => Target::Rect,
        TEXTURE_CUBE_MAP => Target::Cube,
        TEXTURE_1D_ARRAY => Target::D1Array,
        TEXTURE_2D_ARRAY | TEXTURE_2D_MULTISAMPLE_ARRAY => Target::D2Array,
        TEXTURE_CUBE_MAP_ARRAY => Target::CubeArray,
        _ => Target::D2,
    }
}

impl Object {
    /// The view of this texture from its base level, if it is complete under its own parameters or
    /// those of a bound `sampler`. `images` lists the levels from 0; an immutable texture needs none.
    pub fn complete(
        &self,
        sampler: Option<&Self>,
        images: &[Option<LevelImage>],
    ) -> Result<View, Incomplete> {
        let target = self.target.ok_or(Incomplete::BaseLevel)?;
        let state = sampler.unwrap_or(self).state();
        let image = |level: u32| match self.texture.storage {
            Some((_, first)) => Some(LevelImage {
                size: View::new(target_of(target), first.format, first.size).level_size(level),
                ..first
            }),
            None => images.get(level as usize).copied().flatten(),
        };
        let (first, last) = self.texture.level_range();
        let base = image(first as u32)
            .filter(|base| !base.size.contains(&0))
            .ok_or(Incomplete::BaseLevel)?;
        let format = self.texture.format_read(&base);
        let mut view = View {
            border: base.border,
            swizzle: self.texture.swizzle_of(format),
            ..View::new(target_of(target), format, base.size)
        };
        if view.target.is_cube() && (base.size[0] != base.size[1] || base.size[2] % 6 != 0) {
            return Err(Incomplete::Cube);
        }
        if is_multisample(target) {
            return Ok(view);
        }
        self.check_state(target, &state, &view)?;
        if state.min_mip_filter != MipFilter::None {
            let allowed = u32::try_from(last - first).map_err(|_| Incomplete::Mipmaps)? + 1;
            view.levels = view.with_all_levels().levels.min(allowed);
            let fits = |level: u32| {
                image(first as u32 + level)
                    == Some(LevelImage { size: view.level_size(level), ..base })
            };
            if !(1..view.levels).all(fits) {
                return Err(Incomplete::Mipmaps);
            }
        }
        Ok(view)
    }

    fn check_state(
        &self,
        target: u32,
        state: &SamplerState,
        view: &View,
    ) -> Result<(), Incomplete> {
        let context = &self.context;
        let format = view.format;
        let modes = &state.wrap[..view.target.axes()];
        let mipmapped = state.min_mip_filter != MipFilter::None;
        let unfilterable_on_es = match format.base() {
            BaseFormat::Depth => state.compare.is_none() && context.since(0, 30),
            _ if format.is_wide_float() => !context.has(Extensions::OES_TEXTURE_FLOAT_LINEAR),
            _ => {
                format.numeric() == Numeric::Float
                    && !context.since(0, 30)
                    && !context.has(Extensions::OES_TEXTURE_HALF_FLOAT_LINEAR)
            }
        };
        let npot_limited = !context.since(0, 30)
            && !context.has(Extensions::OES_TEXTURE_NPOT)
            && !view.is_power_of_two();
        if !modes.iter().all(|mode| context.target_takes(target, *mode)) {
            Err(Incomplete::Wrap)
        } else if mipmapped && has_one_level(target)
            || state.blends() && (format.is_integer() || context.is_es() && unfilterable_on_es)
        {
            Err(Incomplete::Filter)
        } else if npot_limited
            && (mipmapped || modes.iter().any(|mode| *mode != WrapMode::ClampToEdge))
        {
            Err(Incomplete::Npot)
        } else {
            Ok(())
        }
    }
}
