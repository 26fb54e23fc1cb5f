// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! One field of a descriptor: where it lies and what it means.

use super::condition::{Conditions, Exception};
use super::lod::{Fixed, Float, LodPart, Lods};
use crate::state::number::ones;

/// The most words that a descriptor can have.
pub const MAX_WORDS: usize = 24;
pub const MAX_FIELDS: usize = 32;

/// Gives the code of a LOD field.
pub type Rule = fn(&Lods) -> u32;

/// A yes or no that a field carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flag {
    Unnormalized,
    Seamless,
    CompareEnable,
    NoMipmaps,
    /// Clear, the hardware ignores the bias.
    BiasEnable,
    /// Clear, the hardware ignores the reduction.
    ReductionEnable,
}

/// What a field means. Lists of codes follow the order of the enum that they encode.
#[derive(Clone, Copy, Debug)]
pub enum Role {
    Wrap(usize),
    /// Nearest and linear, then the same with anisotropy.
    MinFilter([u32; 4]),
    MagFilter([u32; 4]),
    MipFilter([u32; 3]),
    /// One code for each minification filter and mip filter.
    MinAndMipFilter([[u32; 3]; 2]),
    /// With comparison off, the field holds the code of `never`.
    Compare([u32; 8]),
    /// The codes for no and yes.
    Flag(Flag, [u32; 2]),
    /// The code for each `max_anisotropy` from 0 to 16.
    Anisotropy([u16; 17]),
    /// `max_anisotropy` as a float.
    FloatAnisotropy,
    Lod(LodPart, Fixed),
    FloatLod(LodPart, Float),
    /// One word of the packed border colour.
    Border(usize),
    /// The codes for each `BorderKind`, on float textures and on integer ones.
    BorderType([[u32; 4]; 2]),
    BorderIndex,
    /// Set, coordinates are cut to fixed point instead of rounded.
    Truncate,
    /// Set, this axis rounds when minifying (`true`) or magnifying.
    RoundEnable(usize, bool),
    /// The codes of the reductions.
    Reduction([u32; 3]),
    /// The code of where a channel of the view comes from, or 0 for a view without a swizzle.
    Source(usize, [u32; 6]),
    Constant(u32),
    /// A setting that drivers differ on and that changes no result here, with the GL driver's value.
    Choice(u32),
    /// 0, but for the field's exceptions. The model ignores it.
    Derived,
    /// Belongs to the view or the binding. The encoder leaves it 0.
    Foreign,
}

#[derive(Clone, Copy, Debug)]
pub struct Field {
    pub name: &'static str,
    pub word: usize,
    pub low_bit: u32,
    /// A field that passes bit 31 goes on in the next word.
    pub width: u32,
    pub role: Role,
    /// The first that applies gives the code.
    exceptions: [Exception; Exception::MOST],
    exception_count: usize,
    /// Arithmetic that the vocabulary lacks, and that a description therefore cannot carry.
    pub rule: Option<Rule>,
    /// Further codes that have a meaning, which the encoder and the model lack.
    pub others: &'static [(u32, &'static str)],
}

/// A row of a field table: name, word, low bit, width and meaning.
pub const fn field(name: &'static str, word: usize, low_bit: u32, width: u32, role: Role) -> Field {
    let exceptions = [Exception::new(&[], &[], 0); Exception::MOST];
    Field {
        name,
        word,
        low_bit,
        width,
        role,
        exceptions,
        exception_count: 0,
        rule: None,
        others: &[],
    }
}

/// The codes of a filter that anisotropy leaves alone.
pub const fn filter_codes(nearest: u32, linear: u32) -> [u32; 4] {
    [nearest, linear, nearest, linear]
}

/// The codes of the comparisons in GL's own order.
pub const IN_ORDER: [u32; 8] = [0, 1, 2, 3, 4, 5, 6, 7];
/// The same where the hardware swaps the operands.
pub const SWAPPED: [u32; 8] = [0, 4, 2, 6, 1, 5, 3, 7];
/// The other code of a switch that the encoder leaves off.
pub const ON: &[(u32, &str)] = &[(1, "on")];
/// Anisotropy as its logarithm, rounded down.
pub const LOG2_DOWN: [u16; 17] = by_power_of_two([0, 1, 2, 3, 4]);

