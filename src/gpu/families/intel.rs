// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Intel from the 965 to Xe3: SAMPLER_STATE, as crocus_state.c and iris_state.c write it.

use super::intel_border::{GEN4_ENTRY, GEN6_ENTRY, GEN7_ENTRY, GEN9_ENTRY, HASWELL_ENTRY};
use super::vocabulary::*;

/// The last, which is GL's clamp, came with gen8.
pub const WRAP_CODES: [(WrapMode, u32); 6] = [
    (Repeat, 0),
    (MirroredRepeat, 1),
    (ClampToEdge, 2),
    (ClampToBorder, 4),
    (MirrorClampToEdge, 5),
    (Clamp, 6),
];

/// The hardware names the test that gives 0, with its operands swapped.
pub const COMPARE_CODES: [u32; 8] = [0, 4, 6, 2, 7, 3, 5, 1];

/// `slot_bits` is the width of the pointer above the bits that an entry's size leaves clear.
const fn table(entry_bytes: u32, slot_bits: u32, codec: Codec) -> Border {
    Border::custom(
        BorderStorage::Table { entry_bytes, slots: 1 << slot_bits },
        BorderWritten::ByMode,
        codec,
    )
}

const GEN9_SPEC: Spec = Spec {
    border: table(64, 18, GEN9_ENTRY),
    quirks: Quirks::WIDE_GATHER_OFFSETS
        .union(Quirks::ANISOTROPY_LOSES_MIN_LOD)
        .union(Quirks::ANSWERS_LOD_QUERIES),
    word_names: WordNames::Indexed("SAMPLER_STATE_DW"),
    ..Spec::new(4, &WRAP_CODES)
};

const BROADWELL_SPEC: Spec = GEN9_SPEC.lacking(&[Features::REDUCTION]);

/// An erratum makes iris switch anisotropy off for 3D textures (Mesa commit 4198ca4b3f6).
const DG2_SPEC: Spec =
    Spec { quirks: GEN9_SPEC.quirks.union(Quirks::NO_ANISOTROPY_IN_3D), ..GEN9_SPEC };

const CHERRYVIEW_SPEC: Spec = Spec {
    cube: WrapSet::of(&[ClampToEdge]),
    // A border mode on T shows in 1D textures (Mesa commit ab6c4fa5829).
    quirks: GEN9_SPEC.quirks.union(Quirks::T_WRAPS_ON_1D),
    border: table(64, 18, RAW),
    ..BROADWELL_SPEC
};

const HASWELL_SPEC: Spec = Spec {
    native: CHERRYVIEW_SPEC.native.without(WrapSet::of(&[Clamp])),
    border: table(512, 23, HASWELL_ENTRY),
    ..CHERRYVIEW_SPEC
};

const GEN7_SPEC: Spec = Spec {
    // On Ivy Bridge the seamless code breaks cubes of integers (Mesa commit d4a5a61d445).
    quirks: HASWELL_SPEC.quirks.union(Quirks::NO_SEAMLESS_INTEGER_CUBES),
    border: table(32, 27, GEN7_ENTRY),
    ..HASWELL_SPEC
};

const GEN6_SPEC: Spec = Spec {
    // It gathers one channel only, and needs corrections for some formats.
    ops: ShaderOps::all().difference(ShaderOps::GATHER),
    border: table(64, 26, GEN6_ENTRY),
    max_size: 8192,
    ..HASWELL_SPEC
};

const IRONLAKE_SPEC: Spec = GEN6_SPEC.lacking(&[Features::TEXEL_COORDS, Features::CUBE_ARRAYS]);

/// The G41 passes piglit's linear wrap tests on 24-bit depth, although isl's table says that it
/// cannot filter it.
const GEN4_SPEC: Spec = Spec {
    border: table(64, 26, GEN4_ENTRY),
    ..IRONLAKE_SPEC
        .lacking(&[Features::FLOAT_FILTERING])
        .without_quirks(Quirks::ANSWERS_LOD_QUERIES)
};

const LIMIT: Fixed = Fixed::rounded(8, 0, 14 * 256);
const FILTERS: [u32; 4] = [0, 1, 0, 2];

const BROADWELL_FIELDS: Table = Table::of(&[
    field("aniso_algorithm", 0, 0, 1, Role::Derived).when(&[If::ANISOTROPIC, If::MIN_LINEAR], 1),
    field("lod_bias", 0, 1, 13, Role::Lod(LodPart::Bias, Fixed::rounded(8, -16 * 256, 15 * 256))),
    field("min_filter", 0, 14, 3, Role::MinFilter(FILTERS)),
    // Without mipmaps the driver stays on the base level, and keeps the filter that GL would use.
    field("mag_filter", 0, 17, 3, Role::MagFilter(FILTERS))
        .when(&[If::ANISOTROPIC, If::MAG_LINEAR], 2)
        .when(&[If::MIP_NONE, If::ALWAYS_MINIFIES, If::MIN_LINEAR], 1)
        .when(&[If::MIP_NONE, If::ALWAYS_MINIFIES], 0),
    field("mip_filter", 0, 20, 2, Role::MipFilter([1, 3, 0])),
    field("lod_preclamp", 0, 28, 1, Role::Constant(1)),
    field("cube_override", 1, 0, 1, Role::Flag(Flag::Seamless, [0, 1])),
    field("compare", 1, 1, 3, Role::Compare(COMPARE_CODES)),
    field("max_lod", 1, 8, 12, Role::Lod(LodPart::Max, LIMIT)),
    field("min_lod", 1, 20, 12, Role::Lod(LodPart::Min, LIMIT)).when(&[If::MIP_NONE], 0),
    field("border_pointer", 2, 6, 18, Role::BorderIndex),
    field("wrap_r", 3, 0, 3, Role::Wrap(2)),
    field("wrap_t", 3, 3, 3, Role::Wrap(1)),
    field("wrap_s", 3, 6, 3, Role::Wrap(0)),
    field("unnormalized", 3, 10, 1, Role::Flag(Flag::Unnormalized, [0, 1])),
    field("round_r_min", 3, 13, 1, Role::RoundEnable(2, true)),
    field("round_r_mag", 3, 14, 1, Role::RoundEnable(2, false)),
    field("round_t_min", 3, 15, 1, Role::RoundEnable(1, true)),
    field("round_t_mag", 3, 16, 1, Role::RoundEnable(1, false)),
    field("round_s_min", 3, 17, 1, Role::RoundEnable(0, true)),
    field("round_s_mag", 3, 18, 1, Role::RoundEnable(0, false)),
    field(
        "aniso_ratio",
        3,
        19,
        3,
        Role::Anisotropy([0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7]),
    ),
]);

