//! CSV and its kin, told by a head that names a column of codes, or the columns of a square.
//! A table of codes may be of any length, so it is read a row at a time.

use super::error::{Problem, ReadError, StatedBy};
use super::input::positions::{missing, named_square};
use super::list::FORMULA_MARKS;
use super::stated::Stated;
use super::statement::{Role, Statement};
use super::text::{Key, Line, Lines, cells, holds_code, opens, plain};
use crate::tiling::{Dissection, MAX_SQUARES, Square};

/// A space stands for any run of blanks.
const DELIMITERS: [char; 5] = [',', ';', '\t', '|', ' '];
const TOTALS: [&str; 5] = ["total", "totals", "grand total", "subtotal", "sum"];
/// A spreadsheet's errors, which look like comments.
const ERRORS: [&str; 7] = ["#REF", "#N/A", "#VALUE", "#DIV", "#NAME", "#NUM", "#NULL"];

/// The line that names the columns.
#[derive(Default)]
pub struct TableHead {
    pub line: usize,
    pub delimiter: char,
    names: Vec<String>,
    keys: Vec<Option<Key>>,
    /// What the prose above it states.
    pub stated: Stated,
}

pub struct TableLine {
    line: usize,
    follows_blank: bool,
    cells: Vec<String>,
}

impl TableHead {
    /// The head that is the next line, or the line after a rule.
    pub fn peek(lines: &mut Lines) -> Option<TableHead> {
        let rules = usize::from(lines.peek(0)?.is_table_rule());
        let line = lines.peek(rules)?;
        let (head, is_comment) = (TableHead::of(line)?, line.code.is_empty());
        if head.has_codes() {
            return Some(head);
        }
        // A heading, or the first row of a grid of letters, could pass for a head.
        let next = lines.peek_code(rules + usize::from(!is_comment))?;
        let is_whole = head.placed() == 3 && !is_comment;
        let is_bare = !(is_comment && next.code.contains(opens));
        let is_row = is_whole || is_bare && head.cells(&next.indented()).len() == head.keys.len();
        (next.is_table_rule() || is_row && next.code.contains(char::is_numeric)).then_some(head)
    }

    fn of(line: &Line) -> Option<TableHead> {
        let (code, given) = (&line.code, &line.given);
        if code.contains(['{', '=']) || !given.contains(char::is_alphabetic) || holds_code(code) {
            return None;
        }
        // What starts a cell is no comment, as in `name,#,code`. NumPy writes the head as a comment.
        let is_cut =
            code.is_empty() || code.ends_with([',', ';', '|', '(']) || given.contains('\t');
        let text = if is_cut { plain(given) } else { code.into() };
        let is_comment = code.is_empty() && text.trim().contains(' ');
        let text = text.strip_prefix("# ").or((!is_comment).then_some(&text))?;
        DELIMITERS.into_iter().find_map(|delimiter| {
            let names = cells::split(text, delimiter);
            let key =
                |name: &String| Key::named(name.split(['(', '[']).next()?.trim_matches(['*', '`']));
            let head = TableHead {
                line: line.number,
                delimiter,
                keys: names.iter().map(key).collect(),
                names,
                stated: Stated::default(),
            };
            let is_head = match delimiter == ' ' || is_comment {
                true => head.placed() == 3 && head.keys.len() <= 5,
                false => head.has_codes() && head.keys.len() > 1 || head.placed() >= 2,
            };
            let has_counts = head.keys.len() == 2 && head.has(&[Key::Count]) && head.placed() == 1;
            (is_head || has_counts).then_some(head)
        })
    }

    /// Of two columns with one meaning, `x` is surer than `col`, and a whole word than another initial.
    fn find(&self, key: Key) -> Option<usize> {
        let doubt = |name: &str| (!matches!(name, "x" | "y" | "X" | "Y"), name.len() == 1);
        let columns = (0..self.keys.len()).filter(|&at| self.keys[at] == Some(key));
        columns.min_by_key(|&at| doubt(&self.names[at]))
    }

