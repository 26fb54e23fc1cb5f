// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The steps of one lookup.

use std::fmt;

use crate::state::{named_enum, Color};

named_enum! {
    /// What a tap reads.
    #[derive(Default)]
    #[non_exhaustive]
    TapKind, "tap kind" {
        #[default]
        Texel = "texel",
        Border = "border",
        /// Made from the three texels that meet at a cube's corner.
        CubeCorner = "cube_corner",
    }
}

/// The addressing of one axis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct AxisTrace {
    /// The coordinate in texels, in fixed point: less one half under a linear filter.
    pub fixed: i64,
    /// The fraction bits of `fixed` and `fraction`.
    pub fraction_bits: u32,
    /// The weight of the second tap.
    pub fraction: u32,
    /// The two indices after wrapping. -1 and the size name the border.
    pub taps: [i32; 2],
}

/// One texel of the footprint.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct TapTrace {
    /// x, y and z. The layer or the face follows the axes that wrap.
    pub position: [i32; 3],
    /// What is there.
    pub kind: TapKind,
    /// Its share of the result, with [`Trace::weight_bits`] fraction bits.
    pub weight: u64,
    /// The stored channels as the filter takes them: codes for normalised formats, and otherwise
    /// 32-bit patterns.
    pub value: [i64; 4],
}

/// The work on one level.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LevelTrace {
    /// Which level.
    pub level: u32,
    /// Its share of the result, out of 256.
    pub share: u32,
    pub(super) axes: [AxisTrace; 3],
    pub(super) axis_count: usize,
    pub(super) taps: [TapTrace; 8],
    pub(super) tap_count: usize,
}

impl LevelTrace {
    /// The axes that wrap.
    pub fn axes(&self) -> &[AxisTrace] {
        &self.axes[..self.axis_count]
    }

    /// The taps, x varying fastest.
    pub fn taps(&self) -> &[TapTrace] {
        &self.taps[..self.tap_count]
    }
}

/// One lookup, step by step.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Trace {
    /// The LOD after the bias and the limits, in 1/256.
    pub lod: i32,
    /// Whether the minification filter applies.
    pub minifies: bool,
    /// The fraction bits of the weights.
    pub weight_bits: u32,
    /// For each stored channel, the sum of weight times value. A datapath of lerps rounds on the
    /// way, so its result can differ from this sum.
    pub sums: [f64; 4],
    /// The result, after the swizzle. That of a comparison is in every channel.
    pub result: Color,
    pub(super) levels: [LevelTrace; 2],
    pub(super) level_count: usize,
}

impl Trace {
    /// The default, as a constant that is one run of zeros. Building it takes six times as long.
    pub(super) const EMPTY: Self = {
        let axis = AxisTrace { fixed: 0, fraction_bits: 0, fraction: 0, taps: [0; 2] };
        let tap = TapTrace { position: [0; 3], kind: TapKind::Texel, weight: 0, value: [0; 4] };
        let level = LevelTrace {
            level: 0,
            share: 0,
            axes: [axis; 3],
            axis_count: 0,
            taps: [tap; 8],
            tap_count: 0,
        };
        Self {
            lod: 0,
            minifies: false,
            weight_bits: 0,
            sums: [0.0; 4],
            result: Color([0; 4]),
            levels: [level; 2],
            level_count: 0,
        }
    };

    /// The levels that are read.
    pub fn levels(&self) -> &[LevelTrace] {
        &self.levels[..self.level_count]
    }
}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(
            f,
            "lod {}/256, {}",
            self.lod,
            if self.minifies { "minifying" } else { "magnifying" }
        )?;
        for level in self.levels() {
            writeln!(f, "level {}, share {}/256", level.level, level.share)?;
            for (name, axis) in "str".chars().zip(level.axes()) {
                let one = 1u64 << axis.fraction_bits;
                writeln!(
                    f,
                    "  {name}: fixed {}/{one}, taps {:?}, fraction {}/{one}",
                    axis.fixed, axis.taps, axis.fraction
                )?;
            }
            for tap in level.taps() {
                writeln!(
                    f,
                    "  {} {:?}, weight {}/2^{}, value {:?}",
                    tap.kind, tap.position, tap.weight, self.weight_bits, tap.value
                )?;
            }
        }
        writeln!(f, "sums {:?}", self.sums)?;
        writeln!(f, "result bits {:08x?}", self.result.0)
    }
}
