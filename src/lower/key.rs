//! The shader key, and the recipe that it packs.

use crate::state::{CompareFunc, Error, MipFilter, Result, WrapMode};

/// Everything about a sampler that its shader code depends on, in 8 bytes with no padding. It is
/// 0 when the shader needs no change. Its bits mean nothing to another release of the library.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[repr(transparent)]
pub struct Key(pub u64);

impl Key {
    /// The key of a sampler that the hardware handles alone.
    pub const NONE: Self = Self(0);
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Method {
    /// One tap, after folds that hold at any size. The hardware picks levels and filters.
    #[default]
    Direct,
    /// The shader picks the levels and works in their texels.
    PerLevel,
    /// As `PerLevel`, on hardware that cannot be told the level: one tap, at the level that the
    /// hardware picks.
    GuessedLevel,
    /// The texture is incomplete.
    Incomplete,
}

/// A change to a coordinate that does not depend on the level's size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fold {
    Saturate,
    Absolute,
    AbsoluteSaturate,
    /// To [-1, 1].
    Limit,
    Fraction,
    Triangle,
}

/// The shader's work on one axis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Step {
    /// The hardware wraps.
    #[default]
    Keep,
    Fold(Fold),
    /// The shader gives this mode on hardware set to `clamp_to_edge`.
    OverEdge(WrapMode),
    /// The shader gives this mode on hardware set to `clamp_to_border`.
    OverBorder(WrapMode),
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
    pub min_linear: bool,
    pub mag_linear: bool,
    /// The hardware's linear filter is no use, so every texel is a tap.
    pub splits: bool,
    pub image_border: bool,
    pub ati_seam: bool,
    pub clamps_reference: bool,
    /// The hardware would get the LOD wrong if left alone.
    pub steers_lod: bool,
    pub adds_bias: bool,
    pub adds_limits: bool,
}

const METHODS: [Method; 4] =
    [Method::Direct, Method::PerLevel, Method::GuessedLevel, Method::Incomplete];
const FOLDS: [Fold; 6] = [
    Fold::Saturate,
    Fold::Absolute,
    Fold::AbsoluteSaturate,
    Fold::Limit,
    Fold::Fraction,
    Fold::Triangle,
];

impl Step {
    fn pack(self) -> u64 {
        match self {
            Self::Keep => 0,
            Self::Fold(fold) => 8 | fold as u64,
            Self::OverEdge(mode) => 16 | mode as u64,
            Self::OverBorder(mode) => 24 | mode as u64,
        }
    }

    fn unpack(bits: usize) -> Option<Self> {
        Some(match bits >> 3 {
            0 => Self::Keep,
            1 => Self::Fold(*FOLDS.get(bits & 7)?),
            2 => Self::OverEdge(WrapMode::ALL[bits & 7]),
            _ => Self::OverBorder(WrapMode::ALL[bits & 7]),
        })
    }
}

impl Recipe {
    pub fn pack(&self) -> Key {
        let comparing = match self.comparing {
            Comparing::Nothing => 0,
            Comparing::Border(func) => 8 | func as u64,
            Comparing::Everything(func) => 16 | func as u64,
        };
        let flags = [
            self.min_linear,
            self.mag_linear,
            self.splits,
            self.image_border,
            self.ati_seam,
            self.clamps_reference,
            self.steers_lod,
            self.adds_bias,
            self.adds_limits,
        ];
        let parts = [
            (self.method as u64, 2),
            (self.steps[0].pack(), 5),
            (self.steps[1].pack(), 5),
            (self.steps[2].pack(), 5),
            (self.units as u64, 2),
            (self.faces as u64, 2),
            (comparing, 5),
            (self.mip.map_or(0, |mip| 1 + mip as u64), 2),
        ];
        let flags = flags.iter().rev().fold(0, |bits, &flag| bits << 1 | u64::from(flag));
        Key(parts.iter().rev().fold(flags, |bits, (part, width)| bits << width | part))
    }

    pub fn unpack(key: Key) -> Result<Self> {
        let recipe = Self::read(key).filter(|recipe| recipe.pack() == key);
        recipe.ok_or_else(|| Error::invalid(format!("{:#x} is not a key that a plan gave", key.0)))
    }

    fn read(Key(mut bits): Key) -> Option<Self> {
        let mut take = |width: u32| {
            let part = bits & ((1 << width) - 1);
            bits >>= width;
            part as usize
        };
        Some(Self {
            method: METHODS[take(2)],
            steps: [Step::unpack(take(5))?, Step::unpack(take(5))?, Step::unpack(take(5))?],
            units: *[Units::Normalized, Units::Texels, Units::ScaledTexels].get(take(2))?,
            faces: *[Faces::Hardware, Faces::Separate, Faces::Seamless].get(take(2))?,
            comparing: match (CompareFunc::ALL[take(3)], take(2)) {
                (func, 1) => Comparing::Border(func),
                (func, 2) => Comparing::Everything(func),
                _ => Comparing::Nothing,
            },
            mip: *[None, Some(MipFilter::Nearest), Some(MipFilter::Linear)].get(take(2))?,
            min_linear: take(1) == 1,
            mag_linear: take(1) == 1,
            splits: take(1) == 1,
            image_border: take(1) == 1,
            ati_seam: take(1) == 1,
            clamps_reference: take(1) == 1,
            steers_lod: take(1) == 1,
            adds_bias: take(1) == 1,
            adds_limits: take(1) == 1,
        })
    }

    pub fn any_linear(&self) -> bool {
        self.min_linear || self.mag_linear
    }

    pub fn moves_coordinates(&self) -> bool {
        self.steps != [Step::Keep; 3]
    }

    /// Whether taps must stay inside the image, because what lies beyond it is another level or
    /// another face.
    pub fn is_contained(&self) -> bool {
        self.image_border || self.faces != Faces::Hardware
    }

    /// Whether the shader itself supplies the border colour.
    pub fn blends_border(&self, step: Step) -> bool {
        matches!(step, Step::OverEdge(mode) if mode.can_read_border()) && !self.image_border
    }

    /// Whether a filtered lookup takes two taps along an axis.
    pub fn splits_axis(&self, step: Step) -> bool {
        self.any_linear() && (self.splits || step == Step::OverEdge(WrapMode::Repeat))
    }
}
