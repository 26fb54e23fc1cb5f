// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! A whole table of fields: a relative's differences from it, and its checks.

use super::field::{field, Field, Role, MAX_FIELDS, MAX_WORDS};
use super::Spec;
use crate::state::number::ones;

/// A table while the compiler builds it, in the order of its bits.
#[derive(Clone, Copy)]
pub struct Table {
    fields: [Field; MAX_FIELDS],
    pub count: usize,
}

const fn same_name(a: &str, b: &str) -> bool {
    let a = a.as_bytes();
    let b = b.as_bytes();
    let mut index = 0;
    while index < a.len() && index < b.len() && a[index] == b[index] {
        index += 1;
    }
    index == a.len() && index == b.len()
}

impl Table {
    pub const fn of(fields: &[Field]) -> Self {
        Self { fields: [field("", 0, 0, 0, Role::Foreign); MAX_FIELDS], count: 0 }.with(fields)
    }

    /// Adds these fields. Each takes the place of any that has its name.
    pub const fn with(mut self, fields: &[Field]) -> Self {
        let mut index = 0;
        while index < fields.len() {
            let added = fields[index];
            if self.position(added.name).is_some() {
                self = self.without(&[added.name]);
            }
            let mut place = self.count;
            while place > 0 && self.fields[place - 1].start() > added.start() {
                self.fields[place] = self.fields[place - 1];
                place -= 1;
            }
            self.fields[place] = added;
            self.count += 1;
            index += 1;
        }
        self
    }

    pub const fn without(mut self, names: &[&str]) -> Self {
        let mut index = 0;
        while index < names.len() {
            let mut place = self.position(names[index]).expect("no field has this name");
            self.count -= 1;
            index += 1;
            while place < self.count {
                self.fields[place] = self.fields[place + 1];
                place += 1;
            }
        }
        self
    }

    pub const fn get(&self, name: &str) -> Field {
        self.fields[self.position(name).expect("no field has this name")]
    }

    const fn position(&self, name: &str) -> Option<usize> {
        let mut index = 0;
        while index < self.count {
            if same_name(self.fields[index].name, name) {
                return Some(index);
            }
            index += 1;
        }
        None
    }

    pub const fn to_array<const COUNT: usize>(self) -> [Field; COUNT] {
        *self.fields.first_chunk().expect("no table is longer than its room")
    }
}

impl Field {
    const fn start(&self) -> usize {
        self.word * 32 + self.low_bit as usize
    }

    const fn holds(&self, codes: &[u32]) -> bool {
        let mut index = 0;
        while index < codes.len() {
            if codes[index] > ones(self.width) {
                return false;
            }
            index += 1;
        }
        true
    }

    const fn holds_every_code(&self, spec: &Spec) -> bool {
        let exceptions = self.exceptions();
        let mut index = 0;
        while index < exceptions.len() {
            if !self.holds(&[exceptions[index].code]) {
                return false;
            }
            index += 1;
        }
        match &self.role {
            Role::Wrap(_) => self.holds(&spec.wrap_codes),
            Role::MinFilter(codes) | Role::MagFilter(codes) => self.holds(codes),
            Role::MipFilter(codes) | Role::Reduction(codes) => self.holds(codes),
            Role::MinAndMipFilter([nearest, linear]) => self.holds(nearest) && self.holds(linear),
            Role::Compare(codes) => self.holds(codes),
            Role::Flag(_, codes) => self.holds(codes),
            Role::Source(_, codes) => self.holds(codes),
            Role::BorderType([float, integer]) => self.holds(float) && self.holds(integer),
            Role::Constant(code) | Role::Choice(code) => self.holds(&[*code]),
            Role::Anisotropy(codes) => {
                let mut all = 0;
                let mut index = 0;
                while index < codes.len() {
                    all |= codes[index] as u32;
                    index += 1;
                }
                self.holds(&[all])
            }
            Role::Lod(_, fixed) if fixed.is_twos_complement() => {
                self.holds(&[2 * fixed.high as u32, 2 * !fixed.low as u32])
            }
            Role::Lod(_, fixed) => self.holds(&[(fixed.high + fixed.zero_code) as u32]),
            Role::FloatLod(..) | Role::FloatAnisotropy => self.width == 32,
            _ => true,
        }
    }
}

