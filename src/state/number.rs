// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Conversions between floats and the codes that texels and registers hold.

/// The largest value of an unsigned field.
pub const fn ones(bits: u32) -> u32 {
    ((1u64 << bits) - 1) as u32
}

pub const fn sign_extend(code: u32, bits: u32) -> i32 {
    (code << (32 - bits)) as i32 >> (32 - bits)
}

/// Limits `value` to a range that holds 0. NaN and -0 become 0.
pub fn limit(value: f32, low: f32, high: f32) -> f32 {
    let value = if value.is_nan() { 0.0 } else { value };
    let value = if value > low { value } else { low };
    (if value < high { value } else { high }) + 0.0
}

/// The same for [0, 1], in fewer steps.
pub fn unit(value: f32) -> f32 {
    let value = if value > 0.0 { value } else { 0.0 };
    if value < 1.0 {
        value
    } else {
        1.0
    }
}

/// Rounds to nearest, ties to even, without the library call that baseline x86-64 needs.
pub fn round_even(value: f32) -> i64 {
    const SHIFT: f64 = (3u64 << 51) as f64;
    (f64::from(value) + SHIFT).to_bits() as i64 - SHIFT.to_bits() as i64
}

/// The nearest whole number, ties to even. This and the next two need no library call on baseline
/// x86-64, so loops of them can be vectorised.
pub fn nearest_whole(value: f32) -> f32 {
    const SHIFT: f32 = 8_388_608.0;
    let size = value.abs();
    (if size < SHIFT { size + SHIFT - SHIFT } else { size }).copysign(value)
}

pub fn floor(value: f32) -> f32 {
    let nearest = nearest_whole(value);
    nearest - if nearest > value { 1.0 } else { 0.0 }
}

pub fn trunc(value: f32) -> f32 {
    floor(value.abs()).copysign(value)
}

/// Clamps, scales in f32 and rounds to nearest even, as Mesa's packers do.
pub fn to_unorm(value: f32, bits: u32) -> u32 {
    if bits < 23 {
        // Adding 2^23 leaves the rounded integer in the low bits. Clamping last needs no branch.
        const SHIFT: f32 = 8_388_608.0;
        let sum = value * ones(bits) as f32 + SHIFT;
        let top = ones(bits) as f32 + SHIFT;
        let sum = if sum > SHIFT { sum } else { SHIFT };
        return (if sum < top { sum } else { top }).to_bits() & 0x7f_ffff;
    }
    round_even(unit(value) * ones(bits) as f32).min(ones(bits).into()) as u32
}

pub fn to_snorm(value: f32, bits: u32) -> i32 {
    round_even(limit(value, -1.0, 1.0) * ones(bits - 1) as f32).min(ones(bits - 1).into()) as i32
}

pub fn from_unorm(code: u32, bits: u32) -> f32 {
    (f64::from(code & ones(bits)) / f64::from(ones(bits))) as f32
}

pub fn from_snorm(code: u32, bits: u32) -> f32 {
    (f64::from(sign_extend(code, bits)) / f64::from(ones(bits - 1))).max(-1.0) as f32
}

/// Rounds to nearest even into a float with five exponent bits: binary16, or the unsigned 11-
/// and 10-bit floats.
pub fn to_small_float(value: f32, bits: u32) -> u32 {
    let (mantissa, sign) =
        if bits == 16 { (10, value.to_bits() >> 31 << 15) } else { (bits - 5, 0) };
    let infinity = 31 << mantissa;
    if value.is_nan() {
        return sign | infinity | 1 << (mantissa - 1);
    }
    if bits != 16 && value < 0.0 {
        return 0;
    }
    let magnitude = value.abs().to_bits();
    if magnitude < 113 << 23 {
        return sign | round_even(value.abs() * (1u32 << (14 + mantissa)) as f32) as u32;
    }
    let dropped = 23 - mantissa;
    let rounded = magnitude - (112 << 23) + ones(dropped - 1) + (magnitude >> dropped & 1);
    sign | (rounded >> dropped).min(infinity)
}

