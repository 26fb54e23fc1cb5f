//! Vivante GC2000: CONFIG0, CONFIG1, LOD_CONFIG and 3D_CONFIG, as etnaviv_texture_state.c writes them.

use super::vocabulary::*;
use crate::state::CompareFunc;

const SPEC: Spec = Spec {
    // The instructions for explicit LOD and gradients exist, but fail piglit's level selection tests.
    ops: ShaderOps::BIAS.union(ShaderOps::DERIVATIVES),
    features: Features::all()
        .difference(Features::COMPARE)
        .difference(Features::TEXEL_COORDS)
        .difference(Features::SEAMLESS_CUBES)
        .difference(Features::CUBE_ARRAYS),
    quirks: Quirks::LOD_NEEDS_MIPMAPS
        .union(Quirks::COMPARE_FORCES_NEAREST)
        .union(Quirks::ANISOTROPY_BLENDS),
    max_size: 8192,
    unit_hook: Some(apply_enables),
    state_hook: Some(restore_state),
    ..Spec::new(4, &[(Repeat, 0), (MirroredRepeat, 1), (ClampToEdge, 2)])
};

const LIMIT: Fixed = Fixed::truncated(5, 0, 1023);

const FIELDS: [Field; 19] = [
    field("type", 0, 0, 3, Role::Foreign),
    field("wrap_s", 0, 3, 2, Role::Wrap(0)),
    field("wrap_t", 0, 5, 2, Role::Wrap(1)).by(|input| {
        if input.view.target == Target::D1 {
            0
        } else {
            input.wrap_code(1)
        }
    }),
    field("min", 0, 7, 2, Role::MinFilter(filter_codes(1, 2)))
        .by(|input| filter(input, input.state.min_img_filter)),
    field("mip", 0, 9, 2, Role::MipFilter([1, 2, 0])),
    field("mag", 0, 11, 2, Role::MagFilter(filter_codes(1, 2)))
        .by(|input| filter(input, input.state.mag_img_filter)),
    field("format", 0, 13, 6, Role::Foreign),
    // It improves precision, but breaks nearest filtering.
    field("round_uv", 0, 19, 1, Role::Derived).by(|input| input.state.both_linear().into()),
    field("addressing", 0, 20, 4, Role::Foreign),
    field(
        "aniso",
        0,
        24,
        8,
        Role::Anisotropy([
            0, 0, 32, 50, 64, 74, 82, 89, 96, 101, 106, 110, 114, 118, 121, 125, 128,
        ]),
    ),
    field("format_and_swizzle", 1, 0, 25, Role::Foreign),
    field("seamless", 1, 25, 1, Role::Flag(Flag::Seamless, [0, 1])),
    field("tiling", 1, 26, 6, Role::Foreign),
    field("bias_enable", 2, 0, 1, Role::Derived)
        .by(|input| u32::from(input.state.lod_bias != 0.0 && input.is_mipmapped())),
    field("max_lod", 2, 1, 10, Role::Lod(LodPart::Max, LIMIT)).by(max_lod),
    field("min_lod", 2, 11, 10, Role::Lod(LodPart::Min, LIMIT))
        .by(|input| lod_limit(input, input.state.min_lod).min(max_lod(input))),
    field("lod_bias", 2, 21, 10, Role::Lod(LodPart::Bias, Fixed::truncated(5, -512, 511))),
    field("depth", 3, 0, 28, Role::Foreign),
    field("wrap_r", 3, 28, 2, Role::Wrap(2)),
];

gpu!(GC2000, "vivante-gc2000", SPEC, FIELDS);

/// The shader compares, so it needs unfiltered depth.
#[inline(always)]
fn filter(input: &Input<'_>, filter: Filter) -> u32 {
    if input.state.compare.is_some() {
        1
    } else {
        1 + filter as u32
    }
}

#[inline(always)]
fn lod_limit(input: &Input<'_>, lod: f32) -> u32 {
    if input.is_mipmapped() {
        LIMIT.code(lod) as u32
    } else {
        0
    }
}

/// With a limit of 0 the minification filter is never chosen.
#[inline(always)]
fn max_lod(input: &Input<'_>) -> u32 {
    lod_limit(input, input.state.max_lod)
        .min(32 * (input.view.levels - 1))
        .max(input.state.filters_differ().into())
}

fn apply_enables(dump: &Dump<'_>, state: &mut SamplerState) {
    if dump.get("bias_enable") == 0 {
        state.lod_bias = 0.0;
    }
    // The bit is for later cores.
    state.seamless_cube_map = false;
}

/// Comparison has no bit, but it shows in the other fields, which follow the filters asked for.
fn restore_state(dump: &Dump<'_>, state: &mut SamplerState) {
    let one_level = state.min_mip_filter == MipFilter::None || dump.view.levels == 1;
    if !state.any_linear() && (dump.get("round_uv") == 1 || one_level && state.max_lod > 0.0) {
        state.compare = Some(CompareFunc::LessEqual);
        state.mag_img_filter = Filter::Linear;
        state.min_img_filter =
            if dump.get("round_uv") == 1 { Filter::Linear } else { Filter::Nearest };
    }
    if dump.get("bias_enable") == 1 && state.lod_bias == 0.0 {
        state.lod_bias = 1.0 / 256.0;
    }
}
