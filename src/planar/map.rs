//! A planar map together with its dual, as quad-edges (Guibas and Stolfi).
//!
//! Edge e has four *ends*, 4e to 4e + 3, clockwise: its tail vertex, the face on one side, its head
//! vertex and the face on the other side. Each end belongs to a *cell*, a vertex or a face.

use std::cmp::Ordering;

/// The most edges in a map.
pub const MAX_EDGES: usize = 24;
const MAX_ENDS: usize = 4 * MAX_EDGES;

fn turn(end: usize, quarters: usize) -> usize {
    end & !3 | (end + quarters) & 3
}

/// A connected planar map. Two maps in canonical form are equal exactly when they are isomorphic,
/// up to reflection and duality.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Map {
    edges: u8,
    /// For each vertex end, the next end clockwise around that vertex. Indexed by half the end.
    next_at_vertex: [u8; 2 * MAX_EDGES],
}

/// A symmetry of a map, which may reflect it or exchange it with its dual.
#[derive(Clone, Debug)]
pub struct Automorphism {
    /// The image of the first end of each edge.
    first_ends: [u8; MAX_EDGES],
    mirrored: bool,
}

impl Automorphism {
    pub fn end(&self, end: usize) -> usize {
        turn(
            self.first_ends[end / 4].into(),
            if self.mirrored { 4 - end % 4 } else { end % 4 },
        )
    }
}

/// The cells of a map: which one each end belongs to. Vertices and faces are numbered apart.
#[derive(Clone, Debug)]
pub struct Cells {
    pub of_end: [u8; MAX_ENDS],
    pub vertices: usize,
    pub faces: usize,
}

/// The clockwise successor of every end around its cell, for faces as well as vertices.
#[derive(Clone)]
struct Rings {
    edges: usize,
    next: [u8; MAX_ENDS],
}

impl Rings {
    fn next(&self, end: usize) -> usize {
        self.next[end].into()
    }

    fn previous(&self, end: usize) -> usize {
        turn(self.next(turn(end, 1)), 1)
    }

    fn ring(&self, first: usize) -> impl Iterator<Item = usize> + '_ {
        std::iter::successors(Some(first), move |&end| {
            Some(self.next(end)).filter(|&next| next != first)
        })
    }

    /// Joins the rings of two ends, or parts them if they are one; the dual rings do the reverse.
    fn splice(&mut self, a: usize, b: usize) {
        let (dual_a, dual_b) = (turn(self.next(a), 1), turn(self.next(b), 1));
        self.next.swap(a, b);
        self.next.swap(dual_a, dual_b);
    }

    /// The cells, and for each end the degree of its cell.
    fn cells(&self) -> (Cells, [u8; MAX_ENDS]) {
        let (mut of_end, mut counts, mut sizes) =
            ([u8::MAX; MAX_ENDS], [0, 0], [[0; MAX_EDGES]; 2]);
        for first in 0..4 * self.edges {
            if of_end[first] == u8::MAX {
                let (kind, mut end) = (first % 2, first);
                while of_end[end] == u8::MAX {
                    of_end[end] = counts[kind];
                    sizes[kind][usize::from(counts[kind])] += 1;
                    end = self.next(end);
                }
                counts[kind] += 1;
            }
        }
        let mut degrees = [0; MAX_ENDS];
        for (end, degree) in degrees[..4 * self.edges].iter_mut().enumerate() {
            *degree = sizes[end % 2][usize::from(of_end[end])];
        }
        (
            Cells {
                of_end,
                vertices: counts[0].into(),
                faces: counts[1].into(),
            },
            degrees,
        )
    }

    /// Renumbers the edges in order of discovery from one end. Gives up if the result exceeds `best`.
    fn relabelled(
        &self,
        start: usize,
        mirrored: bool,
        best: Option<&Map>,
    ) -> Option<(Map, Automorphism)> {
        let mut map = Map {
            edges: self.edges as u8,
            next_at_vertex: [0; 2 * MAX_EDGES],
        };
        let mut first_ends = [0; MAX_EDGES];
        let mut labels = [u8::MAX; MAX_ENDS];
        first_ends[0] = start as u8;
        (labels[start], labels[start ^ 2]) = (0, 2);
        let (mut found, mut rival) = (1, best);
        for half in 0..2 * self.edges {
            let end = usize::from(first_ends[half / 2]) ^ (half % 2 * 2);
            let next = if mirrored {
                self.previous(end)
            } else {
                self.next(end)
            };
            if labels[next] == u8::MAX {
                first_ends[found] = next as u8;
                (labels[next], labels[next ^ 2]) = (4 * found as u8, 4 * found as u8 + 2);
                found += 1;
            }
            map.next_at_vertex[half] = labels[next];
            match rival.map(|best| labels[next].cmp(&best.next_at_vertex[half])) {
                Some(Ordering::Greater) => return None,
                Some(Ordering::Less) => rival = None,
                _ => {}
            }
        }
        Some((
            map,
            Automorphism {
                first_ends,
                mirrored,
            },
        ))
    }

    /// The least numbering. It starts from an end with the greatest degrees about it, in whichever of
    /// the map and its dual has no more vertices than faces.
    fn canonical(&self) -> Map {
        let (cells, degrees) = self.cells();
        let counts = [cells.vertices, cells.faces];
        let rank = |end: usize| {
            let [own, left, far, right] = [0, 1, 2, 3].map(|quarters| degrees[turn(end, quarters)]);
            u32::from_be_bytes([own, far, left.max(right), left.min(right)])
        };
        let (mut greatest, mut starts) = (0, 0u128);
        for kind in (0..2).filter(|&kind| counts[kind] <= counts[1 - kind]) {
            for end in (kind..4 * self.edges).step_by(2) {
                let rank = rank(end);
                if rank >= greatest {
                    (greatest, starts) =
                        (rank, if rank == greatest { starts } else { 0 } | 1 << end);
                }
            }
        }
        let mut best = None;
        while starts != 0 {
            let end = starts.trailing_zeros() as usize;
            starts &= starts - 1;
            let (left, right) = (degrees[turn(end, 1)], degrees[turn(end, 3)]);
            for (mirrored, _) in [(false, left >= right), (true, right >= left)]
                .into_iter()
                .filter(|sense| sense.1)
            {
                best = self
                    .relabelled(end, mirrored, best.as_ref())
                    .map(|(map, _)| map)
                    .or(best);
            }
        }
        best.expect("a map has an edge to start from")
    }

    /// Adds an edge that divides a cell, between two of the corners on its boundary.
    /// Each corner is named by the end of that cell just before it.
    fn with_edge(&self, corners: [usize; 2]) -> Rings {
        let mut rings = self.clone();
        let new = 4 * rings.edges + turn(corners[0], 1) % 2;
        rings.edges += 1;
        for (end, next) in [(0, 0), (1, 3), (2, 2), (3, 1)] {
            rings.next[turn(new, end)] = turn(new, next) as u8;
        }
        let [tail, head] = corners.map(|corner| turn(self.next(corner), 1));
        rings.splice(new, tail);
        rings.splice(turn(new, 2), head);
        rings
    }
}

