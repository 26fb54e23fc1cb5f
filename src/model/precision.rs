// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! How far a unit's results can be from the specification's, and where it chooses freely.

use super::arithmetic::{Blend, GradientLod};
use super::channel::Kind;
use super::TextureUnit;
use crate::gpu::Quirks;
use crate::state::{Lod, Lookup, Numeric};

/// Bounds on a unit's rounding.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Precision {
    /// In texels.
    pub position: f64,
    pub lod: f64,
    /// The weight that rounding can move from one tap to another.
    pub weight: f64,
    /// In steps of the format.
    pub result_steps: f64,
    /// As a share of the largest value.
    pub share_of_largest: f64,
    /// As a share of 1.
    pub decoding: f64,
}

impl TextureUnit<'_> {
    pub(crate) fn precision(&self) -> Precision {
        let arithmetic = &self.arithmetic;
        let view = self.texture.view();
        let step = |bits: u32| 1.0 / (1u64 << bits) as f64;
        let axes = view.target.axes() as u32;
        let is_rtx = arithmetic.blend == Blend::Budget;
        let coarse = self.gpu.has_quirk(Quirks::NEAREST_ROUNDS_COARSELY);
        Precision {
            // A whole step, since register bits can turn rounding into truncation.
            position: step(arithmetic.linear.bits.min(if coarse { 7 } else { 8 })),
            // The LOD, the bias and a limit are converted apart. A steeper blend multiplies that, and
            // lags or leads the LOD where it starts and ends.
            lod: step(arithmetic.lod.bits) * f64::from(self.lod.slope) / 2.0 + 0.5
                - 2.0 / f64::from(self.lod.slope),
            // Each of the 2^axes - 1 splits on each of two levels misplaces up to half a unit.
            weight: if is_rtx { f64::from((1 << axes) - 1) / 256.0 } else { 0.0 },
            result_steps: match arithmetic.blend {
                Blend::Lerps => f64::from(axes + 1) / 2.0,
                Blend::Budget => 0.5,
                // Each of 16 terms can also lose 1/256 of a step.
                Blend::CutTerms => 0.5 + 1.0 / 16.0,
                Blend::Products | Blend::FloatLerps => 0.0,
            },
            share_of_largest: match view.format.numeric() {
                // The table has 8 significant bits, and a group of taps shares one exponent.
                Numeric::Srgb if is_rtx => 1.0 / 64.0,
                // Codes are widened to 16 bits by repeating them.
                _ if self.channels[0].is_rtx_snorm8() => 1.0 / 16384.0,
                _ => 0.0,
            },
            // A tap is rounded to such a code, and then the sum of cut terms is.
            decoding: if self.channels[0].kind == Kind::LinearCode { 1.0625 / 4095.0 } else { 0.0 },
        }
    }

    /// The LOD that it finds from a lookup's gradients, if it only approximates their lengths.
    pub(crate) fn approximate_lod(&self, lookup: &Lookup) -> Option<f64> {
        let approximates = self.arithmetic.gradient_lod == GradientLod::Diagonals;
        (approximates && !matches!(lookup.lod, Lod::Explicit(_)))
            .then(|| self.probes(lookup).lod.into())
    }

    /// The shares of the x, y and z faces in a cube's corner, if they are not equal and ties between
    /// faces go to x.
    pub(crate) fn own_corner(&self, compared: bool) -> Option<[f64; 3]> {
        let codes = self.channels[0].one > 0 && !compared;
        (self.arithmetic.blend == Blend::CutTerms).then_some(if codes {
            [0.375, 0.3125, 0.3125]
        } else {
            [1.0, 0.0, 0.0]
        })
    }

    /// Whether an infinite or NaN border of a small float format stays so.
    pub(crate) fn keeps_extreme_border(&self) -> bool {
        self.arithmetic.blend == Blend::Budget && self.channels[0].kind == Kind::SmallFloat
    }
}
