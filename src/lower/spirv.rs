// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Emits a program as a SPIR-V module for Vulkan.

use super::spirv_module::{
    capability, decoration, image_operand, op, std450, storage, string, Id, Module, Section,
};
use super::{Instruction, Offset, Opcode, Program, ResultType, Type, Uniform};
use crate::state::{Error, Result, Target};

/// How many `vec4` inputs the function has.
const INPUTS: usize = 5;

struct Writer<'a> {
    program: &'a Program,
    module: Module,
    std450: Id,
    float: Id,
    /// The type of one channel of a texel.
    channel: Id,
    sampler: (Id, Id),
    block: Id,
    parameters: [Id; INPUTS],
    values: Vec<Id>,
}

impl Program {
    /// The program as the function `texaddr_sample` of a SPIR-V 1.0 module, with a `main` that
    /// calls it: a fragment shader, or a vertex shader for a lookup in another stage.
    ///
    /// Set 0 has the combined sampler at binding 0 and the [`Uniforms`](super::Uniforms) block at
    /// binding 1. The five `vec4` inputs, at locations 0 to 4, are the coordinate;
    /// (LOD or bias, reference, projector, 0); the two gradients; and the offset. The result is at
    /// location 0.
    pub fn spirv(&self) -> Result<Vec<u32>> {
        if self.tap_target == Target::D3 && self.taps_compare() {
            return Err(Error::unsupported("SPIR-V for Vulkan has no comparison of 3D textures"));
        }
        self.check_emittable()?;
        let mut writer = Writer::new(self);
        let function = writer.function()?;
        writer.main(function);
        Ok(writer.module.finish())
    }
}

impl<'a> Writer<'a> {
    fn new(program: &'a Program) -> Self {
        let mut module = Module::default();
        let target = program.tap_target;
        let needs = [
            (true, capability::SHADER),
            (target.axes() == 1, capability::SAMPLED_1D),
            (
                program.instructions.iter().any(|step| step.opcode == Opcode::QueryLod),
                capability::IMAGE_QUERY,
            ),
            (target == Target::CubeArray, capability::SAMPLED_CUBE_ARRAY),
            (
                matches!(program.kind.offset, Offset::Variable | Offset::Four(_))
                    && program.shader_ops().contains(crate::gpu::ShaderOps::OFFSET),
                capability::IMAGE_GATHER_EXTENDED,
            ),
        ];
        for (_, capability) in needs.into_iter().filter(|need| need.0) {
            module.put(Section::Capabilities, op::CAPABILITY, &[capability]);
        }
        let std450 = module.id();
        module.put(
            Section::Preamble,
            op::EXT_INST_IMPORT,
            &[vec![std450], string("GLSL.std.450")].concat(),
        );
        // Logical addressing, GLSL450 memory.
        module.put(Section::Preamble, op::MEMORY_MODEL, &[0, 1]);
        let float = module.declare(op::TYPE_FLOAT, None, &[32]);
        let channel = match program.kind.result {
            ResultType::Float => float,
            integer => {
                module.declare(op::TYPE_INT, None, &[32, u32::from(integer == ResultType::Sint)])
            }
        };
        // Vulkan has no rectangles: they are 2D images under an unnormalised sampler.
        let dimensions = if target.is_cube() { 3 } else { target.axes() as u32 - 1 };
        let image = module.declare(
            op::TYPE_IMAGE,
            None,
            &[
                channel,
                dimensions,
                program.taps_compare().into(),
                target.is_array().into(),
                0,
                1,
                0,
            ],
        );
        let sampled = module.declare(op::TYPE_SAMPLED_IMAGE, None, &[image]);
        let bound_at = |binding| [[decoration::DESCRIPTOR_SET, 0], [decoration::BINDING, binding]];
        let sampler = (sampled, module.variable(storage::UNIFORM_CONSTANT, sampled, &bound_at(0)));
        let member = |uniform: &Uniform| {
            module.declare(
                op::TYPE_VECTOR,
                None,
                &[if *uniform == Uniform::Border { channel } else { float }, 4],
            )
        };
        let members: Vec<_> = Uniform::ALL.iter().map(member).collect();
        let block_type = module.declare(op::TYPE_STRUCT, None, &members);
        module.put(Section::Decorations, op::DECORATE, &[block_type, decoration::BLOCK]);
        for member in 0..members.len() as u32 {
            module.put(
                Section::Decorations,
                op::MEMBER_DECORATE,
                &[block_type, member, decoration::OFFSET, 16 * member],
            );
        }
        let block = module.variable(storage::UNIFORM, block_type, &bound_at(1));
        Self {
            program,
            module,
            std450,
            float,
            channel,
            sampler,
            block,
            parameters: [0; INPUTS],
            values: Vec::new(),
        }
    }

