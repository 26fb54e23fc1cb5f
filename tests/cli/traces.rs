// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! How many draws of two real games get shader code.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;
use texaddr::gpu::Gpu;
use texaddr::lower::{Key, Sampler, Usage};
use texaddr::state::*;

use crate::support::*;

fn named<T: std::str::FromStr>(value: &Value) -> Option<T> {
    value.as_str()?.parse().ok()
}

fn state(json: &Value) -> SamplerState {
    let number = |value: &Value| value.as_f64().unwrap() as f32;
    let mut state = SamplerState::default();
    state.wrap = ["wrap_s", "wrap_t", "wrap_r"].map(|key| named(&json[key]).unwrap());
    [state.min_img_filter, state.mag_img_filter] =
        ["min_img_filter", "mag_img_filter"].map(|key| named(&json[key]).unwrap());
    state.min_mip_filter = named(&json["min_mip_filter"]).unwrap();
    state.reduction_mode = named(&json["reduction_mode"]).unwrap();
    state.compare = named(&json["compare"]);
    [state.unnormalized_coords, state.seamless_cube_map] =
        ["unnormalized_coords", "seamless_cube_map"].map(|key| json[key] == true);
    [state.lod_bias, state.min_lod, state.max_lod] =
        ["lod_bias", "min_lod", "max_lod"].map(|key| number(&json[key]));
    state.max_anisotropy = number(&json["max_anisotropy"]) as u8;
    state.border_color =
        Color::from_floats([0, 1, 2, 3].map(|channel| number(&json["border_color"][channel])));
    state
}

fn view(json: &Value) -> View {
    let count = |key: &str| json[key].as_u64().unwrap() as u32;
    let mut view = View::new(
        named(&json["target"]).unwrap(),
        named(&json["format"]).unwrap(),
        ["width", "height", "depth"].map(count),
    );
    view.levels = count("levels");
    let swizzle = json["swizzle"].as_str().unwrap();
    view.swizzle = std::array::from_fn(|channel| swizzle[channel..=channel].parse().unwrap());
    view
}

/// The share of a trace's draws that get code on each built-in GPU, as a percentage.
fn shares(trace: &str, options: Options) -> Vec<f64> {
    let lines = json_lines(
        &std::fs::read_to_string(file(&format!("benches/traces/{trace}.jsonl"))).unwrap(),
    );
    let objects = |kind: &str, member: &str| {
        let numbered = lines.iter().filter_map(|line| Some((line[kind].as_u64()?, &line[member])));
        numbered.collect::<BTreeMap<_, _>>()
    };
    let (states, views) = (objects("sampler", "state"), objects("view", "texture"));
    let slots = |line: &Value| serde_json::from_value::<Vec<[u64; 3]>>(line["draw"].clone()).ok();
    let draws: Vec<_> = lines.iter().filter_map(slots).collect();
    let bindings: BTreeSet<_> = draws.iter().flatten().collect();
    let share = |gpu: &Gpu| {
        let gets_code = |[sampler, texture, usage]: &&[u64; 3]| {
            let mut state = state(states[sampler]);
            state.options = options;
            let usage = Usage::from_bits(*usage as u32).unwrap();
            Sampler::new(gpu, &state).bind(&view(views[texture]), usage, None).unwrap().key
                != Key::NONE
        };
        let lowered: BTreeSet<_> = bindings.iter().copied().filter(gets_code).collect();
        let count =
            draws.iter().filter(|draw| draw.iter().any(|slot| lowered.contains(slot))).count();
        100.0 * count as f64 / draws.len() as f64
    };
    Gpu::built_in().map(share).collect()
}

#[test]
fn with_wrapping_only_no_draw_of_openarena_gets_code() {
    assert!(shares("openarena", Options::WRAPPING_ONLY).iter().all(|share| *share == 0.0));
}

#[test]
fn the_manual_has_the_shares() {
    let cell = |trace: &str, options| {
        let mut counts = BTreeMap::new();
        for share in shares(trace, options) {
            *counts.entry((share.round() as u32, share > 0.0)).or_insert(0) += 1;
        }
        let part = |(share, gpus): ((u32, bool), u32)| match share {
            (_, false) => format!("none on {gpus}"),
            (0, _) => format!("under 1% on {gpus}"),
            (percent, _) => format!("{percent}% on {gpus}"),
        };
        counts.into_iter().map(part).collect::<Vec<_>>().join(", ")
    };
    let page = std::fs::read_to_string(file("docs/performance.md")).unwrap();
    let rows =
        [("OpenArena", "openarena"), ("Chromium B.S.U.", "chromium-bsu")].map(|(title, trace)| {
            format!(
                "| {title} | {} | {} |\n",
                cell(trace, Options::empty()),
                cell(trace, Options::WRAPPING_ONLY)
            )
        });
    assert!(page.contains(&rows.concat()), "docs/performance.md needs\n{}", rows.concat());
}
