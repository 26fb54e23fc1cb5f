// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Textures in JSON.

use anyhow::{ensure, Context, Result};
use serde_json::{json, Value};
use texaddr::state::{Format, Image, Numeric, Swizzle, Target, View, MAX_LEVELS};

use super::json::{typed_numbers, Json};

const KEYS: &[&str] =
    &["target", "format", "width", "height", "depth", "border", "swizzle", "levels"];
/// The most numbers in level 0 of a texture that is sampled.
const MAX_NUMBERS: u64 = 1 << 24;

/// Four letters, or four names between commas.
pub fn swizzle(text: &str) -> Result<[Swizzle; 4]> {
    let names: Vec<String> = match text.contains(',') {
        true => text.split(',').take(5).map(Into::into).collect(),
        false => text.trim().chars().take(5).map(Into::into).collect(),
    };
    let source =
        |(place, name): (usize, &String)| match name.to_lowercase().trim().ends_with("identity") {
            true => Ok(Swizzle::IDENTITY[place % 4]),
            false => name.parse(),
        };
    let sources = names.iter().enumerate().map(source).collect::<Result<Vec<Swizzle>, _>>()?;
    sources.try_into().ok().context("a swizzle is four of r, g, b, a, 0 and 1")
}

/// A cube whose depth is left out has six faces.
pub fn with_faces(target: Target, [width, height, depth]: [u32; 3]) -> [u32; 3] {
    [width, height, if target.is_cube() && depth == 1 { 6 } else { depth }]
}

fn number_count(view: &View) -> u64 {
    view.stored_size(0).iter().map(|&extent| u64::from(extent)).product::<u64>()
        * view.format.channels() as u64
}

pub fn check_texel_count(view: &View) -> Result<()> {
    ensure!(
        number_count(view) <= MAX_NUMBERS,
        "level 0 would hold {} numbers, past the limit of {MAX_NUMBERS}",
        number_count(view)
    );
    Ok(())
}

/// The view, and the lists of its levels if they are there. Otherwise `levels` is their count, and
/// without it the chain is whole.
fn read_shape(json: Json<'_>) -> Result<(View, Vec<Json<'_>>)> {
    let object = json.object(KEYS)?;
    let mut view = View::new(Target::D2, Format::RGBA8_UNORM, [1; 3]);
    object.update("target", &mut view.target, Json::named)?;
    object.update("format", &mut view.format, Json::named)?;
    for (key, extent) in ["width", "height", "depth"].iter().zip(&mut view.size) {
        object.update(key, extent, Json::integer)?;
    }
    object.update("border", &mut view.border, Json::integer)?;
    object.update("swizzle", &mut view.swizzle, |json| {
        swizzle(&json.string().or_else(|_| json.list(4, Json::name).map(|names| names.join(",")))?)
    })?;
    view.size = with_faces(view.target, view.size);
    if view.target == Target::D1Array && view.size[1] == 1 {
        view.size.swap(1, 2);
    }
    let count = object.optional("levels", Json::integer).ok().flatten();
    let levels = if count.is_some() {
        None
    } else {
        object.optional("levels", |json| json.list(MAX_LEVELS, Ok))?
    };
    view.levels = count
        .or(levels.as_ref().map(|levels| levels.len() as u32))
        .unwrap_or(view.with_all_levels().levels);
    view.check()?;
    Ok((view, levels.unwrap_or_default()))
}

pub fn read_view(json: Json<'_>) -> Result<View> {
    read_shape(json).map(|shape| shape.0)
}

pub fn read_image(json: Json<'_>) -> Result<Image> {
    let (view, levels) = read_shape(json)?;
    check_texel_count(&view)?;
    ensure!(!levels.is_empty(), "levels: sampling needs a list of texels for each level");
    let read = |(level, json): (usize, Json<'_>)| {
        json.list(MAX_NUMBERS as usize, Json::number)
            .with_context(|| format!("levels: level {level}"))
    };
    Ok(Image::from_numbers(
        view,
        &levels.into_iter().enumerate().map(read).collect::<Result<Vec<_>>>()?,
    )?)
}

pub fn write_view(view: &View) -> Value {
    json!({
        "target": view.target.name(),
        "format": view.format.to_string(),
        "width": view.size[0],
        "height": view.size[1],
        "depth": view.size[2],
        "border": view.border,
        "swizzle": view.swizzle.map(Swizzle::name).concat(),
        "levels": view.levels,
    })
}

pub fn write_image(image: &Image) -> Value {
    let mut value = write_view(image.view());
    let codes = image.view().format.numeric() != Numeric::Float;
    value["levels"] = image.to_numbers().iter().map(|level| typed_numbers(level, codes)).collect();
    value
}
