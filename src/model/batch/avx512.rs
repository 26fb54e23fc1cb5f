//! Sixteen lanes in AVX-512.

use std::arch::x86_64::*;

use super::kernel::{self, Setup};
use super::lanes::Lanes;
use crate::state::Color;

pub fn is_available() -> bool {
    is_x86_feature_detected!("avx512f")
        && is_x86_feature_detected!("avx512bw")
        && is_x86_feature_detected!("avx512dq")
}

pub fn run(setup: &Setup<'_>, s: &[f32], t: &[f32], lods: Option<&[f32]>, results: &mut [Color]) {
    #[target_feature(enable = "avx512f,avx512bw,avx512dq")]
    unsafe fn enabled(
        setup: &Setup<'_>,
        s: &[f32],
        t: &[f32],
        lods: Option<&[f32]>,
        results: &mut [Color],
    ) {
        kernel::run::<Avx512>(setup, s, t, lods, results);
    }
    assert!(is_available());
    // SAFETY: the processor has all three extensions, as just checked.
    unsafe { enabled(setup, s, t, lods, results) }
}

/// Private, and used only by `run` once it has checked the processor.
#[derive(Clone, Copy)]
struct Avx512(__m512i);

/// Defines operations that touch no memory.
macro_rules! on_registers {
    ($($name:ident($a:ident $(, $b:ident)*) => $value:expr;)+) => {$(
        #[inline(always)]
        fn $name(self $(, $b: Self)*) -> Self {
            let $a = self.0;
            $(let $b = $b.0;)*
            // SAFETY: this type is used only where AVX-512 is present.
            Self(unsafe { $value })
        }
    )+};
}

/// Applies a float intrinsic to integer registers.
macro_rules! as_floats {
    ($intrinsic:expr, $($arg:ident),+) => { _mm512_castps_si512($intrinsic($(_mm512_castsi512_ps($arg)),+)) };
}

impl Lanes for Avx512 {
    const COUNT: usize = 16;

    #[inline(always)]
    fn splat(value: i32) -> Self {
        // SAFETY: this type is used only where AVX-512 is present.
        Self(unsafe { _mm512_set1_epi32(value) })
    }

    #[inline(always)]
    fn load(values: &[f32]) -> Self {
        // SAFETY: AVX-512 is present, and the slice is checked to hold sixteen floats.
        Self(unsafe { _mm512_loadu_si512(values[..Self::COUNT].as_ptr().cast()) })
    }

