//! The dearer method, in which the shader picks the levels and works in their texels.

use super::Planner;
use crate::gpu::{Features, ShaderOps};
use crate::lower::key::{Comparing, Faces, Method, Step};
use crate::lower::{Approximation, Usage};
use crate::state::WrapMode::{self, *};
use crate::state::{BaseFormat, Filter, MipFilter, Numeric, Options, SamplerState, Swizzle};

impl Planner<'_> {
    pub(super) fn per_level(&mut self) {
        let (state, axes) = (self.state, self.view.target.axes());
        let all_native = state.wrap[..axes].iter().all(|mode| self.native.contains(*mode));
        // When only the LOD is lacking, the words stay those of the GPU's own driver. Taps at
        // texel centres are right under whichever filter they name.
        let keeps_words = all_native
            && self.usage == Usage::IMPLICIT_LOD
            && !self.recipe.is_contained()
            && !self.missing.contains(Features::FLOAT_FILTERING);
        self.recipe.method = Method::PerLevel;
        (self.recipe.min_linear, self.recipe.mag_linear) =
            (state.min_img_filter == Filter::Linear, state.mag_img_filter == Filter::Linear);
        self.recipe.splits = state.any_linear()
            && (keeps_words || self.lacks_filter() || self.recipe.faces == Faces::Seamless);
        self.choose_levels(keeps_words);
        for axis in 0..axes {
            (self.recipe.steps[axis], self.hardware.wrap[axis]) = self.level_step(state.wrap[axis]);
        }
        let mirrors_border = |step: &Step| match step {
            Step::OverEdge(mode) | Step::OverBorder(mode) => mode.mirrors_border(),
            _ => false,
        };
        self.recipe.ati_seam = state.options.contains(Options::ATI_SEAM)
            && self.has_footprint()
            && self.recipe.steps.iter().any(mirrors_border);
        self.choose_comparison();
        if !keeps_words && self.recipe.method == Method::PerLevel {
            let filter = if state.any_linear() && !self.recipe.splits {
                Filter::Linear
            } else {
                Filter::Nearest
            };
            (
                self.hardware.min_img_filter,
                self.hardware.mag_img_filter,
                self.hardware.max_anisotropy,
            ) = (filter, filter, 0);
        }
    }

    fn choose_levels(&mut self, keeps_words: bool) {
        if (self.is_mipmapped() || self.state.filters_differ()) && !self.knows_lod() {
            self.approximate(Approximation::NoDerivatives);
        }
        let mut hardware_mip = MipFilter::None;
        if self.is_mipmapped() {
            self.recipe.mip = Some(self.state.min_mip_filter);
        }
        if self.is_mipmapped() && !self.recipe.image_border {
            let splits = self.state.any_linear()
                && self.state.wrap.contains(&Repeat)
                && !self.native.contains(Repeat);
            if self.has(ShaderOps::EXPLICIT_LOD) {
                hardware_mip = MipFilter::Nearest;
            } else if splits || self.lacks_filter() || self.recipe.is_contained() || self.gathers()
            {
                // Taps at texel centres have no derivatives that the hardware could use.
                self.approximate(Approximation::NoExplicitLod);
                self.recipe.mip = None;
            } else {
                self.approximate(Approximation::NoExplicitLod);
                (self.recipe.method, self.recipe.mip) =
                    (Method::GuessedLevel, Some(MipFilter::Nearest));
                return self.steer_lod(
                    self.state
                        .wrap
                        .iter()
                        .any(|mode| !self.native.contains(*mode) && *mode > ClampToBorder),
                );
            }
        }
        if !keeps_words {
            self.hardware = SamplerState {
                min_mip_filter: hardware_mip,
                lod_bias: 0.0,
                min_lod: 0.0,
                max_lod: 1000.0,
                ..self.hardware
            };
        }
    }

    /// The step of an axis once the shader knows the level, and the native mode under it.
    fn level_step(&self, mode: WrapMode) -> (Step, WrapMode) {
        let guessed = self.recipe.method == Method::GuessedLevel;
        let splits = self.recipe.splits || self.gathers();
        // The half-border modes clamp before they filter, so they cannot wrap a texel's centre.
        let taps_centres = splits || self.state.filters_differ() && !guessed;
        let simplest = if self.has_footprint() { mode } else { mode.under_nearest() };
        if self.recipe.is_contained() {
            (Step::OverEdge(simplest), ClampToEdge)
        } else if self.native.contains(mode) && !(taps_centres && mode.is_half_border()) {
            (Step::Keep, mode)
        } else if simplest.can_read_border()
            && self.native.contains(ClampToBorder)
            && !splits
            && !guessed
        {
            (Step::OverBorder(simplest), ClampToBorder)
        } else {
            (Step::OverEdge(simplest), ClampToEdge)
        }
    }

    fn choose_comparison(&mut self) {
        let Some(func) = self.state.compare.filter(|_| self.usage.contains(Usage::COMPARE)) else {
            return;
        };
        if self.compares_in_shader() {
            self.recipe.comparing = Comparing::Everything(func);
        } else if self.recipe.steps.iter().any(|step| self.recipe.blends_border(*step)) {
            self.recipe.comparing = Comparing::Border(func);
        } else {
            return;
        }
        self.recipe.clamps_reference = self.view.format.numeric() == Numeric::Unorm;
        // The shader reads the depth from the first channel.
        self.hardware_view.swizzle = if self.view.format.base() == BaseFormat::Alpha {
            [Swizzle::A; 4]
        } else {
            Swizzle::IDENTITY
        };
    }
}
