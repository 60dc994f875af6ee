//! The search on one skeleton: every root, every weight of frame, and every assignment.
//!
//! A long search is split into *shares*. All of them walk the first two levels, and deal out what
//! they meet there like cards. Invariant: each hit falls to exactly one share.

use std::iter::StepBy;
use std::ops::Range;

use super::assignment::{Assignment, Remainder};
use super::bound::TreeBound;
use super::hits::{self, Visitor};
use super::index::{PieceGroup, PieceIndex};
use super::skeleton::{Root, Skeleton, roots};
use crate::linear::vectorised;
use crate::planar::map::{Map, Walk};

/// How many parts are placed before the search is dealt out.
const DEALING_DEPTH: usize = 2;

/// One of `count` shares of the search on one skeleton.
#[derive(Clone, Copy)]
pub struct Share {
    pub index: usize,
    pub count: usize,
}

impl Share {
    pub const WHOLE: Share = Share { index: 0, count: 1 };
}

pub struct NetworkSearch<'a, 't> {
    pub map: &'a Map,
    pub skeleton: &'a Skeleton,
    pub spare: usize,
    /// By weight.
    pub frames: &'t [PieceIndex],
    pub bound: Option<&'t TreeBound>,
    pub share: Share,
}

/// A complete assignment, and the frames whose hole it fits.
pub struct Hit<'a, 't> {
    pub root: &'a Root,
    pub walk: &'a Walk,
    pub assignment: &'a Assignment<'t>,
    pub frame: &'t PieceGroup,
}

impl<'t> NetworkSearch<'_, 't> {
    /// The assignment must have loaded the skeleton.
    pub fn run(&self, assignment: &mut Assignment<'t>, mut visit: impl FnMut(Hit<'_, 't>)) {
        let NetworkSearch {
            skeleton,
            spare,
            share,
            ..
        } = *self;
        let mut dealer = Dealer {
            shares: share.count,
            until_turn: share.index,
        };
        for root in &roots(self.map) {
            assignment.set_root(skeleton, root);
            // Made at the first hit: most roots of the large skeletons have none.
            let mut walk = None;
            let mut visit = |assignment: &Assignment<'t>, frame: &'t PieceGroup| {
                let walk = walk.get_or_insert_with(|| Walk::new(&skeleton.cells, root.edge));
                visit(Hit {
                    root,
                    walk,
                    assignment,
                    frame,
                });
            };
            let frames = self.frames.iter().take(spare + 1);
            for frames in frames.filter(|frames| !frames.groups.is_empty()) {
                let rest = assignment.remainder(spare - frames.weight);
                let mut descent = Descent {
                    frames,
                    bound: self.bound,
                    visit: &mut visit,
                };
                let levels = if share.count == 1 { 0 } else { DEALING_DEPTH };
                descent.deal(assignment, rest, &mut dealer, levels);
            }
        }
    }
}

struct Dealer {
    shares: usize,
    until_turn: usize,
}

impl Dealer {
    /// Deals out the next `count` branches, and gives the indices of those that fall to this share.
    fn deal(&mut self, count: usize) -> StepBy<Range<usize>> {
        let first = self.until_turn;
        self.until_turn = (first + self.shares - count % self.shares) % self.shares;
        (first..count).step_by(self.shares)
    }
}

/// The search below one root, for the frames of one weight.
struct Descent<'v, 't> {
    frames: &'t PieceIndex,
    bound: Option<&'t TreeBound>,
    visit: Visitor<'v, 't>,
}

impl<'t> Descent<'_, 't> {
    #[inline(always)]
    fn is_hopeless(&self, assignment: &Assignment, rest: Remainder) -> bool {
        let allows =
            |bound: &TreeBound| bound.allows_rest(assignment, rest.spare, self.frames.weight);
        !self.bound.is_none_or(allows)
    }

    /// Finds this share's hits, when `levels` more parts are to be placed before dealing stops.
    fn deal(
        &mut self,
        assignment: &mut Assignment<'t>,
        rest: Remainder,
        dealer: &mut Dealer,
        levels: usize,
    ) {
        if self.is_hopeless(assignment, rest) {
            return;
        }
        if levels == 0 || dealer.deal(1).len() == 1 {
            hits::with_last_part(assignment, rest, self.frames, self.visit);
        }
        if levels == 0 {
            if rest.allows_two() {
                descend(self, assignment, rest);
            }
            return;
        }
        assignment.for_each_opening(rest, |assignment, opening| {
            let count = opening.groups.len();
            let indices = match levels {
                1 => dealer.deal(count),
                _ => (0..count).step_by(1),
            };
            for index in indices {
                assignment.with_part(opening.edge, &opening.groups[index], |assignment| {
                    self.deal(assignment, opening.rest, dealer, levels - 1);
                });
            }
        });
    }
}

vectorised! {
    /// Finds the hits that have two or more parts still to come.
    fn descend<'v, 't>(descent: &mut Descent<'v, 't>, assignment: &mut Assignment<'t>, rest: Remainder) {
        if !hits::with_last_two_parts(assignment, rest, descent.frames, descent.visit) {
            return;
        }
        assignment.for_each_opening(rest, #[inline(always)] |assignment, opening| {
            for group in opening.groups.iter().take_while(|_| opening.rest.allows_two()) {
                assignment.with_part(opening.edge, group, #[inline(always)] |assignment| {
                    if !descent.is_hopeless(assignment, opening.rest) {
                        descend(descent, assignment, opening.rest);
                    }
                });
            }
        });
    }
}
