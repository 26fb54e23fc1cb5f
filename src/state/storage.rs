// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Where the levels of a texture with an image border lie in a texture without one.
//!
//! Bordered levels do not halve, so they cannot be the hardware's mip chain. They lie side by side
//! along x in a single level instead, which also needs no explicit LOD to sample.

use super::{Error, Result, View, MAX_SIZE};

impl View {
    /// The texture to allocate for this one: itself, unless it has an image border.
    pub fn storage(&self) -> Result<Self> {
        self.check()?;
        let storage = self.unlimited_storage();
        if storage.size.iter().any(|&extent| extent > MAX_SIZE) {
            return Err(Error::unsupported(format!(
                "with its borders the texture needs {:?} texels, past the limit of {MAX_SIZE}",
                storage.size
            )));
        }
        Ok(storage)
    }

    /// The storage of a checked view, however large.
    #[inline(always)]
    pub(crate) fn unlimited_storage(&self) -> Self {
        if self.border == 0 {
            return *self;
        }
        Self { size: self.size_side_by_side(), levels: 1, border: 0, ..*self }
    }

    #[cold]
    fn size_side_by_side(self) -> [u32; 3] {
        let last = self.levels - 1;
        let mut size = self.stored_size(0);
        size[0] = self.storage_x(last) + self.stored_size(last)[0];
        // The storage of a cube is a cube, so that shaders keep their sampler's type.
        if self.target.is_cube() {
            size[1] = size[0];
        }
        size
    }

    /// The column of the storage at which a level's border starts. The spacing is slightly loose
    /// so that a shader can find it without a loop.
    pub(crate) fn storage_x(&self, level: u32) -> u32 {
        2 * (self.size[0] - (self.size[0] >> level)) + (2 * self.border + 1) * level
    }
}
