// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What a format's bits stand for: texels, the codes of their channels, and border colours.

use super::number::{self, limit, ones, sign_extend};
use super::{Color, Compression, Format, Numeric};

impl Format {
    /// Splits the bytes of a texel into the codes of its channels, in RGBA order.
    pub(crate) fn unpack(self, bytes: &[u8]) -> [u32; 4] {
        let mut texel = bytes.iter().rev().fold(0, |texel, &byte| texel << 8 | u128::from(byte));
        texel >>= self.padding()[0];
        let mut codes = [0; 4];
        for &channel in self.memory_order() {
            codes[channel] = texel as u32 & ones(self.width(channel));
            texel >>= self.width(channel);
        }
        codes
    }

    pub(crate) fn pack(self, codes: [u32; 4]) -> u128 {
        let channels = self.memory_order().iter().rev().fold(0, |texel, &channel| {
            texel << self.width(channel) | u128::from(codes[channel] & ones(self.width(channel)))
        });
        channels << self.padding()[0]
    }

    /// The value of a channel's code, as the bits of a float or an integer.
    pub(crate) fn decode(self, channel: usize, code: u32) -> u32 {
        let bits = self.width(channel);
        match self.channel_numeric(channel) {
            Numeric::Uint => code,
            Numeric::Sint => sign_extend(code, bits) as u32,
            Numeric::Float if bits == 32 => code,
            Numeric::Float => number::from_small_float(code, bits).to_bits(),
            Numeric::Unorm => number::from_unorm(code, bits).to_bits(),
            Numeric::Snorm => number::from_snorm(code, bits).to_bits(),
            Numeric::Srgb => number::from_srgb(code).to_bits(),
        }
    }

    /// The code nearest to a value. Signed codes come sign-extended.
    pub(crate) fn encode(self, channel: usize, value: u32) -> u32 {
        let bits = self.width(channel);
        let float = f32::from_bits(value);
        match self.channel_numeric(channel) {
            Numeric::Uint | Numeric::Sint => self.limit_to_range(channel, value),
            Numeric::Float if bits == 32 => value,
            Numeric::Float => number::to_small_float(float, bits),
            Numeric::Unorm => number::to_unorm(float, bits),
            Numeric::Snorm => number::to_snorm(float, bits) as u32,
            Numeric::Srgb => number::to_srgb(float),
        }
    }

    /// Limits a value to what the channel can represent (ES 3.2, section 8.14.2).
    pub(crate) fn limit_to_range(self, channel: usize, value: u32) -> u32 {
        let bits = self.width(channel);
        let (low, high) = match (self.numeric(), bits) {
            (Numeric::Uint, _) => return value.min(ones(bits)),
            (Numeric::Sint, _) => {
                return (value as i32).clamp(!ones(bits - 1) as i32, ones(bits - 1) as i32) as u32
            }
            (Numeric::Float, _) if self.compression() == Compression::SharedExponent => {
                (0.0, 65408.0)
            }
            (Numeric::Float, 32) => return value,
            (Numeric::Float, 16) => (-65504.0, 65504.0),
            (Numeric::Float, 11) => (0.0, 65024.0),
            (Numeric::Float, _) => (0.0, 64512.0),
            (Numeric::Snorm, _) => (-1.0, 1.0),
            (Numeric::Unorm | Numeric::Srgb, _) => (0.0, 1.0),
        };
        limit(f32::from_bits(value), low, high).to_bits()
    }

    /// The stored channels that a border colour stands for, limited to their range.
    pub(crate) fn border_channels(self, color: Color) -> [u32; 4] {
        let mut channels = [0; 4];
        for (channel, &component) in self.base().components().iter().enumerate() {
            channels[channel] = self.limit_to_range(channel, color.0[component]);
        }
        channels
    }

    /// The value 1 in the type that lookups return.
    pub(crate) const fn one(self) -> u32 {
        if self.is_integer() {
            1
        } else {
            1f32.to_bits()
        }
    }
}
