// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Direct3D's filter. Its weights are exact, so a position can be folded into the image first,
//! and each texel weighed by its distance from there.

use super::lanes::{Avx2, Rows, V};
use super::position::{position, specialized, Filters};
use super::{fetch, rows_at, BLOCK};
use crate::model::arithmetic::D3D11;
use crate::model::batch::setup::{AxisSetup, LevelSetup, Setup};
use crate::state::Swizzle;
use crate::state::WrapMode::{self, *};

/// A byte index that picks 0.
const NO_BYTE: u8 = 0x80;

#[derive(Clone, Copy)]
struct Footprint {
    /// Where the pair of texels starts, in bytes: in its row, and in the level for each row.
    column: V,
    rows: Rows,
    /// The weights of the two columns, in the halves of a lane.
    across: V,
    /// The weights of the two rows as two bytes, twice.
    down: V,
    /// What is left of 65536 for the border.
    outside: V,
}

/// `BORDER` says that a tap can be outside the image.
pub struct Products<const BORDER: bool> {
    cpu: Avx2,
    /// The bytes of a fetched quad that give each channel its four codes.
    picks: V,
    /// Supplies the swizzle's constants, and takes 128 from each code: `dot_bytes` needs them signed.
    flips: V,
    /// Less the same 128.
    border: V,
    repeats: bool,
    footprints: [Footprint; BLOCK],
}

impl<const BORDER: bool> Products<BORDER> {
    #[inline(always)]
    pub fn new(cpu: Avx2, setup: &Setup<'_>) -> Self {
        let zero = cpu.splat(0);
        let unit = setup.unit;
        let constants = unit.sources.map(|source| if source == Swizzle::One { 255 } else { 0 });
        // A fetched quad has its upper left, upper right, lower left and lower right texel in turn.
        let picks = unit.sources.map(|source| {
            let byte = unit.channels.get(source as usize).map(|channel| channel.shift as u8 / 8);
            byte.map_or([NO_BYTE; 4], |byte| [0, 8, 4, 12].map(|texel| texel + byte))
        });
        let border = [0, 1, 2, 3].map(|channel| {
            unit.border
                .get(unit.sources[channel] as usize)
                .map_or(constants[channel], |&code| code as i32)
        });
        Self {
            cpu,
            picks: cpu.quads(picks.map(i32::from_le_bytes)),
            flips: cpu.quads(constants).xor(cpu.splat(128)).mul(cpu.splat(0x0101_0101)),
            border: cpu.quads(border).sub(cpu.splat(128)),
            repeats: setup.axes[0].mode == Repeat,
            footprints: [Footprint {
                column: zero,
                rows: Rows::new([zero; 2], 0),
                across: zero,
                down: zero,
                outside: zero,
            }; BLOCK],
        }
    }

    #[inline(always)]
    pub fn address(
        &mut self,
        setup: &Setup<'_>,
        level: &LevelSetup<'_>,
        filters: Filters<'_>,
        [s, t]: [&[f32]; 2],
    ) {
        let [x, y] = &setup.axes;
        specialized!(x, filters, self.find_columns(x, level.size[0], filters, s));
        specialized!(y, filters, self.find_rows(y, level, filters, t));
    }

    /// The weighted codes of one vector as quads, given the level's `share` of 256.
    #[inline(always)]
    pub fn weighted(&self, level: &LevelSetup<'_>, index: usize, share: V) -> [V; 4] {
        let mut sums = self.sums(level, index);
        for (sum, share) in sums.iter_mut().zip(share.spread()) {
            *sum = sum.mul(share);
        }
        sums
    }

    /// From the total over the levels to a float.
    #[inline(always)]
    pub fn normalize(total: V) -> V {
        let cpu = total.cpu();
        // The total is unsigned. Converting its halves apart rounds only once.
        let high =
            total.shift_right(16).and(cpu.splat(0xffff)).to_float().float_mul(cpu.float(65536.0));
        high.float_add(total.and(cpu.splat(0xffff)).to_float())
            .float_div(cpu.float(255.0 * 65536.0 * 256.0))
    }

    /// The colours of one vector that reads no other level.
    #[inline(always)]
    pub fn alone(&self, level: &LevelSetup<'_>, index: usize) -> [V; 4] {
        let mut sums = self.sums(level, index);
        for sum in &mut sums {
            *sum = sum.to_float().float_div(self.cpu.float(255.0 * 65536.0));
        }
        sums
    }

    #[inline(always)]
    fn find_columns(&mut self, axis: &AxisSetup, width: i32, filters: Filters<'_>, coords: &[f32]) {
        let cpu = self.cpu;
        // Where the two texels of a pair lie. If there is no second, it is out of reach.
        let centres = cpu.splat((if width > 1 { 256 } else { 1024 }) << 16);
        for index in 0..coords.len() / V::COUNT {
            let footprint = &mut self.footprints[index];
            let coord = cpu.load(&coords[index * V::COUNT..]);
            let place = fold(axis.mode, position(axis, width, filters, coord, index), width);
            let start = place.and(cpu.splat(!255)).clamp(0, 256 * (width - 2).max(0));

            footprint.column = start.shift_right(6);
            footprint.across =
                in_both_halves(place.sub(start).and(cpu.splat(0xffff))).nearness(centres);
        }
    }

