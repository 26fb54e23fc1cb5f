// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The shader key, and the recipe that it packs.

use super::step::Step;
use crate::state::{CompareFunc, MipFilter, Reduction, WrapMode};

/// Everything about a sampler that its shader code depends on, in 8 bytes with no padding. It is
/// 0 when the shader needs no change. Its bits mean nothing to another release of the library.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[repr(transparent)]
pub struct Key(pub u64);

impl Key {
    /// The key of a sampler that the hardware handles alone.
    pub const NONE: Self = Self(0);
    /// The key of the one program that reads the modes from its uniforms. This value is stable.
    pub const BINDLESS: Self = Self(Method::FromData as u64);
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Method {
    /// One tap. The hardware picks levels and filters, and the shader corrects it near an edge.
    #[default]
    Direct,
    /// The shader picks the levels and works in their texels.
    PerLevel,
    /// The texture is incomplete.
    Incomplete,
    /// One tap, corrected as the uniforms say.
    FromData,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Units {
    #[default]
    Normalized,
    /// The hardware takes texels too.
    Texels,
    /// The hardware needs texel coordinates divided by the size.
    ScaledTexels,
}

/// Who handles the faces of a cube.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Faces {
    #[default]
    Hardware,
    Separate,
    Seamless,
}

/// What the shader compares with the depth reference.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Comparing {
    #[default]
    Nothing,
    Border(CompareFunc),
    Everything(CompareFunc),
    /// The lookup compares and the sampler does not, so it gets the depth itself.
    Skipped,
}

bitflags::bitflags! {
    /// The parts of a recipe that are a yes or a no.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Traits: u16 {
        const MIN_LINEAR = 1;
        const MAG_LINEAR = 1 << 1;
        /// The hardware's linear filter is no use, so every texel is a tap.
        const SPLITS = 1 << 2;
        const IMAGE_BORDER = 1 << 3;
        const ATI_SEAM = 1 << 4;
        const CLAMPS_REFERENCE = 1 << 5;
        /// The hardware would get the LOD wrong if left alone.
        const STEERS_LOD = 1 << 6;
        /// The shader applies the sampler's bias, or its limits, in the hardware's place.
        const ADDS_BIAS = 1 << 7;
        const ADDS_LIMITS = 1 << 8;
        /// The LOD that the shader needs has a bias or a lower limit.
        const SHIFTED_LOD = 1 << 9;
        /// The shader adds a direct tap's offset, at the scale of the nearest level.
        const ADDS_OFFSET = 1 << 10;
        /// Texels can be huge, infinite or NaN, so one without weight must not enter a mix.
        const GUARDS_MIXES = 1 << 11;
        const ANISOTROPIC = 1 << 12;
        /// The tap finds its own LOD after a fold, and a blended border has one ramp.
        const FAST = 1 << 13;
        /// A LOD query says all that a tap after a fold needs to know.
        const QUERY_SUFFICES = 1 << 14;
        /// The driver compiles each lookup's own comparison and kind of LOD, whatever the GPU lacks.
        const DRIVER_COMPILES = 1 << 15;
    }
}

/// A key, unpacked. What cannot change the code is left at its default.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Recipe {
    pub method: Method,
    pub steps: [Step; 3],
    pub units: Units,
    pub faces: Faces,
    pub comparing: Comparing,
    /// `None` without mipmapping.
    pub mip: Option<MipFilter>,
    /// `None` unless the shader takes a minimum or a maximum.
    pub reduction: Option<Reduction>,
    /// The sampler's mip filter, if the shader answers LOD queries.
    pub query: Option<MipFilter>,
    /// The channels of a comparison's result that the swizzle makes constant, and those of them
    /// that are 1, as masks.
    pub constant_channels: u8,
    pub one_channels: u8,
    pub traits: Traits,
}

impl Recipe {
    pub fn pack(&self) -> Key {
        let comparing = match self.comparing {
            Comparing::Nothing => 0,
            Comparing::Border(func) => 8 | func as u64,
            Comparing::Everything(func) => 16 | func as u64,
            Comparing::Skipped => 24,
        };
        // From the highest part down.
        let then = |bits: u64, width: u32, part: u64| bits << width | part;
        let mut bits = then(self.traits.bits().into(), 4, self.one_channels.into());
        bits = then(bits, 4, self.constant_channels.into());
        bits = then(bits, 2, self.query.map_or(0, |mip| 1 + mip as u64));
        bits = then(bits, 2, self.reduction.map_or(0, |reduction| reduction as u64));
        bits = then(bits, 2, self.mip.map_or(0, |mip| 1 + mip as u64));
        bits = then(bits, 5, comparing);
        bits = then(bits, 2, self.faces as u64);
        bits = then(bits, 2, self.units as u64);
        bits = self.steps.iter().rfold(bits, |bits, step| then(bits, 6, step.pack().into()));
        Key(then(bits, 2, self.method as u64))
    }

