// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Turns the planner's choices into a plan that the target accepts.

use super::class::is_too_long_for_shader;
use super::{Planner, Scope};
use crate::gpu::{Conditions, Features, Quirks};
use crate::lower::key::{Method, Recipe, Traits, Units};
use crate::lower::switches::Switch;
use crate::lower::{
    Approximation, Fit, Key, Levels, Limits, Plan, Route, Uniform, Uniforms, Usage,
};
use crate::state::{Measures, MipFilter, Reduction, SamplerState, Swizzle};

impl Planner<'_> {
    pub(super) fn fit_to_hardware(&mut self) {
        if self.compares_in_shader() {
            self.hardware.compare = None;
        }
        if self.scope == Scope::Everything {
            self.drop_what_is_lacking();
        }
        self.limit_levels();
    }

    /// The hardware's state as far as the words can hold it, and an API allows.
    fn encoded_state(&self) -> SamplerState {
        let mut state = self.hardware;
        if !self.features.contains(Features::REDUCTION) {
            state.reduction_mode = Reduction::WeightedAverage;
        }
        self.gpu.spec.make_legal(&mut state, &self.hardware_view);
        state
    }

    pub(super) fn finish(&mut self) -> (Plan, Fit) {
        let hardware = self.encoded_state();
        if self.scope == Scope::Everything {
            self.hardware = hardware;
        }
        self.serve_queries_and_swizzles();
        let from_data = self.usage.contains(Usage::BINDLESS);
        let key = if from_data { Key::BINDLESS } else { self.recipe.pack() };
        let routes = [0, 1, 2].map(|axis| self.route(axis));
        self.flag_edges(routes);
        if key != Key::NONE && !self.gpu.features().contains(Features::PRECISE_SHADERS) {
            self.flag_coarse_shader();
        }
        self.flag_dropped_anisotropy(&hardware);
        let fit = Fit {
            limits: self.limits,
            levels: self.levels,
            // Where the limited LOD goes back to the hardware, a limit at 0 must land clearly below
            // it. Elsewhere the LOD is a level.
            lod_floor: if self.recipe.has(Traits::ADDS_LIMITS) { -1.0 } else { 0.0 },
            min_filter: hardware.min_img_filter,
            mag_filter: hardware.mag_img_filter,
            mip_filter: hardware.min_mip_filter,
            bias: hardware.lod_bias,
            conditions: Conditions::of(&hardware, &self.hardware_view, self.gathers()),
        };
        let mut plan = Plan {
            words: self.gpu.pack_fixed(&hardware, &self.hardware_view, fit.conditions),
            key,
            uniforms: self.fixed_uniforms(),
            hardware_state: self.hardware,
            hardware_view: self.hardware_view,
            routes,
            missing: self.missing | self.left,
            approximation: self.approximation,
            border_slot: None,
        };
        fit.apply(self.gpu, &self.measures, &mut plan.words, &mut plan.uniforms);
        (plan, fit)
    }

    /// Those that are the same for all measures of a class.
    fn fixed_uniforms(&self) -> Uniforms {
        let mut probes = 0.0;
        let mut image_border = self.view.border as f32;
        if self.usage.contains(Usage::BINDLESS) {
            probes = Switch::packed(&self.recipe, Uniform::Size);
            image_border = Switch::packed(&self.recipe, Uniform::Storage);
        } else if self.recipe.has(Traits::ANISOTROPIC) {
            probes = self.gpu.most_probes(&self.state).into();
        }
        Uniforms {
            size: [0.0, 0.0, 0.0, probes],
            lod: [self.gpu.spec.limited_bias(self.given.lod_bias), 0.0, 0.0, 0.0],
            border: self.hardware_view.border_result(self.given.border_color),
            storage: [0.0, 0.0, 0.0, image_border],
        }
    }

    /// Both are the hardware's work until the plan takes something from it.
    fn serve_queries_and_swizzles(&mut self) {
        let is_lowered = self.recipe != Recipe::default() || self.usage.contains(Usage::BINDLESS);
        let keeps_bias = self.hardware.lod_bias == self.state.lod_bias
            || self.features.contains(Features::LOD_BIAS);
        if self.usage.contains(Usage::QUERY_LOD) && (is_lowered || !keeps_bias) {
            self.recipe.query = Some(self.state.min_mip_filter);
        }
        if self.usage.contains(Usage::SWIZZLED) && is_lowered {
            // The colour of an incomplete texture is not swizzled.
            let is_incomplete = self.recipe.method == Method::Incomplete;
            let swizzle = if is_incomplete { Swizzle::IDENTITY } else { self.view.swizzle };
            let mask = |sources: &[Swizzle]| {
                let has = |channel: usize| u8::from(sources.contains(&swizzle[channel])) << channel;
                (0..4).map(has).sum::<u8>()
            };
            self.recipe.constant_channels = 0xf - mask(&[Swizzle::R]);
            self.recipe.one_channels = mask(&[Swizzle::A, Swizzle::One]);
            self.put_depth_first();
        }
    }

    /// Takes out of the hardware's state what the program supplies and the words cannot hold.
    fn drop_what_is_lacking(&mut self) {
        let features = self.features;
        let is_too_fine = self.gpu.spec.lod_steps.loses_bias(self.hardware.lod_bias);
        if !features.contains(Features::LOD_BIAS) || is_too_fine {
            self.hardware.lod_bias = 0.0;
        }
        if !features.contains(Features::LOD_LIMITS) {
            self.limits = Limits::Open;
        }
        let has_no_place = !features.contains(Features::COMPARE)
            && !self.gpu.has_quirk(Quirks::COMPARE_FORCES_NEAREST)
            && !self.gpu.has_compare_field();
        if has_no_place {
            self.hardware.compare = None;
        }
    }

    /// On hardware whose words cannot hide levels, the view does.
    fn limit_levels(&mut self) {
        let hardware = self.limits.apply(Measures { shape: self.hardware_view, ..self.measures });
        self.hardware.min_lod = hardware.min_lod;
        self.hardware.max_lod = hardware.max_lod;
        // Such a chip has no mip filter of none, and stays on the level of the lower limit.
        if self.gpu.spec.lod_limits.unmipped_span.is_some()
            && self.hardware.min_mip_filter == MipFilter::None
            && (hardware.raises_lod() || !self.features.contains(Features::LOD_LIMITS))
        {
            self.levels = Levels::Base;
        } else if self.gpu.has_quirk(Quirks::WHOLE_LEVEL_LIMITS) {
            self.levels = Levels::WithinLimit;
        }
        self.hardware_view.levels = self.levels.count(&hardware);
    }

    fn route(&self, axis: usize) -> Route {
        let is_kept = self.recipe.steps[axis].is_kept();
        // Two levels that the shader must join itself are two taps.
        let joins_levels = self.recipe.mip == Some(MipFilter::Linear) && self.lacks_filter();
        if axis >= self.view.target.axes() {
            Route::Unused
        } else if self.recipe.method == Method::Incomplete {
            Route::Fold
        } else if is_kept && self.hardware.wrap[axis] == self.given.wrap[axis] {
            Route::Native
        } else if is_kept {
            Route::Equivalent
        } else if self.recipe.splits_axis(axis) || self.gathers() || joins_levels {
            Route::ShaderFilter
        } else if self.recipe.blends_border(axis) {
            Route::BlendBorder
        } else {
            Route::Fold
        }
    }

    fn flag_edges(&mut self, routes: [Route; 3]) {
        let blends_unasked = self.given.min_mip_filter == MipFilter::Nearest
            && self.state.min_mip_filter == MipFilter::Linear;
        if blends_unasked && self.is_mipmapped() {
            self.approximate(Approximation::ForcedTrilinear);
        }
        if self.is_hasty {
            self.approximate(Approximation::Fast);
        }
        if !self.state.is_anisotropic() {
            return;
        }
        let substituted = |axis: usize| {
            routes[axis] == Route::Equivalent && self.given.wrap[axis].is_half_border()
        };
        let blends = self.gpu.has_quirk(Quirks::ANISOTROPY_BLENDS) && (0..3).any(substituted);
        if blends || self.recipe.has(Traits::ANISOTROPIC) {
            self.approximate(Approximation::Anisotropy);
        }
    }

    fn flag_dropped_anisotropy(&mut self, hardware: &SamplerState) {
        let spec = &self.gpu.spec;
        let would_change = spec.takes_probes(self.given)
            || self.given.is_anisotropic() && spec.has_quirk(Quirks::ANISOTROPY_FORCES_LINEAR);
        // A sampler that loses it says so whatever its lookups are.
        let would_show = self.usage.intersects(Usage::FROM_QUADS | Usage::GRADIENTS)
            || self.usage.intersects(Usage::FILTERED) && !self.state.is_anisotropic();
        let has_filters =
            !self.view.format.is_integer() && self.recipe.method != Method::Incomplete;
        if would_change && would_show && has_filters && !hardware.is_anisotropic() {
            self.missing |= Features::ANISOTROPY;
            self.approximate(Approximation::DroppedAnisotropy);
        }
    }

    fn flag_coarse_shader(&mut self) {
        self.missing |= Features::PRECISE_SHADERS;
        let computes = match self.recipe.method {
            Method::Direct => {
                self.recipe.has_steps()
                    || self.recipe.units == Units::ScaledTexels
                    || self.recipe.has(Traits::ADDS_OFFSET)
            }
            method => method == Method::PerLevel,
        };
        if computes && is_too_long_for_shader(self.gpu, &self.hardware_view) {
            self.approximate(Approximation::CoarseShader);
        }
    }
}
