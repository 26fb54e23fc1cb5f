//! The eight wrap modes and their spellings.

use super::{named_enum, Error, Result};

named_enum! {
    @no_parser
    /// What a coordinate outside the image reads. The numbers are Gallium's.
    #[non_exhaustive]
    WrapMode {
        Repeat = "repeat",
        /// The legacy mode: linear filtering reaches half-way into the border.
        Clamp = "clamp",
        ClampToEdge = "clamp_to_edge",
        ClampToBorder = "clamp_to_border",
        MirroredRepeat = "mirrored_repeat",
        MirrorClamp = "mirror_clamp",
        MirrorClampToEdge = "mirror_clamp_to_edge",
        MirrorClampToBorder = "mirror_clamp_to_border",
    }
}

const GL_ENUMS: [u32; 8] = [0x2901, 0x2900, 0x812F, 0x812D, 0x8370, 0x8742, 0x8743, 0x8912];
const VENDOR_SUFFIXES: [&str; 7] = ["_ext", "_arb", "_ati", "_oes", "_nv", "_sgis", "_ibm"];

impl WrapMode {
    /// The OpenGL enum.
    pub const fn gl_enum(self) -> u32 {
        GL_ENUMS[self as usize]
    }

    /// The mode that an OpenGL enum names.
    pub fn from_gl_enum(value: u32) -> Option<Self> {
        Self::ALL.iter().copied().find(|mode| mode.gl_enum() == value)
    }

    /// Whether some filter can read the border.
    pub const fn can_read_border(self) -> bool {
        self as u8 & 1 != 0
    }

    /// Whether the border shows, given whether any filter is linear.
    pub const fn reads_border(self, linear: bool) -> bool {
        self.can_read_border() && (linear || !self.is_half_border())
    }

    /// `clamp` or `mirror_clamp`.
    pub(crate) const fn is_half_border(self) -> bool {
        matches!(self, Self::Clamp | Self::MirrorClamp)
    }

    /// The three modes that reflect about zero, once.
    pub(crate) const fn mirrors_once(self) -> bool {
        self as u8 > Self::MirroredRepeat as u8
    }

    /// `mirror_clamp` or `mirror_clamp_to_border`, whose seam the specifications disagree on.
    pub(crate) const fn mirrors_border(self) -> bool {
        matches!(self, Self::MirrorClamp | Self::MirrorClampToBorder)
    }

    /// The mode that gives the same result under nearest filtering.
    pub(crate) const fn under_nearest(self) -> Self {
        match self {
            Self::Clamp => Self::ClampToEdge,
            Self::MirrorClamp => Self::MirrorClampToEdge,
            other => other,
        }
    }
}

impl std::str::FromStr for WrapMode {
    type Err = Error;

    /// Takes our name, any GL spelling in any letter case, or the enum in hex or decimal.
    fn from_str(text: &str) -> Result<Self> {
        let lower = text.trim().to_ascii_lowercase().replace('-', "_");
        let number = match lower.strip_prefix("0x") {
            Some(hex) => u32::from_str_radix(hex, 16),
            None => lower.parse(),
        };
        let name = lower.strip_prefix("gl_").unwrap_or(&lower);
        let name =
            VENDOR_SUFFIXES.iter().find_map(|suffix| name.strip_suffix(suffix)).unwrap_or(name);
        let found = match number {
            Ok(value) => Self::from_gl_enum(value),
            Err(_) => Self::ALL.iter().copied().find(|mode| mode.name() == name),
        };
        found.ok_or_else(|| {
            Error::unknown("wrap mode", text, Self::ALL.iter().map(|mode| mode.name()))
        })
    }
}

/// A set of wrap modes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct WrapSet(pub(crate) u8);

impl WrapSet {
    /// The modes that [can read the border](WrapMode::can_read_border).
    pub(crate) const BORDER_MODES: Self = Self::of(&[
        WrapMode::Clamp,
        WrapMode::ClampToBorder,
        WrapMode::MirrorClamp,
        WrapMode::MirrorClampToBorder,
    ]);

    /// The set of these modes.
    pub const fn of(modes: &[WrapMode]) -> Self {
        let (mut bits, mut index) = (0, 0);
        while index < modes.len() {
            bits |= 1 << modes[index] as u8;
            index += 1;
        }
        Self(bits)
    }

    /// Whether the set has `mode`.
    #[inline]
    pub const fn contains(self, mode: WrapMode) -> bool {
        self.0 as u32 >> mode as u32 & 1 != 0
    }

    pub(crate) const fn and(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub(crate) const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}
