// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Eight lanes in AVX2.

use std::arch::x86_64::*;

use super::rows::Rows;
use crate::state::Color;

/// A vector of 32-bit lanes, read as integers or as floats by each operation. A mask is all ones
/// or all zeros in each lane. It is used only once the processor has been checked.
///
/// Addressing has one lookup in each lane. Filtering has one in each quad of lanes, a channel to a
/// lane, and so takes four vectors: quad `q` of vector `v` is lookup `4 * q + v`.
#[derive(Clone, Copy)]
pub struct V(__m256i);

/// One quad of [`V::fetch`].
#[inline(always)]
fn fetch_quad<const BYTES: usize>(bytes: &[u8], rows: &Rows, lookup: usize) -> __m128i {
    rows.assert_readable(bytes, if BYTES == 8 { 8 } else { 4 });
    let mut words = [0; 2];
    for (word, row) in words.iter_mut().zip(rows.offsets()) {
        // SAFETY: the offset is read through a reference, and has just been found readable. A
        // volatile read stays a load, which is faster than taking the lane from its register.
        *word = unsafe {
            let texels =
                bytes.as_ptr().add(std::ptr::read_volatile(&row.lanes()[lookup]) as u32 as usize);
            if BYTES == 8 {
                texels.cast::<i64>().read_unaligned()
            } else {
                texels.cast::<u32>().read_unaligned().into()
            }
        };
    }
    // SAFETY: every x86-64 processor has SSE2.
    unsafe { _mm_set_epi64x(words[1], words[0]) }
}

