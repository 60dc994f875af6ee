//! Accepting each quilt from one derivation only, so that nothing found need be remembered.
//!
//! A quilt with crosses has several networks. Invariant: it is accepted from the one in which, in
//! canonical orientation, every horizontal segment runs through its crosses. The search meets that
//! network once for each way that the skeleton's remaining symmetries can turn it, and takes the
//! turn with the least symmetry leading to canonical.
//!
//! The example has one cross. Its network has four nodes, and the quilt has four horizontal
//! segments, so none of them has been cut.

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
        let to_canonical = tiling.images.greatest();
        // The pieces' own crosses rule out about half, before segments are counted.
        let cuts_segments = |symmetry| network.crossings.turned(symmetry).has_vertical();
        if to_canonical.iter().all(cuts_segments) {
            return None;
        }

        // A cross resolved the other way cuts a horizontal segment, and so adds a node.
        let segments = tiling.images.runs(to_canonical.iter().next()?) + 1;
        let faces = faces(tiling.images.count(), network.nodes);
        let runs_through = |symmetry: &Symmetry| {
            let (nodes, _) = symmetry.extent(network.nodes, faces);
            segments == nodes
        };
        let leading = to_canonical.iter().filter(runs_through);
        let least = leading.clone().next()?;
        let has_lesser = |turn: Symmetry| {
            (leading.clone()).any(|lead| turn.then(lead).index() < least.index())
        };
        if network.symmetries.iter().skip(1).any(has_lesser) {
            return None;
        }
        let own = to_canonical.iter().map(|symmetry| symmetry.then(least.inverse()));
        Some(Accepted {
            to_canonical: least,
            class: own.collect::<Symmetries>().class(),
        })
    }
}

/// The faces of a network with its root edge, by Euler's formula. They are the nodes of its dual.
#[inline(always)]
pub fn faces(resistors: usize, nodes: usize) -> usize {
    resistors + 3 - nodes
}
