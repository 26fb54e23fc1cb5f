// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What a batch needs of the registers and the texture, worked out once.

use crate::gpu::Quirks;
use crate::model::address::Footprint;
use crate::model::arithmetic::{Blend, Conversion, Reduction};
use crate::model::channel::{Channel, Kind};
use crate::model::lod::LodState;
use crate::model::TextureUnit;
use crate::state::{self, Filter, MipFilter, Target, WrapMode};

/// The sizes of texel that can be fetched, in bytes.
const TEXEL_SIZES: [usize; 8] = [1, 2, 3, 4, 6, 8, 12, 16];
/// The largest size whose fixed-point coordinates the kernels' float modulo gets exactly.
const LARGEST_SIZE: u32 = 16384;

#[derive(Clone, Copy)]
pub struct AxisSetup {
    pub mode: WrapMode,
    pub reduction: Reduction,
    pub nearest: Conversion,
    pub linear: Conversion,
}

#[derive(Clone, Copy)]
pub struct LevelSetup<'a> {
    pub bytes: &'a [u8],
    pub size: [i32; 2],
    pub row_pitch: i32,
}

pub struct Setup<'a> {
    pub unit: &'a TextureUnit<'a>,
    pub axes: [AxisSetup; 2],
    pub lod: LodState,
    /// 0 without mipmapping.
    pub last_level: i32,
    pub blends_levels: bool,
    pub min_linear: bool,
    pub mag_linear: bool,
    pub filter_before_limits: bool,
}

/// Whether a channel's taps are exact as floats, and lie within one word of the texel.
fn is_served(channel: &Channel) -> bool {
    let fits = match (channel.kind, channel.blend) {
        (Kind::Absent, _) => return true,
        (Kind::Uint | Kind::Sint, _) => false,
        (_, Blend::Products) => channel.one < 1 << 24,
        (Kind::Unsigned, Blend::Budget | Blend::CutTerms) => channel.one < 1 << 16,
        _ => false,
    };
    fits && channel.shift % 32 + channel.width <= 32
}

impl<'a> Setup<'a> {
    pub fn level(&self, level: i32) -> LevelSetup<'a> {
        let texture = &self.unit.texture;
        let memory = texture.level(level as u32);
        let [width, height, _] = texture.view().size;
        let size = [(width as i32 >> level).max(1), (height as i32 >> level).max(1)];
        LevelSetup { bytes: memory.data, size, row_pitch: memory.row_pitch as i32 }
    }

    pub fn has_border(&self) -> bool {
        self.axes[0].mode.can_read_border() || self.axes[1].mode.can_read_border()
    }

    /// Whether the LOD can change the level or the filter.
    pub fn lod_matters(&self) -> bool {
        self.last_level > 0 || self.min_linear != self.mag_linear
    }

    /// `None` for what only the scalar path serves.
    pub fn new(unit: &'a TextureUnit<'a>) -> Option<Self> {
        let view = unit.texture.view();
        let state = &unit.registers.state;
        let lod = unit.lod_state(true);
        let has_no_faulty_mode = state.both_linear()
            || state.wrap[..2].iter().all(|mode| !unit.gpu.spec.linear_only.contains(*mode));
        // Each filter is used either when minifying or when magnifying, or the two agree.
        let rounds_by_filter =
            state.filters_differ() || unit.registers.truncates[0] == unit.registers.truncates[1];
        let served = view.target == Target::D2
            && unit.channels.iter().all(is_served)
            && TEXEL_SIZES.contains(&view.format.texel_bytes())
            && view.size.iter().all(|&size| size <= LARGEST_SIZE)
            && has_no_faulty_mode
            && rounds_by_filter
            && lod.slope == 4
            && !state.unnormalized_coords
            && state.options.is_empty()
            && state.reduction_mode == state::Reduction::WeightedAverage
            && unit.stuck.is_none();
        let level_count = if state.min_mip_filter == MipFilter::None { 1 } else { view.levels };
        let is_small = |level| i32::try_from(unit.texture.level(level).data.len()).is_ok();
        let conversion = |axis, filter| {
            unit.conversion(axis, Footprint::Filter(filter, state.min_img_filter == filter))
        };
        (served && (0..level_count).all(is_small)).then(|| Self {
            unit,
            axes: [0, 1].map(|axis| AxisSetup {
                mode: state.wrap[axis],
                reduction: unit.arithmetic.reduction,
                nearest: conversion(axis, Filter::Nearest),
                linear: conversion(axis, Filter::Linear),
            }),
            lod,
            last_level: level_count as i32 - 1,
            blends_levels: state.min_mip_filter == MipFilter::Linear,
            min_linear: state.min_img_filter == Filter::Linear,
            mag_linear: state.mag_img_filter == Filter::Linear,
            filter_before_limits: unit.gpu.has_quirk(Quirks::FILTER_BEFORE_LIMITS),
        })
    }
}
