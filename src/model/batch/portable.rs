//! Lanes as an array, which the compiler vectorises as far as the processor allows.

use std::array::from_fn;

use super::lanes::Lanes;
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

    fn store(channels: [Self; 4], colors: &mut [Color]) {
        for (lane, color) in colors[..Self::COUNT].iter_mut().enumerate() {
            *color = Color(channels.map(|channel| channel.0[lane] as u32));
        }
    }

    fn range(self) -> (i32, i32) {
        self.0
            .iter()
            .fold((i32::MAX, i32::MIN), |(low, high), &lane| (low.min(lane), high.max(lane)))
    }

    #[inline(always)]
    fn gather(bytes: &[u8], offsets: Self, mask: Self, fill: Self) -> Self {
        let read = |offset: i32| {
            let texel = &bytes[(offset as u32 as usize).min(bytes.len() - 4)..][..4];
            i32::from_le_bytes([texel[0], texel[1], texel[2], texel[3]])
        };
        mask.select(Self(offsets.0.map(read)), fill)
    }

    #[inline(always)]
    fn byte_pairs(self, other: Self) -> [Self; 4] {
        from_fn(|byte| {
            Self(from_fn(|lane| {
                self.0[lane] >> (8 * byte) & 255 | (other.0[lane] >> (8 * byte) & 255) << 16
            }))
        })
    }

    fn shift_left(self, bits: u32) -> Self {
        Self(self.0.map(|lane| lane << bits))
    }

    fn shift_right(self, bits: u32) -> Self {
        Self(self.0.map(|lane| lane >> bits))
    }

    fn select(self, yes: Self, no: Self) -> Self {
        Self(from_fn(|lane| self.0[lane] & yes.0[lane] | !self.0[lane] & no.0[lane]))
    }

    lanewise! {
        dot_halves(a, b) => (i32::from(a as i16) * i32::from(b as i16)).wrapping_add((a >> 16) * (b >> 16));
        add(a, b) => a.wrapping_add(b);
        sub(a, b) => a.wrapping_sub(b);
        mul(a, b) => a.wrapping_mul(b);
        min(a, b) => a.min(b);
        max(a, b) => a.max(b);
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
