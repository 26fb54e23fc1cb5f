//! The operations that the kernel is written in.

use crate::state::Color;

/// The most lanes that any instruction set has.
pub const MOST_LANES: usize = 16;

/// A vector of 32-bit lanes, read as integers or as floats by each operation. A mask is all ones
/// or all zeros in each lane.
pub trait Lanes: Copy {
    const COUNT: usize;

    fn splat(value: i32) -> Self;
    /// Reads `COUNT` floats.
    fn load(values: &[f32]) -> Self;
    /// Writes `COUNT` colours, given their four channels.
    fn store(channels: [Self; 4], colors: &mut [Color]);
    /// The smallest and the largest lane.
    fn range(self) -> (i32, i32);
    /// The four bytes at each offset where `mask` is set, and `fill` elsewhere. An offset past the
    /// end reads the last four.
    fn gather(bytes: &[u8], offsets: Self, mask: Self, fill: Self) -> Self;
    /// For each of the four bytes: that of `self` in the low half of a lane, and that of `other`
    /// in the high half.
    fn byte_pairs(self, other: Self) -> [Self; 4];
    /// Multiplies the signed halves of each lane, and adds the two products.
    fn dot_halves(self, other: Self) -> Self;

    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn mul(self, other: Self) -> Self;
    fn min(self, other: Self) -> Self;
    fn max(self, other: Self) -> Self;
    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    fn shift_left(self, bits: u32) -> Self;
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
    fn clamp(self, low: i32, high: i32) -> Self {
        self.max(Self::splat(low)).min(Self::splat(high))
    }
}
