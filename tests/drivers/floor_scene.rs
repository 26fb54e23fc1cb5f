// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! A floor in perspective on the machine's driver, natively or through a lowered function.

use glow::HasContext;
use texaddr::gpu::Gpu;
use texaddr::lower::{Dialect, LookupKind, Program, Sampler};
use texaddr::state::*;

use crate::driver::Driver;

pub const TEXTURE_SIDE: u32 = 256;

/// A way to make the lookup: GLSL that defines `texaddr_sample`, and what to bind for it.
pub struct Way {
    pub source: String,
    pub uniforms: Vec<(String, [f32; 4])>,
    pub state: SamplerState,
}

pub fn trilinear(mode: WrapMode, max_anisotropy: u8) -> SamplerState {
    let mut state = SamplerState::new(mode, Filter::Linear);
    (state.min_mip_filter, state.max_anisotropy) = (MipFilter::Linear, max_anisotropy);
    state.border_color = Color::from_floats([0.9, 0.1, 0.6, 1.0]);
    state
}

/// Noise, with nothing in common between the levels, so that a wrong level shows.
pub fn texture() -> Image {
    let view = View::new(Target::D2, Format::RGBA8_UNORM, [TEXTURE_SIDE, TEXTURE_SIDE, 1]);
    Image::from_fn(view.with_all_levels(), |level, [x, y, _]| {
        let mixed = (1 + x + 97 * y + 9973 * level).wrapping_mul(0x9e37_79b9);
        let bytes = (mixed ^ mixed >> 15).wrapping_mul(0x2c1b_3c6d).to_be_bytes();
        Color::from_floats(bytes.map(|byte| f32::from(byte) / 255.0))
    })
    .unwrap()
}

/// The texture coordinate at a place in a picture that runs from 0 to 1 both ways.
pub fn coord_at(x: f32, y: f32) -> [f32; 2] {
    let depth = 1.0 / (1.15 - y);
    let [across, along] = [(x - 0.5) * depth * 0.9, depth * 0.45 - 0.55];
    [0.96 * across + 0.28 * along + 0.4, 0.96 * along - 0.28 * across]
}

const COORD_AT: &str = "
vec2 coord_at(vec2 place) {
   float depth = 1.0 / (1.15 - place.y);
   float across = (place.x - 0.5) * depth * 0.9, along = depth * 0.45 - 0.55;
   return vec2(0.96 * across + 0.28 * along + 0.4, 0.96 * along - 0.28 * across);
}";

impl Way {
    pub fn native(state: SamplerState) -> Self {
        let source = "vec4 texaddr_sample(sampler2D tex, vec2 at) { return texture(tex, at); }";
        Self { source: source.into(), uniforms: Vec::new(), state }
    }

    /// `None` where the target has the mode.
    pub fn lowered(gpu: &Gpu, state: &SamplerState, view: &View) -> Option<Self> {
        let kind = LookupKind::new(Target::D2);
        let plan = Sampler::new(gpu, state).bind(view, kind.usage(), None).unwrap();
        let program = Program::new(gpu, plan.key, &kind).unwrap();
        let value = |uniform| (format!("texaddr_{uniform}"), plan.uniforms.get(uniform).floats());
        plan.lowers_wrapping().then(|| Self {
            source: program.glsl(Dialect::V330, "texaddr").unwrap(),
            uniforms: program.uniforms().map(value).collect(),
            state: plan.hardware_state,
        })
    }

    /// Sets a square picture up, runs `work`, which draws it, and reads it back.
    pub fn picture(
        &self,
        driver: &Driver,
        image: &Image,
        side: u32,
        work: impl FnOnce(),
    ) -> Vec<Color> {
        let shader = format!(
            "#version 330\n{}{COORD_AT}\nuniform sampler2D tex;\nout vec4 color;\n\
             void main() {{ color = texaddr_sample(tex, coord_at(gl_FragCoord.xy / {side}.0)); }}",
            self.source
        );
        let (gl, program) = (&driver.gl, driver.use_program(&shader).unwrap());
        for (name, value) in &self.uniforms {
            // SAFETY: the context is current, and the slice has the four values that are read.
            unsafe {
                gl.uniform_4_f32_slice(gl.get_uniform_location(program, name).as_ref(), value)
            };
        }
        driver
            .with_texture(image, &self.state, || driver.with_target([side; 2], image, work))
            .unwrap()
    }
}
