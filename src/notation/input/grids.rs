//! Grids with a cell for each unit square, which holds the size of its square, or its letter or number.
//! A letter or number may be used again, for a square that does not share an edge with its namesake.

use std::collections::BTreeSet;
use std::fmt::Display;

use crate::notation::block::Block;
use crate::notation::error::Problem;
use crate::notation::stated::Attempt;
use crate::notation::text::{Value, numbers};
use crate::tiling::{Dissection, Square};

/// `2 2 1` over `2 2 1`.
pub fn of_sizes(block: &Block) -> Option<Attempt> {
    let cells = MarkGrid::of_numbers(block)?;
    let division = cells.by_size();
    let is_like = division.is_nearly_whole() && cells.impossible_sizes() <= 1;
    (division.problem.is_none() || is_like || block.from.is_some()).then(|| division.dissection())
}

/// Cells that could all be sizes, though much is wrong.
pub fn of_wrong_sizes(block: &Block) -> Option<Attempt> {
    let cells = MarkGrid::of_numbers(block).filter(|it| it.impossible_sizes() <= 1)?;
    let is_even =
        cells.raggedness().is_none() && (cells.impossible_sizes() == 0 || cells.width() > 4);
    cells.by_size().problem.filter(|_| is_even).map(Err)
}

/// `aab` over `aac`, or `1 1 2` over `1 1 3`.
pub fn of_pieces(block: &Block) -> Option<Attempt> {
    let Some(cells) = MarkGrid::of_numbers(block) else {
        let cells = MarkGrid::of_letters(block)?;
        // Letters take over where the digits run out. Before that, one among digits is a slip.
        let (digits, letters): (Vec<_>, Vec<_>) = cells.marks().partition(char::is_ascii_digit);
        if digits.len() > letters.len() && !digits.contains(&'9') {
            return Some(Err(Problem::bad_number(&letters[0].to_string())));
        }
        return Some(cells.by_mark().dissection());
    };
    // Any numbers at all could name unit squares, so they must count the pieces, or mark a larger one.
    let division = cells.by_mark();
    let count = BTreeSet::from_iter(cells.marks()).len();
    let is_each_once = count == division.squares.len();
    let is_large = division.has_large_square();
    let is_like = match (&division.problem, cells.gaps()) {
        (None, 0) => is_each_once || is_large,
        (None, 1) if is_large && count > 3 => true,
        (None, _) => is_each_once && is_large && count > 1 && cells.0.len() > 2,
        (Some(_), gaps) => gaps <= 1 && division.is_nearly_whole() && count > 2,
    };
    (is_like || block.from.is_some()).then(|| division.dissection())
}

/// Cells that count some pieces, though much is wrong.
pub fn of_wrong_pieces(block: &Block) -> Option<Attempt> {
    let cells = MarkGrid::of_numbers(block).filter(|it| it.width() > 3 && it.gaps() <= 1)?;
    (cells.by_mark().problem.map(Err)).filter(|_| cells.raggedness().is_none())
}

/// The cells of a line that could be a row of letters: marks run together, or each set apart.
pub fn marks(line: &str) -> Option<Vec<char>> {
    let words = line.split(|c: char| c.is_whitespace() || ",;|\"&\\".contains(c));
    let count = words.clone().filter(|word| !word.is_empty()).count();
    let cells = Vec::from_iter(words.flat_map(str::chars));
    let are_marks = count > 0 && cells.iter().all(|cell| cell.is_alphanumeric());
    (are_marks && (count == 1 || count == cells.len())).then_some(cells)
}

/// Whether two lines could be rows of one grid. A capitalised word is a title.
pub fn are_rows(upper: &[char], lower: &[char]) -> bool {
    let is_title = |row: &[char]| {
        row.len() > 2 && row[0].is_uppercase() && row[1..].iter().all(|c| c.is_lowercase())
    };
    upper.len() == lower.len() && !is_title(upper) && !is_title(lower)
}

/// Whether the marks of some rows are a stretch of the alphabet, with no letter missed out.
fn is_alphabet(rows: &[Vec<char>]) -> bool {
    let marks = BTreeSet::from_iter(rows.iter().flatten().map(|&mark| mark as usize));
    (marks.first().zip(marks.last())).is_some_and(|(first, last)| last - first < marks.len())
}

/// At least two rows. They may be ragged.
struct MarkGrid<T>(Vec<Vec<T>>);

