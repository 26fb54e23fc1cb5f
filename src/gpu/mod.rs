//! What each GPU can do, and how its sampler descriptor is laid out.
//!
//! A [`Gpu`] is data: abilities, a field table and a border form. Encoding, decoding and dumping
//! all read that one table.

mod abilities;
mod border;
mod border_table;
mod decode;
mod describe;
mod encode;
mod families;
mod field;
mod missing;

use std::borrow::Cow;

pub use abilities::{Datapath, Features, ShaderOps};
pub(crate) use abilities::{Quirks, Spec};
pub use border::{BorderEntry, BorderStorage, MAX_ENTRY_WORDS};
pub use border_table::BorderTable;
pub(crate) use decode::Registers;
pub use decode::{Decoded, FieldValue};
pub use describe::{BorderEncoding, Description, FieldDescription, FieldRole};
pub use encode::{Words, MAX_WORDS};
use field::Field;
pub(crate) use missing::{is_mipmapped, missing_features, needs_no_lowering};

use crate::state::{Error, Format, Result, SamplerState, Target, View, WrapMode, WrapSet};

/// A GPU family or an API: one of [`Gpu::all`], or the user's own from a [`Description`].
#[derive(Clone, Debug)]
pub struct Gpu {
    name: Cow<'static, str>,
    fields: Cow<'static, [Field]>,
    pub(crate) spec: Spec,
    compiled: Option<encode::Compiled>,
}

impl Gpu {
    /// The built-in GPUs and APIs.
    pub fn all() -> &'static [&'static Self] {
        &families::ALL
    }

    /// The built-in GPU or API of this name.
    pub fn named(name: &str) -> Result<&'static Self> {
        let found = Self::all().iter().find(|gpu| gpu.name.eq_ignore_ascii_case(name.trim()));
        found
            .copied()
            .ok_or_else(|| Error::unknown("GPU", name, Self::all().iter().map(|gpu| gpu.name())))
    }

    /// The identifier, such as `intel-gen9`.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// How many 32-bit words the descriptor has.
    pub const fn word_count(&self) -> usize {
        self.spec.words
    }

    /// The texture instructions and derivatives that shaders have.
    pub const fn shader_ops(&self) -> ShaderOps {
        self.spec.ops
    }

    /// What the sampler does besides wrapping and filtering.
    pub const fn features(&self) -> Features {
        self.spec.features
    }

    /// Where the border colour is kept.
    pub const fn border_storage(&self) -> BorderStorage {
        self.spec.border.storage
    }

    /// The arithmetic that the model uses unless told otherwise.
    pub const fn datapath(&self) -> Datapath {
        self.spec.datapath
    }

    /// The largest width or height of a 2D texture.
    pub const fn max_size(&self) -> u32 {
        self.spec.max_size
    }

    /// The hardware's code for a mode, if it has one.
    pub fn wrap_code(&self, mode: WrapMode) -> Option<u32> {
        self.spec.native.contains(mode).then_some(self.spec.wrap_codes[mode as usize])
    }

    /// The view assumed while the real one is unknown: 2D RGBA8, a power of two, levels 0 to 12
    /// or as many as the GPU has.
    #[inline]
    pub const fn default_view(&self) -> View {
        self.spec.default_view()
    }

    /// The modes that the hardware gets right under these filters, on this view.
    #[inline]
    pub fn native_modes(&self, state: &SamplerState, view: &View) -> WrapSet {
        self.spec.native_modes(state, view)
    }

    /// Whether the GPU has textures of this kind. Rectangles and 1D textures are 2D ones to a GPU
    /// that lacks them.
    #[inline]
    pub fn has_target(&self, target: Target) -> bool {
        self.spec.features.contains(match target {
            Target::D3 => Features::VOLUMES,
            Target::D1Array | Target::D2Array => Features::ARRAYS,
            Target::CubeArray => Features::CUBE_ARRAYS,
            _ => Features::empty(),
        })
    }

    /// Whether cube maps of this format can be filtered with `seamless` set so.
    pub(crate) fn has_cube_filtering(&self, seamless: bool, format: Format) -> bool {
        let broken = seamless && format.is_integer() && self.spec.cube_code.is_some();
        !broken
            && self.spec.features.contains(if seamless {
                Features::SEAMLESS_CUBES
            } else {
                Features::SEPARATE_CUBE_FACES
            })
    }

    #[inline]
    pub(crate) const fn has_quirk(&self, quirk: Quirks) -> bool {
        self.spec.quirks.contains(quirk)
    }
}
