// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The batch interface, and the files that users keep.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use serde_json::json;

use crate::support::*;
use crate::{answers, recorded_gpus, words};

#[test]
fn every_recorded_vector_is_reproduced_under_its_mask() {
    let (mut lines, mut entries) = (0, 0);
    for gpu in recorded_gpus() {
        let path = file(&format!("tests/data/vectors/{}.jsonl", gpu.name()));
        let vectors = json_lines(&std::fs::read_to_string(&path).unwrap());
        for (vector, answer) in
            vectors.iter().zip(json_lines(&run_with(&["encode", "--batch", &path], b"").good()))
        {
            let masked = |value: &serde_json::Value| {
                words(value)
                    .iter()
                    .zip(words(&vector["mask"]))
                    .map(|(word, mask)| word & mask)
                    .collect::<Vec<_>>()
            };
            assert_eq!(masked(&answer["words"]), masked(&vector["words"]), "{vector}");
            assert_eq!(
                (&answer["lowered"], &answer["exact"]),
                (&json!(false), &json!(true)),
                "{vector}"
            );
            if gpu.name().starts_with("adreno") || gpu.name() == "intel-gen6" {
                assert_eq!(answer["border_entry"], vector["border_entry"], "{vector}");
                entries += usize::from(!vector["border_entry"].is_null());
            }
            let (view, recorded) = (gpu.default_view(), words(&vector["words"]));
            let again = gpu.encode(&gpu.decode(&recorded, &view).unwrap().state, &view).unwrap();
            let again = json!(again.iter().map(|word| format!("{word:#x}")).collect::<Vec<_>>());
            assert_eq!(masked(&again), masked(&vector["words"]), "decoding {vector}");
            lines += 1;
        }
    }
    assert_eq!((lines, entries), (10_300, 432));
}

#[test]
fn the_files_of_the_first_release_still_open() {
    let results: Vec<_> = json_lines(
        &run_with(&["sample", "--batch", &file("tests/released/cases.jsonl")], b"").good(),
    )
    .iter()
    .map(|answer| answer["results"].clone())
    .collect();
    let red = |value: f32| json!([f64::from(value), 0.0, 0.0, 1.0]);
    assert_eq!(
        results,
        [
            json!([red(0.4), red(0.9)]),
            json!([red(0.6), red(0.4)]),
            json!([red(0.5), [0.0, 1.0, 1.0, 0.0]]),
            json!([[-3, 0, 1, -3]])
        ]
    );
    let encode = [
        "encode",
        "--gpu-file",
        &file("tests/released/gpu.toml"),
        "--wrap",
        "clamp_to_border,repeat",
        "--border-color",
        "1,0,0,1",
    ];
    assert_eq!(run_with(&encode, b"").good(), "0x80000003 0x00fff000 0x0000ffff 0xffff0000\n");
    let report = &json_lines(
        &run_with(&["probe", "--json", "--replay", &file("tests/released/capture.json")], b"")
            .good(),
    )[0];
    assert_eq!(
        (&report["exact"], &report["seam"], &report["sub_texel_bits"]),
        (&json!(["llvmpipe"]), &json!("ati"), &json!(8))
    );
    assert_eq!(
        crate::pictures::rendered(&file("tests/released/tiles/manifest.json"), 6),
        crate::pictures::rendered(&file("tests/released/image.png"), 6)
    );
}

