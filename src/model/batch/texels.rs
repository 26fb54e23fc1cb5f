// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Fetches a block's texels and decodes them, one channel at a time.

use super::address::Taps;
use super::block::{lanes, Block, BLOCK};
use super::setup::LevelSetup;
use crate::model::channel::{Channel, Kind};
use crate::state::number::{from_srgb, ones};

pub struct Texels {
    /// By corner of the footprint, as is each of the others.
    offsets: [Block<u32>; 4],
    /// The texels of several words, each in one piece.
    whole: [[Block<u32>; 4]; 4],
    /// By word of the texel.
    words: [[Block<u32>; 4]; 4],
    /// The taps of one channel.
    values: [Block<u32>; 4],
}

static SRGB: [f32; 256] = {
    let mut values = [0.0; 256];
    let mut code = 0;
    while code < 256 {
        values[code] = from_srgb(code as u32);
        code += 1;
    }
    values
};

/// One by one, which is quicker than what the compiler makes of it in wide registers.
#[inline(never)]
fn decode_srgb(codes: &mut [Block<u32>; 4]) {
    for codes in codes.as_flattened_mut().chunks_exact_mut(8) {
        codes.iter_mut().for_each(|code| *code = SRGB[*code as usize & 255].to_bits());
    }
}

/// Copies texels, each to whole words. Loads one by one are quicker than gather instructions, so one
/// copy of this serves every processor.
///
/// # Safety
/// There must be `BYTES` bytes at each offset.
#[inline(never)]
unsafe fn copy_texels<const BYTES: usize>(bytes: &[u8], offsets: &[u32], out: &mut [u32]) {
    let words = BYTES.div_ceil(4);
    // Eight in each round, which the compiler unrolls.
    for (offsets, out) in offsets.chunks_exact(8).zip(out.chunks_exact_mut(8 * words)) {
        for (&offset, out) in offsets.iter().zip(out.chunks_exact_mut(words)) {
            let start = offset as usize;
            let mut texel = [[0; 4]; 4];
            // SAFETY: the caller vouches for the offset.
            let stored = unsafe { bytes.get_unchecked(start..start + BYTES) };
            texel.as_flattened_mut()[..BYTES].copy_from_slice(stored);
            out.copy_from_slice(&texel.map(u32::from_le_bytes)[..words]);
        }
    }
}

impl Texels {
    const BLOCKS: [Block<u32>; 4] = [[0; BLOCK]; 4];
    pub const EMPTY: Self = Self {
        offsets: Self::BLOCKS,
        whole: [Self::BLOCKS; 4],
        words: [Self::BLOCKS; 4],
        values: Self::BLOCKS,
    };

    /// `texel_bytes` is a size that the setup takes.
    #[inline(always)]
    pub fn fetch(&mut self, level: &LevelSetup<'_>, texel_bytes: usize, [x, y]: &[Taps; 2]) {
        let last = level.bytes.len().checked_sub(texel_bytes).expect("a level has a texel") as u32;
        lanes!(lane => for corner in 0..4 {
            let row = y.indices[corner >> 1][lane].wrapping_mul(level.row_pitch);
            let column = x.indices[corner & 1][lane].wrapping_mul(texel_bytes as i32);
            self.offsets[corner][lane] = (row.wrapping_add(column) as u32).min(last);
        });
        let copy = match texel_bytes {
            1 => copy_texels::<1>,
            2 => copy_texels::<2>,
            3 => copy_texels::<3>,
            4 => copy_texels::<4>,
            6 => copy_texels::<6>,
            8 => copy_texels::<8>,
            12 => copy_texels::<12>,
            16 => copy_texels::<16>,
            _ => unreachable!("the setup takes only these sizes"),
        };
        let out = if texel_bytes <= 4 { &mut self.words } else { &mut self.whole };
        // SAFETY: no offset is past the last at which a texel fits.
        unsafe {
            copy(
                level.bytes,
                self.offsets.as_flattened(),
                out.as_flattened_mut().as_flattened_mut(),
            )
        };
        match texel_bytes.div_ceil(4) {
            1 => {}
            2 => self.part_words::<2>(),
            3 => self.part_words::<3>(),
            _ => self.part_words::<4>(),
        }
    }

    #[inline(always)]
    fn part_words<const WORDS: usize>(&mut self) {
        let whole = self.whole.as_flattened().as_flattened();
        for tap in 0..4 * BLOCK {
            for word in 0..WORDS {
                self.words[word].as_flattened_mut()[tap] = whole[WORDS * tap + word];
            }
        }
    }

    /// The word of each tap that holds a channel.
    #[inline(always)]
    pub fn words_of(&self, channel: &Channel) -> &[Block<u32>; 4] {
        &self.words[channel.shift as usize / 32]
    }

    /// One channel's taps as the bits of floats. A code is exact as a float.
    #[inline(always)]
    pub fn decode(&mut self, channel: &Channel) -> &[Block<u32>; 4] {
        let words = &self.words[channel.shift as usize / 32];
        let shift = channel.shift % 32;
        let width = channel.width;
        let mask = ones(width);
        let factor = channel.factor as f32;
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
                let sign = 1 << (width - 1);
                let lowest = lowest as f32;
                each_code!(code => {
                    let value = ((code ^ sign) as i32 - sign as i32) as f32 * factor;
                    if value > lowest { value } else { lowest }
                });
            }
            Kind::SmallFloat => {
                // The smallest number with a leading 1, and the exponent's place in a 32-bit float.
                const LEAST_NORMAL: f32 = 1.0 / (1 << 14) as f32;
                let to_place = if width == 16 { 13 } else { 28 - width };
                each_code!(code => {
                    let size = (code & 0x7fff) << to_place;
                    // All ones in the exponent stay all ones.
                    let beyond = (((31 << 23) - 1 - size as i32) >> 31) as u32 & 0x7f80_0000;
                    let normal = f32::from_bits((size + (112 << 23)) | beyond);
                    // This takes the leading 1 away, and is the lesser only where there is none.
                    let subnormal = normal + normal - LEAST_NORMAL;
                    let size = if subnormal < normal { subnormal } else { normal };
                    f32::from_bits(size.to_bits() | code >> 15 << 31)
                });
            }
            Kind::SrgbFloat => {
                each_code!(code => f32::from_bits(code));
                decode_srgb(&mut self.values);
            }
            Kind::UnormFloat => each_code!(code => code as i32 as f32 / mask as f32),
            _ => each_code!(code => code as i32 as f32 * factor),
        }
        &self.values
    }
}
