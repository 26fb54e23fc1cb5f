// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! AMD R6xx to Cayman: the three sampler registers and the four of the border, as r600_state.c and
//! evergreen_state.c write them.

use super::amd_gcn::WRAP_CODES;
use super::vocabulary::*;
use crate::state::number::{ones, sign_extend};

const R600_SPEC: Spec = Spec {
    ops: ShaderOps::all().difference(ShaderOps::GATHER),
    // The switch for cubes is in TA_CNTL_AUX, and that for texel coordinates in the instruction.
    outside_words: OutsideWords::SEAMLESS.union(OutsideWords::UNNORMALIZED),
    // In the RV770's failure list, piglit's border tests fail for integers and under a swizzle.
    border: border(Codec { holds: Some(|_, view| !view.format.is_integer()), ..RAW }),
    word_names: WordNames::Each(&[
        ("SQ_TEX_SAMPLER_WORD0", None),
        ("SQ_TEX_SAMPLER_WORD1", None),
        ("SQ_TEX_SAMPLER_WORD2", None),
        ("BORDER_RED", None),
        ("BORDER_GREEN", None),
        ("BORDER_BLUE", None),
        ("BORDER_ALPHA", None),
    ]),
    max_size: 8192,
    ..Spec::new(7, &WRAP_CODES).lacking(&[Features::REDUCTION, Features::CUBE_ARRAYS])
};

const EVERGREEN_SPEC: Spec = Spec {
    outside_words: OutsideWords::UNNORMALIZED,
    // Without a mip filter, a range of LODs makes lookups fail for some formats. Inferred: both
    // filters still work, so their choice comes before the limits.
    lod_limits: LodLimits { unmipped_span: Some(0.0), ..LodLimits::AS_GIVEN },
    quirks: Quirks::FILTER_BEFORE_LIMITS
        .union(Quirks::NEAREST_ROUNDS_COARSELY)
        .union(Quirks::ANSWERS_LOD_QUERIES),
    // Borders of 32-bit integers read as zero (Mesa commit 82fc6bdebfe).
    border: border(Codec {
        holds: Some(|_, view| {
            shows_border(view) && !(view.format.is_integer() && view.format.widest() > 16)
        }),
        pack: pack_scaled,
        unpack: unpack_scaled,
        ..RAW
    }),
    word_names: R600_SPEC.word_names,
    ..Spec::new(7, &WRAP_CODES).lacking(&[Features::REDUCTION])
};

/// It takes integers unscaled.
const CAYMAN_SPEC: Spec = Spec {
    border: border(Codec {
        holds: Some(|_, view| shows_border(view)),
        pack: pack_cut,
        unpack: unpack_cut,
        ..RAW
    }),
    ..EVERGREEN_SPEC
};

const fn border(codec: Codec) -> Border {
    Border::custom(BorderStorage::Inline, BorderWritten::ByModeAndFilter, codec)
        .with_transparent_black()
        .wrong_under_swizzle()
}

const R600_LIMIT: Fixed = Fixed::truncated(6, 0, 15 * 64);
const LIMIT: Fixed = Fixed::truncated(8, 0, 15 * 256);

const EVERGREEN_FIELDS: Table = Table::of(&[
    field("wrap_s", 0, 0, 3, Role::Wrap(0)),
    field("wrap_t", 0, 3, 3, Role::Wrap(1)),
    field("wrap_r", 0, 6, 3, Role::Wrap(2)),
    field("mag_filter", 0, 9, 2, Role::MagFilter([0, 1, 2, 3])),
    field("min_filter", 0, 11, 2, Role::MinFilter([0, 1, 2, 3])),
    field("mip_filter", 0, 15, 2, Role::MipFilter([1, 2, 0])),
    field("aniso_ratio", 0, 17, 3, Role::Anisotropy(LOG2_DOWN)),
    field("border_type", 0, 20, 2, Role::BorderType([[0, 1, 2, 3]; 2])),
    field("compare", 0, 22, 3, Role::Compare(IN_ORDER)),
    field("min_lod", 1, 0, 12, Role::Lod(LodPart::Min, LIMIT)),
    field("max_lod", 1, 12, 12, Role::Lod(LodPart::Max, LIMIT)),
    field("lod_bias", 2, 0, 14, Role::Lod(LodPart::Bias, Fixed::truncated(8, -4096, 4096))),
    // Without it nearest filters round the coordinate (Mesa commit 1dc204d145d). As on GCN, it would
    // also move a gather.
    field("trunc_coord", 2, 28, 1, Role::Truncate)
        .unless(&[If::MIN_LINEAR, If::MAG_LINEAR, If::GATHER], 1),
    field("no_cube_wrap", 2, 29, 1, Role::Flag(Flag::Seamless, [1, 0])),
    field("type", 2, 31, 1, Role::Constant(1)),
])
.with(&border_words(3));

