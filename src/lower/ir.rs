// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The intermediate form: a straight line of pure instructions that name earlier ones by index.

use std::fmt;

use super::{LookupKind, Offset, Pack, Uniform};
use crate::gpu::ShaderOps;
use crate::state::{named_enum, Error, Result, Target};

named_enum! {
    /// The type of a value.
    #[non_exhaustive]
    Type, "type" {
        /// A 32-bit float.
        Float = "float",
        Bool = "bool",
        /// Four components of the lookup's result type.
        Texel = "texel",
    }
}

named_enum! {
    /// What an instruction computes. `a`, `b`, `c` are its arguments.
    ///
    /// A tap's arguments have fixed places: the coordinates from 0, then
    /// [`Instruction::REFERENCE`], [`Instruction::LOD`], [`Instruction::DDX`] and
    /// [`Instruction::DDY`]. It gives a float if it compares and does not gather, or else a texel.
    /// It takes the lookup's own offset when its immediate is 1.
    #[non_exhaustive]
    Opcode, "opcode" {
        /// The float whose bits are the immediate.
        Constant = "constant",
        /// The coordinate that the immediate names, before projection.
        Coord = "coord",
        Projector = "projector",
        /// The depth reference, before projection.
        Reference = "reference",
        /// The lookup's LOD or bias operand.
        Lod = "lod",
        /// The immediate's component of the explicit x gradient.
        GradientX = "gradient_x",
        GradientY = "gradient_y",
        /// The immediate's component of a variable offset, as a float.
        Offset = "offset",
        /// The float at the immediate's index in the uniform block.
        Uniform = "uniform",
        /// The block's border colour, as a texel.
        BorderColor = "border_color",
        /// A texel of zeros, with 1 in each channel whose bit is set in the immediate.
        ConstantTexel = "constant_texel",
        Negate = "negate",
        Abs = "abs",
        Floor = "floor",
        Fract = "fract",
        /// To [0, 1]. NaN gives 0.
        Saturate = "saturate",
        Exp2 = "exp2",
        Log2 = "log2",
        /// The screen-space derivative along x.
        Ddx = "ddx",
        Ddy = "ddy",
        Add = "add",
        Subtract = "subtract",
        Multiply = "multiply",
        Divide = "divide",
        /// This and `max` pass over an operand that is NaN.
        Min = "min",
        Max = "max",
        Less = "less",
        LessEqual = "less_equal",
        Equal = "equal",
        /// `a ? b : c`, of any type.
        Select = "select",
        /// `a * (1 - c) + b * c`, of floats or float texels. `c` is a float.
        Mix = "mix",
        /// The first channel of a float texel.
        Red = "red",
        /// A texel of four floats.
        Vector = "vector",
        /// A texel of the immediate's channel of each of four texels.
        Collect = "collect",
        /// A lookup at the implicit LOD, which is 0 outside fragment shaders.
        Tap = "tap",
        TapBias = "tap_bias",
        TapLod = "tap_lod",
        TapGradients = "tap_gradients",
        /// The hardware's gather of the lookup's own channel.
        TapGather = "tap_gather",
        /// The level that a tap at these coordinates would read, with its fraction: the first
        /// result of `textureQueryLod`. It appears only where the device or the lookup allows it.
        QueryLod = "query_lod",
    }
}

impl Opcode {
    /// Whether it reads texels.
    pub const fn is_tap(self) -> bool {
        matches!(
            self,
            Self::Tap | Self::TapBias | Self::TapLod | Self::TapGradients | Self::TapGather
        )
    }

    /// Whether it goes to the texture unit.
    pub(super) const fn uses_sampler(self) -> bool {
        self.is_tap() || matches!(self, Self::QueryLod)
    }

    /// Whether it only names a constant, an operand or a uniform.
    pub const fn is_source(self) -> bool {
        (self as u8) < Self::Negate as u8
    }

