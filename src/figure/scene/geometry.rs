//! What figures need beyond kurbo's points, lines and rectangles. Lengths are in points (1/72 inch), and
//! y points down.
//!
//! Of kurbo, figures use only what is plain arithmetic: no angles, arc lengths or adaptive flattening.

use kurbo::{Line, ParamCurve, ParamCurveNearest, Point, Rect, Shape, Vec2};

pub trait Vec2Ext: Sized {
    /// The vector of length 1 in the same direction. The zero vector stays zero.
    fn unit(self) -> Self;
    /// This direction and its three quarter turns.
    fn turns(self) -> [Self; 4];
}

impl Vec2Ext for Vec2 {
    fn unit(self) -> Vec2 {
        self / self.length().max(f64::MIN_POSITIVE)
    }

    fn turns(self) -> [Vec2; 4] {
        [self, self.turn_90(), -self, -self.turn_90()]
    }
}

pub trait LineExt {
    fn distance_to(self, point: Point) -> f64;
    /// Whether each passes from one side of the other to the other.
    fn crosses(self, other: Line) -> bool;
}

impl LineExt for Line {
    fn distance_to(self, point: Point) -> f64 {
        self.nearest(point, 0.0).distance_sq.sqrt()
    }

    fn crosses(self, other: Line) -> bool {
        let separates = |line: Line, ends: Line| {
            let side = |end: Point| (line.p1 - line.p0).cross(end - line.p0);
            side(ends.p0) * side(ends.p1) < 0.0
        };
        // Rounding decides on which side a point in line falls, so those that are apart are ruled out first.
        self.bounding_box().cuts_into(other.bounding_box())
            && separates(self, other)
            && separates(other, self)
    }
}

pub trait RectExt: Sized {
    /// A point, as a rectangle.
    fn at(point: Point) -> Self;
    /// The least that holds them all.
    fn enclosing(parts: impl IntoIterator<Item = Self>) -> Option<Self>;
    /// Clockwise from the North-West.
    fn corners(self) -> [Point; 4];
    fn grown(self, by: f64) -> Self;
    /// Whether they overlap by more than an edge.
    fn cuts_into(self, other: Self) -> bool;
    fn intersection(self, other: Self) -> Option<Self>;
    fn nearest_point(self, to: Point) -> Point;
    fn distance_to(self, point: Point) -> f64;
    /// The distance from the centre to the boundary, in a direction of length 1.
    fn reach(self, direction: Vec2) -> f64;
    /// The part of a line that is inside.
    fn clip(self, line: Line) -> Option<Line>;
}

impl RectExt for Rect {
    fn at(point: Point) -> Rect {
        Rect::from_points(point, point)
    }

    fn enclosing(parts: impl IntoIterator<Item = Rect>) -> Option<Rect> {
        parts.into_iter().reduce(|a, b| a.union(b))
    }

    fn corners(self) -> [Point; 4] {
        let Rect { x0, y0, x1, y1 } = self;
        [(x0, y0), (x1, y0), (x1, y1), (x0, y1)].map(Point::from)
    }

    fn grown(self, by: f64) -> Rect {
        self.inflate(by, by)
    }

    fn cuts_into(self, other: Rect) -> bool {
        self.x0 < other.x1 && self.y0 < other.y1 && other.x0 < self.x1 && other.y0 < self.y1
    }

    fn intersection(self, other: Rect) -> Option<Rect> {
        self.cuts_into(other).then(|| self.intersect(other))
    }

    fn nearest_point(self, to: Point) -> Point {
        Point::new(
            to.x.max(self.x0).min(self.x1),
            to.y.max(self.y0).min(self.y1),
        )
    }

    fn distance_to(self, point: Point) -> f64 {
        point.distance(self.nearest_point(point))
    }

    fn reach(self, direction: Vec2) -> f64 {
        // Of a number and the NaN that 0 ÷ 0 gives, `min` takes the number.
        (self.width() / direction.x.abs()).min(self.height() / direction.y.abs()) / 2.0
    }

    // Liang and Barsky's method.
    fn clip(self, line: Line) -> Option<Line> {
        let along = line.p1 - line.p0;
        let [near, _, far, _] = self.corners().map(|corner| corner - line.p0);
        let mut enters = 0.0f64;
        let mut leaves = 1.0f64;
        for (step, near, far) in [(along.x, near.x, far.x), (along.y, near.y, far.y)] {
            if step != 0.0 {
                enters = enters.max((near / step).min(far / step));
                leaves = leaves.min((near / step).max(far / step));
            } else if near > 0.0 || far < 0.0 {
                return None;
            }
        }
        (enters <= leaves).then(|| line.subsegment(enters..leaves))
    }
}
