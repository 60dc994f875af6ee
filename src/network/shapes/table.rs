//! The fewest squares for every rectangle that a low order tiles.
//!
//! A *shape* is the extent of a tiling whose sizes have no common factor, and a rectangle is tiled by the
//! shapes of which it is a multiple. Invariant: an order lists only the shapes that no lower order gives,
//! themselves or as a divisor. If the minimal squaring conjecture holds, each is in lowest terms. That is
//! not assumed: one that is not is kept as an *exception*.

use std::collections::BTreeMap;

use num_integer::lcm;

use super::Extent;
use crate::linear::gcd;
use crate::network::assignment::{Assignment, Remainder};
use crate::network::bound::most_trees;
use crate::network::index::PieceIndex;
use crate::network::layout::{Hole, lay_out};
use crate::network::limits::heaviest_part;
use crate::network::rooted::{Rooted, for_each_root};
use crate::planar::map::{Map, polyhedra};

/// The next would take several gigabytes.
pub const MAX_TABLED_ORDER: usize = 20;

/// By ratio, the orders and multiples of the shapes that are not in lowest terms.
type Exceptions = BTreeMap<Extent, Vec<(usize, u64)>>;

pub struct Shapes {
    /// The greatest order that there is room for.
    capacity: usize,
    /// By order, the ratios of its shapes.
    ratios: Vec<Vec<Extent>>,
    orders: Orders,
    exceptions: Exceptions,
    /// The light ratios again, as parts for a search.
    pub(super) parts: Vec<PieceIndex>,
    /// Those that an order within the capacity can have.
    pub(super) skeletons: Vec<Map>,
}

/// What one order adds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Census {
    pub order: usize,
    /// A rectangle and its transpose count once.
    pub ratios: usize,
    pub largest: Option<Extent>,
    /// Each takes fewer squares than it does in lowest terms.
    pub counterexamples: Vec<Extent>,
}

impl Census {
    /// The greatest area of any tiling of its order with coprime sizes, if the table settles that. A tiling that
    /// the table leaves out has at most a quarter of the most trees squared: `docs/rectangles.md` has the proof.
    pub fn greatest_area(&self) -> Option<u64> {
        let area = self.largest?.area();
        (4 * area > most_trees(self.order).pow(2)).then_some(area)
    }
}

impl Shapes {
    /// It has order 1, and can grow to `capacity`.
    pub fn new(capacity: usize) -> Shapes {
        let square = Extent::new(1, 1);
        let mut shapes = Shapes {
            capacity,
            ratios: vec![Vec::new(), vec![square]],
            orders: Orders::new(most_trees(capacity)),
            exceptions: Exceptions::new(),
            // An edge left alone is a square already.
            parts: Vec::from([0, 1].map(PieceIndex::new)),
            skeletons: skeletons(capacity + 1),
        };
        shapes.orders.mark(square, 1);
        shapes
    }

    /// Every order to this one is complete.
    pub fn depth(&self) -> usize {
        self.ratios.len() - 1
    }

    /// The fewest squares for a rectangle, unless that is past the depth.
    pub fn order(&self, extent: Extent) -> Option<usize> {
        let (ratio, multiple) = (extent.ratio(), extent.multiple());
        let exceptions = self.exceptions.get(&ratio).into_iter().flatten();
        let fitting = exceptions.filter(|(_, own)| multiple.is_multiple_of(*own));
        fitting
            .map(|&(order, _)| order)
            .chain(self.orders.get(ratio))
            .min()
    }

    /// Every length up to `most` that the table could have beside `side`, some more than once.
    /// The terms of a tabled ratio are small, so there are few.
    pub(super) fn lengths_beside(&self, side: u64, most: u64) -> impl Iterator<Item = u64> {
        let terms = 1..=self.orders.longest;
        let divisors = terms.clone().filter(move |&term| side.is_multiple_of(term));
        divisors.flat_map(move |divisor| {
            let lengths = terms.clone().map(move |term| side / divisor * term);
            lengths.take_while(move |&length| length <= most)
        })
    }

    /// Grows until it has the rectangle, or is full.
    pub fn grow_to_find(&mut self, extent: Extent) -> Option<usize> {
        while self.order(extent).is_none() && self.depth() < self.capacity {
            self.grow(&mut |_| {});
        }
        self.order(extent)
    }

