// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The patterns that are sampled.

use anyhow::Result;
use texaddr::state::{
    Color, Filter, Format, Image, MipFilter, Numeric, SamplerState, Target, View, WrapMode,
};

use super::driver::Driver;
use crate::files::capture::{Capture, Purpose, Run};

const SAMPLES: u32 = 256;
/// The steps across one texel in the sub-texel run.
pub const SUB_TEXEL_STEPS: u32 = 2048;
/// The lookups in one row of the target.
const ROW: usize = 256;
/// The side of the texture whose levels hold their own numbers.
const NUMBERED_SIDE: u32 = 32;

/// One format of each class, and the extension that OpenGL ES needs to filter it.
const FORMATS: [(&str, Option<&str>); 10] = [
    ("r8_unorm", None),
    ("rgba8_snorm", None),
    ("rgba8_srgb", None),
    ("b5g6r5_unorm", None),
    ("rgb10a2_unorm", None),
    ("rgba16_float", None),
    ("rgba16_unorm", Some("_texture_norm16")),
    ("rgba16_snorm", Some("_texture_norm16")),
    ("rgba32_float", Some("_texture_float_linear")),
    // Only desktop GL has this one.
    ("z16_unorm", Some("ARB_depth_texture")),
];

/// A scatter of numbers in [0, 1) that is the same on every machine.
fn scatter(index: u32) -> f32 {
    let mixed = index.wrapping_add(1).wrapping_mul(0x9e37_79b9);
    ((mixed ^ mixed >> 15).wrapping_mul(0x85eb_ca6b) >> 8) as f32 / (1 << 24) as f32
}

fn image(view: View, color: impl Fn(u32, u32) -> [f32; 4]) -> Result<Image> {
    let [width, height, _] = view.size;
    Ok(Image::from_fn(view, |level, [x, y, z]| {
        Color::from_floats(color(level, (z * height + y) * width + x))
    })?)
}

fn rgba8([width, height]: [u32; 2]) -> View {
    View::new(Target::D2, Format::RGBA8_UNORM, [width, height, 1])
}

fn pattern(purpose: Purpose, state: SamplerState, image: Image, coords: Vec<[f32; 3]>) -> Run {
    Run { purpose, state, image, coords, gradients: Vec::new(), results: Vec::new() }
}

/// Unrelated texels, sampled inside the image and on both sides of it.
fn noise(purpose: Purpose, mut state: SamplerState, view: View, seed: u32) -> Result<Run> {
    state.border_color = Color::from_floats([0.2, 0.5, 0.9, 0.6]);
    let signed = matches!(view.format.numeric(), Numeric::Snorm | Numeric::Float);
    let value = |index| if signed { 2.0 * scatter(index) - 1.0 } else { scatter(index) };
    let texels = image(view, |level, texel| {
        [0, 1, 2, 3].map(|channel| value(seed + 509 * level + 4 * texel + channel))
    })?;
    let place = |index| 3.0 * scatter(seed + 2048 + index) - 1.0;
    let coords = (0..SAMPLES).map(|index| [place(2 * index), place(2 * index + 1), 0.0]).collect();
    Ok(pattern(purpose, state, texels, coords))
}

fn wrapping(driver: &Driver, runs: &mut Vec<Run>) -> Result<()> {
    for &mode in WrapMode::ALL.iter().filter(|mode| driver.has_mode(**mode)) {
        for (filter, size) in
            [(Filter::Nearest, [13, 7]), (Filter::Linear, [8, 8]), (Filter::Linear, [13, 7])]
        {
            let state = SamplerState::new(mode, filter);
            let seed = runs.len() as u32 * 4096;
            runs.push(noise(Purpose::Arithmetic, state, rgba8(size), seed)?);
        }
        if matches!(mode, WrapMode::MirrorClamp | WrapMode::MirrorClampToBorder) {
            // Black texels and a white border: at zero, any light is the border's.
            let mut state = SamplerState::new(mode, Filter::Linear);
            state.border_color = Color::from_floats([1.0; 4]);
            let black = image(rgba8([4, 4]), |_, _| [0.0; 4])?;
            runs.push(pattern(Purpose::Seam, state, black, vec![[0.0, 0.5, 0.0]]));
        }
    }
    // From the centre of a black texel to that of a white one.
    let ramp = (0..=SUB_TEXEL_STEPS)
        .map(|step| [0.25 + 0.5 * step as f32 / SUB_TEXEL_STEPS as f32, 0.5, 0.0])
        .collect();
    let state = SamplerState::new(WrapMode::ClampToEdge, Filter::Linear);
    let two = image(rgba8([2, 1]), |_, texel| [texel as f32; 4])?;
    runs.push(pattern(Purpose::SubTexel, state, two, ramp));
    Ok(())
}

fn formats(driver: &Driver, runs: &mut Vec<Run>) -> Result<()> {
    let modes = [WrapMode::Repeat, WrapMode::ClampToBorder];
    for (name, needs) in FORMATS {
        if driver.is_es && needs.is_some_and(|extension| !driver.has_extension(extension)) {
            continue;
        }
        for mode in modes.into_iter().filter(|mode| driver.has_mode(*mode)) {
            let state = SamplerState::new(mode, Filter::Linear);
            let seed = runs.len() as u32 * 4096;
            let view = View::new(Target::D2, name.parse()?, [8, 8, 1]);
            runs.push(noise(Purpose::Format, state, view, seed)?);
        }
    }
    Ok(())
}

