//! One field of a descriptor: where it lies and what it means.

use super::abilities::Spec;
use super::encode::{Input, MAX_FIELDS, MAX_WORDS};
use crate::state::number::{ones, sign_extend};

/// A yes or no that a field carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flag {
    Unnormalized,
    Seamless,
    CompareEnable,
    NoMipmaps,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LodPart {
    Bias,
    Min,
    Max,
}

/// A fixed-point number that saturates at the ends of its range.
#[derive(Clone, Copy, Debug)]
pub struct Fixed {
    pub fraction_bits: u32,
    /// The range, in units of the last place.
    pub low: i32,
    pub high: i32,
    /// Halves go away from zero. Otherwise the value is cut toward zero.
    pub rounds: bool,
}

impl Fixed {
    pub const fn truncated(fraction_bits: u32, low: i32, high: i32) -> Self {
        Self { fraction_bits, low, high, rounds: false }
    }

    pub const fn rounded(fraction_bits: u32, low: i32, high: i32) -> Self {
        Self { fraction_bits, low, high, rounds: true }
    }

    #[inline(always)]
    pub fn code(self, value: f32) -> i32 {
        let scaled = value * (1 << self.fraction_bits) as f32;
        // The float just below one half, so that the sum cannot round up to the next integer.
        let scaled = if self.rounds { scaled + 0.499_999_97f32.copysign(scaled) } else { scaled };
        // Every cast saturates and takes NaN to 0. The narrow ones need fewer instructions for it.
        let code = match (self.low, self.high) {
            (0.., ..=0xff) => (scaled as u8).into(),
            (0.., ..=0xffff) => (scaled as u16).into(),
            (-0x8000.., ..=0x7fff) => (scaled as i16).into(),
            _ => scaled as i32,
        };
        code.max(self.low).min(self.high)
    }

    pub fn value(self, code: u32, width: u32) -> f32 {
        (if self.low < 0 { sign_extend(code, width) } else { code as i32 }) as f32
            / (1 << self.fraction_bits) as f32
    }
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
    Anisotropy([u8; 17]),
    /// `max_anisotropy` as a float.
    FloatAnisotropy,
    Lod(LodPart, Fixed),
    FloatLod(LodPart),
    /// One word of the packed border colour.
    Border(usize),
    /// The codes for each `BorderKind`, on float textures and on integer ones.
    BorderType([[u32; 4]; 2]),
    BorderIndex,
    /// Set, coordinates are cut to fixed point instead of rounded.
    Truncate,
    /// Set, this axis rounds when minifying (`true`) or magnifying.
    RoundEnable(usize, bool),
    Constant(u32),
    /// Follows from other state, by the field's rule.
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
    /// The driver's own rule for the value, where the role's plain one is not it.
    pub rule: Option<fn(&Input<'_>) -> u32>,
}

/// A row of a field table: name, word, low bit, width and meaning.
pub const fn field(name: &'static str, word: usize, low_bit: u32, width: u32, role: Role) -> Field {
    Field { name, word, low_bit, width, role, rule: None }
}

/// The codes of a filter that anisotropy leaves alone.
pub const fn filter_codes(nearest: u32, linear: u32) -> [u32; 4] {
    [nearest, linear, nearest, linear]
}

/// The codes of the comparisons in GL's own order.
pub const IN_ORDER: [u32; 8] = [0, 1, 2, 3, 4, 5, 6, 7];
/// Anisotropy as its logarithm, rounded down.
pub const LOG2_DOWN: [u8; 17] = [0, 0, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 4];

/// One code below 2x anisotropy and another from there up.
pub const fn when_anisotropic(code: u8) -> [u8; 17] {
    let mut codes = [code; 17];
    (codes[0], codes[1]) = (0, 0);
    codes
}

impl Field {
    pub const fn by(self, rule: fn(&Input<'_>) -> u32) -> Self {
        Self { rule: Some(rule), ..self }
    }

    #[inline(always)]
    pub fn write(&self, words: &mut [u32; MAX_WORDS], value: u32) {
        let bits = u64::from(value & ones(self.width)) << self.low_bit;
        words[self.word] |= bits as u32;
        if self.low_bit + self.width > 32 {
            words[self.word + 1] |= (bits >> 32) as u32;
        }
    }

    pub fn read(&self, words: &[u32]) -> u32 {
        let next = words.get(self.word + 1).map_or(0, |&word| u64::from(word) << 32);
        ((next | u64::from(words[self.word])) >> self.low_bit) as u32 & ones(self.width)
    }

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
        match &self.role {
            Role::Wrap(_) => self.holds(&spec.wrap_codes),
            Role::MinFilter(codes) | Role::MagFilter(codes) => self.holds(codes),
            Role::MipFilter(codes) => self.holds(codes),
            Role::MinAndMipFilter([nearest, linear]) => self.holds(nearest) && self.holds(linear),
            Role::Compare(codes) => self.holds(codes),
            Role::Flag(_, codes) => self.holds(codes),
            Role::BorderType([float, integer]) => self.holds(float) && self.holds(integer),
            Role::Constant(code) => self.holds(&[*code]),
            Role::Anisotropy(codes) => {
                let (mut all, mut index) = (0, 0);
                while index < codes.len() {
                    all |= codes[index] as u32;
                    index += 1;
                }
                self.holds(&[all])
            }
            Role::Lod(_, fixed) if fixed.low < 0 => {
                self.holds(&[2 * fixed.high as u32, 2 * !fixed.low as u32])
            }
            Role::Lod(_, fixed) => self.holds(&[fixed.high as u32]),
            Role::FloatLod(_) | Role::FloatAnisotropy => self.width == 32,
            _ => true,
        }
    }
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
        let sane =
            field.word < spec.words && field.low_bit < 32 && field.width >= 1 && field.width <= 32;
        if !sane || field.start() + field.width as usize > 32 * spec.words {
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
