// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Where GPUs keep a border colour, and when a preset stands for it.

use super::codec::{fitted, Codec, RAW};
use super::Gpu;
use crate::state::{named_enum, Color, Error, Format, Result, SamplerState, Swizzle, View};

/// The most words in one entry of a border table.
pub const MAX_ENTRY_WORDS: usize = 32;

/// Where a GPU keeps the border colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BorderStorage {
    /// Nowhere.
    None,
    /// It has transparent black, opaque black and opaque white only.
    Presets,
    /// In the descriptor.
    Inline,
    /// In a table that the descriptor points into.
    Table {
        /// The distance between entries.
        entry_bytes: u32,
        /// How many entries the descriptor can name.
        slots: u32,
    },
    /// In a table without an index: each sampler reads the entry at its own number. Where the words
    /// [need a slot](super::Words::needs_border_slot), write [`Gpu::border_entry`] there.
    PerSampler {
        /// The distance between entries.
        entry_bytes: u32,
    },
}

impl BorderStorage {
    /// The distance between entries, if the colour is kept in a table.
    pub const fn entry_bytes(self) -> Option<u32> {
        match self {
            Self::Table { entry_bytes, .. } | Self::PerSampler { entry_bytes } => Some(entry_bytes),
            _ => None,
        }
    }
}

/// The contents of one slot of a border table. It reads as a slice of its words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BorderEntry {
    words: [u32; MAX_ENTRY_WORDS],
    count: usize,
}

impl std::ops::Deref for BorderEntry {
    type Target = [u32];

    fn deref(&self) -> &[u32] {
        &self.words[..self.count]
    }
}

named_enum! {
    /// A preset, or a colour of the sampler's own.
    BorderKind, "border kind" {
        /// Also stands for a border that is not used.
        TransparentBlack = "transparent black",
        OpaqueBlack = "opaque black",
        OpaqueWhite = "opaque white",
        Custom = "custom",
    }
}

impl BorderKind {
    /// Its bit in a set of presets.
    pub const fn bit(self) -> u8 {
        1 << self as u8
    }

    pub fn preset_color(self, one: u32) -> Color {
        Color(match self {
            Self::OpaqueBlack => [0, 0, 0, one],
            Self::OpaqueWhite => [one; 4],
            _ => [0; 4],
        })
    }

    /// The preset that shows the same as `color` in every channel that is read. Where several do,
    /// it is the one that the colour spells out, as in Mesa.
    pub fn showing(color: Color, one: u32, read: u32, format: Format) -> Self {
        let bits_where = |color: [u32; 4], wanted: u32| {
            (0..4).fold(0, |set, index| set | u32::from(color[index] == wanted) << index)
        };
        let among = |color: [u32; 4], components: u32| {
            let zeros = bits_where(color, 0);
            let ones = bits_where(color, one);
            if components & !zeros == 0 {
                Self::TransparentBlack
            } else if components & !(zeros & 7 | ones & 8) == 0 {
                Self::OpaqueBlack
            } else if components & !ones == 0 {
                Self::OpaqueWhite
            } else {
                Self::Custom
            }
        };
        match among(color.0, 15) {
            Self::Custom if read != 15 => match among(fitted(color, format), 15) {
                Self::Custom => among(color.0, read),
                kind => kind,
            },
            kind => kind,
        }
    }

    /// The preset of the same value, so that -0 counts as 0.
    pub fn of_value(state: &SamplerState, view: &View) -> Self {
        let (color, one) = if state.border_color_is_integer || view.format.is_integer() {
            (state.border_color, 1)
        } else {
            let unsigned = |bits: u32| if bits << 1 == 0 { 0 } else { bits };
            (Color(state.border_color.0.map(unsigned)), 1f32.to_bits())
        };
        Self::showing(color, one, components_read(state, view), view.format)
    }
}

/// A bit for each component of the border colour that a lookup can see.
pub fn components_read(state: &SamplerState, view: &View) -> u32 {
    let components = view.format.base().components();
    let shown = view.sources().into_iter().filter(|source| *source < Swizzle::Zero);
    let compared = state.compare.map(|_| Swizzle::R);
    shown.chain(compared).fold(0, |read, channel| read | 1 << components[channel as usize])
}

/// Whether every component that is read passes a test of its bits.
pub fn all_read(state: &SamplerState, view: &View, test: impl Fn(u32) -> bool) -> bool {
    let read = components_read(state, view);
    (0..4).all(|component| read >> component & 1 == 0 || test(state.border_color.0[component]))
}

/// Zero is zero bits in every encoding and order.
pub fn is_zero(state: &SamplerState, view: &View) -> bool {
    all_read(state, view, |bits| bits == 0)
}

