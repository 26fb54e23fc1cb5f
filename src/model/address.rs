// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! From a coordinate to fixed point, and from there to wrapped taps.

use super::arithmetic::{power_of_two, Blend, Conversion, Reduction, Rounding};
use super::{AxisTrace, Site, TextureUnit};
use crate::gpu::Quirks;
use crate::state::number::{floor, limit, nearest_whole, trunc};
use crate::state::WrapMode::{self, *};
use crate::state::{Filter, Options};

/// Clamping modes limit a coordinate to this. Direct3D's 10 would be too near for an offset of
/// -32 on a texture of one texel, and gives the same results otherwise.
pub const REACH: f32 = 40.0;
/// The same for coordinates in texels.
const TEXEL_REACH: f32 = (1 << 22) as f32;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Footprint {
    /// The filter, and whether it is the minification one.
    Filter(Filter, bool),
    Gather,
}

#[inline(always)]
pub fn reduced(mode: WrapMode, coord: f32) -> f32 {
    match mode {
        Repeat => coord - floor(coord),
        MirroredRepeat => coord - trunc(coord * 0.5) * 2.0,
        _ => coord,
    }
}

/// Most periods are powers of two, and most indices are within one of the image. Neither needs a
/// division.
#[inline(always)]
fn modulo(index: i64, period: i64) -> i64 {
    if period & (period - 1) == 0 {
        return index & (period - 1);
    }
    let near = index + (index >> 63 & period) - i64::from(index >= period) * period;
    if (0..period).contains(&near) {
        near
    } else {
        index.rem_euclid(period)
    }
}

/// An index outside `0..size` is left so only where it names the border.
#[inline(always)]
fn wrap(mode: WrapMode, index: i64, size: i64) -> i32 {
    let mirrored = index ^ (index >> 63);
    (match mode {
        Repeat => modulo(index, size),
        MirroredRepeat => modulo(index, 2 * size).min(2 * size - 1 - modulo(index, 2 * size)),
        ClampToEdge => index.min(size - 1).max(0),
        MirrorClampToEdge => mirrored.min(size - 1),
        Clamp | ClampToBorder => index.min(size).max(-1),
        MirrorClamp | MirrorClampToBorder => mirrored.min(size),
    }) as i32
}

