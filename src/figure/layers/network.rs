//! The electrical network over a dissection: a bar for each node, and a resistor down each square.

use kurbo::{Point, Rect, Size, Vec2};

use super::emphasis::Emphasis;
use super::label;
use super::sizing::{Form, Sizing};
use crate::figure::scene::{Anchored, Ink, Mark, RectExt, Scene, Shape, Stroke, polyline};
use crate::figure::{Style, keys};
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
pub struct Wire {
    pub middle: Point,
    half_length: f64,
    has_resistor: bool,
    /// The centre and size of the square's label: beside the resistor, or else in a gap in the wire.
    pub label: Option<(Point, f64)>,
}

impl Wire {
    pub fn new(area: Rect, text: &str, sizing: Sizing, style: &Style) -> Wire {
        let resistor = sizing.resistor();
        let between_nodes = area.size() - Size::new(0.0, 2.0 * sizing.terminal());
        let is_long = sizing.form != Form::Snug && between_nodes.height >= resistor.height;
        let holds_resistor = |width: f64| is_long && width >= resistor.width + 3.0 * sizing.edge();
        let plain = Wire {
            middle: area.center(),
            half_length: area.height() / 2.0,
            has_resistor: holds_resistor(area.width()),
            label: None,
        };
        if sizing.view.graph {
            let vertex = sizing.vertex(text).map_or(0.0, |size| size.width);
            let beside = (area.width() - vertex.min(0.9 * area.width())) / 2.0;
            return Wire {
                middle: Point::new(area.x0 + beside / 2.0, plain.middle.y),
                has_resistor: holds_resistor(beside),
                ..plain
            };
        }
        if text.is_empty() {
            return plain;
        }
        let taken = sizing.resistor_and_gap();
        let beside = label::fitted(text, between_nodes - Size::new(taken, 0.0), style);
        if let Some(size) = beside.filter(|_| is_long) {
            // The two together are in the middle.
            let width = label::extent(text).width * size;
            let aside = (taken + width - resistor.width) / 2.0;
            return Wire {
                middle: plain.middle - Vec2::new(aside, 0.0),
                has_resistor: true,
                label: Some((plain.middle + Vec2::new(taken / 2.0, 0.0), size)),
                ..plain
            };
        }
        let size = label::fitted(text, between_nodes, style);
        Wire {
            has_resistor: plain.has_resistor && size.is_none(),
            label: size.map(|size| (plain.middle, size)),
            ..plain
        }
    }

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
            let course = [self.top()].into_iter().chain(corners).chain([self.base()]);
            return vec![Shape::Path(polyline(course))];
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

/// What is not in a pocket steps back.
pub fn network_ink(emphasis: &Emphasis, is_lit: bool) -> Ink {
    if emphasis.dims_the_rest() && !is_lit {
        Ink::Faint
    } else {
        Ink::Network
    }
}

pub fn wire_mark(subsquare: Subsquare) -> Mark {
    Mark {
        is: keys::subsquare(subsquare),
        lights: keys::subsquare(subsquare),
        ..Mark::default()
    }
}

pub fn node_mark(index: usize, node: &Segment) -> Mark {
    let squares = node.above.iter().chain(&node.below);
    Mark {
        is: keys::node(index),
        lights: squares.fold(keys::node(index), |lights, &square| {
            lights + " " + &keys::subsquare(square)
        }),
        ..Mark::default()
    }
}

pub struct NetworkPen<'a> {
    pub sizing: Sizing,
    pub emphasis: &'a Emphasis,
    /// By subsquare.
    pub wires: &'a [Wire],
}

impl NetworkPen<'_> {
    pub fn draw(&self, scene: &mut Scene, nodes: &[Segment]) {
        for subsquare in Subsquare::all(self.wires.len()) {
            let is_lit = self.emphasis.lights_square(subsquare, self.sizing.view);
            let stroke = Stroke::solid(network_ink(self.emphasis, is_lit), self.sizing.edge());
            let shapes = self.wires[subsquare].shapes(self.sizing).into_iter();
            let items = shapes.map(|shape| shape.stroked(stroke)).collect();
            scene.add_marked("network", items, || wire_mark(subsquare));
        }
        for (index, node) in nodes.iter().enumerate() {
            self.draw_node(scene, index, node);
        }
    }

    fn draw_node(&self, scene: &mut Scene, index: usize, node: &Segment) {
        let bases = node.above.iter().map(|&square| self.wires[square].base());
        let tops = node.below.iter().map(|&square| self.wires[square].top());
        let mut terminals: Vec<Point> = bases.chain(tops).collect();
        terminals.sort_by(|a, b| a.x.total_cmp(&b.x));
        let west = terminals[0];
        let east = Point::new(terminals[terminals.len() - 1].x, west.y);

        let ink = network_ink(self.emphasis, self.emphasis.segment.as_ref() == Some(node));
        let bar = |ink: Ink, weight: f64| {
            Shape::line(west, east).stroked(Stroke::solid(ink, self.sizing.weight(weight)))
        };
        let radius = self.sizing.terminal();
        let mut items = vec![bar(Ink::Target, 12.0)];
        items.extend((east.x > west.x).then(|| bar(ink, 2.6)));
        let dot = |centre: Point| Shape::Circle { centre, radius }.filled(ink);
        items.extend(terminals.into_iter().map(dot));
        scene.anchor(
            Anchored::Node(index),
            Rect::from_points(west, east).grown(radius),
        );
        scene.add_marked("nodes", items, || node_mark(index, node));
    }
}