/// The codes of 1x, 2x, 4x, 8x and 16x anisotropy, each serving up to the next.
pub const fn by_power_of_two([a, b, c, d, e]: [u16; 5]) -> [u16; 17] {
    [a, a, b, b, c, c, c, c, d, d, d, d, d, d, d, d, e]
}

/// Four fields that hold a border colour in whole words, from `word` on.
pub const fn border_words(word: usize) -> [Field; 4] {
    [
        field("border_r", word, 0, 32, Role::Border(0)),
        field("border_g", word + 1, 0, 32, Role::Border(1)),
        field("border_b", word + 2, 0, 32, Role::Border(2)),
        field("border_a", word + 3, 0, 32, Role::Border(3)),
    ]
}

/// Four fields that hold a border colour in one word, as BGRA.
pub const fn border_bytes(word: usize) -> [Field; 4] {
    [
        field("border_b", word, 0, 8, Role::Border(2)),
        field("border_g", word, 8, 8, Role::Border(1)),
        field("border_r", word, 16, 8, Role::Border(0)),
        field("border_a", word, 24, 8, Role::Border(3)),
    ]
}

/// One code below 2x anisotropy and another from there up.
pub const fn when_anisotropic(code: u16) -> [u16; 17] {
    by_power_of_two([0, code, code, code, code])
}

impl Field {
    pub const fn with_exception(mut self, exception: Exception) -> Self {
        self.exceptions[self.exception_count] = exception;
        self.exception_count += 1;
        self
    }

    /// The field holds `code` where all of these hold.
    pub const fn when(self, all: &[Conditions], code: u32) -> Self {
        self.with_exception(Exception::new(all, &[], code))
    }

    /// The field holds `code` where none of these holds.
    pub const fn unless(self, any: &[Conditions], code: u32) -> Self {
        self.with_exception(Exception::new(&[], any, code))
    }

    /// The same field at another place.
    pub const fn at(self, word: usize, low_bit: u32) -> Self {
        Self { word, low_bit, ..self }
    }

    pub const fn by(self, rule: Rule) -> Self {
        Self { rule: Some(rule), ..self }
    }

    pub const fn also(self, others: &'static [(u32, &'static str)]) -> Self {
        Self { others, ..self }
    }

    /// The field must be clear.
    pub const fn write(&self, words: &mut [u32; MAX_WORDS], value: u32) {
        let bits = ((value & ones(self.width)) as u64) << self.low_bit;
        words[self.word] |= bits as u32;
        if self.low_bit + self.width > 32 {
            words[self.word + 1] |= (bits >> 32) as u32;
        }
    }

    pub fn clear(&self, words: &mut [u32; MAX_WORDS]) {
        let mask = u64::from(ones(self.width)) << self.low_bit;
        words[self.word] &= !mask as u32;
        if self.low_bit + self.width > 32 {
            words[self.word + 1] &= !(mask >> 32) as u32;
        }
    }

    pub fn read(&self, words: &[u32]) -> u32 {
        let next = words.get(self.word + 1).map_or(0, |&word| u64::from(word) << 32);
        ((next | u64::from(words[self.word])) >> self.low_bit) as u32 & ones(self.width)
    }

    /// Whether its code can differ among the measures of one class.
    pub const fn follows_measures(&self) -> bool {
        let is_limit = matches!(
            self.role,
            Role::Lod(LodPart::Min | LodPart::Max, _)
                | Role::FloatLod(LodPart::Min | LodPart::Max, _)
        );
        is_limit || self.rule.is_some()
    }

    /// Writes the code of the first exception that applies, or else the usual one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn write_code(&self, words: &mut [u32; MAX_WORDS], usual: u32, holding: Conditions) {
        let exception = self.exceptions().iter().find(|each| each.applies(holding));
        self.write(words, exception.map_or(usual, |exception| exception.code));
    }

    pub const fn exceptions(&self) -> &[Exception] {
        self.exceptions.split_at(self.exception_count).0
    }
}
