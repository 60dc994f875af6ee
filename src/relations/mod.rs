//! How one dissection comes from another: by turning a block, or by pushing out a corner.

mod family;
mod family_index;
mod growth;

use serde::{Deserialize, Serialize};

use crate::support::keyword::Keyword;

pub use family::{FamilyError, MAX_FAMILY_ORDER};
pub use family_index::FamilyIndex;
pub use growth::{children, parent};

/// A way to take several dissections as one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Grouping {
    /// The dissections that turning blocks leads to from one another.
    Family,
    /// The dissections that are made of the same squares.
    Sizes,
}

impl Keyword for Grouping {
    const KEYWORDS: &[(&str, Grouping)] =
        &[("family", Grouping::Family), ("sizes", Grouping::Sizes)];
}

#[cfg(test)]
mod tests;
