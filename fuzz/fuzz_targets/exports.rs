// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

#![no_main]

// Nothing in Rust names the two crates, but the C needs what they link.
use {texaddr as _, texaddr_fuzz as _};

extern "C" {
    fn fuzz_exports(bytes: *const u8, size: usize);
}

// SAFETY: the function reads only the bytes that it is given.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| unsafe { fuzz_exports(bytes.as_ptr(), bytes.len()) });
