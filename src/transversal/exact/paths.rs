//! Shortest paths across a graph, where a path is as long as the sizes of the subsquares on it.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::linear::{CheckedWide, Overflow};
use crate::planar::{Embedding, Vertex};
use crate::support::handle::Set;
use crate::tiling::{Side, Subsquare};

/// The subsquares on a path from a cardinal to its opposite.
pub type Path = Set<Subsquare>;

/// One way to reach a vertex. The least is the shortest, and then the one with fewest steps.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Arrival {
    distance: i128,
    steps: usize,
    vertex: Vertex,
    previous: Vertex,
}

/// The shortest paths from one cardinal that pass through no other.
pub struct ShortestPaths {
    far: Vertex,
    /// By vertex.
    best: Vec<Option<Arrival>>,
}

impl ShortestPaths {
    /// Dijkstra's algorithm. No size is negative, and the graph has no chord, so it reaches every vertex.
    pub fn new(graph: &Embedding, sizes: &[i128], near: Side) -> Result<ShortestPaths, Overflow> {
        let start = Vertex::from(near);
        let mut best: Vec<Option<Arrival>> = graph.vertices().map(|_| None).collect();
        let first = Arrival {
            distance: 0,
            steps: 0,
            vertex: start,
            previous: start,
        };
        let mut queue = BinaryHeap::from([Reverse(first)]);
        while let Some(Reverse(arrival)) = queue.pop() {
            let vertex = arrival.vertex;
            if best[vertex].is_some() {
                continue;
            }
            best[vertex] = Some(arrival);
            let distance = match vertex.subsquare() {
                Some(subsquare) => arrival.distance.plus(sizes[subsquare])?,
                None if vertex == start => 0,
                None => continue,
            };
            for &next in graph
                .around(vertex)
                .iter()
                .filter(|&&next| best[next].is_none())
            {
                let steps = arrival.steps + 1;
                queue.push(Reverse(Arrival {
                    distance,
                    steps,
                    vertex: next,
                    previous: vertex,
                }));
            }
        }
        Ok(ShortestPaths {
            far: near.opposite().into(),
            best,
        })
    }

    /// The length of the shortest path to a vertex, not counting its own size.
    pub fn distance(&self, vertex: Vertex) -> i128 {
        self.best[vertex].map_or(0, |arrival| arrival.distance)
    }

    /// The length of the shortest path to the opposite cardinal.
    pub fn length_across(&self) -> i128 {
        self.distance(self.far)
    }

    pub fn path_across(&self) -> Path {
        let mut path = Path::EMPTY;
        let mut vertex = self.far;
        while let Some(subsquare) =
            self.best[vertex].and_then(|arrival| arrival.previous.subsquare())
        {
            path.insert(subsquare);
            vertex = subsquare.into();
        }
        path
    }
}
