//! The line that an edge takes, and its arrowhead.

use kurbo::{Axis, BezPath, Line, ParamCurve, PathSeg, Point, QuadBez, Rect, Vec2};

use crate::figure::scene::{Ink, Item, Shape, Stroke, Vec2Ext};
use crate::transversal::Colour;

const HALVINGS: usize = 14;

/// Lines and curves, end to end. A place on it is the number of a piece, and a share of that piece.
pub struct EdgePath(Vec<PathSeg>);

impl EdgePath {
    pub fn new(pieces: impl IntoIterator<Item = impl Into<PathSeg>>) -> EdgePath {
        EdgePath(pieces.into_iter().map(Into::into).collect())
    }

    /// From the centre of one rectangle to that of another, through the side or the corner that they
    /// share, and as far from the ends of that as `clearance` if there is room.
    ///
    /// Its tangents at both centres point at the contact, so it keeps within the two triangles that the
    /// contact makes with them. No other edge enters those, and so none crosses it.
    pub fn through_contact(from: Rect, to: Rect, clearance: f64) -> EdgePath {
        let (start, end) = (from.center(), to.center());
        let contact = from.intersect(to);
        let (along, across) = if contact.width() >= contact.height() {
            (Axis::Horizontal, Axis::Vertical)
        } else {
            (Axis::Vertical, Axis::Horizontal)
        };
        let level = contact.origin().get_coord(across);
        let [before, after] = [start, end].map(|at| (at.get_coord(across) - level).abs());
        let mut control = start.lerp(end, before / (before + after));
        let straight = control.get_coord(along);

        let (first, last) = contact.get_coords(along);
        let margin = clearance.min(0.35 * (last - first));
        let miss = straight.max(first + margin).min(last - margin) - straight;
        if miss.abs() < 0.2 * clearance.min(last - first) + 0.01 || !straight.is_finite() {
            return EdgePath::new([Line::new(start, end)]);
        }
        // A curve passes inside its control point, which must so lie beyond where it is to cross. If the
        // contact is too short for that, less of the bend is rounded.
        let spare = (0.8 * (last - first) - margin).max(0.15 * clearance);
        let (near, far) = (before.sqrt(), after.sqrt());
        let pull = 2.0 * near * far / ((near + far) * (near + far));
        let beyond = (miss.abs() * (1.0 / pull - 1.0)).min(spare);
        let rounded = beyond / ((1.0 - pull) * (miss.abs() + beyond));
        control.set_coord(along, straight + miss + beyond.copysign(miss));
        if rounded > 0.999 {
            return EdgePath::new([QuadBez::new(start, control, end)]);
        }
        let [enters, leaves] = [start, end].map(|centre| control.lerp(centre, rounded));
        EdgePath::new([
            PathSeg::from(Line::new(start, enters)),
            QuadBez::new(enters, control, leaves).into(),
            Line::new(leaves, end).into(),
        ])
    }

    pub fn end(&self) -> f64 {
        self.0.len() as f64
    }

    pub fn at(&self, place: f64) -> Point {
        let piece = (place as usize).min(self.0.len() - 1);
        self.0[piece].eval(place - piece as f64)
    }

    /// Where it leaves a region, on the way from a place inside it to another.
    pub fn exit(&self, mut inside: f64, mut outside: f64, holds: impl Fn(Point) -> bool) -> f64 {
        for _ in 0..HALVINGS {
            let middle = (inside + outside) / 2.0;
            if holds(self.at(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        outside
    }

    /// The place at a distance from one place, on the way to another.
    pub fn onward(&self, from: f64, towards: f64, distance: f64) -> f64 {
        let start = self.at(from);
        self.exit(from, towards, |point| point.distance(start) < distance)
    }

    /// An arrowhead with its middle at a place, and both its ends on the course.
    pub fn arrow(&self, place: f64, length: f64) -> Arrow {
        let ends = [0.0, self.end()].map(|end| self.at(self.onward(place, end, length / 2.0)));
        Arrow {
            centre: ends[0].midpoint(ends[1]),
            direction: (ends[1] - ends[0]).unit(),
            length,
        }
    }

    pub fn shape(&self) -> Shape {
        Shape::Path(BezPath::from_path_segments(self.0.iter().copied()))
    }
}

#[derive(Clone, Copy)]
pub struct Arrow {
    pub centre: Point,
    pub direction: Vec2,
    pub length: f64,
}

impl Arrow {
    pub fn shape(self) -> Shape {
        Shape::arrowhead(self.centre, self.direction, self.length)
    }
}

/// An edge, ready to be painted.
#[derive(Clone)]
pub struct Route {
    pub shape: Shape,
    pub width: f64,
    /// An edge that is too short has none.
    pub arrow: Option<Arrow>,
}

impl Route {
    fn stroke(colour: Colour, width: f64) -> Stroke {
        match colour {
            Colour::NorthSouth => Stroke::dashed(Ink::NorthSouth, width),
            Colour::WestEast => Stroke::solid(Ink::WestEast, width),
        }
    }

    /// The line and arrowhead of a coloured edge.
    pub fn coloured(&self, colour: Colour) -> Vec<Item> {
        let stroke = Route::stroke(colour, self.width);
        let mut items = vec![self.shape.clone().stroked(stroke)];
        items.extend(self.arrow.map(|arrow| arrow.shape().filled(stroke.ink)));
        items
    }

    /// An edge that was guessed: heavier, and with a ring round its arrowhead.
    pub fn guessed(&self, colour: Colour) -> Vec<Item> {
        let stroke = Route::stroke(colour, 1.7 * self.width);
        let mut items = vec![self.shape.clone().stroked(stroke)];
        if let Some(arrow) = self.arrow {
            let ring = Shape::Circle {
                centre: arrow.centre,
                radius: 0.78 * arrow.length,
            };
            let outline = Stroke::solid(stroke.ink, self.width);
            items.push(ring.filled(Ink::Paper).outlined(outline));
            items.push(arrow.shape().filled(stroke.ink));
        }
        items
    }

    /// A wide stroke beneath the line: a highlight, or with [`Ink::Target`] something to point at.
    pub fn band(&self, ink: Ink) -> Item {
        let stroke = Stroke::solid(ink, 7.0 * self.width);
        self.shape.clone().stroked(stroke)
    }
}
