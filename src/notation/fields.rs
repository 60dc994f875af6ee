//! Values with names: JSON and its kin, labelled fields, and parallel arrays.

use std::collections::{BTreeMap, BTreeSet};

use super::block::Block;
use super::error::Problem;
use super::input::codes;
use super::input::positions::{missing, named_square};
use super::input_notation::InputNotation;
use super::reading::{self, Reading};
use super::stated::{Attempt, Stated};
use super::statement::Statement;
use super::text::{Key, List, Value, numbers};

/// Reads a block by the names in it, or as any other notation if it has none.
pub fn read(block: &Block) -> Reading {
    let is_allowed = block.from.is_none_or(|from| from == InputNotation::Fields);
    let Some(mut result) = is_allowed.then(|| by_names(block)).flatten() else {
        return reading::read(block);
    };
    if block.is_unclosed() {
        let error = serde_json::from_str::<serde::de::IgnoredAny>(block.text).err();
        let error = error.filter(|_| block.text.contains("\":"));
        result = Err(error.map_or(Problem::Unclosed, |error| {
            let cause: String = error.to_string().split(" at line").take(1).collect();
            Problem::Malformed(format!("this is not valid JSON: {cause}"))
        }));
    }
    // One square may be the first of many, each on a line of its own.
    let record = NamedValues::of_block(block);
    Reading {
        notation: Some(InputNotation::Fields),
        result: result.and_then(|dissection| block.stated.check(dissection)),
        is_complete: !record.is_square() || record.all(Key::X).count() > 1,
        is_guess: false,
    }
}

fn by_names(block: &Block) -> Option<Attempt> {
    // Outside brackets, one name is only a label, unless the notes above it are more fields.
    let record = NamedValues::of(block.labelled);
    let is_record = record.0.len() > usize::from(block.stated.is_empty());
    // Data before the first name would be in no field.
    let unnamed = block.labelled.split(Value::is_key).next()?;
    let is_record = is_record && unnamed.iter().filter(|it| it.is_numeral()).count() < 2;
    let labelled = is_record.then(|| record.dissection(block.stated)).flatten();
    labelled.or_else(|| bracketed(block.values, Stated::default()))
}

/// One record in brackets, or a record for each square.
fn bracketed(values: &[Value], stated: Stated) -> Option<Attempt> {
    let items = match values {
        [Value::List(list)] => {
            let record = NamedValues::of(&list.items);
            let is_keyed = list.items.first().is_some_and(Value::is_key);
            if is_keyed && (!record.0.is_empty() || list.is_flat()) {
                return (record.dissection(stated)).or(Some(Err(Problem::NoSquares)));
            }
            &list.items
        }
        _ => values,
    };
    let first = NamedValues::of(&items.iter().find_map(Value::as_list)?.items);
    let records = (1..).zip(items.iter().filter(|item| !item.is_key()));
    let squares = records.map(|(number, record)| {
        let record = NamedValues::of(record.items());
        named_square(number, |key| record.scalar(key))
    });
    (first.is_square()).then(|| stated.position(squares))
}

