// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! From a block of coordinates to wrapped taps, as `model::address` does for one.

use super::block::{lanes, to_int, Block, BLOCK};
use super::setup::{AxisSetup, Setup};
use crate::model::address::{reduced, REACH};
use crate::model::arithmetic::{Conversion, Reduction, Rounding};
use crate::state::number::{floor, limit, nearest_whole};
use crate::state::WrapMode::{self, *};

/// The two taps of an axis.
#[derive(Clone, Copy)]
pub struct Taps {
    pub indices: [Block<i32>; 2],
    /// Masks of the lanes in which each is on the image.
    pub inside: [Block<u32>; 2],
    pub fraction: Block<i32>,
}

impl Taps {
    pub const EMPTY: Self =
        Self { indices: [[0; BLOCK]; 2], inside: [[!0; BLOCK]; 2], fraction: [0; BLOCK] };
}

/// Each value times `scale`, in fixed point.
#[inline(always)]
pub fn convert(values: &Block<f32>, scale: i32, conversion: Conversion, fixed: &mut Block<i32>) {
    let scale = (scale << conversion.bits) as f32;
    match conversion.rounding {
        Rounding::TiesEven => {
            lanes!(lane => fixed[lane] = to_int(nearest_whole(values[lane] * scale)))
        }
        Rounding::Down => lanes!(lane => fixed[lane] = to_int(floor(values[lane] * scale))),
        Rounding::TowardZero => lanes!(lane => fixed[lane] = to_int(values[lane] * scale)),
        Rounding::TiesUp => lanes!(lane => {
            let scaled = values[lane] * scale;
            let whole = floor(values[lane] * scale);
            fixed[lane] = to_int(whole) + i32::from(scaled - whole >= 0.5);
        }),
    }
}

/// The same for a datapath that cuts each value to `bits` and then multiplies exactly. `sign` is
/// -1 to take the magnitude after that, and otherwise 0.
#[inline(always)]
fn convert_exactly(
    values: &Block<f32>,
    scale: i32,
    (bits, sign): (u32, i32),
    conversion: Conversion,
    fixed: &mut Block<i32>,
) {
    let dropped = bits - conversion.bits;
    let (half, is_even) = match conversion.rounding {
        Rounding::TiesUp => (1 << (dropped - 1), 0),
        Rounding::TiesEven => ((1 << (dropped - 1)) - 1, 1),
        _ => (0, 0),
    };
    lanes!(lane => {
        let cut = to_int(floor(values[lane] * (1 << bits) as f32));
        let flips = cut >> 31 & sign;
        let product = i64::from((cut ^ flips) - flips) * i64::from(scale);
        fixed[lane] = ((product + half + (product >> dropped & is_even)) >> dropped) as i32;
    });
}

#[inline(always)]
fn bring_near(axis: &AxisSetup, coords: &Block<f32>, near: &mut Block<f32>) {
    let keeps_below = if axis.reduction == Reduction::Always { -1.0 } else { REACH };
    macro_rules! reduce {
        ($mode:ident) => {
            lanes!(lane => {
                let coord = coords[lane];
                let coord = if coord.abs() <= keeps_below { coord } else { reduced($mode, coord) };
                near[lane] = if coord.is_nan() { 0.0 } else { coord };
            })
        };
    }
    match axis.mode {
        Repeat => reduce!(Repeat),
        MirroredRepeat => reduce!(MirroredRepeat),
        _ => lanes!(lane => near[lane] = limit(coords[lane], -REACH, REACH)),
    }
}

/// `linear` says which lanes take the linear filter. The others sample the centre of their texel.
#[inline(always)]
pub fn find_taps(
    setup: &Setup<'_>,
    axis: usize,
    size: i32,
    coords: &Block<f32>,
    linear: &Block<bool>,
    taps: &mut Taps,
) {
    let arithmetic = &setup.unit.arithmetic;
    let axis = &setup.axes[axis];
    let exact_bits = arithmetic.odd_size_bits.filter(|_| size & (size - 1) != 0);
    let mut near = [0.0; BLOCK];
    let mut fixed = [0; BLOCK];
    bring_near(axis, coords, &mut near);
    if setup.min_linear || setup.mag_linear {
        match exact_bits {
            Some(bits) => convert_exactly(&near, size, (bits, 0), axis.linear, &mut fixed),
            None => convert(&near, size, axis.linear, &mut fixed),
        }
    }
    if !(setup.min_linear && setup.mag_linear) {
        let mut texel = [0; BLOCK];
        let mirrors = axis.mode.mirrors_border();
        if let Some(bits) = exact_bits {
            convert_exactly(&near, size, (bits, -i32::from(mirrors)), axis.nearest, &mut texel);
        } else {
            lanes!(lane => near[lane] = if mirrors { near[lane].abs() } else { near[lane] });
            convert(&near, size, axis.nearest, &mut texel);
        }
        let (low, high) =
            if axis.mode.is_half_border() { (0, size - 1) } else { (i32::MIN, i32::MAX) };
        lanes!(lane => {
            let centre = ((texel[lane] >> axis.nearest.bits).min(high).max(low) << 8) + 128;
            fixed[lane] = if linear[lane] { fixed[lane] } else { centre };
        });
    }
    let (low, high) = match axis.mode {
        Clamp => (0, 256 * size),
        MirrorClamp => (-256 * size, 256 * size),
        ClampToEdge if arithmetic.clamps_early => (128, 256 * size - 128),
        _ => (i32::MIN, i32::MAX),
    };
    lanes!(lane => {
        let place = fixed[lane].min(high).max(low) - 128;
        fixed[lane] = place >> 8;
        taps.fraction[lane] = place & 255;
    });
    wrap(axis.mode, &fixed, size, taps);
}

#[inline(always)]
fn wrap(mode: WrapMode, first: &Block<i32>, size: i32, taps: &mut Taps) {
    if matches!(mode, Repeat | MirroredRepeat) {
        let period = if mode == Repeat { size } else { 2 * size };
        // Under `repeat` the mirror image is out of reach.
        let reciprocal = 1.0 / period as f32;
        let last = 2 * size - 1;
        macro_rules! wrap_with {
            ($first:ident => $index:expr) => {
                lanes!(lane => {
                    let $first = first[lane];
                    let index = $index;
                    let next = if index + 1 == period { 0 } else { index + 1 };
                    taps.indices[0][lane] = index.min(last - index);
                    taps.indices[1][lane] = next.min(last - next);
                })
            };
        }
        if period & (period - 1) == 0 {
            wrap_with!(first => first & (period - 1));
        } else {
            wrap_with!(first => first - to_int(floor((first as f32 + 0.5) * reciprocal)) * period);
        }
        return;
    }
    let sign = -i32::from(mode.mirrors_once());
    let has_border = mode.can_read_border();
    for next in 0..2 {
        lanes!(lane => {
            let index = first[lane] + next as i32;
            let index = index ^ (index >> 31 & sign);
            let inside = index.min(size - 1).max(0);
            taps.indices[next][lane] = inside;
            taps.inside[next][lane] = (-i32::from((inside == index) | !has_border)) as u32;
        });
    }
}
