// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! A GPU's own modes in C.

use super::pointer::{In, Out};
use super::state::texaddr_sampler_state;
use super::status::{flags, guarded, Fault};
use crate::gpu::Gpu;
use crate::state::WrapSet;

#[repr(C)]
pub struct texaddr_native_wrap {
    pub wrap: [u32; 3],
    pub is_always_native: u32,
    pub reserved: [u32; 4],
}

#[no_mangle]
extern "C" fn texaddr_gpu_create_for_modes(modes: u32, shader_ops: u32, gpu: Out<*mut Gpu>) -> u32 {
    guarded(|| {
        let modes = WrapSet(modes.try_into().map_err(|_| Fault::Enum)?);
        gpu.put_new(Gpu::with_modes(modes, flags(shader_ops)?)?)
    })
}

#[no_mangle]
extern "C" fn texaddr_gpu_get_native_wrap(
    gpu: In<'_, Gpu>,
    state: In<'_, texaddr_sampler_state>,
    native: Out<texaddr_native_wrap>,
) -> u32 {
    guarded(|| {
        let gpu = gpu.get()?;
        let state = state.get()?.read()?;
        native.put(texaddr_native_wrap {
            wrap: gpu.nearest_native(&state).map(|mode| mode as u32),
            is_always_native: gpu.is_always_native(&state).into(),
            reserved: [0; 4],
        })
    })
}
