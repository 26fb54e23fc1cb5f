// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! From a direction to a cube face and back (GL 4.6, table 8.27).

use super::Coords;
use crate::lower::builder::Expr;

/// The face that a direction points at.
#[derive(Clone, Copy)]
pub struct Face<'b> {
    on_z: Expr<'b>,
    /// Counts only when `on_z` is false.
    on_y: Expr<'b>,
    sign: Expr<'b>,
    /// sc, tc and the size of the major axis.
    frame: [Expr<'b>; 3],
}

impl<'b> Face<'b> {
    /// Ties go to z and then y, unless the hardware gives them to x and then y.
    pub fn of(direction: Coords<'b>, ties_go_to_x: bool) -> Self {
        let [x, y, z] = direction;
        let along_x = x.abs().named("along_x");
        let along_y = y.abs().named("along_y");
        let loses_to =
            |a: Expr<'b>, b: Expr<'b>| if ties_go_to_x { a.less(b) } else { a.at_most(b) };
        let on_z = loses_to(along_x.max(along_y), z.abs()).named("on_z");
        let on_y = loses_to(along_x, along_y).named("on_y");
        let sign = on_z.select(z, on_y.select(y, x)).less(0.0).select(-1.0, 1.0).named("face_sign");
        let mut face = Self { on_z, on_y, sign, frame: [x, y, z] };
        face.frame = face.to_frame(direction);
        face.frame[2].named("major");
        face
    }

    fn by_axis(&self, x: Expr<'b>, y: Expr<'b>, z: Expr<'b>) -> Expr<'b> {
        self.on_z.select(z, self.on_y.select(y, x))
    }

    fn to_frame(self, vector: Coords<'b>) -> Coords<'b> {
        let [x, y, z] = vector;
        let sign = self.sign;
        [
            self.by_axis(-(sign * z), x, sign * x),
            self.by_axis(-y, sign * z, -y),
            sign * self.by_axis(x, y, z),
        ]
    }

    /// s and t on the face.
    pub fn coords(&self) -> Coords<'b> {
        [0, 1, 1].map(|axis| (self.ratio(axis) * 0.5 + 0.5).named_on("face", axis))
    }

    fn ratio(&self, axis: usize) -> Expr<'b> {
        (self.frame[axis] / self.frame[2]).named_on("ratio", axis)
    }

    /// The derivative of s and t, given that of the direction.
    pub fn gradient(&self, of_direction: Coords<'b>) -> Coords<'b> {
        let slope = self.to_frame(of_direction);
        let major = self.frame[2];
        [0, 1, 1].map(|axis| {
            (slope[axis] - self.ratio(axis) * slope[2].named("major_slope")) / major * 0.5
        })
    }

    /// The direction with this sc, tc and major axis in the face's frame.
    pub fn direction(&self, [sc, tc, major]: Coords<'b>) -> Coords<'b> {
        let sign = self.sign;
        [
            self.by_axis(sign * major, sc, sign * sc),
            self.by_axis(-tc, sign * major, -tc),
            self.by_axis(-(sign * sc), sign * tc, sign * major),
        ]
    }
}
