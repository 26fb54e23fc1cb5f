// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The values that lowered code reads, so that they stay out of the key.

use super::key::{Recipe, Traits};
use super::switches::Switch;
use crate::gpu::Gpu;
use crate::state::number::limit;
use crate::state::raw::{RawState, RawView};
use crate::state::{named_enum, Color, SamplerState};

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
    /// Sets what depends on the program, for [`Uniforms::complete`] to build on.
    #[inline(always)]
    pub(super) fn follow(&mut self, gpu: &Gpu, recipe: &Recipe, state: &SamplerState, border: u32) {
        if recipe.has(Traits::ANISOTROPIC) {
            self.size[3] = gpu.most_probes(state).into();
        }
        // Where the limited LOD goes back to the hardware, a limit at 0 must land clearly below
        // it. Elsewhere the LOD is a level.
        if recipe.has(Traits::ADDS_LIMITS) {
            self.lod[1] = -1.0;
        }
        self.storage[3] = border as i32 as f32;
    }

    /// The program for bindless handles reads its switches in place of those numbers.
    #[inline(never)]
    pub(super) fn carry_switches(&mut self, recipe: Recipe) {
        self.size[3] = Switch::packed(&recipe, Uniform::Size);
        self.storage[3] = Switch::packed(&recipe, Uniform::Storage);
    }

    #[inline(always)]
    pub(super) fn complete(&mut self, state: &RawState, view: &RawView, hardware_view: &RawView) {
        let slack = if view.border == 0 { 0.5 } else { 0.0 };
        let float = |number: u32| number as i32 as f32;
        let ([width, height, depth], stored) = (view.size, hardware_view.size);
        self.size[..3].copy_from_slice(&[float(width), float(height), float(depth)]);
        self.storage[..3].copy_from_slice(&[
            float(stored[0]) + slack,
            float(stored[1]) + slack,
            float(stored[2]) + slack,
        ]);
        let (floor, last) = (self.lod[1], float(view.levels - 1));
        let least = |a: f32, b: f32| if a < b { a } else { b };
        let top = if view.levels == 1 { 1.0 } else { last };
        let bound = |lod: f32| if lod > 0.0 { least(lod, top) } else { floor };
        let bias = if state.lod_bias.to_bits() == 0 {
            0.0
        } else {
            limit(state.lod_bias, -1000.0, 1000.0)
        };
        let high = bound(state.max_lod);
        self.lod = [bias, least(bound(state.min_lod), high), high, last];
        hardware_view.get().write_border_result(state.border_color, &mut self.border);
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
