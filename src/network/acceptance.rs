//! Accepting each quilt from one derivation only, so that nothing found need be remembered.
//!
//! The search can meet one quilt several times, for two reasons, and each has a rule:
//!
//! 1. A quilt with crosses has several networks. It is accepted only from the one in which, in canonical
//!    orientation, every horizontal segment runs through its crosses.
//! 2. If the skeleton and its values are symmetric, the search meets a turned copy of that network for each such
//!    symmetry. The copy that is accepted is the one whose symmetry to canonical orientation has the lowest index.
//!
//! The example in `network/mod.rs` has one cross. Its network has four nodes and the quilt has four horizontal
//! segments, so no segment is cut at the cross, and it passes the first rule.

use super::assembly::Tiling;
use crate::linear::vectorised;
use crate::tiling::{Symmetries, Symmetry, SymmetryClass};

pub struct Accepted {
    /// What turns the tiling into canonical orientation.
    pub to_canonical: Symmetry,
    pub class: SymmetryClass,
}

vectorised! {
    /// `None` unless this is the derivation that a squared square is accepted from.
    pub fn accept(tiling: &Tiling) -> Option<Accepted> {
        let network = tiling.network;
        // A symmetric quilt has several of these.
        let to_canonical = tiling.images.symmetries_to_canonical();
        // Rule 1, quickly: about half of all tilings have a cross within one piece that cuts a horizontal segment.
        let cuts_segments = |symmetry| network.crossings.turned(symmetry).has_vertical();
        if to_canonical.iter().all(cuts_segments) {
            return None;
        }

        // Rule 1 in full: cutting a segment adds a node, so there must be just as many nodes as segments.
        // The base is the one segment with no squares under it.
        let segments = tiling.images.runs(to_canonical.iter().next()?) + 1;
        let faces = faces(tiling.images.square_count(), network.nodes);
        let cuts_no_segment = |symmetry: &Symmetry| {
            // A symmetry that exchanges width and height exchanges the network and its dual, and so nodes and faces.
            let (nodes, _) = symmetry.extent(network.nodes, faces);
            segments == nodes
        };
        let uncut_to_canonical = to_canonical.iter().filter(cuts_no_segment);
        let lowest = uncut_to_canonical.clone().next()?;

        // Rule 2. The first of the network's symmetries is the identity, which gives this copy.
        let copy_wins = |turn: Symmetry| {
            (uncut_to_canonical.clone()).any(|then| turn.then(then).index() < lowest.index())
        };
        if network.symmetries.iter().skip(1).any(copy_wins) {
            return None;
        }
        let quilts_symmetries = to_canonical.iter().map(|symmetry| symmetry.then(lowest.inverse()));
        Some(Accepted {
            to_canonical: lowest,
            class: quilts_symmetries.collect::<Symmetries>().class(),
        })
    }
}

/// The faces of a network with its root edge, by Euler's formula. They are the nodes of its dual.
#[inline(always)]
pub fn faces(resistors: usize, nodes: usize) -> usize {
    resistors + 3 - nodes
}
