//! Sorting the lines of a file into titles, data and tables.
//!
//! A line's own tokens say what it is. Only four kinds need the line beside them too: a table's head, the top
//! of a drawing, a word that may be a row of letters, and a lone `3 × 2`.

use std::rc::Rc;

use super::error::ReadProblem;
use super::input::letters::LetterRow;
use super::input::table::{Head, TableRow};
use super::input::{fields, walls};
use super::key::FieldName;
use super::line::{Line, Role};
use super::reading::{Context, Evidence};
use super::record;
use super::source::LineSource;
use super::text::{Token, TokenKind};

pub enum TextBlock {
    Title(Line),
    Data(Line),
    /// All the rows of a table of squares or sizes, or one row of a table of codes.
    Table(Rc<Head>, Vec<TableRow>),
}

/// What is kept of the line before.
#[derive(Default)]
enum Above {
    #[default]
    Title,
    /// If it has few tokens, the next line may be another row like it.
    Data {
        is_short: bool,
        row: Option<LetterRow>,
    },
    TableRow,
}

pub struct Blocks<'a> {
    source: LineSource<'a>,
    /// The table of codes that later lines may belong to.
    head: Option<Rc<Head>>,
    above: Above,
    has_had_data: bool,
    /// The line that opened an array with a record on each line, as perkins writes them.
    open_array: Option<Line>,
}

