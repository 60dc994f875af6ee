//! Why a query is refused, or a run fails.

use thiserror::Error;

use super::Method;

/// Why quilts could not be listed or counted. It displays as a sentence that names the cause.
///
/// ```
/// use perkins::{EnumerationErrorKind, Query};
///
/// let error = Query::order(30).count().unwrap_err();
/// assert!(matches!(error.kind(), EnumerationErrorKind::OrderPastLimit { order: 30, limit: 22, .. }));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[error("{0}")]
pub struct EnumerationError(EnumerationErrorKind);

impl EnumerationError {
    /// What went wrong.
    pub fn kind(&self) -> &EnumerationErrorKind {
        &self.0
    }
}

/// The cause of an [`EnumerationError`], with the value that was given and the limit.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
#[allow(
    missing_docs,
    reason = "each message explains its variant and its fields"
)]
pub enum EnumerationErrorKind {
    #[error("there is no part {index}/{count}: parts count from 0, and stay below the total")]
    NoSuchPart { index: usize, count: usize },
    #[error("the order must be at least 1")]
    ZeroOrder,
    #[error("the side must be at least 1")]
    ZeroSide,
    #[error("there are no sides from {least} to {greatest}: give the smaller first")]
    NoSides { least: u64, greatest: u64 },
    #[error("order {order} is past the limit of {limit} for the {method} method")]
    OrderPastLimit {
        order: usize,
        limit: usize,
        method: Method,
    },
    #[error(
        "order {order} is past the limit of {limit} for the cover method when no side is given"
    )]
    OrderPastLimitWithoutSide { order: usize, limit: usize },
    #[error("the {method} method needs an order; only the cover method lists a side without one")]
    NeedsOrder { method: Method },
    #[error("a range of sides needs an upper end, or else an order")]
    Endless,
    #[error(
        "side {side} is past the limit of {limit} for listing every order; \
         give an order, or count without listing through the sequence A221844"
    )]
    SidePastLimitWithoutOrder { side: u64, limit: u64 },
    #[error("side {side} is past the limit of {limit} for the cover method")]
    SidePastLimit { side: u64, limit: u64 },
    /// An engine stopped rather than give a doubtful result. No run within the limits has done so.
    #[error("{0}")]
    Engine(String),
}

impl From<EnumerationErrorKind> for EnumerationError {
    fn from(kind: EnumerationErrorKind) -> EnumerationError {
        EnumerationError(kind)
    }
}

impl EnumerationError {
    pub(super) fn from_engine(error: impl std::error::Error) -> EnumerationError {
        EnumerationErrorKind::Engine(error.to_string()).into()
    }
}
