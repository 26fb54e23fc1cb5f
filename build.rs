// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! With the `c-checks` feature: reads the header for the ABI checks and the tests, and builds the
//! C under ffi/ into the tests. The library itself uses nothing from here.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "c-checks")]
    c_checks::run();
}

#[cfg(feature = "c-checks")]
mod c_checks {
    use std::collections::BTreeMap;
    use std::path::PathBuf;

    /// The Rust enum behind each prefix of constants.
    const ENUMS: &[(&str, &str)] = &[
        ("WRAP", "WrapMode"),
        ("FILTER", "Filter"),
        ("MIP", "MipFilter"),
        ("FUNC", "CompareFunc"),
        ("REDUCTION", "Reduction"),
        ("BASE", "BaseFormat"),
        ("NUMERIC", "Numeric"),
        ("ORDER", "ChannelOrder"),
        ("COMPRESSION", "Compression"),
        ("TARGET", "Target"),
        ("SWIZZLE", "Swizzle"),
        ("STORAGE", "Storage"),
        ("DATAPATH", "Datapath"),
        ("FIELD", "FieldRole"),
        ("ENCODING", "BorderEncoding"),
        ("WRITTEN", "BorderWritten"),
        ("ROUTE", "Route"),
        ("APPROXIMATION", "Approximation"),
        ("LOD", "LodSource"),
        ("RESULT", "ResultType"),
        ("TYPE", "Type"),
        ("OPCODE", "Opcode"),
        ("DIALECT", "Dialect"),
        ("TAP", "TapKind"),
        ("API", "Api"),
        ("INCOMPLETE", "Incomplete"),
    ];
    /// The same for sets of flags.
    const FLAGS: &[(&str, &str)] = &[
        ("STATE", "StateFlags"),
        ("OPTION", "Options"),
        ("OP", "ShaderOps"),
        ("FEATURE", "Features"),
        ("DEVICE", "Capabilities"),
        ("QUIRK", "Quirks"),
        ("OUTSIDE", "OutsideWords"),
        ("IF", "Conditions"),
        ("USAGE", "Usage"),
        ("PLAN", "PlanFlags"),
        ("LOOKUP", "LookupFlags"),
        ("GL", "Extensions"),
    ];

    fn rust_name(table: &[(&str, &'static str)], prefix: &str) -> Option<&'static str> {
        table.iter().find(|entry| entry.0 == prefix).map(|entry| entry.1)
    }

    fn constant_check(name: &str) -> String {
        let (prefix, rest) = name.split_once('_').unwrap_or((name, ""));
        let camel = |word: &str| word[..1].to_string() + &word[1..].to_lowercase();
        let value = match (rust_name(ENUMS, prefix), rust_name(FLAGS, prefix), prefix) {
            (Some(kind), ..) => {
                let spelling = format!("{kind}::ALL[header::TEXADDR_{name} as usize].name()");
                return format!("const_assert!(spells({spelling}, \"{rest}\"));\n");
            }
            (_, Some(kind), _) => format!("{kind}::{rest}.bits()"),
            (.., "ERROR") => format!("Fault::{}", rest.split('_').map(camel).collect::<String>()),
            (.., "ARG") => format!("Instruction::{rest}"),
            (.., "CALL") => format!("call::{rest}"),
            _ => name.into(),
        };
        format!("const_assert_eq!(header::TEXADDR_{name} as u64, {value} as u64);\n")
    }

    fn abi_checks(bindings: &str) -> String {
        let (mut checks, mut counts, mut owner) = (String::new(), BTreeMap::new(), None);
        let mut lines = bindings.lines().map(str::trim).peekable();
        while let Some(line) = lines.next() {
            let words: Vec<_> = line.split([' ', ':']).collect();
            match words[..] {
                ["pub", "const", name, ..] => {
                    let name = name.trim_start_matches("TEXADDR_");
                    *counts.entry(name.split('_').next().unwrap_or(name)).or_insert(0) += 1;
                    checks += &constant_check(name);
                }
                ["pub", kind @ ("struct" | "union"), name, ..]
                    if lines.peek().is_some_and(|next| !next.starts_with("_unused")) =>
                {
                    checks += &format!("assert_eq_size!(header::{name}, {name});\n");
                    checks += &format!("assert_eq_align!(header::{name}, {name});\n");
                    owner = (kind == "struct").then_some(name);
                }
                ["}"] => owner = None,
                ["pub", field, ..] => checks.extend(owner.map(|name| {
                    let offset = |module| format!("offset_of!({module}{name}, {field})");
                    format!("const_assert_eq!({}, {});\n", offset("header::"), offset(""))
                })),
                _ => {}
            }
        }
        checks.extend(ENUMS.iter().map(|(prefix, kind)| {
            format!("const_assert_eq!({kind}::ALL.len(), {});\n", counts[prefix])
        }));
        checks.extend(FLAGS.iter().map(|(prefix, kind)| {
            format!("const_assert_eq!({kind}::all().bits().count_ones(), {});\n", counts[prefix])
        }));
        checks
    }

    pub fn run() {
        println!("cargo::rerun-if-changed=include");
        println!("cargo::rerun-if-changed=ffi");
        let out = PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
        let bindings = bindgen::builder()
            .header("include/texaddr.h")
            .allowlist_item("(texaddr|TEXADDR)_.*")
            .prepend_enum_name(false)
            .generate_comments(false)
            .layout_tests(false)
            .derive_default(true)
            .formatter(bindgen::Formatter::Prettyplease)
            .generate()
            .expect("bindgen reads the header")
            .to_string();
        std::fs::write(out.join("abi_checks.rs"), abi_checks(&bindings))
            .expect("OUT_DIR is writable");
        std::fs::write(out.join("texaddr.rs"), bindings).expect("OUT_DIR is writable");

        // Only the tests that name this archive link it, so it stays out of the library.
        cc::Build::new()
            .files(
                ["context.c", "draw.c", "resource.c", "variant.c"]
                    .map(|name| format!("ffi/driver/{name}")),
            )
            .files([
                "ffi/gallium/texaddr_gallium_state.c",
                "ffi/gallium/texaddr_stage.c",
                "ffi/driver/tests/scenes.c",
                "ffi/driver/tests/harness.c",
            ])
            .includes(["include", "ffi/gallium", "ffi/driver", "ffi/driver/mini"])
            .std("c11")
            .warnings_into_errors(true)
            .cargo_metadata(false)
            .compile("example_driver");
        println!("cargo::rustc-link-search=native={}", out.display());
    }
}