    #[inline(always)]
    fn find_rows(
        &mut self,
        axis: &AxisSetup,
        level: &LevelSetup<'_>,
        filters: Filters<'_>,
        coords: &[f32],
    ) {
        let cpu = self.cpu;
        let height = level.size[1];
        let pitch = cpu.splat(level.row_pitch);
        let seam = cpu.splat(if self.repeats { 256 } else { 0 });
        for index in 0..coords.len() / V::COUNT {
            let footprint = &mut self.footprints[index];
            let coord = cpu.load(&coords[index * V::COUNT..]);
            let place = fold(axis.mode, position(axis, height, filters, coord, index), height);
            // 256 is no byte. So with a fraction of 0 both rows are the same, and any split serves.
            let mut rows = [place.shift_right(8), place.add(cpu.splat(255)).shift_right(8)];
            let lower = place.and(cpu.splat(255)).max(cpu.splat(1));
            let mut down = lower.shift_left(8).sub(lower).add(cpu.splat(256));
            let mut covered = cpu.splat(256);
            if axis.mode == Repeat {
                rows[1] = rows[1].and(cpu.splat(height).greater(rows[1]));
            } else if axis.mode.can_read_border() {
                let upper = cpu.splat(256).sub(lower).and(rows[0].is_within(height));
                let lower = lower.and(rows[1].is_within(height));
                down = upper.or(lower.shift_left(8));
                covered = upper.add(lower);
            }
            footprint.down = in_both_halves(down);
            footprint.rows = rows_at(
                level,
                [
                    rows[0].mul(pitch).add(footprint.column),
                    rows[1].mul(pitch).add(footprint.column),
                ],
            );
            if BORDER {
                let inside = covered.dot_halves(total(footprint.across).max(seam));
                footprint.outside = cpu.splat(65536).sub(inside);
            }
        }
    }

    /// The codes of one vector, times weights that total 65536.
    #[inline(always)]
    fn sums(&self, level: &LevelSetup<'_>, index: usize) -> [V; 4] {
        let cpu = self.cpu;
        let Footprint { column, ref rows, across, down, outside } = self.footprints[index];
        let mut sums = [cpu.splat(128 << 16); 4];
        if BORDER && outside.any() {
            if !outside.xor(cpu.splat(65536)).any() {
                return [sums[0].add(self.border.shift_left(16)); 4];
            }
            for (sum, weight) in sums.iter_mut().zip(outside.spread()) {
                *sum = sum.add(weight.mul(self.border));
            }
        }
        self.add_weighted(fetch(level, rows), across, down, &mut sums);
        if self.repeats {
            // What the pair leaves of 256 belongs to the first texel of the row.
            let past_end = cpu.splat(256).sub(total(across));
            if past_end.any() {
                let [top, bottom] = *rows.offsets();
                let texels = fetch(level, &rows_at(level, [top.sub(column), bottom.sub(column)]));
                self.add_weighted(texels, past_end, down, &mut sums);
            }
        }
        sums
    }

    #[inline(always)]
    fn add_weighted(&self, texels: [V; 4], across: V, down: V, sums: &mut [V; 4]) {
        let across = across.spread();
        let down = down.spread();
        for (vector, sum) in sums.iter_mut().enumerate() {
            let codes = texels[vector].pick_bytes(self.picks).xor(self.flips);
            *sum = sum.add(down[vector].dot_bytes(codes).dot_halves(across[vector]));
        }
    }
}

#[inline(always)]
fn in_both_halves(low: V) -> V {
    low.or(low.shift_left(16))
}

#[inline(always)]
fn total(halves: V) -> V {
    halves.dot_halves(halves.cpu().splat(0x0001_0001))
}

/// The equivalent place within a texel of the image, as 24.8 from the centre of the first texel.
/// The coordinate has been reduced, so a repeating mode is at most one period away.
#[inline(always)]
fn fold(mode: WrapMode, position: V, size: i32) -> V {
    let cpu = position.cpu();
    let end = 256 * size;
    let half = cpu.splat(128);
    match mode {
        Repeat => {
            let place = position.sub(half);
            place.add(place.shift_right(31).and(cpu.splat(end))).and(cpu.splat(end).greater(place))
        }
        MirroredRepeat => {
            let distance = position.abs();
            distance.min(cpu.splat(2 * end).sub(distance).abs()).sub(half).clamp(0, end - 256)
        }
        ClampToEdge => position.sub(half).clamp(0, end - 256),
        Clamp => position.sub(half).clamp(-128, end - 128),
        ClampToBorder => position.sub(half).clamp(-256, end),
        MirrorClampToEdge => position.abs().sub(half).clamp(0, end - 256),
        MirrorClamp => position.abs().sub(half).clamp(0, end - 128),
        MirrorClampToBorder => position.abs().sub(half).clamp(0, end),
    }
}
