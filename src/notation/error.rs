//! Why a text is not a dissection.

use std::fmt;

use super::{InputNotation, MAX_BYTES, MAX_CODES};
use crate::tiling::{Dissection, Fault, MAX_SIDE, MAX_SQUARES, TilingError};

/// A text that could not be read. It displays as the line, the square and the cause.
///
/// ```
/// use perkins::{Dissection, ReadErrorKind};
///
/// let error = "\n6 3 3 2 1 1 1 1".parse::<Dissection>().unwrap_err();
/// assert_eq!(error.line(), Some(2));
/// assert_eq!(error.kind(), ReadErrorKind::WrongCount { stated: 6, found: 5 });
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    line: Option<usize>,
    problem: Box<Problem>,
}

/// What went wrong, from [`ReadError::kind`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReadErrorKind {
    /// The text holds no code.
    NoCode,
    /// The text holds several codes, where one is wanted.
    Several {
        /// How many it holds.
        count: usize,
    },
    /// The text reads as two different dissections.
    Ambiguous,
    /// The squares overlap or leave a gap, or are not what the header says.
    NotATiling,
    /// Bare sizes tile no rectangle in the order given. They may in another.
    SizeList,
    /// The header gives the wrong number of squares.
    WrongCount {
        /// The number in the header.
        stated: u64,
        /// The number that follow it.
        found: usize,
    },
    /// Something that should be a size is not a whole number in range.
    BadNumber,
    /// The text breaks the rules of its notation.
    Malformed,
    /// The input is neither text nor a figure exported by perkins.
    NotText,
    /// The dissection has too many squares.
    TooManySquares {
        /// How many it has.
        count: usize,
        /// The most allowed.
        limit: usize,
    },
    /// The rectangle has too long a side.
    TooLong {
        /// Its length.
        side: u64,
        /// The most allowed.
        limit: u64,
    },
    /// The input has too many codes. Reading stopped at the limit.
    TooManyCodes {
        /// The most allowed.
        limit: usize,
    },
    /// The input is too large. Reading stopped at the limit.
    TooManyBytes {
        /// The most allowed.
        limit: usize,
    },
}

