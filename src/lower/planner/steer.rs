// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! How one tap gets the right LOD, and why it may not.

use super::{Planner, Scope};
use crate::gpu::{Features, Quirks, ShaderOps};
use crate::lower::key::Traits;
use crate::lower::{Approximation, Usage};
use crate::state::{MipFilter, Options};

impl Planner<'_> {
    pub(super) fn is_fast(&self) -> bool {
        self.state.options.contains(Options::FAST)
    }

    /// Whether the code allows for the hardware's anisotropic probes.
    pub(super) fn follows_probes(&self) -> bool {
        self.is_anisotropic() && !self.is_fast()
    }

    pub(super) fn may_have_fractional_limit(&self) -> bool {
        self.usage.contains(Usage::LOD_CLAMP) || self.measures.has_limit_between_levels()
    }

    /// Whether the shader must apply limits that the hardware has.
    pub(super) fn takes_limits(&self, moved: bool, blends: bool) -> bool {
        // The hardware would apply a limit after the change that mixes in the border.
        let spoils_blend = blends && self.is_mipmapped() && self.may_have_fractional_limit();
        // A tap at an explicit LOD has no place for the lookup's clamp.
        let loses_clamp = moved
            && self.usage.contains(Usage::LOD_CLAMP)
            && self.lod_matters()
            && self.has(ShaderOps::EXPLICIT_LOD)
            && !self.has(ShaderOps::GRADIENTS);
        (spoils_blend || loses_clamp) && !self.is_anisotropic() && !self.is_fast()
    }

    /// Why one tap cannot be given the right LOD, if it cannot.
    pub(super) fn lod_flaw(
        &self,
        moved: bool,
        blends: bool,
        adds_limits: bool,
    ) -> Option<Approximation> {
        let explicit = self.has(ShaderOps::EXPLICIT_LOD);
        let from_quads = self.usage.intersects(Usage::FROM_QUADS);
        let changed = blends
            || adds_limits
            || self.usage.contains(Usage::BIAS)
            || self.missing.contains(Features::LOD_BIAS);
        let needs_lod = moved || blends || adds_limits || changed && !self.has(ShaderOps::BIAS);
        if !self.lod_matters() {
            None
        } else if !explicit
            && self.usage.intersects(Usage::FROM_OPERANDS)
            && self.scope == Scope::Everything
        {
            Some(Approximation::NoExplicitLod)
        } else if adds_limits && self.is_anisotropic() && explicit {
            // The shader's limits would not follow the hardware's own anisotropic LOD.
            Some(Approximation::NoAnisotropy)
        } else if !from_quads {
            None
        } else if needs_lod && !self.has(ShaderOps::DERIVATIVES) {
            Some(Approximation::NoDerivatives)
        } else if explicit {
            None
        } else if (moved || changed) && !self.has(ShaderOps::BIAS) {
            Some(Approximation::NoExplicitLod)
        } else if adds_limits && (self.is_anisotropic() || self.measures.raises_lod()) {
            // No bias can limit an anisotropic LOD, or raise that of a coordinate that does not vary.
            Some(Approximation::NoExplicitLod)
        } else {
            moved.then_some(Approximation::QuadOnFold)
        }
    }

    /// Adds to a direct recipe how its tap gets the LOD.
    pub(super) fn steer_lod(&mut self, adds_limits: bool) {
        let matters = self.lod_matters();
        let moved = self.recipe.moves_coordinates();
        let blends = self.recipe.blends_any_border();
        // A nearest filter finds the same edge on every level.
        let needs_level = (blends || self.recipe.has(Traits::ADDS_OFFSET))
            && matters
            && self.finds_some_lod()
            && (self.state.any_linear() || self.usage.contains(Usage::OFFSET));
        // The hardware would take the derivatives of the folded coordinate.
        let disturbed = moved && self.usage.intersects(Usage::FROM_QUADS);

        let mut traits = Traits::empty();
        traits.set(Traits::ADDS_BIAS, self.missing.contains(Features::LOD_BIAS));
        traits.set(Traits::ADDS_LIMITS, matters && adds_limits && self.finds_some_lod());
        let adjusts = !traits.is_empty();
        traits.set(Traits::STEERS_LOD, adjusts || matters && self.converts_lod(Usage::FILTERED));
        self.recipe.traits |= traits;
        if needs_level && self.is_mipmapped() && self.knows_lod() {
            self.recipe.mip = Some(self.state.min_mip_filter);
        }
        if self.is_fast() {
            self.cut_corners(disturbed, blends && needs_level);
        } else {
            self.follow_levels(disturbed, needs_level);
        }
        let is_shifted = needs_level && !adjusts && self.computes_shifted_lod();
        self.recipe.traits.set(Traits::SHIFTED_LOD, is_shifted);
        self.allow_for_probes(disturbed && !self.is_fast());
    }

    /// Whether a LOD that the shader computes has a bias or a lower limit. One from an operand is
    /// always taken to have them, and a queried one has them already.
    fn computes_shifted_lod(&self) -> bool {
        let always_queries =
            self.gpu.spec.queries_lod && self.recipe.mip == Some(MipFilter::Linear);
        let computes = self.usage.contains(Usage::GRADIENTS)
            || self.usage.contains(Usage::IMPLICIT_LOD) && !always_queries;
        let is_shifted = self.state.lod_bias != 0.0
            || self.measures.raises_lod()
            || self.usage.contains(Usage::LOD_CLAMP);
        computes && is_shifted
    }

    fn follow_levels(&mut self, disturbed: bool, needs_level: bool) {
        let keeps_footprint = disturbed
            && (self.lod_matters() && self.has(ShaderOps::DERIVATIVES)
                || self.has(ShaderOps::GRADIENTS));
        if needs_level || keeps_footprint {
            self.recipe.traits |= Traits::STEERS_LOD;
        }
        // Gradients are the cheaper, unless the shader needs the LOD anyway.
        let wants_lod = disturbed && (needs_level || !self.has(ShaderOps::GRADIENTS));
        self.recipe.traits.set(Traits::QUERY_SUFFICES, wants_lod && self.query_suffices());
    }

    /// A query gives the level that is read, which must also settle the filter.
    fn query_suffices(&self) -> bool {
        (self.gpu.spec.queries_lod || self.gpu.has_quirk(Quirks::ANSWERS_LOD_QUERIES))
            && self.usage.contains(Usage::IMPLICIT_LOD)
            && !self.usage.contains(Usage::LOD_CLAMP)
            && self.has(ShaderOps::EXPLICIT_LOD)
            && self.is_mipmapped()
            && (self.state.min_mip_filter == MipFilter::Linear || !self.state.filters_differ())
            && !self.is_anisotropic()
            && !self.recipe.has(Traits::ADDS_BIAS | Traits::ADDS_LIMITS)
    }

    /// A bare fold keeps the key that it has without mipmaps.
    fn cut_corners(&mut self, disturbed: bool, has_ramp: bool) {
        // A tap that is given its limited LOD does not mind the fold.
        let sets_lod = self.recipe.has(Traits::ADDS_LIMITS)
            && self.has(ShaderOps::EXPLICIT_LOD | ShaderOps::DERIVATIVES)
            && !self.is_anisotropic();
        let disturbed = disturbed && !sets_lod;
        self.is_hasty = disturbed || has_ramp || self.is_anisotropic() && self.recipe.has_steps();
        if has_ramp || disturbed && self.recipe.has(Traits::STEERS_LOD) {
            self.recipe.traits |= Traits::FAST;
        }
        // The ramp is the same under either mip filter.
        if has_ramp && self.state.any_linear() && !self.recipe.has(Traits::ADDS_OFFSET) {
            self.recipe.mip = self.recipe.mip.and(Some(MipFilter::Linear));
        }
    }

    fn allow_for_probes(&mut self, disturbed: bool) {
        if !self.is_anisotropic() {
            return;
        }
        let loses_probes = self.converts_lod(Usage::GRADIENTS);
        let follows = self.recipe.has_steps() && self.follows_probes()
            || self.recipe.has(Traits::ADDS_LIMITS);
        self.recipe.traits.set(Traits::ANISOTROPIC, follows && !loses_probes);
        // A bias reaches gradients as a scale, and so does a fold's bias without a tap that takes one.
        let scales = self.usage.contains(Usage::GRADIENTS) && self.recipe.has(Traits::ADDS_BIAS)
            || disturbed && !self.has(ShaderOps::BIAS);
        if loses_probes || scales {
            self.approximate(Approximation::NoAnisotropy);
        }
    }
}
