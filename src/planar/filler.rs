//! The backtracking behind [`Candidates`](super::Candidates): filling holes with triangles.
//!
//! A *hole* is a region still to be triangulated, and is a clockwise ring of *corners*. A vertex has a
//! corner in each hole that it borders. The next triangle stands on the *base*, the edge from the
//! hole's first corner, at vertex `a`, to its second, at `b`:
//!
//! ```text
//!   a new vertex       next to the base      further round
//!    a ─── b             a ─── b              a ─── b
//!    │ ╲ ╱ │             │  ╲  │              │ ╲ ╱ │
//!    │  c  │             ·     c              ·  c  ·
//!   one more corner     one fewer            two holes
//! ```
//!
//! Each step changes the graph and the rings in place, goes on, and changes them back.

use std::ops::ControlFlow::{self, Continue};

use super::{ByVertex, MAX_INNER, MAX_VERTICES, PackedVertex, Triangulation, Vertex};
use crate::support::bits::{below, ones};
use crate::support::handle::MaskedArray;
use crate::tiling::Side;

const MAX_TRIANGLES: usize = 2 * MAX_INNER + 2;
/// The 4-gon has a corner for each side, and each triangle makes at most one more.
const MAX_CORNERS: usize = Side::ALL.len() + MAX_TRIANGLES;
const _: () = assert!(MAX_CORNERS <= CornerId::COUNT);
// A hole has at most one corner at each vertex, and its positions are the bits of a mask.
const _: () = assert!(MAX_VERTICES < u64::BITS as usize);

/// The choice of one triangle: a position round the hole, where the base has 0 and 1, or a new vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Apex(u8);

impl Apex {
    const NEW_VERTEX: Apex = Apex(0);
    const AFTER_BASE: Apex = Apex(2);
}

#[derive(Clone, Copy, Default)]
struct CornerId(u8);

impl CornerId {
    /// An array of this length can be indexed by any byte, with no bounds check.
    const COUNT: usize = 1 << u8::BITS;

    fn of_side(side: Side) -> CornerId {
        CornerId(side as u8)
    }

    /// The corner that the triangle at this depth may make.
    fn made_at(depth: usize) -> CornerId {
        CornerId((Side::ALL.len() + depth) as u8)
    }
}

#[derive(Clone, Copy, Default)]
struct HoleCorner {
    vertex: PackedVertex,
    next: CornerId,
}

#[derive(Clone, Copy)]
struct PendingHole {
    first: CornerId,
    corners: u8,
}

pub struct Filler<'a> {
    graph: Triangulation,
    vertices_wanted: usize,
    prefix: &'a [Apex],
    stop_at: usize,
    /// By depth, which is the number of triangles placed before.
    choices: MaskedArray<Apex, { MAX_TRIANGLES.next_power_of_two() }>,
    corners: [HoleCorner; CornerId::COUNT],
    /// For each vertex, how many corners it has. At none, its degree is final.
    corner_counts: ByVertex<u8>,
    waiting: Vec<PendingHole>,
}

type Visit<'v, B> = dyn FnMut(&Filler) -> ControlFlow<B> + 'v;

/// A lower bound on the new vertices inside the hole that an edge cuts off, which has `between` other corners.
/// An *ear* is one of those corners whose vertex needs no more edges, so that a triangle may close it off.
fn vertices_needed(between: usize, has_ear: bool) -> usize {
    match (has_ear, between) {
        (true, _) | (_, 0) => 0,
        // The hole is a triangle, and with every degree at least 4, a triangle that holds any vertex holds three.
        (false, 1) => 3,
        // A hole that is filled with no new vertex has an ear.
        (false, _) => 1,
    }
}

