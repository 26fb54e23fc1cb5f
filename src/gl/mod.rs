// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The OpenGL front end: parameter validation, errors and queries for each API.
//!
//! A refused call returns the GL error and changes nothing.

mod complete;
pub mod consts;
mod context;
mod image;
mod object;
mod texture_state;
mod values;

pub use complete::Incomplete;
pub use context::{Api, Context, Extensions, GlError};
pub use object::Object;
pub use texture_state::LevelImage;
pub use values::{Query, Values};
