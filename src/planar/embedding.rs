//! A triangulated 4-gon of any size, as plain lists of neighbours.
//!
//! [`Triangulation`](super::Triangulation) holds the same in fixed tables, for the enumeration.

use thiserror::Error;

use super::Vertex;
use crate::tiling::Side;

/// For each vertex, its neighbours clockwise.
pub type Rotations = Vec<Vec<Vertex>>;

/// The letters of a slug, by vertex.
const LETTERS: &[u8] = b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/// The most subsquares that a slug has letters for.
pub const MAX_SLUG_ORDER: usize = Vertex::order_of_count(LETTERS.len());

/// Why some lists, or their slug, are not a triangulated 4-gon.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Error)]
pub enum EmbeddingError {
    #[error("the graph has {order} squares, and the limit is {limit}")]
    TooLarge { order: usize, limit: usize },
    #[error("“{0}” is not the letter of a vertex")]
    NotALetter(char),
    #[error("the graph lacks the ring of its four cardinals")]
    NoRing,
    #[error("{0} lists itself, a neighbour twice, or a vertex that does not list it")]
    BadNeighbours(Vertex),
    #[error("a face at {0} is not a triangle")]
    NotATriangle(Vertex),
    #[error("the graph is not one piece that lies flat in the plane")]
    NotPlanar,
}

/// A simple planar graph whose faces are triangles, but for the outer 4-gon of the cardinals.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Embedding {
    /// Each list starts at its lowest vertex, so that equal graphs have equal lists.
    rotations: Rotations,
}

impl Embedding {
    pub fn new(rotations: Rotations) -> Result<Embedding, EmbeddingError> {
        let graph = Embedding::trusted(rotations);
        graph.check_invariants()?;
        Ok(graph)
    }

    /// From lists that are known to form a triangulated 4-gon.
    pub(super) fn trusted(mut rotations: Rotations) -> Embedding {
        for around in &mut rotations {
            let lowest = (0..around.len()).min_by_key(|&at| around[at]);
            around.rotate_left(lowest.unwrap_or(0));
        }
        Embedding { rotations }
    }

    /// Reads a [`slug`](Self::slug) of at most `limit` subsquares.
    pub fn from_slug(slug: &str, limit: usize) -> Result<Embedding, EmbeddingError> {
        let order = Vertex::order_of_count(slug.split('-').count());
        if order > limit {
            return Err(EmbeddingError::TooLarge { order, limit });
        }
        let vertex = |letter: char| {
            let index = LETTERS.iter().position(|&own| char::from(own) == letter);
            index
                .map(Vertex::new)
                .ok_or(EmbeddingError::NotALetter(letter))
        };
        let lists = slug
            .split('-')
            .map(|list| list.chars().map(vertex).collect());
        Embedding::new(lists.collect::<Result<_, _>>()?)
    }

    /// The graph's name in a link: each vertex's neighbours clockwise, as letters from the cardinals on.
    /// The order must be at most [`MAX_SLUG_ORDER`].
    pub fn slug(&self) -> String {
        let letters = |around: &Vec<Vertex>| -> String {
            around
                .iter()
                .map(|&vertex| char::from(LETTERS[vertex]))
                .collect()
        };
        let lists: Vec<String> = self.rotations.iter().map(letters).collect();
        lists.join("-")
    }

    /// This graph, with its subsquares lettered in the order in which a walk from the cardinals meets
    /// them. A quilt's own letters go by height, and so tell something of its colouring.
    pub fn lettered_by_walk(&self) -> Embedding {
        // Each vertex, with the neighbour from which its own are counted.
        let mut met = Vec::from_iter(Side::ALL.map(|it| (Vertex::from(it), it.clockwise().into())));
        let mut next = 0;
        while let Some(&(vertex, from)) = met.get(next) {
            let around = self.around(vertex).iter().cycle();
            let clockwise = around.skip_while(|&&it| it != from);
            for &neighbour in clockwise.take(self.around(vertex).len()) {
                if met.iter().all(|&(known, _)| known != neighbour) {
                    met.push((neighbour, vertex));
                }
            }
            next += 1;
        }
        let mut renamed = vec![Vertex::new(0); met.len()];
        for (&(old, _), new) in met.iter().zip(self.vertices()) {
            renamed[old] = new;
        }
        let rotation =
            |&(old, _): &(Vertex, Vertex)| self.around(old).iter().map(|&it| renamed[it]).collect();
        Embedding::trusted(met.iter().map(rotation).collect())
    }

