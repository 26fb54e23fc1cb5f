// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The emitted SPIR-V on lavapipe, against the reference.

use texaddr::gpu::Gpu;

use crate::scenario::{sweep, Scenario};
use crate::vulkan::{with_every_extension, Vulkan};

#[test]
fn spirv_agrees_with_the_reference_on_three_modes_and_on_vulkans_five() {
    let vulkan = Vulkan::open();
    let run =
        |scenario: &Scenario<'_>| (!scenario.wraps_a_cube_face()).then(|| vulkan.run(scenario));
    let named = |name| Gpu::named(name).unwrap();
    for (gpu, least) in [(named("gles3"), 70), (named("vulkan"), 50), (&with_every_extension(), 40)]
    {
        assert!(sweep(gpu, 2, |_| {}, run).1 > least);
    }
}
