// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The numbers of a binding, which differ from one texture to the next where little else does.

use super::number::nearest_whole;
use super::{SamplerState, View};

/// A view's shape and a state's LOD limits.
#[derive(Clone, Copy, Debug)]
pub struct Measures {
    /// The format and the swizzle are no measures, and are not read.
    pub shape: View,
    pub min_lod: f32,
    pub max_lod: f32,
}

fn is_fractional(lod: f32) -> bool {
    lod > 0.0 && lod != lod as u32 as f32
}

impl Measures {
    pub fn of(state: &SamplerState, view: &View) -> Self {
        Self { shape: *view, min_lod: state.min_lod, max_lod: state.max_lod }
    }

    pub fn last_level(&self) -> f32 {
        (self.shape.levels - 1) as i32 as f32
    }

    /// Whether the lower limit makes every lookup minify.
    pub fn raises_lod(&self) -> bool {
        self.min_lod > 0.0
    }

    /// Whether the upper limit makes every lookup magnify.
    pub fn always_magnifies(&self) -> bool {
        self.max_lod <= 0.0
    }

    /// Whether the upper limit lies before the last level.
    pub fn lowers_lod(&self) -> bool {
        self.max_lod < self.last_level()
    }

    /// Whether a limit lies between two levels that exist.
    pub fn has_limit_between_levels(&self) -> bool {
        let is_between =
            |lod: f32| lod > 0.0 && lod < self.last_level() && nearest_whole(lod) != lod;
        is_between(self.min_lod) || is_between(self.max_lod)
    }

    /// Whether the limits would change as whole numbers. An upper one past the levels does not count.
    pub fn has_fractional_limit(&self) -> bool {
        is_fractional(self.min_lod) || self.lowers_lod() && is_fractional(self.max_lod)
    }

    /// How many levels the upper limit lets a lookup reach.
    pub fn levels_within_limit(&self) -> u32 {
        let whole = self.max_lod.min(32.0) as u8;
        let last = u32::from(whole) + u32::from(f32::from(whole) < self.max_lod);
        self.shape.levels.min(last + 1)
    }
}
