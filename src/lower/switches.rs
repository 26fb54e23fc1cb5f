// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The yes-or-no choices of a direct tap. A key fixes them, or else two uniforms carry them.

use super::key::{Comparing, Recipe, Traits};
use super::step::Step;
use super::Uniform;
use crate::state::MipFilter;

#[derive(Clone, Copy)]
pub enum Switch {
    /// Of an axis: the shader supplies its border, mirrors it about zero, or stops it at the edge.
    Blends(usize),
    Mirrors(usize),
    StopsAtEdge(usize),
    AtiSeam,
    MinLinear,
    MagLinear,
    Mipmaps,
    MixesLevels,
    ClampsReference,
    /// The comparison passes where the reference is less (0), equal (1) or greater (2).
    Passes(usize),
    /// Of a channel of a comparison's result: the swizzle makes it constant, or makes it 1.
    Constant(usize),
    One(usize),
}

impl Switch {
    /// The uniform whose last component holds it, as a whole number, and its bit there.
    pub fn place(self) -> (Uniform, usize) {
        match self {
            Self::Blends(axis) => (Uniform::Storage, axis),
            Self::Mirrors(axis) => (Uniform::Storage, 3 + axis),
            Self::StopsAtEdge(axis) => (Uniform::Storage, 6 + axis),
            Self::AtiSeam => (Uniform::Storage, 9),
            Self::MinLinear => (Uniform::Storage, 10),
            Self::MagLinear => (Uniform::Storage, 11),
            Self::Mipmaps => (Uniform::Storage, 12),
            Self::MixesLevels => (Uniform::Storage, 13),
            Self::ClampsReference => (Uniform::Size, 0),
            Self::Passes(order) => (Uniform::Size, 1 + order),
            Self::Constant(channel) => (Uniform::Size, 4 + channel),
            Self::One(channel) => (Uniform::Size, 8 + channel),
        }
    }

    pub fn is_on(self, recipe: &Recipe) -> bool {
        let mode = |axis: usize| recipe.steps[axis].mode();
        match self {
            Self::Blends(axis) => recipe.blends_border(axis),
            Self::Mirrors(axis) => {
                matches!(recipe.steps[axis], Step::Fold(_))
                    || mode(axis).is_some_and(|mode| mode.mirrors_once())
            }
            Self::StopsAtEdge(axis) => mode(axis).is_some_and(|mode| mode.is_half_border()),
            Self::AtiSeam => recipe.has(Traits::ATI_SEAM),
            Self::MinLinear => recipe.has(Traits::MIN_LINEAR),
            Self::MagLinear => recipe.has(Traits::MAG_LINEAR),
            Self::Mipmaps => recipe.mip.is_some(),
            Self::MixesLevels => recipe.mip == Some(MipFilter::Linear),
            Self::ClampsReference => recipe.has(Traits::CLAMPS_REFERENCE),
            // Gallium numbers the comparisons so that these are their bits.
            Self::Passes(order) => {
                matches!(recipe.comparing, Comparing::Border(func) if func as u8 >> order & 1 != 0)
            }
            Self::Constant(channel) => recipe.constant_channels >> channel & 1 != 0,
            Self::One(channel) => recipe.one_channels >> channel & 1 != 0,
        }
    }

    /// The number that holds a recipe's switches in one uniform.
    pub fn packed(recipe: &Recipe, uniform: Uniform) -> f32 {
        use Switch::*;
        let threes = (0..3).flat_map(|n| [Blends(n), Mirrors(n), StopsAtEdge(n), Passes(n)]);
        let fours = (0..4).flat_map(|n| [Constant(n), One(n)]);
        let single = [AtiSeam, MinLinear, MagLinear, Mipmaps, MixesLevels, ClampsReference];
        let on = threes.chain(fours).chain(single).filter(|switch| switch.is_on(recipe));
        on.map(Self::place)
            .filter(|place| place.0 == uniform)
            .map(|place| 1 << place.1)
            .sum::<u32>() as f32
    }
}
