// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The release, written out because meson does not give rustc cargo's variables.

/// This release. A shader key and its code hold for one release, so a shader cache needs it.
pub const VERSION: &str = "0.1.1";
