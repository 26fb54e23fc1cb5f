// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What the RTX 3060 does that no parameter can say. The rules and the two tables were measured by
//! pantheongpu/pantheonsim, and are described in its nvidia/docs/textures.md.

use super::arithmetic::{exponent, power_of_two};

/// Cuts a value toward zero, to a multiple of `grid`.
fn cut(value: f64, grid: f64) -> f64 {
    (value / grid) as i64 as f64 * grid
}

/// The last place of a 10-bit significand.
fn place(value: f64) -> f64 {
    power_of_two(exponent(value).max(-900) - 9)
}

fn shortened(value: f64) -> f64 {
    cut(value, place(value))
}

/// Multiplies the significand, rounds halves up, and keeps the exponent.
fn times(value: f64, factor: f64) -> f64 {
    cut(value * factor + 0.5 * place(value), place(value))
}

/// A gradient's component in texels. The product is made of shifted copies.
fn scaled(component: f64, size: u32) -> f64 {
    let top = size.ilog2();
    let last = place(component);
    if size.is_power_of_two() || component == 0.0 {
        return shortened(component * f64::from(size));
    }
    let significand = 8 * (component.abs() / last) as u32;
    let copies = (0..=top.min(9)).filter(|below| size >> (top - below) & 1 == 1);
    let sum: u32 = copies.map(|below| significand >> below).sum();
    let dropped = if sum >= 8192 { 4 } else { 3 };
    shortened(f64::from((sum + 7) >> dropped << dropped) / 8.0 * last * f64::from(1 << top))
        .copysign(component)
}

fn ordered([a, b]: [f64; 2]) -> (f64, f64) {
    (a.abs().max(b.abs()), a.abs().min(b.abs()))
}

/// The smaller term is first cut to the 11 bits of the larger.
fn sum(a: f64, b: f64) -> f64 {
    let grid = place(a.abs().max(b.abs())) / 2.0;
    shortened(cut(a, grid) + cut(b, grid))
}

/// The LOD of two finite gradients: that of the longest of the footprint's sides and diagonals.
pub fn lod(gradients: [[f64; 2]; 2], size: [u32; 2]) -> f32 {
    let [x, y] = gradients.map(|gradient| [0, 1].map(|axis| scaled(gradient[axis], size[axis])));
    let side = |(high, low): (f64, f64)| shortened(high + times(low, 11.0 / 8.0) / 4.0);
    let diagonal = |sign: f64| {
        let (high, low) = ordered([sum(x[0], sign * y[0]), sum(x[1], sign * y[1])]);
        shortened(shortened(times(high, 11.0 / 8.0) / 2.0) + times(low, 121.0 / 64.0) / 8.0)
    };
    let longest = side(ordered(x)).max(side(ordered(y))).max(diagonal(1.0)).max(diagonal(-1.0));
    let first_bits = (longest.to_bits() >> 44 & 255) as usize;
    exponent(longest) as f32 + f32::from(LOGARITHMS[first_bits]) / 256.0
}

/// A filtered SNORM8 result out of 32767, from the sum of its codes times weights that total 256.
pub fn widened_snorm8(sum: i64) -> i64 {
    (sum + ((257 * (sum >> 4) + 1024) >> 11)).max(-32767)
}

/// The same for a gathered code.
pub fn gathered_snorm8(code: i64) -> i64 {
    let size = code.abs().min(127);
    code.signum() * (258 * size + i64::from(size >= 64 + i64::from(code < 0)))
}

/// The value of an sRGB code.
pub fn srgb(code: i64) -> f64 {
    f64::from(SRGB[code as usize & 255]) / 65536.0
}

