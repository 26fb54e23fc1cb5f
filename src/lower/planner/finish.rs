// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Turns the planner's choices into a plan that the target accepts.

use super::Planner;
use crate::gpu::{Features, Quirks, Words};
use crate::lower::key::{Method, Recipe, Step, Traits, Units};
use crate::lower::switches::Switch;
use crate::lower::{Approximation, Key, Plan, Route, Uniform, Uniforms, Usage};
use crate::state::{MipFilter, Reduction, Swizzle};

/// The longest side on which a 16-bit float, whose steps below 1 are 1/2048, rounds a coordinate by
/// no more than a sixteenth of a texel. That is the least precision that Vulkan allows a sampler.
const LONGEST_COARSE_SIDE: u32 = 256;

impl Planner<'_> {
    #[inline(always)]
    pub(super) fn finish(&mut self) -> Plan {
        self.drop_what_is_lacking();
        self.limit_levels();
        self.gpu.spec.make_legal(&mut self.hardware, &self.hardware_view);
        if self.usage.intersects(Usage::QUERY_LOD | Usage::SWIZZLED) {
            self.serve_queries_and_swizzles();
        }
        let from_data = self.usage.contains(Usage::BINDLESS);
        let key = if from_data { Key::BINDLESS } else { self.recipe.pack() };
        let routes = [self.route(0), self.route(1), self.route(2)];
        self.flag_anisotropy(&routes);
        if key != Key::NONE && !self.gpu.features().contains(Features::PRECISE_SHADERS) {
            self.flag_coarse_shader();
        }
        let mut uniforms =
            Uniforms::new(self.gpu, &self.recipe, &self.state, self.view, &self.hardware_view);
        if from_data {
            uniforms.size[3] = Switch::packed(&self.recipe, Uniform::Size);
            uniforms.storage[3] = Switch::packed(&self.recipe, Uniform::Storage);
        }
        // Copies, since a reference would keep the whole planner in memory.
        let (hardware_state, hardware_view, mut words) =
            (self.hardware, self.hardware_view, Words::EMPTY);
        self.gpu.pack(&hardware_state, &hardware_view, self.gathers(), &mut words);
        Plan {
            words,
            key,
            uniforms,
            hardware_state: self.hardware,
            hardware_view: self.hardware_view,
            routes,
            missing: self.missing,
            approximation: self.approximation,
            border_slot: None,
        }
    }

    /// Both are the hardware's work until the plan takes something from it.
    #[inline(always)]
    fn serve_queries_and_swizzles(&mut self) {
        let is_lowered = self.recipe != Recipe::default() || self.usage.contains(Usage::BINDLESS);
        let keeps_bias = self.hardware.lod_bias == self.state.lod_bias
            || self.features.contains(Features::LOD_BIAS);
        if self.usage.contains(Usage::QUERY_LOD) && (is_lowered || !keeps_bias) {
            self.recipe.query = Some(self.state.min_mip_filter);
        }
        if self.usage.contains(Usage::SWIZZLED) && is_lowered {
            let mask = |sources: &[Swizzle]| {
                (0..4)
                    .map(|channel| {
                        u8::from(sources.contains(&self.view.swizzle[channel])) << channel
                    })
                    .sum::<u8>()
            };
            self.recipe.constant_channels = 0xf - mask(&[Swizzle::R]);
            self.recipe.one_channels = mask(&[Swizzle::A, Swizzle::One]);
            self.put_depth_first();
        }
    }

    /// Takes out of the hardware's state what the program supplies and the words cannot hold.
    #[inline(always)]
    fn drop_what_is_lacking(&mut self) {
        let lacks = |feature| !self.features.contains(feature);
        if lacks(Features::LOD_BIAS) {
            self.hardware.lod_bias = 0.0;
        }
        if lacks(Features::LOD_LIMITS) {
            (self.hardware.min_lod, self.hardware.max_lod) = (0.0, 1000.0);
        }
        if lacks(Features::REDUCTION) {
            self.hardware.reduction_mode = Reduction::WeightedAverage;
        }
        if self.compares_in_shader()
            || lacks(Features::COMPARE)
                && !self.gpu.has_quirk(Quirks::COMPARE_FORCES_NEAREST)
                && !self.gpu.has_compare_field()
        {
            self.hardware.compare = None;
        }
    }

    /// On hardware whose words cannot hide levels, the view does.
    #[inline(always)]
    fn limit_levels(&mut self) {
        let levels = &mut self.hardware_view.levels;
        if self.gpu.spec.lod_limits.unmipped_span.is_some()
            && self.hardware.min_mip_filter == MipFilter::None
            && (self.hardware.min_lod > 0.0 || !self.features.contains(Features::LOD_LIMITS))
        {
            *levels = 1;
        } else if self.gpu.has_quirk(Quirks::WHOLE_LEVEL_LIMITS) {
            let whole = self.hardware.max_lod.min(32.0) as u32;
            *levels = (*levels).min(whole + 1 + u32::from((whole as f32) < self.hardware.max_lod));
        }
    }

    #[inline(always)]
    fn route(&self, axis: usize) -> Route {
        let step = self.recipe.steps[axis];
        match step {
            _ if axis >= self.view.target.axes() => Route::Unused,
            _ if self.recipe.method == Method::Incomplete => Route::Fold,
            Step::Keep | Step::KeepPeriodic if self.hardware.wrap[axis] == self.asked[axis] => {
                Route::Native
            }
            Step::Keep | Step::KeepPeriodic => Route::Equivalent,
            _ if self.recipe.splits_axis(step) || self.gathers() => Route::ShaderFilter,
            // Two levels that the shader must join itself are two taps.
            _ if self.recipe.mip == Some(MipFilter::Linear) && self.lacks_filter() => {
                Route::ShaderFilter
            }
            _ if self.recipe.blends_border(step) => Route::BlendBorder,
            _ => Route::Fold,
        }
    }

    #[inline(always)]
    fn flag_anisotropy(&mut self, routes: &[Route; 3]) {
        if !self.state.is_anisotropic() {
            return;
        }
        let substituted =
            |axis: usize| routes[axis] == Route::Equivalent && self.asked[axis].is_half_border();
        let blends = self.gpu.has_quirk(Quirks::ANISOTROPY_BLENDS) && (0..3).any(substituted);
        if blends || self.recipe.has(Traits::ANISOTROPIC) {
            self.approximate(Approximation::Anisotropy);
        }
    }

    #[inline(always)]
    fn flag_coarse_shader(&mut self) {
        self.missing |= Features::PRECISE_SHADERS;
        let computes = match self.recipe.method {
            Method::Direct => {
                self.recipe.steps != [Step::Keep; 3]
                    || self.recipe.units == Units::ScaledTexels
                    || self.recipe.has(Traits::ADDS_OFFSET)
            }
            method => method == Method::PerLevel,
        };
        if computes && self.hardware_view.extents().iter().any(|&side| side > LONGEST_COARSE_SIDE) {
            self.approximate(Approximation::CoarseShader);
        }
    }
}
