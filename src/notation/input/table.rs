//! CSV and its kin, told by a head that names a column of codes, of sizes, or the columns of a square.
//! A table of codes may be of any length, so it is read a row at a time.

use super::cells::{self, Cell};
use super::positions::{missing, named_square, of_squares};
use super::walls;
use crate::notation::error::{Problem, ReadError};
use crate::notation::input_notation::InputNotation::{Positions, Sizes, Table};
use crate::notation::key::Key;
use crate::notation::line::{Line, Role};
use crate::notation::list::FORMULA_MARKS;
use crate::notation::reading::{Context, Entry, Evidence};
use crate::notation::record::read_text;
use crate::notation::sizes::SizeTerms;
use crate::notation::source::Source;
use crate::notation::stated::{Stated, StatedBy};
use crate::notation::text::{Number, Span, plain, scan};
use crate::notation::written::{Form, Written};
use crate::tiling::MAX_SQUARES;

/// A space stands for any run of blanks.
const DELIMITERS: [char; 5] = [',', ';', '\t', '|', ' '];
const TOTALS: [&str; 5] = ["total", "totals", "grand total", "subtotal", "sum"];
/// The most lines that a quoted cell may run over.
const MAX_ROW_LINES: usize = 100;

/// The line that names the columns.
pub struct Head {
    line: usize,
    delimiter: char,
    names: Vec<String>,
    keys: Vec<Option<Key>>,
    /// The column that has a whole dissection in each row, if one has.
    codes: Option<Key>,
}

pub struct Row {
    line: usize,
    cells: Vec<Cell>,
}

impl Head {
    /// Takes the next line if it is a head, or the two next if they are a rule and a head.
    pub fn take(source: &mut Source, follows_data: bool) -> Option<Head> {
        let first = source.peek(0)?;
        let index = usize::from(first.role == Role::Rule);
        let line = source.peek(index)?;
        // NumPy writes the head as a comment. But a comment cuts nothing, so it is no head among data.
        let is_comment = line.tokens.is_empty();
        if is_comment && follows_data && !line.follows_blank {
            return None;
        }
        let mut head = Head::of(line)?;
        if !head.has_codes() {
            let has_rule = source
                .peek(index + 1)
                .is_some_and(|it| it.role == Role::Rule);
            let is_sure = has_rule && (head.placed() > 1 || head.delimiter == '|');
            (head.fit_to(source.peek_past(index + 1, Line::is_nothing)?, is_comment))
                .or(is_sure.then_some(()))?;
        }
        source.nth(index);
        Some(head)
    }

    fn of(line: &Line) -> Option<Head> {
        let is_comment = line.tokens.is_empty();
        let has_name = line
            .tokens
            .iter()
            .take(3)
            .any(|it| !it.is_numeral() && !it.is_bracket());
        if !(has_name || is_comment) || line.code().contains(['{', '=']) || line.span().holds_code()
        {
            return None;
        }
        // What starts a cell is no comment, as in `name,#,code`.
        let is_cut =
            is_comment || line.code().ends_with([',', ';', '|', '(']) || line.text.contains('\t');
        let text = plain(if is_cut { &line.text } else { line.code() });
        let is_remark = is_comment && text.trim().contains(' ');
        let text = text.strip_prefix("# ").or((!is_remark).then_some(&text))?;
        DELIMITERS.into_iter().find_map(|delimiter| {
            let names = Vec::from_iter(cells::split(text, delimiter).into_iter().map(|it| it.text));
            let key =
                |name: &String| Key::named(name.split(['(', '[']).next()?.trim_matches(['*', '`']));
            let keys = Vec::from_iter(names.iter().map(key));
            // One column has no blanks between cells, so a row such as `about 3` is one bad cell.
            let is_spaced = delimiter == ' ';
            let delimiter = if is_spaced && keys.len() == 1 {
                ','
            } else {
                delimiter
            };
            let codes = keys.contains(&Some(Key::Code)).then_some(Key::Code);
            let head = Head {
                line: line.number,
                delimiter,
                names,
                keys,
                codes,
            };
            let (count, has_sizes) = (head.keys.len(), head.size_key().is_some());
            let is_head = match is_spaced || is_remark {
                true => {
                    head.placed() == 3 && count <= 5
                        || has_sizes && count <= 2 && !is_remark && !line.span().has_keys()
                }
                false => count > 1 && (head.has_codes() || has_sizes || head.placed() >= 2),
            };
            is_head.then_some(head)
        })
    }

