// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The values that lowered code reads, so that they stay out of the key.

use crate::state::{named_enum, Color, Measures};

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
///
/// Under [`Key::BINDLESS`](super::Key::BINDLESS), `size[3]` and `storage[3]` hold the program's
/// switches instead, as whole numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
#[non_exhaustive]
pub struct Uniforms {
    /// The width, height and depth of level 0, in texels. Then the most probes that the hardware
    /// takes, from 1 to 16, or 0 if the program does not follow them.
    pub size: [f32; 4],
    /// In levels: the bias, the lower limit, the upper limit and the last level. The limits are in
    /// order, and no higher than the last level or 1. A limit of 0 or less reads as 0, or as -1 in
    /// a program that hands the limited LOD back to the hardware.
    pub lod: [f32; 4],
    /// The border colour as a lookup returns it.
    pub border: Color,
    /// The width, height and depth of the storage, and the width of the image border, in texels.
    /// Without a border the storage counts as half a texel larger than level 0, which makes the
    /// sizes of other levels safe to find with an inexact `exp2`.
    pub storage: [f32; 4],
}

/// One number of [`Uniforms`].
#[derive(Clone, Copy)]
pub enum Component {
    Size(usize),
    Probes,
    Bias,
    MinLod,
    MaxLod,
    LastLevel,
    BorderRed,
    StorageSize(usize),
    ImageBorder,
    Switches(Uniform),
}

impl Component {
    /// Its place among the sixteen.
    pub fn index(self) -> usize {
        let (uniform, component) = match self {
            Self::Size(axis) => (Uniform::Size, axis),
            Self::Probes => (Uniform::Size, 3),
            Self::Bias => (Uniform::Lod, 0),
            Self::MinLod => (Uniform::Lod, 1),
            Self::MaxLod => (Uniform::Lod, 2),
            Self::LastLevel => (Uniform::Lod, 3),
            Self::BorderRed => (Uniform::Border, 0),
            Self::StorageSize(axis) => (Uniform::Storage, axis),
            Self::ImageBorder => (Uniform::Storage, 3),
            Self::Switches(uniform) => (uniform, 3),
        };
        4 * uniform as usize + component
    }
}

impl Uniforms {
    /// Sets the sizes, the LOD limits and the last level.
    #[inline(always)]
    pub(super) fn set_measures(&mut self, measures: &Measures, storage: [u32; 3], lod_floor: f32) {
        let slack = if measures.shape.border == 0 { 0.5 } else { 0.0 };
        for (axis, stored) in storage.into_iter().enumerate() {
            self.size[axis] = measures.shape.size[axis] as i32 as f32;
            self.storage[axis] = stored as i32 as f32 + slack;
        }
        // On a single level, a limit still chooses between the two filters.
        let last = measures.last_level();
        let top = if last > 1.0 { last } else { 1.0 };
        let least = |a: f32, b: f32| if a < b { a } else { b };
        let bound = |lod: f32| if lod > 0.0 { least(lod, top) } else { lod_floor };
        let high = bound(measures.max_lod);
        self.lod = [self.lod[0], least(bound(measures.min_lod), high), high, last];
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
