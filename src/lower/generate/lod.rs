// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The LOD and the sizes of levels, as the shader works them out.

use std::array::from_fn;

use super::{Coords, Generator};
use crate::gpu::ShaderOps;
use crate::lower::builder::Expr;
use crate::lower::key::{Method, Traits};
use crate::lower::switches::Switch;
use crate::lower::uniforms::Component;
use crate::lower::{Instruction, LodSource, Opcode, Type};
use crate::state::MipFilter;

/// The shader takes a LOD up to here as magnified. Rounding in its logarithm then cannot turn a
/// texture drawn at its own size into a minified one.
const MINIFIES_ABOVE: f32 = 1.0 / 128.0;

/// One pixel's extent on level 0: the gradients along x and y in texels, and their squared lengths.
#[derive(Clone, Copy)]
pub struct Footprint<'b> {
    gradients: [Coords<'b>; 2],
    squares: [Expr<'b>; 2],
}

impl<'b> Generator<'b> {
    pub(super) fn derivatives(
        &self,
        coords: Coords<'b>,
        names: [&'static str; 2],
    ) -> Option<[Coords<'b>; 2]> {
        let derive = |direction: usize| {
            from_fn(|axis| {
                [Expr::ddx, Expr::ddy][direction](coords[axis]).named_on(names[direction], axis)
            })
        };
        self.has(ShaderOps::DERIVATIVES).then(|| from_fn(derive))
    }

    /// The gradients of the unfolded coordinate, if the shader can have them.
    pub(super) fn gradients(&self) -> Option<[Coords<'b>; 2]> {
        let operand = |opcode| from_fn(|axis| self.builder.source(opcode, axis));
        match self.lod_source() {
            LodSource::Explicit => None,
            LodSource::Gradients => Some([Opcode::GradientX, Opcode::GradientY].map(operand)),
            LodSource::Implicit | LodSource::Bias => self.derivatives(self.coords, ["dx", "dy"]),
        }
    }

    fn in_texels(&self, values: Coords<'b>) -> Coords<'b> {
        from_fn(|axis| values[axis] * (self.size(axis) / self.extent(axis)))
    }

    pub(super) fn footprint_of(&self, gradients: [Coords<'b>; 2]) -> Footprint<'b> {
        self.measured(gradients.map(|gradient| {
            self.in_texels(self.face.map_or(gradient, |face| face.gradient(gradient)))
        }))
    }

    fn measured(&self, gradients: [Coords<'b>; 2]) -> Footprint<'b> {
        let squares = from_fn(|direction| {
            let parts = (0..self.axes()).map(|axis| {
                gradients[direction][axis].named_on(["texels_x", "texels_y"][direction], axis)
            });
            parts
                .fold(self.number(0.0), |sum, part| sum + part * part)
                .named(["square_x", "square_y"][direction])
        });
        Footprint { gradients, squares }
    }

    pub(super) fn footprint(&self) -> Option<Footprint<'b>> {
        // Scaling before the derivatives halves the products, unless a tap needs them unscaled.
        let shares_gradients = self.restores_lod() && self.has(ShaderOps::GRADIENTS);
        if self.takes_quads() && !self.kind.target.is_cube() && !shares_gradients {
            let texels = self.in_texels(self.coords);
            let texels = from_fn(|axis| texels[axis].named_on("in_texels", axis));
            return self
                .derivatives(texels, ["texels_x", "texels_y"])
                .map(|both| self.measured(both));
        }
        self.gradients().map(|gradients| self.footprint_of(gradients))
    }

    pub(super) fn takes_quads(&self) -> bool {
        matches!(self.lod_source(), LodSource::Implicit | LodSource::Bias)
    }

    /// Above 0, whose logarithm GLSL leaves undefined, and within the range of the shader's floats.
    pub(super) fn tiny(&self) -> f32 {
        if self.is_coarse() {
            1.0 / 16384.0
        } else {
            1e-18
        }
    }

    /// The square of the footprint's width that sets the LOD: its longer side (GL 4.6, equation
    /// 8.10), or under anisotropy its shorter one, as far as the probes reach.
    fn square_width(&self, footprint: &Footprint<'b>) -> Expr<'b> {
        let [x, y] = footprint.squares;
        if !self.recipe.has(Traits::ANISOTROPIC) {
            return x.max(y);
        }
        let probes = self.builder.uniform(Component::Probes);
        x.min(y).max(x.max(y).named("square_major") / (probes * probes)).named("square_minor")
    }

    pub(super) fn lod_of(&self, footprint: &Footprint<'b>) -> Expr<'b> {
        self.square_width(footprint).max(self.tiny()).log2() * 0.5
    }

    /// For each axis, how much longer anisotropic probes make the footprint, in the lookup's units.
    pub(super) fn probe_spread(&self) -> Option<Coords<'b>> {
        let footprint = self.footprint().filter(|_| self.recipe.has(Traits::ANISOTROPIC))?;
        let [x, y] = footprint.squares;
        let [along_x, along_y] = footprint.gradients;
        let ratio = self.square_width(&footprint).max(self.tiny()) / x.max(y).max(self.tiny());
        let excess = (self.number(1.0) - (ratio.log2() * 0.5).exp2()).named("excess");
        let x_is_major = y.less(x).named("x_is_major");
        Some(from_fn(|axis| {
            let major = x_is_major.select(along_x[axis], along_y[axis]).abs();
            (major * excess / (self.size(axis) / self.extent(axis))).named_on("spread", axis)
        }))
    }

    /// The LOD before the sampler's bias and limits, if the shader can know it.
    pub(super) fn base_lod(&self) -> Option<Expr<'b>> {
        match self.lod_source() {
            LodSource::Explicit => Some(self.lod_operand()),
            _ => self
                .footprint()
                .map(|footprint| (self.lod_of(&footprint) + self.lod_operand()).named("base_lod")),
        }
    }

    /// The LOD with the sampler's bias, and then with its limits too.
    pub(super) fn sampler_lods(&self) -> Option<[Expr<'b>; 2]> {
        let [bias, low, high] = [Component::Bias, Component::MinLod, Component::MaxLod]
            .map(|each| self.builder.uniform(each));
        let biased = (self.base_lod()? + bias).named("biased_lod");
        Some([biased, biased.clamp(low, high)])
    }

    /// Whether the hardware has the sampler's own LOD state, and the lookup adds nothing to it.
    fn is_unadjusted(&self) -> bool {
        self.recipe.method == Method::Direct
            && !self.recipe.has(Traits::ADDS_BIAS | Traits::ADDS_LIMITS)
            && self.lod_operand().as_constant().is_some()
    }

    fn queries_level(&self) -> bool {
        let recipe = &self.recipe;
        self.is_unadjusted()
            && self.may_query()
            && (recipe.mip == Some(MipFilter::Linear) || recipe.has(Traits::QUERY_SUFFICES))
    }

    /// The hardware's own LOD needs no margin for rounding.
    fn last_magnified_lod(&self) -> Expr<'b> {
        self.number(if self.queries_level() { 0.0 } else { MINIFIES_ABOVE })
    }

    /// The level that is read, with its fraction. Where it cannot be known, it is that of a
    /// magnified texture.
    pub(super) fn level_lod(&self) -> Expr<'b> {
        let recipe = &self.recipe;
        let lod = match self.footprint() {
            _ if self.queries_level() => self.queried_lod(),
            // Here the lower limit of 0 doubles as the logarithm's guard.
            Some(footprint) if self.is_unadjusted() && !recipe.has(Traits::SHIFTED_LOD) => {
                (self.square_width(&footprint).max(1.0).log2() * 0.5)
                    .min(self.builder.uniform(Component::MaxLod))
            }
            _ => match self.sampler_lods() {
                Some([_, limited]) if recipe.has(Traits::ADDS_LIMITS) => {
                    limited.named("limited_lod").max(0.0)
                }
                Some([_, limited]) => limited,
                None => return self.number(0.0),
            },
        };
        // Where any weight at all counts, what is taken as magnified must give none to level 1.
        let exact = recipe.has(Traits::GUARDS_MIXES) || recipe.reduction.is_some();
        if exact && recipe.filters_differ() && recipe.mip == Some(MipFilter::Linear) {
            return self.minifies(lod.named("unsnapped_lod")).select(lod, 0.0).named("lambda");
        }
        lod.named("lambda")
    }

    /// What `textureQueryLod` gives under the application's state (GLSL 4.60, section 8.9.1).
    pub(super) fn lod_query(&self) -> Expr<'b> {
        let zero = self.number(0.0);
        let [biased, limited] = self.sampler_lods().unwrap_or([zero; 2]);
        let accessed =
            limited.clamp(0.0, self.builder.uniform(Component::LastLevel)).named("accessed");
        let level = match self.recipe.query {
            Some(MipFilter::Linear) => accessed,
            Some(MipFilter::Nearest) => self.nearest_level(accessed).abs(),
            _ => zero,
        };
        self.builder.emit(Opcode::Vector, Type::Texel, 0, &[level, biased, zero, zero].map(Some))
    }

    /// Whether the texture unit can be asked for this lookup's level.
    pub(super) fn may_query(&self) -> bool {
        let is_allowed =
            self.core.queries_lod || self.core.answers_lod_queries && self.kind.may_query_lod;
        is_allowed && self.lod_source() == LodSource::Implicit
    }

    pub(super) fn queried_lod(&self) -> Expr<'b> {
        let coords = self.for_hardware(self.coords).map(Some);
        let mut args = [None; Instruction::MAX_ARGS];
        let count = self.kind.target.spatial_coords();
        args[..count].copy_from_slice(&coords[..count]);
        self.builder.emit(Opcode::QueryLod, Type::Float, 0, &args)
    }

    pub(super) fn minifies(&self, lod: Expr<'b>) -> Expr<'b> {
        self.last_magnified_lod().less(lod).named("minifies")
    }

    /// Whether the filter at this LOD is the nearest one.
    pub(super) fn uses_nearest(&self, lod: Expr<'b>) -> Expr<'b> {
        match (self.recipe.has(Traits::MIN_LINEAR), self.recipe.has(Traits::MAG_LINEAR)) {
            _ if self.reads_switches => {
                let [min, mag] = [Switch::MinLinear, Switch::MagLinear]
                    .map(|linear| self.switch(linear).select(1.0, 0.0));
                self.minifies(lod).select(min, mag).less(0.5).named("is_nearest")
            }
            (true, false) => lod.at_most(self.last_magnified_lod()).named("magnifies"),
            (false, true) => self.minifies(lod),
            (linear, _) => self.builder.truth(!linear),
        }
    }

    /// The level that nearest mipmapping reads. Halves go down, as in equation 8.15.
    pub(super) fn nearest_level(&self, lod: Expr<'b>) -> Expr<'b> {
        (-(self.number(0.5) - lod).floor()).named("level")
    }

    /// Each size halved `-negated_level` times, before it is rounded down.
    fn scaled_sizes(&self, negated_level: Expr<'b>) -> Coords<'b> {
        let scale = negated_level.exp2().named("level_scale");
        // The half keeps the floor right on hardware whose exp2 is slightly low.
        from_fn(|axis| {
            let padded = if self.recipe.has(Traits::IMAGE_BORDER) {
                self.size(axis) + 0.5
            } else {
                self.builder.uniform(Component::StorageSize(axis))
            };
            (padded * scale).named_on("scaled", axis)
        })
    }

    /// The same rounded down, before it is kept from reaching 0.
    pub(super) fn halved_sizes(&self, negated_level: Expr<'b>) -> Coords<'b> {
        let scaled = self.scaled_sizes(negated_level);
        from_fn(|axis| scaled[axis].floor().named_on("halved", axis))
    }

    /// The sizes of a level and of the next. On a vector core both take the same steps, side by side.
    pub(super) fn sizes_of_two_levels(&self, negated_level: Expr<'b>) -> [Coords<'b>; 2] {
        let scaled = self.scaled_sizes(negated_level);
        [(1.0, "size"), (0.5, "coarse_size")].map(|(factor, name)| {
            from_fn(|axis| {
                let size = match self.core.has_vectors {
                    true => scaled[axis].scaled_in_lane(factor),
                    false => scaled[axis] * factor,
                };
                size.floor().max(1.0).named_on(name, axis)
            })
        })
    }

    /// The sizes that a level would have at a LOD with a fraction.
    pub(super) fn sizes_between_levels(&self, lod: Expr<'b>) -> Coords<'b> {
        let scale = (-lod).exp2().named("level_scale");
        from_fn(|axis| (self.size(axis) * scale).max(1.0).named_on("size", axis))
    }

    pub(super) fn level_sizes(&self, negated_level: Expr<'b>) -> Coords<'b> {
        if negated_level.as_constant() == Some(0.0) {
            return from_fn(|axis| self.size(axis));
        }
        let halved = self.halved_sizes(negated_level);
        from_fn(|axis| halved[axis].max(1.0).named_on("size", axis))
    }
}
