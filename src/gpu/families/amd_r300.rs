// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! ATI R3xx to R5xx: TX_FILTER0, TX_FILTER1 and TX_BORDER_COLOR, as r300_state_derived.c writes them.

use super::amd_gcn::WRAP_CODES;
use super::vocabulary::*;
use crate::state::ChannelOrder;

const SPEC: Spec = Spec {
    // Under a nearest filter these two go wrong (Mesa commit ce4c9a7f25d).
    linear_only: WrapSet::of(&[Clamp, MirrorClamp]),
    npot: WrapSet::of(&[Clamp, ClampToEdge, ClampToBorder]),
    ops: ShaderOps::BIAS,
    features: Features::USUAL
        .union(Features::LOD_BIAS)
        .union(Features::LOD_LIMITS)
        .union(Features::SEPARATE_CUBE_FACES)
        .union(Features::VOLUMES)
        .union(Features::DEPTH_FILTERING)
        .union(Features::PRECISE_SHADERS),
    quirks: Quirks::R_WRAPS_ON_2D
        .union(Quirks::VECTOR_CORE)
        .union(Quirks::T_WRAPS_ON_1D)
        .union(Quirks::FILTER_BEFORE_LIMITS)
        .union(Quirks::WHOLE_LEVEL_LIMITS),
    budget: Budget { instructions: 96, alu_ops: 64, taps: 32, indirections: 4 },
    border: border::<16>(),
    word_names: WordNames::Each(&[
        ("TX_FILTER0", Some(0x4400)),
        ("TX_FILTER1", Some(0x4440)),
        ("TX_BORDER_COLOR", Some(0x45c0)),
    ]),
    max_size: 2048,
    ..Spec::new(3, &WRAP_CODES)
};

const R400_SPEC: Spec =
    Spec { budget: Budget { instructions: 512, alu_ops: 512, taps: 512, indirections: 4 }, ..SPEC };

const R500_SPEC: Spec = Spec {
    ops: ShaderOps::all().difference(ShaderOps::OFFSET).difference(ShaderOps::GATHER),
    budget: Budget { indirections: 511, ..R400_SPEC.budget },
    border: border::<24>(),
    max_size: 4096,
    ..SPEC
};

/// Mesa adds one step and does not say why. The model takes it to cancel an offset in the hardware.
const BIAS: Fixed = Fixed { addend: 1.0 / 32.0, ..Fixed::truncated(5, -512, 511) };

const FIELDS: Table = Table::of(&[
    field("wrap_s", 0, 0, 3, Role::Wrap(0)),
    field("wrap_t", 0, 3, 3, Role::Wrap(1)).when(&[If::TARGET_1D], 2),
    // Outside 3D, a border mode on R makes every lookup return the border (Mesa commit da8b4c07986).
    field("wrap_r", 0, 6, 3, Role::Wrap(2)).unless(&[If::TARGET_3D], 0),
    field("mag_filter", 0, 9, 2, Role::MagFilter([1, 2, 1, 3])),
    field("min_filter", 0, 11, 2, Role::MinFilter([1, 2, 1, 3])),
    field("mip_filter", 0, 13, 2, Role::MipFilter([1, 2, 0])),
    field("min_level", 0, 17, 4, Role::Lod(LodPart::Min, Fixed::truncated(0, 0, 15))),
    field("aniso", 0, 21, 3, Role::Anisotropy(LOG2_DOWN)),
    field("unit", 0, 28, 4, Role::Foreign),
    field("lod_bias", 1, 3, 10, Role::Lod(LodPart::Bias, BIAS)),
    field("border", 2, 0, 32, Role::Border(0)),
]);

const R400_FIELDS: Table =
    FIELDS.with(&[field("dxt_swizzle", 1, 21, 1, Role::Derived).when(&[If::COMPRESSED], 1)]);
const R500_FIELDS: Table = R400_FIELDS.with(&[field("border_fix", 1, 31, 1, Role::Constant(1))]);

gpu!(R300, "amd-r300", SPEC, FIELDS);
gpu!(R400, "amd-r400", R400_SPEC, R400_FIELDS);
gpu!(R500, "amd-r500", R500_SPEC, R500_FIELDS);

/// The border of 24-bit depth keeps `DEPTH` bits, at the top of the word.
const fn border<const DEPTH: u8>() -> Border {
    let codec = Codec {
        holds: Some(|_, view| fits_word(view.format)),
        pack: pack_border::<DEPTH>,
        unpack: unpack::<DEPTH>,
        ..unorm_codec::<8>()
    };
    Border {
        step: 1.0 / 65535.0,
        ..Border::custom(BorderStorage::Inline, BorderWritten::Always, codec)
    }
}

/// The word is one texel. In r300-rv410-fails.txt piglit's border tests fail for wider, float, sRGB
/// and RGTC formats. They pass for 24-bit depth.
fn fits_word(format: Format) -> bool {
    matches!(format.numeric(), Numeric::Unorm | Numeric::Snorm)
        && matches!(format.compression(), Compression::None | Compression::S3tc)
        && word_format(format, 16).total_bits() <= 32
        && word_format(format, 16).widest() <= 16
}

fn word_format(format: Format, depth_bits: u8) -> Format {
    if format.compression() == Compression::S3tc {
        Format::RGBA8_UNORM.with_order(ChannelOrder::Bgra)
    } else if format.base() == BaseFormat::Depth && format.widest() == 24 {
        Format::from_parts(
            BaseFormat::Depth,
            format.numeric(),
            [depth_bits, 0, 0, 0],
            [32 - depth_bits, 0],
        )
    } else {
        format
    }
}

fn pack_border<const DEPTH: u8>(color: Color, view: &View, out: &mut [u32]) {
    if fits_word(view.format) {
        let format = word_format(view.format, DEPTH);
        let mut codes = compacted(Color(fitted(color, view.format)), format);
        for (channel, code) in codes.iter_mut().enumerate().take(format.channels()) {
            *code = format.encode(channel, *code);
        }
        out[0] = format.pack(codes) as u32;
    }
}

fn unpack<const DEPTH: u8>(words: &[u32], view: &View) -> Color {
    if !fits_word(view.format) {
        return Color::default();
    }
    let format = word_format(view.format, DEPTH);
    let mut channels = format.unpack(&words[0].to_le_bytes());
    for (channel, value) in channels.iter_mut().enumerate().take(format.channels()) {
        *value = format.decode(channel, *value);
    }
    spread(channels, format)
}
