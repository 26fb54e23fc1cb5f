// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! How each channel of a format becomes a tap, decided once for a unit. A tap is a code for the
//! channels that are filtered in fixed point, and otherwise the bits of a float or an integer.

use super::arithmetic::{Arithmetic, Blend};
use super::rtx3060;
use crate::state::number::{
    from_small_float, from_snorm, from_srgb, from_unorm, ones, sign_extend, to_small_float, to_srgb,
};
use crate::state::{Color, Format, Numeric};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Absent,
    /// Codes, multiplied by `factor`.
    Unsigned,
    /// The same, and no less than `lowest`.
    Signed {
        lowest: i64,
    },
    /// sRGB, decoded to a code of 12 bits.
    LinearCode,
    /// sRGB, kept as its code until the RTX 3060's table decodes it.
    SrgbCode,
    Uint,
    Sint,
    Float,
    SmallFloat,
    /// These three are decoded to floats.
    SrgbFloat,
    UnormFloat,
    SnormFloat,
}

#[derive(Clone, Copy, Debug)]
pub struct Channel {
    pub kind: Kind,
    /// Its lowest bit in the texel.
    pub shift: u32,
    pub width: u32,
    pub factor: i64,
    /// The tap that stands for 1, if taps are codes. Otherwise 0.
    pub one: i64,
    pub blend: Blend,
    by_reciprocal: bool,
}

impl Channel {
    pub fn new(arithmetic: &Arithmetic, format: Format, index: usize) -> Self {
        let width = format.width(index);
        let blend = arithmetic.blend;
        let below = format.memory_order().iter().take_while(|&&other| other != index);
        let shift =
            u32::from(format.padding()[0]) + below.map(|&other| format.width(other)).sum::<u32>();
        // No channel is filtered at less than 8 bits.
        let factor = match width {
            ..8 => 255,
            8 if blend == Blend::CutTerms => 16,
            _ => 1,
        };
        let has_srgb_codes = matches!(blend, Blend::Budget | Blend::CutTerms);
        let as_floats =
            blend == Blend::FloatLerps || format.numeric() == Numeric::Srgb && !has_srgb_codes;
        let (kind, one) = match format.channel_numeric(index) {
            _ if index >= format.channels() => (Kind::Absent, 0),
            Numeric::Uint => (Kind::Uint, 0),
            Numeric::Sint => (Kind::Sint, 0),
            Numeric::Float => (if width == 32 { Kind::Float } else { Kind::SmallFloat }, 0),
            Numeric::Unorm if as_floats => (Kind::UnormFloat, 0),
            Numeric::Snorm if as_floats => (Kind::SnormFloat, 0),
            Numeric::Srgb if as_floats => (Kind::SrgbFloat, 0),
            Numeric::Srgb if blend == Blend::Budget => (Kind::SrgbCode, 0),
            Numeric::Srgb => (Kind::LinearCode, 4095),
            Numeric::Unorm => (Kind::Unsigned, factor * i64::from(ones(width))),
            Numeric::Snorm => {
                let one = factor * i64::from(ones(width - 1));
                // The RTX 3060 limits the filtered result, and not the taps, to -1.
                (Kind::Signed { lowest: if blend == Blend::Budget { i64::MIN } else { -one } }, one)
            }
        };
        let by_reciprocal = arithmetic.scales_by_reciprocal && format.numeric() != Numeric::Srgb;
        Self { kind, shift, width, factor, one, blend, by_reciprocal }
    }

    /// The tap of a texel's bits.
    #[inline(always)]
    pub fn tap(&self, texel: u128) -> i64 {
        let code = (texel >> (self.shift & 127)) as u32 & ones(self.width);
        let float = |value: f32| i64::from(value.to_bits());
        match self.kind {
            Kind::Unsigned => self.factor * i64::from(code),
            Kind::Absent | Kind::Uint | Kind::Float | Kind::SrgbCode => code.into(),
            Kind::Signed { lowest } => {
                (self.factor * i64::from(sign_extend(code, self.width))).max(lowest)
            }
            Kind::Sint => (sign_extend(code, self.width) as u32).into(),
            Kind::LinearCode => (f64::from(from_srgb(code)) * 4095.0 + 0.5) as i64,
            Kind::SmallFloat => float(from_small_float(code, self.width)),
            Kind::SrgbFloat => float(from_srgb(code)),
            Kind::UnormFloat if self.by_reciprocal => {
                float(self.ratio(code.into(), ones(self.width).into()))
            }
            Kind::UnormFloat => float(from_unorm(code, self.width)),
            Kind::SnormFloat => float(from_snorm(code, self.width)),
        }
    }

