// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! All eight OpenGL wrap modes on every GPU.
//!
//! texaddr maps a sampler state to a GPU's register words, and lowers to shader code what the
//! hardware lacks. A driver takes three steps.
//!
//! ```
//! use texaddr::gpu::Gpu;
//! use texaddr::lower::{Dialect, LookupKind, Program, Sampler};
//! use texaddr::state::{Filter, SamplerState, Target, WrapMode};
//!
//! // 1. When the application creates a sampler.
//! let gpu = Gpu::named("Skylake")?;
//! let state = SamplerState::new(WrapMode::MirrorClampToBorder, Filter::Linear);
//! let sampler = Sampler::new(gpu, &state);
//!
//! // 2. When a draw brings it together with a view and a shader. The plan has the words to emit,
//! //    the uniforms to upload, and a key for the shader variant.
//! let kind = LookupKind::new(Target::D2);
//! let plan = sampler.bind(&gpu.default_view(), kind.usage(), None)?;
//! assert!(plan.lowers_wrapping() && plan.is_exact());
//!
//! // 3. When a variant is compiled. The program takes the place of each lookup.
//! let program = Program::new(gpu, plan.key, &kind)?;
//! assert_eq!(program.taps(), 1);
//! println!("{:08x?}\n{}", &plan.words[..], program.glsl(Dialect::V330, "texaddr")?);
//! # Ok::<(), texaddr::state::Error>(())
//! ```
//!
//! | To | Start at |
//! |---|---|
//! | write a driver | [`lower::Sampler`], [`lower::Plan`] and [`lower::Program`] |
//! | test a driver's own packing | [`gpu::Gpu::example_state`] and [`gpu::Gpu::differences`] |
//! | add a GPU | [`gpu::Description`] |
//! | predict a lookup's result | [`validate::Simulation`], [`model::TextureUnit`] and [`reference::sample`] |
//! | validate GL calls | [`gl::Object`] |
//! | use image borders, or split a large texture | [`tile`] |
//!
//! `docs/concepts.md` in the repository defines the terms.
//!
//! The library has no mutable globals, does no I/O and reads no environment variable.

#![deny(unsafe_code)]
#![cfg_attr(not(test), deny(clippy::print_stdout, clippy::print_stderr, clippy::unwrap_used))]
// meson sets this to build only what a driver calls.
#![cfg_attr(texaddr_driver, allow(dead_code, unused_imports))]

#[allow(unsafe_code)]
mod capi;
#[cfg(not(texaddr_driver))]
pub mod gl;
pub mod gpu;
pub mod lower;
#[cfg(not(texaddr_driver))]
pub mod model;
#[cfg(not(texaddr_driver))]
pub mod reference;
pub mod state;
#[cfg(not(texaddr_driver))]
pub mod tile;
#[cfg(not(texaddr_driver))]
pub mod validate;

pub use state::version::VERSION;
