//! The squares of a dissection: their fills, outlines and labels, the unit grid, and what can be pointed at.

use kurbo::{Axis, Point, Rect};

use super::painter::Painter;
use crate::figure::keys;
use crate::figure::scene::{Ink, Item, Mark, RectExt, Scene, Shape, Stroke};
use crate::figure::settings::{Preset, View};
use crate::tiling::{Dissection, Resolution, Segment, Subsquare};

impl Painter<'_> {
    /// A square with a `title` takes the keyboard's focus.
    pub fn draw_fills(
        &self,
        scene: &mut Scene,
        ink: impl Fn(Subsquare) -> Option<Ink>,
        title: impl Fn(Subsquare) -> Option<String>,
    ) {
        for subsquare in self.subsquares() {
            let fill = Shape::Rectangle(self.area(subsquare));
            let fill = fill.filled(ink(subsquare).unwrap_or(Ink::Target));
            scene.add_marked("fills", vec![fill], || Mark {
                title: title(subsquare),
                ..Mark::of_vertex(subsquare.into())
            });
        }
    }

    pub fn draw_outlines(&self, scene: &mut Scene) {
        if self.style.preset == Preset::Wynn {
            return self.draw_dotted_outlines(scene);
        }
        let stroke = Stroke::solid(Ink::Line, self.sizing.outline());
        for area in self.subsquares().map(|it| self.area(it)) {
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
        for along in [Axis::Horizontal, Axis::Vertical] {
            for (level, start, end) in self.joined_sides(along) {
                let [from, to] = [start, end].map(|at| along.pack_point(at, level));
                scene.add("outlines", Shape::line(from, to).stroked(dotted));
            }
        }
    }

    /// The level, start and end of each longest line that the squares' sides make along an axis.
    fn joined_sides(&self, along: Axis) -> Vec<(f64, f64, f64)> {
        let sides = |area: Rect| {
            let ((start, end), (near, far)) =
                (area.get_coords(along), area.get_coords(along.cross()));
            [(near, start, end), (far, start, end)]
        };
        let mut lines = Vec::from_iter(self.subsquares().flat_map(|it| sides(self.area(it))));
        lines.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
        lines.dedup_by(|(level, start, end), (last_level, _, last_end)| {
            let joins = level == last_level && start <= last_end;
            *last_end = if joins { last_end.max(*end) } else { *last_end };
            joins
        });
        lines
    }

    /// A label in the middle of its square, if it has room there.
    pub fn centred_label(&self, subsquare: Subsquare) -> Option<Item> {
        let (text, area) = (&self.labels[subsquare], self.area(subsquare));
        let font = self.sizing.label(text, area.size())?;
        Some(self.sizing.written(text, area.center(), font))
    }

    /// The labels that have room in their squares. The rest are passed over.
    pub fn draw_centred_labels(&self, scene: &mut Scene) {
        for label in self.subsquares().filter_map(|it| self.centred_label(it)) {
            scene.add("labels", label);
        }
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
            let [_, _, east, west] = self.placement.border.corners();
            return Shape::line(west, east);
        };
        Shape::line(self.area(west).origin(), self.area(east).corners()[1])
    }

    /// For the screen: each segment, to be lit with its node, and a button on each cross.
    pub fn draw_targets(
        &self,
        scene: &mut Scene,
        dissection: &Dissection,
        resolutions: &[Resolution],
    ) {
        let band = Stroke::solid(Ink::Target, self.sizing.weight(5.0));
        let is_shown = |&square: &Subsquare| self.style.shows_square(square);
        let segments = dissection.segments(resolutions).into_iter().enumerate();
        for (index, segment) in
            segments.filter(|(_, it)| it.above.iter().chain(&it.below).all(is_shown))
        {
            scene.add_marked(
                "segments",
                vec![self.segment(&segment).stroked(band)],
                || Mark {
                    is: keys::node(index),
                    ..Mark::default()
                },
            );
        }
        if self.view() == View::SQUARES {
            return;
        }
        for (index, cross) in dissection.crosses().iter().enumerate() {
            let about = [
                cross.north_west,
                cross.north_east,
                cross.south_west,
                cross.south_east,
            ];
            if !about.iter().all(is_shown) {
                continue;
            }
            let rooms = about.map(|square| 0.3 * self.area(square).size().min_side());
            let button = Shape::Circle {
                centre: self.area(cross.south_east).origin(),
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
