// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The specifications' equations in double precision, slow and plain.
//!
//! Section numbers are those of the OpenGL 4.6 compatibility profile. No addressing or filtering
//! code is shared with the model or the lowering; format decoding and the fitting of the border
//! colour to a format are. Anisotropy is the scheme that EXT_texture_filter_anisotropic offers as an
//! example, with each probe wrapped.

mod anisotropy;
mod cube;
mod wrap;

use crate::state::{
    Color, CompareFunc, Filter, Lookup, MipFilter, Numeric, Options, Reduction, Result,
    SamplerState, Swizzle, Texture, WrapMode,
};

/// What the specifications say a lookup returns.
pub fn sample(state: &SamplerState, texture: &Texture<'_>, lookup: &Lookup) -> Result<Color> {
    let view = texture.view();
    lookup.check(state, view)?;
    let evaluation = Evaluation::new(state, texture, lookup);
    let values = evaluation.at(evaluation.limited(evaluation.lod()), [0.0; 3]);
    Ok(Color::from_values(values, view.format.numeric()))
}

/// A lookup with its projection, cube face and layer resolved.
#[derive(Clone, Copy)]
pub(crate) struct Evaluation<'a> {
    state: SamplerState,
    texture: &'a Texture<'a>,
    lookup: Lookup,
    /// The coordinates or the direction, after projection.
    point: [f64; 3],
    /// The coordinates on the wrapping axes.
    coord: [f64; 3],
    /// The coordinate of the far edge on each axis.
    extent: [f64; 3],
    /// The index of the layer or face.
    slice: u32,
    comparison: Option<(CompareFunc, f32)>,
    probes: u32,
    most_probes: u8,
    /// The shares of the x, y and z faces in a corner, for a chip that also gives ties to x.
    own_corner: Option<[f64; 3]>,
    /// Of two weights, one of no more than this goes to the other.
    pub(crate) least_weight: f64,
}

impl<'a> Evaluation<'a> {
    pub(crate) fn new(state: &SamplerState, texture: &'a Texture<'a>, lookup: &Lookup) -> Self {
        let view = texture.view();
        let mut state = if view.format.is_integer() { state.unfiltered() } else { *state };
        if state.options.contains(Options::CLAMP_AS_EDGE) {
            state.wrap =
                state
                    .wrap
                    .map(|mode| if mode == WrapMode::Clamp { WrapMode::ClampToEdge } else { mode });
        }
        let divisor = lookup.projector.map_or(1.0, f64::from);
        let point = [0, 1, 2].map(|axis| f64::from(lookup.coord[axis]) / divisor);
        let extent =
            if view.takes_texel_coords(&state) { view.size.map(f64::from) } else { [1.0; 3] };
        // Section 8.23.1: fixed-point depth is compared with a clamped reference.
        let reference = lookup.reference.map(|reference| (f64::from(reference) / divisor) as f32);
        let clamped = reference.map(|r| {
            if view.format.numeric() == Numeric::Unorm {
                r.clamp(0.0, 1.0)
            } else {
                r
            }
        });
        let comparison = state.compare.zip(clamped);
        let lookup = *lookup;
        let coord = point;
        Self {
            state,
            texture,
            lookup,
            point,
            coord,
            extent,
            slice: 0,
            comparison,
            probes: 1,
            most_probes: state.most_probes(),
            own_corner: None,
            least_weight: 0.0,
        }
        .moved_to(point)
        .with_elongation_scaled(1.0)
    }

    /// The same lookup on a chip that takes up to this many probes, as the extension lets it.
    pub(crate) fn with_most_probes(self, most_probes: u8) -> Self {
        Self { most_probes, probes: 1, ..self }.with_elongation_scaled(1.0)
    }

    /// The same lookup with the choices that sections 8.13 and 8.13.1 leave open made otherwise.
    pub(crate) fn with_own_corner(self, shares: [f64; 3]) -> Self {
        Self { own_corner: Some(shares), ..self }.moved_to(self.point).with_elongation_scaled(1.0)
    }

    /// The same lookup at other coordinates, or in another direction.
    fn moved_to(mut self, point: [f64; 3]) -> Self {
        let view = self.texture.view();
        let faces = if view.target.is_cube() { 6 } else { 1 };
        self.point = point;
        self.coord = point;
        self.slice = 0;
        if view.target.is_array() {
            let layer =
                f64::from(self.lookup.coord[view.target.spatial_coords()]).round_ties_even() as u32;
            self.slice = faces * layer.min(view.size[view.target.axes()] / faces - 1);
        }
        if view.target.is_cube() {
            let (face, [s, t]) = cube::project(point, self.own_corner.is_some());
            self.slice += face;
            self.coord = [s, t, 0.0];
        }
        self
    }