impl TextureUnit<'_> {
    #[inline(always)]
    pub(super) fn is_seamless<const BILINEAR_2D: bool>(&self) -> bool {
        self.view::<BILINEAR_2D>().target.is_cube() && self.registers.state.seamless_cube_map
    }

    /// The datapath's conversion, as the registers change it.
    #[inline(always)]
    pub(super) fn conversion(&self, axis: usize, footprint: Footprint) -> Conversion {
        let Footprint::Filter(filter, minifies) = footprint else {
            let cut = Conversion { rounding: Rounding::Down, ..self.arithmetic.linear };
            return if self.registers.gathers_truncate { cut } else { self.arithmetic.linear };
        };
        let usual = if filter == Filter::Nearest {
            self.arithmetic.nearest
        } else {
            self.arithmetic.linear
        };
        match filter {
            _ if self.registers.truncates[usize::from(minifies)][axis] => {
                Conversion { rounding: Rounding::Down, ..usual }
            }
            // Both APIs specify a floor.
            Filter::Nearest if self.gpu.has_quirk(Quirks::API) => {
                Conversion { rounding: Rounding::Down, ..usual }
            }
            // AMD rounds to six fraction bits before it drops them (Mesa commit d573d1d8252).
            Filter::Nearest if self.gpu.has_quirk(Quirks::NEAREST_ROUNDS_COARSELY) => {
                Conversion::new(6, Rounding::TiesEven)
            }
            _ => usual,
        }
    }

    /// The mode that nearest filtering sees. Faulty hardware lets the border in on the far side.
    pub(super) fn nearest_mode(&self, mode: WrapMode) -> WrapMode {
        if self.gpu.spec.linear_only.contains(mode) {
            MirrorClampToBorder
        } else {
            mode.under_nearest()
        }
    }

    #[inline(always)]
    fn in_texels<const BILINEAR_2D: bool>(
        &self,
        mode: WrapMode,
        coord: f32,
        size: u32,
        base_size: u32,
    ) -> f64 {
        if !BILINEAR_2D && self.texture.view().takes_texel_coords(&self.registers.state) {
            return limit(coord * (size as f32 / base_size as f32), -TEXEL_REACH, TEXEL_REACH)
                .into();
        }
        let reduces = match self.arithmetic.reduction {
            Reduction::Always => true,
            Reduction::OddRepeat => mode == Repeat && !size.is_power_of_two(),
            Reduction::Never => false,
        };
        let coord = limit(
            if reduces || coord.abs() > REACH { reduced(mode, coord) } else { coord },
            -REACH,
            REACH,
        );
        match self.arithmetic.odd_size_bits {
            Some(bits) if !size.is_power_of_two() => {
                let cut = Conversion::new(bits, Rounding::Down).apply(coord.into());
                (cut * i64::from(size)) as f64 * power_of_two(-(bits as i32))
            }
            _ => (coord * size as f32).into(),
        }
    }

    /// Addresses one axis of a level of this size.
    #[inline(always)]
    pub(super) fn address<const BILINEAR_2D: bool>(
        &self,
        site: &Site,
        size: u32,
        axis: usize,
        footprint: Footprint,
    ) -> AxisTrace {
        let view = self.view::<BILINEAR_2D>();
        let state = &self.registers.state;
        let nearest = !BILINEAR_2D && matches!(footprint, Footprint::Filter(Filter::Nearest, _));
        let mut mode = match state.wrap[axis] {
            Repeat
                if self.is_seamless::<BILINEAR_2D>()
                    && nearest
                    && self.gpu.has_quirk(Quirks::SEAMLESS_CUBES_WRAP) =>
            {
                Repeat
            }
            _ if self.is_seamless::<BILINEAR_2D>() => {
                if nearest {
                    ClampToEdge
                } else {
                    Clamp
                }
            }
            mode => mode,
        };
        let in_float = !BILINEAR_2D
            && self.arithmetic.blend == Blend::FloatLerps
            && footprint != Footprint::Gather;
        let mut coord = site.coord[axis];
        if in_float
            && mode == MirroredRepeat
            && site.offset[axis] == 0
            && !view.takes_texel_coords(state)
        {
            coord = (coord - nearest_whole(coord * 0.5) * 2.0).abs();
            mode = ClampToEdge;
        }
        let mut texels = self.in_texels::<BILINEAR_2D>(mode, coord, size, view.size[axis])
            + f64::from(site.offset[axis]);
        // The two modes of EXT_texture_mirror_clamp are defined on the coordinate, not on the taps.
        let mirrors_border = mode.mirrors_border();
        let ati_seam = !BILINEAR_2D && mirrors_border && state.options.contains(Options::ATI_SEAM);
        let folds = mirrors_border && nearest || ati_seam || in_float && mode.mirrors_once();
        let reversed = folds && texels < 0.0 && footprint == Footprint::Gather;
        if folds {
            texels = texels.abs();
        }
        let conversion = self.conversion(axis, footprint);
        let size = i64::from(size);
        if nearest {
            let texels = if mode == Clamp { texels.max(0.0) } else { texels };
            let fixed = conversion.apply(texels);
            let tap = wrap(self.nearest_mode(mode), fixed >> conversion.bits, size);
            return AxisTrace {
                fixed,
                fraction_bits: conversion.bits,
                fraction: 0,
                taps: [tap; 2],
            };
        }
        let shifted = if in_float { f64::from(texels as f32 - 0.5) } else { texels - 0.5 };
        let one = 1i64 << conversion.bits;
        let fixed = conversion.apply(shifted);
        let fixed = match mode {
            Clamp => fixed.clamp(-one / 2, size * one - one / 2),
            MirrorClamp => fixed.clamp(-size * one - one / 2, size * one - one / 2),
            ClampToEdge if self.arithmetic.clamps_early && footprint != Footprint::Gather => {
                fixed.clamp(0, (size - 1) * one)
            }
            _ => fixed,
        };
        let mode = if ati_seam { ClampToBorder } else { mode };
        let first = fixed >> conversion.bits;
        let mut taps = [wrap(mode, first, size), wrap(mode, first + 1, size)];
        if reversed {
            taps.reverse();
        }
        AxisTrace {
            fixed,
            fraction_bits: conversion.bits,
            fraction: (fixed & (one - 1)) as u32,
            taps,
        }
    }
}
