//! Points, lines and rectangles. Lengths are in points (1/72 inch), and y points down.

use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Point {
    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// The same direction, with length 1.
    pub fn unit(self) -> Point {
        self * (1.0 / self.length().max(f64::MIN_POSITIVE))
    }

    pub fn towards(self, other: Point, fraction: f64) -> Point {
        self + (other - self) * fraction
    }

    pub fn perpendicular(self) -> Point {
        point(-self.y, self.x)
    }

    pub fn dot(self, other: Point) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// This direction and its three quarter turns.
    pub fn turns(self) -> [Point; 4] {
        let turned = self.perpendicular();
        [self, turned, self * -1.0, turned * -1.0]
    }

    fn min(self, other: Point) -> Point {
        point(self.x.min(other.x), self.y.min(other.y))
    }

    fn max(self, other: Point) -> Point {
        point(self.x.max(other.x), self.y.max(other.y))
    }
}

impl Add for Point {
    type Output = Point;
    fn add(self, other: Point) -> Point {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Point;
    fn sub(self, other: Point) -> Point {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Point;
    fn mul(self, factor: f64) -> Point {
        point(self.x * factor, self.y * factor)
    }
}

/// The straight line between two points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line {
    pub from: Point,
    pub to: Point,
}

impl Line {
    pub fn new(from: Point, to: Point) -> Line {
        Line { from, to }
    }

    pub fn at(self, fraction: f64) -> Point {
        self.from.towards(self.to, fraction)
    }

    pub fn length(self) -> f64 {
        (self.to - self.from).length()
    }

    pub fn bounds(self) -> Rect {
        Rect {
            min: self.from.min(self.to),
            max: self.from.max(self.to),
        }
    }

    pub fn distance_to(self, point: Point) -> f64 {
        let along = self.to - self.from;
        let fraction = (point - self.from).dot(along) / along.dot(along).max(f64::MIN_POSITIVE);
        (point - self.at(fraction.clamp(0.0, 1.0))).length()
    }

    pub fn crosses(self, other: Line) -> bool {
        // Rounding decides on which side a point in line falls, so those that are apart are ruled out first.
        self.bounds().overlaps(other.bounds())
            && self.separates_ends_of(other)
            && other.separates_ends_of(self)
    }

    fn separates_ends_of(self, other: Line) -> bool {
        let normal = (self.to - self.from).perpendicular();
        normal.dot(other.from - self.from) * normal.dot(other.to - self.from) < 0.0
    }
}

/// An upright rectangle, by its North-West and South-East corners.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    pub fn new(corner: Point, size: Point) -> Rect {
        Rect {
            min: corner,
            max: corner + size,
        }
    }

    pub fn about(centre: Point, size: Point) -> Rect {
        Rect::new(centre - size * 0.5, size)
    }

    pub fn at(point: Point) -> Rect {
        Rect::new(point, Point::default())
    }

    /// The least that holds them all.
    pub fn enclosing(parts: impl IntoIterator<Item = Rect>) -> Option<Rect> {
        parts.into_iter().reduce(|a, b| Rect {
            min: a.min.min(b.min),
            max: a.max.max(b.max),
        })
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn centre(self) -> Point {
        self.min.towards(self.max, 0.5)
    }

    /// Clockwise from the North-West.
    pub fn corners(self) -> [Point; 4] {
        let Rect { min, max } = self;
        [min, point(max.x, min.y), max, point(min.x, max.y)]
    }

    pub fn grown(self, by: f64) -> Rect {
        self.padded(point(by, by))
    }

    pub fn padded(self, by: Point) -> Rect {
        Rect {
            min: self.min - by,
            max: self.max + by,
        }
    }

    pub fn shifted(self, by: Point) -> Rect {
        Rect::new(self.min + by, self.size())
    }

    pub fn holds(self, other: Rect) -> bool {
        self.min.x <= other.min.x
            && self.min.y <= other.min.y
            && other.max.x <= self.max.x
            && other.max.y <= self.max.y
    }

    pub fn overlaps(self, other: Rect) -> bool {
        self.min.x < other.max.x
            && self.min.y < other.max.y
            && other.min.x < self.max.x
            && other.min.y < self.max.y
    }

    pub fn intersection(self, other: Rect) -> Option<Rect> {
        self.overlaps(other).then(|| Rect {
            min: self.min.max(other.min),
            max: self.max.min(other.max),
        })
    }

    pub fn distance_to(self, point: Point) -> f64 {
        (point - point.max(self.min).min(self.max)).length()
    }

    /// The distance from the centre to the boundary, in a direction of length 1.
    pub fn reach(self, direction: Point) -> f64 {
        let half = self.size() * 0.5;
        // Of a number and the NaN that 0 ÷ 0 gives, `min` takes the number.
        (half.x / direction.x.abs()).min(half.y / direction.y.abs())
    }

    /// The part of a line that is inside (Liang and Barsky's method).
    pub fn clip(self, line: Line) -> Option<Line> {
        let along = line.to - line.from;
        let [near, far] = [self.min - line.from, self.max - line.from];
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
        (enters <= leaves).then(|| Line::new(line.at(enters), line.at(leaves)))
    }
}
