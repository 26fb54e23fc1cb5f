// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What a shader's lookups look like before they run.

use crate::gpu::ShaderOps;
use crate::state::{
    is_wide_offset, named_enum, Error, Format, Lod, Lookup, Numeric, Result, Target, View,
};

bitflags::bitflags! {
    /// The kinds of lookup that a shader makes through one sampler. They can change the plan:
    /// a gather, for one, sees the border of `clamp` even under nearest filters.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct Usage: u32 {
        /// Lookups at an implicit LOD, in a fragment shader.
        const IMPLICIT_LOD = 1;
        /// Lookups with a bias.
        const BIAS = 2;
        /// Lookups at an explicit LOD, and those at LOD 0 in other stages.
        const EXPLICIT_LOD = 4;
        /// Lookups with explicit gradients.
        const GRADIENTS = 8;
        /// Texel offsets.
        const OFFSET = 16;
        /// Gathers.
        const GATHER = 32;
        /// Depth comparisons.
        const COMPARE = 64;
        /// Offsets outside -8 to 7, which the shader must add unless the GPU's gathers take them.
        const WIDE_OFFSET = 128;
        /// The shader is of a stage without derivatives, where ES 2.0 does have an explicit LOD.
        const VERTEX_STAGE = 256;
        /// `textureQueryLod`.
        const QUERY_LOD = 512;
        /// The program is to apply the view's swizzle to the result of a comparison.
        const SWIZZLED = 1024;
        /// Lookups with a LOD clamp. It raises `lod[1]` of the uniforms, as far as `lod[2]`, and goes
        /// to each tap that finds its own LOD.
        const LOD_CLAMP = 2048;
        /// Lookups through a bindless handle, whose sampler no key can follow. The plan has
        /// [`Key::BINDLESS`](super::Key::BINDLESS), and its uniforms say what the program does.
        const BINDLESS = 4096;
    }
}

impl Usage {
    pub(crate) const FROM_QUADS: Self = Self::IMPLICIT_LOD.union(Self::BIAS);
    pub(crate) const FROM_OPERANDS: Self = Self::EXPLICIT_LOD.union(Self::GRADIENTS);
    pub(crate) const FILTERED: Self = Self::FROM_QUADS.union(Self::FROM_OPERANDS);

    /// The instructions that give these lookups their LOD.
    pub(crate) fn lod_ops(self) -> ShaderOps {
        let mut ops = ShaderOps::empty();
        ops.set(ShaderOps::BIAS, self.contains(Self::BIAS));
        ops.set(ShaderOps::EXPLICIT_LOD, self.contains(Self::EXPLICIT_LOD));
        ops.set(ShaderOps::GRADIENTS, self.contains(Self::GRADIENTS));
        ops
    }
}

named_enum! {
    /// Where a lookup takes its LOD from.
    #[non_exhaustive]
    LodSource, "LOD source" {
        /// Outside fragment shaders this is LOD 0.
        Implicit = "implicit",
        Bias = "bias",
        Explicit = "explicit",
        Gradients = "gradients",
    }
}

named_enum! {
    /// The type of a texel in the shader.
    #[non_exhaustive]
    ResultType, "result type" {
        Float = "float",
        Uint = "uint",
        Sint = "sint",
    }
}

impl ResultType {
    /// The type that lookups in this format return.
    pub fn of(format: Format) -> Self {
        match format.numeric() {
            Numeric::Uint => Self::Uint,
            Numeric::Sint => Self::Sint,
            _ => Self::Float,
        }
    }
}

/// A lookup's texel offset.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Offset {
    /// It has none.
    None,
    /// It is built into the program.
    Constant([i32; 3]),
    /// It is an input of the program.
    Variable,
    /// A gather has one for each of its results, built into the program.
    Four([[i32; 2]; 4]),
}