    /// Nothing, if this cannot be its first row. A heading, or a row of letters, could pass for a head.
    fn fit_to(&mut self, line: &Line, is_comment: bool) -> Option<()> {
        let width = self.keys.len();
        let is_whole = self.placed() == 3;
        if is_whole
            && cells::split(line.code(), self.delimiter).len() != width
            && line.code().starts_with(['(', '['])
        {
            self.delimiter = ' ';
        }
        let row = self.row(line.number, &plain(line.uncommented()));
        let has_digit = line.code().contains(char::is_numeric);
        let is_even = row.cells.len() == width && !(is_comment && line.span().flat().is_none());
        if self.placed() > 1 {
            let has_units =
                is_even && self.delimiter != ' ' && self.names.iter().any(|it| it.len() > 1);
            return (has_digit && (is_even || is_whole && !is_comment) || has_units).then_some(());
        }
        let key = self.size_key()?;
        if self.cell(&row, key).is_some_and(holds_code)
            && self.number(&row, key)?.is_err()
            && width > 1
        {
            self.codes = Some(key);
        }
        // With no commas to show it, a head over sizes is as likely a title over a list.
        let is_row = match line.tokens[..] {
            _ if self.delimiter != ' ' && width > 1 => {
                has_digit || self.cell(&row, key) == Some("")
            }
            [size] => size.is_numeral(),
            [one, other] => {
                other.is_numeral() && (self.has(&[Key::Count]) || one.is_word() && !one.is_key())
            }
            _ => false,
        };
        (is_even && is_row).then_some(())
    }

    /// Of two columns with one meaning, the surer is taken.
    fn find(&self, key: Key) -> Option<usize> {
        let columns = (0..self.keys.len()).filter(|&at| self.keys[at] == Some(key));
        columns.min_by_key(|&at| Key::doubt(&self.names[at]))
    }

    fn has(&self, keys: &[Key]) -> bool {
        keys.iter().any(|&key| self.keys.contains(&Some(key)))
    }

    /// How many of x, y and size it names.
    fn placed(&self) -> usize {
        Key::OF_SQUARE.iter().filter(|it| self.has(it.1)).count()
    }

    /// The column of sizes, if it is named by a word.
    fn size_key(&self) -> Option<Key> {
        let is_named = |&key: &Key| self.find(key).is_some_and(|at| self.names[at].len() > 1);
        [Key::Size, Key::Side].into_iter().find(is_named)
    }

    /// The keys by which it gives x, y and size.
    fn square_keys(&self) -> impl Iterator<Item = Key> {
        let known = |keys: &[Key]| keys.iter().copied().find(|&key| self.has(&[key]));
        Key::OF_SQUARE.into_iter().filter_map(move |it| known(it.1))
    }

    /// Whether each row is a dissection. Otherwise each is a square, or a size.
    pub fn has_codes(&self) -> bool {
        self.codes.is_some()
    }

    fn row(&self, line: usize, text: &str) -> Row {
        let mut cells = cells::split(text, self.delimiter);
        let is_numbered = cells.len() == self.keys.len() + 1
            && text.trim_start().starts_with(char::is_alphanumeric);
        if self.delimiter == ' ' && is_numbered && self.keys.len() > 1 {
            // pandas and R print the rows' numbers under no heading.
            cells.remove(0);
        }
        Row { line, cells }
    }

