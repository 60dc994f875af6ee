//! A triangulated 4-gon.

use crate::bits::ones;

/// Vertices 0 to 3 are North, East, South and West. They bound the outer face, clockwise.
pub const CARDINALS: usize = 4;
/// The most vertices inside the 4-gon. With 21, the inner edges number 64 and fit a bit mask.
pub const MAX_INNER: usize = 21;
pub const MAX_VERTICES: usize = CARDINALS + MAX_INNER;

/// A table by vertex and neighbour. The power of two lets an index be masked and not checked.
type Turns = [[u8; 32]; 32];

/// A simple planar graph whose faces are triangles, but for the 4-gon of the cardinals.
#[derive(Clone, Debug)]
pub struct Triangulation {
    pub(super) vertices: usize,
    adjacent: [u32; 32],
    degrees: [u8; 32],
    /// `after[v][u]` follows `u` clockwise around `v`. It is meaningless unless they are adjacent.
    after: Turns,
    before: Turns,
}

/// A way to name the cardinals afresh: which becomes North, and whether the picture is mirrored.
#[derive(Clone, Copy, PartialEq)]
struct Naming {
    north: usize,
    mirrored: bool,
}

impl Naming {
    const AS_GIVEN: Naming = Naming {
        north: 0,
        mirrored: false,
    };

    fn all() -> impl Iterator<Item = Naming> {
        (0..8).map(Naming::numbered)
    }

    fn numbered(index: usize) -> Naming {
        Naming {
            north: index % 4,
            mirrored: index >= 4,
        }
    }

    fn cardinal(self, index: usize) -> usize {
        (self.north + if self.mirrored { 4 - index } else { index }) % 4
    }
}

impl Triangulation {
    /// The empty 4-gon.
    pub(super) fn frame() -> Triangulation {
        let turns = [[0; 32]; 32];
        let mut frame = Triangulation {
            vertices: CARDINALS,
            adjacent: [0; 32],
            degrees: [0; 32],
            after: turns,
            before: turns,
        };
        for cardinal in 0..CARDINALS {
            frame.add_edge(cardinal, (cardinal + 1) % 4);
            frame.set_turn(cardinal, (cardinal + 3) % 4, (cardinal + 1) % 4);
        }
        frame
    }

    /// Builds from each vertex's neighbours, clockwise, if they do form a triangulated 4-gon.
    pub fn from_rotations(rotations: &[Vec<usize>]) -> Option<Triangulation> {
        let vertices = rotations.len();
        if !(CARDINALS..=MAX_VERTICES).contains(&vertices) {
            return None;
        }
        let mut graph = Triangulation {
            vertices,
            adjacent: [0; 32],
            degrees: [0; 32],
            ..Triangulation::frame()
        };
        for (vertex, around) in rotations.iter().enumerate() {
            for (&neighbour, &next) in around.iter().zip(around.iter().cycle().skip(1)) {
                if neighbour.max(next) >= vertices
                    || neighbour == vertex
                    || graph.has_edge(vertex, neighbour)
                {
                    return None;
                }
                graph.adjacent[vertex] |= 1 << neighbour;
                graph.degrees[vertex] += 1;
                graph.set_turn(vertex, neighbour, next);
            }
        }
        graph.is_valid().then_some(graph)
    }

    /// Its name in a link: each vertex's neighbours clockwise, as letters from the cardinals on.
    pub fn slug(&self) -> String {
        let letters = |vertex| {
            self.around(vertex)
                .map(|neighbour| char::from(b'a' + neighbour as u8))
                .collect()
        };
        (0..self.vertices)
            .map(letters)
            .collect::<Vec<String>>()
            .join("-")
    }

    pub fn from_slug(slug: &str) -> Option<Triangulation> {
        let around = |letters: &str| {
            letters
                .bytes()
                .map(|letter| usize::from(letter.wrapping_sub(b'a')))
                .collect()
        };
        Triangulation::from_rotations(&slug.split('-').map(around).collect::<Vec<_>>())
    }

    /// Whether the invariant of the type holds.
    pub fn is_valid(&self) -> bool {
        let is_outer = |v: usize, u: usize| v < CARDINALS && u == (v + 3) % 4;
        let closes = |v: usize, u: usize| {
            let w = self.after(v, u);
            let face = if is_outer(v, u) {
                w == (v + 1) % 4
            } else {
                self.after(u, w) == v && self.has_edge(u, w)
            };
            self.has_edge(u, v) && face
        };
        let darts: usize = (0..self.vertices).map(|vertex| self.degree(vertex)).sum();
        let reached = (0..self.vertices).fold(1, |seen, _| {
            ones(seen).fold(seen, |s, v| s | self.neighbours(v))
        });
        darts == 2 * (3 * self.vertices - 7)
            && reached.count_ones() as usize == self.vertices
            && (0..CARDINALS).all(|cardinal| self.has_edge(cardinal, (cardinal + 3) % 4))
            && (0..self.vertices).all(|v| ones(self.neighbours(v)).all(|u| closes(v, u)))
    }

    #[inline]
    pub(super) fn add_edge(&mut self, a: usize, b: usize) {
        for (vertex, neighbour) in [(a, b), (b, a)] {
            self.adjacent[vertex % 32] |= 1 << neighbour;
            self.degrees[vertex % 32] += 1;
        }
    }