    fn has(&self, keys: &[Key]) -> bool {
        keys.iter().any(|&key| self.keys.contains(&Some(key)))
    }

    /// How many of x, y and size it names.
    fn placed(&self) -> usize {
        Key::OF_SQUARE.iter().filter(|it| self.has(it.1)).count()
    }

    /// Whether each row is a dissection. Otherwise each is a square, or a size.
    pub fn has_codes(&self) -> bool {
        self.has(&[Key::Code])
    }

    fn cells(&self, text: &str) -> Vec<String> {
        let mut cells = cells::split(text, self.delimiter);
        if self.delimiter == ' '
            && cells.len() == self.keys.len() + 1
            && cells[0].starts_with(char::is_alphanumeric)
        {
            // pandas and R print the rows' numbers under no heading.
            cells.remove(0);
        }
        cells
    }

    fn cell<'a>(&self, row: &'a TableLine, key: Key) -> Option<&'a str> {
        Some(row.cells.get(self.find(key)?).map_or("", String::as_str))
    }

    /// The note that tells a column in a message.
    pub fn column(&self, key: Key) -> String {
        format!("column {}", self.find(key).map_or("", |at| &self.names[at]))
    }

    fn number(&self, row: &TableLine, key: Key) -> Option<Result<u64, Problem>> {
        let number = cells::number(self.cell(row, key)?, self.delimiter);
        Some(number.map_err(|problem| problem.noted(self.column(key))))
    }

    /// The keys by which it gives x, y and size.
    fn square_keys(&self) -> impl Iterator<Item = Key> {
        let known = |keys: &[Key]| keys.iter().copied().find(|&key| self.has(&[key]));
        Key::OF_SQUARE.into_iter().filter_map(move |it| known(it.1))
    }

    /// Whether a row has all that a square or a code needs. Then it is data, whatever its name is.
    fn is_complete(&self, row: &TableLine) -> bool {
        let has_number = |key| self.number(row, key).is_none_or(|number| number.is_ok());
        row.cells.len() == self.keys.len()
            && match self.cell(row, Key::Code) {
                Some(code) => holds_code(&Line::new(0, code.to_owned()).code),
                None => self.square_keys().chain([Key::Count]).all(has_number),
            }
    }

    /// Takes the next line if it `is_row`, and the rules, comments and totals before it.
    fn next_row(
        &self,
        lines: &mut Lines,
        is_row: impl Fn(&TableLine) -> bool,
    ) -> Option<TableLine> {
        loop {
            let line = lines.peek(0)?;
            let is_end = line.is_fence() || line.code.starts_with("+-") && line.follows_blank;
            let may_be_head = line.follows_blank || !line.code.is_empty();
            if is_end || may_be_head && TableHead::peek(lines).is_some() {
                return None;
            }
            let (text, length) = cells::peek_row(lines, self.delimiter)?;
            let line = lines.peek(0)?;
            let mut row = TableLine {
                line: line.number,
                follows_blank: line.follows_blank,
                cells: self.cells(&text),
            };
            // Names stay as they were given, so a row is made plain only if it needs that.
            let mut is_skipped = false;
            if self.delimiter == ' ' && !line.code.is_empty() || !self.is_complete(&row) {
                if length == 1 && !ERRORS.iter().any(|error| text.contains(error)) {
                    row.cells = self.cells(&line.indented());
                }
                let is_empty = line.is_table_rule() || row.cells.iter().all(String::is_empty);
                is_skipped = is_empty || is_total(&row) && !self.is_complete(&row);
            }
            if !is_skipped && !is_row(&row) {
                return None;
            }
            lines.nth(length - 1);
            if !is_skipped {
                return Some(row);
            }
        }
    }

    /// Takes the next row of a table of codes.
    pub fn next_code(&self, lines: &mut Lines) -> Option<Statement> {
        let cell =
            |row: &TableLine| Statement::of(row.line, self.cell(row, Key::Code).unwrap_or(""));
        let is_row = |row: &TableLine| match (row.cells.len() > 1).then(|| cell(row)) {
            Some(code) if code.role == Role::Data => !row.follows_blank || self.is_complete(row),
            Some(code) => {
                !row.follows_blank && (code.text.is_empty() || !holds_code(&row.cells.join(" ")))
            }
            None => false,
        };
        let row = self.next_row(lines, is_row)?;
        let mut code = cell(&row);
        if let Some(name) = self.cell(&row, Key::Name).filter(|name| !name.is_empty()) {
            // An apostrophe keeps a spreadsheet from taking a name for a formula.
            let guarded = (name.strip_prefix('\'')).filter(|it| it.starts_with(FORMULA_MARKS));
            code.name = Some(guarded.unwrap_or(name).to_owned());
        }
        let mut columns =
            Stated::by_name(|key| self.number(&row, key).filter(Result::is_ok)).ok()?;
        (columns.may_be_turned, columns.by) = (true, StatedBy::Columns);
        code.stated = code.stated.or(columns).or(self.stated);
        Some(code)
    }

    /// Takes all the rows of a table of squares or sizes.
    pub fn take_rows(&self, lines: &mut Lines) -> Result<Vec<TableLine>, ReadError> {
        let is_row = |row: &TableLine| {
            let is_number = |cell: &&String| cells::number(cell, self.delimiter).is_ok();
            let (numbers, cells) = (row.cells.iter().filter(is_number).count(), row.cells.len());
            match cells == self.keys.len() {
                true => numbers > 0 || !row.follows_blank,
                false => numbers > 0 && !row.follows_blank && numbers + cells > 3,
            }
        };
        let mut all = std::iter::from_fn(|| self.next_row(lines, is_row));
        let mut rows = Vec::from_iter(all.by_ref().take(MAX_SQUARES + 2));
        if rows.len() > MAX_SQUARES + 1 {
            return Err(Problem::too_many_squares(rows.len() + all.count()).at(self.line));
        }
        // A last row is a total too if it has the sum of each column, or of the sizes with no position.
        if let [others @ .., last] = &rows[..] {
            let number = |row, key| self.number(row, key)?.ok();
            let sum = |key| -> Option<u64> { others.iter().map(|row| number(row, key)).sum() };
            let is_sum = |key| {
                self.cell(last, key) == Some("")
                    || sum(key).is_some_and(|sum| Some(sum) == number(last, key))
            };
            if (is_total(last) || !self.is_complete(last)) && self.square_keys().all(is_sum) {
                rows.pop();
            }
        }
        Ok(rows)
    }

    /// Each row's size, and how many squares have it.
    pub fn counted_sizes(&self, rows: &[TableLine]) -> Result<Vec<[u64; 2]>, ReadError> {
        let counted = |row: &TableLine| {
            let size = (Key::OF_SQUARE[2].1.iter()).find_map(|&key| self.number(row, key));
            let count = self.number(row, Key::Count).unwrap_or(Ok(1));
            Ok([size.ok_or(Problem::NoCode)??, count?])
        };
        let at_line = |row: &TableLine| counted(row).map_err(|it: Problem| it.at(row.line));
        rows.iter().map(at_line).collect()
    }

    pub fn dissection(&self, rows: &[TableLine]) -> Result<Dissection, ReadError> {
        if let Some(problem) = missing("column", |keys| self.has(keys)) {
            return Err(problem.at(self.line));
        }
        let square = |(number, row): (usize, &TableLine)| {
            named_square(number, |key| self.number(row, key)).map_err(|it| it.at(row.line))
        };
        let squares: Result<Vec<Square>, _> = (1..).zip(rows).map(square).collect();
        self.stated
            .position(squares?.into_iter().map(Ok))
            .map_err(|problem| {
                let line = problem.square_index().map(|index| rows[index].line);
                problem.at(line.unwrap_or(self.line))
            })
    }
}

fn is_total(row: &TableLine) -> bool {
    let word = |cell: &String| cell.trim_matches(['*', ':']).to_lowercase();
    row.cells.iter().any(|cell| TOTALS.contains(&&*word(cell)))
}
