//! Dissections as JSON.

use serde_json::{Map, Value};

use super::code;
use super::error::Cause;
use super::line::{Content, Line, Token, whole_number};
use crate::tiling::{Dissection, Square};

/// The dissections in a value: itself, or its items if it is a list of several.
pub fn read(value: &Value) -> Vec<Result<Dissection, Cause>> {
    match value {
        Value::Array(items) if is_list_of_codes(items) => items.iter().map(read_one).collect(),
        Value::Object(fields) => {
            match ["quilts", "dissections", "codes"]
                .iter()
                .find_map(|key| field(fields, key))
            {
                Some(list @ Value::Array(_)) => read(list),
                _ => vec![read_one(value)],
            }
        }
        _ => vec![read_one(value)],
    }
}

fn field<'a>(fields: &'a Map<String, Value>, name: &str) -> Option<&'a Value> {
    fields
        .iter()
        .find(|(key, _)| key.trim().eq_ignore_ascii_case(name))
        .map(|(_, value)| value)
}

fn is_list_of_codes(items: &[Value]) -> bool {
    let is_tablecode =
        |item: &Value| numbers(item).is_ok_and(|n| n.len() > 3 && n[0] == n.len() as u64 - 3);
    match items.first() {
        Some(Value::Object(fields)) => field(fields, "x").is_none(),
        Some(first @ Value::String(_)) => number(first).is_err(),
        Some(Value::Array(inner))
            if inner
                .first()
                .is_some_and(|item| item.is_array() || item.is_object()) =>
        {
            true
        }
        Some(first @ Value::Array(_)) => {
            is_tablecode(first) && read_one(first).is_ok() && from_arrays(items).is_err()
        }
        _ => false,
    }
}

fn number(value: &Value) -> Result<u64, Cause> {
    match value {
        Value::String(text) => whole_number(text.trim()),
        _ => whole_number(&value.to_string()),
    }
}

fn numbers(value: &Value) -> Result<Vec<u64>, Cause> {
    value
        .as_array()
        .ok_or_else(|| wrong("expected a list of sizes"))?
        .iter()
        .map(number)
        .collect()
}

fn wrong(what: &str) -> Cause {
    Cause::WrongJson(what.to_owned())
}

fn read_one(value: &Value) -> Result<Dissection, Cause> {
    match value {
        Value::String(text) => match Line::new(0, text).content {
            Content::Tokens(tokens) => Ok(code::read(&tokens)?.dissection),
            Content::Bad(cause) => Err(cause),
            Content::Blank | Content::Prose => Err(Cause::NoCode),
        },
        Value::Array(items) if items.first().is_some_and(Value::is_object) => {
            code::from_positions(&squares(items)?, None, None)
        }
        Value::Array(items) => from_arrays(items),
        Value::Object(fields) => from_object(fields),
        _ => Err(Cause::NoCode),
    }
}

fn from_arrays(items: &[Value]) -> Result<Dissection, Cause> {
    let mut tokens = vec![Token::Open('[')];
    for item in items {
        if item.is_array() {
            tokens.push(Token::Open('['));
            tokens.extend(
                numbers(item)?
                    .into_iter()
                    .map(Token::Number)
                    .chain([Token::Close]),
            );
        } else {
            tokens.push(Token::Number(number(item)?));
        }
    }
    tokens.push(Token::Close);
    Ok(code::read(&tokens)?.dissection)
}

fn squares(items: &[Value]) -> Result<Vec<Square>, Cause> {
    let square = |(index, item): (usize, &Value)| {
        let get = |names: &[&str]| {
            let found = item
                .as_object()
                .and_then(|fields| names.iter().find_map(|name| field(fields, name)));
            number(
                found
                    .ok_or_else(|| wrong(&format!("square {} has no “{}”", index + 1, names[0])))?,
            )
        };
        Ok(Square {
            x: get(&["x"])?,
            y: get(&["y"])?,
            size: get(&["size", "side", "s"])?,
        })
    };
    items.iter().enumerate().map(square).collect()
}

fn from_object(fields: &Map<String, Value>) -> Result<Dissection, Cause> {
    let get = |name: &str| {
        field(fields, name)
            .or_else(|| field(fields, "side").filter(|_| name != "order"))
            .map(number)
            .transpose()
    };
    let (order, extent) = (get("order")?, get("width")?.zip(get("height")?));
    if let Some(Value::Array(items)) = field(fields, "squares").filter(|list| list[0].is_object()) {
        return code::from_positions(&squares(items)?, order, extent);
    }
    if let Some(sizes) = field(fields, "sizes").filter(|list| !list[0].is_array()) {
        let sizes = numbers(sizes)?;
        let headed = |(width, height)| {
            code::with_header(order.unwrap_or(sizes.len() as u64), width, height, &sizes)
        };
        return Ok(extent
            .map_or_else(|| code::sizes_alone(&sizes), headed)?
            .dissection);
    }
    let inner = ["tablecode", "bouwkamp", "code", "squares", "sizes"]
        .iter()
        .find_map(|name| field(fields, name));
    read_one(inner.ok_or_else(|| wrong("expected “squares”, “sizes” or “tablecode”"))?)
}
