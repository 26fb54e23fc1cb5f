// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Creating and binding a sampler.

use super::border_table::SharedTable;
use super::pointer::{c_text, In, Out};
use super::state::{texaddr_sampler_state, texaddr_view};
use super::status::{check_reserved, flags, guarded, member, Checked};
use crate::gpu::{Gpu, Words};
use crate::lower::{create_sampler, Approximation, Binding, RawPlan};

#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct texaddr_sampler {
    pub state: texaddr_sampler_state,
    pub words: Words,
    pub key: u64,
    pub reserved: [u32; 6],
}

pub type texaddr_plan = RawPlan<texaddr_sampler_state, texaddr_view>;

#[no_mangle]
extern "C" fn texaddr_sampler_init(
    gpu: In<'_, Gpu>,
    state: In<'_, texaddr_sampler_state>,
    mut sampler: Out<texaddr_sampler>,
) -> u32 {
    guarded(|| {
        let (gpu, state, sampler) = (gpu.get()?, state.get()?, sampler.slot()?);
        let checked = state.checked()?;
        // In two steps, which spares a copy on the stack.
        let sampler = sampler.memory().write(texaddr_sampler::default());
        sampler.state = *state;
        sampler.key = create_sampler(gpu, checked, &mut sampler.words).0;
        Ok(())
    })
}

#[no_mangle]
extern "C" fn texaddr_sampler_bind(
    gpu: In<'_, Gpu>,
    sampler: In<'_, texaddr_sampler>,
    view: In<'_, texaddr_view>,
    usage: u32,
    table: In<'_, SharedTable>,
    mut plan: Out<RawPlan>,
) -> u32 {
    guarded(|| {
        let sampler = sampler.get()?;
        check_reserved(&sampler.reserved)?;
        let (plan, gpu, state) = (plan.slot()?, gpu.get()?, sampler.state.checked()?);
        let mut spare = None;
        let view = view.get()?.checked(&mut spare)?;
        let (usage, table) = (flags(usage)?, table.optional()?);
        let binding = Binding { gpu, state, view, usage };
        binding.check(table.map(SharedTable::shape))?;
        let plan = binding.plan(plan.memory());
        match table {
            Some(table) if plan.words.needs_border_slot() => {
                take_slot(Binding { gpu, state, view, usage }, plan, table)
            }
            _ => Ok(()),
        }
    })
}

#[inline(never)]
fn take_slot(binding: Binding<'_>, plan: &mut RawPlan, table: &SharedTable) -> Checked {
    table.with(|table| {
        binding.take_slot(plan, table);
        Ok(())
    })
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
