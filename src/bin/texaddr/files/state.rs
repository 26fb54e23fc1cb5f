// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Sampler state in JSON.

use anyhow::{bail, ensure, Result};
use serde_json::{json, Value};
use texaddr::state::{
    Color, CompareFunc, Filter, Filters, Format, MipFilter, Numeric, Options, Reduction,
    SamplerState,
};

use super::json::{number, typed_numbers, Json};
use super::{plain_key, unknown};

const KEYS: &[&str] = &[
    "wrap_s",
    "wrap_t",
    "wrap_r",
    "min_img_filter",
    "mag_img_filter",
    "min_mip_filter",
    "compare",
    "unnormalized_coords",
    "seamless_cube_map",
    "max_anisotropy",
    "lod_bias",
    "min_lod",
    "max_lod",
    "border_color",
    "border_color_is_integer",
    "reduction_mode",
    "filter",
    "ati_seam",
    "clamp_as_edge",
    "wrapping_only",
    "fast",
];
const OPTIONS: [(&str, Options); 4] = [
    ("ati_seam", Options::ATI_SEAM),
    ("clamp_as_edge", Options::CLAMP_AS_EDGE),
    ("wrapping_only", Options::WRAPPING_ONLY),
    ("fast", Options::FAST),
];

/// A colour of floats, or of signed or unsigned 32-bit integers.
pub fn border_color(values: [f64; 4], integer: bool, format: Format) -> Result<Color> {
    if !integer {
        return Ok(Color::from_values(values, Numeric::Float));
    }
    let fits = |value: &f64| {
        value.fract() == 0.0 && (f64::from(i32::MIN)..=f64::from(u32::MAX)).contains(value)
    };
    ensure!(
        values.iter().all(fits),
        "an integer border colour, here on {format}, must be four 32-bit whole numbers"
    );
    Ok(Color(values.map(|value| value as i64 as u32)))
}

/// A comparison by any API's name, or `none`.
pub fn comparison(name: &str) -> Result<Option<CompareFunc>> {
    let off = [
        "none",
        "gl_none",
        "pipe_tex_compare_none",
        "d3d12_comparison_func_none",
        "wgpucomparefunction_undefined",
    ];
    let valid = ["none"].into_iter().chain(CompareFunc::ALL.iter().map(|func| func.name()));
    if off.contains(&plain_key(name).as_str()) {
        Ok(None)
    } else {
        name.parse().map(Some).map_err(|_| unknown("comparison", name, valid))
    }
}

/// GL and Vulkan give the anisotropy as a float. Gallium drops its fraction.
pub fn anisotropy(value: f64) -> Result<u8> {
    ensure!((0.0..256.0).contains(&value), "{value:?} is out of range");
    Ok(value as u8)
}

/// What a case or the flags say about filtering.
pub struct Filtering {
    pub both: Option<Filters>,
    pub min: Option<Filters>,
    pub mag: Option<Filter>,
    pub mip: Option<MipFilter>,
    pub reduction: Option<Reduction>,
}

impl Filtering {
    /// A name such as GL_LINEAR_MIPMAP_NEAREST sets the mip filter too, and must not be contradicted.
    pub fn apply(&self, state: &mut SamplerState) -> Result<()> {
        let min = self.min.or(self.both);
        let implied =
            self.min.and_then(|filters| filters.mip).or(self.both.and_then(|filters| filters.mip));
        if let Some((implied, given)) = implied.zip(self.mip).filter(|pair| pair.0 != pair.1) {
            bail!("the name of the filter makes the mip filter {implied}, but it is also given as {given}");
        }
        let mag = self
            .min
            .and_then(|filters| filters.mag)
            .or(self.both.map(|filters| filters.mag.unwrap_or(filters.min)));
        state.min_img_filter = min.map_or(state.min_img_filter, |filters| filters.min);
        state.mag_img_filter = self.mag.or(mag).unwrap_or(state.mag_img_filter);
        state.min_mip_filter = self.mip.or(implied).unwrap_or(state.min_mip_filter);
        state.reduction_mode = self
            .reduction
            .or(min.and_then(|filters| filters.reduction))
            .unwrap_or(state.reduction_mode);
        Ok(())
    }
}

/// Reads a state that will be used on a texture of `format`.
pub fn read(json: Json<'_>, format: Format) -> Result<SamplerState> {
    let object = json.object(KEYS)?;
    let mut state = SamplerState::default();
    for (key, mode) in KEYS.iter().zip(&mut state.wrap) {
        object.update(key, mode, Json::named)?;
    }
    let filtering = Filtering {
        both: object.optional("filter", Json::named)?,
        min: object.optional("min_img_filter", Json::named)?,
        mag: object.optional("mag_img_filter", Json::named)?,
        mip: object.optional("min_mip_filter", Json::named)?,
        reduction: object.optional("reduction_mode", Json::named)?,
    };
    filtering.apply(&mut state)?;
    object.update("compare", &mut state.compare, |json| comparison(&json.name()?))?;
    object.update("unnormalized_coords", &mut state.unnormalized_coords, Json::boolean)?;
    object.update("seamless_cube_map", &mut state.seamless_cube_map, Json::boolean)?;
    object
        .update("max_anisotropy", &mut state.max_anisotropy, |json| anisotropy(json.number()?))?;
    object.update("lod_bias", &mut state.lod_bias, Json::float)?;
    object.update("min_lod", &mut state.min_lod, Json::float)?;
    object.update("max_lod", &mut state.max_lod, Json::float)?;
    object.update("border_color_is_integer", &mut state.border_color_is_integer, Json::boolean)?;
    let integer = state.border_color_is_integer || format.is_integer();
    object.update("border_color", &mut state.border_color, |json| {
        border_color(json.array(4, Json::number)?, integer, format)
    })?;
    for (key, option) in OPTIONS {
        state.options.set(option, object.optional(key, Json::boolean)?.unwrap_or(false));
    }
    Ok(state)
}

pub fn write(state: &SamplerState, format: Format) -> Value {
    let integer = state.border_color_is_integer || format.is_integer();
    let numeric = match format.numeric() {
        Numeric::Sint => Numeric::Sint,
        _ => {
            if integer {
                Numeric::Uint
            } else {
                Numeric::Float
            }
        }
    };
    let mut value = json!({
        "wrap_s": state.wrap[0].name(),
        "wrap_t": state.wrap[1].name(),
        "wrap_r": state.wrap[2].name(),
        "min_img_filter": state.min_img_filter.name(),
        "mag_img_filter": state.mag_img_filter.name(),
        "min_mip_filter": state.min_mip_filter.name(),
        "compare": state.compare.map_or("none", CompareFunc::name),
        "unnormalized_coords": state.unnormalized_coords,
        "seamless_cube_map": state.seamless_cube_map,
        "max_anisotropy": state.max_anisotropy,
        "lod_bias": number(state.lod_bias),
        "min_lod": number(state.min_lod),
        "max_lod": number(state.max_lod),
        "border_color": typed_numbers(&state.border_color.values(numeric), integer),
        "border_color_is_integer": state.border_color_is_integer,
    });
    if state.reduction_mode != Reduction::WeightedAverage {
        value["reduction_mode"] = state.reduction_mode.name().into();
    }
    for (key, _) in OPTIONS.into_iter().filter(|(_, option)| state.options.contains(*option)) {
        value[key] = true.into();
    }
    value
}
