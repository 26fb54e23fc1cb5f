// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Apple M1 and M2: the extended sampler descriptor, as asahi's agx_state.c writes it.

use super::vocabulary::*;
use crate::state::number::{from_snorm, from_unorm, to_snorm, to_unorm};

const SPEC: Spec = Spec {
    features: Features::all().difference(Features::LOD_BIAS).difference(Features::REDUCTION),
    word_names: WordNames::Indexed("SAMPLER_"),
    // The second is recorded on the M4: ADevWithAnIdea/agx-re, EXP-0136.
    quirks: Quirks::SEAMLESS_CUBES_WRAP
        .union(Quirks::ANISOTROPY_UNDER_NEAREST)
        .union(Quirks::ANSWERS_LOD_QUERIES),
    // The nearest relative whose arithmetic has been recorded.
    datapath: crate::gpu::Datapath::AppleM4,
    // The commit that added custom borders reports that piglit and dEQP pass. The opaque presets
    // are wrong for some formats.
    border: Border::custom(
        BorderStorage::Inline,
        BorderWritten::ByMode,
        Codec { holds: None, pack: pack_border, unpack, ..unorm_codec::<8>() },
    )
    .with_transparent_black(),
    ..Spec::new(
        6,
        &[
            (ClampToEdge, 0),
            (Repeat, 1),
            (MirroredRepeat, 2),
            (ClampToBorder, 3),
            (Clamp, 4),
            (MirrorClampToEdge, 5),
        ],
    )
};

const LIMIT: Fixed = Fixed::truncated(6, 0, 14 * 64);

const FIELDS: Table = Table::of(&[
    field("min_lod", 0, 0, 10, Role::Lod(LodPart::Min, LIMIT)),
    field("max_lod", 0, 10, 10, Role::Lod(LodPart::Max, LIMIT)),
    field("aniso", 0, 20, 3, Role::Anisotropy([0, 0, 1, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 4, 4])),
    field("mag", 0, 23, 2, Role::MagFilter(filter_codes(0, 1))).also(&[(2, "bicubic")]),
    field("min", 0, 25, 2, Role::MinFilter(filter_codes(0, 1))),
    field("mip", 0, 27, 2, Role::MipFilter([1, 2, 0])),
    field("wrap_s", 0, 29, 3, Role::Wrap(0)),
    field("wrap_t", 1, 0, 3, Role::Wrap(1)),
    field("wrap_r", 1, 3, 3, Role::Wrap(2)),
    field("unnormalized", 1, 6, 1, Role::Flag(Flag::Unnormalized, [0, 1])),
    field("compare", 1, 7, 3, Role::Compare([7, 2, 4, 0, 3, 5, 1, 6])),
    field("compare_enable", 1, 10, 1, Role::Flag(Flag::CompareEnable, [0, 1])),
    field("border_type", 1, 23, 2, Role::BorderType([[0, 1, 2, 3]; 2])),
    field("seamless_off", 1, 25, 1, Role::Flag(Flag::Seamless, [1, 0])),
])
.with(&border_words(2));

gpu!(AGX, "apple-agx", SPEC, FIELDS);

/// How a channel of the border is held: nearly as a texel would hold it (agx_border.c).
fn word_type(format: Format, channel: usize) -> (Numeric, u32) {
    match (format.channel_numeric(channel), format.width(channel)) {
        (Numeric::Srgb, _) => (Numeric::Unorm, 12),
        (Numeric::Float, _) if !format.is_wide_float() => (Numeric::Float, 16),
        (Numeric::Unorm, 24..) if format.base() == BaseFormat::Depth => (Numeric::Float, 32),
        (numeric, _) if format.compression() == Compression::Rgtc => (numeric, 14),
        same => same,
    }
}

/// The words are in memory order, because the format's swizzle acts on the border too. Depth and
/// stencil are stored apart, so each comes first.
fn word_of(format: Format, channel: usize) -> usize {
    if format.channels() == 1 {
        0
    } else {
        format.place(channel)
    }
}

fn pack_border(color: Color, view: &View, out: &mut [u32]) {
    let channels = view.format.border_channels(color);
    for channel in 0..view.format.channels() {
        let value = f32::from_bits(channels[channel]);
        out[word_of(view.format, channel)] = match word_type(view.format, channel) {
            (Numeric::Unorm, bits) => to_unorm(value, bits),
            (Numeric::Snorm, bits) => to_snorm(value, bits) as u32,
            (Numeric::Float, 16) => to_half(channels[channel]),
            _ => channels[channel],
        };
    }
}

fn unpack(words: &[u32], view: &View) -> Color {
    let mut channels = [0; 4];
    for (channel, value) in channels.iter_mut().enumerate().take(view.format.channels()) {
        let word = words[word_of(view.format, channel)];
        *value = match word_type(view.format, channel) {
            (Numeric::Unorm, bits) => from_unorm(word, bits).to_bits(),
            (Numeric::Snorm, bits) => from_snorm(word, bits).to_bits(),
            (Numeric::Float, 16) => from_half(word),
            _ => word,
        };
    }
    spread(channels, view.format)
}