impl Map {
    /// Builds from each vertex's ends, clockwise.
    fn from_vertices(edges: usize, vertices: impl Iterator<Item = Vec<usize>>) -> Map {
        let mut map = Map {
            edges: edges as u8,
            next_at_vertex: [0; 2 * MAX_EDGES],
        };
        for ends in vertices {
            for (end, next) in ends.iter().zip(ends.iter().cycle().skip(1)) {
                map.next_at_vertex[end / 2] = *next as u8;
            }
        }
        map
    }

    /// The cycle with the given number of edges.
    pub fn polygon(edges: usize) -> Map {
        Map::from_vertices(
            edges,
            (0..edges).map(|edge| vec![4 * edge + 2, 4 * ((edge + 1) % edges)]),
        )
    }

    /// A polygon with a hub joined to each of its corners, in canonical form.
    pub fn wheel(spokes: usize) -> Map {
        let rim = |index: usize| 4 * (spokes + index % spokes);
        let hub = (0..spokes).map(|spoke| 4 * spoke).collect();
        let corners =
            (0..spokes).map(|spoke| vec![4 * spoke + 2, rim(spoke + spokes - 1) + 2, rim(spoke)]);
        Map::from_vertices(2 * spokes, corners.chain([hub]))
            .rings()
            .canonical()
    }

    pub fn edges(&self) -> usize {
        self.edges.into()
    }

    fn rings(&self) -> Rings {
        let mut next = [0; MAX_ENDS];
        for (half, &following) in self.next_at_vertex[..2 * self.edges()].iter().enumerate() {
            next[2 * half] = following;
            next[turn(following.into(), 1)] = turn(2 * half, 3) as u8;
        }
        Rings {
            edges: self.edges(),
            next,
        }
    }

    pub fn cells(&self) -> Cells {
        self.rings().cells().0
    }

    /// Every symmetry of the map, the identity included.
    pub fn automorphisms(&self) -> Vec<Automorphism> {
        let rings = self.rings();
        let degrees = rings.cells().1;
        let Some((own, numbering)) = rings.relabelled(0, false, None) else {
            return Vec::new();
        };
        let starts = (0..4 * self.edges())
            .filter(|&end| degrees[end] == degrees[0] && degrees[end ^ 2] == degrees[2]);
        let renumberings = starts.flat_map(|end| {
            [false, true].map(|mirrored| rings.relabelled(end, mirrored, Some(&own)))
        });
        let matching = renumberings.flatten().filter(|(map, _)| *map == own);
        let compose = |(_, other): (Map, Automorphism)| {
            // Both numberings give the same map: go back along ours, and forward along the other.
            let mut first_ends = [0; MAX_EDGES];
            for (label, &end) in numbering.first_ends[..self.edges()].iter().enumerate() {
                first_ends[usize::from(end / 4)] =
                    other.end(4 * label + usize::from(end % 4)) as u8;
            }
            Automorphism {
                first_ends,
                mirrored: other.mirrored,
            }
        };
        matching.map(compose).collect()
    }

    /// Shows `found` the canonical form of each map made by an edge across a face between corners that
    /// are not neighbours, or by the dual operation: splitting a vertex.
    pub(super) fn for_each_extension(&self, mut found: impl FnMut(Map)) {
        let rings = self.rings();
        for first in 0..4 * self.edges() {
            let last = rings.previous(first);
            for second in rings
                .ring(first)
                .skip(2)
                .filter(|&second| second > first && second != last)
            {
                found(rings.with_edge([first, second]).canonical());
            }
        }
    }
}
