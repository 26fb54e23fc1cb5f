// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! AMD GCN and RDNA: SQ_IMG_SAMP_WORD0 to 3, as radeonsi's si_state.c writes them.

use super::vocabulary::*;

/// The codes that AMD has used since the R300.
pub const WRAP_CODES: [(WrapMode, u32); 8] = [
    (Repeat, 0),
    (MirroredRepeat, 1),
    (ClampToEdge, 2),
    (MirrorClampToEdge, 3),
    (Clamp, 4),
    (MirrorClamp, 5),
    (ClampToBorder, 6),
    (MirrorClampToBorder, 7),
];

/// The channel order is set in the image descriptor, so the entry is always RGBA.
const fn border(holds: Option<fn(&SamplerState, &View) -> bool>) -> Border {
    Border::custom(
        BorderStorage::Table { entry_bytes: 16, slots: 4096 },
        BorderWritten::ByModeAndFilter,
        Codec {
            holds,
            pack: |color, view, out| (RAW.pack)(as_promoted(color, view.format), view, out),
            ..RAW
        },
    )
    .with_presets(choose)
}

fn choose(state: &SamplerState, view: &View) -> BorderKind {
    let border_color = as_promoted(state.border_color, view.format);
    BorderKind::of_value(&SamplerState { border_color, ..*state }, view)
}

const SPEC: Spec = Spec {
    border: border(RAW.holds),
    quirks: Quirks::NEAREST_ROUNDS_COARSELY
        .union(Quirks::WIDE_GATHER_OFFSETS)
        .union(Quirks::ANSWERS_LOD_QUERIES),
    word_names: WordNames::Indexed("SQ_IMG_SAMP_WORD"),
    ..Spec::new(4, &WRAP_CODES)
};

/// In radeonsi's failure lists for Tahiti, Hawaii, Polaris 11 and Stoney, piglit's border tests
/// fail under a swizzle. Tahiti also fails dEQP's for luminance-alpha.
const GFX8_SPEC: Spec = Spec { border: SPEC.border.wrong_under_swizzle(), ..SPEC };
const GFX6_SPEC: Spec = Spec {
    border: border(Some(|_, view| view.format.base() != BaseFormat::LuminanceAlpha))
        .wrong_under_swizzle(),
    ..SPEC
};

/// radeonsi offers no reductions on Tahiti and Cape Verde (Mesa commit 869c3bb602c).
const TAHITI_SPEC: Spec = GFX6_SPEC.lacking(&[Features::REDUCTION]);

const LIMIT: Fixed = Fixed::truncated(8, 0, 15 * 256);

/// radeonsi stores 24-bit depth as floats, whose border the hardware does not limit (Mesa commit
/// 6eb94839125).
fn as_promoted(color: Color, format: Format) -> Color {
    if format.base() == BaseFormat::Depth && format.widest() == 24 {
        Color([format.border_channels(color)[0]; 4])
    } else {
        color
    }
}

const fn bias(low: i32, high: i32) -> Field {
    field(
        "lod_bias",
        2,
        0,
        14,
        Role::Lod(LodPart::Bias, Fixed::truncated(8, low * 256, high * 256)),
    )
}

const GFX6_FIELDS: Table = Table::of(&[
    field("wrap_s", 0, 0, 3, Role::Wrap(0)),
    field("wrap_t", 0, 3, 3, Role::Wrap(1)),
    field("wrap_r", 0, 6, 3, Role::Wrap(2)),
    field("aniso_ratio", 0, 9, 3, Role::Anisotropy(LOG2_DOWN)),
    field("compare", 0, 12, 3, Role::Compare(IN_ORDER)),
    field("unnormalized", 0, 15, 1, Role::Flag(Flag::Unnormalized, [0, 1])),
    field("aniso_threshold", 0, 16, 3, Role::Anisotropy(by_power_of_two([0, 0, 1, 1, 2]))),
    field("aniso_bias", 0, 21, 6, Role::Anisotropy(LOG2_DOWN)),
    // The bit acts on every filter and on gathers (Mesa commit ef12d4ebb4f), so it is safe only
    // when all lookups are nearest. Comparison keeps it clear for a dEQP test (fe3947632ce).
    field("trunc_coord", 0, 27, 1, Role::Truncate)
        .unless(&[If::MIN_LINEAR, If::MAG_LINEAR, If::COMPARE, If::GATHER], 1),
    field("no_cube_wrap", 0, 28, 1, Role::Flag(Flag::Seamless, [1, 0])),
    field("reduction", 0, 29, 2, Role::Reduction([0, 1, 2])),
    field("min_lod", 1, 0, 12, Role::Lod(LodPart::Min, LIMIT)),
    field("max_lod", 1, 12, 12, Role::Lod(LodPart::Max, LIMIT)),
    field("perf_mip", 1, 24, 4, Role::Anisotropy(by_power_of_two([0, 7, 8, 9, 10]))),
    bias(-16, 16),
    field("mag_filter", 2, 20, 2, Role::MagFilter([0, 1, 2, 3])),
    field("min_filter", 2, 22, 2, Role::MinFilter([0, 1, 2, 3])),
    field("z_filter", 2, 24, 2, Role::Constant(0)).also(&[(1, "nearest"), (2, "linear")]),
    field("mip_filter", 2, 26, 2, Role::MipFilter([1, 2, 0])),
    field("no_lsb_ceil", 2, 29, 1, Role::Constant(1)),
    field("precision_fix", 2, 30, 1, Role::Constant(1)),
    field("border_index", 3, 0, 12, Role::BorderIndex),
    field("border_type", 3, 30, 2, Role::BorderType([[0, 1, 2, 3]; 2])),
]);

const GFX8_FIELDS: Table = GFX6_FIELDS.with(&[
    field("compat", 0, 31, 1, Role::Constant(1)),
    field("aniso_override", 2, 31, 1, Role::Choice(1)),
    field("upgraded_depth", 3, 29, 1, Role::Choice(0)),
]);

const GFX10_FIELDS: Table = GFX6_FIELDS
    .without(&["no_lsb_ceil", "precision_fix"])
    .with(&[bias(-32, 31), field("aniso_override", 2, 29, 1, Role::Choice(1))]);

const GFX11_FIELDS: Table = GFX10_FIELDS.with(&[GFX10_FIELDS.get("border_index").at(3, 18)]);

const GFX12_LIMIT: Fixed = Fixed::truncated(8, 0, 17 * 256);

const GFX12_FIELDS: Table = GFX11_FIELDS.with(&[
    field("min_lod", 1, 0, 13, Role::Lod(LodPart::Min, GFX12_LIMIT)),
    field("max_lod", 1, 13, 13, Role::Lod(LodPart::Max, GFX12_LIMIT)),
    GFX11_FIELDS.get("perf_mip").at(2, 30),
]);

gpu!(TAHITI, "amd-tahiti", TAHITI_SPEC, GFX6_FIELDS);
gpu!(GFX6, "amd-gfx6", GFX6_SPEC, GFX6_FIELDS);
gpu!(GFX8, "amd-gfx8", GFX8_SPEC, GFX8_FIELDS);
gpu!(GFX9, "amd-gfx9", SPEC, GFX8_FIELDS.without(&["no_lsb_ceil"]));
gpu!(GFX10_3, "amd-gfx10.3", SPEC, GFX10_FIELDS);
gpu!(GFX11, "amd-gfx11", SPEC, GFX11_FIELDS);
gpu!(GFX12, "amd-gfx12", Spec { max_size: 32768, ..SPEC }, GFX12_FIELDS);
