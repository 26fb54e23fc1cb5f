// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! `texaddr tile` at 4096x4096 and at ten times the pixels, and `texaddr sample --batch` at two
//! lengths. The peer for tiling is the png crate alone, decoding the same file.
//!
//! Peak memory is read from /proc, so it is shown only on Linux.

use std::fs::{self, File};
use std::io::{BufReader, BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{ensure, Result};

const MAX_SIZE: u32 = 514;
const MIB: f64 = (1 << 20) as f64;

fn write_image(path: &Path, side: u32) -> Result<()> {
    let mut encoder = png::Encoder::new(BufWriter::new(File::create(path)?), side, side);
    encoder.set_color(png::ColorType::Rgba);
    encoder.set_compression(png::Compression::Fast);
    let mut writer = encoder.write_header()?;
    let mut rows = writer.stream_writer()?;
    for y in 0..side {
        rows.write_all(
            &(0..side)
                .flat_map(|x| [x, y, (x ^ y) >> 2, 255].map(|value| value as u8))
                .collect::<Vec<_>>(),
        )?;
    }
    Ok(rows.finish()?)
}

fn decode_seconds(path: &Path) -> Result<f64> {
    let (start, mut reader) =
        (Instant::now(), png::Decoder::new(BufReader::new(File::open(path)?)).read_info()?);
    while reader.next_row()?.is_some() {}
    Ok(start.elapsed().as_secs_f64())
}

/// Seconds, and the peak resident memory in MiB.
fn run(command: &mut Command) -> Result<(f64, f64)> {
    let (start, mut child, mut peak) =
        (Instant::now(), command.stdout(Stdio::null()).spawn()?, 0.0);
    while child.try_wait()?.is_none() {
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        peak = status
            .split("VmHWM:")
            .nth(1)
            .and_then(|rest| rest.split_whitespace().next()?.parse().ok())
            .unwrap_or(peak);
        std::thread::sleep(Duration::from_millis(1));
    }
    ensure!(child.wait()?.success(), "{command:?} failed");
    Ok((start.elapsed().as_secs_f64(), peak / 1024.0))
}

fn main() -> Result<()> {
    let (folder, program) = (tempfile::tempdir()?, || Command::new(env!("CARGO_BIN_EXE_texaddr")));
    let mut per_pixel = Vec::new();
    for side in [4096, 12_953] {
        let (image, out) = (folder.path().join("image.png"), folder.path().join(side.to_string()));
        write_image(&image, side)?;
        // Under repeat the first row of tiles waits for the last, which takes the most memory.
        let (seconds, peak) = run(program()
            .arg("tile")
            .arg(&image)
            .args(["--wrap", "repeat", "--max-size", &MAX_SIZE.to_string(), "--out"])
            .arg(out))?;
        let (row_of_tiles, nanoseconds) =
            (f64::from(4 * side * MAX_SIZE) / MIB, seconds * 1e9 / f64::from(side * side));
        println!(
            "{side}x{side}: {nanoseconds:.2} ns a pixel, {:.1} times decoding alone; \
            {peak:.0} MiB, {:.2} rows of tiles",
            seconds / decode_seconds(&image)?,
            peak / row_of_tiles
        );
        per_pixel.push(nanoseconds);
    }
    println!(
        "time per pixel at ten times the size: {:.2} of that at 4096x4096",
        per_pixel[1] / per_pixel[0]
    );

    let batch = folder.path().join("cases.jsonl");
    for copies in [2_500, 25_000] {
        fs::write(&batch, include_str!("../tests/released/cases.jsonl").repeat(copies))?;
        let (seconds, peak) = run(program().args(["sample", "--batch"]).arg(&batch))?;
        println!(
            "{} cases: {:.1} us each, {peak:.1} MiB",
            4 * copies,
            seconds * 1e6 / (4 * copies) as f64
        );
    }
    Ok(())
}
