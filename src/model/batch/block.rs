// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The blocks of lookups that the portable batch path works on.

/// The lookups in a block.
pub const BLOCK: usize = 64;
pub type Block<T> = [T; BLOCK];

/// Runs the body for each lane. A closure would not inherit the instruction set.
macro_rules! lanes {
    ($lane:ident => $body:expr) => {
        for $lane in 0..$crate::model::batch::block::BLOCK {
            $body;
        }
    };
}
pub(super) use lanes;

/// Cuts toward zero. Rust's own cast saturates, and x86-64 has no vector form of that.
pub fn to_int(value: f32) -> i32 {
    const REACH: f32 = (1 << 30) as f32;
    let value = if value > -REACH { value } else { -REACH };
    // SAFETY: the two comparisons leave a number well within the type's range, even of NaN.
    unsafe { (if value < REACH { value } else { REACH }).to_int_unchecked() }
}
