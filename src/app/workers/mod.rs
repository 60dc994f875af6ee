//! The page's side of its web workers.

mod keeper;
mod line;
mod pool;

pub use keeper::Keeper;
pub use pool::{Listing, Pool, Status};
