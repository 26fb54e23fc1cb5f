//! The RTX 3060's filter. Its weights are rounded, so each tap is weighed before it is wrapped.

use super::kernel::{Filtering, BLOCK};
use super::lanes::Lanes;
use super::position::{position, specialized, Filters};
use super::setup::{AxisSetup, LevelSetup, Setup, NO_BYTE};
use crate::model::arithmetic::RTX3060;
use crate::state::WrapMode::{self, *};

/// The two taps of an axis.
#[derive(Clone, Copy)]
struct Taps<V> {
    indices: [V; 2],
    inside: [V; 2],
    fraction: V,
}

pub struct Budget<V> {
    /// For each row, the bytes of a fetched quad that give each channel its two codes.
    picks: [V; 2],
    constants: V,
    border: V,
    taps: [[Taps<V>; BLOCK]; 2],
}

impl<V: Lanes> Filtering<V> for Budget<V> {
    #[inline(always)]
    fn new(setup: &Setup<'_>) -> Self {
        let (zero, mut picks) = (V::splat(0), [[0; 4]; 2]);
        for (channel, corners) in setup.picks.iter().enumerate() {
            for (row, picks) in picks.iter_mut().enumerate() {
                picks[channel] =
                    i32::from_le_bytes([corners[row], NO_BYTE, corners[2 + row], NO_BYTE]);
            }
        }
        Self {
            picks: [V::quads(picks[0]), V::quads(picks[1])],
            constants: V::quads(setup.constants).mul(V::splat(0x0001_0001)),
            border: V::quads(setup.border),
            taps: [[Taps { indices: [zero; 2], inside: [zero; 2], fraction: zero }; BLOCK]; 2],
        }
    }

    #[inline(always)]
    fn address(
        &mut self,
        setup: &Setup<'_>,
        level: &LevelSetup<'_>,
        filters: Filters<'_, V>,
        coords: [&[f32]; 2],
    ) {
        for (index, taps) in self.taps.iter_mut().enumerate() {
            let (axis, size) = (&setup.axes[index], level.size[index]);
            specialized!(
                axis,
                filters,
                RTX3060,
                find_taps(axis, size, filters, coords[index], taps)
            );
        }
    }

    #[inline(always)]
    fn weighted(&self, level: &LevelSetup<'_>, index: usize, share: V) -> [V; 4] {
        let (x, y) = (&self.taps[0][index], &self.taps[1][index]);
        let right = part(share, x.fraction);
        let first = part(share.sub(right), V::splat(256).sub(y.fraction));
        let last = part(right, y.fraction);
        let rows = [[first, right.sub(last)], [share.sub(right).sub(first), last]];

        let left = x.indices[0].min(x.indices[1]).min(V::splat(level.size[0] - 2)).max(V::splat(0));
        // Which half of a lane each tap's weight goes in. At the seam, neither for the first.
        let shifts = [x.indices[0].sub(left).shift_left(4), x.indices[1].sub(left).shift_left(4)];
        let (mut offsets, mut weights, mut seam_weights, mut outside) =
            ([share; 2], [share; 2], [share; 2], share);
        for (row, [first, second]) in rows.into_iter().enumerate() {
            let first = first.and(x.inside[0]).and(y.inside[row]);
            let second = second.and(x.inside[1]).and(y.inside[row]);
            offsets[row] = y.indices[row].mul(V::splat(level.row_pitch)).add(left.shift_left(2));
            weights[row] = first.shift_left_by(shifts[0]).add(second.shift_left_by(shifts[1]));
            seam_weights[row] = first.and(shifts[0].greater(V::splat(16))).shift_left(16);
            outside = outside.sub(first).sub(second);
        }

        let mut sums = outside.spread();
        for sum in &mut sums {
            *sum = sum.mul(self.border);
        }
        self.add_weighted(level.fetch(&level.rows(offsets)), weights, &mut sums);
        if seam_weights[0].or(seam_weights[1]).any() {
            let across = V::splat(4 * (level.size[0] - 2));
            self.add_weighted(
                level.fetch(&level.rows([offsets[0].add(across), offsets[1].add(across)])),
                seam_weights,
                &mut sums,
            );
        }
        sums
    }

