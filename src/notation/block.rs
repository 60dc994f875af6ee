//! A stretch of text that may be one dissection, and the views of it that the notations share.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::ops::Range;

use super::error::Problem;
use super::input_notation::InputNotation;
use super::stated::Stated;
use super::statement::{Parting, Statement};
use super::text::{Key, List, Value, parse};

#[derive(Clone, Default)]
pub struct Block<'a> {
    /// The code, without labels or comments. It is empty for a value inside a larger one.
    pub text: &'a str,
    /// The code's values, without the words before and after them.
    pub values: &'a [Value<'a>],
    /// The same, with those words.
    pub worded: &'a [Value<'a>],
    /// All the values, with the labels as keys.
    pub labelled: &'a [Value<'a>],
    /// Whether a line runs on with neither an indent nor an open bracket to show it.
    pub is_wrapped: bool,
    /// Whether labels set its lines apart, so that they cannot be one wrapped line.
    pub is_divided: bool,
    pub stated: Stated,
    /// The notation that the user chose.
    pub from: Option<InputNotation>,
    rows: OnceCell<Vec<Cow<'a, [Value<'a>]>>>,
}

impl<'a> Block<'a> {
    /// Parses statements as one block, and hands it to `use_it`.
    pub fn with<T>(
        statements: &[Statement],
        from: Option<InputNotation>,
        use_it: impl FnOnce(&Block) -> T,
    ) -> Result<T, Problem> {
        let text = joined(statements, Statement::code);
        let worded = parse(&text)?;
        let has_labels = statements.iter().any(Statement::has_label);
        let labelled_text = has_labels.then(|| joined(statements, |it| &it.text));
        let labelled = labelled_text.as_deref().map(parse).transpose()?;
        let (first, others) = (&statements[0], &statements[1..]);
        let mut code = code_range(&worded);
        // A line of data is never a mere remark on another.
        let is_all_of =
            |it: &Statement, count| parse(it.code()).is_ok_and(|its| its.len() <= count);
        let ends = others
            .last()
            .map(|last| [(first, code.start), (last, worded.len() - code.end)]);
        if (ends.into_iter().flatten()).any(|(it, count)| count > 0 && is_all_of(it, count)) {
            code = 0..worded.len();
        }
        Ok(use_it(&Block {
            text: &text,
            values: &worded[code],
            worded: &worded,
            labelled: labelled.as_deref().unwrap_or(&worded),
            is_wrapped: others.iter().any(|other| other.indent <= first.indent),
            is_divided: others.iter().any(Statement::has_label),
            stated: (others.iter()).fold(first.stated, |stated, other| stated.or(other.stated)),
            from,
            rows: OnceCell::new(),
        }))
    }

    /// Some of its values, as a block.
    pub fn part<'b>(&self, values: &'b [Value<'b>]) -> Block<'b> {
        Block {
            values: &values[code_range(values)],
            worded: values,
            labelled: values,
            stated: self.stated,
            from: self.from,
            ..Block::default()
        }
    }

    /// The same, held to what is stated outside it.
    pub fn under(self, stated: Stated) -> Block<'a> {
        Block { stated, ..self }
    }

    /// Its `name` field, with any quotes.
    pub fn name_field(&self) -> Option<String> {
        let fields = self.only_list().map_or(self.labelled, |list| &list.items);
        fields.windows(2).find_map(|pair| match pair {
            [key, _] if key.key() != Some(Key::Name) => None,
            [_, Value::Word("null" | "None") | Value::List(_)] => None,
            [_, Value::Text(text)] => Some(format!("\"{text}\"")),
            _ => Some(pair[1].to_string()),
        })
    }

    /// The words before and after the code.
    pub fn remarks(&self) -> Option<String> {
        if self.labelled.len() == self.values.len() || self.labelled.iter().any(Value::is_key) {
            return None;
        }
        let code = code_range(self.labelled);
        let around = (self.labelled[..code.start].iter()).chain(&self.labelled[code.end..]);
        let mut words = Vec::from_iter(around.map(Value::to_string));
        words.retain(|word| word.contains(char::is_alphanumeric));
        Some(words.join(" ")).filter(|name| !name.is_empty())
    }

    /// The one pair of brackets that holds all of the block.
    pub fn only_list(&self) -> Option<&'a List<'a>> {
        (self.values.first()?.as_list()).filter(|_| self.values.len() == 1)
    }

