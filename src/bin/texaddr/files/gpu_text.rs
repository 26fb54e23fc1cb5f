// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Writes a description in the form that `gpu_file` reads.

use texaddr::gpu::{
    BorderStorage, Budget, Description, Exception, FieldDescription, FieldRole, LodLimits,
};
use texaddr::state::{WrapMode, WrapSet};

use super::flag_names;

fn number(value: f32) -> String {
    if value.abs() < 1e9 {
        value.to_string()
    } else {
        format!("{value:e}")
    }
}

fn flags(flags: impl bitflags::Flags) -> String {
    format!("{:?}", flag_names(flags))
}

fn modes(set: WrapSet) -> String {
    let members = WrapMode::ALL.iter().filter(|mode| set.contains(**mode));
    format!("{:?}", members.map(|mode| mode.name()).collect::<Vec<_>>())
}

/// Each `key = value` that is not the default.
fn changed<const N: usize>(own: [(&str, String); N], default: [(&str, String); N]) -> Vec<String> {
    let differing = own.into_iter().zip(default).filter(|(own, default)| own != default);
    differing.map(|((key, value), _)| format!("{key} = {value}")).collect()
}

fn basics(description: &Description) -> [(&'static str, String); 12] {
    [
        ("max_size", description.max_size.to_string()),
        ("max_lod_bias", number(description.max_lod_bias)),
        ("max_anisotropy", description.max_anisotropy.to_string()),
        ("datapath", format!("{:?}", description.datapath.name())),
        ("shader_ops", flags(description.shader_ops)),
        ("features", flags(description.features)),
        ("lacks", flags(description.lacks)),
        ("quirks", flags(description.quirks)),
        ("outside_words", flags(description.outside_words)),
        ("linear_only_modes", modes(description.linear_only_modes)),
        ("npot_modes", modes(description.npot_modes)),
        ("cube_modes", modes(description.cube_modes)),
    ]
}

fn border(description: &Description) -> [(&'static str, String); 6] {
    let (storage, slots) = match description.border_storage {
        BorderStorage::Presets => ("presets", 0),
        BorderStorage::Inline => ("inline", 0),
        BorderStorage::Table { slots, .. } => ("table", slots),
        BorderStorage::PerSampler { .. } => ("per_sampler", 0),
        _ => ("none", 0),
    };
    [
        ("storage", format!("{storage:?}")),
        ("entry_bytes", description.border_storage.entry_bytes().unwrap_or(0).to_string()),
        ("slots", slots.to_string()),
        ("encoding", format!("{:?}", description.border_encoding.name())),
        ("written", format!("{:?}", description.border_written.name())),
        ("follows_swizzle", description.border_follows_swizzle.to_string()),
    ]
}

fn lod_limits(limits: &LodLimits) -> [(&'static str, String); 8] {
    [
        ("unmipped_min_lod", number(limits.unmipped_min_lod)),
        ("unmipped_max_lod", number(limits.unmipped_max_lod)),
        ("unmipped_span", limits.unmipped_span.map(number).unwrap_or_default()),
        ("within_levels", limits.within_levels.to_string()),
        ("least_max_lod", number(limits.least_max_lod)),
        ("lowers_min_lod", limits.lowers_min_lod.to_string()),
        ("raises_max_lod", limits.raises_max_lod.to_string()),
        ("nearest_mip_addend", number(limits.nearest_mip_addend)),
    ]
}

fn budget(budget: &Budget) -> [(&'static str, String); 4] {
    let Budget { instructions, alu_ops, taps, indirections, .. } = *budget;
    [
        ("instructions", instructions),
        ("alu_ops", alu_ops),
        ("taps", taps),
        ("indirections", indirections),
    ]
    .map(|(key, limit)| (key, limit.to_string()))
}

fn numbers(field: &FieldDescription) -> [(&'static str, String); 5] {
    [
        ("float", field.is_float.to_string()),
        ("rounds", field.rounds.to_string()),
        (
            "range",
            field
                .range
                .map(|range| format!("[{}]", range.map(number).join(", ")))
                .unwrap_or_default(),
        ),
        ("addend", number(field.addend)),
        ("zero_code", field.zero_code.to_string()),
    ]
}

fn exception(exception: &Exception) -> String {
    let sets = [("when", exception.when), ("unless", exception.unless)]
        .into_iter()
        .filter(|set| !set.1.is_empty());
    let sets =
        sets.fold(String::new(), |text, (key, set)| format!("{text}{key} = {}, ", flags(set)));
    format!("{{ {sets}code = {} }}", exception.code)
}

fn field(field: &FieldDescription) -> String {
    let FieldDescription { role, word, low_bit, width, .. } = *field;
    let mut keys = vec![format!("word = {word}, low_bit = {low_bit}, width = {width}")];
    let names = role.code_names().iter().chain(role.further_code_names());
    let codes = names.zip(&field.codes).filter(|code| *code.1 != FieldDescription::NO_CODE);
    let codes: Vec<_> = codes.map(|(name, code)| format!("{name} = {code}")).collect();
    keys.extend(match (role.code_names(), &field.codes[..]) {
        (_, []) | (["off", "on"], [0, 1]) => None,
        (["value"], _) => Some(codes.concat()),
        (_, all) if all.len() == 17 => Some(format!("codes = {all:?}")),
        _ => Some(format!("codes = {{ {} }}", codes.join(", "))),
    });
    keys.extend(
        (role.is_lod() && !field.is_float)
            .then(|| format!("fraction_bits = {}", field.fraction_bits)),
    );
    keys.extend(changed(numbers(field), numbers(&FieldDescription::new(role, 0, 0, 0, &[]))));
    let exceptions: Vec<_> = field.exceptions.iter().map(exception).collect();
    keys.extend(
        (!exceptions.is_empty()).then(|| format!("exceptions = [{}]", exceptions.join(", "))),
    );
    format!("{{ {} }}", keys.join(", "))
}

fn fields(description: &Description) -> Vec<String> {
    let of_role = |role: &FieldRole| {
        let all: Vec<_> =
            description.fields.iter().filter(|each| each.role == *role).map(field).collect();
        match &all[..] {
            [] => None,
            [one] => Some(format!("{role} = {one}")),
            _ => Some(format!("{role} = [\n    {},\n]", all.join(",\n    "))),
        }
    };
    FieldRole::ALL.iter().filter_map(of_role).collect()
}

/// `left_out` goes in a comment at the top.
pub fn write(description: &Description, left_out: &[String]) -> String {
    let Description { name, words, .. } = description;
    let default = Description::new("", 0);
    let mut lines = vec![format!(
        "# The built-in {name}, as far as a description can say it. It does not carry:"
    )];
    lines.extend(left_out.iter().map(|sentence| format!("# - {sentence}")));
    lines.push(format!("\nversion = 1\nname = \"my-{name}\"\nwords = {words}"));
    lines.extend(changed(basics(description), basics(&default)));
    let tables = [
        (
            "modes",
            description.modes.iter().map(|(mode, code)| format!("{mode} = {code}")).collect(),
        ),
        ("border", changed(border(description), border(&default))),
        (
            "lod_limits",
            changed(lod_limits(&description.lod_limits), lod_limits(&default.lod_limits)),
        ),
        ("budget", changed(budget(&description.budget), budget(&default.budget))),
        ("fields", fields(description)),
    ];
    for (name, keys) in tables.into_iter().filter(|table| !table.1.is_empty()) {
        lines.push(format!("\n[{name}]\n{}", keys.join("\n")));
    }
    lines.join("\n") + "\n"
}