const GEN9_FIELDS: Table = BROADWELL_FIELDS.with(&[
    field("reduction_enable", 3, 9, 1, Role::Flag(Flag::ReductionEnable, [0, 1])),
    field("reduction", 3, 22, 2, Role::Reduction([0, 2, 3])).also(&[(1, "comparison")]),
]);

/// crocus gives a cube map one code on all axes: 3 where it is seamless and none of `broken` holds.
const fn crocus_wraps(broken: &[If]) -> [Field; 3] {
    let seamless = Exception::new(&[If::CUBE, If::SEAMLESS], broken, 3);
    [
        BROADWELL_FIELDS.get("wrap_r").with_exception(seamless).when(&[If::CUBE], 2),
        BROADWELL_FIELDS
            .get("wrap_t")
            .with_exception(seamless)
            .when(&[If::CUBE], 2)
            .when(&[If::TARGET_1D], 0),
        BROADWELL_FIELDS.get("wrap_s").with_exception(seamless).when(&[If::CUBE], 2),
    ]
}

/// The pointer counts 32 bytes. Where entries lie farther apart, its low bits are left clear.
const fn pointer(low_bit: u32) -> [Field; 2] {
    [
        field("border_offset", 2, 5, low_bit - 5, Role::Choice(0)),
        field("border_pointer", 2, low_bit, 32 - low_bit, Role::BorderIndex),
    ]
}

const CHERRYVIEW_FIELDS: Table =
    BROADWELL_FIELDS.without(&["cube_override"]).with(&crocus_wraps(&[]));

const GEN7_FIELDS: Table = CHERRYVIEW_FIELDS.with(&crocus_wraps(&[If::INTEGER])).with(&[field(
    "border_pointer",
    2,
    5,
    27,
    Role::BorderIndex,
)]);

const GEN4_LIMIT: Fixed = Fixed::rounded(6, 0, 13 * 64);

const GEN4_FIELDS: Table =
    CHERRYVIEW_FIELDS.without(&["aniso_algorithm", "unnormalized"]).with(&pointer(6)).with(&[
        CHERRYVIEW_FIELDS.get("compare").at(0, 0),
        field("lod_bias", 0, 3, 11, Role::Lod(LodPart::Bias, Fixed::rounded(6, -16 * 64, 15 * 64))),
        CHERRYVIEW_FIELDS.get("wrap_r").at(1, 0),
        CHERRYVIEW_FIELDS.get("wrap_t").at(1, 3),
        CHERRYVIEW_FIELDS.get("wrap_s").at(1, 6),
        field("max_lod", 1, 12, 10, Role::Lod(LodPart::Max, GEN4_LIMIT)),
        field("min_lod", 1, 22, 10, Role::Lod(LodPart::Min, GEN4_LIMIT)).when(&[If::MIP_NONE], 0),
    ]);

const GEN6_FIELDS: Table = GEN4_FIELDS.with(&[
    field("base_level", 0, 22, 5, Role::Foreign),
    field("filters_differ", 0, 27, 1, Role::Derived)
        .with_exception(Exception::new(&[If::MIP_NONE, If::ALWAYS_MINIFIES], &[If::ANISOTROPIC], 0))
        .when(&[If::FILTERS_DIFFER], 1),
    CHERRYVIEW_FIELDS.get("unnormalized").at(3, 0),
]);

gpu!(GEN4, "intel-gen4", GEN4_SPEC, GEN4_FIELDS);
gpu!(IRONLAKE, "intel-ironlake", IRONLAKE_SPEC, GEN4_FIELDS);
gpu!(GEN6, "intel-gen6", GEN6_SPEC, GEN6_FIELDS);
gpu!(GEN7, "intel-gen7", GEN7_SPEC, GEN7_FIELDS);
gpu!(HASWELL, "intel-haswell", HASWELL_SPEC, CHERRYVIEW_FIELDS.with(&pointer(9)));
gpu!(CHERRYVIEW, "intel-cherryview", CHERRYVIEW_SPEC, CHERRYVIEW_FIELDS);
gpu!(BROADWELL, "intel-broadwell", BROADWELL_SPEC, BROADWELL_FIELDS);
gpu!(GEN9, "intel-gen9", GEN9_SPEC, GEN9_FIELDS);
gpu!(DG2, "intel-dg2", DG2_SPEC, GEN9_FIELDS);
