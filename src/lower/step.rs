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
    #[inline(always)]
    fn pack(self) -> u32 {
        match self {
            Self::Keep => 0,
            Self::KeepPeriodic => 1,
            Self::Fold(fold) => 8 | fold as u32,
            Self::OverEdge(mode) => 16 | mode as u32,
            Self::OverBorder(mode) => 24 | mode as u32,
            Self::OverMirror(mode) => 32 | mode as u32,
        }
    }

    fn unpack(bits: usize) -> Option<Self> {
        Some(match bits >> 3 {
            0 => *[Self::Keep, Self::KeepPeriodic].get(bits)?,
            1 => Self::Fold(FOLDS[bits & 7]),
            2 => Self::OverEdge(WrapMode::ALL[bits & 7]),
            3 => Self::OverBorder(WrapMode::ALL[bits & 7]),
            _ => Self::OverMirror(WrapMode::ALL[bits & 7]),
        })
    }

    /// The mode that the shader gives, unless a fold or the hardware does.
    #[inline(always)]
    pub fn mode(self) -> Option<WrapMode> {
        match self {
            Self::OverEdge(mode) | Self::OverBorder(mode) | Self::OverMirror(mode) => Some(mode),
            Self::Keep | Self::KeepPeriodic | Self::Fold(_) => None,
        }
    }

    /// What a direct tap does to the coordinate.
    #[inline(always)]
    pub fn fold(self) -> Option<Fold> {
        match self {
            Self::Fold(fold) => Some(fold),
            Self::OverEdge(mode) if mode.mirrors_once() => Some(Fold::Absolute),
            _ => None,
        }
    }
}

/// The steps of S, T and R, a byte each, so that the planner can ask about all three at once. The low
/// six bits are the step's number in a key.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Steps(u32);

impl Steps {
    pub const KEEP: Self = Self(0);
    const MOVES: u32 = 0x40;
    const READS_BORDER: u32 = 0x80;
    const EACH: u32 = 0x01_0101;

    /// This step on S, and none on the other axes.
    #[inline(always)]
    pub fn only(step: Step) -> Self {
        let reads_border =
            matches!(step, Step::OverEdge(mode) | Step::OverMirror(mode) if mode.can_read_border());
        Self(
            step.pack()
                | (u32::from(step.fold().is_some()) * Self::MOVES)
                | (u32::from(reads_border) * Self::READS_BORDER),
        )
    }

    /// Joins the steps of S in each of three.
    #[inline(always)]
    pub fn join(s: Self, t: Self, r: Self) -> Self {
        Self(s.0 | t.0 << 8 | r.0 << 16)
    }

    /// The step of one axis, moved to S.
    #[inline(always)]
    pub fn on(self, axis: usize) -> Self {
        Self(self.0 >> (8 * axis) & 0xff)
    }

    pub fn get(self, axis: usize) -> Step {
        Step::unpack(self.on(axis).0 as usize & 63).unwrap_or_default()
    }

    pub fn set(&mut self, axis: usize, step: Step) {
        self.0 = self.0 & !(0xff << (8 * axis)) | Self::only(step).0 << (8 * axis);
    }

    pub fn any(self, test: impl Fn(Step) -> bool) -> bool {
        (0..3).any(|axis| test(self.get(axis)))
    }

    /// Whether the hardware wraps every axis.
    #[inline(always)]
    pub fn are_kept(self) -> bool {
        self.0 & !(Self::only(Step::KeepPeriodic).0 * Self::EACH) == 0
    }

    /// Whether a direct tap is somewhere else than the lookup, and so has other derivatives.
    #[inline(always)]
    pub fn move_coordinates(self) -> bool {
        self.0 & (Self::MOVES * Self::EACH) != 0
    }

    /// Whether some axis has a border that the hardware's mode lacks.
    #[inline(always)]
    pub fn need_border(self) -> bool {
        self.0 & (Self::READS_BORDER * Self::EACH) != 0
    }

    /// The 18 bits that a key holds.
    #[inline(always)]
    pub fn pack(self) -> u64 {
        (self.0 & 63 | self.0 >> 2 & 63 << 6 | self.0 >> 4 & 63 << 12).into()
    }

    pub fn unpack(bits: usize) -> Option<Self> {
        let mut steps = Self::KEEP;
        for axis in 0..3 {
            steps.set(axis, Step::unpack(bits >> (6 * axis) & 63)?);
        }
        Some(steps)
    }
}
