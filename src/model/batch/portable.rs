//! Lanes as an array, which the compiler vectorises as far as the processor allows.

use std::array::from_fn;

use super::lanes::Lanes;
use super::rows::Rows;
use crate::state::number::round_even;
use crate::state::Color;

#[derive(Clone, Copy)]
pub struct Portable([i32; 4]);

fn float(bits: i32) -> f32 {
    f32::from_bits(bits as u32)
}

fn bits(value: f32) -> i32 {
    value.to_bits() as i32
}

fn dot_low_bytes(unsigned: i32, signed: i32) -> i32 {
    (unsigned & 255) * i32::from(signed as i8)
        + (unsigned >> 8 & 255) * i32::from((signed >> 8) as i8)
}

fn low_nearness(a: i32, b: i32) -> i32 {
    256u16.saturating_sub((a as i16).wrapping_sub(b as i16).unsigned_abs()).into()
}

macro_rules! lanewise {
    ($($name:ident($a:ident $(, $b:ident)?) => $value:expr;)+) => {$(
        #[inline(always)]
        fn $name(self $(, $b: Self)?) -> Self {
            Self(from_fn(|lane| {
                let $a = self.0[lane];
                $(let $b = $b.0[lane];)?
                $value
            }))
        }
    )+};
}

impl Lanes for Portable {
    const COUNT: usize = 4;

    fn splat(value: i32) -> Self {
        Self([value; 4])
    }

    fn load(values: &[f32]) -> Self {
        Self(from_fn(|lane| bits(values[lane])))
    }

    fn quads(lanes: [i32; 4]) -> Self {
        Self(lanes)
    }

    fn store(quads: [Self; 4], colors: &mut [Color]) {
        colors[..Self::COUNT]
            .copy_from_slice(&quads.map(|quad| Color(quad.0.map(|lane| lane as u32))));
    }

    fn lanes(&self) -> &[i32] {
        &self.0
    }

    fn any(self) -> bool {
        self.0 != [0; 4]
    }

    fn spread(self) -> [Self; 4] {
        self.0.map(Self::splat)
    }

    #[inline(always)]
    fn fetch<const BYTES: usize>(bytes: &[u8], rows: &Rows<Self>) -> [Self; 4] {
        from_fn(|lookup| {
            let [top, bottom] = rows.offsets().map(|row| {
                let (start, mut word) = (row.0[lookup] as usize, [0; 8]);
                word[..BYTES].copy_from_slice(&bytes[start..][..BYTES]);
                i64::from_le_bytes(word)
            });
            Self([top as i32, (top >> 32) as i32, bottom as i32, (bottom >> 32) as i32])
        })
    }

    #[inline(always)]
    fn pick_bytes(self, picks: Self) -> Self {
        let bytes = self.0.map(i32::to_le_bytes);
        let pick = |index: u8| bytes.as_flattened().get(usize::from(index)).copied().unwrap_or(0);
        Self(picks.0.map(|lane| i32::from_le_bytes(lane.to_le_bytes().map(pick))))
    }

    fn shift_right(self, bits: u32) -> Self {
        Self(self.0.map(|lane| lane >> bits))
    }

    fn select(self, yes: Self, no: Self) -> Self {
        Self(from_fn(|lane| self.0[lane] & yes.0[lane] | !self.0[lane] & no.0[lane]))
    }

    lanewise! {
        dot_bytes(a, b) => dot_low_bytes(a, b) & 0xffff | dot_low_bytes(a >> 16, b >> 16) << 16;
        nearness(a, b) => low_nearness(a, b) | low_nearness(a >> 16, b >> 16) << 16;
        dot_halves(a, b) => (i32::from(a as i16) * i32::from(b as i16)).wrapping_add((a >> 16) * (b >> 16));
        shift_left_by(a, b) => a.checked_shl(b as u32).unwrap_or(0);
        add(a, b) => a.wrapping_add(b);
        sub(a, b) => a.wrapping_sub(b);
        mul(a, b) => a.wrapping_mul(b);
        min(a, b) => a.min(b);
        max(a, b) => a.max(b);
        min_unsigned(a, b) => (a as u32).min(b as u32) as i32;
        and(a, b) => a & b;
        or(a, b) => a | b;
        xor(a, b) => a ^ b;
        greater(a, b) => -i32::from(a > b);
        float_add(a, b) => bits(float(a) + float(b));
        float_sub(a, b) => bits(float(a) - float(b));
        float_mul(a, b) => bits(float(a) * float(b));
        float_div(a, b) => bits(float(a) / float(b));
        float_min(a, b) => if float(a) < float(b) { a } else { b };
        float_max(a, b) => if float(a) > float(b) { a } else { b };
        float_at_least(a, b) => -i32::from(float(a) >= float(b));
        floor(a) => bits(float(a).floor());
        trunc(a) => bits(float(a).trunc());
        to_int(a) => round_even(float(a)) as i32;
        to_float(a) => bits(a as f32);
    }
}