/// Defines operations that touch no memory.
macro_rules! on_registers {
    ($($(#[$doc:meta])* $name:ident($a:ident $(, $b:ident)*) => $value:expr;)+) => {$(
        $(#[$doc])*
        #[inline(always)]
        pub fn $name(self $(, $b: Self)*) -> Self {
            let $a = self.0;
            $(let $b = $b.0;)*
            // SAFETY: this type is used only where AVX2 is present.
            Self(unsafe { $value })
        }
    )+};
}

/// Applies a float intrinsic to integer registers.
macro_rules! as_floats {
    ($intrinsic:expr, $($arg:ident),+) => { _mm256_castps_si256($intrinsic($(_mm256_castsi256_ps($arg)),+)) };
}

impl V {
    pub const COUNT: usize = 8;

    #[inline(always)]
    pub fn splat(value: i32) -> Self {
        // SAFETY: this type is used only where AVX2 is present.
        Self(unsafe { _mm256_set1_epi32(value) })
    }

    /// Reads `COUNT` floats.
    #[inline(always)]
    pub fn load(values: &[f32]) -> Self {
        // SAFETY: AVX2 is present, and the slice is checked to hold eight floats.
        Self(unsafe { _mm256_loadu_si256(values[..Self::COUNT].as_ptr().cast()) })
    }

    /// The same four lanes in every quad.
    #[inline(always)]
    pub fn quads([a, b, c, d]: [i32; 4]) -> Self {
        // SAFETY: this type is used only where AVX2 is present.
        Self(unsafe { _mm256_setr_epi32(a, b, c, d, a, b, c, d) })
    }

    /// Writes `COUNT` colours, one from each quad.
    #[inline(always)]
    pub fn store(quads: [Self; 4], colors: &mut [Color]) {
        let out = colors[..Self::COUNT].as_mut_ptr().cast::<__m128i>();
        for (vector, quads) in quads.into_iter().enumerate() {
            // SAFETY: AVX2 is present, and the slice is checked to hold a colour for each quad.
            unsafe {
                _mm_storeu_si128(out.add(vector), _mm256_castsi256_si128(quads.0));
                _mm_storeu_si128(out.add(4 + vector), _mm256_extracti128_si256::<1>(quads.0));
            }
        }
    }

    #[inline(always)]
    pub fn lanes(&self) -> &[i32] {
        // SAFETY: the register is that many plain integers.
        unsafe { std::slice::from_raw_parts((&raw const self.0).cast(), Self::COUNT) }
    }

    /// Whether any bit is set.
    #[inline(always)]
    pub fn any(self) -> bool {
        // SAFETY: this type is used only where AVX2 is present.
        unsafe { _mm256_testz_si256(self.0, self.0) == 0 }
    }

    /// Fills each lookup's quad with its lane.
    #[inline(always)]
    pub fn spread(self) -> [Self; 4] {
        // SAFETY: this type is used only where AVX2 is present.
        unsafe {
            [
                Self(_mm256_shuffle_epi32::<0x00>(self.0)),
                Self(_mm256_shuffle_epi32::<0x55>(self.0)),
                Self(_mm256_shuffle_epi32::<0xaa>(self.0)),
                Self(_mm256_shuffle_epi32::<0xff>(self.0)),
            ]
        }
    }

    /// Fills each lookup's quad with eight bytes from each of its two offsets. With a `BYTES` of 4,
    /// the rest of the eight is 0.
    #[inline(always)]
    pub fn fetch<const BYTES: usize>(bytes: &[u8], rows: &Rows) -> [Self; 4] {
        let mut quads = [Self::splat(0); 4];
        // SAFETY: this type is used only where AVX2 is present.
        unsafe {
            for (vector, quads) in quads.iter_mut().enumerate() {
                quads.0 = _mm256_setr_m128i(
                    fetch_quad::<BYTES>(bytes, rows, vector),
                    fetch_quad::<BYTES>(bytes, rows, 4 + vector),
                );
            }
        }
        quads
    }

    /// Keeps the sign.
    #[inline(always)]
    pub fn shift_right(self, bits: u32) -> Self {
        // SAFETY: this type is used only where AVX2 is present.
        Self(unsafe { _mm256_srav_epi32(self.0, Self::splat(bits as i32).0) })
    }

    on_registers! {
        /// For each byte of `picks`, the byte of the same quad that it names, or 0 if it is 128.
        pick_bytes(a, b) => _mm256_shuffle_epi8(a, b);
        /// For each half of a lane, multiplies its unsigned bytes by the signed ones of `other`, and
        /// adds the two products. The sum must fit.
        dot_bytes(a, b) => _mm256_maddubs_epi16(a, b);
        /// For each signed half, 256 less its distance from that of `other`, or 0 if that is less.
        nearness(a, b) => _mm256_subs_epu16(_mm256_set1_epi16(256), _mm256_abs_epi16(_mm256_sub_epi16(a, b)));
        /// Multiplies the signed halves of each lane, and adds the two products.
        dot_halves(a, b) => _mm256_madd_epi16(a, b);
        /// A count outside 0 to 31 gives 0.
        shift_left_by(a, b) => _mm256_sllv_epi32(a, b);
        add(a, b) => _mm256_add_epi32(a, b);
        sub(a, b) => _mm256_sub_epi32(a, b);
        mul(a, b) => _mm256_mullo_epi32(a, b);
        min(a, b) => _mm256_min_epi32(a, b);
        max(a, b) => _mm256_max_epi32(a, b);
        min_unsigned(a, b) => _mm256_min_epu32(a, b);
        and(a, b) => _mm256_and_si256(a, b);
        or(a, b) => _mm256_or_si256(a, b);
        xor(a, b) => _mm256_xor_si256(a, b);
        greater(a, b) => _mm256_cmpgt_epi32(a, b);
        /// `self ? yes : no`.
        select(mask, yes, no) => _mm256_blendv_epi8(no, yes, mask);
        float_add(a, b) => as_floats!(_mm256_add_ps, a, b);
        float_sub(a, b) => as_floats!(_mm256_sub_ps, a, b);
        float_mul(a, b) => as_floats!(_mm256_mul_ps, a, b);
        float_div(a, b) => as_floats!(_mm256_div_ps, a, b);
        /// Neither may be NaN.
        float_min(a, b) => as_floats!(_mm256_min_ps, a, b);
        /// Neither may be NaN.
        float_max(a, b) => as_floats!(_mm256_max_ps, a, b);
        /// False where either is NaN.
        float_at_least(a, b) => as_floats!(_mm256_cmp_ps::<_CMP_GE_OQ>, a, b);
        floor(a) => as_floats!(_mm256_floor_ps, a);
        trunc(a) => as_floats!(_mm256_round_ps::<{ _MM_FROUND_TO_ZERO | _MM_FROUND_NO_EXC }>, a);
        /// Rounds to nearest even.
        to_int(a) => _mm256_cvtps_epi32(_mm256_castsi256_ps(a));
        to_float(a) => _mm256_castps_si256(_mm256_cvtepi32_ps(a));
    }

    #[inline(always)]
    pub fn float(value: f32) -> Self {
        Self::splat(value.to_bits() as i32)
    }

    #[inline(always)]
    pub fn shift_left(self, bits: u32) -> Self {
        self.shift_left_by(Self::splat(bits as i32))
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        self.max(Self::splat(0).sub(self))
    }

    /// The mask of the lanes from 0 up to, but without, `end`.
    #[inline(always)]
    pub fn is_within(self, end: i32) -> Self {
        self.greater(Self::splat(-1)).and(Self::splat(end).greater(self))
    }

    #[inline(always)]
    pub fn clamp(self, low: i32, high: i32) -> Self {
        self.min(Self::splat(high)).max(Self::splat(low))
    }
}