    #[inline(always)]
    fn normalize(total: V) -> V {
        let widened = total.shift_left(8).add(total).add(V::splat(128)).shift_right(8);
        widened.to_float().float_div(V::float(65535.0))
    }
}

impl<V: Lanes> Budget<V> {
    #[inline(always)]
    fn add_weighted(&self, texels: [V; 4], weights: [V; 2], sums: &mut [V; 4]) {
        for (picks, weights) in self.picks.into_iter().zip(weights) {
            for (vector, weights) in weights.spread().into_iter().enumerate() {
                let codes = texels[vector].pick_bytes(picks).or(self.constants);
                sums[vector] = sums[vector].add(codes.dot_halves(weights));
            }
        }
    }
}

#[inline(always)]
fn part<V: Lanes>(whole: V, fraction: V) -> V {
    whole.dot_halves(fraction).add(V::splat(128)).shift_right(8)
}

#[inline(always)]
fn find_taps<V: Lanes>(
    axis: &AxisSetup,
    size: i32,
    filters: Filters<'_, V>,
    coords: &[f32],
    taps: &mut [Taps<V>],
) {
    for (index, (coords, taps)) in coords.chunks_exact(V::COUNT).zip(taps).enumerate() {
        let fixed = position(axis, size, filters, coords, index).sub(V::splat(128));
        let fixed = match axis.mode {
            Clamp => fixed.clamp(-128, 256 * size - 128),
            MirrorClamp => fixed.clamp(-256 * size - 128, 256 * size - 128),
            ClampToEdge => fixed.clamp(0, 256 * (size - 1)),
            _ => fixed,
        };
        *taps = wrap(axis.mode, fixed, size);
    }
}

#[inline(always)]
fn wrap<V: Lanes>(mode: WrapMode, fixed: V, size: i32) -> Taps<V> {
    let mut indices = [fixed.shift_right(8), fixed.add(V::splat(255)).shift_right(8)];
    let mut inside = [V::splat(-1); 2];
    match mode {
        Repeat => indices = modulo(indices, size),
        MirroredRepeat => {
            let ([first, second], last) = (modulo(indices, 2 * size), V::splat(2 * size - 1));
            indices = [first.min(last.sub(first)), second.min(last.sub(second))];
        }
        ClampToEdge => indices = [indices[0].clamp(0, size - 1), indices[1].clamp(0, size - 1)],
        MirrorClampToEdge => {
            indices = [
                mirror(indices[0]).min(V::splat(size - 1)),
                mirror(indices[1]).min(V::splat(size - 1)),
            ]
        }
        MirrorClamp | MirrorClampToBorder => {
            indices = [mirror(indices[0]), mirror(indices[1])];
            inside = [V::splat(size).greater(indices[0]), V::splat(size).greater(indices[1])];
        }
        Clamp | ClampToBorder => inside = [indices[0].is_within(size), indices[1].is_within(size)],
    }
    Taps { indices, inside, fraction: fixed.and(V::splat(255)) }
}

/// Two indices, at most 1 apart, each modulo `period`.
#[inline(always)]
fn modulo<V: Lanes>([index, next]: [V; 2], period: i32) -> [V; 2] {
    if period & (period - 1) == 0 {
        return [index.and(V::splat(period - 1)), next.and(V::splat(period - 1))];
    }
    let periods = index
        .to_float()
        .float_add(V::float(0.5))
        .float_mul(V::float(1.0 / period as f32))
        .floor()
        .to_int();
    let start = periods.mul(V::splat(period));
    [index.sub(start), next.sub(start).and(V::splat(period).greater(next.sub(start)))]
}

#[inline(always)]
fn mirror<V: Lanes>(index: V) -> V {
    index.xor(index.shift_right(31))
}
