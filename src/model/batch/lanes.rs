//! The operations that the kernel is written in.

use super::rows::Rows;
use crate::state::Color;

/// The most lanes that any instruction set has.
pub const MOST_LANES: usize = 16;

/// A vector of 32-bit lanes, read as integers or as floats by each operation. A mask is all ones
/// or all zeros in each lane.
///
/// Addressing has one lookup in each lane. Filtering has one in each quad of lanes, a channel to a
/// lane, and so takes four vectors: quad `q` of vector `v` is lookup `4 * q + v`.
pub trait Lanes: Copy {
    const COUNT: usize;

    fn splat(value: i32) -> Self;
    /// Reads `COUNT` floats.
    fn load(values: &[f32]) -> Self;
    /// The same four lanes in every quad.
    fn quads(lanes: [i32; 4]) -> Self;
    /// Writes `COUNT` colours, one from each quad.
    fn store(quads: [Self; 4], colors: &mut [Color]);
    fn lanes(&self) -> &[i32];
    /// Whether any bit is set.
    fn any(self) -> bool;
    /// Fills each lookup's quad with its lane.
    fn spread(self) -> [Self; 4];
    /// Fills each lookup's quad with eight bytes from each of its two offsets. With a `BYTES` of 4,
    /// the rest of the eight is 0.
    fn fetch<const BYTES: usize>(bytes: &[u8], rows: &Rows<Self>) -> [Self; 4];
    /// For each byte of `picks`, the byte of the same quad that it names, or 0 if it is 128.
    fn pick_bytes(self, picks: Self) -> Self;
    /// For each half of a lane, multiplies its unsigned bytes by the signed ones of `other`, and
    /// adds the two products. The sum must fit.
    fn dot_bytes(self, other: Self) -> Self;
    /// For each signed half, 256 less its distance from that of `other`, or 0 if that is less.
    fn nearness(self, other: Self) -> Self;
    /// Multiplies the signed halves of each lane, and adds the two products.
    fn dot_halves(self, other: Self) -> Self;

    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn mul(self, other: Self) -> Self;
    fn min(self, other: Self) -> Self;
    fn max(self, other: Self) -> Self;
    fn min_unsigned(self, other: Self) -> Self;
    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    /// A count outside 0 to 31 gives 0.
    fn shift_left_by(self, counts: Self) -> Self;
    /// Keeps the sign.
    fn shift_right(self, bits: u32) -> Self;
    fn greater(self, other: Self) -> Self;
    /// `self ? yes : no`.
    fn select(self, yes: Self, no: Self) -> Self;

    fn float_add(self, other: Self) -> Self;
    fn float_sub(self, other: Self) -> Self;
    fn float_mul(self, other: Self) -> Self;
    fn float_div(self, other: Self) -> Self;
    /// Neither may be NaN.
    fn float_min(self, other: Self) -> Self;
    /// Neither may be NaN.
    fn float_max(self, other: Self) -> Self;
    /// False where either is NaN.
    fn float_at_least(self, other: Self) -> Self;
    fn floor(self) -> Self;
    fn trunc(self) -> Self;
    /// Rounds to nearest even.
    fn to_int(self) -> Self;
    fn to_float(self) -> Self;

    #[inline(always)]
    fn float(value: f32) -> Self {
        Self::splat(value.to_bits() as i32)
    }

    #[inline(always)]
    fn shift_left(self, bits: u32) -> Self {
        self.shift_left_by(Self::splat(bits as i32))
    }

    #[inline(always)]
    fn abs(self) -> Self {
        self.max(Self::splat(0).sub(self))
    }

    /// The mask of the lanes from 0 up to, but without, `end`.
    #[inline(always)]
    fn is_within(self, end: i32) -> Self {
        self.greater(Self::splat(-1)).and(Self::splat(end).greater(self))
    }

    #[inline(always)]
    fn clamp(self, low: i32, high: i32) -> Self {
        self.min(Self::splat(high)).max(Self::splat(low))
    }
}
