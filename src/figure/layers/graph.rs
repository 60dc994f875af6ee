//! Drawing vertices and edges, whether over a quilt or on their own.
//!
//! Every mark is scaled to the room about its vertex, so that nothing collides however small a square is.
//! A label shrinks only so far. Past that its vertex is a dot, and the label stands apart.

use kurbo::{BezPath, Line, ParamCurve, PathEl, Point, Rect, Shape as _, Size, Vec2};

use super::emphasis::Emphasis;
use crate::figure::layout::label;
use crate::figure::layout::leaders::{self, Callout};
use crate::figure::layout::obstacles::{Obstacle, Obstacles};
use crate::figure::scene::{Anchored, Ink, Item, Mark, RectExt, Scene, Shape, Stroke, Vec2Ext};
use crate::figure::{Preset, Style, View, keys};
use crate::planar::{Vertex, VertexKind};
use crate::tiling::{Side, Subsquare};
use crate::transversal::{Colour, Edge, Graph};

/// Where a subsquare's vertex goes.
#[derive(Clone, Copy, Debug)]
pub struct Site {
    pub centre: Point,
    /// The side of the square about it that is its own.
    pub room: f64,
}

impl Site {
    pub fn area(self) -> Rect {
        Rect::from_center_size(self.centre, (self.room, self.room))
    }
}

/// The rectangle that the cardinals stand round.
#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub corner: Point,
    pub size: Size,
    /// The distance from the rectangle to each cardinal.
    pub gap: f64,
    pub radius: f64,
}

#[derive(Clone, Copy)]
pub struct Arrow {
    pub centre: Point,
    pub direction: Vec2,
    pub length: f64,
}

impl Arrow {
    fn shape(self) -> Shape {
        Shape::arrowhead(self.centre, self.direction, self.length)
    }

    fn is_clear_of(self, obstacles: &Obstacles) -> bool {
        let sides = self.shape().lines();
        let area = Rect::enclosing(sides.into_iter().map(|side| side.bounding_box()));
        area.is_none_or(|area| !obstacles.any_touches(area))
    }
}

/// The line of an edge, and where its arrowhead goes.
#[derive(Clone)]
pub struct Route {
    pub shape: Shape,
    pub width: f64,
    pub arrow: Arrow,
}

impl Route {
    fn stroke(colour: Colour, width: f64) -> Stroke {
        match colour {
            Colour::NorthSouth => Stroke::dashed(Ink::NorthSouth, width),
            Colour::WestEast => Stroke::solid(Ink::WestEast, width),
        }
    }

    /// The line and arrowhead of a coloured edge.
    pub fn coloured(&self, colour: Colour) -> Vec<Item> {
        let stroke = Route::stroke(colour, self.width);
        vec![
            self.shape.clone().stroked(stroke),
            self.arrow.shape().filled(stroke.ink),
        ]
    }

    /// An edge that was guessed: heavier, and with a ring round its arrowhead.
    pub fn guessed(&self, colour: Colour) -> Vec<Item> {
        let stroke = Route::stroke(colour, 1.7 * self.width);
        let ring = Shape::Circle {
            centre: self.arrow.centre,
            radius: 0.78 * self.arrow.length,
        };
        vec![
            self.shape.clone().stroked(stroke),
            ring.filled(Ink::Paper)
                .outlined(Stroke::solid(stroke.ink, self.width)),
            self.arrow.shape().filled(stroke.ink),
        ]
    }

    /// A wide stroke beneath the line: a highlight, or with [`Ink::Target`] something to point at.
    pub fn band(&self, ink: Ink) -> Item {
        self.shape
            .clone()
            .stroked(Stroke::solid(ink, 7.0 * self.width))
    }

    /// Slides the arrowhead along the last straight stretch, and shrinks it if need be, until it is clear.
    fn dodge(&mut self, labels: &Obstacles) {
        let Some(&stretch) = self
            .shape
            .lines()
            .last()
            .filter(|_| !self.arrow.is_clear_of(labels))
        else {
            return;
        };
        let wanted = self.arrow;
        let mut centres: Vec<Point> = (1..20)
            .map(|step| stretch.eval(f64::from(step) / 20.0))
            .collect();
        let distance = |centre: &Point| (*centre - wanted.centre).length();
        centres.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
        centres.insert(0, wanted.centre);
        let mut others = [1.0, 0.8, 0.6, 0.4, 0.2].into_iter().flat_map(|share| {
            let length = share * wanted.length;
            centres.iter().map(move |&centre| Arrow {
                centre,
                length,
                ..wanted
            })
        });
        self.arrow = others
            .find(|arrow| arrow.is_clear_of(labels))
            .unwrap_or(wanted);
    }
}

