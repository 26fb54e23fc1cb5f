// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Plans how a GPU gives a sampler state, and writes the shader code for what it lacks.
//!
//! A [`Sampler`] is made when the state is created, and [`Sampler::bind`] gives a [`Plan`] once the
//! view is known. The plan's [`Key`] and a [`LookupKind`] give a [`Program`], which can be
//! interpreted, replayed, or emitted as GLSL or SPIR-V.

mod budget;
mod builder;
mod cost;
mod fallback;
mod fit;
mod generate;
mod glsl;
mod glsl_preamble;
mod glsl_tap;
mod interpret;
mod ir;
mod key;
mod kind;
mod pack;
mod plan;
mod planner;
mod refusal;
mod sampler;
mod shader_core;
mod spirv;
mod spirv_module;
mod step;
mod switches;
mod uniforms;

pub use budget::{Overrun, SamplerCode, Shader};
pub(crate) use builder::with_room;
pub use cost::Cost;
pub(crate) use fit::{Fit, Levels, Limits};
pub use glsl::Dialect;
pub use ir::{Instruction, Opcode, Program, Type, Value};
pub use key::Key;
pub use kind::{LodSource, LookupKind, Offset, ResultType, Usage};
pub use pack::Pack;
pub use plan::{Approximation, Plan, Route};
pub(crate) use planner::class_of;
pub(crate) use refusal::Refusal;
pub(crate) use sampler::Binding;
pub use sampler::Sampler;
pub(crate) use shader_core::ShaderCore;
pub use uniforms::{Uniform, Uniforms};