/// The anisotropies in the order in which words that allow several are taken to mean one.
pub const USUAL_RATIOS: [u8; 17] = [0, 2, 4, 8, 16, 1, 3, 5, 6, 7, 9, 10, 11, 12, 13, 14, 15];

/// What a driver's calls need from a table besides its encoder, so that they link without the table.
#[derive(Clone, Copy, Debug)]
pub struct Summary {
    /// For each `max_anisotropy`, the most probes that its words allow.
    pub probe_counts: [u8; 17],
    /// Some drivers keep the comparison in the words for their shaders to read.
    pub has_compare: bool,
    /// The word, low bit and width of the border table's index.
    pub border_index: Option<[u8; 3]>,
    /// The bits that hold the wrap modes and the border.
    pub wrap_mask: [u32; MAX_WORDS],
}

impl Summary {
    /// The table must have no [fault](find_fault).
    pub const fn of(mut fields: &[Field]) -> Self {
        let mut summary = Self {
            probe_counts: probe_counts(fields),
            has_compare: false,
            border_index: None,
            wrap_mask: [0; MAX_WORDS],
        };
        while let [field, others @ ..] = fields {
            summary.has_compare |= matches!(field.role, Role::Compare(_));
            if let Role::BorderIndex = field.role {
                summary.border_index =
                    Some([field.word as u8, field.low_bit as u8, field.width as u8]);
            }
            if let Role::Wrap(_) | Role::Border(_) | Role::BorderType(_) | Role::BorderIndex =
                field.role
            {
                field.write(&mut summary.wrap_mask, u32::MAX);
            }
            fields = others;
        }
        summary
    }
}

const fn probe_counts(fields: &[Field]) -> [u8; 17] {
    const fn same_words(fields: &[Field], first: usize, second: usize) -> bool {
        let mut index = 0;
        let mut any = false;
        while index < fields.len() {
            match fields[index].role {
                Role::Anisotropy(codes) if codes[first] != codes[second] => return false,
                Role::Anisotropy(_) => any = true,
                Role::FloatAnisotropy => return first == second,
                _ => {}
            }
            index += 1;
        }
        any || first == second
    }
    let mut counts = [1; 17];
    let mut asked = 2;
    while asked < counts.len() {
        let mut place = 1;
        while USUAL_RATIOS[place] == 1 || !same_words(fields, asked, USUAL_RATIOS[place] as usize) {
            place += 1;
        }
        counts[asked] = USUAL_RATIOS[place];
        asked += 1;
    }
    counts
}

/// What is wrong with the field at an index.
pub enum Fault {
    TooMany,
    Outside(usize),
    Overlap(usize, usize),
    TooNarrow(usize),
}

/// Checks a table. It runs at compile time for the built-in GPUs.
pub const fn find_fault(spec: &Spec, fields: &[Field]) -> Option<Fault> {
    if fields.len() > MAX_FIELDS {
        return Some(Fault::TooMany);
    }
    let mut index = 0;
    while index < fields.len() {
        let field = &fields[index];
        let words = spec.most_words();
        let sane =
            field.word < words && field.low_bit < 32 && field.width >= 1 && field.width <= 32;
        if !sane || field.start() + field.width as usize > 32 * words {
            return Some(Fault::Outside(index));
        }
        if !field.holds_every_code(spec) {
            return Some(Fault::TooNarrow(index));
        }
        let mut earlier = 0;
        while earlier < index {
            let other = &fields[earlier];
            if field.start() < other.start() + other.width as usize
                && other.start() < field.start() + field.width as usize
            {
                return Some(Fault::Overlap(index, earlier));
            }
            earlier += 1;
        }
        index += 1;
    }
    None
}
