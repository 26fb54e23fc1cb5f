// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What the APIs forbid is not prescribed. The values are derived from their specifications.

use serde_json::json;

use crate::{answer, answers, run, words};

fn vulkan(flags: &str) -> Vec<u32> {
    words(&answer(&format!("encode --gpu vulkan {flags}"))["words"])
}

#[test]
fn vulkan_samplers_keep_to_the_valid_usage() {
    assert_eq!(
        vulkan("--wrap clamp_to_border --border-color 2,0,0,1")[15..],
        [1f32, 0.0, 0.0, 1.0].map(f32::to_bits)
    );
    assert_eq!(vulkan("--lod-bias 20")[6], 14f32.to_bits());
    assert_eq!(vulkan("--lod-bias 20 --device max_lod_bias=16")[6], 16f32.to_bits());
    assert_eq!(
        [vulkan("--compare lequal")[9], vulkan("--compare lequal --format z16_unorm")[9]],
        [0, 1]
    );
}

#[test]
fn a_device_without_a_feature_leaves_it_to_the_shader() {
    let plan = |flags: &str| answer(&format!("encode --gpu vulkan --filter linear {flags}"));
    let red = "--wrap clamp_to_border --border-color 1,0,0,1";
    assert_eq!(
        [
            &plan(red)["lowered"],
            &plan(&format!("{red} --device custom_border_colors=0"))["lowered"]
        ],
        [false, true]
    );
    assert_eq!(plan("--format r32_float")["missing"], json!(["float_filtering"]));
    assert_eq!(plan("--format r32_float --device float_filtering")["missing"], json!([]));
    run("encode --gpu gc2000 --device custom_border_colors").refused(2, "cannot express");
    run("encode --gpu gles2 --device hihgp").refused(2, "highp");
}

#[test]
fn es_textures_stay_complete() {
    let words_of =
        |flags: &str| words(&answer(&format!("encode {flags} --filter linear"))["words"]);
    assert_eq!(words_of("--gpu gles2 --size 2x2 --levels 1 --mip-filter linear")[2], 0x2601);
    assert_eq!(words_of("--gpu gles3 --format z16_unorm")[3..5], [0x2600; 2]);
    assert_eq!(words_of("--gpu gles3 --format z16_unorm --compare less")[3..5], [0x2601; 2]);
}

#[test]
fn glsl_keeps_to_its_dialect() {
    let lower = |flags: &str| run(&format!("lower {flags}")).good();
    let block = lower("--gpu vulkan --wrap mirror_clamp --filter linear --emit glsl-450-vulkan");
    assert!(
        block.contains("uniform texaddr_uniforms") && !block.contains("uniform vec4"),
        "{block}"
    );
    let es =
        lower("--gpu gles2 --wrap clamp --filter linear --mip-filter linear --emit glsl-es-100");
    assert!(
        es.contains("#ifdef GL_FRAGMENT_PRECISION_HIGH")
            && !es.contains("precision highp")
            && !es.contains("e-30"),
        "{es}"
    );
    let vertex = lower(
        "--gpu gles2 --vertex-stage --lod-source explicit --mip-filter nearest --emit glsl-es-100",
    );
    assert!(vertex.contains("texture2DLod(tex"), "{vertex}");
    let takes_offset =
        |offset: &str| lower(&format!("--gpu intel-gen9 --offset={offset}")).contains("Offset(");
    assert_eq!(["-8,7", "20,1", "8,0"].map(takes_offset), [true, false, false]);
}

#[test]
fn vulkan_floors_and_an_adreno_gather_does_not_round() {
    let texture = json!({ "format": "r8_unorm", "width": 4, "levels": [[0, 51, 102, 153]] });
    let red = |gpu: &str, lookup| {
        let case = json!({ "gpu": gpu, "texture": texture, "samples": [lookup] });
        (255.0 * answers("sample", &[case])[0]["results"][0][0].as_f64().unwrap()).round()
    };
    assert_eq!(red("vulkan", json!({ "coord": [0.99902 / 4.0, 0.5] })), 0.0);
    assert_eq!(red("adreno-a6xx", json!({ "coord": [1.49902 / 4.0, 0.5], "gather": 0 })), 0.0);
}
