//! AMD GCN and RDNA: SQ_IMG_SAMP_WORD0 to 3, as radeonsi's si_state.c writes them.

use super::vocabulary::*;

const SPEC: Spec = Spec {
    border: Border {
        storage: BorderStorage::Table { entry_bytes: 16, slots: 4096 },
        written: Written::ByModeAndFilter,
        choose: BorderKind::of_value,
        // The channel order is set in the image descriptor, so the entry is always RGBA.
        codec: RAW,
    },
    quirks: Quirks::NEAREST_ROUNDS_COARSELY,
    state_hook: Some(restore_never),
    ..Spec::new(
        4,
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

const LIMIT: Fixed = Fixed::truncated(8, 0, 15 * 256);

/// The bit acts on every filter, so it is safe only when both are nearest. Comparison keeps it
/// clear for a dEQP test (Mesa commit fe3947632ce).
fn truncates(input: &Input<'_>) -> u32 {
    u32::from(!input.state.any_linear() && input.state.compare.is_none())
}

/// `never` has the code of no comparison, and shows only in `trunc_coord`.
fn restore_never(dump: &Dump<'_>, state: &mut SamplerState) {
    if !state.any_linear() && dump.get("trunc_coord") == 0 {
        state.compare = state.compare.or(Some(crate::state::CompareFunc::Never));
    }
}

/// The fields that the generations share, followed by their own.
macro_rules! fields {
    ($($own:expr),+) => {[
        field("wrap_s", 0, 0, 3, Role::Wrap(0)),
        field("wrap_t", 0, 3, 3, Role::Wrap(1)),
        field("wrap_r", 0, 6, 3, Role::Wrap(2)),
        field("aniso_ratio", 0, 9, 3, Role::Anisotropy(LOG2_DOWN)),
        field("compare", 0, 12, 3, Role::Compare(IN_ORDER)),
        field("unnormalized", 0, 15, 1, Role::Flag(Flag::Unnormalized, [0, 1])),
        field("aniso_threshold", 0, 16, 3, Role::Anisotropy([0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2])),
        field("aniso_bias", 0, 21, 6, Role::Anisotropy(LOG2_DOWN)),
        field("trunc_coord", 0, 27, 1, Role::Truncate).by(truncates),
        field("no_cube_wrap", 0, 28, 1, Role::Flag(Flag::Seamless, [1, 0])),
        field("reduction", 0, 29, 2, Role::Constant(0)),
        field("min_lod", 1, 0, 12, Role::Lod(LodPart::Min, LIMIT)),
        field("max_lod", 1, 12, 12, Role::Lod(LodPart::Max, LIMIT)),
        field("perf_mip", 1, 24, 4, Role::Anisotropy([0, 0, 7, 7, 8, 8, 8, 8, 9, 9, 9, 9, 9, 9, 9, 9, 10])),
        field("mag_filter", 2, 20, 2, Role::MagFilter([0, 1, 2, 3])),
        field("min_filter", 2, 22, 2, Role::MinFilter([0, 1, 2, 3])),
        field("z_filter", 2, 24, 2, Role::Constant(0)),
        field("mip_filter", 2, 26, 2, Role::MipFilter([1, 2, 0])),
        field("border_type", 3, 30, 2, Role::BorderType([[0, 1, 2, 3]; 2])),
        $($own),+
    ]};
}

const RDNA_BIAS: Field =
    field("lod_bias", 2, 0, 14, Role::Lod(LodPart::Bias, Fixed::truncated(8, -32 * 256, 31 * 256)));
const RDNA_OVERRIDE: Field = field("aniso_override", 2, 29, 1, Role::Constant(1));
const LOW_INDEX: Field = field("border_index", 3, 0, 12, Role::BorderIndex);

gpu!(
    GFX9,
    "amd-gfx9",
    SPEC,
    fields![
        field("compat", 0, 31, 1, Role::Constant(1)),
        field(
            "lod_bias",
            2,
            0,
            14,
            Role::Lod(LodPart::Bias, Fixed::truncated(8, -16 * 256, 16 * 256))
        ),
        field("precision_fix", 2, 30, 1, Role::Constant(1)),
        field("aniso_override", 2, 31, 1, Role::Constant(1)),
        LOW_INDEX
    ]
);
gpu!(GFX10_3, "amd-gfx10.3", SPEC, fields![RDNA_BIAS, RDNA_OVERRIDE, LOW_INDEX]);
gpu!(
    GFX11,
    "amd-gfx11",
    SPEC,
    fields![RDNA_BIAS, RDNA_OVERRIDE, field("border_index", 3, 18, 12, Role::BorderIndex)]
);
