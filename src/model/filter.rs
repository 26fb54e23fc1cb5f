// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Weighs the taps and sums them.

use std::ops::{AddAssign, Mul, Shr};

use super::arithmetic::{exponent, power_of_two, Blend};
use super::channel::{canonical, Channel, Kind};
use super::{lod, rtx3060, LevelTrace, TapTrace, TextureUnit, Trace};
use crate::state::Reduction;

impl TextureUnit<'_> {
    /// Fills in the weights and the sums, and gives the stored channels of the result.
    #[inline]
    pub(super) fn combine<const BILINEAR_2D: bool>(
        &self,
        compared: bool,
        trace: &mut Trace,
    ) -> [u32; 4] {
        let blend = self.arithmetic.blend;
        for level in &mut trace.levels[..if BILINEAR_2D { 1 } else { trace.level_count }] {
            trace.weight_bits = if blend == Blend::Budget {
                divide_budget(level)
            } else {
                multiply_fractions::<BILINEAR_2D>(level)
            };
        }
        let mut results = [0; 4];
        if compared {
            (trace.sums[0], results[0]) =
                combine_floats::<BILINEAR_2D>(blend, Kind::Float, trace, 0);
            return results;
        }
        for (index, channel) in self.channels.iter().enumerate() {
            (trace.sums[index], results[index]) = match channel.kind {
                Kind::Absent => break,
                Kind::Uint | Kind::Sint => (0.0, trace.levels[0].taps[0].value[index] as u32),
                // Only the weights of three axes can take a sum past 64 bits.
                _ if channel.one > 0 && BILINEAR_2D => {
                    combine_codes::<true, i64>(channel, trace, index)
                }
                _ if channel.one > 0 => combine_codes::<false, i128>(channel, trace, index),
                kind => combine_floats::<BILINEAR_2D>(blend, kind, trace, index),
            };
        }
        results
    }

    /// The least or the greatest value of each channel, among the taps that have weight.
    pub(super) fn reduce(
        &self,
        compared: bool,
        reduction: Reduction,
        trace: &mut Trace,
    ) -> [u32; 4] {
        for level in &mut trace.levels[..trace.level_count] {
            trace.weight_bits = multiply_fractions::<false>(level);
        }
        let values = weighed(trace).map(|tap| self.values(tap, compared).map(f32::from_bits));
        // Between the two zeros, processors differ in what their own minimum picks.
        let pick = |a: f32, b: f32| {
            let takes_second = b.total_cmp(&a).is_lt() == (reduction == Reduction::Min);
            if a.is_nan() || takes_second && !b.is_nan() {
                b
            } else {
                a
            }
        };
        let joined = values.reduce(|a, b| [0, 1, 2, 3].map(|channel| pick(a[channel], b[channel])));
        joined.unwrap_or_default().map(f32::to_bits)
    }

    /// What a lookup returns for a tap that is not filtered.
    pub(super) fn values(&self, tap: &TapTrace, compared: bool) -> [u32; 4] {
        [0, 1, 2, 3].map(|index| {
            if compared {
                tap.value[index] as u32
            } else {
                self.channels[index].value(tap.value[index])
            }
        })
    }
}

fn is_filtered(trace: &Trace) -> bool {
    trace.level_count > 1 || trace.levels[0].tap_count > 1
}

#[inline(always)]
fn for_each_tap<const BILINEAR_2D: bool>(trace: &Trace, mut visit: impl FnMut(&TapTrace)) {
    for level in &trace.levels[..if BILINEAR_2D { 1 } else { trace.level_count }] {
        for tap in &level.taps[..if BILINEAR_2D { 4 } else { level.tap_count }] {
            visit(tap);
        }
    }
}

fn weighed(trace: &Trace) -> impl Iterator<Item = &TapTrace> {
    trace.levels().iter().flat_map(LevelTrace::taps).filter(|tap| tap.weight > 0)
}

/// Exact products. A fraction of more than 16 bits is cut, for the trace only.
#[inline(always)]
fn multiply_fractions<const BILINEAR_2D: bool>(level: &mut LevelTrace) -> u32 {
    let mut parts = [[1, 0]; 3];
    let mut weight_bits = 8;
    for (parts, address) in
        parts.iter_mut().zip(&level.axes[..if BILINEAR_2D { 2 } else { level.axis_count }])
    {
        let bits = address.fraction_bits.min(16);
        let fraction = u64::from(address.fraction >> (address.fraction_bits - bits));
        *parts = [(1 << bits) - fraction, fraction];
        weight_bits += bits;
    }
    for (corner, tap) in
        level.taps[..if BILINEAR_2D { 4 } else { level.tap_count }].iter_mut().enumerate()
    {
        tap.weight = u64::from(level.share)
            * parts[0][corner & 1]
            * parts[1][corner >> 1 & 1]
            * parts[2][corner >> 2 & 1];
    }
    weight_bits
}