/// Each level holds its number over 8, so that a result tells the LOD.
fn footprints(driver: &Driver, runs: &mut Vec<Run>) -> Result<()> {
    let mut state = SamplerState::new(WrapMode::Repeat, Filter::Linear);
    state.min_mip_filter = MipFilter::Linear;
    let numbered = |width| {
        let view = View::new(Target::D2, "rgba16_float".parse()?, [width, NUMBERED_SIDE, 1]);
        image(view.with_all_levels(), |level, _| [level as f32 / 8.0; 4])
    };
    let gradients: Vec<_> = (0..SAMPLES)
        .map(|index| {
            let length = (1 << (index % 4)) as f32 / 16.0;
            [0, 1, 2, 3].map(|part| length * (2.0 * scatter(4 * index + part) - 1.0))
        })
        .collect();
    let at_centre = |purpose, state, image, gradients: Vec<[f32; 4]>| {
        let coords = vec![[0.5, 0.5, 0.0]; gradients.len()];
        Run { gradients, ..pattern(purpose, state, image, coords) }
    };
    for width in [NUMBERED_SIDE, 25] {
        runs.push(at_centre(Purpose::Gradients, state, numbered(width)?, gradients.clone()));
    }
    let has_anisotropy = driver.has_extension("_texture_filter_anisotropic");
    for anisotropy in [2, 4, 16].into_iter().filter(|_| has_anisotropy) {
        state.max_anisotropy = anisotropy;
        // The first footprint is 16 texels by 1.
        let texel = 1.0 / NUMBERED_SIDE as f32;
        let long = [&[[16.0 * texel, 0.0, 0.0, texel]], &gradients[1..]].concat();
        runs.push(at_centre(Purpose::Anisotropy, state, numbered(NUMBERED_SIDE)?, long.clone()));
        // Unrelated texels show where the probes fall.
        let places = noise(Purpose::Anisotropy, state, rgba8([16, 16]).with_all_levels(), 0)?;
        runs.push(Run { gradients: long, ..places });
    }
    Ok(())
}

/// The directions of a cube's twelve edges and eight corners, on faces that hold their numbers.
fn cube_ties() -> Result<Run> {
    let faces = image(View::new(Target::Cube, Format::RGBA8_UNORM, [1, 1, 6]), |_, face| {
        [face as f32 / 5.0; 4]
    })?;
    let directions = (0..27).map(|index| [1, 3, 9].map(|place| (index / place % 3 - 1) as f32));
    let ties = directions.filter(|[x, y, z]| x.abs() + y.abs() + z.abs() > 1.0).collect();
    let state = SamplerState::new(WrapMode::ClampToEdge, Filter::Nearest);
    Ok(pattern(Purpose::CubeTies, state, faces, ties))
}

/// The operands come from a float texture, so no interpolation touches them. Each lookup fills a
/// quad, since a driver may find one LOD for all four pixels.
fn sample(driver: &Driver, run: &Run) -> Result<Vec<Color>> {
    let version = match driver.is_es {
        true => "#version 300 es\nprecision highp float;",
        false => "#version 330",
    };
    let (sampler, lookup) = match (run.image.view().target, run.gradients.is_empty()) {
        (Target::Cube, _) => ("samplerCube", "textureLod(tex, coord.xyz, 0.0)"),
        (_, true) => ("sampler2D", "textureLod(tex, coord.xy, 0.0)"),
        (_, false) => ("sampler2D", "textureGrad(tex, coord.xy, gradients.xy, gradients.zw)"),
    };
    driver.use_program(&format!(
        "{version}\nuniform highp {sampler} tex;\nuniform highp sampler2D inputs;\nout vec4 color;\n\
         void main() {{\n\
            ivec2 quad = ivec2(gl_FragCoord.xy) & ~1;\n\
            vec4 coord = texelFetch(inputs, quad, 0);\n\
            vec4 gradients = texelFetch(inputs, quad + ivec2(1, 0), 0);\n\
            color = {lookup};\n\
         }}\n"
    ))?;
    let size = [2 * ROW as u32, 2 * run.coords.len().div_ceil(ROW) as u32];
    let view = View::new(Target::D2, "rgba32_float".parse()?, [size[0], size[1], 1]);
    let inputs = Image::from_fn(view, |_, [x, y, _]| {
        let index = y as usize / 2 * ROW + x as usize / 2;
        let coord = run.coords.get(index).map(|&[s, t, r]| [s, t, r, 0.0]);
        let value = if x % 2 == 0 { coord } else { run.gradients.get(index).copied() };
        Color::from_floats(value.unwrap_or([1.0; 4]))
    })?;
    let pixels = driver.with_texture(&run.image, &run.state, || {
        driver.with_target(size, &inputs, || driver.draw())
    })?;
    Ok((0..run.coords.len()).map(|index| pixels[index / ROW * 4 * ROW + index % ROW * 2]).collect())
}

pub fn record(driver: &Driver) -> Result<Capture> {
    let mut runs = Vec::new();
    wrapping(driver, &mut runs)?;
    formats(driver, &mut runs)?;
    footprints(driver, &mut runs)?;
    runs.push(cube_ties()?);
    for run in &mut runs {
        run.results = sample(driver, run)?;
    }
    let (renderer, driver_version) = driver.identity();
    Ok(Capture { renderer, driver_version, runs })
}
