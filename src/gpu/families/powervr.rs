// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Imagination PowerVR Rogue: the 64-bit sampler word and the two that the driver adds, as
//! pvr_device.c writes them. That driver is for Vulkan, and its compiler translates no texture
//! instruction yet, so the shader operations are those that Vulkan requires.

use super::vocabulary::*;

const SPEC: Spec = Spec {
    // As zink turns mipmaps off.
    lod_limits: LodLimits::unmipped_at_most(0.25),
    // The first six entries of the driver's table are Vulkan's presets, and it has no others.
    border: Border::custom(BorderStorage::Presets, BorderWritten::ByMode, RAW)
        .with_presets(BorderKind::of_value),
    word_names: WordNames::Indexed("TEXSTATE_SAMPLER_"),
    max_size: 8192,
    max_anisotropy: 1,
    ..Spec::new(
        4,
        &[
            (Repeat, 0),
            (MirroredRepeat, 1),
            (ClampToEdge, 2),
            (MirrorClampToEdge, 3),
            (ClampToBorder, 4),
        ],
    )
    .lacking(&[
        Features::COMPARE,
        Features::SEPARATE_CUBE_FACES,
        Features::FLOAT_FILTERING,
        Features::DEPTH_FILTERING,
        Features::REDUCTION,
    ])
};

/// Erratum 51025: the chip rounds the LOD before it limits it, and chooses the filter before that.
const GX6250_SPEC: Spec = Spec {
    lod_limits: LodLimits { nearest_mip_addend: 0.5, ..SPEC.lod_limits },
    // The driver leaves the table's slots for compressed formats at 0.
    border: Border {
        codec: Codec {
            holds: Some(|_, view| view.format.compression() == Compression::None),
            ..RAW
        },
        ..SPEC.border
    },
    ..SPEC
};

const LIMIT: Fixed = Fixed::truncated(6, 0, 959);
const BIAS: Fixed = Fixed { zero_code: 4095, ..Fixed::truncated(8, -4095, 4096) };
const BICUBIC: &[(u32, &str)] = &[(2, "bicubic")];

const FIELDS: Table = Table::of(&[
    field("lod_bias", 0, 0, 13, Role::Lod(LodPart::Bias, BIAS)),
    field("min_lod", 0, 13, 10, Role::Lod(LodPart::Min, LIMIT)),
    field("max_lod", 0, 23, 10, Role::Lod(LodPart::Max, LIMIT)),
    field("aniso", 1, 1, 3, Role::Constant(0)).also(&[(1, "2x"), (2, "4x"), (3, "8x"), (4, "16x")]),
    field("mag", 1, 4, 2, Role::MagFilter(filter_codes(0, 1))).also(BICUBIC),
    field("min", 1, 6, 2, Role::MinFilter(filter_codes(0, 1))).also(BICUBIC),
    field("mip_linear", 1, 8, 1, Role::MipFilter([0, 1, 0])),
    field("wrap_s", 1, 9, 3, Role::Wrap(0)),
    field("wrap_t", 1, 12, 3, Role::Wrap(1)),
    field("unnormalized", 1, 17, 1, Role::Flag(Flag::Unnormalized, [0, 1])),
    field("border_index", 1, 18, 6, Role::BorderType([[0, 2, 4, 0], [1, 3, 5, 1]])),
    field("wrap_r", 1, 24, 3, Role::Wrap(2)),
    field("hw_compare", 1, 27, 3, Role::Constant(0)),
    field("compare", 2, 0, 32, Role::Compare(IN_ORDER)),
    field("t_mirrored", 3, 29, 1, Role::Derived).when(&[If::T_MIRRORED], 1),
    field("s_mirrored", 3, 30, 1, Role::Derived).when(&[If::S_MIRRORED], 1),
]);

const GX6250_FIELDS: Table = FIELDS.with(&[
    FIELDS
        .get("mag")
        .when(&[If::ALWAYS_MINIFIES, If::MIN_LINEAR], 1)
        .when(&[If::ALWAYS_MINIFIES], 0),
    FIELDS
        .get("min")
        .when(&[If::ALWAYS_MAGNIFIES, If::MAG_LINEAR], 1)
        .when(&[If::ALWAYS_MAGNIFIES], 0),
]);

gpu!(ROGUE, "powervr-rogue", SPEC, FIELDS);
gpu!(GX6250, "powervr-gx6250", GX6250_SPEC, GX6250_FIELDS);
