// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The shape of a texture as a sampler sees it.

use super::{
    named_enum, BaseFormat, Color, Error, Format, Result, SamplerState, Swizzle, WrapMode,
};

/// The largest width, height or depth.
pub const MAX_SIZE: u32 = 65536;
/// The most levels that a texture can have.
pub const MAX_LEVELS: usize = 17;
/// The widest image border, that of the NV2A.
pub const MAX_BORDER: u32 = 4;

named_enum! {
    /// The kind of texture.
    #[non_exhaustive]
    Target, "target" {
        D1 = "1d",
        D2 = "2d",
        D3 = "3d",
        /// Coordinates are always in texels.
        Rect = "rect",
        /// The depth is 6: faces +X, -X, +Y, -Y, +Z, -Z.
        Cube = "cube",
        /// The height counts the layers.
        D1Array = "1d_array",
        /// The depth counts the layers.
        D2Array = "2d_array",
        /// The depth counts the faces, six a layer.
        CubeArray = "cube_array",
    }
}

impl Target {
    /// How many axes wrap.
    pub const fn axes(self) -> usize {
        match self {
            Self::D1 | Self::D1Array => 1,
            Self::D3 => 3,
            _ => 2,
        }
    }

    /// Whether lookups give a direction.
    pub const fn is_cube(self) -> bool {
        matches!(self, Self::Cube | Self::CubeArray)
    }

    /// Whether the last coordinate picks a layer.
    pub const fn is_array(self) -> bool {
        matches!(self, Self::D1Array | Self::D2Array | Self::CubeArray)
    }

    /// How many coordinates have derivatives: all but the layer.
    pub const fn spatial_coords(self) -> usize {
        self.axes() + self.is_cube() as usize
    }

    /// How many coordinates a lookup gives.
    pub const fn coords(self) -> usize {
        self.spatial_coords() + self.is_array() as usize
    }
}

/// A texture without its texels. Level 0 is the view's base level.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct View {
    /// The kind of texture.
    pub target: Target,
    /// The format, with GL's base format and not the one that it is stored in.
    pub format: Format,
    /// Width, height and depth of level 0, without the image border.
    pub size: [u32; 3],
    /// How many levels there are. The chain may stop early.
    pub levels: u32,
    /// The width of the image border, in texels.
    pub border: u32,
    /// Where each channel of the result comes from.
    pub swizzle: [Swizzle; 4],
}

enum Problem {
    Size,
    Shape(&'static str),
    Levels,
    Border,
}

impl View {
    /// A view of one level, with no image border and no swizzle.
    pub const fn new(target: Target, format: Format, size: [u32; 3]) -> Self {
        Self { target, format, size, levels: 1, border: 0, swizzle: Swizzle::IDENTITY }
    }

    /// The same view with every level down to one texel.
    pub fn with_all_levels(self) -> Self {
        Self { levels: self.full_chain(), ..self }
    }

    /// The sizes of the axes that wrap, and 1 for the others.
    pub(crate) fn extents(&self) -> [u32; 3] {
        let [width, height, depth] = self.size;
        let axes = self.target.axes();
        [width, if axes > 1 { height } else { 1 }, if axes > 2 { depth } else { 1 }]
    }

    fn full_chain(&self) -> u32 {
        let [width, height, depth] = self.extents();
        if self.target == Target::Rect {
            1
        } else {
            (width | height | depth | 1).ilog2() + 1
        }
    }

    /// Refuses a view that no texture could have.
    pub fn check(&self) -> Result<()> {
        let Some(problem) = self.problem() else { return Ok(()) };
        let target = self.target;
        let [width, height, depth] = self.size;
        let problem = match problem {
            Problem::Shape(problem) => problem.into(),
            Problem::Size => format!("each size must be from 1 to {MAX_SIZE}"),
            Problem::Levels => {
                format!("it can have 1 to {} levels, not {}", self.full_chain(), self.levels)
            }
            Problem::Border => format!("the image border can be at most {MAX_BORDER} texels wide"),
        };
        Err(Error::Invalid(format!("{target} texture of {width}x{height}x{depth}: {problem}")))
    }

    /// As [`View::check`], without allocating.
    #[inline(always)]
    pub(crate) fn is_valid(&self) -> bool {
        self.problem().is_none()
    }

