// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! From register words back to state.

use super::border::BorderKind;
use super::field::{Field, Role};
use super::reading::{Meaning, Reading};
use super::{Gpu, Words};
use crate::state::{CompareFunc, Filter, MipFilter, Result, SamplerState, View};

/// One field of a descriptor.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FieldValue {
    /// The field's name.
    pub name: &'static str,
    /// The word that it starts in.
    pub word: usize,
    /// Its lowest bit there.
    pub low_bit: u32,
    /// Its width. A field that passes bit 31 goes on in the next word.
    pub width: u32,
    /// Its bits.
    pub value: u32,
    /// What they mean, where that needs saying.
    pub meaning: String,
    /// The value is one that has no known meaning.
    pub reserved: bool,
}

/// What a descriptor's words say.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Decoded {
    /// A state that encodes to the words, if any does. A reserved code leaves the default.
    pub state: SamplerState,
    /// The table slot that holds the border colour. The colour in `state` is then a stand-in.
    pub border_slot: Option<u32>,
    /// Every field.
    pub fields: Vec<FieldValue>,
    /// The bits that are set although no field owns them.
    pub stray_bits: Words,
}

impl Gpu {
    /// Reads a descriptor. `view` matters only to the border colour's format.
    pub fn decode(&self, words: &[u32], view: &View) -> Result<Decoded> {
        self.check_word_count(words)?;
        view.check()?;
        let mut reading = Reading::new(self);
        let describe = |field: &Field| {
            let Field { name, word, low_bit, width, .. } = *field;
            let value = field.read(words);
            let (meaning, reserved) = match reading.take(self, field, value) {
                Meaning::Reserved => ("reserved".into(), true),
                Meaning::Unnamed => (String::new(), false),
                Meaning::Name(name) | Meaning::Other(name) => (name.into(), false),
                Meaning::Names(filter, mip) => (format!("{filter}, mip {mip}"), false),
                Meaning::Number(number) => (number.to_string(), false),
            };
            FieldValue { name, word, low_bit, width, value, meaning, reserved }
        };
        let fields = self.fields().iter().map(describe).collect();
        let kind = reading.finish(self, view);
        let mut state = reading.registers.state;
        if kind == BorderKind::Custom && self.spec.border.kind_of_color(&state, view) != kind {
            state = self.off_preset(state, words, view);
        }
        let state = self.state_behind(state, words, view);
        let in_table =
            kind == BorderKind::Custom && self.spec.border.storage.entry_bytes().is_some();
        let mut stray_bits = self.mask(|_| true);
        for (stray, word) in stray_bits.words.iter_mut().zip(words) {
            *stray = word & !*stray;
        }
        Ok(Decoded {
            state,
            border_slot: in_table.then_some(reading.border_slot),
            fields,
            stray_bits,
        })
    }

    fn gives(&self, state: &SamplerState, view: &View, words: &[u32], mask: &Words) -> bool {
        let packed = self.pack(state, view);
        (0..words.len()).all(|index| (packed[index] ^ words[index]) & mask[index] == 0)
    }

    /// A custom colour that has a preset's value was rounded or limited to that.
    fn off_preset(&self, state: SamplerState, words: &[u32], view: &View) -> SamplerState {
        let component = view.format.base().components()[0];
        let bits = state.border_color.0[component];
        let candidates =
            [bits.wrapping_add(1), if bits == 0 { -1f32 } else { 2.0 }.to_bits()].map(|other| {
                let mut changed = state;
                changed.border_color.0[component] = other;
                changed
            });
        let mask = self.wrap_mask();
        candidates
            .into_iter()
            .find(|each| self.gives(each, view, words, &mask))
            .unwrap_or(candidates[0])
    }

    /// A state that encodes to the words, as near as can be to their literal reading. Exceptions can
    /// hide what was asked for in one field and show it in another. Words that no state gives keep
    /// their literal reading.
    fn state_behind(&self, read: SamplerState, words: &[u32], view: &View) -> SamplerState {
        let owned = self.mask(|role| {
            !matches!(role, Role::Foreign | Role::Choice(_) | Role::BorderIndex | Role::Border(_))
        });
        let mut candidates = vec![(read, 0)];
        for _ in 0..=MOST_GUESSES {
            if let Some(found) =
                candidates.iter().find(|candidate| self.gives(&candidate.0, view, words, &owned))
            {
                return found.0;
            }
            let with_one_more = |&(state, first): &(SamplerState, usize)| {
                (first..GUESSES.len()).map(move |index| {
                    let mut guessed = state;
                    GUESSES[index](&mut guessed);
                    (guessed, index + 1)
                })
            };
            candidates = candidates.iter().flat_map(with_one_more).collect();
        }
        read
    }
}

/// How many of [`GUESSES`] are tried together.
const MOST_GUESSES: usize = 4;

/// What a literal reading of the fields can get wrong.
const GUESSES: [fn(&mut SamplerState); 9] = [
    |state| state.min_mip_filter = MipFilter::None,
    |state| state.compare = state.compare.or(Some(CompareFunc::Never)),
    |state| state.mag_img_filter = Filter::ALL[1 - state.mag_img_filter as usize],
    |state| state.min_img_filter = Filter::ALL[1 - state.min_img_filter as usize],
    |state| state.max_anisotropy = state.max_anisotropy.max(2),
    // Values that are too small for their fields can still switch something on.
    |state| state.lod_bias += 1.0 / 1024.0,
    |state| state.min_lod += 1.0 / 1024.0,
    |state| state.max_lod += 1.0 / 1024.0,
    // A sum rounds up when `min_lod` is just below a step.
    |state| state.min_lod = f32::from_bits((state.min_lod + 1.0 / 16.0).to_bits().wrapping_sub(1)),
];
