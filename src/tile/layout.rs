// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Copies the levels of a bordered texture into its [storage](View::storage).

use crate::state::{Error, Image, Level, Result, Texture, View};

/// The memory of a storage texture.
#[derive(Debug)]
pub struct StorageMut<'a> {
    data: &'a mut [u8],
    row_pitch: usize,
    slice_pitch: usize,
}

impl<'a> StorageMut<'a> {
    /// Memory with these distances in bytes between rows and between slices. 0 means no gaps.
    pub fn new(data: &'a mut [u8], row_pitch: usize, slice_pitch: usize) -> Self {
        Self { data, row_pitch, slice_pitch }
    }
}

/// Where a block of a bordered texture's level lies in the storage. `offset` is that of
/// `glTexSubImage`, so the border is at negative offsets.
pub fn storage_position(
    view: &View,
    level: u32,
    offset: [i32; 3],
    size: [u32; 3],
) -> Result<[u32; 3]> {
    view.storage()?;
    if view.border == 0 {
        return Err(Error::invalid("a texture without an image border is its own storage"));
    }
    if level >= view.levels {
        return Err(Error::invalid(format!("there is no level {level} among {}", view.levels)));
    }
    let mut position = [0; 3];
    for (axis, position) in position.iter_mut().enumerate() {
        let start = i64::from(offset[axis])
            + if axis < view.target.axes() { i64::from(view.border) } else { 0 };
        if start < 0
            || size[axis] == 0
            || start + i64::from(size[axis]) > view.stored_size(level)[axis].into()
        {
            return Err(Error::invalid(format!(
                "a block of {size:?} at {offset:?} is empty or not \
                within level {level} and its border"
            )));
        }
        *position = start as u32;
    }
    position[0] += view.storage_x(level);
    Ok(position)
}

/// Writes a block of texels into the storage, as `glTexSubImage` would into the texture.
pub fn update_storage(
    view: &View,
    level: u32,
    offset: [i32; 3],
    size: [u32; 3],
    texels: Level<'_>,
    storage: StorageMut<'_>,
) -> Result<()> {
    let [x, y, z] = storage_position(view, level, offset, size)?.map(|index| index as usize);
    let texel_bytes = view.format.texel_bytes();
    let texels = texels.checked(size, texel_bytes)?;
    let Level { row_pitch, slice_pitch, .. } =
        Level::new(storage.data, storage.row_pitch, storage.slice_pitch)
            .checked(view.storage()?.size, texel_bytes)?;
    let length = size[0] as usize * texel_bytes;
    for slice in 0..size[2] {
        for row in 0..size[1] {
            let start = (z + slice as usize) * slice_pitch
                + (y + row as usize) * row_pitch
                + x * texel_bytes;
            storage.data[start..][..length]
                .copy_from_slice(&texels.at([0, row, slice], texel_bytes)[..length]);
        }
    }
    Ok(())
}

/// The storage of a bordered texture, with every level in it.
pub fn lay_out(texture: &Texture<'_>) -> Result<Image> {
    let view = texture.view();
    let corner =
        [0, 1, 2].map(|axis| if axis < view.target.axes() { -(view.border as i32) } else { 0 });
    storage_position(view, 0, corner, view.stored_size(0))?;
    let mut storage = Image::zeroed(view.storage()?)?;
    for level in 0..view.levels {
        update_storage(
            view,
            level,
            corner,
            view.stored_size(level),
            *texture.level(level),
            StorageMut::new(storage.bytes_mut(0), 0, 0),
        )?;
    }
    Ok(storage)
}
