// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! How a LOD bias and the two LOD limits become numbers in the words.

use super::field::{Field, Role};
use super::Quirks;
use crate::state::number::{limit, sign_extend};
use crate::state::{Filter, Measures, MipFilter, SamplerState, View};

/// What the fields of the LOD limits can depend on.
#[derive(Clone, Copy, Debug)]
pub struct Lods {
    pub min_filter: Filter,
    pub mag_filter: Filter,
    pub mip_filter: MipFilter,
    pub bias: f32,
    pub min: f32,
    pub max: f32,
    pub levels: u32,
}

impl Lods {
    pub fn of(state: &SamplerState, view: &View) -> Self {
        Self {
            min_filter: state.min_img_filter,
            mag_filter: state.mag_img_filter,
            mip_filter: state.min_mip_filter,
            bias: state.lod_bias,
            min: state.min_lod,
            max: state.max_lod,
            levels: view.levels,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LodPart {
    Bias,
    Min,
    Max,
}

/// A fixed-point number that saturates at the ends of its range.
#[derive(Clone, Copy, Debug)]
pub struct Fixed {
    pub fraction_bits: u32,
    /// The range, in units of the last place.
    pub low: i32,
    pub high: i32,
    /// Halves go away from zero. Otherwise the value is cut toward zero.
    pub rounds: bool,
    /// Added to the value before it is cut.
    pub addend: f32,
    /// The code of 0. Where it is not 0, negative values are not in two's complement.
    pub zero_code: i32,
}

impl Fixed {
    pub const fn truncated(fraction_bits: u32, low: i32, high: i32) -> Self {
        Self { fraction_bits, low, high, rounds: false, addend: 0.0, zero_code: 0 }
    }

    pub const fn rounded(fraction_bits: u32, low: i32, high: i32) -> Self {
        Self { rounds: true, ..Self::truncated(fraction_bits, low, high) }
    }

    pub const fn is_twos_complement(self) -> bool {
        self.low + self.zero_code < 0
    }

    pub const fn step(self) -> f32 {
        1.0 / (1 << self.fraction_bits) as f32
    }

    pub fn code(self, value: f32) -> i32 {
        let scaled = (value + self.addend) * (1 << self.fraction_bits) as f32;
        // The float just below one half, so that the sum cannot round up to the next integer.
        let scaled = if self.rounds { scaled + 0.499_999_97f32.copysign(scaled) } else { scaled };
        (scaled as i32).max(self.low).min(self.high) + self.zero_code
    }

    pub fn value(self, code: u32, width: u32) -> f32 {
        let code = if self.is_twos_complement() { sign_extend(code, width) } else { code as i32 };
        (code - self.zero_code) as f32 * self.step() - self.addend
    }
}

/// The steps of the fixed-point LOD fields, or 0 where there are none.
#[derive(Clone, Copy, Debug)]
pub struct LodSteps {
    pub bias: f32,
    pub limits: f32,
}

impl LodSteps {
    /// Steps up to this count as rounding. Vulkan asks for no more than four fraction bits.
    pub const FINE: f32 = 1.0 / 16.0;
    /// A limit below this is within the shader's own rounding of 0.
    const LEAST_LIMIT: f32 = 1.0 / 64.0;

    pub const fn of(mut fields: &[Field], quirks: Quirks) -> Self {
        let mut steps = Self { bias: 0.0, limits: 0.0 };
        while let [field, others @ ..] = fields {
            match field.role {
                Role::Lod(LodPart::Bias, fixed) => steps.bias = fixed.step(),
                Role::Lod(_, fixed) if !quirks.contains(Quirks::WHOLE_LEVEL_LIMITS) => {
                    steps.limits = steps.limits.max(fixed.step());
                }
                _ => {}
            }
            fields = others;
        }
        steps
    }

    /// Whether the field is too coarse for this bias.
    pub fn loses_bias(self, bias: f32) -> bool {
        self.bias > Self::FINE && (bias / self.bias).fract() != 0.0
    }

    /// Whether the fields are too coarse for a limit between two levels.
    pub fn loses_fraction(self, measures: &Measures) -> bool {
        self.limits > Self::FINE && measures.has_fractional_limit()
    }

    /// Whether a limit above 0 can become 0, and so choose the other filter.
    pub fn loses_filter(self, measures: &Measures) -> bool {
        let vanishing = Self::LEAST_LIMIT..self.limits;
        vanishing.contains(&measures.min_lod) || vanishing.contains(&measures.max_lod)
    }
}

/// A LOD as a 32-bit float within a range.
#[derive(Clone, Copy, Debug)]
pub struct Float {
    pub low: f32,
    pub high: f32,
}

impl Float {
    /// GL's own default limits.
    pub const WIDE: Self = Self { low: -1000.0, high: 1000.0 };
    pub const POSITIVE: Self = Self { low: 0.0, ..Self::WIDE };

    pub fn code(self, value: f32) -> u32 {
        limit(value, self.low, self.high).to_bits()
    }
}

/// What a driver does to the two LOD limits before it encodes them, in the order of the members.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct LodLimits {
    /// Without a mip filter, `min_lod` is at most this.
    pub unmipped_min_lod: f32,
    /// Without a mip filter, `max_lod` is at most this. Below 0.5 it keeps to the base level.
    pub unmipped_max_lod: f32,
    /// Without a mip filter, `max_lod` becomes `min_lod` plus this.
    pub unmipped_span: Option<f32>,
    /// `max_lod` is at most the view's last level.
    pub within_levels: bool,
    /// Where the two filters differ `max_lod` is at least this, so that the chip can still minify.
    pub least_max_lod: f32,
    /// Where the limits cross, `min_lod` is lowered.
    pub lowers_min_lod: bool,
    /// Where the limits cross, `max_lod` is raised.
    pub raises_max_lod: bool,
    /// Added to both unless the mip filter is linear, for a chip that rounds before it limits.
    pub nearest_mip_addend: f32,
}

impl Default for LodLimits {
    fn default() -> Self {
        Self::AS_GIVEN
    }
}

impl LodLimits {
    pub(super) const AS_GIVEN: Self = Self {
        unmipped_min_lod: f32::INFINITY,
        unmipped_max_lod: f32::INFINITY,
        unmipped_span: None,
        within_levels: false,
        least_max_lod: 0.0,
        lowers_min_lod: false,
        raises_max_lod: false,
        nearest_mip_addend: 0.0,
    };

    /// Both limits are at most `cap` where there is no mip filter.
    pub(super) const fn unmipped_at_most(cap: f32) -> Self {
        Self { unmipped_min_lod: cap, unmipped_max_lod: cap, ..Self::AS_GIVEN }
    }

    /// Whether the limits can stand in for a mip filter of none.
    pub(super) fn keeps_to_one_level(&self) -> bool {
        self.unmipped_max_lod < 0.5 || self.unmipped_span.is_some()
    }

    /// Whether an upper limit is below the least that lets the chip minify.
    pub(crate) fn raises_to_least(&self, max_lod: f32) -> bool {
        self.least_max_lod > 0.0 && max_lod < self.least_max_lod
    }

    /// The lower and the upper limit.
    pub(crate) fn apply(&self, lods: &Lods) -> [f32; 2] {
        let at_most = |value: f32, cap: f32| if value > cap { cap } else { value };
        let at_least = |value: f32, floor: f32| if value > floor { value } else { floor };
        let mut low = lods.min;
        let mut high = lods.max;
        if lods.mip_filter == MipFilter::None {
            low = at_most(low, self.unmipped_min_lod);
            high = at_most(high, self.unmipped_max_lod);
            if let Some(span) = self.unmipped_span {
                high = at_least(low, 0.0) + span;
            }
        }
        if self.within_levels {
            high = at_most(high, (lods.levels - 1) as f32);
        }
        if self.least_max_lod > 0.0 && lods.min_filter != lods.mag_filter {
            high = at_least(high, self.least_max_lod);
        }
        if self.lowers_min_lod {
            low = at_most(low, at_least(high, 0.0));
        }
        if self.raises_max_lod {
            high = at_least(high, low);
        }
        if self.nearest_mip_addend != 0.0 && lods.mip_filter != MipFilter::Linear {
            low += self.nearest_mip_addend;
            high += self.nearest_mip_addend;
        }
        [low, high]
    }
}
