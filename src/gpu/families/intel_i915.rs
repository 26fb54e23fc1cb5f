// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Intel 915 and 945: SS2, SS3 and SS4, as i915_state.c and i915_state_sampler.c write them.

use super::intel::{COMPARE_CODES, WRAP_CODES};
use super::vocabulary::*;

const SPEC: Spec = Spec {
    cube: WrapSet::of(&[ClampToEdge]),
    ops: ShaderOps::BIAS,
    features: Features::USUAL
        .union(Features::COMPARE)
        .union(Features::LOD_BIAS)
        .union(Features::LOD_LIMITS)
        .union(Features::TEXEL_COORDS)
        .union(Features::SEPARATE_CUBE_FACES)
        .union(Features::VOLUMES)
        .union(Features::DEPTH_FILTERING)
        .union(Features::NPOT_MIPMAPS)
        .union(Features::PRECISE_SHADERS),
    quirks: Quirks::T_WRAPS_ON_1D
        .union(Quirks::ANISOTROPY_FORCES_LINEAR)
        .union(Quirks::COMPARE_FORCES_LINEAR)
        .union(Quirks::VECTOR_CORE),
    // It is in the texture's MS4, where it must not be 0 if the chip is to tell min from mag.
    outside_words: OutsideWords::MAX_LOD,
    lod_limits: LodLimits { least_max_lod: 0.25, ..LodLimits::unmipped_at_most(0.0) },
    budget: Budget { instructions: 96, alu_ops: 64, taps: 32, indirections: 4 },
    border: Border::custom(BorderStorage::Inline, BorderWritten::Always, unorm_codec::<8>()),
    word_names: WordNames::Each(&[("SS2", None), ("SS3", None), ("SS4", None)]),
    max_size: 2048,
    max_anisotropy: 4,
    // The register list names a code for mirroring once, which the driver never writes.
    ..Spec::new(3, WRAP_CODES.split_at(4).0)
};

const FILTERS: [u32; 4] = [0, 1, 2, 2];

/// Cubes allow only codes 2 and 3, the same on every axis (Mesa commit fcc41b06314).
const fn wrap(name: &'static str, low_bit: u32, axis: usize) -> Field {
    field(name, 1, low_bit, 3, Role::Wrap(axis)).when(&[If::CUBE], 2)
}

const FIELDS: Table = Table::of(&[
    field("compare", 0, 0, 3, Role::Compare(COMPARE_CODES)),
    field("aniso", 0, 3, 1, Role::Anisotropy([0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1])),
    field("compare_enable", 0, 4, 1, Role::Flag(Flag::CompareEnable, [0, 1])),
    field("lod_bias", 0, 5, 9, Role::Lod(LodPart::Bias, Fixed::truncated(4, -256, 255))),
    field("min_filter", 0, 14, 3, Role::MinFilter(FILTERS)).when(&[If::COMPARE], 5),
    field("mag_filter", 0, 17, 3, Role::MagFilter(FILTERS)).when(&[If::COMPARE], 5),
    field("mip_filter", 0, 20, 2, Role::MipFilter([1, 3, 0])),
    field("yuv", 0, 29, 1, Role::Foreign),
    field("srgb", 0, 31, 1, Role::Derived).when(&[If::SRGB], 1),
    field("unit", 1, 1, 4, Role::Foreign),
    field("normalized", 1, 5, 1, Role::Flag(Flag::Unnormalized, [1, 0])),
    wrap("wrap_r", 6, 2),
    // A 1D texture is a 2D one, whose T only `repeat` makes harmless (Mesa commit d0ac174fdaa).
    wrap("wrap_t", 9, 1).when(&[If::TARGET_1D], 0),
    wrap("wrap_s", 12, 0),
    field("min_lod", 1, 24, 8, Role::Lod(LodPart::Min, Fixed::truncated(4, 0, 11 * 16))),
])
.with(&border_bytes(2));

gpu!(I915, "intel-i915", SPEC, FIELDS);
