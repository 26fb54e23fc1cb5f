// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Cuts tiles from rows as they arrive, for images too large to hold.

use std::collections::BTreeMap;

use super::{Edges, Tile, Tiling};
use crate::state::Error;

/// Cuts one level of an image into tiles, row by row.
///
/// It holds one row of tiles. Under `repeat` on T it holds the first row of tiles too, whose top
/// border is the last row of the image, and gives those tiles last.
#[derive(Debug)]
pub struct RowCutter {
    tiling: Tiling,
    level: u32,
    edges: Edges,
    rows: BTreeMap<u32, Vec<u8>>,
    next_row: u32,
    /// The next row of tiles to finish, not counting the first if that waits.
    next_band: u32,
    first_waits: bool,
    tile: Vec<u8>,
}

impl RowCutter {
    /// A cutter that has had no rows.
    pub fn new(tiling: &Tiling, level: u32, edges: &Edges) -> crate::state::Result<Self> {
        tiling.check_level(level)?;
        let first_waits =
            edges.source(1, -1, tiling.level_size(level)[1]).is_some_and(|row| row > 0);
        let rows = BTreeMap::new();
        let tile = Vec::new();
        Ok(Self {
            tiling: *tiling,
            level,
            edges: *edges,
            rows,
            next_row: 0,
            next_band: first_waits.into(),
            first_waits,
            tile,
        })
    }

    /// The row after a band's last.
    fn band_end(&self, band: u32) -> u32 {
        let end = u64::from(band + 1) * u64::from(self.tiling.tile_size()[1] >> self.level).max(1);
        end.min(self.tiling.level_size(self.level)[1].into()) as u32
    }

    /// Takes the next row, and gives `sink` each tile that it completes: the tile, its size at
    /// this level with the border, and its texels.
    pub fn push<E: From<Error>>(
        &mut self,
        row: &[u8],
        mut sink: impl FnMut(&Tile, [u32; 2], &[u8]) -> Result<(), E>,
    ) -> Result<(), E> {
        let [width, height] = self.tiling.level_size(self.level);
        if row.len() != width as usize * self.edges.texel_bytes || self.next_row == height {
            return Err(Error::invalid(format!(
                "level {} has {height} rows of {width} texels",
                self.level
            ))
            .into());
        }
        self.rows.insert(self.next_row, row.to_vec());
        self.next_row += 1;
        while self.next_band < self.tiling.grid()[1]
            && self.next_row >= (self.band_end(self.next_band) + 1).min(height)
        {
            self.emit(self.next_band, &mut sink)?;
            let first_kept = if self.first_waits { self.band_end(0) + 1 } else { 0 };
            let last_row = self.band_end(self.next_band) - 1;
            self.rows.retain(|&row, _| row < first_kept || row >= last_row);
            self.next_band += 1;
        }
        if self.first_waits && self.next_row == height {
            self.emit(0, &mut sink)?;
        }
        Ok(())
    }

    fn emit<E: From<Error>>(
        &mut self,
        band: u32,
        sink: &mut impl FnMut(&Tile, [u32; 2], &[u8]) -> Result<(), E>,
    ) -> Result<(), E> {
        for column in 0..self.tiling.grid()[0] {
            let tile = self.tiling.tile([column, band])?;
            let size = Tiling::level_block(&tile, self.level)[1].map(|extent| extent + 2);
            self.tile.resize(size[0] as usize * size[1] as usize * self.edges.texel_bytes, 0);
            self.tiling.cut_rows(
                &tile,
                self.level,
                &self.edges,
                |row| &self.rows[&row],
                &mut self.tile,
            );
            sink(&tile, size, &self.tile)?;
        }
        Ok(())
    }
}
