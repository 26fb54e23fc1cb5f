// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What an API, its version and its extensions allow.

use std::fmt;

use super::consts::*;
use crate::state::{named_enum, Error, Result, WrapMode};

named_enum! {
    /// A kind of OpenGL.
    #[non_exhaustive]
    Api, "API" {
        Compatibility = "compatibility",
        Core = "core",
        Es = "es",
    }
}

bitflags::bitflags! {
    /// The extensions that bear on sampler state. Each works alone.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Extensions: u32 {
        /// The three mirror-clamp modes.
        const EXT_TEXTURE_MIRROR_CLAMP = 1;
        /// `mirror_clamp` and `mirror_clamp_to_edge`.
        const ATI_TEXTURE_MIRROR_ONCE = 1 << 1;
        /// `mirror_clamp_to_edge` on the desktop.
        const ARB_TEXTURE_MIRROR_CLAMP_TO_EDGE = 1 << 2;
        /// `mirror_clamp_to_edge` on ES 2.0 and later.
        const EXT_TEXTURE_MIRROR_CLAMP_TO_EDGE = 1 << 3;
        /// `mirrored_repeat` before GL 1.4.
        const ARB_TEXTURE_MIRRORED_REPEAT = 1 << 4;
        /// `mirrored_repeat` on ES 1.
        const OES_TEXTURE_MIRRORED_REPEAT = 1 << 5;
        /// `clamp_to_border` before GL 1.3.
        const ARB_TEXTURE_BORDER_CLAMP = 1 << 6;
        /// `clamp_to_border` on ES 2.0 and later, with the colour clamped when it is set.
        const NV_TEXTURE_BORDER_CLAMP = 1 << 7;
        /// `clamp_to_border` on ES 2.0 and later.
        const OES_TEXTURE_BORDER_CLAMP = 1 << 8;
        /// The same as the OES one.
        const EXT_TEXTURE_BORDER_CLAMP = 1 << 9;
        /// Rectangles before GL 3.1.
        const ARB_TEXTURE_RECTANGLE = 1 << 10;
        /// External textures.
        const OES_EGL_IMAGE_EXTERNAL = 1 << 11;
        /// More modes on external textures.
        const EXT_EGL_IMAGE_EXTERNAL_WRAP_MODES = 1 << 12;
        /// Every mode and mipmaps at any size on ES 2.0.
        const OES_TEXTURE_NPOT = 1 << 13;
        /// 3D textures on ES 2.0.
        const OES_TEXTURE_3D = 1 << 14;
        /// Sampler objects before GL 3.3.
        const ARB_SAMPLER_OBJECTS = 1 << 15;
        /// Anisotropy before GL 4.6.
        const EXT_TEXTURE_FILTER_ANISOTROPIC = 1 << 16;
        /// Comparison on ES 2.0.
        const EXT_SHADOW_SAMPLERS = 1 << 17;
        /// Linear filtering of 32-bit floats on ES.
        const OES_TEXTURE_FLOAT_LINEAR = 1 << 18;
        /// Linear filtering of 16-bit floats on ES 2.0.
        const OES_TEXTURE_HALF_FLOAT_LINEAR = 1 << 19;
        /// Any size before GL 2.0.
        const ARB_TEXTURE_NON_POWER_OF_TWO = 1 << 20;
        /// Swizzles before GL 3.3.
        const EXT_TEXTURE_SWIZZLE = 1 << 21;
        /// The stencil of a combined format before GL 4.3.
        const ARB_STENCIL_TEXTURING = 1 << 22;
        /// Immutable textures before GL 4.2 and ES 3.0. Also the ARB one.
        const EXT_TEXTURE_STORAGE = 1 << 23;
        /// The minimum and maximum reductions. Also the ARB one.
        const EXT_TEXTURE_FILTER_MINMAX = 1 << 24;
    }
}

/// An error as glGetError reports it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum GlError {
    /// `GL_INVALID_ENUM`.
    InvalidEnum = 0x0500,
    /// `GL_INVALID_VALUE`.
    InvalidValue = 0x0501,
    /// `GL_INVALID_OPERATION`.
    InvalidOperation = 0x0502,
}

impl GlError {
    pub(super) fn unless(self, allowed: bool) -> std::result::Result<(), Self> {
        if allowed {
            Ok(())
        } else {
            Err(self)
        }
    }
}

impl fmt::Display for GlError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::InvalidEnum => "GL_INVALID_ENUM",
            Self::InvalidValue => "GL_INVALID_VALUE",
            Self::InvalidOperation => "GL_INVALID_OPERATION",
        })
    }
}

impl std::error::Error for GlError {}

