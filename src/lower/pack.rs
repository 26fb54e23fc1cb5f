// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Finds the scalar instructions that a vector core can run as one.

use super::builder::with_room;
use super::{Instruction, Opcode, Program, Type, Value};

/// Up to four instructions with one opcode. At each place their arguments come from one earlier pack,
/// or are all constants.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Pack {
    lanes: [Value; Self::MAX_LANES],
    count: usize,
}

impl Pack {
    /// The most instructions in one.
    pub const MAX_LANES: usize = 4;

    const fn of(index: usize) -> Self {
        Self { lanes: [Value(index as u32); Self::MAX_LANES], count: 1 }
    }

    /// Its instructions.
    pub fn lanes(&self) -> &[Value] {
        &self.lanes[..self.count]
    }
}

impl Program {
    /// Every instruction once, in an order in which they can run. On a
    /// [vector core](crate::gpu::Quirks::VECTOR_CORE) those that make one vector operation come
    /// together, and on any other each is alone.
    pub fn packs(&self) -> &[Pack] {
        &self.packs
    }
}

/// Exponentials, logarithms and reciprocals have a scalar unit of their own, and GLSL ES 1.00 cannot
/// select by a vector.
fn has_lanes(instruction: &Instruction) -> bool {
    use Opcode::*;
    match instruction.opcode {
        Coord | GradientX | GradientY | Uniform | Ddx | Ddy => true,
        Negate | Abs | Floor | Fract | Saturate | Add | Subtract | Multiply | Min | Max => true,
        Mix => instruction.result == Type::Float,
        _ => false,
    }
}

/// `None` without memory.
pub fn find_packs(instructions: &[Instruction], has_vectors: bool) -> Option<Vec<Pack>> {
    let count = instructions.len();
    let mut packs: Vec<Pack> = with_room(count)?;
    let mut homes = with_room(count)?;
    homes.resize(count, 0);
    // A lane can have a constant of its own, so the sources come first.
    let where_source_is = |wanted: bool| {
        (0..count).filter(move |&index| instructions[index].opcode.is_source() == wanted)
    };
    for index in where_source_is(true).chain(where_source_is(false)) {
        let instruction = &instructions[index];
        let is_constant = |value: Value| instructions[value.index()].opcode == Opcode::Constant;
        let share_a_pack = |(a, b): (Value, Value)| {
            homes[a.index()] == homes[b.index()] || is_constant(a) && is_constant(b)
        };
        // The immediate of a source is its lane, and four of them make one member of the uniforms.
        let shape = |each: &Instruction| (each.opcode, each.result, each.immediate / 4);
        let has_place = |pack: &Pack| {
            let first = &instructions[pack.lanes[0].index()];
            pack.count < Pack::MAX_LANES
                && shape(first) == shape(instruction)
                && first.all_args().zip(instruction.all_args()).all(share_a_pack)
        };
        // The result stays last.
        let may_join = has_vectors && has_lanes(instruction) && index + 1 < count;
        let home = may_join.then(|| packs.iter().position(has_place)).flatten();
        homes[index] = home.unwrap_or(packs.len());
        match home.map(|home| &mut packs[home]) {
            Some(pack) => {
                pack.lanes[pack.count] = Value(index as u32);
                pack.count += 1;
            }
            None => packs.push(Pack::of(index)),
        }
    }
    Some(packs)
}
