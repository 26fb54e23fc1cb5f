//! The LOD in the shader, and ways to hand it to the hardware.

use super::cube::Face;
use super::{Generator, TapLod};
use crate::gpu::{Features, ShaderOps};
use crate::lower::builder::Expr;
use crate::lower::{LodSource, Opcode, Uniform};

impl<'b> Generator<'b> {
    fn derivatives(&self, coords: &[Expr<'b>]) -> Option<[Vec<Expr<'b>>; 2]> {
        self.has(ShaderOps::DERIVATIVES).then(|| {
            [Expr::ddx, Expr::ddy].map(|derive| coords.iter().copied().map(derive).collect())
        })
    }

    /// The gradients of the unfolded coordinate, if the shader can have them.
    fn gradients(&self) -> Option<[Vec<Expr<'b>>; 2]> {
        let operand =
            |opcode| (0..self.coords.len()).map(|axis| self.builder.source(opcode, axis)).collect();
        match self.lod_source() {
            LodSource::Explicit => None,
            LodSource::Gradients => Some([Opcode::GradientX, Opcode::GradientY].map(operand)),
            LodSource::Implicit | LodSource::Bias => self.derivatives(&self.coords),
        }
    }

    /// Equations 8.7 and 8.10 of GL 4.6.
    fn lod_of(&self, gradients: [Vec<Expr<'b>>; 2]) -> Expr<'b> {
        let [x, y] = gradients.map(|gradient| {
            let gradient = if self.kind.target.is_cube() {
                Face::of(&self.coords).gradient(&gradient).to_vec()
            } else {
                gradient
            };
            let in_texels = gradient
                .into_iter()
                .enumerate()
                .map(|(axis, slope)| slope * (self.size(axis) / self.extent(axis)));
            in_texels.fold(self.builder.constant(0.0), |sum, slope| sum + slope * slope)
        });
        // log2 of 0 is undefined in GLSL.
        x.max(y).max(1e-30).log2() * 0.5
    }

    /// The LOD before the sampler's bias and limits, if the shader can know it.
    fn base_lod(&self) -> Option<Expr<'b>> {
        match self.lod_source() {
            LodSource::Explicit => Some(self.lod_operand()),
            _ => self.gradients().map(|gradients| self.lod_of(gradients) + self.lod_operand()),
        }
    }

    fn lod_uniforms(&self) -> [Expr<'b>; 3] {
        [0, 1, 2].map(|component| self.builder.uniform(Uniform::Lod, component))
    }

    /// The LOD after the sampler's bias and limits. Where it cannot be known, it is that of a
    /// magnified texture.
    pub(super) fn final_lod(&self) -> Expr<'b> {
        let [bias, low, high] = self.lod_uniforms();
        self.base_lod()
            .map_or(self.builder.constant(0.0), |lod| (lod + bias).clamp(low, high).named("lambda"))
    }

    /// The lookup's own kind of LOD, or the implicit one where the hardware lacks that kind.
    fn unchanged_lod(&self) -> TapLod<'b> {
        match self.lod_source() {
            LodSource::Bias if self.has(ShaderOps::BIAS) => TapLod::Bias(self.lod_operand()),
            LodSource::Explicit if self.has(ShaderOps::EXPLICIT_LOD) => {
                TapLod::Explicit(self.lod_operand())
            }
            LodSource::Gradients if self.has(ShaderOps::GRADIENTS) => {
                self.scaled_gradients(self.builder.constant(0.0)).unwrap_or(TapLod::Implicit)
            }
            _ => TapLod::Implicit,
        }
    }

    fn scaled_gradients(&self, bias: Expr<'b>) -> Option<TapLod<'b>> {
        let scale = |(axis, slope)| self.for_hardware(axis, slope) * bias.exp2();
        self.gradients().map(|gradients| {
            TapLod::Gradients(
                gradients.map(|gradient| gradient.into_iter().enumerate().map(scale).collect()),
            )
        })
    }

    /// The LOD of a tap at `coords` whose levels and filter the hardware picks. `coords` are in
    /// the lookup's units.
    pub(super) fn hardware_lod(&self, coords: &[Expr<'b>]) -> TapLod<'b> {
        let recipe = &self.recipe;
        if !recipe.steers_lod {
            return self.unchanged_lod();
        }
        let [sampler_bias, low, high] = self.lod_uniforms();
        let zero = self.builder.constant(0.0);
        let added = if recipe.adds_bias { sampler_bias } else { zero };
        let from_quads = matches!(self.lod_source(), LodSource::Implicit | LodSource::Bias);
        let biased = || {
            if from_quads && self.has(ShaderOps::BIAS) {
                TapLod::Bias(self.lod_operand() + added)
            } else {
                TapLod::Implicit
            }
        };
        if !recipe.adds_limits {
            if from_quads && !recipe.moves_coordinates() && self.has(ShaderOps::BIAS) {
                return biased();
            }
            // Gradients keep the shape of the footprint, which an explicit LOD would lose.
            if let Some(gradients) = self
                .scaled_gradients(self.lod_operand() + added)
                .filter(|_| self.has(ShaderOps::GRADIENTS))
            {
                return gradients;
            }
        }
        let Some(mut lod) = self.base_lod().map(|lod| lod + added) else { return biased() };
        if recipe.adds_limits {
            let by_hardware = if self.features.contains(Features::LOD_BIAS) && !recipe.adds_bias {
                sampler_bias
            } else {
                zero
            };
            lod = (lod + by_hardware).clamp(low, high) - by_hardware;
        }
        if self.has(ShaderOps::EXPLICIT_LOD) {
            return TapLod::Explicit(lod.named("lambda"));
        }
        // The nearest thing to an explicit LOD: bias away the one that the hardware will find.
        match self.derivatives(coords).filter(|_| self.has(ShaderOps::BIAS)) {
            Some(derivatives) => TapLod::Bias((lod - self.lod_of(derivatives)).named("lod_change")),
            None => biased(),
        }
    }
}