/// An API at a version, with extensions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Context {
    api: Api,
    version: u32,
    extensions: Extensions,
}

/// A version that no API reaches.
const NEVER_IN_CORE: u32 = u32::MAX;

impl Context {
    /// `version` is ten times the major version plus the minor one: 46 for 4.6.
    pub fn new(api: Api, version: u32, extensions: Extensions) -> Result<Self> {
        let exists = match api {
            Api::Compatibility => matches!(version, 10..=15 | 20 | 21 | 30..=33 | 40..=46),
            Api::Core => matches!(version, 31..=33 | 40..=46),
            Api::Es => matches!(version, 10 | 11 | 20 | 30..=32),
        };
        if !exists {
            return Err(Error::invalid(format!(
                "there is no version {}.{} of the {api} API",
                version / 10,
                version % 10
            )));
        }
        Ok(Self { api, version, extensions })
    }

    pub(super) fn is_es(&self) -> bool {
        self.api == Api::Es
    }

    pub(super) fn is_compatibility(&self) -> bool {
        self.api == Api::Compatibility
    }

    /// Whether the version is at least the one given for this kind of API.
    pub(super) fn since(&self, desktop: u32, es: u32) -> bool {
        self.version >= if self.is_es() { es } else { desktop }
    }

    pub(super) fn has(&self, any: Extensions) -> bool {
        self.extensions.intersects(any)
    }

    fn desktop_has(&self, any: Extensions) -> bool {
        !self.is_es() && self.has(any)
    }

    fn es2_has(&self, any: Extensions) -> bool {
        self.since(NEVER_IN_CORE, 20) && self.has(any)
    }

    /// ES 3.2's border clamp, or one of the two extensions that it came from.
    fn has_modern_es_border(&self) -> bool {
        self.since(NEVER_IN_CORE, 32)
            || self.es2_has(
                Extensions::OES_TEXTURE_BORDER_CLAMP | Extensions::EXT_TEXTURE_BORDER_CLAMP,
            )
    }

    fn has_es_border(&self) -> bool {
        self.has_modern_es_border() || self.es2_has(Extensions::NV_TEXTURE_BORDER_CLAMP)
    }

    /// Whether a mode is a legal value at all.
    pub fn allows(&self, mode: WrapMode) -> bool {
        let mirror_once = self.desktop_has(
            Extensions::EXT_TEXTURE_MIRROR_CLAMP | Extensions::ATI_TEXTURE_MIRROR_ONCE,
        );
        match mode {
            WrapMode::Repeat => true,
            WrapMode::Clamp => self.is_compatibility(),
            WrapMode::ClampToEdge => self.since(12, 10),
            WrapMode::ClampToBorder => {
                self.since(13, 32)
                    || self.desktop_has(Extensions::ARB_TEXTURE_BORDER_CLAMP)
                    || self.has_es_border()
            }
            WrapMode::MirroredRepeat => {
                self.since(14, 20)
                    || self.desktop_has(Extensions::ARB_TEXTURE_MIRRORED_REPEAT)
                    || self.is_es() && self.has(Extensions::OES_TEXTURE_MIRRORED_REPEAT)
            }
            WrapMode::MirrorClamp => mirror_once,
            WrapMode::MirrorClampToEdge => {
                mirror_once
                    || self.since(44, NEVER_IN_CORE)
                    || self.desktop_has(Extensions::ARB_TEXTURE_MIRROR_CLAMP_TO_EDGE)
                    || self.es2_has(Extensions::EXT_TEXTURE_MIRROR_CLAMP_TO_EDGE)
            }
            WrapMode::MirrorClampToBorder => self.desktop_has(Extensions::EXT_TEXTURE_MIRROR_CLAMP),
        }
    }

    /// Whether a target takes a mode that is legal.
    pub(super) fn target_takes(&self, target: u32, mode: WrapMode) -> bool {
        match (target, mode) {
            (_, WrapMode::ClampToEdge)
            | (TEXTURE_RECTANGLE, WrapMode::Clamp | WrapMode::ClampToBorder) => true,
            (
                TEXTURE_EXTERNAL,
                WrapMode::Repeat | WrapMode::MirroredRepeat | WrapMode::ClampToBorder,
            ) => self.has(Extensions::EXT_EGL_IMAGE_EXTERNAL_WRAP_MODES),
            _ => !matches!(target, TEXTURE_RECTANGLE | TEXTURE_EXTERNAL),
        }
    }

