// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Gives the driver a texture and its sampler state.

use anyhow::{bail, Result};
use glow::HasContext;
use texaddr::state::{Filter, Image, MipFilter, SamplerState, Target, WrapMode};

use super::Driver;

/// The compatibility profile reads depth as luminance unless this says red.
const DEPTH_TEXTURE_MODE: u32 = 0x884B;

/// The internal format, format and type of the formats that can be uploaded.
fn upload_format(name: &str) -> Result<(u32, u32, u32)> {
    Ok(match name {
        "rgba8_unorm" => (glow::RGBA8, glow::RGBA, glow::UNSIGNED_BYTE),
        "r8_unorm" => (glow::R8, glow::RED, glow::UNSIGNED_BYTE),
        "rgba8_snorm" => (glow::RGBA8_SNORM, glow::RGBA, glow::BYTE),
        "rgba8_srgb" => (glow::SRGB8_ALPHA8, glow::RGBA, glow::UNSIGNED_BYTE),
        "b5g6r5_unorm" => (glow::RGB565, glow::RGB, glow::UNSIGNED_SHORT_5_6_5),
        "rgb10a2_unorm" => (glow::RGB10_A2, glow::RGBA, glow::UNSIGNED_INT_2_10_10_10_REV),
        "rgba16_unorm" => (glow::RGBA16, glow::RGBA, glow::UNSIGNED_SHORT),
        "rgba16_snorm" => (glow::RGBA16_SNORM, glow::RGBA, glow::SHORT),
        "rgba16_float" => (glow::RGBA16F, glow::RGBA, glow::HALF_FLOAT),
        "rgba32_float" => (glow::RGBA32F, glow::RGBA, glow::FLOAT),
        "rgba32_uint" => (glow::RGBA32UI, glow::RGBA_INTEGER, glow::UNSIGNED_INT),
        "rgba32_sint" => (glow::RGBA32I, glow::RGBA_INTEGER, glow::INT),
        "z16_unorm" => (glow::DEPTH_COMPONENT16, glow::DEPTH_COMPONENT, glow::UNSIGNED_SHORT),
        "z32_float" => (glow::DEPTH_COMPONENT32F, glow::DEPTH_COMPONENT, glow::FLOAT),
        other => bail!("{other} cannot be uploaded"),
    })
}

fn gl_target(target: Target) -> u32 {
    match target {
        Target::D1 => glow::TEXTURE_1D,
        Target::D3 => glow::TEXTURE_3D,
        Target::Rect => glow::TEXTURE_RECTANGLE,
        Target::Cube => glow::TEXTURE_CUBE_MAP,
        Target::D1Array => glow::TEXTURE_1D_ARRAY,
        Target::D2Array => glow::TEXTURE_2D_ARRAY,
        Target::CubeArray => glow::TEXTURE_CUBE_MAP_ARRAY,
        _ => glow::TEXTURE_2D,
    }
}

impl Driver {
    /// Makes a texture on `unit`. The caller deletes it.
    pub(super) fn upload(&self, unit: u32, image: &Image) -> Result<glow::Texture> {
        let gl = &self.gl;
        let view = image.view();
        let target = gl_target(view.target);
        let (internal, format, kind) = upload_format(&view.format.to_string())?;
        // SAFETY: the context is current, and an `Image` holds exactly the bytes of each level,
        // tightly packed as the alignment of 1 says.
        unsafe {
            let texture = gl.create_texture().map_err(anyhow::Error::msg)?;
            gl.active_texture(glow::TEXTURE0 + unit);
            gl.bind_texture(target, Some(texture));
            gl.pixel_store_i32(glow::UNPACK_ALIGNMENT, 1);
            gl.tex_parameter_i32(target, glow::TEXTURE_MAX_LEVEL, view.levels as i32 - 1);
            for level in 0..view.levels {
                let [width, height, depth] = view.stored_size(level).map(|extent| extent as i32);
                let bytes = image.bytes(level);
                let level = level as i32;
                let internal = internal as i32;
                let data = |bytes| glow::PixelUnpackData::Slice(Some(bytes));
                match view.target {
                    // Mesa 22.3 loses the smaller levels of a 1D array that is not allocated whole.
                    Target::D1Array => {
                        if level == 0 {
                            gl.tex_storage_2d(
                                target,
                                view.levels as i32,
                                internal as u32,
                                width,
                                height,
                            );
                        }
                        gl.tex_sub_image_2d(
                            target,
                            level,
                            0,
                            0,
                            width,
                            height,
                            format,
                            kind,
                            data(bytes),
                        );
                    }
                    Target::D1 => gl.tex_image_1d(
                        target,
                        level,
                        internal,
                        width,
                        0,
                        format,
                        kind,
                        data(bytes),
                    ),
                    Target::D2 | Target::Rect | Target::Cube => {
                        let first = if view.target.is_cube() {
                            glow::TEXTURE_CUBE_MAP_POSITIVE_X
                        } else {
                            target
                        };
                        for (face, bytes) in
                            (first..).zip(bytes.chunks(bytes.len() / depth as usize))
                        {
                            gl.tex_image_2d(
                                face,
                                level,
                                internal,
                                width,
                                height,
                                0,
                                format,
                                kind,
                                data(bytes),
                            );
                        }
                    }
                    _ => gl.tex_image_3d(
                        target,
                        level,
                        internal,
                        width,
                        height,
                        depth,
                        0,
                        format,
                        kind,
                        data(bytes),
                    ),
                }
            }

            if format == glow::DEPTH_COMPONENT && !self.is_es {
                gl.tex_parameter_i32(target, DEPTH_TEXTURE_MODE, glow::RED as i32);
            }
            [glow::TEXTURE_MIN_FILTER, glow::TEXTURE_MAG_FILTER]
                .into_iter()
                .for_each(|name| gl.tex_parameter_i32(target, name, glow::NEAREST as i32));
            Ok(texture)
        }
    }

