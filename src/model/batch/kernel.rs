// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The batch path for any format and processor.
//!
//! It works on blocks of lookups, one step at a time. Each step is a plain loop over arrays, with
//! every choice made outside it, so the compiler vectorises it. All of it is inlined into one
//! function for each instruction set.

use super::address::{self, Taps};
use super::block::{lanes, Block, BLOCK};
use super::setup::Setup;
use super::texels::Texels;
use super::weights::{floor_of_positive, Weights};
use super::{lerps, InstructionSet};
use crate::model::arithmetic::{power_of_two, Blend};
use crate::model::channel::{canonical, Channel, Kind};
use crate::model::{filter, lod};
use crate::state::number::limit;
use crate::state::Color;

/// `set` must be available.
pub fn run_on(
    set: InstructionSet,
    setup: &Setup<'_>,
    s: &[f32],
    t: &[f32],
    lods: Option<&[f32]>,
    results: &mut [Color],
) {
    #[cfg(target_arch = "x86_64")]
    macro_rules! with_features {
        ($features:literal) => {{
            #[target_feature(enable = $features)]
            unsafe fn enabled(
                setup: &Setup<'_>,
                s: &[f32],
                t: &[f32],
                lods: Option<&[f32]>,
                results: &mut [Color],
            ) {
                run(setup, s, t, lods, results);
            }
            // SAFETY: the processor has these features, as checked below.
            unsafe { enabled(setup, s, t, lods, results) }
        }};
    }
    assert!(set.is_available());
    match set {
        #[cfg(target_arch = "x86_64")]
        InstructionSet::Avx2 => with_features!("avx2"),
        #[cfg(all(target_arch = "x86_64", feature = "avx512"))]
        InstructionSet::Avx512 => with_features!("avx2,avx512vl"),
        _ => run(setup, s, t, lods, results),
    }
}

#[inline(always)]
fn padded(values: &[f32], block: &mut Block<f32>) {
    match values.first_chunk() {
        Some(whole) => *block = *whole,
        None => block[..values.len()].copy_from_slice(values),
    }
}

#[inline(always)]
fn run(setup: &Setup<'_>, s: &[f32], t: &[f32], lods: Option<&[f32]>, results: &mut [Color]) {
    let unit = setup.unit;
    let mut inputs = [[0.0; BLOCK]; 3];
    let mut choice = Choice::new(setup);
    let mut taps = [Taps::EMPTY; 2];
    let mut texels = Texels::EMPTY;
    let mut shares = [0; BLOCK];
    let mut sums = [[0.0; BLOCK]; 4];
    // The stored channels, and then the two constants of a swizzle.
    let mut sources =
        [[0; BLOCK], [0; BLOCK], [0; BLOCK], [0; BLOCK], [0; BLOCK], [1f32.to_bits(); BLOCK]];
    let channels = &unit.channels[..unit.texture.view().format.channels()];
    let mut weights = None;
    if !channels.iter().all(lerps::serve) {
        weights = Some(Weights::EMPTY);
    }
    for (start, colors) in (0..).step_by(BLOCK).zip(results.chunks_mut(BLOCK)) {
        padded(&s[start..], &mut inputs[0]);
        padded(&t[start..], &mut inputs[1]);
        if let Some(lods) = lods {
            padded(&lods[start..], &mut inputs[2]);
        }
        let [first, last] = choice.choose(setup, &inputs[2]);
        let needs_sums = first != last || weights.is_some();
        for sum in sums[..channels.len()].iter_mut().filter(|_| needs_sums) {
            *sum = [-0.0; BLOCK];
        }
        for level in first..last + 1 {
            let memory = setup.level(level);
            for (axis, taps) in taps.iter_mut().enumerate() {
                address::find_taps(
                    setup,
                    axis,
                    memory.size[axis],
                    &inputs[axis],
                    &choice.linear,
                    taps,
                );
            }
            lanes!(lane => shares[lane] = (256 - (choice.lods[lane] - 256 * level).abs()).max(0));
            if let Some(weights) = &mut weights {
                weights.find(setup, &shares, &taps);
            }
            texels.fetch(&memory, unit.texture.view().format.texel_bytes(), &taps);
            for (index, (channel, sums)) in channels.iter().zip(&mut sums).enumerate() {
                if let Some(weights) = &weights {
                    weights.add(channel, unit.border[index], &mut texels, sums);
                    continue;
                }
                lerps::weigh(setup, index, &texels, &taps, &mut sources[index]);
                if needs_sums {
                    lerps::add(&sources[index], &shares, sums);
                } else {
                    lerps::finish(channel, &mut sources[index]);
                }
            }
        }
        for (index, channel) in channels.iter().enumerate().filter(|_| needs_sums) {
            finish(channel, &sums[index], &mut sources[index]);
        }
        let pick = &unit.sources;
        let r = &sources[pick[0] as usize];
        let g = &sources[pick[1] as usize];
        let b = &sources[pick[2] as usize];
        let a = &sources[pick[3] as usize];
        for (lane, color) in colors.iter_mut().enumerate().take(BLOCK) {
            color.0 = [r[lane], g[lane], b[lane], a[lane]];
        }
    }
}

