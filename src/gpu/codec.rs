// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The forms of a border colour that several GPUs share.

use crate::state::number::{
    from_small_float, from_snorm, from_unorm, ones, sign_extend, to_small_float, to_unorm,
};
use crate::state::{named_enum, Color, Format, Numeric, SamplerState, View};

named_enum! {
    /// The form of a custom border colour. In the first four, each channel of a table entry takes
    /// one word. The others are whole entries, which hold the colour in several forms.
    #[non_exhaustive]
    BorderEncoding, "border encoding" {
        /// A float or an integer, by the texture's format.
        Raw32 = "raw32",
        Unorm8 = "unorm8",
        Unorm16 = "unorm16",
        Float16 = "float16",
        /// Half floats, 16-bit integers, floats and 32-bit integers, 16 bytes apart.
        AdrenoA3xx = "adreno_a3xx",
        /// The twelve forms of Adreno 6xx, in 128 bytes.
        AdrenoA6xx = "adreno_a6xx",
        /// The six forms of Ironlake and Sandy Bridge, in 48 bytes.
        IntelGen6 = "intel_gen6",
    }
}

/// How a colour becomes words, and how the texture unit reads them back.
#[derive(Clone, Copy, Debug)]
pub struct Codec {
    /// Whether the hardware shows the state's colour on this view, unless it always does. Each rule
    /// cites its evidence.
    pub holds: Option<fn(&SamplerState, &View) -> bool>,
    pub pack: fn(Color, &View, &mut [u32]),
    /// Gives a colour that stands for the same texel as the one packed.
    pub unpack: fn(&[u32], &View) -> Color,
    /// The words of a table entry, where they are not as many as lie between two.
    pub words: Option<usize>,
    /// The nearest form that a description can name.
    pub encoding: BorderEncoding,
}

impl Codec {
    pub fn can_hold(&self, state: &SamplerState, view: &View) -> bool {
        self.holds.is_none_or(|holds| holds(state, view))
    }
}

/// The colour expanded by the base format but not clamped, as Mesa's front end passes it on. A
/// format stored with more channels than it has then still shows the right constants.
pub fn fitted(color: Color, format: Format) -> [u32; 4] {
    let channels = compacted(color, format);
    format.base().expansion().map(|source| source.pick(channels, 0, format.one()))
}

/// The components that the format stores, moved to the front.
pub fn compacted(color: Color, format: Format) -> [u32; 4] {
    format.base().stored(color.0)
}

/// The inverse of [`compacted`].
pub fn spread(channels: [u32; 4], format: Format) -> Color {
    let mut color = Color::default();
    for (channel, &component) in format.base().components().iter().enumerate() {
        color.0[component] = channels[channel];
    }
    color
}

pub fn first_four(words: &[u32]) -> [u32; 4] {
    [words[0], words[1], words[2], words[3]]
}

/// Whether the format's values lie in [0, 1] and have at most this many bits.
pub fn fits_unorm(format: Format, bits: u32) -> bool {
    format.numeric() == Numeric::Unorm && format.widest() <= bits
}

/// Four 32-bit floats or integers, which the hardware limits to the format's range.
pub const RAW: Codec = Codec {
    holds: None,
    pack: |color, view, out| out[..4].copy_from_slice(&fitted(color, view.format)),
    unpack: |words, _| Color(first_four(words)),
    words: None,
    encoding: BorderEncoding::Raw32,
};

/// Four unsigned normalised codes, one in each word.
pub const fn unorm_codec<const BITS: u32>() -> Codec {
    Codec {
        holds: Some(|_, view| fits_unorm(view.format, BITS)),
        pack: |color, view, out| {
            out[..4].copy_from_slice(
                &fitted(color, view.format).map(|c| to_unorm(f32::from_bits(c), BITS)),
            )
        },
        unpack: |words, _| Color::from_floats(first_four(words).map(|code| from_unorm(code, BITS))),
        words: None,
        encoding: if BITS == 8 { BorderEncoding::Unorm8 } else { BorderEncoding::Unorm16 },
    }
}

/// Whether half floats are as fine as the format.
pub fn fits_half(format: Format) -> bool {
    !format.is_integer()
        && format.widest() <= if format.numeric() == Numeric::Float { 16 } else { 11 }
}

pub fn to_half(bits: u32) -> u32 {
    to_small_float(f32::from_bits(bits), 16)
}

pub fn from_half(code: u32) -> u32 {
    from_small_float(code & 0xffff, 16).to_bits()
}

/// Four half floats, one in each word.
pub const HALF: Codec = Codec {
    holds: Some(|_, view| fits_half(view.format)),
    pack: |color, view, out| out[..4].copy_from_slice(&fitted(color, view.format).map(to_half)),
    unpack: |words, _| Color(first_four(words).map(from_half)),
    words: None,
    encoding: BorderEncoding::Float16,
};

pub fn write_bits(entry: &mut [u32], first_bit: u32, width: u32, code: u32) {
    entry[first_bit as usize / 32] |= (code & ones(width)) << (first_bit % 32);
}

/// The bits of a channel as a lookup would return it.
pub fn decoded_bits(entry: &[u32], first_bit: u32, width: u32, numeric: Numeric) -> u32 {
    let code = entry[first_bit as usize / 32] >> (first_bit % 32) & ones(width);
    match numeric {
        _ if width == 32 || width == 0 => code,
        Numeric::Uint => code,
        Numeric::Sint => sign_extend(code, width) as u32,
        Numeric::Unorm => from_unorm(code, width).to_bits(),
        Numeric::Snorm => from_snorm(code, width).to_bits(),
        Numeric::Float | Numeric::Srgb => from_half(code),
    }
}

/// One of the forms in which a table entry holds the colour.
#[derive(Clone, Copy)]
pub struct Form {
    first_byte: u32,
    pub numeric: Numeric,
    pub widths: [u32; 4],
}

impl Form {
    pub const fn new(first_byte: u32, numeric: Numeric, widths: [u32; 4]) -> Self {
        Self { first_byte, numeric, widths }
    }

    pub const fn read_as(self, numeric: Numeric) -> Self {
        Self { numeric, ..self }
    }

    fn first_bit(self, channel: usize) -> u32 {
        8 * self.first_byte + self.widths[..channel].iter().sum::<u32>()
    }

    /// `code` gets a channel and its width.
    pub fn write(self, entry: &mut [u32], code: impl Fn(usize, u32) -> u32) {
        for (channel, width) in self.widths.into_iter().enumerate().filter(|each| each.1 > 0) {
            write_bits(entry, self.first_bit(channel), width, code(channel, width));
        }
    }

    pub fn decoded(self, entry: &[u32]) -> [u32; 4] {
        [0, 1, 2, 3].map(|c| decoded_bits(entry, self.first_bit(c), self.widths[c], self.numeric))
    }
}
