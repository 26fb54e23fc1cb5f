// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Vivante: the sampler registers, as etnaviv_texture_state.c and etnaviv_texture_desc.c write them.

use super::vocabulary::*;

const REGISTERS: [&str; 5] = [
    "TE_SAMPLER_CONFIG0",
    "TE_SAMPLER_CONFIG1",
    "TE_SAMPLER_LOD_CONFIG",
    "TE_SAMPLER_3D_CONFIG",
    "TE_SAMPLER_BASELOD",
];

const GC3000_SPEC: Spec = Spec {
    ops: ShaderOps::BIAS.union(ShaderOps::DERIVATIVES).union(ShaderOps::EXPLICIT_LOD),
    quirks: Quirks::BIAS_NEEDS_MIPMAPS.union(Quirks::ANISOTROPY_BLENDS).union(Quirks::VECTOR_CORE),
    // With an upper limit of 0 the minification filter is never chosen.
    lod_limits: LodLimits {
        within_levels: true,
        least_max_lod: 1.0 / 32.0,
        lowers_min_lod: true,
        ..LodLimits::unmipped_at_most(0.0)
    },
    budget: Budget { instructions: 2048, ..Budget::UNLIMITED },
    word_names: WordNames::Each(&[
        (REGISTERS[0], Some(0x10000)),
        (REGISTERS[1], Some(0x10380)),
        (REGISTERS[2], Some(0x10180)),
        (REGISTERS[3], Some(0x10300)),
        (REGISTERS[4], Some(0x10700)),
    ]),
    max_size: 8192,
    ..Spec::new(5, &[(Repeat, 0), (MirroredRepeat, 1), (ClampToEdge, 2)]).lacking(&[
        Features::TEXEL_COORDS,
        Features::CUBE_ARRAYS,
        Features::REDUCTION,
    ])
};

/// The bit for seamless cubes is for later cores.
const GC2000_SPEC: Spec = Spec {
    words: 4,
    // It has an explicit LOD, which fails piglit's level selection tests on this core alone.
    ops: GC3000_SPEC.ops.difference(ShaderOps::EXPLICIT_LOD),
    quirks: GC3000_SPEC.quirks.union(Quirks::COMPARE_FORCES_NEAREST),
    budget: Budget { instructions: 256, ..Budget::UNLIMITED },
    word_names: WordNames::Each(&[
        (REGISTERS[0], Some(0x2000)),
        (REGISTERS[1], Some(0x21c0)),
        (REGISTERS[2], Some(0x20c0)),
        (REGISTERS[3], Some(0x2180)),
    ]),
    ..GC3000_SPEC.lacking(&[Features::COMPARE, Features::SEAMLESS_CUBES])
};

const GC400_SPEC: Spec = Spec {
    npot: WrapSet::of(&[ClampToEdge]),
    ..GC2000_SPEC.lacking(&[Features::VOLUMES, Features::ARRAYS])
};

const GC7000_SPEC: Spec = Spec {
    ops: GC3000_SPEC.ops.union(ShaderOps::GRADIENTS),
    quirks: GC3000_SPEC.quirks.difference(Quirks::BIAS_NEEDS_MIPMAPS),
    // It is bit 25 of the texture descriptor's CONFIG1 (etnaviv_texture_desc.c in Mesa 26.2).
    outside_words: OutsideWords::SEAMLESS,
    lod_limits: LodLimits { least_max_lod: 1.0 / 64.0, ..LodLimits::AS_GIVEN },
    word_names: WordNames::Each(&[
        ("NTE_DESCRIPTOR_SAMP_CTRL0", Some(0x16c00)),
        ("NTE_DESCRIPTOR_SAMP_CTRL1", Some(0x16e00)),
        ("NTE_DESCRIPTOR_SAMP_LOD_MINMAX", Some(0x17000)),
        ("NTE_DESCRIPTOR_SAMP_LOD_BIAS", Some(0x17200)),
        ("NTE_DESCRIPTOR_SAMP_ANISOTROPY", Some(0x17400)),
    ]),
    ..GC3000_SPEC.lacking(&[Features::FLOAT_FILTERING])
};

const LIMIT: Fixed = Fixed::truncated(5, 0, 1023);

