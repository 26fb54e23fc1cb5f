// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! From hardware state to register words.

use super::border::{BorderKind, BorderStorage};
use super::field::{Field, Flag, Role};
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
    /// [`BorderStorage::PerSampler`].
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
    conditions: Conditions,
    /// By [`LodPart`].
    lods: [f32; 3],
    border_kind: BorderKind,
    border: [u32; 8],
}

impl<'a> Input<'a> {
    /// `asked` has the conditions that the table's exceptions name. `gathers` says whether a shader
    /// gathers through the sampler.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn new(
        spec: &'a Spec,
        asked: Conditions,
        state: &'a SamplerState,
        view: &'a View,
        gathers: bool,
    ) -> Self {
        let (border_kind, mut border) = (spec.border.kind(state, view, gathers), [0; 8]);
        if spec.border.storage == BorderStorage::Inline && border_kind == BorderKind::Custom {
            (spec.border.codec.pack)(state.border_color, view, &mut border);
        }
        let [low, high] = spec.lod_limits.apply(state, view);
        let conditions = Conditions::of(asked, state, view, gathers);
        Self {
            spec,
            state,
            view,
            conditions,
            lods: [state.lod_bias, low, high],
            border_kind,
            border,
        }
    }

    #[inline(always)]
    fn filter_code(&self, codes: &[u32; 4], filter: Filter) -> u32 {
        codes[filter as usize + 2 * usize::from(self.state.is_anisotropic())]
    }

    #[inline(always)]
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

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn usual_value(&self, role: &Role) -> u32 {
        let state = self.state;
        match role {
            Role::Wrap(axis) => self.spec.wrap_codes[state.wrap[*axis] as usize],
            Role::MinFilter(codes) => self.filter_code(codes, state.min_img_filter),
            Role::MagFilter(codes) => self.filter_code(codes, state.mag_img_filter),
            Role::MipFilter(codes) => codes[state.min_mip_filter as usize],
            Role::MinAndMipFilter(codes) => {
                codes[state.min_img_filter as usize][state.min_mip_filter as usize]
            }
            Role::Compare(codes) => codes[state.compare.unwrap_or(CompareFunc::Never) as usize],
            Role::Flag(flag, [no, yes]) => no ^ ((no ^ yes) * u32::from(self.is_set(*flag))),
            Role::Anisotropy(codes) => codes[usize::from(state.max_anisotropy.min(16))].into(),
            Role::FloatAnisotropy => f32::from(state.max_anisotropy.clamp(1, 16)).to_bits(),
            Role::Lod(part, fixed) => fixed.code(self.lod(*part)) as u32,
            Role::FloatLod(part, float) => float.code(self.lod(*part)),
            Role::Border(index) => self.border[*index],
            Role::BorderType(codes) => {
                codes[usize::from(self.view.format.is_integer())][self.border_kind as usize]
            }
            Role::RoundEnable(_, true) => u32::from(state.min_img_filter == Filter::Linear),
            Role::RoundEnable(_, false) => u32::from(state.mag_img_filter == Filter::Linear),
            Role::Reduction(codes) => codes[state.reduction_mode as usize],
            Role::Constant(code) | Role::Choice(code) => *code,
            Role::BorderIndex | Role::Truncate | Role::Derived | Role::Foreign => 0,
        }
    }

    #[inline(always)]
    pub fn lod(&self, part: LodPart) -> f32 {
        self.lods[part as usize]
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn write(&self, field: &Field, words: &mut [u32; MAX_WORDS]) {
        let mut value = match field.rule {
            Some(rule) => rule(self),
            None => self.usual_value(&field.role),
        };
        for exception in field.exceptions().iter().rev() {
            if exception.applies(self.conditions) {
                value = exception.code;
            }
        }
        field.write(words, value);
    }

    /// `out` must be empty.
    #[inline(always)]
    pub(super) fn finish(&self, words: [u32; MAX_WORDS], out: &mut Words) {
        let (count, in_memory) =
            (self.spec.words, self.spec.border.storage.entry_bytes().is_some());
        out.words[..count].copy_from_slice(&words[..count]);
        out.count = count as u32;
        out.needs_border_slot = u32::from(in_memory && self.border_kind == BorderKind::Custom);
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
        if self.has_quirk(Quirks::API)
            && state.wrap.iter().any(|mode| mode.can_read_border())
            && !border.holds(&state, view)
        {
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
        self.point_at_slot(words, slot);
        Ok(())
    }

    pub(crate) fn point_at_slot(&self, words: &mut Words, slot: u32) {
        for field in self.fields.iter().filter(|field| matches!(field.role, Role::BorderIndex)) {
            let mut mask = [0; MAX_WORDS];
            field.write(&mut mask, u32::MAX);
            words.words = std::array::from_fn(|index| words.words[index] & !mask[index]);
            field.write(&mut words.words, slot);
        }
    }
}
