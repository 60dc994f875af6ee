//! Lists of sizes in no particular order, which are not codes but may be arranged into some.

use super::block::Block;
use super::document::FileKind;
use super::error::{Problem, ReadError};
use super::fields::NamedValues;
use super::input::codes::area;
use super::limits::MAX_CODES;
use super::stated::Stated;
use super::statement::{Parting, Statement};
use super::stretches::{Stretch, Stretches};
use super::text::decode::lines;
use super::text::{Key, Line, Value, leaves, plain, whole_number};
use crate::tiling::MAX_SQUARES;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SizeList {
    pub line: usize,
    pub sizes: Result<Vec<u64>, ReadError>,
    /// A side of the rectangle to fill, if one was given or the text states one.
    pub width: Option<u64>,
}

/// The lists of a text, one a line. A list may run on after a comma or with an indent, or stand in a column.
/// `width` is a side of the rectangle to fill, if the user has given one.
pub fn size_lists(bytes: &[u8], width: Option<u64>) -> Result<Vec<SizeList>, ReadError> {
    let FileKind::Text(text) = FileKind::of(bytes)? else {
        return Err(Problem::Binary.overall());
    };
    let mut lists = Vec::new();
    let list = |line, read: Result<(Vec<SizeTerm>, Stated), Problem>| {
        let stated = read.as_ref().map_or(Stated::default(), |read| read.1);
        let width = width.or(stated.width).or(stated.height);
        let sizes = read.and_then(|(terms, _)| expanded(&terms, stated, width));
        let sizes = sizes.map_err(|problem| problem.at(line));
        SizeList { line, sizes, width }
    };
    let read = |group: &[Statement]| Block::with(group, None, terms)?;
    let of_text = |group: &[Statement]| list(group[0].line, read(group));
    for stretch in Stretches::new(lines(&text).map(with_carets)) {
        match stretch {
            Stretch::Text(statements) => lists.extend(groups(&statements).map(of_text)),
            Stretch::Cell(code, _) => lists.push(of_text(&[code])),
            Stretch::Squares(head, rows) => {
                let counted = rows.and_then(|rows| head.counted_sizes(&rows))?;
                let terms = counted.into_iter().map(SizeTerm::Counted).collect();
                lists.push(list(head.line, Ok((terms, head.stated))));
            }
        }
        if lists.len() > MAX_CODES {
            return Err(Problem::TooManyCodes.overall());
        }
    }
    Ok(lists)
}

/// Spells `1x9`, `1 × 9` and `1*9` in a list as `1^9`, which is not taken for a rectangle or a name.
fn with_carets(line: &str) -> String {
    let text = plain(line);
    let (label, list) = text.split_at(text.rfind([':', '=']).map_or(0, |at| at + 1));
    let (list, comment) = list.split_at(list.find(['#', '%', '/']).unwrap_or(list.len()));
    let parts = Vec::from_iter(list.split(['x', 'X', '×', '*', '^']).map(str::trim));
    let is_digit = |c: char| c.is_ascii_digit();
    let is_repeat = |pair: &[&str]| pair[0].ends_with(is_digit) && pair[1].starts_with(is_digit);
    let has_repeats = parts.len() > 1 && parts.windows(2).all(is_repeat);
    let is_list = !parts.concat().contains(char::is_alphabetic);
    if !(has_repeats && is_list && Line::new(0, label.to_owned()).code == label.trim()) {
        return line.to_owned();
    }
    let indent = &list[..list.len() - list.trim_start().len()];
    [label, indent, &parts.join("^"), comment].concat()
}

fn groups(mut statements: &[Statement]) -> impl Iterator<Item = &[Statement]> {
    let is_one_term = |it: &Statement| !it.text.contains(|c: char| !c.is_ascii_digit() && c != '^');
    let is_bare = |it: &Statement| !it.text.contains(['(', '[', '{']);
    std::iter::from_fn(move || {
        let indent = statements.first()?.indent;
        let mut runs = statements.chunk_by(|last, next| {
            let runs_on = last.text.ends_with(',') || next.indent > indent;
            let is_column = is_one_term(last) && is_one_term(next);
            let adjoin = next.parting == Parting::None && !next.has_label();
            adjoin && is_bare(last) && is_bare(next) && (runs_on || is_column)
        });
        let length = runs.next()?.len();
        statements.split_off(..length)
    })
}

