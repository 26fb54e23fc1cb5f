// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Another Rust archive in the same program, whose panics must still unwind.

#[no_mangle]
extern "C" fn other_catches_its_panic() -> bool {
    std::panic::catch_unwind(|| std::panic::resume_unwind(Box::new(()))).is_err()
}
