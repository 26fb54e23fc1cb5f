// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Which tile each part of the coordinate plane shows, and the mask that picks that part out.

use super::{Matrix, Tiling};
use crate::state::{
    BaseFormat, Color, Error, Filter, Format, Image, Numeric, Result, SamplerState, Target, View,
    WrapMode,
};

/// The most regions that one range of coordinates may cross.
pub const MAX_REGIONS: usize = 1 << 16;

/// A rectangle of the coordinate plane that shows one tile, perhaps mirrored.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Region {
    /// The tile's column and row.
    pub tile: [u32; 2],
    /// The range of s, and that of t. The ends are infinite under a clamping mode.
    pub range: [[f64; 2]; 2],
    /// From the image's coordinates to the tile's.
    pub matrix: Matrix,
    /// From the image's coordinates to those of [`mask_image`].
    pub mask_matrix: Matrix,
}

/// A stretch of one axis.
#[derive(Clone, Copy)]
pub(super) struct Span {
    tile: u32,
    pub range: [f64; 2],
    scale: f64,
    translate: f64,
}

/// The mask texture: 2x2 `a8_unorm`, opaque in its first texel only.
///
/// Under a region's `mask_matrix` it is opaque everywhere before the region's far ends. Draw the
/// regions in order with the alpha test on and a stencil that lets each pixel pass once. Each
/// pixel then goes to exactly one region however the coordinates round, which a mask with two
/// sides could not promise.
pub fn mask_image() -> Image {
    let view = Format::new(BaseFormat::Alpha, Numeric::Unorm, &[8])
        .map(|format| View::new(Target::D2, format, [2, 2, 1]));
    let alpha = |_, position| Color::from_floats([f32::from(u8::from(position == [0; 3])); 4]);
    view.and_then(|view| Image::from_fn(view, alpha)).expect("the mask's shape is valid")
}

/// The state to sample [`mask_image`] with. Every GPU has it.
pub const fn mask_state() -> SamplerState {
    SamplerState::new(WrapMode::ClampToEdge, Filter::Nearest)
}

impl Tiling {
    /// The spans that `[low, high]` meets, in order. One that it only touches is left out.
    pub(super) fn spans(
        &self,
        axis: usize,
        mode: WrapMode,
        [low, high]: [f64; 2],
    ) -> Result<Vec<Span>> {
        let count = self.grid()[axis];
        let repeats = matches!(mode, WrapMode::Repeat | WrapMode::MirroredRepeat);
        if !(low <= high && low.abs().max(high.abs()) <= f64::from(1 << 24)) {
            return Err(Error::invalid(
                "coordinates must be numbers within 2^24, and a range must not be reversed",
            ));
        }
        // Spans are numbered along the whole axis: `count` of them in each copy of the image.
        let number_at = |coord: f64| {
            let copy = coord.floor() as i64;
            let within = coord - coord.floor();
            let mirrored = copy % 2 != 0 && mode > WrapMode::ClampToBorder;
            let tile = ((if mirrored { 1.0 - within } else { within })
                * f64::from(self.size()[axis])) as u32
                / self.tile_size()[axis];
            copy * i64::from(count)
                + i64::from(if mirrored {
                    count - 1 - tile.min(count - 1)
                } else {
                    tile.min(count - 1)
                })
        };
        let (least, most) = if repeats {
            (i64::MIN, i64::MAX)
        } else {
            (if mode.mirrors_once() { -i64::from(count) } else { 0 }, i64::from(count) - 1)
        };
        let first = (number_at(low) - 1).clamp(least, most);
        let last = (number_at(high) + 1).clamp(least, most);
        if last - first > MAX_REGIONS as i64 {
            return Err(Error::invalid(format!(
                "the coordinates cross more than {MAX_REGIONS} tiles"
            )));
        }
        let span = |number: i64| {
            let copy = number.div_euclid(count.into());
            let place = number.rem_euclid(count.into()) as u32;
            let mirrored = copy % 2 != 0 && mode != WrapMode::Repeat;
            let tile = if mirrored { count - 1 - place } else { place };
            let [start, end] = self.range(axis, tile);
            let copy = copy as f64;
            let mut range = if mirrored {
                [copy + 1.0 - end, copy + 1.0 - start]
            } else {
                [copy + start, copy + end]
            };
            let scale = f64::from(self.size()[axis]) / f64::from(self.extent(axis, tile))
                * if mirrored { -1.0 } else { 1.0 };
            let translate = 0.0 - scale * range[usize::from(mirrored)];
            range = [
                if number == least { f64::NEG_INFINITY } else { range[0] },
                if number == most { f64::INFINITY } else { range[1] },
            ];
            Span { tile, range, scale, translate }
        };
        Ok((first..=last)
            .map(span)
            .filter(|span| span.range[1] > low && (span.range[0] < high || span.range[0] <= low))
            .collect())
    }

    /// `open` says on which axes nothing is drawn after this region, so that its mask need not end.
    pub(super) fn region(&self, spans: [&Span; 2], open: [bool; 2]) -> Region {
        // One texel of the mask is one of the image, so that the sampler's rounding stays that small.
        let mask_scale =
            [0, 1].map(|axis| if open[axis] { 0.0 } else { f64::from(self.size()[axis]) / 2.0 });
        let mask_translate = [0, 1].map(|axis| {
            if open[axis] {
                0.25
            } else {
                0.5 - spans[axis].range[1] * mask_scale[axis]
            }
        });
        Region {
            tile: spans.map(|span| span.tile),
            range: spans.map(|span| span.range),
            matrix: Matrix {
                scale: spans.map(|span| span.scale),
                translate: spans.map(|span| span.translate),
            },
            mask_matrix: Matrix { scale: mask_scale, translate: mask_translate },
        }
    }

    /// The regions that a range of s and a range of t meet under the whole texture's modes, in the
    /// order to draw them.
    pub fn regions(&self, wrap: [WrapMode; 2], range: [[f64; 2]; 2]) -> Result<Vec<Region>> {
        let columns = self.spans(0, wrap[0], range[0])?;
        let rows = self.spans(1, wrap[1], range[1])?;
        if columns.len().saturating_mul(rows.len()) > MAX_REGIONS {
            return Err(Error::invalid(format!(
                "the coordinates cross more than {MAX_REGIONS} tiles"
            )));
        }
        let cells =
            (0..rows.len()).flat_map(|row| (0..columns.len()).map(move |column| (column, row)));
        Ok(cells
            .map(|(column, row)| {
                self.region(
                    [&columns[column], &rows[row]],
                    [column + 1 == columns.len(), row + 1 == rows.len()],
                )
            })
            .collect())
    }
}
