// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Runs a program for one pixel of a quad.

use std::array::from_fn;

use super::{Instruction, Offset, Opcode, Program, ResultType, Type, Uniform, Uniforms};
use crate::state::number::limit;
use crate::state::{Color, Lod, Lookup, Result};

/// A value in the pixel itself, rounded to f32 at every step as a shader would.
///
/// Derivatives come from three more lanes, in which the same instructions run on the pixel and on
/// its neighbours along x and y. Those are kept in f64, so that a derivative is the one that the
/// lookup states and not what survives being added to the coordinate.
#[derive(Clone, Copy, Default)]
struct Register {
    lanes: [f64; 4],
    texel: Color,
}

const NOTHING: Register = Register { lanes: [0.0; 4], texel: Color([0; 4]) };

impl Register {
    fn uniform(value: f32) -> Self {
        Self { lanes: [value.into(); 4], ..Self::default() }
    }

    fn texel(texel: Color) -> Self {
        Self { texel, ..Self::default() }
    }

    fn value(&self) -> f32 {
        self.lanes[0] as f32
    }

    fn derivative(&self, direction: usize) -> f32 {
        (self.lanes[2 + direction] - self.lanes[1]) as f32
    }
}

impl Program {
    /// The result of `lookup`, with `unit` as the hardware that serves each tap. A comparing tap
    /// reads its result from the first channel, and a comparing program gives its own in all four.
    pub fn run(
        &self,
        uniforms: &Uniforms,
        lookup: &Lookup,
        unit: impl FnMut(&Lookup) -> Result<Color>,
    ) -> Result<Color> {
        self.run_rounding(uniforms, lookup, |value| value, unit)
    }

    /// The same, with every scalar result rounded by `round` as well.
    pub(crate) fn run_rounding(
        &self,
        uniforms: &Uniforms,
        lookup: &Lookup,
        round: fn(f32) -> f32,
        mut unit: impl FnMut(&Lookup) -> Result<Color>,
    ) -> Result<Color> {
        let mut registers: Vec<Register> = Vec::with_capacity(self.instructions.len());
        let last_derivative = self.instructions.iter().rposition(takes_derivatives).unwrap_or(0);
        for (index, instruction) in self.instructions.iter().enumerate() {
            let arg = |place: usize| {
                instruction.args[place].map_or(&NOTHING, |arg| &registers[arg.index()])
            };
            // Each branch pushes for itself. Joined, they would wait on a copy through the stack.
            if instruction.opcode.is_source() {
                registers.push(self.read_source(instruction, uniforms, lookup));
            } else if instruction.opcode.uses_sampler() {
                let texel = unit(&self.tap_lookup(instruction, arg, lookup))?;
                registers.push(Register { texel, ..Register::uniform(texel.floats()[0]) });
            } else {
                let Register { lanes: [own, origin, x, y], texel } = match index < last_derivative {
                    true => compute::<4>(instruction, arg),
                    false => compute::<1>(instruction, arg),
                };
                registers.push(Register { lanes: [round(own as f32).into(), origin, x, y], texel });
            }
        }
        let result = registers[registers.len() - 1];
        Ok(if self.result_type() == Type::Texel {
            result.texel
        } else {
            Color::from_floats([result.value(); 4])
        })
    }

    fn read_source(
        &self,
        instruction: &Instruction,
        uniforms: &Uniforms,
        lookup: &Lookup,
    ) -> Register {
        let index = instruction.immediate as usize;
        let (lod, ddx, ddy) = match lookup.lod {
            Lod::Explicit(lod) => (lod, [0.0; 3], [0.0; 3]),
            Lod::Gradients { ddx, ddy } => (0.0, ddx, ddy),
            Lod::Implicit { ddx, ddy, bias } => (bias, ddx, ddy),
        };
        let projector = lookup.projector.unwrap_or(1.0);
        Register::uniform(match instruction.opcode {
            Opcode::Coord => {
                let here = f64::from(lookup.coord[index]);
                // Far out no step would survive. Only the side matters to a derivative there.
                let far = (1 << 20) as f32 + 0.25;
                let origin: f64 = limit(lookup.coord[index], -far, far).into();
                let beside = |slope: [f32; 3]| {
                    origin
                        + slope
                            .get(index)
                            .map_or(0.0, |&step| f64::from(step) * f64::from(projector))
                };
                return Register {
                    lanes: [here, origin, beside(ddx), beside(ddy)],
                    ..Register::default()
                };
            }
            Opcode::BorderColor => return Register::texel(uniforms.border),
            Opcode::ConstantTexel => {
                let one = if self.kind.result == ResultType::Float { 1f32.to_bits() } else { 1 };
                return Register::texel(Color(
                    [0, 1, 2, 3].map(|channel| (instruction.immediate >> channel & 1) * one),
                ));
            }
            Opcode::Projector => projector,
            Opcode::Reference => lookup.reference.unwrap_or(0.0),
            Opcode::Lod => lod,
            Opcode::GradientX => ddx[index],
            Opcode::GradientY => ddy[index],
            Opcode::Offset => lookup.offset[index] as f32,
            Opcode::Uniform => uniforms.get(Uniform::ALL[index / 4]).floats()[index % 4],
            _ => f32::from_bits(instruction.immediate),
        })
    }

