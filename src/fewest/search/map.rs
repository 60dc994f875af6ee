//! Small planar maps, held so that the dual and the splitting of a vertex cost almost nothing.

/// The most edges in a map. It keeps the products in [`super::network`] below 2^53.
pub const MAX_EDGES: usize = 32;
const MAX_DARTS: usize = 2 * MAX_EDGES;

/// An edge, numbered from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Edge(u8);

impl Edge {
    pub fn index(self) -> usize {
        self.0.into()
    }

    /// Its two darts. The edge runs from the vertex of the first to that of the second.
    fn darts(self) -> [Dart; 2] {
        [Dart(2 * self.0), Dart(2 * self.0 + 1)]
    }
}

/// One end of an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dart(u8);

impl Dart {
    fn index(self) -> usize {
        self.0.into()
    }

    fn reversed(self) -> Dart {
        Dart(self.0 ^ 1)
    }
}

/// A planar map with no loop and no cut vertex. It may have parallel edges.
#[derive(Clone, Copy)]
pub struct Map {
    edge_count: u8,
    /// For each dart, the next around its vertex.
    next: [Dart; MAX_DARTS],
}

impl Map {
    /// Two edges between two vertices. Every other map comes from it by splitting vertices and faces.
    pub fn digon() -> Map {
        let mut next = [Dart(0); MAX_DARTS];
        next[..4].copy_from_slice(&[2, 3, 0, 1].map(Dart));
        Map {
            edge_count: 2,
            next,
        }
    }

    pub fn edge_count(&self) -> usize {
        self.edge_count.into()
    }

    pub fn edges(&self) -> impl Iterator<Item = Edge> + Clone + use<> {
        (0..self.edge_count).map(Edge)
    }

    pub fn darts(&self) -> impl Iterator<Item = Dart> + use<> {
        (0..2 * self.edge_count).map(Dart)
    }

    pub fn next(&self, dart: Dart) -> Dart {
        self.next[dart.index()]
    }

    /// The other darts at a dart's vertex that are numbered after it.
    pub fn later_around(&self, dart: Dart) -> impl Iterator<Item = Dart> {
        std::iter::successors(Some(self.next(dart)), |&other| Some(self.next(other)))
            .take_while(move |&other| other != dart)
            .filter(move |other| other.0 > dart.0)
    }

    /// The map whose vertices are this one's faces. Edges and darts keep their numbers.
    pub fn dual(&self) -> Map {
        let mut dual = *self;
        for dart in self.darts() {
            dual.next[dart.index()] = self.next(dart.reversed());
        }
        dual
    }

    /// Cuts a vertex in two, just after each of two of its darts, and joins the halves by a new edge.
    /// That edge lies between the faces of `next(first)` and `next(second)`.
    pub fn split(&self, first: Dart, second: Dart) -> Map {
        let [forward, backward] = Edge(self.edge_count).darts();
        let mut map = *self;
        map.edge_count += 1;
        map.next[second.index()] = forward;
        map.next[forward.index()] = self.next(first);
        map.next[first.index()] = backward;
        map.next[backward.index()] = self.next(second);
        map
    }

    pub fn vertices(&self) -> Vertices {
        const UNSEEN: u8 = u8::MAX;
        let mut vertices = Vertices {
            count: 0,
            of_dart: [UNSEEN; MAX_DARTS],
            degrees: [0; MAX_EDGES],
        };
        for mut dart in self.darts() {
            if vertices.of_dart[dart.index()] != UNSEEN {
                continue;
            }
            while vertices.of_dart[dart.index()] == UNSEEN {
                vertices.of_dart[dart.index()] = vertices.count as u8;
                vertices.degrees[vertices.count] += 1;
                dart = self.next(dart);
            }
            vertices.count += 1;
        }
        vertices
    }

    /// A number that a map shares with its dual and its mirror image, however they are numbered.
    /// Other maps seldom share it, and then the search merely tries one map fewer.
    pub fn fingerprint(&self) -> u32 {
        let vertices = self.vertices();
        let faces = self.dual().vertices();
        let scrambled = |at: &Vertices, edge| {
            let [a, b] = at.ends(edge).map(|end| u64::from(at.degrees[end]));
            let mixed = ((a + b) << 16 | (a * b)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            mixed ^ mixed >> 29
        };
        let terms = self
            .edges()
            .map(|edge| scrambled(&vertices, edge).wrapping_mul(scrambled(&faces, edge)));
        (terms.fold(0, u64::wrapping_add) >> 32) as u32
    }
}

/// A map's vertices, numbered from 0.
pub struct Vertices {
    count: usize,
    of_dart: [u8; MAX_DARTS],
    degrees: [u8; MAX_EDGES],
}

impl Vertices {
    pub fn count(&self) -> usize {
        self.count
    }

    pub fn of(&self, dart: Dart) -> usize {
        self.of_dart[dart.index()].into()
    }

    /// Where an edge starts and where it ends.
    pub fn ends(&self, edge: Edge) -> [usize; 2] {
        edge.darts().map(|dart| self.of(dart))
    }
}
