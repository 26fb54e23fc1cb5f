//! What a batch needs of the registers and the texture, worked out once.

use super::lanes::Lanes;
use super::rows::Rows;
use crate::gpu::Quirks;
use crate::model::address::Footprint;
use crate::model::arithmetic::{Arithmetic, Blend, Conversion, Reduction};
use crate::model::TextureUnit;
use crate::state::{BaseFormat, Filter, MipFilter, Numeric, Swizzle, Target, Texture, WrapMode};

/// The largest size whose fixed-point coordinates the kernel's float modulo gets exactly.
const LARGEST_SIZE: u32 = 16384;

/// A byte index that picks 0.
pub const NO_BYTE: u8 = 0x80;

#[derive(Clone, Copy)]
pub struct AxisSetup {
    pub mode: WrapMode,
    pub reduction: Reduction,

    pub nearest: Conversion,
    pub linear: Conversion,
}

#[derive(Clone, Copy)]
pub struct LevelSetup<'a> {
    bytes: &'a [u8],
    pub size: [i32; 2],
    pub row_pitch: i32,
}

impl LevelSetup<'_> {
    #[inline(always)]
    pub fn rows<V: Lanes>(&self, offsets: [V; 2]) -> Rows<V> {
        Rows::new(offsets, (self.bytes.len() as i32 - 4 * self.size[0].min(2)) as u32)
    }

    /// Two adjacent texels from each of two rows, or one where a row has no more.
    #[inline(always)]
    pub fn fetch<V: Lanes>(&self, rows: &Rows<V>) -> [V; 4] {
        if self.size[0] == 1 {
            V::fetch::<4>(self.bytes, rows)
        } else {
            V::fetch::<8>(self.bytes, rows)
        }
    }
}

pub struct Setup<'a> {
    pub arithmetic: Arithmetic,
    pub axes: [AxisSetup; 2],
    texture: &'a Texture<'a>,
    /// 0 without mipmapping.
    pub last_level: i32,
    pub blends_levels: bool,
    pub min_linear: bool,
    pub mag_linear: bool,
    pub filter_before_limits: bool,
    pub bias: i32,
    pub limits: [i32; 2],
    pub reads_border: bool,
    /// For each channel of the result: where a fetched quad has its upper left, lower left, upper
    /// right and lower right code,
    pub picks: [[u8; 4]; 4],
    /// the code that the swizzle gives where it picks none,
    pub constants: [i32; 4],
    /// and its code in the border colour.
    pub border: [i32; 4],
}

impl<'a> Setup<'a> {
    #[inline(always)]
    pub fn level(&self, level: i32) -> LevelSetup<'a> {
        let (memory, [width, height, _]) =
            (self.texture.level(level as u32), self.texture.view().size);
        let size = [(width as i32 >> level).max(1), (height as i32 >> level).max(1)];
        LevelSetup { bytes: memory.data, size, row_pitch: memory.row_pitch as i32 }
    }

    /// `None` for what only the scalar path serves.
    #[inline]
    pub fn new(unit: &'a TextureUnit<'_>) -> Option<Self> {
        let (view, state, format) =
            (unit.texture.view(), &unit.registers.state, unit.texture.view().format);
        let served = view.target == Target::D2
            && (format.base(), format.numeric(), format.widths())
                == (BaseFormat::Rgba, Numeric::Unorm, &[8; 4])
            && matches!(unit.arithmetic.blend, Blend::Products | Blend::Budget)
            && view.size.iter().all(|&size| size <= LARGEST_SIZE)
            && (state.both_linear()
                || state.wrap[..2].iter().all(|mode| !unit.gpu.spec.linear_only.contains(*mode)))
            && !state.unnormalized_coords
            && state.options.is_empty()
            && unit.stuck.is_none()
            // Each filter is used either when minifying or when magnifying, or the two agree.
            && (state.filters_differ() || unit.registers.truncates[0] == unit.registers.truncates[1]);
        if !served {
            return None;
        }
        let level_count = if state.min_mip_filter == MipFilter::None { 1 } else { view.levels };
        for level in 0..level_count {
            i32::try_from(unit.texture.level(level).data.len()).ok()?;
        }
        let conversion = |axis, filter| {
            unit.conversion(axis, Footprint::Filter(filter, state.min_img_filter == filter))
        };
        let order = format.memory_order();
        let constants = view.swizzle.map(|source| if source == Swizzle::One { 255 } else { 0 });
        let picks = view.swizzle.map(|source| {
            let byte = order.iter().position(|&stored| stored == source as usize);
            byte.map_or([NO_BYTE; 4], |byte| [0, 8, 4, 12].map(|texel| texel + byte as u8))
        });
        let border = std::array::from_fn(|channel| {
            let stored = unit.border.get(view.swizzle[channel] as usize);
            stored.map_or(constants[channel], |&code| code as i32)
        });
        Some(Self {
            arithmetic: unit.arithmetic,
            axes: [0, 1].map(|axis| AxisSetup {
                mode: state.wrap[axis],
                reduction: unit.arithmetic.reduction,

                nearest: conversion(axis, Filter::Nearest),
                linear: conversion(axis, Filter::Linear),
            }),
            texture: &unit.texture,
            last_level: level_count as i32 - 1,
            blends_levels: state.min_mip_filter == MipFilter::Linear,
            min_linear: state.min_img_filter == Filter::Linear,
            mag_linear: state.mag_img_filter == Filter::Linear,
            filter_before_limits: unit.gpu.has_quirk(Quirks::FILTER_BEFORE_LIMITS),
            bias: unit.fixed_lod(state.lod_bias),
            limits: [state.min_lod, state.max_lod].map(|lod| unit.fixed_limit(lod)),
            reads_border: state.wrap[..2].iter().any(|mode| mode.can_read_border()),
            picks,
            constants,
            border,
        })
    }
}