/// The fields whose names are known, each with the values that follow its name.
pub struct NamedValues<'a>(Vec<(Key, &'a [Value<'a>])>);

impl<'a> NamedValues<'a> {
    pub fn of(values: &'a [Value<'a>]) -> NamedValues<'a> {
        let fields = values.chunk_by(|_, next| !next.is_key());
        let known = fields.filter_map(|field| Some((field[0].key()?, &field[1..])));
        NamedValues(known.filter(|field| !field.1.is_empty()).collect())
    }

    pub fn of_block(block: &Block<'a>) -> NamedValues<'a> {
        let list = block.only_list().filter(|list| list.has_keys());
        NamedValues::of(list.map_or(block.labelled, |list| &list.items))
    }

    fn all(&self, wanted: Key) -> impl Iterator<Item = &'a [Value<'a>]> {
        (self.0.iter()).filter_map(move |&(key, values)| (key == wanted).then_some(values))
    }

    /// The first such field that has one value, not a list.
    pub fn scalar(&self, key: Key) -> Option<Result<u64, Problem>> {
        Some(self.all(key).find(|values| is_scalar(values))?[0].number())
    }

    /// The first such field that has a list.
    pub fn list(&self, key: Key) -> Option<&'a [Value<'a>]> {
        self.all(key).find(|values| !is_scalar(values))
    }

    pub fn is_square(&self) -> bool {
        (self.0.iter()).any(|(key, values)| key.is_position() && is_scalar(values))
    }

    /// Nothing, if no field holds squares. `around` is what is stated outside the record.
    fn dissection(&self, around: Stated) -> Option<Attempt> {
        let mut positions = self.0.iter().filter(|(key, _)| key.is_position());
        let has_positions =
            positions.clone().count() > 0 && positions.all(|it| flat(it.1).is_some());
        let body = (self.list(Key::Squares).filter(|list| has_records(list)))
            .or(self.list(Key::Size).filter(|_| !has_positions))
            .or(self.all(Key::Code).next())
            .or(self.list(Key::Squares))
            .or(self.list(Key::Side).filter(|_| !has_positions));
        let Some(body) = body else {
            return has_positions.then(|| self.columns()).flatten();
        };
        let attempt = self.body(body, around);
        let is_repeated = |key| self.all(key).nth(1).is_some();
        // Several codes in one record may spell one dissection in different notations.
        let agrees = |code| attempt.is_ok() && self.body(code, around) == attempt;
        let is_one = !is_repeated(Key::Size)
            && !is_repeated(Key::Squares)
            && (!is_repeated(Key::Code) || self.all(Key::Code).all(agrees));
        is_one.then_some(attempt)
    }

    fn body(&self, body: &'a [Value<'a>], around: Stated) -> Attempt {
        let stated = Stated::by_name(|key| self.scalar(key))?.or(around);
        if let Some(attempt) = has_records(body).then(|| bracketed(body, stated)).flatten() {
            return attempt;
        }
        let is_under = |key| self.list(key) == Some(body);
        let is_pieces = is_under(Key::Squares) && stated.width.is_some();
        let is_sizes = is_under(Key::Size) || is_under(Key::Side) || is_pieces;
        let has_width = stated.width.is_some() && !stated.may_be_turned;
        let read = |block: &Block| reading::read(&block.clone().under(stated)).result;
        match (flat(body).filter(|_| is_sizes), body) {
            (Some(sizes), _) if has_width => stated.place(&numbers(sizes)?),
            (Some(sizes), _) => stated.check(codes::with_any_width(&numbers(sizes)?, stated)?),
            (None, [Value::Text(code)]) => Block::with(&[Statement::of(0, code)], None, read)?,
            (None, _) => read(&Block::default().part(body)),
        }
    }

    /// An array for each of x, y and size; or those three fields, again for each square.
    fn columns(&self) -> Option<Attempt> {
        let has_arrays = !self.is_square();
        let column = |key| match has_arrays {
            true => Vec::from_iter(self.list(key).and_then(flat).unwrap_or_default()),
            false => Vec::from_iter(self.all(key).map(|values| &values[0])),
        };
        let keys = BTreeSet::from_iter(self.0.iter().map(|field| field.0));
        let columns = BTreeMap::from_iter(keys.into_iter().map(|key| (key, column(key))));
        let length = |key: &Key| columns.get(key).map(Vec::len).filter(|&length| length > 0);
        let count = |keys: &[Key]| keys.iter().find_map(length);
        let counts = Key::OF_SQUARE.map(|(_, keys)| count(keys));
        let read = || {
            let [xs, ys, sizes] = counts.map(Option::unwrap_or_default);
            if let Some(problem) = missing("field", |keys| count(keys).is_some()) {
                return Err(problem);
            } else if xs != ys || xs != sizes {
                let cause = format!("there are {xs} values of x, {ys} of y and {sizes} of size");
                return Err(Problem::Malformed(cause));
            }
            let number = |at: usize, key| Some(columns.get(&key)?.get(at)?.number());
            let squares = (0..xs).map(|at| named_square(at + 1, |key| number(at, key)));
            Stated::by_name(|key| self.scalar(key).filter(|_| has_arrays))?.position(squares)
        };
        (counts.iter().flatten().count() > 1).then(read)
    }
}

/// Words may follow a number, such as the label of the next line.
fn is_scalar(values: &[Value]) -> bool {
    match values {
        [Value::Text(text)] => !text.contains(|c: char| c.is_ascii_digit()),
        [Value::List(_), ..] | [_, Value::Number(_) | Value::List(_), ..] => false,
        _ => true,
    }
}

/// The values of a field that has one run of them, bare or bracketed.
fn flat<'a>(values: &'a [Value<'a>]) -> Option<&'a [Value<'a>]> {
    let run = match values {
        [Value::List(list)] => &list.items,
        _ => values,
    };
    let is_plain = |value: &Value| !matches!(value, Value::List(_) | Value::Text(_));
    run.iter().all(is_plain).then_some(run)
}

fn has_records(values: &[Value]) -> bool {
    let first = values[0].items().iter().find_map(Value::as_list);
    first.or(values[0].as_list()).is_some_and(List::has_keys)
}
