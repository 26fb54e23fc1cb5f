// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! NVIDIA from Tesla to Ada: a TSC entry, as nouveau's nv50_state.c writes it.

use super::vocabulary::*;
use crate::gpu::Datapath;
use crate::state::number::{from_srgb, to_srgb};

const CODEC: Codec = Codec { holds: Some(holds), pack: pack_border, unpack, ..RAW };

const SPEC: Spec = Spec {
    border: Border::custom(BorderStorage::Inline, BorderWritten::Always, CODEC),
    quirks: Quirks::WIDE_GATHER_OFFSETS.union(Quirks::ANSWERS_LOD_QUERIES),
    word_names: WordNames::Indexed("TEXSAMP"),
    // The nearest relative whose arithmetic has been recorded.
    datapath: Datapath::Rtx3060,
    ..Spec::new(
        8,
        &[
            (Repeat, 0),
            (MirroredRepeat, 1),
            (ClampToEdge, 2),
            (ClampToBorder, 3),
            (Clamp, 4),
            (MirrorClampToEdge, 5),
            (MirrorClampToBorder, 6),
            (MirrorClamp, 7),
        ],
    )
};

const KEPLER_SPEC: Spec = SPEC.lacking(&[Features::REDUCTION]);

/// The switch for cubes is in TEX_MISC, and that for texel coordinates in the texture header.
const FERMI_SPEC: Spec = Spec {
    outside_words: OutsideWords::SEAMLESS.union(OutsideWords::UNNORMALIZED),
    datapath: Datapath::D3d11,
    ..KEPLER_SPEC
};

/// In the failure lists of the G92 and the GT215, border tests fail for integers, and on the second
/// under comparison too.
const GT215_SPEC: Spec = Spec {
    // It gathers the first channel only.
    ops: ShaderOps::all().difference(ShaderOps::GATHER),
    quirks: Quirks::ANSWERS_LOD_QUERIES,
    border: Border {
        codec: Codec {
            holds: Some(|state, view| {
                !view.format.is_integer()
                    && (state.compare.is_none() || view.format.base() != BaseFormat::Depth)
                    && holds(state, view)
            }),
            ..CODEC
        },
        ..SPEC.border
    },
    max_size: 8192,
    ..FERMI_SPEC
};

const GT200_SPEC: Spec =
    GT215_SPEC.lacking(&[Features::CUBE_ARRAYS]).without_quirks(Quirks::ANSWERS_LOD_QUERIES);

const TESLA_SPEC: Spec = Spec {
    outside_words: OutsideWords::UNNORMALIZED,
    ..GT200_SPEC.lacking(&[Features::SEAMLESS_CUBES])
};

const LIMIT: Fixed = Fixed::truncated(8, 0, 15 * 256);

const FIELDS: Table = Table::of(&[
    field("wrap_s", 0, 0, 3, Role::Wrap(0)),
    field("wrap_t", 0, 3, 3, Role::Wrap(1)),
    field("wrap_r", 0, 6, 3, Role::Wrap(2)),
    field("compare_enable", 0, 9, 1, Role::Flag(Flag::CompareEnable, [0, 1])),
    field("compare", 0, 10, 3, Role::Compare(IN_ORDER)),
    field("srgb_conversion", 0, 13, 1, Role::Constant(1)).also(&[(0, "off")]),
    field("font_width", 0, 14, 3, Role::Choice(1)),
    field("font_height", 0, 17, 3, Role::Choice(1)),
    field("aniso", 0, 20, 3, Role::Anisotropy([0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 6, 6, 7])),
    field("mag_filter", 1, 0, 3, Role::MagFilter(filter_codes(1, 2))),
    // NVK writes the code for anisotropy, and nouveau does not.
    field("min_filter", 1, 4, 2, Role::MinFilter([1, 2, 1, 3])).when(&[If::MIN_LINEAR], 2),
    field("mip_filter", 1, 6, 2, Role::MipFilter([2, 3, 1])),
    field("cube_filtering", 1, 8, 2, Role::Flag(Flag::Seamless, [0, 2])),
    field("reduction", 1, 10, 2, Role::Reduction([0, 1, 2])),
    field(
        "lod_bias",
        1,
        12,
        13,
        Role::Lod(LodPart::Bias, Fixed::truncated(8, -16 * 256, 15 * 256)),
    ),
    field("unnormalized", 1, 25, 1, Role::Flag(Flag::Unnormalized, [0, 1])),
    field(
        "trilinear_opt",
        1,
        26,
        5,
        Role::Anisotropy([0, 0, 4, 4, 6, 6, 6, 6, 6, 6, 6, 6, 0, 0, 0, 0, 0]),
    ),
    field("min_lod", 2, 0, 12, Role::Lod(LodPart::Min, LIMIT)),
    field("max_lod", 2, 12, 12, Role::Lod(LodPart::Max, LIMIT)),
    field("srgb_r", 2, 24, 8, Role::Border(4)),
    field("srgb_g", 3, 12, 8, Role::Border(5)),
    field("srgb_b", 3, 20, 8, Role::Border(6)),
])
.with(&border_words(4));

const FERMI_FIELDS: Table = FIELDS.without(&["cube_filtering", "reduction", "unnormalized"]);

gpu!(TESLA, "nvidia-tesla", TESLA_SPEC, FERMI_FIELDS);
gpu!(GT200, "nvidia-gt200", GT200_SPEC, FERMI_FIELDS);
gpu!(GT215, "nvidia-gt215", GT215_SPEC, FERMI_FIELDS);
gpu!(FERMI, "nvidia-fermi", FERMI_SPEC, FERMI_FIELDS);
gpu!(KEPLER, "nvidia-kepler", KEPLER_SPEC, FIELDS.without(&["reduction"]));
gpu!(MAXWELL, "nvidia-maxwell", SPEC, FIELDS);

/// A swizzle that hides the depth leaves none in the words to compare.
fn holds(state: &SamplerState, view: &View) -> bool {
    state.compare.is_none() || view.sources().contains(&Swizzle::R)
}

/// The hardware does not swizzle the border, so the colour goes in swizzled (Mesa commit
/// 729abfd0f53).
fn pack_border(color: Color, view: &View, out: &mut [u32]) {
    let shown = view.present(compacted(color, view.format));
    let [red, green, blue, _] = shown.floats();
    out[..4].copy_from_slice(&shown.0);
    out[4..7].copy_from_slice(&[to_srgb(red), to_srgb(green), to_srgb(blue)]);
}

fn unpack(words: &[u32], view: &View) -> Color {
    let mut channels = [0; 4];
    for (place, source) in
        view.sources().into_iter().enumerate().filter(|(_, source)| *source < Swizzle::Zero)
    {
        let from_byte = place < 3 && view.format.numeric() == Numeric::Srgb;
        channels[source as usize] =
            if from_byte { from_srgb(words[4 + place]).to_bits() } else { words[place] };
    }
    spread(channels, view.format)
}
