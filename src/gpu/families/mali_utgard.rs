// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Arm Mali-400 and 450: words 0 to 5 of the texture descriptor, as lima_texture.c writes them.

use super::vocabulary::*;

const SPEC: Spec = Spec {
    // As on Midgard, they go wrong under a nearest filter (Mesa commit 02e5f4fb10d).
    linear_only: WrapSet::of(&[Clamp, MirrorClamp]),
    ops: ShaderOps::BIAS.union(ShaderOps::EXPLICIT_LOD).union(ShaderOps::DERIVATIVES),
    features: Features::USUAL
        .union(Features::LOD_BIAS)
        .union(Features::LOD_LIMITS)
        .union(Features::TEXEL_COORDS)
        .union(Features::SEPARATE_CUBE_FACES)
        .union(Features::VOLUMES)
        .union(Features::HALF_FLOAT_FILTERING)
        .union(Features::DEPTH_FILTERING)
        .union(Features::NPOT_MIPMAPS),
    // Inferred: the driver turns mipmaps off by making the limits equal, and both filters still work.
    quirks: Quirks::FILTER_BEFORE_LIMITS.union(Quirks::VECTOR_CORE),
    border: Border {
        step: 1.0 / 65535.0,
        ..Border::custom(
            BorderStorage::Inline,
            BorderWritten::Always,
            Codec { holds: Some(holds), ..unorm_codec::<16>() },
        )
    },
    word_names: WordNames::Indexed("TEXTURE_DESCRIPTOR_"),
    max_size: 4096,
    max_anisotropy: 1,
    lod_limits: LIMITS,
    undo_rules: Some(remove_bias_adjustment),
    ..Spec::new(
        6,
        &[
            (Repeat, 0),
            (ClampToEdge, 1),
            (Clamp, 2),
            (ClampToBorder, 3),
            (MirroredRepeat, 4),
            (MirrorClampToEdge, 5),
            (MirrorClamp, 6),
            (MirrorClampToBorder, 7),
        ],
    )
};

const LIMITS: LodLimits = LodLimits { unmipped_span: Some(0.0), ..LodLimits::AS_GIVEN };
const LIMIT: Fixed = Fixed::truncated(4, 0, 255);
const BIAS: Fixed = Fixed::truncated(4, -256, 255);

const FIELDS: Table = Table::of(&[
    field("format_and_stride", 0, 0, 32, Role::Foreign),
    field("view_flags", 1, 0, 7, Role::Foreign),
    field("unnormalized", 1, 7, 1, Role::Flag(Flag::Unnormalized, [0, 1])),
    field("dimensions", 1, 8, 4, Role::Foreign),
    field("min_lod", 1, 12, 8, Role::Lod(LodPart::Min, LIMIT)),
    field("max_lod", 1, 20, 8, Role::Lod(LodPart::Max, LIMIT)).by(max_lod),
    field("lod_bias", 1, 28, 9, Role::Lod(LodPart::Bias, BIAS)).by(lod_bias),
    field("stride_flags", 2, 5, 4, Role::Foreign),
    field("mip", 2, 9, 2, Role::MipFilter([0, 3, 0])),
    field("min_nearest", 2, 11, 1, Role::MinFilter(filter_codes(1, 0))),
    field("mag_nearest", 2, 12, 1, Role::MagFilter(filter_codes(1, 0))),
    field("wrap_s", 2, 13, 3, Role::Wrap(0)),
    field("wrap_t", 2, 16, 3, Role::Wrap(1)),
    field("wrap_r", 2, 19, 3, Role::Wrap(2)),
    field("width_and_height", 2, 22, 26, Role::Foreign),
    field("depth", 3, 16, 13, Role::Foreign),
    field("border_r", 3, 29, 16, Role::Border(0)),
    field("border_g", 4, 13, 16, Role::Border(1)),
    field("border_b", 4, 29, 16, Role::Border(2)),
    field("border_a", 5, 13, 16, Role::Border(3)),
    field("view_tail", 5, 29, 3, Role::Foreign),
]);

gpu!(UTGARD, "mali-utgard", SPEC, FIELDS);

/// The words hold values from 0 to 1. In lima-fails.txt piglit's border tests fail for red-green
/// and sRGB formats.
fn holds(state: &SamplerState, view: &View) -> bool {
    match view.format.numeric() {
        _ if view.format.base() == BaseFormat::Rg => false,
        Numeric::Unorm => view.format.widest() <= 24,
        Numeric::Float => {
            !view.format.is_wide_float() && all_read(state, view, |bits| bits <= 1f32.to_bits())
        }
        _ => false,
    }
}

fn max_lod(lods: &Lods) -> u32 {
    let reach = lods.min.max(0.0) + (lods.levels - 1).min(12) as f32;
    let [_, given] = LIMITS.apply(lods);
    LIMIT.code(given.min(reach)) as u32
}

/// Sixteenths that imitate Arm's own driver. Nobody knows why; the model takes them to cancel an
/// offset in the hardware.
fn bias_adjustment(filters: [Filter; 2], mip_filter: MipFilter, limits_differ: bool) -> i32 {
    match filters {
        [Filter::Nearest, Filter::Nearest] if mip_filter == MipFilter::Nearest && limits_differ => {
            -1
        }
        [Filter::Nearest, _] => 8,
        [Filter::Linear, _] => 0,
    }
}

fn lod_bias(lods: &Lods) -> u32 {
    let limits_differ = LIMIT.code(lods.min) as u32 != max_lod(lods);
    let added = bias_adjustment([lods.min_filter, lods.mag_filter], lods.mip_filter, limits_differ);
    let given = Fixed::truncated(4, -512, 511).code(lods.bias);
    (given + added).clamp(BIAS.low, BIAS.high) as u32
}

fn remove_bias_adjustment(state: &mut SamplerState) {
    let filters = [state.min_img_filter, state.mag_img_filter];
    let added = bias_adjustment(filters, state.min_mip_filter, state.min_lod != state.max_lod);
    state.lod_bias -= added as f32 / 16.0;
}
