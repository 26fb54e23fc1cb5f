// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The built-in GPUs and APIs, one file for each family.
//!
//! The tables give the words that Mesa 24.3's drivers write, except that a LOD beyond a field's
//! range saturates. Nothing here was measured on a GPU.

use super::{BuiltIn, Field, Gpu};

/// Declares a GPU. A table whose fields overlap, or cannot hold their codes, fails the build.
macro_rules! gpu {
    ($item:ident, $name:literal, $spec:expr, $table:expr) => {
        pub static $item: Gpu = Gpu::built_in_from::<$item>($name);

        /// The GPU of this name, as a type.
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        pub enum $item {}

        impl BuiltIn for $item {
            const SPEC: &'static Spec = &$spec;
            const FIELDS: &'static [Field] = &$table.to_array::<{ $table.count }>();
        }
    };
}

/// Lists what belongs to the families that a build has. A driver's build names them, and the linker
/// drops the others, which nothing else refers to.
macro_rules! of_families {
    ($($family:literal: $($item:expr),+;)+) => {
        &[$($(#[cfg(any(not(texaddr_driver), texaddr_family = $family))] &$item,)+)+]
    };
}
pub(super) use of_families;

/// Declares a list of GPUs, and one of their tables in the same order.
macro_rules! listed {
    ($gpus:ident, $tables:ident, $($family:literal: $($item:path),+;)+) => {
        pub static $gpus: &[&Gpu] = of_families!($($family: $($item),+;)+);
        static $tables: &[&[Field]] = of_families!($($family: $(*<$item>::FIELDS),+;)+);
    };
}

pub mod adreno;
pub mod adreno_a2xx;
mod adreno_border;
pub mod amd_gcn;
pub mod amd_r300;
pub mod amd_terascale;
pub mod apple;
pub mod broadcom_v3d;
pub mod broadcom_vc4;
pub mod d3d12;
mod gallium;
pub mod gles;
pub mod intel;
mod intel_border;
pub mod intel_i915;
pub mod mali_midgard;
pub mod mali_utgard;
pub mod mali_valhall;
pub mod nvidia;
pub mod nvidia_nv30;
pub mod powervr;
pub mod vivante;
pub mod vulkan;

pub use adreno_border::{A3XX_ENTRY, A6XX_ENTRY};
pub use intel_border::GEN6_ENTRY;

/// The words that every table is written in.
mod vocabulary {
    pub use crate::gpu::border::*;
    pub use crate::gpu::codec::*;
    pub(crate) use crate::gpu::compiled::BuiltIn;
    pub use crate::gpu::field::*;
    pub use crate::gpu::lod::*;
    pub use crate::gpu::register::WordNames;
    pub use crate::gpu::table::Table;
    pub(crate) use crate::gpu::{
        Budget, Capabilities, Conditions as If, Exception, Extension, Features, Gpu, OutsideWords,
        Quirks, ShaderOps, Spec,
    };
    pub use crate::state::WrapMode::*;
    pub use crate::state::{
        BaseFormat, Color, Compression, Filter, Format, MipFilter, Numeric, SamplerState, Swizzle,
        View, WrapMode, WrapSet,
    };
}

// `texaddr_gpu_at` gives these numbers away, so a new GPU goes at the end.
listed! {
    ALL, TABLES,
    "amd-gcn": amd_gcn::GFX9, amd_gcn::GFX10_3, amd_gcn::GFX11;
    "amd-r300": amd_r300::R300;
    "intel": intel::GEN7, intel::GEN9;
    "nvidia": nvidia::MAXWELL;
    "adreno": adreno::A6XX;
    "mali-valhall": mali_valhall::VALHALL;
    "mali-utgard": mali_utgard::UTGARD;
    "apple": apple::AGX;
    "broadcom-v3d": broadcom_v3d::V3D;
    "broadcom-vc4": broadcom_vc4::VC4;
    "vivante": vivante::GC2000;
    "gles": gles::GLES2, gles::GLES3;
    "vulkan": vulkan::VULKAN;
    "amd-gcn": amd_gcn::GFX12, amd_gcn::GFX8, amd_gcn::GFX6;
    "amd-terascale": amd_terascale::EVERGREEN, amd_terascale::R600;
    "amd-r300": amd_r300::R500;
    "intel": intel::CHERRYVIEW, intel::GEN6, intel::GEN4;
    "intel-i915": intel_i915::I915;
    "nvidia": nvidia::FERMI;
    "nvidia-nv30": nvidia_nv30::NV40, nvidia_nv30::NV30;
    "adreno": adreno::A5XX, adreno::A4XX, adreno::A3XX, adreno_a2xx::A2XX;
    "mali-midgard": mali_midgard::MIDGARD;
    "broadcom-v3d": broadcom_v3d::V3D71;
    "vivante": vivante::GC7000, vivante::GC3000;
    "powervr": powervr::ROGUE, powervr::GX6250;
    "d3d12": d3d12::D3D12;
}

// Chips that have the words of one of those, and differ in their limits or on some views.
listed! {
    VARIANTS, VARIANT_TABLES,
    "amd-r300": amd_r300::R400;
    "amd-terascale": amd_terascale::CAYMAN;
    "intel": intel::IRONLAKE, intel::HASWELL, intel::BROADWELL, intel::DG2;
    "nvidia": nvidia::TESLA, nvidia::GT200, nvidia::GT215, nvidia::KEPLER;
    "mali-midgard": mali_midgard::V4, mali_midgard::T760;
    "mali-valhall": mali_valhall::G71, mali_valhall::V7, mali_valhall::V10;
    "vivante": vivante::GC400;
    "amd-gcn": amd_gcn::TAHITI;
    "adreno": adreno::A610;
}

/// The table of the built-in GPU that has this name. Only [`Gpu::with_modes`] makes one that is unlisted.
pub fn table_named(name: &str) -> &'static [Field] {
    let mut tables = ALL.iter().zip(TABLES).chain(VARIANTS.iter().zip(VARIANT_TABLES));
    let listed = tables.find(|(gpu, _)| gpu.name() == name);
    listed.map_or(<gallium::GALLIUM>::FIELDS, |(_, table)| table)
}
