//! A stretch of text that may be one dissection, and the views of it that the notations share.

use std::borrow::Cow;
use std::cell::OnceCell;

use super::error::Problem;
use super::input::InputNotation;
use super::text::{Key, List, Statement, Value, is_blank, parse};
use super::verdict::{Failure, Outcome, Resemblance, judge};

pub struct Block<'a> {
    /// The code, without labels or comments. It is empty for a value inside a larger one.
    pub text: &'a str,
    /// The code's values, without the words before and after them.
    pub values: &'a [Value<'a>],
    /// All the values, with the labels as keys.
    pub labelled: &'a [Value<'a>],
    /// Whether a line runs on with neither an indent nor an open bracket to show it.
    pub is_wrapped: bool,
    /// Whether labels set its lines apart, so that they cannot be one wrapped line.
    pub is_divided: bool,
    /// The notation that the user chose.
    pub from: Option<InputNotation>,
    rows: OnceCell<Vec<Cow<'a, [Value<'a>]>>>,
}

/// A block's outcome, and what the text calls it.
#[derive(Clone, Debug)]
pub struct Named {
    pub outcome: Outcome,
    pub name: Option<String>,
}

impl<'a> Block<'a> {
    pub fn new(text: &'a str, values: &'a [Value<'a>], from: Option<InputNotation>) -> Block<'a> {
        Block {
            text,
            values: &values[code_range(values)],
            labelled: values,
            is_wrapped: false,
            is_divided: false,
            from,
            rows: OnceCell::new(),
        }
    }

    /// Parses statements as one block, and hands it to `use_it`.
    pub fn with<T>(
        statements: &[Statement],
        from: Option<InputNotation>,
        use_it: impl FnOnce(&Block) -> T,
    ) -> Result<T, Problem> {
        let code = joined(statements, Statement::code);
        let values = parse(&code)?;
        let has_labels = statements.iter().any(Statement::has_label);
        let labelled_text = has_labels.then(|| joined(statements, |statement| &statement.text));
        let labelled = labelled_text.as_deref().map(parse).transpose()?;
        let (first, others) = (&statements[0], &statements[1..]);
        Ok(use_it(&Block {
            labelled: labelled.as_deref().unwrap_or(&values),
            is_wrapped: others.iter().any(|other| other.indent <= first.indent),
            is_divided: others.iter().any(Statement::has_label),
            ..Block::new(&code, &values, from)
        }))
    }

    /// Reads statements as one dissection.
    pub fn read(statements: &[Statement], from: Option<InputNotation>) -> Named {
        let read = Block::with(statements, from, |block| block.judged(statements));
        read.unwrap_or_else(Named::unparsed)
    }

    /// `statements` are those that the block was made of, if any.
    pub fn judged(&self, statements: &[Statement]) -> Named {
        let is_naming = |(index, statement): &(usize, &Statement)| {
            statement.has_starred_name() || *index == 0 && !self.is_divided
        };
        let mut naming = statements.iter().enumerate().filter(is_naming);
        Named {
            outcome: judge(self),
            name: (self.name_field())
                .or_else(|| naming.find_map(|(_, statement)| statement.name()))
                .or_else(|| self.words_around()),
        }
    }

    fn name_field(&self) -> Option<String> {
        let fields = self.only_list().map_or(self.labelled, |list| &list.items);
        fields.windows(2).find_map(|pair| match pair {
            [Value::Key(key), name] if Key::named(key) == Some(Key::Name) => match name {
                Value::Text(text) => {
                    let unescaped = serde_json::from_str(&format!("\"{text}\""));
                    Some(unescaped.unwrap_or_else(|_| (*text).to_owned()))
                }
                Value::Word("null" | "None") | Value::List(_) => None,
                other => Some(other.to_string()),
            },
            _ => None,
        })
    }

    fn words_around(&self) -> Option<String> {
        if self.labelled.len() == self.values.len() || self.labelled.iter().any(Value::is_key) {
            return None;
        }
        let code = code_range(self.labelled);
        let around = (self.labelled[..code.start].iter()).chain(&self.labelled[code.end..]);
        let words = around
            .map(Value::to_string)
            .filter(|word| word.contains(char::is_alphanumeric));
        Some(Vec::from_iter(words).join(" ")).filter(|name| !name.is_empty())
    }

    /// The one pair of brackets that holds all of the block.
    pub fn only_list(&self) -> Option<&'a List<'a>> {
        match self.values {
            [Value::List(list)] => Some(list),
            _ => None,
        }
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

    /// What to say of a block that is like no notation.
    pub fn stray(&self) -> Problem {
        fn first_stray(values: &[Value]) -> Option<Problem> {
            values.iter().find_map(|value| match value {
                Value::List(list) => first_stray(&list.items),
                _ => value.number().err(),
            })
        }
        first_stray(self.values).unwrap_or(Problem::NoCode)
    }
}

impl Named {
    pub fn unparsed(problem: Problem) -> Named {
        Named {
            outcome: Err(Failure::new(problem, Resemblance::Close)),
            name: None,
        }
    }
}

fn joined<'a>(statements: &'a [Statement], part: fn(&Statement) -> &str) -> Cow<'a, str> {
    match statements {
        [only] => part(only).into(),
        _ => Vec::from_iter(statements.iter().map(part))
            .join("\n")
            .into(),
    }
}

/// Where the code is among a line's values. The words before and after it are its name.
fn code_range(values: &[Value]) -> std::ops::Range<usize> {
    let is_wordy = |value: &Value| match value {
        Value::Word(_) | Value::Key(_) => true,
        // A remark in brackets. A lone letter may be a slip for a size.
        Value::List(list) => matches!(list.items[..], [Value::Word(word), ..] if word.len() > 1),
        _ => false,
    };
    let is_group = |value: &Value| match value {
        Value::List(list) => !matches!(list.items[..], [] | [Value::Word(_)]) && !is_wordy(value),
        _ => false,
    };
    let is_year = |value: &Value| matches!(value, Value::List(list) if matches!(list.items[..], [Value::Number(_)]));
    let has_run = |values: &[Value]| values.windows(4).any(|w| w.iter().all(Value::is_numeral));

    let groups = values.iter().filter(|value| is_group(value)).count();
    let first_group = values.iter().position(is_group);
    let first_group =
        first_group.filter(|&at| groups > 1 || !is_year(&values[at]) || !has_run(values));
    let Some(anchor) = first_group.or_else(|| values.iter().position(Value::is_numeral)) else {
        return values.len()..values.len();
    };
    let header = values[..anchor].iter().rev().take_while(|v| v.is_numeral());
    let start = anchor - header.count();
    let end = (anchor..values.len()).find(|&at| is_wordy(&values[at]));
    let is_remark = |rest: &[Value]| {
        let has_code = rest.iter().any(|value| is_group(value) && !is_year(value));
        let has_numbers = rest.iter().any(Value::is_numeral);
        !has_code && !has_run(rest) && (first_group.is_some() || !has_numbers)
    };
    start
        ..end
            .filter(|&end| is_remark(&values[end..]))
            .unwrap_or(values.len())
}

fn flat_rows(text: &str) -> Vec<Cow<'_, [Value<'_>]>> {
    let text = text.trim_matches(|c| is_blank(c) || c == ';');
    let is_bracketed = text.contains(['(', '[', '{']);
    let rows: Vec<&str> = if text.contains("[|") {
        // A matrix of MiniZinc.
        text.split('|').collect()
    } else if text.contains('\n') && !is_bracketed {
        text.lines().collect()
    } else if text.contains(';') {
        text.split(';').collect()
    } else if text.contains(',') && !text.contains(", ") {
        text.split(is_blank).collect()
    } else {
        vec![text]
    };
    let cells = |row| match parse(row).unwrap_or_default() {
        mut values if matches!(values.last(), Some(Value::List(_))) => match values.pop() {
            Some(Value::List(list)) => [values, list.items].concat(),
            _ => values,
        },
        values => values,
    };
    let rows = rows.into_iter().map(cells);
    rows.filter(|row| !row.is_empty()).map(Cow::from).collect()
}

/// Each innermost list is a row, and so is each run of values between lists.
fn bracketed_rows<'a>(values: &'a [Value<'a>]) -> Vec<Cow<'a, [Value<'a>]>> {
    let mut rows = Vec::new();
    for run in values.chunk_by(|a, b| !a.is_list() && !b.is_list()) {
        match run {
            // A corner and a size, as in ((0, 0), 2).
            [Value::List(list)] => match &list.items[..] {
                [Value::List(corner), size @ Value::Number(_)] if corner.items.len() == 2 => {
                    rows.push(
                        [&corner.items[..], std::slice::from_ref(size)]
                            .concat()
                            .into(),
                    );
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
