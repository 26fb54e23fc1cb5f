// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! One texture lookup, as a shader asks for it.

use super::{Error, Result, SamplerState, Target, View};

/// Texel offsets lie in `-MAX_OFFSET..MAX_OFFSET`, the range of gathers in GL 4.
pub const MAX_OFFSET: i32 = 32;

/// Every GPU takes offsets in `-MAX_NARROW_OFFSET..MAX_NARROW_OFFSET`. Only some gathers take more.
pub(crate) const MAX_NARROW_OFFSET: i32 = 8;

pub(crate) fn is_wide_offset(offset: &[i32]) -> bool {
    offset.iter().any(|texels| !(-MAX_NARROW_OFFSET..MAX_NARROW_OFFSET).contains(texels))
}

/// Where a lookup's LOD comes from. The sampler's bias and limits come afterwards.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Lod {
    /// The shader gives it.
    Explicit(f32),
    /// The shader gives the derivatives of the coordinate, after any projection.
    Gradients {
        /// The change for one pixel along x.
        ddx: [f32; 3],
        /// The change for one pixel along y.
        ddy: [f32; 3],
    },
    /// The hardware takes it from the neighbouring pixels of the quad.
    Implicit {
        /// How the neighbour along x differs, after any projection.
        ddx: [f32; 3],
        /// How the neighbour along y differs.
        ddy: [f32; 3],
        /// The shader's bias.
        bias: f32,
    },
}

/// The operands of one lookup.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Lookup {
    /// The coordinates, or a cube's direction, and then the layer of an array.
    pub coord: [f32; 4],
    /// The source of the LOD.
    pub lod: Lod,
    /// Texels to add, at the scale of each level.
    pub offset: [i32; 3],
    /// The depth reference, for a comparing lookup.
    pub reference: Option<f32>,
    /// The channel, for a gather.
    pub gather: Option<u8>,
    /// What the coordinates and the reference are divided by.
    pub projector: Option<f32>,
    /// For a gather, an offset for each of its results in place of `offset`, as
    /// `textureGatherOffsets` takes them. Each result is the first texel of its own footprint.
    pub gather_offsets: Option<[[i32; 2]; 4]>,
    /// It asks which level would be read, as the first result of `textureQueryLod` does, and gets
    /// that in every channel.
    pub queries_lod: bool,
}

impl Lookup {
    /// A lookup at LOD 0. Coordinates left out are 0, and those after the fourth are ignored.
    #[inline]
    pub fn at(coord: &[f32]) -> Self {
        Self {
            coord: std::array::from_fn(|index| coord.get(index).copied().unwrap_or(0.0)),
            lod: Lod::Explicit(0.0),
            offset: [0; 3],
            reference: None,
            gather: None,
            projector: None,
            gather_offsets: None,
            queries_lod: false,
        }
    }

    /// The same lookup with another source of LOD.
    #[inline]
    pub fn with_lod(self, lod: Lod) -> Self {
        Self { lod, ..self }
    }

    /// Refuses a lookup that no shader could make on this texture.
    pub fn check(&self, state: &SamplerState, view: &View) -> Result<()> {
        self.check_on(view.target)?;
        if self.reference.is_some() && state.compare.is_none() {
            return Err(Error::invalid(
                "a depth reference needs a comparison in the sampler state",
            ));
        }
        if self.reference.is_some() && view.format.is_integer() {
            return Err(Error::invalid("an integer texture cannot be compared"));
        }
        Ok(())
    }

    /// The gather whose last result is this one of a gather with four offsets.
    pub(crate) fn with_one_offset(self, [x, y]: [i32; 2]) -> Self {
        Self { offset: [x, y, 0], gather_offsets: None, ..self }
    }

    /// Every component of every offset.
    pub(crate) fn offsets(&self) -> &[i32] {
        self.gather_offsets.as_ref().map_or(&self.offset, |four| four.as_flattened())
    }

    pub(crate) fn check_on(&self, target: Target) -> Result<()> {
        self.problem_on(target).map_or(Ok(()), |problem| Err(Error::invalid(problem)))
    }

    /// Why no shader could make this lookup on such a texture.
    pub(crate) fn problem_on(&self, target: Target) -> Option<&'static str> {
        let four = self.gather_offsets.is_some();
        Some(match self.gather {
            _ if self
                .offsets()
                .iter()
                .any(|texels| !(-MAX_OFFSET..MAX_OFFSET).contains(texels)) =>
            {
                "an offset is outside -32 to 31"
            }
            _ if target.is_cube() && (four || self.offset != [0; 3]) => {
                "a cube lookup takes no offset"
            }
            _ if four && self.offset != [0; 3] => "a gather takes one offset or four, and not both",
            None if four => "only a gather takes four offsets",
            Some(4..) => "gather takes a channel from 0 to 3",
            Some(_) if target.axes() != 2 => "a 1d or 3d texture cannot be gathered",
            _ if self.projector.is_some() && (target.is_cube() || target.is_array()) => {
                "a cube or array lookup cannot be projective"
            }
            _ => return None,
        })
    }
}
