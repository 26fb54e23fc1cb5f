// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The two moments of a sampler's life: creation and binding.

use super::{planner, Fit, Key, Plan, Refusal, Usage};
use crate::gpu::{BorderTable, Gpu, Words};
use crate::state::{self, SamplerState, View};

/// A sampler state on one GPU. Neither creating nor binding one allocates.
///
/// ```
/// # use texaddr::{gpu::Gpu, lower::*, state::*};
/// let state = SamplerState::new(WrapMode::ClampToBorder, Filter::Linear);
/// let sampler = Sampler::new(Gpu::named("gles3")?, &state);
/// let view = View::new(Target::D2, "r8_unorm".parse()?, [64, 32, 1]);
/// let plan = sampler.bind(&view, Usage::IMPLICIT_LOD, None)?;
/// assert_eq!(plan.routes, [Route::BlendBorder, Route::BlendBorder, Route::Unused]);
/// assert_eq!(plan.uniforms.size[..2], [64.0, 32.0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Sampler<'gpu> {
    gpu: &'gpu Gpu,
    state: SamplerState,
    words: Words,
    key: Key,
}

impl<'gpu> Sampler<'gpu> {
    /// Binds the state to the GPU's [default view](Gpu::default_view), for lookups at an implicit
    /// LOD, and keeps the words and the key.
    pub fn new(gpu: &'gpu Gpu, state: &SamplerState) -> Self {
        let binding = Binding { gpu, state, view: &gpu.default_view(), usage: Usage::IMPLICIT_LOD };
        let (Plan { words, key, .. }, _) = binding.plan(true);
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
    ) -> state::Result<Plan> {
        view.check()?;
        Ok(Binding { gpu: self.gpu, state: &self.state, view, usage }.bind(table)?)
    }
}

/// Everything that a plan depends on. The view is valid.
#[derive(Clone, Copy)]
pub struct Binding<'a> {
    pub gpu: &'a Gpu,
    pub state: &'a SamplerState,
    pub view: &'a View,
    pub usage: Usage,
}

impl Binding<'_> {
    /// Without `hardware_border` no axis reads the hardware's border colour.
    pub fn plan(self, hardware_border: bool) -> (Plan, Fit) {
        planner::choose(self, hardware_border)
    }

    pub fn check(self) -> Result<(), Refusal> {
        if self.gpu.holds_storage_of(self.view) {
            return Ok(());
        }
        Err(Refusal::Unsupported("with its borders the texture is past the GPU's largest size"))
    }

    /// As [`Sampler::bind`], with errors that need no memory.
    pub fn bind(self, table: Option<&mut BorderTable<'_>>) -> Result<Plan, Refusal> {
        self.check()?;
        let (plan, _) = self.plan(true);
        match table {
            Some(table) if plan.words.needs_border_slot() => self.with_slot(plan, table),
            _ => Ok(plan),
        }
    }

    /// Points the words at a slot for their colour. If none is free, the shader supplies it.
    pub fn with_slot(self, mut plan: Plan, table: &mut BorderTable<'_>) -> Result<Plan, Refusal> {
        if !table.serves(self.gpu) {
            return Err(Refusal::Invalid("the border table was made for another GPU"));
        }
        let entry = self.gpu.border_entry(self.state.border_color, &plan.hardware_view);
        plan.border_slot = entry.and_then(|entry| table.take(&entry));
        let Some(slot) = plan.border_slot else { return Ok(self.plan(false).0) };
        self.gpu.point_at_slot(&mut plan.words, slot);
        Ok(plan)
    }
}
