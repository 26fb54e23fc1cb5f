// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What a target refuses or gets wrong: an API's rules, and a chip's limits and faults.

use super::TextureUnit;
use crate::gpu::{BorderKind, BorderStorage, Features, Gpu, Quirks, Registers, ShaderOps};
use crate::state::{
    is_wide_offset, BaseFormat, Color, Error, Lod, Lookup, MipFilter, Reduction, Result, Target,
    View, WrapMode,
};

/// Refuses a sampler that Vulkan's specification leaves undefined on this view.
pub fn check_vulkan(gpu: &Gpu, registers: &Registers, view: &View) -> Result<()> {
    let state = &registers.state;
    let format = view.format;
    let spec = &gpu.spec;
    let border = state.can_read_border();
    let custom = registers.border_kind == BorderKind::Custom;
    let limited = format.border_channels(state.border_color);
    let in_range = format.base().components().iter().zip(limited).all(|(&component, limited)| {
        let given = state.border_color.0[component];
        given == limited || !format.is_integer() && f32::from_bits(given) == f32::from_bits(limited)
    });
    let problem = if state.lod_bias.abs() > spec.max_lod_bias {
        "mipLodBias is past maxSamplerLodBias"
    } else if state.max_anisotropy > spec.max_anisotropy {
        "maxAnisotropy is past maxSamplerAnisotropy"
    } else if state.min_lod > state.max_lod {
        "minLod is above maxLod"
    } else if state.compare.is_some() && format.base() != BaseFormat::Depth {
        "compareEnable is set, and the format holds no depth"
    } else if state.compare.is_some() && state.reduction_mode != Reduction::WeightedAverage {
        "compareEnable is set, and so is a reduction"
    } else if state.blends() && !spec.can_filter(state, format) {
        "a filter is linear, and the device cannot filter the format"
    } else if custom && spec.border.storage == BorderStorage::Presets {
        "the border colour is custom, and the device has only presets"
    } else if custom && !in_range {
        "customBorderColor is outside the format's range"
    } else if border && registers.integer_border != Some(format.is_integer()) {
        "borderColor and the format differ in type"
    } else if border
        && !spec.border.follows_swizzle
        && view.is_swizzled_in_vulkan()
        && (custom || registers.border_kind == BorderKind::OpaqueBlack)
    {
        "the view has a swizzle, and the border is custom or opaque black"
    } else {
        return Ok(());
    };
    Err(Error::invalid(format!("undefined in Vulkan: {problem}")))
}

/// Gives the state the GPU's limits and faults, and says what a broken state returns.
pub fn apply_limits(gpu: &Gpu, registers: &mut Registers, view: &View) -> Option<Color> {
    let state = &mut registers.state;
    let axes = view.target.axes();
    state.seamless_cube_map &= gpu.features().contains(Features::SEAMLESS_CUBES);
    if state.min_mip_filter == MipFilter::None && gpu.has_quirk(Quirks::LIMITS_NEED_MIPMAPS) {
        state.min_lod = 0.0;
        state.max_lod = 1000.0;
    }
    let given = *state;
    if !gpu.spec.can_filter(state, view.format) {
        *state = state.unfiltered();
    }
    let leaks = |axis: usize, quirk| {
        axes <= axis && gpu.has_quirk(quirk) && state.wrap[axis].can_read_border()
    };
    if leaks(2, Quirks::R_WRAPS_ON_2D)
        || view.target == Target::D1 && leaks(1, Quirks::T_WRAPS_ON_1D)
    {
        return Some(view.border_result(state.border_color));
    }
    let odd_size = !view.is_power_of_two();
    if odd_size && !gpu.features().contains(Features::NPOT_MIPMAPS)
        || gpu.spec.chain_is_too_short(view)
    {
        state.min_mip_filter = MipFilter::None;
    }
    // A 1D texture is a 2D one to the targets that limit odd sizes.
    for mode in &mut state.wrap[..axes.max(2)] {
        if odd_size && !gpu.spec.npot.contains(*mode)
            || view.target.is_cube() && !gpu.spec.cube.contains(*mode)
        {
            *mode = WrapMode::ClampToEdge;
        }
    }
    let changed = (given.wrap, given.min_mip_filter, given.any_linear())
        != (state.wrap, state.min_mip_filter, state.any_linear());
    (gpu.has_quirk(Quirks::ES_RULES) && changed).then_some(Color([0, 0, 0, view.format.one()]))
}

impl TextureUnit<'_> {
    /// Refuses an instruction that the GPU lacks, or that its API leaves undefined.
    pub(super) fn check(&self, lookup: &Lookup) -> Result<()> {
        let gpu = self.gpu;
        let view = self.texture.view();
        let is_plain = lookup.offset == [0; 3]
            && lookup.gather.is_none()
            && lookup.gather_offsets.is_none()
            && lookup.projector.is_none()
            && lookup.reference.is_none();
        if !is_plain {
            lookup.check_on(view.target)?;
        }
        let mut needs = match lookup.lod {
            _ if lookup.gather.is_some() => ShaderOps::GATHER,
            Lod::Explicit(_) => ShaderOps::EXPLICIT_LOD,
            Lod::Gradients { .. } => ShaderOps::GRADIENTS,
            Lod::Implicit { bias: 0.0, .. } => ShaderOps::empty(),
            Lod::Implicit { .. } => ShaderOps::BIAS,
        };
        if is_plain && self.ops.contains(needs) {
            return self.check_comparison(lookup);
        }
        needs.set(ShaderOps::OFFSET, lookup.offset != [0; 3] || lookup.gather_offsets.is_some());
        let compares = gpu.features().contains(Features::COMPARE) && !view.format.is_integer();
        let takes_wide = lookup.gather.is_some() && gpu.has_quirk(Quirks::WIDE_GATHER_OFFSETS);
        let lacking = match needs.difference(self.ops).iter_names().next() {
            Some((name, _)) => name,
            None if lookup.reference.is_some() && !compares => "compare",
            None if is_wide_offset(lookup.offsets()) && !takes_wide => "an offset outside -8 to 7",
            None => return self.check_comparison(lookup),
        };
        Err(Error::unsupported(format!(
            "{} has no such texture instruction: {}",
            gpu.name(),
            lacking.to_lowercase()
        )))
    }

    fn check_comparison(&self, lookup: &Lookup) -> Result<()> {
        let depth = self.texture.view().format.base() == BaseFormat::Depth;
        let sampler_compares = depth && self.registers.state.compare.is_some();
        if self.gpu.has_quirk(Quirks::API)
            && !lookup.queries_lod
            && lookup.reference.is_some() != sampler_compares
        {
            return Err(Error::invalid(format!(
                "undefined in {}: a lookup must compare if, and only if, its sampler compares depth",
                self.gpu.name()
            )));
        }
        Ok(())
    }
}
