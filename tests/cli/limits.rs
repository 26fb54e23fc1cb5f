// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Input past each limit is refused clearly, with the address space capped at 1 GiB.
#![cfg(target_os = "linux")]

use std::process::Command;

use crate::support::*;

fn capped(kibibytes: u32, args: &[&str], input: &[u8]) -> Run {
    run_command(
        Command::new("sh")
            .args(["-c", &format!("ulimit -v {kibibytes} && exec \"$0\" \"$@\""), PROGRAM])
            .args(args),
        input,
    )
}

fn sample(line: &str) -> Run {
    capped(1 << 20, &["sample", "--batch", "-"], line.as_bytes())
}

#[test]
fn each_limit_of_a_batch_is_a_clear_refusal() {
    sample(r#"{"gpu":"gles3","texture":{"width":65537}}"#).refused(1, "from 1 to 65536");
    sample(r#"{"gpu":"gles3","texture":{"target":"3d","width":65536,"height":65536,"depth":65536,"levels":[[]]}}"#).refused(1, "limit of 16777216");
    sample(&"[".repeat(100_000)).refused(1, "nested deeper than the limit of 16");
    let lookups = r#"{"coord":[0,0]},"#.repeat(1 << 20);
    sample(&format!(
        r#"{{"gpu":"gles3","texture":{{"levels":[[0,0,0,0]]}},"samples":[{lookups}0]}}"#
    ))
    .refused(1, "limit of 1048576");
    let long = capped(
        1 << 20,
        &["encode", "--batch", "-"],
        format!("{}\n{{\"gpu\":\"gles2\"}}", "0".repeat(65 << 20)).as_bytes(),
    );
    assert!(long.out.lines().nth(1).unwrap().contains("words"), "the next line still runs");
    long.refused(1, "line 1: the case is longer than the limit of 67108864");
    capped(1 << 20, &["gpus", "--gpu-file", "/dev/zero"], b"").refused(1, "limit of 1048576");
    capped(
        1 << 20,
        &["gpus", "--gpu-file", "-"],
        format!("a = {}", "[".repeat(100_000)).as_bytes(),
    )
    .refused(1, "not TOML");
}

#[test]
fn a_batch_larger_than_memory_streams() {
    let line = format!("{{\"gpu\":\"gles2\"{}}}\n", " ".repeat(20_000));
    assert_eq!(
        capped(64 << 10, &["encode", "--batch", "-"], line.repeat(4000).as_bytes())
            .good()
            .lines()
            .count(),
        4000
    );
}

#[test]
fn a_png_that_claims_to_be_huge_is_refused_before_it_is_read() {
    let folder = tempfile::tempdir().unwrap();
    let (image, out) = (folder.path().join("huge.png"), folder.path().join("out"));
    let (image, out) = (image.to_str().unwrap(), out.to_str().unwrap());
    for (side, tile_cause, render_cause) in [
        (1 << 30, "limit of 1048576", "limit of 1048576"),
        (60_000, "two rows of tiles", "limit of 402653184"),
    ] {
        let mut encoder = png::Encoder::new(std::fs::File::create(image).unwrap(), side, side);
        encoder.set_color(png::ColorType::Rgba);
        encoder.write_header().unwrap().write_chunk(png::chunk::IDAT, &[0x78, 1]).unwrap();
        capped(1 << 20, &["tile", image, "--max-size", "4096", "--out", out], b"")
            .refused(1, tile_cause);
        capped(1 << 20, &["render", image, "--gpu", "gles3", "--out", out], b"")
            .refused(1, render_cause);
        assert!(!std::path::Path::new(out).exists());
    }
}
