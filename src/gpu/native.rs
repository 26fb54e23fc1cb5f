// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What the hardware can do with a state's modes when it gets no shader code.

use super::{BorderStorage, Features, Gpu};
use crate::state::WrapMode::{self, *};
use crate::state::{Options, SamplerState, WrapSet};

impl Gpu {
    /// Whether the hardware wraps as the state says on every view without an image border. Under
    /// [`Options::WRAPPING_ONLY`] such a sampler needs no plan.
    pub fn is_always_native(&self, state: &SamplerState) -> bool {
        let spec = &self.spec;
        let holds_every_color =
            spec.border.is_faithful() && spec.features.contains(Features::INTEGER_SAMPLING);
        // Zero is the same in every encoding, and is a preset.
        let holds_this_color = state.border_color.0 == [0; 4]
            && spec.border.storage != BorderStorage::None
            && spec.border.follows_swizzle;
        let mut modes = spec.native.and(spec.npot).without(spec.linear_only);
        if !holds_every_color && !holds_this_color {
            modes = modes.without(WrapSet::BORDER_MODES);
        }
        if state.options.contains(Options::ATI_SEAM) {
            modes = modes.without(WrapSet::SEAM_MODES);
        }
        state.meant_wrap() == state.wrap && modes.has_all(&state.wrap)
    }

    /// The state's modes, with the nearest that the hardware has in place of any that it lacks.
    /// This is for a lookup that can get no code.
    pub fn nearest_native(&self, state: &SamplerState) -> [WrapMode; 3] {
        let linear = state.both_linear();
        let spec = &self.spec;
        let native = if linear { spec.native } else { spec.native.without(spec.linear_only) };
        state.meant_wrap().map(|mode| {
            let mut choices = std::iter::once(&mode).chain(stand_ins(mode, linear));
            choices.find(|choice| native.contains(**choice)).copied().unwrap_or(ClampToEdge)
        })
    }
}

/// Other modes, in the order of how far from the image they still agree. `clamp_to_edge` is last.
fn stand_ins(mode: WrapMode, linear: bool) -> &'static [WrapMode] {
    match mode {
        Clamp if linear => &[ClampToBorder],
        ClampToBorder if linear => &[Clamp],
        MirrorClamp if linear => &[MirrorClampToBorder, MirrorClampToEdge, MirroredRepeat],
        MirrorClampToBorder if linear => &[MirrorClamp, MirrorClampToEdge, MirroredRepeat],
        MirrorClamp | MirrorClampToBorder => &[MirrorClampToEdge, MirroredRepeat],
        MirrorClampToEdge => &[MirroredRepeat],
        MirroredRepeat => &[MirrorClampToEdge],
        Repeat | Clamp | ClampToEdge | ClampToBorder => &[],
    }
}
