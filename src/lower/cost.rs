// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What a program takes of a shader core.

use super::{Instruction, Opcode, Pack, Program};

/// The size of some code, in what a [`Budget`](crate::gpu::Budget) limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cost {
    /// Arithmetic instructions.
    pub alu_ops: usize,
    /// Texture instructions.
    pub taps: usize,
    /// The longest chain of lookups that each need the one before.
    pub indirections: usize,
}

impl Cost {
    pub(super) const NONE: Self = Self::new(0, 0, 0);

    /// The cost of these counts.
    pub const fn new(alu_ops: usize, taps: usize, indirections: usize) -> Self {
        Self { alu_ops, taps, indirections }
    }

    pub(super) const fn size(self) -> usize {
        self.alu_ops + self.taps
    }

    /// With code that runs in the same phases.
    pub(super) fn beside(self, other: Self) -> Self {
        Self { indirections: self.indirections.max(other.indirections), ..self.after(other) }
    }

    /// With code that must run first.
    pub(super) const fn after(self, other: Self) -> Self {
        Self {
            alu_ops: self.alu_ops.saturating_add(other.alu_ops),
            taps: self.taps.saturating_add(other.taps),
            indirections: self.indirections.saturating_add(other.indirections),
        }
    }

    /// What a program adds to the instruction that it stands in for.
    pub(super) const fn beyond_one_tap(self) -> Self {
        Self::new(self.alu_ops, self.taps.saturating_sub(1), self.indirections.saturating_sub(1))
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

    /// An estimate of its size in the GPU's own instructions. On a scalar core each operation counts
    /// as one.
    pub fn cost(&self) -> Cost {
        let alu_ops = if self.has_vectors {
            self.packs.iter().map(|pack| self.instructions_for(pack)).sum()
        } else {
            self.alu_ops()
        };
        Cost::new(alu_ops, self.taps(), self.indirections())
    }

    /// benches/compilers.py checks that the sum is no less than what etnaviv needs.
    fn instructions_for(&self, pack: &Pack) -> usize {
        let lanes_read =
            |user: &Instruction| user.all_args().filter(|arg| pack.lanes().contains(arg)).count();
        let users = || self.instructions.iter().filter(|user| lanes_read(user) > 0);
        let fuses = |user: &Instruction| {
            matches!(user.opcode, Opcode::Add | Opcode::Subtract) && lanes_read(user) == 1
        };
        let instruction = &self.instructions[pack.lanes()[0].index()];
        match instruction.opcode {
            opcode if opcode.is_source() => 0,
            Opcode::Red | Opcode::Tap | Opcode::TapGather => 0,
            // These are modifiers of an operand, unless the texture unit reads it.
            Opcode::Negate | Opcode::Abs => users().any(|user| user.opcode.is_tap()).into(),
            // A product fuses with the sum that takes it.
            Opcode::Multiply => usize::from(!users().all(fuses)),
            // Mesa turns a derivative along y over, and a quotient is a reciprocal and a product.
            Opcode::Ddy | Opcode::Divide => 2,
            // The coordinates and the LOD are moved into one register.
            Opcode::TapBias | Opcode::TapLod | Opcode::Mix => 3,
            _ => 1,
        }
    }
}
