// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The two options, a shader's budget and the devices' keys, as cases and as flags.

use serde_json::json;

use crate::{answer, answers, run};

#[test]
fn flags_and_cases_give_the_options() {
    let flags =
        "lower --gpu vc4 --wrap repeat,clamp --filter linear --mip-filter linear --min-lod 1";
    let state =
        json!({ "wrap_t": "clamp", "filter": "linear", "min_mip_filter": "linear", "min_lod": 1 });
    let mut keys = vec![answer(flags)["key"].clone()];
    for options in [&["wrapping_only"][..], &["wrapping_only", "fast"]] {
        let mut state = state.clone();
        options.iter().for_each(|option| state[option] = json!(true));
        let by_case = answers("lower", &[json!({ "gpu": "vc4", "state": state })]).remove(0);
        let by_flag = answer(&format!("{flags} --{}", options.join(" --").replace('_', "-")));
        assert_eq!((&by_case["key"], &by_case["exact"]), (&by_flag["key"], &json!(false)));
        assert!(!keys.contains(&by_case["key"]), "{options:?}");
        keys.push(by_case["key"].clone());
    }
    run("encode --batch - --fast").refused(2, "cannot be used with");
}

#[test]
fn what_is_left_to_the_driver_is_shown_as_it_was_written() {
    let code =
        run("lower --gpu gc2000 --wrapping-only --mip-filter linear --lod-source explicit").good();
    assert!(code.contains("return textureLod(tex, coord.xy, lod);"), "{code}");
    let shadow = answer("lower --gpu vc4 --wrapping-only --format z16_unorm --compare less");
    assert_eq!(
        (&shadow["alu_ops"], &shadow["approximation"]),
        (&json!(0), &json!("left_to_driver"))
    );
}

#[test]
fn a_count_of_lookups_makes_the_code_fit() {
    let lower = |count: u8| {
        let answer = answer(&format!(
            "lower --gpu gc2000 --wrap clamp --filter linear --mip-filter linear --lookups {count}"
        ));
        (answer["approximation"].clone(), answer["fits"].clone())
    };
    assert_eq!(lower(4), (json!(null), json!(true)));
    assert_eq!(lower(8), (json!("fast"), json!(true)));
    assert_eq!(lower(16), (json!("over_budget"), json!(true)));
    assert_eq!(lower(200), (json!("over_budget"), json!(false)));
    let none = answers("lower", &[json!({ "gpu": "gc2000", "lookups": 0 })]);
    assert!(none[0]["error"].as_str().unwrap().contains("at least one lookup"));
}

#[test]
fn devices_state_their_extensions_by_name() {
    for flags in [
        "vulkan --device reduction --reduction min",
        "vulkan --device non_seamless_cube_map --target cube",
        "vulkan --device border_color_swizzle,max_custom_border_colors=24 --swizzle gbar --wrap clamp_to_border",
        "gles3 --device custom_border_colors --wrap clamp_to_border",
        "gles3 --device mirror_clamp_to_edge --wrap mirror_clamp_to_edge",
        "d3d12 --device integer_sampling --format r8_uint --wrap clamp_to_border",
    ] {
        let plan = answer(&format!("encode --filter linear --border-color 1,0,0,1 --gpu {flags}"));
        assert_eq!((&plan["key"], &plan["missing"]), (&json!("0x0000000000000000"), &json!([])), "{flags}");
    }
}

/// Mesa's driver writes 0x55, which blurs the nearest filter.
#[test]
fn without_a_texture_encode_gives_the_drivers_words_beside_the_plans() {
    let case = json!({ "gpu": "d3d12", "state": { "max_anisotropy": 16 } });
    let answer = answers("encode", &[case]).remove(0);
    assert_eq!([&answer["words"][0], &answer["planned_words"][0]], ["0x00000055", "0x00000000"]);
    assert_eq!(answer["missing"], json!(["anisotropy"]));
}
