// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

#![no_main]

use texaddr_fuzz::files::manifest::Manifest;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some(manifest) = texaddr_fuzz::text(bytes).and_then(|text| Manifest::parse(&text).ok()) {
        assert!(manifest.tiles.iter().flat_map(|tile| &tile.files).all(|name| !name.contains('/')));
    }
});
