// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Takes the first exact step for each axis, and the method that those steps need.

mod bindless;
mod direct;
mod finish;
mod ordinary;
mod per_level;

use std::mem::MaybeUninit;

use super::key::{Comparing, Faces, Method, Recipe, Traits, Units};
use super::step::Step;
use super::{Approximation, Binding, RawPlan, ShaderCore, Usage};
use crate::gpu::{is_mipmapped, limits_matter, missing_features, Features, Gpu, Quirks, ShaderOps};
use crate::state::raw::{wide, RawState, RawView, StateFlags};
use crate::state::WrapMode::{self, *};
use crate::state::{
    BaseFormat, Filter, MipFilter, Numeric, Options, Reduction, SamplerState, Swizzle, Target,
    View, WrapSet,
};

/// Without `hardware_border` no axis reads the hardware's border colour.
#[inline(never)]
pub fn plan<'a>(
    gpu: &Gpu,
    state: &RawState,
    view: &RawView,
    usage: Usage,
    hardware_border: bool,
    memory: &'a mut MaybeUninit<RawPlan>,
) -> &'a mut RawPlan {
    let binding = Binding { gpu, state, view, usage };
    let out = memory.write(binding.blank_plan());
    if !(hardware_border && ordinary::applies(binding) && ordinary::choose(gpu, state, view, out)) {
        choose_any(Binding { gpu, state, view, usage }, hardware_border, out);
    }
    out.uniforms.complete(state, view, &out.hardware_view);
    let gathers = usage.contains(Usage::GATHER);
    gpu.pack_into(&out.hardware_state, &out.hardware_view, gathers, &mut out.words);
    out
}

/// Fills all but the uniforms and the words, for ordinary lookups in the default view, given the
/// state's plain modes there.
#[inline(always)]
pub fn choose(gpu: &Gpu, state: &RawState, plain_modes: WrapSet, out: &mut RawPlan) {
    let view = gpu.raw_default_view();
    if !(ordinary::applies_to(gpu, state) && ordinary::lower(gpu, state, view, plain_modes, out)) {
        choose_any(Binding { gpu, state, view, usage: Usage::IMPLICIT_LOD }, true, out);
    }
}

#[inline(never)]
fn choose_any(binding: Binding<'_>, hardware_border: bool, out: &mut RawPlan) {
    let (gpu, state, view) = (binding.gpu, binding.state.get(), binding.view.get());
    let mut features = gpu.features();
    loop {
        out.hardware_view = RawView::of(&view.unlimited_storage());
        let mut planner = Planner::new(gpu, features, state, view, binding.usage, out);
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
            planner.make_legal();
            return planner.finish();
        }
        features -= ignored;
    }
}

struct Planner<'a> {
    gpu: &'a Gpu,
    view: View,
    usage: Usage,
    ops: ShaderOps,
    /// Those of the GPU that these lookups can count on.
    features: Features,
    /// The modes as the application gave them.
    asked: [WrapMode; 3],
    /// The state to give, with what cannot matter taken out.
    state: SamplerState,
    native: WrapSet,
    /// The hardware's modes. The rest of its state, and its view, are changed in place in `out`.
    wrap: [WrapMode; 3],
    recipe: Recipe,
    missing: Features,
    approximation: Option<Approximation>,
    out: &'a mut RawPlan,
}

impl<'a> Planner<'a> {
    #[inline(always)]
    fn new(
        gpu: &'a Gpu,
        features: Features,
        state: SamplerState,
        view: View,
        usage: Usage,
        out: &'a mut RawPlan,
    ) -> Self {
        // A sampler that no lookup names is planned as for ordinary ones.
        let named = usage.intersects(Usage::FILTERED | Usage::GATHER);
        let usage = if named { usage } else { usage | Usage::IMPLICIT_LOD };
        Self {
            gpu,
            view,
            usage,
            ops: ShaderCore::of(&gpu.spec).ops_for(usage),
            features,
            asked: state.wrap,
            state,
            native: WrapSet::default(),
            wrap: state.wrap,
            recipe: Recipe::default(),
            missing: Features::empty(),
            approximation: None,
            out,
        }
    }

