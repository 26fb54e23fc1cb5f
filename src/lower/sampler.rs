// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The two moments of a sampler's life: creation and binding.

use super::{planner, Key, Plan, Refusal, Usage};
use crate::gpu::{needs_no_lowering, BorderTable, Gpu, Words};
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
        let (view, mut words, mut key) = (gpu.default_view(), Words::EMPTY, Key::NONE);
        if needs_no_lowering(&gpu.spec, state, &view) {
            gpu.pack(state, &view, false, &mut words);
        } else {
            let mut plan = planner::plan(gpu, state, &view, Usage::IMPLICIT_LOD, true);
            if state.border_color_is_integer {
                // Until the view is known, only the state says what type the colour has.
                plan.hardware_state.border_color_is_integer = true;
                gpu.pack(&plan.hardware_state, &plan.hardware_view, false, &mut plan.words);
            }
            (words, key) = (plan.words, plan.key);
        }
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
        let mut plan = match Self::native_plan(gpu, state, view, usage) {
            Some(plan) => plan,
            None => Self::plan(gpu, state, view, usage)?,
        };
        if let Some(table) = table.filter(|_| plan.words.needs_border_slot()) {
            plan.take_slot(gpu, state, view, usage, table)?;
        }
        Ok(plan)
    }

    /// A quicker way to the plan of most bindings that need no shader.
    #[inline(always)]
    pub(crate) fn native_plan(
        gpu: &Gpu,
        state: &SamplerState,
        view: &View,
        usage: Usage,
    ) -> Option<Plan> {
        planner::native(gpu, state, view, usage)
    }

    /// Plans a valid view, with errors that need no memory.
    #[inline(always)]
    pub(crate) fn plan(
        gpu: &Gpu,
        state: &SamplerState,
        view: &View,
        usage: Usage,
    ) -> std::result::Result<Plan, Refusal> {
        if view.border > 0
            && view.unlimited_storage().extents().iter().any(|&side| side > gpu.max_size())
        {
            return Err(Refusal::Unsupported(
                "with its borders the texture is past the GPU's largest size",
            ));
        }
        Ok(planner::plan(gpu, state, view, usage, true))
    }
}

impl Plan {
    /// Points the words at a slot for their colour. If none is free, the shader supplies it.
    pub(crate) fn take_slot(
        &mut self,
        gpu: &Gpu,
        state: &SamplerState,
        view: &View,
        usage: Usage,
        table: &mut BorderTable<'_>,
    ) -> std::result::Result<(), Refusal> {
        let entry =
            gpu.border_entry(state.border_color, &self.hardware_view).filter(|_| table.serves(gpu));
        let entry = entry.ok_or(Refusal::Invalid("the border table was made for another GPU"))?;
        self.border_slot = table.take(&entry);
        match self.border_slot {
            Some(slot) => gpu.point_at_slot(&mut self.words, slot),
            None => *self = planner::plan(gpu, state, view, usage, false),
        }
        Ok(())
    }
}
