//! Values with names: JSON and its kin, labelled fields, and parallel arrays.

use super::{Definition, Layout, sizes};
use crate::notation::block::Block;
use crate::notation::error::Problem;
use crate::notation::header::Header;
use crate::notation::text::{Key, List, Statement, Value, numbers};
use crate::notation::verdict::{Evidence, Resemblance, Verdict, judge};
use crate::tiling::{Dissection, Square};

pub(super) static NOTATION: Definition = Definition {
    key: "fields",
    aliases: &["json"],
    title: "JSON or named fields",
    layout: Layout::Lines,
    read,
};

fn read(block: &Block) -> Verdict {
    // Outside brackets, one name is only a label.
    let labelled = Some(Record::of(block.labelled)).filter(|record| record.fields.len() > 1);
    let Some(result) = (labelled.and_then(|record| record.dissection()))
        .or_else(|| bracketed(block.values, Header::default()))
    else {
        return Verdict::Unlike;
    };
    if block.is_unclosed() {
        return Verdict::Failed(unclosed(block.text), Resemblance::Certain);
    }
    // One square may be the first of many, each on a line of its own.
    let keys = Record::of(block.only_list().map_or(block.labelled, |list| &list.items));
    if keys.all(Key::X).map(<[_]>::len).eq([1]) && keys.scalar(Key::X).is_some() {
        return Verdict::of(result, Evidence::Layout, Resemblance::Close);
    }
    Verdict::of(result, Evidence::Stated, Resemblance::Certain)
}

fn unclosed(text: &str) -> Problem {
    match serde_json::from_str::<serde::de::IgnoredAny>(text) {
        Err(error) if text.contains("\":") => {
            let message = error.to_string();
            Problem::BadJson(message.split(" at line").take(1).collect())
        }
        _ => Problem::Unclosed,
    }
}

/// One record in brackets, or a record for each square.
fn bracketed(values: &[Value], header: Header) -> Option<Result<Dissection, Problem>> {
    let is_record = |list: &List| match list.items.first() {
        Some(Value::Key(_)) => !Record::of(&list.items).fields.is_empty() || list.is_flat(),
        _ => false,
    };
    match values {
        [Value::List(list)] if is_record(list) => {
            let read = Record::of(&list.items).dissection();
            Some(read.unwrap_or(Err(Problem::NoSquares)))
        }
        [Value::List(list)] => squares(&list.items, header),
        _ => squares(values, header),
    }
}

/// Squares that are each a record.
fn squares(items: &[Value], header: Header) -> Option<Result<Dissection, Problem>> {
    let first = Record::of(&items.iter().find_map(Value::as_list)?.items);
    [Key::X, Key::Y]
        .into_iter()
        .find(|&key| first.scalar(key).is_some())?;
    let square = |(index, item): (usize, &Value)| {
        let fields = item.as_list().map_or(&[][..], |list| &list.items);
        Record::of(fields).square(index + 1)
    };
    let records = items.iter().filter(|item| !item.is_key());
    let squares: Result<Vec<Square>, Problem> = records.enumerate().map(square).collect();
    Some(squares.and_then(|squares| header.position(&squares)))
}

/// The fields whose names are known, each with the values that follow its name.
struct Record<'a> {
    fields: Vec<(Key, &'a [Value<'a>])>,
}