impl<'a> Filler<'a> {
    /// Makes only the choices of `prefix` at first, and stops at `stop_at` triangles or when all is full.
    /// That is how the work is split into jobs: one run lists the prefixes of some length, and each job completes one.
    pub fn new(order: usize, prefix: &'a [Apex], stop_at: usize) -> Filler<'a> {
        let mut filler = Filler {
            graph: Triangulation::ring(),
            vertices_wanted: Vertex::count_of_order(order),
            prefix,
            stop_at,
            choices: MaskedArray::filled(Apex::NEW_VERTEX),
            corners: [HoleCorner::default(); CornerId::COUNT],
            corner_counts: ByVertex::filled(1),
            waiting: Vec::new(),
        };
        for side in Side::ALL {
            *filler.corner(CornerId::of_side(side)) = HoleCorner {
                vertex: PackedVertex::new(side.into()),
                next: CornerId::of_side(side.clockwise()),
            };
        }
        filler
    }

    /// Shows `visit` each place where it stops, until that breaks.
    pub fn run<B>(mut self, visit: &mut Visit<B>) -> ControlFlow<B> {
        let whole = PendingHole {
            first: CornerId::of_side(Side::North),
            corners: 4,
        };
        self.fill(whole, 0, visit)
    }

    pub fn graph(&self) -> &Triangulation {
        &self.graph
    }

    /// The first `count` choices.
    pub fn choices(&self, count: usize) -> Vec<Apex> {
        (0..count).map(|depth| self.choices[depth]).collect()
    }

    /// Tries each triangle on the hole's base.
    fn fill<B>(&mut self, hole: PendingHole, depth: usize, visit: &mut Visit<B>) -> ControlFlow<B> {
        if depth == self.stop_at {
            return visit(self);
        }
        let second = self.next(hole.first);
        let [a, b] = [self.vertex(hole.first), self.vertex(second)];
        if self.is_outranked(a) || self.is_outranked(b) {
            return Continue(());
        }
        let spare = self.vertices_wanted - self.graph.vertex_count();
        if hole.corners > 3 {
            self.try_corners(hole, spare, depth, visit)?;
        } else if self.try_choice(depth, Apex::AFTER_BASE) {
            self.close([a, b, self.vertex(self.next(second))], depth, visit)?;
        }
        if spare >= vertices_needed(usize::from(hole.corners) - 2, false)
            && self.try_choice(depth, Apex::NEW_VERTEX)
        {
            self.add_vertex(hole, depth, visit)?;
        }
        Continue(())
    }

    /// Tries as the apex each other corner of a hole of four or more, with `spare` vertices still to place.
    #[inline(always)]
    fn try_corners<B>(
        &mut self,
        hole: PendingHole,
        spare: usize,
        depth: usize,
        visit: &mut Visit<B>,
    ) -> ControlFlow<B> {
        let second = self.next(hole.first);
        let [a, b] = [self.vertex(hole.first), self.vertex(second)];
        let last = usize::from(hole.corners) - 1;
        let mut ring = ByVertex::filled(CornerId::default());
        // Masks of positions round the hole.
        let mut ears = 0u64;
        let mut joinable = 0u64;
        let mut corner = self.next(second);
        for position in 2..last + 1 {
            let c = self.vertex(corner);
            // Cardinals have the lowest numbers, so this never joins two. `&` avoids a branch in the hottest loop.
            let may_join = |end: Vertex| !self.graph.has_edge(end, c) & !end.max(c).is_cardinal();
            let suits_a = if position == last {
                self.may_close(a)
            } else {
                may_join(a)
            };
            let suits_b = if position == 2 {
                self.may_close(b)
            } else {
                may_join(b)
            };
            ears |= u64::from(self.may_close(c)) << position;
            joinable |= u64::from(suits_a & suits_b) << position;
            ring[position] = corner;
            corner = self.next(corner);
        }
        for position in ones(joinable) {
            let needed = vertices_needed(position - 2, ears & below(position) != 0)
                + vertices_needed(last - position, ears >> (position + 1) != 0);
            if needed > spare || !self.try_choice(depth, Apex(position as u8)) {
                continue;
            }
            let apex = ring[position];
            self.graph.set_face([a, b, self.vertex(apex)]);
            if position == last {
                self.clip([apex, hole.first, second], hole.corners, depth, visit)?;
            } else if position == 2 {
                self.clip([hole.first, second, apex], hole.corners, depth, visit)?;
            } else {
                self.split(hole, apex, position as u8, depth, visit)?;
            }
        }
        Continue(())
    }

    /// Adds the triangle whose apex is a new vertex.
    #[inline(always)]
    fn add_vertex<B>(
        &mut self,
        hole: PendingHole,
        depth: usize,
        visit: &mut Visit<B>,
    ) -> ControlFlow<B> {
        let second = self.next(hole.first);
        let [a, b] = [self.vertex(hole.first), self.vertex(second)];
        let c = self.graph.push_vertex();
        self.graph.add_edge(a, c);
        self.graph.add_edge(b, c);
        self.graph.set_face([a, b, c]);
        let corner = CornerId::made_at(depth);
        *self.corner(corner) = HoleCorner {
            vertex: PackedVertex::new(c),
            next: second,
        };
        self.link(hole.first, corner);

        self.fill(
            PendingHole {
                corners: hole.corners + 1,
                ..hole
            },
            depth + 1,
            visit,
        )?;

        self.link(hole.first, second);
        self.graph.remove_edge(a, c);
        self.graph.remove_edge(b, c);
        self.graph.pop_vertex();
        Continue(())
    }

    /// Cuts the middle one of three consecutive corners off a hole that has `corners` in all.
    #[inline(always)]
    fn clip<B>(
        &mut self,
        [before, gone, after]: [CornerId; 3],
        corners: u8,
        depth: usize,
        visit: &mut Visit<B>,
    ) -> ControlFlow<B> {
        let [from, closed, to] = [self.vertex(before), self.vertex(gone), self.vertex(after)];
        self.graph.add_edge(from, to);
        self.corner_counts[closed] -= 1;
        self.link(before, after);

        self.fill(
            PendingHole {
                first: before,
                corners: corners - 1,
            },
            depth + 1,
            visit,
        )?;

        self.link(before, gone);
        self.link(gone, after);
        self.corner_counts[closed] += 1;
        self.graph.remove_edge(from, to);
        Continue(())
    }

    /// Joins the base to the corner `position` steps round. The hole falls in two, and the apex has a
    /// corner in each.
    #[inline(always)]
    fn split<B>(
        &mut self,
        hole: PendingHole,
        apex: CornerId,
        position: u8,
        depth: usize,
        visit: &mut Visit<B>,
    ) -> ControlFlow<B> {
        let second = self.next(hole.first);
        let beyond = self.next(apex);
        let [a, b, c] = [
            self.vertex(hole.first),
            self.vertex(second),
            self.vertex(apex),
        ];
        self.graph.add_edge(a, c);
        self.graph.add_edge(b, c);
        self.corner_counts[c] += 1;
        let twin = CornerId::made_at(depth);
        *self.corner(twin) = *self.corner(apex);
        self.link(hole.first, twin);
        self.link(apex, second);

        let mut now = PendingHole {
            first: second,
            corners: position,
        };
        let mut later = PendingHole {
            corners: hole.corners - position + 1,
            ..hole
        };
        // The last hole must use up the vertices, which a large one does more easily.
        if now.corners > later.corners {
            std::mem::swap(&mut now, &mut later);
        }
        self.waiting.push(later);
        self.fill(now, depth + 1, visit)?;
        self.waiting.pop();

        self.link(hole.first, second);
        self.link(apex, beyond);
        self.corner_counts[c] -= 1;
        self.graph.remove_edge(a, c);
        self.graph.remove_edge(b, c);
        Continue(())
    }

    /// Makes a triangular hole a face, and goes on to the next hole.
    fn close<B>(
        &mut self,
        face: [Vertex; 3],
        depth: usize,
        visit: &mut Visit<B>,
    ) -> ControlFlow<B> {
        if !face.iter().all(|&vertex| self.may_close(vertex)) {
            return Continue(());
        }
        self.graph.set_face(face);
        let Some(next) = self.waiting.pop() else {
            let is_full = self.graph.vertex_count() == self.vertices_wanted;
            return if is_full { visit(self) } else { Continue(()) };
        };
        face.iter()
            .for_each(|&vertex| self.corner_counts[vertex] -= 1);
        self.fill(next, depth + 1, visit)?;
        face.iter()
            .for_each(|&vertex| self.corner_counts[vertex] += 1);
        self.waiting.push(next);
        Continue(())
    }

    /// Records a choice, and says whether the prefix allows it.
    fn try_choice(&mut self, depth: usize, choice: Apex) -> bool {
        self.choices[depth] = choice;
        self.prefix.get(depth).is_none_or(|&fixed| fixed == choice)
    }

    /// Whether a vertex may lose a corner: if it is the last, its degree must already be at least 4.
    fn may_close(&self, vertex: Vertex) -> bool {
        (self.corner_counts[vertex] > 1) | (self.graph.degree(vertex) >= 4)
    }

    /// Whether this vertex's degree already shows that a rotation or reflection of this graph is the one to keep.
    /// In the one that is kept, North has the greatest degree of the cardinals, and East's is at most West's.
    fn is_outranked(&self, vertex: Vertex) -> bool {
        let passes = |side: Side| {
            let rival = Vertex::from(side);
            self.corner_counts[rival] == 0 && self.graph.degree(vertex) > self.graph.degree(rival)
        };
        vertex.is_cardinal()
            && (passes(Side::North) || vertex == Side::East.into() && passes(Side::West))
    }

    fn corner(&mut self, id: CornerId) -> &mut HoleCorner {
        &mut self.corners[usize::from(id.0)]
    }

    fn vertex(&self, id: CornerId) -> Vertex {
        self.corners[usize::from(id.0)].vertex.get()
    }

    fn next(&self, id: CornerId) -> CornerId {
        self.corners[usize::from(id.0)].next
    }

    fn link(&mut self, from: CornerId, to: CornerId) {
        self.corner(from).next = to;
    }
}