/// The RTX 3060 splits a level's share along z, then x, then y, and rounds at each split.
fn divide_budget(level: &mut LevelTrace) -> u32 {
    let part = |whole: u32, fraction: u32| (whole * fraction + 128) >> 8;
    let [a, b, c] = level.axes.map(|address| address.fraction);
    let near = part(level.share, 256 - c);
    for (slice, share) in level.taps.chunks_mut(4).zip([near, level.share - near]) {
        let right = part(share, a);
        let first = part(share - right, 256 - b);
        let last = part(right, b);
        for (tap, weight) in
            slice.iter_mut().zip([first, right - last, share - right - first, last])
        {
            tap.weight = weight.into();
        }
    }
    8
}

/// Halves the taps along x, y and z, and then joins the levels.
fn lerp_all<T: Copy>(
    trace: &Trace,
    tap: impl Fn([i64; 4]) -> T,
    lerp: impl Fn(T, T, u32, u32) -> T,
) -> T {
    let mut results = trace.levels().iter().map(|level| {
        let mut values = level.taps.map(|traced| tap(traced.value));
        for (axis, address) in level.axes[..level.tap_count.ilog2() as usize].iter().enumerate() {
            for pair in 0..level.tap_count >> (axis + 1) {
                values[pair] = lerp(
                    values[2 * pair],
                    values[2 * pair + 1],
                    address.fraction,
                    address.fraction_bits,
                );
            }
        }
        values[0]
    });
    let fine = results.next().unwrap_or(tap([0; 4]));
    results
        .next()
        .map_or(fine, |coarse| lerp(fine, coarse, trace.levels[1].share, lod::ONE.ilog2()))
}

/// The bits below a code's last place that the Apple M4 keeps of each weighted tap.
pub fn kept_bits(channel: &Channel) -> u32 {
    if channel.width <= 8 {
        12
    } else {
        8
    }
}

/// What the RTX 3060 multiplies codes by, so that its result is finer than they are.
pub fn widening(channel: &Channel) -> i64 {
    if channel.one < i16::MAX.into() {
        65535 / channel.one
    } else {
        1
    }
}

#[inline(always)]
fn combine_codes<const BILINEAR_2D: bool, Sum>(
    channel: &Channel,
    trace: &Trace,
    index: usize,
) -> (f64, u32)
where
    Sum: Copy + From<i64> + Into<i128> + AddAssign + Mul<Output = Sum> + Shr<u32, Output = Sum>,
{
    let term = |tap: &TapTrace| Sum::from(tap.weight as i64) * Sum::from(tap.value[index]);
    let mut sum = Sum::from(0);
    for_each_tap::<BILINEAR_2D>(trace, |tap| sum += term(tap));
    let sum: i128 = sum.into();
    let one = channel.one;
    // Converting the wider type is a slow call.
    let (rounded, traced) = match i64::try_from(sum) {
        Ok(narrow) => (narrow as f32, narrow as f64),
        Err(_) => wide_floats(sum),
    };
    let result = match channel.blend {
        Blend::Products | Blend::FloatLerps => {
            rounded / (one as f32 * power_of_two(trace.weight_bits as i32) as f32)
        }
        // A lone texel goes around the filter.
        Blend::Budget if channel.is_rtx_snorm8() && !is_filtered(trace) => {
            channel.ratio(trace.levels[0].taps[0].value[index].max(-one), one)
        }
        Blend::Budget if channel.is_rtx_snorm8() => {
            channel.ratio(rtx3060::widened_snorm8(sum as i64), 32767)
        }
        Blend::Budget => {
            let widen = widening(channel);
            channel.ratio(((sum as i64 * widen + 128) >> 8).max(-one * widen), one * widen)
        }
        Blend::CutTerms => {
            let kept = kept_bits(channel);
            let mut cut = Sum::from(1 << (kept - 1));
            for_each_tap::<BILINEAR_2D>(trace, |tap| {
                cut += term(tap) >> (trace.weight_bits - kept)
            });
            channel.ratio(((cut >> kept).into() as i64).max(-one), one)
        }
        Blend::Lerps => {
            let lerp = |p: i64, q: i64, fraction: u32, bits: u32| {
                p + ((i64::from(fraction) * (q - p) + (1 << (bits - 1))) >> bits)
            };
            channel.ratio(lerp_all(trace, |value| value[index], lerp), one)
        }
    };
    (traced, result.to_bits())
}

