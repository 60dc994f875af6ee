//! Finding *hits*: complete assignments whose resistance is that of some frame's hole.
//!
//! The last part is solved for and looked up, not tried. Invariant: a hit is reported only after
//! [`PieceIndex::find`] has confirmed it in the circuit itself; the quicker test before that only rejects.
//!
//! In the example the empty frame wants resistance 1, and the first part is 2/3. So the last must
//! be 1/3, which the index of weight 3 has.

use super::assignment::{Assignment, Opening, Remainder};
use super::exact::PerEdge;
use super::index::{PieceGroup, PieceIndex};
use crate::linear::vectorised;
use crate::planar::map::MapEdge;
use crate::support::handle::Set;

/// Is shown each hit, with its frames.
pub type Visitor<'v, 't> = &'v mut dyn FnMut(&Assignment<'t>, &'t PieceGroup);

/// The hits that one more part makes by taking all the spare squares, or if there are none, no part.
pub fn with_last_part<'t>(
    assignment: &mut Assignment<'t>,
    rest: Remainder,
    frames: &'t PieceIndex,
    visit: Visitor<'_, 't>,
) {
    if rest.spare == 0 {
        if let Some(frame) = frames.find(assignment.circuit.resistance()) {
            visit(assignment, frame);
        }
    } else if let Some(parts) = assignment.index_for(rest.spare) {
        let edges = assignment.edges_for(rest.spare, rest);
        solve(assignment, edges, parts, frames, &frames.groups, visit);
    }
}

/// Tries the last part on each of `edges`, against those of `frames` that are `wanted`: all, or one.
#[inline(always)]
fn solve<'t>(
    assignment: &mut Assignment<'t>,
    edges: Set<MapEdge>,
    parts: &'t PieceIndex,
    frames: &'t PieceIndex,
    wanted: &'t [PieceGroup],
    visit: Visitor<'_, 't>,
) {
    for edge in edges.iter() {
        let Some(response) = assignment.circuit.response(edge) else {
            continue;
        };
        let mut hit = |part, frame| assignment.with_part(edge, part, |whole| visit(whole, frame));
        // Go through the shorter list, and look up in the other.
        if parts.groups.len() < wanted.len() {
            for part in &parts.groups {
                if let Some(frame) = frames.find(response.apply(part.resistance)) {
                    hit(part, frame);
                }
            }
        } else {
            for frame in wanted {
                if let Some(part) = parts.find(response.inverse().apply(frame.resistance)) {
                    hit(part, frame);
                }
            }
        }
    }
}

vectorised! {
    /// The hits that two more parts make. This is the search's innermost loop.
    /// It gives false if no number of parts could make a hit.
    pub fn with_last_two_parts<'v, 't>(
        assignment: &mut Assignment<'t>,
        rest: Remainder,
        frames: &'t PieceIndex,
        visit: Visitor<'v, 't>,
    ) -> bool {
        let powers = assignment.circuit.powers();
        let greatest_power = assignment.free.iter().fold(0.0, |greatest, edge| powers[edge].max(greatest));
        // The first part takes at most half the spare squares, and each at most doubles its trees.
        let largest_term = f64::from(1 << (rest.spare / 2));
        let mut couplings = PerEdge::default();
        let mut has_hope = false;
        for frame in &frames.groups {
            let gap = assignment.circuit.gap(frame.resistance);
            if greatest_power * (rest.spare as f64) < gap {
                continue;
            }
            let is_first = !std::mem::replace(&mut has_hope, true);
            let closed = assignment.circuit.closed(frame.resistance, largest_term);
            let wanted = std::slice::from_ref(frame);
            assignment.for_each_opening(rest, #[inline(always)] |assignment, opening| {
                let Some(parts) = assignment.index_for(opening.rest.spare) else {
                    return;
                };
                let first = opening.edge;
                let edges = assignment.edges_for(opening.rest.spare, opening.rest).without(first);
                if parts.groups.len() < frames.groups.len() {
                    if is_first && !edges.is_empty() {
                        confirm(assignment, opening, edges, frames, &frames.groups, visit);
                    }
                    return;
                }
                let gap = gap - powers[first] * (rest.spare - opening.rest.spare) as f64;
                let edges = edges & powers.at_least(gap / opening.rest.spare as f64);
                if edges.is_empty() {
                    return;
                }
                let Some(closed) = &closed else {
                    return confirm(assignment, opening, edges, frames, wanted, visit);
                };
                assignment.circuit.closed_row(closed, first, &mut couplings);
                for last in edges.iter() {
                    for group in opening.groups {
                        if parts.may_hold(closed.needed(first, group.resistance, last, couplings[last])) {
                            let groups = std::slice::from_ref(group);
                            let edges = Set::EMPTY.with(last);
                            confirm(assignment, Opening { groups, ..opening }, edges, frames, wanted, visit);
                        }
                    }
                }
            });
        }
        has_hope
    }
}

vectorised! {
    /// Places each of an opening's groups in the circuit, and solves for the last part.
    #[inline(never)]
    fn confirm<'v, 't>(
        assignment: &mut Assignment<'t>,
        opening: Opening<'t>,
        edges: Set<MapEdge>,
        frames: &'t PieceIndex,
        wanted: &'t [PieceGroup],
        visit: Visitor<'v, 't>,
    ) {
        let Some(parts) = assignment.index_for(opening.rest.spare) else {
            return;
        };
        for group in opening.groups {
            assignment.with_part(opening.edge, group, #[inline(always)] |assignment| {
                solve(assignment, edges, parts, frames, wanted, visit);
            });
        }
    }
}