    pub fn filled(mut self) -> Shapes {
        while self.depth() < self.capacity {
            self.grow(&mut |_| {});
        }
        self
    }

    /// Adds the next order, which must be within the capacity. `report` is told the share that is done.
    pub fn grow(&mut self, report: &mut dyn FnMut(f64)) {
        let order = self.depth() + 1;
        assert!(order <= self.capacity);
        let mut growth = Growth {
            order,
            ratios: &self.ratios,
            exceptions: &self.exceptions,
            orders: &mut self.orders,
            found: Vec::new(),
            doubtful: Vec::new(),
        };
        let mut assignment = Assignment::new();
        assignment.indexes = &self.parts;
        for (map, done) in with_progress(&self.skeletons, order + 1) {
            report(done);
            for_each_root(map, &mut assignment, |rooted, assignment| {
                let rest = assignment.remainder(order + 1 - map.edges());
                growth.share_out(rooted, assignment, rest);
            });
        }
        growth.settle();
        let Growth {
            mut found,
            mut doubtful,
            ..
        } = growth;
        // The least multiples come first, as they may divide the others.
        doubtful.sort_unstable();
        for (ratio, multiple) in doubtful {
            let known = self.exceptions.entry(ratio).or_default();
            if known
                .iter()
                .all(|&(_, own)| !u64::from(multiple).is_multiple_of(own))
            {
                found.extend(known.iter().all(|&(own, _)| own < order).then_some(ratio));
                known.push((order, multiple.into()));
            }
        }
        if order <= heaviest_part(super::MAX_SEARCHED_ORDER) {
            let resistances = found.iter().flat_map(|ratio| ratio.resistances());
            self.parts
                .push(PieceIndex::of_resistances(order, resistances));
        }
        self.ratios.push(found);
    }

    /// Of an order within the depth.
    pub fn census(&self, order: usize) -> Census {
        let shapes = || {
            self.ratios[order].iter().flat_map(|&ratio| {
                let times = move |by| Extent::new(by * ratio.long(), by * ratio.short());
                multiples(&self.exceptions, ratio, order).map(times)
            })
        };
        Census {
            order,
            ratios: self.ratios[order].len(),
            largest: shapes().max_by_key(|shape| shape.area()),
            counterexamples: shapes().filter(|shape| shape.multiple() > 1).collect(),
        }
    }
}

/// Fewest edges first. Parts in series are joined two at a time, so the triangle is the only polygon.
pub(super) fn skeletons(max_edges: usize) -> Vec<Map> {
    let mut skeletons = polyhedra(max_edges);
    skeletons.push(Map::polygon(3));
    skeletons.sort_by_key(Map::edges);
    skeletons
}

/// The skeletons of up to `max_edges` edges, each with the share of the work that comes before it.
/// The few small ones take about as long as the many large ones.
pub(super) fn with_progress(
    skeletons: &[Map],
    max_edges: usize,
) -> impl Iterator<Item = (&Map, f64)> {
    let wanted = &skeletons[..skeletons.partition_point(|map| map.edges() <= max_edges)];
    let levels = wanted.chunk_by(|a, b| a.edges() == b.edges());
    let count = levels.clone().count() as f64;
    levels.enumerate().flat_map(move |(level, maps)| {
        let done = move |index| (level as f64 + index as f64 / maps.len() as f64) / count;
        maps.iter().zip((0..maps.len()).map(done))
    })
}

/// Those of a ratio that an order lists.
fn multiples(exceptions: &Exceptions, ratio: Extent, order: usize) -> impl Iterator<Item = u64> {
    let known = exceptions.get(&ratio).into_iter().flatten();
    let mut own = known
        .filter(move |&&(own, _)| own == order)
        .map(|&(_, multiple)| multiple);
    std::iter::once(own.next().unwrap_or(1)).chain(own)
}

/// For every extent up to a length, the order that tiles it in lowest terms, or 0. So a network's two
/// tree counts can be looked up as they are.
struct Orders {
    longest: u64,
    cells: Vec<u8>,
}

impl Orders {
    fn new(longest: u64) -> Orders {
        let cells = vec![0; Orders::position(longest, longest) + 1];
        Orders { longest, cells }
    }

