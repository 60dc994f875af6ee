//! A list whose items are dissections: of records, of codes in quotes, or of codes as lists.

use super::Entry;
use super::block::{Block, Named};
use super::error::Problem;
use super::text::{Key, List, Statement, Value, holds_code};
use super::verdict::{Evidence, Failure, judge};

/// The entries of a block that is such a list. `line` is the block's first.
pub fn read(block: &Block, line: usize) -> Option<Vec<Entry>> {
    let list = block.only_list()?;
    let is_collection =
        |key: &Value| matches!(key, Value::Key(key) if Key::named(key) == Some(Key::Collection));
    let wrapped = list.items.windows(2).find(|pair| is_collection(&pair[0]));
    let list = wrapped.and_then(|pair| pair[1].as_list()).unwrap_or(list);
    if !has_dissections(list, block) {
        return None;
    }
    let mut entries = Vec::new();
    let mut key = None;
    // A list knows its line. Strings are taken to have a line each, if there are just enough.
    let count = list.items.iter().filter(|item| !item.is_key()).count();
    let step = usize::from(block.text.lines().count() == count + 2);
    for item in &list.items {
        let mut read = match item {
            Value::Key(name) => {
                key = Some((*name).to_owned());
                continue;
            }
            Value::Text(code) => Block::read(&[Statement::of(line, code)], block.from),
            _ => Block::new("", std::slice::from_ref(item), block.from).judged(&[]),
        };
        read.name = read.name.or(key.take());
        let offset = item
            .as_list()
            .map_or(step * (entries.len() + 1), |list| list.line_offset);
        entries.push(Entry::new(line + offset, read));
    }
    if block.is_unclosed() && entries.last().is_some_and(|last| last.result.is_ok()) {
        entries.push(Entry::new(line, Named::unparsed(Problem::Unclosed)));
    }
    Some(entries)
}

fn has_dissections(list: &List, block: &Block) -> bool {
    let is_field = |item: &Value| matches!(item, Value::Key(key) if key.len() > 1 && Key::named(key).is_some());
    if list.items.iter().any(is_field) {
        return false;
    }
    match list.items.iter().find(|item| !item.is_key()) {
        Some(Value::Text(_)) => {
            let is_code = |item: &Value| matches!(item, Value::Text(text) if holds_code(text));
            list.items.iter().any(is_code)
        }
        Some(Value::List(first)) if first.has_keys() => {
            let is_coordinate = |pair: &[Value]| matches!(pair, [Value::Key(key), value] if !value.is_list() && matches!(Key::named(key), Some(Key::X | Key::Y)));
            !first.items.windows(2).any(is_coordinate)
        }
        Some(Value::List(first)) => match first.items[..] {
            // A corner and a size, as in ((0, 0), 2), is a square.
            [Value::List(_), Value::Number(_)] => false,
            [Value::List(_), ..] => true,
            // Tablecodes, unless all the lists together are one code.
            _ => {
                let tablecodes = list.items.iter().filter(|item| has_tablecode_length(item));
                let is_tablecode = |item| {
                    let outcome = judge(&Block::new("", std::slice::from_ref(item), None));
                    outcome.is_ok_and(|success| success.evidence == Evidence::Stated)
                };
                let is_none = |failure: Failure| !matches!(failure.problem, Problem::Ambiguous(_));
                2 * tablecodes.count() > list.items.len()
                    && list.items.iter().any(is_tablecode)
                    && judge(block).is_err_and(is_none)
            }
        },
        _ => false,
    }
}

fn has_tablecode_length(item: &Value) -> bool {
    matches!(item.as_list().map(|list| &list.items[..]),
        Some([Value::Number(order @ 1..), _, _, sizes @ ..]) if *order == sizes.len() as u64)
}
