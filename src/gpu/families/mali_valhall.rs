// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Arm Mali Bifrost and Valhall: the sampler descriptor, as panfrost's pan_cmdstream.c writes it.

use super::mali_midgard::WRAP_CODES;
use super::vocabulary::*;

/// Architectures v6 and v9, which take the colour as RGBA whatever the format.
const SPEC: Spec = Spec {
    border: Border::custom(BorderStorage::Inline, BorderWritten::Always, RAW),
    features: Features::all().difference(Features::REDUCTION),
    word_names: WordNames::Indexed("SAMPLER_"),
    max_size: 8192,
    // Midgard's last two codes, for the half-border modes, fault on later chips.
    ..Spec::new(8, WRAP_CODES.split_at(6).0)
};

/// Architecture v10, which reduces, and whose view swizzle reorders the border with the texels.
const V10_SPEC: Spec = Spec {
    border: Border::custom(
        BorderStorage::Inline,
        BorderWritten::Always,
        Codec { pack: pack_v10, unpack: unpack_v10, ..RAW },
    ),
    features: Features::all(),
    ..SPEC
};

/// Architecture v7 orders the colour as v10 does. It does so for combined depth and stencil too,
/// whose order there is not recorded.
const V7_SPEC: Spec = Spec {
    border: Border {
        codec: Codec {
            holds: Some(|_, view| view.format.channels() > 1 || view.format.padding() == [0; 2]),
            ..V10_SPEC.border.codec
        },
        ..SPEC.border
    },
    ..SPEC
};

const LIMIT: Fixed = Fixed::rounded(8, 0, 8191);

const FIELDS: Table = Table::of(&[
    field("type", 0, 0, 4, Role::Constant(1)),
    field("reduction", 0, 4, 2, Role::Reduction([0, 2, 3])),
    // Texel coordinates need a clamping mode even on the axis that a rectangle does not use.
    field("wrap_r", 0, 8, 4, Role::Wrap(2)).when(&[If::RECT], 9),
    field("wrap_t", 0, 12, 4, Role::Wrap(1)),
    field("wrap_s", 0, 16, 4, Role::Wrap(0)),
    field("round_even", 0, 21, 1, Role::Constant(1)).also(&[(0, "off")]),
    field("skip_srgb", 0, 22, 1, Role::Constant(0)).also(ON),
    field("seamless", 0, 23, 1, Role::Flag(Flag::Seamless, [0, 1])),
    field("clamp_int_coords", 0, 24, 1, Role::Choice(0)),
    field("normalized", 0, 25, 1, Role::Flag(Flag::Unnormalized, [1, 0])),
    field("clamp_array_index", 0, 26, 1, Role::Constant(1)).also(&[(0, "off")]),
    field("min_nearest", 0, 27, 1, Role::MinFilter(filter_codes(1, 0))),
    field("mag_nearest", 0, 28, 1, Role::MagFilter(filter_codes(1, 0))),
    field("mag_cutoff", 0, 29, 1, Role::Constant(0)).also(ON),
    field("mip", 0, 30, 2, Role::MipFilter([0, 3, 1])),
    field("min_lod", 1, 0, 13, Role::Lod(LodPart::Min, LIMIT)),
    field("compare", 1, 13, 3, Role::Compare(SWAPPED)),
    field("max_lod", 1, 16, 13, Role::Lod(LodPart::Max, LIMIT)),
    field("lod_bias", 2, 0, 16, Role::Lod(LodPart::Bias, Fixed::rounded(8, -32768, 32767))),
    field(
        "aniso",
        2,
        16,
        5,
        Role::Anisotropy([0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]),
    ),
    field("lod_algorithm", 2, 24, 2, Role::Anisotropy(when_anisotropic(3))),
])
.with(&border_words(4));

gpu!(VALHALL, "mali-valhall", SPEC, FIELDS);
gpu!(G71, "mali-g71", Spec { max_anisotropy: 1, ..SPEC }, FIELDS);
gpu!(V7, "mali-bifrost-v7", V7_SPEC, FIELDS);
gpu!(V10, "mali-valhall-v10", V10_SPEC, FIELDS);

/// The word of each component. A constant alpha takes the place of the padding.
fn v10_words(format: Format) -> [usize; 4] {
    if format.channels() < 3 {
        return [0, 1, 2, 3];
    }
    let [r, g, b] = [0, 1, 2].map(|channel| format.place(channel));
    [r, g, b, 6 - r - g - b]
}

fn pack_v10(color: Color, view: &View, out: &mut [u32]) {
    for (word, value) in v10_words(view.format).into_iter().zip(fitted(color, view.format)) {
        out[word] = value;
    }
}

fn unpack_v10(words: &[u32], view: &View) -> Color {
    Color(v10_words(view.format).map(|word| words[word]))
}
