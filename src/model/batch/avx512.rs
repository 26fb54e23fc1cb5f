//! Sixteen lanes in AVX-512.

use std::arch::x86_64::*;

use super::avx2::fetch_quad;
use super::kernel;
use super::lanes::Lanes;
use super::rows::Rows;
use super::setup::Setup;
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
    fn quads([a, b, c, d]: [i32; 4]) -> Self {
        // SAFETY: this type is used only where AVX-512 is present.
        Self(unsafe { _mm512_setr4_epi32(a, b, c, d) })
    }

    #[inline(always)]
    fn store(quads: [Self; 4], colors: &mut [Color]) {
        let out = colors[..Self::COUNT].as_mut_ptr().cast::<__m128i>();
        for (vector, quads) in quads.into_iter().enumerate() {
            // SAFETY: AVX-512 is present, and the slice is checked to hold a colour for each quad.
            unsafe {
                _mm_storeu_si128(out.add(vector), _mm512_castsi512_si128(quads.0));
                _mm_storeu_si128(out.add(4 + vector), _mm512_extracti32x4_epi32::<1>(quads.0));
                _mm_storeu_si128(out.add(8 + vector), _mm512_extracti32x4_epi32::<2>(quads.0));
                _mm_storeu_si128(out.add(12 + vector), _mm512_extracti32x4_epi32::<3>(quads.0));
            }
        }
    }

    #[inline(always)]
    fn lanes(&self) -> &[i32] {
        // SAFETY: the register is that many plain integers.
        unsafe { std::slice::from_raw_parts((&raw const self.0).cast(), Self::COUNT) }
    }

    #[inline(always)]
    fn any(self) -> bool {
        // SAFETY: this type is used only where AVX-512 is present.
        unsafe { _mm512_test_epi32_mask(self.0, self.0) != 0 }
    }

    #[inline(always)]
    fn spread(self) -> [Self; 4] {
        // SAFETY: this type is used only where AVX-512 is present.
        unsafe {
            [
                Self(_mm512_shuffle_epi32::<0x00>(self.0)),
                Self(_mm512_shuffle_epi32::<0x55>(self.0)),
                Self(_mm512_shuffle_epi32::<0xaa>(self.0)),
                Self(_mm512_shuffle_epi32::<0xff>(self.0)),
            ]
        }
    }

    #[inline(always)]
    fn fetch<const BYTES: usize>(bytes: &[u8], rows: &Rows<Self>) -> [Self; 4] {
        let mut quads = [Self::splat(0); 4];
        // SAFETY: this type is used only where AVX-512 is present.
        unsafe {
            for (vector, quads) in quads.iter_mut().enumerate() {
                let mut all = _mm512_castsi128_si512(fetch_quad::<_, BYTES>(bytes, rows, vector));
                all = _mm512_inserti32x4::<1>(all, fetch_quad::<_, BYTES>(bytes, rows, 4 + vector));
                all = _mm512_inserti32x4::<2>(all, fetch_quad::<_, BYTES>(bytes, rows, 8 + vector));
                quads.0 =
                    _mm512_inserti32x4::<3>(all, fetch_quad::<_, BYTES>(bytes, rows, 12 + vector));
            }
        }
        quads
    }

    #[inline(always)]
    fn shift_right(self, bits: u32) -> Self {
        // SAFETY: this type is used only where AVX-512 is present.
        Self(unsafe { _mm512_srav_epi32(self.0, Self::splat(bits as i32).0) })
    }

    on_registers! {
        pick_bytes(a, b) => _mm512_shuffle_epi8(a, b);
        dot_bytes(a, b) => _mm512_maddubs_epi16(a, b);
        nearness(a, b) => _mm512_subs_epu16(_mm512_set1_epi16(256), _mm512_abs_epi16(_mm512_sub_epi16(a, b)));
        dot_halves(a, b) => _mm512_madd_epi16(a, b);
        shift_left_by(a, b) => _mm512_sllv_epi32(a, b);
        add(a, b) => _mm512_add_epi32(a, b);
        sub(a, b) => _mm512_sub_epi32(a, b);
        mul(a, b) => _mm512_mullo_epi32(a, b);
        min(a, b) => _mm512_min_epi32(a, b);
        max(a, b) => _mm512_max_epi32(a, b);
        min_unsigned(a, b) => _mm512_min_epu32(a, b);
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
