// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Plans for the one program that reads the modes from data.

use super::Planner;
use crate::gpu::{Features, ShaderOps};
use crate::lower::key::{Comparing, Recipe, Traits, Units};
use crate::lower::step::{Fold, Step};
use crate::lower::{Approximation, Usage};
use crate::state::Target;
use crate::state::WrapMode::*;

impl Planner<'_> {
    /// That program can mirror about zero and mix in a border. The hardware does all the rest.
    pub(super) fn for_data(&mut self) {
        let wraps_alone = self.gpu.spec.wraps_alone();
        let mut recipe = Recipe::default();
        let mut beyond = self.recipe.is_contained()
            || self.lacks_filter()
            || self.compares_in_shader()
            || self.gathers() && !self.has(ShaderOps::GATHER)
            || self.missing.intersects(Features::LOD_BIAS | Features::LOD_LIMITS)
            || self.missing.contains(Features::TEXEL_COORDS)
            || (self.recipe.units == Units::Texels) != (self.view.target == Target::Rect)
            || !self.has(ShaderOps::GRADIENTS | ShaderOps::EXPLICIT_LOD)
            || self.view.is_incomplete_under(self.given)
            || self.usage.contains(Usage::OFFSET) && !self.takes_offsets();
        for axis in 0..self.view.target.axes() {
            let mode = self.hardware.wrap[axis];
            if self.native.contains(mode) {
                continue;
            }
            self.hardware.wrap[axis] = ClampToEdge;
            let step = match mode {
                _ if wraps_alone => Step::Keep,
                MirrorClampToEdge => Step::Fold(Fold::Absolute),
                _ if mode.can_read_border() => Step::OverEdge(mode),
                _ => Step::Keep,
            };
            recipe.steps[axis] = step;
            beyond |= step == Step::Keep
                || self.gathers()
                || mode.mirrors_once() && self.usage.contains(Usage::OFFSET);
        }
        self.recipe = recipe;
        if recipe.blends_any_border() {
            beyond |= self.reduces() || self.is_mipmapped() && self.may_have_fractional_limit();
            self.recipe.mip = self.is_mipmapped().then_some(self.state.min_mip_filter);
        }
        self.describe_filters();
        self.choose_comparison();
        if beyond || self.recipe.comparing == Comparing::Skipped {
            self.approximate(Approximation::Bindless);
        }
        // The program hands a bias over as a scale of the gradients, and under a border it steers
        // by an isotropic LOD.
        let needs_lod = recipe.blends_any_border();
        let scales = self.usage.contains(Usage::BIAS) && !wraps_alone;
        if self.is_anisotropic() && (scales || needs_lod) {
            self.approximate(Approximation::NoAnisotropy);
        }
        if self.is_anisotropic() && recipe.has_steps() {
            self.recipe.traits |= Traits::ANISOTROPIC;
        }
    }
}