    /// `None` for a key that no plan gives.
    pub fn unpack(key: Key) -> Option<Self> {
        Self::read(key).filter(|recipe| recipe.pack() == key && recipe.is_coherent())
    }

    fn read(Key(mut bits): Key) -> Option<Self> {
        let mut take = |width: u32| {
            let part = bits & ((1 << width) - 1);
            bits >>= width;
            part as usize
        };
        Some(Self {
            method: [Method::Direct, Method::PerLevel, Method::Incomplete, Method::FromData]
                [take(2)],
            steps: [Step::unpack(take(6))?, Step::unpack(take(6))?, Step::unpack(take(6))?],
            units: *[Units::Normalized, Units::Texels, Units::ScaledTexels].get(take(2))?,
            faces: *[Faces::Hardware, Faces::Separate, Faces::Seamless].get(take(2))?,
            comparing: match (CompareFunc::ALL[take(3)], take(2)) {
                (func, 1) => Comparing::Border(func),
                (func, 2) => Comparing::Everything(func),
                (_, 3) => Comparing::Skipped,
                _ => Comparing::Nothing,
            },
            mip: *[None, Some(MipFilter::Nearest), Some(MipFilter::Linear)].get(take(2))?,
            reduction: *[None, Some(Reduction::Min), Some(Reduction::Max)].get(take(2))?,
            query: take(2).checked_sub(1).map(|mip| MipFilter::ALL[mip]),
            constant_channels: take(4) as u8,
            one_channels: take(4) as u8,
            traits: Traits::from_bits(take(16) as u16)?,
        })
    }

    /// Whether its parts are ones that its method has.
    fn is_coherent(&self) -> bool {
        let every_step = |allowed: fn(Step) -> bool| self.steps.into_iter().all(allowed);
        let direct_only = Traits::STEERS_LOD
            | Traits::ADDS_BIAS
            | Traits::ADDS_LIMITS
            | Traits::SHIFTED_LOD
            | Traits::ADDS_OFFSET
            | Traits::ANISOTROPIC
            | Traits::FAST
            | Traits::QUERY_SUFFICES;
        let Self { method, units, query, constant_channels, one_channels, .. } = *self;
        match method {
            _ if one_channels & !constant_channels != 0 => false,
            Method::Incomplete => {
                *self
                    == Self {
                        method,
                        units,
                        query,
                        constant_channels,
                        one_channels,
                        ..Self::default()
                    }
            }
            Method::FromData => *self == Self { method, ..Self::default() },
            Method::Direct => {
                !self.has(Traits::SPLITS)
                    && !self.is_contained()
                    && self.reduction.is_none()
                    && every_step(|step| match step {
                        Step::Keep | Step::Fold(_) => true,
                        Step::OverEdge(mode) => mode.can_read_border(),
                        Step::OverMirror(mode) => mode.mirrors_border(),
                        Step::KeepPeriodic | Step::OverBorder(_) => false,
                    })
            }
            Method::PerLevel => {
                !self.has(direct_only)
                    && every_step(|step| match step {
                        Step::Keep | Step::KeepPeriodic | Step::OverEdge(_) => true,
                        Step::OverBorder(mode) => mode.can_read_border(),
                        Step::Fold(_) | Step::OverMirror(_) => false,
                    })
            }
        }
    }

    pub fn has(&self, any: Traits) -> bool {
        self.traits.intersects(any)
    }

    pub fn any_linear(&self) -> bool {
        self.has(Traits::MIN_LINEAR | Traits::MAG_LINEAR)
    }

    pub fn filters_differ(&self) -> bool {
        self.has(Traits::MIN_LINEAR) != self.has(Traits::MAG_LINEAR)
    }

    pub fn has_steps(&self) -> bool {
        self.steps != [Step::Keep; 3]
    }

    /// Whether a direct tap is somewhere else than the lookup, and so has other derivatives.
    pub fn moves_coordinates(&self) -> bool {
        self.steps.iter().any(|step| step.fold().is_some())
    }

    /// Whether taps must stay inside the image, because what lies beyond it is another level or
    /// another face.
    pub fn is_contained(&self) -> bool {
        self.has(Traits::IMAGE_BORDER) || self.faces != Faces::Hardware
    }

    /// Whether the shader itself supplies the border colour on an axis.
    pub fn blends_border(&self, axis: usize) -> bool {
        self.steps[axis].needs_border() && !self.has(Traits::IMAGE_BORDER)
    }

    pub fn blends_any_border(&self) -> bool {
        (0..3).any(|axis| self.blends_border(axis))
    }

    /// Whether a filtered lookup takes two taps along an axis.
    pub fn splits_axis(&self, axis: usize) -> bool {
        let repeats = self.steps[axis] == Step::OverEdge(WrapMode::Repeat);
        self.any_linear() && (self.has(Traits::SPLITS) || repeats)
    }
}
