// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Copies a tile and its border out of the image.

use super::{Tile, Tiling};
use crate::state::{
    Error, Format, Image, Level, Options, Result, SamplerState, Target, Texture, WrapMode,
};

/// What lies beyond the outer edge of the image, by the whole texture's sampler state.
#[derive(Clone, Copy, Debug)]
pub struct Edges {
    wrap: [WrapMode; 2],
    ati_seam: bool,
    /// The border colour as a texel.
    color: [u8; 16],
    pub(super) texel_bytes: usize,
}

impl Edges {
    /// The edges of an image of this format under this state.
    pub fn new(state: &SamplerState, format: Format) -> Self {
        let mut codes = format.border_channels(state.border_color);
        for (channel, code) in codes.iter_mut().enumerate().take(format.channels()) {
            *code = format.encode(channel, *code);
        }
        let [s, t, _] = state.meant_wrap();
        Self {
            wrap: [s, t],
            ati_seam: state.options.contains(Options::ATI_SEAM),
            color: format.pack(codes).to_le_bytes(),
            texel_bytes: format.texel_bytes(),
        }
    }

    /// The state to sample tiles with, given that of the whole texture.
    pub fn tile_state(state: &SamplerState) -> SamplerState {
        let reaches_border = |mode: WrapMode| mode.can_read_border() && !mode.is_half_border();
        let wrap = state.wrap.map(|mode| {
            if reaches_border(mode) {
                WrapMode::ClampToBorder
            } else {
                WrapMode::Clamp
            }
        });
        SamplerState { wrap, options: Options::empty(), ..*state }
    }

    /// The texel that an index from -1 to `size` shows. `None` is the border colour.
    pub(super) fn source(&self, axis: usize, index: i64, size: u32) -> Option<u32> {
        let mode = self.wrap[axis];
        let size = i64::from(size);
        let mirrored = index < 0 && mode.mirrors_once() && !self.ati_seam;
        match mode {
            WrapMode::Repeat => Some(index.rem_euclid(size) as u32),
            _ if mode.can_read_border() && !mirrored && !(0..size).contains(&index) => None,
            _ => Some(index.clamp(0, size - 1) as u32),
        }
    }
}

impl Tiling {
    /// A tile's first texel and its size in one level, border aside.
    pub(super) fn level_block(tile: &Tile, level: u32) -> [[u32; 2]; 2] {
        [tile.origin.map(|start| start >> level), tile.size.map(|extent| (extent >> level).max(1))]
    }

    /// Fills `out` with a level of a tile. `row` gives the rows of that level of the image.
    pub(super) fn cut_rows<'r>(
        &self,
        tile: &Tile,
        level: u32,
        edges: &Edges,
        row: impl Fn(u32) -> &'r [u8],
        out: &mut [u8],
    ) {
        let [[x, y], [width, height]] = Self::level_block(tile, level);
        let [image_width, image_height] = self.level_size(level);
        let bytes = edges.texel_bytes;
        let color = &edges.color[..edges.texel_bytes];
        let sides = [i64::from(x) - 1, i64::from(x + width)]
            .map(|index| edges.source(0, index, image_width));
        for (index, out) in (i64::from(y) - 1..=i64::from(y + height))
            .zip(out.chunks_exact_mut((width as usize + 2) * bytes))
        {
            let Some(source) = edges.source(1, index, image_height).map(&row) else {
                out.chunks_exact_mut(bytes).for_each(|texel| texel.copy_from_slice(color));
                continue;
            };
            let [left, right] = sides.map(|side| {
                side.map_or(color, |column| &source[column as usize * bytes..][..bytes])
            });
            let end = out.len() - bytes;
            out[..bytes].copy_from_slice(left);
            out[bytes..end].copy_from_slice(&source[x as usize * bytes..][..end - bytes]);
            out[end..].copy_from_slice(right);
        }
    }

    pub(super) fn check_level(&self, level: u32) -> Result<()> {
        if level >= self.levels() {
            return Err(Error::invalid(format!(
                "level {level} is past the {} that stay seamless",
                self.levels()
            )));
        }
        Ok(())
    }

    /// Writes one level of a tile, border included and without gaps, given that level of the image.
    pub fn cut_level(
        &self,
        index: [u32; 2],
        level: u32,
        edges: &Edges,
        image: Level<'_>,
        out: &mut [u8],
    ) -> Result<()> {
        let tile = self.tile(index)?;
        self.check_level(level)?;
        let [width, height] = self.level_size(level);
        let [_, size] = Self::level_block(&tile, level);
        let image = image.checked([width, height, 1], edges.texel_bytes)?;
        Error::check_length(
            "bytes of tile",
            (size[0] as usize + 2) * (size[1] as usize + 2) * edges.texel_bytes,
            out.len(),
        )?;
        self.cut_rows(&tile, level, edges, |y| image.at([0, y, 0], edges.texel_bytes), out);
        Ok(())
    }

    /// A tile with all its levels, cut from those of the whole texture.
    pub fn cut(
        &self,
        index: [u32; 2],
        state: &SamplerState,
        texture: &Texture<'_>,
    ) -> Result<Image> {
        let view = texture.view();
        if view.target != Target::D2 || view.border != 0 || view.size[..2] != self.size() {
            return Err(Error::invalid(format!(
                "the texture must be 2D, of size {:?}, with no image border",
                self.size()
            )));
        }
        Error::check_length("levels", self.levels() as usize, view.levels as usize)?;
        let mut tile = Image::zeroed(crate::state::View {
            swizzle: view.swizzle,
            ..self.view(&self.tile(index)?, view.format)
        })?;
        for level in 0..self.levels() {
            self.cut_level(
                index,
                level,
                &Edges::new(state, view.format),
                *texture.level(level),
                tile.bytes_mut(level),
            )?;
        }
        Ok(tile)
    }
}
