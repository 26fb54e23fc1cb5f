// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Clips a triangle against the regions of the tiles.

use super::{Region, Tiling, MAX_REGIONS};
use crate::state::{Error, Result, WrapMode};

/// A corner of a triangle, or of a piece of one.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Vertex {
    /// In clip space, before the division by w.
    pub position: [f32; 4],
    /// s and t of the whole image.
    pub coord: [f32; 2],
    /// The weights of the triangle's three corners. Any other attribute is their weighted sum.
    pub weights: [f32; 3],
}

impl Vertex {
    /// A corner of a triangle to clip.
    pub const fn new(position: [f32; 4], coord: [f32; 2]) -> Self {
        Self { position, coord, weights: [0.0; 3] }
    }
}

/// The part of a triangle that shows one tile.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Piece {
    /// The tile and its texture matrix.
    pub region: Region,
    /// A convex polygon of up to seven corners, with the triangle's winding. Draw it as a fan.
    pub vertices: Vec<Vertex>,
}

/// s, t, the position and the weights. All are linear in clip space, which keeps the pieces
/// perspective-correct.
type Point = [f64; 9];

fn extent(polygon: &[Point], axis: usize) -> [f64; 2] {
    polygon.iter().fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], point| {
        [low.min(point[axis]), high.max(point[axis])]
    })
}

/// Both sides of a cut find each new corner from the same two ends in the same order, so they get
/// the same bits, and so do two triangles that share an edge.
fn crossing(from: &Point, to: &Point, axis: usize, at: f64) -> Point {
    let (low, high) = if from[axis] < to[axis] { (from, to) } else { (to, from) };
    let share = (at - low[axis]) / (high[axis] - low[axis]);
    std::array::from_fn(|index| {
        if index == axis {
            at
        } else {
            low[index] + (high[index] - low[index]) * share
        }
    })
}

/// The part of a convex polygon between two lines.
fn slab(polygon: &[Point], axis: usize, [low, high]: [f64; 2]) -> Vec<Point> {
    let mut kept = Vec::new();
    for (from, to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        kept.extend((low..=high).contains(&from[axis]).then_some(*from));
        let lines = if from[axis] < to[axis] { [low, high] } else { [high, low] };
        let crossed = lines
            .into_iter()
            .filter(|&line| from[axis].min(to[axis]) < line && line < from[axis].max(to[axis]));
        kept.extend(crossed.map(|line| crossing(from, to, axis, line)));
    }
    kept
}

impl Tiling {
    /// The pieces of a triangle under the whole texture's modes. They cover it once.
    pub fn clip(&self, wrap: [WrapMode; 2], triangle: &[Vertex; 3]) -> Result<Vec<Piece>> {
        let corners: [Point; 3] = std::array::from_fn(|corner| {
            let Vertex { position: [x, y, z, w], coord: [s, t], .. } = triangle[corner];
            let [a, b, c] = [0, 1, 2].map(|other| f32::from(u8::from(other == corner)));
            [s, t, x, y, z, w, a, b, c].map(f64::from)
        });
        if !corners.as_flattened().iter().all(|value| value.is_finite()) {
            return Err(Error::invalid("a triangle's positions and coordinates must be finite"));
        }
        let vertex = |point: &Point| {
            let [s, t, x, y, z, w, a, b, c] = point.map(|value| value as f32);
            Vertex { position: [x, y, z, w], coord: [s, t], weights: [a, b, c] }
        };
        let mut pieces = Vec::new();
        for column in self.spans(0, wrap[0], extent(&corners, 0))? {
            let strip = slab(&corners, 0, column.range);
            for row in self.spans(1, wrap[1], extent(&strip, 1))? {
                if pieces.len() == MAX_REGIONS {
                    return Err(Error::invalid(format!(
                        "the triangle crosses more than {MAX_REGIONS} tiles"
                    )));
                }
                let vertices: Vec<_> = slab(&strip, 1, row.range).iter().map(vertex).collect();
                pieces.extend(
                    (vertices.len() >= 3).then(|| Piece {
                        region: self.region([&column, &row], [true; 2]),
                        vertices,
                    }),
                );
            }
        }
        Ok(pieces)
    }
}
