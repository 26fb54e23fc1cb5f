// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The commands that read and write PNGs.

mod halve;
mod png_file;
pub mod render;
mod source;
pub mod tile;