    fn tap_lookup<'r>(
        &self,
        tap: &Instruction,
        arg: impl Fn(usize) -> &'r Register,
        lookup: &Lookup,
    ) -> Lookup {
        let three = |first: usize| [0, 1, 2].map(|axis| arg(first + axis).value());
        let slope = |direction| {
            [0, 1, 2]
                .map(|axis| if self.kind.fragment { arg(axis).derivative(direction) } else { 0.0 })
        };
        let lod = match tap.opcode {
            Opcode::TapLod => Lod::Explicit(arg(Instruction::LOD).value()),
            Opcode::TapGradients => {
                Lod::Gradients { ddx: three(Instruction::DDX), ddy: three(Instruction::DDY) }
            }
            _ => {
                Lod::Implicit { ddx: slope(0), ddy: slope(1), bias: arg(Instruction::LOD).value() }
            }
        };
        Lookup {
            coord: [0, 1, 2, 3].map(|place| arg(place).value()),
            lod,
            offset: match self.kind.offset {
                _ if tap.immediate == 0 => [0; 3],
                Offset::Constant(offset) => offset,
                Offset::Variable => lookup.offset,
                _ => [0; 3],
            },
            reference: tap.args[Instruction::REFERENCE]
                .map(|_| arg(Instruction::REFERENCE).value()),
            gather: self.kind.gather.filter(|_| tap.opcode == Opcode::TapGather),
            projector: None,
            gather_offsets: match self.kind.offset {
                Offset::Four(four) if tap.immediate == 1 => Some(four),
                _ => None,
            },
            queries_lod: tap.opcode == Opcode::QueryLod,
        }
    }
}

fn takes_derivatives(instruction: &Instruction) -> bool {
    use Opcode::{Ddx, Ddy, QueryLod, Tap, TapBias, TapGather};
    matches!(instruction.opcode, Ddx | Ddy | Tap | TapBias | TapGather | QueryLod)
}

/// Arithmetic is done in the first `LANES` lanes.
#[inline(always)]
fn compute<'r, const LANES: usize>(
    instruction: &Instruction,
    arg: impl Fn(usize) -> &'r Register,
) -> Register {
    let opcode = instruction.opcode;
    let [a, b, c] = [arg(0), arg(1), arg(2)];
    match (opcode, instruction.result) {
        (Opcode::Ddx | Opcode::Ddy, _) => {
            Register::uniform(a.derivative(usize::from(opcode == Opcode::Ddy)))
        }
        (Opcode::Red, _) => Register::uniform(a.texel.floats()[0]),
        (Opcode::Vector, _) => {
            Register::texel(Color::from_floats([0, 1, 2, 3].map(|place| arg(place).value())))
        }
        (Opcode::Collect, _) => Register::texel(Color(
            [0, 1, 2, 3].map(|place| arg(place).texel.0[instruction.immediate as usize]),
        )),
        (Opcode::Select, Type::Texel) => {
            if a.value() != 0.0 {
                *b
            } else {
                *c
            }
        }
        (Opcode::Mix, Type::Texel) => {
            let args =
                [a.texel.floats(), b.texel.floats(), [c.value(); 4]].map(|arg| arg.map(f64::from));
            Register::texel(Color::from_floats(
                opcode.evaluate(args).unwrap_or_default().map(|value| value as f32),
            ))
        }
        _ => {
            let first = |register: &Register| from_fn(|lane| register.lanes[lane]);
            let mut lanes = [0.0; 4];
            let results = opcode.evaluate([first(a), first(b), first(c)]);
            lanes[..LANES].copy_from_slice(&results.unwrap_or([0.0; LANES]));
            lanes[0] = (lanes[0] as f32).into();
            Register { lanes, ..Register::default() }
        }
    }
}
