// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The spotlight of EXT_texture_mirror_clamp: one quarter of a round spot, mirrored about zero.
//!
//! Far outside the spot, only `mirror_clamp_to_border` is black at every level. The other two
//! modes repeat the edge texels, which are lit once a small level has averaged the spot into them.

use texaddr::gpu::Gpu;
use texaddr::state::{
    Color, Filter, Image, Lod, Lookup, MipFilter, Result, SamplerState, Target, View, WrapMode,
};
use texaddr::validate::Simulation;

const SIDE: u32 = 32;
const MODES: [WrapMode; 3] =
    [WrapMode::MirrorClamp, WrapMode::MirrorClampToEdge, WrapMode::MirrorClampToBorder];

/// Each level is the box-filtered base.
fn quarter_spot() -> Result<Image> {
    let light = |x: u32, y: u32| {
        (1.0 - (x as f32 + 0.5).hypot(y as f32 + 0.5) / (0.9 * SIDE as f32)).max(0.0)
    };
    Image::from_fn(
        View::new(Target::D2, "r32_float".parse()?, [SIDE, SIDE, 1]).with_all_levels(),
        |level, [x, y, _]| {
            let span = 1 << level;
            let sum: f32 = (0..span * span)
                .map(|index| light(x * span + index % span, y * span + index / span))
                .sum();
            Color::from_floats([sum / (span * span) as f32; 4])
        },
    )
}

/// The light at a place, on each level.
fn light_at(gpu: &Gpu, spot: &Image, mode: WrapMode, place: [f32; 2]) -> Result<Vec<f32>> {
    let mut state = SamplerState::new(mode, Filter::Linear);
    state.min_mip_filter = MipFilter::Linear;
    let lookups: Vec<_> = (0..spot.view().levels)
        .map(|level| Lookup::at(&place).with_lod(Lod::Explicit(level as f32)))
        .collect();
    Ok(Simulation::new(gpu, &state, &spot.texture(), None)?
        .sample(&lookups)?
        .iter()
        .map(|outcome| outcome.color.floats()[0])
        .collect())
}

fn main() -> Result<()> {
    // It has none of the three modes.
    let (gpu, spot) = (Gpu::named("gles3")?, quarter_spot()?);
    for row in -8..=8 {
        let shade = |column: i32| {
            light_at(gpu, &spot, MODES[2], [column as f32 / 16.0, row as f32 / 8.0])
                .map(|light| b" .:-=+*#%@"[(light[0] * 9.9) as usize] as char)
        };
        println!("{}", (-20..=20).map(shade).collect::<Result<String>>()?);
    }
    println!("Light at s = -5, t = 0 on levels 0 to 5:");
    for mode in MODES {
        println!("{mode:23} {:.3?}", light_at(gpu, &spot, mode, [-5.0, 0.0])?);
    }
    Ok(())
}

#[test]
fn only_the_border_mode_is_dark_far_outside_at_every_level() {
    let spot = quarter_spot().unwrap();
    for gpu in ["amd-gfx10.3", "intel-gen9", "gles3"].map(|name| Gpu::named(name).unwrap()) {
        for place in [[-5.0, 0.0], [0.1, 3.0], [4.0, -4.0]] {
            let [clamp, edge, border] =
                MODES.map(|mode| light_at(gpu, &spot, mode, place).unwrap());
            assert_eq!(border, [0.0; 6]);
            assert!(clamp[5] > 0.05 && edge[5] > 0.2, "{clamp:?} {edge:?}");
            assert!(light_at(gpu, &spot, MODES[2], [-0.01, 0.01]).unwrap()[0] > 0.9);
        }
    }
}
