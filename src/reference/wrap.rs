// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The wrap equations of one axis. An index outside `0..size` names the border.

use crate::state::WrapMode;

pub struct Axis {
    pub mode: WrapMode,
    pub size: i64,
    pub ati_seam: bool,
}

/// A coordinate with the same result on an image that ends at `extent`, near enough that no texel
/// is lost to rounding. NaN reads as 0, and so does an infinity under a mode that repeats.
pub fn near_image(mode: WrapMode, coord: f64, extent: f64) -> f64 {
    let near = match mode {
        WrapMode::Repeat | WrapMode::MirroredRepeat => coord % (2.0 * extent),
        _ => coord.clamp(-1e6 * extent, 1e6 * extent),
    };
    if near.is_nan() {
        0.0
    } else {
        near
    }
}

/// The indices around `u`, and the weight of the second.
pub fn unwrapped_pair(u: f64) -> ([i64; 2], f64) {
    let shifted = u - 0.5;
    let first = shifted.floor();
    ([first as i64, first as i64 + 1], shifted - first)
}

impl Axis {
    /// Table 8.28, with the same mirroring for the two modes that it lacks.
    fn index(&self, i: i64) -> i64 {
        let n = self.size;
        let mirror = |i: i64| if i >= 0 { i } else { -1 - i };
        match self.mode {
            WrapMode::Repeat => i.rem_euclid(n),
            WrapMode::Clamp | WrapMode::ClampToBorder => i,
            WrapMode::ClampToEdge => i.clamp(0, n - 1),
            WrapMode::MirroredRepeat => n - 1 - mirror(i.rem_euclid(2 * n) - n),
            WrapMode::MirrorClampToEdge => mirror(i).min(n - 1),
            WrapMode::MirrorClamp | WrapMode::MirrorClampToBorder => mirror(i),
        }
    }

    /// The extensions mirror the coordinate and then floor it, which decides exact boundaries.
    pub fn nearest(&self, u: f64) -> i64 {
        let n = self.size as f64;
        let inside = |u: f64| (u.floor() as i64).clamp(0, self.size - 1);
        match self.mode {
            WrapMode::Repeat | WrapMode::ClampToBorder => self.index(u.floor() as i64),
            WrapMode::Clamp | WrapMode::ClampToEdge => inside(u),
            WrapMode::MirroredRepeat => inside(n - (u.rem_euclid(2.0 * n) - n).abs()),
            WrapMode::MirrorClamp | WrapMode::MirrorClampToEdge => inside(u.abs()),
            WrapMode::MirrorClampToBorder => u.abs().floor() as i64,
        }
    }

    pub fn linear(&self, u: f64) -> ([i64; 2], f64) {
        let n = self.size as f64;
        // EXT_texture_mirror_clamp keeps half a texel from zero; ATI_texture_mirror_once does not.
        let seam = if self.ati_seam { 0.0 } else { 0.5 };
        match self.mode {
            WrapMode::Clamp => unwrapped_pair(u.clamp(0.0, n)),
            WrapMode::MirrorClamp => unwrapped_pair(u.abs().clamp(seam, n)),
            WrapMode::MirrorClampToBorder => unwrapped_pair(u.abs().max(seam)),
            _ => {
                let (pair, fraction) = unwrapped_pair(u);
                (pair.map(|i| self.index(i)), fraction)
            }
        }
    }

    /// Each tap is mirrored alone, so the order is that of the core modes.
    pub fn gather(&self, u: f64) -> [i64; 2] {
        let n = self.size as f64;
        match self.mode {
            WrapMode::MirrorClamp | WrapMode::MirrorClampToBorder if self.ati_seam => {
                let [low, high] = self.linear(u).0;
                if u < 0.0 {
                    [high, low]
                } else {
                    [low, high]
                }
            }
            WrapMode::MirrorClamp => unwrapped_pair(u.clamp(-n, n)).0.map(|i| self.index(i)),
            WrapMode::MirrorClampToBorder => unwrapped_pair(u).0.map(|i| self.index(i)),
            _ => self.linear(u).0,
        }
    }
}
