// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What the fields of a descriptor say, as the texture unit takes them.

use std::ops::Range;

use super::border::{BorderKind, BorderStorage, MAX_ENTRY_WORDS};
use super::field::{Field, Flag, Role};
use super::lod::LodPart;
use super::table::USUAL_RATIOS;
use super::{Conditions, Exception, Features, Gpu, Quirks};
use crate::state::{
    Color, CompareFunc, Error, Filter, MipFilter, Reduction, Result, SamplerState, Swizzle, View,
    WrapMode,
};

/// The words as the texture unit takes them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Registers {
    pub state: SamplerState,
    /// Whether each axis cuts its coordinate to fixed point, when magnifying and when minifying.
    pub truncates: [[bool; 3]; 2],
    pub gathers_truncate: bool,
    pub border_kind: BorderKind,
    /// Whether the border is one of integers, where the words say.
    pub integer_border: Option<bool>,
}

/// The state gathered from the fields read so far.
pub struct Reading {
    pub registers: Registers,
    /// A bit for each `max_anisotropy` that every field agrees with.
    anisotropies: u32,
    func: CompareFunc,
    compare_enable: Option<bool>,
    no_mipmaps: bool,
    ignores_bias: bool,
    ignores_reduction: bool,
    border_kind: Option<BorderKind>,
    border_words: [u32; MAX_ENTRY_WORDS],
    pub border_slot: u32,
}

