// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Vulkan with mirror-once and custom border colours. Each word is one member of
//! VkSamplerCreateInfo or of a structure in its chain.

use super::vocabulary::*;

const SPEC: Spec = Spec {
    // unnormalizedCoordinates rules out offsets, gathers, comparison and mixed filters, so the
    // program scales texel coordinates instead. Filtering 32-bit floats or uncompared depth is optional.
    features: Features::all()
        .difference(Features::TEXEL_COORDS)
        .difference(Features::SEPARATE_CUBE_FACES)
        .difference(Features::FLOAT_FILTERING)
        .difference(Features::DEPTH_FILTERING)
        .difference(Features::REDUCTION),
    quirks: Quirks::VULKAN_RULES.union(Quirks::ANSWERS_LOD_QUERIES),
    // The least among Mesa's drivers, that of v3dv.
    max_lod_bias: 14.0,
    // The specification's way to turn mipmaps off and keep both filters. It forbids crossed limits.
    lod_limits: LodLimits { unmipped_max_lod: 0.25, lowers_min_lod: true, ..LodLimits::AS_GIVEN },
    border: under_its_rules(
        Border::custom(BorderStorage::Inline, BorderWritten::ByMode, RAW)
            .with_presets(BorderKind::of_value)
            .wrong_under_swizzle(),
    ),
    extensions: &[
        Extension::new(Capabilities::REDUCTION, 19..20),
        Extension::new(Capabilities::NON_SEAMLESS_CUBE_MAP, 20..21),
        Extension::new(Capabilities::BORDER_COLOR_SWIZZLE, 21..23),
    ],
    ..Spec::new(
        19,
        &[
            (Repeat, 0),
            (MirroredRepeat, 1),
            (ClampToEdge, 2),
            (ClampToBorder, 3),
            (MirrorClampToEdge, 4),
        ],
    )
};

const FIELDS: Table = Table::of(&[
    field("addressModeU", 0, 0, 32, Role::Wrap(0)),
    field("addressModeV", 1, 0, 32, Role::Wrap(1)),
    field("addressModeW", 2, 0, 32, Role::Wrap(2)),
    field("magFilter", 3, 0, 32, Role::MagFilter(filter_codes(0, 1))),
    field("minFilter", 4, 0, 32, Role::MinFilter(filter_codes(0, 1))),
    field("mipmapMode", 5, 0, 32, Role::MipFilter([0, 1, 0])),
    field("mipLodBias", 6, 0, 32, Role::FloatLod(LodPart::Bias, Float::WIDE)),
    field("anisotropyEnable", 7, 0, 32, Role::Anisotropy(when_anisotropic(1))),
    field("maxAnisotropy", 8, 0, 32, Role::FloatAnisotropy),
    field("compareEnable", 9, 0, 32, Role::Flag(Flag::CompareEnable, [0, 1])),
    field("compareOp", 10, 0, 32, Role::Compare(IN_ORDER)),
    field("minLod", 11, 0, 32, Role::FloatLod(LodPart::Min, Float::POSITIVE)),
    field("maxLod", 12, 0, 32, Role::FloatLod(LodPart::Max, Float::POSITIVE)),
    field(
        "borderColor",
        13,
        0,
        32,
        Role::BorderType([[0, 2, 4, 1_000_287_003], [1, 3, 5, 1_000_287_004]]),
    ),
    field("unnormalizedCoordinates", 14, 0, 32, Role::Constant(0)).also(ON),
    field("customBorderColor.r", 15, 0, 32, Role::Border(0)),
    field("customBorderColor.g", 16, 0, 32, Role::Border(1)),
    field("customBorderColor.b", 17, 0, 32, Role::Border(2)),
    field("customBorderColor.a", 18, 0, 32, Role::Border(3)),
    field("reductionMode", 19, 0, 32, Role::Reduction([0, 1, 2])),
    field("flags", 20, 0, 32, Role::Flag(Flag::Seamless, [4, 0])),
    // VkSamplerBorderColorComponentMappingCreateInfoEXT. The image view must have the same mapping.
    field("components.r", 21, 0, 8, Role::Source(0, COMPONENT_SWIZZLES)),
    field("components.g", 21, 8, 8, Role::Source(1, COMPONENT_SWIZZLES)),
    field("components.b", 21, 16, 8, Role::Source(2, COMPONENT_SWIZZLES)),
    field("components.a", 21, 24, 8, Role::Source(3, COMPONENT_SWIZZLES)),
    field("srgb", 22, 0, 32, Role::Derived).when(&[If::SRGB], 1),
]);

const COMPONENT_SWIZZLES: [u32; 6] = [3, 4, 5, 6, 1, 2];

gpu!(VULKAN, "vulkan", SPEC, FIELDS);

/// A border that keeps to what the specification defines, for a described GPU too.
pub const fn under_its_rules(border: Border) -> Border {
    let codec = match border.codec.encoding {
        BorderEncoding::Raw32 => Codec { pack: pack_border, unpack, ..border.codec },
        _ => border.codec,
    };
    let choose = if border.presets == 0 { border.choose } else { choose };
    Border { codec, choose, survives_swizzle, ..border }
}

/// A custom colour must lie within the format's range.
fn limited(color: Color, format: Format) -> Color {
    let channels = format.border_channels(color);
    if format.channels() == 4 {
        Color(channels)
    } else {
        spread(channels, format)
    }
}

fn pack_border(color: Color, view: &View, out: &mut [u32]) {
    let format = view.format;
    let words = if keeps_alpha_elsewhere(format) {
        format.border_channels(color)
    } else {
        fitted(limited(color, format), format)
    };
    out[..4].copy_from_slice(&words);
}

fn unpack(words: &[u32], view: &View) -> Color {
    if keeps_alpha_elsewhere(view.format) {
        spread(first_four(words), view.format)
    } else {
        Color(first_four(words))
    }
}

/// These exist only as swizzles of red and red-green formats, and the border replaces the texel.
fn keeps_alpha_elsewhere(format: Format) -> bool {
    matches!(format.base(), BaseFormat::Alpha | BaseFormat::LuminanceAlpha)
}

fn choose(state: &SamplerState, view: &View) -> BorderKind {
    let border_color = Color(fitted(limited(state.border_color, view.format), view.format));
    // Within the range the colour as given decides, so that zeros stay transparent.
    let kind = match BorderKind::of_value(state, view) {
        _ if view.is_swizzled_in_vulkan() && is_zero(state, view) => BorderKind::TransparentBlack,
        BorderKind::Custom => BorderKind::of_value(&SamplerState { border_color, ..*state }, view),
        kind => kind,
    };
    match (kind, view.format.base()) {
        // Without colour channels, that is white in the red that holds the alpha.
        (BorderKind::OpaqueBlack, BaseFormat::Alpha) => BorderKind::OpaqueWhite,
        (BorderKind::OpaqueBlack, BaseFormat::LuminanceAlpha) => BorderKind::Custom,
        _ => kind,
    }
}

/// Under a swizzle, opaque black and custom colours are undefined without
/// VK_EXT_border_color_swizzle. The legacy base formats exist only as swizzles.
fn survives_swizzle(state: &SamplerState, view: &View) -> bool {
    !view.is_swizzled_in_vulkan()
        || matches!(choose(state, view), BorderKind::TransparentBlack | BorderKind::OpaqueWhite)
}
