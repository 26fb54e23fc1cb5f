// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Wraps one axis in the texels of one level.

use super::Generator;
use crate::lower::builder::Expr;
use crate::lower::key::{Faces, Traits, Units};
use crate::lower::step::{Fold, Step};
use crate::lower::uniforms::Component;
use crate::lower::Offset;
use crate::state::WrapMode;

/// Past these, in images and in texels, no offset brings a clamping mode back to the image.
const REACH: f32 = 64.0;
const TEXEL_REACH: f32 = (1 << 22) as f32;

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

#[derive(Clone, Copy)]
pub enum Span<'b> {
    /// The hardware filters. The second part is the share that is not border.
    Filtered(Position<'b>, Option<Expr<'b>>),
    /// Two texel centres, and the weight of the second.
    Split([Position<'b>; 2], Expr<'b>),
}

pub struct Axis<'g, 'b> {
    generator: &'g Generator<'b>,
    axis: usize,
    step: Step,
    /// The mode that the shader gives, unless the hardware does.
    mode: Option<WrapMode>,
    /// The level's size.
    size: Expr<'b>,
    extent: Expr<'b>,
    /// The lookup's own coordinate, where the hardware can take that.
    untouched: Option<Expr<'b>>,
    /// The coordinate with the offset added.
    coord: Expr<'b>,
    /// The same in texels. The offset is added last, so that a texel boundary stays exactly one.
    texels: Expr<'b>,
}

impl<'g, 'b> Axis<'g, 'b> {
    pub(super) fn new(
        generator: &'g Generator<'b>,
        axis: usize,
        given: Expr<'b>,
        size: Expr<'b>,
        offset: Expr<'b>,
    ) -> Self {
        let step = generator.recipe.steps[axis];
        let extent = generator.extent(axis);
        // Near the image, so that huge, infinite and NaN coordinates leave whole texels exact.
        let near = match step {
            _ if generator.kind.target.is_cube() => given.saturate(),
            _ if generator.recipe.units != Units::Normalized => {
                given.or_zero().clamp(-TEXEL_REACH, TEXEL_REACH)
            }
            Step::OverEdge(WrapMode::Repeat) => given.fract().saturate(),
            Step::KeepPeriodic | Step::OverEdge(WrapMode::MirroredRepeat) => {
                (given * 0.5).fract().saturate() * 2.0
            }
            _ => given.or_zero().clamp(-REACH, REACH),
        }
        .named_on("near", axis);
        let untouched = step.mode().is_none() && offset.as_constant() == Some(0.0);
        Self {
            generator,
            axis,
            step,
            mode: step.mode(),
            size,
            extent,
            untouched: untouched.then_some(given),
            coord: (near + offset / (size / extent)).named_on("shifted", axis),
            texels: (near * (size / extent) + offset).named_on("unwrapped", axis),
        }
    }