/// In 1/256, for each 1/256 of the way from 1 to 2.
#[rustfmt::skip]
static LOGARITHMS: [u8; 256] = [
    0, 2, 4, 5, 6, 8, 9, 11, 12, 13, 15, 16, 18, 19, 20, 22, 23, 24, 26, 27, 28, 30, 31, 32, 34,
    35, 36, 38, 39, 40, 42, 43, 44, 45, 47, 48, 49, 50, 52, 53, 54, 55, 57, 58, 59, 60, 62, 63, 64,
    65, 66, 68, 69, 70, 71, 72, 74, 75, 76, 77, 78, 79, 81, 82, 83, 84, 85, 86, 88, 89, 90, 91, 92,
    93, 94, 95, 97, 98, 99, 100, 101, 102, 103, 104, 105, 106, 107, 109, 110, 111, 112, 113, 114,
    115, 116, 117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131, 132, 133,
    135, 136, 137, 137, 138, 139, 140, 141, 142, 143, 144, 145, 146, 147, 148, 149, 150, 151, 152,
    153, 154, 155, 156, 157, 158, 159, 160, 161, 162, 162, 163, 164, 165, 166, 167, 168, 169, 170,
    171, 172, 173, 173, 174, 175, 176, 177, 178, 179, 180, 181, 181, 182, 183, 184, 185, 186, 187,
    188, 188, 189, 190, 191, 192, 193, 194, 195, 195, 196, 197, 198, 199, 200, 200, 201, 202, 203,
    204, 205, 205, 206, 207, 208, 209, 210, 210, 211, 212, 213, 214, 214, 215, 216, 217, 218, 218,
    219, 220, 221, 222, 222, 223, 224, 225, 226, 226, 227, 228, 229, 229, 230, 231, 232, 233, 233,
    234, 235, 236, 236, 237, 238, 239, 239, 240, 241, 242, 242, 243, 244, 245, 245, 246, 247, 248,
    248, 249, 250, 251, 251, 252, 253, 253, 254, 255, 255,
];

/// In 1/65536.
#[rustfmt::skip]
static SRGB: [u32; 256] = [
    0, 20, 40, 60, 80, 100, 120, 140, 160, 180, 200, 220, 240, 264, 288, 312, 340, 368, 396, 428,
    460, 492, 524, 560, 600, 636, 676, 720, 760, 804, 852, 896, 944, 1000, 1048, 1104, 1160, 1216,
    1272, 1328, 1392, 1456, 1520, 1584, 1648, 1720, 1792, 1864, 1936, 2016, 2096, 2176, 2256, 2336,
    2416, 2496, 2592, 2688, 2768, 2864, 2960, 3056, 3152, 3264, 3360, 3456, 3584, 3680, 3776, 3904,
    4000, 4128, 4256, 4352, 4480, 4608, 4736, 4864, 4992, 5120, 5248, 5408, 5536, 5664, 5824, 5952,
    6112, 6240, 6400, 6560, 6688, 6848, 7008, 7168, 7328, 7488, 7680, 7808, 8000, 8192, 8320, 8512,
    8704, 8896, 9088, 9280, 9472, 9664, 9856, 10048, 10240, 10432, 10624, 10816, 11008, 11264,
    11456, 11648, 11904, 12096, 12288, 12544, 12736, 12992, 13184, 13440, 13696, 13888, 14144,
    14400, 14656, 14848, 15104, 15360, 15616, 15872, 16128, 16384, 16640, 16896, 17152, 17408,
    17664, 18048, 18304, 18560, 18816, 19072, 19456, 19712, 19968, 20224, 20608, 20864, 21120,
    21504, 21760, 22144, 22400, 22784, 23040, 23296, 23680, 24064, 24320, 24704, 24960, 25344,
    25600, 25984, 26368, 26752, 27008, 27392, 27776, 28032, 28416, 28800, 29184, 29568, 29952,
    30336, 30720, 30976, 31488, 31744, 32256, 32512, 33024, 33280, 33792, 34048, 34560, 35072,
    35328, 35840, 36096, 36608, 37120, 37376, 37888, 38400, 38656, 39168, 39680, 39936, 40448,
    40960, 41216, 41728, 42240, 42752, 43264, 43520, 44032, 44544, 45056, 45568, 45824, 46336,
    46848, 47360, 47872, 48384, 48896, 49408, 49920, 50432, 50944, 51456, 51968, 52480, 52992,
    53504, 54016, 54528, 55040, 55552, 56064, 56576, 57088, 57600, 58112, 58624, 59392, 59904,
    60416, 60928, 61440, 61952, 62464, 62976, 64000, 64512, 65024, 65536,
];