const GC3000_FIELDS: Table = Table::of(&[
    field("type", 0, 0, 3, Role::Foreign),
    field("wrap_s", 0, 3, 2, Role::Wrap(0)),
    field("wrap_t", 0, 5, 2, Role::Wrap(1)).when(&[If::TARGET_1D], 0),
    field("min", 0, 7, 2, Role::MinFilter(filter_codes(1, 2))),
    field("mip", 0, 9, 2, Role::MipFilter([1, 2, 0])),
    field("mag", 0, 11, 2, Role::MagFilter(filter_codes(1, 2))),
    field("format", 0, 13, 6, Role::Foreign),
    // It improves precision, but breaks nearest filtering.
    field("round_uv", 0, 19, 1, Role::Derived).when(&[If::MIN_LINEAR, If::MAG_LINEAR], 1),
    field("addressing", 0, 20, 4, Role::Foreign),
    field("aniso", 0, 24, 8, Role::Anisotropy(logarithms(5))),
    field("format_and_swizzle", 1, 0, 25, Role::Foreign),
    field("seamless", 1, 25, 1, Role::Flag(Flag::Seamless, [0, 1])),
    field("tiling", 1, 26, 6, Role::Foreign),
    field("bias_enable", 2, 0, 1, Role::Flag(Flag::BiasEnable, [0, 1])).when(&[If::MIP_NONE], 0),
    field("max_lod", 2, 1, 10, Role::Lod(LodPart::Max, LIMIT)),
    field("min_lod", 2, 11, 10, Role::Lod(LodPart::Min, LIMIT)),
    field("lod_bias", 2, 21, 10, Role::Lod(LodPart::Bias, Fixed::truncated(5, -512, 511))),
    field("depth", 3, 0, 28, Role::Foreign),
    field("wrap_r", 3, 28, 2, Role::Wrap(2)),
    field("compare_enable", 4, 16, 1, Role::Flag(Flag::CompareEnable, [0, 1])),
    field("compare", 4, 20, 3, Role::Compare([7, 2, 4, 0, 3, 5, 1, 6])),
]);

/// The shader compares, so it needs unfiltered depth.
const GC2000_FIELDS: Table = GC3000_FIELDS.without(&["compare_enable", "compare"]).with(&[
    GC3000_FIELDS.get("min").when(&[If::COMPARE], 1),
    GC3000_FIELDS.get("mag").when(&[If::COMPARE], 1),
]);

const GC7000_LIMIT: Fixed = Fixed::truncated(8, 0, 4095);

const GC7000_FIELDS: Table = Table::of(&[
    field("wrap_s", 0, 0, 3, Role::Wrap(0)),
    field("wrap_t", 0, 3, 3, Role::Wrap(1)).when(&[If::TARGET_1D], 0),
    field("wrap_r", 0, 6, 3, Role::Wrap(2)),
    GC3000_FIELDS.get("min").at(0, 9),
    GC3000_FIELDS.get("mip").at(0, 11),
    GC3000_FIELDS.get("mag").at(0, 13),
    GC3000_FIELDS.get("compare_enable").at(0, 17),
    GC3000_FIELDS.get("compare").at(0, 18),
    field("unknown_21", 0, 21, 1, Role::Constant(1)),
    field("int_filter", 0, 23, 1, Role::Foreign),
    field("unknown_1", 1, 1, 1, Role::Constant(1)),
    field("srgb", 1, 2, 1, Role::Derived).when(&[If::SRGB], 1),
    field("max_lod", 2, 0, 16, Role::Lod(LodPart::Max, GC7000_LIMIT)),
    field("min_lod", 2, 16, 16, Role::Lod(LodPart::Min, GC7000_LIMIT)),
    field("lod_bias", 3, 0, 16, Role::Lod(LodPart::Bias, Fixed::truncated(8, -32768, 32767))),
    field("bias_enable", 3, 16, 1, Role::Flag(Flag::BiasEnable, [0, 1])),
    field("aniso", 4, 0, 32, Role::Anisotropy(logarithms(8))),
]);

/// The logarithm of each anisotropy, cut to this many fraction bits.
const fn logarithms(fraction_bits: u32) -> [u16; 17] {
    let mut codes =
        [0, 0, 256, 405, 512, 594, 661, 718, 768, 811, 850, 885, 917, 947, 974, 1000, 1024];
    let mut ratio = 0;
    while ratio < codes.len() {
        codes[ratio] >>= 8 - fraction_bits;
        ratio += 1;
    }
    codes
}

gpu!(GC400, "vivante-gc400", GC400_SPEC, GC2000_FIELDS);
gpu!(GC2000, "vivante-gc2000", GC2000_SPEC, GC2000_FIELDS);
gpu!(GC3000, "vivante-gc3000", GC3000_SPEC, GC3000_FIELDS);
gpu!(GC7000, "vivante-gc7000", GC7000_SPEC, GC7000_FIELDS);
