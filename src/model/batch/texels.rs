// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Fetches a block's texels and decodes them, one channel at a time.

use super::kernel::{lanes, Block, BLOCK};
use crate::model::channel::{Channel, Kind};
use crate::state::number::{from_srgb, ones};

/// The sizes of texel that can be fetched, in bytes.
pub const SIZES: [usize; 8] = [1, 2, 3, 4, 6, 8, 12, 16];

pub struct Texels {
    /// By word of the texel, and then by corner of the footprint.
    words: [[Block<u32>; 4]; 4],
    /// The bits of one channel's taps as floats.
    values: [Block<u32>; 4],
}

static SRGB: [f32; 256] = {
    let (mut values, mut code) = ([0.0; 256], 0);
    while code < 256 {
        values[code] = from_srgb(code as u32);
        code += 1;
    }
    values
};

impl Texels {
    pub const EMPTY: Self = Self { words: [[[0; BLOCK]; 4]; 4], values: [[0; BLOCK]; 4] };

    #[inline(always)]
    pub fn fetch(&mut self, bytes: &[u8], texel_bytes: usize, offsets: &[Block<u32>; 4]) {
        match texel_bytes {
            1 => self.fetch_sized::<1>(bytes, offsets),
            2 => self.fetch_sized::<2>(bytes, offsets),
            3 => self.fetch_sized::<3>(bytes, offsets),
            4 => self.fetch_sized::<4>(bytes, offsets),
            6 => self.fetch_sized::<6>(bytes, offsets),
            8 => self.fetch_sized::<8>(bytes, offsets),
            12 => self.fetch_sized::<12>(bytes, offsets),
            _ => self.fetch_sized::<16>(bytes, offsets),
        }
    }

    /// Loads one by one are quicker than gather instructions, so one copy serves every processor.
    #[inline(never)]
    fn fetch_sized<const BYTES: usize>(&mut self, bytes: &[u8], offsets: &[Block<u32>; 4]) {
        lanes!(lane => for corner in 0..4 {
            let (start, mut texel) = (offsets[corner][lane] as usize, [[0; 4]; 4]);
            texel.as_flattened_mut()[..BYTES].copy_from_slice(&bytes[start..start + BYTES]);
            for (words, word) in self.words.iter_mut().zip(texel).take(BYTES.div_ceil(4)) {
                words[corner][lane] = u32::from_le_bytes(word);
            }
        });
    }

    /// One channel's taps as the bits of floats. A code is exact as a float.
    #[inline(always)]
    pub fn decode(&mut self, channel: &Channel) -> &[Block<u32>; 4] {
        let (words, shift, width) =
            (&self.words[channel.shift as usize / 32], channel.shift % 32, channel.width);
        let (mask, factor) = (ones(width), channel.factor as f32);
        macro_rules! each_code {
            ($code:ident => $value:expr) => {
                for (value, word) in
                    self.values.as_flattened_mut().iter_mut().zip(words.as_flattened())
                {
                    let $code = word >> shift & mask;
                    *value = f32::to_bits($value);
                }
            };
        }
        match channel.kind {
            Kind::Float => return words,
            Kind::Signed { lowest } => {
                let (sign, lowest) = (1 << (width - 1), lowest as f32);
                each_code!(code => {
                    let value = ((code ^ sign) as i32 - sign as i32) as f32 * factor;
                    if value > lowest { value } else { lowest }
                });
            }
            Kind::SmallFloat => {
                let fraction_bits = if width == 16 { 10 } else { width - 5 };
                let least = 1.0 / (1u32 << (14 + fraction_bits)) as f32;
                each_code!(code => {
                    let (size, sign) = (code & 0x7fff, code >> 15 << 31);
                    let exponent = size >> fraction_bits;
                    let normal = (size << (23 - fraction_bits)) + if exponent == 31 { 224 << 23 } else { 112 << 23 };
                    f32::from_bits(sign | if exponent == 0 { (size as i32 as f32 * least).to_bits() } else { normal })
                });
            }
            Kind::SrgbFloat => each_code!(code => SRGB[code as usize & 255]),
            Kind::UnormFloat => each_code!(code => code as i32 as f32 / mask as f32),
            _ => each_code!(code => code as i32 as f32 * factor),
        }
        &self.values
    }
}