enum SizeTerm {
    /// A size, and how many squares have it.
    Counted([u64; 2]),
    /// A size and a count, in an order that the text does not show.
    Repeat([u64; 2]),
}

fn terms(block: &Block) -> Result<(Vec<SizeTerm>, Stated), Problem> {
    if block.is_unclosed() {
        return Err(Problem::Unclosed);
    }
    let record = NamedValues::of_block(block);
    let stated = Stated::by_name(|key| record.scalar(key))?.or(block.stated);
    let named = [Key::Size, Key::Side, Key::Squares].map(|key| record.list(key));
    let values = named.into_iter().flatten().next().unwrap_or(block.worded);
    // What stands before brackets, such as the order and the side, is no part of the list. Nor is a name.
    let has_digit = |value: &Value| value.to_string().contains(char::is_numeric);
    let is_numeric = |it: &Value| has_digit(it) && !it.to_string().starts_with(char::is_alphabetic);
    let is_group = |it: &Value| it.items().iter().any(is_numeric) && it.to_string().len() > 3;
    let start = (values.iter().position(is_group)).or(values.iter().position(is_numeric));
    let end = values.iter().rposition(has_digit).map(|last| last + 1);
    let term = |value: &Value| match value {
        Value::Word(word) if word.contains('^') => {
            let (a, b) = word.split_once('^').unwrap_or_default();
            Ok(SizeTerm::Repeat([whole_number(a)?, whole_number(b)?]))
        }
        _ => Ok(SizeTerm::Counted([value.number()?, 1])),
    };
    let terms = leaves(&values[start.unwrap_or(0)..end.unwrap_or(values.len())]);
    let terms: Result<_, Problem> = terms.into_iter().map(term).collect();
    Ok((terms?, stated))
}

/// `3x2` may be two threes or three twos, and `2x2` one square. The area must settle it, the same way for all.
fn expanded(terms: &[SizeTerm], stated: Stated, width: Option<u64>) -> Result<Vec<u64>, Problem> {
    type Meaning = fn([u64; 2]) -> Option<[u64; 2]>;
    let meanings: [Meaning; 3] = [
        Some,
        |[count, size]| Some([size, count]),
        |[a, b]| (a == b).then_some([a, 1]),
    ];
    let counted = |meaning: &Meaning| {
        let pairs = terms.iter().map(|term| match *term {
            SizeTerm::Counted(pair) => Some(pair),
            SizeTerm::Repeat(pair) => meaning(pair),
        });
        Some(written_out(&pairs.collect::<Option<Vec<_>>>()?, stated))
    };
    let mut lists = Vec::from_iter(meanings.iter().filter_map(counted));
    lists.dedup();
    if lists.len() > 1 {
        let is_oblong = width.is_some();
        let fills = |sizes: &Vec<u64>| {
            let (area, largest) = (area(sizes), sizes.last().map_or(0, |&size| size.into()));
            let width = width.map_or(area.isqrt(), u128::from);
            let is_whole = area.is_multiple_of(width) && (is_oblong || width * width == area);
            is_whole && largest <= width && largest * width <= area
        };
        lists.retain(|list| list.as_ref().is_ok_and(fills));
    }
    let repeat = terms.iter().find_map(|term| match term {
        SizeTerm::Repeat([a, b]) => Some(format!("{a}x{b}")),
        SizeTerm::Counted(_) => None,
    });
    let unclear = || Err(Problem::UnclearRepeat(repeat.unwrap_or_default()));
    (lists.pop().filter(|_| lists.is_empty())).unwrap_or_else(unclear)
}

/// The sizes, smallest first, if they agree with what is stated.
fn written_out(counted: &[[u64; 2]], stated: Stated) -> Result<Vec<u64>, Problem> {
    let counts = (counted.iter()).map(|&[_, count]| count.try_into().unwrap_or(usize::MAX));
    let count = counts.clone().fold(0, usize::saturating_add);
    if count > MAX_SQUARES {
        return Err(Problem::too_many_squares(count));
    }
    stated.check_order(count, None)?;
    let runs = counted.iter().zip(counts);
    let mut sizes = Vec::from_iter(runs.flat_map(|(&[size, _], count)| vec![size; count]));
    sizes.sort_unstable();
    match (stated.width.zip(stated.height), area(&sizes)) {
        (Some((width, height)), area) if u128::from(width) * u128::from(height) != area => {
            Err(stated.wrong_extent(format!("the squares have an area of {area}")))
        }
        _ => Ok(sizes),
    }
}
