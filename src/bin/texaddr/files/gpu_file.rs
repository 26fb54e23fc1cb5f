// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! A GPU described in TOML. docs/adding-a-gpu.md gives the format.

use std::path::Path;

use anyhow::{anyhow, bail, Result};
use texaddr::gpu::{
    BorderStorage, Budget, Conditions, Description, Exception, Features, FieldDescription,
    FieldRole, Gpu, LodLimits, ShaderOps,
};
use texaddr::state::{CompareFunc, Filter, Filters, MipFilter, Reduction, WrapMode};
use toml::Value;

use super::toml_item::Item;
use super::{check_version, plain_key, text, unknown};

const MAX_BYTES: usize = 1 << 20;
const KEYS: &[&str] = &[
    "version",
    "name",
    "words",
    "max_size",
    "datapath",
    "shader_ops",
    "features",
    "linear_only_modes",
    "npot_modes",
    "cube_modes",
    "lacks",
    "quirks",
    "outside_words",
    "max_lod_bias",
    "max_anisotropy",
    "modes",
    "lod_limits",
    "budget",
    "border",
    "fields",
];

/// Our own name for one of a field's codes, given that of any API.
fn code_name(role: FieldRole, given: &str) -> String {
    let known = match role {
        FieldRole::MinFilter | FieldRole::MagFilter => given.parse().map(Filter::name).ok(),
        FieldRole::MipFilter => given.parse().map(MipFilter::name).ok(),
        FieldRole::Reduction => given.parse().map(Reduction::name).ok(),
        FieldRole::MinMipFilter => given.parse::<Filters>().ok().map(|filters| {
            let mip = filters.mip.unwrap_or(MipFilter::None);
            role.code_names()[3 * filters.min as usize + mip as usize]
        }),
        FieldRole::Compare => given.parse().map(CompareFunc::name).ok(),
        _ => None,
    };
    plain_key(known.unwrap_or(given))
}

fn codes(role: FieldRole, item: &Item<'_>) -> Result<Vec<u32>> {
    if role == FieldRole::Anisotropy && item.value.is_array() {
        return item.list()?.iter().map(Item::number).collect();
    }
    let first = role.code_names();
    let further = role.further_code_names();
    let table = item.table_by(Some(&[first, further].concat()), |given| code_name(role, given))?;
    let has_further = further.iter().any(|name| table.get(name).is_some());
    let code = |name: &&str| match table.get(name) {
        None if role == FieldRole::BorderType => Ok(FieldDescription::NO_CODE),
        _ => table.required(name)?.number(),
    };
    first.iter().chain(further.iter().filter(|_| has_further)).map(code).collect()
}

fn exception(item: &Item<'_>) -> Result<Exception> {
    let table = item.table(Some(&["when", "unless", "code"]))?;
    let mut exception = Exception::new(&[], &[], table.required("code")?.number()?);
    table.update("when", &mut exception.when, Item::flags::<Conditions>)?;
    table.update("unless", &mut exception.unless, Item::flags::<Conditions>)?;
    Ok(exception)
}

fn field(role: FieldRole, item: &Item<'_>) -> Result<FieldDescription> {
    let own: &[&str] = match role.code_names() {
        _ if role.is_lod() => &["fraction_bits", "rounds", "float", "range", "addend", "zero_code"],
        _ if role == FieldRole::Anisotropy => &["codes", "float"],
        ["value"] => &["value"],
        [] => &[],
        _ => &["codes"],
    };
    let table = item.table(Some(&[&["word", "low_bit", "width", "exceptions"], own].concat()))?;
    let number = |name| table.required(name)?.number();
    let mut field =
        FieldDescription::new(role, number("word")?, number("low_bit")?, number("width")?, &[]);
    table.update("codes", &mut field.codes, |item| codes(role, item))?;
    table.update("float", &mut field.is_float, Item::boolean)?;
    table.update("rounds", &mut field.rounds, Item::boolean)?;
    table.update("addend", &mut field.addend, Item::float)?;
    table.update("zero_code", &mut field.zero_code, Item::number)?;
    table.update("range", &mut field.range, |item| {
        let ends = item.list()?.iter().map(Item::float).collect::<Result<Vec<_>>>()?;
        item.expect("two numbers", ends.try_into().ok()).map(Some)
    })?;
    table.update("exceptions", &mut field.exceptions, |item| {
        item.list()?.iter().map(exception).collect()
    })?;
    if own == ["value"] {
        field.codes.push(number("value")?);
    } else if role.is_lod() && !field.is_float {
        field.fraction_bits = number("fraction_bits")?;
    }
    Ok(field)
}

