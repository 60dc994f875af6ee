//! The electrical view of a dissection, and the fast engine that is built on it.
//!
//! Make each square a one-ohm resistor between the horizontal segments at its top and its base. A
//! squared rectangle is then a planar network whose resistance is its height over its width, and a
//! quilt is a network of resistance 1. A *root* edge joins the top of the whole to its base.
//!
//! Each such network has one *centre*: a polyhedron or a polygon (the *skeleton*) whose edges stand
//! for smaller networks (*parts*) of at most half the squares, and whose root edge stands for
//! everything outside it (a *frame*) of fewer than half. Parts and frames are few enough to
//! tabulate, and only their resistances matter. So the search is over resistances, and geometry is
//! built only on a *hit*: a choice of resistances that makes the whole exactly 1. Parts and frames are both *pieces*.
//! `docs/proof.md` proves that this misses nothing.
//!
//! One example runs through these files, the quilt of side 3 and order 6:
//!
//! ```text
//! a a b      The upper part is a in parallel with b and c in series: 2/3 of an ohm.
//! a a c      The lower part is d, e and f in parallel: 1/3.
//! d e f      With the root they make a triangle, and 2/3 + 1/3 = 1.
//! ```
//!
//! The modules are listed in the order in which to read them.

// The numbers.
mod exact;
mod limits;

// A skeleton as a circuit.
mod skeleton;

mod circuit;

// What its edges can stand for, and which choices make a square.
mod piece;

mod index;

mod assignment;
mod hits;

// From a hit to squares.
mod layout;

mod images;

mod assembly;

mod acceptance;

// Making the tables of pieces, by the same assignment and layout as the search uses.
mod batch;
mod builder;
mod rooted;
mod tables;

// The whole search, and its pruning for large sides.
mod bound;
mod engine;
mod quilts;
mod search;
mod sieve;

// The search again, for the fewest squares in a rectangle.
pub mod shapes;

// The network of a given dissection, for drawing and teaching.
mod electrical;

pub use bound::most_trees;
pub use electrical::Network;
pub use engine::{NetworkEngine, Wanted};
pub use limits::{MAX_ORDER, MAX_PRUNED_ORDER, MAX_SIMPLE_OR_PERFECT_ORDER, least_side};

#[cfg(test)]
mod tests;
