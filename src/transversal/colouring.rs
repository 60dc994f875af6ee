//! A partial direction and colouring, and what the rules still allow for each open edge.
//!
//! Only the vertex rule is propagated. Kept at a triangle's three corners it implies the triangle rule,
//! so it rejects all that either would; a rejection is then put down to the triangle if one is to blame.

use super::rules::{Rule, possible_sides, triangle_holds};
use super::side_set::SideSet;
use super::wiring::{ByEdge, Dart};
use super::{Choice, Edge, EdgeId, Reason, Wiring};
use crate::planar::{ByVertex, MAX_VERTICES, Vertex};
use crate::support::bits::{below, ones};
use crate::support::handle::Set;

// The positions round a subsquare are the bits of a `u32`, and twice round fits a `u64`.
const _: () = assert!(MAX_VERTICES <= u32::BITS as usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colouring {
    /// For each edge, the sides of its first end on which its second may lie. One, once it is decided.
    options: ByEdge<SideSet>,
    /// The edges that are not yet decided.
    open: Set<EdgeId>,
    /// The edges that the rules leave at most one option.
    forced: Set<EdgeId>,
    /// The edges that they leave none.
    impossible: Set<EdgeId>,
    /// For each subsquare, the positions round it of its decided edges.
    decided: ByVertex<u32>,
    /// For each subsquare, the sides by which those edges leave it.
    taken: ByVertex<SideSet>,
}

impl Colouring {
    /// Nothing is decided. An edge from a cardinal has one option: the natural one.
    pub fn new(wiring: &Wiring) -> Colouring {
        let mut options = ByEdge::filled(SideSet::ALL);
        for edge in wiring.outer_edges() {
            if let Some(side) = wiring.ends(edge)[0].side() {
                options[edge] = SideSet::only(side.opposite());
            }
        }
        Colouring {
            options,
            open: Set::below(wiring.edge_count()),
            forced: wiring.outer(),
            impossible: Set::EMPTY,
            decided: ByVertex::filled(0),
            taken: ByVertex::filled(SideSet::NONE),
        }
    }

    pub fn is_open(&self, edge: EdgeId) -> bool {
        self.open.contains(edge)
    }

    #[inline(always)]
    pub fn allows(&self, Choice { edge, side }: Choice) -> bool {
        self.options[edge].contains(side)
    }

    #[inline(always)]
    pub(super) fn options(&self, edge: EdgeId) -> SideSet {
        self.options[edge]
    }

    /// The choices that the rules allow for an edge.
    pub fn choices(&self, edge: EdgeId) -> impl Iterator<Item = Choice> + use<> {
        self.options[edge]
            .iter()
            .map(move |side| Choice { edge, side })
    }

    /// Why an open edge would be decided as it is, if it were decided now.
    #[inline(always)]
    pub fn reason(&self, wiring: &Wiring, edge: EdgeId) -> Reason {
        match self.options[edge].len() {
            1 if wiring.outer().contains(edge) => Reason::Given,
            1 => Reason::Forced,
            options => Reason::Guess { options },
        }
    }

    /// The colour and direction of a decided edge.
    pub fn edge(&self, wiring: &Wiring, edge: EdgeId) -> Option<Edge> {
        self.choices(edge)
            .next()
            .filter(|_| !self.is_open(edge))
            .map(|choice| choice.edge(wiring))
    }

    /// The open edge to decide next: an impossible one, else a cardinal's, else one with fewest options.
    #[inline(always)]
    pub fn next_edge(&self, wiring: &Wiring) -> Option<EdgeId> {
        for urgent in [self.impossible, wiring.outer(), self.forced] {
            if let Some(edge) = (urgent & self.open).lowest() {
                return Some(edge);
            }
        }
        // The last edges are the innermost, whose equations meet a contradiction soonest.
        let inner_first = self.open.highest_first();
        let count = |&edge: &EdgeId| self.options[edge].len();
        let with_two = inner_first.clone().find(|edge| count(edge) == 2);
        with_two.or_else(|| inner_first.min_by_key(count))
    }

    /// Decides an edge, in a way that [`allows`](Self::allows) permits.
    #[inline(always)]
    pub fn decide(&mut self, wiring: &Wiring, Choice { edge, side }: Choice) {
        self.options[edge] = SideSet::only(side);
        self.open = self.open.without(edge);
        for dart in edge.darts() {
            let vertex = wiring.origin(dart);
            if vertex.is_cardinal() {
                continue;
            }
            self.decided[vertex] |= 1 << wiring.position(dart);
            self.taken[vertex] = self.taken[vertex] | SideSet::only(dart.side(side));
            let undecided = below(wiring.degree(vertex)) & !u64::from(self.decided[vertex]);
            for position in ones(undecided) {
                let allowed = self.vertex_rule(wiring, vertex, position);
                self.restrict(wiring.dart(vertex, position), allowed);
            }
        }
    }

    /// Lets a dart leave by some sides only.
    #[inline(always)]
    fn restrict(&mut self, dart: Dart, sides: SideSet) {
        let edge = dart.edge();
        let options = self.options[edge] & sides.turned(dart.turn());
        self.options[edge] = options;
        self.forced.insert_if(!options.has_several(), edge);
        self.impossible.insert_if(options.is_empty(), edge);
    }

    /// The sides by which an open edge can leave a vertex such that the vertex rule can still be met.
    /// The vertex must have a decided edge.
    #[inline(always)]
    fn vertex_rule(&self, wiring: &Wiring, vertex: Vertex, position: usize) -> SideSet {
        let degree = wiring.degree(vertex);
        let side_after = |steps: usize| {
            let at = position + steps;
            let dart = wiring.dart(vertex, if at >= degree { at - degree } else { at });
            dart.side(self.options[dart.edge()].first())
        };
        // Bit k says whether the edge k steps clockwise from this one is decided.
        let decided = u64::from(self.decided[vertex]);
        let ring = (decided | decided << degree) >> position & below(degree);
        // The steps to the nearest decided edge each way.
        let ahead = ring.trailing_zeros() as usize;
        let last = ring.ilog2() as usize;
        let behind = degree - last;

        let from = side_after(last);
        let turns = if self.taken[vertex].has_several() {
            possible_sides(from.quarters_to(side_after(ahead)), behind, ahead)
        } else {
            // All lie on one side so far, so the whole turn falls in this gap, or in another that has
            // three open edges in a row.
            let gaps = !ring & below(last) & !below(ahead);
            possible_sides(4, behind, ahead) | SideSet::north_if(gaps & gaps >> 1 & gaps >> 2 != 0)
        };
        turns.turned(from as usize)
    }

    /// The rule that forbids a choice, which [`allows`](Self::allows) must have refused.
    pub fn objection(&self, wiring: &Wiring, choice: Choice) -> Rule {
        if let Some(corners) = self.broken_triangle(wiring, choice) {
            return Rule::Triangle(corners);
        }
        let is_refused = |dart: Dart| {
            let vertex = wiring.origin(dart);
            let allowed = || self.vertex_rule(wiring, vertex, wiring.position(dart));
            self.decided[vertex] != 0 && !allowed().contains(dart.side(choice.side))
        };
        let [first, second] = choice.edge.darts();
        let culprit = if is_refused(first) && !is_refused(second) {
            first
        } else {
            second
        };
        Rule::Vertex(wiring.origin(culprit))
    }

    /// A face beside an edge between subsquares, whose other edges are decided and rule the choice out.
    fn broken_triangle(&self, wiring: &Wiring, choice: Choice) -> Option<[Vertex; 3]> {
        let [first, second] = choice.edge.darts();
        if wiring.origin(first).is_cardinal() {
            return None;
        }
        let faces = [
            [wiring.previous(first), wiring.next(second)],
            [wiring.next(first), wiring.previous(second)],
        ];
        faces.into_iter().find_map(|[from_first, from_second]| {
            let edges = [
                choice.edge(wiring),
                self.edge(wiring, from_first.edge())?,
                self.edge(wiring, from_second.edge())?,
            ];
            let corners = [first, second, from_second.reversed()].map(|dart| wiring.origin(dart));
            (!triangle_holds(edges)).then_some(corners)
        })
    }
}
