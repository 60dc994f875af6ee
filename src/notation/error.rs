//! Why a text is not a dissection.

use std::fmt;

use super::correction::{Correction, corrections};
use super::input_notation::InputNotation;
use super::key::FieldName;
use super::limits::{MAX_BYTES, MAX_CODES, MAX_DEPTH};
use super::stated::StatedBy;
use super::written::Written;
use crate::support::keyword::Keyword;
use crate::tiling::{Dissection, Fault, MAX_SIDE, MAX_SQUARES, TilingError, ordinal};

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
pub struct ReadError(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    line: Option<usize>,
    problem: ReadProblem,
    /// More on where it is, or on what to do.
    notes: Vec<String>,
    /// The numbers that did not tile, in which a correction is sought only when the error is shown.
    written: Option<Written>,
}

/// What a notation makes of a record that is in its form.
pub type ReadAttempt = Result<Dissection, ReadError>;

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
        /// The side's length.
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
pub enum ReadProblem {
    #[error(transparent)]
    Tiling(#[from] TilingError),
    #[error("{by} says {stated} squares, but {found} follow{}", .tiling.as_ref().map_or(String::new(), |error| format!("; {error}")))]
    WrongCount {
        by: StatedBy,
        stated: u64,
        found: usize,
        tiling: Option<Box<TilingError>>,
    },
    /// This holds what the squares come to, and what is stated.
    #[error("{1}, but {0} says {2}")]
    WrongExtent(StatedBy, String, String),
    #[error(
        "these sizes do not tile any rectangle in this order; they may be a list of sizes, not a code"
    )]
    SizeList,
    #[error("this is ambiguous: {}", ambiguity(.0))]
    Ambiguous(Box<[Alternative; 2]>),
    #[error("“{0}” is not a size: sizes are whole numbers from 1 to {MAX_SIDE} (10^15)")]
    BadNumber(String),
    #[error("“{0}” is not a position: x and y are whole numbers from 0 to {MAX_SIDE} (10^15)")]
    BadPosition(String),
    #[error(
        "“{0}” is ambiguous: its point may mark decimals or thousands; write the number without it"
    )]
    AmbiguousPoint(String),
    #[error("no code was found; one looks like 8 5 5 3 2 2 2 1 1 1 1 or (3,2)(2)(2,1)(1,1,1)")]
    NoCode,
    #[error(
        "no code was found: every line is a comment; take the # or other mark off those that are codes"
    )]
    OnlyComments,
    #[error("no code was found in “{0}”: it is in none of the notations that are read ({keys})", keys = keys())]
    Unknown(String),
    #[error(
        "these rows do not tile as x, y and size; name their columns in a line above them, {0}"
    )]
    NeedsHead(String),
    #[error("this cannot be read as {}", .0.title())]
    NotIn(InputNotation),
    #[error("there are {0} codes here, where one is wanted")]
    Several(usize),
    #[error("{0}")]
    NotASquare(String),
    #[error("square {0} has {1} numbers, where x, y and size are wanted")]
    NotATriple(usize, usize),
    #[error("“{0}” does not show which is the size and which the count; write the sizes out")]
    UnclearRepeat(String),
    #[error("row {0} of the grid has {1} cells, and row {2} has {3}")]
    RaggedGrid(usize, usize, usize, usize),
    /// A fault in the form of one notation, in that notation's words.
    #[error("{0}")]
    Malformed(String),
    #[error("a bracket is never closed, so this may be cut short")]
    Unclosed,
    #[error("the {} group is not on one level; if the brackets do not show levels, put the order, width and height first", ordinal(*.0))]
    UnevenGroup(usize),
    #[error("a bracket is closed that was never opened")]
    Unopened,
    #[error("the brackets are nested deeper than the limit of {MAX_DEPTH}")]
    TooDeep,
    #[error("a comment opens here and is never closed, so nothing after it is read")]
    UnclosedComment,
    #[error("this line is far too long for the limit of {MAX_SQUARES} squares")]
    TooLongALine,
    #[error("this JSON is not a dissection: expected “squares”, “sizes” or “tablecode”")]
    NoSquares,
    #[error("this figure has no code inside it; only figures exported by perkins can be opened")]
    ForeignFigure,
    /// This holds the step's link.
    #[error(
        "this figure is a step of the search, or of solving by hand, and has no code; drop it on the site, which shows it at {0}"
    )]
    Step(String),
    /// This holds what the file is, and how to get text from it.
    #[error("this is {0}, not text: {1}")]
    NotText(&'static str, &'static str),
    #[error("the input is larger than the limit of {} MB", MAX_BYTES >> 20)]
    TooManyBytes,
    #[error("the input has more than the limit of {MAX_CODES} codes")]
    TooManyCodes,
}

