// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Creating and binding a sampler.

use super::border_table::SharedTable;
use super::pointer::{c_text, In, Out, Slot};
use super::state::{texaddr_sampler_state, texaddr_view};
use super::status::{check_reserved, flags, guarded, member, Checked};
use super::NONE;
use crate::gpu::{Gpu, Words};
use crate::lower::{Approximation, Plan, Sampler, Uniforms, Usage};
use crate::state::{SamplerState, View};

#[derive(Clone, Copy)]
#[repr(C)]
pub struct texaddr_sampler {
    pub state: texaddr_sampler_state,
    pub words: Words,
    pub key: u64,
    pub reserved: [u32; 6],
}

#[repr(C)]
pub struct texaddr_plan {
    pub words: Words,
    pub key: u64,
    pub uniforms: Uniforms,
    pub hardware_state: texaddr_sampler_state,
    pub hardware_view: texaddr_view,
    pub routes: [u32; 3],
    pub missing: u32,
    pub approximation: u32,
    pub border_slot: u32,
    pub reserved: [u32; 24],
}

impl texaddr_plan {
    #[inline(always)]
    fn of(plan: &Plan) -> Self {
        let [s, t, r] = plan.routes;
        Self {
            words: plan.words,
            key: plan.key.0,
            uniforms: plan.uniforms,
            hardware_state: texaddr_sampler_state::of(&plan.hardware_state),
            hardware_view: texaddr_view::of(&plan.hardware_view),
            routes: [s as u32, t as u32, r as u32],
            missing: plan.missing.bits(),
            approximation: plan.approximation.map_or(NONE, |why| why as u32),
            border_slot: plan.border_slot.unwrap_or(NONE),
            reserved: [0; 24],
        }
    }
}

#[no_mangle]
extern "C" fn texaddr_sampler_init(
    gpu: In<'_, Gpu>,
    state: In<'_, texaddr_sampler_state>,
    mut sampler: Out<texaddr_sampler>,
) -> u32 {
    guarded(|| {
        let (gpu, state, sampler) = (gpu.get()?, state.get()?, sampler.slot()?);
        // Nothing may be written before the state is known to be good.
        if !state.is_valid() {
            return state.read().map(drop);
        }
        let sampler = sampler.holding(texaddr_sampler {
            state: *state,
            words: Words::EMPTY,
            key: 0,
            reserved: [0; 6],
        });
        if !gpu.pack_raw(state, &mut sampler.words) {
            init_planned(gpu, state, sampler)?;
        }
        Ok(())
    })
}

#[inline(never)]
fn init_planned(
    gpu: &Gpu,
    state: &texaddr_sampler_state,
    sampler: &mut texaddr_sampler,
) -> Checked {
    let planned = Sampler::new(gpu, &state.read()?);
    (sampler.words, sampler.key) = (*planned.words(), planned.key().0);
    Ok(())
}

#[no_mangle]
extern "C" fn texaddr_sampler_bind(
    gpu: In<'_, Gpu>,
    sampler: In<'_, texaddr_sampler>,
    view: In<'_, texaddr_view>,
    usage: u32,
    table: In<'_, SharedTable>,
    mut plan: Out<texaddr_plan>,
) -> u32 {
    guarded(|| {
        check_reserved(&sampler.get()?.reserved)?;
        let (out, gpu, state, view, usage) = (
            plan.slot()?,
            gpu.get()?,
            sampler.get()?.state.read()?,
            view.get()?.read()?,
            flags(usage)?,
        );
        let binding = Binding { gpu, state: &state, view: &view, usage, table: table.optional()? };
        match &Sampler::native_plan(gpu, &state, &view, usage) {
            Some(plan) => binding.deliver(plan, out),
            None => binding.plan(out),
        }
    })
}

/// The checked arguments of a bind.
#[derive(Clone, Copy)]
struct Binding<'a> {
    gpu: &'a Gpu,
    state: &'a SamplerState,
    view: &'a View,
    usage: Usage,
    table: Option<&'a SharedTable>,
}

impl Binding<'_> {
    #[inline(never)]
    fn plan(self, out: Slot<'_, texaddr_plan>) -> Checked {
        // In place: a plan is large enough for a move to show.
        let planned = Sampler::plan(self.gpu, self.state, self.view, self.usage);
        self.deliver(planned.as_ref().map_err(|refusal| *refusal)?, out)
    }

    #[inline(always)]
    fn deliver(self, plan: &Plan, out: Slot<'_, texaddr_plan>) -> Checked {
        match self.table.filter(|_| plan.words.needs_border_slot()) {
            Some(table) => self.deliver_with_slot(*plan, table, out),
            None => out.put(texaddr_plan::of(plan)),
        }
    }

    #[inline(never)]
    fn deliver_with_slot(
        self,
        mut plan: Plan,
        table: &SharedTable,
        out: Slot<'_, texaddr_plan>,
    ) -> Checked {
        let Self { gpu, state, view, usage, .. } = self;
        table.with(|table| Ok(plan.take_slot(gpu, state, view, usage, table)?))?;
        out.put(texaddr_plan::of(&plan))
    }
}

#[no_mangle]
extern "C" fn texaddr_approximation_reason(
    approximation: u32,
    text: Out<u8>,
    capacity: usize,
    needed: Out<usize>,
) -> u32 {
    guarded(|| {
        let reason = member(Approximation::ALL, approximation)?.reason();
        text.put_counted(capacity, &c_text::<256>(reason)[..=reason.len()], needed)
    })
}
