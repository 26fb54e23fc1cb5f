//! Vulkan with mirror-once and custom border colours. Each word is one member of
//! VkSamplerCreateInfo; the last four are the custom colour.

use super::vocabulary::*;
use crate::state::number::limit;
use crate::state::Swizzle;

const SPEC: Spec = Spec {
    // unnormalizedCoordinates rules out offsets, gathers, comparison and mixed filters, so the
    // program scales texel coordinates instead.
    features: Features::all()
        .difference(Features::TEXEL_COORDS)
        .difference(Features::SEPARATE_CUBE_FACES),
    border: Border {
        storage: BorderStorage::Inline,
        written: Written::ByMode,
        choose: BorderKind::of_value,
        codec: Codec { holds, ..RAW },
    },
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

const FIELDS: [Field; 19] = [
    field("addressModeU", 0, 0, 32, Role::Wrap(0)),
    field("addressModeV", 1, 0, 32, Role::Wrap(1)),
    field("addressModeW", 2, 0, 32, Role::Wrap(2)),
    field("magFilter", 3, 0, 32, Role::MagFilter(filter_codes(0, 1))),
    field("minFilter", 4, 0, 32, Role::MinFilter(filter_codes(0, 1))),
    field("mipmapMode", 5, 0, 32, Role::MipFilter([0, 1, 0])),
    field("mipLodBias", 6, 0, 32, Role::FloatLod(LodPart::Bias)),
    field("anisotropyEnable", 7, 0, 32, Role::Anisotropy(when_anisotropic(1))),
    field("maxAnisotropy", 8, 0, 32, Role::FloatAnisotropy),
    field("compareEnable", 9, 0, 32, Role::Flag(Flag::CompareEnable, [0, 1])),
    field("compareOp", 10, 0, 32, Role::Compare(IN_ORDER)),
    field("minLod", 11, 0, 32, Role::FloatLod(LodPart::Min)).by(|input| min_lod(input).to_bits()),
    field("maxLod", 12, 0, 32, Role::FloatLod(LodPart::Max)).by(|input| max_lod(input).to_bits()),
    field(
        "borderColor",
        13,
        0,
        32,
        Role::BorderType([[0, 2, 4, 1_000_287_003], [1, 3, 5, 1_000_287_004]]),
    ),
    field("unnormalizedCoordinates", 14, 0, 32, Role::Constant(0)),
    field("customBorderColor.r", 15, 0, 32, Role::Border(0)),
    field("customBorderColor.g", 16, 0, 32, Role::Border(1)),
    field("customBorderColor.b", 17, 0, 32, Role::Border(2)),
    field("customBorderColor.a", 18, 0, 32, Role::Border(3)),
];

gpu!(VULKAN, "vulkan", SPEC, FIELDS);

/// The specification's way to turn mipmaps off and keep both filters is a limit of 0.25.
fn max_lod(input: &Input<'_>) -> f32 {
    limit(input.state.max_lod, 0.0, if input.is_mipmapped() { 1000.0 } else { 0.25 })
}

/// Vulkan forbids crossed limits.
fn min_lod(input: &Input<'_>) -> f32 {
    limit(input.state.min_lod, 0.0, max_lod(input))
}

/// Under a swizzle the border is undefined without VK_EXT_border_color_swizzle, and the legacy
/// base formats exist only as swizzles.
fn holds(view: &View) -> bool {
    use BaseFormat::{Alpha, Intensity, Luminance, LuminanceAlpha};
    view.swizzle == Swizzle::IDENTITY
        && !matches!(view.format.base(), Alpha | Luminance | LuminanceAlpha | Intensity)
}
