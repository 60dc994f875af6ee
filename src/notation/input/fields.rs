//! Values with names: JSON and its kin, labelled fields, and parallel arrays.

use super::bare::{self, Layout};
use super::positions::{missing, named_square, of_squares};
use crate::notation::error::{Attempt, Problem, ReadError};
use crate::notation::input_notation::InputNotation;
use crate::notation::key::Key;
use crate::notation::reading::{Context, Entry, Evidence};
use crate::notation::record::read_value;
use crate::notation::sizes::SizeTerms;
use crate::notation::stated::{Stated, StatedBy};
use crate::notation::text::{Gap, Number, Span, Token, TokenKind, plain};
use crate::notation::written::{Form, Written};

/// Only so many names are compared, as a map of any size may have a name for each dissection.
const MAX_COMPARED: usize = 32;

struct Field<'a> {
    name: &'a str,
    key: Option<Key>,
    value: Span<'a>,
}

/// Some fields, of which no two have one name.
struct Record<'a> {
    fields: Vec<Field<'a>>,
    line: usize,
    /// The words before a name, as in `Order 6 sizes: …`.
    label: Span<'a>,
    is_bracketed: bool,
}

/// Whether the next line has more fields of one record. That ends where a name comes again, at a heading such as
/// `squares:`, and once it is whole, at a blank line or at another that is whole.
pub fn goes_on(record: Span, next: Span, follows_blank: bool) -> bool {
    let is_repeated = |name| {
        record
            .keys()
            .take(MAX_COMPARED)
            .any(|own| is_same_name(own, name))
    };
    let has = |span: Span, key| span.keys().any(|name| Key::named(name) == Some(key));
    let is_heading = has(next, Key::Squares) && next.len() == 1;
    // One dissection may be spelt in two notations.
    let is_another = is_whole(next) && !(has(record, Key::Code) && has(next, Key::Code));
    !(next.keys().any(is_repeated)
        || (follows_blank || is_heading || is_another) && is_whole(record))
}

/// Whether a line of bare numbers may go on with the last of some fields.
pub fn ends_in_list(span: Span) -> bool {
    let key = span.keys().last().and_then(Key::named);
    key.is_some_and(|key| {
        key.is_edge() || matches!(key, Key::Size | Key::Side | Key::Squares | Key::Code)
    })
}

/// Whether some fields give squares, or a part of one.
pub fn has_body(span: Span) -> bool {
    let has_numbers = |it: &Field| it.value.cells().any(Token::is_numeral);
    let is_body = |it: &Field| {
        it.value.holds_code()
            || it.key.is_some_and(Key::is_position) && (has_numbers(it) || it.is_list())
    };
    records(span).any(|record| {
        record.label.holds_code()
            || record.bodies().next().is_some()
            || record.fields.iter().any(is_body)
    })
}

/// Whether some fields give a whole square or dissection.
fn is_whole(span: Span) -> bool {
    records(span).any(|record| {
        match record
            .fields
            .iter()
            .any(|it| it.key.is_some_and(Key::is_position))
        {
            true => missing("", |keys| keys.iter().any(|&key| record.get(key).is_some())).is_none(),
            false => record.bodies().next().is_some(),
        }
    })
}

/// The name that some fields give.
pub fn name(span: Span) -> Option<String> {
    records(span).find_map(|record| record.name())
}

/// Reads fields, or a list of squares that each have them. Nothing, if it is neither.
pub fn read(span: Span, context: &Context) -> Option<Vec<Entry>> {
    // A colon after a number is a slip, unless it numbers a list.
    let is_name = |it: &[Token]| {
        it[0].is_key()
            && (it[0].is_word()
                || it[0].kind == TokenKind::Text
                || it[1].is_open() && it[1].gap > Gap::None
                || it[1].kind == TokenKind::Text)
    };
    span.tokens.windows(2).find(|pair| is_name(pair))?;
    let line = span.tokens[0].line();
    let list = span.inside().unwrap_or(span);
    let records = match list.has_keys() {
        true => Vec::from_iter(records(span)),
        false => Record::of_squares(list.items())?,
    };
    if !records.iter().any(Record::is_square) {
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

fn entry(line: usize, evidence: Evidence, attempt: Attempt, context: &Context) -> Entry {
    let attempt = match context.from.filter(|&from| from != InputNotation::Fields) {
        Some(other) => Err(Problem::NotIn(other).into()),
        None => attempt,
    };
    Entry::new(line, InputNotation::Fields, evidence, attempt)
}

/// A name that comes again starts a new record.
fn records<'a>(span: Span<'a>) -> impl Iterator<Item = Record<'a>> {
    let is_bracketed = span.inside().is_some();
    let span = span.inside().unwrap_or(span);
    // A key that is in brackets, as in `(a): …`, starts at its opening bracket.
    let items = span.items().scan(0, |end, item| {
        *end += item.len();
        Some((*end - item.len(), *end, item))
    });
    let mut keys = items
        .filter(|it| it.2.tokens[it.2.len() - 1].is_key())
        .peekable();
    let mut label = span.part(..keys.peek().map_or(span.len(), |it| it.0));
    std::iter::from_fn(move || {
        let line = keys.peek()?.2.tokens[0].line();
        let mut record = Record {
            fields: Vec::new(),
            line,
            label,
            is_bracketed,
        };
        let is_new = |record: &Record, name: Span| {
            (record.fields.iter().take(MAX_COMPARED))
                .all(|it| !is_same_name(it.name, name.source()))
        };
        while let Some((_, start, name)) = keys.next_if(|it| is_new(&record, it.2)) {
            let rest = span.part(start..keys.peek().map_or(span.len(), |it| it.0));
            let length = if is_bracketed || keys.peek().is_none() {
                rest.len()
            } else {
                value_length(rest)
            };
            let (name, value) = (name.source(), rest.part(..length));
            label = rest.part(length..);
            record.fields.push(Field {
                name,
                key: Key::named(name),
                value,
            });
        }
        Some(record)
    })
}

