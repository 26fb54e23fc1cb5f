// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Eight lanes in AVX2.
//!
//! Every vector starts from an [`Avx2`], so holding either proves that the processor has it.

use std::arch::x86_64::*;

use crate::state::Color;

/// Proof that the processor has AVX2.
#[derive(Clone, Copy)]
pub struct Avx2(());

impl Avx2 {
    pub fn detect() -> Option<Self> {
        is_x86_feature_detected!("avx2").then_some(Self(()))
    }

    #[inline(always)]
    pub fn splat(self, value: i32) -> V {
        // SAFETY: AVX2 is present.
        V(unsafe { _mm256_set1_epi32(value) })
    }

    #[inline(always)]
    pub fn float(self, value: f32) -> V {
        self.splat(value.to_bits() as i32)
    }

    /// Reads eight floats.
    #[inline(always)]
    pub fn load(self, values: &[f32]) -> V {
        // SAFETY: AVX2 is present, and the slice is checked to hold eight floats.
        V(unsafe { _mm256_loadu_si256(values[..V::COUNT].as_ptr().cast()) })
    }

    /// The same four lanes in every quad.
    #[inline(always)]
    pub fn quads(self, [a, b, c, d]: [i32; 4]) -> V {
        // SAFETY: AVX2 is present.
        V(unsafe { _mm256_setr_epi32(a, b, c, d, a, b, c, d) })
    }
}

/// A vector of 32-bit lanes, read as integers or as floats by each operation. A mask is all ones
/// or all zeros in each lane.
///
/// Addressing has one lookup in each lane. Filtering has one in each quad of lanes, a channel to a
/// lane, and so takes four vectors: quad `q` of vector `v` is lookup `4 * q + v`.
#[derive(Clone, Copy)]
pub struct V(__m256i);

/// Where each lookup of a vector reads its two rows. The kernel reads there unchecked.
///
/// Limiting the offsets a step before they are used, and not as part of the fetch, saves a
/// quarter of the fetch's time.
#[derive(Clone, Copy)]
pub struct Rows {
    offsets: [V; 2],
    last: u32,
}

impl Rows {
    /// An offset that is negative or past `last` becomes `last`.
    #[inline(always)]
    pub fn new([top, bottom]: [V; 2], last: u32) -> Self {
        let limit = top.cpu().splat(last as i32);
        Self { offsets: [top.min_unsigned(limit), bottom.min_unsigned(limit)], last }
    }

    #[inline(always)]
    pub fn offsets(&self) -> &[V; 2] {
        &self.offsets
    }

    /// Panics unless `count` bytes can be read at every offset.
    #[inline(always)]
    pub fn assert_readable(&self, bytes: &[u8], count: usize) {
        assert!(u64::from(self.last) + count as u64 <= bytes.len() as u64);
    }
}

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
            // SAFETY: AVX2 is present.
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

    pub const fn cpu(self) -> Avx2 {
        Avx2(())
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
        // SAFETY: AVX2 is present.
        unsafe { _mm256_testz_si256(self.0, self.0) == 0 }
    }

    /// Fills each lookup's quad with its lane.
    #[inline(always)]
    pub fn spread(self) -> [Self; 4] {
        // SAFETY: AVX2 is present.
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
        let mut quads = [rows.offsets[0]; 4];
        // SAFETY: AVX2 is present.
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
        // SAFETY: AVX2 is present.
        Self(unsafe { _mm256_srav_epi32(self.0, self.cpu().splat(bits as i32).0) })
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
    pub fn shift_left(self, bits: u32) -> Self {
        self.shift_left_by(self.cpu().splat(bits as i32))
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        self.max(self.cpu().splat(0).sub(self))
    }

    /// The mask of the lanes from 0 up to, but without, `end`.
    #[inline(always)]
    pub fn is_within(self, end: i32) -> Self {
        self.greater(self.cpu().splat(-1)).and(self.cpu().splat(end).greater(self))
    }

    #[inline(always)]
    pub fn clamp(self, low: i32, high: i32) -> Self {
        self.min(self.cpu().splat(high)).max(self.cpu().splat(low))
    }
}
