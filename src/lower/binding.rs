// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Creating and binding a sampler in C's layout, without allocating. Both interfaces come here.

use std::mem::MaybeUninit;

use super::{planner, Key, RawPlan, Refusal, Uniforms, Usage};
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
    let binding = Binding { gpu, state, view: gpu.raw_default_view(), usage: Usage::IMPLICIT_LOD };
    let mut plan = binding.blank_plan();
    planner::choose(gpu, state, plain_modes, &mut plan);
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
        let Self { gpu, state, view, usage } = self;
        if view.border > 0 && is_too_large(gpu, view) {
            return Err(Refusal::Unsupported(
                "with its borders the texture is past the GPU's largest size",
            ));
        }
        if table.is_some_and(|table| !table.serves(gpu))
            && needs_border_slot(gpu, state, view, usage)
        {
            return Err(Refusal::Invalid("the border table was made for another GPU"));
        }
        Ok(())
    }

    /// Where every plan starts: the hardware gets the state and the view as they are.
    #[inline(always)]
    pub(super) fn blank_plan(self) -> RawPlan {
        RawPlan {
            words: Words::EMPTY,
            key: 0,
            uniforms: Uniforms::default(),
            hardware_state: *self.state,
            hardware_view: *self.view,
            routes: [0; 3],
            missing: 0,
            approximation: 0,
            border_slot: 0,
            reserved: [0; 24],
        }
    }

    /// Makes the plan in place.
    #[inline(always)]
    pub fn plan(self, memory: &mut MaybeUninit<RawPlan>) -> &mut RawPlan {
        planner::plan(self.gpu, self.state, self.view, self.usage, true, memory)
    }

    /// Points the words at a slot for their colour. If none is free, the shader supplies it.
    pub fn take_slot(self, plan: &mut RawPlan, table: &mut BorderTable<'_>) {
        let entry = self.gpu.border_entry(self.state.border_color, &plan.hardware_view.get());
        if let Some(slot) = entry.and_then(|entry| table.take(&entry)) {
            plan.border_slot = slot;
            self.gpu.point_at_slot(&mut plan.words, slot);
        } else {
            let Self { gpu, state, view, usage } = self;
            *plan = *planner::plan(gpu, state, view, usage, false, &mut MaybeUninit::uninit());
        }
    }
}

#[cold]
#[inline(never)]
fn is_too_large(gpu: &Gpu, view: &RawView) -> bool {
    view.get().unlimited_storage().extents().iter().any(|&side| side > gpu.max_size())
}

#[cold]
#[inline(never)]
fn needs_border_slot(gpu: &Gpu, state: &RawState, view: &RawView, usage: Usage) -> bool {
    planner::plan(gpu, state, view, usage, true, &mut MaybeUninit::uninit())
        .words
        .needs_border_slot()
}
