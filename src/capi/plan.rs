//! Creating and binding a sampler.

use super::border_table::SharedTable;
use super::pointer::{In, Out, Plain};
use super::state::{texaddr_sampler_state, texaddr_view};
use super::status::{check_reserved, flags, guarded, member, Checked};
use super::NONE;
use crate::gpu::{Gpu, Words};
use crate::lower::{Approximation, Sampler, Uniforms};

#[derive(Clone, Copy)]
#[repr(C)]
pub struct texaddr_sampler {
    pub state: texaddr_sampler_state,
    pub words: Words,
    pub key: u64,
    pub reserved: [u32; 6],
}

impl Plain for texaddr_sampler {}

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

#[no_mangle]
extern "C" fn texaddr_sampler_init(
    gpu: In<'_, Gpu>,
    state: In<'_, texaddr_sampler_state>,
    mut sampler: Out<texaddr_sampler>,
) -> u32 {
    guarded(|| {
        let (gpu, state, sampler) = (gpu.get()?, state.get()?, sampler.get()?);
        check_reserved(&state.reserved)?;
        if gpu.pack_raw(state, &mut sampler.words) {
            sampler.key = 0;
        } else {
            init_planned(gpu, state, sampler)?;
        }
        (sampler.state, sampler.reserved) = (*state, [0; 6]);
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
        let plan = match table.optional()? {
            Some(table) => table
                .with(|table| Ok(Sampler::bind_state(gpu, &state, &view, usage, Some(table))?))?,
            None => Sampler::bind_state(gpu, &state, &view, usage, None)?,
        };
        out.put(texaddr_plan {
            words: plan.words,
            key: plan.key.0,
            uniforms: plan.uniforms,
            hardware_state: texaddr_sampler_state::of(&plan.hardware_state),
            hardware_view: texaddr_view::of(&plan.hardware_view),
            routes: plan.routes.map(|route| route as u32),
            missing: plan.missing.bits(),
            approximation: plan.approximation.map_or(NONE, |why| why as u32),
            border_slot: plan.border_slot.unwrap_or(NONE),
            reserved: [0; 24],
        })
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
        text.put_counted(
            capacity,
            format!("{}\0", member(Approximation::ALL, approximation)?.reason()).as_bytes(),
            needed,
        )
    })
}
