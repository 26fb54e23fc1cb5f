//! One tap, after folds that hold at any size.

use super::{Generator, TapLod, AXIS_NAMES};
use crate::lower::builder::Expr;
use crate::lower::key::{Fold, Step};

impl Fold {
    /// Folds `x` on an image that ends at `extent`.
    pub(super) fn apply<'b>(self, x: Expr<'b>, extent: Expr<'b>) -> Expr<'b> {
        match self {
            Self::Saturate => x.clamp(0.0, extent),
            Self::Absolute => x.abs(),
            Self::AbsoluteSaturate => x.abs().min(extent),
            Self::Limit => x.clamp(-extent, extent),
            Self::Fraction if extent.as_constant() == Some(1.0) => x.fract(),
            Self::Fraction => x - (x / extent).floor() * extent,
            // The distance to the nearest even multiple, which loses no precision near zero.
            Self::Triangle => (x - (x / extent * 0.5 + 0.5).floor() * (extent * 2.0)).abs(),
        }
    }
}

impl<'b> Generator<'b> {
    pub(super) fn direct(&self) -> Expr<'b> {
        let mut coords = self.coords.clone();
        for (axis, coord) in coords.iter_mut().enumerate().take(self.axes()) {
            if let Step::Fold(fold) = self.recipe.steps[axis] {
                *coord = fold.apply(*coord, self.extent(axis)).named(AXIS_NAMES[axis]);
            }
        }
        self.hardware_tap(&coords)
    }

    /// A tap at coordinates in the lookup's units, with the hardware's own levels and filters.
    pub(super) fn hardware_tap(&self, coords: &[Expr<'b>]) -> Expr<'b> {
        let lod =
            if self.kind.gather.is_some() { TapLod::Gather } else { self.hardware_lod(coords) };
        let scaled: Vec<_> = coords
            .iter()
            .enumerate()
            .map(|(axis, coord)| self.for_hardware(axis, *coord))
            .collect();
        self.tap(&scaled, lod)
    }
}
