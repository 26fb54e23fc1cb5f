// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Takes the first exact step for each axis, and the method that those steps need.
//!
//! [`choose`] lists the phases. They may ask of the measures only what [`class_of`] does.

mod bindless;
mod class;
mod direct;
mod finish;
mod mixing;
mod per_level;
mod steer;
mod survey;

pub use class::class_of;

use super::key::{Method, Recipe};
use super::{Approximation, Fit, Levels, Limits, Plan, ShaderCore, Usage};
use crate::gpu::{is_mipmapped, Features, Gpu, Quirks, ShaderOps};
use crate::state::{
    Measures, MipFilter, Numeric, Reduction, SamplerState, View, WrapMode, WrapSet,
};

/// Without `hardware_border` no axis reads the hardware's border colour.
pub fn choose(
    gpu: &Gpu,
    state: &SamplerState,
    view: &View,
    usage: Usage,
    hardware_border: bool,
) -> (Plan, Fit) {
    let mut features = gpu.features();
    loop {
        let mut planner = Planner::new(gpu, features, state, view, usage);
        planner.simplify();
        planner.survey(hardware_border);
        planner.prepare();
        planner.choose_method();
        // Whether such a chip's bias and limits can be counted on is known only now.
        let ignored = Features::LOD_BIAS | Features::LOD_LIMITS;
        if !(gpu.has_quirk(Quirks::EXPLICIT_LOD_IGNORES_SAMPLER)
            && features.intersects(ignored)
            && planner.may_set_lod())
        {
            planner.fit_to_hardware();
            return planner.finish();
        }
        features -= ignored;
    }
}

struct Planner<'a> {
    gpu: &'a Gpu,
    /// The state as the application gave it.
    given: &'a SamplerState,
    view: &'a View,
    measures: Measures,
    usage: Usage,
    ops: ShaderOps,
    /// Those of the GPU that these lookups can count on.
    features: Features,
    /// The state to achieve, with what cannot matter taken out.
    state: SamplerState,
    /// The modes that the hardware gets right here.
    native: WrapSet,
    // The rest becomes the plan.
    hardware: SamplerState,
    hardware_view: View,
    limits: Limits,
    levels: Levels,
    recipe: Recipe,
    missing: Features,
    approximation: Option<Approximation>,
}

impl<'a> Planner<'a> {
    /// The features without which the hardware's filter is no use.
    const FILTERS: Features =
        Features::FLOAT_FILTERING.union(Features::DEPTH_FILTERING).union(Features::REDUCTION);

    fn new(
        gpu: &'a Gpu,
        features: Features,
        given: &'a SamplerState,
        view: &'a View,
        usage: Usage,
    ) -> Self {
        // A sampler that no lookup names is planned as for an implicit LOD.
        let named = usage.intersects(Usage::FILTERED | Usage::GATHER);
        let usage = if named { usage } else { usage | Usage::IMPLICIT_LOD };
        Self {
            gpu,
            given,
            view,
            measures: Measures::of(given, view),
            usage,
            ops: ShaderCore::of(&gpu.spec).ops_for(usage),
            features,
            state: *given,
            native: WrapSet::default(),
            hardware: *given,
            hardware_view: view.unlimited_storage(),
            limits: Limits::AsGiven,
            levels: Levels::All,
            recipe: Recipe::default(),
            missing: Features::empty(),
            approximation: None,
        }
    }

    fn choose_method(&mut self) {
        if self.usage.contains(Usage::BINDLESS) {
            self.for_data();
        } else if self.view.is_incomplete_under(self.given) {
            self.recipe = Recipe { method: Method::Incomplete, ..Recipe::default() };
            self.hardware.wrap = [WrapMode::ClampToEdge; 3];
        } else if !self.try_direct() {
            if self.view.target.is_cube() {
                self.take_over_faces();
            }
            self.per_level();
        }
    }

    /// Whether a tap with the sampler's own bias and limits can have an explicit LOD.
    fn may_set_lod(&self) -> bool {
        self.usage.intersects(Usage::FROM_OPERANDS | Usage::VERTEX_STAGE | Usage::BINDLESS)
            || self.recipe != Recipe::default()
    }

    fn takes_offsets(&self) -> bool {
        ShaderCore::of(&self.gpu.spec).takes_offsets(self.usage)
    }

    fn gathers(&self) -> bool {
        self.usage.contains(Usage::GATHER)
    }

    /// Whether any lookup reads two texels along an axis.
    fn has_footprint(&self) -> bool {
        self.state.any_linear() || self.gathers()
    }

    fn has(&self, ops: ShaderOps) -> bool {
        self.ops.contains(ops)
    }

    fn is_mipmapped(&self) -> bool {
        is_mipmapped(&self.state, self.view)
    }

    fn lod_matters(&self) -> bool {
        self.is_mipmapped() || self.state.filters_differ()
    }

    fn knows_lod(&self) -> bool {
        !self.usage.intersects(Usage::FROM_QUADS) || self.has(ShaderOps::DERIVATIVES)
    }

    fn finds_some_lod(&self) -> bool {
        self.knows_lod() || self.usage.intersects(Usage::FROM_OPERANDS)
    }

    fn can_pick_levels(&self) -> bool {
        !self.is_mipmapped() || self.view.border > 0 || self.has(ShaderOps::EXPLICIT_LOD)
    }

    /// Whether some lookup takes several probes.
    fn is_anisotropic(&self) -> bool {
        self.gpu.spec.takes_probes(&self.state)
            && self.usage.intersects(Usage::FROM_QUADS | Usage::GRADIENTS)
    }

    /// Whether any lookup joins texels.
    fn blends(&self) -> bool {
        self.state.any_linear()
            || self.is_mipmapped() && self.state.min_mip_filter == MipFilter::Linear
    }

    fn reduces(&self) -> bool {
        self.state.reduction_mode != Reduction::WeightedAverage && self.blends()
    }

    /// Whether lookups can return huge, infinite or NaN values.
    fn holds_extremes(&self) -> bool {
        self.view.format.numeric() == Numeric::Float && !self.usage.contains(Usage::COMPARE)
    }

    fn approximate(&mut self, why: Approximation) {
        if self.approximation.is_none() {
            self.approximation = Some(why);
        }
    }

    fn compares_in_shader(&self) -> bool {
        self.usage.contains(Usage::COMPARE) && self.missing.contains(Features::COMPARE)
    }

    /// Whether the state filters, and the hardware's filter cannot be used.
    fn lacks_filter(&self) -> bool {
        let forced = self.gpu.has_quirk(Quirks::COMPARE_FORCES_NEAREST)
            && self.state.compare.is_some()
            && self.state.any_linear();
        forced
            || self.blends()
                && (self.compares_in_shader() || self.missing.intersects(Self::FILTERS))
    }
}
