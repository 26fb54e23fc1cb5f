// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Takes the first exact step for each axis, and the method that those steps need.
//!
//! [`plan`] lists the phases. They may ask of the measures only what [`class_of`] does.

mod bindless;
mod class;
mod direct;
mod finish;
mod mixing;
mod per_level;
mod scope;
mod steer;
mod survey;

pub use class::class_of;

use super::key::{Method, Recipe, Units};
use super::{Approximation, Binding, Fit, Key, Levels, Limits, Plan, ShaderCore, Usage};
use crate::gpu::{is_mipmapped, Features, Gpu, Quirks, ShaderOps};
use crate::state::{
    Measures, MipFilter, Numeric, Options, Reduction, SamplerState, View, WrapMode, WrapSet,
};

/// How much of a state a plan takes on.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Scope {
    Everything,
    /// The modes and the border colour. The rest is the driver's.
    Wrapping,
}

/// Without `hardware_border` no axis reads the hardware's border colour.
pub fn choose(binding: Binding<'_>, hardware_border: bool) -> (Plan, Fit) {
    let whole = plan(binding, Scope::Everything, hardware_border);
    if whole.0.key == Key::NONE || !binding.state.options.contains(Options::WRAPPING_ONLY) {
        return whole;
    }
    // Whatever code the narrower plan does without is work that it leaves to the driver.
    match plan(binding, Scope::Wrapping, hardware_border) {
        (narrow, _) if narrow.key == whole.0.key => whole,
        (narrow, fit) => (Plan { approximation: Some(Approximation::LeftToDriver), ..narrow }, fit),
    }
}

fn plan(binding: Binding<'_>, scope: Scope, hardware_border: bool) -> (Plan, Fit) {
    let gpu = binding.gpu;
    let mut features = gpu.features();
    loop {
        let mut planner = Planner::new(binding, scope, features);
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
    scope: Scope,
    ops: ShaderOps,
    /// Those of the GPU that these lookups can count on.
    features: Features,
    /// The state to achieve, with what cannot matter taken out.
    state: SamplerState,
    /// The modes that the hardware gets right here.
    native: WrapSet,
    /// What the hardware lacks, and the scope leaves to the driver.
    left: Features,
    /// Whether [`Options::FAST`] has changed the code.
    is_hasty: bool,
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

    fn new(binding: Binding<'a>, scope: Scope, features: Features) -> Self {
        let Binding { gpu, state: given, view, usage } = binding;
        // A sampler that no lookup names is planned as for an implicit LOD.
        let named = usage.intersects(Usage::FILTERED | Usage::GATHER);
        let usage = if named { usage } else { usage | Usage::IMPLICIT_LOD };
        Self {
            gpu,
            given,
            view,
            measures: Measures::of(given, view),
            usage,
            scope,
            ops: ShaderCore::of(&gpu.spec).ops_for(usage),
            features,
            state: *given,
            native: WrapSet::default(),
            left: Features::empty(),
            is_hasty: false,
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
        } else if self.leaves_everything() {
            self.recipe = Recipe::default();
        } else if self.view.is_incomplete_under(self.given) {
            // A language without rectangles must still be able to declare the sampler.
            let units = Some(self.recipe.units).filter(|units| *units == Units::ScaledTexels);
            let units = units.unwrap_or_default();
            self.recipe = Recipe { method: Method::Incomplete, units, ..Recipe::default() };
            self.hardware.wrap = [WrapMode::ClampToEdge; 3];
        } else if !self.try_direct() {
            if self.view.target.is_cube() {
                self.take_over_faces();
            }
            self.per_level();
        }
        self.note_what_driver_compiles();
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
            && self.scope == Scope::Everything
            && self.state.compare.is_some()
            && self.state.any_linear();
        forced
            || self.blends()
                && (self.compares_in_shader() || self.missing.intersects(Self::FILTERS))
    }
}
