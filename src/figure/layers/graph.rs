//! Drawing vertices and edges, whether over a dissection or on their own.

use kurbo::{Line, PathSeg, QuadBez, Rect};

use super::cardinals::Cardinals;
use super::emphasis::Emphasis;
use super::obstacles::{Obstacle, Obstacles};
use super::painter::Painter;
use super::route::{Arrow, EdgePath, Route};
use super::sizing::Disc;
use super::stage::NOT_YET;
use crate::figure::scene::{AnchorKind, Ink, Item, Mark, RectExt, Scene, Shape, Stroke, Vec2Ext};
use crate::figure::settings::{Layer, Preset, View};
use crate::planar::{Vertex, VertexKind};
use crate::tiling::{Side, Subsquare};
use crate::transversal::{Colour, Edge};

/// On a short edge an arrowhead shrinks to this share of its length, and past that there is none.
const SMALLEST_ARROW: f64 = 0.65;

impl Painter<'_> {
    pub fn cardinals(&self) -> Cardinals {
        Cardinals::new(self.placement.border, self.placement.margin, self.sizing)
    }

    /// `None` if the vertex is a dot.
    pub fn disc(&self, subsquare: Subsquare) -> Option<Disc> {
        let (label, room) = (&self.labels[subsquare], self.area(subsquare).size());
        let disc = self.sizing.disc(label, room);
        disc.filter(|_| !self.has_only_dots)
    }

    /// The rectangle that a vertex fills.
    pub fn vertex_area(&self, vertex: Vertex) -> Rect {
        match vertex.kind() {
            VertexKind::Cardinal(side) => {
                let cardinals = self.cardinals();
                Rect::at(cardinals.centre(side)).grown(cardinals.radius)
            }
            VertexKind::Subsquare(subsquare) => {
                let square = self.area(subsquare);
                let dot = self.sizing.radius_within(self.sizing.dot(), square.size());
                match self.disc(subsquare) {
                    Some(disc) => Rect::from_center_size(square.center(), disc.size),
                    None => Rect::at(square.center()).grown(dot),
                }
            }
        }
    }

    pub fn route(&self, from: Vertex, to: Vertex) -> Route {
        let (edge_path, arrow) = match (from.kind(), to.kind()) {
            (VertexKind::Subsquare(from), VertexKind::Subsquare(to)) => self.inner_path(from, to),
            (VertexKind::Cardinal(side), VertexKind::Subsquare(to)) => self.outer_path(side, to),
            (VertexKind::Subsquare(from), VertexKind::Cardinal(side)) => {
                let (edge_path, arrow) = self.outer_path(side, from);
                let turned = |arrow: Arrow| Arrow {
                    direction: -arrow.direction,
                    ..arrow
                };
                (edge_path, arrow.map(turned))
            }
            (VertexKind::Cardinal(from), VertexKind::Cardinal(to)) => {
                self.cardinals().ring_path(from, to, self.sizing.arrow())
            }
        };
        Route {
            shape: edge_path.shape(),
            width: self.sizing.edge(),
            arrow,
        }
    }

    /// The length of the arrowhead on an edge that has so much room, if that is enough.
    fn arrow_length(&self, room: f64) -> Option<f64> {
        let usual = self.sizing.arrow();
        let length = usual.min(room - self.sizing.edge());
        (length >= SMALLEST_ARROW * usual).then_some(length)
    }

    fn outer_path(&self, side: Side, subsquare: Subsquare) -> (EdgePath, Option<Arrow>) {
        let cardinals = self.cardinals();
        let (cardinal, gap) = (cardinals.centre(side), cardinals.gap);
        let centre = self.area(subsquare).center();
        let bent = |straight: f64, beyond: f64| {
            let outside = cardinals.project(centre, side, beyond);
            cardinal.lerp(centre, straight).lerp(outside, self.bend)
        };
        let stub = bent(0.4, 0.2 * gap);
        let edge_path = EdgePath::new([
            PathSeg::from(QuadBez::new(cardinal, bent(0.2, 0.72 * gap), stub)),
            Line::new(stub, centre).into(),
        ]);
        // The margin is narrow, so the arrowhead is on the straight part, just inside the square.
        let direction = (centre - stub).unit();
        let shown = stub.distance(centre) - self.vertex_area(subsquare.into()).reach(direction);
        let arrow = self.arrow_length(shown).map(|length| Arrow {
            centre: stub + direction * (shown / 2.0).min(1.3 * length),
            direction,
            length,
        });
        (edge_path, arrow)
    }

    fn inner_path(&self, from: Subsquare, to: Subsquare) -> (EdgePath, Option<Arrow>) {
        let [a, b] = [self.area(from), self.area(to)];
        // Between the centres of true squares, a straight line passes through their contact.
        let edge_path = match self.placement.scale {
            Some(_) => EdgePath::new([Line::new(a.center(), b.center())]),
            None => EdgePath::through_contact(a, b, 0.8 * self.sizing.font),
        };
        let (start, end) = (0.0, edge_path.end());
        let leaves = edge_path.exit(start, end, |point| a.contains(point));
        let contact = (leaves + edge_path.exit(end, start, |point| b.contains(point))) / 2.0;
        // How much of the edge shows on one side of its contact.
        let shown = |from: f64, towards: f64, square: Subsquare| {
            let vertex = self.vertex_area(square.into());
            let radius = vertex.height() / 2.0;
            let spine = vertex.grown(-radius);
            let shows = edge_path.exit(from, towards, |point| spine.distance_to(point) < radius);
            let length = edge_path.at(shows).distance(edge_path.at(contact));
            length.copysign((contact - shows) * (towards - from))
        };
        let (before, after) = (shown(start, end, from), shown(end, start, to));

        // Edges crowd together at a tiny square, and arrowheads there would make a blot.
        let narrowest = a.size().min(b.size()).min_side();
        // Edges are furthest apart at their contacts, so an arrowhead leaves the middle to stay near its own.
        let arrow = self
            .arrow_length(narrowest.min(before + after))
            .map(|length| {
                let shift = ((after - before).abs() / 2.0).min(1.3 * length);
                let place =
                    edge_path.onward(contact, if after > before { end } else { start }, shift);
                edge_path.arrow(place, length)
            });
        (edge_path, arrow)
    }

    /// The vertices of the squares.
    pub fn draw_vertices(&self, scene: &mut Scene, emphasis: &Emphasis) {
        let view = self.view();
        for subsquare in self.subsquares() {
            let area = self.vertex_area(subsquare.into());
            // With no square to fill, a vertex takes the shade itself.
            let ink = if view.squares {
                let is_lit = emphasis.lights_square(subsquare, View::GRAPH);
                is_lit.then_some(Ink::Accent)
            } else {
                emphasis.ink(subsquare, view)
            };
            let mut items = Vec::new();
            if let Some(Disc { font, .. }) = self.disc(subsquare) {
                let outline = Stroke::solid(Ink::Line, self.sizing.weight(0.8));
                let disc = Shape::pill(area).filled(ink.unwrap_or(Ink::Paper));
                items.push(disc.outlined(outline));
                let text = Some(&self.labels[subsquare]).filter(|text| !text.is_empty());
                items.extend(text.map(|text| self.sizing.written(text, area.center(), font)));
            } else {
                // The halo also gives the pointer something to find.
                let halo = ink.filter(|_| !view.squares).unwrap_or(Ink::Target);
                items.push(Shape::pill(area.grown(self.sizing.dot())).filled(halo));
                items.push(Shape::pill(area).filled(Ink::Line));
            }
            scene.anchor(AnchorKind::Vertex(subsquare.into()), area);
            scene.add_marked("vertices", items, || Mark::of_vertex(subsquare.into()));
        }
    }

    /// The four edges between the cardinals. They say nothing about the dissection, so they recede, except in
    /// the paper's style, which colours them.
    pub fn draw_ring(&self, scene: &mut Scene) {
        for side in Side::ALL {
            let route = self.route(side.into(), side.turned(1).into());
            let items = if self.style.preset == Preset::Wynn {
                route.coloured(Colour::NorthSouth)
            } else {
                let stroke = Stroke::solid(Ink::Faint, self.sizing.weight(0.6));
                vec![route.shape.stroked(stroke)]
            };
            for item in items {
                scene.add("cardinal-ring", item);
            }
        }
    }

    pub fn draw_cardinals(&self, scene: &mut Scene) {
        let font = self.sizing.legible(self.cardinals().font());
        let outline = Stroke::solid(Ink::Line, self.sizing.weight(1.3));
        for side in Side::ALL {
            let area = self.vertex_area(side.into());
            let mut items = vec![Shape::pill(area).filled(Ink::Paper).outlined(outline)];
            match font {
                Some(font) => items.push(Item::label(side.initial(), area.center(), font)),
                None => scene.labels_left_out += 1,
            }
            scene.anchor(AnchorKind::Vertex(side.into()), area);
            scene.add_marked("cardinals", items, || Mark::of_vertex(side.into()));
        }
    }

    fn is_in_stage(&self, edge: &Edge) -> bool {
        let layer = match edge.colour {
            Colour::NorthSouth => Layer::NorthSouth,
            Colour::WestEast => Layer::WestEast,
        };
        self.style.shows(layer) && (self.style.shows(Layer::Cardinals) || !edge.meets_cardinal())
    }

    /// Each has its arrowhead, unless that would touch a vertex or an earlier arrowhead.
    fn draw_edges(&self, scene: &mut Scene, edges: &[Edge], emphasis: &Emphasis) {
        let mut marks = Obstacles::new(scene.size);
        for subsquare in self.subsquares() {
            let area = self.vertex_area(subsquare.into());
            let (centre, radius) = (area.center(), area.height() / 2.0);
            marks.insert(Obstacle::Disc { centre, radius });
        }
        for edge in edges {
            let mut route = self.route(edge.from, edge.to);
            let core = |arrow: &Arrow| Rect::at(arrow.centre).grown(0.36 * arrow.length);
            route.arrow.take_if(|arrow| marks.any_touches(core(arrow)));
            if let Some(arrow) = &route.arrow {
                marks.insert(Obstacle::Arrowhead(core(arrow)));
            }
            let is_faint = emphasis.dims_the_rest() && !emphasis.lights_edge(edge);
            let faded = |item: Item| match is_faint {
                true => item.inked(Ink::Faint),
                false => item,
            };
            let mut items = vec![route.band(Ink::Target)];
            items.extend(route.coloured(edge.colour).into_iter().map(faded));
            let layer = match edge.colour {
                _ if !self.is_in_stage(edge) => NOT_YET,
                Colour::NorthSouth => "north-south-edges",
                Colour::WestEast => "west-east-edges",
            };
            scene.add_marked(layer, items, || Mark::of_edge(edge.from, edge.to));
        }
    }

    pub fn draw_graph(&self, scene: &mut Scene, edges: &[Edge], emphasis: &Emphasis) {
        let mut edges = edges.to_vec();
        let is_drawn = |end: Vertex| match end.subsquare() {
            Some(square) => self.style.shows_square(square),
            None => self.style.has_cardinals(),
        };
        edges.retain(|edge| is_drawn(edge.from) && is_drawn(edge.to));
        for edge in edges
            .iter()
            .filter(|edge| emphasis.lights_edge(edge) && self.is_in_stage(edge))
        {
            let band = self.route(edge.from, edge.to).band(Ink::Glow);
            scene.add("highlights", band);
        }
        if self.style.has_cardinals() {
            self.draw_ring(scene);
        }
        self.draw_edges(scene, &edges, emphasis);
        self.draw_vertices(scene, emphasis);
        if self.style.has_cardinals() {
            self.draw_cardinals(scene);
        }
    }
}
