// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What one device has, where the devices behind a target differ.

use super::field::Role;
use super::{BorderStorage, Features, Gpu, Quirks};
use crate::state::{Error, Result, WrapMode, WrapSet, MAX_SIZE};

bitflags::bitflags! {
    /// The optional parts of an API or of a GPU family.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Capabilities: u32 {
        /// Border colours other than the three presets.
        const CUSTOM_BORDER_COLORS = 1;
        /// The mode of that name, which is optional in Vulkan.
        const MIRROR_CLAMP_TO_EDGE = 2;
        /// Linear filtering of 32-bit floats.
        const FLOAT_FILTERING = 4;
        /// Linear filtering of 16-bit floats.
        const HALF_FLOAT_FILTERING = 8;
        /// Linear filtering of depth that is not compared.
        const DEPTH_FILTERING = 16;
        /// Fragment arithmetic wider than 16 bits.
        const HIGHP = 32;
        /// The minimum and maximum reductions.
        const REDUCTION = 64;
        /// Programs may ask the texture unit for the LOD, with
        /// [`Opcode::QueryLod`](crate::lower::Opcode::QueryLod). No target has this by default.
        const QUERY_LOD = 128;
    }
}

/// The capabilities that are features under another name.
const FEATURES: [(Capabilities, Features); 5] = [
    (Capabilities::FLOAT_FILTERING, Features::FLOAT_FILTERING),
    (Capabilities::HALF_FLOAT_FILTERING, Features::HALF_FLOAT_FILTERING),
    (Capabilities::DEPTH_FILTERING, Features::DEPTH_FILTERING),
    (Capabilities::HIGHP, Features::PRECISE_SHADERS),
    (Capabilities::REDUCTION, Features::REDUCTION),
];

/// A device's limits and optional features. Start from [`Gpu::device`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Device {
    /// What it has.
    pub capabilities: Capabilities,
    /// A sampler's bias saturates here, as in GL.
    pub max_lod_bias: f32,
    /// From 1, for none, to 16.
    pub max_anisotropy: u8,
    /// The largest width or height.
    pub max_size: u32,
}

impl Gpu {
    /// The device that plans are made for.
    pub fn device(&self) -> Device {
        let spec = &self.spec;
        let had = FEATURES.iter().filter(|pair| spec.features.contains(pair.1));
        let mut capabilities: Capabilities = had.map(|pair| pair.0).collect();
        let custom = !matches!(spec.border.storage, BorderStorage::None | BorderStorage::Presets);
        capabilities.set(Capabilities::CUSTOM_BORDER_COLORS, custom);
        capabilities.set(
            Capabilities::MIRROR_CLAMP_TO_EDGE,
            spec.native.contains(WrapMode::MirrorClampToEdge),
        );
        capabilities.set(Capabilities::QUERY_LOD, spec.queries_lod);
        Device {
            capabilities,
            max_lod_bias: spec.max_lod_bias,
            max_anisotropy: spec.max_anisotropy,
            max_size: spec.max_size,
        }
    }

    /// The same target on another device. It is an error to state what the words cannot express.
    pub fn with_device(&self, device: &Device) -> Result<Self> {
        self.check_device(device)?;
        let mut gpu = self.clone();
        let has = |wanted| device.capabilities.contains(wanted);
        let spec = &mut gpu.spec;
        FEATURES
            .iter()
            .for_each(|&(capability, feature)| spec.features.set(feature, has(capability)));
        if !has(Capabilities::MIRROR_CLAMP_TO_EDGE) {
            spec.native = spec.native.without(WrapSet::of(&[WrapMode::MirrorClampToEdge]));
        }
        if !has(Capabilities::CUSTOM_BORDER_COLORS) {
            let presets = spec.border.presets != 0;
            spec.border.storage =
                if presets { BorderStorage::Presets } else { BorderStorage::None };
        }
        spec.max_lod_bias = device.max_lod_bias;
        spec.max_anisotropy = device.max_anisotropy;
        spec.max_size = device.max_size;
        spec.queries_lod = has(Capabilities::QUERY_LOD);
        Ok(gpu)
    }

    pub(super) fn has_field(&self, wanted: impl Fn(&Role) -> bool) -> bool {
        self.fields().iter().any(|field| wanted(&field.role))
    }

    fn check_device(&self, device: &Device) -> Result<()> {
        let mut needs_words =
            Capabilities::CUSTOM_BORDER_COLORS | Capabilities::MIRROR_CLAMP_TO_EDGE;
        needs_words.set(
            Capabilities::REDUCTION,
            !self.has_field(|role| matches!(role, Role::Reduction(_))),
        );
        let inexpressible = (device.capabilities & needs_words) - self.device().capabilities;
        if let Some((name, _)) = inexpressible.iter_names().next() {
            return Err(Error::unsupported(format!(
                "the words of {} cannot express {}",
                self.name(),
                name.to_lowercase()
            )));
        }
        // Vulkan's specification allows no device a limit below 2.
        let least_bias = if self.has_quirk(Quirks::VULKAN_RULES) { 2.0 } else { 0.0 };
        Err(Error::invalid(match *device {
            Device { max_lod_bias, .. }
                if !(least_bias..=f32::INFINITY).contains(&max_lod_bias) =>
            {
                format!("max_lod_bias must be at least {least_bias}")
            }
            Device { max_anisotropy: 0 | 17.., .. } => "max_anisotropy must be from 1 to 16".into(),
            Device { max_size, .. } if !(1..=MAX_SIZE).contains(&max_size) => {
                format!("max_size must be from 1 to {MAX_SIZE}")
            }
            _ => return Ok(()),
        }))
    }
}
