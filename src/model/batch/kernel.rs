//! The batch path, written once for any vector width.
//!
//! Everything here is inlined into one function that has the instruction set enabled. A closure
//! would not inherit that, so there are none.

use super::lanes::{Lanes, MOST_LANES};
use crate::model::address::REACH;
use crate::model::arithmetic::{Arithmetic, Blend, Conversion, Reduction, Rounding};
use crate::model::lod;
use crate::state::WrapMode::{self, *};
use crate::state::{Color, MAX_LEVELS};

#[derive(Clone, Copy)]
pub struct AxisSetup {
    pub mode: WrapMode,
    pub nearest: Conversion,
    pub linear: Conversion,
}

#[derive(Clone, Copy, Default)]
pub struct LevelSetup<'a> {
    pub bytes: &'a [u8],
    pub size: [i32; 2],
    pub row_pitch: i32,
}

pub struct Setup<'a> {
    pub arithmetic: Arithmetic,
    pub axes: [AxisSetup; 2],
    pub levels: [LevelSetup<'a>; MAX_LEVELS],
    /// 0 without mipmapping.
    pub last_level: i32,
    pub blends_levels: bool,
    pub min_linear: bool,
    pub mag_linear: bool,
    pub filter_before_limits: bool,
    pub bias: i32,
    pub limits: [i32; 2],
    /// The border colour as a texel.
    pub border: i32,
    /// For each channel of the result, the byte of a texel, or 4 for zero and 5 for one.
    pub sources: [usize; 4],
}

/// Which filter each lane takes.
#[derive(Clone, Copy)]
enum Filters<V> {
    Nearest,
    Linear,
    LinearWhere(V),
}

/// The two taps of an axis.
struct Taps<V> {
    indices: [V; 2],
    inside: [V; 2],
    fraction: V,
}

#[inline(always)]
pub fn run<V: Lanes>(
    setup: &Setup<'_>,
    s: &[f32],
    t: &[f32],
    lods: Option<&[f32]>,
    results: &mut [Color],
) {
    let whole = results.len() - results.len() % V::COUNT;
    let (mut spare, mut padded) = ([Color::default(); MOST_LANES], [[0.0; MOST_LANES]; 3]);
    let rest = results.len() - whole;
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
        // The common case gets a loop of its own, free of the LOD and of the other datapath.
        match (
            setup.last_level == 0 && setup.min_linear && setup.mag_linear,
            setup.arithmetic.blend,
        ) {
            (true, Blend::Budget) => run_whole::<V, true, true>(setup, s, t, lods, results),
            (true, _) => run_whole::<V, true, false>(setup, s, t, lods, results),
            (false, Blend::Budget) => run_whole::<V, false, true>(setup, s, t, lods, results),
            (false, _) => run_whole::<V, false, false>(setup, s, t, lods, results),
        }
    }
    results[whole..].copy_from_slice(&spare[..rest]);
}

#[inline(always)]
fn run_whole<V: Lanes, const BILINEAR: bool, const BUDGET: bool>(
    setup: &Setup<'_>,
    s: &[f32],
    t: &[f32],
    lods: Option<&[f32]>,
    results: &mut [Color],
) {
    for (index, colors) in results.chunks_exact_mut(V::COUNT).enumerate() {
        let start = index * V::COUNT;
        let coords =
            [reduce(setup, 0, V::load(&s[start..])), reduce(setup, 1, V::load(&t[start..]))];
        let mut channels = match lods {
            _ if BILINEAR => filter_level::<V, BUDGET>(
                setup,
                &setup.levels[0],
                coords,
                Filters::Linear,
                V::splat(256),
            ),
            Some(lods) => filter_levels::<V, BUDGET>(setup, coords, V::load(&lods[start..])),
            None => filter_levels::<V, BUDGET>(setup, coords, V::splat(0)),
        };
        for channel in &mut channels {
            *channel = normalize::<V, BILINEAR, BUDGET>(*channel);
        }
        if setup.sources != [0, 1, 2, 3] {
            let choices =
                [channels[0], channels[1], channels[2], channels[3], V::float(0.0), V::float(1.0)];
            for (channel, source) in channels.iter_mut().zip(setup.sources) {
                *channel = choices[source];
            }
        }
        V::store(channels, colors);
    }
}

#[inline(always)]
fn normalize<V: Lanes, const BILINEAR: bool, const BUDGET: bool>(sum: V) -> V {
    if BUDGET {
        return sum
            .shift_left(8)
            .add(sum)
            .add(V::splat(128))
            .shift_right(8)
            .to_float()
            .float_div(V::float(65535.0));
    }
    if BILINEAR {
        return sum.float_div(V::float(255.0 * 65536.0));
    }
    // The sum is unsigned. Converting its halves apart rounds only once.
    let high = sum.shift_right(16).and(V::splat(0xffff)).to_float().float_mul(V::float(65536.0));
    high.float_add(sum.and(V::splat(0xffff)).to_float())
        .float_div(V::float(255.0 * 65536.0 * 256.0))
}

