//! Tests against real peers: llvmpipe, softpipe, lavapipe, glslangValidator and spirv-val.

#[path = "../../src/bin/texaddr/probe/driver/mod.rs"]
#[allow(dead_code)]
mod driver;
mod lavapipe;
mod llvmpipe;
mod probe;
mod scenario;
#[path = "../cli/support.rs"]
#[allow(dead_code)]
mod support;
mod validators;
mod vulkan;
