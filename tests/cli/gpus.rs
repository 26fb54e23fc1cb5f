// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The names of GPUs, their descriptions and their budgets.

use serde_json::json;
use texaddr::gpu::{Chip, Gpu};

use crate::support::*;
use crate::{answer, recorded_gpus, run, words};

/// How many of a GPU's recorded lines a description gets wrong.
fn misses(description: &str, gpu: &str) -> usize {
    let recorded =
        std::fs::read_to_string(file(&format!("tests/data/vectors/{gpu}.jsonl"))).unwrap();
    let cases = recorded.replace(&format!("\"gpu\":\"{gpu}\","), "");
    assert_ne!(cases, recorded);
    let answers =
        run_with(&["encode", "--gpu-file", description, "--batch", "-"], cases.as_bytes());
    let differs = |(vector, answer): &(serde_json::Value, serde_json::Value)| {
        let bits = words(&vector["words"])
            .into_iter()
            .zip(words(&answer["words"]))
            .zip(words(&vector["mask"]));
        bits.into_iter().any(|((recorded, given), mask)| (recorded ^ given) & mask != 0)
            || gpu == "adreno-a3xx" && vector["border_entry"] != answer["border_entry"]
    };
    json_lines(&recorded).into_iter().zip(json_lines(&answers.good())).filter(differs).count()
}

#[test]
fn descriptions_of_real_gpus_give_their_recorded_words_and_are_exact() {
    for gpu in ["mali-midgard", "adreno-a3xx", "nvidia-nv40"] {
        let description = file(&format!("examples/gpus/{gpu}.toml"));
        assert_eq!(misses(&description, gpu), 0, "{gpu}");
        run_with(&["verify", "--gpu-file", &description, "--rounds", "1"], b"").good();
    }
}

#[test]
fn every_built_in_gpu_is_described_or_says_what_is_left_out() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("gpu.toml").to_str().unwrap().to_string();
    let mut inexact = Vec::new();
    for gpu in Gpu::built_in() {
        let text = run(&format!("gpus --describe {}", gpu.name())).good();
        std::fs::write(&path, &text).unwrap();
        run_with(&["encode", "--gpu-file", &path], b"").good();
        if recorded_gpus().any(|other| other.name() == gpu.name()) && misses(&path, gpu.name()) > 0
        {
            assert!(text.contains("own arithmetic") || text.contains(" rgba8_unorm"), "{text}");
            inexact.push(gpu.name());
        }
    }
    assert_eq!(
        inexact,
        ["nvidia-maxwell", "mali-utgard", "broadcom-v3d", "nvidia-fermi", "broadcom-v3d71"]
    );
}

#[test]
fn names_mean_what_the_device_tables_say() {
    for (id, names) in [
        ("amd-gfx10.3", "navi21; NAVI_21; CHIP_NAVI21; RDNA 2; gfx1033; Radeon RX 6800 XT; AMD_GFX10_3; Steam Deck"),
        ("amd-gfx12", "RDNA 4; gfx12; AMD Radeon RX 9070 Series"),
        ("amd-gfx8", "Vega M; polaris10; rx580"),
        ("amd-gfx9", "gfx9; vega; gfx90c"),
        ("amd-r400", "R4xx; rv410; Radeon X800"),
        ("amd-cayman", "Cayman; aruba"),
        ("amd-r600", "r600; Radeon HD 4000; rv770"),
        ("intel-gen7", "Intel HD 4000; ivb; Bay-Trail"),
        ("intel-haswell", "hsw; gen7.5; INTEL_PLATFORM_HSW"),
        ("intel-ironlake", "Ironlake; gen5"),
        ("intel-dg2", "DG2; Intel(R) Arc(TM) A770 Graphics"),
        ("intel-gen9", "gen12; Tiger Lake; mtl; Intel(R) UHD Graphics 620"),
        ("intel-i915", "i915; pineview"),
        ("nvidia-tesla", "Tesla; G92; nv50"),
        ("nvidia-fermi", "NVC0_3D_CLASS; GF108"),
        ("nvidia-maxwell", "RTX 3060; NVIDIA GeForce RTX 4070 Ti; tegra x1"),
        ("adreno-a6xx", "a618; FD618; Adreno (TM) 618; adreno-a7xx; Snapdragon 8 Gen 2"),
        ("adreno-a3xx", "a306a; DragonBoard 410c"),
        ("mali-midgard-v4", "Mali-T720; t600"),
        ("mali-valhall", "mali-bifrost; G57"),
        ("mali-valhall-v10", "Mali-G610; RK3588"),
        ("broadcom-v3d71", "Raspberry Pi 5; rpi5; V3D 7.1"),
        ("vivante-gc400", "GC400"),
        ("vivante-gc7000", "i.MX8M Quad; Librem 5"),
        ("apple-agx", "M1; Apple M2 Max; G13"),
        ("d3d12", "DX12; Direct3D 12"),
    ] {
        for name in names.split("; ") {
            assert_eq!(Gpu::named(name).map(Gpu::name), Ok(id), "{name}");
        }
    }
    for chip in Chip::all() {
        for name in chip.names().filter_map(|name| name.split("..").next()) {
            assert!(Chip::meant_by(name).any(|other| std::ptr::eq(other, chip)), "{name}");
        }
    }
}

