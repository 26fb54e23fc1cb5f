// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

fn main() {
    println!("cargo::rerun-if-changed=../tests/c");
    cc::Build::new().file("../tests/c/exports.c").include("../include").compile("exports");
}
