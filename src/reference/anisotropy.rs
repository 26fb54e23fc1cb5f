// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The LOD (equations 8.7 and 8.10), and the probes of EXT_texture_filter_anisotropic.

use super::{cube, Evaluation};
use crate::state::{Lod, WrapMode};

impl Evaluation<'_> {
    fn gradients(&self) -> Option<[[f64; 3]; 2]> {
        match self.lookup.lod {
            Lod::Explicit(_) => None,
            Lod::Gradients { ddx, ddy } | Lod::Implicit { ddx, ddy, .. } => {
                Some([ddx, ddy].map(|gradient| gradient.map(f64::from)))
            }
        }
    }

    /// A gradient as a change of the wrapping coordinates, in images.
    fn in_images(&self, mut gradient: [f64; 3]) -> [f64; 3] {
        if self.texture.view().target.is_cube() {
            gradient = cube::project_gradient(self.slice as usize % 6, self.point, gradient);
        }
        [0, 1, 2].map(|axis| gradient[axis] / self.extent[axis])
    }

    /// Px and Py.
    fn lengths(&self) -> [f64; 2] {
        let view = self.texture.view();
        self.gradients().unwrap_or_default().map(|gradient| {
            let gradient = self.in_images(gradient);
            let in_texels = |axis: usize| gradient[axis] * f64::from(view.size[axis]);
            (0..view.target.axes()).map(|axis| in_texels(axis).powi(2)).sum::<f64>().sqrt()
        })
    }

    /// The same lookup, with N = min(ceil(`scale` * Pmax / Pmin), maxAniso).
    pub(crate) fn with_elongation_scaled(mut self, scale: f64) -> Self {
        let most = u32::from(self.most_probes);
        if most > 1 {
            let [x, y] = self.lengths();
            // The gradients are floats, so a round footprint can come out a little long.
            self.probes = ((scale * x.max(y) / x.min(y) - 1e-5).ceil() as u32).clamp(1, most);
        }
        self
    }

    pub(crate) fn probes(&self) -> u32 {
        self.probes
    }

    /// The LOD before the sampler's bias and limits.
    pub(crate) fn lod(&self) -> f64 {
        let bias = match self.lookup.lod {
            Lod::Explicit(lod) => return lod.into(),
            Lod::Gradients { .. } => 0.0,
            Lod::Implicit { bias, .. } => bias,
        };
        let [x, y] = self.lengths();
        (x.max(y) / f64::from(self.probes)).log2() + f64::from(bias)
    }

    /// Probe i of N lies at i / (N + 1) - 1/2 of the longer gradient.
    pub(super) fn each_probe(&self) -> impl Iterator<Item = Self> + '_ {
        let major = self.gradients().filter(|_| self.probes > 1).map(|gradients| {
            let [x, y] = self.lengths();
            gradients[usize::from(x <= y)]
        });
        (1..=self.probes).map(move |index| {
            let along = f64::from(index) / f64::from(self.probes + 1) - 0.5;
            major.map_or(*self, |major| {
                self.moved_to([0, 1, 2].map(|axis| self.point[axis] + along * major[axis]))
            })
        })
    }

    fn lod_is_near_zero(&self) -> bool {
        self.limited(self.lod() - 0.1) <= 0.0 && self.limited(self.lod() + 1.0) > 0.0
    }

    /// Whether the lookup is on the image along an axis, and no edge is near.
    pub(crate) fn is_well_inside(&self, axis: usize) -> bool {
        (0.0..self.extent[axis]).contains(&self.coord[axis]) && !self.is_near_edge(axis)
    }

    /// Whether an edge or a fold of the image is within one footprint along an axis. The footprint
    /// is a pixel's extent there, and a texel of the coarsest level that is in question.
    pub(crate) fn is_near_edge(&self, axis: usize) -> bool {
        let view = self.texture.view();
        let mode = self.state.wrap[axis];
        let gradients = self.gradients().unwrap_or_default();
        let [x, y] = gradients.map(|gradient| self.in_images(gradient)[axis].abs());
        let [(level, _), _] = self.levels(self.limited(self.lod() + 1.0) + 1.0);
        let at = self.coord[axis] / self.extent[axis];
        let edge = match mode {
            WrapMode::Repeat | WrapMode::MirroredRepeat => at.round(),
            _ => at.round().clamp(if mode.mirrors_once() { -1.0 } else { 0.0 }, 1.0),
        };
        // The shader cannot know the hardware's own LOD, so it may take the other filter, under
        // which these modes differ all over the outside.
        let outside = at.abs() > 1.0 || at < 0.0 && !mode.mirrors_once();
        if outside
            && mode.is_half_border()
            && self.state.filters_differ()
            && self.lod_is_near_zero()
        {
            return true;
        }
        let offset = f64::from(self.lookup.offset[axis].abs());
        (at - edge).abs() <= x.max(y) + (1.0 + offset) / f64::from(view.level_size(level)[axis])
    }
}
