//! The patterns that are sampled.

use anyhow::Result;
use texaddr::state::{Color, Filter, Format, Image, SamplerState, Target, View, WrapMode};

use super::driver::Driver;
use crate::files::capture::{Capture, Purpose, Run};

const SAMPLES: u32 = 256;
/// The steps across one texel in the sub-texel run.
pub const SUB_TEXEL_STEPS: u32 = 2048;

/// A scatter of numbers in [0, 1) that is the same on every machine.
fn scatter(index: u32) -> f32 {
    let mixed = index.wrapping_add(1).wrapping_mul(0x9e37_79b9);
    ((mixed ^ mixed >> 15).wrapping_mul(0x85eb_ca6b) >> 8) as f32 / (1 << 24) as f32
}

fn image(size: [u32; 2], color: impl Fn(u32) -> [f32; 4]) -> Result<Image> {
    let view = View::new(Target::D2, Format::RGBA8_UNORM, [size[0], size[1], 1]);
    Ok(Image::from_fn(view, |_, [x, y, _]| Color::from_floats(color(y * size[0] + x)))?)
}

fn run(
    driver: &Driver,
    purpose: Purpose,
    state: SamplerState,
    image: Image,
    coords: Vec<[f32; 2]>,
) -> Result<Run> {
    // The coordinates come from a float texture, so no interpolation touches them.
    let view = View::new(Target::D2, "rgba32_float".parse()?, [coords.len() as u32, 1, 1]);
    let inputs = Image::from_fn(view, |_, [x, ..]| {
        Color::from_floats([coords[x as usize][0], coords[x as usize][1], 0.0, 0.0])
    })?;
    let results = driver.with_texture(&image, &state, || {
        driver.with_target([view.size[0], 1], &inputs, || driver.draw())
    })?;
    Ok(Run { purpose, state, image, coords, results })
}

pub fn record(driver: &Driver) -> Result<Capture> {
    let version = if driver.is_es {
        "#version 300 es\nprecision highp float;\nprecision highp sampler2D;"
    } else {
        "#version 330"
    };
    driver.use_program(&format!(
        "{version}\nuniform sampler2D tex, inputs;\nout vec4 color;\n\
         void main() {{ color = textureLod(tex, texelFetch(inputs, ivec2(gl_FragCoord.xy), 0).xy, 0.0); }}\n"
    ))?;
    let mut runs = Vec::new();
    for &mode in WrapMode::ALL.iter().filter(|mode| driver.has_mode(**mode)) {
        for (filter, size) in
            [(Filter::Nearest, [13, 7]), (Filter::Linear, [8, 8]), (Filter::Linear, [13, 7])]
        {
            let (mut state, seed) = (SamplerState::new(mode, filter), runs.len() as u32 * 4096);
            state.border_color = Color::from_floats([0.2, 0.5, 0.9, 0.6]);
            let texels = image(size, |texel| {
                [0, 1, 2, 3].map(|channel| scatter(seed + 4 * texel + channel))
            })?;
            let coords = (0..SAMPLES)
                .map(|index| [0, 1].map(|axis| 3.0 * scatter(seed + 2048 + 2 * index + axis) - 1.0))
                .collect();
            runs.push(run(driver, Purpose::Arithmetic, state, texels, coords)?);
        }
        if matches!(mode, WrapMode::MirrorClamp | WrapMode::MirrorClampToBorder) {
            // Black texels and a white border: at zero, any light is the border's.
            let mut state = SamplerState::new(mode, Filter::Linear);
            state.border_color = Color::from_floats([1.0; 4]);
            runs.push(run(
                driver,
                Purpose::Seam,
                state,
                image([4, 4], |_| [0.0; 4])?,
                vec![[0.0, 0.5]],
            )?);
        }
    }
    // From the centre of a black texel to that of a white one.
    let ramp = (0..=SUB_TEXEL_STEPS)
        .map(|step| [0.25 + 0.5 * step as f32 / SUB_TEXEL_STEPS as f32, 0.5])
        .collect();
    let state = SamplerState::new(WrapMode::ClampToEdge, Filter::Linear);
    runs.push(run(
        driver,
        Purpose::SubTexel,
        state,
        image([2, 1], |texel| [texel as f32; 4])?,
        ramp,
    )?);
    let (renderer, driver_version) = driver.identity();
    Ok(Capture { renderer, driver_version, runs })
}