    #[inline(always)]
    fn problem(&self) -> Option<Problem> {
        let [width, height, depth] = self.size;
        Some(match self.target {
            _ if !self.size.iter().all(|size| (1..=MAX_SIZE).contains(size)) => Problem::Size,
            Target::D1 if height != 1 || depth != 1 => Problem::Shape("height and depth must be 1"),
            Target::D2 | Target::Rect | Target::D1Array if depth != 1 => {
                Problem::Shape("depth must be 1")
            }
            Target::Cube | Target::CubeArray if width != height => {
                Problem::Shape("faces must be square")
            }
            Target::Cube if depth != 6 => Problem::Shape("depth must be 6, for the faces"),
            Target::CubeArray if depth % 6 != 0 => {
                Problem::Shape("depth must be a multiple of 6, for the faces")
            }
            _ if !(1..=self.full_chain()).contains(&self.levels) => Problem::Levels,
            _ if self.border > MAX_BORDER => Problem::Border,
            Target::Rect if self.border > 0 => Problem::Shape("this target takes no image border"),
            _ => return None,
        })
    }

    /// The size of a level without its image border.
    pub fn level_size(&self, level: u32) -> [u32; 3] {
        let mut size = self.size;
        for extent in &mut size[..self.target.axes()] {
            *extent = extent.checked_shr(level).unwrap_or(0).max(1);
        }
        size
    }

    /// The size of a level in memory, image border included.
    pub fn stored_size(&self, level: u32) -> [u32; 3] {
        let mut size = self.level_size(level);
        for extent in &mut size[..self.target.axes()] {
            *extent = extent.saturating_add(self.border.saturating_mul(2));
        }
        size
    }

    /// Whether every wrapping axis is a power of two long.
    #[inline(always)]
    pub fn is_power_of_two(&self) -> bool {
        self.extents().into_iter().all(u32::is_power_of_two)
    }

    /// What a lookup returns where it sees nothing but this border colour.
    pub fn border_result(&self, color: Color) -> Color {
        self.present(self.format.border_channels(color))
    }

    /// Expands stored channels by the base format, then swizzles them.
    pub(crate) fn present(&self, channels: [u32; 4]) -> Color {
        Color(self.sources().map(|source| source.pick(channels, 0, self.format.one())))
    }

    /// Spreads the result of a depth comparison as a depth texel is spread.
    pub(crate) fn present_comparison(&self, result: f32) -> Color {
        Color::from_floats(
            self.swizzle.map(|source| source.pick([result, 0.0, 0.0, 1.0], 0.0, 1.0)),
        )
    }

    /// For each channel of the result, the stored channel or constant that it shows.
    pub(crate) fn sources(&self) -> [Swizzle; 4] {
        let expansion = self.format.base().expansion();
        self.swizzle.map(|source| source.pick(expansion, Swizzle::Zero, Swizzle::One))
    }

    /// Whether the swizzle changes nothing. Mesa's front end gives every view that of its base
    /// format, such as `rgb1`.
    pub(crate) fn is_unswizzled(&self) -> bool {
        self.sources() == self.format.base().expansion()
    }

    /// Whether its image view has a swizzle: its own, or one that makes a legacy base format.
    pub(crate) fn is_swizzled_in_vulkan(&self) -> bool {
        use BaseFormat::{Alpha, Intensity, Luminance, LuminanceAlpha};
        !self.is_unswizzled()
            || matches!(self.format.base(), Alpha | Luminance | LuminanceAlpha | Intensity)
    }

    /// Whether lookups with this state give coordinates in texels.
    pub(crate) fn takes_texel_coords(&self, state: &SamplerState) -> bool {
        self.target == Target::Rect || state.unnormalized_coords && !self.target.is_cube()
    }

    /// A rectangle under a repeating or mirroring mode is incomplete and reads (0, 0, 0, 1)
    /// (GL 4.6, section 8.17).
    pub(crate) fn is_incomplete_under(&self, state: &SamplerState) -> bool {
        let allowed = |mode: &WrapMode| {
            matches!(mode, WrapMode::Clamp | WrapMode::ClampToEdge | WrapMode::ClampToBorder)
        };
        self.target == Target::Rect && !state.wrap[..2].iter().all(allowed)
    }
}
