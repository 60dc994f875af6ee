//! Squares in a rectangle: valid by construction, with their symmetries and properties.

mod block;
mod corner;
mod dissection;
mod error;
mod properties;
mod rectangle;
mod segments;
mod side;
mod skyline;
mod sort;
mod square;
mod subject;
mod subsquare;
mod symmetry;

pub use block::Block;
pub use corner::Corner;
pub use dissection::Dissection;
pub use error::{Fault, TilingError, ordinal};
pub use properties::{Cross, common_factor};
pub use rectangle::Rectangle;
pub use segments::{InnerSegment, Resolution, Segment};
pub use side::Side;
pub use skyline::Skyline;
pub use sort::Sort;
pub use square::{MAX_SIDE, MAX_SQUARES, Square};
pub use subject::Subject;
pub use subsquare::Subsquare;
pub use symmetry::{Symmetries, Symmetry, SymmetryClass};

#[cfg(test)]
pub mod samples;
#[cfg(test)]
mod tests;
