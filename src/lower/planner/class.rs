// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! All that the planner asks of a binding's measures.

use crate::gpu::{Features, Gpu, Quirks};
use crate::state::{Measures, View, MAX_LEVELS};

/// The longest side on which a 16-bit float, whose steps below 1 are 1/2048, rounds a coordinate by
/// no more than a sixteenth of a texel. That is the least precision that Vulkan allows a sampler.
const LONGEST_COARSE_SIDE: u32 = 256;

pub fn is_too_long_for_shader(gpu: &Gpu, view: &View) -> bool {
    !gpu.features().contains(Features::PRECISE_SHADERS)
        && view.unlimited_storage().extents().iter().any(|&side| side > LONGEST_COARSE_SIDE)
}

pub fn has_faces_of_one_texel(view: &View) -> bool {
    view.target.is_cube() && view.size[0] == 1 && view.border == 0
}

/// The answers, as a number. The plans for measures of one class differ only in what a
/// [`Fit`](crate::lower::Fit) writes, so a rule that asks something new must add its question
/// here. tests/c/refit.c checks that.
pub fn class_of(gpu: &Gpu, measures: &Measures) -> u32 {
    let shape = &measures.shape;
    let answers = [
        shape.levels > 1,
        gpu.spec.minds_npot() && shape.is_power_of_two(),
        gpu.spec.chain_is_too_short(shape),
        is_too_long_for_shader(gpu, shape),
        has_faces_of_one_texel(shape),
    ];
    let kind = limits_class(gpu, measures) << 8 | shape.border << 4 | shape.target as u32;
    answers.into_iter().fold(kind, append)
}

fn append(class: u32, answer: bool) -> u32 {
    class << 1 | u32::from(answer)
}

/// A question is left out where the planner does not ask it, so that more textures share a plan.
fn limits_class(gpu: &Gpu, measures: &Measures) -> u32 {
    let Measures { shape, min_lod, max_lod } = *measures;
    // Limits that no LOD can reach, as GL's defaults are, answer no to everything.
    if min_lod <= 0.0 && max_lod >= MAX_LEVELS as f32 {
        return 0;
    }
    let may_lack_limits = !gpu.features().contains(Features::LOD_LIMITS)
        || gpu.has_quirk(Quirks::EXPLICIT_LOD_IGNORES_SAMPLER);
    let has_whole_limits = gpu.has_quirk(Quirks::WHOLE_LEVEL_LIMITS);
    let answers = [
        measures.raises_lod(),
        // The lower limit raises the LOD even once it is whole.
        !(min_lod < 1.0 || max_lod < 1.0),
        measures.always_magnifies(),
        max_lod.is_nan(),
        measures.has_limit_between_levels(),
        gpu.spec.lod_limits.raises_to_least(max_lod),
        may_lack_limits && !measures.raises_lod() && measures.lowers_lod(),
        has_whole_limits && measures.has_fractional_limit(),
        gpu.spec.lod_steps.loses_fraction(measures),
        gpu.spec.lod_steps.loses_filter(measures),
        has_whole_limits
            && gpu.has_quirk(Quirks::ES_RULES)
            && measures.levels_within_limit() < shape.levels,
    ];
    answers.into_iter().fold(0, append)
}
