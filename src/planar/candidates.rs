//! The paper's candidate graphs: triangulated 4-gons with no chord and no degree below 4.
//!
//! The 4-gon is filled triangle by triangle. The triangle on a given edge of a hole has for its apex
//! either a new vertex or another corner of the hole, so each graph with named cardinals arises from
//! exactly one sequence of choices (Tutte's decomposition). Of its eight namings, one is kept.
//! Nothing is remembered but the current choices, and a prefix of choices is a share of the work.

use std::ops::ControlFlow;

use super::{CARDINALS, MAX_INNER, Triangulation};
use crate::bits::{below, ones};

/// A share of the candidate graphs of one order.
#[derive(Clone, Debug)]
pub struct Candidates {
    order: usize,
    prefix: Vec<u8>,
}

impl Candidates {
    /// All the candidates with `order` inner vertices, each once up to rotation and reflection.
    pub fn all(order: usize) -> Candidates {
        assert!(order <= MAX_INNER);
        Candidates {
            order,
            prefix: Vec::new(),
        }
    }

    /// Divides all the candidates into disjoint shares, at least `wanted` where there are that many.
    /// In sequence, the shares give the graphs in the same order as the whole.
    pub fn shares(order: usize, wanted: usize) -> Vec<Candidates> {
        let mut shares = vec![Candidates::all(order)];
        // Each graph has 2 × order + 2 triangles, so every shorter prefix is still open.
        for _ in 0..2 * order {
            if shares.len() >= wanted {
                break;
            }
            shares = shares.iter().flat_map(Candidates::children).collect();
        }
        shares
    }

    fn children(&self) -> Vec<Candidates> {
        let mut children = Vec::new();
        let _ = Filler::new(self, self.prefix.len() + 1).run::<()>(&mut |filler| {
            let prefix = filler.choices[..filler.stop_at].to_vec();
            children.push(Candidates {
                order: self.order,
                prefix,
            });
            ControlFlow::Continue(())
        });
        children
    }

    /// Shows each graph to `visit`, until it breaks.
    pub fn for_each<B>(
        &self,
        mut visit: impl FnMut(&Triangulation) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        Filler::new(self, usize::MAX).run(&mut |filler| {
            if filler.graph.is_representative() {
                visit(&filler.graph)
            } else {
                ControlFlow::Continue(())
            }
        })
    }
}

/// A corner of a hole. The corners of one hole form a ring, clockwise.
#[derive(Clone, Copy, Default)]
struct Corner {
    vertex: u8,
    next: u8,
    previous: u8,
}

/// A region still to be triangulated, by the corner whose vertex is being surrounded.
#[derive(Clone, Copy)]
struct Hole {
    pivot: u8,
    corners: u8,
}

struct Filler<'a> {
    graph: Triangulation,
    vertices_wanted: usize,
    prefix: &'a [u8],
    stop_at: usize,
    choices: [u8; 64],
    /// Those from `CARDINALS + depth` on are free: each triangle makes at most one corner.
    corners: [Corner; 256],
    /// For each vertex, how many corners of holes it has. At none, its degree is final.
    open: [u8; 32],
    waiting: Vec<Hole>,
}

/// A lower bound on the new vertices in the hole that a chord cuts off, which has `between` other corners.
/// With none, one of those corners must be an ear: a corner whose vertex needs no more edges.
/// A triangle that holds any vertex holds at least three.
fn vertices_needed(between: usize, ears: u64) -> usize {
    if ears == 0 {
        [0, 3, 1][between.min(2)]
    } else {
        0
    }
}

type Visit<'v, B> = dyn FnMut(&Filler) -> ControlFlow<B> + 'v;

