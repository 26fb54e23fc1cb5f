//! The forms in which GPUs hold a border colour.

use super::Gpu;
use crate::state::number::{each, from_small_float, from_unorm, to_small_float, to_unorm};
use crate::state::{Color, Error, Format, Numeric, Result, SamplerState, View};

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BorderKind {
    /// Also stands for a border that is not used.
    TransparentBlack,
    OpaqueBlack,
    OpaqueWhite,
    Custom,
}

impl BorderKind {
    pub const ALL: [Self; 4] =
        [Self::TransparentBlack, Self::OpaqueBlack, Self::OpaqueWhite, Self::Custom];

    pub fn preset_color(self, one: u32) -> Color {
        Color(match self {
            Self::OpaqueBlack => [0, 0, 0, one],
            Self::OpaqueWhite => [one; 4],
            _ => [0; 4],
        })
    }

    /// The preset with exactly these bits.
    #[inline(always)]
    pub fn of_bits(bits: [u32; 4], one: u32) -> Self {
        match bits {
            [0, 0, 0, 0] => Self::TransparentBlack,
            [0, 0, 0, alpha] if alpha == one => Self::OpaqueBlack,
            _ if bits == [one; 4] => Self::OpaqueWhite,
            _ => Self::Custom,
        }
    }

    /// The preset of the same value, so that -0 counts as 0.
    #[inline(always)]
    pub fn of_value(state: &SamplerState, view: &View) -> Self {
        let bits = fitted(state.border_color, view.format);
        if state.border_color_is_integer || view.format.is_integer() {
            return Self::of_bits(bits, 1);
        }
        Self::of_bits(each(bits, |bits| if bits << 1 == 0 { 0 } else { bits }), 1f32.to_bits())
    }
}

/// When the descriptor gets the colour.
#[derive(Clone, Copy, Debug)]
pub enum Written {
    Always,
    /// When some axis has a mode that can read the border.
    ByMode,
    /// When some axis reads it under the state's filters.
    ByModeAndFilter,
}

/// How a colour becomes words, and how the texture unit reads them back.
#[derive(Clone, Copy, Debug)]
pub struct Codec {
    /// Whether any colour survives, to the precision of the view's format.
    pub holds: fn(&View) -> bool,
    pub pack: fn(Color, &View, &mut [u32]),
    /// Gives a colour that stands for the same texel as the one packed.
    pub unpack: fn(&[u32], &View) -> Color,
}

#[derive(Clone, Copy, Debug)]
pub struct Border {
    pub storage: BorderStorage,
    pub written: Written,
    pub choose: fn(&SamplerState, &View) -> BorderKind,
    pub codec: Codec,
}

impl Border {
    pub const NONE: Self = Self::custom(BorderStorage::None, Written::ByMode, RAW);

    /// A border without presets.
    pub const fn custom(storage: BorderStorage, written: Written, codec: Codec) -> Self {
        Self { storage, written, choose: |_, _| BorderKind::Custom, codec }
    }

    #[inline(always)]
    pub fn kind(&self, state: &SamplerState, view: &View, gathers: bool) -> BorderKind {
        let used = match self.written {
            Written::Always => true,
            Written::ByMode => state.wrap.iter().any(|mode| mode.can_read_border()),
            Written::ByModeAndFilter => {
                state.wrap.iter().any(|mode| mode.reads_border(state.any_linear() || gathers))
            }
        };
        if used {
            (self.choose)(state, view)
        } else {
            BorderKind::TransparentBlack
        }
    }

    #[inline(always)]
    pub fn holds(&self, state: &SamplerState, view: &View) -> bool {
        match self.storage {
            BorderStorage::None => false,
            BorderStorage::Presets => (self.choose)(state, view) != BorderKind::Custom,
            _ => (self.codec.holds)(view),
        }
    }
}

/// The colour expanded by the base format but not clamped, as Mesa's front end passes it on. A
/// format stored with more channels than it has then still shows the right constants.
#[inline(always)]
pub fn fitted(color: Color, format: Format) -> [u32; 4] {
    if format.channels() == 4 {
        return color.0;
    }
    format.base().expansion().map(|source| source.pick(compacted(color, format), 0, format.one()))
}

/// The components that the format stores, moved to the front.
pub fn compacted(color: Color, format: Format) -> [u32; 4] {
    let components = format.base().components();
    std::array::from_fn(|channel| {
        components.get(channel).map_or(0, |&component| color.0[component])
    })
}

/// The inverse of [`compacted`].
pub fn spread(channels: [u32; 4], format: Format) -> Color {
    let mut color = Color::default();
    for (channel, &component) in format.base().components().iter().enumerate() {
        color.0[component] = channels[channel];
    }
    color
}

pub fn first_four(words: &[u32]) -> [u32; 4] {
    [words[0], words[1], words[2], words[3]]
}

/// Whether the format's values lie in [0, 1] and have at most this many bits.
pub fn fits_unorm(format: Format, bits: u32) -> bool {
    format.numeric() == Numeric::Unorm && format.widest() <= bits
}

/// Four 32-bit floats or integers, which the hardware limits to the format's range.
pub const RAW: Codec = Codec {
    holds: |_| true,
    pack: |color, view, out| out[..4].copy_from_slice(&fitted(color, view.format)),
    unpack: |words, _| Color(first_four(words)),
};

/// Four unsigned normalised codes, one in each word.
pub const fn unorm_codec<const BITS: u32>() -> Codec {
    Codec {
        holds: |view| fits_unorm(view.format, BITS),
        pack: |color, view, out| {
            out[..4].copy_from_slice(&each(fitted(color, view.format), |c| {
                to_unorm(f32::from_bits(c), BITS)
            }))
        },
        unpack: |words, _| Color::from_floats(first_four(words).map(|code| from_unorm(code, BITS))),
    }
}

/// Whether half floats are as fine as the format.
pub fn fits_half(format: Format) -> bool {
    !format.is_integer()
        && format.widest() <= if format.numeric() == Numeric::Float { 16 } else { 11 }
}

#[inline(always)]
pub fn to_half(bits: u32) -> u32 {
    to_small_float(f32::from_bits(bits), 16)
}

pub fn from_half(code: u32) -> u32 {
    from_small_float(code & 0xffff, 16).to_bits()
}

/// Four half floats, one in each word.
pub const HALF: Codec = Codec {
    holds: |view| fits_half(view.format),
    pack: |color, view, out| out[..4].copy_from_slice(&each(fitted(color, view.format), to_half)),
    unpack: |words, _| Color(first_four(words).map(from_half)),
};

impl Gpu {
    /// The border table's bytes an entry and its slots, if it has this slot.
    pub(super) fn table_with_slot(&self, slot: u32) -> Result<(u32, u32)> {
        let BorderStorage::Table { entry_bytes, slots } = self.border_storage() else {
            return Err(Error::unsupported(format!("{} has no border table", self.name())));
        };
        if slot >= slots {
            return Err(Error::invalid(format!(
                "slot {slot} is past the {slots} that {} can name",
                self.name()
            )));
        }
        Ok((entry_bytes, slots))
    }

    /// The table entry for a colour, on a GPU that has a border table.
    pub fn border_entry(&self, color: Color, view: &View) -> Option<BorderEntry> {
        let BorderStorage::Table { entry_bytes, .. } = self.border_storage() else { return None };
        let mut entry =
            BorderEntry { words: [0; MAX_ENTRY_WORDS], count: entry_bytes as usize / 4 };
        (self.spec.border.codec.pack)(color, view, &mut entry.words);
        Some(entry)
    }
}
