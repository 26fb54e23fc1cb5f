// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What the shader does on each axis.

use crate::state::WrapMode;

/// A change to a coordinate that holds on every level that is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fold {
    Saturate,
    Absolute,
    AbsoluteSaturate,
    /// To [-1, 1].
    Limit,
    Fraction,
    Triangle,
    /// The absolute value, kept half a texel of level 0 from zero.
    OffSeam,
    OffSeamSaturate,
}

/// The shader's work on one axis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Step {
    /// The hardware wraps.
    #[default]
    Keep,
    /// The same with a mode that repeats, where the shader also works in texels.
    KeepPeriodic,
    Fold(Fold),
    /// The shader gives this mode on hardware set to `clamp_to_edge`.
    OverEdge(WrapMode),
    /// The shader gives this mode on hardware set to `clamp_to_border`.
    OverBorder(WrapMode),
    /// The shader adds the border of this mode to hardware that mirrors by itself.
    OverMirror(WrapMode),
}

const FOLDS: [Fold; 8] = [
    Fold::Saturate,
    Fold::Absolute,
    Fold::AbsoluteSaturate,
    Fold::Limit,
    Fold::Fraction,
    Fold::Triangle,
    Fold::OffSeam,
    Fold::OffSeamSaturate,
];

impl Step {
    /// The six bits that a key holds.
    pub fn pack(self) -> u32 {
        match self {
            Self::Keep => 0,
            Self::KeepPeriodic => 1,
            Self::Fold(fold) => 8 | fold as u32,
            Self::OverEdge(mode) => 16 | mode as u32,
            Self::OverBorder(mode) => 24 | mode as u32,
            Self::OverMirror(mode) => 32 | mode as u32,
        }
    }

    pub fn unpack(bits: usize) -> Option<Self> {
        Some(match bits >> 3 {
            0 => *[Self::Keep, Self::KeepPeriodic].get(bits)?,
            1 => Self::Fold(FOLDS[bits & 7]),
            2 => Self::OverEdge(WrapMode::ALL[bits & 7]),
            3 => Self::OverBorder(WrapMode::ALL[bits & 7]),
            _ => Self::OverMirror(WrapMode::ALL[bits & 7]),
        })
    }

    /// The mode that the shader gives, unless a fold or the hardware does.
    pub fn mode(self) -> Option<WrapMode> {
        match self {
            Self::OverEdge(mode) | Self::OverBorder(mode) | Self::OverMirror(mode) => Some(mode),
            Self::Keep | Self::KeepPeriodic | Self::Fold(_) => None,
        }
    }

    /// Whether the hardware wraps this axis.
    pub fn is_kept(self) -> bool {
        matches!(self, Self::Keep | Self::KeepPeriodic)
    }

    /// Whether the mode has a border that the hardware's mode lacks.
    pub fn needs_border(self) -> bool {
        matches!(self, Self::OverEdge(mode) | Self::OverMirror(mode) if mode.can_read_border())
    }

    /// What a direct tap does to the coordinate.
    pub fn fold(self) -> Option<Fold> {
        match self {
            Self::Fold(fold) => Some(fold),
            Self::OverEdge(mode) if mode.mirrors_once() => Some(Fold::Absolute),
            _ => None,
        }
    }
}
