//! The 3-connected planar maps.

use rustc_hash::FxHashSet;

use super::Map;

/// The polyhedra with up to `max_edges` edges, fewest edges first, one of each dual pair.
///
/// Every polyhedron is a wheel, or comes from one with an edge less by an edge across a face or
/// by splitting a vertex (Tutte's wheel theorem).
pub fn polyhedra(max_edges: usize) -> Vec<Map> {
    let mut all: Vec<Map> = Vec::new();
    let mut parents = 0..0;
    for edges in 6..=max_edges {
        let mut found = FxHashSet::default();
        if edges.is_multiple_of(2) {
            found.insert(Map::wheel(edges / 2));
        }
        for parent in &all[parents] {
            parent.for_each_extension(|child| found.extend([child]));
        }
        let start = all.len();
        all.extend(found);
        // Hash order differs between platforms, and parts of a run must agree across machines.
        all[start..].sort();
        parents = start..all.len();
    }
    all
}
