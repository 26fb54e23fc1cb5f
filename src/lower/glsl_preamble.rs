// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What stands before a GLSL function: its extensions, its precision and its uniforms.

use std::fmt::Write;

use super::glsl::Writer;
use super::{Dialect, Type, Uniform};

impl Dialect {
    /// Every extension that a program in this dialect can need.
    fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Es100 => {
                &["GL_OES_standard_derivatives", "GL_EXT_shader_texture_lod", "GL_OES_texture_3D"]
            }
            Self::Es300 => &["GL_EXT_texture_query_lod"],
            Self::V330 => &[
                "GL_ARB_gpu_shader5",
                "GL_ARB_texture_cube_map_array",
                "GL_ARB_texture_query_lod",
                "GL_EXT_texture_shadow_lod",
            ],
            Self::V450 | Self::Vulkan450 => &["GL_EXT_texture_shadow_lod"],
        }
    }

    /// The qualifier for the widest precision, with a space after it.
    pub(super) const fn highp(self) -> &'static str {
        match self {
            Self::Es100 => "TEXADDR_HIGHP ",
            Self::Es300 => "highp ",
            _ => "",
        }
    }
}

/// highp is optional in the fragment shaders of ES 2.0.
const ES100_PRECISION: &str = "\
#ifdef GL_FRAGMENT_PRECISION_HIGH
#define TEXADDR_HIGHP highp
#else
#define TEXADDR_HIGHP mediump
#endif
";

impl Writer<'_> {
    pub(super) fn preamble(&self) -> String {
        let mut text = String::new();
        // No directive may follow code, so the first function to have any has those of the rest.
        if self.needs_extension || self.dialect == Dialect::Es100 {
            text += "#ifndef TEXADDR_EXTENSIONS\n#define TEXADDR_EXTENSIONS\n";
            for name in self.dialect.extensions() {
                let _ = writeln!(text, "#ifdef {name}\n#extension {name} : enable\n#endif");
            }
            if self.dialect == Dialect::Es100 {
                text += if self.program.kind.fragment {
                    ES100_PRECISION
                } else {
                    "#define TEXADDR_HIGHP highp\n"
                };
            }
            text += "#endif\n";
        }
        let highp = self.dialect.highp();
        let prefix = self.prefix;
        if self.dialect.is_es() {
            let _ = writeln!(text, "precision {highp}float;");
        }
        let kind =
            |uniform| if uniform == Uniform::Border { self.type_name(Type::Texel) } else { "vec4" };
        if self.dialect != Dialect::Vulkan450 {
            for uniform in self.program.uniforms() {
                let _ = writeln!(text, "uniform {highp}{} {prefix}_{uniform};", kind(uniform));
            }
        } else if self.program.uniforms().next().is_some() {
            let _ = writeln!(
                text,
                "#ifndef {prefix}_layout\n#define {prefix}_layout set = 0, binding = 1\n#endif\n\
                 layout(std140, {prefix}_layout) uniform {prefix}_uniforms\n{{"
            );
            for &uniform in Uniform::ALL {
                let _ = writeln!(text, "   {} {prefix}_{uniform};", kind(uniform));
            }
            text += "};\n";
        }
        text
    }
}
