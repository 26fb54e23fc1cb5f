// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! `texaddr probe` on the two software drivers.

use std::process::Command;

use serde_json::json;

use crate::support::*;

fn probe(variable: &str, value: &str, args: &[&str]) -> Run {
    run_command(
        Command::new(PROGRAM)
            .args(["probe", "--json"])
            .args(args)
            .env("LIBGL_ALWAYS_SOFTWARE", "1")
            .env(variable, value),
        b"",
    )
}

#[test]
fn it_picks_out_llvmpipe_and_its_capture_replays() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("capture.json");
    let live = probe("GALLIUM_DRIVER", "llvmpipe", &["--out", path.to_str().unwrap()]).good();
    let report = &json_lines(&live)[0];
    assert_eq!(
        [&report["exact"], &report["seam"], &report["sub_texel_bits"]],
        [&json!(["llvmpipe"]), &json!("ati"), &json!(8)]
    );
    // Derived from EXT_texture_filter_anisotropic: 16 texels shared among the probes.
    assert_eq!(report["anisotropic_lods"].as_object().unwrap().len(), 3);
    assert_eq!(report["topics"].as_object().unwrap().len(), 13);
    assert_eq!(report["topics"]["r8_unorm"]["matches"]["llvmpipe"], 512);
    assert_eq!(report["modes"].as_array().unwrap().len(), 8);
    assert_eq!(
        probe("__EGL_VENDOR_LIBRARY_FILENAMES", "", &["--replay", path.to_str().unwrap()]).good(),
        live
    );
}

#[test]
fn it_reports_no_match_on_softpipe() {
    assert_eq!(json_lines(&probe("GALLIUM_DRIVER", "softpipe", &[]).good())[0]["exact"], json!([]));
}

#[test]
fn without_a_driver_it_says_what_to_install() {
    let run = probe("__EGL_VENDOR_LIBRARY_FILENAMES", "", &[]);
    assert!(run.status == 1 && run.err.contains("libegl-mesa0"), "{}", run.err);
}

#[test]
fn it_takes_es_where_desktop_gl_is_too_old() {
    let report = &json_lines(&probe("MESA_GL_VERSION_OVERRIDE", "3.1", &[]).good())[0];
    assert!(report.to_string().contains("OpenGL ES 3"), "{report}");
}
