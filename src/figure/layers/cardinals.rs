//! The vertices N, E, S and W, and the ring that joins them.

use kurbo::{Line, PathSeg, Point, QuadBez, Rect};

use super::graph::GraphPen;
use super::label;
use super::route::{Arrow, Course};
use super::sizing::{DISC, Sizing};
use crate::figure::scene::{Anchored, Ink, Scene, Shape, Stroke, Vec2Ext};
use crate::figure::{Preset, Style};
use crate::tiling::Side;
use crate::transversal::Colour;

/// The least margin that has room for the cardinals and their edges, in cardinals' radii.
const MARGIN_IN_RADII: f64 = 3.5;

/// Where the cardinals stand, about a rectangle.
#[derive(Clone, Copy, Debug)]
pub struct Cardinals {
    pub border: Rect,
    /// The distance from the border to the centre of each.
    pub gap: f64,
    pub radius: f64,
}

impl Cardinals {
    /// The room to keep for them on each side of a page, given its shorter side.
    pub fn margin(side: f64, style: &Style) -> f64 {
        let for_font = |font: f64| MARGIN_IN_RADII * DISC / 2.0 * font;
        let usual = for_font(style.font).clamp(0.1 * side, 0.125 * side);
        usual.max(for_font(style.least_font()).min(0.22 * side))
    }

    pub fn least_margin(sizing: Sizing) -> f64 {
        MARGIN_IN_RADII * DISC / 2.0 * sizing.font
    }

    pub fn largest_font(margin: f64) -> f64 {
        // To a half point, which rounding must not lose.
        (2.0 * margin / (MARGIN_IN_RADII * DISC / 2.0) + 0.001).floor() / 2.0
    }

    /// They are as large as the other vertices, if the margin allows.
    pub fn new(border: Rect, margin: f64, sizing: Sizing) -> Cardinals {
        let radius = (DISC / 2.0 * sizing.font).min(margin / 3.0);
        Cardinals {
            border,
            gap: margin - radius - sizing.weight(0.7).min(radius),
            radius,
        }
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
}

impl GraphPen<'_> {
    /// Round the corner between two neighbouring cardinals. Its arrowhead points South.
    pub(super) fn ring_course(&self, from: Side, to: Side) -> (Course, Option<Arrow>) {
        let cardinals = self.cardinals;
        let [start, end] = [from, to].map(|side| cardinals.centre(side));
        let corner = cardinals.project(end, from, cardinals.gap);
        let [before, after] = [start, end].map(|cardinal| {
            let arm = cardinal - corner;
            corner + arm.unit() * (1.3 * cardinals.gap).min(arm.length())
        });
        let course = Course::new([
            PathSeg::from(Line::new(start, before)),
            QuadBez::new(before, corner, after).into(),
            Line::new(after, end).into(),
        ]);
        let arrow = Arrow {
            centre: before.midpoint(after).midpoint(corner),
            direction: (after - before).unit() * (after.y - before.y).signum(),
            length: self.sizing.arrow(),
        };
        (course, Some(arrow).filter(|a| a.length < cardinals.gap))
    }

    /// The four edges between the cardinals. Only the paper's style colours them.
    pub fn draw_ring(&self, scene: &mut Scene) {
        for side in Side::ALL {
            let route = self.route(side.into(), side.turned(1).into());
            let plain = |ink: Ink| {
                let stroke = Stroke::solid(ink, self.sizing.weight(0.6));
                vec![route.shape.clone().stroked(stroke)]
            };
            let items = match self.style.preset {
                Preset::Wynn => route.coloured(Colour::NorthSouth),
                Preset::Journal => plain(Ink::Line),
                Preset::Colour | Preset::Slides => plain(Ink::Muted),
            };
            for item in items {
                scene.add("cardinal-ring", item);
            }
        }
    }

    pub fn draw_cardinals(&self, scene: &mut Scene) {
        let font = self.cardinals.radius / (DISC / 2.0);
        let outline = Stroke::solid(Ink::Line, self.sizing.weight(1.3));
        for side in Side::ALL {
            let area = self.outline(side.into());
            let mut items = vec![Shape::pill(area).filled(Ink::Paper).outlined(outline)];
            match label::legible(font + 0.001, self.style) {
                Some(font) => items.push(label::item(side.initial(), area.center(), font)),
                None => scene.labels_left_out += 1,
            }
            scene.anchor(Anchored::Vertex(side.into()), area);
            scene.add_marked("cardinals", items, || GraphPen::vertex_mark(side.into()));
        }
    }
}
