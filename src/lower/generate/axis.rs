//! Wraps one axis in the texels of one level.

use super::{Generator, AXIS_NAMES};
use crate::lower::builder::Expr;
use crate::lower::key::{Faces, Fold, Method, Step};
use crate::lower::{Offset, Opcode, Uniform};
use crate::state::WrapMode;

/// One place to sample along an axis.
#[derive(Clone, Copy)]
pub struct Position<'b> {
    /// In texels of the level.
    pub texels: Expr<'b>,
    /// The same place in the lookup's units, where that is cheaper.
    pub coord: Option<Expr<'b>>,
    /// Negative where the place is off the image, and the shader must stand something in.
    pub margin: Option<Expr<'b>>,
}

pub enum Span<'b> {
    /// The hardware filters. The second part is the share that is not border.
    Filtered(Position<'b>, Option<Expr<'b>>),
    /// Two texel centres, and the weight of the second.
    Split([Position<'b>; 2], Expr<'b>),
}

pub struct Axis<'g, 'b> {
    generator: &'g Generator<'b>,
    name: &'static str,
    step: Step,
    /// The mode that the shader gives, unless the hardware does.
    mode: Option<WrapMode>,
    /// The level's size.
    size: Expr<'b>,
    extent: Expr<'b>,
    /// The coordinate with the offset added.
    coord: Expr<'b>,
    /// The same in texels. The offset is added last, so that a texel boundary stays exactly one.
    texels: Expr<'b>,
}

impl<'g, 'b> Axis<'g, 'b> {
    pub(super) fn new(
        generator: &'g Generator<'b>,
        axis: usize,
        coord: Expr<'b>,
        size: Expr<'b>,
    ) -> Self {
        let offset = match generator.kind.offset {
            Offset::None => generator.builder.constant(0.0),
            Offset::Constant(offset) => generator.builder.constant(offset[axis] as f32),
            Offset::Variable => generator.builder.source(Opcode::Offset, axis),
        };
        let (step, extent) = (generator.recipe.steps[axis], generator.extent(axis));
        let mode = match step {
            Step::OverEdge(mode) | Step::OverBorder(mode) => Some(mode),
            Step::Keep | Step::Fold(_) => None,
        };
        Self {
            generator,
            name: AXIS_NAMES[axis],
            step,
            mode,
            size,
            extent,
            coord: coord + offset / (size / extent),
            texels: coord * (size / extent) + offset,
        }
    }

