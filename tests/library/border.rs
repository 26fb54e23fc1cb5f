// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Border colours in each GPU's own form, and the table manager.

use texaddr::gpu::{BorderTable, Capabilities, Gpu};
use texaddr::lower::{LookupKind, Sampler, Usage};
use texaddr::state::{Swizzle::*, *};
use texaddr::validate::Simulation;

use crate::support::*;

fn outside(color: Color) -> SamplerState {
    let mut state = SamplerState::new(WrapMode::ClampToBorder, Filter::Nearest);
    state.border_color = color;
    state
}

fn shown(name: &str, color: [f64; 4]) -> [f32; 4] {
    let image = noisy_image(view(Target::D2, name, [1; 3]));
    let numeric = image.view().format.numeric();
    let result = texaddr::reference::sample(
        &outside(Color::from_values(color, numeric)),
        &image.texture(),
        &Lookup::at(&[2.0, 2.0]),
    );
    result.unwrap().values(numeric).map(|value| value as f32)
}

/// GL 4.6 compatibility, tables 8.18 and 16.1; ES 3.2, section 8.14.2.
#[test]
fn the_reference_fits_the_colour_to_the_base_format_and_range() {
    let by_base = [
        ("r8_unorm", [0.1, 0.0, 0.0, 1.0]),
        ("rg8_unorm", [0.1, 0.2, 0.0, 1.0]),
        ("rgb8_unorm", [0.1, 0.2, 0.3, 1.0]),
        ("bgra8_srgb", [0.1, 0.2, 0.3, 0.4]),
        ("a8_unorm", [0.0, 0.0, 0.0, 0.4]),
        ("l8_unorm", [0.1, 0.1, 0.1, 1.0]),
        ("la8_unorm", [0.1, 0.1, 0.1, 0.4]),
        ("i8_unorm", [0.1; 4]),
        ("z24_unorm", [0.1, 0.0, 0.0, 1.0]),
    ];
    for (name, expected) in by_base {
        assert_eq!(shown(name, [0.1, 0.2, 0.3, 0.4]), expected, "{name}");
    }
    assert_eq!(shown("rgba8_unorm", [-2.0, 2.0, f64::NAN, 0.5]), [0.0, 1.0, 0.0, 0.5]);
    assert_eq!(shown("rgba8_snorm", [-2.0, 2.0, -0.5, 0.5]), [-1.0, 1.0, -0.5, 0.5]);
    assert_eq!(shown("r16_float", [1e6; 4])[0], 65504.0);
    assert_eq!(shown("r8_uint", [300.0; 4]), [255.0, 0.0, 0.0, 1.0]);
    assert_eq!(shown("rgba8_sint", [-300.0, 300.0, -5.0, 5.0]), [-128.0, 127.0, -5.0, 5.0]);
}

#[test]
fn every_gpu_format_class_and_swizzle_gives_the_references_colour() {
    let swizzles = [Swizzle::IDENTITY, [B, R, G, A], [A, A, A, R], [One, G, Zero, B], [A, B, G, R]];
    let colors = [
        [0.1, 0.9, 0.5, 0.8],
        [-0.6, 1.7, 0.003, 0.25],
        [0.0; 4],
        [0.0, 0.0, 0.0, 1.0],
        [1.0; 4],
        [1e6, -1e6, 7e4, 2.0],
    ];
    for name in Format::example_names() {
        for swizzle in swizzles {
            let mut view = view(Target::D2, name, [2, 2, 1]);
            view.swizzle = swizzle;
            let image = noisy_image(view);
            for (gpu, color) in Gpu::all().iter().flat_map(|gpu| colors.map(|color| (gpu, color))) {
                let scale = |value: f64| {
                    if view.format.is_integer() && value.fract() != 0.0 {
                        (value * 200.0).round()
                    } else {
                        value
                    }
                };
                let state = outside(Color::from_values(color.map(scale), view.format.numeric()));
                assert!(assert_agrees(gpu, &state, &image, &[Lookup::at(&[2.0, 0.5])]));
            }
        }
    }
}

/// The forms that Mesa's drivers write for formats that the recorded words do not cover.
#[test]
fn each_gpu_gets_the_colour_in_its_own_form() {
    let color = Color::from_floats([1.0, 0.5, 0.0, 0.25]);
    let words = |name: &str, format: &str, swizzle| {
        let mut view = view(Target::D2, format, [2, 2, 1]);
        view.swizzle = swizzle;
        Sampler::new(gpu(name), &outside(color))
            .bind(&view, Usage::IMPLICIT_LOD, None)
            .unwrap()
            .words
    };
    let plain = Swizzle::IDENTITY;
    assert_eq!(words("amd-r300", "bgra8_unorm", plain)[2], 0x40ff_8000);
    assert_eq!(words("amd-r300", "b5g6r5_unorm", plain)[2], 0xfc00);
    assert_eq!(words("broadcom-vc4", "la8_unorm", plain)[1], 0x4000_00ff);
    assert_eq!(words("apple-agx", "bgra8_srgb", plain)[2..], [0, 2048, 4095, 64]);
    assert_eq!(words("apple-agx", "bc4_unorm", plain)[2..], [16383, 0, 0, 0]);
    assert_eq!(words("broadcom-v3d", "bgra8_unorm", plain)[2..], [0, 0x3800, 0x3c00, 0x3400]);
    assert_eq!(
        words("nvidia-maxwell", "rgba8_unorm", [A, R, One, G])[4..],
        [0.25f32, 1.0, 1.0, 0.5].map(f32::to_bits)
    );
    let entry = |name: &str, format: &str| {
        gpu(name).border_entry(color, &view(Target::D2, format, [2, 2, 1])).unwrap()[..4].to_vec()
    };
    assert_eq!(entry("intel-gen9", "a8_unorm"), [0.25f32, 0.0, 0.0, 0.0].map(f32::to_bits));
    assert_eq!(entry("intel-gen7", "la8_unorm"), [1f32, 1.0, 1.0, 0.25].map(f32::to_bits));
    assert_eq!(entry("adreno-a6xx", "la8_unorm"), [1f32, 0.25, 0.0, 0.0].map(f32::to_bits));
}

