//! Eight lanes in AVX2.

use std::arch::x86_64::*;

use super::kernel::{self, Setup};
use super::lanes::Lanes;
use crate::state::Color;

pub fn is_available() -> bool {
    is_x86_feature_detected!("avx2")
}

pub fn run(setup: &Setup<'_>, s: &[f32], t: &[f32], lods: Option<&[f32]>, results: &mut [Color]) {
    #[target_feature(enable = "avx2")]
    unsafe fn enabled(
        setup: &Setup<'_>,
        s: &[f32],
        t: &[f32],
        lods: Option<&[f32]>,
        results: &mut [Color],
    ) {
        kernel::run::<Avx2>(setup, s, t, lods, results);
    }
    assert!(is_available());
    // SAFETY: the processor has AVX2, as just checked.
    unsafe { enabled(setup, s, t, lods, results) }
}

/// Private, and used only by `run` once it has checked the processor.
#[derive(Clone, Copy)]
struct Avx2(__m256i);

/// Defines operations that touch no memory.
macro_rules! on_registers {
    ($($name:ident($a:ident $(, $b:ident)*) => $value:expr;)+) => {$(
        #[inline(always)]
        fn $name(self $(, $b: Self)*) -> Self {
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

impl Lanes for Avx2 {
    const COUNT: usize = 8;

    #[inline(always)]
    fn splat(value: i32) -> Self {
        // SAFETY: this type is used only where AVX2 is present.
        Self(unsafe { _mm256_set1_epi32(value) })
    }

    #[inline(always)]
    fn load(values: &[f32]) -> Self {
        // SAFETY: AVX2 is present, and the slice is checked to hold eight floats.
        Self(unsafe { _mm256_loadu_si256(values[..Self::COUNT].as_ptr().cast()) })
    }

    #[inline(always)]
    fn store([r, g, b, a]: [Self; 4], colors: &mut [Color]) {
        let out = colors[..Self::COUNT].as_mut_ptr().cast::<__m256i>();
        // SAFETY: AVX2 is present, and the slice is checked to hold eight colours: four registers.
        unsafe {
            let (rg_low, rg_high) =
                (_mm256_unpacklo_epi32(r.0, g.0), _mm256_unpackhi_epi32(r.0, g.0));
            let (ba_low, ba_high) =
                (_mm256_unpacklo_epi32(b.0, a.0), _mm256_unpackhi_epi32(b.0, a.0));
            let (c04, c15) =
                (_mm256_unpacklo_epi64(rg_low, ba_low), _mm256_unpackhi_epi64(rg_low, ba_low));
            let (c26, c37) =
                (_mm256_unpacklo_epi64(rg_high, ba_high), _mm256_unpackhi_epi64(rg_high, ba_high));
            _mm256_storeu_si256(out, _mm256_permute2x128_si256::<0x20>(c04, c15));
            _mm256_storeu_si256(out.add(1), _mm256_permute2x128_si256::<0x20>(c26, c37));
            _mm256_storeu_si256(out.add(2), _mm256_permute2x128_si256::<0x31>(c04, c15));
            _mm256_storeu_si256(out.add(3), _mm256_permute2x128_si256::<0x31>(c26, c37));
        }
    }

    #[inline(always)]
    fn range(self) -> (i32, i32) {
        // SAFETY: the register is eight plain integers.
        let lanes: [i32; 8] = unsafe { std::mem::transmute(self.0) };
        lanes
            .iter()
            .fold((i32::MAX, i32::MIN), |(low, high), &lane| (low.min(lane), high.max(lane)))
    }

    #[inline(always)]
    fn gather(bytes: &[u8], offsets: Self, mask: Self, fill: Self) -> Self {
        assert!((4..=i32::MAX as usize).contains(&bytes.len()));
        // SAFETY: AVX2 is present, and the unsigned minimum keeps each read of four bytes inside
        // the slice whatever the offsets are.
        Self(unsafe {
            let offsets = _mm256_min_epu32(offsets.0, _mm256_set1_epi32(bytes.len() as i32 - 4));
            _mm256_mask_i32gather_epi32::<1>(fill.0, bytes.as_ptr().cast(), offsets, mask.0)
        })
    }

    #[inline(always)]
    fn byte_pairs(self, other: Self) -> [Self; 4] {
        // SAFETY: this type is used only where AVX2 is present.
        unsafe {
            let low = _mm256_blend_epi16::<0xaa>(self.0, _mm256_slli_epi32::<16>(other.0));
            let high = _mm256_blend_epi16::<0xaa>(_mm256_srli_epi32::<16>(self.0), other.0);
            let even = Self::splat(0x00ff_00ff);
            [
                Self(low).and(even),
                Self(_mm256_srli_epi16::<8>(low)),
                Self(high).and(even),
                Self(_mm256_srli_epi16::<8>(high)),
            ]
        }
    }

    #[inline(always)]
    fn shift_left(self, bits: u32) -> Self {
        // SAFETY: this type is used only where AVX2 is present.
        Self(unsafe { _mm256_sllv_epi32(self.0, Self::splat(bits as i32).0) })
    }

    #[inline(always)]
    fn shift_right(self, bits: u32) -> Self {
        // SAFETY: this type is used only where AVX2 is present.
        Self(unsafe { _mm256_srav_epi32(self.0, Self::splat(bits as i32).0) })
    }

    on_registers! {
        dot_halves(a, b) => _mm256_madd_epi16(a, b);
        add(a, b) => _mm256_add_epi32(a, b);
        sub(a, b) => _mm256_sub_epi32(a, b);
        mul(a, b) => _mm256_mullo_epi32(a, b);
        min(a, b) => _mm256_min_epi32(a, b);
        max(a, b) => _mm256_max_epi32(a, b);
        and(a, b) => _mm256_and_si256(a, b);
        or(a, b) => _mm256_or_si256(a, b);
        xor(a, b) => _mm256_xor_si256(a, b);
        greater(a, b) => _mm256_cmpgt_epi32(a, b);
        select(mask, yes, no) => _mm256_blendv_epi8(no, yes, mask);
        float_add(a, b) => as_floats!(_mm256_add_ps, a, b);
        float_sub(a, b) => as_floats!(_mm256_sub_ps, a, b);
        float_mul(a, b) => as_floats!(_mm256_mul_ps, a, b);
        float_div(a, b) => as_floats!(_mm256_div_ps, a, b);
        float_min(a, b) => as_floats!(_mm256_min_ps, a, b);
        float_max(a, b) => as_floats!(_mm256_max_ps, a, b);
        float_at_least(a, b) => as_floats!(_mm256_cmp_ps::<_CMP_GE_OQ>, a, b);
        floor(a) => as_floats!(_mm256_floor_ps, a);
        trunc(a) => as_floats!(_mm256_round_ps::<{ _MM_FROUND_TO_ZERO | _MM_FROUND_NO_EXC }>, a);
        to_int(a) => _mm256_cvtps_epi32(_mm256_castsi256_ps(a));
        to_float(a) => _mm256_castps_si256(_mm256_cvtepi32_ps(a));
    }
}
