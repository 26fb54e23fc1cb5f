// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The command line's parsers, for the targets to call.

#[path = "../../src/bin/texaddr/files/mod.rs"]
pub mod files;

/// The bytes as the program would read them from a file.
pub fn text(bytes: &[u8]) -> Option<String> {
    files::text::read_all(files::text::decoded(bytes).ok()?, files::text::MAX_BYTES).ok()
}
