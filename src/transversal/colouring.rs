//! A partial direction and colouring, and what the rules still allow for each open edge.
//!
//! Only the vertex rule is propagated. Kept at a triangle's three corners it implies the triangle rule,
//! so it rejects all that either would; a rejection is then put down to the triangle if one is to blame.

use super::rules::{ANY_SIDE, Rule, Sides, triangle_holds, turned, turns_between};
use super::wiring::{Dart, Wiring};
use super::{Choice, Edge, Reason};
use crate::bits::{below, ones};
use crate::planar::CARDINALS;
use crate::tiling::Side;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colouring {
    /// For each edge, the sides of its first end on which its second may lie. One, once it is decided.
    options: [Sides; 64],
    open: u64,
    /// Edges with at most one option, and edges with none.
    narrow: u64,
    stuck: u64,
    /// For each subsquare, the positions of its decided edges, and the sides that they take.
    decided: [u32; 32],
    taken: [Sides; 32],
}

impl Colouring {
    /// Nothing is decided. An edge from a cardinal has one option: the natural one.
    pub fn new(wiring: &Wiring) -> Colouring {
        let mut options = [ANY_SIDE; 64];
        for edge in ones(wiring.outer()) {
            options[edge] = turned(1 << wiring.ends(edge).0, 2);
        }
        let open = below(wiring.edges());
        Colouring {
            options,
            open,
            narrow: wiring.outer(),
            stuck: 0,
            decided: [0; 32],
            taken: [0; 32],
        }
    }

    pub fn is_open(&self, edge: usize) -> bool {
        self.open >> edge & 1 != 0
    }

    #[inline(always)]
    pub fn allows(&self, Choice { edge, side }: Choice) -> bool {
        self.options[edge % 64] >> side as usize & 1 != 0
    }

    #[inline(always)]
    pub(super) fn options(&self, edge: usize) -> Sides {
        self.options[edge % 64]
    }

    /// The choices that the rules allow for an edge.
    pub fn choices(&self, edge: usize) -> impl Iterator<Item = Choice> + use<> {
        ones(self.options[edge % 64].into()).map(move |side| Choice {
            edge,
            side: Side::ALL[side % 4],
        })
    }

    /// Why an open edge would be decided as it is, if it were decided now.
    #[inline(always)]
    pub fn reason(&self, wiring: &Wiring, edge: usize) -> Reason {
        match self.options(edge).count_ones() {
            1 if wiring.ends(edge).0 < CARDINALS => Reason::Given,
            1 => Reason::Forced,
            options => Reason::Guess {
                options: options as usize,
            },
        }
    }

    /// The colour and direction of a decided edge.
    pub fn edge(&self, wiring: &Wiring, edge: usize) -> Option<Edge> {
        self.choices(edge)
            .next()
            .filter(|_| !self.is_open(edge))
            .map(|choice| choice.edge(wiring))
    }

    /// The open edge to decide next: an impossible one, else a cardinal's, else one with fewest options.
    #[inline(always)]
    pub fn next_edge(&self, wiring: &Wiring) -> Option<usize> {
        let urgent = [self.stuck, wiring.outer(), self.narrow]
            .into_iter()
            .find(|edges| edges & self.open != 0);
        match urgent {
            Some(edges) => ones(edges & self.open).next(),
            None => {
                // The last edges are the innermost, whose equations meet a contradiction soonest.
                let count = |&edge: &usize| self.options[edge].count_ones();
                let inner_first = ones(self.open.reverse_bits()).map(|reversed| 63 - reversed);
                inner_first
                    .clone()
                    .find(|edge| count(edge) == 2)
                    .or_else(|| inner_first.min_by_key(count))
            }
        }
    }

