// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! One tap: the lookup that the hardware would have made anyway, corrected only near an edge.

use std::array::from_fn;

use super::coverage::Place;
use super::{Coords, Generator, TapLod};
use crate::lower::builder::{Builder, Expr};
use crate::lower::key::Traits;
use crate::lower::step::Fold;
use crate::lower::switches::Switch;
use crate::lower::{LodSource, Offset};
use crate::state::MipFilter;

/// The least LOD that every datapath takes as minified, even one that cuts it to six bits.
const SURELY_MINIFIES: f32 = 1.0 / 64.0 + 1.0 / 1024.0;
/// Minified, and on level 0 under a nearest mip filter. Chips approximate the LOD, and err mostly
/// upward: the RTX 3060 by up to 0.5, and by less than 0.1 the other way.
const WELL_WITHIN_LEVEL_0: f32 = 3.0 / 32.0;
/// Just past a whole level, so that a LOD which is cut still reaches it.
const SURELY_NEXT_LEVEL: f32 = 1.0 + 1.0 / 1024.0;

impl Fold {
    /// Folds `x` on an image of `size` texels that ends at `extent`. NaN stays so or becomes 0,
    /// which the hardware reads alike.
    pub(super) fn apply<'b>(self, x: Expr<'b>, extent: Expr<'b>, size: Expr<'b>) -> Expr<'b> {
        match self {
            Self::Saturate => x.clamp(0.0, extent),
            Self::Absolute => x.abs(),
            Self::AbsoluteSaturate => x.abs().clamp(0.0, extent),
            Self::Limit => x.or_zero().clamp(-extent, extent),
            Self::Fraction if extent.as_constant() == Some(1.0) => x.fract(),
            Self::Fraction => x - (x / extent).floor() * extent,
            Self::Triangle => {
                let period = extent * 2.0;
                let within = if extent.as_constant() == Some(1.0) {
                    (x.abs() * 0.5).fract() * 2.0
                } else {
                    Self::Fraction.apply(x.abs(), period, size)
                };
                within.named("in_period").min(period - within)
            }
            Self::OffSeam => x.abs().max(extent * 0.5 / size),
            Self::OffSeamSaturate => Self::OffSeam.apply(x, extent, size).min(extent),
        }
    }

    /// Whether the fold runs backwards at `x`.
    pub(super) fn reflects<'b>(
        self,
        builder: &'b Builder,
        x: Expr<'b>,
        extent: Expr<'b>,
    ) -> Expr<'b> {
        match self {
            Self::Saturate | Self::Limit | Self::Fraction => builder.truth(false),
            Self::Triangle => builder.constant(0.5).at_most((x / extent * 0.5).fract()),
            _ => x.less(0.0),
        }
    }
}

