//! All eight OpenGL wrap modes on every GPU.
//!
//! texaddr maps a sampler state to a GPU's register words, lowers to shader code what the hardware
//! lacks, and proves both on a bit-accurate model of the texture unit.
//!
//! ```
//! use texaddr::gpu::Gpu;
//! use texaddr::lower::{Dialect, LookupKind, Program, Sampler};
//! use texaddr::state::{Filter, SamplerState, Target, WrapMode};
//!
//! let gpu = Gpu::named("intel-gen9")?;
//! let state = SamplerState::new(WrapMode::MirrorClampToBorder, Filter::Linear);
//! let kind = LookupKind::new(Target::D2);
//!
//! let plan = Sampler::new(gpu, &state).bind(&gpu.default_view(), kind.usage(), None)?;
//! assert!(plan.lowers_wrapping() && plan.is_exact());
//!
//! let program = Program::new(gpu, plan.key, &kind)?;
//! assert_eq!(program.taps(), 1);
//! println!("{:08x?}\n{}", &plan.words[..], program.glsl(Dialect::V330, "texaddr")?);
//! # Ok::<(), texaddr::state::Error>(())
//! ```
//!
//! The library has no mutable globals, does no I/O and reads no environment variable.

#![deny(unsafe_code)]
#![cfg_attr(not(test), deny(clippy::print_stdout, clippy::print_stderr, clippy::unwrap_used))]

#[allow(unsafe_code)]
mod capi;
pub mod gl;
pub mod gpu;
pub mod lower;
pub mod model;
pub mod reference;
pub mod state;
pub mod tile;
pub mod validate;

pub use state::version::VERSION;
