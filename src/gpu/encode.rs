//! From hardware state to register words.

use super::border::{BorderKind, BorderStorage};
use super::field::{Field, Flag, LodPart, Role};
use super::missing::needs_no_lowering;
use super::{Gpu, Spec};
use crate::state::raw::RawState;
use crate::state::{CompareFunc, Error, Filter, MipFilter, Result, SamplerState, View};

/// The most words that a descriptor can have.
pub const MAX_WORDS: usize = 24;
pub const MAX_FIELDS: usize = 32;

/// A sampler descriptor. It reads as a slice of its words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(C)]
pub struct Words {
    pub(crate) words: [u32; MAX_WORDS],
    pub(crate) count: u32,
    /// A flag, in the width that C sees.
    pub(crate) needs_border_slot: u32,
    pub(crate) reserved: [u32; 2],
}

impl Words {
    pub(crate) const EMPTY: Self =
        Self { words: [0; MAX_WORDS], count: 0, needs_border_slot: 0, reserved: [0; 2] };

    /// Whether the words point into the border table. See [`Gpu::set_border_slot`].
    pub const fn needs_border_slot(&self) -> bool {
        self.needs_border_slot != 0
    }
}

impl std::ops::Deref for Words {
    type Target = [u32];

    fn deref(&self) -> &[u32] {
        &self.words[..self.count as usize]
    }
}

/// What the value of a field can depend on.
pub struct Input<'a> {
    pub spec: &'a Spec,
    pub state: &'a SamplerState,
    pub view: &'a View,
}

impl Input<'_> {
    #[inline(always)]
    pub fn wrap_code(&self, axis: usize) -> u32 {
        self.spec.wrap_codes[self.state.wrap[axis] as usize]
    }

    #[inline(always)]
    pub fn filter_code(&self, codes: [u32; 4], filter: Filter) -> u32 {
        codes[filter as usize + 2 * usize::from(self.state.is_anisotropic())]
    }

    #[inline(always)]
    pub fn is_mipmapped(&self) -> bool {
        self.state.min_mip_filter != MipFilter::None
    }

    #[inline(always)]
    fn lod(&self, part: LodPart) -> f32 {
        match part {
            LodPart::Bias => self.state.lod_bias,
            LodPart::Min => self.state.min_lod,
            LodPart::Max => self.state.max_lod,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(&self, field: &Field, kind: BorderKind, border: &[u32; 8]) -> u32 {
        let state = self.state;
        if let Some(rule) = field.rule {
            return rule(self);
        }
        match &field.role {
            Role::Wrap(axis) => self.wrap_code(*axis),
            Role::MinFilter(codes) => self.filter_code(*codes, state.min_img_filter),
            Role::MagFilter(codes) => self.filter_code(*codes, state.mag_img_filter),
            Role::MipFilter(codes) => codes[state.min_mip_filter as usize],
            Role::MinAndMipFilter(codes) => {
                codes[state.min_img_filter as usize][state.min_mip_filter as usize]
            }
            Role::Compare(codes) => codes[state.compare.unwrap_or(CompareFunc::Never) as usize],
            Role::Flag(flag, [no, yes]) => {
                let set = match flag {
                    Flag::Unnormalized => self.view.takes_texel_coords(state),
                    Flag::Seamless => state.seamless_cube_map,
                    Flag::CompareEnable => state.compare.is_some(),
                    Flag::NoMipmaps => !self.is_mipmapped(),
                };
                if set {
                    *yes
                } else {
                    *no
                }
            }
            Role::Anisotropy(codes) => codes[usize::from(state.max_anisotropy.min(16))].into(),
            Role::FloatAnisotropy => f32::from(state.max_anisotropy.clamp(1, 16)).to_bits(),
            Role::Lod(part, fixed) => fixed.code(self.lod(*part)) as u32,
            Role::FloatLod(part) => {
                crate::state::number::limit(self.lod(*part), -1000.0, 1000.0).to_bits()
            }
            Role::Border(index) => border[*index],
            Role::BorderType(codes) => {
                codes[usize::from(self.view.format.is_integer())][kind as usize]
            }
            Role::RoundEnable(_, true) => u32::from(state.min_img_filter == Filter::Linear),
            Role::RoundEnable(_, false) => u32::from(state.mag_img_filter == Filter::Linear),
            Role::Constant(code) => *code,
            Role::BorderIndex | Role::Truncate | Role::Derived | Role::Foreign => 0,
        }
    }
}

/// Encodes a state whose modes all have codes. `gathers` says that a shader gathers through it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn pack(input: &Input<'_>, fields: &[Field], gathers: bool, out: &mut Words) {
    let border = &input.spec.border;
    let kind = border.kind(input.state, input.view, gathers);
    let mut inline = [0; 8];
    if border.storage == BorderStorage::Inline && kind == BorderKind::Custom {
        (border.codec.pack)(input.state.border_color, input.view, &mut inline);
    }
    let mut words = [0; MAX_WORDS];
    // Unrolled, so that a constant table folds down to straight shifts and ors.
    macro_rules! write_fields {
        ($($index:literal)+) => {$(
            if let Some(field) = fields.get($index) {
                field.write(&mut words, input.value(field, kind, &inline));
            }
        )+};
    }
    write_fields!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31);
    let in_table =
        matches!(border.storage, BorderStorage::Table { .. }) && kind == BorderKind::Custom;
    (out.words, out.count) = (words, input.spec.words as u32);
    (out.needs_border_slot, out.reserved) = (in_table.into(), [0; 2]);
}

