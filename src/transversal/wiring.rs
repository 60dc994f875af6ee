//! A candidate graph with its edges numbered, ready to be searched.

use crate::planar::{CARDINALS, Triangulation};

/// One end of an edge: 2 × the edge, plus 1 at its higher-numbered vertex.
pub type Dart = usize;

/// The inner edges of a triangulation: all but the ring of the cardinals.
#[derive(Clone, Debug)]
pub struct Wiring {
    order: usize,
    edges: usize,
    /// The edges that meet a cardinal, as a bit mask.
    outer: u64,
    vertex: [u8; 128],
    position: [u8; 128],
    degree: [u8; 32],
    /// The darts at each subsquare, clockwise.
    darts: [[u8; 32]; 32],
}

impl Default for Wiring {
    fn default() -> Wiring {
        Wiring {
            order: 0,
            edges: 0,
            outer: 0,
            vertex: [0; 128],
            position: [0; 128],
            degree: [0; 32],
            darts: [[0; 32]; 32],
        }
    }
}

impl Wiring {
    pub fn new(graph: &Triangulation) -> Wiring {
        let mut wiring = Wiring::default();
        wiring.load(graph);
        wiring
    }

    pub fn load(&mut self, graph: &Triangulation) {
        (self.order, self.edges, self.outer) = (graph.order(), 0, 0);
        // The edge from an earlier subsquare, by its two ends.
        let mut numbered = [[0u8; 32]; 32];
        for vertex in CARDINALS..graph.vertices() {
            let mut degree = 0;
            for neighbour in graph.around(vertex) {
                let dart = if (CARDINALS..vertex).contains(&neighbour) {
                    2 * usize::from(numbered[neighbour % 32][vertex % 32]) + 1
                } else {
                    let edge = self.edges;
                    self.edges += 1;
                    self.outer |= u64::from(neighbour < CARDINALS) << edge;
                    numbered[vertex % 32][neighbour % 32] = edge as u8;
                    self.vertex[2 * edge % 128] = vertex.min(neighbour) as u8;
                    self.vertex[(2 * edge + 1) % 128] = vertex.max(neighbour) as u8;
                    2 * edge + usize::from(neighbour < vertex)
                };
                self.position[dart % 128] = degree;
                self.darts[vertex % 32][usize::from(degree % 32)] = dart as u8;
                degree += 1;
            }
            self.degree[vertex % 32] = degree;
        }
    }

    pub fn order(&self) -> usize {
        self.order
    }

    pub fn edges(&self) -> usize {
        self.edges
    }

    /// The edges that meet a cardinal, as a bit mask.
    pub fn outer(&self) -> u64 {
        self.outer
    }

    /// The two vertices of an edge, the lower-numbered first.
    #[inline]
    pub fn ends(&self, edge: usize) -> (usize, usize) {
        (self.vertex(2 * edge), self.vertex(2 * edge + 1))
    }

    #[inline]
    pub(super) fn vertex(&self, dart: Dart) -> usize {
        usize::from(self.vertex[dart % 128] % 32)
    }

    /// Where a dart stands in the clockwise order round its subsquare.
    #[inline]
    pub(super) fn position(&self, dart: Dart) -> usize {
        self.position[dart % 128].into()
    }

    #[inline]
    pub(super) fn degree(&self, subsquare: usize) -> usize {
        self.degree[subsquare % 32].into()
    }

    #[inline]
    pub(super) fn dart(&self, subsquare: usize, position: usize) -> Dart {
        usize::from(self.darts[subsquare % 32][position % 32] % 128)
    }

    /// The dart `steps` clockwise from this one, which must be at a subsquare.
    pub(super) fn onward(&self, dart: Dart, steps: isize) -> Dart {
        let vertex = self.vertex(dart);
        let position =
            (self.position(dart) as isize + steps).rem_euclid(self.degree(vertex) as isize);
        self.dart(vertex, position as usize)
    }
}
