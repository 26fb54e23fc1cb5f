// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The seeded generator behind the sweep and the example states.

use super::{Color, Format};

/// SplitMix64.
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ mixed >> 31) % bound as u64) as usize
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub fn between(&mut self, low: f32, high: f32) -> f32 {
        low + (high - low) * self.below(1 << 16) as f32 / 65536.0
    }

    pub fn color(&mut self, format: Format, low: f32, high: f32) -> Color {
        let scale = if format.is_integer() { 300.0 } else { 1.0 };
        Color::from_values(
            [(); 4].map(|()| f64::from(self.between(low, high)) * scale),
            format.numeric(),
        )
    }
}
