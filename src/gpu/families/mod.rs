//! The built-in GPUs and APIs, one file for each family.
//!
//! The tables give the words that Mesa 24.3's drivers write, except that a LOD beyond a field's
//! range saturates. Nothing here was measured on a GPU.

/// Declares a GPU. A table whose fields overlap, or cannot hold their codes, fails the build.
macro_rules! gpu {
    ($item:ident, $name:literal, $spec:expr, $fields:expr) => {
        pub static $item: Gpu = {
            const TABLE_SPEC: Spec = $spec;
            const TABLE: &[Field] = &$fields;
            match find_fault(&TABLE_SPEC, TABLE) {
                Some(Fault::Overlap(..)) => panic!(concat!($name, ": two fields overlap")),
                Some(_) => {
                    panic!(concat!($name, ": a field does not fit its words, or a code its field"))
                }
                None => {}
            }
            fn packed(state: &SamplerState, view: &View, gathers: bool, out: &mut Words) {
                pack(&Input { spec: &TABLE_SPEC, state, view }, TABLE, gathers, out);
            }
            fn packed_raw(raw: &RawState, out: &mut Words) -> bool {
                pack_raw(&TABLE_SPEC, TABLE, raw, out)
            }
            let name = std::borrow::Cow::Borrowed($name);
            Gpu {
                name,
                fields: std::borrow::Cow::Borrowed(TABLE),
                spec: TABLE_SPEC,
                compiled: Some(Compiled { pack: packed, pack_raw: packed_raw }),
            }
        };
    };
}

mod adreno;
mod amd_gcn;
mod amd_r300;
mod apple;
mod broadcom_v3d;
mod broadcom_vc4;
mod gles;
mod intel;
mod mali_utgard;
mod mali_valhall;
mod nvidia;
mod vivante;
mod vulkan;

/// The words that every table is written in.
mod vocabulary {
    pub use crate::gpu::border::*;
    pub use crate::gpu::decode::Dump;
    pub use crate::gpu::encode::{pack, pack_raw, Compiled, Input};
    pub use crate::gpu::field::*;
    pub(crate) use crate::gpu::{Features, Gpu, Quirks, ShaderOps, Spec, Words};
    pub(crate) use crate::state::raw::RawState;
    pub use crate::state::WrapMode::*;
    pub use crate::state::{
        BaseFormat, Color, Filter, Format, MipFilter, Numeric, SamplerState, Target, View, WrapSet,
    };
}

pub static ALL: [&super::Gpu; 17] = [
    &amd_gcn::GFX9,
    &amd_gcn::GFX10_3,
    &amd_gcn::GFX11,
    &amd_r300::R300,
    &intel::GEN7,
    &intel::GEN9,
    &nvidia::MAXWELL,
    &adreno::A6XX,
    &mali_valhall::VALHALL,
    &mali_utgard::UTGARD,
    &apple::AGX,
    &broadcom_v3d::V3D,
    &broadcom_vc4::VC4,
    &vivante::GC2000,
    &gles::GLES2,
    &gles::GLES3,
    &vulkan::VULKAN,
];
