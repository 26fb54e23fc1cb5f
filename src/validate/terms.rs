// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What a verdict takes from the GPU and the plan.

use super::{Pipeline, Simulation};
use crate::gpu::LodSteps;
use crate::lower::{Approximation, Route};
use crate::model::Precision;
use crate::state::{Color, Lookup, SamplerState};

/// f32 arithmetic in the shader and in the unit's front end: sixteen roundings of 2^-24.
pub const FLOAT_ERROR: f64 = 1.0 / (1 << 20) as f64;

/// One result, and the terms on which it is checked. On one texture and lookup, equal terms get an
/// equal verdict on any GPU.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Terms {
    pub result: Color,
    pub approximation: Option<Approximation>,
    pub is_lowered: [bool; 3],
    /// GL lets an implementation take fewer probes than were asked for, as its words say.
    pub most_probes: u8,
    /// How far rounding can move the position, in texels.
    pub position: f64,
    /// How far it can move the LOD.
    pub lod: f64,
    /// How coarse the border colour is, where that can be coarser than the format.
    pub border_step: f64,
    pub precision: Precision,
    /// The LOD that the unit finds, if it only approximates it.
    pub own_lod: Option<f64>,
    pub own_corner: Option<[f64; 3]>,
    pub keeps_extreme_border: bool,
    /// With the bias and the anisotropy that the device allows.
    pub state: SamplerState,
}

impl Terms {
    pub fn of(
        simulation: &Simulation<'_>,
        pipeline: &Pipeline<'_>,
        lookup: &Lookup,
        result: Color,
    ) -> Self {
        let state = &simulation.state;
        let spec = &simulation.gpu.spec;
        let plan = pipeline.plan();
        let unit = &pipeline.unit;
        let view = simulation.texture.view();
        let precision = unit.precision();
        let step = f64::from(spec.lod_steps.bias.max(spec.lod_steps.limits).min(LodSteps::FINE));
        let rounded = [state.lod_bias, state.min_lod, state.max_lod]
            .iter()
            .filter(|&&value| step > 0.0 && (f64::from(value) / step).fract() != 0.0)
            .count();
        let lod_bias = spec.limited_bias(state.lod_bias);
        // GL lets a device limit the probes, but a plan must say so if none are left.
        let max_anisotropy = state.max_anisotropy.min(spec.max_anisotropy.max(2));
        Self {
            result,
            approximation: plan.approximation,
            is_lowered: plan.routes.map(|route| route > Route::Equivalent),
            most_probes: unit.most_probes(),
            position: precision.position
                + largest_position(simulation, pipeline, lookup) * FLOAT_ERROR,
            lod: precision.lod + step * rounded as f64,
            border_step: spec.border.step,
            precision,
            own_lod: unit.approximate_lod(lookup),
            own_corner: unit
                .own_corner(lookup.reference.is_some())
                .filter(|_| view.target.is_cube()),
            keeps_extreme_border: unit.keeps_extreme_border(),
            state: SamplerState { lod_bias, max_anisotropy, ..*state },
        }
    }
}

/// The largest number of texels that float arithmetic has to hold.
fn largest_position(simulation: &Simulation<'_>, pipeline: &Pipeline<'_>, lookup: &Lookup) -> f64 {
    let in_texels = simulation.texture.view().takes_texel_coords(&simulation.state);
    // Farther out a coordinate is brought near the image exactly, unless a division rounded it.
    let divides_exactly = lookup.projector.is_none_or(|q| q.to_bits() << 9 == 0) && !in_texels;
    let reach = if divides_exactly { 64.0 } else { (1 << 22) as f32 };
    let largest = lookup.coord.iter().fold(1f32, |largest, coord| {
        let far = (coord / lookup.projector.unwrap_or(1.0)).abs();
        largest.max(if far > reach && divides_exactly { 2.0 } else { far.clamp(0.0, reach) })
    });
    let size = pipeline.plan().hardware_view.size.into_iter().max().unwrap_or(1);
    if in_texels {
        f64::from(largest).max(size.into())
    } else {
        f64::from(largest) * f64::from(size)
    }
}