impl<'a> Filler<'a> {
    fn new(share: &'a Candidates, stop_at: usize) -> Filler<'a> {
        let mut corners = [Corner::default(); 256];
        for vertex in 0..4 {
            corners[usize::from(vertex)] = Corner {
                vertex,
                next: (vertex + 1) % 4,
                previous: (vertex + 3) % 4,
            };
        }
        Filler {
            graph: Triangulation::frame(),
            vertices_wanted: CARDINALS + share.order,
            prefix: &share.prefix,
            stop_at,
            choices: [0; 64],
            corners,
            open: [1; 32],
            waiting: Vec::new(),
        }
    }

    fn run<B>(mut self, visit: &mut Visit<B>) -> ControlFlow<B> {
        self.fill(
            Hole {
                pivot: 0,
                corners: 4,
            },
            0,
            visit,
        )
    }

    fn corner(&mut self, index: u8) -> &mut Corner {
        &mut self.corners[usize::from(index)]
    }

    fn vertex(&self, corner: u8) -> usize {
        usize::from(self.corners[usize::from(corner)].vertex % 32)
    }

    fn link(&mut self, from: u8, to: u8) {
        self.corner(from).next = to;
        self.corner(to).previous = from;
    }

    /// Records a choice, and says whether this share takes it.
    fn takes(&mut self, depth: usize, choice: u8) -> bool {
        self.choices[depth % 64] = choice;
        self.prefix.get(depth).is_none_or(|&fixed| fixed == choice)
    }

    fn add_face(&mut self, a: usize, b: usize, c: usize) {
        self.graph.set_turn(a, b, c);
        self.graph.set_turn(b, c, a);
        self.graph.set_turn(c, a, b);
    }

    /// Whether a vertex may lose a corner: if it is the last, the degree must do.
    fn may_close(&self, vertex: usize) -> bool {
        (self.open[vertex % 32] > 1) | (self.graph.degree(vertex) >= 4)
    }

    /// Whether the cardinals' degrees already show that another naming is the one to keep.
    fn is_outranked(&self, cardinal: usize) -> bool {
        let exceeds = |closed: usize| {
            self.open[closed] == 0 && self.graph.degree(cardinal) > self.graph.degree(closed)
        };
        cardinal < CARDINALS && (exceeds(0) || cardinal == 1 && exceeds(3))
    }

    /// Tries each triangle on the edge that leaves the hole's pivot.
    fn fill<B>(&mut self, hole: Hole, depth: usize, visit: &mut Visit<B>) -> ControlFlow<B> {
        if depth == self.stop_at {
            return visit(self);
        }
        let second = self.corner(hole.pivot).next;
        let (a, b) = (self.vertex(hole.pivot), self.vertex(second));
        if self.is_outranked(a) || self.is_outranked(b) {
            return ControlFlow::Continue(());
        }
        let spare = self.vertices_wanted - self.graph.vertices;
        let mut apex = self.corner(second).next;
        if hole.corners == 3 {
            if self.takes(depth, 2) {
                self.close([a, b, self.vertex(apex)], depth, visit)?;
            }
        } else {
            let mut ring = [0; 32];
            let (mut ears, mut joinable) = (0u64, 0u64);
            for position in 2..hole.corners {
                let c = self.vertex(apex);
                let may_join = |u: usize| !self.graph.has_edge(u, c) & (u.max(c) >= CARDINALS);
                let at_a = if position == hole.corners - 1 {
                    self.may_close(a)
                } else {
                    may_join(a)
                };
                let at_b = if position == 2 {
                    self.may_close(b)
                } else {
                    may_join(b)
                };
                ears |= u64::from(self.may_close(c)) << position;
                joinable |= u64::from(at_a & at_b) << position;
                ring[usize::from(position % 32)] = apex;
                apex = self.corner(apex).next;
            }
            for position in ones(joinable) {
                let beyond = usize::from(hole.corners) - 1 - position;
                let needed = vertices_needed(position - 2, ears & below(position))
                    + vertices_needed(beyond, ears >> (position + 1));
                if needed <= spare && self.takes(depth, position as u8) {
                    self.cut(
                        hole,
                        second,
                        ring[position % 32],
                        position as u8,
                        depth,
                        visit,
                    )?;
                }
            }
        }
        if spare >= vertices_needed(usize::from(hole.corners) - 2, 0) && self.takes(depth, 0) {
            let (new, corner) = (self.graph.vertices, (CARDINALS + depth) as u8);
            self.graph.vertices += 1;
            self.graph.add_edge(a, new);
            self.graph.add_edge(b, new);
            self.add_face(a, b, new);
            self.corner(corner).vertex = new as u8;
            self.link(hole.pivot, corner);
            self.link(corner, second);
            self.fill(
                Hole {
                    corners: hole.corners + 1,
                    ..hole
                },
                depth + 1,
                visit,
            )?;
            self.link(hole.pivot, second);
            self.graph.remove_edge(a, new);
            self.graph.remove_edge(b, new);
            self.graph.vertices -= 1;
        }
        ControlFlow::Continue(())
    }

    /// Makes a triangular hole a face, and goes on to the next hole.
    fn close<B>(&mut self, face: [usize; 3], depth: usize, visit: &mut Visit<B>) -> ControlFlow<B> {
        if !face.iter().all(|&vertex| self.may_close(vertex)) {
            return ControlFlow::Continue(());
        }
        self.add_face(face[0], face[1], face[2]);
        let Some(next) = self.waiting.pop() else {
            return if self.graph.vertices == self.vertices_wanted {
                visit(self)
            } else {
                ControlFlow::Continue(())
            };
        };
        face.iter().for_each(|&vertex| self.open[vertex] -= 1);
        self.fill(next, depth + 1, visit)?;
        face.iter().for_each(|&vertex| self.open[vertex] += 1);
        self.waiting.push(next);
        ControlFlow::Continue(())
    }

    /// Adds the triangle whose apex is the corner `position` steps round the hole.
    fn cut<B>(
        &mut self,
        hole: Hole,
        second: u8,
        apex: u8,
        position: u8,
        depth: usize,
        visit: &mut Visit<B>,
    ) -> ControlFlow<B> {
        let (a, b, c) = (
            self.vertex(hole.pivot),
            self.vertex(second),
            self.vertex(apex),
        );
        let (clips_b, clips_a) = (position == 2, position == hole.corners - 1);
        self.add_face(a, b, c);
        if clips_a || clips_b {
            // One corner goes, and the hole stays whole.
            let (gone, joined, from, to) = if clips_a {
                (hole.pivot, b, apex, second)
            } else {
                (second, a, hole.pivot, apex)
            };
            self.graph.add_edge(joined, c);
            self.open[self.vertex(gone)] -= 1;
            self.link(from, to);
            self.fill(
                Hole {
                    pivot: from,
                    corners: hole.corners - 1,
                },
                depth + 1,
                visit,
            )?;
            self.link(from, gone);
            self.link(gone, to);
            self.open[self.vertex(gone)] += 1;
            self.graph.remove_edge(joined, c);
        } else {
            // The hole falls in two, and the apex has a corner in each.
            let (twin, beyond) = ((CARDINALS + depth) as u8, self.corner(apex).next);
            self.graph.add_edge(a, c);
            self.graph.add_edge(b, c);
            self.open[c] += 1;
            self.corner(twin).vertex = c as u8;
            self.link(hole.pivot, twin);
            self.link(twin, beyond);
            self.link(apex, second);
            let mut halves = [
                Hole {
                    pivot: second,
                    corners: position,
                },
                Hole {
                    corners: hole.corners - position + 1,
                    ..hole
                },
            ];
            // The last hole must use up the vertices, which a large one does more easily.
            if halves[0].corners > halves[1].corners {
                halves.reverse();
            }
            self.waiting.push(halves[1]);
            self.fill(halves[0], depth + 1, visit)?;
            self.waiting.pop();
            self.link(hole.pivot, second);
            self.link(apex, beyond);
            self.open[c] -= 1;
            self.graph.remove_edge(a, c);
            self.graph.remove_edge(b, c);
        }
        ControlFlow::Continue(())
    }
}