/// One of the two things that an ambiguous text could mean.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alternative {
    pub notation: InputNotation,
    pub dissection: Dissection,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Problem {
    #[error(transparent)]
    Tiling(#[from] TilingError),
    #[error("the header says {stated} squares, but {found} follow{}", .tiling.as_ref().map_or(String::new(), |error| format!("; {error}")))]
    WrongCount {
        stated: u64,
        found: usize,
        tiling: Option<Box<TilingError>>,
    },
    #[error("the squares span {found}, but the header says {stated}")]
    WrongExtent { stated: String, found: String },
    #[error(
        "these sizes do not tile any rectangle in this order; they may be a list of sizes, not a code"
    )]
    SizeList,
    #[error("this is ambiguous: {}", ambiguity(.0))]
    Ambiguous(Box<[Alternative; 2]>),
    #[error("“{0}” is not a size: sizes are whole numbers from 1 to {MAX_SIDE} (10^15)")]
    BadNumber(String),
    #[error(
        "“{0}” is ambiguous: its point may mark decimals or thousands; write the number without it"
    )]
    AmbiguousPoint(String),
    #[error("no code was found; one looks like 8 5 5 3 2 2 2 1 1 1 1 or (3,2)(2)(2,1)(1,1,1)")]
    NoCode,
    #[error("this cannot be read as {}", .0.title())]
    NotIn(InputNotation),
    #[error("there are {0} codes here, where one is wanted")]
    Several(usize),
    #[error("the cells marked “{mark}” from row {row}, column {column} do not form a square")]
    NotASquare {
        mark: String,
        row: usize,
        column: usize,
    },
    #[error("row {row} of the grid has {found} cells, and the first has {expected}")]
    RaggedGrid {
        row: usize,
        found: usize,
        expected: usize,
    },
    #[error("the box from row {row}, column {column} of the drawing is not a closed rectangle")]
    OpenBox { row: usize, column: usize },
    #[error(
        "the drawing is not to scale: the box from row {row}, column {column} is out of proportion"
    )]
    NotToScale { row: usize, column: usize },
    #[error("square {square} is {width} × {height}, which is not a square")]
    Oblong {
        square: usize,
        width: u64,
        height: u64,
    },
    #[error("square {square} has {found} numbers, where x, y and size are wanted")]
    NotATriple { square: usize, found: usize },
    #[error("there are {xs} values of x, {ys} of y and {sizes} of size")]
    UnequalArrays { xs: usize, ys: usize, sizes: usize },
    #[error("the {holder} {name} is missing: each square needs x, y and size")]
    Missing {
        holder: &'static str,
        name: &'static str,
    },
    #[error("a bracket is never closed, so this may be cut short")]
    Unclosed,
    #[error("the brackets are nested deeper than the limit of {limit}")]
    TooDeep { limit: usize },
    #[error("this is not valid JSON: {0}")]
    BadJson(String),
    #[error("this JSON is not a dissection: square {square} has no “{name}”")]
    SquareLacks { square: usize, name: &'static str },
    #[error("this JSON is not a dissection: expected “squares”, “sizes” or “tablecode”")]
    NoSquares,
    #[error("this figure has no code inside it; only figures exported by perkins can be opened")]
    ForeignFigure,
    #[error("this is not a text file")]
    Binary,
    #[error("the input is larger than the limit of {} MB", MAX_BYTES >> 20)]
    TooManyBytes,
    #[error("the input has more than the limit of {MAX_CODES} codes")]
    TooManyCodes,
    #[error("{problem} (column {column})")]
    InColumn {
        column: String,
        problem: Box<Problem>,
    },
    #[error("{problem} (read with the lines down to {last} as one)")]
    OverLines { last: usize, problem: Box<Problem> },
}

fn ambiguity([one, other]: &[Alternative; 2]) -> String {
    let extent = |of: &Dissection| format!("{} × {}", of.width(), of.height());
    if one.notation == other.notation {
        return format!(
            "it tiles both {} and {}; put the order, width and height first, as in {} or {}",
            extent(&one.dissection),
            extent(&other.dissection),
            abridged(&one.dissection),
            abridged(&other.dissection),
        );
    }
    format!(
        "as {} it is {}, and as {} it is {}",
        one.notation.title(),
        abridged(&one.dissection),
        other.notation.title(),
        abridged(&other.dissection),
    )
}

/// A tablecode, cut to what a message has room for.
fn abridged(dissection: &Dissection) -> String {
    const SHOWN: usize = 40;
    let numbers = dissection.numbers().take(3 + SHOWN);
    let mut words: Vec<String> = numbers.map(|number| number.to_string()).collect();
    words.extend((dissection.order() > SHOWN).then(|| "…".to_owned()));
    words.join(" ")
}

impl Problem {
    pub fn bad_number(word: &str) -> Problem {
        Problem::BadNumber(word.chars().take(40).collect())
    }

    pub fn too_many_squares(count: usize) -> Problem {
        Problem::untiled(Fault::TooManySquares { count })
    }

    /// A fault that is found before any square is placed.
    pub fn untiled(fault: Fault) -> Problem {
        Problem::Tiling(TilingError {
            fault: Box::new(fault),
            width: 0,
            height: 0,
            placed: Vec::new(),
            offender: None,
        })
    }

    pub fn at(self, line: usize) -> ReadError {
        ReadError {
            line: Some(line),
            problem: Box::new(self),
        }
    }

    pub fn overall(self) -> ReadError {
        ReadError {
            line: None,
            problem: Box::new(self),
        }
    }

    pub fn in_column(self, column: &str) -> Problem {
        Problem::InColumn {
            column: column.to_owned(),
            problem: Box::new(self),
        }
    }