impl<'a> Record<'a> {
    fn of(values: &'a [Value<'a>]) -> Record<'a> {
        let known = |field: &'a [Value<'a>]| match field {
            [Value::Key(name), values @ ..] if !values.is_empty() => {
                Some((Key::named(name)?, values))
            }
            _ => None,
        };
        let fields = values.chunk_by(|_, next| !next.is_key());
        Record {
            fields: fields.filter_map(known).collect(),
        }
    }

    fn all(&self, wanted: Key) -> impl Iterator<Item = &'a [Value<'a>]> {
        let fields = self.fields.iter().filter(move |(key, _)| *key == wanted);
        fields.map(|&(_, values)| values)
    }

    /// The first such field that has one value, not a list.
    fn scalar(&self, key: Key) -> Option<Result<u64, Problem>> {
        let mut fields = self.all(key);
        fields
            .find(|values| is_scalar(values))
            .map(|values| values[0].number())
    }

    /// The first such field that has a list.
    fn list(&self, key: Key) -> Option<&'a [Value<'a>]> {
        self.all(key).find(|values| !is_scalar(values))
    }

    /// `number` counts from 1.
    fn square(&self, number: usize) -> Result<Square, Problem> {
        let get = |keys: &[Key], name| {
            let found = keys.iter().find_map(|&key| self.scalar(key));
            found.unwrap_or(Err(Problem::SquareLacks {
                square: number,
                name,
            }))
        };
        let square = Square {
            x: get(&[Key::X], "x")?,
            y: get(&[Key::Y], "y")?,
            size: get(&SIZE_KEYS, "size")?,
        };
        let height = self.scalar(Key::Height).transpose()?;
        check_height(number, square.size, height).map(|()| square)
    }

    fn header(&self) -> Result<Header, Problem> {
        let get = |key| self.scalar(key).transpose();
        let side = get(Key::Side)?;
        Ok(Header {
            order: get(Key::Order)?,
            width: get(Key::Width)?.or(side),
            height: get(Key::Height)?.or(side),
        })
    }

    /// Nothing, if no field holds squares.
    fn dissection(&self) -> Option<Result<Dissection, Problem>> {
        let is_column = |values: &[Value]| flat(values).is_some();
        let mut coordinates = self.all(Key::X).chain(self.all(Key::Y)).peekable();
        let has_coordinates = coordinates.peek().is_some() && coordinates.all(is_column);
        let code = self.all(Key::Code).next();
        let body = (self.list(Key::Squares).filter(|list| has_records(list)))
            .or(self.list(Key::Size).filter(|_| !has_coordinates))
            .or(code)
            .or(self.list(Key::Squares));
        let is_repeated = |key| self.all(key).nth(1).is_some();
        match body {
            Some(_) if is_repeated(Key::Size) || is_repeated(Key::Squares) => None,
            Some(body) => {
                let read = |body| self.header().and_then(|header| self.body(body, header));
                let dissection = read(body);
                // Several codes in one record may spell one dissection in different notations.
                let agrees = |code| {
                    read(code).is_ok_and(|own| dissection.as_ref().is_ok_and(|it| *it == own))
                };
                (!is_repeated(Key::Code) || self.all(Key::Code).all(agrees)).then_some(dissection)
            }
            None if has_coordinates => self.columns(),
            None => {
                let sides = self.list(Key::Side)?;
                Some(self.header().and_then(|header| self.body(sides, header)))
            }
        }
    }

    fn body(&self, body: &'a [Value<'a>], header: Header) -> Result<Dissection, Problem> {
        if has_records(body)
            && let Some(result) = bracketed(body, header)
        {
            return result;
        }
        let is_sizes = [Key::Size, Key::Side]
            .map(|key| self.list(key))
            .contains(&Some(body))
            || self.list(Key::Squares) == Some(body) && header.width.is_some();
        let dissection = match (flat(body).filter(|_| is_sizes), body) {
            (Some(sizes), _) if header.width.is_some() => return header.place(&numbers(sizes)?),
            (Some(sizes), _) => match sizes::verdict(&numbers(sizes)?, header) {
                Verdict::Read(dissection, _) => Ok(dissection),
                Verdict::Failed(problem, _) => Err(problem),
                Verdict::Unlike => Err(Problem::NoCode),
            },
            (None, [Value::Text(code)]) => {
                let outcome = Block::read(&[Statement::of(0, code)], None).outcome;
                outcome.map(|read| read.dissection).map_err(|f| f.problem)
            }
            (None, _) => {
                let outcome = judge(&Block::new("", body, None));
                outcome.map(|read| read.dissection).map_err(|f| f.problem)
            }
        }?;
        header.check(dissection.order(), Ok(dissection))
    }

    /// An array for each of x, y and size; or those three fields, again for each square.
    fn columns(&self) -> Option<Result<Dissection, Problem>> {
        let has_arrays = self.list(Key::X).or(self.list(Key::Y)).is_some();
        let column = |key| -> Option<Result<Vec<u64>, Problem>> {
            if has_arrays {
                return self.list(key).and_then(flat).map(numbers);
            }
            self.all(key).next()?;
            Some(self.all(key).map(|values| values[0].number()).collect())
        };
        let size_key = SIZE_KEYS.into_iter().find(|&key| column(key).is_some());
        let columns = [Some(Key::X), Some(Key::Y), size_key].map(|key| column(key?));
        if columns.iter().flatten().count() < 2 {
            return None;
        }
        let get = |index: usize| {
            columns[index].clone().unwrap_or(Err(Problem::Missing {
                holder: "field",
                name: ["x", "y", "size"][index],
            }))
        };
        let read = || {
            let squares = zipped(get(0)?, get(1)?, get(2)?)?;
            if size_key == Some(Key::Width) {
                let heights = column(Key::Height).transpose()?.unwrap_or_default();
                for (index, square) in squares.iter().enumerate() {
                    check_height(index + 1, square.size, heights.get(index).copied())?;
                }
            }
            let header = match has_arrays {
                true => self.header()?,
                false => Header::default(),
            };
            header.position(&squares)
        };
        Some(read())
    }
}

/// What a square's size may be called, in order of preference.
pub(super) const SIZE_KEYS: [Key; 3] = [Key::Size, Key::Side, Key::Width];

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
    let list = values.first().and_then(Value::as_list);
    let first = list.and_then(|list| list.items.iter().find_map(Value::as_list));
    first.or(list).is_some_and(List::has_keys)
}

fn zipped(xs: Vec<u64>, ys: Vec<u64>, sizes: Vec<u64>) -> Result<Vec<Square>, Problem> {
    if xs.len() != ys.len() || xs.len() != sizes.len() {
        return Err(Problem::UnequalArrays {
            xs: xs.len(),
            ys: ys.len(),
            sizes: sizes.len(),
        });
    }
    let corners = xs.into_iter().zip(ys);
    let square = |((x, y), size)| Square { x, y, size };
    Ok(corners.zip(sizes).map(square).collect())
}

pub(super) fn check_height(square: usize, width: u64, height: Option<u64>) -> Result<(), Problem> {
    match height {
        Some(height) if height != width => Err(Problem::Oblong {
            square,
            width,
            height,
        }),
        _ => Ok(()),
    }
}