    #[inline]
    pub fn ratio(&self, code: i64, one: i64) -> f32 {
        if self.by_reciprocal {
            code as f32 * (1.0 / one as f32)
        } else {
            (code as f64 / one as f64) as f32
        }
    }

    /// The bits that a lookup returns for a tap that is not filtered.
    pub fn value(&self, tap: i64) -> u32 {
        match self.kind {
            Kind::Signed { .. } if self.is_rtx_snorm8() => {
                self.ratio(rtx3060::gathered_snorm8(tap), 32767).to_bits()
            }
            Kind::SrgbCode => (rtx3060::srgb(tap) as f32).to_bits(),
            _ if self.one > 0 => self.ratio(tap.max(-self.one), self.one).to_bits(),
            _ => tap as u32,
        }
    }

    pub fn is_rtx_snorm8(&self) -> bool {
        self.blend == Blend::Budget && self.one == 127
    }

    /// The distance between the taps of neighbouring codes, where the datapath has widened them.
    pub fn grain(&self) -> i64 {
        if self.kind != Kind::LinearCode && self.width == 8 {
            self.factor
        } else {
            1
        }
    }

    /// The border colour in the format of the texture, after which it acts as a texel.
    pub fn border_tap(&self, format: Format, index: usize, color: Color) -> i64 {
        let bits = format.border_channels(color)[index];
        let one = self.one;
        let value = f32::from_bits(bits);
        match (self.kind, self.blend) {
            (Kind::SrgbCode, _) => to_srgb(value).into(),
            (Kind::SmallFloat, Blend::Budget) => {
                let given = color.floats()[format.base().components()[index]];
                (if given.is_finite() { half_toward_zero(value) } else { given }).to_bits().into()
            }
            _ if one == 0 => bits.into(),
            (_, Blend::Budget) if (one + 1).count_ones() == 1 && one < 1 << 16 => {
                // Four extra bits are kept, cut toward zero, and then halves round down.
                let shift = one.count_ones() + 4;
                let cut = (f64::from(value.abs()) * f64::from(1 << shift)) as i64;
                ((cut * one + (1 << (shift - 1)) - 1) >> shift) * if value < 0.0 { -1 } else { 1 }
            }
            _ => {
                (f64::from(value) * (one / self.grain()) as f64).round_ties_even() as i64
                    * self.grain()
            }
        }
    }

    /// What stands at a cube's corner, given the taps of the three faces there: x, y and z.
    pub fn corner(&self, [x, y, z]: [i64; 3], compared: bool) -> i64 {
        let grain = self.grain();
        let is_code = self.one > 0 && !compared;
        let mean = |value: &dyn Fn(i64) -> u32| {
            ([x, y, z].into_iter().map(|tap| f64::from(f32::from_bits(value(tap)))).sum::<f64>()
                / 3.0) as f32
        };
        match self.blend {
            Blend::CutTerms if is_code => (((6 * x + 5 * y + 5 * z) / grain + 8) >> 4) * grain,
            Blend::CutTerms => x,
            _ if is_code => (x + y + z + 1).div_euclid(3),
            _ if self.kind == Kind::SrgbCode && !compared => {
                to_srgb(mean(&|tap| self.value(tap))).into()
            }
            _ => canonical(mean(&|tap| tap as u32)).into(),
        }
    }
}

/// The bits of a computed float. Processors differ in the NaNs that they make.
#[inline(always)]
pub fn canonical(value: f32) -> u32 {
    if value.is_nan() {
        0x7fc0_0000
    } else {
        value.to_bits()
    }
}

/// Half floats lose their low bits toward zero on the RTX 3060.
fn half_toward_zero(value: f32) -> f32 {
    let code = to_small_float(value, 16);
    from_small_float(
        if from_small_float(code, 16).abs() > value.abs() { code - 1 } else { code },
        16,
    )
}