    /// The result at this final LOD, with the position on each level moved by `nudge` texels.
    pub(crate) fn at(&self, lod: f64, nudge: [f64; 3]) -> [f64; 4] {
        let state = &self.state;
        let view = self.texture.view();
        if view.is_incomplete_under(state) {
            return match (self.lookup.gather, self.comparison) {
                (_, Some(_)) => [0.0, 0.0, 0.0, f64::from(u8::from(self.lookup.gather.is_none()))],
                (Some(channel), None) => [f64::from(u8::from(channel == 3)); 4],
                (None, None) => [0.0, 0.0, 0.0, 1.0],
            };
        }
        if let Some(four) = self.lookup.gather_offsets {
            return four.map(|offset| {
                Self { lookup: self.lookup.with_one_offset(offset), ..*self }.at(lod, nudge)[3]
            });
        }
        if let Some(channel) = self.lookup.gather {
            return self.gather(channel.into(), nudge);
        }
        let levels = self.levels(lod);
        let filter = if lod > 0.0 { state.min_img_filter } else { state.mag_img_filter };
        let isotropic = |probe: Self| {
            let counted = levels.map(|(level, weight)| (level, self.snapped(weight)));
            let counted = counted.into_iter().filter(|(_, weight)| *weight != 0.0);
            self.joined(counted.map(|(level, weight)| (weight, probe.filter(level, filter, nudge))))
        };
        let mixed = self.joined(
            self.each_probe().map(|probe| (1.0 / f64::from(self.probes), isotropic(probe))),
        );
        if self.lookup.queries_lod {
            return [f64::from(levels[0].0) + levels[1].1; 4];
        }
        match self.comparison {
            Some(_) => view.swizzle.map(|source| source.pick([mixed[0], 0.0, 0.0, 1.0], 0.0, 1.0)),
            None => view.sources().map(|source| source.pick(mixed, 0.0, 1.0)),
        }
    }

    /// Adds the sampler's bias and applies its limits.
    pub(crate) fn limited(&self, lod: f64) -> f64 {
        (lod + f64::from(self.state.lod_bias))
            .max(self.state.min_lod.into())
            .min(self.state.max_lod.into())
    }

    /// Section 8.14.3.
    fn levels(&self, lod: f64) -> [(u32, f64); 2] {
        let last = self.texture.view().levels - 1;
        let lod = lod.max(0.0).min(last.into());
        match self.state.min_mip_filter {
            MipFilter::None => [(0, 1.0), (0, 0.0)],
            MipFilter::Nearest => [((lod + 0.5).ceil() as u32 - 1, 1.0), (0, 0.0)],
            MipFilter::Linear => {
                [(lod as u32, 1.0 - lod.fract()), ((lod as u32 + 1).min(last), lod.fract())]
            }
        }
    }

    fn is_seamless(&self) -> bool {
        self.texture.view().target.is_cube() && self.state.seamless_cube_map
    }

    fn axis(&self, level: u32, axis: usize, nudge: [f64; 3]) -> (wrap::Axis, f64) {
        let view = self.texture.view();
        let size = view.level_size(level)[axis];
        let mode = if self.is_seamless() { WrapMode::ClampToEdge } else { self.state.wrap[axis] };
        let u = wrap::near_image(mode, self.coord[axis], self.extent[axis]) * f64::from(size)
            / self.extent[axis];
        let ati_seam = self.state.options.contains(Options::ATI_SEAM);
        (
            wrap::Axis { mode, size: size.into(), ati_seam },
            u + f64::from(self.lookup.offset[axis]) + nudge[axis],
        )
    }

    /// The two indices of a linear footprint on one axis, and the weight of the second.
    fn footprint(&self, level: u32, axis: usize, nudge: [f64; 3]) -> ([i64; 2], f64) {
        let (axis, u) = self.axis(level, axis, nudge);
        match self.lookup.gather {
            _ if self.is_seamless() => wrap::unwrapped_pair(u.clamp(0.0, axis.size as f64)),
            Some(_) => (axis.gather(u), 0.0),
            None => axis.linear(u),
        }
    }

