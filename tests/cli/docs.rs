// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The manual's tables and examples against the program.

use std::process::Command;

use crate::run;
use crate::support::*;

fn read(path: &str) -> String {
    std::fs::read_to_string(file(path)).unwrap()
}

fn pages() -> Vec<String> {
    let docs = std::fs::read_dir(file("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap());
    docs.filter(|name| name.ends_with(".md"))
        .map(|name| format!("docs/{name}"))
        .chain(["README.md".into()])
        .collect()
}

/// The fenced blocks of a language, from every page.
fn blocks(language: &str) -> Vec<String> {
    let of_page = |page: String| {
        read(&page)
            .split(&format!("```{language}\n"))
            .skip(1)
            .map(|rest| rest.split("```").next().unwrap().into())
            .collect::<Vec<_>>()
    };
    pages().into_iter().flat_map(of_page).collect()
}

#[test]
fn the_tables_are_the_programs() {
    for (page, table) in
        [("README.md", "routes"), ("docs/lowering.md", "costs"), ("docs/model.md", "evidence")]
    {
        assert!(
            read(page).contains(&run(&format!("gpus --table {table}")).good()),
            "{page} needs `texaddr gpus --table {table}`"
        );
    }
}

#[test]
fn c_and_toml_examples_are_from_files_that_are_compiled_or_run() {
    let sources = [
        "examples/encode.c",
        "examples/gpus/example.toml",
        "examples/mesa_draw.c",
        "examples/mesa_driver.c",
        "examples/mesa_layer.c",
        "examples/packing_test.c",
        "tests/install/parent/meson.build",
        "tests/install/without-rust/meson.build",
    ]
    .map(read);
    let examples = [blocks("c"), blocks("toml"), blocks("meson")].concat();
    assert!(examples.len() >= 5);
    examples
        .iter()
        .for_each(|block| assert!(sources.iter().any(|source| source.contains(block)), "{block}"));
}

#[test]
#[cfg(unix)]
fn shell_examples_run_and_print_what_the_manual_shows() {
    let folder = tempfile::tempdir().unwrap();
    std::os::unix::fs::symlink(file("examples"), folder.path().join("examples")).unwrap();
    let path = format!(
        "{}:{}",
        std::path::Path::new(PROGRAM).parent().unwrap().display(),
        std::env::var("PATH").unwrap()
    );
    let examples: Vec<_> = blocks("console")
        .iter()
        .flat_map(|block| block.split("$ ").skip(1).map(String::from).collect::<Vec<_>>())
        .collect();
    assert!(examples.len() >= 10);
    for example in examples {
        let (command, shown) = example.split_once('\n').unwrap();
        let printed = run_command(
            Command::new("sh").args(["-c", command]).env("PATH", &path).current_dir(folder.path()),
            b"",
        )
        .good();
        assert!(printed.contains(shown), "{command}\n{printed}");
    }
}

#[test]
fn the_readmes_picture_is_todays_and_every_link_leads_somewhere() {
    let folder = tempfile::tempdir().unwrap();
    let fresh = folder.path().join("modes.png");
    run_with(
        &[
            "render",
            "--gpu",
            "vivante-gc2000",
            "--sheet",
            "--pixels",
            "240",
            "--out",
            fresh.to_str().unwrap(),
        ],
        b"",
    )
    .good();
    assert!(std::fs::read(fresh).unwrap() == std::fs::read(file("docs/modes.png")).unwrap());
    for page in pages() {
        for target in read(&page)
            .split("](")
            .skip(1)
            .map(|rest| rest.split([')', '#']).next().unwrap())
            .filter(|target| !target.is_empty())
        {
            assert!(
                std::path::Path::new(&file(&page)).with_file_name(target).exists(),
                "{page}: {target}"
            );
        }
    }
}
