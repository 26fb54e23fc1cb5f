// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Sampler state, as Gallium hands it to a driver.

use super::{named_enum, Numeric, WrapMode};

named_enum! {
    /// The filter within one level.
    #[non_exhaustive]
    Filter, "filter" {
        Nearest = "nearest",
        Linear = "linear",
    }
}

named_enum! {
    /// The filter between levels. The numbers are Gallium's.
    #[non_exhaustive]
    MipFilter, "mip filter" {
        Nearest = "nearest",
        Linear = "linear",
        None = "none",
    }
}

named_enum! {
    /// A depth comparison: `reference FUNC texel`.
    #[non_exhaustive]
    CompareFunc, "comparison" {
        Never = "never",
        Less = "less",
        Equal = "equal",
        LessEqual = "lequal",
        Greater = "greater",
        NotEqual = "notequal",
        GreaterEqual = "gequal",
        Always = "always",
    }
}

named_enum! {
    /// How a filter joins the texels that have weight. The numbers are Gallium's.
    #[non_exhaustive]
    Reduction, "reduction" {
        WeightedAverage = "weighted_average",
        /// The least value of each channel.
        Min = "min",
        Max = "max",
    }
}

impl CompareFunc {
    /// Whether the comparison passes.
    pub fn passes(self, reference: f32, texel: f32) -> bool {
        match self {
            Self::Never => false,
            Self::Less => reference < texel,
            Self::Equal => reference == texel,
            Self::LessEqual => reference <= texel,
            Self::Greater => reference > texel,
            Self::NotEqual => reference != texel,
            Self::GreaterEqual => reference >= texel,
            Self::Always => true,
        }
    }
}

/// Red, green, blue and alpha as 32-bit patterns. The texture's format says whether they are
/// floats or integers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Color(pub [u32; 4]);

impl Color {
    /// A colour of floats.
    pub fn from_floats(channels: [f32; 4]) -> Self {
        Self(channels.map(f32::to_bits))
    }

    /// The channels read as floats.
    pub fn floats(self) -> [f32; 4] {
        self.0.map(f32::from_bits)
    }

    /// The channels as a shader sees them on a texture of this kind.
    pub fn values(self, numeric: Numeric) -> [f64; 4] {
        self.0.map(|bits| match numeric {
            Numeric::Uint => f64::from(bits),
            Numeric::Sint => f64::from(bits as i32),
            _ => f64::from(f32::from_bits(bits)),
        })
    }

    /// The inverse of [`Color::values`].
    pub fn from_values(values: [f64; 4], numeric: Numeric) -> Self {
        Self(values.map(|value| match numeric {
            Numeric::Uint => value as u32,
            Numeric::Sint => value as i32 as u32,
            _ => (value as f32).to_bits(),
        }))
    }
}

bitflags::bitflags! {
    /// Choices where the specifications disagree, and how much a driver takes on.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Options: u32 {
        /// `mirror_clamp` and `mirror_clamp_to_border` blend in the border at zero, as
        /// ATI_texture_mirror_once allows. The default follows EXT_texture_mirror_clamp.
        const ATI_SEAM = 1;
        /// `clamp` means `clamp_to_edge`, for old programs that meant that.
        const CLAMP_AS_EDGE = 2;
        /// Only the wrap modes and the border colour are lowered. Cube seams, the filtering of
        /// floats, comparison, the LOD's bias and limits, and explicit LODs stay as the driver has
        /// them, so a sampler whose modes are native gets no code.
        const WRAPPING_ONLY = 4;
        /// No LOD is computed for a fold, and a blended border has one ramp for both levels. Such a
        /// plan is approximate at the image's edge and beyond.
        const FAST = 8;
    }
}