    fn cell<'a>(&self, row: &'a Row, key: Key) -> Option<&'a str> {
        Some(row.cells.get(self.find(key)?).map_or("", |cell| &cell.text))
    }

    /// Where the file has a cell.
    fn place(&self, row: &Row, key: Key) -> Number {
        let cell = self.find(key).and_then(|at| row.cells.get(at));
        let (column, length) = cell.map_or((0, 0), |it| (it.column as u32, it.text.len() as u32));
        Number {
            value: 0,
            line: row.line as u32,
            column,
            length,
        }
    }

    /// The note that tells a column in a message.
    fn column(&self, key: Key) -> String {
        format!("column {}", self.find(key).map_or("", |at| &self.names[at]))
    }

    fn number(&self, row: &Row, key: Key) -> Option<Result<Number, ReadError>> {
        Some(match cells::number(self.cell(row, key)?, self.delimiter) {
            Ok(value) => Ok(Number {
                value,
                ..self.place(row, key)
            }),
            Err(problem) if key.is_edge() => {
                Err(problem.in_position().at(row.line).noted(self.column(key)))
            }
            Err(Problem::BadNumber(text)) if key == Key::Count => {
                Err(Problem::Malformed(format!("“{text}” is not a count")).at(row.line))
            }
            Err(problem) => Err(problem.at(row.line).noted(self.column(key))),
        })
    }

    /// Whether a row has all that a square or a code needs. Then it is data, whatever its name is.
    fn is_complete(&self, row: &Row) -> bool {
        let has_number = |key| self.number(row, key).is_none_or(|number| number.is_ok());
        row.cells.len() == self.keys.len()
            && match self.codes {
                Some(key) => self.cell(row, key).is_some_and(holds_code),
                None => self.square_keys().chain([Key::Count]).all(has_number),
            }
    }

    pub fn is_total(&self, row: &Row) -> bool {
        has_total(row) && !self.is_complete(row) && !row.cells.iter().any(|it| holds_code(&it.text))
    }

    /// Takes the next line if it is a row: if it is complete, or has cells and `follows_row` with no blank line between.
    pub fn take_row(&self, source: &mut Source, follows_row: bool) -> Option<Row> {
        let (text, length) = peek_row_text(source, self.delimiter)?;
        let line = source.peek(0)?;
        let mut row = self.row(line.number, &text);
        if !self.is_complete(&row) || self.delimiter == ' ' && line.role != Role::Comment {
            // Names stay as they were given, so a row is made plain only if it needs that.
            if length == 1 {
                row = self.row(line.number, &plain(line.uncommented()));
            }
            let is_adjoining = follows_row && !line.follows_blank;
            let has_number = row
                .cells
                .iter()
                .any(|it| cells::number(&it.text, self.delimiter).is_ok());
            let is_row = match self.codes {
                _ if line.is_nothing() || line.role == Role::Fence => false,
                _ if self.is_complete(&row) => true,
                // Lists may be joined, so a code that is in no column ends the table.
                Some(key) => {
                    is_adjoining
                        && row.cells.len() > 1
                        && (row.cells.len() == self.keys.len()
                            || self.cell(&row, key).is_some_and(holds_code)
                            || !line.span().holds_code())
                }
                None if self.delimiter == ' ' && row.cells.len() != self.keys.len() => {
                    is_adjoining
                        && line.tokens.iter().any(|it| it.is_numeral())
                        && !line.span().has_words()
                }
                None => {
                    is_adjoining && (row.cells.len() > 1 || has_number || self.keys.len() == 1)
                        || has_number && row.cells.len() == self.keys.len()
                }
            };
            is_row.then_some(())?;
        }
        source.forget_comment(row.line);
        source.nth(length - 1);
        Some(row)
    }

    /// Takes all the rows of a table of squares or sizes.
    pub fn take_rows(&self, source: &mut Source) -> Vec<Row> {
        let mut rows: Vec<Row> = Vec::new();
        loop {
            let has_wall_next = source
                .peek(1)
                .is_some_and(|it| it.role == Role::Rule && walls::is_side(it));
            let Some(line) = source
                .peek(0)
                .filter(|it| !(has_wall_next && walls::is_top(it)))
            else {
                break;
            };
            let is_head = |it: &Line| {
                Head::of(it)
                    .is_some_and(|it| it.placed() > 1 || it.has_codes() || it.keys == self.keys)
            };
            let is_new_table =
                line.follows_blank && (line.code().starts_with("+-") || is_head(line));
            if is_new_table && !rows.is_empty() || !line.tokens.is_empty() && is_head(line) {
                break;
            }
            let is_nothing = line.is_nothing()
                || line.span().cells().next().is_none() && line.role != Role::Fence;
            let has_tuples = self.delimiter == ' ' && line.span().flat().is_none();
            match self.take_row(source, true) {
                Some(row) if has_tuples && row.cells.len() % self.keys.len() == 0 => {
                    let tuples = row.cells.chunks(self.keys.len());
                    rows.extend(tuples.map(|cells| Row {
                        line: row.line,
                        cells: cells.to_vec(),
                    }));
                }
                Some(row) => rows.extend(Some(row).filter(|row| !self.is_total(row))),
                None if is_nothing => drop(source.next()),
                None => break,
            }
        }
        if let [others @ .., last] = &rows[..]
            && self.is_sum(last, others)
        {
            rows.pop();
        }
        rows
    }

    /// A last row is a total too if it has the sum of each column, or of the sizes with no position.
    fn is_sum(&self, last: &Row, others: &[Row]) -> bool {
        let number = |row, key| Some(self.number(row, key)?.ok()?.value);
        let sum = |key| {
            others
                .iter()
                .try_fold(0u64, |sum, row| sum.checked_add(number(row, key)?))
        };
        let is_sum = |key| sum(key).is_some_and(|sum| Some(sum) == number(last, key));
        let is_sum_or_empty = |key| self.cell(last, key) == Some("") || is_sum(key);
        let is_unplaced = self.placed() == 3
            && self
                .square_keys()
                .take(2)
                .all(|key| self.cell(last, key) == Some(""));
        (has_total(last) || is_unplaced) && self.square_keys().all(is_sum_or_empty)
    }

    pub fn read(&self, rows: &[Row], context: &Context) -> Vec<Entry> {
        let line = if self.has_codes() {
            rows[0].line
        } else {
            self.line
        };
        let has_more_cells = |row: &&Row| {
            row.cells
                .iter()
                .skip(self.keys.len())
                .any(|it| !it.text.is_empty())
        };
        let entries = match (rows.iter().find(has_more_cells), self.codes) {
            (Some(row), _) => {
                let cause = format!(
                    "this row has more cells than the {} that line {} names; quote a cell that holds a “{}”",
                    self.keys.len(),
                    self.line,
                    self.delimiter
                );
                vec![Entry::failed(row.line, Problem::Malformed(cause))]
            }
            (None, Some(key)) => self.read_code(&rows[0], key, context),
            (None, None) => vec![self.read_squares(rows, context)],
        };
        Vec::from_iter(entries.into_iter().map(|entry| Entry {
            line,
            notation: Some(Table),
            ..entry
        }))
    }

    fn read_code(&self, row: &Row, key: Key, context: &Context) -> Vec<Entry> {
        let columns =
            Stated::by_name(|key| self.number(row, key).filter(Result::is_ok)).unwrap_or_default();
        let mut context = context.under(Stated {
            may_be_turned: true,
            by: StatedBy::Columns,
            ..columns
        });
        context.from = context
            .from
            .filter(|&from| from != Table)
            .or((key != Key::Code && context.wants_sizes).then_some(Sizes));
        let name = self.cell(row, Key::Name).filter(|name| !name.is_empty());
        // An apostrophe keeps a spreadsheet from taking a name for a formula.
        let name = name.map(|name| {
            name.strip_prefix('\'')
                .filter(|it| it.starts_with(FORMULA_MARKS))
                .unwrap_or(name)
        });
        let entries = read_text(
            self.cell(row, key).unwrap_or_default(),
            self.place(row, key),
            &context,
        );
        let named = |it: Entry| Entry {
            caption: name.map(str::to_owned).or(it.caption),
            ..it
        };
        Vec::from_iter(
            entries
                .into_iter()
                .map(|it| named(it.noted(self.column(key)))),
        )
    }

    fn read_squares(&self, rows: &[Row], context: &Context) -> Entry {
        let has_positions = self.placed() > 1;
        let plain_notation = if has_positions { Positions } else { Sizes };
        if let Some(other) = context
            .from
            .filter(|&from| from != Table && from != plain_notation)
        {
            return Entry::failed(self.line, Problem::NotIn(other));
        } else if !has_positions {
            return self
                .read_sizes(rows, context)
                .unwrap_or_else(|error| Entry::failed(self.line, error));
        }
        let square = |(count, row): (usize, &Row)| {
            named_square(count, |key| self.number(row, key)).map_err(|it| it.or_at(row.line))
        };
        let attempt = match missing("column", |keys| self.has(keys)) {
            Some(problem) => Err(problem.into()),
            None => of_squares(context.stated, (1..).zip(rows).map(square)),
        };
        Entry::new(self.line, Table, Evidence::Whole, attempt)
    }

    /// A column of sizes, and perhaps one of counts.
    fn read_sizes(&self, rows: &[Row], context: &Context) -> Result<Entry, ReadError> {
        let mut sizes = Vec::new();
        for row in rows {
            let size = self
                .size_key()
                .and_then(|key| self.number(row, key))
                .ok_or(Problem::NoCode)??;
            let count = self
                .number(row, Key::Count)
                .transpose()?
                .map_or(1, |it| it.value);
            let total = usize::try_from(count)
                .unwrap_or(usize::MAX)
                .saturating_add(sizes.len());
            if total > MAX_SQUARES {
                return Err(Problem::too_many_squares(total).at(row.line));
            }
            sizes.resize(total, size);
        }
        let terms = context
            .wants_sizes
            .then(|| Box::new(SizeTerms::of_sizes(&sizes, context)));
        let attempt = match self.has(&[Key::Count]) {
            true => Err(Problem::SizeList.into()),
            false => Written::read(Form::SizesAlone, context.title, sizes),
        };
        Ok(Entry {
            sizes: terms,
            ..Entry::new(self.line, Table, Evidence::Whole, attempt)
        })
    }
}

