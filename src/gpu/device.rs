// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What one device has, where the devices behind a target differ.

use super::field::Role;
use super::lod::LodPart;
use super::{BorderStorage, Features, Gpu, Quirks, Spec};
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
        /// Cube maps whose faces wrap alone: VK_EXT_non_seamless_cube_map. This and the next two
        /// are off until they are stated, and change nothing on a target that always has them.
        const NON_SEAMLESS_CUBE_MAP = 256;
        /// A border that follows the view's swizzle: VK_EXT_border_color_swizzle.
        const BORDER_COLOR_SWIZZLE = 512;
        /// Sampling of integer formats: Direct3D 12's `AdvancedTextureOpsSupported`.
        const INTEGER_SAMPLING = 1024;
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

/// The same for those that only an [extension](super::Extension) can change.
const EXTENSION_FEATURES: [(Capabilities, Features); 2] = [
    (Capabilities::NON_SEAMLESS_CUBE_MAP, Features::SEPARATE_CUBE_FACES),
    (Capabilities::INTEGER_SAMPLING, Features::INTEGER_SAMPLING),
];

/// A device's limits and optional features. Start from [`Gpu::device`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Device {
    /// What it has.
    pub capabilities: Capabilities,
    /// A sampler's bias saturates here, as in GL. On Vulkan 0 means that samplers have no bias,
    /// and the shader adds it.
    pub max_lod_bias: f32,
    /// From 1, for none, to 16.
    pub max_anisotropy: u8,
    /// The largest width or height.
    pub max_size: u32,
    /// How many custom border colours may be in use at once, where the words hold the colour. A
    /// [`BorderTable`](super::BorderTable) counts them, and the shader supplies any more.
    pub max_custom_border_colors: Option<u32>,
}

impl Gpu {
    /// The device that plans are made for.
    pub fn device(&self) -> Device {
        let spec = &self.spec;
        let had = FEATURES.iter().filter(|pair| spec.features.contains(pair.1));
        let mut capabilities = spec.extended | had.map(|pair| pair.0).collect();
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
            max_custom_border_colors: spec.border.most_colors,
        }
    }

    /// The same target on another device. It is an error to state what the words cannot express.
    pub fn with_device(&self, device: &Device) -> Result<Self> {
        self.check_device(device)?;
        let mut gpu = self.clone();
        gpu.spec.take_capabilities(device.capabilities);
        let spec = &mut gpu.spec;
        if self.has_quirk(Quirks::VULKAN_RULES) && self.has_bias_field() {
            spec.features.set(Features::LOD_BIAS, device.max_lod_bias > 0.0);
        }
        spec.max_lod_bias = device.max_lod_bias;
        spec.max_anisotropy = device.max_anisotropy;
        spec.max_size = device.max_size;
        spec.border.most_colors = device.max_custom_border_colors;
        if spec.border.most_colors.is_some() && spec.border.storage != BorderStorage::Inline {
            return Err(Error::invalid(
                "max_custom_border_colors needs custom border colours that are kept in the words",
            ));
        }
        Ok(gpu)
    }

    fn has_bias_field(&self) -> bool {
        self.has_field(|role| {
            matches!(role, Role::Lod(LodPart::Bias, _) | Role::FloatLod(LodPart::Bias, _))
        })
    }

    /// The capabilities that its words can express.
    fn expressible(&self) -> Capabilities {
        let spec = &self.spec;
        let has = |feature| spec.features.contains(feature);
        let depends_on_words = [
            (Capabilities::CUSTOM_BORDER_COLORS | Capabilities::MIRROR_CLAMP_TO_EDGE, false),
            (Capabilities::REDUCTION, self.has_field(|role| matches!(role, Role::Reduction(_)))),
            (Capabilities::NON_SEAMLESS_CUBE_MAP, has(Features::SEPARATE_CUBE_FACES)),
            (Capabilities::BORDER_COLOR_SWIZZLE, spec.border.follows_swizzle),
            (Capabilities::INTEGER_SAMPLING, has(Features::INTEGER_SAMPLING)),
        ];
        let lacking = depends_on_words.into_iter().filter(|each| !each.1).map(|each| each.0);
        !lacking.collect::<Capabilities>() | self.device().capabilities | spec.offered()
    }

    pub(super) fn has_field(&self, wanted: impl Fn(&Role) -> bool) -> bool {
        self.fields().iter().any(|field| wanted(&field.role))
    }

    fn check_device(&self, device: &Device) -> Result<()> {
        let inexpressible = device.capabilities - self.expressible();
        if let Some((name, _)) = inexpressible.iter_names().next() {
            return Err(Error::unsupported(format!(
                "the words of {} cannot express {}",
                self.name(),
                name.to_lowercase()
            )));
        }
        let is_vulkan = self.has_quirk(Quirks::VULKAN_RULES);
        Err(Error::invalid(match *device {
            // Vulkan's specification allows no device with a bias a limit below 2.
            Device { max_lod_bias, .. }
                if is_vulkan && max_lod_bias != 0.0 && !(2.0..).contains(&max_lod_bias) =>
            {
                "max_lod_bias must be at least 2, or 0 where samplers have no bias".into()
            }
            Device { max_lod_bias, .. } if !(0.0..).contains(&max_lod_bias) => {
                "max_lod_bias must be at least 0".into()
            }
            Device { max_custom_border_colors: Some(0), .. } => {
                "max_custom_border_colors must be at least 1; turn custom_border_colors off instead"
                    .into()
            }
            Device { max_anisotropy: 0 | 17.., .. } => "max_anisotropy must be from 1 to 16".into(),
            Device { max_size, .. } if !(1..=MAX_SIZE).contains(&max_size) => {
                format!("max_size must be from 1 to {MAX_SIZE}")
            }
            _ => return Ok(()),
        }))
    }
}

impl Spec {
    fn take_capabilities(&mut self, capabilities: Capabilities) {
        let has = |wanted| capabilities.contains(wanted);
        let offered = self.offered();
        self.extend(capabilities);
        let optional = EXTENSION_FEATURES.into_iter().filter(|pair| offered.contains(pair.0));
        for (capability, feature) in FEATURES.into_iter().chain(optional) {
            self.features.set(feature, has(capability));
        }
        self.set_native(WrapMode::MirrorClampToEdge, has(Capabilities::MIRROR_CLAMP_TO_EDGE));
        if !has(Capabilities::CUSTOM_BORDER_COLORS) {
            let presets = self.border.presets != 0;
            self.border.storage =
                if presets { BorderStorage::Presets } else { BorderStorage::None };
        }
        // Where the border is an extension, its mode comes with it.
        if offered.contains(Capabilities::CUSTOM_BORDER_COLORS) {
            self.set_native(WrapMode::ClampToBorder, has(Capabilities::CUSTOM_BORDER_COLORS));
            if has(Capabilities::CUSTOM_BORDER_COLORS) {
                self.border.storage = BorderStorage::Inline;
            }
        }
        if offered.contains(Capabilities::BORDER_COLOR_SWIZZLE) {
            self.border.follows_swizzle = has(Capabilities::BORDER_COLOR_SWIZZLE);
        }
        self.queries_lod = has(Capabilities::QUERY_LOD);
    }

    fn set_native(&mut self, mode: WrapMode, is_native: bool) {
        let only = WrapSet::of(&[mode]);
        self.native = if is_native { self.native.or(only) } else { self.native.without(only) };
    }
}
