// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Tests of the library through its Rust interface. They need nothing but cargo.

mod allocation;
mod anisotropy;
mod approximate;
mod batch;
mod bindless;
mod border;
mod budget;
mod datapaths;
mod describe;
mod devices;
mod exactness;
mod extremes;
mod fast;
mod faults;
mod gl;
mod gl_texture;
mod keys;
mod layering;
mod lowering;
mod model;
mod native;
mod needless;
mod nir_header;
mod reduction;
mod simulation;
mod support;
mod tiling;
mod words;
mod wrapping_only;
