//! The lines of a box drawing, as walls between the points of a lattice: one point for each character.

/// The characters with an arm that points each way. A `+` has all four.
const EAST: &str = "+-=─━═┌┏╔╭└┗╚╰├┣╠┬┳╦┴┻╩┼╋╬";
const WEST: &str = "+-=─━═┐┓╗╮┘┛╝╯┤┫╣┬┳╦┴┻╩┼╋╬";
const SOUTH: &str = "+|│┃║┌┏╔╭┐┓╗╮├┣╠┤┫╣┬┳╦┼╋╬";
const NORTH: &str = "+|│┃║└┗╚╰┘┛╝╯├┣╠┤┫╣┴┻╩┼╋╬";

/// Whether a line could be the top of a drawing.
pub fn is_border(line: &str) -> bool {
    let is_wall = |c| {
        c == '_'
            || [EAST, WEST, SOUTH, NORTH]
                .iter()
                .any(|arms| arms.contains(c))
    };
    let line = line.trim();
    line.chars().all(|c| is_wall(c) || c == '.' || c == ' ')
        && line.contains(is_wall)
        && !line.starts_with('|')
}

pub fn starts_upright(line: &str) -> bool {
    line.trim_start().starts_with(|first| NORTH.contains(first))
}

pub struct Walls {
    rows: Vec<Vec<char>>,
    /// As in the OEIS, `_` is a wall under its row, and `|` one that rises to the row above.
    is_underlined: bool,
}

impl Walls {
    pub fn new(text: &str) -> Walls {
        let lines = text.lines().filter(|line| !line.is_empty());
        Walls {
            rows: Vec::from_iter(lines.map(|line| line.chars().collect())),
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