    fn label(&self, value: Expr<'b>, what: &'static str) -> Expr<'b> {
        value.named_on(what, self.axis)
    }

    fn in_texels(&self, coord: Expr<'b>) -> Expr<'b> {
        coord * (self.size / self.extent)
    }

    fn is_seamless(&self) -> bool {
        self.generator.recipe.faces == Faces::Seamless
    }

    /// Whether the mode keeps half a texel from zero, so that no border shows there.
    fn has_ext_seam(&self) -> bool {
        self.mode.is_some_and(WrapMode::mirrors_border)
            && !self.generator.recipe.has(Traits::ATI_SEAM)
    }

    fn mirror(&self, x: Expr<'b>, extent: Expr<'b>) -> Expr<'b> {
        match self.mode {
            Some(WrapMode::MirroredRepeat) => Fold::Triangle.apply(x, extent, self.size),
            Some(mode) if mode.mirrors_once() => x.abs(),
            _ => x,
        }
    }

    /// Keeps a place from reading past the image, or past its ring of border texels.
    fn confine(&self, texels: Expr<'b>) -> Expr<'b> {
        let generator = self.generator;
        if generator.recipe.has(Traits::IMAGE_BORDER)
            && self.mode.is_some_and(WrapMode::can_read_border)
        {
            let reach = generator.builder.uniform(Component::ImageBorder) - 0.5;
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
        let splits = recipe.splits_axis(self.axis);
        let mut coord = self.label(self.mirror(self.coord, self.extent), "mirrored");
        if self.mode == Some(WrapMode::Repeat) && !splits {
            coord = Fold::Fraction.apply(coord, self.extent, self.size);
        }
        let mut texels = self.in_texels(coord);
        // An offset as part of the coordinate is rounded, and could tip a nearest filter over.
        let steps_exactly = self.generator.kind.offset != Offset::None
            && !recipe.traits.contains(Traits::MIN_LINEAR | Traits::MAG_LINEAR);
        if steps_exactly {
            texels = self.mirror(self.texels, self.size);
            if self.mode == Some(WrapMode::Repeat) && !splits {
                texels = Fold::Fraction.apply(
                    nearest.select(texels.floor() + 0.5, texels),
                    self.size,
                    self.size,
                );
            }
        }
        let blends = recipe.blends_border(self.axis);
        // Over an edge the hardware keeps the half texel itself, and the coverage is one-sided.
        if self.has_ext_seam() && (splits || !blends) {
            texels = texels.max(0.5);
        }
        if self.mode.is_some_and(WrapMode::is_half_border) || self.is_seamless() {
            let high = nearest.select(self.label(self.size - 0.5, "last_centre"), self.size);
            texels = if self.mode == Some(WrapMode::MirrorClamp) {
                texels.min(high)
            } else {
                texels.clamp(0.0, high)
            };
        }
        // A linear filter at a texel's centre is a nearest one, so one sampler serves both.
        let snaps = recipe.any_linear() || blends || recipe.is_contained() || steps_exactly;
        if snaps && nearest.as_constant() != Some(0.0) {
            texels = self.label(texels, "unsnapped");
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
        let moved = recipe.filters_differ()
            || steps_exactly
            || recipe.is_contained()
            || matches!(self.step, Step::OverBorder(_));
        let position = Position {
            texels: self.confine(texels),
            coord: (!moved).then_some(self.untouched.unwrap_or(coord)),
            margin: None,
        };
        Span::Filtered(position, blends.then(|| self.label(coverage.saturate(), "coverage")))
    }

    /// The footprint of a gather. Each tap is mirrored alone, which keeps their order.
    pub fn gathered(&self) -> [Position<'b>; 2] {
        let texels = self.texels;
        let folds_first = self.generator.recipe.has(Traits::ATI_SEAM)
            && self.mode.is_some_and(WrapMode::mirrors_border);
        let folded = if folds_first { texels.abs() } else { texels };
        let limited = match self.mode {
            Some(WrapMode::MirrorClamp) => folded.clamp(-self.size, self.size),
            _ if self.mode == Some(WrapMode::Clamp) || self.is_seamless() => {
                folded.clamp(0.0, self.size)
            }
            _ => folded,
        };
        let first = self.label((limited - 0.5).floor() + 0.5, "centre");
        let low = first;
        let high = first + 1.0;
        if folds_first {
            let reflected = self.label(texels.less(0.0), "reflected");
            return [reflected.select(high, low), reflected.select(low, high)]
                .map(|centre| self.centre(centre));
        }
        [low, high].map(|centre| self.centre(self.mirror(centre, self.size)))
    }

    /// Finishes the wrapping of a texel's centre that has been mirrored already.
    fn centre(&self, centre: Expr<'b>) -> Position<'b> {
        let centre = if self.mode == Some(WrapMode::Repeat) {
            Fold::Fraction.apply(centre, self.size, self.size)
        } else {
            centre
        };
        let centre = self.label(centre, "centre");
        let can_leave = self.generator.recipe.blends_border(self.axis) || self.is_seamless();
        Position {
            texels: self.confine(centre),
            coord: None,
            margin: can_leave.then(|| self.label(centre.min(self.size - centre), "margin")),
        }
    }
}
