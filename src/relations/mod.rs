//! How one dissection comes from another: by turning a block, or by pushing out a corner.

mod family;
mod family_index;
mod growth;

use serde::{Deserialize, Serialize};

pub use family::{FamilyError, MAX_FAMILY_ORDER};
pub use family_index::FamilyIndex;
pub use growth::{children, parent};

/// A way to take several dissections as one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
pub enum Grouping {
    /// Those that turning blocks leads to from one another
    Family,
    /// Those that are made of the same squares
    Sizes,
}

#[cfg(test)]
mod tests;
