//! All quilts of an order, from the skeletons and the tables.

use std::iter::StepBy;
use std::ops::Range;
use std::sync::OnceLock;

use super::assembly::{Assembler, Layout, Walk};
use super::orientation::accept;
use super::search::{Assignment, Filling, Remainder};
use super::shelf::Shelf;
use super::skeleton::{Root, Skeleton, roots, skeletons};
use super::tables::Tables;
use crate::bits::below;
use crate::linear::Overflow;
use crate::planar::Map;
use crate::tiling::{Dissection, SymmetryClass};

/// The nodes of the search down to this many parts are dealt out among a skeleton's hands.
const DEALING_DEPTH: usize = 2;

/// A skeleton with this many squares to spare, or more, is small, and its search is long.
const LONG_SEARCH: usize = 5;

/// One of `count` shares of the search on one skeleton.
#[derive(Clone, Copy)]
struct Hand {
    index: usize,
    count: usize,
}

/// The first jobs are each a hand of a small skeleton. The rest are each some of the large ones.
pub struct NetworkEngine {
    order: usize,
    tables: Tables,
    small: Vec<Map>,
    hands: Vec<(usize, Hand)>,
    /// Made when first needed: they take as long as the tables, and the first quilts need not wait.
    large: OnceLock<Vec<Map>>,
}

impl NetworkEngine {
    /// `order` is from 2 to [`MAX_ORDER`](super::MAX_ORDER).
    pub fn new(order: usize) -> Result<NetworkEngine, Overflow> {
        // With parts this heavy, at most one can be heavier, and following those leads to the centre.
        let heaviest_part = order.div_ceil(2);
        let small = skeletons(
            (order + 1)
                .saturating_sub(LONG_SEARCH)
                .max(heaviest_part + 1),
        );
        let tables = Tables::new(&small, heaviest_part, order - heaviest_part - 1)?;
        let mut hands = Vec::new();
        for (skeleton, map) in small.iter().enumerate() {
            // Odd numbers of hands avoid falling into step with the even numbers of values.
            let count = (1 << (order + 2 - map.edges()).saturating_sub(LONG_SEARCH).min(7)) | 1;
            hands.extend((0..count).map(|index| (skeleton, Hand { index, count })));
        }
        Ok(NetworkEngine {
            order,
            tables,
            small,
            hands,
            large: OnceLock::new(),
        })
    }

    fn large_jobs(&self) -> usize {
        (1 << self.order.saturating_sub(6)) | 1
    }

    pub fn jobs(&self) -> usize {
        self.hands.len() + self.large_jobs()
    }

    /// Runs one job, giving out quilts in canonical orientation. No two jobs give the same quilt.
    pub fn run(
        &self,
        job: usize,
        found: &mut dyn FnMut(&Dissection, SymmetryClass),
    ) -> Result<(), Overflow> {
        if let Some(&(skeleton, hand)) = self.hands.get(job) {
            return self.search(&self.small[skeleton], hand, found);
        }
        let large = self
            .large
            .get_or_init(|| skeletons(self.order + 1).split_off(self.small.len()));
        let mut share = large
            .iter()
            .skip(job - self.hands.len())
            .step_by(self.large_jobs());
        share.try_for_each(|map| self.search(map, Hand { index: 0, count: 1 }, found))
    }