fn keys() -> String {
    Vec::from_iter(InputNotation::all().map(InputNotation::keyword)).join(", ")
}

fn ambiguity(both: &[Alternative; 2]) -> String {
    let [one, other] = both.each_ref().map(|it| abridged(&it.dissection));
    let [title, other_title] = both.each_ref().map(|it| it.notation.title());
    let has_one_extent = both[0].notation != InputNotation::Sizes;
    if title != other_title {
        return format!("as {title} it is {one}, and as {other_title} it is {other}");
    } else if has_one_extent {
        return format!("it may be {one} or {other}");
    }
    let extent = |of: &Dissection| format!("{} × {}", of.width(), of.height());
    let [first, second] = both.each_ref().map(|it| extent(&it.dissection));
    let remedy = format!("put the order, width and height first, as in {one} or {other}");
    format!("it tiles both {first} and {second}; {remedy}")
}

/// A tablecode, cut to what a message has room for.
fn abridged(dissection: &Dissection) -> String {
    const SHOWN: usize = 40;
    let numbers = dissection.numbers().take(3 + SHOWN);
    let mut words: Vec<String> = numbers.map(|number| number.to_string()).collect();
    words.extend((dissection.order() > SHOWN).then(|| "…".to_owned()));
    words.join(" ")
}

impl ReadProblem {
    pub fn bad_number(word: &str) -> ReadProblem {
        ReadProblem::BadNumber(word.chars().take(40).collect())
    }

    /// This fault, in the words that suit the field or column of the number.
    pub fn under(self, key: FieldName) -> ReadProblem {
        match self {
            ReadProblem::BadNumber(word) if key.is_edge() => ReadProblem::BadPosition(word),
            ReadProblem::BadNumber(word) if key == FieldName::Count => {
                ReadProblem::Malformed(format!("“{word}” is not a count"))
            }
            other => other,
        }
    }

    pub fn unknown(text: &str) -> ReadProblem {
        let mut characters = text.trim().lines().next().unwrap_or_default().chars();
        let shown: String = characters.by_ref().take(60).collect();
        ReadProblem::Unknown(shown + characters.next().map_or("", |_| "…"))
    }

    pub fn ambiguous(meanings: [(InputNotation, Dissection); 2]) -> ReadProblem {
        let alternative = |(notation, dissection)| Alternative {
            notation,
            dissection,
        };
        ReadProblem::Ambiguous(Box::new(meanings.map(alternative)))
    }

    pub fn too_many_squares(count: usize) -> ReadProblem {
        ReadProblem::untiled(Fault::TooManySquares { count })
    }

    /// A fault that is found before any square is placed.
    pub fn untiled(fault: Fault) -> ReadProblem {
        ReadProblem::Tiling(TilingError {
            fault: Box::new(fault),
            width: 0,
            height: 0,
            placed: Vec::new(),
            offender: None,
        })
    }

    pub fn at(self, line: usize) -> ReadError {
        ReadError::from(self).or_at(line)
    }

    fn tiling(&self) -> Option<&TilingError> {
        match self {
            ReadProblem::Tiling(error) => Some(error),
            ReadProblem::WrongCount { tiling, .. } => tiling.as_deref(),
            _ => None,
        }
    }

    /// The square at which the tiling stops, from 0 in the order given.
    pub fn square_index(&self) -> Option<usize> {
        match *self.tiling()?.fault {
            Fault::Overlap { index, .. } | Fault::Gap { index, .. } => Some(index),
            Fault::NoRoom { index, .. } | Fault::LeftOver { index, .. } => Some(index),
            Fault::ZeroSize { index } => Some(index),
            _ => None,
        }
    }

    /// Whether every size fitted, and they cover most of the rectangle.
    pub fn is_cut_short(&self) -> bool {
        let fault = self.tiling().map(|error| &*error.fault);
        matches!(fault, Some(&Fault::Unfilled { covered, total }) if covered > total / 2)
    }
}

impl From<ReadProblem> for ReadError {
    fn from(problem: ReadProblem) -> ReadError {
        ReadError(Box::new(Details {
            line: None,
            problem,
            notes: Vec::new(),
            written: None,
        }))
    }
}

