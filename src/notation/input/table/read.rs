//! What the rows of a table come to.

use crate::notation::error::{ReadError, ReadProblem};
use crate::notation::input::positions::{missing, named_square, of_squares};
use crate::notation::input_notation::InputNotation::{Positions, Sizes, Table};
use crate::notation::key::FieldName;
use crate::notation::list::FORMULA_MARKS;
use crate::notation::reading::{Context, Entry, Evidence};
use crate::notation::record::read_text;
use crate::notation::sizes::SizeTerms;
use crate::notation::stated::{Stated, StatedBy};
use crate::notation::written::{NumberForm, Written};
use crate::tiling::MAX_SQUARES;

use super::{Head, TableRow};

impl Head {
    pub fn read(&self, rows: &[TableRow], context: &Context) -> Vec<Entry> {
        let line = if self.has_codes() {
            rows[0].line
        } else {
            self.line
        };
        let has_more_cells = |row: &&TableRow| {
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
                vec![Entry::failed(row.line, ReadProblem::Malformed(cause))]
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

    fn read_code(&self, row: &TableRow, key: FieldName, context: &Context) -> Vec<Entry> {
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
            .or((key != FieldName::Code && context.wants_sizes).then_some(Sizes));
        let name = self
            .cell(row, FieldName::Name)
            .filter(|name| !name.is_empty());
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

    fn read_squares(&self, rows: &[TableRow], context: &Context) -> Entry {
        let has_positions = self.placed() > 1;
        let plain_notation = if has_positions { Positions } else { Sizes };
        if let Some(other) = context
            .from
            .filter(|&from| from != Table && from != plain_notation)
        {
            return Entry::failed(self.line, ReadProblem::NotIn(other));
        } else if !has_positions {
            return self
                .read_sizes(rows, context)
                .unwrap_or_else(|error| Entry::failed(self.line, error));
        }
        let square = |(count, row): (usize, &TableRow)| {
            named_square(count, |key| self.number(row, key)).map_err(|it| it.or_at(row.line))
        };
        let attempt = match missing("column", |keys| self.has(keys)) {
            Some(problem) => Err(problem.into()),
            None => of_squares(context.stated, (1..).zip(rows).map(square)),
        };
        Entry::new(self.line, Table, Evidence::Whole, attempt)
    }

    /// A column of sizes, and perhaps one of counts.
    fn read_sizes(&self, rows: &[TableRow], context: &Context) -> Result<Entry, ReadError> {
        let mut sizes = Vec::new();
        for row in rows {
            let size = self
                .size_key()
                .and_then(|key| self.number(row, key))
                .ok_or(ReadProblem::NoCode)??;
            let count = self
                .number(row, FieldName::Count)
                .transpose()?
                .map_or(1, |it| it.value);
            let total = usize::try_from(count)
                .unwrap_or(usize::MAX)
                .saturating_add(sizes.len());
            if total > MAX_SQUARES {
                return Err(ReadProblem::too_many_squares(total).at(row.line));
            }
            sizes.resize(total, size);
        }
        let terms = context
            .wants_sizes
            .then(|| Box::new(SizeTerms::of_sizes(&sizes, context)));
        let attempt = match self.has(&[FieldName::Count]) {
            true => Err(ReadProblem::SizeList.into()),
            false => Written::read(NumberForm::SizesAlone, context.title, sizes),
        };
        Ok(Entry {
            sizes: terms,
            ..Entry::new(self.line, Table, Evidence::Whole, attempt)
        })
    }
}
