//! The electrical network of a dissection: a bar for each node, and a resistor down each square.

use kurbo::{Point, Vec2};

use super::emphasis::Emphasis;
use super::graph::Site;
use crate::figure::scene::{Ink, Mark, Scene, Shape, Stroke, polyline};
use crate::figure::{Style, View, keys};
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
    pub site: Site,
    /// How far to the West of the square's centre it runs.
    pub aside: f64,
}

impl Wire {
    /// The furthest aside that a wire goes, as a share of its square.
    pub const FURTHEST: f64 = 0.37;

    /// Half the width of the resistor in a square.
    pub fn swing(site: Site, style: &Style) -> f64 {
        (0.26 * style.font).min(0.065 * site.room)
    }

    pub fn middle(self) -> Point {
        self.site.centre - Vec2::new(self.aside, 0.0)
    }

    fn top(self) -> Point {
        self.middle() - Vec2::new(0.0, self.site.room / 2.0)
    }

    fn base(self) -> Point {
        self.middle() + Vec2::new(0.0, self.site.room / 2.0)
    }
}

pub struct NetworkPen<'a> {
    pub style: &'a Style,
    pub view: View,
    pub emphasis: &'a Emphasis,
    /// By subsquare.
    pub wires: Vec<Wire>,
}

impl NetworkPen<'_> {
    pub fn draw(&self, scene: &mut Scene, nodes: &[Segment]) {
        for subsquare in Subsquare::all(self.wires.len()) {
            self.draw_wire(scene, subsquare);
        }
        for (index, node) in nodes.iter().enumerate() {
            self.draw_node(scene, index, node);
        }
    }

    fn width(&self, room: f64) -> f64 {
        let line = self.style.line;
        // With no outlines to show where it is, a short wire must show itself.
        let least = if self.view.squares {
            0.0
        } else {
            line.min(0.12 * room)
        };
        (0.045 * room).max(least).min(1.4 * line)
    }

    /// The weight of a node's bar, and the radius of its terminals. `room` is its smallest square's.
    fn thickness(&self, room: f64) -> f64 {
        if self.view.squares {
            return 2.4 * self.width(1.5 * room);
        }
        (0.25 * room).clamp(self.style.line, 2.0 * self.style.line)
    }

    fn ink(&self, is_lit: bool) -> Ink {
        if self.emphasis.dims_the_rest() && !is_lit {
            Ink::Faint
        } else {
            Ink::Network
        }
    }

    fn draw_wire(&self, scene: &mut Scene, subsquare: Subsquare) {
        let wire = self.wires[subsquare];
        let swing = Wire::swing(wire.site, self.style);
        let corners = ZIGZAG.map(|corner| wire.middle() + corner * swing);
        let course = [wire.top()].into_iter().chain(corners).chain([wire.base()]);
        let shape = Shape::Path(polyline(course));
        let ink = self.ink(self.emphasis.lights_square(subsquare, self.view));
        let item = shape.stroked(Stroke::solid(ink, self.width(wire.site.room)));
        scene.add_marked("network", vec![item], || Mark {
            is: keys::subsquare(subsquare),
            lights: keys::subsquare(subsquare),
            ..Mark::default()
        });
    }

    fn draw_node(&self, scene: &mut Scene, index: usize, node: &Segment) {
        let squares = node.above.iter().chain(&node.below).copied();
        let bases = node.above.iter().map(|&square| self.wires[square].base());
        let tops = node.below.iter().map(|&square| self.wires[square].top());
        let mut terminals: Vec<Point> = bases.chain(tops).collect();
        terminals.sort_by(|a, b| a.x.total_cmp(&b.x));
        let west = terminals[0];
        let east = Point::new(terminals[terminals.len() - 1].x, west.y);

        let rooms = squares.clone().map(|square| self.wires[square].site.room);
        let thickness = self.thickness(rooms.fold(f64::INFINITY, f64::min));
        let ink = self.ink(self.emphasis.segment.as_ref() == Some(node));
        let bar = |ink, width| Shape::line(west, east).stroked(Stroke::solid(ink, width));
        let mut items = vec![bar(Ink::Target, 4.0 * thickness)];
        items.extend((east.x > west.x).then(|| bar(ink, thickness)));
        for centre in terminals {
            items.push(
                Shape::Circle {
                    centre,
                    radius: if self.view.squares {
                        thickness
                    } else {
                        1.3 * thickness
                    },
                }
                .filled(ink),
            );
        }
        scene.add_marked("network", items, || Mark {
            is: keys::node(index),
            lights: squares.fold(keys::node(index), |lights, square| {
                lights + " " + &keys::subsquare(square)
            }),
            ..Mark::default()
        });
    }
}
