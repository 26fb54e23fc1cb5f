// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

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
    /// Whether the context is OpenGL ES, because the driver has no desktop GL 3.3.
    pub is_es: bool,
    /// Keeps the library loaded, and the type on its thread.
    _egl: std::rc::Rc<egl::DynamicInstance<egl::EGL1_5>>,
}

/// A kind of context: the API, its bit in a configuration, and the least version that will do.
pub type Profile = (egl::Enum, egl::Int, (u32, u32));

/// Asking for no version gives the compatibility profile, which has the most modes.
const DESKTOP: Profile = (egl::OPENGL_API, egl::OPENGL_BIT, (3, 3));
pub const ES3: Profile = (egl::OPENGL_ES_API, egl::OPENGL_ES3_BIT, (3, 0));

impl Driver {
    pub fn open() -> Result<Self> {
        Self::open_first_of(&[DESKTOP, ES3])
    }

    pub fn open_first_of(profiles: &[Profile]) -> Result<Self> {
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
        let make_current = |&(api, bit, least): &Profile| {
            let is_es = api == egl::OPENGL_ES_API;
            egl.bind_api(api).ok()?;
            let wanted =
                [egl::RENDERABLE_TYPE, bit, egl::SURFACE_TYPE, egl::PBUFFER_BIT, egl::NONE];
            let config = egl.choose_first_config(display, &wanted).ok()??;
            let version = [egl::CONTEXT_MAJOR_VERSION, least.0 as egl::Int, egl::NONE];
            let context = egl
                .create_context(display, config, None, &version[if is_es { 0 } else { 2 }..])
                .ok()?;
            egl.make_current(display, None, None, Some(context)).ok()?;
            // SAFETY: a context is current, and EGL gives its functions.
            let gl = unsafe {
                glow::Context::from_loader_function(|name| {
                    egl.get_proc_address(name).map_or(std::ptr::null(), |f| f as *const _)
                })
            };
            ((gl.version().major, gl.version().minor) >= least).then_some((gl, is_es))
        };
        let (gl, is_es) = profiles
            .iter()
            .find_map(make_current)
            .with_context(|| format!("EGL gives neither OpenGL 3.3 nor OpenGL ES 3; {INSTALL}"))?;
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

    pub fn check(&self, doing: &str) -> Result<()> {
        // SAFETY: the context is current.
        let error = unsafe { self.gl.get_error() };
        ensure!(error == glow::NO_ERROR, "GL error {error:#x} when {doing}");
        Ok(())
    }

    /// Whether it has an extension whose name ends so, from any vendor.
    pub fn has_extension(&self, ending: &str) -> bool {
        self.gl.supported_extensions().iter().any(|name| name.ends_with(ending))
    }

    pub fn has_mode(&self, mode: WrapMode) -> bool {
        // SAFETY: the context is current, and the call takes no pointer.
        unsafe {
            self.gl.tex_parameter_i32(glow::TEXTURE_2D, glow::TEXTURE_WRAP_S, mode.gl_enum() as i32)
        };
        self.check("trying a mode").is_ok()
    }
}
