//! One texture lookup, as a shader asks for it.

use super::{Error, Result, SamplerState, Target, View};

/// Texel offsets lie in `-MAX_OFFSET..MAX_OFFSET`, the range of gathers in GL 4.
pub const MAX_OFFSET: i32 = 32;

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
}

impl Lookup {
    /// A lookup at LOD 0. Coordinates left out are 0, and those after the fourth are ignored.
    pub fn at(coord: &[f32]) -> Self {
        Self {
            coord: std::array::from_fn(|index| coord.get(index).copied().unwrap_or(0.0)),
            lod: Lod::Explicit(0.0),
            offset: [0; 3],
            reference: None,
            gather: None,
            projector: None,
        }
    }

    /// The same lookup with another source of LOD.
    pub fn with_lod(self, lod: Lod) -> Self {
        Self { lod, ..self }
    }

    /// Refuses a lookup that no shader could make on this texture.
    pub fn check(&self, state: &SamplerState, view: &View) -> Result<()> {
        Self::check_shape(view.target, self.offset, self.gather, self.projector.is_some())?;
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

    pub(crate) fn check_shape(
        target: Target,
        offset: [i32; 3],
        gather: Option<u8>,
        projective: bool,
    ) -> Result<()> {
        let problem = if offset.iter().any(|offset| !(-MAX_OFFSET..MAX_OFFSET).contains(offset)) {
            format!("offset {offset:?} is outside {} to {}", -MAX_OFFSET, MAX_OFFSET - 1)
        } else if target.is_cube() && offset != [0; 3] {
            "a cube lookup takes no offset".into()
        } else if gather.is_some_and(|channel| channel > 3) {
            "gather takes a channel from 0 to 3".into()
        } else if gather.is_some() && target.axes() != 2 {
            format!("a {target} texture cannot be gathered")
        } else if projective && (target.is_cube() || target.is_array()) {
            format!("a {target} lookup cannot be projective")
        } else {
            return Ok(());
        };
        Err(Error::Invalid(problem))
    }
}