fn border(item: &Item<'_>, description: &mut Description) -> Result<()> {
    let table = item.table(Some(&[
        "storage",
        "encoding",
        "entry_bytes",
        "slots",
        "written",
        "follows_swizzle",
    ]))?;
    let kinds = ["none", "presets", "inline", "table", "per_sampler"].map(|name| (name, name));
    let number = |name| table.required(name)?.number();
    description.border_storage = match (
        table.required("storage")?.choice(&kinds)?,
        table.get("entry_bytes"),
        table.get("slots"),
    ) {
        ("table", ..) => {
            BorderStorage::Table { entry_bytes: number("entry_bytes")?, slots: number("slots")? }
        }
        ("per_sampler", _, None) => {
            BorderStorage::PerSampler { entry_bytes: number("entry_bytes")? }
        }
        (.., Some(stray)) | (_, Some(stray), _) => {
            bail!("{}: goes only with storage = \"table\"", stray.key)
        }
        ("presets", ..) => BorderStorage::Presets,
        ("inline", ..) => BorderStorage::Inline,
        _ => BorderStorage::None,
    };
    table.update("written", &mut description.border_written, Item::named)?;
    table.update("follows_swizzle", &mut description.border_follows_swizzle, Item::boolean)?;
    table.update("encoding", &mut description.border_encoding, Item::named)
}

fn lod_limits(item: &Item<'_>) -> Result<LodLimits> {
    let table = item.table(Some(&[
        "unmipped_min_lod",
        "unmipped_max_lod",
        "unmipped_span",
        "within_levels",
        "least_max_lod",
        "lowers_min_lod",
        "raises_max_lod",
        "nearest_mip_addend",
    ]))?;
    let mut limits = LodLimits::default();
    table.update("unmipped_min_lod", &mut limits.unmipped_min_lod, Item::float)?;
    table.update("unmipped_max_lod", &mut limits.unmipped_max_lod, Item::float)?;
    table.update("unmipped_span", &mut limits.unmipped_span, |item| item.float().map(Some))?;
    table.update("within_levels", &mut limits.within_levels, Item::boolean)?;
    table.update("least_max_lod", &mut limits.least_max_lod, Item::float)?;
    table.update("lowers_min_lod", &mut limits.lowers_min_lod, Item::boolean)?;
    table.update("raises_max_lod", &mut limits.raises_max_lod, Item::boolean)?;
    table.update("nearest_mip_addend", &mut limits.nearest_mip_addend, Item::float)?;
    Ok(limits)
}

fn budget(item: &Item<'_>) -> Result<Budget> {
    let table = item.table(Some(&["instructions", "alu_ops", "taps", "indirections"]))?;
    let mut budget = Budget::UNLIMITED;
    table.update("instructions", &mut budget.instructions, Item::number)?;
    table.update("alu_ops", &mut budget.alu_ops, Item::number)?;
    table.update("taps", &mut budget.taps, Item::number)?;
    table.update("indirections", &mut budget.indirections, Item::number)?;
    Ok(budget)
}

pub fn parse(text: &str) -> Result<Gpu> {
    let value = Value::Table(text.parse().map_err(|error| anyhow!("not TOML: {error}"))?);
    let root = Item { key: String::new(), value: &value };
    // Before the keys, which a later version may have more of.
    check_version(
        root.table(None)?.get("version").map(Item::number).transpose()?.unwrap_or(1).into(),
        1,
    )?;
    let table = root.table(Some(KEYS))?;
    table.required("version")?;
    let mut description = Description::new(
        table.required("name")?.text()?.trim(),
        table.required("words")?.number()?,
    );
    table.update("max_size", &mut description.max_size, Item::number)?;
    table.update("datapath", &mut description.datapath, Item::named)?;
    table.update("shader_ops", &mut description.shader_ops, Item::flags::<ShaderOps>)?;
    table.update("features", &mut description.features, Item::flags::<Features>)?;
    table.update("lacks", &mut description.lacks, Item::flags)?;
    table.update("quirks", &mut description.quirks, Item::flags)?;
    table.update("outside_words", &mut description.outside_words, Item::flags)?;
    table.update("max_lod_bias", &mut description.max_lod_bias, Item::float)?;
    table.update("max_anisotropy", &mut description.max_anisotropy, |item| {
        Ok(item.number()?.try_into().unwrap_or(u8::MAX))
    })?;
    table.update("lod_limits", &mut description.lod_limits, lod_limits)?;
    table.update("budget", &mut description.budget, budget)?;
    table.update("linear_only_modes", &mut description.linear_only_modes, Item::modes)?;
    table.update("npot_modes", &mut description.npot_modes, Item::modes)?;
    table.update("cube_modes", &mut description.cube_modes, Item::modes)?;
    for (name, code) in table.required("modes")?.table(None)?.items {
        let mode = name.parse().map_err(|_| {
            unknown("key", &name, WrapMode::ALL.iter().map(|mode| mode.name())).context("modes")
        })?;
        description.modes.push((mode, code.number()?));
    }
    table.get("border").map(|item| border(item, &mut description)).transpose()?;
    let roles: Vec<_> = FieldRole::ALL.iter().map(|role| role.name()).collect();
    for (name, item) in table.required("fields")?.table(Some(&roles))?.items {
        let role: FieldRole = name.parse()?;
        for item in
            if role.may_repeat() && item.value.is_array() { item.list()? } else { vec![item] }
        {
            description.fields.push(field(role, &item)?);
        }
    }
    Ok(description.build()?)
}

pub fn load(path: &Path) -> Result<Gpu> {
    parse(&text::read_all(text::open(path)?, MAX_BYTES)?)
}
