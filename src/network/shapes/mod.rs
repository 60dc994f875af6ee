//! Tiling a given rectangle with few squares, whose sizes may have a common factor.
//!
//! In a best tiling each part is a best tiling of its own rectangle, so the tables need no pieces: only
//! which rectangles each order is the first to tile ([`table`]). A frame is likewise only the hole that it
//! leaves in the given rectangle ([`holes`]). The quilts' search then runs on those ([`exhaustive`]), and
//! squares are found afterwards, by searching again for each part.

mod cut;
mod exceptions;
mod exhaustive;
mod extent;
mod holes;
mod next_order;
mod ratio_orders;
mod skeletons;
mod summary;
mod table;

pub use exhaustive::{MAX_SEARCHED_ORDER, SearchReporter, Stopped};
pub use extent::{Extent, MAX_LENGTH};
pub use holes::{Hole, Holes};
pub use summary::OrderSummary;
pub use table::{MAX_TABLED_ORDER, ShapeTable};

#[cfg(test)]
mod tests;
