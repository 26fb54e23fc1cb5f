//! Builds a program, folding constants and sharing repeated operations as it goes.

use std::cell::RefCell;
use std::ops::{Add, Div, Mul, Neg, Sub};

use super::{Instruction, LookupKind, Opcode, Program, Type, Uniform, Value};
use crate::state::Target;

#[derive(Default)]
pub struct Builder {
    instructions: RefCell<Vec<(Instruction, Option<String>)>>,
}

/// A value under construction. The operators build instructions.
#[derive(Clone, Copy)]
pub struct Expr<'b> {
    builder: &'b Builder,
    value: Value,
}

/// An expression or a plain number.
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
        let mut instructions = self.instructions.borrow_mut();
        let index =
            instructions.iter().position(|(known, _)| *known == instruction).unwrap_or_else(|| {
                instructions.push((instruction, None));
                instructions.len() - 1
            });
        Expr { builder: self, value: Value(index as u32) }
    }

    pub fn constant(&self, value: f32) -> Expr<'_> {
        self.source(Opcode::Constant, value.to_bits() as usize)
    }

    pub fn truth(&self, value: bool) -> Expr<'_> {
        self.constant(u8::from(value).into())
    }

    pub fn source(&self, opcode: Opcode, immediate: usize) -> Expr<'_> {
        let result = if matches!(opcode, Opcode::BorderColor | Opcode::ConstantTexel) {
            Type::Texel
        } else {
            Type::Float
        };
        self.emit(opcode, result, immediate as u32, &[])
    }

    pub fn uniform(&self, uniform: Uniform, component: usize) -> Expr<'_> {
        self.source(Opcode::Uniform, 4 * uniform as usize + component)
    }

    fn arithmetic<'b>(&'b self, opcode: Opcode, result: Type, args: &[Expr<'b>]) -> Expr<'b> {
        let known: [Option<f32>; 3] =
            std::array::from_fn(|place| args.get(place).map_or(Some(0.0), |arg| arg.as_constant()));
        if let [Some(a), Some(b), Some(c)] = known {
            return self.constant(opcode.evaluate([a, b, c].map(f64::from)).unwrap_or(0.0) as f32);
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
            (Opcode::Select, [Some(condition), ..]) => args[if condition != 0.0 { 1 } else { 2 }],
            (Opcode::Select, _) if same(1, 2) => args[1],
            (Opcode::Mix, [_, _, Some(0.0)]) => args[0],
            (Opcode::Mix, [_, _, Some(1.0)]) => args[1],
            (Opcode::Mix | Opcode::Min | Opcode::Max, _) if same(0, 1) => args[0],
            _ => self.emit(opcode, result, 0, &args.iter().copied().map(Some).collect::<Vec<_>>()),
        }
    }

    /// The program that computes `result`, without what it does not need.
    pub fn finish(&self, result: Expr<'_>, kind: LookupKind, tap_target: Target) -> Program {
        let built = &self.instructions.borrow()[..=result.value.index()];
        let mut live = vec![false; built.len()];
        live[built.len() - 1] = true;
        for (index, (instruction, _)) in built.iter().enumerate().rev() {
            if live[index] {
                instruction.all_args().for_each(|arg| live[arg.index()] = true);
            }
        }
        let mut program = Program { kind, tap_target, instructions: Vec::new(), names: Vec::new() };
        let mut renamed = Vec::new();
        for ((instruction, name), live) in built.iter().zip(live) {
            renamed.push(Value(program.instructions.len() as u32));
            if live {
                let args = instruction.args.map(|arg| arg.map(|arg| renamed[arg.index()]));
                program.instructions.push(Instruction { args, ..*instruction });
                program.names.push(name.clone());
            }
        }
        program
    }
}

macro_rules! unary {
    ($($method:ident => $opcode:ident),+) => {$(
        pub fn $method(self) -> Self {
            self.builder.arithmetic(Opcode::$opcode, Type::Float, &[self])
        }
    )+};
}

macro_rules! binary {
    ($($method:ident => $opcode:ident: $result:ident),+) => {$(
        pub fn $method(self, other: impl Operand<'b>) -> Self {
            self.builder.arithmetic(Opcode::$opcode, Type::$result, &[self, other.into_expr(self.builder)])
        }
    )+};
}

impl<'b> Expr<'b> {
    unary!(abs => Abs, floor => Floor, fract => Fract, saturate => Saturate);
    unary!(exp2 => Exp2, log2 => Log2, ddx => Ddx, ddy => Ddy);
    binary!(min => Min: Float, max => Max: Float);
    binary!(less => Less: Bool, at_most => LessEqual: Bool, equals => Equal: Bool);

    fn instruction(self) -> Instruction {
        self.builder.instructions.borrow()[self.value.index()].0
    }

    pub fn as_constant(self) -> Option<f32> {
        let instruction = self.instruction();
        (instruction.opcode == Opcode::Constant).then_some(f32::from_bits(instruction.immediate))
    }

    pub fn clamp(self, low: impl Operand<'b>, high: impl Operand<'b>) -> Self {
        let (low, high) = (low.into_expr(self.builder), high.into_expr(self.builder));
        match (low.as_constant(), high.as_constant()) {
            (Some(0.0), Some(1.0)) => self.saturate(),
            _ => self.max(low).min(high),
        }
    }

    /// `self ? yes : no`.
    pub fn select(self, yes: impl Operand<'b>, no: impl Operand<'b>) -> Self {
        let yes = yes.into_expr(self.builder);
        self.builder.arithmetic(
            Opcode::Select,
            yes.instruction().result,
            &[self, yes, no.into_expr(self.builder)],
        )
    }

    pub fn mix(self, other: Self, share: impl Operand<'b>) -> Self {
        self.builder.arithmetic(
            Opcode::Mix,
            self.instruction().result,
            &[self, other, share.into_expr(self.builder)],
        )
    }

    /// Gives the value a name for the GLSL, unless it has one.
    pub fn named(self, name: impl Into<String>) -> Self {
        self.builder.instructions.borrow_mut()[self.value.index()]
            .1
            .get_or_insert_with(|| name.into());
        self
    }
}

macro_rules! operators {
    ($($trait:ident, $method:ident => $opcode:ident;)+) => {$(
        impl<'b, T: Operand<'b>> $trait<T> for Expr<'b> {
            type Output = Self;

            fn $method(self, other: T) -> Self {
                self.builder.arithmetic(Opcode::$opcode, Type::Float, &[self, other.into_expr(self.builder)])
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
        self.builder.arithmetic(Opcode::Negate, Type::Float, &[self])
    }
}