    /// The values, if they are one run: bare, or in one pair of brackets.
    pub fn flat(&self) -> Option<&'a [Value<'a>]> {
        let values = self.only_list().map_or(self.values, |list| &list.items);
        (!values.is_empty() && !values.iter().any(Value::is_list)).then_some(values)
    }

    /// Whether a bracket is never closed.
    pub fn is_unclosed(&self) -> bool {
        matches!(self.values.last(), Some(Value::List(list)) if !list.is_closed)
    }

    /// The values in rows: the inner lists, or else the lines, or what stands between semicolons.
    pub fn rows(&self) -> &[Cow<'a, [Value<'a>]>] {
        self.rows.get_or_init(|| match self.flat() {
            Some(_) => flat_rows(self.text),
            None => bracketed_rows(self.values),
        })
    }

    /// The length of its rows, if there are several and they are equally long.
    pub fn row_length(&self) -> Option<usize> {
        let length = self.rows().get(1)?.len();
        (self.rows().iter().all(|row| row.len() == length)).then_some(length)
    }
}

fn joined<'a>(statements: &'a [Statement], part: fn(&Statement) -> &str) -> Cow<'a, str> {
    let mut text = Cow::from(part(&statements[0]));
    for statement in &statements[1..] {
        text.to_mut()
            .extend((statement.parting > Parting::None).then_some('\n'));
        text.to_mut().extend(["\n", part(statement)]);
    }
    text
}

/// Where the code is among a line's values. The words before and after it are its name.
fn code_range(values: &[Value]) -> Range<usize> {
    let is_wordy = |value: &Value| match value {
        Value::Word(_) | Value::Key(_) => true,
        // A remark in brackets. A lone letter may be a slip for a size.
        Value::List(list) => matches!(list.items[..], [Value::Word(word), ..] if word.len() > 1),
        _ => false,
    };
    let is_group = |it: &Value| !is_wordy(it) && !matches!(it.items(), [] | [Value::Word(_)]);
    let is_year = |it: &Value| matches!(it.items(), [Value::Number(_)]);
    let is_run = |run: &[Value]| run.iter().all(Value::is_numeral);
    let has_group = |values: &[Value]| values.iter().any(|it| is_group(it) && !is_year(it));
    let has_code = |values: &[Value]| values.windows(4).any(is_run) || has_group(values);

    // A year is no group where words part it from a code, or where the code has no brackets.
    let is_only_group = || values.iter().filter(|value| is_group(value)).count() == 1;
    let is_set_off = |at: usize| values.get(at + 1).is_some_and(is_wordy) || is_only_group();
    let is_in_remark = |at: usize| is_year(&values[at]) && has_code(values) && is_set_off(at);
    let first_group = (0..values.len()).find(|&at| is_group(&values[at]) && !is_in_remark(at));
    let Some(anchor) = first_group.or_else(|| values.iter().position(Value::is_numeral)) else {
        return values.len()..values.len();
    };
    let header = values[..anchor].rsplit(|it| !it.is_numeral()).next();
    let has_sizes = |rest: &[Value]| first_group.is_none() && rest.iter().any(Value::is_numeral);
    let end = (anchor..values.len()).find(|&at| is_wordy(&values[at]));
    let end = end.filter(|&end| !has_code(&values[end..]) && !has_sizes(&values[end..]));
    anchor - header.map_or(0, <[_]>::len)..end.unwrap_or(values.len())
}

fn flat_rows(text: &str) -> Vec<Cow<'_, [Value<'_>]>> {
    let text = text.trim_matches(|c: char| c.is_whitespace() || c == ';');
    let separator = match () {
        // A matrix of MiniZinc.
        _ if text.contains("[|") => '|',
        _ if text.contains('\n') && !text.contains(['(', '[', '{']) => '\n',
        _ if text.contains(',') && !text.contains(", ") && !text.contains(';') => ' ',
        _ => ';',
    };
    let cells = |row| {
        let mut values = parse(row).unwrap_or_default();
        let list = values.pop_if(|last| last.is_list());
        values.extend_from_slice(list.as_ref().map_or(&[], Value::items));
        values
    };
    let rows = text.split(|c: char| c == separator || separator == ' ' && c.is_whitespace());
    let rows = rows.map(cells);
    rows.filter(|row| !row.is_empty()).map(Cow::from).collect()
}

/// Each innermost list is a row, and so is each run of values between lists.
fn bracketed_rows<'a>(values: &'a [Value<'a>]) -> Vec<Cow<'a, [Value<'a>]>> {
    let mut rows = Vec::new();
    for run in values.chunk_by(|a, b| !a.is_list() && !b.is_list()) {
        match run {
            [Value::List(list)] => match &list.items[..] {
                // A corner and a size, as in ((0, 0), 2).
                [Value::List(corner), Value::Number(_)] if corner.items.len() == 2 => {
                    rows.push([&corner.items[..], &list.items[1..]].concat().into());
                }
                items => rows.extend(bracketed_rows(items)),
            },
            // The name of the list that follows.
            [Value::Key(name)] if name.len() == 1 || Key::named(name).is_none() => {}
            _ => rows.push(run.into()),
        }
    }
    rows
}
