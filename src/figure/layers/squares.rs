//! The squares of a dissection: their fills and outlines, the unit grid, and what can be pointed at.

use kurbo::{Point, Rect};

use super::graph::GraphPen;
use super::sizing::Sizing;
use crate::figure::scene::{Ink, Mark, RectExt, Scene, Shape, Stroke};
use crate::figure::{Preset, View, keys};
use crate::tiling::{Dissection, Resolution, Segment, Square, Subsquare};

pub struct TilingPen<'a> {
    pub sizing: Sizing,
    pub border: Rect,
    /// Both are by subsquare.
    pub squares: &'a [Square],
    pub areas: &'a [Rect],
}

impl TilingPen<'_> {
    pub fn draw_fills(&self, scene: &mut Scene, ink: impl Fn(Subsquare) -> Option<Ink>) {
        for subsquare in Subsquare::all(self.squares.len()) {
            let Square { x, y, size } = self.squares[subsquare];
            let fill = Shape::Rectangle(self.areas[subsquare]);
            let fill = fill.filled(ink(subsquare).unwrap_or(Ink::Target));
            scene.add_marked("fills", vec![fill], || Mark {
                title: Some(format!("Square {subsquare}: size {size}, at ({x}, {y})")),
                ..GraphPen::vertex_mark(subsquare.into())
            });
        }
    }

    pub fn draw_outlines(&self, scene: &mut Scene, preset: Preset) {
        if preset == Preset::Wynn {
            return self.draw_dotted_outlines(scene);
        }
        let stroke = Stroke::solid(Ink::Line, self.sizing.outline());
        for &area in self.areas {
            scene.add("outlines", Shape::Rectangle(area).stroked(stroke));
        }
    }

    /// Dots would not line up where two outlines coincide, so each line is drawn once.
    fn draw_dotted_outlines(&self, scene: &mut Scene) {
        let weight = self.sizing.weight(1.0);
        let dotted = Stroke {
            dash: Some((weight, 2.5 * weight)),
            ..Stroke::solid(Ink::Line, weight)
        };
        for (square, area) in self.squares.iter().zip(self.areas) {
            let top = (square.y > 0).then_some(Point::new(area.x1, area.y0));
            let left = (square.x > 0).then_some(Point::new(area.x0, area.y1));
            for end in top.into_iter().chain(left) {
                scene.add("outlines", Shape::line(area.origin(), end).stroked(dotted));
            }
        }
        scene.add("outlines", Shape::Rectangle(self.border).stroked(dotted));
    }

    /// Rules an area into so many columns and rows.
    pub fn draw_grid(&self, scene: &mut Scene, area: Rect, (columns, rows): (u64, u64)) {
        let stroke = Stroke::solid(Ink::Muted, self.sizing.weight(0.35));
        let at = |column: u64, row: u64| {
            let x = area.x0 + area.width() * column as f64 / columns as f64;
            Point::new(x, area.y0 + area.height() * row as f64 / rows as f64)
        };
        let upright = (1..columns).map(|column| Shape::line(at(column, 0), at(column, rows)));
        let level = (1..rows).map(|row| Shape::line(at(0, row), at(columns, row)));
        for line in upright.chain(level) {
            scene.add("grid", line.stroked(stroke));
        }
    }

    pub fn segment(&self, segment: &Segment) -> Shape {
        let (Some(&west), Some(&east)) = (segment.below.first(), segment.below.last()) else {
            let [_, _, east, west] = self.border.corners();
            return Shape::line(west, east);
        };
        Shape::line(self.areas[west].origin(), self.areas[east].corners()[1])
    }

    /// For the screen: each segment, to be lit with its node, and a button on each cross.
    pub fn draw_targets(
        &self,
        scene: &mut Scene,
        dissection: &Dissection,
        resolutions: &[Resolution],
    ) {
        let band = Stroke::solid(Ink::Target, self.sizing.weight(5.0));
        for (index, segment) in dissection.segments(resolutions).iter().enumerate() {
            scene.add_marked(
                "segments",
                vec![self.segment(segment).stroked(band)],
                || Mark {
                    is: keys::node(index),
                    ..Mark::default()
                },
            );
        }
        if self.sizing.view == View::SQUARES {
            return;
        }
        for (index, cross) in dissection.crosses().iter().enumerate() {
            let about = [
                cross.north_west,
                cross.north_east,
                cross.south_west,
                cross.south_east,
            ];
            let rooms = about.map(|square| 0.3 * self.areas[square].size().min_side());
            let button = Shape::Circle {
                centre: self.areas[cross.south_east].origin(),
                radius: rooms.into_iter().fold(1.4 * self.sizing.font, f64::min),
            };
            let resolution = Resolution::of(resolutions, index);
            let [from, to] = resolution.pair(cross);
            let colour = if resolution.is_north_south() {
                "North-South"
            } else {
                "West-East"
            };
            scene.add_marked("crosses", vec![button.filled(Ink::Target)], || Mark {
                lights: keys::edge_and_ends(from.into(), to.into()),
                title: Some(format!(
                    "Cross, resolved {colour} from {from} to {to}. Change it"
                )),
                action: Some(index),
                ..Mark::default()
            });
        }
    }
}
