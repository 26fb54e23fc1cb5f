// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Creating and binding a sampler.

use super::border_table::SharedTable;
use super::pointer::{c_text, In, Out};
use super::state::{texaddr_sampler_state, texaddr_view};
use super::status::{check_reserved, flags, guarded, member};
use super::NONE;
use crate::gpu::{Gpu, Words};
use crate::lower::{Approximation, Binding, Plan, Sampler, Uniforms};

#[repr(C)]
pub struct texaddr_sampler {
    pub state: texaddr_sampler_state,
    pub words: Words,
    pub key: u64,
    pub reserved: [u32; 6],
}

#[derive(Clone, Copy)]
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
    pub fn from(plan: &Plan) -> Self {
        Self {
            words: plan.words,
            key: plan.key.0,
            uniforms: plan.uniforms,
            hardware_state: texaddr_sampler_state::from(&plan.hardware_state),
            hardware_view: texaddr_view::from(&plan.hardware_view),
            routes: plan.routes.map(|route| route as u32),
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
    sampler: Out<texaddr_sampler>,
) -> u32 {
    guarded(|| {
        let state = *state.get()?;
        let made = Sampler::new(gpu.get()?, &state.read()?);
        let key = made.key().0;
        sampler.put(texaddr_sampler { state, words: *made.words(), key, reserved: [0; 6] })
    })
}

#[no_mangle]
extern "C" fn texaddr_sampler_bind(
    gpu: In<'_, Gpu>,
    sampler: In<'_, texaddr_sampler>,
    view: In<'_, texaddr_view>,
    usage: u32,
    table: In<'_, SharedTable>,
    plan: Out<texaddr_plan>,
) -> u32 {
    guarded(|| {
        let sampler = sampler.get()?;
        check_reserved(&sampler.reserved)?;
        let plan = plan.slot()?;
        let binding = Binding {
            gpu: gpu.get()?,
            state: &sampler.state.read()?,
            view: &view.get()?.read()?,
            usage: flags(usage)?,
        };
        let table = table.optional()?;
        let mut made = binding.bind(None)?;
        // The table is locked only where it is needed.
        if let Some(table) = table.filter(|_| made.words.needs_border_slot()) {
            made = table.with(|table| Ok(binding.with_slot(made, table)?))?;
        }
        plan.put(texaddr_plan::from(&made))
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
        let reason = member::<Approximation>(approximation)?.reason();
        text.put_counted(capacity, &c_text::<256>(reason)[..=reason.len()], needed)
    })
}