    /// The problem without the words that say where it is.
    fn bare(&self) -> &Problem {
        match self {
            Problem::InColumn { problem, .. } | Problem::OverLines { problem, .. } => {
                problem.bare()
            }
            _ => self,
        }
    }

    fn tiling(&self) -> Option<&TilingError> {
        match self.bare() {
            Problem::Tiling(error) => Some(error),
            Problem::WrongCount { tiling, .. } => tiling.as_deref(),
            _ => None,
        }
    }

    /// The square at fault, from 0 in the order given.
    pub fn square_index(&self) -> Option<usize> {
        match *self.tiling()?.fault {
            Fault::ZeroSize { index } | Fault::Overlap { index, .. } | Fault::Gap { index, .. } => {
                Some(index)
            }
            _ => None,
        }
    }

    /// Whether every size fitted, and they cover most of the rectangle.
    pub fn is_cut_short(&self) -> bool {
        self.tiling().is_some_and(
            |error| matches!(*error.fault, Fault::Unfilled { covered, total } if covered > total / 2),
        )
    }

    /// Whether more sizes might mend it.
    pub fn is_unfinished(&self) -> bool {
        match self {
            Problem::Tiling(error) => matches!(*error.fault, Fault::Unfilled { .. }),
            Problem::WrongCount { stated, found, .. } => *stated > *found as u64,
            Problem::SizeList | Problem::Ambiguous(_) | Problem::NoCode | Problem::Unclosed => true,
            _ => false,
        }
    }

    fn kind(&self) -> ReadErrorKind {
        match *self.bare() {
            Problem::Tiling(ref error) => match *error.fault {
                Fault::TooManySquares { count } => ReadErrorKind::TooManySquares {
                    count,
                    limit: MAX_SQUARES,
                },
                Fault::TooLong { side } => ReadErrorKind::TooLong {
                    side,
                    limit: MAX_SIDE,
                },
                _ => ReadErrorKind::NotATiling,
            },
            Problem::WrongExtent { .. } | Problem::NotASquare { .. } | Problem::Oblong { .. } => {
                ReadErrorKind::NotATiling
            }
            Problem::WrongCount { stated, found, .. } => {
                ReadErrorKind::WrongCount { stated, found }
            }
            Problem::SizeList => ReadErrorKind::SizeList,
            Problem::Ambiguous(_) => ReadErrorKind::Ambiguous,
            Problem::BadNumber(_) | Problem::AmbiguousPoint(_) => ReadErrorKind::BadNumber,
            Problem::NoCode => ReadErrorKind::NoCode,
            Problem::Several(count) => ReadErrorKind::Several { count },
            Problem::ForeignFigure | Problem::Binary => ReadErrorKind::NotText,
            Problem::TooManyBytes => ReadErrorKind::TooManyBytes { limit: MAX_BYTES },
            Problem::TooManyCodes => ReadErrorKind::TooManyCodes { limit: MAX_CODES },
            _ => ReadErrorKind::Malformed,
        }
    }
}

impl ReadError {
    /// What went wrong.
    pub fn kind(&self) -> ReadErrorKind {
        self.problem.kind()
    }

    /// The line at fault, from 1, if the fault is in one line.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// The tiling as far as it got.
    pub(crate) fn tiling(&self) -> Option<&TilingError> {
        self.problem.tiling().filter(|error| error.width > 0)
    }

    /// What an ambiguous text could mean. For any other error, nothing.
    pub(crate) fn alternatives(&self) -> &[Alternative] {
        match self.problem.bare() {
            Problem::Ambiguous(alternatives) => &alternatives[..],
            _ => &[],
        }
    }

    /// For a caller that knows a file's size before reading it.
    pub(crate) fn too_large() -> ReadError {
        Problem::TooManyBytes.overall()
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        self.problem.fmt(f)
    }
}

impl std::error::Error for ReadError {}
