//! The machine's GL driver, loaded at run time through EGL. The tests and benchmarks use it too.

mod draw;
mod texture;

use anyhow::{anyhow, ensure, Context as _, Result};
use glow::HasContext;
use khronos_egl as egl;
use texaddr::state::WrapMode;

const INSTALL: &str = "install EGL and a GL driver (Debian: libegl1, libegl-mesa0, \
    libgl1-mesa-dri; Fedora: mesa-libEGL, mesa-dri-drivers)";
const PLATFORM_SURFACELESS_MESA: egl::Enum = 0x31DD;

/// A GL context, current on the thread that opened it.
pub struct Driver {
    pub gl: glow::Context,
    /// Whether the context is OpenGL ES 3, because the driver has no desktop GL.
    pub is_es: bool,
    /// Keeps the library loaded, and the type on its thread.
    _egl: std::rc::Rc<egl::DynamicInstance<egl::EGL1_5>>,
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
}
