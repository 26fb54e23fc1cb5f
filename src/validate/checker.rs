// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Whether a result is the reference's, within what the datapath's precision allows.
//!
//! Rounding moves the position and the LOD by known amounts. Where the result is continuous, that
//! moves it by at most those amounts times the range of the texels. It can also jump (nearest
//! filters, gathers, reductions, the choice of level or filter). So any result that misses, at a jump
//! or not, is tried against the reference at positions and LODs that rounding could have reached.

use super::terms::{Terms, FLOAT_ERROR};
use super::{Pipeline, Simulation};
use crate::lower::Approximation;
use crate::reference::Evaluation;
use crate::state::number::ones;
use crate::state::{
    Color, Format, Lookup, MipFilter, Numeric, Reduction, Result, SamplerState, Swizzle, Texture,
};

/// The outcome of checking one lookup.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Verdict {
    /// What the simulation gave.
    pub got: [f64; 4],
    /// What the reference gives.
    pub expected: [f64; 4],
    /// The error allowed in each channel.
    pub tolerance: [f64; 4],
    /// Whether the result is right.
    pub agrees: bool,
    /// Whether the plan promised that.
    pub exact: bool,
    /// Whether this lookup had to be right: under an exact plan, away from the edges under
    /// anisotropy, or inside them under a fast one.
    pub promised: bool,
    /// The largest difference in a channel, as a share of the range of the texture's values. It is
    /// 0 for a result that agrees.
    pub error: f64,
}

/// Checks the results of one simulation against the reference.
#[derive(Debug)]
pub struct Checker<'a> {
    simulation: &'a Simulation<'a>,
    range: ValueRange,
}

/// The values that a texture and its border colour hold.
#[derive(Clone, Copy, Debug)]
pub struct ValueRange {
    /// For each channel of the result, the least and the greatest value of any texel or the border,
    /// leaving out the extreme ones.
    bounds: [[f64; 2]; 4],
    has_extremes: bool,
}

/// GL 4.6, section 8.14.1, lets a footprint's size be anything from its longest component to the sum
/// of them. The RTX 3060 takes a diagonal, which is up to the square root of 2 times the true length.
const MOST_LOD_DEVIATION: f64 = 0.6;

/// Whether a value is so large, or so far from a number, that any weight on it swamps a result.
fn is_extreme(value: f64) -> bool {
    value.is_nan() || value.abs() > 1e15
}

/// The distance between neighbouring values of a channel, near `magnitude`.
fn format_step(format: Format, channel: usize, magnitude: f64) -> f64 {
    let bits = format.width(channel);
    match format.channel_numeric(channel) {
        Numeric::Uint | Numeric::Sint => 0.0,
        Numeric::Unorm => 1.0 / f64::from(ones(bits)),
        Numeric::Snorm => 1.0 / f64::from(ones(bits - 1)),
        Numeric::Float if format.is_wide_float() => 0.0,
        Numeric::Float => magnitude / 1024.0,
        Numeric::Srgb => 0.0,
    }
    // A swizzle can send any channel of an sRGB border through the curve, whose slope at 1 is 2.4 / 1.055.
    .max(if format.numeric() == Numeric::Srgb { 2.4 / 1.055 / 255.0 } else { 0.0 })
}

impl ValueRange {
    pub fn of(state: &SamplerState, texture: &Texture<'_>) -> Self {
        let view = texture.view();
        let mut bounds = [[f64::INFINITY, f64::NEG_INFINITY]; 4];
        let mut has_extremes = false;
        let mut include = |color: Color| {
            for (bound, value) in bounds.iter_mut().zip(color.values(view.format.numeric())) {
                has_extremes |= is_extreme(value);
                if !is_extreme(value) {
                    *bound = [bound[0].min(value), bound[1].max(value)];
                }
            }
        };
        if state.can_read_border() {
            include(view.border_result(state.border_color));
        }
        for level in 0..view.levels {
            let [width, height, depth] = view.stored_size(level);
            let positions = (0..depth)
                .flat_map(|z| (0..height).flat_map(move |y| (0..width).map(move |x| [x, y, z])));
            positions.filter_map(|position| texture.texel(level, position)).for_each(&mut include);
        }
        Self {
            has_extremes,
            bounds: bounds.map(|[low, high]| if low <= high { [low, high] } else { [0.0; 2] }),
        }
    }
}

impl<'a> Checker<'a> {
    /// Reads the whole texture once, to find the range of its values.
    pub fn new(simulation: &'a Simulation<'a>) -> Self {
        Self::with_range(simulation, ValueRange::of(&simulation.state, &simulation.texture))
    }