#[cold]
#[inline(never)]
fn wide_floats(sum: i128) -> (f32, f64) {
    (sum as f32, sum as f64)
}

#[inline(always)]
fn combine_floats<const BILINEAR_2D: bool>(
    blend: Blend,
    kind: Kind,
    trace: &Trace,
    index: usize,
) -> (f64, u32) {
    if matches!(blend, Blend::Budget | Blend::CutTerms) {
        return combine_on_grid(blend, kind, trace, index);
    }
    let float = |value: [i64; 4]| f32::from_bits(value[index] as u32);
    // Starting from -0 keeps the sign when every tap is -0.
    let mut sum = -0.0;
    for_each_tap::<BILINEAR_2D>(trace, |tap| {
        if tap.weight > 0 {
            sum += tap.weight as i64 as f64 * f64::from(float(tap.value));
        }
    });
    let lerp = |p: f32, q: f32, fraction: u32, bits: u32| {
        (fraction as f32 / (1 << bits) as f32).mul_add(q - p, p)
    };
    let result = match blend {
        Blend::FloatLerps => lerp_all(trace, float, lerp),
        _ => (sum * power_of_two(-(trace.weight_bits as i32))) as f32,
    };
    (sum, canonical(result))
}

/// A subnormal 32-bit float becomes 0 on its way into or out of the RTX 3060's filter.
pub fn flushed(value: f32) -> f32 {
    if value.is_subnormal() {
        0f32.copysign(value)
    } else {
        value
    }
}

/// Cuts a value toward zero, to this many bits below the first of `largest`.
#[inline(always)]
fn cut_below(value: f64, largest: f64, bits: i32) -> f64 {
    if !largest.is_normal() || !value.is_finite() {
        return value;
    }
    let grid = exponent(largest) - bits;
    ((value * power_of_two(-grid)) as i64 as f64 * power_of_two(grid)).copysign(value)
}

/// The RTX 3060 cuts the taps of each 2x2 group to a shared exponent, and the Apple M4 cuts the
/// weighted taps. Both round the sum to the texture's own floats, ties away from zero.
fn combine_on_grid(blend: Blend, kind: Kind, trace: &Trace, index: usize) -> (f64, u32) {
    let half = kind != Kind::Float;
    let is_rtx = blend == Blend::Budget;
    let flushes = is_rtx && !half && is_filtered(trace);
    let value = |tap: i64| match kind {
        Kind::SrgbCode => rtx3060::srgb(tap),
        _ if flushes => flushed(f32::from_bits(tap as u32)).into(),
        _ => f32::from_bits(tap as u32).into(),
    };
    let larger =
        |largest: f64, value: f64| if value.abs() > largest { value.abs() } else { largest };
    let term = |tap: &TapTrace| tap.weight as i64 as f64 * value(tap.value[index]);
    let largest_term = if is_rtx { 0.0 } else { weighed(trace).map(term).fold(0.0, larger) };
    let mut sum = -0.0;
    let mut lost = 0.0;
    for level in trace.levels() {
        for group in level.taps().chunks(4) {
            let weighed = || group.iter().filter(|tap| tap.weight > 0);
            let (upward, bits) = match kind {
                Kind::SrgbCode => (7, 7),
                _ => (0, if half { 14 } else { 27 }),
            };
            let largest = weighed().map(|tap| value(tap.value[index] | upward)).fold(0.0, larger);
            for tap in weighed() {
                let term = match is_rtx {
                    true => {
                        tap.weight as i64 as f64 * cut_below(value(tap.value[index]), largest, bits)
                    }
                    false => cut_below(term(tap), largest_term, if half { 17 } else { 38 }),
                };
                // Groups can differ by more than a double holds. What the sum loses still breaks a tie.
                let (large, small) =
                    if term.abs() > f64::abs(sum) { (term, sum) } else { (sum, term) };
                sum += term;
                lost += large - sum + small;
            }
        }
    }
    let mut mean = sum * power_of_two(-(trace.weight_bits as i32));
    if mean.is_normal() {
        let last = if half { exponent(mean).max(-14) - 10 } else { exponent(mean).max(-126) - 23 };
        let places = mean.abs() * power_of_two(-last);
        let whole = places as i64 as f64;
        let rounds_up = places - whole > 0.5 || places - whole == 0.5 && lost * mean >= 0.0;
        mean = ((whole + f64::from(u8::from(rounds_up))) * power_of_two(last)).copysign(mean);
    }
    (sum, canonical(if flushes { flushed(mean as f32) } else { mean as f32 }))
}
