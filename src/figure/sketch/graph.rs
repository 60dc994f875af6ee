//! A graph drawn without its squares, with some of its edges coloured.

use kurbo::{Point, Vec2};
use serde::{Deserialize, Serialize};

use super::{Blend, Cue, Part, Tile, mix, tint};
use crate::figure::layers::graph::{GraphPen, Site};
use crate::figure::layers::quilt::Placement;
use crate::figure::scene::{Ink, Mark, Scene, Shape, Stroke};
use crate::figure::{Labels, Style};
use crate::planar::{Position, Vertex};
use crate::tiling::{Square, Subsquare};
use crate::transversal::Edge;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct EdgeState {
    pub ends: [Vertex; 2],
    pub decided: Option<Edge>,
    pub is_guess: bool,
}

/// A quilt to draw under its graph.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Underlay {
    pub side: u64,
    pub squares: Vec<Square>,
    /// How far, from 0 to 1, the graph has moved into place over it.
    pub settled: f64,
}

/// What answers a click. An edge gives its place in `edges`, and a vertex its index.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Clickable {
    #[default]
    Nothing,
    EdgesBetweenSquares,
    Edges,
    Vertices,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GraphSketch {
    /// By vertex, in the unit square.
    pub layout: Vec<Position>,
    /// By subsquare: a number that stays with it when an edit changes its letter.
    pub identities: Vec<usize>,
    pub edges: Vec<EdgeState>,
    pub cues: Vec<Cue>,
    pub underlay: Option<Underlay>,
    pub clickable: Clickable,
}

impl GraphSketch {
    pub fn title(&self) -> String {
        let coloured = self.edges.iter().filter(|edge| edge.decided.is_some());
        format!(
            "A graph of order {}, with {} of its {} edges coloured",
            self.identities.len(),
            coloured.count(),
            self.edges.len()
        )
    }

    pub fn settled(&self) -> f64 {
        self.underlay.as_ref().map_or(0.0, |quilt| quilt.settled)
    }

    pub fn scene(&self, style: &Style, interactive: bool) -> Scene {
        let style = &Style {
            graph: true,
            cardinals: true,
            labels: Labels::Letters,
            ..style.clone()
        };
        let side = self.underlay.as_ref().map_or(1, |quilt| quilt.side);
        let (placement, mut scene) = Placement::new(side, side, style, interactive);
        let pen = self.pen(&placement, style);
        self.draw_underlay(&mut scene, &placement, style);
        for &cue in &self.cues {
            draw_cue(&mut scene, &pen, cue);
        }
        pen.draw_ring(&mut scene);
        for (index, state) in self.edges.iter().enumerate() {
            self.draw_edge(&mut scene, &pen, index, state);
        }
        pen.draw_cardinals(&mut scene);
        pen.draw_vertices(&mut scene);
        if self.clickable == Clickable::Vertices {
            draw_vertex_buttons(&mut scene, &pen);
        }
        scene
    }

