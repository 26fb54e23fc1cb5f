//! From register words back to state.

use super::border::{BorderKind, BorderStorage, MAX_ENTRY_WORDS};
use super::field::{Field, Flag, LodPart, Role};
use super::{Features, Gpu, Words};
use crate::state::{
    Color, CompareFunc, Error, Filter, MipFilter, Result, SamplerState, View, WrapMode,
};

/// One field of a dump.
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

/// What a dump of words says.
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

/// The words as the texture unit takes them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Registers {
    pub state: SamplerState,
    /// Whether each axis cuts its coordinate to fixed point, when magnifying and when minifying.
    pub truncates: [[bool; 3]; 2],
}

/// The fields of one dump, by name.
pub struct Dump<'a> {
    fields: &'a [Field],
    words: &'a [u32],
    pub view: &'a View,
}

impl Dump<'_> {
    pub fn get(&self, name: &str) -> u32 {
        self.fields
            .iter()
            .find(|field| field.name == name)
            .map_or(0, |field| field.read(self.words))
    }
}

pub type Hook = fn(&Dump<'_>, &mut SamplerState);

/// The state gathered from the fields read so far.
struct Reading {
    registers: Registers,
    /// A bit for each `max_anisotropy` that every field agrees with.
    anisotropies: u32,
    func: CompareFunc,
    compare_enable: Option<bool>,
    no_mipmaps: bool,
    border_kind: Option<BorderKind>,
    border_words: [u32; MAX_ENTRY_WORDS],
    border_slot: u32,
}

/// What one field said.
enum Meaning {
    Reserved,
    Plain,
    Name(&'static str),
    Names(&'static str, &'static str),
    Number(f32),
}

const BORDER_NAMES: [&str; 4] = ["transparent black", "opaque black", "opaque white", "custom"];

fn find<T: Copy>(codes: &[u32], code: u32, values: &[T]) -> Option<T> {
    codes.iter().position(|&known| known == code).map(|index| values[index % values.len()])
}

impl Reading {
    fn new(gpu: &Gpu) -> Self {
        let state = SamplerState {
            seamless_cube_map: !gpu.features().contains(Features::SEPARATE_CUBE_FACES),
            ..SamplerState::default()
        };
        Self {
            registers: Registers { state, truncates: [[false; 3]; 2] },
            anisotropies: (1 << 17) - 1,
            func: CompareFunc::Never,
            compare_enable: None,
            no_mipmaps: false,
            border_kind: None,
            border_words: [0; MAX_ENTRY_WORDS],
            border_slot: 0,
        }
    }

    fn take(&mut self, gpu: &Gpu, field: &Field, code: u32) -> Meaning {
        self.take_known(gpu, field, code).unwrap_or(Meaning::Reserved)
    }

    fn take_known(&mut self, gpu: &Gpu, field: &Field, code: u32) -> Option<Meaning> {
        let state = &mut self.registers.state;
        Some(match field.role {
            Role::Wrap(axis) if gpu.spec.cube_code == Some(code) => {
                (state.wrap[axis], state.seamless_cube_map) = (WrapMode::ClampToEdge, true);
                Meaning::Name("across cube faces")
            }
            Role::Wrap(axis) => {
                state.wrap[axis] =
                    *WrapMode::ALL.iter().find(|mode| gpu.wrap_code(**mode) == Some(code))?;
                Meaning::Name(state.wrap[axis].name())
            }
            Role::MinFilter(codes) => {
                state.min_img_filter = find(&codes, code, Filter::ALL)?;
                Meaning::Name(state.min_img_filter.name())
            }
            Role::MagFilter(codes) => {
                state.mag_img_filter = find(&codes, code, Filter::ALL)?;
                Meaning::Name(state.mag_img_filter.name())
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
                }
                Meaning::Plain
            }
            Role::Anisotropy(codes) => {
                self.narrow_anisotropy(|ratio| u32::from(codes[ratio]) == code)?
            }
            Role::FloatAnisotropy => {
                self.narrow_anisotropy(|ratio| ratio.max(1) as f32 == f32::from_bits(code))?
            }
            Role::Lod(part, fixed) => self.set_lod(part, fixed.value(code, field.width)),
            Role::FloatLod(part) => self.set_lod(part, f32::from_bits(code)),
            Role::Border(index) => {
                self.border_words[index] = code;
                Meaning::Plain
            }
            Role::BorderType(codes) => {
                let kind = find(codes.as_flattened(), code, &BorderKind::ALL)?;
                self.border_kind = Some(kind);
                Meaning::Name(BORDER_NAMES[kind as usize])
            }
            Role::BorderIndex => {
                self.border_slot = code;
                Meaning::Plain
            }
            Role::Truncate => {
                self.registers.truncates = [[code != 0; 3]; 2];
                Meaning::Plain
            }
            Role::RoundEnable(axis, minifying) => {
                self.registers.truncates[usize::from(minifying)][axis] = code == 0;
                Meaning::Plain
            }
            Role::Constant(usual) if code != usual => return None,
            Role::Constant(_) | Role::Derived => Meaning::Plain,
            Role::Foreign => Meaning::Name("not sampler state"),
        })
    }

    fn narrow_anisotropy(&mut self, agrees: impl Fn(usize) -> bool) -> Option<Meaning> {
        let agreeing =
            (0..17).filter(|&ratio| agrees(ratio)).fold(0, |set, ratio| set | 1 << ratio);
        if self.anisotropies & agreeing != 0 {
            self.anisotropies &= agreeing;
        }
        (agreeing != 0).then_some(Meaning::Plain)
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
    fn finish(&mut self, gpu: &Gpu, view: &View) -> BorderKind {
        let state = &mut self.registers.state;
        let usual = [0, 2, 4, 8, 16]
            .into_iter()
            .chain(1..16)
            .find(|ratio| self.anisotropies >> ratio & 1 != 0);
        state.max_anisotropy = usual.unwrap_or(0);
        state.compare =
            self.compare_enable.unwrap_or(self.func != CompareFunc::Never).then_some(self.func);
        if self.no_mipmaps {
            state.min_mip_filter = MipFilter::None;
        }
        state.border_color_is_integer = view.format.is_integer();
        let border = &gpu.spec.border;
        let kind = self.border_kind.unwrap_or_else(|| border.kind(state, view, false));
        state.border_color = match (kind, border.storage) {
            (BorderKind::Custom, BorderStorage::Inline) => {
                (border.codec.unpack)(&self.border_words, view)
            }
            (BorderKind::Custom, BorderStorage::Table { .. }) => Color::from_floats([0.5; 4]),
            _ => kind.preset_color(view.format.one()),
        };
        kind
    }
}

impl Gpu {
    fn check_word_count(&self, words: &[u32]) -> Result<()> {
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

    /// Reads a dump. `view` matters only to the border colour's format.
    pub fn decode(&self, words: &[u32], view: &View) -> Result<Decoded> {
        self.check_word_count(words)?;
        view.check()?;
        let mut reading = Reading::new(self);
        let describe = |field: &Field| {
            let Field { name, word, low_bit, width, .. } = *field;
            let value = field.read(words);
            let (meaning, reserved) = match reading.take(self, field, value) {
                Meaning::Reserved => ("reserved".into(), true),
                Meaning::Plain => (String::new(), false),
                Meaning::Name(name) => (name.into(), false),
                Meaning::Names(filter, mip) => (format!("{filter}, mip {mip}"), false),
                Meaning::Number(number) => (number.to_string(), false),
            };
            FieldValue { name, word, low_bit, width, value, meaning, reserved }
        };
        let fields = self.fields.iter().map(describe).collect();
        let kind = reading.finish(self, view);
        let mut state = reading.registers.state;
        // A colour that rounded to a preset's value was not that preset: step off it.
        if kind == BorderKind::Custom && (self.spec.border.choose)(&state, view) != kind {
            let component = &mut state.border_color.0[view.format.base().components()[0]];
            *component = component.wrapping_add(1);
        }
        if let Some(hook) = self.spec.state_hook {
            hook(&Dump { fields: &self.fields, words, view }, &mut state);
        }
        let in_table = kind == BorderKind::Custom
            && matches!(self.border_storage(), BorderStorage::Table { .. });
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

    /// Reads the words and the border table as the texture unit does.
    pub(crate) fn registers(
        &self,
        words: &[u32],
        border_memory: &[u8],
        view: &View,
    ) -> Result<Registers> {
        self.check_word_count(words)?;
        let mut reading = Reading::new(self);
        for field in self.fields.iter() {
            let code = field.read(words);
            if let Meaning::Reserved = reading.take(self, field, code) {
                return Err(Error::invalid(format!(
                    "{} has the reserved value {code}",
                    field.name
                )));
            }
        }
        let kind = reading.finish(self, view);
        let mut registers = reading.registers;
        if let (BorderKind::Custom, BorderStorage::Table { entry_bytes, .. }) =
            (kind, self.border_storage())
        {
            let start = reading.border_slot as usize * entry_bytes as usize;
            Error::check_length(
                "bytes of border table",
                start + entry_bytes as usize,
                border_memory.len(),
            )?;
            let bytes = border_memory[start..][..entry_bytes as usize].chunks_exact(4);
            for (word, bytes) in reading.border_words.iter_mut().zip(bytes) {
                *word = u32::from_le_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]);
            }
            registers.state.border_color =
                (self.spec.border.codec.unpack)(&reading.border_words, view);
        }
        if let Some(hook) = self.spec.unit_hook {
            hook(&Dump { fields: &self.fields, words, view }, &mut registers.state);
        }
        Ok(registers)
    }

    /// The most that encoding can move the bias or a limit of the LOD, within their ranges.
    pub(crate) fn lod_step(&self) -> f64 {
        let step = |field: &Field| match field.role {
            Role::Lod(LodPart::Min, _) if self.has_quirk(super::Quirks::WHOLE_LEVEL_LIMITS) => 0.0,
            Role::Lod(_, fixed) => 1.0 / f64::from(1 << fixed.fraction_bits),
            _ => 0.0,
        };
        self.fields.iter().map(step).fold(0.0, f64::max)
    }
}
