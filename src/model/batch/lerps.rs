// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Filters unsigned codes of up to 16 bits. Three lerps in 32-bit integers give the exact sum of a
//! level's four products, in half the lanes' width and with no weights to find.

use super::address::Taps;
use super::block::{lanes, Block};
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

/// The taps of the channel at `index`, times weights that total 65536.
#[inline(always)]
pub fn weigh(
    setup: &Setup<'_>,
    index: usize,
    texels: &Texels,
    [x, y]: &[Taps; 2],
    sums: &mut Block<u32>,
) {
    let channel = &setup.unit.channels[index];
    let border = setup.unit.border[index] as u32;
    let words = texels.words_of(channel);
    let shift = channel.shift % 32;
    let mask = ones(channel.width);
    let factor = channel.factor as u32;
    macro_rules! lerp_all {
        ($code:ident, $inside:pat => $tap:expr, $factor:expr) => {
            lanes!(lane => {
                let mut taps = [0; 4];
                for corner in 0..4 {
                    let $code = words[corner][lane] >> shift & mask;
                    let $inside = x.inside[corner & 1][lane] & y.inside[corner >> 1][lane];
                    taps[corner] = $tap;
                }
                let top = lerp(taps[0], taps[1], x.fraction[lane]);
                let bottom = lerp(taps[2], taps[3], x.fraction[lane]);
                sums[lane] = lerp(top, bottom, y.fraction[lane]).wrapping_mul($factor);
            })
        };
    }
    if setup.has_border() {
        lerp_all!(code, inside => code.wrapping_mul(factor) & inside | border & !inside, 1);
    } else {
        lerp_all!(code, _ => code, factor);
    }
}

/// Turns the sums into results, where no other level is read.
#[inline(always)]
pub fn finish(channel: &Channel, sums: &mut Block<u32>) {
    let one = channel.one as f32 * 65536.0;
    lanes!(lane => sums[lane] = (sums[lane] as f32 / one).to_bits());
}

/// Adds the sums to those of other levels.
#[inline(always)]
pub fn add(sums: &Block<u32>, shares: &Block<i32>, totals: &mut Block<f64>) {
    lanes!(lane => totals[lane] += f64::from(sums[lane]) * f64::from(shares[lane]));
}
