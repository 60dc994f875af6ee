//! A graph drawn without its squares, with some of its edges coloured.

use kurbo::{Point, Rect, Size, Vec2};
use serde::{Deserialize, Serialize};

use super::blend::{Blend, mix};
use super::cue::{Cue, GraphPart};
use super::tile::SketchSquare;
use crate::figure::layers::emphasis::Emphasis;
use crate::figure::layers::painter::Painter;
use crate::figure::layers::placement::{AvailableSpace, Placement};
use crate::figure::layers::tints::tints_of_squares;
use crate::figure::scene::{Ink, Mark, RectExt, Scene, Shape, Stroke};
use crate::figure::settings::{Style, View};
use crate::planar::{Position, Vertex};
use crate::tiling::{Square, Subsquare};
use crate::transversal::Edge;

/// The room about a vertex with no square, in distances to its nearest neighbour. A vertex takes only part of
/// its room, so two still do not touch.
const ROOM_IN_DISTANCES: f64 = 1.25;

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
            cardinals: true,
            ..style.clone()
        };
        let space = AvailableSpace::new(style.page(), View::GRAPH, style);
        let placement = match &self.underlay {
            Some(Underlay { side, squares, .. }) => {
                Placement::to_scale(squares, (*side, *side), space)
            }
            None => Placement::to_scale(&[], (1, 1), space),
        };
        let mut scene = placement.empty_scene(interactive);
        let labels = Vec::from_iter(Subsquare::all(self.identities.len()).map(|it| it.to_string()));
        let among_squares = Painter::new(View::GRAPH, placement, &labels, style);
        self.draw_underlay(&mut scene, &among_squares);

        let mut painter = Painter {
            bend: self.settled(),
            ..among_squares
        };
        painter.placement.areas = self.areas(&painter.placement);
        for &cue in &self.cues {
            draw_cue(&mut scene, &painter, cue);
        }
        painter.draw_ring(&mut scene);
        for (index, state) in self.edges.iter().enumerate() {
            self.draw_edge(&mut scene, &painter, index, state);
        }
        painter.draw_cardinals(&mut scene);
        painter.draw_vertices(&mut scene, &Emphasis::default());
        if self.clickable == Clickable::Vertices {
            draw_vertex_buttons(&mut scene, &painter);
        }
        let dots = painter
            .subsquares()
            .filter(|&it| painter.disc(it).is_none());
        painter.list_labels(&mut scene, dots.collect());
        scene
    }

    /// By subsquare, the room about its vertex: by the nearest other, or else its square.
    fn areas(&self, placement: &Placement) -> Vec<Rect> {
        let ring = placement.border.grown(0.65 * placement.margin);
        let place =
            |position: &Position| ring.origin() + Vec2::new(position.x, position.y) * ring.width();
        let points: Vec<Point> = self.layout.iter().map(place).collect();
        let area = |subsquare: Subsquare| {
            let centre = points[Vertex::from(subsquare)];
            let distances = points.iter().map(|other| other.distance(centre));
            let apart = distances.filter(|&distance| distance > 0.0);
            let room = ROOM_IN_DISTANCES * apart.fold(ring.width(), f64::min);
            let free = Rect::from_center_size(centre, Size::new(room, room));
            let placed = placement.areas.get(subsquare.index()).unwrap_or(&free);
            let room = mix(room, placed.width(), self.settled());
            Rect::from_center_size(centre.lerp(placed.center(), self.settled()), (room, room))
        };
        Subsquare::all(self.identities.len()).map(area).collect()
    }

    fn draw_underlay(&self, scene: &mut Scene, painter: &Painter) {
        let Some(quilt) = self.underlay.as_ref().filter(|quilt| quilt.settled > 0.0) else {
            return;
        };
        if painter.style.fills {
            let tints = tints_of_squares(&quilt.squares);
            painter.draw_fills(scene, |it| Some(Ink::Tint(tints[it])), |_| None);
        }
        painter.draw_outlines(scene);
    }

    fn draw_edge(&self, scene: &mut Scene, painter: &Painter, index: usize, state: &EdgeState) {
        let [from, to] = state
            .decided
            .map_or(state.ends, |edge| [edge.from, edge.to]);
        let is_button = match self.clickable {
            Clickable::Edges => true,
            Clickable::EdgesBetweenSquares => !from.is_cardinal() && !to.is_cardinal(),
            Clickable::Nothing | Clickable::Vertices => false,
        };
        let route = painter.route(from, to);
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
            ..Mark::of_edge(from, to)
        });
    }
}

fn draw_cue(scene: &mut Scene, painter: &Painter, Cue { part, tone }: Cue) {
    let centre = |vertex| painter.vertex_area(vertex).center();
    let item = match part {
        GraphPart::Edge([a, b]) => painter.route(a, b).band(tone.wash()),
        GraphPart::Triangle(corners) => {
            Shape::Polygon(corners.map(centre).to_vec()).filled(tone.wash())
        }
        // A vertex is lit as a square, so that a side of it can be pointed out.
        GraphPart::Vertex(vertex) | GraphPart::Side(vertex, _) => {
            let tile = SketchSquare {
                centre: centre(vertex),
                size: (1.8 * painter.vertex_area(vertex).height()).max(2.0 * painter.sizing.font),
            };
            if let GraphPart::Side(_, side) = part {
                let [start, end] = tile.side(side);
                Shape::line(start, end).stroked(Stroke::solid(tone.ink(), 0.1 * tile.size))
            } else {
                tile.shape().filled(tone.wash())
            }
        }
    };
    scene.add("highlights", item);
}

fn draw_vertex_buttons(scene: &mut Scene, painter: &Painter) {
    for subsquare in painter.subsquares() {
        let vertex = Vertex::from(subsquare);
        let centre = painter.vertex_area(vertex).center();
        let radius = (1.4 * painter.sizing.font).min(0.4 * painter.area(subsquare).width());
        let target = Shape::Circle { centre, radius }.filled(Ink::Target);
        scene.add_marked("vertex-buttons", vec![target], || Mark {
            title: Some(format!("Vertex {vertex}")),
            action: Some(vertex.index()),
            ..Mark::of_vertex(vertex)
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
