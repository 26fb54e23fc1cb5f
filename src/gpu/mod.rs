// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What each GPU can do, and how its sampler descriptor is laid out.
//!
//! A [`Gpu`] is data: abilities, a field table and a border form. Encoding and decoding both
//! read that one table.

mod abilities;
mod border;
mod border_table;
mod codec;
mod compare;
mod compiled;
mod condition;
mod decode;
mod describe;
mod device;
mod encode;
mod extension;
mod families;
mod field;
mod legal;
mod lod;
mod missing;
mod names;
mod native;
mod reading;
mod register;
mod table;

use std::borrow::Cow;

pub(crate) use abilities::Spec;
pub use abilities::{Budget, Datapath, Features, OutsideWords, Quirks, ShaderOps};
pub(crate) use border::BorderKind;
pub use border::{BorderEntry, BorderStorage, BorderWritten, MAX_ENTRY_WORDS};
pub use border_table::BorderTable;
pub use codec::BorderEncoding;
pub use compare::Difference;
use compiled::BuiltIn;
pub use condition::{Conditions, Exception};
pub use decode::{Decoded, FieldValue};
pub use describe::{Description, FieldDescription, FieldRole};
pub use device::{Capabilities, Device};
use encode::Encoder;
pub use encode::Words;
pub(crate) use extension::Extension;
use field::Field;
pub use field::MAX_WORDS;
pub use lod::LodLimits;
pub(crate) use lod::{LodSteps, Lods};
pub(crate) use missing::{is_mipmapped, limits_matter, missing_features, steps_lose_limits};
pub use names::Chip;
pub(crate) use reading::Registers;
pub use register::Register;

use crate::state::{Format, SamplerState, Target, View, WrapMode, WrapSet};

/// A GPU family or an API: one of [`Gpu::built_in`], or the user's own from a [`Description`].
///
/// ```
/// # use texaddr::{gpu::Gpu, lower::Sampler, state::*};
/// let gpu = Gpu::named("Skylake")?;
/// let sampler = Sampler::new(gpu, &SamplerState::new(WrapMode::Clamp, Filter::Linear));
/// let decoded = gpu.decode(sampler.words(), &gpu.default_view())?;
/// assert_eq!(decoded.state.wrap[0], WrapMode::Clamp);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Gpu {
    name: Cow<'static, str>,
    /// A built-in GPU does not refer to its table, which the linker can then drop from a driver.
    own_fields: Option<Vec<Field>>,
    pub(crate) spec: Spec,
    summary: table::Summary,
    encoder: Encoder,
}

impl Gpu {
    /// One built-in GPU or API for each layout of words. [`Gpu::built_in`] has their variants too.
    pub fn all() -> &'static [&'static Self] {
        families::ALL
    }

    const fn built_in_from<T: BuiltIn>(name: &'static str) -> Self {
        let spec = T::SPEC;
        let fields = T::FIELDS;
        match table::find_fault(spec, fields) {
            Some(table::Fault::Overlap(..)) => panic!("two fields overlap"),
            Some(_) => panic!("a field does not fit its words, or a code its field"),
            None => {}
        }
        Self {
            name: Cow::Borrowed(name),
            own_fields: None,
            spec: Spec { lod_steps: LodSteps::of(fields, spec.quirks), ..*spec },
            summary: table::Summary::of(fields),
            encoder: Encoder::compiled::<T>(),
        }
    }

    /// [`Gpu::all`], and then the variants: chips that have the words of one of those, and differ
    /// in their limits or on some views.
    pub fn built_in() -> impl Iterator<Item = &'static Self> + Clone {
        Self::all().iter().chain(families::VARIANTS).copied()
    }

    fn fields(&self) -> &[Field] {
        self.own_fields.as_deref().unwrap_or_else(|| {
            let table = families::table_named(&self.name);
            // The last words can be those of extensions that this device lacks.
            &table[..table.partition_point(|field| field.word < self.spec.words)]
        })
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

    /// The state that the driver must set apart from the words.
    pub const fn outside_words(&self) -> OutsideWords {
        self.spec.outside_words
    }

    /// The most that a fragment shader can hold.
    pub const fn budget(&self) -> Budget {
        self.spec.budget
    }

    /// Where the border colour is kept. A device with a limited
    /// [number of colours](Device::max_custom_border_colors) has a table that only counts them.
    pub const fn border_storage(&self) -> BorderStorage {
        match self.spec.border.most_colors {
            Some(slots) => BorderStorage::Table { entry_bytes: 16, slots },
            None => self.spec.border.storage,
        }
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
    pub const fn default_view(&self) -> View {
        self.spec.default_view()
    }

    /// The modes that the hardware gets right under these filters, on this view.
    pub fn native_modes(&self, state: &SamplerState, view: &View) -> WrapSet {
        self.spec.native_modes(state, view)
    }

    /// Whether the GPU has textures of this kind. Rectangles and 1D textures are 2D ones to a GPU
    /// that lacks them.
    pub fn has_target(&self, target: Target) -> bool {
        self.spec.features.contains(Features::for_target(target))
    }

    /// Whether a view's image borders, if it has any, leave its storage within the largest size.
    pub(crate) fn holds_storage_of(&self, view: &View) -> bool {
        view.border == 0
            || view.unlimited_storage().extents().iter().all(|&side| side <= self.max_size())
    }

    /// Whether cube maps of this format can be filtered with `seamless` set so.
    pub(crate) fn has_cube_filtering(&self, seamless: bool, format: Format) -> bool {
        let broken =
            seamless && format.is_integer() && self.has_quirk(Quirks::NO_SEAMLESS_INTEGER_CUBES);
        !broken
            && self.spec.features.contains(if seamless {
                Features::SEAMLESS_CUBES
            } else {
                Features::SEPARATE_CUBE_FACES
            })
    }

    pub(crate) const fn has_compare_field(&self) -> bool {
        self.summary.has_compare
    }

    /// The most probes that the hardware takes under this state.
    pub(crate) fn most_probes(&self, state: &SamplerState) -> u8 {
        self.summary.probe_counts[usize::from(self.spec.most_probes(state))]
    }

    pub(crate) const fn has_quirk(&self, any: Quirks) -> bool {
        self.spec.has_quirk(any)
    }
}
