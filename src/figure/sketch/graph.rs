//! A graph drawn without its squares, with some of its edges coloured.

use kurbo::{Point, Rect, Size, Vec2};
use serde::{Deserialize, Serialize};

use super::{Blend, Cue, Part, Tile, mix};
use crate::figure::layers::cardinals::Cardinals;
use crate::figure::layers::emphasis::Emphasis;
use crate::figure::layers::graph::GraphPen;
use crate::figure::layers::sizing::Sizing;
use crate::figure::layers::squares::TilingPen;
use crate::figure::layers::tints::tints_of_squares;
use crate::figure::layout::leaders::{self, Callout};
use crate::figure::layout::placement::{Allotment, Placement};
use crate::figure::scene::{Ink, Mark, Scene, Shape, Stroke};
use crate::figure::{Style, View};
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
            cardinals: true,
            ..style.clone()
        };
        let allotment = Allotment::new(style.page(), View::GRAPH, style);
        let placement = match &self.underlay {
            Some(Underlay { side, squares, .. }) => {
                Placement::to_scale(squares, (*side, *side), allotment)
            }
            None => Placement::to_scale(&[], (1, 1), allotment),
        };
        let mut scene = placement.empty_scene(interactive);
        let pen = self.pen(&placement, style);
        self.draw_underlay(&mut scene, &placement, &pen);
        for &cue in &self.cues {
            draw_cue(&mut scene, &pen, cue);
        }
        pen.draw_ring(&mut scene);
        for (index, state) in self.edges.iter().enumerate() {
            self.draw_edge(&mut scene, &pen, index, state);
        }
        pen.draw_cardinals(&mut scene);
        let dots = pen.draw_vertices(&mut scene, &Emphasis::default());
        let callouts = dots.into_iter().map(|dot| Callout::of_dot(&pen, dot));
        let callouts = leaders::set_at_home(&mut scene, callouts.collect(), style);
        scene.labels_left_out += leaders::lead_out(&mut scene, callouts, style).len();
        if self.clickable == Clickable::Vertices {
            draw_vertex_buttons(&mut scene, &pen);
        }
        scene
    }

    /// By subsquare, the room about its vertex: as far as the nearest other, or else its square.
    fn areas(&self, placement: &Placement) -> Vec<Rect> {
        let ring = placement
            .border
            .inflate(0.7 * placement.margin, 0.7 * placement.margin);
        let place =
            |position: &Position| ring.origin() + Vec2::new(position.x, position.y) * ring.width();
        let points: Vec<Point> = self.layout.iter().map(place).collect();
        let area = |subsquare: Subsquare| {
            let centre = points[Vertex::from(subsquare)];
            let distances = points.iter().map(|other| other.distance(centre));
            let room = distances
                .filter(|&distance| distance > 0.0)
                .fold(ring.width(), f64::min);
            let free = Rect::from_center_size(centre, Size::new(room, room));
            let placed = placement.areas.get(subsquare.index()).unwrap_or(&free);
            let room = mix(room, placed.width(), self.settled());
            Rect::from_center_size(centre.lerp(placed.center(), self.settled()), (room, room))
        };
        Subsquare::all(self.identities.len()).map(area).collect()
    }

    /// With the largest vertices that all have room for.
    fn pen<'a>(&self, placement: &Placement, style: &'a Style) -> GraphPen<'a> {
        let areas = self.areas(placement);
        let labels: Vec<String> = Subsquare::all(areas.len())
            .map(|square| square.to_string())
            .collect();
        let smallest = Sizing::new(View::GRAPH, &labels, placement.page().width, style).snug();
        let largest = style.font.min(Cardinals::largest_font(placement.margin));
        let sizing = smallest.largest_fitting(largest, &labels, &areas);
        GraphPen {
            style,
            sizing,
            cardinals: Cardinals::new(placement.border, placement.margin, sizing),
            areas,
            labels,
            is_spread: false,
            bend: self.settled(),
        }
    }

    fn draw_underlay(&self, scene: &mut Scene, placement: &Placement, pen: &GraphPen) {
        let Some(quilt) = self.underlay.as_ref().filter(|quilt| quilt.settled > 0.0) else {
            return;
        };
        let tints = tints_of_squares(&quilt.squares);
        for subsquare in Subsquare::all(quilt.squares.len()).filter(|_| pen.style.fills) {
            let shape = Shape::Rectangle(placement.areas[subsquare]);
            let fill = shape.filled(Ink::Tint(tints[subsquare]));
            scene.add_marked("fills", vec![fill], || {
                GraphPen::vertex_mark(subsquare.into())
            });
        }
        let tiling = TilingPen {
            sizing: pen.sizing,
            border: placement.border,
            squares: &quilt.squares,
            areas: &placement.areas,
        };
        tiling.draw_outlines(scene, pen.style.preset);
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
    let item = match part {
        Part::Edge([a, b]) => pen.route(a, b).band(tone.wash()),
        Part::Triangle(corners) => Shape::Polygon(corners.map(centre).to_vec()).filled(tone.wash()),
        // A vertex is lit as a square, so that a side of it can be pointed out.
        Part::Vertex(vertex) | Part::Side(vertex, _) => {
            let tile = Tile {
                centre: centre(vertex),
                size: (1.8 * pen.outline(vertex).height()).max(2.0 * pen.sizing.font),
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
    for subsquare in Subsquare::all(pen.areas.len()) {
        let vertex = Vertex::from(subsquare);
        let centre = pen.centre(vertex);
        let radius = (1.4 * pen.sizing.font).min(0.5 * pen.areas[subsquare].width());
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
