// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! A device's limits and optional features in C.

use super::pointer::{In, Out};
use super::status::{check_reserved, flags, guarded, Fault};
use crate::gpu::{Device, Gpu};

#[repr(C)]
pub struct texaddr_device {
    pub capabilities: u32,
    pub max_lod_bias: f32,
    pub max_anisotropy: u32,
    pub max_size: u32,
    pub max_custom_border_colors: u32,
    pub reserved: [u32; 11],
}

#[no_mangle]
extern "C" fn texaddr_gpu_get_device(gpu: In<'_, Gpu>, device: Out<texaddr_device>) -> u32 {
    guarded(|| {
        let own = gpu.get()?.device();
        device.put(texaddr_device {
            capabilities: own.capabilities.bits(),
            max_lod_bias: own.max_lod_bias,
            max_anisotropy: own.max_anisotropy.into(),
            max_size: own.max_size,
            max_custom_border_colors: own.max_custom_border_colors.unwrap_or(0),
            reserved: [0; 11],
        })
    })
}

#[no_mangle]
extern "C" fn texaddr_gpu_create_for_device(
    base: In<'_, Gpu>,
    device: In<'_, texaddr_device>,
    gpu: Out<*mut Gpu>,
) -> u32 {
    guarded(|| {
        let given = device.get()?;
        check_reserved(&given.reserved)?;
        let device = Device {
            capabilities: flags(given.capabilities)?,
            max_lod_bias: given.max_lod_bias,
            max_anisotropy: given.max_anisotropy.try_into().map_err(|_| Fault::Argument)?,
            max_size: given.max_size,
            max_custom_border_colors: Some(given.max_custom_border_colors).filter(|most| *most > 0),
        };
        gpu.put_new(base.get()?.with_device(&device)?)
    })
}
