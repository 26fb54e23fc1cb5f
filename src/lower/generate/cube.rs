//! From a direction to a cube face and back (GL 4.6, table 8.27).

use crate::lower::builder::Expr;

/// The face that a direction points at. Ties go to z and then y.
pub struct Face<'b> {
    on_z: Expr<'b>,
    /// Counts only when `on_z` is false.
    on_y: Expr<'b>,
    sign: Expr<'b>,
    /// sc, tc and the size of the major axis.
    frame: [Expr<'b>; 3],
}

impl<'b> Face<'b> {
    pub fn of(direction: &[Expr<'b>]) -> Self {
        let [x, y, z] = [0, 1, 2].map(|axis| direction[axis]);
        let on_z = x.abs().max(y.abs()).at_most(z.abs()).named("on_z");
        let on_y = x.abs().at_most(y.abs()).named("on_y");
        let sign = on_z.select(z, on_y.select(y, x)).less(0.0).select(-1.0, 1.0).named("face_sign");
        let mut face = Self { on_z, on_y, sign, frame: [x, y, z] };
        face.frame = face.to_frame(direction);
        face.frame[2].named("major");
        face
    }

    fn by_axis(&self, x: Expr<'b>, y: Expr<'b>, z: Expr<'b>) -> Expr<'b> {
        self.on_z.select(z, self.on_y.select(y, x))
    }

    fn to_frame(&self, vector: &[Expr<'b>]) -> [Expr<'b>; 3] {
        let ([x, y, z], sign) = ([0, 1, 2].map(|axis| vector[axis]), self.sign);
        [
            self.by_axis(-(sign * z), x, sign * x),
            self.by_axis(-y, sign * z, -y),
            sign * self.by_axis(x, y, z),
        ]
    }

    /// s and t on the face.
    pub fn coords(&self) -> [Expr<'b>; 2] {
        [0, 1].map(|axis| {
            (self.frame[axis] / self.frame[2] * 0.5 + 0.5).named(["face_s", "face_t"][axis])
        })
    }

    /// The derivative of s and t, given that of the direction.
    pub fn gradient(&self, of_direction: &[Expr<'b>]) -> [Expr<'b>; 2] {
        let (slope, major) = (self.to_frame(of_direction), self.frame[2]);
        [0, 1].map(|axis| (slope[axis] - self.frame[axis] / major * slope[2]) / major * 0.5)
    }

    /// The direction with this sc, tc and major axis in the face's frame.
    pub fn direction(&self, [sc, tc, major]: [Expr<'b>; 3]) -> Vec<Expr<'b>> {
        let sign = self.sign;
        vec![
            self.by_axis(sign * major, sc, sign * sc),
            self.by_axis(-tc, sign * major, -tc),
            self.by_axis(-(sign * sc), sign * tc, sign * major),
        ]
    }
}
