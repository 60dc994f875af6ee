//! A packed list of the quilts of one order: filter, sort, page and count.
//!
//! Quilts are shelved by side, a few bytes each. A selection is only a table of counts, so filtering
//! millions allocates nothing, and a page is found by reading one shelf.

mod filter;
mod record;
mod store;

pub use filter::{Filter, Sort};
pub use record::pack;
pub use store::{Catalogue, Summary};

#[cfg(test)]
mod tests;
