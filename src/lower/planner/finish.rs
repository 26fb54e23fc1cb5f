// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Turns the planner's choices into a plan that the target accepts.

use super::Planner;
use crate::gpu::{Features, Quirks};
use crate::lower::key::{Method, Recipe, Traits, Units};
use crate::lower::step::Steps;
use crate::lower::{Approximation, Key, RawPlan, Route, Usage};
use crate::state::raw::{RawState, StateFlags};
use crate::state::{CompareFunc, MipFilter, Reduction, Swizzle};

/// The longest side on which a 16-bit float, whose steps below 1 are 1/2048, rounds a coordinate by
/// no more than a sixteenth of a texel. That is the least precision that Vulkan allows a sampler.
const LONGEST_COARSE_SIDE: u32 = 256;

impl Planner<'_> {
    #[inline(always)]
    pub(super) fn fit_to_hardware(&mut self) {
        self.drop_what_is_lacking();
        self.limit_levels();
    }

    pub(super) fn make_legal(&mut self) {
        let mut hardware = self.out.hardware_state.get();
        self.gpu.spec.make_legal(&mut hardware, &self.out.hardware_view.get());
        self.out.hardware_state = RawState::of(&hardware);
    }

    /// Writes out the choices.
    #[inline(always)]
    pub(super) fn finish(&mut self) {
        if self.usage.intersects(Usage::QUERY_LOD | Usage::SWIZZLED) {
            self.serve_queries_and_swizzles();
        }
        let from_data = self.usage.contains(Usage::BINDLESS);
        let key = if from_data { Key::BINDLESS } else { self.recipe.pack() };
        let routes = [self.route(0), self.route(1), self.route(2)];
        self.flag_anisotropy(routes);
        if key != Key::NONE && !self.gpu.features().contains(Features::PRECISE_SHADERS) {
            self.flag_coarse_shader();
        }
        let out = &mut *self.out;
        out.uniforms.follow(self.gpu, &self.recipe, &self.state, self.view.border);
        if from_data {
            out.uniforms.carry_switches(self.recipe);
        }
        out.hardware_state.set_wrap(self.wrap);
        (out.key, out.missing, out.border_slot) = (key.0, self.missing.bits(), RawPlan::NONE);
        out.routes = [routes[0] as u32, routes[1] as u32, routes[2] as u32];
        out.approximation = self.approximation.map_or(RawPlan::NONE, |why| why as u32);
    }

    /// Both are the hardware's work until the plan takes something from it.
    #[inline(always)]
    fn serve_queries_and_swizzles(&mut self) {
        let is_lowered = self.recipe != Recipe::default() || self.usage.contains(Usage::BINDLESS);
        let keeps_bias = self.out.hardware_state.lod_bias == self.state.lod_bias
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
        let (features, compares_in_shader) = (self.features, self.compares_in_shader());
        let hardware = &mut self.out.hardware_state;
        if !features.contains(Features::LOD_BIAS) {
            hardware.lod_bias = 0.0;
        }
        if !features.contains(Features::LOD_LIMITS) {
            (hardware.min_lod, hardware.max_lod) = (0.0, 1000.0);
        }
        if self.state.reduction_mode != Reduction::WeightedAverage
            && !features.contains(Features::REDUCTION)
        {
            hardware.reduction_mode.value = Reduction::WeightedAverage;
        }
        let has_no_place = !features.contains(Features::COMPARE)
            && !self.gpu.has_quirk(Quirks::COMPARE_FORCES_NEAREST)
            && !self.gpu.has_compare_field();
        if self.state.compare.is_some() && (compares_in_shader || has_no_place) {
            hardware.compare.value = CompareFunc::Never;
            hardware.set_flag(StateFlags::COMPARE, false);
        }
    }

    /// On hardware whose words cannot hide levels, the view does.
    #[inline(always)]
    fn limit_levels(&mut self) {
        let (hardware, levels) =
            (self.out.hardware_state.get(), &mut self.out.hardware_view.levels);
        if self.gpu.spec.lod_limits.unmipped_span.is_some()
            && hardware.min_mip_filter == MipFilter::None
            && (hardware.min_lod > 0.0 || !self.features.contains(Features::LOD_LIMITS))
        {
            *levels = 1;
        } else if self.gpu.has_quirk(Quirks::WHOLE_LEVEL_LIMITS) {
            let whole = hardware.max_lod.min(32.0) as u8;
            *levels = (*levels)
                .min(u32::from(whole) + 1 + u32::from(f32::from(whole) < hardware.max_lod));
        }
    }

    #[inline(always)]
    fn route(&self, axis: usize) -> Route {
        let is_kept = self.recipe.steps.on(axis).are_kept();
        match () {
            _ if axis >= self.view.target.axes() => Route::Unused,
            _ if self.recipe.method == Method::Incomplete => Route::Fold,
            _ if is_kept && self.wrap[axis] == self.asked[axis] => Route::Native,
            _ if is_kept => Route::Equivalent,
            _ if self.recipe.splits_axis(axis) || self.gathers() => Route::ShaderFilter,
            // Two levels that the shader must join itself are two taps.
            _ if self.recipe.mip == Some(MipFilter::Linear) && self.lacks_filter() => {
                Route::ShaderFilter
            }
            _ if self.recipe.blends_border(axis) => Route::BlendBorder,
            _ => Route::Fold,
        }
    }

    #[inline(always)]
    fn flag_anisotropy(&mut self, routes: [Route; 3]) {
        if !self.state.is_anisotropic() {
            return;
        }
        let substituted =
            |axis: usize| routes[axis] == Route::Equivalent && self.asked[axis].is_half_border();
        let blends = self.gpu.has_quirk(Quirks::ANISOTROPY_BLENDS)
            && (substituted(0) || substituted(1) || substituted(2));
        if blends || self.recipe.has(Traits::ANISOTROPIC) {
            self.approximate(Approximation::Anisotropy);
        }
    }

    #[inline(always)]
    fn flag_coarse_shader(&mut self) {
        self.missing |= Features::PRECISE_SHADERS;
        let computes = match self.recipe.method {
            Method::Direct => {
                self.recipe.steps != Steps::KEEP
                    || self.recipe.units == Units::ScaledTexels
                    || self.recipe.has(Traits::ADDS_OFFSET)
            }
            method => method == Method::PerLevel,
        };
        let [width, height, depth] = self.out.hardware_view.get().extents();
        if computes && width.max(height).max(depth) > LONGEST_COARSE_SIDE {
            self.approximate(Approximation::CoarseShader);
        }
    }
}
