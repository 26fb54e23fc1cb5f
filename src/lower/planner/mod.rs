//! Takes the first exact step for each axis, and the method that those steps need.

mod direct;
mod per_level;

use super::key::{Faces, Method, Recipe, Step, Units};
use super::{Approximation, Key, Plan, Route, Uniforms, Usage};
use crate::gpu::{is_mipmapped, missing_features, Features, Gpu, Quirks, ShaderOps, Words};
use crate::state::WrapMode::{self, *};
use crate::state::{Error, MipFilter, Options, Result, SamplerState, Target, View, WrapSet};

/// Plans a checked view. Without `hardware_border` no axis reads the hardware's border colour.
pub fn plan(
    gpu: &Gpu,
    state: &SamplerState,
    view: &View,
    usage: Usage,
    hardware_border: bool,
) -> Result<Plan> {
    if !gpu.has_target(view.target) {
        return Err(Error::unsupported(format!("{} has no {} textures", gpu.name(), view.target)));
    }
    let hardware_view = if view.border == 0 { *view } else { view.storage()? };
    if view.border > 0 && hardware_view.size[0].max(hardware_view.size[1]) > gpu.max_size() {
        let (size, name, max) = (hardware_view.size, gpu.name(), gpu.max_size());
        return Err(Error::unsupported(format!(
            "with its borders the texture needs {size:?} texels, past {name}'s {max}"
        )));
    }
    Ok(Planner::new(gpu, state, view, hardware_view, usage, hardware_border).finish())
}

struct Planner<'a> {
    gpu: &'a Gpu,
    view: &'a View,
    usage: Usage,
    /// The modes as the application gave them.
    asked: [WrapMode; 3],
    /// The state to give, with what cannot matter taken out.
    state: SamplerState,
    native: WrapSet,
    hardware: SamplerState,
    hardware_view: View,
    recipe: Recipe,
    missing: Features,
    approximation: Option<Approximation>,
}

impl<'a> Planner<'a> {
    fn new(
        gpu: &'a Gpu,
        given: &SamplerState,
        view: &'a View,
        hardware_view: View,
        usage: Usage,
        hardware_border: bool,
    ) -> Self {
        let mut state = if view.format.is_integer() { given.unfiltered() } else { *given };
        state.wrap = state.meant_wrap();
        if view.target.is_cube() {
            state.unnormalized_coords = false;
        }
        if !usage.intersects(Usage::FILTERED) {
            // Gathers read the base level, whatever the filters are.
            state = SamplerState {
                min_mip_filter: MipFilter::None,
                max_anisotropy: 0,
                ..state.unfiltered()
            };
        }
        let missing = missing_features(&gpu.spec, &state, view);
        let mut approximation = None;
        if !gpu.features().contains(Features::NPOT_MIPMAPS)
            && view.border == 0
            && !view.is_power_of_two()
        {
            approximation =
                missing.contains(Features::NPOT_MIPMAPS).then_some(Approximation::NoNpotMipmaps);
            state.min_mip_filter = MipFilter::None;
        }
        let mut native = gpu.native_modes(&state, view);
        if !hardware_border {
            native = native.without(WrapSet::BORDER_MODES);
        }
        if state.options.contains(Options::ATI_SEAM)
            && (state.any_linear() || usage.contains(Usage::GATHER))
        {
            native = native.without(WrapSet::of(&[MirrorClamp, MirrorClampToBorder]));
        }
        let hardware = SamplerState { options: Options::empty(), ..state };
        let recipe = Recipe { image_border: view.border > 0, ..Recipe::default() };
        Self {
            gpu,
            view,
            usage,
            asked: given.wrap,
            state,
            native,
            hardware,
            hardware_view,
            recipe,
            missing,
            approximation,
        }
    }

    fn finish(mut self) -> Plan {
        self.choose_units();
        if self.view.target.is_cube() {
            self.choose_faces();
        }
        for axis in 0..3 {
            self.state.wrap[axis] = self.equivalent(axis);
            self.hardware.wrap[axis] = self.state.wrap[axis];
        }
        if self.view.is_incomplete_under(&SamplerState { wrap: self.asked, ..self.state }) {
            self.recipe = Recipe { method: Method::Incomplete, ..Recipe::default() };
            self.hardware.wrap = [ClampToEdge; 3];
        } else if !self.try_direct() {
            self.per_level();
        }
        self.drop_what_is_lacking();
        self.limit_levels();
        let routes = [0, 1, 2].map(|axis| self.route(axis));
        self.judge_anisotropy(&routes);
        let key = self.recipe.pack();
        if key != Key::NONE {
            self.missing |= Features::PRECISE_SHADERS.difference(self.gpu.features());
        }
        let mut words = Words::EMPTY;
        self.gpu.pack(&self.hardware, &self.hardware_view, self.gathers(), &mut words);
        Plan {
            words,
            key,
            uniforms: Uniforms::new(&self.recipe, &self.state, self.view, &self.hardware_view),
            hardware_state: self.hardware,
            hardware_view: self.hardware_view,
            routes,
            missing: self.missing,
            approximation: self.approximation,
            border_slot: None,
        }
    }

    fn gathers(&self) -> bool {
        self.usage.contains(Usage::GATHER)
    }

    /// Whether any lookup reads two texels along an axis.
    fn has_footprint(&self) -> bool {
        self.state.any_linear() || self.gathers()
    }

    fn has(&self, ops: ShaderOps) -> bool {
        self.gpu.shader_ops().contains(ops)
    }

    fn is_mipmapped(&self) -> bool {
        is_mipmapped(&self.state, self.view)
    }