#[test]
fn lower_gives_the_source_the_sampler_and_the_uniforms() {
    let state = json!({
        "wrap_s": "mirror_clamp",
        "min_img_filter": "linear",
        "mag_img_filter": "linear",
        "lod_bias": 1,
        "border_color": [2, 0.5, 0, 1],
    });
    let answer = &answers(
        "lower",
        &[json!({
            "gpu": "gles3",
            "state": state,
            "texture": { "width": 8, "height": 4 },
            "offset": [1, -2],
        })],
    )[0];
    let source = answer["source"].as_str().unwrap();
    assert!(
        source.contains("vec4 texaddr_sample(sampler2D tex, vec2 coord)")
            && !source.contains("#version")
    );
    assert_eq!(
        answer["uniforms"],
        json!({ "texaddr_size": [8.0, 4.0, 1.0, 0.0], "texaddr_border": [1.0, 0.5, 0.0, 1.0] })
    );
    assert_eq!(
        [
            &answer["sampler"]["wrap_s"],
            &answer["sampler"]["lod_bias"],
            &answer["taps"],
            &answer["exact"]
        ],
        [&json!("clamp_to_edge"), &json!(0.0), &json!(1), &json!(true)]
    );
    let rough = &answers(
        "lower",
        &[json!({
            "gpu": "gles2",
            "state": { "wrap_s": "clamp_to_border", "min_mip_filter": "linear" },
        "lod_source": "explicit",
        })],
    )[0];
    assert!(rough["exact"] == false && rough["reason"].as_str().unwrap().contains("LOD"));
}

