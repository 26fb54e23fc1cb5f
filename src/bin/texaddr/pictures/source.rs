// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The image that `texaddr render` samples.

use std::path::Path;

use anyhow::{ensure, Context, Result};
use texaddr::state::{Color, Format, Image, Target, View};

use super::halve::Halver;
use super::png_file::{self, Png};
use crate::files::manifest::Manifest;
use crate::files::text;

/// An F, which shows every mirroring, on a background that shows every edge.
const LETTER: [&[u8; 8]; 8] = [
    b"........",
    b".#####..",
    b".#......",
    b".####...",
    b".#......",
    b".#......",
    b".#......",
    b"........",
];

fn pattern() -> Result<Image> {
    let texel = |_, [x, y, _]: [u32; 3]| match LETTER[y as usize][x as usize] {
        b'#' => Color::from_floats([1.0; 4]),
        _ => Color::from_floats([0.05, 0.25 + 0.07 * y as f32, 0.85 - 0.08 * x as f32, 1.0]),
    };
    Ok(Image::from_fn(View::new(Target::D2, Format::RGBA8_UNORM, [8, 8, 1]), texel)?)
}

fn view_2d(format: Format, [width, height]: [u32; 2]) -> Result<View> {
    let view = View::new(Target::D2, format, [width, height, 1]);
    view.check()?;
    Ok(view)
}

fn read_png(path: &Path) -> Result<Image> {
    let mut png = Png::open(path)?;
    Ok(Image::from_bytes(view_2d(png.format, png.size)?, vec![png.read_whole()?])?)
}

/// Puts level 0 together again from its tiles.
fn read_tiles(path: &Path) -> Result<Image> {
    let manifest = Manifest::parse(&text::read_all(text::open(path)?, text::MAX_BYTES)?)?;
    let open = |name: &str| Png::open(&path.with_file_name(name));
    let view = view_2d(open(&manifest.tiles[0].files[0])?.format, manifest.size)?;
    let texel = view.format.texel_bytes();
    let width = manifest.size[0] as usize;
    png_file::check_held(
        "the whole picture",
        (width * texel) as u64 * u64::from(manifest.size[1]),
    )?;
    let mut bytes = vec![0; width * texel * manifest.size[1] as usize];
    for tile in &manifest.tiles {
        let mut png = open(&tile.files[0])?;
        ensure!(
            png.format == view.format && png.size == tile.size.map(|side| side + 2),
            "{:?} is not the tile that the manifest describes",
            tile.files[0]
        );
        for (y, row) in png
            .read_whole()?
            .chunks_exact(png.row_bytes())
            .skip(1)
            .take(tile.size[1] as usize)
            .enumerate()
        {
            let inner = &row[texel..row.len() - texel];
            bytes[((tile.origin[1] as usize + y) * width + tile.origin[0] as usize) * texel..]
                [..inner.len()]
                .copy_from_slice(inner);
        }
    }
    Ok(Image::from_bytes(view, vec![bytes])?)
}

fn with_mipmaps(image: &Image) -> Result<Image> {
    let view = image.view().with_all_levels();
    let mut levels = vec![image.bytes(0).to_vec()];
    for level in 0..view.levels - 1 {
        let [width, height, _] = view.level_size(level);
        let mut halver = Halver::new(view.format, height);
        let rows = levels[level as usize].chunks_exact(width as usize * view.format.texel_bytes());
        levels.push(rows.filter_map(|row| halver.push(row)).flatten().collect());
    }
    Ok(Image::from_bytes(view, levels)?)
}

pub fn load(path: Option<&Path>, mipmaps: bool) -> Result<Image> {
    let image = match path {
        Some(path)
            if path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("json")) =>
        {
            read_tiles(path).with_context(|| format!("{path:?}"))?
        }
        Some(path) => read_png(path)?,
        None => pattern()?,
    };
    if mipmaps {
        with_mipmaps(&image)
    } else {
        Ok(image)
    }
}