    /// Runs `work` with a texture and its state bound to unit 0.
    pub fn with_texture<T>(
        &self,
        image: &Image,
        state: &SamplerState,
        work: impl FnOnce() -> Result<T>,
    ) -> Result<T> {
        let gl = &self.gl;
        let view = image.view();
        let texture = self.upload(0, image)?;
        let target = gl_target(view.target);
        let linear = |filter| u32::from(filter == Filter::Linear);
        let min_filter = match state.min_mip_filter {
            MipFilter::None => glow::NEAREST,
            _ if view.target == Target::Rect => glow::NEAREST,
            mip => glow::NEAREST_MIPMAP_NEAREST + 2 * u32::from(mip == MipFilter::Linear),
        };
        let mut enums = vec![
            (glow::TEXTURE_MIN_FILTER, min_filter + linear(state.min_img_filter)),
            (glow::TEXTURE_MAG_FILTER, glow::NEAREST + linear(state.mag_img_filter)),
        ];
        enums.extend(
            [glow::TEXTURE_WRAP_S, glow::TEXTURE_WRAP_T, glow::TEXTURE_WRAP_R]
                .into_iter()
                .zip(state.wrap.map(WrapMode::gl_enum))
                .take(view.target.axes()),
        );
        enums.extend(state.compare.into_iter().flat_map(|func| {
            [
                (glow::TEXTURE_COMPARE_MODE, glow::COMPARE_REF_TO_TEXTURE),
                (glow::TEXTURE_COMPARE_FUNC, glow::NEVER + func as u32),
            ]
        }));
        // SAFETY: the context is current, and each pointer passed is to four values.
        unsafe {
            enums
                .into_iter()
                .for_each(|(name, value)| gl.tex_parameter_i32(target, name, value as i32));
            if state.min_mip_filter == MipFilter::None {
                // Mesa mipmaps an integer texture whatever its filter says.
                gl.tex_parameter_i32(target, glow::TEXTURE_MAX_LEVEL, 0);
            }
            gl.tex_parameter_f32(target, glow::TEXTURE_MIN_LOD, state.min_lod);
            gl.tex_parameter_f32(target, glow::TEXTURE_MAX_LOD, state.max_lod);
            if state.max_anisotropy > 1 {
                gl.tex_parameter_f32(
                    target,
                    glow::TEXTURE_MAX_ANISOTROPY,
                    state.max_anisotropy.into(),
                );
            }
            if state.wrap.iter().any(|mode| mode.can_read_border()) {
                // The bits pass through unchanged, so this serves integer colours too.
                gl.tex_parameter_f32_slice(
                    target,
                    glow::TEXTURE_BORDER_COLOR,
                    &state.border_color.floats(),
                );
            }
            if !self.is_es {
                gl.tex_parameter_f32(target, glow::TEXTURE_LOD_BIAS, state.lod_bias);
                (if state.seamless_cube_map {
                    glow::Context::enable
                } else {
                    glow::Context::disable
                })(gl, glow::TEXTURE_CUBE_MAP_SEAMLESS);
            }
        }
        let result = self.check("setting up a texture").and_then(|()| work());
        // SAFETY: the context is current, and the texture is its own.
        unsafe { gl.delete_texture(texture) };
        result
    }
}
