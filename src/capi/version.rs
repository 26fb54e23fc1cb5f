// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The release, in C.

use libc::c_char;

use crate::state::version::VERSION;

static TERMINATED: [u8; VERSION.len() + 1] = {
    let mut bytes = [0; VERSION.len() + 1];
    let mut index = 0;
    while index < VERSION.len() {
        bytes[index] = VERSION.as_bytes()[index];
        index += 1;
    }
    bytes
};

#[no_mangle]
extern "C" fn texaddr_version() -> *const c_char {
    TERMINATED.as_ptr().cast()
}
