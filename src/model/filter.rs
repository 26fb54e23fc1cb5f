//! Weighs the taps and sums them.

use super::arithmetic::{Arithmetic, Blend};
use super::texel::{code_scale, code_to_float};
use super::{lod, LevelTrace, Trace};
use crate::state::{Format, Numeric};

/// Fills in the weights and the sums, and gives the stored channels of the result.
pub fn combine(
    arithmetic: &Arithmetic,
    format: Format,
    compared: bool,
    trace: &mut Trace,
) -> [u32; 4] {
    for level in &mut trace.levels[..trace.level_count] {
        trace.weight_bits = if arithmetic.blend == Blend::Budget {
            divide_budget(level)
        } else {
            multiply_fractions(level)
        };
    }
    let mut channels = [0; 4];
    for (channel, result) in
        channels.iter_mut().enumerate().take(if compared { 1 } else { format.channels() })
    {
        let (sum, bits) = match code_scale(arithmetic, format, channel) {
            _ if format.is_integer() => (0.0, trace.levels[0].taps[0].value[channel] as u32),
            Some((_, one)) if !compared => combine_codes(arithmetic, trace, channel, one),
            _ => combine_floats(
                arithmetic,
                trace,
                channel,
                !compared && format.numeric() == Numeric::Float && format.widest() <= 16,
            ),
        };
        (trace.sums[channel], *result) = (sum, bits);
    }
    channels
}

/// Exact products. A fraction of more than 16 bits is cut, for the trace only.
fn multiply_fractions(level: &mut LevelTrace) -> u32 {
    let axes = &level.axes[..level.axis_count];
    for (corner, tap) in level.taps[..level.tap_count].iter_mut().enumerate() {
        tap.weight = axes.iter().enumerate().fold(level.share.into(), |weight, (axis, address)| {
            let bits = address.fraction_bits.min(16);
            let fraction = u64::from(address.fraction >> (address.fraction_bits - bits));
            weight * if corner >> axis & 1 == 1 { fraction } else { (1 << bits) - fraction }
        });
    }
    8 + axes.iter().map(|address| address.fraction_bits.min(16)).sum::<u32>()
}

/// The RTX 3060 splits a level's share along z, then x, then y, and rounds at each split.
fn divide_budget(level: &mut LevelTrace) -> u32 {
    let part = |whole: u32, fraction: u32| (whole * fraction + 128) >> 8;
    let [a, b, c] = level.axes.map(|address| address.fraction);
    let near = part(level.share, 256 - c);
    for (slice, share) in level.taps.chunks_mut(4).zip([near, level.share - near]) {
        let right = part(share, a);
        let (first, last) = (part(share - right, 256 - b), part(right, b));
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

fn combine_codes(arithmetic: &Arithmetic, trace: &Trace, channel: usize, one: i64) -> (f64, u32) {
    let taps = trace.levels().iter().flat_map(LevelTrace::taps);
    let sum: i128 = taps.map(|tap| i128::from(tap.weight) * i128::from(tap.value[channel])).sum();
    let result = match arithmetic.blend {
        Blend::Lerps => {
            let lerp = |p: i64, q: i64, fraction: u32, bits: u32| {
                p + ((i64::from(fraction) * (q - p) + (1 << (bits - 1))) >> bits)
            };
            code_to_float(arithmetic, lerp_all(trace, |value| value[channel], lerp), one)
        }
        Blend::Budget => {
            // Narrow codes are widened to 16 bits first, so the result is finer than they are.
            let widen = if one < i16::MAX.into() { 65535 / one } else { 1 };
            code_to_float(
                arithmetic,
                ((sum as i64 * widen + 128) >> 8).max(-one * widen),
                one * widen,
            )
        }
        Blend::Products | Blend::FloatLerps => {
            sum as f32 / (i128::from(one) << trace.weight_bits) as f32
        }
    };
    (sum as f64, result.to_bits())
}

fn exponent(value: f64) -> i32 {
    (value.to_bits() >> 52 & 0x7ff) as i32 - 1023
}

fn combine_floats(
    arithmetic: &Arithmetic,
    trace: &Trace,
    channel: usize,
    half: bool,
) -> (f64, u32) {
    let float = |value: [i64; 4]| f32::from_bits(value[channel] as u32);
    // Starting from -0 keeps the sign when every tap is -0.
    let (mut sum, mut lost) = (-0.0, 0.0);
    for group in trace.levels().iter().flat_map(|level| level.taps().chunks(4)) {
        let weighed = || {
            group
                .iter()
                .filter(|tap| tap.weight > 0)
                .map(|tap| (tap.weight as f64, f64::from(float(tap.value))))
        };
        // The RTX 3060 cuts the taps of each 2x2 group to a shared exponent.
        let largest = weighed().fold(0.0, |largest, (_, value)| value.abs().max(largest));
        let grid = (arithmetic.blend == Blend::Budget && largest.is_normal())
            .then(|| 2f64.powi(exponent(largest) - if half { 14 } else { 27 }));
        for term in weighed().map(|(weight, value)| {
            weight * grid.map_or(value, |grid| (value / grid).trunc() * grid)
        }) {
            // Groups can differ by more than a double holds. What the sum loses still breaks a tie.
            let (large, small) = if term.abs() > f64::abs(sum) { (term, sum) } else { (sum, term) };
            sum += term;
            lost += large - sum + small;
        }
    }
    let mean = sum / (1u64 << trace.weight_bits) as f64;
    let result = match arithmetic.blend {
        Blend::FloatLerps => lerp_all(trace, float, |p, q, fraction, bits| {
            (fraction as f32 / (1 << bits) as f32).mul_add(q - p, p)
        }),
        Blend::Budget if mean.is_normal() => {
            let last_place = 2f64.powi(if half {
                exponent(mean).max(-14) - 10
            } else {
                exponent(mean).max(-126) - 23
            });
            let places = mean / last_place;
            let short_of_tie = places.fract().abs() == 0.5 && lost * mean < 0.0;
            ((if short_of_tie { places.trunc() } else { places.round() }) * last_place) as f32
        }
        _ => mean as f32,
    };
    (sum, result.to_bits())
}