/// Limits a float, and turns NaN into 0.
#[inline(always)]
fn limit<V: Lanes>(value: V, reach: f32) -> V {
    value.and(value.float_at_least(value)).float_max(V::float(-reach)).float_min(V::float(reach))
}

#[inline(always)]
fn absolute<V: Lanes>(value: V) -> V {
    value.and(V::splat(i32::MAX))
}

#[inline(always)]
fn reduce<V: Lanes>(setup: &Setup<'_>, axis: usize, coord: V) -> V {
    let reduced = match setup.axes[axis].mode {
        Repeat => coord.float_sub(coord.floor()),
        MirroredRepeat => {
            coord.float_sub(coord.float_mul(V::float(0.5)).trunc().float_mul(V::float(2.0)))
        }
        _ => return limit(coord, REACH),
    };
    let reduced = reduced.and(reduced.float_at_least(reduced));
    if setup.arithmetic.reduction == Reduction::Always {
        reduced
    } else {
        V::float(REACH).float_at_least(absolute(coord)).select(coord, reduced)
    }
}

#[inline(always)]
fn convert<V: Lanes>(value: V, scale: i32, conversion: Conversion) -> V {
    let scaled = value.float_mul(V::float((scale << conversion.bits) as f32));
    match conversion.rounding {
        Rounding::TiesEven => scaled.to_int(),
        Rounding::Down => scaled.floor().to_int(),
        Rounding::TowardZero => scaled.trunc().to_int(),
        // A true mask is -1.
        Rounding::TiesUp => scaled
            .floor()
            .to_int()
            .sub(scaled.float_sub(scaled.floor()).float_at_least(V::float(0.5))),
    }
}

/// The first tap and its fraction as 24.8, before wrapping.
#[inline(always)]
fn position<V: Lanes>(setup: &Setup<'_>, axis: &AxisSetup, coord: V, size: i32, linear: bool) -> V {
    if linear {
        let fixed = convert(coord, size, axis.linear).sub(V::splat(128));
        return match axis.mode {
            Clamp => fixed.clamp(-128, 256 * size - 128),
            MirrorClamp => fixed.clamp(-256 * size - 128, 256 * size - 128),
            ClampToEdge if setup.arithmetic.clamps_early => fixed.clamp(0, 256 * (size - 1)),
            _ => fixed,
        };
    }
    let coord = if matches!(axis.mode, MirrorClamp | MirrorClampToBorder) {
        absolute(coord)
    } else {
        coord
    };
    let index = convert(coord, size, axis.nearest).shift_right(axis.nearest.bits);
    (if axis.mode.is_half_border() { index.clamp(0, size - 1) } else { index }).shift_left(8)
}

/// An index and the next, each modulo `period`.
#[inline(always)]
fn modulo<V: Lanes>(index: V, period: i32) -> [V; 2] {
    if period & (period - 1) == 0 {
        return [index.and(V::splat(period - 1)), index.add(V::splat(1)).and(V::splat(period - 1))];
    }
    let periods = index
        .to_float()
        .float_add(V::float(0.5))
        .float_mul(V::float(1.0 / period as f32))
        .floor()
        .to_int();
    let first = index.sub(periods.mul(V::splat(period)));
    [first, first.add(V::splat(1)).and(V::splat(period - 1).greater(first))]
}

