// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! How much of a direct tap lies on the image. Linear filtering is separable and the border is
//! constant, so the axes multiply.

use super::{Coords, Generator};
use crate::lower::builder::Expr;
use crate::lower::key::Traits;
use crate::lower::switches::Switch;
use crate::lower::Offset;

/// A lookup's place on one level.
#[derive(Clone, Copy)]
pub struct Place<'g, 'b> {
    pub(super) generator: &'g Generator<'b>,
    /// In the lookup's units, or on the face of a cube.
    pub coords: Coords<'b>,
    pub sizes: Coords<'b>,
}

/// The place along one axis, mirrored if its mode is.
struct Along<'b> {
    at: Expr<'b>,
    /// Where the image ends, in the same units.
    extent: Expr<'b>,
    /// The texels in one of those units.
    scale: Expr<'b>,
    /// `at` cannot be NaN.
    is_number: bool,
}

impl<'b> Place<'_, 'b> {
    /// The axes on which the shader may supply the border.
    fn blended(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.generator.axes())
            .filter(|&axis| self.generator.recipe.steps[axis].mode().is_some())
    }

    fn along(&self, axis: usize) -> Along<'b> {
        let generator = self.generator;
        let size = self.sizes[axis];
        let at = self.coords[axis];
        let extent = generator.extent(axis);
        let mut along = Along { at, extent, scale: size / extent, is_number: false };
        // An offset is at each level's own scale, so then no work is shared between levels.
        if generator.kind.offset != Offset::None && !generator.recipe.has(Traits::ADDS_OFFSET) {
            let at = (at.or_zero().named_on("number", axis) * along.scale
                + generator.offset(axis, 0))
            .named_on("texel", axis);
            along = Along { at, extent: size, scale: generator.number(1.0), is_number: true };
        }
        let mirrored = along.at.abs().named_on("mirrored", axis);
        Along { at: generator.switch(Switch::Mirrors(axis)).select(mirrored, along.at), ..along }
    }

    /// How far inside the nearer edge the place is, and the texels in one unit of that. NaN is
    /// taken as 0.
    fn depth(&self, axis: usize, stops_at_edge: Expr<'b>) -> (Expr<'b>, Expr<'b>) {
        let Along { at, extent, scale, is_number } = self.along(axis);
        let mirrors = self.generator.switch(Switch::Mirrors(axis));
        let number = if is_number { at } else { mirrors.select(at.max(0.0), at.or_zero()) };
        let number = number.named_on("number", axis);
        let limited = at.clamp(0.0, extent).named_on("limited", axis);
        let one_side = extent - stops_at_edge.select(limited, number);
        // Limited last, the result is one that a core can saturate for nothing.
        let nearer = |at: Expr<'b>| at.min(extent - at);
        let two_sides = stops_at_edge.select(nearer(at).clamp(0.0, extent), nearer(number));
        let mirrored = self.generator.switch(Switch::AtiSeam).select(two_sides, one_side);
        (mirrors.select(mirrored, two_sides).named_on("inside", axis), scale)
    }

    /// Whether the image's share can be 0. A half-border mode always keeps half of it.
    pub fn can_be_all_border(&self) -> bool {
        let stops = |axis| self.generator.switch(Switch::StopsAtEdge(axis)).as_constant();
        self.blended().any(|axis| stops(axis) != Some(1.0))
    }

    /// The image's share under a linear filter.
    pub fn linear(&self, name: &'static str) -> Expr<'b> {
        let generator = self.generator;
        let whole = self.generator.number(1.0);
        let spread = generator.probe_spread();
        let axis_share = |axis: usize| {
            let half = generator.switch(Switch::StopsAtEdge(axis));
            let Some(spread) = spread else {
                let (depth, scale) = self.depth(axis, half);
                let share = (depth * scale + 0.5).saturate().named_on(name, axis);
                return generator.if_on(Switch::Blends(axis), share, whole);
            };
            // Probes widen the ramp. That of the half-border modes is half as high and as wide.
            let (depth, scale) = self.depth(axis, generator.builder.truth(false));
            let spread = spread[axis] * (self.sizes[axis] / generator.extent(axis));
            let low = ((depth * scale - 0.25) / (spread + 0.5) + 0.5).saturate() * 0.5 + 0.5;
            half.select(low, (depth * scale / (spread + 1.0) + 0.5).saturate()).named_on(name, axis)
        };
        self.blended().map(axis_share).fold(whole, |all, share| all * share)
    }

    /// Whether a nearest filter reads the border.
    pub fn is_outside(&self) -> Expr<'b> {
        let generator = self.generator;
        let zero = self.generator.number(0.0);
        let beyond = |axis: usize| {
            let Along { at, extent, .. } = self.along(axis);
            let whole = at.floor().named_on("whole", axis);
            let past_end = whole - (extent - 1.0);
            let either_way =
                if extent.as_constant().is_some() { whole.abs() } else { (-whole).max(past_end) };
            let steps = generator.switch(Switch::Mirrors(axis)).select(past_end, either_way);
            let steps = generator.switch(Switch::StopsAtEdge(axis)).select(zero, steps);
            generator.if_on(Switch::Blends(axis), steps, zero)
        };
        let farthest = self
            .blended()
            .map(beyond)
            .filter(|steps| steps.as_constant().is_none())
            .reduce(Expr::max);
        zero.less(farthest.unwrap_or(zero)).named("outside")
    }

    /// The image's share under whichever filter applies.
    pub fn coverage(&self, nearest: Expr<'b>, name: &'static str) -> Expr<'b> {
        nearest.select(self.is_outside().select(0.0, 1.0), self.linear(name)).named(name)
    }

    /// Whether the border can show on this level or on the next.
    pub fn is_near_edge(&self) -> Expr<'b> {
        let generator = self.generator;
        let far = self.generator.number(1.5);
        let texels = |axis: usize| {
            // An offset is another share of each level, so any place can be near an edge on the next.
            let (depth, scale) = self.depth(axis, generator.switch(Switch::StopsAtEdge(axis)));
            let anywhere = generator.kind.offset != Offset::None;
            let texels = if anywhere { generator.number(0.0) } else { depth * scale };
            generator.if_on(Switch::Blends(axis), texels, far)
        };
        self.blended().map(texels).reduce(Expr::min).unwrap_or(far).less(far).named("near_edge")
    }
}