    pub(super) fn with_range(simulation: &'a Simulation<'a>, range: ValueRange) -> Self {
        Self { simulation, range }
    }

    /// Makes each lookup and checks it.
    pub fn run(&self, lookups: &[Lookup]) -> Result<Vec<Verdict>> {
        let mut verdicts = Vec::with_capacity(lookups.len());
        self.simulation.visit(lookups, |lookup, pipeline, color| {
            verdicts.push(self.check(pipeline, lookup, color))
        })?;
        Ok(verdicts)
    }

    /// Checks a result that came by this pipeline's plan, from the model or from elsewhere.
    pub fn check(&self, pipeline: &Pipeline<'_>, lookup: &Lookup, result: Color) -> Verdict {
        self.verdict(lookup, &Terms::of(self.simulation, pipeline, lookup, result))
    }

    pub(super) fn verdict(&self, lookup: &Lookup, terms: &Terms) -> Verdict {
        let Terms { result, approximation, state, position, own_corner, .. } = *terms;
        let view = self.simulation.texture.view();
        let mut evaluation = Evaluation::new(&state, &self.simulation.texture, lookup);
        let follows_unit = match approximation {
            Some(Approximation::NoAnisotropy) => false,
            None => terms.most_probes > 1 || view.format.is_integer(),
            Some(_) => true,
        };
        if follows_unit {
            evaluation = evaluation.with_most_probes(terms.most_probes);
        }
        // Across a cube's edge, probes meet the other axis of the next face.
        let mut lowered =
            (0..view.target.axes()).filter(|&axis| terms.is_lowered[axis] || view.target.is_cube());
        let promised = match approximation {
            Some(Approximation::Anisotropy) => !lowered.any(|axis| evaluation.is_near_edge(axis)),
            Some(Approximation::Fast) => lowered.all(|axis| evaluation.is_well_inside(axis)),
            // It is then held to the result without anisotropy.
            Some(Approximation::DroppedAnisotropy) => true,
            other => other.is_none(),
        };
        let mut lod_error = terms.lod;
        if let Some(own) = terms.own_lod {
            // A program that scales the gradients also changes how they round.
            lod_error += ((own - evaluation.lod()).abs() + 1.0 / 32.0).min(MOST_LOD_DEVIATION);
        }
        let mut verdict = Verdict {
            got: result.values(view.format.numeric()),
            expected: evaluation.at(evaluation.limited(evaluation.lod()), [0.0; 3]),
            tolerance: self.tolerance(terms, lookup, lod_error),
            agrees: false,
            exact: approximation.is_none(),
            promised,
            error: 0.0,
        };
        // A budget of weights can round a small one away, and with it an extreme value.
        let may_lose_extremes = terms.precision.weight > 0.0;
        // No specification says whether infinity and NaN are within a half float's range.
        let keeps_extreme_border = terms.keeps_extreme_border
            && state.border_color.floats().iter().any(|value| !value.is_finite())
            && (0..view.target.axes()).any(|axis| state.wrap[axis].can_read_border());
        let Verdict { got, tolerance, .. } = verdict;
        let is_near = |expected: [f64; 4], c: usize| match is_extreme(expected[c]) {
            true => is_extreme(got[c]) || may_lose_extremes,
            false if keeps_extreme_border && is_extreme(got[c]) => true,
            false => (got[c] - expected[c]).abs() <= tolerance[c],
        };
        let all_near = |expected: [f64; 4]| (0..4).all(|c| is_near(expected, c));
        let nearby = || {
            // A program follows the chip's choice of face, and gives a corner equal shares.
            let in_shader =
                own_corner.filter(|_| terms.is_lowered.contains(&true)).map(|_| [1.0 / 3.0; 3]);
            let [own, in_shader] =
                [own_corner, in_shader].map(|shares| Some(evaluation.with_own_corner(shares?)));
            let chosen = [Some(evaluation), own, in_shader];
            chosen
                .into_iter()
                .flatten()
                .flat_map(|each| self.nearby(each, position, lod_error, promised))
        };
        verdict.agrees = all_near(verdict.expected)
            || match state.reduction_mode {
                // Each offset makes a footprint of its own.
                _ if lookup.gather_offsets.is_some() => {
                    (0..4).all(|c| nearby().any(|each| is_near(each, c)))
                }
                Reduction::WeightedAverage => nearby().any(all_near),
                // Each tap counts or not by itself, so any value between two outcomes can be one.
                _ => (0..4).all(|c| {
                    nearby().any(|each| is_near(each, c) || each[c] < got[c])
                        && nearby().any(|each| is_near(each, c) || each[c] > got[c])
                }),
            };
        if !verdict.agrees {
            verdict.error = self.error(lookup, &verdict);
        }
        verdict
    }

