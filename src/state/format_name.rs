// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The names of formats.

use std::fmt;

use super::{Compression, Error, Format, Result};

/// Each compressed format, and what its texels decode to.
const COMPRESSED: &[(&str, &str, Compression)] = &[
    ("bc1_rgb_unorm", "rgb8_unorm", Compression::S3tc),
    ("bc1_rgb_srgb", "rgb8_srgb", Compression::S3tc),
    ("bc3_unorm", "rgba8_unorm", Compression::S3tc),
    ("bc3_srgb", "rgba8_srgb", Compression::S3tc),
    ("bc1_unorm", "rgba8_unorm", Compression::S3tc),
    ("bc1_srgb", "rgba8_srgb", Compression::S3tc),
    ("bc2_unorm", "rgba8_unorm", Compression::S3tc),
    ("bc2_srgb", "rgba8_srgb", Compression::S3tc),
    ("bc4_unorm", "r8_unorm", Compression::Rgtc),
    ("bc4_snorm", "r8_snorm", Compression::Rgtc),
    ("bc5_unorm", "rg8_unorm", Compression::Rgtc),
    ("bc5_snorm", "rg8_snorm", Compression::Rgtc),
    ("bc6h_float", "rgb16_float", Compression::Bptc),
    ("bc7_unorm", "rgba8_unorm", Compression::Bptc),
    ("bc7_srgb", "rgba8_srgb", Compression::Bptc),
    ("etc2_rgb8_unorm", "rgb8_unorm", Compression::Etc),
    ("etc2_rgb8_srgb", "rgb8_srgb", Compression::Etc),
    ("etc2_rgba8_unorm", "rgba8_unorm", Compression::Etc),
    ("etc2_rgba8_srgb", "rgba8_srgb", Compression::Etc),
    ("eac_r11_unorm", "r11_unorm", Compression::Eac),
    ("eac_r11_snorm", "r11_snorm", Compression::Eac),
    ("eac_rg11_unorm", "rg11_unorm", Compression::Eac),
    ("eac_rg11_snorm", "rg11_snorm", Compression::Eac),
    ("astc_unorm", "rgba8_unorm", Compression::Astc),
    ("astc_srgb", "rgba8_srgb", Compression::Astc),
    ("astc_float", "rgba16_float", Compression::Astc),
    ("rgb9e5_float", "rgb32_float", Compression::SharedExponent),
];

/// One name or more from every class of uncompressed format.
const EXAMPLES: &str = "\
    r8_unorm rg8_unorm rgb8_unorm rgba8_unorm bgra8_unorm argb8_unorm abgr8_unorm a8_unorm \
    l8_unorm la8_unorm i8_unorm rgba8_srgb bgra8_srgb rgb8_srgb la8_srgb r8_snorm a8_snorm \
    rgba8_snorm r16_unorm rg16_unorm la16_unorm rgba16_unorm r16_snorm rgba16_snorm r3g3b2_unorm \
    rgba4_unorm b5g6r5_unorm rgb5a1_unorm rgb10a2_unorm r16_float rg16_float a16_float \
    rgba16_float r32_float i32_float la32_float rgb32_float rgba32_float rg11b10_float r8_uint \
    rgba8_uint rgba8_sint a8_sint la16_uint rgba16_sint rgb10a2_uint r32_sint rgba32_uint \
    rgba32_sint z16_unorm z24_unorm z32_float s8_uint \
    b8g8r8x8_unorm x8r8g8b8_unorm x1b5g5r5_unorm x8z24_unorm x24s8_uint";

impl Format {
    /// The names of formats that cover every class. Other names built alike parse too.
    pub fn example_names() -> impl Iterator<Item = &'static str> {
        EXAMPLES.split_whitespace().chain(COMPRESSED.iter().map(|entry| entry.0))
    }

    /// The compressed format of this name, which is one of our own.
    pub(super) fn compressed(name: &str) -> Option<Self> {
        let &(_, decoded, family) = COMPRESSED.iter().find(|entry| entry.0 == name)?;
        Some(decoded.parse::<Self>().ok()?.with_compression(family))
    }
}

impl std::str::FromStr for Format {
    type Err = Error;

    /// Takes our names, which are Gallium's shortened, and those of GL, Vulkan, Direct3D, Metal
    /// and WebGPU. A combined depth and stencil format gives its depth.
    fn from_str(text: &str) -> Result<Self> {
        super::format_spelling::read(text)
            .ok_or_else(|| Error::unknown("format", text, Self::example_names()))
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut family = COMPRESSED.iter().filter(|entry| entry.2 == self.compression());
        if let Some(entry) = family.find(|entry| entry.0.parse() == Ok(*self)) {
            return f.write_str(entry.0);
        }
        let order = self.memory_order();
        let [below, above] = self.padding();
        if below > 0 {
            write!(f, "x{below}")?;
        }
        for (place, &channel) in order.iter().enumerate() {
            f.write_str(&self.base().name()[channel..=channel])?;
            // A padded format keeps Gallium's name, with a width for every channel.
            let shares_width = |&next: &usize| self.width(next) == self.width(channel);
            if [below, above] != [0; 2] || !order.get(place + 1).is_some_and(shares_width) {
                write!(f, "{}", self.width(channel))?;
            }
        }
        if above > 0 {
            write!(f, "x{above}")?;
        }
        write!(f, "_{}", self.numeric())
    }
}