#[test]
fn ten_thousand_colours_through_a_table_of_4096_all_sample_right() {
    let image = noisy_image(view(Target::D2, "rgba32_float", [2, 2, 1]));
    let (lookup, color) = (Lookup::at(&[2.0, 0.5]), |index: u32| {
        Color::from_floats([index as f32 + 2.0, noise(index), 0.25, -1.0])
    });
    let kind = LookupKind::of(&lookup, image.view());
    for (gpu, entry_bytes) in
        [(gpu("amd-gfx10.3"), 16), (gpu("intel-gen9"), 64), (gpu("adreno-a6xx"), 128)]
    {
        let mut memory = vec![0; 4096 * entry_bytes];
        let mut table = BorderTable::new(gpu, &mut memory, 0).unwrap();
        let plans: Vec<_> = (0..10_000)
            .map(|index| {
                Sampler::new(gpu, &outside(color(index)))
                    .bind(image.view(), kind.usage(), Some(&mut table))
                    .unwrap()
            })
            .collect();
        assert_eq!(plans.iter().filter(|plan| plan.border_slot.is_some()).count(), 4096);
        assert_eq!(plans.iter().filter(|plan| plan.lowers_wrapping()).count(), 10_000 - 4096);
        for (index, plan) in (0..).zip(plans) {
            let simulation =
                Simulation::new(gpu, &outside(color(index)), &image.texture(), None).unwrap();
            assert_eq!(
                simulation.pipeline_for(plan, &kind, table.memory()).unwrap().sample(&lookup),
                Ok(color(index))
            );
        }
    }
}

#[test]
fn slots_are_shared_counted_and_freed() {
    let (gpu, mut memory) = (gpu("amd-gfx11"), [0; 16 * 8]);
    let mut table = BorderTable::new(gpu, &mut memory, 100).unwrap();
    let mut held: Vec<(u32, u32)> = Vec::new();
    for step in 0..5000 {
        let shade = (noise(step) * 12.0) as u32;
        if noise(step + 9999) < 0.5 && !held.is_empty() {
            table.release(held.swap_remove(shade as usize % held.len()).1).unwrap();
        } else {
            let known = held.iter().find(|entry| entry.0 == shade).map(|entry| entry.1);
            let was_full = table.used() == 8;
            let slot = table
                .acquire(&gpu.border_entry(Color([shade; 4]), &gpu.default_view()).unwrap())
                .unwrap();
            assert!(if known.is_some() { slot == known } else { slot.is_none() == was_full });
            held.extend(slot.map(|slot| (shade, slot)));
        }
        assert!(held
            .iter()
            .all(|&(shade, slot)| table.memory()[16 * (slot as usize - 100)] == shade as u8));
        assert_eq!(
            table.used() as usize,
            held.iter().map(|entry| entry.1).collect::<std::collections::BTreeSet<_>>().len()
        );
    }
    held.into_iter().for_each(|(_, slot)| table.release(slot).unwrap());
    assert!(table.release(100).is_err() && table.release(0).is_err() && table.used() == 0);
}

#[test]
fn a_device_without_custom_colours_is_given_none() {
    let without = |name| {
        let mut device = gpu(name).device();
        device.capabilities -= Capabilities::CUSTOM_BORDER_COLORS;
        gpu(name).with_device(&device).unwrap()
    };
    // Under nearest filters `clamp` stays native, and never shows the colour.
    let words = |gpu: &Gpu, color, format| {
        let mut state = outside(Color::from_floats(color));
        state.wrap = [WrapMode::Clamp; 3];
        let view = view(Target::D2, format, [4, 4, 1]);
        Sampler::new(gpu, &state).bind(&view, Usage::IMPLICIT_LOD, None).unwrap().words
    };
    for format in ["rgba8_unorm", "rgba16_float"] {
        for name in ["apple-agx", "mali-midgard", "amd-gfx9", "intel-gen9"] {
            let gpu = without(name);
            let orange = words(&gpu, [1.0, 0.5, 0.0, 1.0], format);
            assert_eq!(orange, words(&gpu, [0.25, 0.5, 0.75, 1.0], format), "{name} {format}");
            assert!(!orange.needs_border_slot(), "{name} {format}");
        }
    }
}
