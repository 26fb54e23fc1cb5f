// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

#![no_main]

use texaddr_fuzz::files::capture::Capture;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some(capture) = texaddr_fuzz::text(bytes).and_then(|text| Capture::parse(&text).ok()) {
        assert!(
            Capture::parse(&capture.to_json().to_string()).is_ok(),
            "what was read can be written and read again"
        );
    }
});
