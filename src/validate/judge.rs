//! Whether a result is the reference's, within what the datapath's precision allows.
//!
//! Rounding moves the position and the LOD by known amounts. Where the result is continuous, that
//! moves it by at most those amounts times the range of the texels. Where it jumps (nearest
//! filters, gathers, the choice of level or filter), the result on either side is accepted.

use super::{Road, Stage};
use crate::reference::Evaluation;
use crate::state::number::ones;
use crate::state::{Color, Format, Lookup, MipFilter, Numeric, Result, Swizzle};

/// The judgement of one lookup.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Verdict {
    /// What the road gave.
    pub got: [f64; 4],
    /// What the reference gives.
    pub expected: [f64; 4],
    /// The error allowed in each channel.
    pub tolerance: [f64; 4],
    /// Whether the result is right.
    pub agrees: bool,
    /// Whether the plan promised that.
    pub exact: bool,
}

/// Judges the results of one road.
#[derive(Debug)]
pub struct Judge<'a> {
    road: &'a Road<'a>,
    /// For each channel of the result, the least and the greatest value of any texel or the border.
    bounds: [[f64; 2]; 4],
}

/// f32 arithmetic in the shader and in the unit's front end: sixteen roundings of 2^-24.
const FLOAT_ERROR: f64 = 1.0 / (1 << 20) as f64;

/// The distance between neighbouring values of a channel, near `magnitude`.
fn format_step(format: Format, channel: usize, magnitude: f64) -> f64 {
    let bits = format.width(channel);
    match format.channel_numeric(channel) {
        Numeric::Uint | Numeric::Sint => 0.0,
        Numeric::Unorm => 1.0 / f64::from(ones(bits)),
        Numeric::Snorm => 1.0 / f64::from(ones(bits - 1)),
        Numeric::Float if bits == 32 => 0.0,
        Numeric::Float => magnitude / 1024.0,
        Numeric::Srgb => 0.0,
    }
    // A swizzle can send any channel of an sRGB border through the curve, whose slope at 1 is 2.4 / 1.055.
    .max(if format.numeric() == Numeric::Srgb { 2.4 / 1.055 / 255.0 } else { 0.0 })
}

impl<'a> Judge<'a> {
    /// Reads the whole texture once, to find the range of its values.
    pub fn new(road: &'a Road<'a>) -> Self {
        let (texture, view) = (&road.texture, road.texture.view());
        let mut bounds = [[f64::INFINITY, f64::NEG_INFINITY]; 4];
        let mut include = |color: Color| {
            for (bound, value) in bounds.iter_mut().zip(color.values(view.format.numeric())) {
                *bound = [bound[0].min(value), bound[1].max(value)];
            }
        };
        if road.state.wrap.iter().any(|mode| mode.can_read_border()) {
            include(view.border_result(road.state.border_color));
        }
        for level in 0..view.levels {
            let [width, height, depth] = view.stored_size(level);
            let positions = (0..depth)
                .flat_map(|z| (0..height).flat_map(move |y| (0..width).map(move |x| [x, y, z])));
            positions.filter_map(|position| texture.texel(level, position)).for_each(&mut include);
        }
        Self { road, bounds }
    }

    /// Takes each lookup down the road and judges it.
    pub fn run(&self, lookups: &[Lookup]) -> Result<Vec<Verdict>> {
        let mut verdicts = Vec::with_capacity(lookups.len());
        self.road.visit(lookups, |lookup, stage, color| {
            verdicts.push(self.judge(stage, lookup, color))
        })?;
        Ok(verdicts)
    }

