// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What the suites share.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use texaddr::gpu::{Capabilities, Gpu};
use texaddr::lower::{LookupKind, Plan, Program, Sampler, Usage};
use texaddr::state::*;
use texaddr::validate::{Checker, Simulation};

pub fn gpu(name: &str) -> &'static Gpu {
    Gpu::named(name).unwrap()
}

pub fn gpu_with(name: &str, capabilities: Capabilities) -> Gpu {
    let mut device = gpu(name).device();
    device.capabilities |= capabilities;
    gpu(name).with_device(&device).unwrap()
}

/// Such as `rgb1`.
pub fn swizzled(mut view: View, swizzle: &str) -> View {
    view.swizzle = std::array::from_fn(|channel| swizzle[channel..=channel].parse().unwrap());
    view
}

/// With a border colour that is no preset.
pub fn trilinear(mode: WrapMode) -> SamplerState {
    let mut state = SamplerState::new(mode, Filter::Linear);
    state.min_mip_filter = MipFilter::Linear;
    state.border_color = Color::from_floats([0.9, 0.1, 0.6, 0.3]);
    state
}

pub fn planned(gpu: &Gpu, state: &SamplerState, view: &View, usage: Usage) -> Plan {
    Sampler::new(gpu, state).bind(view, usage, None).unwrap()
}

pub fn format(name: &str) -> Format {
    name.parse().unwrap()
}

pub fn view(target: Target, name: &str, size: [u32; 3]) -> View {
    View::new(target, format(name), size)
}

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(0x8912),
        failure_persistence: None,
        ..Config::default()
    }
}

/// A number in [0, 1) that depends only on its argument.
pub fn noise(seed: u32) -> f32 {
    let mixed = seed.wrapping_add(7).wrapping_mul(0x9e37_79b9);
    ((mixed ^ mixed >> 15).wrapping_mul(0x2c1b_3c6d) >> 8) as f32 / (1 << 24) as f32
}

pub fn noisy_image(view: View) -> Image {
    let scale = if view.format.is_integer() { 100.0 } else { 1.0 };
    Image::from_fn(view, |level, [x, y, z]| {
        Color::from_values(
            [0, 1, 2, 3].map(|c| {
                f64::from(noise(c + 4 * (x + 4099 * y + 77_777 * z) + 999 * level)) * scale
            }),
            view.format.numeric(),
        )
    })
    .unwrap()
}

/// Every minification, magnification and mip filter.
pub fn filter_combinations() -> impl Iterator<Item = SamplerState> + Clone {
    (0..12).map(|index| {
        let mut state = SamplerState::default();
        (state.min_img_filter, state.mag_img_filter) =
            (Filter::ALL[index % 2], Filter::ALL[index / 2 % 2]);
        state.min_mip_filter = MipFilter::ALL[index / 4];
        state.border_color = Color::from_floats([0.9, 0.1, 0.6, 0.3]);
        state
    })
}

pub fn lowered(gpu: &Gpu, state: &SamplerState, view: &View, kind: &LookupKind) -> (Plan, Program) {
    let plan = Sampler::new(gpu, state).bind(view, kind.usage(), None).unwrap();
    (plan, Program::new(gpu, plan.key, kind).unwrap())
}

/// Asserts that the simulation agrees with the reference wherever it promises to, and says whether it
/// promised to throughout.
#[track_caller]
pub fn assert_agrees(gpu: &Gpu, state: &SamplerState, image: &Image, lookups: &[Lookup]) -> bool {
    let simulation = Simulation::new(gpu, state, &image.texture(), None).unwrap();
    let verdicts = Checker::new(&simulation).run(lookups).unwrap();
    for (lookup, verdict) in lookups.iter().zip(&verdicts) {
        assert!(
            verdict.agrees || !verdict.exact,
            "{}\n{state:?}\n{:?}\n{lookup:?}\n{verdict:?}",
            gpu.name(),
            image.view()
        );
    }
    verdicts.iter().all(|verdict| verdict.exact)
}

pub fn one_of<T: Clone + std::fmt::Debug + 'static>(all: &'static [T]) -> impl Strategy<Value = T> {
    proptest::sample::select(all)
}

pub fn wild_float() -> impl Strategy<Value = f32> {
    prop_oneof![
        3 => -20f32..20.0,
        2 => (-64..64).prop_map(|step| step as f32 / 16.0),
        1 => any::<u32>().prop_map(f32::from_bits),
        1 => one_of(&[f32::NAN, f32::INFINITY, f32::NEG_INFINITY, -0.0, 0.0, 1.0, 1000.0, 1e30, -1e30, 1e-30, 0.062_499_996]),
    ]
}

/// Any state at all, NaN, infinite and crossed LODs included.
pub fn any_state() -> impl Strategy<Value = SamplerState> {
    let enums = (
        proptest::array::uniform3(one_of(WrapMode::ALL)),
        0..12usize,
        proptest::option::of(one_of(CompareFunc::ALL)),
        0..20u8,
    );
    let numbers = (
        proptest::array::uniform3(wild_float()),
        proptest::array::uniform4(wild_float()),
        any::<[bool; 2]>(),
    );
    (enums, numbers).prop_map(|((wrap, filters, compare, anisotropy), (lods, color, flags))| {
        let mut state = filter_combinations().nth(filters).unwrap();
        (state.wrap, state.compare, state.max_anisotropy, state.border_color) =
            (wrap, compare, anisotropy, Color::from_floats(color));
        [state.lod_bias, state.min_lod, state.max_lod] = lods;
        [state.unnormalized_coords, state.seamless_cube_map] = flags;
        state
    })
}

/// A 2D image of one row.
pub fn row(name: &str, texels: &[f64]) -> Image {
    Image::from_numbers(view(Target::D2, name, [texels.len() as u32, 1, 1]), &[texels]).unwrap()
}

/// Asserts that the reference and every target give these first channels, by an exact plan.
#[track_caller]
pub fn assert_everywhere(state: &SamplerState, image: &Image, lookup: Lookup, expected: &[f32]) {
    let is_near = |color: Color| {
        color.floats().iter().zip(expected).all(|(got, wanted)| (got - wanted).abs() <= 1.0 / 255.0)
    };
    let reference = texaddr::reference::sample(state, &image.texture(), &lookup).unwrap();
    assert!(is_near(reference), "reference: {:?} {state:?} {lookup:?}", reference.floats());
    for gpu in Gpu::all() {
        let outcome =
            Simulation::new(gpu, state, &image.texture(), None).unwrap().sample(&[lookup]).unwrap()
                [0];
        assert!(
            outcome.approximation.is_none() && is_near(outcome.color),
            "{}: {:?} {outcome:?} {state:?} {lookup:?}",
            gpu.name(),
            outcome.color.floats()
        );
    }
}

#[track_caller]
pub fn assert_red_everywhere(state: &SamplerState, image: &Image, lookup: Lookup, red: f32) {
    assert_everywhere(state, image, lookup, &[red]);
}

/// An image of any bits at all, so that floats can be infinite, NaN or subnormal.
pub fn image_of_any_bits(view: View) -> Image {
    let bytes = |level: u32| {
        let count =
            view.level_size(level).iter().product::<u32>() * view.format.texel_bytes() as u32;
        (0..count).map(|index| (noise(index + 7 * level) * 256.0) as u8).collect()
    };
    Image::from_bytes(view, (0..view.levels).map(bytes).collect()).unwrap()
}
