// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The emitted SPIR-V on lavapipe, against the reference.

use texaddr::gpu::Gpu;

use crate::scenario::sweep;
use crate::vulkan::Vulkan;

#[test]
fn spirv_agrees_with_the_reference_on_three_modes_and_on_vulkans_five() {
    let vulkan = Vulkan::open();
    for (name, least) in [("gles3", 70), ("vulkan", 50)] {
        assert!(
            sweep(Gpu::named(name).unwrap(), 2, |_| {}, |scenario| Some(vulkan.run(scenario))).1
                > least
        );
    }
}
