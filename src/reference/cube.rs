// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Cube map selection (section 8.13).

/// Table 8.27: for each face, the directions of sc, tc and the major axis.
const FACES: [[[f64; 3]; 3]; 6] = [
    [[0., 0., -1.], [0., -1., 0.], [1., 0., 0.]],
    [[0., 0., 1.], [0., -1., 0.], [-1., 0., 0.]],
    [[1., 0., 0.], [0., 0., 1.], [0., 1., 0.]],
    [[1., 0., 0.], [0., 0., -1.], [0., -1., 0.]],
    [[1., 0., 0.], [0., -1., 0.], [0., 0., 1.]],
    [[-1., 0., 0.], [0., -1., 0.], [0., 0., -1.]],
];

fn on_face(face: usize, vector: [f64; 3]) -> [f64; 3] {
    FACES[face].map(|basis| (0..3).map(|axis| basis[axis] * vector[axis]).sum())
}

/// GL leaves ties open. Vulkan and Direct3D give them to z and then y.
fn face_of(direction: [f64; 3], ties_go_to_x: bool) -> usize {
    let [x, y, z] = direction.map(f64::abs);
    let axis = match ties_go_to_x {
        false if z >= x && z >= y => 2,
        false => usize::from(y >= x),
        true if z > x && z > y => 2,
        true => usize::from(y > x),
    };
    2 * axis + usize::from(direction[axis] < 0.0)
}

/// The face, and s and t on it.
pub fn project(direction: [f64; 3], ties_go_to_x: bool) -> (u32, [f64; 2]) {
    let face = face_of(direction, ties_go_to_x);
    let [sc, tc, major] = on_face(face, direction);
    (face as u32, [sc, tc].map(|c| (c / major + 1.0) / 2.0))
}

/// The derivative of s and t, given that of the direction.
pub fn project_gradient(face: usize, direction: [f64; 3], gradient: [f64; 3]) -> [f64; 3] {
    let value = on_face(face, direction);
    let slope = on_face(face, gradient);
    [0, 1, 2].map(|c| (slope[c] * value[2] - value[c] * slope[2]) / (2.0 * value[2] * value[2]))
}

/// The texels that stand for an index up to one step off a face: one, or three at a corner, the
/// face's own first.
pub fn across_edges(face: u32, index: [i64; 2], size: i64) -> Vec<(u32, [u32; 2])> {
    let inside = index.map(|i| i.clamp(0, size - 1));
    let locate = |index: [i64; 2]| {
        let [sc, tc] = index.map(|i| (2 * i + 1 - size) as f64 / size as f64);
        let [s, t, major] = FACES[face as usize];
        let (face, coord) =
            project([0, 1, 2].map(|axis| sc * s[axis] + tc * t[axis] + major[axis]), false);
        (face, coord.map(|c| (c * size as f64) as u32))
    };
    if index[0] != inside[0] && index[1] != inside[1] {
        return vec![locate(inside), locate([index[0], inside[1]]), locate([inside[0], index[1]])];
    }
    vec![locate(index)]
}