    /// The arithmetic on floats, lane by lane, with 0 and 1 for booleans. `None` for other
    /// instructions.
    #[inline(always)]
    pub(super) fn evaluate<const N: usize>(self, [a, b, c]: [[f64; N]; 3]) -> Option<[f64; N]> {
        macro_rules! each {
            (|$a:pat_param, $b:pat_param, $c:pat_param| $value:expr) => {{
                let mut lanes = [0.0; N];
                for lane in 0..N {
                    let $a = a[lane];
                    let $b = b[lane];
                    let $c = c[lane];
                    lanes[lane] = $value;
                }
                lanes
            }};
        }
        Some(match self {
            Self::Negate => each!(|a, _, _| -a),
            Self::Abs => each!(|a, _, _| a.abs()),
            Self::Floor => each!(|a, _, _| a.floor()),
            Self::Fract => each!(|a, _, _| a - a.floor()),
            Self::Saturate => each!(|a, _, _| if a > 0.0 { a.min(1.0) } else { 0.0 }),
            Self::Exp2 => each!(|a, _, _| a.exp2()),
            Self::Log2 => each!(|a, _, _| a.log2()),
            Self::Add => each!(|a, b, _| a + b),
            Self::Subtract => each!(|a, b, _| a - b),
            Self::Multiply => each!(|a, b, _| a * b),
            Self::Divide => each!(|a, b, _| a / b),
            Self::Min => each!(|a, b, _| a.min(b)),
            Self::Max => each!(|a, b, _| a.max(b)),
            Self::Less => each!(|a, b, _| u8::from(a < b).into()),
            Self::LessEqual => each!(|a, b, _| u8::from(a <= b).into()),
            Self::Equal => each!(|a, b, _| u8::from(a == b).into()),
            Self::Select => each!(|a, b, c| if a != 0.0 { b } else { c }),
            Self::Mix => each!(|a, b, c| a * (1.0 - c) + b * c),
            _ => return None,
        })
    }
}

/// The result of the instruction at an index.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Value(pub(super) u32);

impl Value {
    /// The index of the instruction.
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// One step of a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Instruction {
    /// What it computes.
    pub opcode: Opcode,
    /// The type of its result.
    pub result: Type,
    /// A number whose meaning the opcode gives.
    pub immediate: u32,
    /// Earlier results.
    pub args: [Option<Value>; Self::MAX_ARGS],
}

impl Instruction {
    /// The place of a tap's depth reference.
    pub const REFERENCE: usize = 4;
    /// The place of a tap's LOD or bias.
    pub const LOD: usize = 5;
    /// The first place of a tap's x gradient.
    pub const DDX: usize = 6;
    /// The first place of a tap's y gradient.
    pub const DDY: usize = 9;
    /// How many places there are.
    pub const MAX_ARGS: usize = 12;

    /// The arguments in a range of places.
    pub(super) fn args_in(
        &self,
        places: std::ops::Range<usize>,
    ) -> impl Iterator<Item = Value> + '_ {
        self.args[places].iter().flatten().copied()
    }

    pub(super) fn all_args(&self) -> impl Iterator<Item = Value> + '_ {
        self.args_in(0..Self::MAX_ARGS)
    }
}

/// The code that stands in for one texture instruction. The last instruction is the result.
///
/// ```
/// # use texaddr::{gpu::Gpu, lower::*, state::*};
/// let gpu = Gpu::named("gles3")?;
/// let key = Sampler::new(gpu, &SamplerState::new(WrapMode::Clamp, Filter::Linear)).key();
/// let program = Program::new(gpu, key, &LookupKind::new(Target::D2))?;
/// assert!(program.glsl(Dialect::Es300, "wall")?.contains("vec4 wall_sample("));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Program {
    pub(super) kind: LookupKind,
    pub(super) tap_target: Target,
    pub(super) budget: crate::gpu::Budget,
    pub(super) has_vectors: bool,
    pub(super) instructions: Vec<Instruction>,
    pub(super) packs: Vec<Pack>,
    /// What a person would call some of the values.
    pub(super) names: Vec<Option<Name>>,
}

/// What a value is, and the axis that it belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Name(pub &'static str, pub Option<u8>);

impl Name {
    /// A vector belongs to no one axis.
    pub fn of_lanes(self, count: usize) -> Self {
        match self {
            _ if count == 1 => self,
            Self("", _) => Self("folded", None),
            Self(stem, _) => Self(stem, None),
        }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let axis = self.1.map_or("", |axis| ["s", "t", "r"][usize::from(axis)]);
        write!(f, "{}{}{axis}", self.0, if self.0.is_empty() || axis.is_empty() { "" } else { "_" })
    }
}

