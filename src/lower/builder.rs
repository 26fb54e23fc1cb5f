// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Builds a program, folding constants and sharing repeated operations as it goes.
//!
//! Running out of memory is an answer here and not an abort, since drivers call this.

use std::cell::{Cell, RefCell};
use std::iter::successors;
use std::ops::{Add, Div, Mul, Neg, Sub};

use super::ir::Name;
use super::pack::find_packs;
use super::uniforms::Component;
use super::{Instruction, LookupKind, Opcode, Program, ShaderCore, Type, Value};
use crate::state::Target;

const HASH_BITS: u32 = 8;

pub struct Builder {
    instructions: RefCell<Vec<(Instruction, Option<Name>)>>,
    /// A hash table: the newest instruction in each bucket, and for each the one before it there.
    newest: [Cell<Option<Value>>; 1 << HASH_BITS],
    earlier: RefCell<Vec<Option<Value>>>,
    out_of_memory: Cell<bool>,
}

pub fn with_room<T>(count: usize) -> Option<Vec<T>> {
    let mut list = Vec::new();
    list.try_reserve_exact(count).ok().map(|()| list)
}

/// A value under construction. The operators build instructions.
#[derive(Clone, Copy)]
pub struct Expr<'b> {
    builder: &'b Builder,
    value: Value,
}

/// An expression or a number.
pub trait Operand<'b>: Copy {
    fn into_expr(self, builder: &'b Builder) -> Expr<'b>;
}

impl<'b> Operand<'b> for Expr<'b> {
    fn into_expr(self, _: &'b Builder) -> Expr<'b> {
        self
    }
}

impl<'b> Operand<'b> for f32 {
    fn into_expr(self, builder: &'b Builder) -> Expr<'b> {
        builder.constant(self)
    }
}

impl Builder {
    pub fn new() -> Option<Self> {
        Some(Self {
            instructions: RefCell::new(with_room(128)?),
            newest: [const { Cell::new(None) }; 1 << HASH_BITS],
            earlier: RefCell::new(with_room(128)?),
            out_of_memory: Cell::new(false),
        })
    }

    pub fn emit<'b>(
        &'b self,
        opcode: Opcode,
        result: Type,
        immediate: u32,
        args: &[Option<Expr<'b>>],
    ) -> Expr<'b> {
        let args =
            std::array::from_fn(|place| args.get(place).copied().flatten().map(|arg| arg.value));
        let instruction = Instruction { opcode, result, immediate, args };
        let mix = |hash: u32, part: u32| (hash.rotate_left(5) ^ part).wrapping_mul(0x9e37_79b9);
        let hash = instruction.all_args().map(|arg| arg.0).fold(mix(opcode as u32, immediate), mix);
        let bucket = &self.newest[(hash >> (32 - HASH_BITS)) as usize];
        let mut instructions = self.instructions.borrow_mut();
        let mut earlier = self.earlier.borrow_mut();
        let known = successors(bucket.get(), |value| earlier[value.index()])
            .find(|value| instructions[value.index()].0 == instruction);
        let value = known.unwrap_or_else(|| {
            let new = Value(instructions.len() as u32);
            if instructions.try_reserve(1).and(earlier.try_reserve(1)).is_err() {
                // Once memory has run out, any value will do.
                self.out_of_memory.set(true);
                return Value(new.0 - 1);
            }
            instructions.push((instruction, None));
            earlier.push(bucket.replace(Some(new)));
            new
        });
        Expr { builder: self, value }
    }