fn holds_code(text: &str) -> bool {
    let tokens = &scan(text, 0, Number::default()).tokens;
    let span = Span { text, tokens };
    let is_one_number = cells::number(text, ',').is_ok();
    span.holds_code()
        || span.flat().is_some_and(|run| {
            run.len() > 1 && run.cells().all(|it| it.is_number()) && !is_one_number
        })
        || text.contains("#/")
}

fn has_total(row: &Row) -> bool {
    let word = |cell: &Cell| cell.text.trim_matches(['*', ':']).to_lowercase();
    row.cells.iter().any(|cell| TOTALS.contains(&&*word(cell)))
}

/// The text of the row that starts at the next line, and how many lines it takes up.
fn peek_row_text(source: &mut Source, delimiter: char) -> Option<(String, usize)> {
    let first = source.peek(0)?;
    let (mut text, mut number) = (first.text.clone(), first.number);
    let has_odd_quotes = |text: &str| text.matches('"').count() % 2 == 1;
    let mut length = 1;
    // A quote within a cell, as in `5" tile`, opens nothing.
    if has_odd_quotes(&text) && text.split(delimiter).any(|cell| cell.starts_with('"')) {
        let closes = |&at: &usize| source.peek(at).is_some_and(|it| has_odd_quotes(&it.text));
        length += (1..MAX_ROW_LINES).find(closes).unwrap_or(0);
        for index in 1..length {
            let line = source.peek(index)?;
            text.extend(std::iter::repeat_n('\n', line.number - number));
            text.push_str(&line.text);
            number = line.number;
        }
    }
    Some((text, length))
}