impl Program {
    /// The instruction that it stands in for.
    pub const fn kind(&self) -> &LookupKind {
        &self.kind
    }

    /// The target of its taps: that of the lookup, or 2D for a rectangle that is scaled.
    pub const fn tap_target(&self) -> Target {
        self.tap_target
    }

    /// The instructions, in order.
    pub fn instructions(&self) -> &[Instruction] {
        &self.instructions
    }

    /// How many texture instructions it runs.
    pub fn taps(&self) -> usize {
        self.instructions.iter().filter(|instruction| instruction.opcode.is_tap()).count()
    }

    /// How many other operations it runs. One on a texel or a [pack](Self::packs) counts once, and
    /// moves do not count.
    pub fn alu_ops(&self) -> usize {
        let is_move = |opcode| matches!(opcode, Opcode::Red | Opcode::Vector | Opcode::Collect);
        let opcode = |pack: &Pack| self.instructions[pack.lanes()[0].index()].opcode;
        self.packs
            .iter()
            .map(opcode)
            .filter(|&opcode| !opcode.is_tap() && !opcode.is_source() && !is_move(opcode))
            .count()
    }

    /// The members of the uniform block that it reads.
    pub fn uniforms(&self) -> impl Iterator<Item = Uniform> + '_ {
        Uniform::ALL.iter().copied().filter(|&uniform| {
            self.instructions.iter().any(|instruction| match instruction.opcode {
                Opcode::Uniform => instruction.immediate / 4 == uniform as u32,
                opcode => opcode == Opcode::BorderColor && uniform == Uniform::Border,
            })
        })
    }

    /// What a GPU needs to run it.
    pub fn shader_ops(&self) -> ShaderOps {
        let needs = |instruction: &Instruction| {
            let offset = instruction.opcode.is_tap() && instruction.immediate == 1;
            (if offset { ShaderOps::OFFSET } else { ShaderOps::empty() })
                | match instruction.opcode {
                    Opcode::Ddx | Opcode::Ddy => ShaderOps::DERIVATIVES,
                    Opcode::TapBias => ShaderOps::BIAS,
                    Opcode::TapLod => ShaderOps::EXPLICIT_LOD,
                    Opcode::TapGradients => ShaderOps::GRADIENTS,
                    Opcode::TapGather => ShaderOps::GATHER,
                    _ => ShaderOps::empty(),
                }
        };
        self.instructions.iter().map(needs).collect()
    }

    /// Whether its taps compare in hardware.
    pub(super) fn taps_compare(&self) -> bool {
        self.instructions
            .iter()
            .any(|instruction| instruction.args[Instruction::REFERENCE].is_some())
    }

    pub(super) fn result_type(&self) -> Type {
        self.instructions[self.instructions.len() - 1].result
    }

    /// The constant offset of a tap that takes one. A variable one is an error, except on gathers.
    pub(super) fn tap_offset(&self, tap: &Instruction) -> crate::state::Result<Offset> {
        match self.kind.offset {
            _ if tap.immediate == 0 => Ok(Offset::None),
            Offset::Variable if tap.opcode != Opcode::TapGather => {
                Err(crate::state::Error::unsupported(
                    "shader languages allow a variable offset only on a gather",
                ))
            }
            offset => Ok(offset),
        }
    }

    /// Refuses what no output language can express.
    pub(super) fn check_emittable(&self) -> Result<()> {
        if self.kind.swizzled {
            return Err(Error::unsupported(
                "a swizzled comparison can only be replayed or interpreted",
            ));
        }
        Ok(())
    }
}

impl fmt::Display for Program {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, instruction) in self.instructions.iter().enumerate() {
            write!(f, "%{index} = {}", instruction.opcode)?;
            match instruction.opcode {
                Opcode::Constant => write!(f, " {:?}", f32::from_bits(instruction.immediate))?,
                opcode if opcode.is_source() || instruction.immediate != 0 => {
                    write!(f, ".{}", instruction.immediate)?
                }
                _ => {}
            }
            instruction.all_args().try_for_each(|arg| write!(f, " %{}", arg.0))?;
            writeln!(f)?;
        }
        Ok(())
    }
}