    #[inline(never)]
    pub fn constant(&self, value: f32) -> Expr<'_> {
        self.source(Opcode::Constant, value.to_bits() as usize)
    }

    pub fn truth(&self, value: bool) -> Expr<'_> {
        self.constant(u8::from(value).into())
    }

    #[inline(never)]
    pub fn source(&self, opcode: Opcode, immediate: usize) -> Expr<'_> {
        let result = if matches!(opcode, Opcode::BorderColor | Opcode::ConstantTexel) {
            Type::Texel
        } else {
            Type::Float
        };
        self.emit(opcode, result, immediate as u32, &[])
    }

    pub fn uniform(&self, component: Component) -> Expr<'_> {
        self.source(Opcode::Uniform, component.index())
    }

    fn arithmetic<'b>(&'b self, opcode: Opcode, result: Type, args: &[Expr<'b>]) -> Expr<'b> {
        let known: [Option<f32>; 3] =
            std::array::from_fn(|place| args.get(place).map_or(Some(0.0), |arg| arg.as_constant()));
        if let [Some(a), Some(b), Some(c)] = known {
            return self.constant(
                opcode
                    .evaluate([a, b, c].map(|known| [known.into()]))
                    .map_or(0.0, |[value]| value as f32),
            );
        }
        let same = |first: usize, second: usize| args[first].value == args[second].value;
        match (opcode, known) {
            (Opcode::Add | Opcode::Subtract, [_, Some(0.0), _])
            | (Opcode::Multiply | Opcode::Divide, [_, Some(1.0), _]) => args[0],
            (Opcode::Add, [Some(0.0), ..]) | (Opcode::Multiply, [Some(1.0), ..]) => args[1],
            // The factors are sizes, which are finite and not zero.
            (Opcode::Multiply | Opcode::Divide, [Some(0.0), ..]) => args[0],
            (Opcode::Divide, _)
                if same(0, 1) && args[0].instruction().opcode == Opcode::Uniform =>
            {
                self.constant(1.0)
            }
            (Opcode::Subtract, _) if same(0, 1) => self.constant(0.0),
            (Opcode::Select, [Some(condition), ..]) => args[if condition != 0.0 { 1 } else { 2 }],
            (Opcode::Select, _) if same(1, 2) => args[1],
            (Opcode::Mix, [_, _, Some(0.0)]) => args[0],
            (Opcode::Mix, [_, _, Some(1.0)]) => args[1],
            (Opcode::Mix | Opcode::Min | Opcode::Max, _) if same(0, 1) => args[0],
            _ => self.emit(opcode, result, 0, &[0, 1, 2].map(|place| args.get(place).copied())),
        }
    }

    /// The program that computes `result`, without what it does not need. `None` without memory.
    pub fn finish(
        &self,
        result: Expr<'_>,
        kind: LookupKind,
        tap_target: Target,
        core: &ShaderCore,
    ) -> Option<Program> {
        let built = &self.instructions.borrow()[..=result.value.index()];
        let mut live = with_room(built.len()).filter(|_| !self.out_of_memory.get())?;
        live.resize(built.len(), false);
        live[built.len() - 1] = true;
        for (index, (instruction, _)) in built.iter().enumerate().rev() {
            if live[index] {
                instruction.all_args().for_each(|arg| live[arg.index()] = true);
            }
        }
        let count = live.iter().filter(|live| **live).count();
        let mut instructions = with_room(count)?;
        let mut names = with_room(count)?;
        let mut renamed = with_room(built.len())?;
        for ((instruction, name), live) in built.iter().zip(live) {
            renamed.push(Value(instructions.len() as u32));
            if live {
                let args = instruction.args.map(|arg| arg.map(|arg| renamed[arg.index()]));
                instructions.push(Instruction { args, ..*instruction });
                names.push(*name);
            }
        }
        let ShaderCore { budget, has_vectors, .. } = *core;
        let packs = find_packs(&instructions, has_vectors)?;
        Some(Program { kind, tap_target, budget, has_vectors, instructions, packs, names })
    }
}

macro_rules! unary {
    ($($method:ident => $opcode:ident),+) => {$(
        pub fn $method(self) -> Self {
            self.unary(Opcode::$opcode)
        }
    )+};
}

macro_rules! binary {
    ($($method:ident => $opcode:ident: $result:ident),+) => {$(
        pub fn $method(self, other: impl Operand<'b>) -> Self {
            self.binary(Opcode::$opcode, Type::$result, other.into_expr(self.builder).value)
        }
    )+};
}

impl<'b> Expr<'b> {
    unary!(abs => Abs, floor => Floor, fract => Fract, saturate => Saturate);
    unary!(exp2 => Exp2, log2 => Log2, ddx => Ddx, ddy => Ddy);
    binary!(min => Min: Float, max => Max: Float);
    binary!(less => Less: Bool, at_most => LessEqual: Bool, equals => Equal: Bool);

