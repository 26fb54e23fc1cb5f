// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The formats of the files that users keep.

pub mod capture;
pub mod case;
pub mod device;
pub mod gpu_file;
pub mod gpu_text;
pub mod json;
pub mod manifest;
pub mod output;
pub mod records;
pub mod state;
pub mod text;
pub mod texture;
mod toml_item;
pub mod words;

/// The error for a name that is not among the valid ones. It suggests the nearest.
pub fn unknown<'a>(
    what: &str,
    name: &str,
    valid: impl IntoIterator<Item = &'a str>,
) -> anyhow::Error {
    let name: String = name.chars().take(80).collect();
    let valid: Vec<_> = valid.into_iter().collect();
    let nearest = texaddr::state::nearest_name(&name, valid.iter().copied());
    let hint = nearest.map_or(String::new(), |known| format!(" (did you mean {known:?}?)"));
    anyhow::anyhow!("unknown {what} {name:?}{hint}; valid: {}", valid.join(", "))
}

/// Refuses a version of a format that this release does not know.
pub fn check_version(version: i64, newest: i64) -> anyhow::Result<()> {
    let known = if newest == 1 { "version 1".into() } else { format!("versions 1 to {newest}") };
    anyhow::ensure!(
        (1..=newest).contains(&version),
        "version: this release reads {known} of the format, not {version}"
    );
    Ok(())
}

/// A key as it is compared: any letter case and stray spaces are allowed.
pub fn plain_key(key: &str) -> String {
    key.trim().to_lowercase()
}

/// The flags that are set, as files spell them.
pub fn flag_names(flags: impl bitflags::Flags) -> Vec<String> {
    flags.iter_names().map(|(name, _)| name.to_lowercase()).collect()
}
