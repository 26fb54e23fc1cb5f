//! The two moments of a sampler's life: creation and binding.

use super::{planner, Key, Plan, Usage};
use crate::gpu::{needs_no_lowering, BorderTable, Gpu, Words};
use crate::state::{Error, Result, SamplerState, View};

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
        if needs_no_lowering(&gpu.spec, state) {
            gpu.pack(state, &view, false, &mut words);
        } else {
            let plan = planner::plan(gpu, state, &view, Usage::IMPLICIT_LOD, true)
                .expect("every GPU has 2D textures");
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

    /// Adds what the view and the shader decide.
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
        Self::bind_state(self.gpu, &self.state, view, usage, table)
    }

    pub(crate) fn bind_state(
        gpu: &Gpu,
        state: &SamplerState,
        view: &View,
        usage: Usage,
        table: Option<&mut BorderTable<'_>>,
    ) -> Result<Plan> {
        view.check()?;
        if !usage.intersects(Usage::FILTERED | Usage::GATHER) {
            return Err(Error::invalid("the usage names no kind of lookup"));
        }
        if usage.contains(Usage::COMPARE) && state.compare.is_none() {
            return Err(Error::invalid(
                "a comparing lookup needs a comparison in the sampler state",
            ));
        }
        let mut plan = planner::plan(gpu, state, view, usage, true)?;
        let Some(table) = table.filter(|_| plan.words.needs_border_slot()) else { return Ok(plan) };
        let entry =
            gpu.border_entry(state.border_color, &plan.hardware_view).filter(|_| table.serves(gpu));
        let entry =
            entry.ok_or_else(|| Error::invalid("the border table was made for another GPU"))?;
        let Some(slot) = table.acquire(&entry)? else {
            return planner::plan(gpu, state, view, usage, false);
        };
        gpu.set_border_slot(&mut plan.words, slot)?;
        plan.border_slot = Some(slot);
        Ok(plan)
    }
}
