// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Lowered modes against llvmpipe's own, on a floor in perspective.

use texaddr::gpu::{Capabilities, Gpu};
use texaddr::state::{Color, WrapMode};

use crate::floor_scene::*;
use crate::llvmpipe::open;

const SIDE: u32 = 256;
const TOLERANCE: f32 = 5.0 / 255.0;

/// Whether the pixel's footprint, on both of the levels that it can read, is clear of every edge.
fn is_interior(pixel: u32) -> bool {
    let at = |dx: f32, dy: f32| {
        let [x, y] = [(pixel % SIDE) as f32 + dx, (pixel / SIDE) as f32 + dy];
        coord_at((x + 0.5) / SIDE as f32, (y + 0.5) / SIDE as f32)
    };
    let here = at(0.0, 0.0);
    let length = |[s, t]: [f32; 2]| (s - here[0]).hypot(t - here[1]);
    let margin =
        2.0 * length(at(1.0, 0.0)).max(length(at(0.0, 1.0))).max(1.0 / TEXTURE_SIDE as f32);
    here.iter().all(|coord| (margin..1.0 - margin).contains(coord))
}

fn difference((ours, own): (&Color, &Color)) -> f32 {
    (0..4).map(|channel| (ours.floats()[channel] - own.floats()[channel]).abs()).fold(0.0, f32::max)
}

#[test]
fn a_lowered_floor_is_the_drivers_own_inside_and_its_border_is_near_native() {
    let (driver, image) = (open(), texture());
    let gles3 = Gpu::named("gles3").unwrap();
    let mut device = gles3.device();
    device.capabilities |= Capabilities::QUERY_LOD;
    let querying = gles3.with_device(&device).unwrap();
    let targets = [
        ("gles3", gles3),
        ("vulkan", Gpu::named("vulkan").unwrap()),
        ("querying gles3", &querying),
    ];
    let interior: Vec<_> = (0..SIDE * SIDE).filter(|pixel| is_interior(*pixel)).collect();
    assert!((8000..40_000).contains(&interior.len()), "{}", interior.len());
    let (mut drawn, mut failures) = (0, Vec::new());
    for (anisotropy, least_share) in [(0, 0.998), (16, 0.97)] {
        for &mode in WrapMode::ALL {
            let (state, draw) = (trilinear(mode, anisotropy), |way: Way| {
                way.picture(&driver, &image, SIDE, || driver.draw())
            });
            let own = draw(Way::native(state));
            for (name, gpu) in targets {
                let Some(way) = Way::lowered(gpu, &state, image.view()) else { continue };
                let errors: Vec<_> = draw(way).iter().zip(&own).map(difference).collect();
                let inside =
                    interior.iter().map(|pixel| errors[*pixel as usize]).fold(0.0, f32::max);
                let share = errors.iter().filter(|error| **error <= TOLERANCE).count() as f32
                    / errors.len() as f32;
                let line = format!(
                    "{name} {mode} {anisotropy}x: interior within {:.1}/255, {:.2}% of all within 5/255",
                    255.0 * inside,
                    100.0 * share
                );
                println!("{line}");
                let fails =
                    inside > TOLERANCE || mode == WrapMode::ClampToBorder && share < least_share;
                failures.extend(fails.then_some(line));
                drawn += 1;
            }
        }
    }
    assert_eq!((drawn, failures), (2 * (5 + 3 + 5), vec![]));
}
