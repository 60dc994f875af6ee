//! What some fields come to.

use crate::notation::error::{ReadAttempt, ReadProblem};
use crate::notation::input::bare::{self, Joining};
use crate::notation::input::positions::{missing, named_square, of_squares};
use crate::notation::input_notation::InputNotation;
use crate::notation::key::FieldName;
use crate::notation::link;
use crate::notation::reading::{Context, Entry, Evidence};
use crate::notation::record::read_value;
use crate::notation::sizes::SizeTerms;
use crate::notation::stated::{Stated, StatedBy};
use crate::notation::text::{Token, TokenKind, TokenSpan};
use crate::notation::written::{NumberForm, Written};

use super::{Field, FieldSet, has_names, number, records};

/// Reads fields, or a list of squares that each have them. Nothing, if it is neither.
pub fn read(span: TokenSpan, context: &Context) -> Option<Vec<Entry>> {
    has_names(span).then_some(())?;
    let line = span.tokens[0].line();
    let list = span.inside().unwrap_or(span);
    let records = match list.has_keys() {
        true => Vec::from_iter(records(span)),
        false => FieldSet::of_squares(list.items())?,
    };
    if !records.iter().any(FieldSet::is_square) {
        return Some(
            records
                .iter()
                .flat_map(|record| record.read(context))
                .collect(),
        );
    }
    let squares = (1..)
        .zip(&records)
        .map(|(count, record)| record.square(count));
    // One square may be the first of many, each on a line of its own.
    let evidence = match records.len() {
        1 => Evidence::Guess,
        _ if span.inside().is_some() => Evidence::Whole,
        _ => Evidence::Form,
    };
    Some(vec![entry(
        line,
        evidence,
        of_squares(context.stated, squares),
        context,
    )])
}

fn entry(line: usize, evidence: Evidence, attempt: ReadAttempt, context: &Context) -> Entry {
    let attempt = match context.from.filter(|&from| from != InputNotation::Fields) {
        Some(other) => Err(ReadProblem::NotIn(other).into()),
        None => attempt,
    };
    Entry::new(line, InputNotation::Fields, evidence, attempt)
}

impl FieldSet<'_> {
    fn read(&self, context: &Context) -> Vec<Entry> {
        let stated = self
            .check_label()
            .and_then(|()| Stated::by_name(|key| self.scalar(key)));
        let stated = match stated {
            Ok(stated) => stated.or(Stated::in_words(self.label.source(), StatedBy::Label)),
            Err(error) => return vec![entry(self.line, Evidence::Whole, Err(error), context)],
        };
        let mut entries = self.read_known(&context.under(stated));
        // What the record states of itself need not hold for each dissection of a list in it.
        let around = Context {
            title: stated.or(context.title),
            ..*context
        };
        if entries.is_empty() {
            entries = self.read_unknown(&around);
            if let [only] = &mut entries[..]
                && only.sizes.is_none()
                && let Ok(dissection) = &only.result
            {
                only.result = stated
                    .checked(Ok(dissection.clone()))
                    .map_err(|it| it.or_at(self.line));
            }
        } else {
            // A dissection under a name that we do not know is not lost beside one under a name that we do.
            let others = self
                .fields
                .iter()
                .filter(|it| it.key.is_none() && it.holds_dissection());
            let others = others.flat_map(|field| field.read_named(&around));
            let is_new = |it: &Entry| it.is_checked() && it.result != entries[0].result;
            entries.extend(Vec::from_iter(others.filter(is_new)));
        }
        if let [only] = &mut entries[..] {
            only.line = self.line;
            only.caption = self.name().or(only.caption.take());
        }
        entries
            .iter_mut()
            .for_each(|it| it.evidence = Evidence::Whole);
        entries
    }

    /// Nothing, if no field that we know holds squares.
    fn read_known(&self, context: &Context) -> Vec<Entry> {
        let mut bodies = self.bodies();
        let Some(first) = bodies.next() else {
            return Vec::from_iter(
                self.arrays(context.stated)
                    .map(|it| entry(self.line, Evidence::Whole, it, context)),
            );
        };
        // Outside brackets, one name is only a label.
        if !self.is_bracketed
            && self
                .fields
                .iter()
                .filter(|it| it.key.is_some_and(|key| key != FieldName::Name))
                .count()
                == 1
        {
            let is_list = context.wants_sizes
                && first.key == Some(FieldName::Size)
                && first.value.flat().is_some();
            let from = if is_list {
                Some(InputNotation::Sizes)
            } else {
                context.from
            };
            let from = from.filter(|&from| from != InputNotation::Fields);
            return read_value(
                first.value,
                Joining::default(),
                &Context { from, ..*context },
            );
        }
        let mut entries = first.read_body(context);
        // Several codes in one record may spell one dissection in different notations.
        for other in bodies.filter(|it| it.key == Some(FieldName::Code) || it.has_squares()) {
            let is_turned = |a: &Entry, b: &Entry| {
                a.result
                    .iter()
                    .map(|it| it.canonical())
                    .eq(b.result.iter().map(|it| it.canonical()))
            };
            let found = other.read_body(context);
            if entries.iter().all(|it| it.result.is_ok())
                && !(found.len() == entries.len()
                    && entries.iter().zip(&found).all(|(a, b)| is_turned(a, b)))
            {
                let cause = format!(
                    "“{}” and “{}” do not give one dissection",
                    first.name, other.name
                );
                entries = vec![entry(
                    self.line,
                    Evidence::Whole,
                    Err(ReadProblem::Malformed(cause).into()),
                    context,
                )];
            }
        }
        entries
    }

    /// Fields that are named as the user likes: each holds a dissection, a list of them, or one square.
    fn read_unknown(&self, context: &Context) -> Vec<Entry> {
        let values = self.fields.iter().map(|it| it.value);
        let is_square = |value: TokenSpan| {
            value
                .inside()
                .is_some_and(|it| it.len() == 3 && it.flat().is_some())
        };
        let is_record =
            |value: TokenSpan| value.inside().is_some() && records(value).any(|it| it.is_square());
        if self.fields.len() > 1 && values.clone().all(|it| is_square(it) || is_record(it)) {
            let tokens = &Vec::from_iter(values.flat_map(|it| it.tokens).copied());
            return read_value(
                TokenSpan {
                    tokens,
                    ..self.label
                },
                Joining::default(),
                context,
            );
        }
        let is_plain = !self.fields.iter().any(Field::holds_dissection);
        let holders = self.fields.iter().filter(|it| {
            if is_plain {
                it.is_list()
            } else {
                it.holds_dissection()
            }
        });
        let entries = Vec::from_iter(holders.flat_map(|field| field.read_named(context)));
        match entries.is_empty() {
            true => vec![entry(
                self.line,
                Evidence::Whole,
                Err(ReadProblem::NoSquares.into()),
                context,
            )],
            false => entries,
        }
    }

    /// An array for each of x, y and size.
    fn arrays(&self, stated: Stated) -> Option<ReadAttempt> {
        let column = |key| {
            self.get(key)
                .filter(|it| it.is_list())
                .and_then(|it| bare::without_call(it.value).flat())
        };
        let counts = FieldName::OF_SQUARE
            .map(|(_, keys)| keys.iter().find_map(|&key| Some(column(key)?.len())));
        let read = || {
            let [xs, ys, sizes] = counts.map(Option::unwrap_or_default);
            if let Some(problem) = missing("field", |keys| {
                keys.iter().any(|&key| column(key).is_some())
            }) {
                return Err(problem.into());
            } else if xs != ys || xs != sizes {
                let cause = format!("there are {xs} values of x, {ys} of y and {sizes} of size");
                return Err(ReadProblem::Malformed(cause).into());
            }
            let columns = Vec::from_iter(
                FieldName::OF_SQUARE_PARTS
                    .into_iter()
                    .filter_map(|key| Some((key, column(key)?))),
            );
            let cell = |at: usize, key| {
                let (_, run) = columns.iter().find(|it| it.0 == key)?;
                Some(number(*run, run.tokens.get(at)?, key))
            };
            of_squares(
                stated,
                (0..xs).map(|at| named_square(at + 1, |key| cell(at, key))),
            )
        };
        (counts.iter().flatten().count() > 1).then(read)
    }
}

