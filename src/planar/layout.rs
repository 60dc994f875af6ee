//! Drawing a triangulation when nothing is known of the sizes.

use serde::{Deserialize, Serialize};

use super::{Embedding, Vertex};
use crate::tiling::Side;

/// A point of the unit square. x points East and y points South.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Position {
    pub x: f64,
    pub y: f64,
}

impl Position {
    const CENTRE: Position = Position { x: 0.5, y: 0.5 };

    fn middle_of(side: Side) -> Position {
        match side {
            Side::North => Position { x: 0.5, y: 0.0 },
            Side::East => Position { x: 1.0, y: 0.5 },
            Side::South => Position { x: 0.5, y: 1.0 },
            Side::West => Position { x: 0.0, y: 0.5 },
        }
    }

    fn moved(self, east: f64, south: f64) -> Position {
        Position {
            x: self.x + east,
            y: self.y + south,
        }
    }

    fn squared_distance(self, other: Position) -> f64 {
        (self.x - other.x) * (self.x - other.x) + (self.y - other.y) * (self.y - other.y)
    }
}

/// Twice the area of a triangle: positive if its corners run clockwise.
fn signed_area(a: Position, b: Position, c: Position) -> f64 {
    (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)
}

/// A straight-line drawing, by vertex, with no crossing among the inner edges. The cardinals sit at the
/// middles of the sides, and the edges between them are left to be drawn as curves.
///
/// It starts from Tutte's spring embedding, which is planar but crowds the middle, and then moves each
/// vertex to make its triangles plump and even. No move may turn a triangle over, so it stays planar.
pub fn spring_layout(graph: &Embedding) -> Vec<Position> {
    let start = |vertex: Vertex| vertex.side().map_or(Position::CENTRE, Position::middle_of);
    let mut points: Vec<Position> = graph.vertices().map(start).collect();
    // Only where triangles nest deep is the first rest not yet planar.
    for _ in 0..10 {
        relax_springs(graph, &mut points);
        let is_flat = |vertex| crowding(graph, &points, vertex, points[vertex]).is_finite();
        if Vertex::inner(graph.order()).all(is_flat) {
            break;
        }
    }
    spread_out(graph, &mut points);
    points
}

/// Moves each inner vertex to the mean of its neighbours, again and again.
fn relax_springs(graph: &Embedding, points: &mut [Position]) {
    // Rounding depends on the order of a sum. Sorting keeps the layout the same, wherever each rotation starts.
    let mut neighbours = graph.rotations().clone();
    neighbours.iter_mut().for_each(|list| list.sort());
    for _ in 0..200 {
        for vertex in Vertex::inner(graph.order()) {
            let list = &neighbours[vertex];
            let mean = |coordinate: fn(Position) -> f64| {
                list.iter()
                    .map(|&other| coordinate(points[other]))
                    .sum::<f64>()
                    / list.len() as f64
            };
            points[vertex] = Position {
                x: mean(|point| point.x),
                y: mean(|point| point.y),
            };
        }
    }
}

/// Moves each inner vertex, in ever smaller steps, to wherever it is least cramped.
fn spread_out(graph: &Embedding, points: &mut [Position]) {
    let mut step = 0.04;
    for _ in 0..100 {
        for vertex in Vertex::inner(graph.order()) {
            let here = points[vertex];
            let mut least = crowding(graph, points, vertex, here);
            for (east, south) in [(step, 0.0), (-step, 0.0), (0.0, step), (0.0, -step)] {
                let there = here.moved(east, south);
                let score = crowding(graph, points, vertex, there);
                if score < least {
                    least = score;
                    points[vertex] = there;
                }
            }
        }
        step *= 0.975;
    }
}

/// How cramped the triangles about `vertex` would be with it at `point`.
fn crowding(graph: &Embedding, points: &[Position], vertex: Vertex, point: Position) -> f64 {
    const MARGIN: f64 = 0.13;
    let around = graph.around(vertex);
    let mut total = 0.0;
    for (&u, &w) in around.iter().zip(around.iter().cycle().skip(1)) {
        if u.is_cardinal() && w.is_cardinal() {
            // This face is closed by a curve, so its vertex may move out towards the corner.
            continue;
        }
        let [a, b] = [points[u], points[w]];
        let area = signed_area(point, a, b);
        if area <= 0.0 {
            return f64::INFINITY;
        }
        // The sum over the triangle's three heights of 1 / height².
        total += (point.squared_distance(a) + a.squared_distance(b) + b.squared_distance(point))
            / (area * area);
    }
    let outside = |coordinate: f64| ((coordinate - 0.5).abs() - (0.5 - MARGIN)).max(0.0);
    total + 1e6 * (outside(point.x) + outside(point.y))
}