impl MarkGrid<u64> {
    /// Rows of numbers, or of digits run together.
    fn of_numbers(block: &Block) -> Option<MarkGrid<u64>> {
        let is_bouwkamp = block.flat().is_none() && block.text.trim_start().starts_with('(');
        if is_bouwkamp && block.only_list().is_none() || block.is_unclosed() {
            return None;
        }
        let rows = block.rows();
        if rows.iter().any(|row| row.len() > 1) || block.flat().is_none() {
            return MarkGrid::new(rows.iter().map(|row| numbers(row).ok()));
        }
        let digits = |row: &str| row.chars().map(|c| c.to_digit(10).map(u64::from)).collect();
        MarkGrid::new(block.text.split_whitespace().map(digits))
            .filter(|cells| cells.width() > 1 && block.text.contains('\n'))
    }

    fn by_size(&self) -> Division {
        self.divide(|_, _, size| size.try_into().ok())
    }

    fn impossible_sizes(&self) -> usize {
        let possible = 1..=self.width().min(self.0.len()) as u64;
        self.marks().filter(|size| !possible.contains(size)).count()
    }

    /// How many numbers the marks miss out, if they count the pieces from 0 or 1.
    fn gaps(&self) -> u64 {
        let marks = BTreeSet::from_iter(self.marks().filter(|&mark| mark > 0));
        marks.last().map_or(0, |last| last - marks.len() as u64)
    }
}

impl MarkGrid<char> {
    /// A picture, a list of strings, or a list of lists of letters.
    fn of_letters(block: &Block) -> Option<MarkGrid<char>> {
        let row_of = |item: &Value| match item {
            Value::Text(text) => marks(text),
            _ => {
                let cells = Vec::from_iter(item.items().iter().map(Value::to_string));
                marks(&cells.join(" ")).filter(|row| row.len() == cells.len())
            }
        };
        let lines = Vec::from_iter(block.text.lines());
        let mut cells = match block.only_list() {
            Some(list) if list.is_closed => MarkGrid::new(list.items.iter().map(row_of)),
            _ => MarkGrid::new(lines.iter().filter(|it| !it.is_empty()).map(|it| marks(it))),
        }?;
        // A word that is as long as the rows is a title if it is set off, and spoils their alphabet.
        let (rows, last) = (&cells.0, cells.0.len() - 1);
        let is_grid = |rest: &[Vec<char>]| last > 1 && is_alphabet(rest) && !is_alphabet(rows);
        if lines.get(1) == Some(&"") && is_grid(&rows[1..]) {
            cells.0.remove(0);
        } else if lines.iter().nth_back(1) == Some(&"") && is_grid(&rows[..last]) {
            cells.0.pop();
        }
        let has_letter = cells.marks().any(char::is_alphabetic);
        has_letter.then_some(cells)
    }
}

impl<T: Copy + PartialEq + Display> MarkGrid<T> {
    fn new(rows: impl Iterator<Item = Option<Vec<T>>>) -> Option<MarkGrid<T>> {
        let rows: Vec<Vec<T>> = rows.collect::<Option<_>>()?;
        (rows.len() > 1 && rows[0].len() == rows[1].len()).then_some(MarkGrid(rows))
    }

    fn marks(&self) -> impl Iterator<Item = T> {
        self.0.iter().flatten().copied()
    }

    fn width(&self) -> usize {
        self.0[0].len()
    }

    fn has(&self, x: usize, y: usize, mark: T) -> bool {
        self.0.get(y).and_then(|row| row.get(x)) == Some(&mark)
    }

    fn raggedness(&self) -> Option<Problem> {
        let index = self.0.iter().position(|row| row.len() != self.width())?;
        let found = self.0[index].len();
        Some(Problem::RaggedGrid(index + 1, found, self.width()))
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
        let (mut squares, mut problem) = (Vec::new(), self.raggedness());
        // How far down each column is accounted for.
        let mut depths = vec![0; self.width()];
        // Going on past faults shows how like a grid this is, but each may cost the whole area.
        let mut patience = 64;
        for (y, row) in self.0.iter().enumerate() {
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
                    problem.get_or_insert(Problem::NotASquare(cause));
                }
            }
        }
        Division {
            squares,
            problem,
            cell_count: self.marks().count(),
        }
    }
}

/// The squares that the marks make, and the first cell that is in none.
struct Division {
    squares: Vec<Square>,
    problem: Option<Problem>,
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

    fn dissection(self) -> Attempt {
        (self.problem).map_or_else(|| Ok(Dissection::from_squares(&self.squares)?), Err)
    }
}
