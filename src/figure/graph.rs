//! Drawing vertices, edges and cardinals, whether over a quilt or on their own.
//!
//! Every mark is scaled to the room about its vertex, so that nothing collides however small a square is.

use super::scene::{Ink, Item, Mark, Point, Scene, Shape, Step, Stroke, point};
use super::{Preset, Style, caption, keys};
use crate::planar::{Vertex, VertexKind};
use crate::tiling::{Side, Subsquare};
use crate::transversal::{Colour, Edge, Graph};

/// Below this size in points, a label cannot be printed or even zoomed to.
const SMALLEST_LABEL: f64 = 0.05;

/// Where a subsquare's vertex goes.
#[derive(Clone, Copy, Debug)]
pub struct Site {
    pub centre: Point,
    /// The side of the square about it that is its own.
    pub room: f64,
}

/// The rectangle that the cardinals stand round.
#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub corner: Point,
    pub size: Point,
    /// The distance from the rectangle to each cardinal.
    pub gap: f64,
    pub radius: f64,
}

impl Frame {
    /// The margin that the cardinals need round a figure of this style, and their gap and radius.
    pub fn margins(style: &Style, width: f64) -> (f64, f64, f64) {
        let radius = (0.78 * style.font).min(0.04 * width);
        let gap = (2.9 * radius).max(0.075 * width);
        (gap + radius + style.line.min(radius), gap, radius)
    }

    fn outward(side: Side) -> Point {
        [
            point(0.0, -1.0),
            point(1.0, 0.0),
            point(0.0, 1.0),
            point(-1.0, 0.0),
        ][side as usize]
    }

    /// The point `beyond` outside a side, level with `from`.
    fn project(&self, from: Point, side: Side, beyond: f64) -> Point {
        let far = self.corner + self.size;
        let on_side = [
            point(from.x, self.corner.y),
            point(far.x, from.y),
            point(from.x, far.y),
            point(self.corner.x, from.y),
        ];
        on_side[side as usize] + Frame::outward(side) * beyond
    }

    pub fn cardinal(&self, side: Side) -> Point {
        self.project(self.corner + self.size * 0.5, side, self.gap)
    }
}

/// The line of an edge, and where its arrowhead goes.
pub struct Route {
    pub shape: Shape,
    pub width: f64,
    arrow: (Point, Point, f64),
}

impl Route {
    /// The line and arrowhead of a coloured edge.
    pub fn coloured(&self, colour: Colour) -> Vec<Item> {
        let stroke = match colour {
            Colour::NorthSouth => Stroke::dashed(Ink::NorthSouth, self.width),
            Colour::WestEast => Stroke::solid(Ink::WestEast, self.width),
        };
        let (centre, direction, length) = self.arrow;
        vec![
            self.shape.clone().stroked(stroke),
            Shape::arrowhead(centre, direction, length).filled(stroke.ink),
        ]
    }

    /// An edge that was guessed: heavier, and with a ring round its arrowhead.
    pub fn guessed(&self, colour: Colour) -> Vec<Item> {
        let mut items = Route {
            shape: self.shape.clone(),
            width: 1.7 * self.width,
            ..*self
        }
        .coloured(colour);
        let ring = Shape::Circle {
            centre: self.arrow.0,
            radius: 0.78 * self.arrow.2,
        };
        let outline = items[0]
            .stroke
            .map(|stroke| Stroke::solid(stroke.ink, self.width));
        items.insert(
            1,
            Item {
                stroke: outline,
                ..ring.filled(Ink::Paper)
            },
        );
        items
    }

    /// A wide stroke beneath the line: a highlight, or with [`Ink::Target`] something to point at.
    pub fn band(&self, ink: Ink) -> Item {
        self.shape
            .clone()
            .stroked(Stroke::solid(ink, 7.0 * self.width))
    }
}

pub struct GraphPen<'a> {
    pub style: &'a Style,
    pub frame: Frame,
    /// By subsquare.
    pub sites: Vec<Site>,
    pub labels: Vec<String>,
    /// 1 leads the cardinals' edges round to meet the rectangle squarely; 0 draws them straight.
    pub bend: f64,
}

