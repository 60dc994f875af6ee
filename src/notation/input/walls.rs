//! The lines of a box drawing, as walls between the points of a lattice: one point for each character.

use crate::notation::line::Line;
use crate::notation::text::{Token, plain};

/// The characters with an arm that points each way. A `+` has all four.
const EAST: &str = "+-=─━═┌┏╔╭└┗╚╰├┣╠┬┳╦┴┻╩┼╋╬";
const WEST: &str = "+-=─━═┐┓╗╮┘┛╝╯┤┫╣┬┳╦┴┻╩┼╋╬";
const SOUTH: &str = "+|│┃║┌┏╔╭┐┓╗╮├┣╠┤┫╣┬┳╦┼╋╬";
const NORTH: &str = "+|│┃║└┗╚╰┘┛╝╯├┣╠┤┫╣┴┻╩┼╋╬";

pub fn is_wall(character: char) -> bool {
    let arms = [EAST, WEST, SOUTH, NORTH];
    character == '_' || arms.iter().any(|arms| arms.contains(character))
}

/// Whether a line could be the top of a drawing: it has a corner, and one slip at most.
pub fn is_top(line: &Line) -> bool {
    if line.tokens.len() > 1 && line.tokens[..2].iter().all(Token::is_number) {
        return false;
    }
    let code = plain(line.code());
    let mut others = code
        .chars()
        .filter(|&it| !is_wall(it) && !". ".contains(it));
    others.nth(1).is_none() && code.contains(|it| is_wall(it) && !"-=|".contains(it))
}

/// Whether a line starts or ends in an upright wall.
pub fn is_side(line: &Line) -> bool {
    let (code, is_upright) = (plain(line.code()), |it| NORTH.contains(it));
    code.starts_with(is_upright) || code.ends_with(is_upright)
}

/// Whether a drawing goes on from one line into the next. Two level walls are a base and another top.
pub fn goes_on(last: &Line, next: &Line) -> bool {
    let is_level = |line: &Line| {
        let code = plain(line.code());
        code.chars()
            .filter(|&it| !EAST.contains(it) && !WEST.contains(it))
            .nth(1)
            .is_none()
            && code.contains(is_wall)
    };
    let is_open = !is_level(last) && !last.code().contains('_');
    match is_level(next) {
        true => is_open,
        false => is_side(next),
    }
}

/// A line's part of a drawing, with each character in its column.
pub fn picture_row(line: &Line) -> String {
    " ".repeat(line.margin()) + &plain(line.code())
}

pub struct Walls {
    rows: Vec<Vec<char>>,
    /// As in the OEIS, `_` is a wall under its row, and `|` one that rises to the row above.
    is_underlined: bool,
}

impl Walls {
    pub fn new(text: &str) -> Walls {
        Walls {
            rows: Vec::from_iter(text.lines().map(|line| line.chars().collect())),
            is_underlined: text.lines().next().is_some_and(|top| top.contains('_')),
        }
    }

    /// Every point as x and y, in reading order.
    pub fn points(&self) -> impl Iterator<Item = (usize, usize)> {
        let row_length = |y: usize| self.rows.get(y).map_or(0, Vec::len);
        let width = move |y| row_length(y).max(row_length(y + 1));
        (0..self.rows.len()).flat_map(move |y| (0..width(y)).map(move |x| (x, y)))
    }

    pub fn at(&self, x: usize, y: usize) -> char {
        let row = self.rows.get(y);
        row.and_then(|row| row.get(x)).copied().unwrap_or(' ')
    }

    /// Whether a wall runs East from a point.
    pub fn runs_east(&self, x: usize, y: usize) -> bool {
        let (here, next) = (self.at(x, y), self.at(x + 1, y));
        if self.is_underlined {
            return here == '_' || next == '_';
        }
        // In ASCII, a `-` or a `|` may stand for a junction.
        EAST.contains(here) && WEST.contains(next)
            || matches!((here, next), ('-', '|') | ('|', '-'))
    }

    /// Whether a wall runs South from a point.
    pub fn runs_south(&self, x: usize, y: usize) -> bool {
        let (here, next) = (self.at(x, y), self.at(x, y + 1));
        if self.is_underlined {
            return next == '|';
        }
        SOUTH.contains(here) && NORTH.contains(next)
            || matches!((here, next), ('-', '|') | ('|', '-'))
    }
}