    /// Judges a result that came by this stage's plan, from the model or from elsewhere.
    pub fn judge(&self, stage: &Stage<'_>, lookup: &Lookup, result: Color) -> Verdict {
        let (state, view) = (&self.road.state, self.road.texture.view());
        let evaluation = Evaluation::new(state, &self.road.texture, lookup);
        let (got, lod) = (result.values(view.format.numeric()), evaluation.lod());
        let (position, lod_error) = self.displacements(stage, lookup);
        let tolerance = self.tolerance(stage, lookup, position, lod_error);
        let is_near = |expected: [f64; 4]| {
            (0..4).all(|c| got[c] == expected[c] || (got[c] - expected[c]).abs() <= tolerance[c])
        };
        let [lod, lower, higher] =
            [0.0, -lod_error, lod_error].map(|shift| evaluation.limited(lod + shift));
        let expected = evaluation.at(lod, [0.0; 3]);
        // Half-way between two levels, GL lets nearest mipmapping take either (equation 8.15).
        let past_tie = if lod.fract() == 0.5 { lod + FLOAT_ERROR } else { lod };
        // The first pair reaches across an exact boundary, where GL 4.6 and the extensions differ.
        let shifts = [0.0, -0.03, 0.03, -0.5, 0.5, -1.0, 1.0].map(|share| share * position);
        let nudges = (0..shifts.len().pow(view.target.axes() as u32))
            .map(|index| [1, 7, 49].map(|place| shifts[index / place % 7]));
        let mut nearby =
            nudges.flat_map(|nudge| [lod, lower, higher, past_tie].map(|lod| (lod, nudge)));
        let exact = stage.plan().is_exact();
        let agrees = is_near(expected)
            || exact && nearby.any(|(lod, nudge)| is_near(evaluation.at(lod, nudge)));
        Verdict { got, expected, tolerance, agrees, exact }
    }

    /// How far rounding can move the position, in texels, and the LOD.
    fn displacements(&self, stage: &Stage<'_>, lookup: &Lookup) -> (f64, f64) {
        let (state, view, precision) =
            (&self.road.state, self.road.texture.view(), stage.unit.precision());
        let largest = lookup.coord.iter().fold(1f32, |largest, coord| {
            largest.max((coord / lookup.projector.unwrap_or(1.0)).abs())
        });
        let size = stage.plan().hardware_view.size.into_iter().max().unwrap_or(1);
        let texels = if view.takes_texel_coords(state) {
            f64::from(largest).max(size.into())
        } else {
            f64::from(largest) * f64::from(size)
        };
        let step = self.road.gpu.lod_step();
        let rounded = [state.lod_bias, state.min_lod, state.max_lod]
            .iter()
            .filter(|&&value| step > 0.0 && f64::from(value) % step != 0.0)
            .count();
        (precision.position + texels * FLOAT_ERROR, precision.lod + step * rounded as f64)
    }

    fn tolerance(
        &self,
        stage: &Stage<'_>,
        lookup: &Lookup,
        position: f64,
        lod_error: f64,
    ) -> [f64; 4] {
        let (state, view, precision) =
            (&self.road.state, self.road.texture.view(), stage.unit.precision());
        let filtered = lookup.gather.is_none();
        let (within, between) = (
            filtered && state.any_linear(),
            filtered && state.min_mip_filter == MipFilter::Linear && view.levels > 1,
        );
        let share = |applies: bool, error: f64| if applies { error } else { 0.0 };
        let moved_weight = share(within, position * view.target.axes() as f64 + precision.weight)
            + share(between, lod_error);
        // The border colour and the mean at a cube's corner are rounded to the format.
        let stands_in =
            view.target.is_cube() || state.wrap.iter().any(|mode| mode.can_read_border());
        let steps = share(stands_in, 1.0) + share(within || between, precision.result_steps);
        [0, 1, 2, 3].map(|channel| {
            let channel = lookup.gather.map_or(channel, usize::from);
            let ([low, high], source) = (self.bounds[channel], view.sources()[channel]);
            let magnitude = low.abs().max(high.abs());
            match source {
                _ if view.format.is_integer() => 0.0,
                _ if lookup.reference.is_some() => moved_weight + FLOAT_ERROR,
                Swizzle::Zero | Swizzle::One => FLOAT_ERROR,
                _ => {
                    moved_weight * (high - low)
                        + steps * format_step(view.format, source as usize, magnitude)
                        + magnitude * FLOAT_ERROR
                }
            }
        })
    }
}
