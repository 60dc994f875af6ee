//! Every tiling of a rectangle by given sizes, up to symmetry.
//!
//! The rectangle is filled from the top. The lower boundary of what is placed has *valleys*: level
//! stretches with a wall at each end. Some square must sit in the West corner of each, so the search
//! tries every size there, in the narrowest valley, where most fail soonest.

mod error;
mod outline;
mod search;
mod target;

pub use error::ArrangeError;
pub use search::Arranger;
pub use target::TargetShape;

/// The most sizes in a list.
pub const MAX_SIZES: usize = 100;

#[cfg(test)]
mod tests;
