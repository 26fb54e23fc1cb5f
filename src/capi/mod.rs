// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Every C export. include/texaddr.h is their documentation and states their contract.
//!
//! Each export trusts its caller in one thing: that a pointer which is not null is
//! valid for its type and length. Exports take their pointers as [`In`](pointer::In) and
//! [`Out`](pointer::Out), which only C can make, so the promise is relied on in that file alone.

#![allow(non_camel_case_types)]

#[cfg(all(test, feature = "c-checks"))]
mod abi_checks;
mod border_table;
mod budget;
mod describe;
mod device;
#[cfg(not(texaddr_driver))]
mod gl;
mod gpu;
mod lookup;
#[cfg(not(texaddr_driver))]
mod model;
mod native;
mod plan;
mod pointer;
mod program;
mod refit;
mod state;
mod status;
#[cfg(not(texaddr_driver))]
mod tile;
mod version;
mod words;

/// `TEXADDR_NONE`.
const NONE: u32 = u32::MAX;
