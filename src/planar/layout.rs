//! Drawing a triangulation when nothing is known of the sizes.

use crate::bits::ones;

use super::{CARDINALS, Triangulation};

type Point = (f64, f64);

/// Twice the area of a triangle: positive if its corners run clockwise, with y pointing South.
fn signed_area(a: Point, b: Point, c: Point) -> f64 {
    (b.0 - a.0) * (c.1 - a.1) - (b.1 - a.1) * (c.0 - a.0)
}

fn squared_distance(a: Point, b: Point) -> f64 {
    (a.0 - b.0) * (a.0 - b.0) + (a.1 - b.1) * (a.1 - b.1)
}

/// A straight-line drawing in the unit square with no crossing among the inner edges. The cardinals sit
/// at the middles of the sides, and the edges between them are left to be drawn as curves.
///
/// It starts from Tutte's spring embedding, which is planar but crowds the middle, and then moves each
/// vertex to make its triangles plump and even. No move may turn a triangle over, so it stays planar.
pub fn spring_layout(graph: &Triangulation) -> Vec<Point> {
    let mut points = vec![(0.5, 0.5); graph.vertices()];
    points[..CARDINALS].copy_from_slice(&[(0.5, 0.0), (1.0, 0.5), (0.5, 1.0), (0.0, 0.5)]);
    for _ in 0..200 {
        for vertex in CARDINALS..graph.vertices() {
            let sum = ones(graph.neighbours(vertex))
                .fold((0.0, 0.0), |s, u| (s.0 + points[u].0, s.1 + points[u].1));
            points[vertex] = (
                sum.0 / graph.degree(vertex) as f64,
                sum.1 / graph.degree(vertex) as f64,
            );
        }
    }
    let mut step = 0.04;
    for _ in 0..100 {
        for vertex in CARDINALS..graph.vertices() {
            let (x, y) = points[vertex];
            let moves = [
                (x, y),
                (x + step, y),
                (x - step, y),
                (x, y + step),
                (x, y - step),
            ];
            let scored = moves.map(|point| (discomfort(graph, &points, vertex, point), point));
            points[vertex] = scored
                .into_iter()
                .min_by(|a, b| a.0.total_cmp(&b.0))
                .map_or((x, y), |best| best.1);
        }
        step *= 0.975;
    }
    points
}

/// How cramped the triangles about `vertex` would be with it at `point`.
fn discomfort(graph: &Triangulation, points: &[Point], vertex: usize, point: Point) -> f64 {
    const MARGIN: f64 = 0.13;
    let mut total = 0.0;
    for u in graph.around(vertex) {
        let w = graph.after(vertex, u);
        let (a, b) = (points[u], points[w]);
        if u.max(w) < CARDINALS {
            // This face is closed by a curve, so its vertex may move out towards the corner.
            continue;
        }
        let area = signed_area(point, a, b);
        if area <= 0.0 {
            return f64::INFINITY;
        }
        // The sum over the triangle's three heights of 1 / height².
        total += (squared_distance(point, a) + squared_distance(a, b) + squared_distance(b, point))
            / (area * area);
    }
    let outside = |coordinate: f64| ((coordinate - 0.5).abs() - (0.5 - MARGIN)).max(0.0);
    total + 1e6 * (outside(point.0) + outside(point.1))
}
