// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Border words for real formats. The values are recorded from Mesa's drivers, or read in them.

use std::collections::BTreeMap;

use serde_json::{json, Value};

use crate::support::*;
use crate::{answer, answers, words};

fn masked(value: &Value, mask: &Value) -> Vec<u32> {
    words(value).iter().zip(words(mask)).map(|(word, mask)| word & mask).collect()
}

/// Compares every line of a folder that needs no shader. Gives the count of lines, and for each GPU
/// of those that do need one.
fn reproduce(folder: &str) -> (usize, Value) {
    let (mut lines, mut lowered) = (0, BTreeMap::new());
    for entry in std::fs::read_dir(file(folder)).unwrap() {
        let path = entry.unwrap().path();
        let vectors = json_lines(&std::fs::read_to_string(&path).unwrap());
        let printed = run_with(&["encode", "--batch", path.to_str().unwrap()], b"").good();
        for (vector, answer) in vectors.iter().zip(json_lines(&printed)) {
            lines += 1;
            let changes_filters = ["compare", "float_filtering"].map(|name| json!(name));
            if answer["lowered"] == true
                || changes_filters
                    .iter()
                    .any(|name| answer["missing"].as_array().unwrap().contains(name))
            {
                assert!(
                    !vector["name"].as_str().unwrap().contains("as the front end swizzles it"),
                    "{vector}"
                );
                *lowered.entry(vector["gpu"].as_str().unwrap().to_owned()).or_insert(0) += 1;
                continue;
            }
            for (key, mask) in [("words", "mask"), ("border_entry", "border_entry_mask")] {
                if !vector[key].is_null() {
                    assert_eq!(
                        masked(&answer[key], &vector[mask]),
                        masked(&vector[key], &vector[mask]),
                        "{vector}"
                    );
                }
            }
        }
    }
    (lines, json!(lowered))
}

#[test]
fn every_format_vector_is_reproduced_unless_the_shader_has_the_work() {
    // docs/gpus.md gives the reason for each group.
    let known = json!({ "amd-r300": 11, "broadcom-v3d": 15, "broadcom-vc4": 15, "intel-gen7": 15, "mali-utgard": 13 });
    assert_eq!(reproduce("tests/data/vectors/formats"), (1114, known));
    let known = json!({
        "adreno-a3xx": 25, "adreno-a4xx": 10, "amd-gfx6": 18, "amd-gfx8": 12, "broadcom-v3d71": 7,
        "intel-gen4": 7, "intel-gen6": 8, "intel-i915": 7, "nvidia-nv30": 17, "nvidia-nv40": 16,
    });
    assert_eq!(reproduce("tests/data/vectors/more-formats"), (962, known));
}

fn bordered(gpu: &str, format: &str, color: &str) -> Value {
    answer(&format!("encode --gpu {gpu} --wrap clamp_to_border --filter linear --format {format} --border-color {color}"))
}

#[test]
fn a_colour_lands_where_the_format_keeps_its_channels() {
    for format in ["b5g6r5_unorm", "x1b5g5r5_unorm"] {
        assert_eq!(
            words(&bordered("broadcom-v3d", format, "1,0,0,1")["words"])[2..],
            [0x3c00, 0, 0, 0x3c00]
        );
    }
    for (format, word) in [
        ("b4g4r4a4_unorm", 0xff00),
        ("b4g4r4x4_unorm", 0xff00),
        ("a1b5g5r5_unorm", 0xff),
        ("b8g8r8x8_unorm", 0xff_0000),
    ] {
        assert_eq!(
            words(&bordered("broadcom-vc4", format, "1,0,0,0")["words"])[1] & 0xff_ffff,
            word,
            "{format}"
        );
    }
    assert_eq!(
        words(&bordered("amd-gfx9", "z24_unorm", "1.5,0,0,0")["words"])[3] >> 30,
        2,
        "white, as 1 is"
    );
}

#[test]
fn filters_that_a_format_lacks_leave_the_words() {
    let r300 = |flags: &str| {
        answer(&format!("encode --gpu amd-r300 --format rgba16_float {flags}"))["words"].clone()
    };
    assert_eq!(r300("--mip-filter linear --max-anisotropy 16"), r300("--mip-filter nearest"));
    assert_eq!(
        answer("encode --gpu broadcom-v3d --format r32_float --filter linear")["missing"],
        json!(["float_filtering"])
    );
}

#[test]
fn a_gather_is_not_truncated_on_amd() {
    for gpu in ["amd-gfx9", "amd-gfx10.3"] {
        let truncates = |flags: &str| {
            words(&answer(&format!("encode --gpu {gpu} {flags}"))["words"])[0] >> 27 & 1
        };
        assert_eq!([truncates(""), truncates("--gather 0")], [1, 0]);
    }
}

#[test]
fn the_format_decides_whether_a_colour_is_an_integer() {
    let sample = |gpu: &str, flag: bool| {
        let case = json!({
            "gpu": gpu,
            "state": { "wrap_s": "clamp_to_border", "border_color": [1, 1, 1, 1], "border_color_is_integer": flag },
            "texture": { "format": "r8_unorm", "levels": [[51]] },
            "samples": [{ "coord": [3, 0] }],
        });
        answers("sample", &[case])[0]["results"][0][0].as_f64().unwrap().round()
    };
    for gpu in texaddr::gpu::Gpu::all() {
        for flag in [false, true] {
            assert_eq!(
                sample(gpu.name(), flag),
                sample("reference", flag),
                "{} {flag}",
                gpu.name()
            );
        }
    }
}

#[test]
fn channels_that_are_never_read_cost_nothing() {
    for color in ["1,1,1,1", "1,0,0,0"] {
        assert_eq!(
            words(&bordered("amd-gfx10.3", "z16_unorm", color)["words"])[3],
            2 << 30,
            "opaque white"
        );
        assert_eq!(
            words(&bordered("vulkan", "z16_unorm --compare less", color)["words"])[13],
            4,
            "FLOAT_OPAQUE_WHITE"
        );
    }
    assert_eq!(
        bordered("apple-agx", "r8_unorm", "0,0,0,0")["words"],
        bordered("apple-agx", "rgba8_unorm", "0,0,0,0")["words"]
    );
    for (gpu, format) in [
        ("mali-valhall", "b5g6r5_unorm"),
        ("broadcom-v3d", "z24_unorm --compare less"),
        ("amd-r300", "z24_unorm"),
        ("mali-utgard", "z24_unorm"),
        ("adreno-a6xx", "GL_RGB9_E5"),
        ("adreno-a6xx", "GL_COMPRESSED_R11_EAC"),
    ] {
        assert_eq!(bordered(gpu, format, "0.5,0.25,0,1")["lowered"], false, "{gpu} {format}");
    }
}
