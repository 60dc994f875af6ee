//! Finding the shapes of the next order, from those of the lower ones.
//!
//! A tiling is a skeleton in which each edge but the root is one square, or a *part*: a smaller tiling, of some
//! *weight* in squares. A best tiling has only best parts, so every way is tried of sharing the order's squares among
//! parts that the table already has.

use num_integer::lcm;

use super::Extent;
use super::exceptions::Exceptions;
use super::ratio_orders::RatioOrders;
use crate::linear::gcd;
use crate::network::assignment::{Assignment, Remainder};
use crate::network::layout::{ResistiveEdge, lay_out};
use crate::network::rooted::Rooted;
use crate::planar::map::MapEdge;

pub struct NextOrder<'a> {
    pub order: usize,
    /// By order, the ratios of the lower orders' shapes.
    pub lower_ratios: &'a [Vec<Extent>],
    pub exceptions: &'a Exceptions,
    /// Each new ratio is entered as soon as it is tiled in lowest terms, so that it is not sought again.
    pub ratio_orders: &'a mut RatioOrders,
    /// The new ratios that have been tiled in lowest terms.
    pub new_ratios: Vec<Extent>,
    /// New ratios that have so far been tiled only at these multiples. Any that is left at the end is an exception.
    pub only_as_multiples: Vec<(Extent, u32)>,
}

impl NextOrder<'_> {
    /// Tries every way to put the `rest` of the squares into parts, on the edges that the assignment leaves free.
    pub fn try_parts(&mut self, rooted: Rooted, assignment: &mut Assignment, rest: Remainder) {
        if rest.spare == 0 {
            if self.is_new(Extent::of(assignment.circuit.resistance())) {
                self.record(rooted, assignment, None);
            }
            return;
        }
        self.try_last_part(rooted, assignment, rest);
        assignment.for_each_opening(rest, |assignment, opening| {
            for group in opening.groups {
                assignment.with_part(opening.edge, group, |assignment| {
                    self.try_parts(rooted, assignment, opening.rest);
                });
            }
        });
    }

    /// Puts all the spare squares into one part. Those are the most numerous, so the ratio of the whole is first worked
    /// out from the circuit's response at that edge, and the part is placed only if the ratio is new.
    fn try_last_part(&mut self, rooted: Rooted, assignment: &mut Assignment, rest: Remainder) {
        // The part also takes the place of the edge's own square.
        let weight = rest.spare + 1;
        for edge in assignment.edges_for(rest.spare, rest).iter() {
            let Some(response) = assignment.circuit.response(edge) else {
                continue;
            };
            for resistance in self.lower_ratios[weight]
                .iter()
                .flat_map(|ratio| ratio.resistances())
            {
                if self.is_new(Extent::of(response.apply(resistance))) {
                    assignment.circuit.replace(edge, resistance);
                    self.record(
                        rooted,
                        assignment,
                        Some((ResistiveEdge { edge, resistance }, weight)),
                    );
                    assignment.circuit.restore();
                }
            }
        }
    }

    #[inline(always)]
    fn is_new(&self, extent: Extent) -> bool {
        self.ratio_orders.get(extent).is_none()
    }

    /// Lays out a tiling of a new ratio, to see at what multiple of its lowest terms the sizes are whole.
    /// `last_part` is the part, with its weight, that is in the circuit but not among the assignment's own.
    fn record(
        &mut self,
        rooted: Rooted,
        assignment: &Assignment,
        last_part: Option<(ResistiveEdge, usize)>,
    ) {
        let Rooted { skeleton, walk, .. } = rooted;
        let Some(layout) = lay_out(skeleton, walk, assignment, last_part.map(|(part, _)| part))
        else {
            return;
        };
        let extent = |edge: MapEdge| {
            Extent::new(layout.of(edge).width as u64, layout.of(edge).height as u64)
        };
        let parts = assignment
            .parts
            .iter()
            .map(|part| (part.edge, part.group.weight));
        let parts = parts.chain(last_part.map(|(part, weight)| (part.edge, weight)));
        let scales = self.scales_to_fit(parts.map(|(edge, weight)| (extent(edge), weight)));
        let (ratio, multiple) = (extent(walk.root).ratio(), extent(walk.root).multiple());
        if multiple == 1 && scales.contains(&1) {
            self.ratio_orders.insert(ratio, self.order);
            self.new_ratios.push(ratio);
            return;
        }
        // Nearly all are later tiled in lowest terms, so the list is pruned before it is let grow.
        if self.only_as_multiples.len() == self.only_as_multiples.capacity() {
            self.prune_multiples();
            self.only_as_multiples.reserve(self.only_as_multiples.len());
        }
        self.only_as_multiples.extend(
            scales
                .iter()
                .map(|scale| (ratio, (multiple * scale) as u32)),
        );
    }

    /// The least factors by which a layout can be enlarged so that each part, given by its rectangle and its weight, is a
    /// multiple of a shape of that weight. Only exceptions make that anything but 1.
    fn scales_to_fit(&self, parts: impl Iterator<Item = (Extent, usize)>) -> Vec<u64> {
        let mut scales = vec![1];
        if self.exceptions.is_empty() {
            return scales;
        }
        for (part, weight) in parts {
            let before = std::mem::take(&mut scales);
            for multiple in self.exceptions.multiples(part.ratio(), weight) {
                let needed = multiple / gcd(multiple, part.multiple());
                scales.extend(before.iter().map(|&scale| lcm(scale, needed)));
            }
        }
        scales
    }

    /// Forgets the multiples of ratios that have since been tiled in lowest terms.
    pub fn prune_multiples(&mut self) {
        self.only_as_multiples
            .retain(|&(ratio, _)| self.ratio_orders.get(ratio).is_none());
    }
}