    fn pen<'a>(&self, placement: &Placement, style: &'a Style) -> GraphPen<'a> {
        let frame = placement.frame;
        let corner = frame.corner - Vec2::new(frame.gap, frame.gap);
        let span = frame.size.width + 2.0 * frame.gap;
        let place = |position: &Position| corner + Vec2::new(position.x, position.y) * span;
        let points: Vec<Point> = self.layout.iter().map(place).collect();
        let site = |subsquare: Subsquare| {
            let centre = points[Vertex::from(subsquare)];
            let room = points
                .iter()
                .map(|&other| (other - centre).length())
                .filter(|&distance| distance > 0.0)
                .fold(span, f64::min);
            let Some(quilt) = &self.underlay else {
                return Site { centre, room };
            };
            let placed = placement.site(quilt.squares[subsquare]);
            Site {
                centre: centre.lerp(placed.centre, quilt.settled),
                room: mix(room, placed.room, quilt.settled),
            }
        };
        let subsquares = || Subsquare::all(self.identities.len());
        GraphPen {
            style,
            frame,
            sites: subsquares().map(site).collect(),
            labels: subsquares().map(|square| square.to_string()).collect(),
            bend: self.settled(),
        }
    }

    fn draw_underlay(&self, scene: &mut Scene, placement: &Placement, style: &Style) {
        let Some(quilt) = self.underlay.as_ref().filter(|quilt| quilt.settled > 0.0) else {
            return;
        };
        for subsquare in Subsquare::all(quilt.squares.len()).filter(|_| style.fills) {
            let Site { centre, room } = placement.site(quilt.squares[subsquare]);
            let shape = Tile { centre, size: room }.shape();
            let fill = shape.filled(tint(self.identities[subsquare]));
            scene.add_marked("fills", vec![fill], || {
                GraphPen::vertex_mark(subsquare.into())
            });
        }
        placement.draw_outlines(scene, &quilt.squares, style);
    }

    fn draw_edge(&self, scene: &mut Scene, pen: &GraphPen, index: usize, state: &EdgeState) {
        let [from, to] = state
            .decided
            .map_or(state.ends, |edge| [edge.from, edge.to]);
        let is_button = match self.clickable {
            Clickable::Edges => true,
            Clickable::EdgesBetweenSquares => !from.is_cardinal() && !to.is_cardinal(),
            Clickable::Nothing | Clickable::Vertices => false,
        };
        let route = pen.route(from, to);
        // A button must be wide enough for a finger.
        let reach = if is_button { 13.0 } else { 7.0 } * route.width;
        let line = |ink, width| route.shape.clone().stroked(Stroke::solid(ink, width));
        let mut items = vec![line(Ink::Target, reach)];
        match state.decided {
            Some(edge) if state.is_guess => items.extend(route.guessed(edge.colour)),
            Some(edge) => items.extend(route.coloured(edge.colour)),
            None => items.push(line(Ink::Muted, 0.8 * route.width)),
        }
        let [first, second] = state.ends;
        scene.add_marked("edges", items, || Mark {
            title: is_button.then(|| format!("Edge between {first} and {second}")),
            action: is_button.then_some(index),
            ..GraphPen::edge_mark(from, to)
        });
    }
}

fn draw_cue(scene: &mut Scene, pen: &GraphPen, Cue { part, tone }: Cue) {
    let centre = |vertex| pen.centre(vertex);
    let radius = |vertex: Vertex| {
        vertex
            .subsquare()
            .map_or(pen.frame.radius, |subsquare| pen.radius(subsquare))
    };
    let item = match part {
        Part::Edge([a, b]) => pen.route(a, b).band(tone.wash()),
        Part::Triangle(corners) => Shape::Polygon(corners.map(centre).to_vec()).filled(tone.wash()),
        // A vertex is lit as a square, so that a side of it can be pointed out.
        Part::Vertex(vertex) | Part::Side(vertex, _) => {
            let tile = Tile {
                centre: centre(vertex),
                size: 3.6 * radius(vertex),
            };
            if let Part::Side(_, side) = part {
                let [start, end] = tile.side(side);
                Shape::line(start, end).stroked(Stroke::solid(tone.ink(), 0.1 * tile.size))
            } else {
                tile.shape().filled(tone.wash())
            }
        }
    };
    scene.add("highlights", item);
}

fn draw_vertex_buttons(scene: &mut Scene, pen: &GraphPen) {
    for subsquare in Subsquare::all(pen.sites.len()) {
        let Site { centre, room } = pen.sites[subsquare];
        let radius = (1.8 * pen.radius(subsquare)).min(0.5 * room);
        let vertex = Vertex::from(subsquare);
        let target = Shape::Circle { centre, radius }.filled(Ink::Target);
        scene.add_marked("vertex-buttons", vec![target], || Mark {
            title: Some(format!("Vertex {vertex}")),
            action: Some(vertex.index()),
            ..GraphPen::vertex_mark(vertex)
        });
    }
}

impl Blend for GraphSketch {
    fn towards(&self, target: &GraphSketch, fraction: f64) -> GraphSketch {
        let mut blend = target.clone();
        for subsquare in Subsquare::all(target.identities.len()) {
            let identity = target.identities[subsquare];
            if let Some(index) = self.identities.iter().position(|&own| own == identity) {
                let from = self.layout[Vertex::from(Subsquare::new(index))];
                let to = &mut blend.layout[Vertex::from(subsquare)];
                to.x = mix(from.x, to.x, fraction);
                to.y = mix(from.y, to.y, fraction);
            }
        }
        if let Some(quilt) = &mut blend.underlay {
            quilt.settled = mix(self.settled(), quilt.settled, fraction);
        }
        blend
    }
}