fn is_same_name(one: &str, other: &str) -> bool {
    plain(one).eq_ignore_ascii_case(&plain(other))
}

/// Words that start a line, or follow the value, belong to the next name, as in `x = 0; int y = 0`.
fn value_length(rest: Span) -> usize {
    let starts_label = |&(_, token): &(usize, &Token)| token.is_word() && token.gap >= Gap::Row;
    let end = rest
        .outer_tokens()
        .find(starts_label)
        .map(|(index, _)| index);
    let last_value = rest.tokens.iter().rposition(|it| !it.is_word());
    end.filter(|&end| !rest.part(end..).holds_code())
        .or(last_value.map(|last| last + 1))
        .unwrap_or(rest.len())
}

fn number(span: Span, token: &Token, key: Key) -> Result<Number, ReadError> {
    let problem = match token.is_number() {
        true => return Ok(token.number),
        false => Problem::bad_number(span.text_of(token)),
    };
    Err(if key.is_edge() {
        problem.in_position()
    } else {
        problem
    }
    .at(token.line()))
}

impl Field<'_> {
    /// Whether its value is a list, or a run of numbers.
    fn is_list(&self) -> bool {
        let is_run = self.value.runs().next().is_some_and(|run| run.len() > 1);
        self.value.bracket().is_some() || is_run || self.value.holds_code()
    }

    fn has_squares(&self) -> bool {
        let is_of_squares =
            |key: Key| key.is_position() || matches!(key, Key::Squares | Key::Code | Key::Size);
        let is_field = |it: &Token| {
            it.is_key() && Key::named(self.value.text_of(it)).is_some_and(is_of_squares)
        };
        self.is_list() && self.value.tokens.iter().any(is_field)
    }
}

impl<'a> Record<'a> {
    /// A record for each item, if the items are squares.
    fn of_squares(items: impl Iterator<Item = Span<'a>> + Clone) -> Option<Vec<Record<'a>>> {
        let is_square =
            |item: Span| item.inside().is_some() && records(item).any(|it| it.is_square());
        items.clone().take(2).any(is_square).then_some(())?;
        let of_item = |item: Span<'a>| {
            let line = item.tokens[0].line();
            let stray = Record {
                fields: Vec::new(),
                line,
                label: item,
                is_bracketed: true,
            };
            let mut records = records(item).peekable();
            records
                .peek()
                .is_none()
                .then_some(stray)
                .into_iter()
                .chain(records)
        };
        Some(items.flat_map(of_item).collect())
    }

