// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Qualcomm Adreno 3xx to 7xx: the sampler, as freedreno's fd3_texture.c to fd6_texture.cc write it.

use super::adreno_border::{A3XX_ENTRY, A4XX_ENTRY, A5XX_ENTRY, A6XX_ENTRY};
use super::vocabulary::*;

const TABLE: BorderStorage = BorderStorage::Table { entry_bytes: 128, slots: 1 << 25 };
const PER_SAMPLER: BorderStorage = BorderStorage::PerSampler { entry_bytes: 64 };

const SPEC: Spec = Spec {
    border: Border::custom(TABLE, BorderWritten::ByMode, A6XX_ENTRY),
    // Gathers that do not round: HansKristian-Work/vkd3d-proton issue 2383.
    quirks: Quirks::GATHER_FLOORS
        .union(Quirks::WIDE_GATHER_OFFSETS)
        .union(Quirks::ANSWERS_LOD_QUERIES),
    word_names: WordNames::Indexed("A6XX_TEX_SAMP_"),
    ..Spec::new(
        4,
        &[
            (Repeat, 0),
            (ClampToEdge, 1),
            (MirroredRepeat, 2),
            (ClampToBorder, 3),
            (MirrorClampToEdge, 4),
        ],
    )
};

/// The smallest of the first 6xx have no reductions: `has_sampler_minmax` in freedreno_devices.py.
const A610_SPEC: Spec = SPEC.lacking(&[Features::REDUCTION]);

const A5XX_SPEC: Spec = Spec {
    // The drivers up to here remark that mirroring once needs a power of two. The A307's failure
    // list fits that, and the lists of later chips neither confirm nor refute it.
    npot: WrapSet(0xff).without(WrapSet::of(&[MirrorClampToEdge])),
    lod_limits: LodLimits::unmipped_at_most(0.125),
    border: Border::custom(TABLE, BorderWritten::ByMode, A5XX_ENTRY),
    word_names: WordNames::Indexed("A5XX_TEX_SAMP_"),
    ..SPEC.lacking(&[Features::REDUCTION])
};

const A4XX_SPEC: Spec = Spec {
    words: 2,
    border: Border::custom(PER_SAMPLER, BorderWritten::ByMode, A4XX_ENTRY),
    word_names: WordNames::Indexed("A4XX_TEX_SAMP_"),
    ..A5XX_SPEC
};

const A3XX_SPEC: Spec = Spec {
    ops: ShaderOps::all().difference(ShaderOps::GATHER),
    quirks: Quirks::empty(),
    border: Border::custom(PER_SAMPLER, BorderWritten::ByMode, A3XX_ENTRY),
    word_names: WordNames::Indexed("A3XX_TEX_SAMP_"),
    max_size: 8192,
    ..A4XX_SPEC.lacking(&[Features::CUBE_ARRAYS, Features::FLOAT_FILTERING])
};

const LIMIT: Fixed = Fixed::truncated(8, 0, 4095);

const CUBIC: &[(u32, &str)] = &[(3, "cubic")];

const A4XX_FIELDS: Table = Table::of(&[
    field("mip_linear", 0, 0, 1, Role::MipFilter([0, 1, 0])),
    field("mag", 0, 1, 2, Role::MagFilter([0, 1, 0, 2])),
    field("min", 0, 3, 2, Role::MinFilter([0, 1, 0, 2])),
    field("wrap_s", 0, 5, 3, Role::Wrap(0)),
    field("wrap_t", 0, 8, 3, Role::Wrap(1)),
    field("wrap_r", 0, 11, 3, Role::Wrap(2)),
    field("aniso", 0, 14, 3, Role::Anisotropy(LOG2_DOWN)),
    field("lod_bias", 0, 19, 13, Role::Lod(LodPart::Bias, Fixed::truncated(8, -4096, 4095))),
    field("compare", 1, 1, 3, Role::Compare(IN_ORDER)),
    field("seamless_off", 1, 4, 1, Role::Flag(Flag::Seamless, [1, 0])),
    field("unnormalized", 1, 5, 1, Role::Flag(Flag::Unnormalized, [0, 1])),
    field("max_lod", 1, 8, 12, Role::Lod(LodPart::Max, LIMIT)),
    field("min_lod", 1, 20, 12, Role::Lod(LodPart::Min, LIMIT)),
]);

const A5XX_FIELDS: Table = A4XX_FIELDS.with(&[field("border_index", 2, 7, 25, Role::BorderIndex)]);

const A6XX_FIELDS: Table = A5XX_FIELDS.with(&[
    A5XX_FIELDS.get("mag").also(CUBIC),
    A5XX_FIELDS.get("min").also(CUBIC),
    field("clamp_result", 1, 0, 1, Role::Constant(0)).also(ON),
    field("no_mip", 1, 6, 1, Role::Flag(Flag::NoMipmaps, [0, 1])),
    field("reduction", 2, 0, 2, Role::Reduction([0, 1, 2])),
    field("chroma_linear", 2, 5, 1, Role::Derived).when(&[If::MIN_LINEAR, If::MAG_LINEAR], 1),
]);

const A3XX_LIMIT: Fixed = Fixed::truncated(6, 0, 1023);

const A3XX_FIELDS: Table = Table::of(&[
    A6XX_FIELDS.get("clamp_result").at(0, 0),
    A4XX_FIELDS.get("mip_linear").at(0, 1),
    A4XX_FIELDS.get("mag").at(0, 2),
    A4XX_FIELDS.get("min").at(0, 4),
    A4XX_FIELDS.get("wrap_s").at(0, 6),
    A4XX_FIELDS.get("wrap_t").at(0, 9),
    A4XX_FIELDS.get("wrap_r").at(0, 12),
    A4XX_FIELDS.get("aniso").at(0, 15),
    A4XX_FIELDS.get("compare").at(0, 20),
    A4XX_FIELDS.get("seamless_off").at(0, 24),
    A4XX_FIELDS.get("unnormalized").at(0, 31),
    field("lod_bias", 1, 0, 11, Role::Lod(LodPart::Bias, Fixed::truncated(6, -1024, 1023))),
    field("max_lod", 1, 12, 10, Role::Lod(LodPart::Max, A3XX_LIMIT)),
    field("min_lod", 1, 22, 10, Role::Lod(LodPart::Min, A3XX_LIMIT)),
]);

gpu!(A3XX, "adreno-a3xx", A3XX_SPEC, A3XX_FIELDS);
gpu!(A4XX, "adreno-a4xx", A4XX_SPEC, A4XX_FIELDS);
gpu!(A5XX, "adreno-a5xx", A5XX_SPEC, A5XX_FIELDS);
gpu!(A610, "adreno-a610", A610_SPEC, A6XX_FIELDS);
gpu!(A6XX, "adreno-a6xx", SPEC, A6XX_FIELDS);
