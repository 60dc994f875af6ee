//! The codes of a text of any length, read or not.

use std::collections::VecDeque;

use super::divide::divide;
use super::error::Problem;
use super::input_notation::InputNotation::{self, Positions, Table};
use super::limits::MAX_STATEMENTS;
use super::passage::{Entry, Passage};
use super::statement::{Parting, Statement};
use super::stretches::{Stretch, Stretches};

pub struct Entries<'a> {
    stretches: Stretches<'a>,
    from: Option<InputNotation>,
    /// The end of a long text, which may run on into the next stretch.
    carried: Vec<Statement>,
    ready: VecDeque<Entry>,
}

impl<'a> Entries<'a> {
    /// `from` is the only notation to try, if the user has chosen one.
    pub fn new(lines: impl Iterator<Item = String> + 'a, from: Option<InputNotation>) -> Self {
        Entries {
            stretches: Stretches::new(lines),
            from,
            carried: Vec::new(),
            ready: VecDeque::new(),
        }
    }

    /// Reads what is carried, but for the last dissection if more may follow.
    fn read_text(&mut self, may_go_on: bool) {
        let mut statements = std::mem::take(&mut self.carried);
        let count = statements.len();
        let mut late = (if may_go_on { count / 2 } else { count }..count).rev();
        let is_code = |&at: &usize| Passage::read(&statements[at..=at], self.from).is_convincing();
        let is_parted = |&at: &usize| statements[at].parting > Parting::None;
        let start = late.clone().find(is_parted).or_else(|| late.find(is_code));
        self.carried = statements.split_off(start.unwrap_or(count));
        if !statements.is_empty() {
            let passages = divide(&statements, self.from).into_iter();
            self.ready.extend(passages.flat_map(Passage::entries));
        }
    }

    fn read(&mut self, stretch: Stretch) {
        let from = self.from.filter(|&from| from != Table);
        match stretch {
            Stretch::Text(statements) => {
                self.carried.extend(statements);
                if self.carried.len() > MAX_STATEMENTS {
                    self.read_text(true);
                }
            }
            Stretch::Cell(code, column) => {
                self.read_text(false);
                for mut entry in Passage::read(std::slice::from_ref(&code), from).entries() {
                    entry.notation = entry.notation.and(Some(Table));
                    entry.result = entry.result.map_err(|error| error.noted(column.clone()));
                    entry.caption = code.name.clone().or(entry.caption);
                    self.ready.push_back(entry);
                }
            }
            Stretch::Squares(head, rows) => {
                self.read_text(false);
                let line = head.line;
                let result = match from.filter(|&from| from != Positions) {
                    Some(other) => Err(Problem::NotIn(other).at(line)),
                    None => rows.and_then(|rows| head.dissection(&rows)),
                };
                self.ready.push_back(Entry {
                    line,
                    caption: None,
                    notation: result.is_ok().then_some(Table),
                    result,
                });
            }
        }
    }
}

impl Iterator for Entries<'_> {
    type Item = Entry;

    fn next(&mut self) -> Option<Entry> {
        while self.ready.is_empty() {
            match self.stretches.next() {
                Some(stretch) => self.read(stretch),
                None if self.carried.is_empty() => break,
                None => self.read_text(false),
            }
        }
        self.ready.pop_front()
    }
}