    // Generators have many hundreds of operations. These calls take registers only, and are not
    // inlined, which keeps a driver's binary small.
    #[inline(never)]
    fn unary(self, opcode: Opcode) -> Self {
        self.builder.arithmetic(opcode, Type::Float, &[self])
    }

    #[inline(never)]
    fn binary(self, opcode: Opcode, result: Type, value: Value) -> Self {
        self.builder.arithmetic(opcode, result, &[self, Self { value, ..self }])
    }

    /// A select or a mix, whose type is that of its second argument.
    #[inline(never)]
    fn ternary(self, opcode: Opcode, second: Value, third: Value) -> Self {
        let args = [self, Self { value: second, ..self }, Self { value: third, ..self }];
        self.builder.arithmetic(opcode, args[1].instruction().result, &args)
    }

    fn instruction(self) -> Instruction {
        self.builder.instructions.borrow()[self.value.index()].0
    }

    #[inline(never)]
    pub fn as_constant(self) -> Option<f32> {
        let instruction = self.instruction();
        (instruction.opcode == Opcode::Constant).then_some(f32::from_bits(instruction.immediate))
    }

    pub fn clamp(self, low: impl Operand<'b>, high: impl Operand<'b>) -> Self {
        self.between(low.into_expr(self.builder), high.into_expr(self.builder))
    }

    #[inline(never)]
    fn between(self, low: Self, high: Self) -> Self {
        match (low.as_constant(), high.as_constant()) {
            (Some(0.0), Some(1.0)) => self.saturate(),
            _ => self.max(low).min(high),
        }
    }

    /// `self ? yes : no`.
    pub fn select(self, yes: impl Operand<'b>, no: impl Operand<'b>) -> Self {
        let yes = yes.into_expr(self.builder);
        let no = no.into_expr(self.builder);
        self.ternary(Opcode::Select, yes.value, no.value)
    }

    pub fn mix(self, other: Self, share: impl Operand<'b>) -> Self {
        self.ternary(Opcode::Mix, other.value, share.into_expr(self.builder).value)
    }

    /// A product that stays one even if `factor` is 1, so that it can share a vector with others.
    pub fn scaled_in_lane(self, factor: f32) -> Self {
        let args = [Some(self), Some(self.builder.constant(factor))];
        self.builder.emit(Opcode::Multiply, Type::Float, 0, &args)
    }

    /// The value itself, or 0 for NaN, given a `min` and a `max` that pass over NaN as IEEE 754's do.
    pub fn or_zero(self) -> Self {
        self.min(self.max(0.0))
    }

    /// One channel of a float texel.
    pub fn channel(self, channel: u32) -> Self {
        let builder = self.builder;
        let first = if channel == 0 {
            self
        } else {
            builder.emit(Opcode::Collect, Type::Texel, channel, &[Some(self); 4])
        };
        builder.emit(Opcode::Red, Type::Float, 0, &[Some(first)])
    }

    pub fn is_texel(self) -> bool {
        self.instruction().result == Type::Texel
    }

    /// Gives the value a name for the GLSL, unless it has one.
    #[inline(never)]
    pub fn named(self, name: &'static str) -> Self {
        self.called(Name(name, None))
    }

    /// The same for a value that each axis has.
    #[inline(never)]
    pub fn named_on(self, name: &'static str, axis: usize) -> Self {
        self.called(Name(name, Some(axis as u8)))
    }

    fn called(self, name: Name) -> Self {
        self.builder.instructions.borrow_mut()[self.value.index()].1.get_or_insert(name);
        self
    }
}

macro_rules! operators {
    ($($trait:ident, $method:ident => $opcode:ident;)+) => {$(
        impl<'b, T: Operand<'b>> $trait<T> for Expr<'b> {
            type Output = Self;

            fn $method(self, other: T) -> Self {
                self.binary(Opcode::$opcode, Type::Float, other.into_expr(self.builder).value)
            }
        }
    )+};
}

operators! {
    Add, add => Add;
    Sub, sub => Subtract;
    Mul, mul => Multiply;
    Div, div => Divide;
}

impl Neg for Expr<'_> {
    type Output = Self;

    fn neg(self) -> Self {
        self.unary(Opcode::Negate)
    }
}
