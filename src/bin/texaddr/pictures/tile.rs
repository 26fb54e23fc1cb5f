// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! `texaddr tile`: a PNG into bordered tiles and a manifest.

use std::io::Write;

use anyhow::{ensure, Context, Result};
use texaddr::state::{Color, SamplerState};
use texaddr::tile::{Edges, RowCutter, Tiling};

use super::halve::Halver;
use super::png_file::{self, Png};
use crate::args::TileArgs;
use crate::files::manifest::{self, Manifest};
use crate::files::output::{check_free, Staging};
use crate::files::text;
use crate::flags::padded;
use crate::misuse;

fn plan(args: &TileArgs, png: &Png) -> Result<Tiling> {
    let tiling = match args.max_size {
        Some(max_size) => Tiling::new(png.size, max_size, args.levels),
        None => Tiling::for_storage(png.size, args.gpu.load()?.chosen()?.max_size(), args.levels),
    };
    let tiling = tiling.map_err(misuse)?;
    let [columns, rows] = tiling.grid().map(u64::from);
    let [tile_width, tile_height] = tiling.tile_size().map(|side| u64::from(side) + 2);
    ensure!(
        columns * rows <= manifest::MAX_TILES as u64,
        "that makes {} tiles, past the limit of {}; give a larger size",
        columns * rows,
        manifest::MAX_TILES
    );
    // The rows of tiles that are held, and one tile as it is cut, swapped and compressed.
    let held = png.row_bytes() as u64 * tile_height * rows.min(2)
        + 3 * tile_width * tile_height * png.format.texel_bytes() as u64;
    png_file::check_held("two rows of tiles", held).context("give a smaller --max-size")?;
    Ok(tiling)
}

/// The files of the manifest that is about to be replaced, if it can be read.
fn stale_files(args: &TileArgs) -> Vec<String> {
    let old = text::open(&args.out.join(manifest::FILE_NAME))
        .and_then(|source| Manifest::parse(&text::read_all(source, text::MAX_BYTES)?));
    old.into_iter().flat_map(|old| old.tiles).flat_map(|tile| tile.files).collect()
}

pub fn run(args: &TileArgs, out: &mut dyn Write) -> Result<bool> {
    let png = Png::open(&args.image)?;
    let tiling = plan(args, &png)?;
    let format = png.format;
    let mut state = SamplerState::default();
    state.wrap = padded(&args.wrap, args.wrap[0]);
    state.border_color = Color::from_floats(padded(&args.border_color, 0.0));
    let names = tiling.tiles().flat_map(|tile| {
        (0..tiling.levels()).map(move |level| manifest::tile_file_name(&tile, level))
    });
    [manifest::FILE_NAME.into()]
        .into_iter()
        .chain(names)
        .try_for_each(|name| check_free(&args.out.join(name), args.force))?;

    let mut staging = Staging::new(&args.out)?;
    let level = |level| {
        Ok((
            RowCutter::new(&tiling, level, &Edges::new(&state, format))?,
            Halver::new(format, tiling.level_size(level)[1]),
        ))
    };
    let mut levels = (0..tiling.levels()).map(level).collect::<Result<Vec<_>>>()?;
    let bar = crate::commands::progress(png.size[1].into());
    png.for_each_row(|row| {
        let mut halved = None;
        for (level, (cutter, halver)) in (0..).zip(&mut levels) {
            let row = halved.as_deref().unwrap_or(row);
            cutter.push(row, |tile, size, texels| {
                staging.write(
                    manifest::tile_file_name(tile, level),
                    &png_file::encode(format, size, texels, png::Compression::Fast)?,
                )
            })?;
            let Some(next) = (level + 1 < tiling.levels()).then(|| halver.push(row)).flatten()
            else {
                break;
            };
            halved = Some(next);
        }
        bar.inc(1);
        Ok(())
    })
    .with_context(|| format!("cannot tile {:?}", args.image))?;
    bar.finish_and_clear();
    let source = args.image.file_name().unwrap_or_default().to_string_lossy();
    staging.write(
        manifest::FILE_NAME.into(),
        format!("{:#}\n", manifest::write(&source, &tiling, format, &state)).as_bytes(),
    )?;
    staging.commit(&stale_files(args))?;

    let [columns, rows] = tiling.grid();
    let [width, height] = tiling.tile_size();
    writeln!(
        out,
        "{columns}x{rows} tiles of up to {width}x{height} texels and a border, in {:?}",
        args.out
    )?;
    if tiling.levels() < args.levels {
        writeln!(
            out,
            "Only {} of the {} levels asked for can be seamless at these sizes.",
            tiling.levels(),
            args.levels
        )?;
    }
    Ok(true)
}
