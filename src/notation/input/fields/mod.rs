//! Values with names: JSON and its kin, labelled fields, and parallel arrays.

mod read;

pub use read::read;

use crate::notation::error::{ReadError, ReadProblem};
use crate::notation::input::positions::{missing, named_square};
use crate::notation::key::FieldName;
use crate::notation::link;
use crate::notation::text::{Number, Separator, Token, TokenKind, TokenSpan, plain};

/// Only so many names are compared, as a map of any size may have a name for each dissection.
const MAX_COMPARED: usize = 32;

struct Field<'a> {
    name: &'a str,
    key: Option<FieldName>,
    value: TokenSpan<'a>,
}

/// Some fields, of which no two have one name.
struct FieldSet<'a> {
    fields: Vec<Field<'a>>,
    line: usize,
    /// The words before a name, as in `Order 6 sizes: …`.
    label: TokenSpan<'a>,
    is_bracketed: bool,
}

/// Whether the next line has more fields of one record. That ends where a name comes again, at a heading such as
/// `squares:`, and once it is whole, at a blank line or at another that is whole.
pub fn goes_on(record: TokenSpan, next: TokenSpan, follows_blank: bool) -> bool {
    let is_repeated = |name| {
        record
            .keys()
            .take(MAX_COMPARED)
            .any(|own| is_same_name(own, name))
    };
    let has = |span: TokenSpan, key| span.keys().any(|name| FieldName::named(name) == Some(key));
    let is_heading = has(next, FieldName::Squares) && next.len() == 1;
    // One dissection may be spelt in two notations.
    let is_another =
        is_whole(next) && !(has(record, FieldName::Code) && has(next, FieldName::Code));
    !(next.keys().any(is_repeated)
        || (follows_blank || is_heading || is_another) && is_whole(record))
}

/// Whether a line of bare numbers may go on with the last of some fields.
pub fn ends_in_list(span: TokenSpan) -> bool {
    let key = span.keys().last().and_then(FieldName::named);
    key.is_some_and(|key| {
        key.is_edge()
            || matches!(
                key,
                FieldName::Size | FieldName::Side | FieldName::Squares | FieldName::Code
            )
    })
}

/// Whether some fields give squares, or a part of one.
pub fn has_body(span: TokenSpan) -> bool {
    let has_numbers = |it: &Field| it.value.cells().any(Token::is_numeral);
    let is_body = |it: &Field| {
        it.value.holds_code()
            || it.key.is_some_and(FieldName::is_position) && (has_numbers(it) || it.is_list())
    };
    records(span).any(|record| {
        record.label.holds_code()
            || record.bodies().next().is_some()
            || record.fields.iter().any(is_body)
    })
}

/// Whether some fields give a whole square or dissection.
fn is_whole(span: TokenSpan) -> bool {
    records(span).any(|record| match record.has_positions() {
        true => missing("", |keys| keys.iter().any(|&key| record.get(key).is_some())).is_none(),
        false => record.bodies().next().is_some(),
    })
}

/// The name that some fields give.
pub fn name(span: TokenSpan) -> Option<String> {
    records(span).find_map(|record| record.name())
}

/// Whether it has a field, at any depth, for a position, a size, a code or some squares.
pub fn names_squares(span: TokenSpan) -> bool {
    let is_of_squares = |key: FieldName| {
        key.is_position() || matches!(key, FieldName::Squares | FieldName::Code | FieldName::Size)
    };
    let mut keys = span.tokens.iter().filter(|it| it.is_key());
    keys.any(|it| FieldName::named(span.text_of(it)).is_some_and(is_of_squares))
}

/// Whether something in it has a name. A colon after a number is a slip, unless a list or a string follows.
pub fn has_names(span: TokenSpan) -> bool {
    let is_text = |it: &Token| it.kind == TokenKind::Text;
    let is_value = |it: &Token| is_text(it) || it.is_open() && it.gap > Separator::None;
    let is_name =
        |it: &[Token]| it[0].is_key() && (it[0].is_word() || is_text(&it[0]) || is_value(&it[1]));
    span.tokens.windows(2).any(is_name)
}

