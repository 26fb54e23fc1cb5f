// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Whether a program fits a small shader core.

use std::fmt;

use super::{Opcode, Program};

/// A limit of a GPU's [budget](crate::gpu::Gpu::budget) that one lookup's program passes by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Overrun {
    /// What is counted.
    pub what: &'static str,
    /// How many the program has.
    pub needed: usize,
    /// How many a whole shader may have.
    pub limit: u32,
}

impl fmt::Display for Overrun {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "the program has {} {}, and a shader can hold {}",
            self.needed, self.what, self.limit
        )
    }
}

impl Program {
    /// How many phases of lookups it has. A lookup at computed coordinates cannot be in the first.
    /// No tap's operands come from another tap, unless the LOD is queried.
    pub fn indirections(&self) -> usize {
        let all = self.instructions();
        let taps = all.iter().filter(|instruction| instruction.opcode.is_tap());
        let computes =
            taps.flat_map(|tap| tap.args).flatten().any(|arg| !all[arg.index()].opcode.is_source());
        let queries = all.iter().any(|instruction| instruction.opcode == Opcode::QueryLod);
        1 + usize::from(computes) + usize::from(queries)
    }

    /// The first limit that it passes, if it cannot fit. Each operation counts as one instruction,
    /// although a vector core can pack some and needs several for others.
    pub fn overrun(&self) -> Option<Overrun> {
        let budget = self.budget;
        [
            ("taps", self.taps(), budget.taps),
            ("ALU operations", self.alu_ops(), budget.alu_ops),
            ("instructions", self.taps() + self.alu_ops(), budget.instructions),
            ("phases of lookups", self.indirections(), budget.indirections),
        ]
        .into_iter()
        .find(|(_, needed, limit)| *needed > *limit as usize)
        .map(|(what, needed, limit)| Overrun { what, needed, limit })
    }
}
