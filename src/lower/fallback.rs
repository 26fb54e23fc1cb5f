// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Cheaper forms of a recipe, which run on the same words and uniforms.

use super::key::{Comparing, Method, Recipe, Traits};
use super::step::{Fold, Step};
use crate::state::WrapMode;

impl Recipe {
    /// With the code of [`Options::FAST`](crate::state::Options::FAST).
    pub fn fast(mut self) -> Self {
        if self.method == Method::Direct && self.has_steps() {
            self.traits |= Traits::FAST;
            self.traits -= Traits::QUERY_SUFFICES;
            if !self.has(Traits::ADDS_LIMITS) {
                self.traits -= Traits::ANISOTROPIC;
            }
        }
        self
    }

    /// One tap without a border. The words may name a mode that is far from the wanted one, and a
    /// bare fold brings it to the nearest.
    pub fn folds_only(self) -> Self {
        let bare = |step: Step| match step {
            Step::OverEdge(WrapMode::Repeat) => Some(Fold::Fraction),
            Step::OverEdge(WrapMode::MirroredRepeat) => Some(Fold::Triangle),
            Step::OverBorder(mode) if mode.mirrors_once() => Some(Fold::Absolute),
            step => step.fold(),
        };
        self.one_tap(self.steps.map(|step| bare(step).map_or(Step::Keep, Step::Fold)))
    }

    /// One tap under the modes of the words.
    pub fn unwrapped(self) -> Self {
        self.one_tap([Step::Keep; 3])
    }

    /// It keeps what a tap cannot do without: its units, and a comparison that the words lack.
    fn one_tap(self, steps: [Step; 3]) -> Self {
        if matches!(self.method, Method::Incomplete | Method::FromData)
            || self.has(Traits::IMAGE_BORDER)
        {
            return self;
        }
        let Self { units, query, constant_channels, one_channels, .. } = self;
        let comparing = match self.comparing {
            Comparing::Border(_) => Comparing::Nothing,
            comparing => comparing,
        };
        let mut traits = self.traits & Traits::DRIVER_COMPILES;
        if comparing != Comparing::Nothing {
            traits |= self.traits & Traits::CLAMPS_REFERENCE;
        }
        Self {
            steps,
            units,
            comparing,
            query,
            constant_channels,
            one_channels,
            traits,
            ..Self::default()
        }
    }
}
