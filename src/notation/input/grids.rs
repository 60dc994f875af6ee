//! Grids with a cell for each unit square, which holds the size of its square, or its letter or number.
//! A letter or number may be used again, for a square that does not share an edge with its namesake.

use std::collections::BTreeSet;
use std::fmt::Display;

use super::bare::BareCode;
use super::letters::marks;
use crate::notation::error::{ReadAttempt, ReadError, ReadProblem};
use crate::notation::reading::Evidence;
use crate::notation::text::{Token, TokenKind, TokenSpan, plain};
use crate::tiling::{Dissection, Square};

/// `2 2 1` over `2 2 1`.
pub fn of_sizes(code: &BareCode) -> Option<(Evidence, ReadAttempt)> {
    let cells = MarkGrid::of_numbers(code)?;
    let division = cells.by_size();
    let looks_like_grid = division.is_nearly_whole() && cells.impossible_sizes() <= 1;
    (division.error.is_none() || looks_like_grid || code.is_chosen())
        .then(|| division.dissection(code))
}

/// Never gives a dissection. It gives the error of a grid of sizes, for a badly broken one that nothing else reads.
pub fn diagnose_sizes(code: &BareCode) -> Option<(Evidence, ReadAttempt)> {
    let cells = MarkGrid::of_numbers(code).filter(|it| it.impossible_sizes() <= 1)?;
    // Rows of up to four numbers with an impossible size are more likely to be positions or short codes.
    let is_plausible =
        cells.raggedness().is_none() && (cells.impossible_sizes() == 0 || cells.width() > 4);
    Some((
        Evidence::Guess,
        Err(cells.by_size().error.filter(|_| is_plausible)?),
    ))
}

/// `1 1 2` over `1 1 3`.
pub fn of_pieces(code: &BareCode) -> Option<(Evidence, ReadAttempt)> {
    let cells = MarkGrid::of_numbers(code)?;
    // Any numbers at all could name unit squares, so they must count the pieces, or mark a larger one.
    let division = cells.by_mark();
    let distinct = BTreeSet::from_iter(cells.marks()).len();
    let is_each_once = distinct == division.squares.len();
    let has_large_square = division.has_large_square();
    let looks_like_grid = match (&division.error, cells.gaps()) {
        // The marks count the pieces, as in `1 2` over `3 4`.
        (None, 0) => is_each_once || has_large_square,
        // One number is skipped, among enough others to show that they are a count.
        (None, 1) if has_large_square && distinct > 3 => true,
        // Arbitrary numbers. Two rows of those could as well be two codes.
        (None, _) => is_each_once && has_large_square && distinct > 1 && cells.rows.len() > 2,
        // A grid with a slip in it, which is claimed so that the error can name the cell.
        (Some(_), gaps) => gaps <= 1 && division.is_nearly_whole() && distinct > 2,
    };
    (looks_like_grid || code.is_chosen()).then(|| division.dissection(code))
}

/// Never gives a dissection. It gives the error of a numbered grid, for a badly broken one that nothing else reads.
/// Rows of three or fewer are more likely to be positions.
pub fn diagnose_pieces(code: &BareCode) -> Option<(Evidence, ReadAttempt)> {
    let cells = MarkGrid::of_numbers(code).filter(|it| it.width() > 3 && it.gaps() <= 1)?;
    Some((
        Evidence::Guess,
        Err(cells
            .by_mark()
            .error
            .filter(|_| cells.raggedness().is_none())?),
    ))
}