impl ReadError {
    /// What went wrong.
    pub fn kind(&self) -> ReadErrorKind {
        use ReadErrorKind as Kind;
        match self.0.problem {
            ReadProblem::Tiling(ref error) => match *error.fault {
                Fault::TooManySquares { count } => Kind::TooManySquares {
                    count,
                    limit: MAX_SQUARES,
                },
                Fault::TooLong { side } => Kind::TooLong {
                    side,
                    limit: MAX_SIDE,
                },
                _ => Kind::NotATiling,
            },
            ReadProblem::WrongExtent(..)
            | ReadProblem::NotASquare(_)
            | ReadProblem::UnevenGroup(_) => Kind::NotATiling,
            ReadProblem::WrongCount { stated, found, .. } => Kind::WrongCount { stated, found },
            ReadProblem::SizeList => Kind::SizeList,
            ReadProblem::Ambiguous(_) => Kind::Ambiguous,
            ReadProblem::BadNumber(_)
            | ReadProblem::BadPosition(_)
            | ReadProblem::AmbiguousPoint(_) => Kind::BadNumber,
            ReadProblem::NoCode
            | ReadProblem::OnlyComments
            | ReadProblem::Step(_)
            | ReadProblem::Unknown(_) => Kind::NoCode,
            ReadProblem::Several(count) => Kind::Several { count },
            ReadProblem::ForeignFigure | ReadProblem::NotText(..) => Kind::NotText,
            ReadProblem::TooManyBytes => Kind::TooManyBytes { limit: MAX_BYTES },
            ReadProblem::TooManyCodes => Kind::TooManyCodes { limit: MAX_CODES },
            _ => Kind::Malformed,
        }
    }

    /// The line at fault, from 1, if the fault is in one line.
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }

    pub(super) fn problem(&self) -> &ReadProblem {
        &self.0.problem
    }

    /// Gives it a line, unless it has one.
    pub(super) fn or_at(mut self, line: usize) -> ReadError {
        self.0.line.get_or_insert(line);
        self
    }

    pub(super) fn noted(mut self, note: impl Into<String>) -> ReadError {
        self.0.notes.push(note.into());
        self
    }

    pub(super) fn in_numbers(mut self, written: Written) -> ReadError {
        self.0.written = Some(written);
        self
    }

    /// The changes of one number that make the code tile, the likeliest first.
    pub(crate) fn corrections(&self) -> Vec<Correction> {
        let written = self.0.written.as_ref();
        written.map_or_else(Vec::new, |written| corrections(written, self.problem()))
    }

    /// The tiling as far as it got.
    pub(crate) fn step_link(&self) -> Option<&str> {
        match self.problem() {
            ReadProblem::Step(link) => Some(link),
            _ => None,
        }
    }

    pub(crate) fn tiling(&self) -> Option<&TilingError> {
        self.problem().tiling().filter(|error| error.width > 0)
    }

    /// What an ambiguous text could mean. For any other error, nothing.
    pub(crate) fn alternatives(&self) -> &[Alternative] {
        match self.problem() {
            ReadProblem::Ambiguous(alternatives) => &alternatives[..],
            _ => &[],
        }
    }

    /// For a caller that knows a file's size before reading it.
    pub(crate) fn too_large() -> ReadError {
        ReadProblem::TooManyBytes.into()
    }

    /// The cause. Where the tiling stops is not always where the slip is, so a correction takes its place.
    fn cause(&self, corrections: &[Correction]) -> String {
        let problem = self.problem();
        let changes = Vec::from_iter(corrections.iter().map(Correction::to_string)).join(", or ");
        let stop = problem.square_index();
        let is_zero =
            (problem.tiling()).is_some_and(|it| matches!(*it.fault, Fault::ZeroSize { .. }));
        match (problem, corrections.first()) {
            (_, None) if stop > Some(0) && !is_zero => {
                format!("{problem}, though the slip may be earlier")
            }
            (_, None) => problem.to_string(),
            (ReadProblem::SizeList, _) => format!("{problem}; if they are a code, {changes}"),
            (ReadProblem::Tiling(_), Some(first)) if stop.is_some() && first.square != stop => {
                format!("one number keeps this from tiling: {changes}")
            }
            (ReadProblem::UnevenGroup(_), _) => format!("{problem}; if they do, {changes}"),
            _ => format!("{problem}; {changes}"),
        }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let corrections = self.corrections();
        let corrected_line = corrections.first().map(|it| it.wrong.line as usize);
        if let Some(line) = self.line() {
            write!(f, "line {}: ", corrected_line.unwrap_or(line))?;
        }
        let cause = self.cause(&corrections);
        f.write_str(&cause)?;
        if cause.contains(char::REPLACEMENT_CHARACTER) {
            return f.write_str(" (the file is not in UTF-8: save it as that)");
        }
        (self.0.notes.iter()).try_for_each(|note| write!(f, " ({note})"))
    }
}

impl std::error::Error for ReadError {}
