// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The values that lowered code reads, so that they stay out of the key.

use super::key::{Recipe, Traits};
use crate::gpu::Gpu;
use crate::state::number::limit;
use crate::state::{named_enum, Color, SamplerState, View};

named_enum! {
    /// One four-component member of [`Uniforms`].
    #[non_exhaustive]
    Uniform, "uniform" {
        Size = "size",
        Lod = "lod",
        Border = "border",
        Storage = "storage",
    }
}

/// The uniform block of one sampler: four `vec4`s, laid out as std140 has them.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
#[non_exhaustive]
pub struct Uniforms {
    /// Width, height and depth of level 0, and the anisotropy if the program needs it.
    pub size: [f32; 4],
    /// The bias, the lower and the upper limit, and the last level.
    pub lod: [f32; 4],
    /// The border colour as a lookup returns it.
    pub border: Color,
    /// The size of the storage, and the width of the image border. Without a border the storage
    /// counts as half a texel larger than level 0, which makes the sizes of other levels safe to
    /// find with an inexact `exp2`.
    pub storage: [f32; 4],
}

impl Uniforms {
    #[inline(always)]
    pub(super) fn new(
        gpu: &Gpu,
        recipe: &Recipe,
        state: &SamplerState,
        view: &View,
        hardware_view: &View,
    ) -> Self {
        let with = |size: [u32; 3], last: u32| {
            [
                size[0] as i32 as f32,
                size[1] as i32 as f32,
                size[2] as i32 as f32,
                last as i32 as f32,
            ]
        };
        let last = (view.levels - 1) as f32;
        // Where the limited LOD goes back to the hardware, a limit at 0 must land clearly below
        // it. Elsewhere the LOD is a level.
        let floor = if recipe.has(Traits::ADDS_LIMITS) { -1.0 } else { 0.0 };
        let slack = if view.border == 0 { 0.5 } else { 0.0 };
        let [width, height, depth, ring] = with(hardware_view.size, view.border);
        let probes = if recipe.has(Traits::ANISOTROPIC) { gpu.most_probes(state) } else { 0 };
        let bound = |lod: f32| if lod > 0.0 { lod.min(last.max(1.0)) } else { floor };
        let high = bound(state.max_lod);
        Self {
            size: with(view.size, probes.into()),
            lod: [
                limit(state.lod_bias, -1000.0, 1000.0),
                bound(state.min_lod).min(high),
                high,
                last,
            ],
            border: hardware_view.border_result(state.border_color),
            storage: [width + slack, height + slack, depth + slack, ring],
        }
    }

    /// The bits of one member.
    pub fn get(&self, uniform: Uniform) -> Color {
        match uniform {
            Uniform::Size => Color::from_floats(self.size),
            Uniform::Lod => Color::from_floats(self.lod),
            Uniform::Border => self.border,
            Uniform::Storage => Color::from_floats(self.storage),
        }
    }
}
