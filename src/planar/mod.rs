//! Planar maps, their canonical codes, and generators of them.

mod candidates;
mod layout;
mod map;
pub mod plantri;
mod polyhedra;
mod triangulation;

pub use candidates::Candidates;
pub use layout::spring_layout;
pub use map::{Cells, MAX_EDGES, Map};
pub use polyhedra::polyhedra;
pub use triangulation::{CARDINALS, MAX_INNER, MAX_VERTICES, Triangulation};

#[cfg(test)]
mod tests;
