// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Cube faces: which one a direction hits, and what lies across each edge.

use super::arithmetic::Arithmetic;

/// Direct3D requires ties to go to z and then y.
pub fn face(arithmetic: &Arithmetic, [x, y, z]: [f32; 3]) -> u32 {
    let beats =
        |a: f32, b: f32| a.abs() > b.abs() || a.abs() == b.abs() && !arithmetic.ties_go_to_x;
    if beats(z, x) && beats(z, y) {
        4 + u32::from(z < 0.0)
    } else if beats(y, x) {
        2 + u32::from(y < 0.0)
    } else {
        u32::from(x < 0.0)
    }
}

fn turned(face: u32, [x, y, z]: [f32; 3]) -> [f32; 3] {
    [[-z, -y, x], [z, -y, -x], [x, z, y], [x, -z, -y], [x, -y, z], [-x, -y, -z]][face as usize]
}

pub fn face_coords(arithmetic: &Arithmetic, face: u32, direction: [f32; 3]) -> [f32; 3] {
    let [sc, tc, major] = turned(face, direction);
    let ratio =
        |c: f32| if arithmetic.projects_by_reciprocal { c * (1.0 / major) } else { c / major };
    [ratio(sc) * 0.5 + 0.5, ratio(tc) * 0.5 + 0.5, 0.0]
}

pub fn face_gradient(face: u32, direction: [f32; 3], gradient: [f32; 3]) -> [f32; 3] {
    let [sc, tc, major] = turned(face, direction);
    let [dsc, dtc, dmajor] = turned(face, gradient);
    [(dsc - sc / major * dmajor) / major * 0.5, (dtc - tc / major * dmajor) / major * 0.5, 0.0]
}

#[derive(Clone, Copy)]
enum Side {
    Left,
    Right,
    Top,
    Bottom,
}

/// For each face and side: the neighbour, its side, and whether the two run opposite ways.
const NEIGHBOURS: [[(u32, Side, bool); 4]; 6] = {
    use Side::{Bottom, Left, Right, Top};
    [
        [(4, Right, false), (5, Left, false), (2, Right, true), (3, Right, false)],
        [(5, Right, false), (4, Left, false), (2, Left, false), (3, Left, true)],
        [(1, Top, false), (0, Top, true), (5, Top, true), (4, Top, false)],
        [(1, Bottom, true), (0, Bottom, false), (4, Bottom, false), (5, Bottom, true)],
        [(1, Right, false), (0, Left, false), (2, Bottom, false), (3, Top, false)],
        [(0, Right, false), (1, Left, false), (2, Top, true), (3, Bottom, true)],
    ]
};

/// The texel `[x, y, face]` for an index up to one step off a face. `None` past a corner.
pub fn across(face: u32, [x, y]: [i32; 2], size: i32) -> Option<[i32; 3]> {
    let (side, along) = match ((0..size).contains(&x), (0..size).contains(&y)) {
        (true, true) => return Some([x, y, face as i32]),
        (false, false) => return None,
        (false, true) => (if x < 0 { Side::Left } else { Side::Right }, y),
        (true, false) => (if y < 0 { Side::Top } else { Side::Bottom }, x),
    };
    let (face, side, reversed) = NEIGHBOURS[face as usize][side as usize];
    let along = if reversed { size - 1 - along } else { along };
    let face = face as i32;
    Some(match side {
        Side::Left => [0, along, face],
        Side::Right => [size - 1, along, face],
        Side::Top => [along, 0, face],
        Side::Bottom => [along, size - 1, face],
    })
}
