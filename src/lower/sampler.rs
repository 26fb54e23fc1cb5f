//! The two moments of a sampler's life: creation and binding.

use super::missing::missing_features;
use super::{planner, Key, Plan, Usage};
use crate::gpu::{BorderStorage, BorderTable, Gpu, Words};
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
        let mut words = Words::EMPTY;
        let key = Self::encode(gpu, state, &mut words);
        Self { gpu, state: *state, words, key }
    }

    /// The work of [`Sampler::new`], straight into the caller's memory.
    #[inline(always)]
    pub(crate) fn encode(gpu: &Gpu, state: &SamplerState, words: &mut Words) -> Key {
        let (spec, view) = (&gpu.spec, gpu.default_view());
        let native =
            if state.both_linear() { spec.native } else { spec.native.without(spec.linear_only) };
        // Every storage but presets holds any colour of the default view's format.
        let plain = state.wrap.iter().fold(true, |all, mode| all & native.contains(*mode))
            && state.options.is_empty()
            && spec.border.storage != BorderStorage::Presets
            && missing_features(gpu, state, &view).is_empty();
        if plain {
            gpu.pack(state, &view, false, words);
            return Key::NONE;
        }
        Self::encode_planned(gpu, state, words)
    }

    #[inline(never)]
    fn encode_planned(gpu: &Gpu, state: &SamplerState, words: &mut Words) -> Key {
        let plan = planner::plan(gpu, state, &gpu.default_view(), Usage::IMPLICIT_LOD, true);
        let plan = plan.expect("every GPU has 2D textures");
        *words = plan.words;
        plan.key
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
