//! From a lookup's LOD to levels and a filter.

use super::arithmetic::Conversion;
use super::{cube, TextureUnit};
use crate::gpu::Quirks;
use crate::state::number::limit;
use crate::state::{Lod, Lookup, MipFilter};

/// A LOD of 1, and the whole weight of a lookup's levels.
pub const ONE: u32 = 256;
/// LODs saturate here, far beyond the last level of any texture.
pub const LARGEST: f32 = 2048.0;

pub struct LevelChoice {
    /// After the bias and the limits.
    pub lod: i32,
    pub minifies: bool,
    pub level: u32,
    /// The weight of the next level.
    pub share: u32,
}

impl TextureUnit<'_> {
    pub(super) fn base_lod(&self, lookup: &Lookup) -> f32 {
        let (ddx, ddy, bias) = match lookup.lod {
            Lod::Explicit(lod) => return lod,
            Lod::Gradients { ddx, ddy } => (ddx, ddy, 0.0),
            Lod::Implicit { ddx, ddy, bias } => (ddx, ddy, bias),
        };
        let view = self.texture.view();
        let in_texels = view.takes_texel_coords(&self.registers.state);
        let square = |gradient: [f32; 3]| {
            let direction = [lookup.coord[0], lookup.coord[1], lookup.coord[2]];
            let gradient = if view.target.is_cube() {
                cube::face_gradient(direction, gradient)
            } else {
                gradient
            };
            let slope = |axis: usize| {
                f64::from(gradient[axis]) * if in_texels { 1.0 } else { view.size[axis].into() }
            };
            (0..view.target.axes()).map(|axis| slope(axis) * slope(axis)).sum::<f64>()
        };
        (square(ddx).max(square(ddy)).log2() / 2.0) as f32 + bias
    }

    /// A LOD in 1/256.
    pub(super) fn fixed_lod(&self, lod: f32) -> i32 {
        let conversion = self.arithmetic.lod;
        (conversion.apply(limit(lod, -LARGEST, LARGEST).into()) << (8 - conversion.bits)) as i32
    }

    /// A limit keeps all eight bits on any datapath: some drivers rely on a limit of one step.
    pub(super) fn fixed_limit(&self, lod: f32) -> i32 {
        Conversion { bits: 8, ..self.arithmetic.lod }.apply(limit(lod, -LARGEST, LARGEST).into())
            as i32
    }

    pub(super) fn choose_levels(&self, base: f32) -> LevelChoice {
        let state = &self.registers.state;
        let biased = self.fixed_lod(base) + self.fixed_lod(state.lod_bias);
        let lod = biased.max(self.fixed_limit(state.min_lod)).min(self.fixed_limit(state.max_lod));
        let minifies =
            if self.gpu.has_quirk(Quirks::FILTER_BEFORE_LIMITS) { biased > 0 } else { lod > 0 };
        let within = (lod.max(0) as u32).min((self.texture.view().levels - 1) * ONE);
        let (level, share) = match state.min_mip_filter {
            MipFilter::None => (0, 0),
            MipFilter::Nearest => ((within + ONE / 2) / ONE, 0),
            MipFilter::Linear => (within / ONE, within % ONE),
        };
        LevelChoice { lod, minifies, level, share }
    }
}
