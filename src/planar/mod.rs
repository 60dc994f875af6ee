//! Planar maps, their canonical codes, and generators of them.

mod candidates;
mod canonical;
mod embedding;
mod filler;
mod layout;
pub mod map;
pub mod plantri;
mod triangulation;
mod vertex;

pub use candidates::Candidates;
pub use embedding::{Embedding, EmbeddingError, MAX_SLUG_ORDER, Rotations};
pub use layout::{Position, spring_layout};
pub use triangulation::{ByVertex, MAX_INNER, MAX_VERTICES, PackedVertex, Triangulation};
pub use vertex::{Vertex, VertexKind};

#[cfg(test)]
pub mod tests;
