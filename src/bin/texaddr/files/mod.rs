//! The formats of the files that users keep.

pub mod capture;
pub mod case;
pub mod gpu_file;
pub mod json;
pub mod manifest;
pub mod output;
pub mod state;
pub mod text;
pub mod texture;
pub mod words;

/// The error for a name that is not among the valid ones. It suggests the nearest.
pub fn unknown<'a>(
    what: &str,
    name: &str,
    valid: impl IntoIterator<Item = &'a str>,
) -> anyhow::Error {
    let (name, valid): (String, Vec<_>) =
        (name.chars().take(80).collect(), valid.into_iter().collect());
    let likeness = |known: &str| {
        strsim::normalized_damerau_levenshtein(&name.to_lowercase(), known)
            + strsim::jaro(&name.to_lowercase(), known)
    };
    let nearest = valid
        .iter()
        .max_by(|a, b| likeness(a).total_cmp(&likeness(b)))
        .filter(|known| likeness(known) > 1.1);
    let hint = nearest.map_or(String::new(), |known| format!(" (did you mean {known:?}?)"));
    anyhow::anyhow!("unknown {what} {name:?}{hint}; valid: {}", valid.join(", "))
}

/// Refuses a version of a format that this release does not know.
pub fn check_version(version: i64) -> anyhow::Result<()> {
    anyhow::ensure!(
        version == 1,
        "version: this release reads version 1 of the format, not {version}"
    );
    Ok(())
}

/// A key as it is compared: any letter case and stray spaces are allowed.
pub fn plain_key(key: &str) -> String {
    key.trim().to_lowercase()
}
