// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What a program must know where it mixes texels or the border, or compares depth.

use super::Planner;
use crate::lower::key::{Comparing, Method, Traits};
use crate::lower::Usage;
use crate::state::{BaseFormat, Filter, Numeric, Options, Swizzle, View, WrapMode};

impl Planner<'_> {
    /// Notes what a program that mixes texels, or the border, must know of the filters.
    pub(super) fn describe_filters(&mut self) {
        let state = &self.state;
        let mirrors =
            self.recipe.steps.iter().filter_map(|step| step.mode()).any(WrapMode::mirrors_border);
        let mut traits = Traits::empty();
        // A program that cannot tell which filter applies goes by the linear one.
        let guesses =
            state.any_linear() && !self.finds_some_lod() && self.recipe.method == Method::Direct;
        traits.set(Traits::MIN_LINEAR, guesses || state.min_img_filter == Filter::Linear);
        traits.set(Traits::MAG_LINEAR, guesses || state.mag_img_filter == Filter::Linear);
        traits.set(
            Traits::ATI_SEAM,
            state.options.contains(Options::ATI_SEAM) && self.has_footprint() && mirrors,
        );
        // Under nearest filters a direct tap is chosen and not mixed, unless its levels differ.
        let is_chosen = self.recipe.method == Method::Direct
            && !state.any_linear()
            && !self.usage.contains(Usage::OFFSET);
        traits.set(Traits::GUARDS_MIXES, self.holds_extremes() && self.blends() && !is_chosen);
        self.recipe.traits |= traits;
    }

    pub(super) fn choose_comparison(&mut self) {
        self.recipe.comparing = match self.state.compare {
            _ if !self.usage.contains(Usage::COMPARE) => return,
            None => Comparing::Skipped,
            Some(func) if self.compares_in_shader() => Comparing::Everything(func),
            Some(func) if self.recipe.blends_any_border() => Comparing::Border(func),
            Some(_) => return,
        };
        let clamps = self.state.compare.is_some() && self.view.format.numeric() == Numeric::Unorm;
        self.recipe.traits.set(Traits::CLAMPS_REFERENCE, clamps);
        self.put_depth_first();
    }

    pub(super) fn put_depth_first(&mut self) {
        self.hardware_view.swizzle = depth_first(self.view).swizzle;
    }
}

/// The shader reads the depth, or the hardware's comparison, from the first channel.
pub fn depth_first(view: &View) -> View {
    let swizzle = match view.swizzle {
        _ if view.format.base() == BaseFormat::Alpha => [Swizzle::A; 4],
        [Swizzle::R, ..] => view.swizzle,
        _ => Swizzle::IDENTITY,
    };
    View { swizzle, ..*view }
}