/// Encodes a state for the default view. It writes nothing and gives false for one that is invalid
/// or may need the planner.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn pack_raw(spec: &Spec, fields: &[Field], raw: &RawState, out: &mut Words) -> bool {
    match &raw.checked() {
        Some(state) if needs_no_lowering(spec, state) => {
            pack(&Input { spec, state, view: &spec.default_view() }, fields, false, out);
            true
        }
        _ => false,
    }
}

/// The encoders with one GPU's table folded in at compile time.
#[derive(Clone, Copy, Debug)]
pub struct Compiled {
    pub pack: fn(&SamplerState, &View, bool, &mut Words),
    /// Checking and packing in one function keeps the state in registers.
    pub pack_raw: fn(&RawState, &mut Words) -> bool,
}

impl Gpu {
    /// The words for a state that is already in the hardware's terms. To have missing modes
    /// lowered, use [`Sampler`](crate::lower::Sampler).
    pub fn encode(&self, state: &SamplerState, view: &View) -> Result<Words> {
        view.check()?;
        if let Some(mode) = state.wrap.iter().find(|mode| !self.spec.native.contains(**mode)) {
            return Err(Error::unsupported(format!("{} has no code for {mode}", self.name())));
        }
        let mut words = Words::EMPTY;
        self.pack(state, view, false, &mut words);
        Ok(words)
    }

    #[inline]
    pub(crate) fn pack(&self, state: &SamplerState, view: &View, gathers: bool, out: &mut Words) {
        match self.compiled {
            Some(compiled) => (compiled.pack)(state, view, gathers, out),
            None => self.pack_described(state, view, gathers, out),
        }
    }

    /// [`pack_raw`] for a built-in GPU, and false for any other.
    #[inline(always)]
    pub(crate) fn pack_raw(&self, raw: &RawState, out: &mut Words) -> bool {
        self.compiled.is_some_and(|compiled| (compiled.pack_raw)(raw, out))
    }

    #[inline(never)]
    fn pack_described(&self, state: &SamplerState, view: &View, gathers: bool, out: &mut Words) {
        pack(&Input { spec: &self.spec, state, view }, &self.fields, gathers, out);
    }

    /// The bits that hold the wrap modes and the border, for a driver that packs the rest itself.
    pub fn wrap_mask(&self) -> Words {
        self.mask(|role| {
            matches!(
                role,
                Role::Wrap(_) | Role::Border(_) | Role::BorderType(_) | Role::BorderIndex
            )
        })
    }

    pub(super) fn mask(&self, include: impl Fn(&Role) -> bool) -> Words {
        let mut mask = Words { count: self.spec.words as u32, ..Words::EMPTY };
        for field in self.fields.iter().filter(|field| include(&field.role)) {
            field.write(&mut mask.words, u32::MAX);
        }
        mask
    }

    /// Points the words at a slot of the border table.
    pub fn set_border_slot(&self, words: &mut Words, slot: u32) -> Result<()> {
        self.table_with_slot(slot)?;
        for field in self.fields.iter().filter(|field| matches!(field.role, Role::BorderIndex)) {
            let mut mask = [0; MAX_WORDS];
            field.write(&mut mask, u32::MAX);
            words.words = std::array::from_fn(|index| words.words[index] & !mask[index]);
            field.write(&mut words.words, slot);
        }
        Ok(())
    }
}