    /// The number of vertices that are not cardinal.
    pub fn order(&self) -> usize {
        Vertex::order_of_count(self.rotations.len())
    }

    pub fn vertices(&self) -> impl Iterator<Item = Vertex> + Clone + use<> {
        Vertex::all(self.rotations.len())
    }

    pub fn has_vertex(&self, vertex: Vertex) -> bool {
        vertex.index() < self.rotations.len()
    }

    pub fn rotations(&self) -> &Rotations {
        &self.rotations
    }

    /// The neighbours clockwise, from the lowest-numbered.
    pub fn around(&self, vertex: Vertex) -> &[Vertex] {
        &self.rotations[vertex]
    }

    pub fn has_edge(&self, a: Vertex, b: Vertex) -> bool {
        self.has_vertex(a) && self.around(a).contains(&b)
    }

    /// The neighbour of `vertex` that follows `neighbour` clockwise. `None` if the two are not joined.
    pub fn after(&self, vertex: Vertex, neighbour: Vertex) -> Option<Vertex> {
        let around = self.rotations.get(vertex.index())?;
        let at = around.iter().position(|&other| other == neighbour)?;
        Some(around[(at + 1) % around.len()])
    }

    /// Each edge that meets a subsquare, once, with its lower-numbered end first.
    pub fn inner_edges(&self) -> impl Iterator<Item = [Vertex; 2]> + '_ {
        Vertex::inner(self.order()).flat_map(move |high| {
            let lower = self.around(high).iter().filter(move |&&low| low < high);
            lower.map(move |&low| [low, high])
        })
    }

    /// A side whose cardinal is joined to the opposite one.
    pub fn chord(&self) -> Option<Side> {
        let is_chord = |&side: &Side| self.has_edge(side.into(), side.opposite().into());
        Side::ALL.into_iter().find(is_chord)
    }

    fn check_invariants(&self) -> Result<(), EmbeddingError> {
        let in_ring = |side: Side| {
            self.after(side.into(), side.anticlockwise().into()) == Some(side.clockwise().into())
        };
        if !Side::ALL.into_iter().all(in_ring) {
            return Err(EmbeddingError::NoRing);
        }
        if let Some(vertex) = self.vertices().find(|&v| !self.has_proper_neighbours(v)) {
            return Err(EmbeddingError::BadNeighbours(vertex));
        }
        if let Some(vertex) = self.vertices().find(|&v| !self.is_among_triangles(v)) {
            return Err(EmbeddingError::NotATriangle(vertex));
        }
        // By Euler's formula, this many edges leave a connected surface no room for a handle.
        let ends: usize = self.rotations.iter().map(Vec::len).sum();
        if ends != 2 * (3 * self.rotations.len() - 7) || !self.is_connected() {
            return Err(EmbeddingError::NotPlanar);
        }
        Ok(())
    }

    fn has_proper_neighbours(&self, vertex: Vertex) -> bool {
        let around = self.around(vertex);
        around.iter().enumerate().all(|(at, &neighbour)| {
            neighbour != vertex
                && !around[..at].contains(&neighbour)
                && self.has_edge(neighbour, vertex)
        })
    }

    /// Whether each face at a vertex is a triangle, or else the outer face.
    fn is_among_triangles(&self, vertex: Vertex) -> bool {
        let before_outer_face = vertex.side().map(|side| side.anticlockwise().into());
        self.around(vertex).iter().all(|&second| {
            let closing = self
                .after(vertex, second)
                .and_then(|third| self.after(second, third));
            Some(second) == before_outer_face || closing == Some(vertex)
        })
    }

    fn is_connected(&self) -> bool {
        let mut reached = vec![false; self.rotations.len()];
        let mut waiting = vec![Vertex::from(Side::North)];
        while let Some(vertex) = waiting.pop() {
            if !std::mem::replace(&mut reached[vertex], true) {
                waiting.extend(self.around(vertex));
            }
        }
        !reached.contains(&false)
    }
}
