// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! How a binding's measures enter its plan, so that a cache can fit one plan to many textures.

use super::Uniforms;
use crate::gpu::{Conditions, Gpu, Lods, Words};
use crate::state::{named_enum, Filter, Measures, MipFilter};

named_enum! {
    /// The LOD limits that the hardware gets.
    Limits, "limits" {
        AsGiven = "as_given",
        /// The whole levels around them. The shader applies the fractions.
        Whole = "whole",
        /// None, since the shader applies them.
        Open = "open",
    }
}

impl Limits {
    #[inline(always)]
    pub fn apply(self, measures: Measures) -> Measures {
        let Measures { min_lod, max_lod, .. } = measures;
        let [min_lod, max_lod] = match self {
            Self::AsGiven => [min_lod, max_lod],
            Self::Whole => [min_lod.min(max_lod).floor(), max_lod.ceil()],
            Self::Open => [0.0, 1000.0],
        };
        Measures { min_lod, max_lod, ..measures }
    }
}

named_enum! {
    /// The levels that the hardware's view has. Where the words cannot hide levels, the view does.
    Levels, "levels" {
        All = "all",
        Base = "base",
        WithinLimit = "within_limit",
    }
}

impl Levels {
    #[inline(always)]
    pub fn count(self, measures: &Measures) -> u32 {
        match self {
            Self::All => measures.shape.levels,
            Self::Base => 1,
            Self::WithinLimit => measures.levels_within_limit(),
        }
    }
}

/// It holds for any measures of the [class](super::class_of) that the plan was made for.
#[derive(Clone, Copy, Debug)]
pub struct Fit {
    pub limits: Limits,
    pub levels: Levels,
    /// What a LOD limit of 0 or less becomes in the uniforms.
    pub lod_floor: f32,
    // What the fields of the limits read of the hardware's state and view.
    pub min_filter: Filter,
    pub mag_filter: Filter,
    pub mip_filter: MipFilter,
    pub bias: f32,
    pub conditions: Conditions,
}

impl Fit {
    /// Writes the measures into a plan's words and uniforms, and gives those of the hardware.
    #[inline(always)]
    pub fn apply(
        &self,
        gpu: &Gpu,
        measures: &Measures,
        words: &mut Words,
        uniforms: &mut Uniforms,
    ) -> Measures {
        let storage = measures.shape.unlimited_storage();
        uniforms.set_measures(measures, storage.size, self.lod_floor);
        let mut hardware = self.limits.apply(Measures { shape: storage, ..*measures });
        hardware.shape.levels = self.levels.count(&hardware);
        let Self { min_filter, mag_filter, mip_filter, bias, .. } = *self;
        let Measures { shape, min_lod: min, max_lod: max } = hardware;
        let lods =
            Lods { min_filter, mag_filter, mip_filter, bias, min, max, levels: shape.levels };
        gpu.set_limits(&lods, self.conditions, words);
        hardware
    }
}
