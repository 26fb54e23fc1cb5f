// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! A batch path for four 8-bit channels under `d3d11`, in AVX2. It is several times as fast as
//! the general one, through byte instructions that no compiler finds by itself.
//!
//! Everything is inlined into one function that has the instruction set enabled. A closure would
//! not inherit that, so there are none.
//!
//! The two taps of a row are neighbours in memory under every mode, or the same texel, or the
//! border. So one load of eight bytes serves a row, with no gather, and wrapping only moves the
//! weights. The seam of `repeat` is the exception, and takes a second load.

mod lanes;
mod position;
mod products;

use self::lanes::{Avx2, Rows, V};
use self::position::{convert, limit, Filters};
use self::products::Products;
use super::setup::{LevelSetup, Setup};
use crate::model::arithmetic::Blend;
use crate::model::channel::Kind;
use crate::model::lod;
use crate::state::Color;

/// The vectors in a block.
const BLOCK: usize = 8;

/// Runs a batch, if this path serves it and the processor has AVX2.
pub fn run_if_served(
    setup: &Setup<'_>,
    s: &[f32],
    t: &[f32],
    lods: Option<&[f32]>,
    results: &mut [Color],
) -> bool {
    #[target_feature(enable = "avx2")]
    unsafe fn enabled(
        cpu: Avx2,
        setup: &Setup<'_>,
        s: &[f32],
        t: &[f32],
        lods: Option<&[f32]>,
        results: &mut [Color],
    ) {
        if setup.has_border() {
            run_with::<true>(cpu, setup, s, t, lods, results)
        } else {
            run_with::<false>(cpu, setup, s, t, lods, results)
        }
    }
    let unit = setup.unit;
    let served = unit.arithmetic.blend == Blend::Products
        && unit.texture.view().format.texel_bytes() == 4
        && unit.channels.iter().all(|channel| {
            matches!(
                (channel.kind, channel.width, channel.shift % 8),
                (Kind::Unsigned, 8, 0) | (Kind::Absent, ..)
            )
        });
    let Some(cpu) = Avx2::detect().filter(|_| served) else { return false };
    // SAFETY: the processor has AVX2, as just checked.
    unsafe { enabled(cpu, setup, s, t, lods, results) };
    true
}

#[inline(always)]
fn rows_at(level: &LevelSetup<'_>, offsets: [V; 2]) -> Rows {
    Rows::new(offsets, (level.bytes.len() as i32 - 4 * level.size[0].min(2)) as u32)
}

/// Two adjacent texels from each of two rows, or one where a row has no more.
#[inline(always)]
fn fetch(level: &LevelSetup<'_>, rows: &Rows) -> [V; 4] {
    if level.size[0] == 1 {
        V::fetch::<4>(level.bytes, rows)
    } else {
        V::fetch::<8>(level.bytes, rows)
    }
}

#[inline(always)]
fn run_with<const BORDER: bool>(
    cpu: Avx2,
    setup: &Setup<'_>,
    s: &[f32],
    t: &[f32],
    lods: Option<&[f32]>,
    results: &mut [Color],
) {
    let zeros = [cpu.splat(0); BLOCK];
    let mut totals = None;
    let mut filtering = Products::<BORDER>::new(cpu, setup);
    let mut choice = LevelChoice { cpu, lods: zeros, linear: zeros };
    let whole = results.len() - results.len() % V::COUNT;
    let rest = results.len() % V::COUNT;
    let mut spare = [Color::default(); V::COUNT];
    let mut padded = [[0.0; V::COUNT]; 3];
    padded[0][..rest].copy_from_slice(&s[whole..]);
    padded[1][..rest].copy_from_slice(&t[whole..]);
    let mut padded_lods = None;
    if let Some(lods) = lods {
        padded[2][..rest].copy_from_slice(&lods[whole..]);
        padded_lods = Some(&padded[2][..]);
    }
    let tail = &mut spare[..if rest > 0 { V::COUNT } else { 0 }];
    for (s, t, lods, results) in
        [(s, t, lods, &mut results[..whole]), (&padded[0][..], &padded[1][..], padded_lods, tail)]
    {
        for (index, colors) in results.chunks_mut(BLOCK * V::COUNT).enumerate() {
            let start = index * BLOCK * V::COUNT;
            let levels = choice.choose(setup, lods, start, colors.len() / V::COUNT);
            let coords = [&s[start..][..colors.len()], &t[start..][..colors.len()]];
            run_block(setup, &mut filtering, &choice, &mut totals, levels, coords, colors);
        }
    }
    results[whole..].copy_from_slice(&spare[..rest]);
}

