// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Samples recorded on real chips, through plan, words and model. The recordings may not be copied into
//! the project, so they are read from `../shared/silicon`, or from `TEXADDR_SILICON`. Where they
//! are absent, these tests are reported as ignored.

#[path = "cli/support.rs"]
mod support;

use std::path::Path;

use libtest_mimic::{Arguments, Trial};
use serde_json::{json, Value};
use support::*;

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn case(record: &Value, datapath: &str) -> Value {
    let (texture, sampler) = (&record["texture"], &record["sampler"]);
    let format = texture["format"].as_str().unwrap();
    let (kind, bits) = format.split_at(format.find(|c: char| c.is_ascii_digit()).unwrap());
    let channel = |text: &Value| {
        let word = u32::from_str_radix(text.as_str().unwrap(), 16).unwrap();
        // CUDA takes the low bits of an integer border, where GL would limit it.
        match (kind, f32::from_bits(word)) {
            ("uint", _) => json!(word as u8),
            ("sint", _) => json!(word as i8),
            (_, value) if value.is_finite() => json!(f64::from(value)),
            (_, value) => json!(value.to_string()),
        }
    };
    let grid = list(&record["grid"]["t"])
        .iter()
        .flat_map(|t| list(&record["grid"]["s"]).iter().map(move |s| json!([s, t])));
    let lookup = |(index, coord): (usize, Value)| {
        let each = |many: &str, one: &str| record[many].get(index).unwrap_or(&record[one]).clone();
        json!({
            "coord": coord, "lod": each("lods", "lod"), "offset": each("offsets", "offset"),
            "ddx": record["ddx"][index], "ddy": record["ddy"][index], "gather": record["gather"],
        })
    };
    let size = &texture["levels"][0]["size"];
    json!({
        "gpu": record["target_gpu"].as_str().unwrap_or("nvidia-maxwell"),
        "datapath": datapath,
        "state": {
            "wrap_s": sampler["wrap_s"], "wrap_t": sampler["wrap_t"], "wrap_r": sampler["wrap_r"],
            "min_img_filter": sampler["img_filter"],
            "mag_img_filter": sampler["img_filter"],
            "min_mip_filter": sampler["mip_filter"],
            "unnormalized_coords": sampler["unnormalized_coords"],
            "max_anisotropy": sampler["max_anisotropy"], "seamless_cube_map": sampler["seamless_cube_map"],
            "lod_bias": sampler["lod_bias"], "min_lod": sampler["min_lod"], "max_lod": sampler["max_lod"],
            "border_color": list(&sampler["border_color_bits"]).iter().map(channel).collect::<Value>(),
        },
        "texture": {
            "target": texture["target"].as_str().map_or(format!("{}d", texture["dims"]), String::from),
            "format": format!("{}{bits}_{kind}", &"rgba"[..texture["channels"].as_u64().unwrap() as usize]),
            "width": size[0], "height": size[1], "depth": size[2], "border": texture["border"],
            "levels": list(&texture["levels"]).iter().map(|level| level["texels"].clone()).collect::<Value>(),
        },
        "samples": list(&record["coords"]).iter().cloned().chain(grid).enumerate().map(lookup).collect::<Value>(),
    })
}

/// A result's bits. NaN payloads do not count, so each NaN takes those of the recording.
fn bits(record: &Value, color: &[f64], recorded: &str) -> Vec<u32> {
    let word =
        |channel: usize| u32::from_str_radix(recorded.get(8 * channel..8 * channel + 8)?, 16).ok();
    let of_channel = |(channel, &value): (usize, &f64)| match word(channel) {
        _ if record["result_encoding"] == "u32" => value as i64 as u32,
        Some(word) if value.is_nan() && f32::from_bits(word).is_nan() => word,
        _ => (value as f32).to_bits(),
    };
    color.iter().enumerate().map(of_channel).collect()
}

/// A result as the recording writes it.
fn written(record: &Value, color: &[u32]) -> String {
    let bytes: Vec<_> = color.iter().map(|bits| (f32::from_bits(*bits) * 255.0).round()).collect();
    let hex = |bytes: &[f32]| bytes.iter().map(|&byte| format!("{:02x}", byte as u8)).collect();
    match record["result_encoding"].as_str().unwrap() {
        "f32_bits" | "u32" => color.iter().map(|bits| format!("{bits:08x}")).collect(),
        "decimal_4" => ((f64::from(f32::from_bits(color[0])) * 1e4).round() / 1e4).to_string(),
        "rgba8" => hex(&bytes),
        "rgb8" => hex(&bytes[..3]),
        "rgb8_blended" => hex(&[0, 1, 2].map(|c| {
            ((bytes[c] * bytes[3]
                + record["background"].as_f64().unwrap() as f32 * (255.0 - bytes[3]))
                / 255.0)
                .round()
        })),
        other => panic!("unknown encoding {other}"),
    }
}

