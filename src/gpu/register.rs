// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What the words of a descriptor are called, and where they lie.

use super::Gpu;

#[derive(Clone, Copy, Debug)]
pub enum WordNames {
    /// Each word of an API is one field. Other words have no name.
    Fields,
    /// Words in memory, with this before the index.
    Indexed(&'static str),
    /// Registers, each with its byte address for unit 0 if it has one.
    Each(&'static [(&'static str, Option<u32>)]),
}

/// What stands behind one word of a descriptor.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Register {
    /// Its name in the vendor's or Mesa's headers.
    pub name: String,
    /// Its byte address for texture unit 0, if it is no word in memory.
    pub address: Option<u32>,
    /// What each further unit adds to that.
    pub unit_stride: u32,
}

impl Gpu {
    /// The register behind each word, in the order that [`Gpu::decode`] takes them.
    pub fn registers(&self) -> Vec<Register> {
        let register = |word: usize| {
            let whole = self.fields().iter().find(|field| field.word == word && field.width == 32);
            let (name, address) = match self.spec.word_names {
                WordNames::Fields => {
                    (whole.map_or(format!("word{word}"), |field| field.name.into()), None)
                }
                WordNames::Indexed(stem) => (format!("{stem}{word}"), None),
                WordNames::Each(registers) => (registers[word].0.into(), registers[word].1),
            };
            Register { name, address, unit_stride: self.spec.unit_stride }
        };
        (0..self.word_count()).map(register).collect()
    }
}