#[inline(always)]
fn run_block<const BORDER: bool>(
    setup: &Setup<'_>,
    filtering: &mut Products<BORDER>,
    choice: &LevelChoice,
    totals: &mut Option<[[V; 4]; BLOCK]>,
    [first, last]: [i32; 2],
    coords: [&[f32]; 2],
    colors: &mut [Color],
) {
    let filters = match (setup.min_linear, setup.mag_linear) {
        (false, false) => Filters::Nearest,
        (true, true) => Filters::Linear,
        _ => Filters::LinearWhere(&choice.linear),
    };
    for level in first..last + 1 {
        let memory = setup.level(level);
        filtering.address(setup, &memory, filters, coords);
        let vectors = colors.chunks_exact_mut(V::COUNT).take(BLOCK).enumerate();
        if first == last {
            for (index, colors) in vectors {
                V::store(filtering.alone(&memory, index), colors);
            }
            return;
        }
        let totals = totals.get_or_insert([[choice.cpu.splat(0); 4]; BLOCK]);
        for (index, colors) in vectors {
            let sums = filtering.weighted(&memory, index, choice.share(index, level));
            for (total, sum) in totals[index].iter_mut().zip(sums) {
                *total = if level == first { sum } else { total.add(sum) };
            }
            if level == last {
                let mut quads = totals[index];
                for quad in &mut quads {
                    *quad = Products::<BORDER>::normalize(*quad);
                }
                V::store(quads, colors);
            }
        }
    }
}

/// The levels and the filter of each lookup of a block.
struct LevelChoice {
    cpu: Avx2,
    /// As 24.8, within the levels.
    lods: [V; BLOCK],
    linear: [V; BLOCK],
}

impl LevelChoice {
    /// Fills in `lods` and `linear`, and gives the first and the last level that any lane reads.
    #[inline(always)]
    fn choose(
        &mut self,
        setup: &Setup<'_>,
        lods: Option<&[f32]>,
        start: usize,
        vectors: usize,
    ) -> [i32; 2] {
        if !setup.lod_matters() {
            return [0, 0];
        }
        let cpu = self.cpu;
        let mut lowest = cpu.splat(i32::MAX);
        let mut highest = cpu.splat(0);
        for index in 0..vectors {
            let given = match lods {
                Some(lods) => limit(cpu.load(&lods[start + index * V::COUNT..]), lod::LARGEST),
                None => cpu.splat(0),
            };
            let biased =
                convert(given, 1, setup.unit.arithmetic.lod).add(cpu.splat(setup.lod.bias));
            let limited =
                biased.max(cpu.splat(setup.lod.limits[0])).min(cpu.splat(setup.lod.limits[1]));
            let minifies =
                (if setup.filter_before_limits { biased } else { limited }).greater(cpu.splat(0));
            let mut lod = limited.clamp(0, 256 * setup.last_level);
            if !setup.blends_levels {
                lod = lod.add(cpu.splat(128)).and(cpu.splat(!255));
            }
            self.lods[index] = lod;
            self.linear[index] = minifies.xor(cpu.splat(-i32::from(setup.mag_linear)));
            lowest = lowest.min(lod);
            highest = highest.max(lod);
        }
        let mut range = [i32::MAX, 0];
        for (&low, &high) in lowest.lanes().iter().zip(highest.lanes()) {
            range = [range[0].min(low), range[1].max(high)];
        }
        [range[0] >> 8, (range[1] + 255) >> 8]
    }

    /// The part of 256 that a level has in the lookups of a vector.
    #[inline(always)]
    fn share(&self, index: usize, level: i32) -> V {
        let cpu = self.cpu;
        cpu.splat(256).sub(self.lods[index].sub(cpu.splat(256 * level)).abs()).max(cpu.splat(0))
    }
}
