// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What comes before the choice of a method: what matters in the state, and what the hardware lacks.

use super::class::has_faces_of_one_texel;
use super::mixing::depth_first;
use super::{Planner, Scope};
use crate::gpu::{limits_matter, missing_features, Features, Quirks};
use crate::lower::key::{Faces, Traits, Units};
use crate::lower::{Approximation, Usage};
use crate::state::WrapMode::{self, *};
use crate::state::{BaseFormat, MipFilter, Options, SamplerState, Target, WrapSet};

impl Planner<'_> {
    /// Takes out of the state what cannot matter on this view, to these lookups.
    pub(super) fn simplify(&mut self) {
        let format = self.view.format;
        let state = &mut self.state;
        // Integers are never filtered (GL 4.6, section 8.17).
        if format.is_integer() {
            *state = state.unfiltered();
        }
        state.wrap = state.meant_wrap();
        state.border_color_is_integer = format.is_integer();
        self.gpu.spec.plan_anisotropy(state, self.view);
        if self.gpu.spec.limits_to_only_level(self.view) {
            state.min_mip_filter = MipFilter::None;
        }
        state.unnormalized_coords &= !self.view.target.is_cube();
        if !self.usage.intersects(Usage::FILTERED) {
            // Gathers read the base level, whatever the filters are.
            *state = SamplerState {
                min_mip_filter: MipFilter::None,
                max_anisotropy: 0,
                ..state.unfiltered()
            };
        }
        if !self.usage.contains(Usage::COMPARE) && self.idle_comparison_harms() {
            self.state.compare = None;
        }
    }

    /// Whether lookups that do not compare would suffer from a sampler that does. An API forbids
    /// that, some words keep a comparison in the place of the filter or of the reduction, and some
    /// chips filter depth only once it is compared.
    fn idle_comparison_harms(&self) -> bool {
        let has = |quirks| self.gpu.has_quirk(quirks);
        let is_depth = self.view.format.base() == BaseFormat::Depth;
        let uncompared = SamplerState { compare: None, ..self.state };
        has(Quirks::VULKAN_RULES)
            || is_depth && self.blends() && !self.gpu.spec.can_filter(&uncompared, self.view.format)
            || has(Quirks::ES_RULES) && is_depth
            || has(Quirks::COMPARE_MUST_BE_USED) && (is_depth || self.reduces())
            || has(Quirks::COMPARE_FORCES_LINEAR) && !self.state.both_linear()
    }

    /// Finds what the hardware lacks, and gives up the mipmapping that nothing can make up for.
    pub(super) fn survey(&mut self, hardware_border: bool) {
        let Self { gpu, view, .. } = *self;
        self.missing = missing_features(&gpu.spec, &self.state, view);
        if self.features != gpu.features() && self.lod_matters() {
            self.missing.set(Features::LOD_BIAS, self.state.lod_bias != 0.0);
            self.missing.set(Features::LOD_LIMITS, limits_matter(&self.state, view));
        }
        if self.usage.contains(Usage::COMPARE) && self.state.compare.is_none() {
            self.approximate(Approximation::Undefined);
        } else if self.usage.contains(Usage::COMPARE) {
            // An API compares depth formats only, and no hardware reduces comparisons.
            if gpu.has_quirk(Quirks::API) && view.format.base() != BaseFormat::Depth {
                self.missing |= Features::COMPARE;
            }
            let suits_its_filter =
                self.state.both_linear() && !self.is_anisotropic() && !self.gathers();
            if gpu.has_quirk(Quirks::COMPARE_FORCES_LINEAR) && !suits_its_filter {
                self.missing |= Features::COMPARE;
            }
            if self.reduces() {
                self.missing |= Features::REDUCTION;
            }
        }
        self.leave_features();
        if !gpu.has_target(view.target) {
            self.missing |= Features::for_target(view.target);
            self.approximate(Approximation::ForeignView);
        }
        if view.border > 0 {
            self.recipe.traits |= Traits::IMAGE_BORDER;
        } else if !gpu.features().contains(Features::NPOT_MIPMAPS) && !view.is_power_of_two() {
            self.drop_mipmaps(Approximation::NoNpotMipmaps);
        } else if gpu.spec.chain_is_too_short(view) {
            self.drop_mipmaps(Approximation::ShortMipChain);
        }
        // The nearest level is a better stand-in for two than the base level would be.
        if !self.state.any_linear() && self.lacks_filter() && !self.can_pick_levels() {
            self.state.min_mip_filter = MipFilter::Nearest;
            self.approximate(Approximation::NoExplicitLod);
        }
        self.native = gpu.spec.usable_modes(&self.state, view, self.has_footprint());
        if self.usage.intersects(Usage::COMPARE | Usage::SWIZZLED) {
            // Should the lookup be lowered, the hardware gets this view instead.
            let other = depth_first(view);
            let usable = gpu.spec.usable_modes(&self.state, &other, self.has_footprint());
            self.native = self.native.and(usable);
        }
        if !hardware_border {
            self.native = self.native.without(WrapSet::BORDER_MODES);
        }
        if self.state.options.contains(Options::ATI_SEAM) && self.has_footprint() {
            self.native = self.native.without(WrapSet::SEAM_MODES);
        }
    }

    fn drop_mipmaps(&mut self, why: Approximation) {
        if self.is_mipmapped() {
            self.approximate(why);
        }
        self.state.min_mip_filter = MipFilter::None;
    }

    /// Starts the hardware's state, with the units, the faces and the modes that need no shader.
    pub(super) fn prepare(&mut self) {
        self.hardware = SamplerState { options: Options::empty(), ..self.state };
        if self.view.target.is_cube() {
            self.choose_faces();
        }
        self.state.wrap = [0, 1, 2].map(|axis| self.equivalent(axis));
        self.hardware.wrap = self.state.wrap;
        self.choose_units();
    }

    fn choose_units(&mut self) {
        if self.missing.contains(Features::TEXEL_COORDS) && !self.leaves_everything() {
            self.recipe.units = Units::ScaledTexels;
            self.hardware.unnormalized_coords = false;
            if self.view.target == Target::Rect {
                self.hardware_view.target = Target::D2;
            }
        } else if self.view.takes_texel_coords(&self.state) {
            self.recipe.units = Units::Texels;
            self.hardware.unnormalized_coords = true;
        }
    }

    fn choose_faces(&mut self) {
        let seamless = self.state.seamless_cube_map;
        if seamless {
            // Some hardware obeys the modes although GL says to ignore them.
            self.state.wrap = [ClampToEdge; 3];
        }
        let either_kind_will_do =
            !self.has_footprint() && (0..2).all(|axis| self.stays_on_edge(self.state.wrap[axis]));
        let lacking = match seamless {
            _ if either_kind_will_do || self.gpu.has_cube_filtering(seamless, self.view.format) => {
                Features::empty()
            }
            true => Features::SEAMLESS_CUBES,
            false => Features::SEPARATE_CUBE_FACES,
        };
        if self.scope == Scope::Wrapping {
            self.leave_seams(lacking);
        } else if !lacking.is_empty() {
            self.missing |= lacking;
            self.take_over_faces();
        }
    }

    /// Whether a mode is `clamp_to_edge` on a cube's face, whose coordinates stay within [0, 1].
    fn stays_on_edge(&self, mode: WrapMode) -> bool {
        match self.simplest(mode) {
            MirroredRepeat | MirrorClampToEdge | ClampToEdge => true,
            Repeat => has_faces_of_one_texel(self.view),
            _ => false,
        }
    }

    /// The mode that gives the same under these filters, and asks the least of the hardware.
    pub(super) fn simplest(&self, mode: WrapMode) -> WrapMode {
        if self.has_footprint() {
            mode
        } else {
            mode.under_nearest()
        }
    }

    pub(super) fn take_over_faces(&mut self) {
        let seamless = self.state.seamless_cube_map && self.has_footprint();
        self.recipe.faces = if seamless { Faces::Seamless } else { Faces::Separate };
    }

    /// The mode itself if it is native, or else the simplest that gives the same result.
    fn equivalent(&self, axis: usize) -> WrapMode {
        let mode = self.state.wrap[axis];
        let target = self.view.target;
        let simplest = self.simplest(mode);
        if axis >= target.axes() {
            // An axis that the target lacks can still let the border in.
            let leaks =
                axis == 1 && self.gpu.has_quirk(Quirks::T_WRAPS_ON_1D) && mode.can_read_border();
            let usable = [mode, simplest].into_iter().find(|mode| self.native.contains(*mode));
            return usable.filter(|_| !leaks && self.view.border == 0).unwrap_or(ClampToEdge);
        }
        let on_face = target.is_cube();
        match simplest {
            _ if on_face && self.stays_on_edge(mode) => ClampToEdge,
            _ if self.native.contains(mode) => mode,
            Clamp if on_face && self.state.both_linear() && self.native.contains(ClampToBorder) => {
                ClampToBorder
            }
            _ => simplest,
        }
    }
}
