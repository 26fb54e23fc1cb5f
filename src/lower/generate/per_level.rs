// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The shader picks the levels, samples each, and stands in for the border.

use std::array::from_fn;

use super::axis::{Axis, Position, Span};
use super::cube::Face;
use super::{Coords, Generator, TapLod};
use crate::gpu::ShaderOps;
use crate::lower::builder::Expr;
use crate::lower::key::{Faces, Traits, Units};
use crate::lower::uniforms::Component;
use crate::lower::{Offset, Opcode, ResultType, Type};
use crate::state::MipFilter;

/// One level of the texture.
struct Level<'b> {
    index: Expr<'b>,
    size: Coords<'b>,
    /// Its first column in the storage of a bordered texture.
    storage_x: Expr<'b>,
}

/// The place of one tap on each axis.
type Corner<'b> = [Position<'b>; 3];

impl<'b> Generator<'b> {
    pub(super) fn per_level(&self) -> Expr<'b> {
        if let Some(channel) = self.kind.gather {
            return self.gather(&self.level(self.number(0.0)), channel);
        }
        let lod = self.level_lod();
        let sample = |index: Expr<'b>| {
            self.filter(&self.level(index.named("level")), self.uses_nearest(lod))
        };
        match self.recipe.mip {
            Some(MipFilter::Nearest) => sample(self.nearest_level(lod)),
            Some(MipFilter::Linear) if lod.as_constant().is_none() => {
                let next = (lod.floor() + 1.0).min(self.builder.uniform(Component::LastLevel));
                self.joined(
                    sample(lod.floor()).named("fine"),
                    sample(next).named("coarse"),
                    lod.fract().named("fraction"),
                )
            }
            _ => sample(self.number(0.0)),
        }
    }

    fn level(&self, index: Expr<'b>) -> Level<'b> {
        let mut storage_x = self.number(0.0);
        if index.as_constant() != Some(0.0) {
            // As `View::storage_x`.
            let spacing =
                (self.builder.uniform(Component::ImageBorder) * 2.0 + 1.0).named("spacing");
            storage_x = ((self.size(0) - self.halved_sizes(-index)[0]) * 2.0 + spacing * index)
                .named("storage_x");
        }
        Level { index, size: self.level_sizes(-index), storage_x }
    }

    fn axis(&self, level: &Level<'b>, axis: usize, which_offset: usize) -> Axis<'_, 'b> {
        Axis::new(
            self,
            axis,
            self.face.map_or(self.coords, |face| face.coords())[axis],
            level.size[axis],
            self.offset(axis, which_offset),
        )
    }

    fn filter(&self, level: &Level<'b>, nearest: Expr<'b>) -> Expr<'b> {
        let mut spans = [self.axis(level, 0, 0).filtered(nearest); 3];
        for (axis, span) in spans.iter_mut().enumerate().take(self.axes()).skip(1) {
            *span = self.axis(level, axis, 0).filtered(nearest);
        }
        let spans = &spans[..self.axes()];
        let weights = || {
            spans.iter().filter_map(|span| {
                if let Span::Split(_, weight) = span {
                    Some(*weight)
                } else {
                    None
                }
            })
        };
        // Each split axis has a bit of the corner's number, from the lowest.
        let corner = |mut number: usize| -> Corner<'b> {
            from_fn(|axis| match spans[axis.min(spans.len() - 1)] {
                Span::Filtered(position, _) => position,
                Span::Split(positions, _) => {
                    let second = number & 1;
                    number >>= 1;
                    positions[second]
                }
            })
        };
        let mut count = 1 << weights().count();
        let mut texels = self.fetch_all(level, &from_fn::<_, 8, _>(corner)[..count]);
        for weight in weights() {
            count /= 2;
            for pair in 0..count {
                texels[pair] =
                    self.joined(texels[2 * pair], texels[2 * pair + 1], weight).named("filtered");
            }
        }
        let coverages = spans.iter().filter_map(|span| {
            if let Span::Filtered(_, coverage) = span {
                *coverage
            } else {
                None
            }
        });
        match coverages.reduce(|product, coverage| product * coverage) {
            None => texels[0],
            Some(coverage) if self.recipe.any_linear() => {
                self.with_border(texels[0], coverage.named("coverage"))
            }
            Some(coverage) => coverage.less(0.5).select(self.border(), texels[0]),
        }
    }

    fn gather(&self, level: &Level<'b>, channel: u8) -> Expr<'b> {
        let footprint = |which: usize| [0, 1].map(|axis| self.axis(level, axis, which).gathered());
        let [[i0, i1], [j0, j1]] = footprint(0);
        let corners = match self.kind.offset {
            Offset::Four(_) => from_fn(footprint).map(|[[i, _], [j, _]]| [i, j, j]),
            _ => [[i0, j1, j1], [i1, j1, j1], [i1, j0, j0], [i0, j0, j0]],
        };
        let (opcode, channel) =
            if self.kind.compare { (Opcode::Vector, 0) } else { (Opcode::Collect, channel.into()) };
        self.builder.emit(
            opcode,
            Type::Texel,
            channel,
            &self.fetch_all(level, &corners).map(Some)[..4],
        )
    }

    /// What each corner of a footprint reads. The places after them are not used.
    fn fetch_all(&self, level: &Level<'b>, corners: &[Corner<'b>]) -> [Expr<'b>; 8] {
        let mut texels = [self.fetch(level, &corners[0]); 8];
        for (texel, corner) in texels.iter_mut().zip(corners).skip(1) {
            *texel = self.fetch(level, corner);
        }
        let averages = corners.len() == 4 && self.kind.result == ResultType::Float;
        from_fn(|index| {
            let positions = corners.get(index).map_or(&[][..], |corner| &corner[..self.axes()]);
            let margins = positions.iter().filter_map(|position| position.margin);
            match (self.recipe.faces, margins.clone().reduce(Expr::min), margins.reduce(Expr::max))
            {
                // Past a cube's corner there is no texel: the other three are the ones to average.
                (Faces::Seamless, _, Some(most)) if averages => {
                    let [a, b, c] = [1, 2, 3].map(|other| texels[index ^ other]);
                    most.less(0.0)
                        .select(a.mix(b, 0.5).mix(c, 1.0 / 3.0), texels[index])
                        .named("corner")
                }
                (Faces::Hardware | Faces::Separate, Some(least), _) => {
                    least.less(0.0).select(self.border(), texels[index]).named("corner")
                }
                _ => texels[index],
            }
        })
    }

    fn fetch(&self, level: &Level<'b>, corner: &Corner<'b>) -> Expr<'b> {
        let bordered = self.recipe.has(Traits::IMAGE_BORDER);
        let coords = match self.face {
            Some(face) if bordered => self.stored_direction(face, level, corner),
            Some(face) => self.direction(face, level, corner),
            None => from_fn(|axis| {
                self.hardware_coord(level, axis, &corner[axis]).named_on("tap", axis)
            }),
        };
        let picks_level =
            self.recipe.mip.is_some() && !bordered && self.has(ShaderOps::EXPLICIT_LOD);
        self.tap(coords, if picks_level { TapLod::Explicit(level.index) } else { TapLod::Implicit })
    }

    /// Where a place on a level lies in the storage of a bordered texture, in texels.
    fn stored(&self, level: &Level<'b>, axis: usize, texels: Expr<'b>) -> Expr<'b> {
        let ring = self.builder.uniform(Component::ImageBorder);
        texels + if axis == 0 { (level.storage_x + ring).named("first_column") } else { ring }
    }

    fn hardware_coord(&self, level: &Level<'b>, axis: usize, position: &Position<'b>) -> Expr<'b> {
        let in_texels = self.recipe.units == Units::Texels;
        if self.recipe.has(Traits::IMAGE_BORDER) {
            let stored = self.stored(level, axis, position.texels);
            return if in_texels {
                stored
            } else {
                stored / self.builder.uniform(Component::StorageSize(axis))
            };
        }
        match position.coord {
            Some(coord) => self.for_hardware([coord; 3])[axis],
            None if in_texels => position.texels / (level.size[axis] / self.extent(axis)),
            None => position.texels / level.size[axis],
        }
    }

    /// The direction to a place on the face, or to the centre of the texel across its edge.
    fn direction(&self, face: Face<'b>, level: &Level<'b>, corner: &Corner<'b>) -> Coords<'b> {
        let one = self.number(1.0);
        let size = level.size[0];
        let [sc, tc] =
            [0, 1].map(|axis| (corner[axis].texels * 2.0 / size - 1.0).named_on("signed", axis));
        let (Faces::Seamless, Some(s), Some(t)) =
            (self.recipe.faces, corner[0].margin, corner[1].margin)
        else {
            return face.direction([sc, tc, one]);
        };
        // One coordinate of 1 becomes the major axis, and the old one lands on the last texel's
        // centre. Past a corner both stay on this face.
        let last_centre = (one - one / size).named("last_centre");
        let crosses = (s * t).less(0.0).named("crosses");
        let reach = crosses.select(1.0, last_centre).named("reach");
        face.direction([
            sc.clamp(-reach, reach).named_on("across", 0),
            tc.clamp(-reach, reach).named_on("across", 1),
            crosses.select(last_centre, 1.0).named("across_major"),
        ])
    }

    /// The same in the storage of a bordered cube. A seamless one ignores its border texels.
    fn stored_direction(
        &self,
        face: Face<'b>,
        level: &Level<'b>,
        corner: &Corner<'b>,
    ) -> Coords<'b> {
        let (face, texels) = if self.recipe.faces == Faces::Seamless {
            let face = Face::of(self.direction(face, level, corner), self.core.ties_go_to_x);
            let texels = face.coords().map(|coord| coord * level.size[0]);
            (face, texels)
        } else {
            (face, corner.map(|position| position.texels))
        };
        let side = self.builder.uniform(Component::StorageSize(0));
        let [sc, tc] = [0, 1].map(|axis| {
            (self.stored(level, axis, texels[axis]) * 2.0 / side - 1.0).named_on("stored", axis)
        });
        face.direction([sc, tc, self.number(1.0)])
    }
}
