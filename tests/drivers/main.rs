// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Tests against real peers: llvmpipe, softpipe, lavapipe, glslangValidator and spirv-val.

#[path = "../../src/bin/texaddr/probe/driver/mod.rs"]
#[allow(dead_code)]
mod driver;
mod es;
mod floor;
mod floor_scene;
mod lavapipe;
mod llvmpipe;
mod probe;
mod scenario;
#[path = "../cli/support.rs"]
#[allow(dead_code)]
mod support;
mod validation_layer;
mod validators;
mod vulkan;
