//! The batch path, written once for any vector width.
//!
//! It works on blocks of lookups, a stage at a time, so that each loop is short and the choice of
//! mode stays outside it. Everything is inlined into one function that has the instruction set
//! enabled. A closure would not inherit that, so there are none.
//!
//! The two taps of a row are neighbours in memory under every mode, or the same texel, or the
//! border. So one load of eight bytes serves a row, with no gather, and wrapping only moves the
//! weights. The seam of `repeat` is the exception, and takes a second load.

use super::budget::Budget;
use super::lanes::{Lanes, MOST_LANES};
use super::position::{convert, limit, Filters};
use super::products::Products;
use super::setup::{LevelSetup, Setup};
use crate::model::arithmetic::Blend;
use crate::model::lod;
use crate::state::Color;

/// The vectors in a block.
pub const BLOCK: usize = 8;

/// A datapath's way to filter one level for a block.
pub trait Filtering<V: Lanes> {
    fn new(setup: &Setup<'_>) -> Self;
    fn address(
        &mut self,
        setup: &Setup<'_>,
        level: &LevelSetup<'_>,
        filters: Filters<'_, V>,
        coords: [&[f32]; 2],
    );
    /// The weighted codes of one vector as quads, given the level's `share` of 256.
    fn weighted(&self, level: &LevelSetup<'_>, index: usize, share: V) -> [V; 4];
    /// From the total over the levels to a float.
    fn normalize(total: V) -> V;

    /// The colours of one vector that reads no other level.
    #[inline(always)]
    fn alone(&self, level: &LevelSetup<'_>, index: usize) -> [V; 4] {
        Self::colors(self.weighted(level, index, V::splat(256)))
    }

    #[inline(always)]
    fn colors([a, b, c, d]: [V; 4]) -> [V; 4] {
        [Self::normalize(a), Self::normalize(b), Self::normalize(c), Self::normalize(d)]
    }
}

#[inline(always)]
pub fn run<V: Lanes>(
    setup: &Setup<'_>,
    s: &[f32],
    t: &[f32],
    lods: Option<&[f32]>,
    results: &mut [Color],
) {
    match setup.arithmetic.blend {
        Blend::Budget => run_with::<V, Budget<V>>(setup, s, t, lods, results),
        _ if setup.reads_border => run_with::<V, Products<V, true>>(setup, s, t, lods, results),
        _ => run_with::<V, Products<V, false>>(setup, s, t, lods, results),
    }
}

#[inline(always)]
fn run_with<V: Lanes, F: Filtering<V>>(
    setup: &Setup<'_>,
    s: &[f32],
    t: &[f32],
    lods: Option<&[f32]>,
    results: &mut [Color],
) {
    let (zeros, mut totals) = ([V::splat(0); BLOCK], None);
    let (mut filtering, mut choice) = (F::new(setup), LevelChoice { lods: zeros, linear: zeros });
    let (whole, rest) = (results.len() - results.len() % V::COUNT, results.len() % V::COUNT);
    let (mut spare, mut padded) = ([Color::default(); MOST_LANES], [[0.0; MOST_LANES]; 3]);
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
fn run_block<V: Lanes, F: Filtering<V>>(
    setup: &Setup<'_>,
    filtering: &mut F,
    choice: &LevelChoice<V>,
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
        let totals = totals.get_or_insert([[V::splat(0); 4]; BLOCK]);
        for (index, colors) in vectors {
            let sums = filtering.weighted(&memory, index, choice.share(index, level));
            for (total, sum) in totals[index].iter_mut().zip(sums) {
                *total = if level == first { sum } else { total.add(sum) };
            }
            if level == last {
                V::store(F::colors(totals[index]), colors);
            }
        }
    }
}

/// The levels and the filter of each lookup of a block.
struct LevelChoice<V> {
    /// As 24.8, within the levels.
    lods: [V; BLOCK],
    linear: [V; BLOCK],
}

impl<V: Lanes> LevelChoice<V> {
    /// Fills in `lods` and `linear`, and gives the first and the last level that any lane reads.
    #[inline(always)]
    fn choose(
        &mut self,
        setup: &Setup<'_>,
        lods: Option<&[f32]>,
        start: usize,
        vectors: usize,
    ) -> [i32; 2] {
        if setup.last_level == 0 && setup.min_linear == setup.mag_linear {
            return [0, 0];
        }
        let (mut lowest, mut highest) = (V::splat(i32::MAX), V::splat(0));
        for index in 0..vectors {
            let given = match lods {
                Some(lods) => limit(V::load(&lods[start + index * V::COUNT..]), lod::LARGEST),
                None => V::splat(0),
            };
            let biased = convert(given, 1, setup.arithmetic.lod).add(V::splat(setup.bias));
            let limited = biased.max(V::splat(setup.limits[0])).min(V::splat(setup.limits[1]));
            let minifies =
                (if setup.filter_before_limits { biased } else { limited }).greater(V::splat(0));
            let mut lod = limited.clamp(0, 256 * setup.last_level);
            if !setup.blends_levels {
                lod = lod.add(V::splat(128)).and(V::splat(!255));
            }
            self.lods[index] = lod;
            self.linear[index] = minifies.xor(V::splat(-i32::from(setup.mag_linear)));
            (lowest, highest) = (lowest.min(lod), highest.max(lod));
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
        V::splat(256).sub(self.lods[index].sub(V::splat(256 * level)).abs()).max(V::splat(0))
    }
}
