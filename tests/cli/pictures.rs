// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! `tile` and `render`.

use std::fs;
use std::path::Path;

use png::{BitDepth, ColorType};
use serde_json::{json, Value};

use crate::support::*;

fn pixels(path: &Path) -> (png::OutputInfo, Vec<u8>) {
    let mut reader = png::Decoder::new(std::io::BufReader::new(fs::File::open(path).unwrap()))
        .read_info()
        .unwrap();
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    (reader.next_frame(&mut bytes).unwrap(), bytes)
}

fn text(path: &Path) -> &str {
    path.to_str().unwrap()
}

/// The RGBA pixels of a square image, as `render` reads them.
pub fn rendered(image: &str, side: u32) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("out.png");
    run_with(
        &[
            "render",
            image,
            "--gpu",
            "gles3",
            "--filter",
            "nearest",
            "--range",
            "0,1",
            "--pixels",
            &side.to_string(),
            "--out",
            text(&out),
        ],
        b"",
    )
    .good();
    pixels(&out).1
}

fn write_png(path: &Path, side: u32, color: ColorType, depth: BitDepth) {
    let mut encoder = png::Encoder::new(fs::File::create(path).unwrap(), side, side);
    encoder.set_color(color);
    encoder.set_depth(depth);
    if color == ColorType::Indexed {
        encoder.set_palette((0..48).collect::<Vec<u8>>());
        encoder.set_trns(vec![0, 128]);
    }
    let length = (side as usize * color.samples() * depth as usize).div_ceil(8) * side as usize;
    encoder
        .write_header()
        .unwrap()
        .write_image_data(&(0..length).map(|index| (index * 37 % 251) as u8).collect::<Vec<_>>())
        .unwrap();
}

fn tile(image: &Path, out: &Path, flags: &[&str]) -> Run {
    run_with(&[&["tile", text(image), "--out", text(out)], flags].concat(), b"")
}

fn listing(folder: &Path) -> Vec<(std::ffi::OsString, Vec<u8>)> {
    let mut files: Vec<_> = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap())
        .map(|entry| (entry.file_name(), fs::read(entry.path()).unwrap()))
        .collect();
    files.sort();
    files
}

#[test]
fn every_kind_of_png_comes_back_whole_from_its_tiles() {
    let folder = tempfile::tempdir().unwrap();
    let kinds = [
        (ColorType::Grayscale, BitDepth::One),
        (ColorType::Grayscale, BitDepth::Sixteen),
        (ColorType::GrayscaleAlpha, BitDepth::Eight),
        (ColorType::Indexed, BitDepth::Four),
        (ColorType::Rgb, BitDepth::Eight),
        (ColorType::Rgba, BitDepth::Sixteen),
    ];
    for (index, (color, depth)) in kinds.into_iter().enumerate() {
        let (image, out) =
            (folder.path().join("a \"b\".png"), folder.path().join(index.to_string()));
        write_png(&image, 11, color, depth);
        tile(&image, &out, &["--max-size", "6", "--wrap", "repeat"]).good();
        assert_eq!(
            rendered(text(&out.join("manifest.json")), 11),
            rendered(text(&image), 11),
            "{color:?} {depth:?}"
        );
        let manifest: Value =
            serde_json::from_slice(&fs::read(out.join("manifest.json")).unwrap()).unwrap();
        assert_eq!(
            [&manifest["version"], &manifest["grid"], &manifest["source"]],
            [&json!(1), &json!([3, 3]), &json!("a \"b\".png")]
        );
    }
    let interlaced = file("tests/data/interlaced.png");
    tile(Path::new(&interlaced), &folder.path().join("interlaced"), &["--max-size", "5"]).good();
    let expected: Vec<u8> =
        (0..64).flat_map(|index| [4 * index, 4 * index, 4 * index, 255]).collect();
    assert_eq!(rendered(text(&folder.path().join("interlaced/manifest.json")), 8), expected);
}

#[test]
fn a_tile_has_its_neighbours_and_the_outer_rule_for_a_border_in_16_bits() {
    let folder = tempfile::tempdir().unwrap();
    let (image, out) = (folder.path().join("in.png"), folder.path().join("out"));
    write_png(&image, 4, ColorType::Grayscale, BitDepth::Sixteen);
    tile(
        &image,
        &out,
        &[
            "--max-size",
            "4",
            "--levels",
            "2",
            "--wrap",
            "repeat,clamp",
            "--border-color",
            "0.25,0,0,0",
        ],
    )
    .good();
    let samples = |path: &Path| {
        pixels(path)
            .1
            .chunks(2)
            .map(|pair| u32::from(pair[0]) << 8 | u32::from(pair[1]))
            .collect::<Vec<_>>()
    };
    let whole = samples(&image);
    let expected: Vec<_> = [0x4000; 4]
        .into_iter()
        .chain([3, 0, 1, 2, 7, 4, 5, 6, 11, 8, 9, 10].map(|index| whole[index]))
        .collect();
    assert_eq!(samples(&out.join("tile_0_0_level0.png")), expected);
    assert_eq!(
        samples(&out.join("tile_0_0_level1.png"))[5],
        (whole[2] + whole[3] + whole[6] + whole[7] + 2) / 4
    );
}

#[test]
fn nothing_is_overwritten_unasked_or_left_half_written() {
    let folder = tempfile::tempdir().unwrap();
    let (image, broken, out) = (
        folder.path().join("in.png"),
        folder.path().join("broken.png"),
        folder.path().join("new/out"),
    );
    write_png(&image, 64, ColorType::Rgb, BitDepth::Eight);
    let bytes = fs::read(&image).unwrap();
    fs::write(&broken, &bytes[..bytes.len() - 40]).unwrap();
    tile(&broken, &out, &["--max-size", "18"]).refused(1, "damaged");
    assert!(!folder.path().join("new").exists());

    tile(&image, &out, &["--max-size", "18"]).good();
    fs::write(out.join("notes.txt"), "mine").unwrap();
    let before = listing(&out);
    tile(&image, &out, &["--max-size", "34"]).refused(1, "--force");
    tile(&broken, &out, &["--max-size", "34", "--force"]).refused(1, "damaged");
    assert_eq!(listing(&out), before);
    tile(&image, &out, &["--max-size", "34", "--force"]).good();
    assert_eq!(listing(&out).len(), 4 + 2, "four tiles, the manifest and the notes");
    run_with(&["render", "--gpu", "gles2", "--out", text(&image)], b"").refused(1, "--force");
    assert_eq!(fs::read(&image).unwrap(), bytes);
}

#[test]
fn the_difference_from_the_reference_is_under_a_step_in_every_mode() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("difference.png");
    let said = run_with(
        &[
            "render",
            "--gpu",
            "vivante-gc2000",
            "--sheet",
            "--diff",
            "--pixels",
            "50",
            "--out",
            text(&out),
        ],
        b"",
    )
    .good();
    let largest: f32 =
        said.rsplit_once(" is ").unwrap().1.split('/').next().unwrap().parse().unwrap();
    assert!(largest > 0.0 && largest < 1.0, "{said}");
}
