// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The optional parts of an API, which a device has only if it says so.

use std::ops::Range;

use super::field::MAX_WORDS;
use super::{Capabilities, Spec};

/// A capability that a target's words can express, but that is off by default.
#[derive(Clone, Debug)]
pub struct Extension {
    pub capability: Capabilities,
    /// The words that it adds. Without it they are 0, which an API takes as its default.
    pub words: Range<usize>,
}

impl Extension {
    pub const fn new(capability: Capabilities, words: Range<usize>) -> Self {
        Self { capability, words }
    }
}

impl Spec {
    /// What a device may state.
    pub fn offered(&self) -> Capabilities {
        self.extensions.iter().map(|extension| extension.capability).collect()
    }

    /// The most words that any device has.
    pub const fn most_words(&self) -> usize {
        let mut most = self.words;
        let mut index = 0;
        while index < self.extensions.len() {
            if self.extensions[index].words.end > most {
                most = self.extensions[index].words.end;
            }
            index += 1;
        }
        most
    }

    /// Takes on the extensions among `capabilities`. The words then end with the last of those.
    pub fn extend(&mut self, capabilities: Capabilities) {
        let with_words = self.extensions.iter().filter(|extension| !extension.words.is_empty());
        let own_words = with_words.clone().map(|extension| extension.words.start).min();
        self.extended = capabilities & self.offered();
        self.words = with_words
            .filter(|extension| capabilities.contains(extension.capability))
            .map(|extension| extension.words.end)
            .fold(own_words.unwrap_or(self.words), usize::max);
    }

    /// Clears the words of the extensions that this device lacks.
    pub fn clear_lacking(&self, words: &mut [u32; MAX_WORDS]) {
        for extension in self.extensions {
            if !self.extended.contains(extension.capability) {
                words[extension.words.clone()].fill(0);
            }
        }
    }
}
