// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The grid of tiles over an image.

use crate::state::{Error, Format, Result, Target, View, MAX_LEVELS, MAX_SIZE};

/// A texture matrix that scales and then translates s and t.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Matrix {
    /// The factors.
    pub scale: [f64; 2],
    /// What is added afterwards.
    pub translate: [f64; 2],
}

impl Matrix {
    /// The transformed coordinates.
    pub fn apply(&self, coord: [f32; 2]) -> [f32; 2] {
        [0, 1].map(|axis| (f64::from(coord[axis]) * self.scale[axis] + self.translate[axis]) as f32)
    }

    /// The sixteen numbers that `glLoadMatrixf` takes.
    pub fn columns(&self) -> [f32; 16] {
        let [a, b] = self.scale.map(|value| value as f32);
        let [x, y] = self.translate.map(|value| value as f32);
        [a, 0.0, 0.0, 0.0, 0.0, b, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, x, y, 0.0, 1.0]
    }
}

/// How an image is split into tiles that each have a border of one texel.
///
/// ```
/// # use texaddr::{state::*, tile::Tiling};
/// let view = View::new(Target::D2, "r32_float".parse()?, [4, 1, 1]);
/// let image = Image::from_numbers(view, &[[1.0, 2.0, 3.0, 4.0]])?;
/// // On a GPU whose largest side is 4, two texels of each tile are border.
/// let tiling = Tiling::new([4, 1], 4, 1)?;
/// let tile = tiling.cut([1, 0], &SamplerState::default(), &image.texture())?;
/// assert_eq!(tile.view().size, [2, 1, 1]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tiling {
    size: [u32; 2],
    tile_size: [u32; 2],
    levels: u32,
}

/// One tile.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Tile {
    /// Its column and row.
    pub index: [u32; 2],
    /// Its first texel in level 0 of the image.
    pub origin: [u32; 2],
    /// Its size without the border.
    pub size: [u32; 2],
    /// The range of s, and that of t, that it covers.
    pub range: [[f64; 2]; 2],
    /// From the image's coordinates to its own.
    pub matrix: Matrix,
}

impl Tiling {
    /// The largest width or height of an image.
    pub const MAX_IMAGE_SIZE: u32 = 1 << 24;

    /// Tiles that are at most `max_size` across, borders included. They get up to `levels` levels:
    /// see [`Tiling::levels`].
    pub fn new(size: [u32; 2], max_size: u32, levels: u32) -> Result<Self> {
        Self::fitting(size, max_size, levels, |_| max_size.min(MAX_SIZE).saturating_sub(2))
    }

    /// Tiles whose [storage](View::storage), with all its levels, fits a GPU's `max_size`.
    pub fn for_storage(size: [u32; 2], max_size: u32, levels: u32) -> Result<Self> {
        let max_size = max_size.min(MAX_SIZE);
        // Side by side, the levels take at most twice the width and three columns each.
        Self::fitting(size, max_size, levels, |levels| {
            if levels == 1 {
                max_size.saturating_sub(2)
            } else {
                max_size.saturating_sub(3 * levels) / 2
            }
        })
    }

    fn fitting(
        size: [u32; 2],
        max_size: u32,
        levels: u32,
        widest: impl Fn(u32) -> u32,
    ) -> Result<Self> {
        if size.iter().any(|extent| !(1..=Self::MAX_IMAGE_SIZE).contains(extent)) {
            return Err(Error::invalid(format!(
                "each side of an image must be from 1 to {}",
                Self::MAX_IMAGE_SIZE
            )));
        }
        if levels == 0 {
            return Err(Error::invalid("tiles need at least one level"));
        }
        let with_levels = |levels: u32| {
            let step = 1 << (levels - 1);
            let fit = |extent: u32, most: u32| {
                if extent <= most {
                    Some(extent)
                } else {
                    (extent % step == 0 && most >= step).then(|| most / step * step)
                }
            };
            Some(Self {
                size,
                tile_size: [
                    fit(size[0], widest(levels))?,
                    fit(size[1], max_size.min(MAX_SIZE).saturating_sub(2))?,
                ],
                levels,
            })
        };
        let most = levels.min(size[0].max(size[1]).ilog2() + 1).min(MAX_LEVELS as u32);
        let found = (1..=most).rev().filter_map(with_levels).find(Self::has_every_level);
        found.ok_or_else(|| {
            Error::invalid(format!(
                "a limit of {max_size} leaves no room for a texel and its border"
            ))
        })
    }

    /// Whether the smallest tile is large enough for the whole chain.
    fn has_every_level(&self) -> bool {
        let [width, height] = [0, 1].map(|axis| self.extent(axis, self.grid()[axis] - 1));
        width.max(height).ilog2() + 1 >= self.levels
    }

    /// The size of the image.
    pub const fn size(&self) -> [u32; 2] {
        self.size
    }

    /// The size of a tile without its border. Those of the last column and row can be smaller.
    pub const fn tile_size(&self) -> [u32; 2] {
        self.tile_size
    }

    /// How many levels stay seamless, which can be fewer than were asked for. A level is seamless
    /// while every cut falls between its texels: each split side must halve exactly down to it.
    pub const fn levels(&self) -> u32 {
        self.levels
    }

    /// How many columns and rows there are.
    pub fn grid(&self) -> [u32; 2] {
        [0, 1].map(|axis| self.size[axis].div_ceil(self.tile_size[axis]))
    }

    /// The size of a level of the whole image.
    pub fn level_size(&self, level: u32) -> [u32; 2] {
        self.size.map(|extent| extent.checked_shr(level).unwrap_or(0).max(1))
    }

    pub(super) fn extent(&self, axis: usize, index: u32) -> u32 {
        self.tile_size[axis].min(self.size[axis] - index * self.tile_size[axis])
    }

    pub(super) fn range(&self, axis: usize, index: u32) -> [f64; 2] {
        let origin = index * self.tile_size[axis];
        [origin, origin + self.extent(axis, index)]
            .map(|texel| f64::from(texel) / f64::from(self.size[axis]))
    }

    /// The tile at a column and row.
    pub fn tile(&self, index: [u32; 2]) -> Result<Tile> {
        if index[0] >= self.grid()[0] || index[1] >= self.grid()[1] {
            return Err(Error::invalid(format!(
                "there is no tile {index:?} in a grid of {:?}",
                self.grid()
            )));
        }
        let origin = [0, 1].map(|axis| index[axis] * self.tile_size[axis]);
        let size = [0, 1].map(|axis| self.extent(axis, index[axis]));
        let matrix = Matrix {
            scale: [0, 1].map(|axis| f64::from(self.size[axis]) / f64::from(size[axis])),
            translate: [0, 1].map(|axis| 0.0 - f64::from(origin[axis]) / f64::from(size[axis])),
        };
        Ok(Tile {
            index,
            origin,
            size,
            range: [0, 1].map(|axis| self.range(axis, index[axis])),
            matrix,
        })
    }

    /// Every tile, row by row.
    pub fn tiles(&self) -> impl Iterator<Item = Tile> + '_ {
        let [columns, rows] = self.grid();
        (0..rows).flat_map(move |row| {
            (0..columns).filter_map(move |column| self.tile([column, row]).ok())
        })
    }

    /// A tile as a bordered texture.
    pub fn view(&self, tile: &Tile, format: Format) -> View {
        View {
            levels: self.levels,
            border: 1,
            ..View::new(Target::D2, format, [tile.size[0], tile.size[1], 1])
        }
    }
}
