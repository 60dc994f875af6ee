//! The electrical network over a dissection: a bar for each node, and a resistor down each square.

use kurbo::{Point, Rect, Size, Vec2};

use super::emphasis::Emphasis;
use super::painter::Painter;
use super::sizing::Sizing;
use crate::figure::scene::{AnchorKind, Ink, Item, Mark, RectExt, Scene, Shape, Stroke, polyline};
use crate::tiling::{Segment, Subsquare};

/// The corners of a resistor, from its middle, in units of its half width.
const ZIGZAG: [Vec2; 8] = [
    Vec2::new(0.0, -3.0),
    Vec2::new(1.0, -2.5),
    Vec2::new(-1.0, -1.5),
    Vec2::new(1.0, -0.5),
    Vec2::new(-1.0, 0.5),
    Vec2::new(1.0, 1.5),
    Vec2::new(-1.0, 2.5),
    Vec2::new(0.0, 3.0),
];

/// The wire down one square.
#[derive(Clone, Copy)]
struct Wire {
    middle: Point,
    half_length: f64,
    /// The radius of the dot at each end.
    terminal: f64,
    has_resistor: bool,
    /// The centre and size of the square's label: beside the resistor, or else in a gap in the wire.
    label: Option<(Point, f64)>,
}

impl Wire {
    fn top(self) -> Point {
        self.middle - Vec2::new(0.0, self.half_length)
    }

    fn base(self) -> Point {
        self.middle + Vec2::new(0.0, self.half_length)
    }

    fn shapes(self, sizing: Sizing) -> Vec<Shape> {
        if self.has_resistor {
            let swing = sizing.resistor().width / 2.0;
            let corners = ZIGZAG.map(|corner| self.middle + corner * swing);
            let edge_path = [self.top()].into_iter().chain(corners).chain([self.base()]);
            return vec![Shape::Path(polyline(edge_path))];
        }
        let Some((_, size)) = self.label else {
            return vec![Shape::line(self.top(), self.base())];
        };
        let gap = Vec2::new(0.0, (0.62 * size).min(self.half_length));
        vec![
            Shape::line(self.top(), self.middle - gap),
            Shape::line(self.middle + gap, self.base()),
        ]
    }
}

impl Painter<'_> {
    fn wire(&self, subsquare: Subsquare) -> Wire {
        let (area, label, sizing) = (self.area(subsquare), &self.labels[subsquare], self.sizing);
        let resistor = sizing.resistor();
        let terminal = sizing.radius_within(sizing.terminal(), area.size());
        let between_nodes = area.size() - Size::new(0.0, 2.0 * terminal);
        let is_long = between_nodes.height >= resistor.height;
        let holds_resistor = |width: f64| is_long && width >= resistor.width + 3.0 * sizing.edge();
        let plain = Wire {
            middle: area.center(),
            half_length: area.height() / 2.0,
            terminal,
            has_resistor: holds_resistor(area.width()),
            label: None,
        };
        if sizing.view.graph {
            let vertex = self.vertex_area(subsquare.into()).width();
            let beside = (area.width() - vertex.min(0.9 * area.width())) / 2.0;
            return Wire {
                middle: Point::new(area.x0 + beside / 2.0, plain.middle.y),
                has_resistor: holds_resistor(beside),
                ..plain
            };
        }
        if label.is_empty() {
            return plain;
        }
        let taken = sizing.resistor_and_gap();
        let beside = sizing.label(label, between_nodes - Size::new(taken, 0.0));
        if let Some(size) = beside.filter(|_| is_long) {
            // The two together are in the middle.
            let aside = (taken + sizing.extent(label).width * size - resistor.width) / 2.0;
            return Wire {
                middle: plain.middle - Vec2::new(aside, 0.0),
                has_resistor: true,
                label: Some((plain.middle + Vec2::new(taken / 2.0, 0.0), size)),
                ..plain
            };
        }
        let size = sizing.label(label, between_nodes);
        Wire {
            has_resistor: plain.has_resistor && size.is_none(),
            label: size.map(|size| (plain.middle, size)),
            ..plain
        }
    }

    /// A label by its square's wire, if it has room there.
    pub fn wire_label(&self, subsquare: Subsquare) -> Option<Item> {
        let (centre, font) = self.wire(subsquare).label?;
        Some(self.sizing.written(&self.labels[subsquare], centre, font))
    }

    pub fn draw_network(&self, scene: &mut Scene, nodes: &[Segment], emphasis: &Emphasis) {
        for subsquare in self.subsquares() {
            let ink = emphasis.network_ink(emphasis.lights_square(subsquare, self.view()));
            let stroke = Stroke::solid(ink, self.sizing.edge());
            let shapes = self.wire(subsquare).shapes(self.sizing).into_iter();
            let items = shapes.map(|shape| shape.stroked(stroke)).collect();
            scene.add_marked("network", items, || Mark::of_wire(subsquare));
        }
        for (index, node) in nodes.iter().enumerate() {
            let ink = emphasis.network_ink(emphasis.segment.as_ref() == Some(node));
            self.draw_node(scene, index, node, ink);
        }
    }

    fn draw_node(&self, scene: &mut Scene, index: usize, node: &Segment, ink: Ink) {
        let terminal = |square: Subsquare, end: fn(Wire) -> Point| {
            let wire = self.wire(square);
            (end(wire), wire.terminal)
        };
        let is_shown = |square: &&Subsquare| self.style.shows_square(**square);
        let bases = node
            .above
            .iter()
            .filter(is_shown)
            .map(|&it| terminal(it, Wire::base));
        let tops = node
            .below
            .iter()
            .filter(is_shown)
            .map(|&it| terminal(it, Wire::top));
        let mut terminals: Vec<(Point, f64)> = bases.chain(tops).collect();
        terminals.sort_by(|a, b| a.0.x.total_cmp(&b.0.x));
        let Some(&(west, _)) = terminals.first() else {
            return;
        };
        let east = Point::new(terminals[terminals.len() - 1].0.x, west.y);

        let bar = |ink: Ink, weight: f64| {
            Shape::line(west, east).stroked(Stroke::solid(ink, self.sizing.weight(weight)))
        };
        let mut items = vec![bar(Ink::Target, 12.0)];
        items.extend((east.x > west.x).then(|| bar(ink, 2.6)));
        let dot = |(centre, radius): (Point, f64)| Shape::Circle { centre, radius }.filled(ink);
        items.extend(terminals.into_iter().map(dot));
        let area = Rect::from_points(west, east).grown(self.sizing.terminal());
        scene.anchor(AnchorKind::Node(index), area);
        scene.add_marked("nodes", items, || Mark::of_node(index, node));
    }
}
