//! A square that may lie anywhere, and have any size.

use kurbo::{Point, Rect, Vec2};

use crate::figure::scene::Shape;
use crate::tiling::Side;

/// A length this small, in points, is rounding error.
pub const VANISHED: f64 = 1e-4;

/// A square in a scene's own coordinates.
#[derive(Clone, Copy, Debug)]
pub struct SketchSquare {
    pub centre: Point,
    pub size: f64,
}

impl SketchSquare {
    pub fn area(self) -> Rect {
        Rect::from_center_size(self.centre, (self.size.abs(), self.size.abs()))
    }

    pub fn shape(self) -> Shape {
        Shape::Rectangle(self.area())
    }

    /// How far one would have to move to clear the other.
    pub fn overlap(self, other: SketchSquare) -> f64 {
        let apart = self.centre - other.centre;
        ((self.size + other.size) / 2.0 - apart.x.abs().max(apart.y.abs())).max(0.0)
    }

    /// The two ends of a side, the West or North one first.
    pub fn side(self, side: Side) -> [Point; 2] {
        let corner = |x: f64, y: f64| self.centre + Vec2::new(x, y) * (self.size / 2.0);
        match side {
            Side::North => [corner(-1.0, -1.0), corner(1.0, -1.0)],
            Side::East => [corner(1.0, -1.0), corner(1.0, 1.0)],
            Side::South => [corner(-1.0, 1.0), corner(1.0, 1.0)],
            Side::West => [corner(-1.0, -1.0), corner(-1.0, 1.0)],
        }
    }
}
