// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The two moments of a sampler's life: creation and binding.

use std::mem::MaybeUninit;

use super::{create_sampler, Binding, Key, Plan, Usage};
use crate::gpu::{BorderTable, Gpu, Words};
use crate::state::raw::{RawState, RawView};
use crate::state::{Result, SamplerState, View};

/// A sampler state on one GPU. Neither creating nor binding one allocates.
#[derive(Clone, Copy, Debug)]
pub struct Sampler<'gpu> {
    gpu: &'gpu Gpu,
    state: SamplerState,
    words: Words,
    key: Key,
}

impl<'gpu> Sampler<'gpu> {
    /// Encodes the state for ordinary lookups in the GPU's [default view](Gpu::default_view).
    pub fn new(gpu: &'gpu Gpu, state: &SamplerState) -> Self {
        let mut words = Words::EMPTY;
        let key = create_sampler(gpu, &RawState::of(state), &mut words);
        Self { gpu, state: *state, words, key }
    }

    /// The state, as given.
    pub const fn state(&self) -> &SamplerState {
        &self.state
    }

    /// The words for the default view.
    pub const fn words(&self) -> &Words {
        &self.words
    }

    /// The key for the default view.
    pub const fn key(&self) -> Key {
        self.key
    }

    /// Adds what the view and the shader decide. Every state and usage has a plan on every valid
    /// view, unless the view's image borders make it too large.
    ///
    /// With a `table`, a colour that needs a slot takes one, and when none is free the shader
    /// supplies the colour instead. Without one, the caller sees to
    /// [`needs_border_slot`](Words::needs_border_slot).
    pub fn bind(
        &self,
        view: &View,
        usage: Usage,
        table: Option<&mut BorderTable<'_>>,
    ) -> Result<Plan> {
        view.check()?;
        Self::bind_state(self.gpu, &self.state, view, usage, table)
    }

    pub(crate) fn bind_state(
        gpu: &Gpu,
        state: &SamplerState,
        view: &View,
        usage: Usage,
        table: Option<&mut BorderTable<'_>>,
    ) -> Result<Plan> {
        let binding = Binding { gpu, state: &RawState::of(state), view: &RawView::of(view), usage };
        binding.check(table.as_deref().map(BorderTable::shape).as_ref())?;
        let mut memory = MaybeUninit::uninit();
        let plan = binding.plan(&mut memory);
        if let Some(table) = table.filter(|_| plan.words.needs_border_slot()) {
            binding.take_slot(plan, table);
        }
        Ok(plan.get())
    }
}