    #[inline(always)]
    fn store([r, g, b, a]: [Self; 4], colors: &mut [Color]) {
        let out = colors[..Self::COUNT].as_mut_ptr().cast::<__m512i>();
        // SAFETY: AVX-512 is present, and the slice is checked to hold sixteen colours: four registers.
        unsafe {
            let first = _mm512_setr_epi32(0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
            let (low, high) = (
                _mm512_setr_epi64(0, 8, 1, 9, 2, 10, 3, 11),
                _mm512_setr_epi64(4, 12, 5, 13, 6, 14, 7, 15),
            );
            for (half, lanes) in
                [first, _mm512_add_epi32(first, _mm512_set1_epi32(8))].into_iter().enumerate()
            {
                let (rg, ba) = (
                    _mm512_permutex2var_epi32(r.0, lanes, g.0),
                    _mm512_permutex2var_epi32(b.0, lanes, a.0),
                );
                _mm512_storeu_si512(out.add(2 * half), _mm512_permutex2var_epi64(rg, low, ba));
                _mm512_storeu_si512(out.add(2 * half + 1), _mm512_permutex2var_epi64(rg, high, ba));
            }
        }
    }

    #[inline(always)]
    fn range(self) -> (i32, i32) {
        // SAFETY: this type is used only where AVX-512 is present.
        unsafe { (_mm512_reduce_min_epi32(self.0), _mm512_reduce_max_epi32(self.0)) }
    }

    #[inline(always)]
    fn gather(bytes: &[u8], offsets: Self, mask: Self, fill: Self) -> Self {
        assert!((4..=i32::MAX as usize).contains(&bytes.len()));
        // SAFETY: AVX-512 is present, and the unsigned minimum keeps each read of four bytes
        // inside the slice whatever the offsets are.
        Self(unsafe {
            let offsets = _mm512_min_epu32(offsets.0, _mm512_set1_epi32(bytes.len() as i32 - 4));
            _mm512_mask_i32gather_epi32::<1>(
                fill.0,
                _mm512_movepi32_mask(mask.0),
                offsets,
                bytes.as_ptr().cast(),
            )
        })
    }

    #[inline(always)]
    fn byte_pairs(self, other: Self) -> [Self; 4] {
        // SAFETY: this type is used only where AVX-512 is present.
        unsafe {
            let low =
                _mm512_mask_blend_epi16(0xaaaa_aaaa, self.0, _mm512_slli_epi32::<16>(other.0));
            let high =
                _mm512_mask_blend_epi16(0xaaaa_aaaa, _mm512_srli_epi32::<16>(self.0), other.0);
            let even = Self::splat(0x00ff_00ff);
            [
                Self(low).and(even),
                Self(_mm512_srli_epi16::<8>(low)),
                Self(high).and(even),
                Self(_mm512_srli_epi16::<8>(high)),
            ]
        }
    }

    #[inline(always)]
    fn shift_left(self, bits: u32) -> Self {
        // SAFETY: this type is used only where AVX-512 is present.
        Self(unsafe { _mm512_sllv_epi32(self.0, Self::splat(bits as i32).0) })
    }

    #[inline(always)]
    fn shift_right(self, bits: u32) -> Self {
        // SAFETY: this type is used only where AVX-512 is present.
        Self(unsafe { _mm512_srav_epi32(self.0, Self::splat(bits as i32).0) })
    }

    on_registers! {
        dot_halves(a, b) => _mm512_madd_epi16(a, b);
        add(a, b) => _mm512_add_epi32(a, b);
        sub(a, b) => _mm512_sub_epi32(a, b);
        mul(a, b) => _mm512_mullo_epi32(a, b);
        min(a, b) => _mm512_min_epi32(a, b);
        max(a, b) => _mm512_max_epi32(a, b);
        and(a, b) => _mm512_and_si512(a, b);
        or(a, b) => _mm512_or_si512(a, b);
        xor(a, b) => _mm512_xor_si512(a, b);
        greater(a, b) => _mm512_movm_epi32(_mm512_cmpgt_epi32_mask(a, b));
        select(mask, yes, no) => _mm512_mask_blend_epi32(_mm512_movepi32_mask(mask), no, yes);
        float_add(a, b) => as_floats!(_mm512_add_ps, a, b);
        float_sub(a, b) => as_floats!(_mm512_sub_ps, a, b);
        float_mul(a, b) => as_floats!(_mm512_mul_ps, a, b);
        float_div(a, b) => as_floats!(_mm512_div_ps, a, b);
        float_min(a, b) => as_floats!(_mm512_min_ps, a, b);
        float_max(a, b) => as_floats!(_mm512_max_ps, a, b);
        float_at_least(a, b) => _mm512_movm_epi32(_mm512_cmp_ps_mask::<_CMP_GE_OQ>(_mm512_castsi512_ps(a), _mm512_castsi512_ps(b)));
        floor(a) => as_floats!(_mm512_roundscale_ps::<{ _MM_FROUND_TO_NEG_INF | _MM_FROUND_NO_EXC }>, a);
        trunc(a) => as_floats!(_mm512_roundscale_ps::<{ _MM_FROUND_TO_ZERO | _MM_FROUND_NO_EXC }>, a);
        to_int(a) => _mm512_cvtps_epi32(_mm512_castsi512_ps(a));
        to_float(a) => _mm512_castps_si512(_mm512_cvtepi32_ps(a));
    }
}