pub fn from_small_float(code: u32, bits: u32) -> f32 {
    let (mantissa, sign) = if bits == 16 { (10, code >> 15 << 31) } else { (bits - 5, 0) };
    let fraction = code & ones(mantissa);
    let magnitude = match code >> mantissa & 31 {
        0 => (fraction as f32 / (1u32 << (14 + mantissa)) as f32).to_bits(),
        31 => 255 << 23 | fraction << (23 - mantissa),
        exponent => (exponent + 112) << 23 | fraction << (23 - mantissa),
    };
    f32::from_bits(sign | magnitude)
}

/// The sRGB curve of EXT_texture_sRGB. `x^2.4` is `x^2 * (x^2)^(1/5)`, by Newton's method so that
/// the tables below are built at compile time.
const fn srgb_curve(encoded: f64) -> f64 {
    if encoded <= 0.04045 {
        return encoded / 12.92;
    }
    let base = (encoded + 0.055) / 1.055;
    let square = base * base;
    let mut root = 1.0;
    let mut step = 0;
    while step < 16 {
        root = (4.0 * root + square / (root * root * root * root)) / 5.0;
        step += 1;
    }
    square * root
}

const fn srgb_table(shift: f64) -> [f64; 256] {
    let mut table = [0.0; 256];
    let mut code = 0;
    while code < 256 {
        table[code] = srgb_curve((code as f64 + shift) / 255.0);
        code += 1;
    }
    table
}

static SRGB_VALUES: [f64; 256] = srgb_table(0.0);
/// Where each code gives way to the next.
static SRGB_LIMITS: [f64; 256] = srgb_table(0.5);
/// 2^-13, which is below the first limit.
const SRGB_FLOOR: u32 = 114 << 23;
/// The code at the start of each 1/128 of a binade. No such span holds two limits.
static SRGB_SPANS: [u8; 13 * 128 + 1] = {
    let mut spans = [0; 13 * 128 + 1];
    let mut span = 0;
    let mut code = 0;
    while span < spans.len() {
        while f32::from_bits(SRGB_FLOOR + ((span as u32) << 16)) as f64 >= SRGB_LIMITS[code] {
            code += 1;
        }
        spans[span] = code as u8;
        span += 1;
    }
    spans
};

pub const fn from_srgb(code: u32) -> f32 {
    SRGB_VALUES[code as usize & 255] as f32
}

/// The nearest sRGB byte, by the exact curve.
pub fn to_srgb(value: f32) -> u32 {
    let value = if value > f32::from_bits(SRGB_FLOOR) { value } else { f32::from_bits(SRGB_FLOOR) };
    let value = if value < 1.0 { value } else { 1.0 };
    let code = SRGB_SPANS[((value.to_bits() - SRGB_FLOOR) >> 16) as usize];
    u32::from(code) + u32::from(f64::from(value) >= SRGB_LIMITS[usize::from(code)])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn srgb_bytes_follow_the_formula() {
        for bits in (0..=1f32.to_bits()).step_by(4099) {
            let x = f64::from(f32::from_bits(bits));
            let curve = if x <= 0.0031308 { 12.92 * x } else { 1.055 * x.powf(1.0 / 2.4) - 0.055 };
            assert_eq!(to_srgb(x as f32), (255.0 * curve).round() as u32, "{x}");
        }
    }

    #[test]
    fn half_floats_match_ieee_754() {
        let known = [
            (1.0, 0x3c00),
            (-2.0, 0xc000),
            (65504.0, 0x7bff),
            (65520.0, 0x7c00),
            (0.1, 0x2e66),
            (6e-8, 1),
        ];
        for (value, code) in known {
            assert_eq!(to_small_float(value, 16), code);
        }
        for code in 0..=0x7c00 {
            assert_eq!(to_small_float(from_small_float(code, 16), 16), code);
        }
    }
}