#[test]
fn a_bad_case_names_its_line_and_cause_and_the_rest_still_run() {
    let texture = r#""gpu":"gles3","texture":{"format":"r8_unorm","levels":[[7]]}"#;
    let faults = [
        ("{".into(), "not JSON"),
        ("[1]".into(), "expected an object"),
        (r#"{"gpu":"intel-gen88"}"#.into(), "valid: amd-gfx9"),
        (r#"{"gpu":"gles3","gpu":"gles2"}"#.into(), "twice"),
        (r#"{"gpu":"gles3","version":2}"#.into(), "version 1"),
        (r#"{"gpu":"gles3","textrue":{}}"#.into(), r#"did you mean "texture""#),
        (
            format!(r#"{{{texture},"state":{{"wraps":"clamp"}}}}"#),
            r#"state: unknown key "wraps" (did you mean "wrap_s""#,
        ),
        (
            format!(r#"{{{texture},"state":{{"min_img_filter":"cubic"}}}}"#),
            "valid: nearest, linear",
        ),
        (format!(r#"{{{texture},"state":{{"lod_bias":"1"}}}}"#), "lod_bias: expected a number"),
        (format!(r#"{{{texture},"samples":[{{"coord":[0]}}]}}"#), "samples: item 0: coord"),
        (format!(r#"{{{texture},"samples":[{{"coord":[0,0],"ref":1}}]}}"#), "needs a comparison"),
        (format!(r#"{{{texture},"samples":[{{"coord":[0,0],"ddx":[0,0]}}]}}"#), "both ddx and ddy"),
        (format!("{{{}}}", texture.replace('7', "256")), "256 is not a code"),
        (format!("{{{}}}", texture.replace('7', "7,7")), "need 1"),
    ];
    let good = format!(r#"{{{texture},"samples":[{{"coord":[NaN,-Infinity]}}]}}"#);
    let run = run_with(
        &["sample", "--batch", "-"],
        faults
            .iter()
            .map(|(line, _): &(String, _)| format!("{line}\n{good}\n"))
            .collect::<String>()
            .as_bytes(),
    );
    assert_eq!((run.status, run.out.lines().count()), (1, 2 * faults.len()));
    for (index, (pair, (_, cause))) in json_lines(&run.out).chunks(2).zip(faults).enumerate() {
        let error = pair[0]["error"].as_str().unwrap();
        assert!(
            error.starts_with(&format!("line {}: ", 2 * index + 1)) && error.contains(cause),
            "{error}"
        );
        assert_eq!(pair[1]["exact"], true);
    }
}

/// The same text as people and their tools save it.
fn saved_forms(text: &str) -> Vec<Vec<u8>> {
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let padded = format!("\n  {} \n\n", text.replace('\n', " \t\n\n"));
    let upper = text.to_uppercase().replace("TRUE", "true");
    let plain = [marked.as_str(), &padded, &upper, text.trim_end(), &text.replace('\n', "\r")]
        .map(|text| text.as_bytes().to_vec());
    plain
        .into_iter()
        .chain([
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(text, u16::to_le_bytes),
        ])
        .collect()
}

#[test]
fn files_give_the_same_result_however_they_were_saved() {
    let read = |path: &str| std::fs::read_to_string(file(path)).unwrap();
    let inputs: [(&[&str], String); 3] = [
        (&["sample", "--batch", "-"], read("tests/released/cases.jsonl")),
        (
            &["encode", "--gpu-file", "-", "--wrap", "mirrored_repeat"],
            read("examples/gpus/example.toml"),
        ),
        (&["decode", "--gpu", "intel-gen9", "-"], "0x10024000, 000e0000\n0 0x7e122\n".into()),
    ];
    for (args, text) in inputs {
        let clean = run_with(args, text.as_bytes()).good();
        saved_forms(&text)
            .iter()
            .for_each(|form| assert_eq!(run_with(args, form).good(), clean, "{args:?}"));
    }
}

#[test]
fn answers_come_as_it_goes_and_a_closed_pipe_ends_it_quietly() {
    let mut child = Command::new(PROGRAM)
        .args(["encode", "--batch", "-"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut input, mut first) = (child.stdin.take().unwrap(), String::new());
    input.write_all(b"{\"gpu\":\"gles2\"}\n").unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut first).unwrap();
    assert!(first.contains("0x00002901"));
    while input.write_all(b"{\"gpu\":\"gles2\"}\n").is_ok() {}
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
}

#[cfg(unix)]
#[test]
fn a_note_to_a_closed_standard_error_is_dropped() {
    let (closed, reader) = std::os::unix::net::UnixStream::pair().unwrap();
    drop(reader);
    let output = Command::new(PROGRAM)
        .args(["encode", "--gpu", "gles2", "--wrap", "mirror_clamp"])
        .stderr(std::os::fd::OwnedFd::from(closed))
        .output()
        .unwrap();
    assert!(output.status.success() && output.stdout.starts_with(b"0x0000812f"), "{output:?}");
}

#[test]
fn the_stored_files_of_release_0_1_1_open_whole() {
    let stored = |name: &str| file(&format!("tests/released/0.1.1/{name}"));
    let printed = |args: &[&str]| json_lines(&run_with(args, b"").good());
    let results = printed(&["sample", "--batch", &stored("cases.json")]);
    assert_eq!(results[0]["results"], json!([[0.5, 0.0, 0.0, 1.0]]));
    assert_eq!(results[1]["results"], json!([[1.0, 0.75, 0.125, 0.25]]));
    let flags = ["encode", "--json", "--wrap", "mirror_clamp", "--filter", "linear"];
    let words = |gpu: &[&str]| printed(&[&flags, gpu].concat())[0]["words"].clone();
    assert_eq!(words(&["--gpu-file", &stored("gpu.toml")]), words(&["--gpu", "nv40"]));
    let report = &printed(&["probe", "--json", "--replay", &stored("capture.json")])[0];
    assert_eq!(
        (&report["anisotropic_lods"], &report["cube_ties"]),
        (&json!({ "2": 0.0 }), &json!("zyx"))
    );
}

#[test]
fn a_result_says_whether_a_recording_has_such_a_lookup() {
    let evidence = |flags: &str| {
        let texture = "--size 2 --texels 0,1 --coord 0.5,0.5 --filter linear";
        crate::answer(&format!("sample {texture} {flags}"))["evidence"].clone()
    };
    for (flags, expected) in [
        ("--gpu rtx3060 --format r32_float", "silicon"),
        ("--gpu rtx3060 --format r32_float --wrap mirror_clamp", "specification"),
        ("--gpu apple-agx --format r8_unorm --wrap clamp_to_edge", "silicon"),
        ("--gpu apple-agx --format r8_unorm --wrap repeat", "specification"),
        ("--gpu navi21 --format r32_float", "specification"),
    ] {
        assert_eq!(evidence(flags), expected, "{flags}");
    }
}
