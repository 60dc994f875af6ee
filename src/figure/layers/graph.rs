//! Drawing vertices and edges, whether over a dissection or on their own.

use kurbo::{Line, PathSeg, Point, QuadBez, Rect};

use super::cardinals::Cardinals;
use super::emphasis::Emphasis;
use super::label;
use super::route::{Arrow, Course, Route};
use super::sizing::Sizing;
use crate::figure::scene::{Anchored, Ink, Item, Mark, RectExt, Scene, Shape, Stroke, Vec2Ext};
use crate::figure::{Style, View, keys};
use crate::planar::{Vertex, VertexKind};
use crate::tiling::{Side, Subsquare};
use crate::transversal::{Colour, Edge};

pub struct GraphPen<'a> {
    pub style: &'a Style,
    pub sizing: Sizing,
    pub cardinals: Cardinals,
    /// By subsquare: the room about its vertex that is its own, and its label.
    pub areas: Vec<Rect>,
    pub labels: Vec<String>,
    /// Whether edges bend to pass through their contacts. Between true squares a straight line does.
    pub is_spread: bool,
    /// 1 leads the cardinals' edges round to meet the border squarely; 0 draws them straight.
    pub bend: f64,
}

impl GraphPen<'_> {
    /// The outline of a vertex that holds its label. One that has no room for that is a dot.
    fn holder(&self, subsquare: Subsquare) -> Option<Rect> {
        let area = self.areas[subsquare];
        let size = self.sizing.vertex(&self.labels[subsquare])?;
        Some(Rect::from_center_size(area.center(), size)).filter(|&own| area.contains_rect(own))
    }

    /// The rectangle that a vertex fills.
    pub fn outline(&self, vertex: Vertex) -> Rect {
        match vertex.kind() {
            VertexKind::Cardinal(side) => {
                Rect::at(self.cardinals.centre(side)).grown(self.cardinals.radius)
            }
            VertexKind::Subsquare(subsquare) => self.holder(subsquare).unwrap_or_else(|| {
                Rect::at(self.areas[subsquare].center()).grown(self.sizing.dot())
            }),
        }
    }

    pub fn centre(&self, vertex: Vertex) -> Point {
        self.outline(vertex).center()
    }

    pub fn route(&self, from: Vertex, to: Vertex) -> Route {
        let (course, arrow) = match (from.kind(), to.kind()) {
            (VertexKind::Subsquare(from), VertexKind::Subsquare(to)) => self.inner_course(from, to),
            (VertexKind::Cardinal(side), VertexKind::Subsquare(to)) => self.outer_course(side, to),
            (VertexKind::Subsquare(from), VertexKind::Cardinal(side)) => {
                let (course, arrow) = self.outer_course(side, from);
                let turned = |arrow: Arrow| Arrow {
                    direction: -arrow.direction,
                    ..arrow
                };
                (course, arrow.map(turned))
            }
            (VertexKind::Cardinal(from), VertexKind::Cardinal(to)) => self.ring_course(from, to),
        };
        Route {
            shape: course.shape(),
            width: self.sizing.edge(),
            arrow,
        }
    }

    fn outer_course(&self, side: Side, subsquare: Subsquare) -> (Course, Option<Arrow>) {
        let centre = self.areas[subsquare].center();
        let cardinal = self.cardinals.centre(side);
        let gap = self.cardinals.gap;
        let bent = |straight: f64, beyond: f64| {
            let outside = self.cardinals.project(centre, side, beyond);
            cardinal.lerp(centre, straight).lerp(outside, self.bend)
        };
        let stub = bent(0.4, 0.36 * gap);
        let course = Course::new([
            PathSeg::from(QuadBez::new(cardinal, bent(0.2, 0.72 * gap), stub)),
            Line::new(stub, centre).into(),
        ]);
        let length = self.sizing.arrow();
        let arrow = Arrow {
            centre: bent(0.52, (0.36 * gap - 0.3 * length).min(length)),
            direction: (centre - stub).unit(),
            length,
        };
        let has_room = self.bend < 1.0 || gap - self.cardinals.radius > length;
        (course, has_room.then_some(arrow))
    }

    fn inner_course(&self, from: Subsquare, to: Subsquare) -> (Course, Option<Arrow>) {
        let [a, b] = [self.areas[from], self.areas[to]];
        let course = if self.is_spread {
            Course::through_contact(a, b, 0.8 * self.sizing.font)
        } else {
            Course::new([Line::new(a.center(), b.center())])
        };
        let (start, end) = (0.0, course.end());
        let leaves = course.exit(start, end, |point| a.contains(point));
        let contact = (leaves + course.exit(end, start, |point| b.contains(point))) / 2.0;
        // How much of the edge shows on one side of its contact.
        let shown = |from: f64, towards: f64, square: Subsquare| {
            let vertex = self.outline(square.into());
            let radius = vertex.height() / 2.0;
            let spine = vertex.grown(-radius);
            let shows = course.exit(from, towards, |point| spine.distance_to(point) < radius);
            let length = course.at(shows).distance(course.at(contact));
            length.copysign((contact - shows) * (towards - from))
        };
        let (before, after) = (shown(start, end, from), shown(end, start, to));

        // Edges are furthest apart at their contacts, so an arrowhead leaves the middle to stay near its own.
        let length = self.sizing.arrow();
        let shift = ((after - before).abs() / 2.0).min(1.1 * length);
        let place = course.onward(contact, if after > before { end } else { start }, shift);
        let arrow =
            (before + after > length + self.sizing.edge()).then(|| course.arrow(place, length));
        (course, arrow)
    }

    pub fn edge_mark(a: Vertex, b: Vertex) -> Mark {
        Mark {
            is: [keys::edge(a, b), keys::edges_at(a), keys::edges_at(b)].join(" "),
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

    /// Draws the squares' vertices, and gives back those that are dots.
    pub fn draw_vertices(&self, scene: &mut Scene, emphasis: &Emphasis) -> Vec<Subsquare> {
        let view = self.sizing.view;
        let mut dots = Vec::new();
        for subsquare in Subsquare::all(self.areas.len()) {
            let area = self.outline(subsquare.into());
            // With no square to fill, a vertex takes the shade itself.
            let ink = if view.squares {
                let is_lit = emphasis.lights_square(subsquare, View::GRAPH);
                is_lit.then_some(Ink::Accent)
            } else {
                emphasis.ink(subsquare, view)
            };
            let mut items = Vec::new();
            if self.holder(subsquare).is_some() {
                let outline = Stroke::solid(Ink::Line, self.sizing.weight(0.8));
                let holder = Shape::pill(area).filled(ink.unwrap_or(Ink::Paper));
                items.push(holder.outlined(outline));
                let text = Some(&self.labels[subsquare]).filter(|text| !text.is_empty());
                items.extend(text.map(|text| label::item(text, area.center(), self.sizing.font)));
            } else {
                if let Some(ink) = ink.filter(|_| !view.squares) {
                    let halo = area.grown(0.4 * self.sizing.font);
                    items.push(Shape::pill(halo).filled(ink));
                }
                items.push(Shape::pill(area).filled(Ink::Line));
                dots.push(subsquare);
            }
            scene.anchor(Anchored::Vertex(subsquare.into()), area);
            scene.add_marked("vertices", items, || {
                GraphPen::vertex_mark(subsquare.into())
            });
        }
        dots
    }

    fn draw_edge(&self, scene: &mut Scene, edge: Edge, is_faint: bool) {
        let route = self.route(edge.from, edge.to);
        let mut items = vec![route.band(Ink::Target)];
        let faded = |item: Item| {
            if is_faint {
                item.inked(Ink::Faint)
            } else {
                item
            }
        };
        items.extend(route.coloured(edge.colour).into_iter().map(faded));
        let layer = match edge.colour {
            Colour::NorthSouth => "north-south-edges",
            Colour::WestEast => "west-east-edges",
        };
        scene.add_marked(layer, items, || GraphPen::edge_mark(edge.from, edge.to));
    }

    /// Draws a graph, and gives back the squares whose vertices are dots.
    pub fn draw(&self, scene: &mut Scene, edges: &[Edge], emphasis: &Emphasis) -> Vec<Subsquare> {
        let is_shown = |edge: &&Edge| self.style.cardinals || !edge.meets_cardinal();
        let edges = edges.iter().filter(is_shown);
        for edge in edges.clone().filter(|edge| emphasis.lights_edge(edge)) {
            let band = self.route(edge.from, edge.to).band(Ink::Glow);
            scene.add("highlights", band);
        }
        if self.style.cardinals {
            self.draw_ring(scene);
        }
        for edge in edges {
            let is_faint = emphasis.dims_the_rest() && !emphasis.lights_edge(edge);
            self.draw_edge(scene, *edge, is_faint);
        }
        let dots = self.draw_vertices(scene, emphasis);
        if self.style.cardinals {
            self.draw_cardinals(scene);
        }
        dots
    }
}
