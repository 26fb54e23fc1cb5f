// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The time of each lowered mode on the machine's driver, as a ratio to the native mode, beside
//! that of the code which release 0.1 emitted. `lowering-0.1.jsonl` is that release's answer to
//! `texaddr lower --json` for the same states.

#[path = "../src/bin/texaddr/probe/driver/mod.rs"]
#[allow(dead_code)]
mod driver;
#[path = "../tests/drivers/floor_scene.rs"]
#[allow(dead_code)]
mod floor_scene;

use std::time::Instant;

use floor_scene::{texture, trilinear, Way};
use serde_json::Value;
use texaddr::gpu::Gpu;
use texaddr::state::{SamplerState, WrapMode};

const SIDE: u32 = 1024;
const ROUNDS: usize = 9;
const DRAWS: usize = 4;

fn released(gpu: &str, mode: WrapMode) -> Option<Way> {
    let answers = include_str!("lowering-0.1.jsonl").lines();
    let answer = answers
        .map(|line| serde_json::from_str::<Value>(line).unwrap())
        .find(|answer| answer["gpu"] == gpu && answer["mode"] == mode.to_string())?;
    let (mut state, name): (SamplerState, _) =
        (trilinear(mode, 0), |key: &str| answer["sampler"][key].as_str().unwrap());
    state.wrap = ["wrap_s", "wrap_t", "wrap_r"].map(|key| name(key).parse().unwrap());
    state.min_mip_filter = name("min_mip_filter").parse().unwrap();
    let uniform = |(name, value): (&String, &Value)| {
        (name.clone(), std::array::from_fn(|index| value[index].as_f64().unwrap() as f32))
    };
    let uniforms = answer["uniforms"].as_object()?.iter().map(uniform).collect();
    Some(Way { source: answer["source"].as_str()?.into(), uniforms, state })
}

fn main() {
    let (driver, image) = (driver::Driver::open().unwrap(), texture());
    let fastest_draw = |way: &Way| {
        let mut fastest = f64::INFINITY;
        way.picture(&driver, &image, SIDE, || {
            for _ in 0..DRAWS {
                let start = Instant::now();
                driver.draw();
                fastest = fastest.min(start.elapsed().as_secs_f64());
            }
        });
        fastest
    };
    // The ways take turns, so that a slow spell of the machine falls on them alike.
    let ratios = |state: SamplerState, ways: &[&Way]| {
        let native = Way::native(state);
        let mut times = vec![f64::INFINITY; ways.len() + 1];
        for _ in 0..ROUNDS {
            for (time, way) in times.iter_mut().zip([&native].iter().chain(ways)) {
                *time = time.min(fastest_draw(way));
            }
        }
        times[1..].iter().map(|time| time / times[0]).collect::<Vec<_>>()
    };
    println!("{}: a trilinear floor, time as a ratio to the native mode", driver.identity().0);
    println!("{:<8}{:<24}{:>6}{:>6}{:>8}", "target", "mode", "0.1", "now", "at 16x");
    for (name, &mode) in ["gles3", "vulkan"]
        .into_iter()
        .flat_map(|name| WrapMode::ALL.iter().map(move |mode| (name, mode)))
    {
        let lowered = |anisotropy| {
            Way::lowered(Gpu::named(name).unwrap(), &trilinear(mode, anisotropy), image.view())
        };
        let (Some(old), Some(new), Some(probing)) = (released(name, mode), lowered(0), lowered(16))
        else {
            continue;
        };
        let (plain, at_16) =
            (ratios(trilinear(mode, 0), &[&old, &new]), ratios(trilinear(mode, 16), &[&probing]));
        println!(
            "{name:<8}{:<24}{:>6.2}{:>6.2}{:>8.2}",
            mode.to_string(),
            plain[0],
            plain[1],
            at_16[0]
        );
    }
}
