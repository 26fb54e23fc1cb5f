//! Tests of the library through its Rust interface. They need nothing but cargo.

mod allocation;
mod batch;
mod border;
mod datapaths;
mod describe;
mod faults;
mod gl;
mod layering;
mod lowering;
mod model;
mod road;
mod support;
mod tiling;
mod words;