/// Seamless cubes go wrong under a clamping mode (Mesa commit 28f046d1897).
const fn r600_wrap(name: &str) -> Field {
    EVERGREEN_FIELDS.get(name).when(&[If::CUBE, If::SEAMLESS], 0)
}

const R600_FIELDS: Table = EVERGREEN_FIELDS.without(&["trunc_coord", "no_cube_wrap"]).with(&[
    r600_wrap("wrap_s"),
    r600_wrap("wrap_t"),
    r600_wrap("wrap_r"),
    field("mag_filter", 0, 9, 3, Role::MagFilter([0, 1, 4, 5])),
    field("min_filter", 0, 12, 3, Role::MinFilter([0, 1, 4, 5])),
    EVERGREEN_FIELDS.get("mip_filter").at(0, 17),
    EVERGREEN_FIELDS.get("aniso_ratio").at(0, 19),
    EVERGREEN_FIELDS.get("border_type").at(0, 22),
    field("array", 0, 25, 1, Role::Derived).when(&[If::ARRAY], 1),
    EVERGREEN_FIELDS.get("compare").at(0, 26),
    field("min_lod", 1, 0, 10, Role::Lod(LodPart::Min, R600_LIMIT)),
    field("max_lod", 1, 10, 10, Role::Lod(LodPart::Max, R600_LIMIT)),
    field("lod_bias", 1, 20, 12, Role::Lod(LodPart::Bias, Fixed::truncated(6, -1024, 1024))),
]);

gpu!(R600, "amd-r600", R600_SPEC, R600_FIELDS);
gpu!(EVERGREEN, "amd-evergreen", EVERGREEN_SPEC, EVERGREEN_FIELDS);
gpu!(CAYMAN, "amd-cayman", CAYMAN_SPEC, EVERGREEN_FIELDS);

/// In the failure list of Turks, piglit's border tests fail under a swizzle, and for stencil and the
/// integer formats of alpha and luminance-alpha.
fn shows_border(view: &View) -> bool {
    use BaseFormat::{Alpha, LuminanceAlpha, Stencil};
    !(view.format.is_integer() && matches!(view.format.base(), Alpha | LuminanceAlpha | Stencil))
}

/// The width that Cayman takes a colour's channels in. Narrow signed integers without alpha must be
/// limited and then cut to it (cayman_convert_border_color in Mesa 26.2).
fn cut_width(format: Format) -> Option<u32> {
    use BaseFormat::{Red, Rg, Rgb};
    let is_cut = format.numeric() == Numeric::Sint && matches!(format.base(), Red | Rg | Rgb);
    Some(format.widest()).filter(|width| is_cut && *width < 32)
}

fn pack_cut(color: Color, view: &View, out: &mut [u32]) {
    let format = view.format;
    let color = cut_width(format).map_or(color, |width| {
        Color(format.border_channels(color).map(|channel| channel & ones(width)))
    });
    (RAW.pack)(color, view, out);
}

fn unpack_cut(words: &[u32], view: &View) -> Color {
    let width = cut_width(view.format).unwrap_or(32);
    Color(first_four(words).map(|word| sign_extend(word, width) as u32))
}

fn largest(format: Format, channel: usize) -> f32 {
    ones(format.width(channel) - u32::from(format.numeric() == Numeric::Sint)) as f32
}

/// An integer goes in as a float, divided by its channel's largest value.
fn pack_scaled(color: Color, view: &View, out: &mut [u32]) {
    let format = view.format;
    if !format.is_integer() {
        return (RAW.pack)(color, view, out);
    }
    let mut channels =
        Color(format.border_channels(color)).values(format.numeric()).map(|v| v as f32);
    for (channel, value) in channels.iter_mut().enumerate().take(format.channels()) {
        *value /= largest(format, channel);
    }
    let scaled = Color::from_floats(channels).0;
    out[..4].copy_from_slice(
        &format.base().expansion().map(|source| source.pick(scaled, 0, 1f32.to_bits())),
    );
}

fn unpack_scaled(words: &[u32], view: &View) -> Color {
    let format = view.format;
    let color = Color(first_four(words));
    if !format.is_integer() {
        return color;
    }
    let mut values = Color(compacted(color, format)).floats().map(f64::from);
    for (channel, value) in values.iter_mut().enumerate().take(format.channels()) {
        *value = (*value * f64::from(largest(format, channel))).round();
    }
    spread(Color::from_values(values, format.numeric()).0, format)
}
