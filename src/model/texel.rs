// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Reads the taps of one level.

use super::address::Footprint;
use super::{cube, LevelTrace, Site, TapKind, TextureUnit};
use crate::state::Filter;

impl TextureUnit<'_> {
    fn read(&self, level: u32, position: [i32; 3]) -> [i64; 4] {
        let texel = self.texture.bits(level, position.map(|index| index as u32));
        if self.is_narrow_unorm {
            let [r, g, b, a] = &self.channels;
            let tap = |channel: &super::Channel| {
                channel.factor
                    * (texel as u64 >> (channel.shift & 63) & ((1 << channel.width) - 1)) as i64
            };
            return [tap(r), tap(g), tap(b), tap(a)];
        }
        self.decode(texel)
    }

    fn decode(&self, texel: u128) -> [i64; 4] {
        let [r, g, b, a] = &self.channels;
        [r.tap(texel), g.tap(texel), b.tap(texel), a.tap(texel)]
    }

    /// Where a tap of a seamless cube lies, which can be on the next face.
    fn across_faces(&self, site: &Site, size: i32, [x, y, _]: [i32; 3]) -> ([i32; 3], TapKind) {
        let face = site.slice % 6;
        let first_face = site.slice as i32 / 6 * 6;
        let corner =
            ([x.clamp(0, size - 1), y.clamp(0, size - 1), face as i32], TapKind::CubeCorner);
        let ([x, y, face], kind) =
            cube::across(face, [x, y], size).map_or(corner, |at| (at, TapKind::Texel));
        ([x, y, first_face + face], kind)
    }

    /// Addresses the level that `trace` names and reads its taps, x varying fastest.
    pub(super) fn read_level<const BILINEAR_2D: bool>(
        &self,
        site: &Site,
        footprint: Footprint,
        trace: &mut LevelTrace,
    ) {
        let view = self.view::<BILINEAR_2D>();
        let level = trace.level;
        let axes = view.target.axes();
        // For each axis its two indices, and whether each is on the image.
        let mut indices = [[0; 2]; 3];
        let mut inside = [[true; 2]; 3];
        // Spelt out, since ahead of a loop the compiler would prepare for every mode and datapath.
        let size = [
            (view.size[0] >> level).max(1),
            (view.size[1] >> level).max(1),
            (view.size[2] >> level).max(1),
        ];
        trace.axes[0] = self.address::<BILINEAR_2D>(site, size[0], 0, footprint);
        if axes > 1 {
            trace.axes[1] = self.address::<BILINEAR_2D>(site, size[1], 1, footprint);
        }
        if axes > 2 {
            trace.axes[2] = self.address::<BILINEAR_2D>(site, size[2], 2, footprint);
        }
        for axis in 0..axes {
            indices[axis] = trace.axes[axis].taps;
            inside[axis] =
                [(indices[axis][0] as u32) < size[axis], (indices[axis][1] as u32) < size[axis]];
        }
        let nearest = !BILINEAR_2D && matches!(footprint, Footprint::Filter(Filter::Nearest, _));
        trace.axis_count = axes;
        trace.tap_count = if nearest { 1 } else { 1 << axes };
        let seamless = self.is_seamless::<BILINEAR_2D>();
        let layer = [0, 1, 2].map(|axis| i32::from(axis == axes) * site.slice as i32);
        for (corner, tap) in trace.taps[..trace.tap_count].iter_mut().enumerate() {
            let [x, y, z] = [corner & 1, corner >> 1 & 1, corner >> 2 & 1];
            let position = [indices[0][x], indices[1][y], indices[2][z]];
            (tap.position, tap.kind) = if seamless {
                self.across_faces(site, size[0] as i32, position)
            } else if inside[0][x] & inside[1][y] & inside[2][z] {
                ([position[0], position[1] + layer[1], position[2] + layer[2]], TapKind::Texel)
            } else {
                (position, TapKind::Border)
            };
            tap.value = if tap.kind == TapKind::Border {
                self.border
            } else {
                self.read(level, tap.position)
            };
        }
        if let Some((func, reference)) = site.comparison.filter(|_| !BILINEAR_2D) {
            for tap in &mut trace.taps[..trace.tap_count] {
                let depth = f32::from_bits(self.channels[0].value(tap.value[0]));
                tap.value =
                    [f32::from(u8::from(func.passes(reference, depth))).to_bits().into(), 0, 0, 0];
            }
        }
        if seamless && !view.format.is_integer() {
            self.fill_corner(trace, site.comparison.is_some());
        }
    }

    fn fill_corner(&self, trace: &mut LevelTrace, compared: bool) {
        let Some(corner) = trace.taps().iter().position(|tap| tap.kind == TapKind::CubeCorner)
        else {
            return;
        };
        let mut others = [1, 2, 3].map(|other| trace.taps[corner ^ other]);
        others.sort_by_key(|tap| tap.position[2]);
        trace.taps[corner].value = [0, 1, 2, 3]
            .map(|index| self.channels[index].corner(others.map(|tap| tap.value[index]), compared));
    }
}