/// A vertex with its label inside.
#[derive(Clone, Copy)]
struct Disc {
    radius: f64,
    font: f64,
}

pub struct GraphPen<'a> {
    pub style: &'a Style,
    pub frame: Frame,
    /// By subsquare.
    pub sites: Vec<Site>,
    /// By subsquare. A vertex whose label is empty or missing is a bare dot.
    pub labels: Vec<String>,
    /// 1 leads the cardinals' edges round to meet the rectangle squarely; 0 draws them straight.
    pub bend: f64,
}

impl GraphPen<'_> {
    fn label(&self, subsquare: Subsquare) -> Option<&str> {
        let text = self.labels.get(subsquare.index())?;
        Some(text.as_str()).filter(|text| !text.is_empty())
    }

    /// Labels sit inside their vertices where they can, except in the paper's style, which has dots.
    fn disc(&self, subsquare: Subsquare) -> Option<Disc> {
        let text = self
            .label(subsquare)
            .filter(|_| self.style.preset != Preset::Wynn)?;
        let ems = label::radius(text);
        let room = self.sites[subsquare].room;
        // A disc leaves room for its edges if it can, and always for a resistor beside it.
        let widest = if self.style.network { 0.29 } else { 0.39 } * room;
        let radius = (ems.max(0.7) * self.style.font)
            .min(0.29 * room)
            .max(ems * self.style.least_font());
        let font = label::legible(radius / ems, self.style).unwrap_or(self.style.least_font());
        (radius <= widest).then_some(Disc { radius, font })
    }

    pub fn radius(&self, subsquare: Subsquare) -> f64 {
        let room = self.sites[subsquare].room;
        let dot = (3.4 * self.style.line).min((0.13 * room).max(1.2 * self.style.line));
        self.disc(subsquare)
            .map_or(dot.min(0.2 * room), |disc| disc.radius)
    }

    pub fn centre(&self, vertex: Vertex) -> Point {
        match vertex.kind() {
            VertexKind::Cardinal(side) => self.frame.cardinal(side),
            VertexKind::Subsquare(subsquare) => self.sites[subsquare].centre,
        }
    }

    fn arrow_length(&self) -> f64 {
        4.0 * self.style.line + 0.36 * self.style.font
    }

    fn edge_width(&self, room: f64) -> f64 {
        (1.4 * self.style.line).min(0.055 * room)
    }

    pub fn route(&self, from: Vertex, to: Vertex) -> Route {
        match (from.kind(), to.kind()) {
            (VertexKind::Subsquare(from), VertexKind::Subsquare(to)) => self.inner_route(from, to),
            (VertexKind::Cardinal(side), VertexKind::Subsquare(to)) => self.outer_route(side, to),
            (VertexKind::Subsquare(from), VertexKind::Cardinal(side)) => {
                let mut route = self.outer_route(side, from);
                route.arrow.direction *= -1.0;
                route
            }
            (VertexKind::Cardinal(from), VertexKind::Cardinal(to)) => self.ring_route(from, to),
        }
    }

    fn outer_route(&self, side: Side, subsquare: Subsquare) -> Route {
        let Site { centre, room } = self.sites[subsquare];
        let cardinal = self.frame.cardinal(side);
        let gap = self.frame.gap;
        let bent = |straight: f64, beyond: f64| {
            cardinal
                .lerp(centre, straight)
                .lerp(self.frame.project(centre, side, beyond), self.bend)
        };
        let stub = bent(0.4, 0.36 * gap);
        Route {
            shape: Shape::Path(BezPath::from_vec(vec![
                PathEl::MoveTo(cardinal),
                PathEl::QuadTo(bent(0.2, 0.72 * gap), stub),
                PathEl::LineTo(centre),
            ])),
            width: self.edge_width(2.5 * room),
            arrow: Arrow {
                centre: bent(0.52, 0.2 * gap),
                direction: (centre - stub).unit(),
                length: self.arrow_length().min(room).min(0.34 * gap),
            },
        }
    }

    fn inner_route(&self, from: Subsquare, to: Subsquare) -> Route {
        let [a, b] = [self.sites[from], self.sites[to]];
        let direction = (b.centre - a.centre).unit();
        let line = Line::new(
            a.centre + direction * self.radius(from),
            b.centre - direction * self.radius(to),
        );
        let smaller = a.room.min(b.room);
        let larger = a.room.max(b.room);
        Route {
            shape: Shape::line(line.p0, line.p1),
            width: self.edge_width(0.7 * smaller + 0.3 * larger.min(4.0 * smaller)),
            arrow: Arrow {
                // Off centre, towards the smaller square, where the edges of a large one have fanned out.
                centre: line.eval(0.5 + 0.15 * (a.room - b.room) / (a.room + b.room)),
                direction,
                length: self
                    .arrow_length()
                    .min(0.62 * line.length())
                    .min(0.6 * smaller),
            },
        }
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

    /// Draws the discs and dots, and gives back the squares whose vertex holds no label.
    fn draw_discs(&self, scene: &mut Scene, emphasis: &Emphasis) -> Vec<Subsquare> {
        let mut bare = Vec::new();
        for subsquare in Subsquare::all(self.sites.len()) {
            let centre = self.sites[subsquare].centre;
            let radius = self.radius(subsquare);
            let circle = Shape::Circle { centre, radius };
            let area = Rect::at(centre).grown(radius);
            scene.anchor(Anchored::Vertex(subsquare.into()), area);
            let items = if let Some(Disc { font, .. }) = self.disc(subsquare) {
                let outline = Stroke::solid(Ink::Line, (0.7 * self.style.line).min(0.07 * radius));
                let is_lit = emphasis.lights_square(subsquare, View::GRAPH);
                vec![
                    circle
                        .filled(if is_lit { Ink::Accent } else { Ink::Paper })
                        .outlined(outline),
                    label::item(&self.labels[subsquare], centre, font),
                ]
            } else {
                bare.push(subsquare);
                vec![circle.filled(Ink::Line)]
            };
            scene.add_marked("vertices", items, || {
                GraphPen::vertex_mark(subsquare.into())
            });
        }
        bare
    }

    /// Draws the vertices with their labels, which keep clear of all that is drawn so far.
    pub fn draw_vertices(&self, scene: &mut Scene) {
        let callout = |subsquare: Subsquare| {
            let site = self.sites[subsquare];
            Some(Callout {
                text: self.label(subsquare)?.to_owned(),
                subsquare: Some(subsquare),
                home: site.area(),
                target: Rect::at(site.centre),
                needs_dot: false,
                layer: "vertices",
            })
        };
        let bare = self.draw_discs(scene, &Emphasis::default());
        let callouts = bare.into_iter().filter_map(callout).collect();
        let callouts = leaders::set_at_home(scene, callouts, self.style);
        let left_out = leaders::lead_out(scene, callouts, scene.bounds(), self.style);
        scene.labels_left_out += left_out.len();
    }

    /// The vertices that hold labels, for arrowheads to keep clear of.
    fn labelled_vertices(&self, scene: &Scene) -> Obstacles {
        let mut obstacles = Obstacles::new(scene.size);
        for subsquare in Subsquare::all(self.sites.len()) {
            if let Some(Disc { radius, .. }) = self.disc(subsquare) {
                let centre = self.sites[subsquare].centre;
                obstacles.insert(Obstacle::Disc { centre, radius });
            }
        }
        for side in Side::ALL.into_iter().filter(|_| self.style.cardinals) {
            obstacles.insert(Obstacle::Disc {
                centre: self.frame.cardinal(side),
                radius: self.frame.radius,
            });
        }
        obstacles
    }

    fn draw_edge(&self, scene: &mut Scene, edge: Edge, route: &Route, is_faint: bool) {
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

    /// Draws a dissection's graph, and gives back the squares whose vertex holds no label.
    pub fn draw(&self, scene: &mut Scene, graph: &Graph, emphasis: &Emphasis) -> Vec<Subsquare> {
        let is_shown = |edge: &&Edge| self.style.cardinals || !edge.meets_cardinal();
        let edges = graph.edges.iter().filter(is_shown);
        for edge in edges.clone().filter(|edge| emphasis.lights_edge(edge)) {
            let band = self.route(edge.from, edge.to).band(Ink::Glow);
            scene.add("highlights", band);
        }
        if self.style.cardinals {
            self.draw_ring(scene);
        }
        let labels = self.labelled_vertices(scene);
        for edge in edges {
            let mut route = self.route(edge.from, edge.to);
            route.dodge(&labels);
            let is_faint = emphasis.dims_the_rest() && !emphasis.lights_edge(edge);
            self.draw_edge(scene, *edge, &route, is_faint);
        }
        let bare = self.draw_discs(scene, emphasis);
        if self.style.cardinals {
            self.draw_cardinals(scene);
        }
        bare
    }
}