/// A name that comes again starts a new record.
fn records<'a>(span: TokenSpan<'a>) -> impl Iterator<Item = FieldSet<'a>> {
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
        let mut record = FieldSet {
            fields: Vec::new(),
            line,
            label,
            is_bracketed,
        };
        let is_new = |record: &FieldSet, name: TokenSpan| {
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
                key: FieldName::named(name),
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
fn value_length(rest: TokenSpan) -> usize {
    let starts_label =
        |&(_, token): &(usize, &Token)| token.is_word() && token.gap >= Separator::Row;
    let end = rest
        .outer_tokens()
        .find(starts_label)
        .map(|(index, _)| index);
    let last_value = rest.tokens.iter().rposition(|it| !it.is_word());
    end.filter(|&end| !rest.part(end..).holds_code())
        .or(last_value.map(|last| last + 1))
        .unwrap_or(rest.len())
}

fn number(span: TokenSpan, token: &Token, key: FieldName) -> Result<Number, ReadError> {
    let refusal = || {
        ReadProblem::bad_number(span.text_of(token))
            .under(key)
            .at(token.line())
    };
    token
        .is_number()
        .then_some(token.number)
        .ok_or_else(refusal)
}

impl Field<'_> {
    /// Whether its value is a list, or a run of numbers.
    fn is_list(&self) -> bool {
        let is_run = self.value.runs().next().is_some_and(|run| run.len() > 1);
        self.value.bracket().is_some()
            || is_run
            || self.value.holds_code()
            || link::has_slug(self.value)
    }

    fn has_squares(&self) -> bool {
        self.is_list() && names_squares(self.value)
    }
}

impl<'a> FieldSet<'a> {
    /// A record for each item, if the items are squares.
    fn of_squares(items: impl Iterator<Item = TokenSpan<'a>> + Clone) -> Option<Vec<FieldSet<'a>>> {
        let is_square =
            |item: TokenSpan| item.inside().is_some() && records(item).any(|it| it.is_square());
        items.clone().take(2).any(is_square).then_some(())?;
        let of_item = |item: TokenSpan<'a>| {
            let line = item.tokens[0].line();
            let stray = FieldSet {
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
    fn get(&self, key: FieldName) -> Option<&Field<'a>> {
        let fields = self.fields.iter().filter(|it| it.key == Some(key));
        fields.min_by_key(|it| FieldName::doubt(it.name))
    }

    fn scalar(&self, key: FieldName) -> Option<Result<Number, ReadError>> {
        let value = self.get(key).filter(|it| !it.is_list())?.value;
        Some(match value.tokens {
            [token, others @ ..] if others.iter().all(Token::is_word) => number(value, token, key),
            _ => Err(ReadProblem::bad_number(value.source()).at(self.line)),
        })
    }

    fn has_positions(&self) -> bool {
        self.fields
            .iter()
            .any(|it| it.key.is_some_and(FieldName::is_position))
    }

    fn is_square(&self) -> bool {
        let is_coordinate =
            |it: &Field| it.key.is_some_and(FieldName::is_position) && !it.is_list();
        // Beside a grid, `rows` and `cols` give its extent.
        self.fields.iter().any(is_coordinate) && self.get(FieldName::Squares).is_none()
    }

    fn square(&self, count: usize) -> Result<[Number; 3], ReadError> {
        self.check_label()?;
        if let Some(list) = self
            .fields
            .iter()
            .find(|it| it.key.is_some() && it.key != Some(FieldName::Name) && it.is_list())
        {
            let cause = format!("square {count} has several numbers for “{}”", list.name);
            return Err(ReadProblem::Malformed(cause).at(self.line));
        }
        named_square(count, |key| self.scalar(key)).map_err(|error| error.or_at(self.line))
    }

    /// No field may hold what stands before the first name, so that must not be data.
    fn check_label(&self) -> Result<(), ReadError> {
        let is_stray = |first: &Token| self.is_bracketed || !first.is_word();
        let is_data = self.label.holds_code() || self.label.tokens.first().is_some_and(is_stray);
        let text = String::from_iter(self.label.source().chars().take(40));
        match is_data {
            true => Err(ReadProblem::Malformed(format!(
                "“{text}” is in no field, as no name comes before it"
            ))
            .at(self.line)),
            false => Ok(()),
        }
    }

    fn name(&self) -> Option<String> {
        let value = self.get(FieldName::Name)?.value;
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
        let has_arrays = self.has_positions();
        let rank = move |field: &Field| match field.key? {
            FieldName::Squares if field.has_squares() => Some(0),
            FieldName::Size if !has_arrays && !field.has_squares() => Some(1),
            FieldName::Code => Some(2),
            FieldName::Squares | FieldName::Size
                if !has_arrays || field.key == Some(FieldName::Squares) =>
            {
                Some(3)
            }
            FieldName::Side if !has_arrays => Some(4),
            _ => None,
        };
        let is_body = |it: &&Field| {
            it.is_list()
                || self.is_bracketed && it.key == Some(FieldName::Code) && !it.value.is_empty()
        };
        (0..5).flat_map(move |wanted| {
            self.fields
                .iter()
                .filter(move |it| rank(it) == Some(wanted))
                .filter(is_body)
        })
    }
}