    fn vector_type(&mut self, of: Id, length: usize) -> Id {
        if length == 1 {
            of
        } else {
            self.module.declare(op::TYPE_VECTOR, None, &[of, length as u32])
        }
    }

    fn type_of(&mut self, kind: Type) -> Id {
        match kind {
            Type::Float => self.float,
            Type::Bool => self.module.declare(op::TYPE_BOOL, None, &[]),
            Type::Texel => self.vector_type(self.channel, 4),
        }
    }

    fn int_type(&mut self) -> Id {
        self.module.declare(op::TYPE_INT, None, &[32, 1])
    }

    fn int(&mut self, value: i32) -> Id {
        let int = self.int_type();
        self.module.declare(op::CONSTANT, Some(int), &[value as u32])
    }

    fn number(&mut self, value: f32) -> Id {
        self.module.declare(op::CONSTANT, Some(self.float), &[value.to_bits()])
    }

    fn vector(&mut self, of: Id, parts: &[Id]) -> Id {
        let kind = self.vector_type(of, parts.len());
        if let [only] = parts {
            *only
        } else {
            self.module.compute(op::COMPOSITE_CONSTRUCT, kind, parts)
        }
    }

    /// Starts a function, and gives its id and those of its parameters.
    fn begin(&mut self, name: &str, result: Id, parameters: &[Id]) -> (Id, Vec<Id>) {
        let kind = self.module.declare(op::TYPE_FUNCTION, None, &[&[result], parameters].concat());
        let function = self.module.compute(op::FUNCTION, result, &[0, kind]);
        self.module.put(Section::Names, op::NAME, &[vec![function], string(name)].concat());
        let parameters = parameters
            .iter()
            .map(|kind| self.module.compute(op::FUNCTION_PARAMETER, *kind, &[]))
            .collect();
        let label = self.module.id();
        self.module.put(Section::Code, op::LABEL, &[label]);
        (function, parameters)
    }

    fn function(&mut self) -> Result<Id> {
        let result = self.type_of(self.program.result_type());
        let vec4 = self.vector_type(self.float, 4);
        let (function, parameters) = self.begin("texaddr_sample", result, &[vec4; INPUTS]);
        self.parameters.copy_from_slice(&parameters);
        for instruction in &self.program.instructions {
            let value = match instruction.opcode {
                opcode if opcode.is_tap() => self.tap(instruction)?,
                Opcode::QueryLod => self.query(instruction),
                opcode if opcode.is_source() => self.source(instruction),
                _ => self.arithmetic(instruction),
            };
            self.values.push(value);
        }
        self.module.put(Section::Code, op::RETURN_VALUE, &self.values[self.values.len() - 1..]);
        self.module.put(Section::Code, op::FUNCTION_END, &[]);
        Ok(function)
    }

    fn main(&mut self, function: Id) {
        let result = self.type_of(self.program.result_type());
        let vec4 = self.vector_type(self.float, 4);
        let void = self.module.declare(op::TYPE_VOID, None, &[]);
        let inputs: Vec<_> = (0..INPUTS as u32)
            .map(|at| self.module.variable(storage::INPUT, vec4, &[[decoration::LOCATION, at]]))
            .collect();
        let output = self.module.variable(storage::OUTPUT, result, &[[decoration::LOCATION, 0]]);
        let (main, _) = self.begin("main", void, &[]);
        let args: Vec<_> =
            inputs.iter().map(|input| self.module.compute(op::LOAD, vec4, &[*input])).collect();
        let value =
            self.module.compute(op::FUNCTION_CALL, result, &[vec![function], args].concat());
        self.module.put(Section::Code, op::STORE, &[output, value]);
        self.module.put(Section::Code, op::RETURN, &[]);
        self.module.put(Section::Code, op::FUNCTION_END, &[]);
        let vertex = 0;
        let fragment = 4;
        let origin_upper_left = 7;
        let stage = if self.program.kind.fragment { fragment } else { vertex };
        self.module.put(
            Section::Preamble,
            op::ENTRY_POINT,
            &[vec![stage, main], string("main"), inputs, vec![output]].concat(),
        );
        if stage == fragment {
            self.module.put(Section::Preamble, op::EXECUTION_MODE, &[main, origin_upper_left]);
        }
    }

