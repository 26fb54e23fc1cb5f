//! Intel Ivy Bridge and Skylake: SAMPLER_STATE, as crocus_state.c and iris_state.c write it.

use super::vocabulary::*;

const GEN7_SPEC: Spec = Spec {
    cube: WrapSet::of(&[ClampToEdge]),
    cube_code: Some(3),
    // Mesa commit ab6c4fa5829.
    quirks: Quirks::T_WRAPS_ON_1D,
    border: Border::custom(
        BorderStorage::Table { entry_bytes: 32, slots: 1 << 27 },
        Written::ByMode,
        // Nobody knows whether Ivy Bridge reads integers from the entry.
        Codec { holds: |view| !view.format.is_integer(), ..RAW },
    ),
    state_hook: Some(restore_mag_filter),
    ..Spec::new(
        4,
        &[
            (Repeat, 0),
            (MirroredRepeat, 1),
            (ClampToEdge, 2),
            (ClampToBorder, 4),
            (MirrorClampToEdge, 5),
        ],
    )
};

const GEN9_SPEC: Spec = Spec {
    border: Border::custom(
        BorderStorage::Table { entry_bytes: 64, slots: 1 << 18 },
        Written::ByMode,
        Codec { holds: |_| true, pack: pack_gen9, unpack: unpack_gen9 },
    ),
    state_hook: Some(restore_mag_filter),
    ..Spec::new(
        4,
        &[
            (Repeat, 0),
            (MirroredRepeat, 1),
            (ClampToEdge, 2),
            (ClampToBorder, 4),
            (MirrorClampToEdge, 5),
            (Clamp, 6),
        ],
    )
};

const LIMIT: Fixed = Fixed::rounded(8, 0, 14 * 256);
const FILTERS: [u32; 4] = [0, 1, 0, 2];

/// Without mipmaps a positive `min_lod` means that GL always minifies. The driver keeps that
/// filter while it stays on the base level.
#[inline(always)]
fn always_minifies(input: &Input<'_>) -> bool {
    !input.is_mipmapped() && input.state.min_lod > 0.0
}

#[inline(always)]
fn mag_filter(input: &Input<'_>) -> u32 {
    let state = input.state;
    if state.is_anisotropic() && state.mag_img_filter == Filter::Linear {
        return 2;
    }
    (if always_minifies(input) { state.min_img_filter } else { state.mag_img_filter }) as u32
}

/// The rounding bits keep the filter that was asked for.
fn restore_mag_filter(dump: &Dump<'_>, state: &mut SamplerState) {
    let given = if dump.get("round_s_mag") == 1 { Filter::Linear } else { Filter::Nearest };
    if given != state.mag_img_filter && state.min_mip_filter == MipFilter::None {
        (state.mag_img_filter, state.min_lod) = (given, 1.0);
    }
    // The ratio's first code stands for both 2x and none.
    if dump.get("min_filter") == 2 || dump.get("mag_filter") == 2 {
        state.max_anisotropy = state.max_anisotropy.max(2);
    }
}

/// Cube maps need one code on all axes. The seamless one fails with integer formats (Mesa commit
/// d4a5a61d445).
#[inline(always)]
fn gen7_wrap<const AXIS: usize>(input: &Input<'_>) -> u32 {
    match input.view.target {
        Target::Cube | Target::CubeArray => {
            2 + u32::from(input.state.seamless_cube_map && !input.view.format.is_integer())
        }
        Target::D1 if AXIS == 1 => 0,
        _ => input.wrap_code(AXIS),
    }
}

/// The fields that the generations share, followed by their own.
macro_rules! fields {
    ($($own:expr),+) => {[
        field("aniso_algorithm", 0, 0, 1, Role::Derived)
            .by(|input| u32::from(input.state.is_anisotropic() && input.state.min_img_filter == Filter::Linear)),
        field("lod_bias", 0, 1, 13, Role::Lod(LodPart::Bias, Fixed::rounded(8, -16 * 256, 15 * 256))),
        field("min_filter", 0, 14, 3, Role::MinFilter(FILTERS)),
        field("mag_filter", 0, 17, 3, Role::MagFilter(FILTERS)).by(mag_filter),
        field("mip_filter", 0, 20, 2, Role::MipFilter([1, 3, 0])),
        field("lod_preclamp", 0, 28, 1, Role::Constant(1)),
        // The hardware names the test that gives 0, with its operands swapped.
        field("compare", 1, 1, 3, Role::Compare([0, 4, 6, 2, 7, 3, 5, 1])),
        field("max_lod", 1, 8, 12, Role::Lod(LodPart::Max, LIMIT)),
        field("min_lod", 1, 20, 12, Role::Lod(LodPart::Min, LIMIT))
            .by(|input| if always_minifies(input) { 0 } else { LIMIT.code(input.state.min_lod) as u32 }),
        field("unnormalized", 3, 10, 1, Role::Flag(Flag::Unnormalized, [0, 1])),
        field("round_r_min", 3, 13, 1, Role::RoundEnable(2, true)),
        field("round_r_mag", 3, 14, 1, Role::RoundEnable(2, false)),
        field("round_t_min", 3, 15, 1, Role::RoundEnable(1, true)),
        field("round_t_mag", 3, 16, 1, Role::RoundEnable(1, false)),
        field("round_s_min", 3, 17, 1, Role::RoundEnable(0, true)),
        field("round_s_mag", 3, 18, 1, Role::RoundEnable(0, false)),
        field("aniso_ratio", 3, 19, 3, Role::Anisotropy([0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7])),
        $($own),+
    ]};
}

gpu!(
    GEN7,
    "intel-gen7",
    GEN7_SPEC,
    fields![
        field("border_pointer", 2, 5, 27, Role::BorderIndex),
        field("wrap_r", 3, 0, 3, Role::Wrap(2)).by(gen7_wrap::<2>),
        field("wrap_t", 3, 3, 3, Role::Wrap(1)).by(gen7_wrap::<1>),
        field("wrap_s", 3, 6, 3, Role::Wrap(0)).by(gen7_wrap::<0>)
    ]
);
gpu!(
    GEN9,
    "intel-gen9",
    GEN9_SPEC,
    fields![
        field("cube_override", 1, 0, 1, Role::Flag(Flag::Seamless, [0, 1])),
        field("border_pointer", 2, 6, 18, Role::BorderIndex),
        field("wrap_r", 3, 0, 3, Role::Wrap(2)),
        field("wrap_t", 3, 3, 3, Role::Wrap(1)),
        field("wrap_s", 3, 6, 3, Role::Wrap(0))
    ]
);

/// iris stores these as red or red-green, with a swizzle that acts on the border too.
fn is_emulated(format: Format) -> bool {
    format.base() == BaseFormat::Alpha
        || format.base() == BaseFormat::LuminanceAlpha && format.numeric() != Numeric::Srgb
}

fn pack_gen9(color: Color, view: &View, out: &mut [u32]) {
    let format = view.format;
    out[..4].copy_from_slice(&if is_emulated(format) {
        compacted(color, format)
    } else {
        fitted(color, format)
    });
}

fn unpack_gen9(words: &[u32], view: &View) -> Color {
    if is_emulated(view.format) {
        spread(first_four(words), view.format)
    } else {
        Color(first_four(words))
    }
}
