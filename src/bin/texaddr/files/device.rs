// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! A device's limits and optional features, in a case or on the command line.

use anyhow::Result;
use texaddr::gpu::{Capabilities, Gpu};

use super::json::Json;

/// `gpu` on the device that a JSON object describes. What it leaves out stays as it is.
pub fn read(json: Json<'_>, gpu: &Gpu) -> Result<Gpu> {
    let switches: Vec<_> =
        Capabilities::all().iter_names().map(|(name, flag)| (name.to_lowercase(), flag)).collect();
    let limits = ["max_lod_bias", "max_anisotropy", "max_size", "max_custom_border_colors"];
    let keys: Vec<_> =
        limits.into_iter().chain(switches.iter().map(|switch| switch.0.as_str())).collect();
    let object = json.object(&keys)?;
    let mut device = gpu.device();
    object.update("max_lod_bias", &mut device.max_lod_bias, Json::float)?;
    object.update("max_anisotropy", &mut device.max_anisotropy, Json::integer)?;
    object.update("max_size", &mut device.max_size, Json::integer)?;
    object.update("max_custom_border_colors", &mut device.max_custom_border_colors, |json| {
        json.integer().map(Some)
    })?;
    for (key, flag) in &switches {
        object
            .optional(key, Json::boolean)?
            .into_iter()
            .for_each(|has| device.capabilities.set(*flag, has));
    }
    Ok(gpu.with_device(&device)?)
}

/// The same from `name=value` pairs between commas. A name alone means true.
pub fn read_pairs(text: &str, gpu: &Gpu) -> Result<Gpu> {
    let member = |pair: &str| {
        let (name, value) = pair.split_once('=').unwrap_or((pair, "true"));
        let value = value.trim().parse().unwrap_or_else(|_| serde_json::Value::from(value));
        (name.replace('-', "_"), value)
    };
    read(Json::parse(&text.split(',').map(member).collect::<serde_json::Value>().to_string())?, gpu)
}
