//! Why a figure could not be made.

use thiserror::Error;

/// Why a figure could not be made. It displays as a sentence that names the cause.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[error("{0}")]
pub struct FigureError(pub(super) String);
