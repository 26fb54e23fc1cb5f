// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Fitting a whole shader to a GPU's budget, in C.

use super::lookup::texaddr_lookup_kind;
use super::pointer::{fill, In, Out};
use super::status::{check_reserved, guarded, Checked, Fault};
use super::NONE;
use crate::gpu::Gpu;
use crate::lower::{with_room, Cost, Key, SamplerCode, Shader, ShaderCore};

#[repr(C)]
pub struct texaddr_shader_cost {
    pub alu_ops: u32,
    pub taps: u32,
    pub indirections: u32,
    pub reserved: [u32; 5],
}

#[repr(C)]
pub struct texaddr_shader_lookup {
    pub sampler: u32,
    pub kind: texaddr_lookup_kind,
}

fn collected<T>(items: impl ExactSizeIterator<Item = Checked<T>>) -> Checked<Vec<T>> {
    let mut all = with_room(items.len()).ok_or(Fault::Memory)?;
    for item in items {
        all.push(item?);
    }
    Ok(all)
}

#[no_mangle]
extern "C" fn texaddr_shader_fit(
    gpu: In<'_, Gpu>,
    own: In<'_, texaddr_shader_cost>,
    lookups: In<'_, texaddr_shader_lookup>,
    lookup_count: usize,
    mut keys: Out<u64>,
    mut fallbacks: Out<u32>,
    sampler_count: usize,
    fits: Out<u32>,
) -> u32 {
    guarded(|| {
        let fits = fits.slot()?;
        let fallbacks = fallbacks.room(sampler_count)?;
        let keys = keys.filled(sampler_count)?;
        let own = own.get()?;
        check_reserved(&own.reserved)?;
        let own = Cost::new(own.alu_ops as usize, own.taps as usize, own.indirections as usize);
        let read =
            |lookup: &texaddr_shader_lookup| Ok((lookup.sampler as usize, lookup.kind.read()?));
        let lookups = collected(lookups.slice(lookup_count)?.iter().map(read))?;
        let mut samplers = collected(keys.iter().map(|&key| Ok(SamplerCode::new(Key(key)))))?;
        let core = ShaderCore::of(&gpu.get()?.spec);
        let overrun = Shader::new(own, &lookups).fit_core(&core, &mut samplers)?;
        keys.iter_mut().zip(&samplers).for_each(|(key, sampler)| *key = sampler.key.0);
        fill(fallbacks, samplers.iter().map(|each| each.fallback.map_or(NONE, |why| why as u32)));
        fits.put(overrun.is_none().into())
    })
}