/// The state of one sampler. Start from [`SamplerState::default`] or [`SamplerState::new`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SamplerState {
    /// The modes of the S, T and R axes.
    pub wrap: [WrapMode; 3],
    /// The filter when minifying.
    pub min_img_filter: Filter,
    /// The filter when magnifying.
    pub mag_img_filter: Filter,
    /// The filter between levels.
    pub min_mip_filter: MipFilter,
    /// The depth comparison, if it is on.
    pub compare: Option<CompareFunc>,
    /// Coordinates are in texels of level 0.
    pub unnormalized_coords: bool,
    /// Cube maps filter across faces and ignore the wrap modes.
    pub seamless_cube_map: bool,
    /// The application gave `border_color` as integers. Once the view is known, its format decides.
    pub border_color_is_integer: bool,
    /// 0 and 1 both mean off.
    pub max_anisotropy: u8,
    /// Added to the LOD.
    pub lod_bias: f32,
    /// The lower limit of the biased LOD.
    pub min_lod: f32,
    /// The upper limit of the biased LOD.
    pub max_lod: f32,
    /// The colour as the application gave it: not clamped, fitted to a format or swizzled.
    pub border_color: Color,
    /// How to read the modes, and how far to go for them.
    pub options: Options,
    /// How texels are joined, within a level and between levels.
    pub reduction_mode: Reduction,
}

impl Default for SamplerState {
    fn default() -> Self {
        Self::new(WrapMode::Repeat, Filter::Nearest)
    }
}

impl SamplerState {
    /// One mode on every axis and one filter, without mipmapping.
    pub const fn new(wrap: WrapMode, filter: Filter) -> Self {
        Self {
            wrap: [wrap; 3],
            min_img_filter: filter,
            mag_img_filter: filter,
            min_mip_filter: MipFilter::None,
            compare: None,
            unnormalized_coords: false,
            seamless_cube_map: false,
            border_color_is_integer: false,
            max_anisotropy: 0,
            lod_bias: 0.0,
            min_lod: 0.0,
            max_lod: 1000.0,
            border_color: Color([0; 4]),
            options: Options::empty(),
            reduction_mode: Reduction::WeightedAverage,
        }
    }

    /// Whether some axis has a mode that can read the border.
    pub(crate) fn can_read_border(&self) -> bool {
        self.wrap.iter().any(|mode| mode.can_read_border())
    }

    pub(crate) fn any_linear(&self) -> bool {
        self.min_img_filter == Filter::Linear || self.mag_img_filter == Filter::Linear
    }

    pub(crate) fn both_linear(&self) -> bool {
        self.min_img_filter == Filter::Linear && self.mag_img_filter == Filter::Linear
    }

    pub(crate) fn filters_differ(&self) -> bool {
        self.min_img_filter != self.mag_img_filter
    }

    pub(crate) fn is_anisotropic(&self) -> bool {
        self.max_anisotropy > 1
    }

    /// The most probes that a lookup takes. Only a linear minification filter takes more than one.
    pub(crate) fn most_probes(&self) -> u8 {
        if self.min_img_filter == Filter::Linear {
            self.max_anisotropy.clamp(1, 16)
        } else {
            1
        }
    }

    /// Whether any filter, within a level or between two, is linear.
    pub(crate) fn blends(&self) -> bool {
        self.any_linear() || self.min_mip_filter == MipFilter::Linear
    }

    /// The modes, once [`Options::CLAMP_AS_EDGE`] is applied.
    pub(crate) fn meant_wrap(&self) -> [WrapMode; 3] {
        let as_edge = self.options.contains(Options::CLAMP_AS_EDGE);
        let meant =
            |mode| if as_edge && mode == WrapMode::Clamp { WrapMode::ClampToEdge } else { mode };
        self.wrap.map(meant)
    }

    /// The state with every filter nearest, as Mesa sets it for formats that cannot be filtered.
    pub(crate) fn unfiltered(mut self) -> Self {
        self.min_img_filter = Filter::Nearest;
        self.mag_img_filter = Filter::Nearest;
        if self.min_mip_filter == MipFilter::Linear {
            self.min_mip_filter = MipFilter::Nearest;
        }
        self
    }
}
