// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! From hardware state to register words.

use super::border::{BorderKind, PackedBorder};
use super::field::{field, Field, Flag, Role};
use super::lod::LodPart;
use super::{Conditions, Features, Gpu, Quirks, Spec};
use crate::state::raw::{RawState, RawView};
use crate::state::{CompareFunc, Error, Filter, MipFilter, Reduction, Result, SamplerState, View};

/// The most words that a descriptor can have.
pub const MAX_WORDS: usize = 24;
pub const MAX_FIELDS: usize = 32;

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

/// What the value of a field can depend on.
pub struct Input<'a> {
    pub spec: &'a Spec,
    /// Each member is read only where a field needs it, which spares registers.
    pub state: &'a RawState,
    pub view: &'a RawView,
    conditions: Conditions,
    /// By [`LodPart`].
    lods: [f32; 3],
    border: PackedBorder,
}

impl<'a> Input<'a> {
    /// `asked` has the conditions that the table's exceptions name. `gathers` says whether a shader
    /// gathers through the sampler.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn new(
        spec: &'a Spec,
        asked: Conditions,
        state: &'a RawState,
        view: &'a RawView,
        gathers: bool,
        border: PackedBorder,
    ) -> Self {
        let (typed_state, typed_view) = (&state.get(), &view.get());
        let [low, high] = spec.lod_limits.apply(typed_state, typed_view);
        let conditions = Conditions::of(asked, typed_state, typed_view, gathers);
        Self { spec, state, view, conditions, lods: [state.lod_bias, low, high], border }
    }

    #[inline(always)]
    fn is_set(&self, flag: Flag) -> bool {
        let state = &self.state.get();
        match flag {
            Flag::Unnormalized => self.view.get().takes_texel_coords(state),
            Flag::Seamless => state.seamless_cube_map,
            Flag::CompareEnable => state.compare.is_some(),
            Flag::NoMipmaps => state.min_mip_filter == MipFilter::None,
            Flag::BiasEnable => state.lod_bias != 0.0,
            Flag::ReductionEnable => state.reduction_mode != Reduction::WeightedAverage,
        }
    }

    /// For a role that [lists its codes](Role::listed_code), the place in the list. For any other,
    /// the code itself.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn choice(&self, role: &Role) -> u32 {
        let state = self.state;
        let anisotropic = 2 * u32::from(state.max_anisotropy > 1);
        match role {
            Role::Wrap(axis) => state.wrap[*axis].value as u32,
            Role::MinFilter(_) => state.min_img_filter.value as u32 + anisotropic,
            Role::MagFilter(_) => state.mag_img_filter.value as u32 + anisotropic,
            Role::MipFilter(_) => state.min_mip_filter.value as u32,
            Role::MinAndMipFilter(_) => {
                3 * state.min_img_filter.value as u32 + state.min_mip_filter.value as u32
            }
            Role::Compare(_) => state.comparison().unwrap_or(CompareFunc::Never) as u32,
            Role::Anisotropy(_) => state.max_anisotropy.min(16),
            Role::BorderType(_) => {
                4 * u32::from(self.view.format.format.is_integer()) + self.border.kind as u32
            }
            Role::Reduction(_) => state.reduction_mode.value as u32,
            Role::Flag(flag, [no, yes]) => no ^ ((no ^ yes) * u32::from(self.is_set(*flag))),
            Role::FloatAnisotropy => f32::from(state.max_anisotropy.clamp(1, 16) as u8).to_bits(),
            Role::Lod(part, fixed) => fixed.code(self.lod(*part)) as u32,
            Role::FloatLod(part, float) => float.code(self.lod(*part)),
            Role::Border(index) => self.border.words[*index],
            Role::RoundEnable(_, true) => u32::from(state.min_img_filter.value == Filter::Linear),
            Role::RoundEnable(_, false) => u32::from(state.mag_img_filter.value == Filter::Linear),
            Role::Constant(code) | Role::Choice(code) => *code,
            Role::BorderIndex | Role::Truncate | Role::Derived | Role::Foreign => 0,
        }
    }

    #[inline(always)]
    pub fn lod(&self, part: LodPart) -> f32 {
        self.lods[part as usize]
    }

    /// Writes a field. `placed` is empty, or has its listed codes already moved to its bits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn write(&self, field: &Field, placed: &[u32], words: &mut [u32; MAX_WORDS]) {
        let choice = self.choice(&field.role);
        let usual = match field.rule {
            Some(rule) => field.place(rule(self)),
            None if !placed.is_empty() => placed[choice as usize].into(),
            None => {
                field.place(field.role.listed_code(self.spec, choice as usize).unwrap_or(choice))
            }
        };
        field.write_placed(words, field.unless_excepted(usual, self.conditions));
    }

    /// `out` must be empty.
    #[inline(always)]
    pub(super) fn finish(&self, words: [u32; MAX_WORDS], out: &mut Words) {
        let (count, in_memory) =
            (self.spec.words, self.spec.border.storage.entry_bytes().is_some());
        out.words[..count].copy_from_slice(&words[..count]);
        out.count = count as u32;
        out.needs_border_slot = u32::from(in_memory && self.border.kind == BorderKind::Custom);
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
        let (mut state, border) = (*state, &self.spec.border);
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
        if self.has_quirk(Quirks::API) && state.can_read_border() && !border.holds(&state, view) {
            return Err(Error::unsupported(format!(
                "{} cannot show this border colour in this view",
                self.name()
            )));
        }
        Ok(self.pack(&state, view))
    }

    pub(super) fn pack(&self, state: &SamplerState, view: &View) -> Words {
        let mut words = Words::EMPTY;
        self.pack_into(&RawState::of(state), &RawView::of(view), false, &mut words);
        words
    }

    /// The bits that hold the wrap modes and the border, for a driver that packs the rest itself.
    pub fn wrap_mask(&self) -> Words {
        Words { words: self.summary.wrap_mask, count: self.spec.words as u32, ..Words::EMPTY }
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
            let mut mask = [0; MAX_WORDS];
            field.write(&mut mask, u32::MAX);
            words.words = std::array::from_fn(|index| words.words[index] & !mask[index]);
            field.write(&mut words.words, slot);
        }
    }
}