    fn label(&self, value: Expr<'b>, what: &str) -> Expr<'b> {
        value.named(format!("{what}_{}", self.name))
    }

    fn in_texels(&self, coord: Expr<'b>) -> Expr<'b> {
        coord * (self.size / self.extent)
    }

    fn is_seamless(&self) -> bool {
        self.generator.recipe.faces == Faces::Seamless
    }

    /// Whether the mode keeps half a texel from zero, so that no border shows there.
    fn has_ext_seam(&self) -> bool {
        self.mode.is_some_and(WrapMode::mirrors_border) && !self.generator.recipe.ati_seam
    }

    fn mirror(&self, x: Expr<'b>, extent: Expr<'b>) -> Expr<'b> {
        match self.mode {
            Some(WrapMode::MirroredRepeat) => Fold::Triangle.apply(x, extent),
            Some(mode) if mode.mirrors_once() => x.abs(),
            _ => x,
        }
    }

    /// Keeps a place from reading past the image, or past its ring of border texels.
    fn confine(&self, texels: Expr<'b>) -> Expr<'b> {
        let generator = self.generator;
        if generator.recipe.image_border && self.mode.is_some_and(WrapMode::can_read_border) {
            let reach = generator.builder.uniform(Uniform::Storage, 3) - 0.5;
            return texels.clamp(-reach, self.size + reach);
        }
        if generator.recipe.is_contained() && !self.is_seamless() {
            texels.clamp(0.5, self.size - 0.5)
        } else {
            texels
        }
    }

    /// Where a filtered lookup samples. `nearest` says which filter applies.
    pub fn filtered(&self, nearest: Expr<'b>) -> Span<'b> {
        let recipe = &self.generator.recipe;
        let splits = recipe.splits_axis(self.step);
        let mut coord = self.mirror(self.coord, self.extent);
        if self.mode == Some(WrapMode::Repeat) && !splits {
            coord = Fold::Fraction.apply(coord, self.extent);
        }
        let mut texels = self.in_texels(coord);
        // An offset as part of the coordinate is rounded, and could tip a nearest filter over.
        let steps_exactly = self.generator.kind.offset != Offset::None
            && recipe.method == Method::PerLevel
            && !(recipe.min_linear && recipe.mag_linear);
        if steps_exactly {
            texels = self.mirror(self.texels, self.size);
            if self.mode == Some(WrapMode::Repeat) && !splits {
                texels =
                    Fold::Fraction.apply(nearest.select(texels.floor() + 0.5, texels), self.size);
            }
        }
        let blends = recipe.blends_border(self.step);
        // Over an edge the hardware keeps the half texel itself, and the coverage is one-sided.
        if self.has_ext_seam() && (splits || !blends) {
            texels = texels.max(0.5);
        }
        if self.mode.is_some_and(WrapMode::is_half_border) || self.is_seamless() {
            let high = nearest.select(self.size - 0.5, self.size);
            texels = if self.mode == Some(WrapMode::MirrorClamp) {
                texels.min(high)
            } else {
                texels.clamp(0.0, high)
            };
        }
        // A linear filter at a texel's centre is a nearest one, so one sampler serves both.
        let snaps = recipe.any_linear() || blends || recipe.is_contained() || steps_exactly;
        if snaps {
            texels = nearest.select(texels.floor() + 0.5, texels);
        }
        let texels = self.label(texels, "texel");
        if splits {
            let first = self.label((texels - 0.5).floor() + 0.5, "centre");
            return Span::Split(
                [first, first + 1.0].map(|centre| self.centre(centre)),
                self.label(texels - first, "weight"),
            );
        }
        let to_far_edge = self.size + 0.5 - texels;
        let coverage =
            if self.has_ext_seam() { to_far_edge } else { to_far_edge.min(texels + 0.5) };
        let snapped = recipe.min_linear != recipe.mag_linear && recipe.method == Method::PerLevel;
        let moved = snapped
            || steps_exactly
            || recipe.is_contained()
            || matches!(self.step, Step::OverBorder(_));
        let position = Position {
            texels: self.confine(texels),
            coord: (!moved).then_some(coord),
            margin: None,
        };
        Span::Filtered(position, blends.then(|| self.label(coverage.saturate(), "coverage")))
    }

    /// The footprint of a gather. Each tap is mirrored alone, which keeps their order.
    pub fn gathered(&self) -> [Position<'b>; 2] {
        let texels = self.texels;
        let folds_first =
            self.generator.recipe.ati_seam && self.mode.is_some_and(WrapMode::mirrors_border);
        let folded = if folds_first { texels.abs() } else { texels };
        let limited = match self.mode {
            Some(WrapMode::MirrorClamp) => folded.clamp(-self.size, self.size),
            _ if self.mode == Some(WrapMode::Clamp) || self.is_seamless() => {
                folded.clamp(0.0, self.size)
            }
            _ => folded,
        };
        let first = self.label((limited - 0.5).floor() + 0.5, "centre");
        let (low, high) = (first, first + 1.0);
        if folds_first {
            let reflected = texels.less(0.0);
            return [reflected.select(high, low), reflected.select(low, high)]
                .map(|centre| self.centre(centre));
        }
        [low, high].map(|centre| self.centre(self.mirror(centre, self.size)))
    }

    /// Finishes the wrapping of a texel's centre that has been mirrored already.
    fn centre(&self, centre: Expr<'b>) -> Position<'b> {
        let centre = if self.mode == Some(WrapMode::Repeat) {
            Fold::Fraction.apply(centre, self.size)
        } else {
            centre
        };
        let can_leave = self.generator.recipe.blends_border(self.step) || self.is_seamless();
        Position {
            texels: self.confine(centre),
            coord: None,
            margin: can_leave.then(|| centre.min(self.size - centre)),
        }
    }
}