    /// Section 8.14.2.
    fn filter(&self, level: u32, filter: Filter, nudge: [f64; 3]) -> [f64; 4] {
        let axes = self.texture.view().target.axes();
        let mut index = [0; 3];
        if filter == Filter::Nearest {
            for (axis, index) in index.iter_mut().enumerate().take(axes) {
                let (axis, u) = self.axis(level, axis, nudge);
                *index = axis.nearest(u);
            }
            return self.texel(level, index);
        }
        let footprints =
            [0, 1, 2].map(|axis| (axis < axes).then(|| self.footprint(level, axis, nudge)));
        self.joined((0..1usize << axes).map(|corner| {
            let mut weight = 1.0;
            for (axis, (pair, fraction)) in footprints.iter().flatten().enumerate() {
                let second = corner >> axis & 1;
                index[axis] = pair[second];
                weight *= self.snapped(if second == 1 { *fraction } else { 1.0 - fraction });
            }
            (weight, self.texel(level, index))
        }))
    }

    fn snapped(&self, weight: f64) -> f64 {
        if weight.min(1.0 - weight) <= self.least_weight {
            weight.round()
        } else {
            weight
        }
    }

    /// The weighted average, or a reduction of ARB_texture_filter_minmax.
    fn joined(&self, terms: impl Iterator<Item = (f64, [f64; 4])>) -> [f64; 4] {
        let pick = match self.state.reduction_mode {
            Reduction::WeightedAverage => return weighted_sum(terms),
            Reduction::Min => f64::min,
            Reduction::Max => f64::max,
        };
        let counted = terms.filter(|(weight, _)| *weight != 0.0).map(|(_, texel)| texel);
        counted.reduce(|a, b| std::array::from_fn(|c| pick(a[c], b[c]))).unwrap_or_default()
    }

    /// Section 11.1.3.5: the linear footprint of the base level.
    fn gather(&self, channel: usize, nudge: [f64; 3]) -> [f64; 4] {
        let [([i0, i1], _), ([j0, j1], _)] = [0, 1].map(|axis| self.footprint(0, axis, nudge));
        let source = if self.comparison.is_some() {
            Swizzle::R
        } else {
            self.texture.view().sources()[channel]
        };
        [[i0, j1, 0], [i1, j1, 0], [i1, j0, 0], [i0, j0, 0]]
            .map(|index| source.pick(self.texel(0, index), 0.0, 1.0))
    }

    /// The stored channels at a wrapped index, compared if the lookup compares.
    fn texel(&self, level: u32, index: [i64; 3]) -> [f64; 4] {
        let view = self.texture.view();
        let size = view.level_size(level).map(i64::from);
        let axes = view.target.axes();
        if self.is_seamless() {
            let first_face = self.slice / 6 * 6;
            let texels = cube::across_edges(self.slice % 6, [index[0], index[1]], size[0]);
            // Integers have no mean, so a corner reads the face's own texel.
            let texels = &texels[..if view.format.is_integer() { 1 } else { texels.len() }];
            let read = |&(face, [x, y]): &(u32, [u32; 2])| {
                // A seamless cube ignores its image border.
                let position = [x + view.border, y + view.border, first_face + face];
                self.compared(self.texture.channels(level, position))
            };
            let share = |face: u32| match self.own_corner {
                Some(shares) if texels.len() == 3 => shares[face as usize / 2],
                _ => 1.0 / texels.len() as f64,
            };
            return weighted_sum(texels.iter().map(|texel| (share(texel.0), read(texel))));
        }
        let ring = i64::from(view.border);
        let mut position = [0; 3];
        for axis in 0..axes {
            if ring == 0 && !(0..size[axis]).contains(&index[axis]) {
                return self.compared(view.format.border_channels(self.state.border_color));
            }
            position[axis] = (index[axis].clamp(-ring, size[axis] + ring - 1) + ring) as u32;
        }
        if axes < 3 {
            position[axes] = self.slice;
        }
        self.compared(self.texture.channels(level, position))
    }

    fn compared(&self, channels: [u32; 4]) -> [f64; 4] {
        match self.comparison {
            Some((func, reference)) => {
                [f64::from(u8::from(func.passes(reference, f32::from_bits(channels[0])))); 4]
            }
            None => Color(channels).values(self.texture.view().format.numeric()),
        }
    }
}

/// A texel of no weight plays no part, even if it is infinite.
fn weighted_sum(terms: impl Iterator<Item = (f64, [f64; 4])>) -> [f64; 4] {
    let counted = terms.filter(|(weight, _)| *weight != 0.0);
    counted
        .fold([-0.0; 4], |sum, (weight, texel)| std::array::from_fn(|c| sum[c] + weight * texel[c]))
}
