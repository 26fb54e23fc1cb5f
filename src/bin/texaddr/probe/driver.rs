//! The machine's GL driver, loaded at run time through EGL. The tests and benchmarks use it too.

use anyhow::{anyhow, bail, ensure, Context as _, Result};
use glow::HasContext;
use khronos_egl as egl;
use texaddr::state::{Color, Filter, Image, MipFilter, SamplerState, Target, WrapMode};

const INSTALL: &str = "install EGL and a GL driver (Debian: libegl1, libegl-mesa0, libgl1-mesa-dri; Fedora: mesa-libEGL, mesa-dri-drivers)";
/// The compatibility profile reads depth as luminance unless this says red.
const DEPTH_TEXTURE_MODE: u32 = 0x884B;
const PLATFORM_SURFACELESS_MESA: egl::Enum = 0x31DD;

/// A GL context, current on the thread that opened it.
pub struct Driver {
    pub gl: glow::Context,
    /// Whether the context is OpenGL ES 3, because the driver has no desktop GL.
    pub is_es: bool,
    /// Keeps the library loaded, and the type on its thread.
    _egl: std::rc::Rc<egl::DynamicInstance<egl::EGL1_5>>,
}

/// The internal format, format and type of the formats that can be uploaded.
fn upload_format(name: &str) -> Result<(u32, u32, u32)> {
    Ok(match name {
        "rgba8_unorm" => (glow::RGBA8, glow::RGBA, glow::UNSIGNED_BYTE),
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
    pub fn open() -> Result<Self> {
        // SAFETY: the library found under this name is the system's EGL, whose functions have the
        // types that the crate declares.
        let egl = unsafe { egl::DynamicInstance::<egl::EGL1_5>::load_required() }
            .map_err(|error| anyhow!("cannot load EGL ({error}); {INSTALL}"))?;
        // SAFETY: both calls are given the default display, which points at nothing.
        let displays = unsafe {
            [
                egl.get_platform_display(
                    PLATFORM_SURFACELESS_MESA,
                    egl::DEFAULT_DISPLAY,
                    &[egl::ATTRIB_NONE],
                )
                .ok(),
                egl.get_display(egl::DEFAULT_DISPLAY),
            ]
        };
        let display = displays
            .into_iter()
            .flatten()
            .find(|display| egl.initialize(*display).is_ok())
            .with_context(|| format!("EGL has no display; {INSTALL}"))?;
        let make_current = |api, bit, version: &[egl::Int]| {
            egl.bind_api(api).ok()?;
            let config = egl
                .choose_first_config(
                    display,
                    &[egl::RENDERABLE_TYPE, bit, egl::SURFACE_TYPE, egl::PBUFFER_BIT, egl::NONE],
                )
                .ok()??;
            egl.make_current(
                display,
                None,
                None,
                Some(egl.create_context(display, config, None, version).ok()?),
            )
            .ok()
        };
        // Asking for no version gives the compatibility profile, which has the most modes.
        let is_es = make_current(egl::OPENGL_API, egl::OPENGL_BIT, &[egl::NONE]).is_none();
        if is_es {
            let made = make_current(
                egl::OPENGL_ES_API,
                egl::OPENGL_ES3_BIT,
                &[egl::CONTEXT_MAJOR_VERSION, 3, egl::NONE],
            );
            made.with_context(|| format!("EGL gives neither OpenGL nor OpenGL ES 3; {INSTALL}"))?;
        }
        // SAFETY: a context is current, and EGL gives its functions.
        let gl = unsafe {
            glow::Context::from_loader_function(|name| {
                egl.get_proc_address(name).map_or(std::ptr::null(), |f| f as *const _)
            })
        };
        ensure!(
            is_es || (gl.version().major, gl.version().minor) >= (3, 3),
            "the driver has no OpenGL 3.3"
        );
        Ok(Self { gl, is_es, _egl: egl.into() })
    }

    /// The renderer and the version.
    pub fn identity(&self) -> (String, String) {
        // SAFETY: the context is current.
        unsafe {
            (
                self.gl.get_parameter_string(glow::RENDERER),
                self.gl.get_parameter_string(glow::VERSION),
            )
        }
    }

    fn check(&self, doing: &str) -> Result<()> {
        // SAFETY: the context is current.
        let error = unsafe { self.gl.get_error() };
        ensure!(error == glow::NO_ERROR, "GL error {error:#x} when {doing}");
        Ok(())
    }

    pub fn has_mode(&self, mode: WrapMode) -> bool {
        // SAFETY: the context is current, and the call takes no pointer.
        unsafe {
            self.gl.tex_parameter_i32(glow::TEXTURE_2D, glow::TEXTURE_WRAP_S, mode.gl_enum() as i32)
        };
        self.check("trying a mode").is_ok()
    }

    /// Makes a texture on `unit`. The caller deletes it.
    fn upload(&self, unit: u32, image: &Image) -> Result<glow::Texture> {
        let (gl, view) = (&self.gl, image.view());
        let (target, (internal, format, kind)) =
            (gl_target(view.target), upload_format(&view.format.to_string())?);
        // SAFETY: the context is current, and an `Image` holds exactly the bytes of each level,
        // tightly packed as the alignment of 1 says.
        unsafe {
            let texture = gl.create_texture().map_err(anyhow::Error::msg)?;
            gl.active_texture(glow::TEXTURE0 + unit);
            gl.bind_texture(target, Some(texture));
            gl.pixel_store_i32(glow::UNPACK_ALIGNMENT, 1);
            gl.tex_parameter_i32(target, glow::TEXTURE_MAX_LEVEL, view.levels as i32 - 1);
            for level in 0..view.levels {
                let ([width, height, depth], bytes) =
                    (view.stored_size(level).map(|extent| extent as i32), image.bytes(level));
                let (level, internal, data) = (level as i32, internal as i32, |bytes| {
                    glow::PixelUnpackData::Slice(Some(bytes))
                });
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
                    Target::D2 | Target::Rect => gl.tex_image_2d(
                        target,
                        level,
                        internal,
                        width,
                        height,
                        0,
                        format,
                        kind,
                        data(bytes),
                    ),
                    Target::Cube => (glow::TEXTURE_CUBE_MAP_POSITIVE_X..)
                        .zip(bytes.chunks(bytes.len() / 6))
                        .for_each(|(face, bytes)| {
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
                        }),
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
        let (gl, view, texture) = (&self.gl, image.view(), self.upload(0, image)?);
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

    /// Builds and selects a program that covers the viewport. The fragment shader, which starts
    /// with its `#version` line, finds the texture as `tex` and its inputs as `inputs`.
    pub fn use_program(&self, fragment: &str) -> Result<glow::Program> {
        let (gl, version) = (&self.gl, fragment.lines().next().unwrap_or_default());
        let input = if version == "#version 100" { "attribute" } else { "in" };
        let vertex = format!("{version}\n{input} vec2 corner;\nvoid main() {{ gl_Position = vec4(corner, 0.0, 1.0); }}\n");
        // SAFETY: the context is current, and every object is made here.
        unsafe {
            let program = gl.create_program().map_err(anyhow::Error::msg)?;
            for (stage, source) in
                [(glow::VERTEX_SHADER, vertex.as_str()), (glow::FRAGMENT_SHADER, fragment)]
            {
                let shader = gl.create_shader(stage).map_err(anyhow::Error::msg)?;
                gl.shader_source(shader, source);
                gl.compile_shader(shader);
                ensure!(
                    gl.get_shader_compile_status(shader),
                    "{}\n{source}",
                    gl.get_shader_info_log(shader)
                );
                gl.attach_shader(program, shader);
                gl.delete_shader(shader);
            }
            gl.bind_attrib_location(program, 0, "corner");
            gl.link_program(program);
            ensure!(gl.get_program_link_status(program), "{}", gl.get_program_info_log(program));
            gl.use_program(Some(program));
            gl.uniform_1_i32(gl.get_uniform_location(program, "inputs").as_ref(), 1);
            Ok(program)
        }
    }

    /// Runs `work`, in which [`Driver::draw`] fills a float target of this size, and reads the
    /// target back. `inputs` is an RGBA32F image for unit 1.
    pub fn with_target(
        &self,
        [width, height]: [u32; 2],
        inputs: &Image,
        work: impl FnOnce(),
    ) -> Result<Vec<Color>> {
        let (gl, inputs) = (&self.gl, self.upload(1, inputs)?);
        let corners: Vec<u8> = [-1f32, -1.0, 3.0, -1.0, -1.0, 3.0]
            .iter()
            .flat_map(|value| value.to_ne_bytes())
            .collect();
        let mut bytes = vec![0; 16 * width as usize * height as usize];
        // SAFETY: the context is current, every object is made here, and `bytes` holds the whole target.
        unsafe {
            let made = (|| {
                Ok((
                    gl.create_framebuffer()?,
                    gl.create_renderbuffer()?,
                    gl.create_vertex_array()?,
                    gl.create_buffer()?,
                ))
            })();
            let (framebuffer, storage, array, buffer) =
                made.map_err(|error: String| anyhow!(error))?;
            gl.bind_renderbuffer(glow::RENDERBUFFER, Some(storage));
            gl.renderbuffer_storage(glow::RENDERBUFFER, glow::RGBA32F, width as i32, height as i32);
            gl.bind_framebuffer(glow::FRAMEBUFFER, Some(framebuffer));
            gl.framebuffer_renderbuffer(
                glow::FRAMEBUFFER,
                glow::COLOR_ATTACHMENT0,
                glow::RENDERBUFFER,
                Some(storage),
            );
            gl.viewport(0, 0, width as i32, height as i32);
            gl.bind_vertex_array(Some(array));
            gl.bind_buffer(glow::ARRAY_BUFFER, Some(buffer));
            gl.buffer_data_u8_slice(glow::ARRAY_BUFFER, &corners, glow::STATIC_DRAW);
            gl.vertex_attrib_pointer_f32(0, 2, glow::FLOAT, false, 0, 0);
            gl.enable_vertex_attrib_array(0);
            work();
            gl.read_pixels(
                0,
                0,
                width as i32,
                height as i32,
                glow::RGBA,
                glow::FLOAT,
                glow::PixelPackData::Slice(Some(&mut bytes)),
            );
            gl.delete_framebuffer(framebuffer);
            gl.delete_renderbuffer(storage);
            gl.delete_vertex_array(array);
            gl.delete_buffer(buffer);
            gl.delete_texture(inputs);
            gl.active_texture(glow::TEXTURE0);
        }
        self.check("drawing to a float target")?;
        let word = |bytes: &[u8], index: usize| {
            u32::from_ne_bytes(std::array::from_fn(|byte| bytes[4 * index + byte]))
        };
        Ok(bytes
            .chunks_exact(16)
            .map(|pixel| Color([0, 1, 2, 3].map(|index| word(pixel, index))))
            .collect())
    }

    /// Draws once, and waits until that is done.
    pub fn draw(&self) {
        // SAFETY: the context is current. Without the buffer of `with_target` no attribute is
        // enabled, so nothing is read.
        unsafe {
            self.gl.draw_arrays(glow::TRIANGLES, 0, 3);
            self.gl.finish();
        }
    }
}