    /// Decides an edge, in a way that [`allows`](Self::allows) permits.
    #[inline(always)]
    pub fn decide(&mut self, wiring: &Wiring, Choice { edge, side }: Choice) {
        self.options[edge % 64] = 1 << side as usize;
        self.open &= !(1 << edge);
        for dart in [2 * edge, 2 * edge + 1] {
            let vertex = wiring.vertex(dart);
            if vertex >= CARDINALS {
                self.decided[vertex] |= 1 << wiring.position(dart);
                self.taken[vertex] |= 1 << self.side(dart);
                for position in
                    ones(below(wiring.degree(vertex)) & !u64::from(self.decided[vertex]))
                {
                    self.restrict(
                        wiring.dart(vertex, position),
                        self.vertex_rule(wiring, vertex, position),
                    );
                }
            }
        }
    }

    #[inline(always)]
    fn restrict(&mut self, dart: Dart, sides: Sides) {
        let edge = dart / 2 % 64;
        let options = self.options[edge] & turned(sides, 2 * dart);
        self.options[edge] = options;
        self.narrow |= u64::from(options & options.wrapping_sub(1) == 0) << edge;
        self.stuck |= u64::from(options == 0) << edge;
    }

    /// The side by which a decided dart leaves its vertex.
    #[inline(always)]
    fn side(&self, dart: Dart) -> usize {
        (self.options[dart / 2 % 64].trailing_zeros() as usize + 2 * dart) % 4
    }

    /// The sides that an open edge can take such that the vertex rule can still be met.
    /// The vertex must have a decided edge.
    #[inline(always)]
    fn vertex_rule(&self, wiring: &Wiring, vertex: usize, position: usize) -> Sides {
        let (degree, decided) = (wiring.degree(vertex), u64::from(self.decided[vertex]));
        // Bit k is the edge k steps clockwise from this one.
        let ring = (decided | decided << degree) >> position & below(degree);
        let (ahead, last) = (ring.trailing_zeros() as usize, ring.ilog2() as usize);
        let side_at = |steps: usize| {
            let at = position + steps;
            self.side(wiring.dart(vertex, if at >= degree { at - degree } else { at }))
        };
        let (from, behind) = (side_at(last), degree - last);
        let taken = self.taken[vertex];
        let turns = if taken & (taken - 1) != 0 {
            turns_between((side_at(ahead) + 4 - from) % 4, behind, ahead)
        } else {
            // All lie on one side so far, so the whole turn falls in this gap or in another wide enough.
            let gaps = !ring & below(last) & !below(ahead);
            turns_between(4, behind, ahead) | u8::from(gaps & gaps >> 1 & gaps >> 2 != 0)
        };
        turned(turns, from)
    }

    /// The rule that forbids a choice, which [`allows`](Self::allows) must have refused.
    pub fn objection(&self, wiring: &Wiring, choice: Choice) -> Rule {
        let darts = [2 * choice.edge + 1, 2 * choice.edge];
        let at_subsquares = darts
            .into_iter()
            .filter(|&dart| wiring.vertex(dart) >= CARDINALS);
        let broken_triangle = [1, -1].into_iter().find_map(|step| {
            let near = wiring.onward(darts[0], step);
            let far = wiring.onward(at_subsquares.clone().nth(1)?, -step);
            let edges = [
                choice.edge(wiring),
                self.edge(wiring, near / 2)?,
                self.edge(wiring, far / 2)?,
            ];
            let corners = [darts[1], darts[0], near ^ 1].map(|dart| wiring.vertex(dart));
            (!triangle_holds(edges)).then_some(Rule::Triangle(corners))
        });
        let refuses = |&dart: &Dart| {
            let (vertex, side) = (wiring.vertex(dart), (choice.side as usize + 2 * dart) % 4);
            self.decided[vertex] != 0
                && self.vertex_rule(wiring, vertex, wiring.position(dart)) >> side & 1 == 0
        };
        let broken_vertex = at_subsquares.clone().find(refuses).unwrap_or(darts[0]);
        broken_triangle.unwrap_or(Rule::Vertex(wiring.vertex(broken_vertex)))
    }
}
