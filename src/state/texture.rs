// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Texels in the caller's memory.

use super::{Color, Error, Result, View, MAX_LEVELS};

/// The memory of one level, image border included.
#[derive(Clone, Copy, Debug, Default)]
pub struct Level<'a> {
    pub(crate) data: &'a [u8],
    pub(crate) row_pitch: usize,
    pub(crate) slice_pitch: usize,
}

impl<'a> Level<'a> {
    /// Memory with these distances in bytes between rows and between slices. 0 means no gaps.
    pub const fn new(data: &'a [u8], row_pitch: usize, slice_pitch: usize) -> Self {
        Self { data, row_pitch, slice_pitch }
    }

    /// Fills in pitches left at 0, and checks that a block of `size` texels fits.
    pub(crate) fn checked(self, size: [u32; 3], texel_bytes: usize) -> Result<Self> {
        let [width, height, depth] = size.map(|extent| extent as u128);
        let row = width * texel_bytes as u128;
        let row_pitch = if self.row_pitch == 0 { row } else { self.row_pitch as u128 };
        let slice = row_pitch * (height - 1) + row;
        let slice_pitch =
            if self.slice_pitch == 0 { row_pitch * height } else { self.slice_pitch as u128 };
        if row_pitch < row || depth > 1 && slice_pitch < slice {
            return Err(Error::invalid(format!(
                "pitches {row_pitch} and {slice_pitch} are too small for rows of {row} bytes"
            )));
        }
        let needed = usize::try_from(slice_pitch * (depth - 1) + slice).unwrap_or(usize::MAX);
        Error::check_length("bytes of texels", needed, self.data.len())?;
        Ok(Self {
            data: self.data,
            row_pitch: row_pitch as usize,
            slice_pitch: slice_pitch as usize,
        })
    }

    /// The bytes from the texel at `position` on.
    pub(crate) fn at(&self, position: [u32; 3], texel_bytes: usize) -> &'a [u8] {
        let [x, y, z] = position.map(|index| index as usize);
        &self.data[z * self.slice_pitch + y * self.row_pitch + x * texel_bytes..]
    }
}

/// A view and its texels. Every level is known to be long enough.
#[derive(Clone, Copy, Debug)]
pub struct Texture<'a> {
    view: View,
    levels: [Level<'a>; MAX_LEVELS],
    texel_bytes: usize,
}

impl<'a> Texture<'a> {
    /// Joins a view to the memory of its levels.
    pub fn new(view: View, levels: &[Level<'a>]) -> Result<Self> {
        view.check()?;
        Error::check_length("levels", view.levels as usize, levels.len())?;
        let texel_bytes = view.format.texel_bytes();
        let mut checked = [Level::default(); MAX_LEVELS];
        for level in 0..view.levels {
            checked[level as usize] =
                levels[level as usize].checked(view.stored_size(level), texel_bytes)?;
        }
        Ok(Self { view, levels: checked, texel_bytes })
    }

    /// The view.
    pub const fn view(&self) -> &View {
        &self.view
    }

    /// The same memory through another view, which may have fewer levels.
    pub fn viewed_as(&self, view: View) -> Result<Self> {
        Self::new(view, &self.levels[..self.view.levels as usize])
    }

    /// The texel at a position in memory, as a lookup would return it. `None` outside the image.
    pub fn texel(&self, level: u32, position: [u32; 3]) -> Option<Color> {
        let size = self.view.stored_size(level);
        let inside = level < self.view.levels && (0..3).all(|axis| position[axis] < size[axis]);
        inside.then(|| self.view.present(self.channels(level, position)))
    }

    pub(crate) fn level(&self, level: u32) -> &Level<'a> {
        &self.levels[level as usize]
    }

    /// The bits of a texel, below any that follow it in memory.
    pub(crate) fn bits(&self, level: u32, position: [u32; 3]) -> u128 {
        let bytes = self.level(level).at(position, self.texel_bytes);
        match bytes.first_chunk() {
            Some(whole) => u128::from_le_bytes(*whole),
            None => bytes[..self.texel_bytes]
                .iter()
                .rev()
                .fold(0, |texel, &byte| texel << 8 | u128::from(byte)),
        }
    }

    /// The codes of the stored channels.
    fn codes(&self, level: u32, position: [u32; 3]) -> [u32; 4] {
        let bytes = &self.level(level).at(position, self.texel_bytes)[..self.texel_bytes];
        self.view.format.unpack(bytes)
    }

    /// The values of the stored channels.
    pub(crate) fn channels(&self, level: u32, position: [u32; 3]) -> [u32; 4] {
        let format = self.view.format;
        let mut values = self.codes(level, position);
        for (channel, value) in values.iter_mut().enumerate().take(format.channels()) {
            *value = format.decode(channel, *value);
        }
        values
    }
}
