//! ATI R3xx: TX_FILTER0, TX_FILTER1 and TX_BORDER_COLOR, as r300_state_derived.c writes them.

use super::vocabulary::*;
use crate::state::{ChannelOrder, Compression};

const SPEC: Spec = Spec {
    // Mesa commit ce4c9a7f25d.
    linear_only: WrapSet::of(&[Clamp, MirrorClamp]),
    npot: WrapSet::of(&[Clamp, ClampToEdge, ClampToBorder]),
    ops: ShaderOps::BIAS,
    features: Features::LOD_BIAS
        .union(Features::LOD_LIMITS)
        .union(Features::SEPARATE_CUBE_FACES)
        .union(Features::VOLUMES)
        .union(Features::PRECISE_SHADERS),
    quirks: Quirks::R_WRAPS_ON_2D
        .union(Quirks::T_WRAPS_ON_1D)
        .union(Quirks::FILTER_BEFORE_LIMITS)
        .union(Quirks::WHOLE_LEVEL_LIMITS),
    border: Border::custom(
        BorderStorage::Inline,
        Written::Always,
        Codec { holds, pack: pack_border, unpack },
    ),
    max_size: 2048,
    unit_hook: Some(remove_bias_step),
    state_hook: Some(remove_bias_step),
    ..Spec::new(
        3,
        &[
            (Repeat, 0),
            (MirroredRepeat, 1),
            (ClampToEdge, 2),
            (MirrorClampToEdge, 3),
            (Clamp, 4),
            (MirrorClamp, 5),
            (ClampToBorder, 6),
            (MirrorClampToBorder, 7),
        ],
    )
};

const BIAS: Fixed = Fixed::truncated(5, -512, 511);

const FIELDS: [Field; 11] = [
    field("wrap_s", 0, 0, 3, Role::Wrap(0)),
    field("wrap_t", 0, 3, 3, Role::Wrap(1)).by(|input| {
        if input.view.target == Target::D1 {
            2
        } else {
            input.wrap_code(1)
        }
    }),
    // Mesa commit da8b4c07986.
    field("wrap_r", 0, 6, 3, Role::Wrap(2)).by(|input| {
        if input.view.target == Target::D3 {
            input.wrap_code(2)
        } else {
            0
        }
    }),
    field("mag_filter", 0, 9, 2, Role::MagFilter([1, 2, 1, 3])),
    field("min_filter", 0, 11, 2, Role::MinFilter([1, 2, 1, 3])),
    field("mip_filter", 0, 13, 2, Role::MipFilter([1, 2, 0])),
    field("min_level", 0, 17, 4, Role::Lod(LodPart::Min, Fixed::truncated(0, 0, 15))),
    field("aniso", 0, 21, 3, Role::Anisotropy(LOG2_DOWN)),
    field("unit", 0, 28, 4, Role::Foreign),
    field("lod_bias", 1, 3, 10, Role::Lod(LodPart::Bias, BIAS))
        .by(|input| BIAS.code(input.state.lod_bias + 1.0 / 32.0) as u32),
    field("border", 2, 0, 32, Role::Border(0)),
];

gpu!(R300, "amd-r300", SPEC, FIELDS);

/// Mesa adds one step to the bias and does not say why. The model takes it to cancel an offset in
/// the hardware.
fn remove_bias_step(_: &Dump<'_>, state: &mut SamplerState) {
    state.lod_bias -= 1.0 / 32.0;
}

/// The word is one texel. piglit's border tests fail for wider, float, sRGB and RGTC formats, and
/// 24-bit depth keeps only 16 bits.
fn holds(view: &View) -> bool {
    let format = view.format;
    matches!(format.numeric(), Numeric::Unorm | Numeric::Snorm)
        && matches!(format.compression(), Compression::None | Compression::S3tc)
        && format.total_bits() <= 32
        && format.widest() <= 16
}

#[inline(always)]
fn word_format(format: Format) -> Format {
    if format.compression() == Compression::S3tc {
        Format::RGBA8_UNORM.with_order(ChannelOrder::Bgra)
    } else {
        format
    }
}

#[inline(always)]
fn pack_border(color: Color, view: &View, out: &mut [u32]) {
    if view.format == Format::RGBA8_UNORM {
        out[0] = u32::from_le_bytes(
            color.floats().map(|value| crate::state::number::to_unorm(value, 8) as u8),
        );
    } else if holds(view) {
        let format = word_format(view.format);
        let mut codes = compacted(Color(fitted(color, view.format)), format);
        for (channel, code) in codes.iter_mut().enumerate().take(format.channels()) {
            *code = format.encode(channel, *code);
        }
        out[0] = format.pack(codes) as u32;
    }
}

fn unpack(words: &[u32], view: &View) -> Color {
    let format = word_format(view.format);
    let mut channels = format.unpack(&words[0].to_le_bytes());
    for (channel, value) in channels.iter_mut().enumerate().take(format.channels()) {
        *value = format.decode(channel, *value);
    }
    spread(channels, format)
}
