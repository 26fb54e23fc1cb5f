// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The eight wrap modes.

use super::{named_enum, spelling};

named_enum! {
    /// What a coordinate outside the image reads. The numbers are Gallium's.
    #[non_exhaustive]
    WrapMode, "wrap mode" {
        Repeat = "repeat",
        /// The legacy mode: linear filtering reaches half-way into the border.
        Clamp = "clamp",
        ClampToEdge = "clamp_to_edge",
        ClampToBorder = "clamp_to_border",
        MirroredRepeat = "mirrored_repeat",
        MirrorClamp = "mirror_clamp",
        MirrorClampToEdge = "mirror_clamp_to_edge",
        MirrorClampToBorder = "mirror_clamp_to_border",
    }
}

impl WrapMode {
    /// The OpenGL enum.
    pub const fn gl_enum(self) -> u32 {
        spelling::gl_wrap_number(self as usize)
    }

    /// The mode that an OpenGL enum names.
    pub fn from_gl_enum(value: u32) -> Option<Self> {
        Self::ALL.iter().copied().find(|mode| mode.gl_enum() == value)
    }

    /// Whether some filter can read the border.
    pub const fn can_read_border(self) -> bool {
        self as u8 & 1 != 0
    }

    /// Whether the border shows, given whether any filter is linear.
    pub const fn reads_border(self, linear: bool) -> bool {
        self.can_read_border() && (linear || !self.is_half_border())
    }

    /// `clamp` or `mirror_clamp`.
    pub(crate) const fn is_half_border(self) -> bool {
        matches!(self, Self::Clamp | Self::MirrorClamp)
    }

    /// The three modes that reflect about zero, once.
    pub(crate) const fn mirrors_once(self) -> bool {
        self as u8 > Self::MirroredRepeat as u8
    }

    /// `mirror_clamp` or `mirror_clamp_to_border`, whose seam the specifications disagree on.
    pub(crate) const fn mirrors_border(self) -> bool {
        WrapSet::SEAM_MODES.contains(self)
    }

    /// The mode that gives the same result under nearest filtering.
    pub(crate) const fn under_nearest(self) -> Self {
        match self {
            Self::Clamp => Self::ClampToEdge,
            Self::MirrorClamp => Self::MirrorClampToEdge,
            other => other,
        }
    }
}

/// A set of wrap modes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct WrapSet(pub(crate) u8);

impl WrapSet {
    /// The modes that [can read the border](WrapMode::can_read_border).
    pub(crate) const BORDER_MODES: Self = Self::of(&[
        WrapMode::Clamp,
        WrapMode::ClampToBorder,
        WrapMode::MirrorClamp,
        WrapMode::MirrorClampToBorder,
    ]);

    /// The modes under which ATI's text shows the border at zero.
    pub(crate) const SEAM_MODES: Self =
        Self::of(&[WrapMode::MirrorClamp, WrapMode::MirrorClampToBorder]);

    /// The set of these modes.
    pub const fn of(modes: &[WrapMode]) -> Self {
        let mut bits = 0;
        let mut index = 0;
        while index < modes.len() {
            bits |= 1 << modes[index] as u8;
            index += 1;
        }
        Self(bits)
    }

    /// Whether the set has `mode`.
    pub const fn contains(self, mode: WrapMode) -> bool {
        self.0 as u32 >> mode as u32 & 1 != 0
    }

    /// Whether the set has all of these modes.
    pub(crate) fn has_all(self, modes: &[WrapMode]) -> bool {
        modes.iter().all(|&mode| self.contains(mode))
    }

    pub(crate) const fn and(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub(crate) const fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(crate) const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}
