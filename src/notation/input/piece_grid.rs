//! A grid in which each cell holds the letter or number of its square: `aab` over `aac` over `def`.
//! A mark may be used again, for a square that does not share an edge with its namesake.

use std::collections::BTreeSet;
use std::fmt::Display;

use super::cells::{Cells, Division};
use super::{Definition, Layout};
use crate::notation::block::Block;
use crate::notation::error::Problem;
use crate::notation::text::{Line, Lines, Value, is_blank};
use crate::notation::verdict::{Evidence, Resemblance, Verdict};

pub(super) static NOTATION: Definition = Definition {
    key: "piece-grid",
    aliases: &["letters"],
    title: "a grid of letters or piece numbers",
    layout: Layout::Picture(length),
    read,
};

/// How far to look for the first letter, in a grid that numbers its first ten pieces.
const MAX_ROWS_OF_DIGITS: usize = 64;

fn read(block: &Block) -> Verdict {
    match Cells::of_numbers(block) {
        Some(cells) => numbered(&cells, block.from.is_some()),
        None => letters(block).map_or(Verdict::Unlike, |cells| {
            let dissection = stray_letter(&cells).map_or_else(|| divide(&cells).dissection(), Err);
            Verdict::of(dissection, Evidence::Layout, Resemblance::Close)
        }),
    }
}

/// Any numbers at all could name unit squares, so they must count the pieces, or mark a larger one.
fn numbered(cells: &Cells<u64>, is_chosen: bool) -> Verdict {
    let division = divide(cells);
    let marks: BTreeSet<u64> = cells.marks().collect();
    let count = marks.len() as u64;
    let is_counting = matches!(
        (marks.first(), marks.last()),
        (Some(&first @ (0 | 1)), Some(&last)) if last - first + 1 == count
    );
    let is_each_once = marks.len() == division.squares.len();
    let is_nearly_whole = division.is_nearly_whole();
    let is_large = division.has_large_square();
    match division.dissection() {
        result if is_chosen => Verdict::of(result, Evidence::Layout, Resemblance::Close),
        Ok(dissection) if is_counting && (is_each_once || is_large) => {
            Verdict::Read(dissection, Evidence::Layout)
        }
        Ok(dissection) if is_large && is_each_once && count > 1 && cells.height() > 2 => {
            Verdict::Read(dissection, Evidence::Layout)
        }
        Err(problem) if is_counting && is_nearly_whole && count > 2 => {
            Verdict::Failed(problem, Resemblance::Close)
        }
        Err(problem) if is_counting && !cells.is_ragged() && cells.width() > 3 => {
            Verdict::Failed(problem, Resemblance::Loose)
        }
        _ => Verdict::Unlike,
    }
}

/// Letters take over where the digits run out. Before that, one among digits is a slip.
fn stray_letter(cells: &Cells<char>) -> Option<Problem> {
    let (digits, letters): (Vec<char>, Vec<char>) = cells.marks().partition(char::is_ascii_digit);
    let is_slip = digits.len() > letters.len() && !digits.contains(&'9');
    let letter = letters.first().filter(|_| is_slip)?;
    Some(Problem::bad_number(&letter.to_string()))
}

fn divide<T: Copy + PartialEq + Display>(cells: &Cells<T>) -> Division {
    cells.divide(|x, y, mark| {
        let has = |x: usize, y: usize| cells.get(x, y) == Some(mark);
        let size = (x..).take_while(|&x| has(x, y)).count();
        let spills = (0..size).any(|along| {
            has(x + along, y + size)
                || has(x + along, y.wrapping_sub(1))
                || has(x + size, y + along)
                || has(x.wrapping_sub(1), y + along)
        });
        (!spills).then_some(size)
    })
}

/// The cells of a picture, of a list of strings, or of a list of lists of letters.
fn letters(block: &Block) -> Option<Cells<char>> {
    let row_of = |item: &Value| match item {
        Value::Text(text) => row(text),
        Value::List(list) => {
            let marks: Vec<String> = list.items.iter().map(Value::to_string).collect();
            row(&marks.join(" ")).filter(|cells| cells.len() == marks.len())
        }
        _ => None,
    };
    let rows: Vec<Vec<char>> = match block.only_list() {
        Some(list) if list.is_closed => list.items.iter().map(row_of).collect::<Option<_>>()?,
        _ => block.text.lines().map(row).collect::<Option<_>>()?,
    };
    Cells::new(rows).filter(|cells| cells.marks().any(char::is_alphabetic))
}

/// The cells of a line that could be a row: marks run together, or each set apart.
fn row(text: &str) -> Option<Vec<char>> {
    let words = text
        .split(|c| is_blank(c) || ",;|\"".contains(c))
        .filter(|word| !word.is_empty());
    let is_one_word = words.clone().nth(1).is_none();
    let is_cells = |word: &str| {
        word.chars().all(char::is_alphanumeric) && (is_one_word || word.chars().count() == 1)
    };
    let is_row = words.clone().all(is_cells);
    let cells: Vec<char> = is_row.then(|| words.flat_map(str::chars).collect())?;
    (!cells.is_empty()).then_some(cells)
}

fn is_capitalised(cells: &[char]) -> bool {
    matches!(cells, [first, rest @ ..] if first.is_uppercase() && rest.len() > 1 && rest.iter().all(|c| c.is_lowercase()))
}

/// The first two rows must be equally long, or else the first is a title of one word.
fn length(lines: &mut Lines) -> usize {
    let cells_of = |line: &Line| row(line.without_comment());
    let Some(first) = lines.peek(0).and_then(cells_of) else {
        return 0;
    };
    let has_letter = |cells: &[char]| cells.iter().any(|mark| mark.is_alphabetic());
    let mut is_lettered = has_letter(&first);
    let mut length = 1;
    while is_lettered || length < MAX_ROWS_OF_DIGITS {
        let Some(cells) = lines.peek_adjoining(length).and_then(cells_of) else {
            break;
        };
        let is_title = is_capitalised(&cells) && (length > 1 || is_capitalised(&first));
        let is_ragged_row = length > 1 && is_lettered && has_letter(&cells);
        if is_title || cells.len() != first.len() && !is_ragged_row {
            break;
        }
        is_lettered |= has_letter(&cells);
        length += 1;
    }
    if is_lettered && length > 1 { length } else { 0 }
}
