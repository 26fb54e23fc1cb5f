// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Makes the next mip level with a box filter, row by row.

use texaddr::state::Format;

pub struct Halver {
    format: Format,
    /// The level above has only one row.
    one_row: bool,
    waiting: Option<Vec<u8>>,
}

impl Halver {
    /// For a level of 8- or 16-bit channels that is `height` rows high.
    pub fn new(format: Format, height: u32) -> Self {
        Self { format, one_row: height == 1, waiting: None }
    }

    /// Takes a row, and gives one of the next level for every second. The last row or column of an
    /// odd size is dropped.
    pub fn push(&mut self, row: &[u8]) -> Option<Vec<u8>> {
        let Some(above) = self.waiting.take().or_else(|| self.one_row.then(|| row.to_vec())) else {
            self.waiting = Some(row.to_vec());
            return None;
        };
        let texel = self.format.texel_bytes();
        let sample = usize::from(self.format.widths()[0] / 8);
        let width = row.len() / texel;
        let read = |row: &[u8], at: usize| {
            row[at..][..sample].iter().rev().fold(0, |value, &byte| value << 8 | u32::from(byte))
        };
        let mut halved = Vec::with_capacity(row.len() / 2 + texel);
        for x in 0..(width / 2).max(1) {
            for channel in (0..texel).step_by(sample) {
                let sum: u32 = [2 * x, (2 * x + 1).min(width - 1)]
                    .iter()
                    .map(|x| read(&above, x * texel + channel) + read(row, x * texel + channel))
                    .sum();
                halved.extend_from_slice(&((sum + 2) / 4).to_le_bytes()[..sample]);
            }
        }
        Some(halved)
    }
}