    /// Takes out of the state what cannot matter on this view, to these lookups.
    #[inline(never)]
    fn simplify(&mut self) {
        let (format, state) = (self.view.format, &mut self.state);
        if format.is_integer() {
            *state = state.unfiltered();
        }
        (state.wrap, state.border_color_is_integer) = (state.meant_wrap(), format.is_integer());
        self.gpu.spec.settle_anisotropy(state, &self.view);
        if self.gpu.spec.limits_to_only_level(&self.view) {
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
        // In an API, an ordinary lookup through a comparing sampler is undefined.
        let forbids = match format.base() {
            BaseFormat::Depth => Quirks::API | Quirks::COMPARE_MUST_BE_USED,
            _ => Quirks::VULKAN_RULES,
        };
        if self.gpu.has_quirk(forbids) && !self.usage.contains(Usage::COMPARE) {
            state.compare = None;
        }
    }

    /// Finds what the hardware lacks, and gives up the mipmapping that nothing can make up for.
    #[inline(never)]
    fn survey(&mut self, hardware_border: bool) {
        let (gpu, view) = (self.gpu, &{ self.view });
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
            let is_plain_linear =
                self.state.both_linear() && !self.is_anisotropic() && !self.gathers();
            if gpu.has_quirk(Quirks::COMPARE_FORCES_LINEAR) && !is_plain_linear {
                self.missing |= Features::COMPARE;
            }
            if self.reduces() {
                self.missing |= Features::REDUCTION;
            }
        }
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
        let holds_border = || gpu.spec.border.holds(&self.state, view);
        self.native = gpu.spec.usable_modes(&self.state, view, self.has_footprint(), holds_border);
        if !hardware_border {
            self.native = self.native.without(WrapSet::BORDER_MODES);
        }
        if self.state.options.contains(Options::ATI_SEAM) && self.has_footprint() {
            self.native =
                self.native.without(const { WrapSet::of(&[MirrorClamp, MirrorClampToBorder]) });
        }
        self.out.hardware_state =
            RawState::of(&SamplerState { options: Options::empty(), ..self.state });
    }

    #[inline(always)]
    fn drop_mipmaps(&mut self, why: Approximation) {
        if self.is_mipmapped() {
            self.approximate(why);
        }
        self.state.min_mip_filter = MipFilter::None;
    }

    /// What comes between the survey and the choice of a method.
    #[inline(always)]
    fn prepare(&mut self) {
        self.choose_units();
        if self.view.target.is_cube() {
            self.choose_faces();
        }
        self.state.wrap = [self.equivalent(0), self.equivalent(1), self.equivalent(2)];
        self.wrap = self.state.wrap;
    }

    #[inline(never)]
    fn choose_method(&mut self) {
        if self.usage.contains(Usage::BINDLESS) {
            self.for_data();
        } else if self.view.is_incomplete_under(&SamplerState { wrap: self.asked, ..self.state }) {
            self.recipe = Recipe { method: Method::Incomplete, ..Recipe::default() };
            self.wrap = [ClampToEdge; 3];
        } else if !self.try_direct() {
            if self.view.target.is_cube() {
                self.take_over_faces();
            }
            self.per_level();
        }
    }

    /// Whether a tap with the sampler's own bias and limits can have an explicit LOD.
    #[inline(always)]
    fn may_set_lod(&self) -> bool {
        self.usage.intersects(Usage::FROM_OPERANDS | Usage::VERTEX_STAGE | Usage::BINDLESS)
            || self.recipe != Recipe::default()
    }

    #[inline(always)]
    fn takes_offsets(&self) -> bool {
        ShaderCore::of(&self.gpu.spec).takes_offsets(self.usage)
    }

    #[inline(always)]
    fn gathers(&self) -> bool {
        self.usage.contains(Usage::GATHER)
    }

    /// Whether any lookup reads two texels along an axis.
    #[inline(always)]
    fn has_footprint(&self) -> bool {
        self.state.any_linear() || self.gathers()
    }

    #[inline(always)]
    fn has(&self, ops: ShaderOps) -> bool {
        self.ops.contains(ops)
    }

    #[inline(always)]
    fn is_mipmapped(&self) -> bool {
        is_mipmapped(&self.state, &self.view)
    }

    #[inline(always)]
    fn lod_matters(&self) -> bool {
        self.is_mipmapped() || self.state.filters_differ()
    }

    #[inline(always)]
    fn knows_lod(&self) -> bool {
        !self.usage.intersects(Usage::FROM_QUADS) || self.has(ShaderOps::DERIVATIVES)
    }

    #[inline(always)]
    fn finds_some_lod(&self) -> bool {
        self.knows_lod() || self.usage.intersects(Usage::FROM_OPERANDS)
    }

    #[inline(always)]
    fn can_pick_levels(&self) -> bool {
        !self.is_mipmapped() || self.view.border > 0 || self.has(ShaderOps::EXPLICIT_LOD)
    }

    /// Whether some lookup takes several probes.
    #[inline(always)]
    fn is_anisotropic(&self) -> bool {
        self.gpu.spec.takes_probes(&self.state)
            && self.usage.intersects(Usage::FROM_QUADS | Usage::GRADIENTS)
    }

    /// Whether any lookup joins texels.
    #[inline(always)]
    fn blends(&self) -> bool {
        self.state.any_linear()
            || self.is_mipmapped() && self.state.min_mip_filter == MipFilter::Linear
    }

    #[inline(always)]
    fn reduces(&self) -> bool {
        self.state.reduction_mode != Reduction::WeightedAverage && self.blends()
    }

    /// Whether lookups can return huge, infinite or NaN values.
    #[inline(always)]
    fn holds_extremes(&self) -> bool {
        self.view.format.numeric() == Numeric::Float && !self.usage.contains(Usage::COMPARE)
    }

    #[inline(always)]
    fn approximate(&mut self, why: Approximation) {
        if self.approximation.is_none() {
            self.approximation = Some(why);
        }
    }

