// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Broadcom VideoCore IV: configuration word P1 and the border word, as vc4_uniforms.c writes them.

use super::vocabulary::*;
use crate::state::number::{from_srgb, from_unorm, to_srgb, to_unorm};

const SPEC: Spec = Spec {
    // The register that takes the border word holds a cube's third coordinate.
    cube: WrapSet::of(&[Repeat, ClampToEdge, MirroredRepeat]),
    ops: ShaderOps::BIAS.union(ShaderOps::EXPLICIT_LOD).union(ShaderOps::DERIVATIVES),
    features: Features::USUAL
        .union(Features::SEPARATE_CUBE_FACES)
        .union(Features::DEPTH_FILTERING)
        .union(Features::NPOT_MIPMAPS)
        .union(Features::PRECISE_SHADERS),
    border: Border::custom(
        BorderStorage::Inline,
        BorderWritten::Always,
        Codec { holds: Some(holds), pack: pack_border, unpack, ..unorm_codec::<8>() },
    ),
    max_size: 2048,
    max_anisotropy: 1,
    word_names: WordNames::Each(&[("TEXTURE_CONFIG_P1", None), ("TEXTURE_BORDER_COLOR", None)]),
    ..Spec::new(2, &[(Repeat, 0), (ClampToEdge, 1), (MirroredRepeat, 2), (ClampToBorder, 3)])
};

const FIELDS: Table = Table::of(&[
    field("wrap_s", 0, 0, 2, Role::Wrap(0)),
    field("wrap_t", 0, 2, 2, Role::Wrap(1)),
    field("min", 0, 4, 3, Role::MinAndMipFilter([[2, 3, 1], [4, 5, 0]])),
    field("mag_nearest", 0, 7, 1, Role::MagFilter(filter_codes(1, 0))),
    field("size_and_type", 0, 8, 24, Role::Foreign),
    field("border", 1, 0, 32, Role::Border(0)),
]);

gpu!(VC4, "broadcom-vc4", SPEC, FIELDS);

fn is_depth(format: Format) -> bool {
    format.base() == BaseFormat::Depth
}

/// In broadcom-rpi3-fails.txt piglit's border tests fail for sRGB formats, which the shader decodes
/// after filtering.
fn holds(_: &SamplerState, view: &View) -> bool {
    fits_unorm(view.format, if is_depth(view.format) { 24 } else { 8 })
}

/// The word replaces a texel that has been expanded to 8 bits a channel. This gives the byte of
/// each stored channel.
fn bytes_of(format: Format) -> [usize; 4] {
    match format.channels() {
        1 => [3; 4],
        2 => [0, 3, 3, 3],
        3 if format.padding() == [0; 2] => [0, 1, 2, 3],
        // 4444 and 5551 are expanded from the highest bits down.
        _ if format.total_bits() == 16 => [0, 1, 2, 3].map(|channel| 3 - format.place(channel)),
        _ => [0, 1, 2, 3].map(|channel| format.place(channel)),
    }
}

fn pack_border(color: Color, view: &View, out: &mut [u32]) {
    let format = view.format;
    if is_depth(format) {
        out[0] = to_unorm(color.floats()[0], 24) << 8;
    } else {
        for (channel, value) in
            Color(compacted(color, format)).floats().into_iter().enumerate().take(format.channels())
        {
            let code = if format.channel_numeric(channel) == Numeric::Srgb {
                to_srgb(value)
            } else {
                to_unorm(value, 8)
            };
            out[0] |= code << (8 * bytes_of(format)[channel]);
        }
    }
}

fn unpack(words: &[u32], view: &View) -> Color {
    let format = view.format;
    let channel = |channel: usize| match (
        words[0] >> (8 * bytes_of(format)[channel]),
        format.channel_numeric(channel),
    ) {
        _ if is_depth(format) => from_unorm(words[0] >> 8, 24),
        (code, Numeric::Srgb) => from_srgb(code),
        (code, _) => from_unorm(code, 8),
    };
    spread([0, 1, 2, 3].map(|index| channel(index).to_bits()), format)
}