    fn input(&mut self, parameter: usize, component: u32) -> Id {
        self.module.compute(
            op::COMPOSITE_EXTRACT,
            self.float,
            &[self.parameters[parameter], component],
        )
    }

    fn load_uniform(&mut self, kind: Id, path: &[u32]) -> Id {
        let pointer = self.module.declare(op::TYPE_POINTER, None, &[storage::UNIFORM, kind]);
        let operands: Vec<_> = [self.block]
            .into_iter()
            .chain(path.iter().map(|&index| self.int(index as i32)))
            .collect();
        let address = self.module.compute(op::ACCESS_CHAIN, pointer, &operands);
        self.module.compute(op::LOAD, kind, &[address])
    }

    fn source(&mut self, instruction: &Instruction) -> Id {
        let index = instruction.immediate;
        let kind = self.type_of(instruction.result);
        match instruction.opcode {
            Opcode::Coord => self.input(0, index),
            Opcode::Lod => self.input(1, 0),
            Opcode::Reference => self.input(1, 1),
            Opcode::Projector => self.input(1, 2),
            Opcode::GradientX => self.input(2, index),
            Opcode::GradientY => self.input(3, index),
            Opcode::Offset => self.input(4, index),
            Opcode::Uniform => self.load_uniform(kind, &[index / 4, index % 4]),
            Opcode::BorderColor => self.load_uniform(kind, &[Uniform::Border as u32]),
            Opcode::ConstantTexel => {
                let one = if self.channel == self.float { 1f32.to_bits() } else { 1 };
                let parts = [0, 1, 2, 3].map(|channel| {
                    self.module.declare(
                        op::CONSTANT,
                        Some(self.channel),
                        &[(index >> channel & 1) * one],
                    )
                });
                self.module.declare(op::CONSTANT_COMPOSITE, Some(kind), &parts)
            }
            _ => self.number(f32::from_bits(index)),
        }
    }

    fn arithmetic(&mut self, instruction: &Instruction) -> Id {
        let mut args: Vec<Id> =
            instruction.all_args().map(|arg| self.values[arg.index()]).collect();
        let on_texels = instruction.result == Type::Texel;
        // SPIR-V 1.0 takes no scalar beside a vector.
        match instruction.opcode {
            Opcode::Select if on_texels => {
                let boolean = self.type_of(Type::Bool);
                args[0] = self.vector(boolean, &[args[0]; 4]);
            }
            Opcode::Mix if on_texels => args[2] = self.vector(self.float, &[args[2]; 4]),
            Opcode::Saturate => args.extend([self.number(0.0), self.number(1.0)]),
            Opcode::Red => args.push(0),
            Opcode::Collect => {
                args.iter_mut().for_each(|arg| {
                    *arg = self.module.compute(
                        op::COMPOSITE_EXTRACT,
                        self.channel,
                        &[*arg, instruction.immediate],
                    )
                });
            }
            _ => {}
        }
        let extended = |number| (op::EXT_INST, vec![self.std450, number]);
        let core = |opcode| (opcode, Vec::new());
        let (opcode, leading) = match instruction.opcode {
            Opcode::Abs => extended(std450::F_ABS),
            Opcode::Floor => extended(std450::FLOOR),
            Opcode::Fract => extended(std450::FRACT),
            // These three pass over NaN, which programs count on.
            Opcode::Saturate => extended(std450::N_CLAMP),
            Opcode::Min => extended(std450::N_MIN),
            Opcode::Max => extended(std450::N_MAX),
            Opcode::Exp2 => extended(std450::EXP2),
            Opcode::Log2 => extended(std450::LOG2),
            Opcode::Mix => extended(std450::F_MIX),
            Opcode::Negate => core(op::F_NEGATE),
            Opcode::Ddx => core(op::DPDX),
            Opcode::Ddy => core(op::DPDY),
            Opcode::Add => core(op::F_ADD),
            Opcode::Subtract => core(op::F_SUB),
            Opcode::Multiply => core(op::F_MUL),
            Opcode::Divide => core(op::F_DIV),
            Opcode::Less => core(op::F_ORD_LESS_THAN),
            Opcode::LessEqual => core(op::F_ORD_LESS_THAN_EQUAL),
            Opcode::Equal => core(op::F_ORD_EQUAL),
            Opcode::Select => core(op::SELECT),
            Opcode::Red => core(op::COMPOSITE_EXTRACT),
            _ => core(op::COMPOSITE_CONSTRUCT),
        };
        let kind = self.type_of(instruction.result);
        self.module.compute(opcode, kind, &[leading, args].concat())
    }