/// The levels and the filter of each lookup of a block.
struct Choice {
    /// As 24.8, within the levels.
    lods: Block<i32>,
    linear: Block<bool>,
}

impl Choice {
    #[inline(always)]
    fn new(setup: &Setup<'_>) -> Self {
        Self { lods: [0; BLOCK], linear: [setup.mag_linear; BLOCK] }
    }

    /// Gives the first and the last level that any lane reads.
    #[inline(always)]
    fn choose(&mut self, setup: &Setup<'_>, given: &Block<f32>) -> [i32; 2] {
        if !setup.lod_matters() {
            return [0, 0];
        }
        let mut limited = [0.0; BLOCK];
        let [low, high] = setup.lod.limits;
        lanes!(lane => limited[lane] = limit(given[lane], -lod::LARGEST, lod::LARGEST));
        address::convert(&limited, 1, setup.unit.arithmetic.lod, &mut self.lods);
        let (half, mask) = if setup.blends_levels { (0, !0) } else { (128, !255) };
        let mut lowest = i32::MAX;
        let mut highest = 0;
        lanes!(lane => {
            let biased = self.lods[lane] + setup.lod.bias;
            let lod = biased.max(low).min(high);
            let minifies = (if setup.filter_before_limits { biased } else { lod }) > 0;
            self.linear[lane] = minifies & setup.min_linear | !minifies & setup.mag_linear;
            self.lods[lane] = (lod.min(256 * setup.last_level).max(0) + half) & mask;
            lowest = lowest.min(self.lods[lane]);
            highest = highest.max(self.lods[lane]);
        });
        [lowest >> 8, (highest + 255) >> 8]
    }
}

/// From one channel's sums to its results.
#[inline(always)]
fn finish(channel: &Channel, sums: &Block<f64>, results: &mut Block<u32>) {
    const WHOLE: f32 = (1 << 24) as f32;
    if !matches!(channel.kind, Kind::Unsigned | Kind::Signed { .. }) {
        lanes!(lane => results[lane] = canonical((sums[lane] * f64::from(1.0 / WHOLE)) as f32));
    } else if channel.blend == Blend::Products {
        let one = channel.one as f32 * WHOLE;
        lanes!(lane => results[lane] = (sums[lane] as f32 / one).to_bits());
    } else {
        let (widen, bits) = match channel.blend {
            Blend::Budget => (filter::widening(channel), 8),
            _ => (1, filter::kept_bits(channel)),
        };
        let scale = widen as f64 * power_of_two(-(bits as i32));
        let one = (channel.one * widen) as f32;
        lanes!(lane => results[lane] = (floor_of_positive(sums[lane] * scale + 0.5) as f32 / one).to_bits());
    }
}
