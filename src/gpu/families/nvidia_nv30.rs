// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! NVIDIA GeForce FX, 6 and 7: the methods of one texture unit, as nv30_fragtex.c writes them.

use super::vocabulary::*;

/// The last three came with the NV40.
const WRAP_CODES: [(WrapMode, u32); 8] = [
    (Repeat, 1),
    (MirroredRepeat, 2),
    (ClampToEdge, 3),
    (ClampToBorder, 4),
    (Clamp, 5),
    (MirrorClampToEdge, 6),
    (MirrorClampToBorder, 7),
    (MirrorClamp, 8),
];

const NV40_SPEC: Spec = Spec {
    // The driver's compiler takes these, although it advertises only the first.
    ops: ShaderOps::BIAS.union(ShaderOps::DERIVATIVES).union(ShaderOps::EXPLICIT_LOD),
    // Depth that is not compared is sampled as colour channels, which cannot be filtered apart.
    features: Features::USUAL
        .union(Features::COMPARE)
        .union(Features::LOD_BIAS)
        .union(Features::LOD_LIMITS)
        .union(Features::TEXEL_COORDS)
        .union(Features::SEPARATE_CUBE_FACES)
        .union(Features::VOLUMES)
        .union(Features::NPOT_MIPMAPS)
        .union(Features::PRECISE_SHADERS),
    quirks: Quirks::T_WRAPS_ON_1D.union(Quirks::LIMITS_NEED_MIPMAPS).union(Quirks::VECTOR_CORE),
    // In TEX_FORMAT.
    outside_words: OutsideWords::UNNORMALIZED,
    lod_limits: LodLimits {
        within_levels: true,
        lowers_min_lod: true,
        ..LodLimits::unmipped_at_most(0.0)
    },
    budget: Budget { instructions: 4096, ..Budget::UNLIMITED },
    // The driver packs every format's border alike, and no CI list shows what the others get.
    border: Border::custom(BorderStorage::Inline, BorderWritten::Always, unorm_codec::<8>()),
    word_names: WordNames::Each(&[
        ("TEX_WRAP", Some(0x1a08)),
        ("TEX_ENABLE", Some(0x1a0c)),
        ("TEX_FILTER", Some(0x1a14)),
        ("TEX_BORDER_COLOR", Some(0x1a1c)),
    ]),
    unit_stride: 32,
    max_size: 4096,
    ..Spec::new(4, &WRAP_CODES)
};

const NV30_SPEC: Spec = Spec {
    native: Spec::new(4, WRAP_CODES.split_at(5).0).native,
    // Only rectangles can have such sizes.
    npot: WrapSet::of(&[Clamp, ClampToEdge, ClampToBorder]),
    ops: NV40_SPEC.ops.difference(ShaderOps::EXPLICIT_LOD),
    max_anisotropy: 8,
    ..NV40_SPEC.lacking(&[Features::NPOT_MIPMAPS])
};

const LIMIT: Fixed = Fixed::truncated(8, 0, 4095);

const NV40_FIELDS: Table = Table::of(&[
    field("wrap_s", 0, 0, 4, Role::Wrap(0)),
    field("wrap_t", 0, 8, 4, Role::Wrap(1)).when(&[If::TARGET_1D], 1),
    field("wrap_r", 0, 16, 4, Role::Wrap(2)),
    field("srgb", 0, 20, 4, Role::Derived).when(&[If::SRGB], 7),
    field("compare", 0, 28, 4, Role::Compare(SWAPPED)),
    field("aniso", 1, 4, 3, Role::Anisotropy([0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 6, 6, 7])),
    field("max_lod", 1, 7, 12, Role::Lod(LodPart::Max, LIMIT)),
    field("min_lod", 1, 19, 12, Role::Lod(LodPart::Min, LIMIT)),
    field("enable", 1, 31, 1, Role::Constant(1)),
    field("lod_bias", 2, 0, 13, Role::Lod(LodPart::Bias, Fixed::truncated(8, -4096, 4095))),
    field("unknown_13", 2, 13, 1, Role::Constant(1)),
    field("min_mip_filter", 2, 16, 4, Role::MinAndMipFilter([[3, 5, 1], [4, 6, 2]])),
    field("mag_filter", 2, 24, 4, Role::MagFilter(filter_codes(1, 2))),
    field("signed", 2, 28, 4, Role::Derived).when(&[If::SNORM], 15),
])
.with(&border_bytes(3));

const NV30_FIELDS: Table = NV40_FIELDS.with(&[
    field("aniso", 1, 4, 2, Role::Anisotropy(by_power_of_two([0, 1, 2, 3, 3]))),
    NV40_FIELDS.get("max_lod").at(1, 6),
    NV40_FIELDS.get("min_lod").at(1, 18),
    NV40_FIELDS.get("enable").at(1, 30),
]);

gpu!(NV30, "nvidia-nv30", NV30_SPEC, NV30_FIELDS);
gpu!(NV40, "nvidia-nv40", NV40_SPEC, NV40_FIELDS);
