// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! From a coordinate to fixed point, before wrapping.

use super::lanes::V;
use crate::model::address::REACH;
use crate::model::arithmetic::{Conversion, Reduction, Rounding};
use crate::model::batch::setup::AxisSetup;
use crate::state::WrapMode::{self, *};

/// Which filter each lane takes.
#[derive(Clone, Copy)]
pub enum Filters<'a> {
    Nearest,
    Linear,
    /// A mask for each vector of the block.
    LinearWhere(&'a [V]),
}

/// Where vector `index` of a block samples, in texels as 24.8. Nearest filtering samples the
/// centre of its texel.
#[inline(always)]
pub fn position(axis: &AxisSetup, size: i32, filters: Filters<'_>, coord: V, index: usize) -> V {
    let coord = reduce(axis.mode, axis.reduction, coord);
    match filters {
        Filters::Nearest => nearest(axis, coord, size),
        Filters::Linear => convert(coord, size, axis.linear),
        Filters::LinearWhere(masks) => {
            masks[index].select(convert(coord, size, axis.linear), nearest(axis, coord, size))
        }
    }
}

#[inline(always)]
fn nearest(axis: &AxisSetup, coord: V, size: i32) -> V {
    let cpu = coord.cpu();
    let coord = if axis.mode.mirrors_border() { absolute(coord) } else { coord };
    let index = convert(coord, size, axis.nearest).shift_right(axis.nearest.bits);
    let index = if axis.mode.is_half_border() { index.clamp(0, size - 1) } else { index };
    index.shift_left(8).add(cpu.splat(128))
}

/// Limits a float, and turns NaN into 0.
#[inline(always)]
pub fn limit(value: V, reach: f32) -> V {
    let cpu = value.cpu();
    value.and(value.float_at_least(value)).float_max(cpu.float(-reach)).float_min(cpu.float(reach))
}

#[inline(always)]
fn absolute(value: V) -> V {
    value.and(value.cpu().splat(i32::MAX))
}

#[inline(always)]
fn reduce(mode: WrapMode, reduction: Reduction, coord: V) -> V {
    let cpu = coord.cpu();
    let reduced = match mode {
        Repeat => coord.float_sub(coord.floor()),
        MirroredRepeat => {
            coord.float_sub(coord.float_mul(cpu.float(0.5)).trunc().float_mul(cpu.float(2.0)))
        }
        _ => return limit(coord, REACH),
    };
    let reduced = reduced.and(reduced.float_at_least(reduced));
    if reduction == Reduction::Always {
        reduced
    } else {
        cpu.float(REACH).float_at_least(absolute(coord)).select(coord, reduced)
    }
}

#[inline(always)]
pub fn convert(value: V, scale: i32, conversion: Conversion) -> V {
    let cpu = value.cpu();
    let scaled = value.float_mul(cpu.float((scale << conversion.bits) as f32));
    match conversion.rounding {
        Rounding::TiesEven => scaled.to_int(),
        Rounding::Down => scaled.floor().to_int(),
        Rounding::TowardZero => scaled.trunc().to_int(),
        // A true mask is -1.
        Rounding::TiesUp => scaled
            .floor()
            .to_int()
            .sub(scaled.float_sub(scaled.floor()).float_at_least(cpu.float(0.5))),
    }
}

/// Evaluates `$body`. For linear filtering that rounds as `d3d11` does, the mode and
/// the rounding are constants in it, so that each mode gets a loop with no choices left.
macro_rules! specialized {
    ($axis:ident, $filters:ident, $body:expr) => {
        specialized!(@modes $axis, $filters, $body, Repeat Clamp ClampToEdge ClampToBorder
            MirroredRepeat MirrorClamp MirrorClampToEdge MirrorClampToBorder)
    };
    (@modes $axis:ident, $filters:ident, $body:expr, $($mode:ident)+) => {
        match $axis.mode {
            $($mode if matches!($filters, Filters::Linear) && $axis.linear == D3D11.linear => {
                let $filters = Filters::Linear;
                let $axis = &AxisSetup { mode: $mode, reduction: D3D11.reduction, linear: D3D11.linear, ..*$axis };
                $body
            })+
            _ => $body,
        }
    };
}

pub(super) use specialized;
