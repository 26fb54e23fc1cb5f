// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Creating and binding a sampler must not allocate.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use texaddr::gpu::{BorderTable, Gpu};
use texaddr::lower::{Sampler, Usage};
use texaddr::state::{Target, WrapMode};

use crate::support::*;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: every request goes to the system allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's promises are passed on.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's promises are passed on.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn neither_moment_allocates() {
    let views = [
        view(Target::D2, "la8_unorm", [13, 7, 1]).with_all_levels(),
        view(Target::Cube, "rgba32_sint", [4, 4, 6]),
    ];
    for gpu in Gpu::all() {
        let mut memory = [0; 256];
        let mut table = BorderTable::new(gpu, &mut memory, 0).ok();
        let before = ALLOCATIONS.get();
        for (mut state, mode) in filter_combinations()
            .flat_map(|state| WrapMode::ALL.iter().map(move |mode| (state, *mode)))
        {
            state.wrap = [mode; 3];
            for view in &views {
                Sampler::new(gpu, &state)
                    .bind(view, Usage::IMPLICIT_LOD | Usage::GATHER, table.as_mut())
                    .unwrap();
            }
        }
        assert_eq!(ALLOCATIONS.get(), before, "{}", gpu.name());
    }
    let before = ALLOCATIONS.get();
    std::hint::black_box(Box::new(0u8));
    assert!(ALLOCATIONS.get() > before, "the counter works");
}