    fn search(
        &self,
        map: &Map,
        hand: Hand,
        found: &mut dyn FnMut(&Dissection, SymmetryClass),
    ) -> Result<(), Overflow> {
        let skeleton = Skeleton::new(map);
        let roots = roots(map);
        let mut assignment = self.tables.assignment(&skeleton);
        let mut hunt = Hunt {
            skeleton: &skeleton,
            walk: None,
            assembler: Assembler::new(&self.tables.tiles),
            hands: hand.count,
            until_turn: hand.index,
            quilt: Dissection::unit(),
            found,
            outcome: Ok(()),
        };
        for root in &roots {
            assignment.circuit.set_root(root.edge);
            assignment.free = below(skeleton.edges) ^ 1 << root.edge;
            hunt.walk = None;
            for frames in self
                .tables
                .frames(&skeleton)
                .iter()
                .filter(|shelf| !shelf.values.is_empty())
            {
                if let Some(spare) = (self.order + 1).checked_sub(frames.weight + skeleton.edges) {
                    descend(
                        &mut hunt,
                        &mut assignment,
                        Goal { root, frames },
                        Remainder::new(spare),
                    );
                }
            }
        }
        hunt.outcome
    }
}

#[derive(Clone, Copy)]
struct Goal<'t> {
    root: &'t Root,
    frames: &'t Shelf,
}

/// The state of one hand.
struct Hunt<'t, 'f> {
    skeleton: &'t Skeleton,
    /// Made at a root's first hit: most roots of the large skeletons have none.
    walk: Option<Walk>,
    assembler: Assembler<'t>,
    hands: usize,
    until_turn: usize,
    quilt: Dissection,
    found: &'f mut dyn FnMut(&Dissection, SymmetryClass),
    outcome: Result<(), Overflow>,
}

impl Hunt<'_, '_> {
    /// Deals out the next `count` nodes, and gives the indices of those that fall to this hand.
    #[inline(always)]
    fn deal(&mut self, count: usize) -> StepBy<Range<usize>> {
        let (first, hands) = (self.until_turn, self.hands);
        self.until_turn = if first >= count {
            first - count
        } else {
            hands - 1 - (count - first - 1) % hands
        };
        (first..count).step_by(hands)
    }
}

#[cfg_attr(
    target_arch = "x86_64",
    multiversion::multiversion(targets("x86_64+avx2+bmi1+bmi2+lzcnt+popcnt"))
)]
fn descend<'t, 'f>(
    hunt: &mut Hunt<'t, 'f>,
    assignment: &mut Assignment<'t>,
    goal: Goal<'t>,
    rest: Remainder,
) {
    let depth = assignment.parts.len();
    if depth >= DEALING_DEPTH || hunt.deal(1).len() == 1 {
        assignment.for_each_hit(rest, goal.frames, |assignment, frame| {
            build(hunt, assignment, goal.root, frame)
        });
    }
    assignment.for_each_lighter(rest, |assignment, edge, shelf, rest| {
        let count = shelf.values.len();
        for index in if depth + 1 == DEALING_DEPTH {
            hunt.deal(count)
        } else {
            (0..count).step_by(1)
        } {
            assignment.push(edge, Filling::new(shelf, &shelf.values[index]));
            descend(hunt, assignment, goal, rest);
            assignment.pop();
        }
    });
}

#[cfg_attr(
    target_arch = "x86_64",
    multiversion::multiversion(targets("x86_64+avx2+bmi1+bmi2+lzcnt+popcnt"))
)]
fn build<'t, 'f>(
    hunt: &mut Hunt<'t, 'f>,
    assignment: &Assignment<'t>,
    root: &Root,
    frame: Filling<'t>,
) {
    let Hunt {
        skeleton,
        walk,
        assembler,
        quilt,
        found,
        ..
    } = hunt;
    let Some(symmetries) = assignment.stabiliser(root) else {
        return;
    };
    let walk = walk.get_or_insert_with(|| Walk::new(skeleton, root.edge));
    let Some(layout) = Layout::new(skeleton, walk, assignment, None) else {
        return;
    };
    let outcome = assembler.assemble(
        skeleton,
        (root, symmetries),
        &layout,
        assignment,
        Some(frame),
        |canvas| {
            if let Some((reading, class)) = accept(canvas) {
                quilt.refill(canvas.width as u64, reading.squares());
                found(quilt, class);
            }
            Ok(())
        },
    );
    hunt.outcome = hunt.outcome.and(outcome);
}