impl Field<'_> {
    /// Whether its value is more than a plain list of numbers, which could be anything.
    fn holds_dissection(&self) -> bool {
        let is_plain = self
            .value
            .flat()
            .is_some_and(|run| run.tokens.iter().all(Token::is_numeral) && !run.is_counted());
        self.has_squares() || self.value.holds_code() && !is_plain || link::has_slug(self.value)
    }

    /// The field's name becomes that of the dissection, unless it holds a list of them.
    fn read_named(&self, context: &Context) -> Vec<Entry> {
        let mut entries = read_value(self.value, Joining::default(), context);
        if let [only] = &mut entries[..]
            && !(self.has_squares() && self.value.bracket() == Some(b'['))
        {
            only.caption.get_or_insert_with(|| self.name.to_owned());
        }
        entries
    }

    fn read_body(&self, context: &Context) -> Vec<Entry> {
        let (stated, line) = (context.stated, self.value.tokens[0].line());
        let has_width = stated.width.is_some() && !stated.may_be_turned;
        let is_sizes = self.key != Some(FieldName::Code)
            && (self.key != Some(FieldName::Squares) || has_width);
        let run = bare::without_call(self.value)
            .flat()
            .filter(|run| is_sizes && run.tokens.iter().all(|it| it.kind != TokenKind::Text));
        let Some(run) = run else {
            let entries = read_value(
                self.value,
                Joining::default(),
                &Context {
                    from: None,
                    ..*context
                },
            );
            let as_fields = |it: Entry| Entry {
                caption: it.caption,
                sizes: it.sizes,
                ..entry(it.line, it.evidence, it.result, context)
            };
            return entries.into_iter().map(as_fields).collect();
        };
        let sizes: Result<_, _> = run
            .tokens
            .iter()
            .map(|it| number(run, it, FieldName::Size))
            .collect();
        let attempt = sizes.and_then(|sizes| match has_width {
            true => Written::read(NumberForm::Sizes, stated, sizes),
            false => stated.checked(Written::read(
                NumberForm::SizesAlone,
                stated.or(context.title),
                sizes,
            )),
        });
        let sizes = SizeTerms::of(run, context)
            .filter(|_| context.wants_sizes)
            .map(Box::new);
        vec![Entry {
            sizes,
            ..entry(line, Evidence::Whole, attempt, context)
        }]
    }
}
