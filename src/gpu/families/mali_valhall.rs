//! Arm Mali Valhall: the sampler descriptor, as panfrost's pan_cmdstream.c writes it.

use super::vocabulary::*;
use crate::state::ChannelOrder;

const SPEC: Spec = Spec {
    // v9 takes the colour as RGBA and v10 in memory order. Where they differ the shader supplies it.
    border: Border::custom(
        BorderStorage::Inline,
        Written::Always,
        Codec { holds: |view| view.format.order() == ChannelOrder::Rgba, ..RAW },
    ),
    max_size: 8192,
    // Midgard's codes 10 and 14, for the two half-border modes, fault on later chips.
    ..Spec::new(
        8,
        &[
            (Repeat, 8),
            (ClampToEdge, 9),
            (ClampToBorder, 11),
            (MirroredRepeat, 12),
            (MirrorClampToEdge, 13),
            (MirrorClampToBorder, 15),
        ],
    )
};

const LIMIT: Fixed = Fixed::rounded(8, 0, 8191);

const FIELDS: [Field; 25] = [
    field("type", 0, 0, 4, Role::Constant(1)),
    field("reduction", 0, 4, 2, Role::Constant(0)),
    // Texel coordinates need a clamping mode even on the axis that a rectangle does not use.
    field("wrap_r", 0, 8, 4, Role::Wrap(2)).by(|input| {
        if input.view.target == Target::Rect {
            9
        } else {
            input.wrap_code(2)
        }
    }),
    field("wrap_t", 0, 12, 4, Role::Wrap(1)),
    field("wrap_s", 0, 16, 4, Role::Wrap(0)),
    field("round_even", 0, 21, 1, Role::Constant(1)),
    field("skip_srgb", 0, 22, 1, Role::Constant(0)),
    field("seamless", 0, 23, 1, Role::Flag(Flag::Seamless, [0, 1])),
    field("clamp_int_coords", 0, 24, 1, Role::Constant(0)),
    field("normalized", 0, 25, 1, Role::Flag(Flag::Unnormalized, [1, 0])),
    field("clamp_array_index", 0, 26, 1, Role::Constant(1)),
    field("min_nearest", 0, 27, 1, Role::MinFilter(filter_codes(1, 0))),
    field("mag_nearest", 0, 28, 1, Role::MagFilter(filter_codes(1, 0))),
    field("mag_cutoff", 0, 29, 1, Role::Constant(0)),
    field("mip", 0, 30, 2, Role::MipFilter([0, 3, 1])),
    field("min_lod", 1, 0, 13, Role::Lod(LodPart::Min, LIMIT)),
    // The operands are swapped.
    field("compare", 1, 13, 3, Role::Compare([0, 4, 2, 6, 1, 5, 3, 7])),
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
    field("border_r", 4, 0, 32, Role::Border(0)),
    field("border_g", 5, 0, 32, Role::Border(1)),
    field("border_b", 6, 0, 32, Role::Border(2)),
    field("border_a", 7, 0, 32, Role::Border(3)),
];

gpu!(VALHALL, "mali-valhall", SPEC, FIELDS);