/// What one field said.
pub enum Meaning {
    Reserved,
    Unnamed,
    /// A code that is valid, but is no part of a sampler state.
    Other(&'static str),
    Name(&'static str),
    Names(&'static str, &'static str),
    Number(f32),
}

fn find<T: Copy>(codes: &[u32], code: u32, values: &[T]) -> Option<T> {
    codes.iter().position(|&known| known == code).map(|index| values[index % values.len()])
}

impl Reading {
    pub fn new(gpu: &Gpu) -> Self {
        let state = SamplerState {
            seamless_cube_map: !gpu.features().contains(Features::SEPARATE_CUBE_FACES),
            ..SamplerState::default()
        };
        Self {
            registers: Registers {
                state,
                truncates: [[false; 3]; 2],
                gathers_truncate: gpu.has_quirk(Quirks::GATHER_FLOORS),
                border_kind: BorderKind::TransparentBlack,
                integer_border: None,
            },
            anisotropies: (1 << 17) - 1,
            func: CompareFunc::Never,
            compare_enable: None,
            no_mipmaps: false,
            ignores_bias: false,
            ignores_reduction: false,
            border_kind: None,
            border_words: [0; MAX_ENTRY_WORDS],
            border_slot: 0,
        }
    }

    pub fn take(&mut self, gpu: &Gpu, field: &Field, code: u32) -> Meaning {
        let other = || {
            field.others.iter().find(|other| other.0 == code).map(|other| Meaning::Other(other.1))
        };
        let usual = self.take_known(gpu, field, code);
        self.take_exception(gpu, field, code, usual).or_else(other).unwrap_or(Meaning::Reserved)
    }

    /// A code that only an exception gives says that its conditions hold.
    fn take_exception(
        &mut self,
        gpu: &Gpu,
        field: &Field,
        code: u32,
        usual: Option<Meaning>,
    ) -> Option<Meaning> {
        let has_own_code = |exception: &&Exception| {
            Self::new(gpu).take_known(gpu, field, exception.code).is_none()
        };
        let mut own = field.exceptions().iter().filter(has_own_code);
        if own.clone().any(|exception| exception.when == Conditions::COMPARE) {
            self.compare_enable = Some(usual.is_none());
        }
        let Some(exception) = own.find(|exception| exception.code == code) else { return usual };
        let state = &mut self.registers.state;
        state.seamless_cube_map |= exception.when.contains(Conditions::SEAMLESS);
        match field.role {
            Role::Wrap(axis) => state.wrap[axis] = WrapMode::ClampToEdge,
            Role::MinFilter(_) => state.min_img_filter = Filter::Linear,
            Role::MagFilter(_) => state.mag_img_filter = Filter::Linear,
            _ => {}
        }
        Some(match exception.when {
            when if when.contains(Conditions::SEAMLESS) => Meaning::Name("across cube faces"),
            when if when.contains(Conditions::COMPARE) => Meaning::Name("comparison"),
            _ => Meaning::Unnamed,
        })
    }

    fn take_filter(&mut self, codes: [u32; 4], code: u32) -> Option<Filter> {
        if let Some(filter) = find(&codes[..2], code, Filter::ALL) {
            return Some(filter);
        }
        // Where the two share a code under anisotropy, it is a linear filter.
        let filter = find(&[codes[3], codes[2]], code, &[Filter::Linear, Filter::Nearest])?;
        self.narrow_anisotropy(|ratio| ratio > 1);
        Some(filter)
    }

    fn take_known(&mut self, gpu: &Gpu, field: &Field, code: u32) -> Option<Meaning> {
        let state = &mut self.registers.state;
        Some(match field.role {
            Role::Wrap(axis) => {
                state.wrap[axis] =
                    *WrapMode::ALL.iter().find(|mode| gpu.wrap_code(**mode) == Some(code))?;
                Meaning::Name(state.wrap[axis].name())
            }
            Role::MinFilter(codes) => {
                self.registers.state.min_img_filter = self.take_filter(codes, code)?;
                if !codes[2..].contains(&code) && field.exceptions().is_empty() {
                    self.narrow_anisotropy(|ratio| ratio <= 1);
                }
                Meaning::Name(self.registers.state.min_img_filter.name())
            }
            Role::MagFilter(codes) => {
                self.registers.state.mag_img_filter = self.take_filter(codes, code)?;
                Meaning::Name(self.registers.state.mag_img_filter.name())
            }
            Role::MipFilter(codes) => {
                state.min_mip_filter = find(&codes, code, MipFilter::ALL)?;
                Meaning::Name(state.min_mip_filter.name())
            }
            Role::MinAndMipFilter(codes) => {
                state.min_mip_filter = find(codes.as_flattened(), code, MipFilter::ALL)?;
                state.min_img_filter = Filter::ALL[usize::from(codes[1].contains(&code))];
                Meaning::Names(state.min_img_filter.name(), state.min_mip_filter.name())
            }
            Role::Compare(codes) => {
                self.func = find(&codes, code, CompareFunc::ALL)?;
                Meaning::Name(self.func.name())
            }
            Role::Flag(flag, codes) => {
                let set = find(&codes, code, &[false, true])?;
                match flag {
                    Flag::Unnormalized => state.unnormalized_coords = set,
                    Flag::Seamless => state.seamless_cube_map = set,
                    Flag::CompareEnable => self.compare_enable = Some(set),
                    Flag::NoMipmaps => self.no_mipmaps = set,
                    Flag::BiasEnable => self.ignores_bias = !set,
                    Flag::ReductionEnable => self.ignores_reduction = !set,
                }
                Meaning::Unnamed
            }
            Role::Anisotropy(codes) => {
                self.narrow_anisotropy(|ratio| u32::from(codes[ratio]) == code)?
            }
            Role::FloatAnisotropy => {
                self.narrow_anisotropy(|ratio| ratio.max(1) as f32 == f32::from_bits(code))?
            }
            Role::Lod(part, fixed) => self.set_lod(part, fixed.value(code, field.width)),
            Role::FloatLod(part, _) => self.set_lod(part, f32::from_bits(code)),
            Role::Border(index) => {
                self.border_words[index] = code;
                Meaning::Unnamed
            }
            Role::BorderType(codes) => {
                let is_written = |kind: &BorderKind| {
                    gpu.spec.border.presets & kind.bit() != 0 || *kind == BorderKind::Custom
                };
                let mut kinds = BorderKind::ALL
                    .iter()
                    .copied()
                    .filter(|kind| codes.iter().any(|codes| codes[*kind as usize] == code));
                // A description gives a preset that its GPU lacks the code of another.
                let kind = kinds.clone().find(is_written).or(kinds.next())?;
                self.border_kind = Some(kind);
                self.registers.integer_border =
                    (codes[0] != codes[1]).then(|| codes[1].contains(&code));
                Meaning::Name(kind.name())
            }
            Role::BorderIndex => {
                self.border_slot = code;
                Meaning::Unnamed
            }
            Role::Truncate => {
                self.registers.truncates = [[code != 0; 3]; 2];
                self.registers.gathers_truncate = code != 0;
                Meaning::Unnamed
            }
            Role::RoundEnable(axis, minifying) => {
                self.registers.truncates[usize::from(minifying)][axis] = code == 0;
                Meaning::Unnamed
            }
            Role::Reduction(codes) => {
                state.reduction_mode = find(&codes, code, Reduction::ALL)?;
                Meaning::Name(state.reduction_mode.name())
            }
            Role::Source(..) if code == 0 => Meaning::Name("identity"),
            Role::Source(_, codes) => Meaning::Name(find(&codes, code, Swizzle::ALL)?.name()),
            Role::Constant(usual) if code != usual => return None,
            Role::Constant(_) | Role::Choice(_) | Role::Derived => Meaning::Unnamed,
            Role::Foreign => Meaning::Name("not sampler state"),
        })
    }

    fn narrow_anisotropy(&mut self, agrees: impl Fn(usize) -> bool) -> Option<Meaning> {
        let agreeing =
            (0..17).filter(|&ratio| agrees(ratio)).fold(0, |set, ratio| set | 1 << ratio);
        if self.anisotropies & agreeing != 0 {
            self.anisotropies &= agreeing;
        }
        (agreeing != 0).then_some(Meaning::Unnamed)
    }

    fn set_lod(&mut self, part: LodPart, value: f32) -> Meaning {
        let state = &mut self.registers.state;
        *match part {
            LodPart::Bias => &mut state.lod_bias,
            LodPart::Min => &mut state.min_lod,
            LodPart::Max => &mut state.max_lod,
        } = value;
        Meaning::Number(value)
    }

    /// Joins what several fields say together, and gives the kind of border.
    pub fn finish(&mut self, gpu: &Gpu, view: &View) -> BorderKind {
        let state = &mut self.registers.state;
        let usual = USUAL_RATIOS.into_iter().find(|ratio| self.anisotropies >> ratio & 1 != 0);
        state.max_anisotropy = usual.unwrap_or(0);
        state.compare =
            self.compare_enable.unwrap_or(self.func != CompareFunc::Never).then_some(self.func);
        if self.no_mipmaps {
            state.min_mip_filter = MipFilter::None;
        }
        if self.ignores_reduction {
            state.reduction_mode = Reduction::WeightedAverage;
        }
        if state.min_mip_filter != MipFilter::Linear {
            state.min_lod -= gpu.spec.lod_limits.nearest_mip_addend;
            state.max_lod -= gpu.spec.lod_limits.nearest_mip_addend;
        }
        if let Some(undo) = gpu.spec.undo_rules {
            undo(state);
        }
        state.border_color_is_integer = view.format.is_integer();
        let border = &gpu.spec.border;
        let kind = self.border_kind.unwrap_or_else(|| match border.is_written(state, false) {
            true => border.kind_of_color(state, view),
            false => BorderKind::TransparentBlack,
        });
        state.border_color = match (kind, border.storage) {
            (BorderKind::Custom, BorderStorage::Inline) => {
                (border.codec.unpack)(&self.border_words, view)
            }
            (BorderKind::Custom, storage) if storage.entry_bytes().is_some() => {
                Color::from_floats([0.5; 4])
            }
            _ => kind.preset_color(view.format.one()),
        };
        kind
    }
}

impl Gpu {
    pub(super) fn check_word_count(&self, words: &[u32]) -> Result<()> {
        if words.len() != self.word_count() {
            return Err(Error::invalid(format!(
                "{} takes {} words, not {}",
                self.name(),
                self.word_count(),
                words.len()
            )));
        }
        Ok(())
    }

    /// Reads the words and the border table as the texture unit does.
    /// `border_entry` gives a range of the table's bytes, and is asked for no more than the one entry.
    pub(crate) fn read_registers<'a>(
        &self,
        words: &[u32],
        border_entry: impl FnOnce(Range<usize>) -> Result<&'a [u8]>,
        view: &View,
    ) -> Result<Registers> {
        self.check_word_count(words)?;
        let mut reading = Reading::new(self);
        for field in self.fields().iter() {
            let code = field.read(words);
            match reading.take(self, field, code) {
                Meaning::Reserved => {
                    return Err(Error::invalid(format!(
                        "{} has the reserved value {code}",
                        field.name
                    )))
                }
                Meaning::Other(name) => {
                    return Err(Error::invalid(format!(
                        "{} is {name}, which the model lacks",
                        field.name
                    )))
                }
                _ => {}
            }
        }
        let kind = reading.finish(self, view);
        let mut registers = Registers { border_kind: kind, ..reading.registers };
        let entry_bytes = self.spec.border.storage.entry_bytes();
        if let (BorderKind::Custom, Some(entry_bytes)) = (kind, entry_bytes) {
            let start = (reading.border_slot as usize).saturating_mul(entry_bytes as usize);
            let end = start.saturating_add(4 * self.entry_words().unwrap_or(0));
            let bytes = border_entry(start..end)?.chunks_exact(4);
            for (word, bytes) in reading.border_words.iter_mut().zip(bytes) {
                *word = u32::from_le_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]);
            }
            registers.state.border_color =
                (self.spec.border.codec.unpack)(&reading.border_words, view);
        }
        if reading.ignores_bias {
            registers.state.lod_bias = 0.0;
        }
        Ok(registers)
    }
}
