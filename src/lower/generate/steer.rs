// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Hands a direct tap's LOD to the hardware.

use std::array::from_fn;

use super::{Coords, Generator, TapLod};
use crate::gpu::ShaderOps;
use crate::lower::builder::Expr;
use crate::lower::key::Traits;
use crate::lower::switches::Switch;
use crate::lower::uniforms::Component;
use crate::lower::LodSource;

impl<'b> Generator<'b> {
    /// The lookup's own kind of LOD, or the implicit one where the hardware lacks that kind.
    fn unchanged_lod(&self) -> TapLod<'b> {
        match self.lod_source() {
            LodSource::Bias if self.has(ShaderOps::BIAS) => TapLod::Bias(self.lod_operand()),
            LodSource::Explicit if self.has(ShaderOps::EXPLICIT_LOD) => {
                TapLod::Explicit(self.lod_operand())
            }
            LodSource::Gradients if self.has(ShaderOps::GRADIENTS) => {
                self.scaled_gradients(self.number(0.0)).unwrap_or(TapLod::Implicit)
            }
            _ => TapLod::Implicit,
        }
    }

    fn scaled_gradients(&self, bias: Expr<'b>) -> Option<TapLod<'b>> {
        let scale = bias.exp2().named("gradient_scale");
        // A fold turns an anisotropic footprint over with it.
        let turned = |axis: usize, slope: Expr<'b>| match self.recipe.steps[axis].fold() {
            Some(fold) if self.recipe.has(Traits::ANISOTROPIC) || self.reads_switches => {
                let reflects = fold.reflects(self.builder, self.coords[axis], self.extent(axis));
                let turned = reflects.named_on("reflected", axis).select(-slope, slope);
                self.if_on(Switch::Mirrors(axis), turned, slope)
            }
            _ => slope,
        };
        let scaled = |gradient: Coords<'b>| {
            self.for_hardware(from_fn(|axis| turned(axis, gradient[axis]) * scale))
        };
        self.gradients().map(|gradients| TapLod::Gradients(gradients.map(scaled)))
    }

    /// Whether the tap must be given the LOD of the coordinate as it was before a fold.
    pub(super) fn restores_lod(&self) -> bool {
        self.recipe.moves_coordinates() && !self.recipe.has(Traits::FAST)
    }

    /// How a tap at `coords`, which are in the lookup's units, gets the lookup's LOD plus `change`.
    /// A bias is the cheapest way and leaves the most to the hardware, so it comes first.
    pub(super) fn hardware_lod(&self, coords: Coords<'b>, mut change: Expr<'b>) -> TapLod<'b> {
        let recipe = &self.recipe;
        if !recipe.has(Traits::STEERS_LOD) {
            return self.unchanged_lod();
        }
        if recipe.has(Traits::QUERY_SUFFICES) && self.may_query() && self.restores_lod() {
            // The answer has the sampler's bias in it, which the tap will add again.
            let unbiased = self.queried_lod() - self.builder.uniform(Component::Bias);
            return TapLod::Explicit((unbiased + change).named("tap_lod"));
        }
        if recipe.has(Traits::ADDS_BIAS) {
            change = change + self.builder.uniform(Component::Bias);
        }
        if let Some([biased, limited]) =
            self.sampler_lods().filter(|_| recipe.has(Traits::ADDS_LIMITS))
        {
            change = change + (limited.named("limited_lod") - biased);
        }
        let relative = self.lod_operand() + change;
        let anisotropic = recipe.has(Traits::ANISOTROPIC);
        let can_bias = self.takes_quads() && self.has(ShaderOps::BIAS);
        let whole = self.base_lod().map(|lod| lod + change);
        let explicit = whole.filter(|_| self.has(ShaderOps::EXPLICIT_LOD));
        let gradients = self.scaled_gradients(relative).filter(|_| self.has(ShaderOps::GRADIENTS));
        // The nearest thing to an explicit LOD: bias away the one that the hardware will find.
        let found = self
            .derivatives(coords, ["folded_dx", "folded_dy"])
            .filter(|_| self.has(ShaderOps::BIAS));
        let rebased =
            whole.zip(found).map(|(lod, found)| lod - self.lod_of(&self.footprint_of(found)));
        match (explicit, gradients, rebased) {
            // No bias or scale can raise the LOD of a coordinate that does not vary.
            (Some(lod), ..) if recipe.has(Traits::ADDS_LIMITS) && !anisotropic => {
                TapLod::Explicit(lod.named("tap_lod"))
            }
            _ if can_bias && !self.restores_lod() => TapLod::Bias(relative.named("lod_change")),
            // Scaled gradients would also change how far the probes reach.
            (.., Some(bias)) if can_bias && anisotropic => TapLod::Bias(bias.named("lod_change")),
            (_, Some(gradients), _) => gradients,
            (Some(lod), ..) => TapLod::Explicit(lod.named("tap_lod")),
            (.., Some(bias)) => TapLod::Bias(bias.named("lod_change")),
            _ if can_bias => TapLod::Bias(relative),
            _ => TapLod::Implicit,
        }
    }
}
