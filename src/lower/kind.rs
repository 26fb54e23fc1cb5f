//! What a shader's lookups look like before they run.

use crate::state::{named_enum, Error, Format, Lod, Lookup, Numeric, Result, Target, View};

bitflags::bitflags! {
    /// The kinds of lookup that a shader makes through one sampler. They can change the plan:
    /// a gather, for one, sees the border of `clamp` even under nearest filters.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct Usage: u32 {
        /// Ordinary lookups in a fragment shader.
        const IMPLICIT_LOD = 1;
        /// Lookups with a bias.
        const BIAS = 2;
        /// Lookups at an explicit LOD, and ordinary ones in other stages.
        const EXPLICIT_LOD = 4;
        /// Lookups with explicit gradients.
        const GRADIENTS = 8;
        /// Texel offsets.
        const OFFSET = 16;
        /// Gathers.
        const GATHER = 32;
        /// Depth comparisons.
        const COMPARE = 64;
    }
}

impl Usage {
    pub(crate) const FROM_QUADS: Self = Self::IMPLICIT_LOD.union(Self::BIAS);
    pub(crate) const FROM_OPERANDS: Self = Self::EXPLICIT_LOD.union(Self::GRADIENTS);
    pub(crate) const FILTERED: Self = Self::FROM_QUADS.union(Self::FROM_OPERANDS);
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
}

impl LookupKind {
    /// An ordinary lookup of floats in a fragment shader.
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
            offset: if lookup.offset == [0; 3] {
                Offset::None
            } else {
                Offset::Constant(lookup.offset)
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
        usage.set(Usage::COMPARE, self.compare);
        usage
    }

    /// Refuses an instruction that no shader could have.
    pub fn check(&self) -> Result<()> {
        let offset = match self.offset {
            Offset::None => [0; 3],
            Offset::Constant(offset) => offset,
            Offset::Variable => [1; 3],
        };
        Lookup::check_shape(self.target, offset, self.gather, self.projective)?;
        if self.compare && self.result != ResultType::Float {
            return Err(Error::invalid("an integer texture cannot be compared"));
        }
        if self.lod == LodSource::Bias && !self.fragment {
            return Err(Error::invalid("only a fragment shader can bias the LOD"));
        }
        Ok(())
    }
}