    #[inline]
    pub(super) fn remove_edge(&mut self, a: usize, b: usize) {
        for (vertex, neighbour) in [(a, b), (b, a)] {
            self.adjacent[vertex % 32] &= !(1 << neighbour);
            self.degrees[vertex % 32] -= 1;
        }
    }

    #[inline]
    pub(super) fn set_turn(&mut self, vertex: usize, from: usize, to: usize) {
        self.after[vertex % 32][from % 32] = to as u8;
        self.before[vertex % 32][to % 32] = from as u8;
    }

    pub fn vertices(&self) -> usize {
        self.vertices
    }

    /// The number of vertices that are not cardinal.
    pub fn order(&self) -> usize {
        self.vertices - CARDINALS
    }

    /// The neighbours, as a bit mask.
    #[inline]
    pub fn neighbours(&self, vertex: usize) -> u64 {
        self.adjacent[vertex % 32].into()
    }

    #[inline]
    pub fn has_edge(&self, a: usize, b: usize) -> bool {
        self.neighbours(a) >> b & 1 != 0
    }

    #[inline]
    pub fn degree(&self, vertex: usize) -> usize {
        self.degrees[vertex % 32].into()
    }

    /// The neighbour of `vertex` that follows `neighbour` clockwise.
    #[inline]
    pub fn after(&self, vertex: usize, neighbour: usize) -> usize {
        self.after[vertex % 32][neighbour % 32].into()
    }

    #[inline]
    pub fn before(&self, vertex: usize, neighbour: usize) -> usize {
        self.before[vertex % 32][neighbour % 32].into()
    }

    /// The neighbours clockwise, from the lowest-numbered.
    #[inline]
    pub fn around(&self, vertex: usize) -> impl Iterator<Item = usize> + '_ {
        let first = self.neighbours(vertex).trailing_zeros() as usize;
        std::iter::successors(Some(first), move |&u| {
            Some(self.after(vertex, u)).filter(|&next| next != first)
        })
    }

    /// A triangle of edges with vertices inside it.
    pub fn separating_triangle(&self) -> Option<[usize; 3]> {
        (CARDINALS..self.vertices).find_map(|v| {
            ones(self.neighbours(v) & ((1 << v) - 1)).find_map(|u| {
                let faces = 1 << self.after(v, u) | 1 << self.before(v, u);
                ones(self.neighbours(v) & self.neighbours(u) & !faces)
                    .next()
                    .map(|w| [u, v, w])
            })
        })
    }

    /// Walks the graph breadth first, giving each vertex's neighbours by their order of discovery, then 0.
    #[inline]
    fn code(&self, naming: Naming) -> impl Iterator<Item = u8> + '_ {
        let turns = if naming.mirrored {
            &self.before
        } else {
            &self.after
        };
        let (mut labels, mut queue) = ([0u8; 32], [(0u8, 0u8); 32]);
        queue[0] = (naming.north as u8, naming.cardinal(1) as u8);
        labels[naming.north] = 1;
        let (mut head, mut found, mut next) = (0, 1, Some(queue[0].1));
        std::iter::from_fn(move || {
            let (vertex, first) = queue[head % 32];
            let Some(neighbour) = next else {
                head += 1;
                next = Some(queue[head % 32].1);
                return (head < self.vertices).then_some(0);
            };
            let label = &mut labels[usize::from(neighbour % 32)];
            if *label == 0 {
                queue[found % 32] = (neighbour, vertex);
                found += 1;
                *label = found as u8;
            }
            next = Some(turns[usize::from(vertex % 32)][usize::from(neighbour % 32)])
                .filter(|&next| next != first);
            Some(*label)
        })
    }

    /// The greatest code of the eight namings: equal for graphs that differ by rotation or reflection.
    pub fn canonical_code(&self) -> Vec<u8> {
        Naming::all()
            .map(|naming| self.code(naming).collect())
            .max()
            .unwrap_or_default()
    }

    /// The degrees of a cardinal's neighbours, packed in order: a cheap invariant of a naming.
    #[inline]
    fn fan(&self, naming: Naming) -> u64 {
        let turns = &(if naming.mirrored {
            &self.before
        } else {
            &self.after
        })[naming.north];
        let (mut neighbour, mut degrees) = (naming.cardinal(1), 0);
        for _ in 0..self.degree(naming.north) - 2 {
            neighbour = turns[neighbour % 32].into();
            degrees = degrees << 4 ^ self.degree(neighbour) as u64;
        }
        degrees
    }

    /// Whether no other naming ranks higher: by the cardinals' degrees, in the order in which the
    /// generator fixes them, then by the fan about North, then by the whole code.
    pub(super) fn is_representative(&self) -> bool {
        let degrees = |naming: Naming| {
            [0, 3, 2, 1].iter().fold(0, |packed, &index| {
                packed << 8 | self.degree(naming.cardinal(index))
            })
        };
        let own = Naming::AS_GIVEN;
        let (mut higher, mut tied) = (false, 0);
        for (index, naming) in Naming::all().enumerate().skip(1) {
            higher |= degrees(naming) > degrees(own);
            tied |= u64::from(degrees(naming) == degrees(own)) << index;
        }
        let outranks = |naming: Naming| {
            self.fan(naming)
                .cmp(&self.fan(own))
                .then_with(|| self.code(naming).cmp(self.code(own)))
                .is_gt()
        };
        !higher && !ones(tied).map(Naming::numbered).any(outranks)
    }
}
