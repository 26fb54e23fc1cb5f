// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Filters unsigned codes of up to 16 bits. Three lerps in 32-bit integers give the exact sum of a
//! level's four products, in half the lanes' width and with no weights to find.

use super::address::Taps;
use super::kernel::{lanes, Block};
use super::setup::Setup;
use super::texels::Texels;
use crate::model::arithmetic::Blend;
use crate::model::channel::{Channel, Kind};
use crate::state::number::ones;

#[inline(always)]
pub fn serve(channel: &Channel) -> bool {
    channel.kind == Kind::Unsigned && channel.blend == Blend::Products && channel.one < 1 << 16
}

/// 256 times the value at `fraction / 256`. What wraps round on the way comes back.
#[inline(always)]
fn lerp(from: u32, to: u32, fraction: i32) -> u32 {
    (from << 8).wrapping_add(to.wrapping_sub(from).wrapping_mul(fraction as u32))
}

/// Adds the weighted taps of the channel at `index` to its sums.
#[inline(always)]
pub fn add(
    setup: &Setup<'_>,
    index: usize,
    texels: &Texels,
    [x, y]: &[Taps; 2],
    shares: &Block<i32>,
    sums: &mut Block<f64>,
) {
    let (channel, border) = (&setup.unit.channels[index], setup.unit.border[index] as u32);
    let (words, shift, mask) = (texels.words_of(channel), channel.shift % 32, ones(channel.width));
    let factor = channel.factor as u32;
    macro_rules! add_lerped {
        ($code:ident, $inside:pat => $tap:expr, $factor:expr) => {
            lanes!(lane => {
                let mut taps = [0; 4];
                for corner in 0..4 {
                    let $code = words[corner][lane] >> shift & mask;
                    let $inside = x.inside[corner & 1][lane] & y.inside[corner >> 1][lane];
                    taps[corner] = $tap;
                }
                let (top, bottom) =
                    (lerp(taps[0], taps[1], x.fraction[lane]), lerp(taps[2], taps[3], x.fraction[lane]));
                let sum = lerp(top, bottom, y.fraction[lane]).wrapping_mul($factor);
                // x86-64 converts only signed lanes.
                let sum = f64::from((sum ^ 1 << 31) as i32) + f64::from(1u32 << 31);
                sums[lane] += sum * f64::from(shares[lane]);
            })
        };
    }
    if setup.has_border() {
        add_lerped!(code, inside => code.wrapping_mul(factor) & inside | border & !inside, 1);
    } else {
        add_lerped!(code, _ => code, factor);
    }
}
