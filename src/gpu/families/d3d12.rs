// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Direct3D 12: each word is one member of D3D12_SAMPLER_DESC, as Mesa's d3d12 driver fills it, but
//! always within what the documentation allows. A comparison at any LOD needs shader model 6.8.

use super::vocabulary::*;

const SPEC: Spec = Spec {
    quirks: Quirks::ANISOTROPY_FORCES_LINEAR
        .union(Quirks::ANISOTROPY_FORCES_TRILINEAR)
        .union(Quirks::COMPARE_MUST_BE_USED)
        .union(Quirks::ANSWERS_LOD_QUERIES),
    // The driver's upper limit of 0 would lose the minification filter. MaxLOD must not be below MinLOD.
    lod_limits: LodLimits {
        unmipped_max_lod: 0.25,
        raises_max_lod: true,
        ..LodLimits::unmipped_at_most(0.0)
    },
    border: Border {
        survives_swizzle,
        ..Border::custom(
            BorderStorage::Inline,
            BorderWritten::Always,
            Codec { holds: Some(holds), pack: pack_border, ..RAW },
        )
        .wrong_under_swizzle()
    },
    // With it the words are those of D3D12_SAMPLER_DESC2.
    extensions: &[Extension::new(Capabilities::INTEGER_SAMPLING, 13..14)],
    word_names: WordNames::Each(&[
        ("Filter", None),
        ("AddressU", None),
        ("AddressV", None),
        ("AddressW", None),
        ("MipLODBias", None),
        ("MaxAnisotropy", None),
        ("ComparisonFunc", None),
        ("BorderColor[0]", None),
        ("BorderColor[1]", None),
        ("BorderColor[2]", None),
        ("BorderColor[3]", None),
        ("MinLOD", None),
        ("MaxLOD", None),
        ("Flags", None),
    ]),
    ..Spec::new(
        13,
        &[
            (Repeat, 1),
            (MirroredRepeat, 2),
            (ClampToEdge, 3),
            (ClampToBorder, 4),
            (MirrorClampToEdge, 5),
        ],
    )
    .lacking(&[
        Features::TEXEL_COORDS,
        Features::SEPARATE_CUBE_FACES,
        Features::INTEGER_SAMPLING,
    ])
};

const ANY_LIMIT: Float = Float { low: -f32::MAX, high: f32::MAX };

const FIELDS: Table = Table::of(&[
    field("mip_linear", 0, 0, 1, Role::MipFilter([0, 1, 0])).when(&[If::ANISOTROPIC], 1),
    field("mag_linear", 0, 2, 1, Role::MagFilter([0, 1, 1, 1])),
    field("min_linear", 0, 4, 1, Role::MinFilter([0, 1, 1, 1])),
    field("anisotropic", 0, 6, 1, Role::Anisotropy(when_anisotropic(1))),
    field("reduction", 0, 7, 2, Role::Reduction([0, 2, 3])).when(&[If::COMPARE], 1),
    field("wrap_s", 1, 0, 32, Role::Wrap(0)),
    field("wrap_t", 2, 0, 32, Role::Wrap(1)),
    field("wrap_r", 3, 0, 32, Role::Wrap(2)),
    field("lod_bias", 4, 0, 32, Role::FloatLod(LodPart::Bias, Float { low: -16.0, high: 15.99 })),
    field(
        "aniso",
        5,
        0,
        32,
        Role::Anisotropy([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]),
    ),
    field("compare", 6, 0, 32, Role::Compare([1, 2, 3, 4, 5, 6, 7, 8])).unless(&[If::COMPARE], 8),
    field("min_lod", 11, 0, 32, Role::FloatLod(LodPart::Min, ANY_LIMIT)),
    // Anisotropy brings a linear mip filter, which must not reach the next level.
    field("max_lod", 12, 0, 32, Role::FloatLod(LodPart::Max, ANY_LIMIT))
        .when(&[If::MIP_NONE, If::ANISOTROPIC], 0),
    field("uint_border_color", 13, 0, 1, Role::Derived).when(&[If::INTEGER], 1),
])
.with(&border_words(7));

gpu!(D3D12, "d3d12", SPEC, FIELDS);

/// BorderColor is four floats from 0 to 1, and UintBorderColor takes any bits.
fn holds(state: &SamplerState, view: &View) -> bool {
    match view.format.numeric() {
        Numeric::Snorm | Numeric::Float => all_read(state, view, |bits| bits <= 1f32.to_bits()),
        _ => true,
    }
}

/// The order of the border and the view's swizzle is undefined (DirectX-Specs,
/// HLSL_SM_6_7_Advanced_Texture_Ops.md), so both must give the same.
fn survives_swizzle(state: &SamplerState, view: &View) -> bool {
    let plain = View { swizzle: Swizzle::IDENTITY, ..*view };
    view.border_result(state.border_color) == plain.border_result(state.border_color)
}

fn pack_border(color: Color, view: &View, out: &mut [u32]) {
    let format = view.format;
    let legal = |bits: u32| match f32::from_bits(bits) {
        value if value > 1.0 => 1f32.to_bits(),
        value if value >= 0.0 => bits,
        _ => 0,
    };
    let words = if format.is_integer() {
        fitted(spread(format.border_channels(color), format), format)
    } else {
        fitted(color, format).map(legal)
    };
    out[..4].copy_from_slice(&words);
}
