//! A packed list of the quilts of one order: filter, sort, page and count.
//!
//! Quilts are grouped by side, a few bytes each. A selection is only a table of counts, so filtering
//! millions allocates nothing, and a page is found by reading one group.

mod filter;
mod record;
mod store;

pub use crate::figure::Sort;
pub use filter::{Filter, Kind, SymmetryFilter};
pub use record::pack;
pub use store::{Catalogue, SideCount, Summary};

#[cfg(test)]
mod tests;
