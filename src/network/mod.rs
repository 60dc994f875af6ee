//! The electrical view of a dissection, and the fast engine that is built on it.
//!
//! A squared rectangle is a planar network of unit resistors, and a quilt is one of resistance 1.
//! Each such network has one *centre*: a polyhedron or a polygon (the *skeleton*) whose edges stand for
//! smaller networks (*parts*) of at most half the squares, and whose root edge stands for everything
//! outside it (a *frame*) of fewer than half. Parts and frames are few enough to tabulate, and only their
//! resistances matter, so the search is over values and geometry is built only on a hit.
//!
//! Each quilt is accepted from one derivation only. So nothing found is remembered, and jobs share
//! nothing but the tables. `docs/methods.md` has the argument.

mod assembly;
mod circuit;
mod electrical;
mod engine;
mod orientation;
mod search;
mod shelf;
mod skeleton;
mod tables;

pub use electrical::Network;
pub use engine::NetworkEngine;

/// The greatest order. With N squares, every determinant and minor counts forests of a graph of N + 1
/// edges, so it is below 2^(N+1), and no product in the search reaches 2^(2N+4): exact in an `f64`.
pub const MAX_ORDER: usize = 22;
const _: () = assert!(2 * MAX_ORDER + 4 < 50 && MAX_ORDER < crate::planar::MAX_EDGES);

#[cfg(test)]
mod tests;
