//! Broadcom V3D 4.2: the sampler state record, as v3dx_state.c writes it.

use super::vocabulary::*;
use crate::state::number::{each, unit};
use crate::state::ChannelOrder;

const SPEC: Spec = Spec {
    ops: ShaderOps::all().difference(ShaderOps::GRADIENTS),
    // The switch for texel coordinates is in each lookup's own word, not in this record, so the
    // program scales them.
    features: Features::all()
        .difference(Features::SEPARATE_CUBE_FACES)
        .difference(Features::TEXEL_COORDS),
    border: Border {
        storage: BorderStorage::Inline,
        written: Written::ByMode,
        choose,
        codec: Codec { holds, pack: pack_border, unpack },
    },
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

/// Without mipmaps one step keeps the base level, yet lets the LOD choose the filter.
#[inline(always)]
fn lod_limit(input: &Input<'_>, lod: f32) -> u32 {
    LIMIT.code(lod).min(if input.is_mipmapped() { LIMIT.high } else { 1 }) as u32
}

const FIELDS: [Field; 19] = [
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
    field("skip_srgb", 0, 7, 1, Role::Constant(0)),
    field("min_lod", 0, 8, 12, Role::Lod(LodPart::Min, LIMIT))
        .by(|input| lod_limit(input, input.state.min_lod)),
    field("max_lod", 0, 20, 12, Role::Lod(LodPart::Max, LIMIT)).by(|input| {
        lod_limit(input, input.state.max_lod).max(lod_limit(input, input.state.min_lod))
    }),
    field("lod_bias", 1, 0, 16, Role::Lod(LodPart::Bias, Fixed::rounded(8, -32768, 32767))),
    field("wrap_s", 1, 16, 3, Role::Wrap(0)),
    field("wrap_t", 1, 19, 3, Role::Wrap(1)),
    field("wrap_r", 1, 22, 3, Role::Wrap(2)),
    field("layer_border", 1, 25, 1, Role::Constant(0)),
    field("border_type", 1, 26, 3, Role::BorderType([[0, 1, 2, 7]; 2])),
    field("aniso", 1, 29, 2, Role::Anisotropy([0, 0, 0, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3])),
    field("border_r", 2, 0, 32, Role::Border(0)),
    field("border_g", 3, 0, 32, Role::Border(1)),
    field("border_b", 4, 0, 32, Role::Border(2)),
    field("border_a", 5, 0, 32, Role::Border(3)),
];

gpu!(V3D, "broadcom-v3d", SPEC, FIELDS);

/// The presets are float bit patterns, so an integer border can only be the one of zeros.
#[inline(always)]
fn choose(state: &SamplerState, view: &View) -> BorderKind {
    match BorderKind::of_bits(fitted(state.border_color, view.format), 1f32.to_bits()) {
        BorderKind::OpaqueBlack | BorderKind::OpaqueWhite if view.format.is_integer() => {
            BorderKind::Custom
        }
        kind => kind,
    }
}

/// piglit's border tests fail on the Raspberry Pi 4 for the formats that are returned as 32-bit
/// floats and for alpha-only integers, so those are left to the shader.
fn holds(view: &View) -> bool {
    let format = view.format;
    if format.is_integer() {
        format.base() != BaseFormat::Alpha
    } else {
        fits_half(format) && format.base() != BaseFormat::Depth
    }
}

/// The hardware swizzles the border like a texel.
#[inline(always)]
fn word_order(format: Format) -> [usize; 4] {
    if format.order() == ChannelOrder::Bgra {
        [2, 1, 0, 3]
    } else {
        [0, 1, 2, 3]
    }
}

/// The hardware does not clamp the border, so it goes in clamped.
#[inline(always)]
fn pack_border(color: Color, view: &View, out: &mut [u32]) {
    let format = view.format;
    if format == Format::RGBA8_UNORM {
        return out[..4]
            .copy_from_slice(&each(color.floats(), |value| to_half(unit(value).to_bits())));
    }
    let limited = format.border_channels(color);
    let compact = matches!(format.base(), BaseFormat::Alpha | BaseFormat::LuminanceAlpha)
        && !format.is_integer();
    let channels = if compact { limited } else { fitted(spread(limited, format), format) };
    out[..4].copy_from_slice(&word_order(format).map(|c| {
        if fits_half(format) {
            to_half(channels[c])
        } else {
            channels[c]
        }
    }));
}

fn unpack(words: &[u32], view: &View) -> Color {
    let format = view.format;
    let channels = word_order(format).map(|index| {
        if fits_half(format) {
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