    pub(super) fn has_target(&self, target: u32) -> bool {
        match target {
            TEXTURE_1D => !self.is_es(),
            TEXTURE_2D => true,
            TEXTURE_3D => self.since(12, 30) || self.es2_has(Extensions::OES_TEXTURE_3D),
            TEXTURE_RECTANGLE => {
                self.since(31, NEVER_IN_CORE) || self.desktop_has(Extensions::ARB_TEXTURE_RECTANGLE)
            }
            TEXTURE_CUBE_MAP => self.since(13, 20),
            TEXTURE_1D_ARRAY => self.since(30, NEVER_IN_CORE),
            TEXTURE_2D_ARRAY => self.since(30, 30),
            TEXTURE_CUBE_MAP_ARRAY => self.since(40, 32),
            TEXTURE_EXTERNAL => self.has(Extensions::OES_EGL_IMAGE_EXTERNAL),
            TEXTURE_2D_MULTISAMPLE => self.since(32, 31),
            TEXTURE_2D_MULTISAMPLE_ARRAY => self.since(32, 32),
            _ => false,
        }
    }

    pub(super) fn has_parameter(&self, name: u32) -> bool {
        match name {
            TEXTURE_WRAP_S | TEXTURE_WRAP_T | TEXTURE_MIN_FILTER | TEXTURE_MAG_FILTER => true,
            TEXTURE_WRAP_R => self.has_target(TEXTURE_3D),
            TEXTURE_BORDER_COLOR => !self.is_es() || self.has_es_border(),
            TEXTURE_MIN_LOD | TEXTURE_MAX_LOD | TEXTURE_BASE_LEVEL | TEXTURE_MAX_LEVEL => {
                self.since(12, 30)
            }
            TEXTURE_LOD_BIAS => self.since(14, NEVER_IN_CORE),
            TEXTURE_COMPARE_MODE | TEXTURE_COMPARE_FUNC => {
                self.since(14, 30) || self.es2_has(Extensions::EXT_SHADOW_SAMPLERS)
            }
            TEXTURE_MAX_ANISOTROPY => {
                self.since(46, NEVER_IN_CORE)
                    || self.has(Extensions::EXT_TEXTURE_FILTER_ANISOTROPIC)
            }
            TEXTURE_REDUCTION_MODE => self.has(Extensions::EXT_TEXTURE_FILTER_MINMAX),
            TEXTURE_SWIZZLE_R..=TEXTURE_SWIZZLE_A => {
                self.since(33, 30) || self.desktop_has(Extensions::EXT_TEXTURE_SWIZZLE)
            }
            TEXTURE_SWIZZLE_RGBA => !self.is_es() && self.has_parameter(TEXTURE_SWIZZLE_R),
            DEPTH_TEXTURE_MODE => self.is_compatibility() && self.since(14, 0),
            DEPTH_STENCIL_TEXTURE_MODE => {
                self.since(43, 31) || self.desktop_has(Extensions::ARB_STENCIL_TEXTURING)
            }
            GENERATE_MIPMAP => {
                self.has_parameter(DEPTH_TEXTURE_MODE) || self.is_es() && self.version == 11
            }
            TEXTURE_PRIORITY | TEXTURE_RESIDENT => self.is_compatibility() && self.since(11, 0),
            TEXTURE_IMMUTABLE_FORMAT => {
                self.since(42, 30) || self.has(Extensions::EXT_TEXTURE_STORAGE)
            }
            TEXTURE_IMMUTABLE_LEVELS => self.since(43, 30),
            _ => false,
        }
    }

    /// Whether an image may have a size that is no power of two.
    pub(super) fn takes_any_size(&self) -> bool {
        self.since(20, 20)
            || self.desktop_has(Extensions::ARB_TEXTURE_NON_POWER_OF_TWO)
            || self.is_es() && self.has(Extensions::OES_TEXTURE_NPOT)
    }

    /// Whether the Iiv and Iuiv calls exist.
    pub(super) fn has_integer_calls(&self) -> bool {
        self.since(30, 32) || self.since(NEVER_IN_CORE, 30) && self.has_modern_es_border()
    }

    pub(super) fn has_sampler_objects(&self) -> bool {
        self.since(33, 30) || self.desktop_has(Extensions::ARB_SAMPLER_OBJECTS)
    }

    /// GL 2.1 and NV_texture_border_clamp limit the colour when it is set; later texts, when it is used.
    pub(super) fn clamps_border_color(&self) -> bool {
        !self.since(30, NEVER_IN_CORE) && !self.has_modern_es_border()
    }

    /// GL 4.2 changed the conversion of signed integers so that 0 is exact.
    pub(super) fn converts_zero_exactly(&self) -> bool {
        self.since(42, NEVER_IN_CORE) || self.has_modern_es_border()
    }
}