    #[inline(always)]
    fn position(long: u64, short: u64) -> usize {
        (long * (long - 1) / 2 + short - 1) as usize
    }

    #[inline(always)]
    fn get(&self, extent: Extent) -> Option<usize> {
        let is_held = extent.long() <= self.longest;
        let order = is_held.then(|| self.cells[Orders::position(extent.long(), extent.short())]);
        order.filter(|&order| order != 0).map(usize::from)
    }

    fn mark(&mut self, ratio: Extent, order: usize) {
        for by in 1..=self.longest / ratio.long() {
            self.cells[Orders::position(by * ratio.long(), by * ratio.short())] = order as u8;
        }
    }
}

/// One order, while it is being made.
struct Growth<'a> {
    order: usize,
    ratios: &'a [Vec<Extent>],
    exceptions: &'a Exceptions,
    orders: &'a mut Orders,
    found: Vec<Extent>,
    /// Ratios that have so far come only as these multiples.
    doubtful: Vec<(Extent, u32)>,
}

impl Growth<'_> {
    /// Tries every way to use up the spare squares. The heaviest part is placed only if it gives a new ratio.
    fn share_out(&mut self, rooted: Rooted, assignment: &mut Assignment, rest: Remainder) {
        if rest.spare == 0 {
            if self
                .orders
                .get(Extent::of(assignment.circuit.resistance()))
                .is_none()
            {
                self.add(rooted, assignment, None);
            }
            return;
        }
        let weight = rest.spare + 1;
        for edge in assignment.edges_for(rest.spare, rest).iter() {
            let Some(response) = assignment.circuit.response(edge) else {
                continue;
            };
            for resistance in self.ratios[weight]
                .iter()
                .flat_map(|ratio| ratio.resistances())
            {
                if self
                    .orders
                    .get(Extent::of(response.apply(resistance)))
                    .is_none()
                {
                    assignment.circuit.replace(edge, resistance);
                    self.add(
                        rooted,
                        assignment,
                        Some((Hole { edge, resistance }, weight)),
                    );
                    assignment.circuit.restore();
                }
            }
        }
        assignment.for_each_opening(rest, |assignment, opening| {
            for group in opening.groups {
                assignment.with_part(opening.edge, group, |assignment| {
                    self.share_out(rooted, assignment, opening.rest);
                });
            }
        });
    }

    /// Finds the least multiples of the whole's ratio at which each part is a multiple of one of its shapes.
    fn add(
        &mut self,
        Rooted { skeleton, walk, .. }: Rooted,
        assignment: &Assignment,
        last: Option<(Hole, usize)>,
    ) {
        let Some(layout) = lay_out(skeleton, walk, assignment, last.map(|(hole, _)| hole)) else {
            return;
        };
        let extent =
            |edge| Extent::new(layout.of(edge).width as u64, layout.of(edge).height as u64);
        let mut scales = vec![1];
        let parts = assignment
            .parts
            .iter()
            .map(|part| (part.edge, part.group.weight));
        let parts = parts.chain(last.map(|(hole, weight)| (hole.edge, weight)));
        for (edge, weight) in parts.take_while(|_| !self.exceptions.is_empty()) {
            let (part, before) = (extent(edge), std::mem::take(&mut scales));
            for multiple in multiples(self.exceptions, part.ratio(), weight) {
                let needed = multiple / gcd(multiple, part.multiple());
                scales.extend(before.iter().map(|&scale| lcm(scale, needed)));
            }
        }
        let (ratio, multiple) = (extent(walk.root).ratio(), extent(walk.root).multiple());
        if multiple == 1 && scales.contains(&1) {
            self.orders.mark(ratio, self.order);
            self.found.push(ratio);
            return;
        }
        if self.doubtful.len() == self.doubtful.capacity() {
            self.settle();
            self.doubtful.reserve(self.doubtful.len());
        }
        self.doubtful.extend(
            scales
                .iter()
                .map(|scale| (ratio, (multiple * scale) as u32)),
        );
    }

    /// Forgets the doubtful ratios that have since come in lowest terms.
    fn settle(&mut self) {
        self.doubtful
            .retain(|&(ratio, _)| self.orders.get(ratio).is_none());
    }
}
