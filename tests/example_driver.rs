// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The example driver's scenes, which build.rs compiles, on the library as cargo builds it.

use std::ffi::{c_char, c_int, CString};

#[link(name = "example_driver", kind = "static")]
extern "C" {
    fn scene_count_failures(gpu_name: *const c_char) -> c_int;
}

#[test]
fn every_scene_passes_on_every_gpu() {
    for gpu in texaddr::gpu::Gpu::all() {
        let name = CString::new(gpu.name()).unwrap();
        // SAFETY: the function only reads the string.
        assert_eq!(unsafe { scene_count_failures(name.as_ptr()) }, 0, "{}", gpu.name());
    }
}