    fn knows_lod(&self) -> bool {
        !self.usage.intersects(Usage::FROM_QUADS) || self.has(ShaderOps::DERIVATIVES)
    }

    fn approximate(&mut self, why: Approximation) {
        self.approximation = self.approximation.or(Some(why));
    }

    fn choose_units(&mut self) {
        if self.missing.contains(Features::TEXEL_COORDS) {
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
        let modes = [0, 1].map(|axis| self.equivalent(axis));
        let either_kind_will_do = modes == [ClampToEdge; 2] && !self.has_footprint();
        let has_kind =
            either_kind_will_do || self.gpu.has_cube_filtering(seamless, self.view.format);
        if !has_kind {
            self.missing |=
                if seamless { Features::SEAMLESS_CUBES } else { Features::SEPARATE_CUBE_FACES };
        }
        if !has_kind || !modes.iter().all(|mode| self.native.contains(*mode)) || self.needs_texels()
        {
            self.recipe.faces =
                if seamless && self.has_footprint() { Faces::Seamless } else { Faces::Separate };
        }
    }

    /// The mode itself if it is native, or else the simplest that gives the same result.
    fn equivalent(&self, axis: usize) -> WrapMode {
        let (mode, target) = (self.state.wrap[axis], self.view.target);
        let simplest = if self.has_footprint() { mode } else { mode.under_nearest() };
        if axis >= target.axes() {
            // An axis that the target lacks can still let the border in.
            let leaks =
                axis == 1 && self.gpu.has_quirk(Quirks::T_WRAPS_ON_1D) && mode.can_read_border();
            let keeps = [mode, simplest].into_iter().find(|mode| self.native.contains(*mode));
            return keeps.filter(|_| !leaks && self.view.border == 0).unwrap_or(ClampToEdge);
        }
        match simplest {
            // Face coordinates stay within [0, 1].
            MirroredRepeat | MirrorClampToEdge if target.is_cube() => ClampToEdge,
            ClampToEdge if target.is_cube() => ClampToEdge,
            _ if self.native.contains(mode) => mode,
            Clamp
                if target.is_cube()
                    && self.state.both_linear()
                    && self.native.contains(ClampToBorder) =>
            {
                ClampToBorder
            }
            _ => simplest,
        }
    }

    fn compares_in_shader(&self) -> bool {
        self.usage.contains(Usage::COMPARE) && self.missing.contains(Features::COMPARE)
    }

    /// Whether the hardware's filter cannot be used.
    fn lacks_filter(&self) -> bool {
        let forced = self.gpu.has_quirk(Quirks::COMPARE_FORCES_NEAREST)
            && self.state.compare.is_some()
            && self.state.any_linear();
        forced || self.compares_in_shader() || self.missing.contains(Features::FLOAT_FILTERING)
    }

    /// Whether the shader must work in texels even under native modes.
    fn needs_texels(&self) -> bool {
        let lacks = |usage: Usage, op: ShaderOps| self.usage.contains(usage) && !self.has(op);
        let picks_filter = !self.is_mipmapped()
            && self.state.filters_differ()
            && self.knows_lod()
            && !self.can_steer(false);
        self.lacks_filter()
            || picks_filter
            || lacks(Usage::GATHER, ShaderOps::GATHER)
            || lacks(Usage::OFFSET, ShaderOps::OFFSET)
    }

    /// Takes out of the hardware's state what the program supplies and the words cannot hold.
    fn drop_what_is_lacking(&mut self) {
        let lacks = |feature| !self.gpu.features().contains(feature);
        if lacks(Features::LOD_BIAS) {
            self.hardware.lod_bias = 0.0;
        }
        if lacks(Features::LOD_LIMITS) {
            (self.hardware.min_lod, self.hardware.max_lod) = (0.0, 1000.0);
        }
        if self.compares_in_shader()
            || lacks(Features::COMPARE) && !self.gpu.has_quirk(Quirks::COMPARE_FORCES_NEAREST)
        {
            self.hardware.compare = None;
        }
    }

    /// On hardware whose words cannot hide levels, the view does.
    fn limit_levels(&mut self) {
        let levels = &mut self.hardware_view.levels;
        if self.gpu.has_quirk(Quirks::FILTER_BEFORE_LIMITS)
            && self.hardware.min_mip_filter == MipFilter::None
        {
            *levels = 1;
        } else if self.gpu.has_quirk(Quirks::WHOLE_LEVEL_LIMITS) {
            *levels = (*levels).min((self.hardware.max_lod.ceil() as u32).saturating_add(1));
        }
    }

    fn route(&self, axis: usize) -> Route {
        let step = self.recipe.steps[axis];
        match step {
            _ if axis >= self.view.target.axes() => Route::Unused,
            _ if self.recipe.method == Method::Incomplete => Route::Fold,
            Step::Keep if self.hardware.wrap[axis] == self.asked[axis] => Route::Native,
            Step::Keep => Route::Equivalent,
            _ if self.recipe.splits_axis(step) || self.gathers() => Route::ShaderFilter,
            _ if self.recipe.blends_border(step) => Route::BlendBorder,
            _ => Route::Fold,
        }
    }

    fn judge_anisotropy(&mut self, routes: &[Route; 3]) {
        let substituted =
            |axis: usize| routes[axis] == Route::Equivalent && self.asked[axis].is_half_border();
        let blends = self.gpu.has_quirk(Quirks::ANISOTROPY_BLENDS) && (0..3).any(substituted);
        let lowered = self.recipe.moves_coordinates() || self.recipe.method == Method::PerLevel;
        if self.state.is_anisotropic() && (lowered || blends) {
            self.approximate(Approximation::Anisotropy);
        }
    }
}
