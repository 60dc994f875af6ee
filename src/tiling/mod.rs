//! Squares in a rectangle: valid by construction, with their symmetries and properties.

mod block;
mod dissection;
mod error;
mod properties;
mod rectangle;
mod segments;
mod side;
mod skyline;
mod square;
mod subsquare;
mod symmetry;

pub use block::Block;
pub use dissection::Dissection;
pub use error::{Fault, TilingError, ordinal};
pub use properties::{Cross, common_factor};
pub use rectangle::Rectangle;
pub use segments::{InnerSegment, Resolution, Segment};
pub use side::Side;
pub use skyline::Skyline;
pub use square::{MAX_SIDE, MAX_SQUARES, Square};
pub use subsquare::Subsquare;
pub use symmetry::{Symmetries, Symmetry, SymmetryClass};

#[cfg(test)]
pub mod samples;
#[cfg(test)]
mod tests;