/// FNV-1a with the recording's own basis.
fn hash(how: &Value, colors: &[Vec<u32>]) -> String {
    let padded = |color: &Vec<u32>| {
        color
            .iter()
            .copied()
            .chain([0; 4])
            .take(if how["pad_to_4"] == true { 4 } else { color.len() })
            .collect::<Vec<_>>()
    };
    let units = |word: u32| {
        if how["unit"] == "byte" {
            word.to_le_bytes().map(u64::from).to_vec()
        } else {
            vec![word.into()]
        }
    };
    format!(
        "{:016x}",
        colors
            .iter()
            .flat_map(padded)
            .flat_map(units)
            .fold(1_469_598_103_934_665_603u64, |hash, unit| (hash ^ unit)
                .wrapping_mul(1_099_511_628_211))
    )
}

/// Checks the lines of the files whose names start so, and counts them and their samples.
fn check(folder: &Path, prefix: &str, chip: &str, datapath: &str) -> (usize, usize) {
    let prefix = folder.join(prefix);
    let paths =
        std::fs::read_dir(prefix.parent().unwrap()).unwrap().map(|entry| entry.unwrap().path());
    let records: Vec<_> = paths
        .filter(|path| path.to_str().unwrap().starts_with(prefix.to_str().unwrap()))
        .flat_map(|path| json_lines(&std::fs::read_to_string(path).unwrap()))
        .filter(|record| {
            record["gpu"].as_str().unwrap().contains(chip) && record["case"] != NO_KNOWN_RULE
        })
        .collect();
    let batch: String =
        records.iter().map(|record| format!("{}\n", case(record, datapath))).collect();
    let answers = json_lines(&run_with(&["sample", "--batch", "-"], batch.as_bytes()).good());
    let (mut samples, mut misses) = (0, Vec::new());
    for (record, answer) in records.iter().zip(answers) {
        let number = |value: &Value| {
            value.as_f64().unwrap_or_else(|| value.as_str().unwrap().parse().unwrap())
        };
        let channels = if record["gather"].is_null() {
            record["texture"]["channels"].as_u64().unwrap() as usize
        } else {
            4
        };
        let recorded = list(&record["results"]).iter().map(|result| result.as_str().unwrap());
        let colors: Vec<_> = list(&answer["results"])
            .iter()
            .zip(recorded.clone())
            .map(|(color, recorded)| {
                bits(
                    record,
                    &list(color)[..channels].iter().map(number).collect::<Vec<_>>(),
                    recorded,
                )
            })
            .collect();
        let plain = |text: &str| match record["result_encoding"] == "decimal_4" {
            true => text.parse::<f64>().unwrap().to_string(),
            false => text.into(),
        };
        let mut pairs =
            colors.iter().map(|color| written(record, color)).zip(recorded.map(plain)).enumerate();
        if let Some((index, pair)) = pairs.find(|(_, (given, recorded))| given != recorded) {
            misses.push(format!("{}, sample {index}: {pair:?}", record["case"]));
        } else if !record["hash"].is_null()
            && hash(&record["hash"], &colors) != record["hash"]["value"]
        {
            misses.push(format!("{}: the hash", record["case"]));
        }
        samples += colors.len();
    }
    assert!(misses.is_empty(), "{}", misses.join("\n"));
    (records.len(), samples)
}

const NO_KNOWN_RULE: &str = "cube LOD from gradients";

fn main() {
    let folder = std::env::var("TEXADDR_SILICON").unwrap_or_else(|_| file("../shared/silicon"));
    let recordings = [
        ("pantheonsim-rtx3060", "", "rtx3060", (167, 96_448)),
        ("nvidia-forum", "", "rtx3060", (1, 20)),
        ("nxdk-nv2a-filter", "", "nv2a", (10, 40_960)),
        ("nxdk-nv2a-wrap", "", "nv2a", (5, 78_720)),
        ("nxdk-nv2a-image-border", "", "nv2a", (18, 73_728)),
        ("resgx545", "", "sgx545", (5, 53)),
        ("webgpu-cts", "M1", "apple-m4", (1, 33)),
        ("webgpu-cts", "Gen9", "d3d11", (1, 33)),
        ("webgpu-cts", "RDNA1", "rdna1-macos", (1, 33)),
        ("wider/pantheonsim-rtx3060", "", "rtx3060", (246, 368_832)),
        ("wider/nxdk-nv2a", "", "nv2a", (17, 57_466)),
        ("wider/resgx545", "", "sgx545", (2, 22)),
        ("wider/agx-re", "", "apple-m4", (11, 63)),
        ("wider/metal2vulkan", "", "apple-m4", (10, 52)),
    ];
    let trials = recordings.map(|(prefix, chip, datapath, counts)| {
        let folder = Path::new(&folder).to_owned();
        let present = folder.join(prefix).parent().unwrap().is_dir();
        if !present {
            eprintln!("skipped: there is no {prefix} in {}", folder.display());
        }
        let run = move || {
            assert_eq!(check(&folder, prefix, chip, datapath), counts);
            Ok(())
        };
        Trial::test(format!("{prefix} {chip}").trim(), run).with_ignored_flag(!present)
    });
    libtest_mimic::run(&Arguments::from_args(), trials.into()).exit();
}
