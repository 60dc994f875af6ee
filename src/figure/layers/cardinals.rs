//! The vertices N, E, S and W, and the ring that joins them.

use kurbo::{BezPath, PathEl, Point, Size};

use super::graph::{Arrow, Frame, GraphPen, Route};
use crate::figure::layout::label;
use crate::figure::scene::{Ink, Scene, Shape, Stroke, Vec2Ext};
use crate::figure::{Preset, Style};
use crate::tiling::Side;
use crate::transversal::Colour;

/// The least radius that holds a cardinal's letter, in ems.
const TIGHTEST: f64 = 0.75;

impl Frame {
    /// The cardinals for a figure of this width, about no rectangle yet.
    pub fn for_width(width: f64, style: &Style) -> Frame {
        let mut radius = (0.78 * style.font).min(0.04 * width);
        let legible = TIGHTEST * style.least_font();
        if legible <= 0.08 * width {
            radius = radius.max(legible);
        }
        Frame {
            corner: Point::ZERO,
            size: Size::ZERO,
            gap: (2.9 * radius)
                .clamp(0.075 * width, 0.116 * width)
                .max(2.3 * radius),
            radius,
        }
    }

    /// The room that the cardinals need on each side.
    pub fn margin(&self, style: &Style) -> f64 {
        self.gap + self.radius + style.line.min(self.radius)
    }

    /// The point `beyond` outside a side, level with `from`.
    pub fn project(&self, from: Point, side: Side, beyond: f64) -> Point {
        let far = self.corner + self.size.to_vec2();
        match side {
            Side::North => Point::new(from.x, self.corner.y - beyond),
            Side::East => Point::new(far.x + beyond, from.y),
            Side::South => Point::new(from.x, far.y + beyond),
            Side::West => Point::new(self.corner.x - beyond, from.y),
        }
    }

    pub fn cardinal(&self, side: Side) -> Point {
        self.project(self.corner + self.size.to_vec2() * 0.5, side, self.gap)
    }
}

impl GraphPen<'_> {
    fn ring_width(&self) -> f64 {
        self.style.line.min(0.1 * self.frame.radius)
    }

    /// Round the corner between two neighbouring cardinals. Its arrowhead points South.
    pub fn ring_route(&self, from: Side, to: Side) -> Route {
        let [start, end] = [from, to].map(|side| self.frame.cardinal(side));
        let corner = self.frame.project(end, from, self.frame.gap);
        let [before, after] = [start, end].map(|cardinal| {
            let arm = cardinal - corner;
            corner + arm.unit() * (1.3 * self.frame.gap).min(arm.length())
        });
        Route {
            shape: Shape::Path(BezPath::from_vec(vec![
                PathEl::MoveTo(start),
                PathEl::LineTo(before),
                PathEl::QuadTo(corner, after),
                PathEl::LineTo(end),
            ])),
            width: 1.4 * self.ring_width(),
            arrow: Arrow {
                centre: before.lerp(after, 0.5).lerp(corner, 0.5),
                direction: (after - before).unit() * (after.y - before.y).signum(),
                length: 0.3 * self.frame.gap,
            },
        }
    }

    /// The four edges between the cardinals. Only the paper's style colours them.
    pub fn draw_ring(&self, scene: &mut Scene) {
        for side in Side::ALL {
            let route = self.ring_route(side, side.turned(1));
            let plain = |ink: Ink, weight: f64| {
                let stroke = Stroke::solid(ink, weight * self.ring_width());
                vec![route.shape.clone().stroked(stroke)]
            };
            let items = match self.style.preset {
                Preset::Wynn => route.coloured(Colour::NorthSouth),
                Preset::Journal => plain(Ink::Line, 0.5),
                Preset::Colour | Preset::Slides => plain(Ink::Muted, 0.7),
            };
            items
                .into_iter()
                .for_each(|item| scene.add("cardinal-ring", item));
        }
    }

    pub fn draw_cardinals(&self, scene: &mut Scene) {
        let radius = self.frame.radius;
        let least = self.style.least_font();
        let outline = Stroke::solid(Ink::Line, (1.4 * self.style.line).min(0.11 * radius));
        for side in Side::ALL {
            let centre = self.frame.cardinal(side);
            let circle = Shape::Circle { centre, radius };
            let mut items = vec![circle.filled(Ink::Paper).outlined(outline)];
            if radius >= TIGHTEST * least {
                items.push(label::item(
                    side.initial(),
                    centre,
                    (1.15 * radius).max(least),
                ));
            } else {
                scene.labels_left_out += 1;
            }
            scene.add_marked("cardinals", items, || GraphPen::vertex_mark(side.into()));
        }
    }
}