/// The shape of one texture instruction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LookupKind {
    /// The kind of texture.
    pub target: Target,
    /// The type of its texels.
    pub result: ResultType,
    /// Where the LOD comes from. Gathers ignore it.
    pub lod: LodSource,
    /// The texel offset.
    pub offset: Offset,
    /// The channel, for a gather.
    pub gather: Option<u8>,
    /// It compares depth. Unless it gathers, the result is then one float, not yet swizzled.
    pub compare: bool,
    /// The coordinates are divided by a projector.
    pub projective: bool,
    /// It is in a fragment shader, where derivatives exist.
    pub fragment: bool,
    /// It asks for the LOD. The result is the level that would be read, and the LOD before the limits.
    pub query_lod: bool,
    /// The result of a comparison is a texel, spread by the view's swizzle.
    pub swizzled: bool,
    /// The caller can build [`Opcode::QueryLod`](super::Opcode::QueryLod), so the program may use it
    /// on a GPU that [answers](crate::gpu::Quirks::ANSWERS_LOD_QUERIES).
    pub may_query_lod: bool,
}

impl LookupKind {
    /// A lookup of floats at an implicit LOD in a fragment shader, with no other operand.
    pub const fn new(target: Target) -> Self {
        Self {
            target,
            result: ResultType::Float,
            lod: LodSource::Implicit,
            offset: Offset::None,
            gather: None,
            compare: false,
            projective: false,
            fragment: true,
            query_lod: false,
            swizzled: false,
            may_query_lod: false,
        }
    }

    /// The instruction that would make this lookup.
    pub fn of(lookup: &Lookup, view: &View) -> Self {
        Self {
            result: ResultType::of(view.format),
            lod: match lookup.lod {
                Lod::Explicit(_) => LodSource::Explicit,
                Lod::Gradients { .. } => LodSource::Gradients,
                Lod::Implicit { bias: 0.0, .. } => LodSource::Implicit,
                Lod::Implicit { .. } => LodSource::Bias,
            },
            offset: match (lookup.gather_offsets, lookup.offset) {
                (Some(four), _) => Offset::Four(four),
                (None, [0, 0, 0]) => Offset::None,
                (None, offset) => Offset::Constant(offset),
            },
            gather: lookup.gather,
            compare: lookup.reference.is_some(),
            projective: lookup.projector.is_some(),
            ..Self::new(view.target)
        }
    }

    /// What a plan must allow for this instruction.
    pub fn usage(&self) -> Usage {
        let mut usage = match self.lod {
            _ if self.gather.is_some() => Usage::GATHER,
            LodSource::Implicit if self.fragment => Usage::IMPLICIT_LOD,
            LodSource::Bias => Usage::BIAS,
            LodSource::Implicit | LodSource::Explicit => Usage::EXPLICIT_LOD,
            LodSource::Gradients => Usage::GRADIENTS,
        };
        usage.set(Usage::OFFSET, self.offset != Offset::None);
        usage.set(Usage::WIDE_OFFSET, is_wide_offset(self.shape().offsets()));
        usage.set(Usage::COMPARE, self.compare);
        usage.set(Usage::VERTEX_STAGE, !self.fragment);
        usage.set(Usage::QUERY_LOD, self.query_lod);
        usage.set(Usage::SWIZZLED, self.swizzled);
        usage
    }

    /// A lookup with this instruction's constant operands.
    fn shape(&self) -> Lookup {
        let mut lookup = Lookup {
            gather: self.gather,
            projector: self.projective.then_some(1.0),
            ..Lookup::at(&[])
        };
        match self.offset {
            Offset::None => {}
            Offset::Constant(offset) => lookup.offset = offset,
            Offset::Variable => lookup.offset = [1; 3],
            Offset::Four(four) => lookup.gather_offsets = Some(four),
        }
        lookup
    }

    /// Refuses an instruction that no shader could have.
    pub fn check(&self) -> Result<()> {
        self.problem().map_or(Ok(()), |problem| Err(Error::invalid(problem)))
    }

    pub(crate) fn problem(&self) -> Option<&'static str> {
        if self.compare && self.result != ResultType::Float {
            Some("an integer texture cannot be compared")
        } else if self.lod == LodSource::Bias && !self.fragment {
            Some("only a fragment shader can bias the LOD")
        } else if self.swizzled && (!self.compare || self.gather.is_some()) {
            Some("only the result of a filtered comparison is swizzled by the program")
        } else if self.query_lod
            && (Self { query_lod: false, may_query_lod: false, ..*self }) != Self::new(self.target)
        {
            Some(
                "a LOD query is of floats in a fragment shader, with no operand but its coordinate",
            )
        } else {
            self.shape().problem_on(self.target)
        }
    }
}