/// `aab` over `aac`: a picture, a list of strings, or a list of lists of letters.
pub fn of_letters(code: &BareCode) -> Option<(Evidence, ReadAttempt)> {
    code.span.cells().find(|it| !it.is_number())?;
    // In a bracketed list of strings, each string is a row.
    let strings = code
        .span
        .flat()
        .filter(|run| run.len() < code.span.len() && run.items().any(|it| it.string().is_some()));
    let rows = strings.map_or_else(|| code.rows().to_vec(), |run| run.items().collect());
    let row_marks =
        |row: &TokenSpan| Vec::from_iter(row.cells().flat_map(|it| marks(row.text_of(it))));
    // A row is one word, or has one mark to a word. Prose has few such lines.
    let is_of_marks = |row: &&TokenSpan| row.len() == 1 || row.len() == row_marks(row).len();
    let grid = MarkGrid::new(&rows, row_marks)
        .filter(|_| 2 * rows.iter().filter(is_of_marks).count() >= rows.len())?;
    let (digits, letters): (Vec<_>, Vec<_>) = grid.marks().partition(char::is_ascii_digit);
    // Letters take over where the digits run out. Before that, one among digits is a slip.
    let is_slip = digits.len() > letters.len() && !digits.contains(&'9');
    if is_slip
        || !letters.iter().any(|it| it.is_alphabetic())
        || grid.width() == 1 && !code.is_chosen()
    {
        return None;
    }
    let mut division = grid.by_mark();
    // A colon after a word makes it the name of a field, which a grid cannot have.
    let keyed = code
        .span
        .tokens
        .iter()
        .find(|it| it.is_key())
        .map(|it| ReadProblem::bad_number(":").at(it.line()));
    division.error = keyed.or_else(|| grid.odd_mark()).or(division.error);
    Some(division.dissection(code))
}

/// Whether each line is one word of digits, which are then its cells.
pub fn has_digit_rows(code: &BareCode) -> bool {
    let is_digits = |it: &Token| {
        !it.is_key()
            && plain(code.span.text_of(it))
                .bytes()
                .all(|it| it.is_ascii_digit())
    };
    code.span.tokens.iter().all(is_digits) && code.row_length() == Some(1)
}

/// At least two rows. They may be ragged.
struct MarkGrid<T> {
    rows: Vec<Vec<T>>,
    /// The line of each.
    lines: Vec<usize>,
}

impl MarkGrid<u64> {
    /// Rows of numbers, or of digits run together.
    fn of_numbers(code: &BareCode) -> Option<MarkGrid<u64>> {
        // Groups in round brackets, with no pair round them all, are a Bouwkamp code.
        if code.span.bracket() == Some(b'(') && code.span.inside().is_none() {
            return None;
        }
        let is_run_together = code.row_length() == Some(1) && code.span.flat().is_some();
        let digit = |mark: char| mark.to_digit(10).map_or(0, u64::from);
        let grid = MarkGrid::new(code.rows(), |row| match is_run_together {
            true => marks(row.source()).into_iter().map(digit).collect(),
            false => row.cells().map(|it| it.number.value).collect(),
        });
        let has_text = code.span.cells().any(|it| it.kind == TokenKind::Text);
        grid.filter(|grid| !has_text && (grid.width() > 1 || !is_run_together))
    }

    fn by_size(&self) -> Division {
        self.divide(|_, _, size| size.try_into().ok())
    }

    fn impossible_sizes(&self) -> usize {
        let possible = 1..=self.width().min(self.rows.len()) as u64;
        self.marks().filter(|size| !possible.contains(size)).count()
    }

    /// How many numbers the marks miss out, if they count the pieces from 0 or 1.
    fn gaps(&self) -> u64 {
        let marks = BTreeSet::from_iter(self.marks().filter(|&mark| mark > 0));
        marks.last().map_or(0, |last| last - marks.len() as u64)
    }
}

impl MarkGrid<char> {
    /// A mark that is no letter or digit, or a row that may be a title, as it has the only capital.
    fn odd_mark(&self) -> Option<ReadError> {
        // After z, a grid goes on to capitals.
        let has_one_capital = self.marks().filter(|it| it.is_uppercase()).count() == 1
            && !self.marks().any(|it| it == 'z');
        self.rows.iter().zip(&self.lines).find_map(|(row, &line)| {
            let cause = match row.iter().find(|it| !it.is_alphanumeric()) {
                Some(mark) => format!("“{mark}” in a grid is no letter or digit"),
                None if has_one_capital && row.first()?.is_uppercase() => {
                    format!(
                        "“{}” may be a title or a row of the grid; put # before a title",
                        String::from_iter(row)
                    )
                }
                None => return None,
            };
            Some(ReadProblem::Malformed(cause).at(line))
        })
    }
}

impl<T: Copy + PartialEq + Display> MarkGrid<T> {
    /// The first two rows may differ in length by one slip.
    fn new(rows: &[TokenSpan], cells: impl Fn(&TokenSpan) -> Vec<T>) -> Option<MarkGrid<T>> {
        let grid = MarkGrid {
            lines: rows
                .iter()
                .map(|row| Some(row.tokens.first()?.line()))
                .collect::<Option<_>>()?,
            rows: rows.iter().map(cells).collect(),
        };
        let is_near = grid.rows.len() > 1 && grid.rows[0].len().abs_diff(grid.rows[1].len()) <= 1;
        (is_near && grid.width() > 0).then_some(grid)
    }

