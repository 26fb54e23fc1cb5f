// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The commands for people.

use serde_json::json;

use crate::run;
use crate::support::*;

#[test]
fn explain_shows_the_route_the_words_the_code_and_the_check() {
    let text = run("explain --gpu intel-gen9 --wrap 0x8912 --filter linear").good();
    for part in
        ["mirror_clamp_to_border (0x8912) is fold", "| wrap_s ", "texaddr_sample", "243 of 243"]
    {
        assert!(text.contains(part), "{part}\n{text}");
    }
    for flags in [
        "--target cube --mip-filter linear",
        "--format z24_unorm --compare less",
        "--target 3d --border 1",
        "--gather 1",
        "--target rect --wrap clamp",
    ] {
        assert!(
            run(&format!("explain --gpu gles3 --wrap-t clamp --filter linear {flags}"))
                .good()
                .contains("243 of 243"),
            "{flags}"
        );
    }
}

#[test]
fn a_wrong_command_line_exits_with_2_and_lists_the_valid_names() {
    run("explain --gpu intel").refused(2, "intel-gen7, intel-gen9");
    run("explain --wrap clamp").refused(2, "valid: amd-gfx9");
    run("explain --gpu gles2 --wrap 0x1234").refused(2, "mirror_clamp_to_edge");
    run("encode --gpu gles2 --format rgbq8").refused(2, "rgba8_unorm");
    run("encode --gpu gles2 --size 0").refused(2, "from 1 to");
    run("encode --batch - --wrap clamp").refused(2, "cannot be used with");
    run("verify --shard 3/2").refused(2, "I/N");
    run("decode --gpu gles2 1 2 3").refused(2, "takes 4 words");
    run("decode --gpu gles2 1 2 3 xyz").refused(2, "\"xyz\"");
    run("encode --batch no-such-file").refused(1, "no-such-file");
}

#[test]
fn decode_reports_reserved_codes_and_stray_bits() {
    let answer = &json_lines(
        &run("decode --json --gpu intel-gen9 [0x10024000,000E0000 0x41 0x7e1e2]").good(),
    )[0];
    assert_eq!(
        [&answer["reserved"], &answer["stray_bits"][2], &answer["border_slot"]],
        [&json!(["wrap_s"]), &json!("0x00000001"), &json!(1)]
    );
    assert_eq!(
        [&answer["state"]["wrap_t"], &answer["state"]["max_lod"]],
        [&json!("clamp_to_border"), &json!(14.0)]
    );
    let text = run("decode --gpu intel-gen9 10024000 e0000 41 7e1e2").good();
    assert!(
        text.contains("wrap_s has the reserved code 7")
            && text.contains("word 2 has bits that no field owns")
    );
}

#[test]
fn a_trace_shows_every_stage() {
    let line = "sample --gpu amd-gfx9 --wrap clamp --filter linear --format r8_unorm --size 2 \
        --texels 10,20 --coord 1,0.5 --trace";
    assert!(run(line).good().contains("s: fixed 384/256, taps [1, 2], fraction 128/256"));
    let trace = &json_lines(&run(&format!("{line} --json")).good())[0]["traces"][0][0];
    assert_eq!(
        trace["levels"][0]["taps"][1],
        json!({ "position": [2, 0, 0], "kind": "border", "weight": 1 << 23, "value": [0, 0, 0, 0] })
    );
}

#[test]
fn a_gpu_file_serves_every_command_and_its_faults_name_their_key() {
    let path = file("examples/gpus/example.toml");
    assert!(run_with(&["verify", "--gpu-file", &path, "--rounds", "1", "--shard", "1/4"], b"")
        .good()
        .contains("| example "));
    assert!(run_with(&["decode", "--gpu-file", &path, "80000003,0,0,0"], b"")
        .good()
        .contains("wrap_s: clamp_to_border"));
    assert!(run_with(
        &["lower", "--gpu-file", &path, "--batch", "-"],
        b"{\"gpu\":\"example\",\"state\":{\"wrap_s\":34627}}"
    )
    .good()
    .contains("abs("));
    let faults = [
        ("version = 1", "version = 2\nnew = 1", "reads version 1"),
        ("version = 1", "", "version: is missing"),
        ("max_size", "max_szie", "did you mean \"max_size\""),
        ("low_bit = 3,", "low_bit = 2,", "fields.wrap_t: overlaps fields.wrap_s"),
        (
            "low_bit = 3,",
            "lowbit = 3,",
            "fields.wrap_t: unknown key \"lowbit\" (did you mean \"low_bit\"",
        ),
        ("none = 0, ", "", "fields.mip_filter.codes.none: is missing"),
        ("\"offset\"", "\"ofset\"", "shader_ops: unknown name"),
        ("repeat = 0", "repeat = -1", "modes.repeat: expected a whole number"),
        ("\"example\"", "\"a\\\"}\\n\"", "name: must be"),
        ("[modes]", "[modes", "not TOML"),
    ];
    for (from, to, cause) in faults {
        run_with(
            &["gpus", "--gpu-file", "-"],
            std::fs::read_to_string(&path).unwrap().replacen(from, to, 1).as_bytes(),
        )
        .refused(1, cause);
    }
}

#[test]
fn shards_share_out_the_sweep_and_report_in_piglits_format() {
    let lines = |shard: &str| {
        let text =
            run(&format!("verify --gpu broadcom-vc4 --rounds 1 --piglit --shard {shard}")).good();
        let mut lines = json_lines(&text.replace("PIGLIT: ", ""));
        assert_eq!(lines.pop(), Some(json!({ "result": "pass" })));
        lines.iter().map(|line| line.to_string()).collect::<std::collections::BTreeSet<_>>()
    };
    let (first, second) = (lines("1/2"), lines("2/2"));
    assert!(first.is_disjoint(&second) && first.len() + second.len() == 48, "{first:?}");
}

#[test]
fn the_version_is_the_packages() {
    assert_eq!(run("--version").good(), concat!("texaddr ", env!("CARGO_PKG_VERSION"), "\n"));
}

#[test]
fn completions_and_man_pages_come_from_the_commands() {
    assert!(run("completions bash").good().contains("--gpu-file"));
    assert!(run("man").good().contains(".TH texaddr 1"));
    assert!(run("man tile").good().contains("max\\-size"));
    run("man tiel").refused(2, "tile");
}
