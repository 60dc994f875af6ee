//! Lists of sizes in no particular order, which are not codes but may be arranged into some.

use super::block::Block;
use super::document::check_is_text;
use super::error::Problem;
use super::text::decode::{decode, lines};
use super::text::{Lines, Role, Statement, Value, numbers};
use super::{MAX_BYTES, MAX_CODES, ReadError};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SizeList {
    pub line: usize,
    pub sizes: Result<Vec<u64>, ReadError>,
}

/// The lists of a text, one a line. A list may run on after a comma or with an indent, or stand in a column.
pub fn size_lists(bytes: &[u8]) -> Result<Vec<SizeList>, ReadError> {
    if bytes.len() > MAX_BYTES {
        return Err(ReadError::too_large());
    }
    let text = decode(bytes);
    check_is_text(bytes, &text).map_err(Problem::overall)?;
    let mut lines = Lines::new(lines(&text).map(str::to_owned));
    let mut groups: Vec<Vec<Statement>> = Vec::new();
    while let Some(statement) = Statement::take(&mut lines) {
        let is_list = match statement.role {
            Role::Code => true,
            Role::Note => {
                statement
                    .code()
                    .split([',', ' '])
                    .filter(|word| !word.is_empty())
                    .count()
                    > 1
            }
            Role::Doubtful => statement.text.contains(char::is_numeric),
            Role::Heading => false,
        };
        match groups.last_mut() {
            _ if !is_list => {}
            Some(group) if continues(group, &statement) => group.push(statement),
            _ => groups.push(vec![statement]),
        }
        if groups.len() > MAX_CODES {
            return Err(Problem::TooManyCodes.overall());
        }
    }
    let list = |group: &Vec<Statement>| SizeList {
        line: group[0].line,
        sizes: (Block::with(group, None, sizes).and_then(|sizes| sizes))
            .map_err(|problem| problem.at(group[0].line)),
    };
    Ok(groups.iter().map(list).collect())
}

fn continues(group: &[Statement], next: &Statement) -> bool {
    let (first, last) = (&group[0], &group[group.len() - 1]);
    let is_one_number = |statement: &Statement| statement.text.parse::<u64>().is_ok();
    let is_bare = |statement: &Statement| !statement.text.contains(['(', '[', '{']);
    next.line == last.last_line + 1
        && !next.has_label()
        && is_bare(last)
        && is_bare(next)
        && (last.text.ends_with(',')
            || next.indent > first.indent
            || is_one_number(last) && is_one_number(next))
}

/// What stands before brackets, such as the order and the side, is no part of the list.
fn sizes(block: &Block) -> Result<Vec<u64>, Problem> {
    if block.is_unclosed() {
        return Err(Problem::Unclosed);
    }
    let first_list = block.values.iter().position(Value::is_list);
    let Some(start) = first_list else {
        return numbers(block.values);
    };
    let groups = Block::new("", &block.values[start..], None);
    match groups.flat() {
        Some(values) => numbers(values),
        None => numbers(&groups.rows().concat()),
    }
}