    fn marks(&self) -> impl Iterator<Item = T> {
        self.rows.iter().flatten().copied()
    }

    /// The row whose length is right: the first, unless the next two agree.
    fn model_row(&self) -> usize {
        let length = |index: usize| self.rows.get(index).map(Vec::len);
        usize::from(length(1) == length(2) && length(0) != length(1))
    }

    fn width(&self) -> usize {
        self.rows[self.model_row()].len()
    }

    fn has(&self, x: usize, y: usize, mark: T) -> bool {
        self.rows.get(y).and_then(|row| row.get(x)) == Some(&mark)
    }

    fn raggedness(&self) -> Option<ReadError> {
        let index = self.rows.iter().position(|row| row.len() != self.width())?;
        let problem = ReadProblem::RaggedGrid(
            index + 1,
            self.rows[index].len(),
            self.model_row() + 1,
            self.width(),
        );
        Some(problem.at(self.lines[index]))
    }

    fn by_mark(&self) -> Division {
        self.divide(|x, y, mark| {
            let has = |x, y| self.has(x, y, mark);
            let size = (x..).take_while(|&x| has(x, y)).count();
            let (west, north) = (x.wrapping_sub(1), y.wrapping_sub(1));
            let spills = (x..x + size).any(|x| has(x, north) || has(x, y + size))
                || (y..y + size).any(|y| has(west, y) || has(x + size, y));
            (!spills).then_some(size)
        })
    }

    /// Divides the cells into squares. `size_at` gives the size of the one with its corner at a cell.
    fn divide(&self, size_at: impl Fn(usize, usize, T) -> Option<usize>) -> Division {
        let (mut squares, mut error) = (Vec::new(), self.raggedness());
        // How far down each column is accounted for.
        let mut depths = vec![0; self.width()];
        // Going on past faults shows how like a grid this is, but each may cost the whole area.
        let mut patience = 64;
        for (y, row) in self.rows.iter().enumerate() {
            for (x, &mark) in row.iter().enumerate().take(self.width()) {
                if depths[x] > y || patience == 0 {
                    continue;
                }
                let is_filled = |&size: &usize| {
                    let columns = depths.get(x..x.saturating_add(size)).unwrap_or_default();
                    !columns.is_empty()
                        && columns.iter().all(|&depth| depth <= y)
                        && (y..y + size).all(|y| (x..x + size).all(|x| self.has(x, y, mark)))
                };
                if let Some(size) = size_at(x, y, mark).filter(is_filled) {
                    depths[x..x + size].fill(y + size);
                    let [x, y, size] = [x, y, size].map(|length| length as u64);
                    squares.push(Square { x, y, size });
                } else {
                    patience -= 1;
                    let place = format!("“{mark}” from row {}, column {}", y + 1, x + 1);
                    let cause = format!("the cells marked {place} do not form a square");
                    error.get_or_insert(ReadProblem::NotASquare(cause).at(self.lines[y]));
                }
            }
        }
        Division {
            squares,
            error,
            cell_count: self.marks().count(),
        }
    }
}

/// The squares that the marks make, and the first thing that is wrong with the grid.
struct Division {
    squares: Vec<Square>,
    error: Option<ReadError>,
    cell_count: usize,
}

impl Division {
    fn has_large_square(&self) -> bool {
        self.squares.iter().any(|square| square.size > 1)
    }

    /// Whether it is all but a grid: it has a large square, and two thirds of the cells are in squares.
    fn is_nearly_whole(&self) -> bool {
        let covered: u128 = self.squares.iter().map(|square| square.area()).sum();
        self.has_large_square() && 3 * covered >= 2 * self.cell_count as u128
    }

    fn dissection(self, code: &BareCode) -> (Evidence, ReadAttempt) {
        let tile =
            || Dissection::from_squares(&self.squares).map_err(|it| ReadProblem::from(it).into());
        // Brackets round the whole grid show where it ends.
        let evidence = code
            .span
            .inside()
            .map_or(Evidence::Form, |_| Evidence::Whole);
        (evidence, self.error.map_or_else(tile, Err))
    }
}
