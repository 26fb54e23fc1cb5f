//! Reads taps in the form that the filter takes: signed codes, or the bits of floats.

use super::address::Footprint;
use super::arithmetic::{Arithmetic, Blend};
use super::{cube, LevelTrace, Site, TapKind, TapTrace, TextureUnit};
use crate::state::number::{from_small_float, ones, sign_extend, to_small_float};
use crate::state::{Color, Filter, Format, Numeric};

/// For a normalised channel that is filtered as codes: what its codes are multiplied by, and the
/// tap that then stands for 1. No channel is filtered at less than 8 bits.
pub fn code_scale(arithmetic: &Arithmetic, format: Format, channel: usize) -> Option<(i64, i64)> {
    let bits = format.width(channel);
    let one = match format.numeric() {
        _ if arithmetic.blend == Blend::FloatLerps || channel >= format.channels() => return None,
        Numeric::Unorm => ones(bits),
        Numeric::Snorm => ones(bits - 1),
        _ => return None,
    };
    let factor = if bits < 8 { 255 } else { 1 };
    Some((factor, factor * i64::from(one)))
}

pub fn code_to_float(arithmetic: &Arithmetic, code: i64, one: i64) -> f32 {
    if arithmetic.scales_by_reciprocal {
        code as f32 * (1.0 / one as f32)
    } else {
        (code as f64 / one as f64) as f32
    }
}

/// The values of one unfiltered tap.
pub fn tap_to_channels(arithmetic: &Arithmetic, format: Format, tap: [i64; 4]) -> [u32; 4] {
    [0, 1, 2, 3].map(|channel| match code_scale(arithmetic, format, channel) {
        Some((_, one)) => code_to_float(arithmetic, tap[channel], one).to_bits(),
        None => tap[channel] as u32,
    })
}

/// Half floats lose their low bits toward zero on the RTX 3060.
fn half_toward_zero(value: f32) -> f32 {
    let code = to_small_float(value, 16);
    from_small_float(
        if from_small_float(code, 16).abs() > value.abs() { code - 1 } else { code },
        16,
    )
}

/// The border colour in the format of the texture, after which it acts as a texel.
pub fn border_tap(arithmetic: &Arithmetic, format: Format, color: Color) -> [i64; 4] {
    let values = format.border_channels(color);
    [0, 1, 2, 3].map(|channel| {
        let value = f32::from_bits(values[channel]);
        match (code_scale(arithmetic, format, channel), arithmetic.blend) {
            (Some((_, one)), Blend::Budget) if (one + 1).count_ones() == 1 && one < 1 << 16 => {
                // Four extra bits are kept, cut toward zero, and then halves round down.
                let shift = one.count_ones() + 4;
                let cut = (f64::from(value.abs()) * f64::from(1 << shift)) as i64;
                ((cut * one + (1 << (shift - 1)) - 1) >> shift) * if value < 0.0 { -1 } else { 1 }
            }
            (Some((_, one)), _) => (f64::from(value) * one as f64).round_ties_even() as i64,
            (None, Blend::Budget)
                if format.numeric() == Numeric::Float && format.widest() <= 16 =>
            {
                half_toward_zero(value).to_bits().into()
            }
            (None, _) => values[channel].into(),
        }
    })
}

impl TextureUnit<'_> {
    fn read(&self, level: u32, position: [i32; 3]) -> [i64; 4] {
        let (format, codes) = (
            self.texture.view().format,
            self.texture.codes(level, position.map(|index| index as u32)),
        );
        [0, 1, 2, 3].map(|channel| match code_scale(&self.arithmetic, format, channel) {
            _ if channel >= format.channels() => 0,
            // The RTX 3060 limits the filtered result, and not the taps, to -1.
            Some((factor, one)) if format.numeric() == Numeric::Snorm => {
                let code = factor * i64::from(sign_extend(codes[channel], format.width(channel)));
                if self.arithmetic.blend == Blend::Budget {
                    code
                } else {
                    code.max(-one)
                }
            }
            Some((factor, _)) => factor * i64::from(codes[channel]),
            None if format.numeric() == Numeric::Unorm && self.arithmetic.scales_by_reciprocal => {
                code_to_float(
                    &self.arithmetic,
                    codes[channel].into(),
                    ones(format.width(channel)).into(),
                )
                .to_bits()
                .into()
            }
            None => format.decode(channel, codes[channel]).into(),
        })
    }

    fn tap(&self, site: &Site, level: u32, mut position: [i32; 3]) -> TapTrace {
        let view = self.texture.view();
        let (axes, size) = (view.target.axes(), view.level_size(level).map(|extent| extent as i32));
        let mut kind = TapKind::Texel;
        if self.is_seamless() {
            let inside = [0, 1].map(|axis| position[axis].clamp(0, size[0] - 1));
            let across = cube::across(site.slice % 6, [position[0], position[1]], size[0]);
            kind = if across.is_some() { TapKind::Texel } else { TapKind::CubeCorner };
            position = across.unwrap_or([inside[0], inside[1], site.slice as i32 % 6]);
            position[2] += site.slice as i32 / 6 * 6;
        } else if (0..axes).any(|axis| !(0..size[axis]).contains(&position[axis])) {
            kind = TapKind::Border;
        } else if axes < 3 {
            position[axes] = site.slice as i32;
        }
        let mut value =
            if kind == TapKind::Border { self.border } else { self.read(level, position) };
        if let Some((func, reference)) = site.comparison {
            let depth = f32::from_bits(tap_to_channels(&self.arithmetic, view.format, value)[0]);
            value = [f32::from(u8::from(func.passes(reference, depth))).to_bits().into(), 0, 0, 0];
        }
        TapTrace { position, kind, weight: 0, value }
    }

    /// Addresses one level and reads its taps, x varying fastest.
    pub(super) fn level(
        &self,
        site: &Site,
        level: u32,
        share: u32,
        footprint: Footprint,
    ) -> LevelTrace {
        let view = self.texture.view();
        let mut trace =
            LevelTrace { level, share, axis_count: view.target.axes(), ..LevelTrace::default() };
        for axis in 0..trace.axis_count {
            trace.axes[axis] = self.address(site, level, axis, footprint);
        }
        trace.tap_count = if matches!(footprint, Footprint::Filter(Filter::Nearest, _)) {
            1
        } else {
            1 << trace.axis_count
        };
        for corner in 0..trace.tap_count {
            trace.taps[corner] = self.tap(
                site,
                level,
                [0, 1, 2].map(|axis| trace.axes[axis].taps[corner >> axis & 1]),
            );
        }
        let corner = trace.taps().iter().position(|tap| tap.kind == TapKind::CubeCorner);
        if let Some(corner) = corner.filter(|_| !view.format.is_integer()) {
            trace.taps[corner].value = [0, 1, 2, 3].map(|channel| {
                let others = [1, 2, 3].map(|other| trace.taps[corner ^ other].value[channel]);
                match code_scale(&self.arithmetic, view.format, channel) {
                    Some(_) if site.comparison.is_none() => {
                        (others.iter().sum::<i64>() + 1).div_euclid(3)
                    }
                    _ => ((others
                        .iter()
                        .map(|&bits| f64::from(f32::from_bits(bits as u32)))
                        .sum::<f64>()
                        / 3.0) as f32)
                        .to_bits()
                        .into(),
                }
            });
        }
        trace
    }
}
