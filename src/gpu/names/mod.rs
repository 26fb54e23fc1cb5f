// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! From the name of a chip, a generation, a product or a board to a built-in GPU.

mod desktop;
mod mobile;

use super::Gpu;
use crate::state::{nearest_name, Error, Result};

/// Chips that share one built-in GPU, and the names that people know them by.
#[derive(Debug)]
pub struct Chip {
    gpu: &'static Gpu,
    /// What may come before a name, between commas.
    brands: &'static str,
    /// Between commas. The first says what they are, and `x 1..9` stands for a range of numbers.
    names: &'static str,
}

const fn chip(brands: &'static str, gpu: &'static Gpu, names: &'static str) -> Chip {
    Chip { gpu, brands, names }
}

/// What may follow a product's number.
const SUFFIXES: &str =
    ", xt, xtx, gre, pro, x, m, s, se, le, g, ge, u, h, ti, super, ti super, gt, gts, gtx";

/// Names that are known to have no built-in GPU, and why.
const WITHOUT_GPU: [(&str, &str); 4] = [
    ("mi200, gfx90a, aldebaran", "it has no border colour, mipmaps, 3D textures or cube maps"),
    ("mi300, gfx940, gfx942", "it has no image instructions"),
    ("metal, webgpu, wgpu, dawn", "Mesa has no driver for it"),
    (
        "hopper, blackwell, nv2a, adreno 702, adreno 8xx, mali 470, mali g68, mali g77, mali g78, \
        mali g710, powervr sgx, v3d 3.3, v3d 4.1, apple m3, apple m4",
        "Mesa 24.3 does not drive it, so no words are recorded",
    ),
];

/// A name without case or punctuation. Finding a GPU must not allocate.
struct Squeezed {
    bytes: [u8; 64],
    length: usize,
}

fn letters(text: &str) -> impl Iterator<Item = u8> + '_ {
    text.bytes()
        .filter(|&byte| byte.is_ascii_alphanumeric() || byte == b'+' || byte > 127)
        .map(|byte| byte.to_ascii_lowercase())
}

impl Squeezed {
    fn of(mut name: &str) -> Option<Self> {
        let mut squeezed = Self { bytes: [0; 64], length: 0 };
        while let Some(first) = name.chars().next() {
            let starts = |noise: &&str| {
                name.get(..noise.len()).is_some_and(|start| start.eq_ignore_ascii_case(noise))
            };
            let noise = ["(tm)", "(r)", "\u{2122}", "\u{ae}", "graphics", "series", "_3d_class"]
                .into_iter()
                .find(starts);
            let (taken, rest) = name.split_at(noise.map_or(first.len_utf8(), str::len));
            for byte in letters(taken).filter(|_| noise.is_none()) {
                *squeezed.bytes.get_mut(squeezed.length)? = byte;
                squeezed.length += 1;
            }
            name = rest;
        }
        (squeezed.length > 0).then_some(squeezed)
    }

    fn bytes(&self) -> &[u8] {
        &self.bytes[..self.length]
    }
}

fn after<'a>(name: &'a [u8], start: &str) -> Option<&'a [u8]> {
    letters(start).try_fold(name, |rest, letter| rest.strip_prefix(&[letter]))
}

fn is_one_of(name: &[u8], patterns: &str) -> bool {
    patterns.split(',').any(|pattern| {
        let Some((first, last)) = pattern.split_once("..") else {
            return after(name, pattern).is_some_and(<[u8]>::is_empty);
        };
        let (stem, first) = first.split_at(first.len() - last.len());
        after(name, stem).and_then(|rest| rest.split_at_checked(last.len())).is_some_and(
            |(number, suffix)| {
                number.iter().all(u8::is_ascii_digit)
                    && (first.as_bytes()..=last.as_bytes()).contains(&number)
                    && is_one_of(suffix, SUFFIXES)
            },
        )
    })
}

impl Chip {
    /// Every group of chips.
    pub fn all() -> impl Iterator<Item = &'static Self> + Clone {
        desktop::CHIPS.iter().chain(mobile::CHIPS).copied()
    }

    /// The groups that a name can mean, whatever its case and punctuation.
    pub fn meant_by(name: &str) -> impl Iterator<Item = &'static Self> {
        let squeezed = Squeezed::of(name);
        Self::all().filter(move |chip| {
            squeezed.as_ref().is_some_and(|squeezed| chip.has_name(squeezed.bytes()))
        })
    }

    fn has_name(&self, name: &[u8]) -> bool {
        is_one_of(name, self.names)
            || self
                .brands
                .split(',')
                .filter_map(|brand| after(name, brand))
                .any(|rest| rest.len() < name.len() && self.has_name(rest))
    }

    /// The built-in GPU that serves them.
    pub const fn gpu(&self) -> &'static Gpu {
        self.gpu
    }

    /// What they are, such as `RDNA 2`.
    pub fn title(&self) -> &'static str {
        self.names().next().unwrap_or_default()
    }

    /// Their names. `HD 4300..4890` stands for a range.
    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        self.names.split(',').map(str::trim)
    }
}

impl Gpu {
    /// The built-in GPU or API that a name means: an identifier, or a [chip's name](Chip), in any case
    /// and punctuation. The error lists the meanings of an ambiguous name, and suggests the nearest
    /// to an unknown one.
    pub fn named(name: &str) -> Result<&'static Self> {
        Self::find(name).ok_or_else(|| refusal(name))
    }

    /// The same, without allocating.
    pub(crate) fn find(name: &str) -> Option<&'static Self> {
        let squeezed = Squeezed::of(name)?;
        Self::built_in().find(|gpu| is_one_of(squeezed.bytes(), gpu.name())).or_else(|| {
            let mut meant = Chip::meant_by(name).map(Chip::gpu);
            meant.next().filter(|first| meant.all(|other| std::ptr::eq(*first, other)))
        })
    }

    /// A sentence that says how a name was taken.
    pub fn explain_name(name: &str) -> Result<String> {
        let gpu = Self::named(name)?;
        let chips: Vec<_> = Chip::meant_by(name)
            .filter(|chip| std::ptr::eq(chip.gpu, gpu))
            .map(Chip::title)
            .collect();
        Ok(match chips.join(" or ") {
            titles if titles.is_empty() => format!("{name:?} is {}.", gpu.name()),
            titles => format!("{name:?} means {titles}, which is {} here.", gpu.name()),
        })
    }
}

#[cold]
fn refusal(name: &str) -> Error {
    let meanings: Vec<_> = Chip::meant_by(name)
        .map(|chip| format!("{} ({})", chip.gpu.name(), chip.title()))
        .collect();
    if !meanings.is_empty() {
        return Error::AmbiguousName { name: name.into(), meanings };
    }
    let is_named =
        |names: &str| Squeezed::of(name).is_some_and(|squeezed| is_one_of(squeezed.bytes(), names));
    if let Some((_, why)) = WITHOUT_GPU.iter().find(|known| is_named(known.0)) {
        return Error::unsupported(format!("{name:?} has no built-in GPU: {why}"));
    }
    let ids = Gpu::built_in().map(Gpu::name);
    let aliases = Chip::all().flat_map(Chip::names).filter_map(|alias| alias.split("..").next());
    let nearest = nearest_name(name, ids.clone().chain(aliases))
        .filter(|near| ids.clone().all(|id| id != *near));
    Error::unknown("GPU", name, ids.chain(nearest))
}
