// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! From hardware state to register words.

use super::border::{BorderKind, PackedBorder};
use super::field::{field, Field, Flag, Role, MAX_WORDS};
use super::lod::{LodPart, Lods};
use super::{Conditions, Features, Gpu, Quirks, Spec};
use crate::state::{CompareFunc, Error, Filter, MipFilter, Reduction, Result, SamplerState, View};

/// A sampler descriptor. It reads as a slice of its words.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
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

    /// Whether the colour must be in the border table: see [`Gpu::set_border_slot`], and
    /// [`BorderStorage::PerSampler`](super::BorderStorage::PerSampler).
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

/// Writes a table's fields in two parts, so that a kept plan can take other measures.
#[derive(Clone, Copy, Debug)]
pub struct Encoder {
    pub fixed_fields: fn(&Gpu, &Input<'_>, &mut [u32; MAX_WORDS]),
    /// Those that [follow the measures](Field::follows_measures).
    pub limit_fields: fn(&Gpu, &Lods, Conditions, &mut [u32; MAX_WORDS]),
}

impl Encoder {
    /// That of a described GPU.
    pub const WALKS_TABLE: Self = Self {
        fixed_fields: |gpu, input, words| {
            gpu.fields().iter().for_each(|field| input.write(&gpu.spec, field, words));
        },
        limit_fields: |gpu, lods, conditions, words| {
            for field in gpu.fields() {
                write_limit(&gpu.spec, field, lods, conditions, words);
            }
        },
    };
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn lod_code(role: &Role, lod: impl Fn(LodPart) -> f32) -> u32 {
    match *role {
        Role::Lod(part, fixed) => fixed.code(lod(part)) as u32,
        Role::FloatLod(part, float) => float.code(lod(part)),
        _ => 0,
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn write_limit(
    spec: &Spec,
    field: &Field,
    lods: &Lods,
    conditions: Conditions,
    words: &mut [u32; MAX_WORDS],
) {
    if field.follows_measures() {
        let [low, high] = spec.lod_limits.apply(lods);
        let usual = match field.rule {
            Some(rule) => rule(lods),
            None => lod_code(&field.role, |part| if part == LodPart::Min { low } else { high }),
        };
        field.clear(words);
        field.write_code(words, usual, conditions);
    }
}

/// What the value of a fixed field can depend on.
pub struct Input<'a> {
    state: &'a SamplerState,
    view: &'a View,
    conditions: Conditions,
    border: PackedBorder,
}

impl Input<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_set(&self, flag: Flag) -> bool {
        let state = self.state;
        match flag {
            Flag::Unnormalized => self.view.takes_texel_coords(state),
            Flag::Seamless => state.seamless_cube_map,
            Flag::CompareEnable => state.compare.is_some(),
            Flag::NoMipmaps => state.min_mip_filter == MipFilter::None,
            Flag::BiasEnable => state.lod_bias != 0.0,
            Flag::ReductionEnable => state.reduction_mode != Reduction::WeightedAverage,
        }
    }

    /// The code of a field to which no exception applies.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn code(&self, spec: &Spec, role: &Role) -> u32 {
        let state = self.state;
        let filter_place =
            |filter: Filter| filter as usize + 2 * usize::from(state.is_anisotropic());
        match role {
            Role::Wrap(axis) => spec.wrap_codes[state.wrap[*axis] as usize],
            Role::MinFilter(codes) => codes[filter_place(state.min_img_filter)],
            Role::MagFilter(codes) => codes[filter_place(state.mag_img_filter)],
            Role::MipFilter(codes) => codes[state.min_mip_filter as usize],
            Role::MinAndMipFilter(codes) => {
                codes[state.min_img_filter as usize][state.min_mip_filter as usize]
            }
            Role::Compare(codes) => codes[state.compare.unwrap_or(CompareFunc::Never) as usize],
            Role::Anisotropy(codes) => codes[usize::from(state.max_anisotropy.min(16))].into(),
            Role::BorderType(codes) => {
                codes[usize::from(self.view.format.is_integer())][self.border.kind as usize]
            }
            Role::Reduction(codes) => codes[state.reduction_mode as usize],
            Role::Flag(flag, codes) => codes[usize::from(self.is_set(*flag))],
            Role::FloatAnisotropy => f32::from(state.max_anisotropy.clamp(1, 16)).to_bits(),
            Role::Lod(..) | Role::FloatLod(..) => lod_code(role, |_| state.lod_bias),
            Role::Border(index) => self.border.words[*index],
            Role::RoundEnable(_, true) => u32::from(state.min_img_filter == Filter::Linear),
            Role::RoundEnable(_, false) => u32::from(state.mag_img_filter == Filter::Linear),
            Role::Source(channel, codes) if self.view.is_swizzled_in_vulkan() => {
                codes[self.view.sources()[*channel] as usize]
            }
            Role::Constant(code) | Role::Choice(code) => *code,
            Role::BorderIndex | Role::Truncate | Role::Source(..) => 0,
            Role::Derived | Role::Foreign => 0,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn write(&self, spec: &Spec, field: &Field, words: &mut [u32; MAX_WORDS]) {
        if !field.follows_measures() {
            field.write_code(words, self.code(spec, &field.role), self.conditions);
        }
    }
}

impl Gpu {
    /// The words for a state that is already in the hardware's terms. To have missing modes
    /// lowered, use [`Sampler`](crate::lower::Sampler). What the target forbids on this view, such
    /// as a filter that the format lacks, is left out.
    pub fn encode(&self, state: &SamplerState, view: &View) -> Result<Words> {
        view.check()?;
        if let Some(mode) = state.wrap.iter().find(|mode| !self.spec.native.contains(**mode)) {
            return Err(Error::unsupported(format!("{} has no code for {mode}", self.name())));
        }
        let mut state = *state;
        self.spec.make_legal(&mut state, view);
        if state.reduction_mode != Reduction::WeightedAverage
            && !self.features().contains(Features::REDUCTION)
        {
            return Err(Error::unsupported(format!(
                "{} has no {} reduction",
                self.name(),
                state.reduction_mode
            )));
        }
        if self.has_quirk(Quirks::API)
            && state.can_read_border()
            && !self.spec.shows_border(&state, view)
        {
            return Err(Error::unsupported(format!(
                "{} cannot show this border colour in this view",
                self.name()
            )));
        }
        Ok(self.pack(&state, view))
    }

    pub(super) fn pack(&self, state: &SamplerState, view: &View) -> Words {
        let conditions = Conditions::of(state, view, false);
        let mut words = self.pack_fixed(state, view, conditions);
        self.set_limits(&Lods::of(state, view), conditions, &mut words);
        words
    }

    /// The words of a hardware state, less the fields of its LOD limits.
    pub(crate) fn pack_fixed(
        &self,
        state: &SamplerState,
        view: &View,
        conditions: Conditions,
    ) -> Words {
        let mut border =
            self.spec.border.packed(state, view, conditions.contains(Conditions::GATHER));
        if !self.spec.has_border_type(view) {
            border.words = [0; 8];
        }
        let in_table = self.border_storage().entry_bytes().is_some();
        let mut words = Words {
            count: self.spec.words as u32,
            needs_border_slot: u32::from(in_table && border.kind == BorderKind::Custom),
            ..Words::EMPTY
        };
        let input = Input { state, view, conditions, border };
        (self.encoder.fixed_fields)(self, &input, &mut words.words);
        self.spec.clear_lacking(&mut words.words);
        words
    }

    pub(crate) fn set_limits(&self, lods: &Lods, conditions: Conditions, words: &mut Words) {
        (self.encoder.limit_fields)(self, lods, conditions, &mut words.words);
    }

    /// The bits that hold the wrap modes and the border, for a driver that packs the rest itself.
    pub fn wrap_mask(&self) -> Words {
        let mut words = self.summary.wrap_mask;
        self.spec.clear_lacking(&mut words);
        Words { words, count: self.spec.words as u32, ..Words::EMPTY }
    }

    pub(super) fn mask(&self, include: impl Fn(&Role) -> bool) -> Words {
        let mut mask = Words { count: self.spec.words as u32, ..Words::EMPTY };
        for field in self.fields().iter().filter(|field| include(&field.role)) {
            field.write(&mut mask.words, u32::MAX);
        }
        mask
    }

    /// Points the words at a slot of the border table.
    pub fn set_border_slot(&self, words: &mut Words, slot: u32) -> Result<()> {
        self.table_with_slot(slot)?;
        self.point_at_slot(words, slot);
        Ok(())
    }

    pub(crate) fn point_at_slot(&self, words: &mut Words, slot: u32) {
        if let Some([word, low_bit, width]) = self.summary.border_index {
            let field = field("", word.into(), low_bit.into(), width.into(), Role::BorderIndex);
            field.clear(&mut words.words);
            field.write(&mut words.words, slot);
        }
    }
}
