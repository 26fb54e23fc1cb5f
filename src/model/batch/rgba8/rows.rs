// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Offsets into a level that are known to lie inside it.

use super::lanes::V;

/// Where each lookup of a vector reads its two rows. The kernel reads there unchecked.
///
/// Limiting the offsets a step before they are used, and not as part of the fetch, saves a
/// quarter of the fetch's time.
#[derive(Clone, Copy)]
pub struct Rows {
    offsets: [V; 2],
    last: u32,
}

impl Rows {
    /// An offset that is negative or past `last` becomes `last`.
    #[inline(always)]
    pub fn new([top, bottom]: [V; 2], last: u32) -> Self {
        let limit = V::splat(last as i32);
        Self { offsets: [top.min_unsigned(limit), bottom.min_unsigned(limit)], last }
    }

    #[inline(always)]
    pub fn offsets(&self) -> &[V; 2] {
        &self.offsets
    }

    /// Panics unless `count` bytes can be read at every offset.
    #[inline(always)]
    pub fn assert_readable(&self, bytes: &[u8], count: usize) {
        assert!(u64::from(self.last) + count as u64 <= bytes.len() as u64);
    }
}