impl GraphPen<'_> {
    /// Labels sit inside their vertices, except in the paper's style, which has dots.
    fn has_discs(&self) -> bool {
        self.style.preset != Preset::Wynn && !self.labels.is_empty()
    }

    pub fn radius(&self, subsquare: Subsquare) -> f64 {
        let room = self.sites[subsquare].room;
        if self.has_discs() {
            let ems = (0.5 * caption::width(&self.labels[subsquare]) + 0.2).max(0.7);
            (ems * self.style.font).min(0.29 * room)
        } else {
            (3.4 * self.style.line).min(0.13 * room)
        }
    }

    pub fn route(&self, from: Vertex, to: Vertex) -> Route {
        let arrow = 4.0 * self.style.line + 0.36 * self.style.font;
        let width = |room: f64| (1.4 * self.style.line).min(0.055 * room);
        let inner = |end: Vertex| end.subsquare().expect("an edge has at most one cardinal");
        if let Some(side) = from.min(to).side() {
            let subsquare = inner(from.max(to));
            let (Site { centre, room }, cardinal) =
                (self.sites[subsquare], self.frame.cardinal(side));
            let gap = self.frame.gap;
            let bent = |straight: f64, beyond: f64| {
                cardinal
                    .towards(centre, straight)
                    .towards(self.frame.project(centre, side, beyond), self.bend)
            };
            let (control, stub) = (bent(0.2, 0.72 * gap), bent(0.4, 0.36 * gap));
            let inward = (centre - stub).unit() * if from < to { 1.0 } else { -1.0 };
            return Route {
                shape: Shape::Path {
                    start: cardinal,
                    steps: vec![Step::Curve(control, stub), Step::Line(centre)],
                },
                width: width(2.5 * room),
                arrow: (
                    bent(0.52, 0.2 * gap),
                    inward,
                    arrow.min(room).min(0.34 * gap),
                ),
            };
        }
        let [(a, from_radius), (b, to_radius)] =
            [from, to].map(|v| (self.sites[inner(v)], self.radius(inner(v))));
        let (direction, least) = ((b.centre - a.centre).unit(), a.room.min(b.room));
        let (start, end) = (
            a.centre + direction * from_radius,
            b.centre - direction * to_radius,
        );
        // Off centre, towards the smaller square, where the edges of a large one have fanned out.
        let at = start.towards(end, 0.5 + 0.15 * (a.room - b.room) / (a.room + b.room));
        let length = arrow.min(0.62 * (end - start).length()).min(0.6 * least);
        Route {
            shape: Shape::line(start, end),
            width: width(least * 0.7 + 0.3 * (4.0 * least).min(a.room.max(b.room))),
            arrow: (at, direction, length),
        }
    }

    pub fn edge_mark(a: Vertex, b: Vertex) -> Mark {
        let is = format!(
            "{} {} {}",
            keys::edge(a, b),
            keys::edges_at(a),
            keys::edges_at(b)
        );
        Mark {
            is,
            lights: keys::edge_and_ends(a, b),
            ..Mark::default()
        }
    }

    pub fn vertex_mark(vertex: Vertex) -> Mark {
        Mark {
            is: keys::vertex(vertex),
            lights: keys::vertex(vertex) + " " + &keys::edges_at(vertex),
            ..Mark::default()
        }
    }

    pub fn draw_edge(&self, scene: &mut Scene, Edge { from, to, colour }: Edge) {
        let route = self.route(from, to);
        let items = [vec![route.band(Ink::Target)], route.coloured(colour)].concat();
        let layer = if colour == Colour::NorthSouth {
            "north-south-edges"
        } else {
            "west-east-edges"
        };
        scene.add_marked(layer, items, || GraphPen::edge_mark(from, to));
    }

    /// The four edges between the cardinals. Only the paper's style colours them.
    pub fn draw_ring(&self, scene: &mut Scene) {
        for side in Side::ALL {
            let (next, line) = (side.turned(1), self.style.line.min(0.1 * self.frame.radius));
            let (start, end) = (self.frame.cardinal(side), self.frame.cardinal(next));
            let corner = self.frame.project(end, side, self.frame.gap);
            let rounding = 1.3 * self.frame.gap;
            let (before, after) = (
                corner + (start - corner).unit() * rounding,
                corner + (end - corner).unit() * rounding,
            );
            let shape = Shape::Path {
                start,
                steps: vec![
                    Step::Line(before),
                    Step::Curve(corner, after),
                    Step::Line(end),
                ],
            };
            if self.style.preset == Preset::Wynn {
                let southward =
                    (after - before).unit() * if after.y > before.y { 1.0 } else { -1.0 };
                let middle = before.towards(after, 0.5).towards(corner, 0.5);
                let route = Route {
                    shape,
                    width: 1.4 * line,
                    arrow: (middle, southward, 0.3 * self.frame.gap),
                };
                route
                    .coloured(Colour::NorthSouth)
                    .into_iter()
                    .for_each(|item| scene.add("cardinal-ring", item));
            } else {
                let (ink, weight) = if self.style.preset == Preset::Journal {
                    (Ink::Line, 0.5)
                } else {
                    (Ink::Muted, 0.7)
                };
                scene.add(
                    "cardinal-ring",
                    shape.stroked(Stroke::solid(ink, weight * line)),
                );
            }
        }
    }

    pub fn draw_cardinals(&self, scene: &mut Scene) {
        for side in Side::ALL {
            let (centre, radius) = (self.frame.cardinal(side), self.frame.radius);
            let outline = Stroke::solid(Ink::Line, (1.4 * self.style.line).min(0.14 * radius));
            let circle = Shape::Circle { centre, radius }
                .filled(Ink::Paper)
                .outlined(outline);
            let label =
                Shape::label(centre, 1.15 * radius, side.initial(), false).filled(Ink::Line);
            scene.add_marked("cardinals", vec![circle, label], || {
                GraphPen::vertex_mark(side.into())
            });
        }
    }

    /// `neighbours` gives the vertices that a vertex is joined to.
    pub fn draw_vertices(&self, scene: &mut Scene, neighbours: impl Fn(Vertex) -> Vec<Vertex>) {
        for (subsquare, &Site { centre, room }) in Subsquare::all(self.sites.len()).zip(&self.sites)
        {
            let radius = self.radius(subsquare);
            let circle = Shape::Circle { centre, radius };
            let mut items = Vec::new();
            if self.has_discs() {
                items.push(circle.filled(Ink::Paper).outlined(Stroke::solid(
                    Ink::Line,
                    (0.7 * self.style.line).min(0.07 * radius),
                )));
                items.extend(self.label(subsquare, centre, 1.7 * radius, 1.43 * radius));
            } else {
                items.push(circle.filled(Ink::Line));
                if !self.labels.is_empty() {
                    let away = self.widest_gap(subsquare, &neighbours(subsquare.into()));
                    let size = self.style.font.min(0.3 * room);
                    items.extend(self.label(
                        subsquare,
                        centre + away * (radius + 0.85 * size).min(0.37 * room),
                        1.3 * size,
                        size,
                    ));
                }
            }
            scene.add_marked("vertices", items, || {
                GraphPen::vertex_mark(subsquare.into())
            });
        }
    }

    /// A subsquare's label, shrunk to fit a box.
    pub fn label(
        &self,
        subsquare: Subsquare,
        centre: Point,
        width: f64,
        height: f64,
    ) -> Option<Item> {
        let text = self.labels.get(subsquare.index())?;
        let size = self
            .style
            .font
            .min(height)
            .min(width / caption::width(text));
        let italic = text.starts_with(char::is_alphabetic);
        (size >= SMALLEST_LABEL).then(|| Shape::label(centre, size, text, italic).filled(Ink::Line))
    }

    /// The direction from a vertex that is furthest from any of its edges.
    fn widest_gap(&self, subsquare: Subsquare, neighbours: &[Vertex]) -> Point {
        let centre = self.sites[subsquare].centre;
        let direction = |&vertex: &Vertex| match vertex.kind() {
            VertexKind::Cardinal(side) => (self.frame.cardinal(side) - centre)
                .unit()
                .towards(Frame::outward(side), self.bend),
            VertexKind::Subsquare(other) => (self.sites[other].centre - centre).unit(),
        };
        let clearance = |way: Point| {
            neighbours
                .iter()
                .map(direction)
                .map(|edge| (edge - way).length())
                .fold(2.0, f64::min)
        };
        let eighths = [
            point(-1.0, -1.0),
            point(-2.0, -1.0),
            point(-1.0, -2.0),
            point(0.0, -1.0),
        ]
        .map(Point::unit);
        let ways = eighths.into_iter().flat_map(|way| {
            std::iter::successors(Some(way), |way| Some(way.perpendicular())).take(4)
        });
        ways.fold(eighths[0], |best, way| {
            if clearance(way) > clearance(best) + 0.01 {
                way
            } else {
                best
            }
        })
    }

    pub fn draw(&self, scene: &mut Scene, graph: &Graph) {
        let cardinals = self.style.cardinals;
        if cardinals {
            self.draw_ring(scene);
        }
        for &edge in graph
            .edges
            .iter()
            .filter(|edge| cardinals || !edge.meets_cardinal())
        {
            self.draw_edge(scene, edge);
        }
        self.draw_vertices(scene, |vertex| {
            graph
                .neighbours(vertex)
                .map(|neighbour| neighbour.vertex)
                .collect()
        });
        if cardinals {
            self.draw_cardinals(scene);
        }
    }
}
