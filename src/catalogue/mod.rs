//! Lists of dissections to browse: filter, group, sort, page and count.
//!
//! A [`Catalogue`] holds the quilts of one order, by side, in a few bytes each. Its selection is only a table
//! of counts, so filtering millions allocates nothing. An [`OpenedList`] holds any dissections, as they are.
//!
//! What is slow to work out waits until a filter needs it, and is then done a slice at a time.

mod filter;
mod groups;
mod opened;
mod record;
mod side;
mod store;
mod summary;

pub use crate::tiling::Sort;
pub use filter::{Filter, Kind, Relatives, SymmetryFilter};
pub use opened::OpenedList;
pub use record::pack;
pub use store::Catalogue;
pub use summary::{Card, SideCount, Summary, Unfinished};

#[cfg(test)]
mod tests;
