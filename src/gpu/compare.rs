// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Checks a driver's own packing against a GPU's table.

use std::fmt;

use super::field::Role;
use super::{missing_features, FieldValue, Gpu, Quirks};
use crate::state::random::Random;
use crate::state::{Color, CompareFunc, Filter, Format, MipFilter, Result, SamplerState, WrapMode};

/// A field in which two descriptors differ.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// The field in the first.
    pub expected: FieldValue,
    /// The field in the second.
    pub found: FieldValue,
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown = |field: &FieldValue| match &field.meaning[..] {
            "" => format!("{:#x}", field.value),
            meaning => format!("{:#x} ({meaning})", field.value),
        };
        let FieldValue { name, word, low_bit, .. } = self.expected;
        write!(
            f,
            "{name} (word {word}, bit {low_bit}): expected {}, found {}",
            shown(&self.expected),
            shown(&self.found)
        )
    }
}

impl Gpu {
    /// One of an endless, fixed series of states that need no shader on this GPU, with LODs that
    /// every field can hold.
    pub fn example_state(&self, number: u64) -> SamplerState {
        let mut random = Random(number);
        let mut states = (0..1000).map(|_| {
            let mut state = SamplerState::default();
            let native = |random: &mut Random| {
                let mut modes = std::iter::repeat_with(|| random.pick(WrapMode::ALL));
                modes.find(|mode| self.spec.native.contains(*mode)).unwrap_or(WrapMode::ClampToEdge)
            };
            state.wrap = [(); 3].map(|()| native(&mut random));
            [state.min_img_filter, state.mag_img_filter] =
                [(); 2].map(|()| random.pick(Filter::ALL));
            state.min_mip_filter = random.pick(MipFilter::ALL);
            state.compare = random.one_in(3).then(|| random.pick(CompareFunc::ALL));
            state.seamless_cube_map = random.one_in(2);
            state.unnormalized_coords = random.one_in(8);
            state.max_anisotropy = if random.one_in(3) { random.below(17) as u8 } else { 0 };
            state.lod_bias = if random.one_in(2) { random.between(-7.0, 7.0) } else { 0.0 };
            if random.one_in(2) {
                state.min_lod = random.pick(&[0.0, 1.0]) * random.between(0.0, 3.0);
                state.max_lod = state.min_lod + random.between(0.0, 4.0);
            }
            let custom = random.color(Format::RGBA8_UNORM, 0.0, 1.0);
            let [gray, alpha] = random.pick(&[[0.0, 0.0], [0.0, 1.0], [1.0, 1.0]]);
            state.border_color =
                random.pick(&[custom, Color::from_floats([gray, gray, gray, alpha])]);
            state
        });
        let simplest = SamplerState::new(WrapMode::ClampToEdge, Filter::Nearest);
        states.find(|state| self.takes_as_it_is(state)).unwrap_or(simplest)
    }

    /// Whether the hardware takes a state unchanged, on the default view.
    fn takes_as_it_is(&self, state: &SamplerState) -> bool {
        let view = &self.default_view();
        let mut legal = *state;
        self.spec.make_legal(&mut legal, view);
        // Some such chips make the mip filter linear too, so the series has this for none of them.
        let may_change_mip_filter = self.has_quirk(Quirks::ANISOTROPY_FORCES_LINEAR)
            && state.is_anisotropic()
            && state.min_mip_filter == MipFilter::Nearest;
        legal == *state
            && !may_change_mip_filter
            && missing_features(&self.spec, state, view).is_empty()
            && self.spec.usable_modes(state, view, state.any_linear()).has_all(&state.wrap)
    }

    /// The fields in which two descriptors differ, and then any bits that no field owns. It leaves
    /// out what is the driver's own to decide: the view's bits, table indices, options that change
    /// no result, and a border colour that the first does not read.
    pub fn differences(&self, expected: &[u32], found: &[u32]) -> Result<Vec<Difference>> {
        let view = self.default_view();
        let expected = self.decode(expected, &view)?;
        let found = self.decode(found, &view)?;
        let state = &expected.state;
        let reads_color = state.wrap.iter().any(|mode| mode.reads_border(state.any_linear()))
            && self.spec.border.kind_of_color(state, &view) == super::BorderKind::Custom;
        let counts = self.fields().iter().map(|field| match field.role {
            Role::Border(_) => reads_color,
            role => !matches!(role, Role::Foreign | Role::Choice(_) | Role::BorderIndex),
        });
        let fields = expected
            .fields
            .into_iter()
            .zip(found.fields)
            .zip(counts)
            .filter_map(|(pair, counts)| counts.then_some(pair));
        let unowned = |word: usize, value: u32| FieldValue {
            name: "unowned bits",
            word,
            low_bit: 0,
            width: 32,
            value,
            meaning: String::new(),
            reserved: value != 0,
        };
        let stray = (0..self.word_count()).map(|word| {
            (unowned(word, expected.stray_bits[word]), unowned(word, found.stray_bits[word]))
        });
        let differing =
            fields.chain(stray).filter(|(expected, found)| expected.value != found.value);
        Ok(differing.map(|(expected, found)| Difference { expected, found }).collect())
    }
}
