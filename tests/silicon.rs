//! Samples recorded on real chips, through the whole road. The recordings may not be copied into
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
    let (kind, bits) = texture["format"].as_str().unwrap().split_at(5);
    let channel = |bits: &Value| match f32::from_bits(
        u32::from_str_radix(bits.as_str().unwrap(), 16).unwrap(),
    ) {
        value if value.is_finite() => json!(f64::from(value)),
        value => json!(value.to_string()),
    };
    let grid = list(&record["grid"]["t"])
        .iter()
        .flat_map(|t| list(&record["grid"]["s"]).iter().map(move |s| json!([s, t])));
    let lod = |index: usize| record["lods"].get(index).unwrap_or(&record["lod"]).clone();
    let size = &texture["levels"][0]["size"];
    json!({
        "gpu": "nvidia-maxwell",
        "datapath": datapath,
        "state": {
            "wrap_s": sampler["wrap_s"], "wrap_t": sampler["wrap_t"], "wrap_r": sampler["wrap_r"],
            "min_img_filter": sampler["img_filter"],
            "mag_img_filter": sampler["img_filter"],
            "min_mip_filter": sampler["mip_filter"],
            "unnormalized_coords": sampler["unnormalized_coords"],
            "lod_bias": sampler["lod_bias"], "min_lod": sampler["min_lod"], "max_lod": sampler["max_lod"],
            "border_color": list(&sampler["border_color_bits"]).iter().map(channel).collect::<Value>(),
        },
        "texture": {
            "target": format!("{}d", texture["dims"]),
            "format": format!("{}{bits}_{kind}", &"rgba"[..texture["channels"].as_u64().unwrap() as usize]),
            "width": size[0], "height": size[1], "depth": size[2], "border": texture["border"],
            "levels": list(&texture["levels"]).iter().map(|level| level["texels"].clone()).collect::<Value>(),
        },
        "samples": list(&record["coords"]).iter().cloned().chain(grid).enumerate().map(|(index, coord)| json!({
            "coord": coord,
            "lod": lod(index),
        })).collect::<Value>(),
    })
}

/// A result as the recording writes it.
fn written(record: &Value, color: &[f32]) -> String {
    let bytes: Vec<_> = color.iter().map(|value| (value * 255.0).round()).collect();
    let hex = |bytes: &[f32]| bytes.iter().map(|&byte| format!("{:02x}", byte as u8)).collect();
    match record["result_encoding"].as_str().unwrap() {
        "f32_bits" => color.iter().map(|value| format!("{:08x}", value.to_bits())).collect(),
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
fn hash(how: &Value, colors: &[Vec<f32>]) -> String {
    let padded = |color: &Vec<f32>| {
        color
            .iter()
            .map(|value| value.to_bits())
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

/// Checks the files whose names start so, and counts their lines and samples.
fn check(folder: &Path, prefix: &str, datapath: &str) -> (usize, usize) {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let records: Vec<_> = paths
        .filter(|path| path.file_name().unwrap().to_str().unwrap().starts_with(prefix))
        .flat_map(|path| json_lines(&std::fs::read_to_string(path).unwrap()))
        .collect();
    let batch: String =
        records.iter().map(|record| format!("{}\n", case(record, datapath))).collect();
    let mut samples = 0;
    for (record, answer) in records
        .iter()
        .zip(json_lines(&run_with(&["sample", "--batch", "-"], batch.as_bytes()).good()))
    {
        let number = |value: &Value| {
            value
                .as_f64()
                .map_or_else(|| value.as_str().unwrap().parse().unwrap(), |value| value as f32)
        };
        let channels = record["texture"]["channels"].as_u64().unwrap() as usize;
        let colors: Vec<Vec<f32>> = list(&answer["results"])
            .iter()
            .map(|color| list(color)[..channels].iter().map(number).collect())
            .collect();
        for (index, (color, recorded)) in colors.iter().zip(list(&record["results"])).enumerate() {
            assert_eq!(written(record, color), *recorded, "{}, sample {index}", record["case"]);
        }
        if !record["hash"].is_null() {
            assert_eq!(
                hash(&record["hash"], &colors),
                record["hash"]["value"],
                "{}",
                record["case"]
            );
        }
        samples += colors.len();
    }
    (records.len(), samples)
}

fn main() {
    let folder = std::env::var("TEXADDR_SILICON").unwrap_or_else(|_| file("../shared/silicon"));
    let present = Path::new(&folder).is_dir();
    if !present {
        eprintln!("skipped: there are no recordings in {folder}");
    }
    let recordings = [
        ("pantheonsim-rtx3060", "rtx3060", (167, 96_448)),
        ("nvidia-forum", "rtx3060", (1, 20)),
        ("nxdk-nv2a-filter", "nv2a", (10, 40_960)),
        ("nxdk-nv2a-wrap", "nv2a", (5, 78_720)),
        ("nxdk-nv2a-image-border", "nv2a", (18, 73_728)),
        ("resgx545", "sgx545", (5, 53)),
    ];
    let trials = recordings.map(|(prefix, datapath, counts)| {
        let folder = folder.clone();
        let run = move || {
            assert_eq!(check(Path::new(&folder), prefix, datapath), counts);
            Ok(())
        };
        Trial::test(prefix, run).with_ignored_flag(!present)
    });
    libtest_mimic::run(&Arguments::from_args(), trials.into()).exit();
}
