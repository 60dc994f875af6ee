//! The scene of a graph in the middle of the search, when no size is known yet.

use serde::{Deserialize, Serialize};

use super::graph::{GraphPen, Site};
use super::quilt::Placement;
use super::scene::{Ink, Mark, Scene, Shape, Stroke, point};
use super::{Labels, Style};
use crate::planar::{Position, Vertex, VertexKind};
use crate::tiling::{Square, Subsquare};
use crate::transversal::{Edge, EdgeId, Rule};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct EdgeState {
    pub ends: [Vertex; 2],
    pub decided: Option<Edge>,
    pub is_guess: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Sketch {
    /// By vertex, in the unit square.
    pub layout: Vec<Position>,
    pub edges: Vec<EdgeState>,
    /// The edge that the step is about.
    pub current: Option<EdgeId>,
    /// What to light as broken, and any edge that is at fault.
    pub broken: Option<Rule>,
    pub failing: Option<EdgeId>,
    /// A solution's side and squares, and how far from 0 to 1 the graph has moved into place over it.
    pub solution: Option<(u64, Vec<Square>)>,
    pub settled: f64,
    /// Whether edges can be clicked.
    pub is_editable: bool,
}

impl Sketch {
    pub fn scene(&self, style: &Style, interactive: bool) -> Scene {
        let style = &Style {
            graph: true,
            cardinals: true,
            labels: Labels::Letters,
            ..style.clone()
        };
        let side = self.solution.as_ref().map_or(1, |(side, _)| *side);
        let (placement, mut scene) = Placement::new(side, side, style, interactive);
        let pen = self.pen(&placement, style);
        if let Some((_, squares)) = self.solution.as_ref().filter(|_| self.settled > 0.0) {
            placement.draw_squares(&mut scene, squares, style);
            placement.draw_outlines(&mut scene, squares, style);
        }
        self.draw_fault(&mut scene, &pen);
        pen.draw_ring(&mut scene);
        for (index, state) in self.edges.iter().enumerate() {
            let [from, to] = state
                .decided
                .map_or(state.ends, |edge| [edge.from, edge.to]);
            let route = pen.route(from, to);
            if Some(EdgeId::new(index)) == self.current && self.failing.is_none() {
                scene.add("highlights", route.band(Ink::Accent));
            }
            let mut items = vec![route.band(Ink::Target)];
            match state.decided {
                Some(edge) if state.is_guess => items.extend(route.guessed(edge.colour)),
                Some(edge) => items.extend(route.coloured(edge.colour)),
                None => items.push(
                    route
                        .shape
                        .clone()
                        .stroked(Stroke::solid(Ink::Muted, 0.8 * route.width)),
                ),
            }
            scene.add_marked("edges", items, || {
                let editable = self.is_editable && !from.min(to).is_cardinal();
                let title = editable.then(|| format!("Edge between {from} and {to}"));
                Mark {
                    title,
                    action: editable.then_some(index),
                    ..GraphPen::edge_mark(from, to)
                }
            });
        }
        // Highlights were added as they were met, but belong under the edges.
        scene.layers.sort_by_key(|layer| layer.name == "edges");
        pen.draw_cardinals(&mut scene);
        pen.draw_vertices(&mut scene);
        scene
    }

    fn pen<'a>(&self, placement: &Placement, style: &'a Style) -> GraphPen<'a> {
        let frame = placement.frame;
        let (corner, span) = (
            frame.corner - point(frame.gap, frame.gap),
            frame.size.x + 2.0 * frame.gap,
        );
        let points: Vec<_> = self
            .layout
            .iter()
            .map(|&Position { x, y }| corner + point(x, y) * span)
            .collect();
        let settled = if self.solution.is_some() {
            self.settled
        } else {
            0.0
        };
        let site = |subsquare: Subsquare| {
            let centre = points[Vertex::from(subsquare)];
            let distances = points
                .iter()
                .map(|&other| (other - centre).length())
                .filter(|&distance| distance > 0.0);
            let loose = Site {
                centre,
                room: distances.fold(span, f64::min),
            };
            let placed = self
                .solution
                .as_ref()
                .map_or(loose, |(_, squares)| placement.site(squares[subsquare]));
            Site {
                centre: centre.towards(placed.centre, settled),
                room: loose.room + (placed.room - loose.room) * settled,
            }
        };
        let order = Vertex::order_of_count(points.len());
        GraphPen {
            style,
            frame,
            sites: Subsquare::all(order).map(site).collect(),
            labels: Subsquare::all(order)
                .map(|subsquare| subsquare.to_string())
                .collect(),
            bend: settled,
        }
    }

    fn draw_fault(&self, scene: &mut Scene, pen: &GraphPen) {
        let centre = |vertex: Vertex| match vertex.kind() {
            VertexKind::Cardinal(side) => pen.frame.cardinal(side),
            VertexKind::Subsquare(subsquare) => pen.sites[subsquare].centre,
        };
        match self.broken {
            Some(Rule::Triangle(corners)) => scene.add(
                "highlights",
                Shape::Polygon(corners.map(centre).to_vec()).filled(Ink::Warning),
            ),
            Some(Rule::Vertex(vertex)) => {
                let radius = 2.4
                    * vertex
                        .subsquare()
                        .map_or(0.0, |subsquare| pen.radius(subsquare));
                scene.add(
                    "highlights",
                    Shape::Circle {
                        centre: centre(vertex),
                        radius,
                    }
                    .filled(Ink::Warning),
                );
            }
            None => {}
        }
        if let Some(state) = self.failing.map(|edge| self.edges[edge]) {
            scene.add(
                "highlights",
                pen.route(state.ends[0], state.ends[1]).band(Ink::Warning),
            );
        }
    }
}