named_enum! {
    /// When the descriptor gets the border colour.
    #[non_exhaustive]
    BorderWritten, "time to write the border" {
        /// When some axis has a mode that can read the border.
        ByMode = "by_mode",
        /// When some axis reads it under the state's filters.
        ByModeAndFilter = "by_mode_and_filter",
        Always = "always",
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Border {
    pub storage: BorderStorage,
    /// How many inline colours may be in use at once, if a device limits that.
    pub most_colors: Option<u32>,
    pub written: BorderWritten,
    /// The presets that are used, as bits.
    pub presets: u8,
    /// Picks among all three presets and a custom colour.
    pub choose: fn(&SamplerState, &View) -> BorderKind,
    pub codec: Codec,
    /// Whether the hardware's border is right under any swizzle.
    pub follows_swizzle: bool,
    /// Where it is not, whether it is right on this view all the same.
    pub survives_swizzle: fn(&SamplerState, &View) -> bool,
    /// How coarse the colour is, where that can be coarser than the format.
    pub step: f64,
}

/// What a descriptor holds of a border colour.
#[derive(Clone, Copy, Debug)]
pub struct PackedBorder {
    pub kind: BorderKind,
    /// By the index of [`Role::Border`](super::field::Role::Border).
    pub words: [u32; 8],
}

impl Border {
    pub const NONE: Self = Self::custom(BorderStorage::None, BorderWritten::ByMode, RAW);

    /// A border without presets.
    pub const fn custom(storage: BorderStorage, written: BorderWritten, codec: Codec) -> Self {
        Self {
            storage,
            most_colors: None,
            written,
            presets: 0,
            choose: |_, _| BorderKind::Custom,
            codec,
            follows_swizzle: true,
            survives_swizzle: |state, view| view.is_unswizzled() || is_zero(state, view),
            step: 0.0,
        }
    }

    /// The same on hardware whose border goes wrong under a swizzle.
    pub const fn wrong_under_swizzle(self) -> Self {
        Self { follows_swizzle: false, ..self }
    }

    /// The same with all three presets.
    pub const fn with_presets(self, choose: fn(&SamplerState, &View) -> BorderKind) -> Self {
        Self { presets: 7, choose, ..self }
    }

    /// The same with a preset for a colour of all zero bits.
    pub const fn with_transparent_black(self) -> Self {
        Self { presets: BorderKind::TransparentBlack.bit(), ..self }
    }

    /// The preset that shows the colour, or else a custom one.
    pub fn kind_of_color(&self, state: &SamplerState, view: &View) -> BorderKind {
        let kind = (self.choose)(state, view);
        match self.presets {
            0 | 7 => kind,
            presets if presets & kind.bit() != 0 => kind,
            presets if presets & 1 != 0 && is_zero(state, view) => BorderKind::TransparentBlack,
            _ => BorderKind::Custom,
        }
    }

    /// Whether the descriptor gets the colour. `gathers` says whether a shader gathers through it.
    pub fn is_written(&self, state: &SamplerState, gathers: bool) -> bool {
        match self.written {
            BorderWritten::Always => true,
            BorderWritten::ByMode => state.can_read_border(),
            BorderWritten::ByModeAndFilter => {
                state.wrap.iter().any(|mode| mode.reads_border(state.any_linear() || gathers))
            }
        }
    }

    pub fn packed(&self, state: &SamplerState, view: &View, gathers: bool) -> PackedBorder {
        let mut packed = PackedBorder { kind: BorderKind::TransparentBlack, words: [0; 8] };
        if self.is_written(state, gathers) {
            packed.kind = self.kind_of_color(state, view);
        }
        if self.storage == BorderStorage::Inline && packed.kind == BorderKind::Custom {
            (self.codec.pack)(state.border_color, view, &mut packed.words);
        }
        packed
    }

    /// Whether it holds every colour on every view.
    pub fn is_faithful(&self) -> bool {
        !matches!(self.storage, BorderStorage::None | BorderStorage::Presets)
            && self.follows_swizzle
            && self.codec.holds.is_none()
    }

    pub fn holds(&self, state: &SamplerState, view: &View) -> bool {
        match self.storage {
            BorderStorage::None => false,
            BorderStorage::Presets if self.kind_of_color(state, view) == BorderKind::Custom => {
                false
            }
            _ if !self.follows_swizzle && !(self.survives_swizzle)(state, view) => false,
            _ => self.codec.can_hold(state, view) || is_zero(state, view),
        }
    }
}

impl Gpu {
    /// The border table's bytes an entry and its slots, if it has this slot.
    pub(super) fn table_with_slot(&self, slot: u32) -> Result<(u32, u32)> {
        let BorderStorage::Table { entry_bytes, slots } = self.border_storage() else {
            return Err(Error::unsupported(format!(
                "the words of {} name no slot of a border table",
                self.name()
            )));
        };
        if slot >= slots {
            return Err(Error::invalid(format!(
                "slot {slot} is past the {slots} that {} can name",
                self.name()
            )));
        }
        Ok((entry_bytes, slots))
    }

    pub(super) fn entry_words(&self) -> Option<usize> {
        let between = self.border_storage().entry_bytes()? as usize / 4;
        Some(self.spec.border.codec.words.unwrap_or(between))
    }

    /// The table entry for a colour, on a GPU that has a border table.
    pub fn border_entry(&self, color: Color, view: &View) -> Option<BorderEntry> {
        let mut entry = BorderEntry { words: [0; MAX_ENTRY_WORDS], count: self.entry_words()? };
        (self.spec.border.codec.pack)(color, view, &mut entry.words);
        Some(entry)
    }
}