    /// Of two fields with one meaning, the surer is taken.
    fn get(&self, key: Key) -> Option<&Field<'a>> {
        let fields = self.fields.iter().filter(|it| it.key == Some(key));
        fields.min_by_key(|it| Key::doubt(it.name))
    }

    fn scalar(&self, key: Key) -> Option<Result<Number, ReadError>> {
        let value = self.get(key).filter(|it| !it.is_list())?.value;
        Some(match value.tokens {
            [token, others @ ..] if others.iter().all(Token::is_word) => number(value, token, key),
            _ => Err(Problem::bad_number(value.source()).at(self.line)),
        })
    }

    fn is_square(&self) -> bool {
        (self.fields.iter()).any(|it| it.key.is_some_and(Key::is_position) && !it.is_list())
    }

    fn square(&self, count: usize) -> Result<[Number; 3], ReadError> {
        self.check_label()?;
        if let Some(list) = self
            .fields
            .iter()
            .find(|it| it.key.is_some() && it.key != Some(Key::Name) && it.is_list())
        {
            let cause = format!("square {count} has several numbers for “{}”", list.name);
            return Err(Problem::Malformed(cause).at(self.line));
        }
        named_square(count, |key| self.scalar(key)).map_err(|error| error.or_at(self.line))
    }

    /// No field may hold what stands before the first name, so that must not be data.
    fn check_label(&self) -> Result<(), ReadError> {
        let is_stray = |first: &Token| self.is_bracketed || !first.is_word();
        let is_data = self.label.holds_code() || self.label.tokens.first().is_some_and(is_stray);
        let text = String::from_iter(self.label.source().chars().take(40));
        match is_data {
            true => Err(Problem::Malformed(format!(
                "“{text}” is in no field, as no name comes before it"
            ))
            .at(self.line)),
            false => Ok(()),
        }
    }

    fn name(&self) -> Option<String> {
        let value = self.get(Key::Name)?.value;
        let text = value.source();
        match value.tokens {
            [] => None,
            [only] if only.kind == TokenKind::BadNumber && matches!(text, "null" | "None") => None,
            [only] if only.kind == TokenKind::Text => Some(
                serde_json::from_str(&format!("\"{text}\"")).unwrap_or_else(|_| text.to_owned()),
            ),
            _ => Some(text.to_owned()),
        }
    }

    /// The fields that we know to hold a dissection, the surest first.
    fn bodies(&self) -> impl Iterator<Item = &Field<'a>> {
        let has_arrays = self
            .fields
            .iter()
            .filter(|it| it.key.is_some_and(Key::is_position))
            .count()
            > 0;
        let rank = move |field: &Field| match field.key? {
            Key::Squares if field.has_squares() => Some(0),
            Key::Size if !has_arrays && !field.has_squares() => Some(1),
            Key::Code => Some(2),
            Key::Squares | Key::Size if !has_arrays || field.key == Some(Key::Squares) => Some(3),
            Key::Side if !has_arrays => Some(4),
            _ => None,
        };
        let is_body = |it: &&Field| {
            it.is_list() || self.is_bracketed && it.key == Some(Key::Code) && !it.value.is_empty()
        };
        (0..5).flat_map(move |wanted| {
            self.fields
                .iter()
                .filter(move |it| rank(it) == Some(wanted))
                .filter(is_body)
        })
    }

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
                .filter(|it| it.key.is_some_and(|key| key != Key::Name))
                .count()
                == 1
        {
            let is_list =
                context.wants_sizes && first.key == Some(Key::Size) && first.value.flat().is_some();
            let from = if is_list {
                Some(InputNotation::Sizes)
            } else {
                context.from
            };
            let from = from.filter(|&from| from != InputNotation::Fields);
            return read_value(
                first.value,
                Layout::default(),
                &Context { from, ..*context },
            );
        }
        let mut entries = first.read_body(context);
        // Several codes in one record may spell one dissection in different notations.
        for other in bodies.filter(|it| it.key == Some(Key::Code) || it.has_squares()) {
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
                    Err(Problem::Malformed(cause).into()),
                    context,
                )];
            }
        }
        entries
    }

    /// Fields that are named as the user likes: each holds a dissection, a list of them, or one square.
    fn read_unknown(&self, context: &Context) -> Vec<Entry> {
        let values = self.fields.iter().map(|it| it.value);
        let is_square = |value: Span| {
            value
                .inside()
                .is_some_and(|it| it.len() == 3 && it.flat().is_some())
        };
        let is_record =
            |value: Span| value.inside().is_some() && records(value).any(|it| it.is_square());
        if self.fields.len() > 1 && values.clone().all(|it| is_square(it) || is_record(it)) {
            let tokens = &Vec::from_iter(values.flat_map(|it| it.tokens).copied());
            return read_value(
                Span {
                    tokens,
                    ..self.label
                },
                Layout::default(),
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
                Err(Problem::NoSquares.into()),
                context,
            )],
            false => entries,
        }
    }

    /// An array for each of x, y and size.
    fn arrays(&self, stated: Stated) -> Option<Attempt> {
        let column = |key| {
            self.get(key)
                .filter(|it| it.is_list())
                .and_then(|it| bare::without_call(it.value).flat())
        };
        let counts =
            Key::OF_SQUARE.map(|(_, keys)| keys.iter().find_map(|&key| Some(column(key)?.len())));
        let read = || {
            let [xs, ys, sizes] = counts.map(Option::unwrap_or_default);
            if let Some(problem) = missing("field", |keys| {
                keys.iter().any(|&key| column(key).is_some())
            }) {
                return Err(problem.into());
            } else if xs != ys || xs != sizes {
                let cause = format!("there are {xs} values of x, {ys} of y and {sizes} of size");
                return Err(Problem::Malformed(cause).into());
            }
            let columns = Vec::from_iter(
                Key::OF_SQUARE_PARTS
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
        self.has_squares() || self.value.holds_code() && !is_plain
    }

    /// Its name becomes that of the dissection, unless it holds a list of them.
    fn read_named(&self, context: &Context) -> Vec<Entry> {
        let mut entries = read_value(self.value, Layout::default(), context);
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
        let is_sizes = self.key != Some(Key::Code) && (self.key != Some(Key::Squares) || has_width);
        let run = bare::without_call(self.value)
            .flat()
            .filter(|run| is_sizes && run.tokens.iter().all(|it| it.kind != TokenKind::Text));
        let Some(run) = run else {
            let entries = read_value(
                self.value,
                Layout::default(),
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
            .map(|it| number(run, it, Key::Size))
            .collect();
        let attempt = sizes.and_then(|sizes| match has_width {
            true => Written::read(Form::Sizes, stated, sizes),
            false => stated.checked(Written::read(
                Form::SizesAlone,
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
