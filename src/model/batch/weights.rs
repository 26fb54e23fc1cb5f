// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Filters any channel, with a weight for each tap and sums in double precision.

use super::address::Taps;
use super::block::{lanes, Block, BLOCK};
use super::setup::Setup;
use super::texels::Texels;
use crate::model::arithmetic::{power_of_two, Blend};
use crate::model::channel::Channel;
use crate::model::filter;

/// For each of the four corners of a footprint.
pub struct Weights {
    /// Where it is 0 it is -0, which leaves any sum as it is.
    weights: [Block<f64>; 4],
    /// Masks of the lanes in which the texel, or else the border, has weight.
    texel: [Block<u32>; 4],
    border: [Block<u32>; 4],
    has_border: bool,
}

impl Weights {
    pub const EMPTY: Self = Self {
        weights: [[0.0; BLOCK]; 4],
        texel: [[0; BLOCK]; 4],
        border: [[0; BLOCK]; 4],
        has_border: false,
    };

    #[inline(always)]
    pub fn find(&mut self, setup: &Setup<'_>, shares: &Block<i32>, [x, y]: &[Taps; 2]) {
        self.has_border = setup.has_border();
        let mut whole = [[0; BLOCK]; 4];
        let is_budget = setup.unit.arithmetic.blend == Blend::Budget;
        macro_rules! split {
            ($share:ident, $a:ident, $b:ident => $weights:expr) => {
                lanes!(lane => {
                    let $share = shares[lane];
                    let $a = x.fraction[lane];
                    let $b = y.fraction[lane];
                    [whole[0][lane], whole[1][lane], whole[2][lane], whole[3][lane]] = $weights;
                })
            };
        }
        if is_budget {
            split!(share, a, b => {
                let right = (share * a + 128) >> 8;
                let first = ((share - right) * (256 - b) + 128) >> 8;
                let last = (right * b + 128) >> 8;
                [first, right - last, share - right - first, last]
            });
        } else {
            split!(share, a, b => {
                let right = share * a;
                let all = share << 8;
                let lower_right = right * b;
                let lower_left = (all - right) * b;
                [((all - right) << 8) - lower_left, (right << 8) - lower_right, lower_left, lower_right]
            });
        }
        for (corner, whole) in whole.iter().enumerate() {
            lanes!(lane => {
                let counts = (-i32::from(whole[lane] > 0)) as u32;
                self.texel[corner][lane] = counts;
                self.weights[corner][lane] = -f64::from(-whole[lane]);
            });
            if self.has_border {
                lanes!(lane => {
                    let counts = self.texel[corner][lane];
                    let inside = x.inside[corner & 1][lane] & y.inside[corner >> 1][lane];
                    self.texel[corner][lane] = counts & inside;
                    self.border[corner][lane] = counts & !inside;
                });
            }
        }
    }

    /// Adds one channel's weighted taps to its sums, in the scalar path's order.
    #[inline(always)]
    pub fn add(&self, channel: &Channel, border: i64, texels: &mut Texels, sums: &mut Block<f64>) {
        let border = if channel.one > 0 { (border as f32).to_bits() } else { border as u32 };
        let values = texels.decode(channel);
        macro_rules! add_terms {
            ($border:expr, $term:ident => $added:expr) => {
                lanes!(lane => for corner in 0..4 {
                    let bits = values[corner][lane] & self.texel[corner][lane] | $border & self.border[corner][lane];
                    let $term = self.weights[corner][lane] * f64::from(f32::from_bits(bits));
                    sums[lane] += $added;
                })
            };
        }
        if channel.blend == Blend::CutTerms {
            let scale = power_of_two(filter::kept_bits(channel) as i32 - 24);
            add_terms!(border, term => floor_of_positive(term * scale));
        } else if self.has_border {
            add_terms!(border, term => term);
        } else {
            add_terms!(0, term => term);
        }
    }
}

#[inline(always)]
pub fn floor_of_positive(value: f64) -> f64 {
    const SHIFT: f64 = (1u64 << 52) as f64;
    let nearest = value + SHIFT - SHIFT;
    nearest - if nearest > value { 1.0 } else { 0.0 }
}