    /// The reference's results wherever rounding could have taken a lookup. Unless it is `thorough`,
    /// only the farthest positions are tried.
    fn nearby(
        &self,
        evaluation: Evaluation<'a>,
        position: f64,
        lod_error: f64,
        thorough: bool,
    ) -> impl Iterator<Item = [f64; 4]> + 'a {
        // The second pair reaches across an exact boundary, where GL 4.6 and the extensions differ.
        let shifts = [0.0, -1.0, 1.0, -0.03, 0.03, -0.5, 0.5];
        let count = if thorough { 7usize } else { 3 };
        let nudges = 0..count.pow(self.simulation.texture.view().target.axes() as u32);
        let nudges = nudges.map(move |index| {
            [1, count, count * count].map(|place| shifts[index / place % count] * position)
        });
        let other_count = [0.9999, 1.0001]
            .map(|scale| evaluation.with_elongation_scaled(scale))
            .into_iter()
            .find(|other| other.probes() != evaluation.probes());
        let mut strict = evaluation;
        strict.least_weight = position.max(lod_error);
        // Whether a texel has any weight at all matters to reductions and to extreme values.
        let jumps_at_zero = self.simulation.state.reduction_mode != Reduction::WeightedAverage
            || self.range.has_extremes;
        let variants = [Some(evaluation), other_count, jumps_at_zero.then_some(strict)];
        nudges.flat_map(move |nudge| {
            variants.into_iter().flatten().flat_map(move |variant| {
                let [lod, lower, higher] = [0.0, -lod_error, lod_error]
                    .map(|shift| variant.limited(variant.lod() + shift));
                // Half-way between two levels, GL lets nearest mipmapping take either (equation 8.15).
                let past_tie = (lod.fract() == 0.5).then_some(lod + FLOAT_ERROR);
                // A chip's approximation can pass over the whole of level 0.
                let between = [(lod + lower) / 2.0, (lod + higher) / 2.0];
                [lod, lower, higher]
                    .into_iter()
                    .chain(between.into_iter().filter(move |_| lod_error > 0.25))
                    .chain(past_tie)
                    .map(move |lod| variant.at(lod, nudge))
            })
        })
    }

    fn error(&self, lookup: &Lookup, verdict: &Verdict) -> f64 {
        let low = self.range.bounds.iter().map(|bound| bound[0]).fold(f64::INFINITY, f64::min);
        let high = self.range.bounds.iter().map(|bound| bound[1]).fold(f64::NEG_INFINITY, f64::max);
        let range = if lookup.reference.is_some() { 1.0 } else { high - low };
        let share = |c: usize| match (is_extreme(verdict.got[c]), is_extreme(verdict.expected[c])) {
            (false, false) => ((verdict.got[c] - verdict.expected[c]).abs() / range).min(1.0),
            (got, expected) => f64::from(u8::from(got != expected)),
        };
        (0..4).map(share).fold(0.0, f64::max)
    }

    fn tolerance(&self, terms: &Terms, lookup: &Lookup, lod_error: f64) -> [f64; 4] {
        let Terms { state, position, precision, border_step, .. } = *terms;
        let view = self.simulation.texture.view();
        let filtered = lookup.gather.is_none();
        let within = filtered && state.any_linear();
        let between = filtered && state.min_mip_filter == MipFilter::Linear && view.levels > 1;
        let share = |applies: bool, error: f64| if applies { error } else { 0.0 };
        let averages = state.reduction_mode == Reduction::WeightedAverage;
        let moved_weight =
            share(within && averages, position * view.target.axes() as f64 + precision.weight)
                + share(between && averages, lod_error);
        // The border colour and the mean at a cube's corner are rounded to the format.
        let stands_in = view.target.is_cube() || state.can_read_border();
        let steps = share(stands_in, 1.0) + share(within || between, precision.result_steps);
        [0, 1, 2, 3].map(|channel| {
            let channel = lookup.gather.map_or(channel, usize::from);
            let [low, high] = self.range.bounds[channel];
            let source = view.sources()[channel];
            let magnitude = low.abs().max(high.abs());
            match source {
                _ if view.format.is_integer() => 0.0,
                _ if lookup.reference.is_some() => moved_weight + FLOAT_ERROR,
                Swizzle::Zero | Swizzle::One => FLOAT_ERROR,
                _ => {
                    moved_weight * (high - low)
                        + steps * format_step(view.format, source as usize, magnitude)
                        + share(stands_in, border_step)
                        + precision.decoding
                        + magnitude * (FLOAT_ERROR + precision.share_of_largest)
                }
            }
        })
    }
}
