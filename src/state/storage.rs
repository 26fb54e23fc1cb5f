//! Where the levels of a texture with an image border lie in an ordinary texture.
//!
//! Bordered levels do not halve, so they cannot be an ordinary mip chain. They lie side by side
//! along x in a single level instead, which also needs no explicit LOD to sample.

use super::{Error, Result, View, MAX_SIZE};

impl View {
    /// The ordinary texture to allocate for this one: itself, unless it has an image border.
    pub fn storage(&self) -> Result<Self> {
        self.check()?;
        if self.border == 0 {
            return Ok(*self);
        }
        let (last, mut size) = (self.levels - 1, self.stored_size(0));
        size[0] = self.storage_x(last) + self.stored_size(last)[0];
        if size.iter().any(|&extent| extent > MAX_SIZE) {
            return Err(Error::unsupported(format!(
                "with its borders the texture needs {size:?} texels, past the limit of {MAX_SIZE}"
            )));
        }
        Ok(Self { size, levels: 1, border: 0, ..*self })
    }

    /// The column of the storage at which a level's border starts. The spacing is slightly loose
    /// so that a shader can find it without a loop.
    pub(crate) fn storage_x(&self, level: u32) -> u32 {
        2 * (self.size[0] - (self.size[0] >> level)) + (2 * self.border + 1) * level
    }
}