#[inline(always)]
fn taps<V: Lanes>(
    setup: &Setup<'_>,
    axis: usize,
    coord: V,
    size: i32,
    filters: Filters<V>,
) -> Taps<V> {
    let axis = &setup.axes[axis];
    let fixed = match filters {
        Filters::Nearest => position(setup, axis, coord, size, false),
        Filters::Linear => position(setup, axis, coord, size, true),
        Filters::LinearWhere(mask) => mask.select(
            position(setup, axis, coord, size, true),
            position(setup, axis, coord, size, false),
        ),
    };
    let first = fixed.shift_right(8);
    let (mut indices, mut inside) = ([first, first.add(V::splat(1))], [V::splat(-1); 2]);
    match axis.mode {
        Repeat => indices = modulo(first, size),
        MirroredRepeat => {
            let ([first, second], last) = (modulo(first, 2 * size), V::splat(2 * size - 1));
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
        Clamp | ClampToBorder => {
            inside = [is_within(indices[0], size), is_within(indices[1], size)]
        }
    }
    Taps { indices, inside, fraction: fixed.and(V::splat(255)) }
}

#[inline(always)]
fn mirror<V: Lanes>(index: V) -> V {
    index.xor(index.shift_right(31))
}

#[inline(always)]
fn is_within<V: Lanes>(index: V, size: i32) -> V {
    index.greater(V::splat(-1)).and(V::splat(size).greater(index))
}

#[inline(always)]
fn halves<V: Lanes>(low: V, high: V) -> V {
    low.or(high.shift_left(16))
}

#[inline(always)]
fn part<V: Lanes>(whole: V, fraction: V) -> V {
    whole.dot_halves(fraction).add(V::splat(128)).shift_right(8)
}

/// The weighted sum on one level: under `BUDGET` an integer with the level's share in it, and
/// otherwise an exact float without.
#[inline(always)]
fn filter_level<V: Lanes, const BUDGET: bool>(
    setup: &Setup<'_>,
    level: &LevelSetup<'_>,
    coords: [V; 2],
    filters: Filters<V>,
    share: V,
) -> [V; 4] {
    let (x, y) = (
        taps(setup, 0, coords[0], level.size[0], filters),
        taps(setup, 1, coords[1], level.size[1], filters),
    );
    let (border, one) = (V::splat(setup.border), V::splat(256));
    let mut rows = [[border; 4]; 2];
    let linear = !matches!(filters, Filters::Nearest);
    for (row, pairs) in rows.iter_mut().enumerate().take(1 + usize::from(linear)) {
        let start = y.indices[row].mul(V::splat(level.row_pitch));
        let left = V::gather(
            level.bytes,
            start.add(x.indices[0].shift_left(2)),
            y.inside[row].and(x.inside[0]),
            border,
        );
        let right = if linear {
            V::gather(
                level.bytes,
                start.add(x.indices[1].shift_left(2)),
                y.inside[row].and(x.inside[1]),
                border,
            )
        } else {
            left
        };
        *pairs = left.byte_pairs(right);
    }
    let ([top, bottom], mut sums) = (rows, [border; 4]);
    if BUDGET {
        let right = part(share, x.fraction);
        let (first, last) = (part(share.sub(right), one.sub(y.fraction)), part(right, y.fraction));
        let weights = [halves(first, right.sub(last)), halves(share.sub(right).sub(first), last)];
        for (channel, sum) in sums.iter_mut().enumerate() {
            *sum = top[channel].dot_halves(weights[0]).add(bottom[channel].dot_halves(weights[1]));
        }
    } else {
        let (across, up, down) = (
            halves(one.sub(x.fraction), x.fraction),
            one.sub(y.fraction).to_float(),
            y.fraction.to_float(),
        );
        for (channel, sum) in sums.iter_mut().enumerate() {
            let [top, bottom] = [
                top[channel].dot_halves(across).to_float(),
                bottom[channel].dot_halves(across).to_float(),
            ];
            *sum = top.float_mul(up).float_add(bottom.float_mul(down));
        }
    }
    sums
}

/// The integer sum over every level that some lane reads.
#[inline(always)]
fn filter_levels<V: Lanes, const BUDGET: bool>(
    setup: &Setup<'_>,
    coords: [V; 2],
    base_lod: V,
) -> [V; 4] {
    let (zero, one) = (V::splat(0), V::splat(256));
    let biased =
        convert(limit(base_lod, lod::LARGEST), 1, setup.arithmetic.lod).add(V::splat(setup.bias));
    let limited = biased.clamp(setup.limits[0], setup.limits[1]);
    let minifies = (if setup.filter_before_limits { biased } else { limited }).greater(zero);
    let filters = match (setup.min_linear, setup.mag_linear) {
        (false, false) => Filters::Nearest,
        (true, true) => Filters::Linear,
        (true, false) => Filters::LinearWhere(minifies),
        (false, true) => Filters::LinearWhere(minifies.xor(V::splat(-1))),
    };
    let mut lod = limited.clamp(0, 256 * setup.last_level);
    if !setup.blends_levels {
        lod = lod.add(V::splat(128)).and(V::splat(!255));
    }
    let ((lowest, highest), mut totals) = (lod.range(), [zero; 4]);
    for level in lowest >> 8..=(highest + 255) >> 8 {
        let distance = lod.sub(V::splat(256 * level));
        let share = one.sub(distance.max(zero.sub(distance))).max(zero);
        let sums =
            filter_level::<V, BUDGET>(setup, &setup.levels[level as usize], coords, filters, share);
        for (total, sum) in totals.iter_mut().zip(sums) {
            *total = total.add(if BUDGET { sum } else { sum.to_int().mul(share) });
        }
    }
    totals
}