#[test]
fn a_name_is_explained_or_refused_with_its_cause() {
    assert!(run("explain --gpu navi21")
        .good()
        .starts_with("\"navi21\" means RDNA 2, which is amd-gfx10.3"));
    run("encode --gpu hd4000").refused(2, "amd-r600 (TeraScale 1), or intel-gen7 (Ivy Bridge)");
    run("encode --gpu gc7000").refused(2, "vivante-gc3000 (HALTI 2 to 4)");
    run("encode --gpu skylkae").refused(2, "did you mean \"Skylake\"");
    run("encode --gpu mi300").refused(2, "no image instructions");
    let on_device = answer("encode --gpu vk --device max_lod_bias=2 --lod-bias 5");
    assert_eq!(words(&on_device["words"])[6], 2f32.to_bits());
}

#[test]
fn a_name_carries_what_its_chip_does_differently() {
    let integers = "--wrap clamp_to_border --format rg32_uint --border-color 7,9,0,0";
    let entry = words(&answer(&format!("encode --gpu haswell {integers}"))["border_entry"]);
    assert_eq!(entry[16..], [7, 0, 9, 1]);
    for gpu in ["ivb", "tesla", "turks"] {
        assert_eq!(answer(&format!("encode --gpu {gpu} {integers}"))["lowered"], true, "{gpu}");
    }
    let bytes = "--wrap clamp_to_border --format r8_uint --border-color 51,0,0,0";
    let red = |gpu| words(&answer(&format!("encode --gpu {gpu} {bytes}"))["words"])[3];
    assert_eq!((red("turks"), red("cayman")), (0.2f32.to_bits(), 51));
    let white = |gpu| {
        words(
            &answer(&format!("encode --gpu {gpu} --wrap clamp_to_border --border-color 1,1,1,1"))
                ["border_entry"],
        )[0]
    };
    assert_eq!((white("g45"), white("ironlake")), (1f32.to_bits(), u32::MAX));
    let volume = |gpu| {
        answer(&format!(
            "lower --gpu {gpu} --target 3d --size 8x8x8 --filter linear --max-anisotropy 16"
        ))
    };
    assert_eq!(
        [volume("tgl"), volume("dg2")].map(|each| each["sampler"]["max_anisotropy"].clone()),
        [16, 0]
    );
    let explicit = |gpu| {
        answer(&format!("lower --gpu {gpu} --mip-filter linear --lod-bias 1 --lod-source explicit"))
    };
    assert_eq!(
        [explicit("t860"), explicit("t720")].map(|each| each["missing"].clone()),
        [json!([]), json!(["lod_bias"])]
    );
    let odd = |gpu| answer(&format!("encode --gpu {gpu} --size 5x5 --wrap repeat"));
    assert_eq!([odd("gc2000"), odd("gc400")].map(|each| each["lowered"].clone()), [false, true]);
    let packed = |gpu| {
        words(&answer(&format!("encode --gpu {gpu} --format PIPE_FORMAT_DXT1_RGBA"))["words"])[1]
            >> 21
    };
    assert_eq!((packed("r300"), packed("r420")), (0, 1));
}

#[test]
fn a_plan_that_cannot_fit_says_so() {
    let lower = |gpu| {
        answer(&format!(
            "lower --gpu {gpu} --target cube --size 4x4x6 --seamless-cube-map --filter linear"
        ))
    };
    assert_eq!((&lower("r300")["fits"], &lower("r500")["fits"]), (&json!(false), &json!(true)));
    assert!(lower("r300")["overrun"]
        .as_str()
        .unwrap()
        .ends_with("ALU operations, and a shader can hold 64"));
    assert_eq!(answer("lower --gpu i915 --wrap clamp --filter linear")["fits"], true);
}

#[test]
fn the_list_is_grouped_and_can_be_filtered() {
    assert!(run("gpus").good().lines().count() < 30);
    let names = |line| {
        json_lines(&run(line).good()).iter().map(|row| row["gpu"].clone()).collect::<Vec<_>>()
    };
    assert_eq!(
        names("gpus --json powervr rpi5"),
        ["broadcom-v3d71", "powervr-rogue", "powervr-gx6250"]
    );
    assert_eq!(names("gpus --json").len(), 41);
    run("gpus voodoo").refused(2, "no GPU matches");
}
