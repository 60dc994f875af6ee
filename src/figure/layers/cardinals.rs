//! Where the vertices N, E, S and W stand, and the course of the ring that joins them.

use kurbo::{Line, PathSeg, Point, QuadBez, Rect};

use super::route::{Arrow, EdgePath};
use super::sizing::Sizing;
use crate::figure::scene::Vec2Ext;
use crate::tiling::Side;

/// The radius of a cardinal, in ems of its letter.
const RADIUS: f64 = 0.68;
/// The margin that has room for the cardinals and their edges, in cardinals' radii.
const MARGIN_IN_RADII: f64 = 3.0;

#[derive(Clone, Copy, Debug)]
pub struct Cardinals {
    border: Rect,
    /// The distance from the border to the centre of each.
    pub gap: f64,
    pub radius: f64,
}

impl Cardinals {
    /// The room to keep for them on each side of a page, given its shorter side. Their letters are smaller
    /// than the squares' labels, which matter more.
    pub fn margin(side: f64, sizing: Sizing) -> f64 {
        let font = (0.8 * sizing.font).min(0.04 * side).max(sizing.least_font);
        (MARGIN_IN_RADII * RADIUS * font).min(0.22 * side)
    }

    pub fn new(border: Rect, margin: f64, sizing: Sizing) -> Cardinals {
        let radius = margin / MARGIN_IN_RADII;
        Cardinals {
            border,
            gap: margin - radius - sizing.weight(0.7).min(radius),
            radius,
        }
    }

    /// The largest letter that one holds. Rounding must not take it under the size that it was made for.
    pub fn font(&self) -> f64 {
        self.radius / RADIUS + 0.001
    }

    /// The point `beyond` outside a side, level with `from`.
    pub fn project(&self, from: Point, side: Side, beyond: f64) -> Point {
        match side {
            Side::North => Point::new(from.x, self.border.y0 - beyond),
            Side::East => Point::new(self.border.x1 + beyond, from.y),
            Side::South => Point::new(from.x, self.border.y1 + beyond),
            Side::West => Point::new(self.border.x0 - beyond, from.y),
        }
    }

    pub fn centre(&self, side: Side) -> Point {
        self.project(self.border.center(), side, self.gap)
    }

    /// Round the corner between two neighbouring cardinals, with an arrowhead that points South.
    pub fn ring_path(&self, from: Side, to: Side, arrow: f64) -> (EdgePath, Option<Arrow>) {
        let [start, end] = [from, to].map(|side| self.centre(side));
        let corner = self.project(end, from, self.gap);
        let [before, after] = [start, end].map(|cardinal| {
            let arm = cardinal - corner;
            corner + arm.unit() * (1.3 * self.gap).min(arm.length())
        });
        let edge_path = EdgePath::new([
            PathSeg::from(Line::new(start, before)),
            QuadBez::new(before, corner, after).into(),
            Line::new(after, end).into(),
        ]);
        let arrow = Arrow {
            centre: before.midpoint(after).midpoint(corner),
            direction: (after - before).unit() * (after.y - before.y).signum(),
            length: arrow,
        };
        (
            edge_path,
            Some(arrow).filter(|arrow| arrow.length < self.gap),
        )
    }
}