    #[inline(always)]
    fn choose_units(&mut self) {
        if self.missing.contains(Features::TEXEL_COORDS) {
            self.recipe.units = Units::ScaledTexels;
            self.out.hardware_state.set_flag(StateFlags::UNNORMALIZED_COORDS, false);
            if self.view.target == Target::Rect {
                self.out.hardware_view.target = wide(Target::D2);
            }
        } else if self.view.takes_texel_coords(&self.state) {
            self.recipe.units = Units::Texels;
            self.out.hardware_state.set_flag(StateFlags::UNNORMALIZED_COORDS, true);
        }
    }

    #[inline(always)]
    fn choose_faces(&mut self) {
        let seamless = self.state.seamless_cube_map;
        if seamless {
            // Some hardware obeys the modes although GL says to ignore them.
            self.state.wrap = [ClampToEdge; 3];
        }
        let either_kind_will_do =
            !self.has_footprint() && (0..2).all(|axis| self.equivalent(axis) == ClampToEdge);
        if !either_kind_will_do && !self.gpu.has_cube_filtering(seamless, self.view.format) {
            self.missing |=
                if seamless { Features::SEAMLESS_CUBES } else { Features::SEPARATE_CUBE_FACES };
            self.take_over_faces();
        }
    }

    #[inline(always)]
    fn take_over_faces(&mut self) {
        let seamless = self.state.seamless_cube_map && self.has_footprint();
        self.recipe.faces = if seamless { Faces::Seamless } else { Faces::Separate };
    }

    /// The mode itself if it is native, or else the simplest that gives the same result.
    #[inline(always)]
    fn equivalent(&self, axis: usize) -> WrapMode {
        let (mode, target) = (self.state.wrap[axis], self.view.target);
        let simplest = if self.has_footprint() { mode } else { mode.under_nearest() };
        if axis >= target.axes() {
            // An axis that the target lacks can still let the border in.
            let leaks =
                axis == 1 && self.gpu.has_quirk(Quirks::T_WRAPS_ON_1D) && mode.can_read_border();
            return match () {
                () if leaks || self.view.border > 0 => ClampToEdge,
                () if self.native.contains(mode) => mode,
                () if self.native.contains(simplest) => simplest,
                () => ClampToEdge,
            };
        }
        // Face coordinates stay within [0, 1].
        let on_face = target.is_cube();
        match simplest {
            MirroredRepeat | MirrorClampToEdge | ClampToEdge if on_face => ClampToEdge,
            _ if self.native.contains(mode) => mode,
            Clamp if on_face && self.state.both_linear() && self.native.contains(ClampToBorder) => {
                ClampToBorder
            }
            _ => simplest,
        }
    }

    #[inline(always)]
    fn compares_in_shader(&self) -> bool {
        self.usage.contains(Usage::COMPARE) && self.missing.contains(Features::COMPARE)
    }

    /// Whether the state filters, and the hardware's filter cannot be used.
    #[inline(always)]
    fn lacks_filter(&self) -> bool {
        let forced = self.gpu.has_quirk(Quirks::COMPARE_FORCES_NEAREST)
            && self.state.compare.is_some()
            && self.state.any_linear();
        forced
            || self.blends()
                && (self.compares_in_shader() || self.missing.intersects(Self::FILTERS))
    }

    /// Whether only the shader can choose between the two filters of a single level.
    #[inline(always)]
    fn picks_filter(&self) -> bool {
        !self.is_mipmapped()
            && self.state.filters_differ()
            && self.knows_lod()
            && !self.has(ShaderOps::EXPLICIT_LOD)
            && self.missing.contains(Features::LOD_LIMITS)
    }

    /// Notes what a program that mixes texels, or the border, must know of the filters.
    #[inline(always)]
    fn describe_filters(&mut self) {
        let (state, steps) = (&self.state, self.recipe.steps);
        let mirrors = |step: Step| step.mode().is_some_and(WrapMode::mirrors_border);
        let mut traits = Traits::empty();
        // A program that cannot tell which filter applies goes by the linear one.
        let guesses =
            state.any_linear() && !self.finds_some_lod() && self.recipe.method == Method::Direct;
        traits.set(Traits::MIN_LINEAR, guesses || state.min_img_filter == Filter::Linear);
        traits.set(Traits::MAG_LINEAR, guesses || state.mag_img_filter == Filter::Linear);
        traits.set(
            Traits::ATI_SEAM,
            state.options.contains(Options::ATI_SEAM) && self.has_footprint() && steps.any(mirrors),
        );
        traits.set(Traits::GUARDS_MIXES, self.holds_extremes() && self.blends());
        self.recipe.traits |= traits;
    }

    #[inline(always)]
    fn choose_comparison(&mut self) {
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

    /// The shader reads the depth, or the hardware's comparison, from the first channel.
    #[inline(always)]
    fn put_depth_first(&mut self) {
        if self.view.format.base() == BaseFormat::Alpha {
            self.out.hardware_view.swizzle = [wide(Swizzle::A); 4];
        } else if self.view.swizzle[0] != Swizzle::R {
            self.out.hardware_view.swizzle = Swizzle::IDENTITY.map(wide);
        }
    }
}
