// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! No module reaches past what docs/architecture.md lets it use.

use std::path::{Path, PathBuf};

fn sources(folder: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] }).collect()
}

#[test]
fn each_module_uses_only_those_below_it() {
    let below = ["state", "gl", "gpu", "lower", "model", "reference", "tile", "validate"];
    let rules: [(&str, &[&str]); 9] = [
        ("state", &[]),
        ("gl", &["state"]),
        ("gpu", &["state"]),
        ("lower", &["state", "gpu"]),
        ("model", &["state", "gpu"]),
        ("reference", &["state"]),
        ("tile", &["state"]),
        ("validate", &below),
        ("capi", &below),
    ];
    for (module, allowed) in rules {
        for path in sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(module)) {
            let text = std::fs::read_to_string(&path).unwrap();
            for line in text.lines().filter(|line| !line.trim_start().starts_with("//")) {
                for used in line
                    .split("crate::")
                    .skip(1)
                    .map(|rest| rest.split(|c: char| !c.is_alphanumeric()).next().unwrap())
                {
                    assert!(used == module || allowed.contains(&used), "{path:?} uses {used:?}");
                }
                assert!(
                    !["std::env", "std::fs", "std::io", "static mut", "thread_local"]
                        .iter()
                        .any(|word| line.contains(word)),
                    "{path:?}: {line}"
                );
            }
        }
    }
}
