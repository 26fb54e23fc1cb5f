// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! A driver that is known only by its modes. The words follow the members of `pipe_sampler_state`.

use super::vocabulary::*;
use crate::state::{Error, Result};

const SPEC: Spec = Spec {
    // The front end keeps offsets within the driver's own range.
    quirks: Quirks::VERTEX_LOD.union(Quirks::WIDE_GATHER_OFFSETS),
    // The presets are those of Vulkan, Direct3D and Metal, for a device without custom colours.
    border: Border::custom(BorderStorage::Inline, BorderWritten::ByMode, RAW)
        .with_presets(BorderKind::of_value),
    ..Spec::new(
        20,
        &[
            (Repeat, 0),
            (Clamp, 1),
            (ClampToEdge, 2),
            (ClampToBorder, 3),
            (MirroredRepeat, 4),
            (MirrorClamp, 5),
            (MirrorClampToEdge, 6),
            (MirrorClampToBorder, 7),
        ],
    )
};

const FIELDS: Table = Table::of(&[
    field("wrap_s", 0, 0, 32, Role::Wrap(0)),
    field("wrap_t", 1, 0, 32, Role::Wrap(1)),
    field("wrap_r", 2, 0, 32, Role::Wrap(2)),
    field("min_img_filter", 3, 0, 32, Role::MinFilter(filter_codes(0, 1))),
    field("min_mip_filter", 4, 0, 32, Role::MipFilter([0, 1, 2])),
    field("mag_img_filter", 5, 0, 32, Role::MagFilter(filter_codes(0, 1))),
    field("compare_mode", 6, 0, 32, Role::Flag(Flag::CompareEnable, [0, 1])),
    field("compare_func", 7, 0, 32, Role::Compare(IN_ORDER)),
    field("unnormalized_coords", 8, 0, 32, Role::Flag(Flag::Unnormalized, [0, 1])),
    field("max_anisotropy", 9, 0, 32, Role::FloatAnisotropy),
    field("seamless_cube_map", 10, 0, 32, Role::Flag(Flag::Seamless, [0, 1])),
    field("reduction_mode", 11, 0, 32, Role::Reduction([0, 1, 2])),
    field("lod_bias", 12, 0, 32, Role::FloatLod(LodPart::Bias, Float::WIDE)),
    field("min_lod", 13, 0, 32, Role::FloatLod(LodPart::Min, Float::WIDE)),
    field("max_lod", 14, 0, 32, Role::FloatLod(LodPart::Max, Float::WIDE)),
    field("border_type", 15, 0, 32, Role::BorderType([[0, 1, 2, 3], [4, 5, 6, 7]])),
    field("border_color.r", 16, 0, 32, Role::Border(0)),
    field("border_color.g", 17, 0, 32, Role::Border(1)),
    field("border_color.b", 18, 0, 32, Role::Border(2)),
    field("border_color.a", 19, 0, 32, Role::Border(3)),
]);

gpu!(GALLIUM, "gallium", SPEC, FIELDS);

impl Gpu {
    /// A driver that has these modes and shader operations, and packs its own descriptors. It is
    /// taken to get those modes right on every view, and to have every [feature](Features).
    ///
    /// Its words are no chip's, so use the [hardware state](crate::lower::Plan::hardware_state).
    /// `clamp_to_edge` must be among the modes.
    pub fn with_modes(modes: WrapSet, ops: ShaderOps) -> Result<Self> {
        if !modes.contains(ClampToEdge) {
            return Err(Error::invalid("clamp_to_edge must be among the modes"));
        }
        let mut gpu = GALLIUM.clone();
        gpu.spec.native = modes;
        gpu.spec.ops = ops;
        Ok(gpu)
    }
}
