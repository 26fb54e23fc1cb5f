// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Arm Mali Midgard: the sampler descriptor, as panfrost's pan_cmdstream.c writes it.

use super::vocabulary::*;

pub const WRAP_CODES: [(WrapMode, u32); 8] = [
    (Repeat, 8),
    (ClampToEdge, 9),
    (ClampToBorder, 11),
    (MirroredRepeat, 12),
    (MirrorClampToEdge, 13),
    (MirrorClampToBorder, 15),
    (Clamp, 10),
    (MirrorClamp, 14),
];

const SPEC: Spec = Spec {
    // Under a nearest filter they return the border on two sides (Mesa commit f9ceab7b237).
    linear_only: WrapSet::of(&[Clamp, MirrorClamp]),
    ops: ShaderOps::all().difference(ShaderOps::GRADIENTS),
    lod_limits: LodLimits { unmipped_span: Some(1.0 / 256.0), ..LodLimits::AS_GIVEN },
    border: Border::custom(BorderStorage::Inline, BorderWritten::Always, RAW),
    word_names: WordNames::Indexed("SAMPLER_"),
    max_size: 8192,
    max_anisotropy: 1,
    ..Spec::new(8, &WRAP_CODES).lacking(&[Features::REDUCTION])
};

/// In its failure list, gathers fail under mirrored_repeat.
const T760_SPEC: Spec = Spec { ops: SPEC.ops.difference(ShaderOps::GATHER), ..SPEC };

/// The T600, T620 and T720: see midgard_errata_lod.c.
const V4_SPEC: Spec = Spec { quirks: Quirks::EXPLICIT_LOD_IGNORES_SAMPLER, ..SPEC };

const LIMIT: Fixed = Fixed::rounded(8, 0, 65535);

const FIELDS: Table = Table::of(&[
    field("mag_nearest", 0, 0, 1, Role::MagFilter(filter_codes(1, 0))),
    field("min_nearest", 0, 1, 1, Role::MinFilter(filter_codes(1, 0))),
    field("mip", 0, 3, 2, Role::MipFilter([0, 3, 0])).also(&[(2, "cheaper trilinear")]),
    field("normalized", 0, 5, 1, Role::Flag(Flag::Unnormalized, [1, 0])),
    field("isotropic_lod", 0, 6, 1, Role::Constant(0)).also(ON),
    field("lod_bias", 0, 16, 16, Role::Lod(LodPart::Bias, Fixed::rounded(8, -32768, 32767))),
    field("min_lod", 1, 0, 16, Role::Lod(LodPart::Min, LIMIT)),
    field("max_lod", 1, 16, 16, Role::Lod(LodPart::Max, LIMIT)),
    field("wrap_s", 2, 0, 4, Role::Wrap(0)),
    field("wrap_t", 2, 4, 4, Role::Wrap(1)),
    field("wrap_r", 2, 8, 4, Role::Wrap(2)),
    field("compare", 2, 12, 3, Role::Compare(SWAPPED)),
    field("seamless", 2, 15, 1, Role::Flag(Flag::Seamless, [0, 1])),
])
.with(&border_words(4));

gpu!(MIDGARD, "mali-midgard", SPEC, FIELDS);
gpu!(T760, "mali-t760", T760_SPEC, FIELDS);
gpu!(V4, "mali-midgard-v4", V4_SPEC, FIELDS);