    fn vector_of(&mut self, tap: &Instruction, places: std::ops::Range<usize>) -> Id {
        let parts: Vec<_> = tap.args_in(places).map(|arg| self.values[arg.index()]).collect();
        self.vector(self.float, &parts)
    }

    /// The mask of image operands, and the operands.
    fn image_operands(&mut self, tap: &Instruction) -> Result<(u32, Vec<Id>)> {
        let lod =
            tap.args[Instruction::LOD].map(|arg| self.values[arg.index()]).into_iter().collect();
        let (mut mask, mut operands) = match tap.opcode {
            Opcode::TapBias => (image_operand::BIAS, lod),
            Opcode::TapLod => (image_operand::LOD, lod),
            Opcode::TapGradients => (
                image_operand::GRAD,
                [Instruction::DDX, Instruction::DDY]
                    .map(|first| self.vector_of(tap, first..first + 3))
                    .to_vec(),
            ),
            Opcode::Tap if !self.program.kind.fragment => {
                (image_operand::LOD, vec![self.number(0.0)])
            }
            _ => (0, Vec::new()),
        };
        let axes = self.program.tap_target.axes();
        let int = self.int_type();
        let offset_type = self.vector_type(int, axes);
        match self.program.tap_offset(tap)? {
            Offset::None => {}
            Offset::Constant(offset) => {
                let parts: Vec<_> = offset[..axes].iter().map(|&part| self.int(part)).collect();
                mask |= image_operand::CONST_OFFSET;
                operands.push(if axes == 1 {
                    parts[0]
                } else {
                    self.module.declare(op::CONSTANT_COMPOSITE, Some(offset_type), &parts)
                });
            }
            Offset::Four(four) => {
                let pairs = four.map(|pair| {
                    let parts = pair.map(|part| self.int(part));
                    self.module.declare(op::CONSTANT_COMPOSITE, Some(offset_type), &parts)
                });
                let length = self.int(4);
                let array = self.module.declare(op::TYPE_ARRAY, None, &[offset_type, length]);
                mask |= image_operand::CONST_OFFSETS;
                operands.push(self.module.declare(op::CONSTANT_COMPOSITE, Some(array), &pairs));
            }
            Offset::Variable => {
                let parts: Vec<_> = (0..axes as u32).map(|axis| self.input(4, axis)).collect();
                let floats = self.vector(self.float, &parts);
                mask |= image_operand::OFFSET;
                operands.push(self.module.compute(op::CONVERT_F_TO_S, offset_type, &[floats]));
            }
        }
        Ok((mask, operands))
    }

    fn query(&mut self, query: &Instruction) -> Id {
        let operands = [
            self.module.compute(op::LOAD, self.sampler.0, &[self.sampler.1]),
            self.vector_of(query, 0..3),
        ];
        let pair = self.vector_type(self.float, 2);
        let lods = self.module.compute(op::IMAGE_QUERY_LOD, pair, &operands);
        self.module.compute(op::COMPOSITE_EXTRACT, self.float, &[lods, 0])
    }

    fn tap(&mut self, tap: &Instruction) -> Result<Id> {
        let mut operands = vec![
            self.module.compute(op::LOAD, self.sampler.0, &[self.sampler.1]),
            self.vector_of(tap, 0..4),
        ];
        let reference = tap.args[Instruction::REFERENCE].map(|arg| self.values[arg.index()]);
        let channel = self.program.kind.gather.filter(|_| tap.opcode == Opcode::TapGather);
        operands.extend(reference.or_else(|| channel.map(|channel| self.int(channel.into()))));
        let (mask, extra) = self.image_operands(tap)?;
        if mask != 0 {
            operands.extend([mask].into_iter().chain(extra));
        }
        let opcode = match (
            channel.is_some(),
            mask & (image_operand::LOD | image_operand::GRAD) != 0,
            reference.is_some(),
        ) {
            (true, _, false) => op::IMAGE_GATHER,
            (true, _, true) => op::IMAGE_DREF_GATHER,
            (false, false, false) => op::IMAGE_SAMPLE_IMPLICIT_LOD,
            (false, false, true) => op::IMAGE_SAMPLE_DREF_IMPLICIT_LOD,
            (false, true, false) => op::IMAGE_SAMPLE_EXPLICIT_LOD,
            (false, true, true) => op::IMAGE_SAMPLE_DREF_EXPLICIT_LOD,
        };
        let kind = self.type_of(tap.result);
        Ok(self.module.compute(opcode, kind, &operands))
    }
}
