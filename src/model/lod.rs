// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! From a lookup's LOD to levels and a filter.

use super::arithmetic::{Arithmetic, Conversion, GradientLod};
use super::{cube, rtx3060, TextureUnit};
use crate::gpu::Quirks;
use crate::state::number::limit;
use crate::state::{Lod, Lookup, MipFilter, SamplerState};

/// A LOD of 1, and the whole weight of a lookup's levels.
pub const ONE: u32 = 256;
/// LODs saturate here, far beyond the last level of any texture.
pub const LARGEST: f32 = 2048.0;

pub struct LevelChoice {
    /// After the bias and the limits.
    pub lod: i32,
    pub minifies: bool,
    pub level: u32,
    /// The weight of the next level.
    pub share: u32,
}

impl LevelChoice {
    pub const BASE: Self = Self { lod: 0, minifies: false, level: 0, share: 0 };
}

/// The isotropic lookups that stand for one lookup.
pub struct Probes {
    pub count: u32,
    /// Before the sampler's bias and limits.
    pub lod: f32,
    /// The gradient that they lie along.
    pub major: [f32; 3],
}

/// The sampler's bias and limits in 1/256, decided once for a unit.
#[derive(Clone, Copy, Debug, Default)]
pub struct LodState {
    pub bias: i32,
    pub limits: [i32; 2],
    /// In quarters. At 4 the blend of two levels follows the LOD.
    pub slope: i32,
}

fn fixed(conversion: Conversion, lod: f32) -> i32 {
    (conversion.apply(limit(lod, -LARGEST, LARGEST).into()) << (8 - conversion.bits)) as i32
}

impl LodState {
    pub fn new(arithmetic: &Arithmetic, state: &SamplerState) -> Self {
        let steps = state.max_anisotropy.clamp(1, 8).ilog2() as usize;
        let slope = if state.min_mip_filter == MipFilter::Linear {
            arithmetic.mip_slopes[steps]
        } else {
            4
        };
        // This keeps the middle of a steeper blend half-way between the levels.
        let shift = 0.5 - 2.0 / slope as f32;
        // A limit keeps all eight bits on any datapath: some drivers rely on a limit of one step.
        let limits = [state.min_lod, state.max_lod]
            .map(|lod| fixed(Conversion { bits: 8, ..arithmetic.lod }, lod));
        Self { bias: fixed(arithmetic.lod, state.lod_bias - shift), limits, slope }
    }
}

impl TextureUnit<'_> {
    /// Whether the LOD can change a lookup's levels, filter, rounding or probes.
    pub(super) fn lod_matters(&self) -> bool {
        let state = &self.registers.state;
        let [magnifying, minifying] = &self.registers.truncates;
        // Some words have no other way to turn mipmaps off than an upper limit near 0.
        let is_limited = state.min_mip_filter == MipFilter::Nearest
            && self.lod.limits[1] < ONE as i32 / 2
            && !self.gpu.has_quirk(Quirks::EXPLICIT_LOD_IGNORES_SAMPLER);
        state.min_mip_filter != MipFilter::None && self.texture.view().levels > 1 && !is_limited
            || state.filters_differ()
            || magnifying != minifying
            || self.most_probes() > 1
    }

    pub(super) fn probes(&self, lookup: &Lookup) -> Probes {
        match lookup.lod {
            Lod::Explicit(lod) => Probes { count: 1, lod, major: [0.0; 3] },
            Lod::Gradients { ddx, ddy } => self.probes_along([ddx, ddy], 0.0, lookup),
            Lod::Implicit { ddx, ddy, bias } => self.probes_along([ddx, ddy], bias, lookup),
        }
    }

    fn probes_along(&self, given: [[f32; 3]; 2], bias: f32, lookup: &Lookup) -> Probes {
        let view = self.texture.view();
        let mut gradients = given;
        if view.target.is_cube() {
            let direction = [lookup.coord[0], lookup.coord[1], lookup.coord[2]];
            let face = cube::face(&self.arithmetic, direction);
            gradients = given.map(|gradient| cube::face_gradient(face, direction, gradient));
        }
        let axes = view.target.axes();
        let most = self.most_probes();
        let size = if view.takes_texel_coords(&self.registers.state) { [1; 3] } else { view.size };
        let component = |direction: usize, axis: usize| {
            if axis < axes {
                f64::from(gradients[direction][axis])
            } else {
                0.0
            }
        };
        let square = |direction: usize| {
            let slope = |axis: usize| component(direction, axis) * f64::from(size[axis]);
            slope(0) * slope(0) + slope(1) * slope(1) + slope(2) * slope(2)
        };
        let x = square(0);
        let y = square(1);
        // Rounding must not make a round footprint take two probes.
        let count = if most > 1 {
            (((x.max(y) / x.min(y)).sqrt() - 1e-5).ceil() as u32).clamp(1, most.into())
        } else {
            1
        };
        let lod = match self.arithmetic.gradient_lod {
            GradientLod::ExactNanIsFar if (x + y).is_nan() => LARGEST,
            // Only 2D textures without anisotropy are recorded.
            GradientLod::Diagonals
                if view.target.spatial_coords() < 3 && most == 1 && (x + y).is_normal() =>
            {
                rtx3060::lod(
                    [0, 1].map(|direction| [component(direction, 0), component(direction, 1)]),
                    [size[0], size[1]],
                )
            }
            _ => ((x.max(y) / f64::from(count * count)).log2() / 2.0) as f32,
        };
        Probes { count, lod: lod + bias, major: given[usize::from(x <= y || (x + y).is_nan())] }
    }

    pub(super) fn lod_state(&self, explicit: bool) -> LodState {
        if explicit && self.gpu.has_quirk(Quirks::EXPLICIT_LOD_IGNORES_SAMPLER) {
            return LodState::new(&self.arithmetic, &SamplerState::default());
        }
        self.lod
    }

    pub(super) fn choose_levels(&self, base: f32, explicit: bool) -> LevelChoice {
        let LodState { bias, limits: [low, high], slope } = self.lod_state(explicit);
        let mut biased = fixed(self.arithmetic.lod, base) + bias;
        if slope != 4 {
            biased = (biased & !255) + ((biased & 255) * slope / 4).min(256);
        }
        let lod = biased.max(low).min(high);
        let minifies =
            if self.gpu.has_quirk(Quirks::FILTER_BEFORE_LIMITS) { biased > 0 } else { lod > 0 };
        let within = (lod.max(0) as u32).min((self.texture.view().levels - 1) * ONE);
        let (level, share) = match self.registers.state.min_mip_filter {
            MipFilter::None => (0, 0),
            MipFilter::Nearest => ((within + ONE / 2) / ONE, 0),
            MipFilter::Linear => (within / ONE, within % ONE),
        };
        LevelChoice { lod, minifies, level, share }
    }
}
