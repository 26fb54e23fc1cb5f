// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Creating and binding a sampler in C's layout, without allocating. Both interfaces come here.

use super::{planner, Key, RawPlan, Refusal, Usage};
use crate::gpu::{BorderTable, Gpu, TableShape, Words};
use crate::state::raw::{RawState, RawView, StateFlags};
use crate::state::WrapSet;

/// Fills empty words for ordinary lookups in the default view, and gives their key.
#[inline(always)]
pub fn create_sampler(gpu: &Gpu, state: &RawState, words: &mut Words) -> Key {
    match gpu.pack_if_plain(state, words) {
        Ok(()) => Key::NONE,
        Err(plain_modes) => create_planned(gpu, state, plain_modes, words),
    }
}

#[inline(never)]
fn create_planned(gpu: &Gpu, state: &RawState, plain_modes: WrapSet, words: &mut Words) -> Key {
    let (view, mut plan) = (&RawView::of(&gpu.default_view()), RawPlan::default());
    planner::choose(
        Binding { gpu, state, view, usage: Usage::IMPLICIT_LOD },
        plain_modes,
        &mut plan,
    );
    // Until the view is known, only the state says what type the colour has.
    let is_integer = state.get().border_color_is_integer;
    plan.hardware_state.set_flag(StateFlags::BORDER_COLOR_IS_INTEGER, is_integer);
    gpu.pack_into(&plan.hardware_state, &plan.hardware_view, false, words);
    Key(plan.key)
}

/// Everything that a plan depends on. The state and the view are valid.
#[derive(Clone, Copy)]
pub struct Binding<'a> {
    pub gpu: &'a Gpu,
    pub state: &'a RawState,
    pub view: &'a RawView,
    pub usage: Usage,
}

impl Binding<'_> {
    /// The only ways in which binding can fail, so that a plan is never left half written.
    #[inline(always)]
    pub fn check(self, table: Option<&TableShape>) -> Result<(), Refusal> {
        if self.view.border > 0 && self.is_too_large() {
            return Err(Refusal::Unsupported(
                "with its borders the texture is past the GPU's largest size",
            ));
        }
        if table.is_some_and(|table| !table.serves(self.gpu)) && self.needs_border_slot() {
            return Err(Refusal::Invalid("the border table was made for another GPU"));
        }
        Ok(())
    }

    #[cold]
    #[inline(never)]
    fn is_too_large(self) -> bool {
        let storage = self.view.get().unlimited_storage();
        storage.extents().iter().any(|&side| side > self.gpu.max_size())
    }

    #[cold]
    #[inline(never)]
    fn needs_border_slot(self) -> bool {
        let mut plan = RawPlan::default();
        planner::plan_any(self, true, &mut plan);
        plan.words.needs_border_slot()
    }

    /// Fills a plan of zeros.
    #[inline(always)]
    pub fn plan(self, plan: &mut RawPlan) {
        planner::plan(self, plan);
    }

    /// Points the words at a slot for their colour. If none is free, the shader supplies it.
    pub fn take_slot(self, plan: &mut RawPlan, table: &mut BorderTable<'_>) {
        let entry = self.gpu.border_entry(self.state.border_color, &plan.hardware_view.get());
        if let Some(slot) = entry.and_then(|entry| table.take(&entry)) {
            plan.border_slot = slot;
            self.gpu.point_at_slot(&mut plan.words, slot);
        } else {
            *plan = RawPlan::default();
            planner::plan_any(self, false, plan);
        }
    }
}
