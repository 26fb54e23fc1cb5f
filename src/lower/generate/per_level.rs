//! The shader picks the levels, samples each, and stands in for the border.

use super::axis::{Axis, Position, Span};
use super::cube::Face;
use super::{Generator, TapLod, AXIS_NAMES};
use crate::gpu::ShaderOps;
use crate::lower::builder::Expr;
use crate::lower::key::{Comparing, Faces, Method, Units};
use crate::lower::{Opcode, ResultType, Type, Uniform};
use crate::state::{CompareFunc, MipFilter};

/// Half a step of an 8-bit LOD. Below it hardware magnifies, and so rounding in the shader's
/// logarithm cannot turn a texture drawn at its own size into a minified one.
const MINIFIES_ABOVE: f32 = 1.0 / 512.0;

/// One level of the texture.
struct Level<'b> {
    index: Expr<'b>,
    size: Vec<Expr<'b>>,
    /// Its first column in the storage of a bordered texture.
    storage_x: Expr<'b>,
}

impl<'b> Generator<'b> {
    pub(super) fn per_level(&self) -> Expr<'b> {
        let zero = self.builder.constant(0.0);
        if let Some(channel) = self.kind.gather {
            return self.gather(&self.level(zero), channel);
        }
        let (lod, recipe) = (self.final_lod(), &self.recipe);
        let nearest = match (recipe.min_linear, recipe.mag_linear) {
            (true, false) => lod.at_most(MINIFIES_ABOVE).named("nearest"),
            (false, true) => self.builder.constant(MINIFIES_ABOVE).less(lod).named("nearest"),
            (linear, _) => self.builder.truth(!linear),
        };
        let sample = |index: Expr<'b>| self.filter(&self.level(index.named("level")), nearest);
        match recipe.mip {
            // Halves go down, as in equation 8.15.
            Some(MipFilter::Nearest) => sample(-(self.builder.constant(0.5) - lod).floor()),
            Some(MipFilter::Linear) if lod.as_constant().is_none() => {
                let next = (lod.floor() + 1.0).min(self.builder.uniform(Uniform::Lod, 3));
                sample(lod.floor()).named("fine").mix(sample(next).named("coarse"), lod.fract())
            }
            _ => sample(zero),
        }
    }

    fn level(&self, index: Expr<'b>) -> Level<'b> {
        let base = (0..self.axes()).map(|axis| self.size(axis));
        if index.as_constant() == Some(0.0) {
            return Level { index, size: base.collect(), storage_x: self.builder.constant(0.0) };
        }
        // The half keeps the floor right on hardware whose exp2 is slightly low.
        let halved: Vec<_> = base.map(|size| ((size + 0.5) * (-index).exp2()).floor()).collect();
        let size = halved
            .iter()
            .zip(AXIS_NAMES)
            .map(|(size, name)| size.max(1.0).named(format!("size_{name}")))
            .collect();
        // As `View::storage_x`.
        let spacing = self.builder.uniform(Uniform::Storage, 3) * 2.0 + 1.0;
        Level {
            index,
            size,
            storage_x: ((self.size(0) - halved[0]) * 2.0 + spacing * index).named("storage_x"),
        }
    }

    fn axis(&self, level: &Level<'b>, axis: usize) -> Axis<'_, 'b> {
        let coord = if self.kind.target.is_cube() {
            Face::of(&self.coords).coords()[axis]
        } else {
            self.coords[axis]
        };
        Axis::new(self, axis, coord, level.size[axis])
    }

    fn filter(&self, level: &Level<'b>, nearest: Expr<'b>) -> Expr<'b> {
        let (mut corners, mut weights, mut coverages) = (vec![Vec::new()], Vec::new(), Vec::new());
        for axis in 0..self.axes() {
            let positions = match self.axis(level, axis).filtered(nearest) {
                Span::Filtered(position, coverage) => {
                    coverages.extend(coverage);
                    vec![position]
                }
                Span::Split(positions, weight) => {
                    weights.push(weight);
                    positions.to_vec()
                }
            };
            corners = positions
                .iter()
                .flat_map(|last| corners.iter().map(|corner| [&corner[..], &[*last]].concat()))
                .collect();
        }
        let mut texels = self.fetch_all(level, &corners);
        for weight in weights {
            texels = texels.chunks(2).map(|pair| pair[0].mix(pair[1], weight)).collect();
        }
        // Linear filtering is separable and the border is constant, so coverages multiply.
        match coverages.into_iter().reduce(|product, coverage| product * coverage) {
            None => texels[0],
            Some(coverage) if self.recipe.any_linear() => self.border().mix(texels[0], coverage),
            Some(coverage) => coverage.less(0.5).select(self.border(), texels[0]),
        }
    }

    fn gather(&self, level: &Level<'b>, channel: u8) -> Expr<'b> {
        let [[i0, i1], [j0, j1]] = [0, 1].map(|axis| self.axis(level, axis).gathered());
        let texels =
            self.fetch_all(level, &[vec![i0, j1], vec![i1, j1], vec![i1, j0], vec![i0, j0]]);
        let (opcode, channel) =
            if self.kind.compare { (Opcode::Vector, 0) } else { (Opcode::Collect, channel.into()) };
        self.builder.emit(
            opcode,
            Type::Texel,
            channel,
            &texels.into_iter().map(Some).collect::<Vec<_>>(),
        )
    }

    /// What each corner of a footprint reads.
    fn fetch_all(&self, level: &Level<'b>, corners: &[Vec<Position<'b>>]) -> Vec<Expr<'b>> {
        let margins = |corner: &[Position<'b>]| {
            corner.iter().filter_map(|position| position.margin).collect::<Vec<_>>()
        };
        let texels: Vec<_> =
            corners.iter().map(|corner| self.fetch(level, corner).named("tap")).collect();
        let stand_in = |(index, corner): (usize, &Vec<Position<'b>>)| match margins(corner)[..] {
            [] => texels[index],
            // Past a cube's corner there is no texel: the other three are the ones to average.
            [s, t]
                if self.recipe.faces == Faces::Seamless
                    && texels.len() == 4
                    && self.kind.result == ResultType::Float =>
            {
                let [a, b, c] = [1, 2, 3].map(|other| texels[index ^ other]);
                s.max(t).less(0.0).select(a.mix(b, 0.5).mix(c, 1.0 / 3.0), texels[index])
            }
            _ if self.recipe.faces == Faces::Seamless => texels[index],
            [first, ref rest @ ..] => rest
                .iter()
                .fold(first, |least, margin| least.min(*margin))
                .less(0.0)
                .select(self.border(), texels[index]),
        };
        corners.iter().enumerate().map(stand_in).collect()
    }

    fn fetch(&self, level: &Level<'b>, corner: &[Position<'b>]) -> Expr<'b> {
        if self.recipe.method == Method::GuessedLevel {
            let coord = |(axis, position): (usize, &Position<'b>)| {
                position.coord.unwrap_or(position.texels / (level.size[axis] / self.extent(axis)))
            };
            return self.compared(
                self.hardware_tap(&corner.iter().enumerate().map(coord).collect::<Vec<_>>()),
            );
        }
        let coords = if self.kind.target.is_cube() {
            self.direction(level, corner)
        } else {
            corner
                .iter()
                .enumerate()
                .map(|(axis, position)| self.hardware_coord(level, axis, position))
                .collect()
        };
        let picks_level = self.recipe.mip.is_some()
            && !self.recipe.image_border
            && self.has(ShaderOps::EXPLICIT_LOD);
        self.compared(self.tap(
            &coords,
            if picks_level { TapLod::Explicit(level.index) } else { TapLod::Implicit },
        ))
    }

    fn hardware_coord(&self, level: &Level<'b>, axis: usize, position: &Position<'b>) -> Expr<'b> {
        let in_texels = self.recipe.units == Units::Texels;
        if self.recipe.image_border {
            let storage = |component| self.builder.uniform(Uniform::Storage, component);
            let stored =
                position.texels + if axis == 0 { level.storage_x + storage(3) } else { storage(3) };
            return if in_texels { stored } else { stored / storage(axis) };
        }
        match position.coord {
            Some(coord) => self.for_hardware(axis, coord),
            None if in_texels => position.texels / (level.size[axis] / self.extent(axis)),
            None => position.texels / level.size[axis],
        }
    }

    /// The direction to a place on the face, or to the centre of the texel across its edge.
    fn direction(&self, level: &Level<'b>, corner: &[Position<'b>]) -> Vec<Expr<'b>> {
        let (one, size) = (self.builder.constant(1.0), level.size[0]);
        let [sc, tc] = [0, 1].map(|axis| corner[axis].texels * 2.0 / size - 1.0);
        let (Faces::Seamless, Some(s), Some(t)) =
            (self.recipe.faces, corner[0].margin, corner[1].margin)
        else {
            return Face::of(&self.coords).direction([sc, tc, one]);
        };
        // One coordinate of 1 becomes the major axis, and the old one lands on the last texel's
        // centre. Past a corner both stay on this face.
        let last_centre = one - one / size;
        let crosses = (s * t).less(0.0);
        let reach = crosses.select(1.0, last_centre);
        Face::of(&self.coords).direction([
            sc.clamp(-reach, reach),
            tc.clamp(-reach, reach),
            crosses.select(last_centre, 1.0),
        ])
    }

    fn border(&self) -> Expr<'b> {
        match self.recipe.comparing {
            Comparing::Border(func) | Comparing::Everything(func) if self.kind.compare => {
                self.compare(func, self.builder.uniform(Uniform::Border, 0))
            }
            _ => self.builder.source(Opcode::BorderColor, 0),
        }
    }

    fn compared(&self, tap: Expr<'b>) -> Expr<'b> {
        match self.recipe.comparing {
            Comparing::Everything(func) if self.kind.compare => {
                self.compare(func, self.builder.emit(Opcode::Red, Type::Float, 0, &[Some(tap)]))
            }
            _ => tap,
        }
    }

    fn compare(&self, func: CompareFunc, depth: Expr<'b>) -> Expr<'b> {
        let reference = self.reference.unwrap_or(depth);
        let reference = if self.recipe.clamps_reference { reference.saturate() } else { reference };
        match func {
            CompareFunc::Never | CompareFunc::Always => {
                self.builder.truth(func == CompareFunc::Always)
            }
            CompareFunc::Less => reference.less(depth).select(1.0, 0.0),
            CompareFunc::LessEqual => reference.at_most(depth).select(1.0, 0.0),
            CompareFunc::Greater => depth.less(reference).select(1.0, 0.0),
            CompareFunc::GreaterEqual => depth.at_most(reference).select(1.0, 0.0),
            CompareFunc::Equal => reference.equals(depth).select(1.0, 0.0),
            CompareFunc::NotEqual => reference.equals(depth).select(0.0, 1.0),
        }
    }
}
