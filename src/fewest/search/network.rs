//! A map as a network of unit resistors, and the rectangles that a flow through it lays out.
//!
//! Every resistance here is multiplied by the number of spanning trees, which makes it a whole number.

use super::map::{Edge, MAX_EDGES, Map, Vertices};

/// The most vertices, or faces, in a network. Maps with many trees have about as many of each.
pub const MAX_VERTICES: usize = 20;

pub struct Network {
    pub vertices: Vertices,
    pub trees: i64,
    /// The adjugate of the Laplacian, with the last vertex earthed.
    potentials: [[i32; MAX_VERTICES]; MAX_VERTICES],
}

impl Network {
    /// Inverts the Laplacian by Bareiss's elimination. Each entry is always a minor, so it is whole and
    /// each division is exact. Floats hold those numbers exactly, and divide several times as fast.
    pub fn new(map: &Map) -> Network {
        let vertices = map.vertices();
        let mut matrix = [[0.0_f64; MAX_VERTICES]; MAX_VERTICES];
        for [from, to] in map.edges().map(|edge| vertices.ends(edge)) {
            matrix[from][from] += 1.0;
            matrix[to][to] += 1.0;
            matrix[from][to] -= 1.0;
            matrix[to][from] -= 1.0;
        }
        let size = vertices.count() - 1;
        let mut minor = 1.0;
        for step in 0..size {
            let mut pivot_row = matrix[step];
            let pivot = std::mem::replace(&mut pivot_row[step], minor);
            for row in &mut matrix[..size] {
                let factor = std::mem::take(&mut row[step]);
                for (entry, above) in row[..size].iter_mut().zip(&pivot_row) {
                    *entry = (*entry * pivot - factor * above) / minor;
                }
            }
            matrix[step] = pivot_row;
            minor = pivot;
        }
        let mut potentials = [[0; MAX_VERTICES]; MAX_VERTICES];
        for (whole, row) in potentials.iter_mut().zip(&matrix[..size]) {
            for (whole, &entry) in whole.iter_mut().zip(&row[..size]) {
                *whole = entry as i32;
            }
        }
        Network {
            vertices,
            trees: minor as i64,
            potentials,
        }
    }

    /// The resistance between two vertices.
    pub fn resistance(&self, from: usize, to: usize) -> i64 {
        let at = |row: usize, column: usize| i64::from(self.potentials[row][column]);
        at(from, from) + at(to, to) - 2 * at(from, to)
    }

    /// The drop along each edge, when a unit of current enters and leaves at the ends of `source`.
    pub fn transfers(&self, map: &Map, source: Edge) -> [i64; MAX_EDGES] {
        let [inlet, outlet] = self.vertices.ends(source).map(|end| &self.potentials[end]);
        let mut drops = [0; MAX_EDGES];
        for edge in map.edges() {
            let [from, to] = self.vertices.ends(edge);
            drops[edge.index()] = i64::from(inlet[from] - outlet[from] - inlet[to] + outlet[to]);
        }
        drops
    }
}

#[derive(Clone, Copy)]
pub struct Rectangle {
    pub x: u64,
    pub y: u64,
    pub width: u64,
    pub height: u64,
}

/// A rectangle for each edge, as high as its drop and as wide as its current. Both must obey Kirchhoff's laws.
pub fn lay_out(map: &Map, drops: &[i64], currents: &[i64]) -> Vec<Rectangle> {
    let tops = lower_ends(map, drops);
    let lefts = lower_ends(&map.dual(), currents);
    let rectangle = |edge: usize| Rectangle {
        x: lefts[edge],
        y: tops[edge],
        width: currents[edge].unsigned_abs(),
        height: drops[edge].unsigned_abs(),
    };
    (0..map.edge_count()).map(rectangle).collect()
}

/// The level of each edge's lower end above the lowest vertex, given the rise along each edge.
fn lower_ends(map: &Map, rises: &[i64]) -> Vec<u64> {
    let vertices = map.vertices();
    let mut levels = [None; MAX_VERTICES];
    levels[0] = Some(0);
    while levels[..vertices.count()].contains(&None) {
        for edge in map.edges() {
            let [from, to] = vertices.ends(edge);
            match (levels[from], levels[to]) {
                (Some(level), None) => levels[to] = Some(level + rises[edge.index()]),
                (None, Some(level)) => levels[from] = Some(level - rises[edge.index()]),
                _ => {}
            }
        }
    }
    let levels = levels.map(|level| level.unwrap_or(0));
    let lowest = levels.into_iter().fold(0, i64::min);
    map.edges()
        .map(|edge| vertices.ends(edge))
        .map(|[from, to]| levels[from].min(levels[to]).abs_diff(lowest))
        .collect()
}