impl<'a> Blocks<'a> {
    pub fn new(texts: impl Iterator<Item = String> + 'a) -> Blocks<'a> {
        Blocks {
            source: LineSource::new(texts),
            head: None,
            above: Above::Title,
            has_had_data: false,
            open_array: None,
        }
    }

    /// Nothing, if the next line is a comment or a head.
    fn take_block(&mut self) -> Option<TextBlock> {
        let follows_row = matches!(self.above, Above::TableRow);
        let follows_data = !matches!(self.above, Above::Title);
        if let Some(head) = Head::take(&mut self.source, follows_data) {
            let head = Rc::new(head);
            self.head = head.has_codes().then(|| head.clone());
            self.above = if head.has_codes() {
                Above::TableRow
            } else {
                Above::Title
            };
            let rows = (!head.has_codes()).then(|| head.take_rows(&mut self.source))?;
            return Some(TextBlock::Table(head, rows));
        }
        if let Some(head) = &self.head
            && let Some(row) = head.take_row(&mut self.source, follows_row)
        {
            self.above = Above::TableRow;
            return (!head.is_total(&row)).then(|| TextBlock::Table(head.clone(), vec![row]));
        }
        let line = self.take_line()?;
        let is_title = matches!(line.role, Role::Title | Role::Fence);
        self.head.take_if(|_| line.role == Role::Fence);
        self.has_had_data |= !is_title;
        self.above = match is_title {
            true => Above::Title,
            false => Above::Data {
                is_short: line.tokens.len() <= 3,
                row: LetterRow::beside(&line, self.source.peek_code(0)),
            },
        };
        Some(if is_title {
            TextBlock::Title(line)
        } else {
            TextBlock::Data(line)
        })
    }

    fn take_line(&mut self) -> Option<Line> {
        let mut line = self.source.next()?;
        let is_comment = |line: &Line| line.role == Role::Comment;
        if walls::is_top(&line)
            && self
                .source
                .peek_past(0, is_comment)
                .is_some_and(walls::is_side)
        {
            return Some(self.take_drawing(line));
        }
        match line.role {
            Role::Comment | Role::Rule => return None,
            Role::Fence => return Some(line),
            _ => {}
        }
        // Without its brackets such an array is a list like any other, in which a bad line costs only itself.
        if line.code() == "[" && self.source.peek_code(0).is_some_and(is_whole_record) {
            return self.open_array.replace(line).map(unclosed);
        }
        self.source.close_brackets(&mut line);
        let is_end = |line: &Line| {
            line.code().trim_end_matches([',', ';']).ends_with(']') && !line.span().is_balanced()
        };
        if self.open_array.take_if(|_| is_end(&line)).is_some() {
            line.tokens.pop();
            line.tokens.first()?;
        }
        if let Some(next) = self.source.peek_code(0)
            && starts_wrapped_code(&line, next)
        {
            line.append(&self.source.find(|it| !it.is_nothing())?);
        }
        // A colon in a row of letters is a slip, and no label.
        let is_letters = || line.tokens.iter().all(Token::is_word) && line.span().has_keys();
        if is_letters() && self.is_data_by_neighbours(&line) {
            return Some(line);
        }
        line.classify();
        if line.role == Role::Title && self.is_data_by_neighbours(&line) {
            line.role = Role::Data;
        } else if line.role == Role::Fields {
            self.take_more_fields(&mut line);
        }
        Some(line)
    }

    fn take_drawing(&mut self, top: Line) -> Line {
        let mut text = walls::picture_row(&top);
        let mut last = top.clone();
        while let Some(next) = self.source.peek(0) {
            let is_comment = next.role == Role::Comment;
            if !is_comment && !walls::goes_on(&last, next) {
                break;
            }
            if let Some(next) = self.source.next().filter(|_| !is_comment) {
                text.extend(["\n", &walls::picture_row(&next)]);
                last = next;
            }
        }
        let (role, last_number) = (Role::Drawing, last.number);
        Line {
            text,
            role,
            last_number,
            tokens: Vec::new(),
            indent: 0,
            comment: None,
            ..top
        }
    }

    /// Adds the lines that have more fields of the same record. If they give no squares, they are a title.
    fn take_more_fields(&mut self, line: &mut Line) {
        /// No record has more lines than this.
        const MAX_LINES: usize = 64;
        for _ in 0..MAX_LINES {
            let next = self
                .source
                .peek_code(0)
                .filter(|it| it.span().has_keys() && line.span().is_balanced());
            let Some(mut next) = next.cloned() else { break };
            next.classify();
            if next.role != Role::Fields
                || !fields::goes_on(line.span(), next.span(), next.follows_blank)
            {
                break;
            }
            if let Some(mut next) = self.source.find(|it| !it.is_nothing()) {
                self.source.close_brackets(&mut next);
                next.classify();
                line.append(&next);
            }
        }
        if !fields::has_body(line.span()) && line.fault.is_none() {
            line.role = Role::Title;
        }
    }

    fn is_data_by_neighbours(&mut self, line: &Line) -> bool {
        let is_times = |it: &Line| it.tokens.len() == 1 && it.tokens[0].kind == TokenKind::Times;
        let next = self.source.peek_code(0);
        let (is_short, row_above) = match &self.above {
            Above::Data { is_short, row } => (*is_short, row.as_ref()),
            _ => (false, None),
        };
        if is_times(line) {
            // The line is then a size and its count, or a row with a slip in it.
            return is_short && !line.follows_blank || next.map_or(!self.has_had_data, is_times);
        }
        LetterRow::of(line).is_some_and(|row| {
            row_above.is_some_and(|above| row.is_under(above))
                || next
                    .and_then(LetterRow::of)
                    .is_some_and(|below| row.is_over(&below))
        })
    }
}

/// Whether a label and one number, which would pass for a note, go on in the bare numbers that are indented under them.
fn starts_wrapped_code(line: &Line, next: &Line) -> bool {
    let [.., key, number] = line.tokens[..] else {
        return false;
    };
    let is_note = |name| {
        name == "n"
            || FieldName::named(name)
                .is_some_and(|key| !matches!(key, FieldName::Size | FieldName::Code))
    };
    let is_code = || {
        record::read(std::slice::from_ref(next), &Context::default())
            .iter()
            .all(|it| it.is_checked() && it.evidence == Evidence::Whole)
    };
    key.is_key()
        && number.is_number()
        && !is_note(line.span().text_of(&key))
        && next.is_indented_under(line)
        && next.role == Role::Data
        && next.tokens.iter().all(Token::is_number)
        && !is_code()
}

/// Whether a line is an object of JSON that holds a list, and closes it.
fn is_whole_record(line: &Line) -> bool {
    line.code().starts_with("{\"") && line.code().contains('[') && line.span().is_balanced()
}

fn unclosed(line: Line) -> Line {
    let fault = Some(Box::new(ReadProblem::Unclosed));
    Line {
        fault,
        role: Role::Data,
        ..line
    }
}

impl Iterator for Blocks<'_> {
    type Item = TextBlock;

    fn next(&mut self) -> Option<TextBlock> {
        while self.source.peek(0).is_some() {
            if let Some(block) = self.take_block() {
                return Some(block);
            }
        }
        self.open_array
            .take()
            .map(|line| TextBlock::Data(unclosed(line)))
    }
}
