// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Broadcom V3D 4.2 and 7.1: the sampler state record, as v3dx_state.c writes it.

use super::vocabulary::*;
use crate::state::ChannelOrder;

const SPEC: Spec = Spec {
    ops: ShaderOps::all().difference(ShaderOps::GRADIENTS),
    // The switch for texel coordinates is in each lookup's own word, not in this record, so the
    // program scales them. v3d_screen.c offers linear filtering for half floats only.
    features: Features::all()
        .difference(Features::SEPARATE_CUBE_FACES)
        .difference(Features::TEXEL_COORDS)
        .difference(Features::FLOAT_FILTERING)
        .difference(Features::REDUCTION),
    quirks: Quirks::ANSWERS_LOD_QUERIES,
    word_names: WordNames::Indexed("SAMPLER_STATE_"),
    // Without mipmaps one step keeps the base level, yet lets the LOD choose the filter.
    lod_limits: LodLimits { raises_max_lod: true, ..LodLimits::unmipped_at_most(1.0 / 256.0) },
    border: border(Codec {
        holds: Some(holds),
        pack: pack_border::<true>,
        unpack: unpack::<true>,
        ..HALF
    }),
    max_size: 4096,
    ..Spec::new(
        6,
        &[
            (Repeat, 0),
            (ClampToEdge, 1),
            (MirroredRepeat, 2),
            (ClampToBorder, 3),
            (MirrorClampToEdge, 4),
        ],
    )
};

const LIMIT: Fixed = Fixed::rounded(8, 0, 15 * 256);

/// It takes the colour as 32-bit floats whatever the format.
const V3D71_SPEC: Spec = Spec {
    border: border(Codec {
        holds: Some(holds_on_71),
        pack: pack_border::<false>,
        unpack: unpack::<false>,
        ..RAW
    }),
    ..SPEC
};

const fn border(codec: Codec) -> Border {
    Border::custom(BorderStorage::Inline, BorderWritten::ByMode, codec).with_presets(choose)
}

const FIELDS: Table = Table::of(&[
    field("mag_nearest", 0, 0, 1, Role::MagFilter(filter_codes(1, 0))),
    field("min_nearest", 0, 1, 1, Role::MinFilter(filter_codes(1, 0))),
    field("mip_nearest", 0, 2, 1, Role::MipFilter([1, 0, 1])),
    field(
        "aniso_enable",
        0,
        3,
        1,
        Role::Anisotropy([0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]),
    ),
    field("compare", 0, 4, 3, Role::Compare(IN_ORDER)),
    field("skip_srgb", 0, 7, 1, Role::Constant(0)).also(ON),
    field("min_lod", 0, 8, 12, Role::Lod(LodPart::Min, LIMIT)),
    field("max_lod", 0, 20, 12, Role::Lod(LodPart::Max, LIMIT)),
    field("lod_bias", 1, 0, 16, Role::Lod(LodPart::Bias, Fixed::rounded(8, -32768, 32767))),
    field("wrap_s", 1, 16, 3, Role::Wrap(0)),
    field("wrap_t", 1, 19, 3, Role::Wrap(1)),
    field("wrap_r", 1, 22, 3, Role::Wrap(2)),
    field("layer_border", 1, 25, 1, Role::Constant(0)).also(ON),
    field("border_type", 1, 26, 3, Role::BorderType([[0, 1, 2, 7]; 2])),
    field("aniso", 1, 29, 2, Role::Anisotropy([0, 0, 0, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3])),
])
.with(&border_words(2));

gpu!(V3D, "broadcom-v3d", SPEC, FIELDS);
gpu!(V3D71, "broadcom-v3d71", V3D71_SPEC, FIELDS);

/// The presets are float bit patterns, so an integer border can only be the one of zeros.
fn choose(state: &SamplerState, view: &View) -> BorderKind {
    match BorderKind::showing(
        state.border_color,
        1f32.to_bits(),
        components_read(state, view),
        view.format,
    ) {
        BorderKind::OpaqueBlack | BorderKind::OpaqueWhite if view.format.is_integer() => {
            BorderKind::Custom
        }
        kind => kind,
    }
}

/// In broadcom-rpi4-fails.txt piglit's border tests fail for the formats that are returned as 32-bit
/// floats, and for alpha-only integers. dEQP's pass for those of depth and floats, which it samples
/// with nearest filters or through a comparison.
fn holds(state: &SamplerState, view: &View) -> bool {
    let format = view.format;
    match format.base() {
        BaseFormat::Depth => !state.any_linear() || state.compare.is_some(),
        base if format.is_integer() => base != BaseFormat::Alpha,
        _ => is_half(format) || format.is_wide_float(),
    }
}

/// Those of broadcom-rpi5-fails.txt are the same, but for the wider normalised formats, of which
/// only luminance-alpha still fails.
fn holds_on_71(state: &SamplerState, view: &View) -> bool {
    use BaseFormat::{Depth, LuminanceAlpha};
    holds(state, view)
        || !view.format.is_integer() && !matches!(view.format.base(), Depth | LuminanceAlpha)
}

/// Whether texels are returned as half floats (v3dx_format_table.c).
fn is_half(format: Format) -> bool {
    fits_half(format) || format.numeric() == Numeric::Float && !format.is_wide_float()
}

/// The hardware swizzles the border like a texel. It has 16-bit formats in BGR order of its own,
/// and gets the wider ones by a swizzle.
fn word_order(format: Format) -> [usize; 4] {
    if format.order() == ChannelOrder::Bgra && format.widest() >= 8 {
        [2, 1, 0, 3]
    } else {
        [0, 1, 2, 3]
    }
}

/// The hardware does not clamp the border, so it goes in clamped.
fn pack_border<const HALVES: bool>(color: Color, view: &View, out: &mut [u32]) {
    let format = view.format;
    let limited = format.border_channels(color);
    let compact = matches!(format.base(), BaseFormat::Alpha | BaseFormat::LuminanceAlpha)
        && !format.is_integer();
    let channels = if compact { limited } else { fitted(spread(limited, format), format) };
    out[..4].copy_from_slice(&word_order(format).map(|c| {
        if HALVES && is_half(format) {
            to_half(channels[c])
        } else {
            channels[c]
        }
    }));
}

fn unpack<const HALVES: bool>(words: &[u32], view: &View) -> Color {
    let format = view.format;
    let channels = word_order(format).map(|index| {
        if HALVES && is_half(format) {
            from_half(words[index])
        } else {
            words[index]
        }
    });
    if format.is_integer() {
        Color(channels)
    } else {
        spread(channels, format)
    }
}
