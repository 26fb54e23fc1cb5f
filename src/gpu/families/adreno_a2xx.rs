// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Qualcomm Adreno 2xx: the fetch constant, as freedreno's fd2_texture.c writes it. The sampler and
//! the view share it, and Mesa has no CI list for these chips.

use super::amd_gcn::WRAP_CODES;
use super::vocabulary::*;

const SPEC: Spec = Spec {
    ops: ShaderOps::BIAS,
    features: Features::USUAL
        .union(Features::LOD_BIAS)
        .union(Features::TEXEL_COORDS)
        .union(Features::SEPARATE_CUBE_FACES)
        .union(Features::DEPTH_FILTERING)
        .union(Features::NPOT_MIPMAPS)
        .union(Features::PRECISE_SHADERS),
    quirks: Quirks::BIAS_NEEDS_MIPMAPS.union(Quirks::VERTEX_LOD).union(Quirks::VECTOR_CORE),
    // In the fetch instruction.
    outside_words: OutsideWords::UNNORMALIZED,
    budget: Budget { instructions: 384, ..Budget::UNLIMITED },
    // The preset is among the view's bits, and the driver leaves it at black.
    border: Border::custom(BorderStorage::Presets, BorderWritten::ByMode, RAW)
        .with_transparent_black(),
    word_names: WordNames::Indexed("SQ_TEX_"),
    max_size: 8192,
    max_anisotropy: 1,
    ..Spec::new(6, &WRAP_CODES)
};

const FIELDS: Table = Table::of(&[
    field("type_and_signs", 0, 0, 10, Role::Foreign),
    field("wrap_s", 0, 10, 3, Role::Wrap(0)),
    field("wrap_t", 0, 13, 3, Role::Wrap(1)),
    field("wrap_r", 0, 16, 3, Role::Wrap(2)),
    field("pitch", 0, 19, 13, Role::Foreign),
    field("format_and_address", 1, 0, 32, Role::Foreign),
    field("size", 2, 0, 32, Role::Foreign),
    field("swizzle", 3, 0, 19, Role::Foreign),
    field("mag", 3, 19, 2, Role::MagFilter(filter_codes(0, 1))),
    field("min", 3, 21, 2, Role::MinFilter(filter_codes(0, 1))),
    field("mip", 3, 23, 2, Role::MipFilter([0, 1, 2])),
    field("aniso", 3, 25, 3, Role::Constant(0)).also(&[
        (1, "1x"),
        (2, "2x"),
        (3, "4x"),
        (4, "8x"),
        (5, "16x"),
    ]),
    field("border_size_and_levels", 3, 28, 16, Role::Foreign),
    field("lod_bias", 4, 12, 10, Role::Lod(LodPart::Bias, Fixed::truncated(5, -512, 511)))
        .when(&[If::MIP_NONE], 0),
    field("gradient_scales", 4, 22, 10, Role::Foreign),
    field("border_and_mip_address", 5, 0, 32, Role::Foreign),
]);

gpu!(A2XX, "adreno-a2xx", SPEC, FIELDS);
