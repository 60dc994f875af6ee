//! Why a text is not a dissection.

use std::fmt;

use super::{MAX_BYTES, MAX_CODES};
use crate::tiling::{Fault, MAX_SIDE, TilingError};

/// A text that could not be read. It displays as the line, the square and the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    line: Option<usize>,
    cause: Box<Cause>,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Cause {
    #[error(transparent)]
    Tiling(#[from] TilingError),
    #[error("the header says {stated} squares, but {found} follow{}", .tiling.as_ref().map_or(String::new(), |error| format!("; {error}")))]
    WrongCount {
        stated: u64,
        found: usize,
        tiling: Option<TilingError>,
    },
    #[error(
        "these sizes do not tile any rectangle in this order; they may be a list of sizes, not a code"
    )]
    SizeList,
    #[error("this is ambiguous: it tiles both {0} and {1}; put the order, width and height first")]
    Ambiguous(String, String),
    #[error("“{0}” is not a size: sizes are whole numbers from 1 to {MAX_SIDE} (10^15)")]
    BadNumber(String),
    #[error("no code was found; one looks like 8 5 5 3 2 2 2 1 1 1 1 or (3,2)(2)(2,1)(1,1,1)")]
    NoCode,
    #[error("there are {0} codes here, where one is wanted")]
    Several(usize),
    #[error("the cells marked “{letter}” from row {row}, column {column} do not form a square")]
    NotASquare {
        letter: char,
        row: usize,
        column: usize,
    },
    #[error("row {row} of the grid has {found} cells, and the first has {expected}")]
    RaggedGrid {
        row: usize,
        found: usize,
        expected: usize,
    },
    #[error("the squares span {found}, but the header says {stated}")]
    WrongExtent { stated: String, found: String },
    #[error("this is not valid JSON: {0}")]
    BadJson(String),
    #[error("this JSON is not a dissection: {0}")]
    WrongJson(String),
    #[error("this figure has no code inside it; only figures exported by perkins can be opened")]
    ForeignFigure,
    #[error("this is not a text file")]
    Binary,
    #[error("the input is larger than the limit of {} MB", MAX_BYTES >> 20)]
    TooManyBytes,
    #[error("the input has more than the limit of {MAX_CODES} codes")]
    TooManyCodes,
}

impl Cause {
    /// A fault that is found before any square is placed.
    pub fn untiled(fault: Fault) -> Cause {
        Cause::Tiling(TilingError {
            fault: Box::new(fault),
            width: 0,
            height: 0,
            placed: Vec::new(),
            offender: None,
        })
    }

    pub(super) fn at(self, line: usize) -> ReadError {
        ReadError {
            line: Some(line),
            cause: Box::new(self),
        }
    }

    pub(super) fn overall(self) -> ReadError {
        ReadError {
            line: None,
            cause: Box::new(self),
        }
    }

    fn tiling(&self) -> Option<&TilingError> {
        match self {
            Cause::Tiling(error) => Some(error),
            Cause::WrongCount { tiling, .. } => tiling.as_ref(),
            _ => None,
        }
    }

    /// Whether every size fitted, and they cover most of the rectangle.
    pub(super) fn is_cut_short(&self) -> bool {
        self.tiling().is_some_and(
            |error| matches!(*error.fault, Fault::Unfilled { covered, total } if covered > total / 2),
        )
    }

    /// Whether more sizes might mend it.
    pub(super) fn is_unfinished(&self) -> bool {
        match self.tiling() {
            Some(error) => matches!(*error.fault, Fault::Unfilled { .. }),
            None => matches!(
                self,
                Cause::SizeList | Cause::Ambiguous(..) | Cause::NoCode | Cause::WrongCount { .. }
            ),
        }
    }
}

impl ReadError {
    /// The line at fault, from 1, if the fault is in one line.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// The tiling as far as it got.
    pub(crate) fn tiling(&self) -> Option<&TilingError> {
        self.cause.tiling().filter(|error| error.width > 0)
    }

    /// The message without its line.
    pub(crate) fn cause(&self) -> String {
        self.cause.to_string()
    }

    /// For a caller that knows a file's size before reading it.
    pub(crate) fn too_large() -> ReadError {
        Cause::TooManyBytes.overall()
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        self.cause.fmt(f)
    }
}

impl std::error::Error for ReadError {}