impl<'b> Generator<'b> {
    pub(super) fn direct(&self) -> Expr<'b> {
        let coords = self.with_offset();
        let folded = from_fn(|axis| match self.recipe.steps[axis].fold() {
            Some(fold) => {
                let folded = fold.apply(coords[axis], self.extent(axis), self.size(axis));
                self.if_on(Switch::Mirrors(axis), folded, coords[axis]).named_on("", axis)
            }
            None => coords[axis],
        });
        let tap = |change: Expr<'b>| {
            let lod = if self.kind.gather.is_some() {
                TapLod::Gather
            } else {
                self.hardware_lod(folded, change)
            };
            self.tap(self.for_hardware(folded), lod)
        };
        if !self.recipe.blends_any_border() {
            return tap(self.number(0.0));
        }
        let coords = self.face.map_or(coords, |face| face.coords());
        let needs_lod = self.recipe.mip.is_some() || self.recipe.filters_differ();
        let lod = if needs_lod { self.level_lod() } else { self.number(0.0) };
        if self.recipe.has(Traits::FAST) {
            return self.under_one_ramp(tap(self.number(0.0)), coords, lod);
        }
        if self.recipe.mip == Some(MipFilter::Linear)
            && lod.as_constant().is_none()
            && self.levels_differ()
        {
            let (share, change) = self.two_levels(coords, lod);
            return self.with_border(tap(change), share);
        }
        let level = if self.recipe.mip.is_some() && self.levels_differ() {
            self.if_on(Switch::Mipmaps, self.nearest_level(lod), self.number(0.0))
        } else {
            self.number(0.0)
        };
        let place = Place { generator: self, coords, sizes: self.level_sizes(-level) };
        let change = match self.recipe.mip {
            _ if self.is_probing() => self.number(0.0),
            Some(_) if self.levels_differ() => self.pinned(&place, lod, level, WELL_WITHIN_LEVEL_0),
            None if needs_lod => self.pinned(&place, lod, self.number(1.0), 1.0),
            _ => self.number(0.0),
        };
        self.bordered(tap(change), &place, lod)
    }

    fn bordered(&self, texel: Expr<'b>, place: &Place<'_, 'b>, lod: Expr<'b>) -> Expr<'b> {
        if self.recipe.any_linear() {
            self.with_border(texel, place.coverage(self.uses_nearest(lod), "coverage"))
        } else {
            place.is_outside().select(self.border(), texel)
        }
    }

    /// The border of one level that lies at the LOD itself, in place of those that are read.
    fn under_one_ramp(&self, texel: Expr<'b>, coords: Coords<'b>, lod: Expr<'b>) -> Expr<'b> {
        let sizes = if self.recipe.mip.is_some() && self.levels_differ() {
            self.sizes_between_levels(lod)
        } else {
            from_fn(|axis| self.size(axis))
        };
        self.bordered(texel, &Place { generator: self, coords, sizes }, lod)
    }

    /// Under anisotropy the shader's LOD is only a guess at the hardware's, and is not forced on it.
    fn is_probing(&self) -> bool {
        self.recipe.has(Traits::ANISOTROPIC) && self.lod_source() != LodSource::Explicit
    }

    /// Whether the border's share depends on the level. A nearest filter finds the same edge on all.
    fn levels_differ(&self) -> bool {
        self.recipe.any_linear() || self.kind.offset != Offset::None
    }

    fn with_offset(&self) -> Coords<'b> {
        if !self.recipe.has(Traits::ADDS_OFFSET) {
            return self.coords;
        }
        let sizes = self.level_sizes(-self.nearest_level(self.level_lod()));
        from_fn(|axis| {
            (self.coords[axis] + self.offset(axis, 0) / (sizes[axis] / self.extent(axis)))
                .named_on("shifted", axis)
        })
    }

    /// The image's share of two levels, and the change to the LOD that makes the hardware's own
    /// blend of them the one that is wanted. The change is 0 where both lie wholly on the image.
    fn two_levels(&self, coords: Coords<'b>, lod: Expr<'b>) -> (Expr<'b>, Expr<'b>) {
        let level = self.filtered_level(lod);
        let fraction = level.fract().named("fraction");
        let [fine, coarse] = self.sizes_of_two_levels(fraction - level).map(|sizes| Place {
            generator: self,
            coords,
            sizes,
        });
        let nearest = self.uses_nearest(lod);
        let on_fine = fine.coverage(nearest, "fine");
        let on_coarse = coarse.coverage(nearest, "coarse");
        let share = on_fine.mix(on_coarse, fraction).named("coverage");
        let divisor = if fine.can_be_all_border() { share.max(self.tiny()) } else { share };
        let mut wanted = fraction * on_coarse / divisor;
        if self.recipe.has(Traits::GUARDS_MIXES) && fine.can_be_all_border() {
            wanted = on_fine.at_most(0.0).select(SURELY_NEXT_LEVEL, wanted);
        }
        let change = wanted.named("tap_fraction") - fraction;
        (
            share,
            if self.recipe.filters_differ() && !self.is_probing() {
                self.pinned(&fine, lod, level + change, SURELY_MINIFIES)
            } else {
                change
            },
        )
    }

    /// The change that takes the hardware to `target` near an edge. Its LOD is not quite the
    /// shader's, and there the two must not choose different levels or filters.
    fn pinned(
        &self,
        place: &Place<'_, 'b>,
        lod: Expr<'b>,
        mut target: Expr<'b>,
        least_minified: f32,
    ) -> Expr<'b> {
        if self.recipe.filters_differ() {
            target = self.minifies(lod).select(target.max(least_minified), -1.0);
        }
        place.is_near_edge().select(target - lod, 0.0)
    }
}
