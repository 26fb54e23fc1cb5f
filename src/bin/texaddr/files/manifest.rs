// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The manifest that `texaddr tile` writes beside its tiles.

use anyhow::{ensure, Result};
use serde_json::{json, Value};
use texaddr::state::{Format, SamplerState, MAX_LEVELS};
use texaddr::tile::{Edges, Tile, Tiling};

use super::json::{self, floats, Json};

pub const FILE_NAME: &str = "manifest.json";
pub const MAX_TILES: usize = 1 << 16;
const KIND: &str = "texaddr-tiles";
const KEYS: &[&str] = &[
    "kind",
    "version",
    "source",
    "size",
    "format",
    "border",
    "levels",
    "wrap",
    "border_color",
    "tile_wrap",
    "grid",
    "tiles",
];

/// What is needed to find the tiles and put the image together again.
pub struct Manifest {
    pub size: [u32; 2],
    pub tiles: Vec<Entry>,
}

pub struct Entry {
    pub origin: [u32; 2],
    pub size: [u32; 2],
    /// One for each level.
    pub files: Vec<String>,
}

pub fn tile_file_name(tile: &Tile, level: u32) -> String {
    format!("tile_{}_{}_level{level}.png", tile.index[0], tile.index[1])
}

pub fn write(source: &str, tiling: &Tiling, format: Format, state: &SamplerState) -> Value {
    let entry = |tile: Tile| {
        json!({
            "index": tile.index,
            "origin": tile.origin,
            "size": tile.size,
            "s_range": tile.range[0],
            "t_range": tile.range[1],
            "matrix": floats(&tile.matrix.columns()),
            "files": (0..tiling.levels()).map(|level| tile_file_name(&tile, level)).collect::<Value>(),
        })
    };
    let modes = |state: &SamplerState| [state.wrap[0].name(), state.wrap[1].name()];
    json!({
        "kind": KIND,
        "version": 1,
        "source": source,
        "size": tiling.size(),
        "format": format.to_string(),
        "border": 1,
        "levels": tiling.levels(),
        "wrap": modes(state),
        "border_color": floats(&state.border_color.floats()),
        "tile_wrap": modes(&Edges::tile_state(state)),
        "grid": tiling.grid(),
        "tiles": tiling.tiles().map(entry).collect::<Value>(),
    })
}

/// A manifest may name only files beside it.
fn file_name(json: Json<'_>) -> Result<String> {
    let name = json.string()?;
    ensure!(
        name.ends_with(".png") && !name.contains(['/', '\\', ':']),
        "{name:?} is not the name of a PNG beside the manifest"
    );
    Ok(name)
}

impl Manifest {
    pub fn parse(text: &str) -> Result<Self> {
        let text = json::prepare(text)?;
        let object = Json::parse(&text)?.object(KEYS)?;
        object.check_kind(KIND, 1)?;
        let pair = |json: Json<'_>| json.array::<u32, 2>(2, Json::integer);
        let size = object.required("size", pair)?;
        let entry = |json: Json<'_>| {
            let object =
                json.object(&["index", "origin", "size", "s_range", "t_range", "matrix", "files"])?;
            let files = object.required("files", |json| json.list(MAX_LEVELS, file_name))?;
            let entry = Entry {
                origin: object.required("origin", pair)?,
                size: object.required("size", pair)?,
                files,
            };
            let inside = (0..2).all(|axis| {
                entry.size[axis] > 0
                    && entry.origin[axis]
                        .checked_add(entry.size[axis])
                        .is_some_and(|end| end <= size[axis])
            });
            ensure!(
                inside && !entry.files.is_empty(),
                "the tile has no file, or is not within the image"
            );
            Ok(entry)
        };
        let tiles = object.required("tiles", |json| json.list(MAX_TILES, entry))?;
        let area = |size: [u32; 2]| u128::from(size[0]) * u128::from(size[1]);
        ensure!(
            area(size) > 0 && tiles.iter().map(|tile| area(tile.size)).sum::<u128>() == area(size),
            "tiles: they do not cover the image"
        );
        Ok(Self { size, tiles })
    }
}
