//! Setting an assignment to work on each way to root a map.

use crate::network::assignment::Assignment;
use crate::network::skeleton::{Skeleton, roots};
use crate::planar::map::{Laplacian, Map, Walk};

/// A skeleton, and a walk from its root.
#[derive(Clone, Copy)]
pub struct Rooted<'a> {
    pub skeleton: &'a Skeleton,
    pub walk: &'a Walk,
}

pub fn for_each_root<'t>(
    map: &Map,
    assignment: &mut Assignment<'t>,
    mut visit: impl FnMut(Rooted, &mut Assignment<'t>),
) {
    let skeleton = &Skeleton::new(&map.cells());
    assignment
        .circuit
        .load(skeleton, &Laplacian::new(&skeleton.cells));
    for root in &roots(map) {
        assignment.set_root(skeleton, root);
        let walk = &Walk::new(&skeleton.cells, root.edge);
        visit(Rooted { skeleton, walk }, assignment);
    }
}
