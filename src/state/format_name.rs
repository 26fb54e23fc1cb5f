//! The names of formats.

use std::fmt;

use super::{BaseFormat, ChannelOrder, Compression, Error, Format, Result};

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
    rgba32_sint z16_unorm z24_unorm z32_float s8_uint";

impl Format {
    /// The names of formats that cover every class. Other names built alike parse too.
    pub fn example_names() -> impl Iterator<Item = &'static str> {
        EXAMPLES.split_whitespace().chain(COMPRESSED.iter().map(|entry| entry.0))
    }

    /// Reads names such as `rgb10a2_uint`: letters in memory order, each run followed by a width.
    fn parse_plain(name: &str) -> Option<Self> {
        let (mut layout, numeric) = name.split_once('_')?;
        let (mut letters, mut widths) = (String::new(), Vec::new());
        while !layout.is_empty() {
            let (run, rest) = layout.split_at(layout.find(|c: char| c.is_ascii_digit())?);
            let (digits, rest) =
                rest.split_at(rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len()));
            letters.push_str(run);
            widths.resize(letters.len(), digits.parse::<u8>().ok()?);
            layout = rest;
        }
        let (base, order) = match (letters.as_str(), letters.parse::<ChannelOrder>()) {
            (_, Ok(order)) => (BaseFormat::Rgba, order),
            ("bgr", _) => (BaseFormat::Rgb, ChannelOrder::Bgra),
            ("d", _) => (BaseFormat::Depth, ChannelOrder::Rgba),
            (other, _) => (other.parse().ok()?, ChannelOrder::Rgba),
        };
        let numeric = numeric.parse().ok()?;
        let unordered = Self::new(base, numeric, &widths).ok()?.with_order(order);
        let mut sorted = widths.clone();
        for (&channel, &width) in unordered.memory_order().iter().zip(&widths) {
            sorted[channel] = width;
        }
        Some(Self::new(base, numeric, &sorted).ok()?.with_order(order))
    }
}

impl std::str::FromStr for Format {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let name = text.trim().to_ascii_lowercase();
        let found = match COMPRESSED.iter().find(|entry| entry.0 == name) {
            Some(&(_, decoded, family)) => {
                Self::parse_plain(decoded).map(|format| format.with_compression(family))
            }
            None => Self::parse_plain(&name),
        };
        found.ok_or_else(|| Error::unknown("format", text, Self::example_names()))
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut family = COMPRESSED.iter().filter(|entry| entry.2 == self.compression());
        if let Some(entry) = family.find(|entry| entry.0.parse() == Ok(*self)) {
            return f.write_str(entry.0);
        }
        let order = self.memory_order();
        for (place, &channel) in order.iter().enumerate() {
            f.write_str(&self.base().name()[channel..=channel])?;
            if order.get(place + 1).is_none_or(|&next| self.width(next) != self.width(channel)) {
                write!(f, "{}", self.width(channel))?;
            }
        }
        write!(f, "_{}", self.numeric())
    }
}
