//! Brackets as a tree. One lenient grammar serves JSON and the literals of Python, JavaScript, Lean,
//! Mathematica and MiniZinc, whose tuples, constructors and arrows no JSON parser takes.

use super::key::Key;
use super::token::{Token, Tokens};
use crate::notation::error::Problem;
use crate::notation::limits::MAX_CODES;

/// No dissection needs a quarter of this.
pub const MAX_DEPTH: usize = 32;
/// Room for the most codes, each with a key.
const MAX_ITEMS: usize = 2 * MAX_CODES + 2;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value<'a> {
    Number(u64),
    /// Meant as a number, but not a size.
    BadNumber(&'a str),
    Word(&'a str),
    /// The name of the field that the values up to the next key belong to.
    Key(&'a str),
    Text(&'a str),
    List(List<'a>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct List<'a> {
    pub bracket: char,
    pub items: Vec<Value<'a>>,
    /// How many lines below the start of the text it opens.
    pub line_offset: usize,
    pub is_closed: bool,
}

impl<'a> Value<'a> {
    pub fn as_list(&self) -> Option<&List<'a>> {
        match self {
            Value::List(list) => Some(list),
            _ => None,
        }
    }

    /// Nothing, unless it is a list.
    pub fn items(&self) -> &[Value<'a>] {
        self.as_list().map_or(&[], |list| &list.items)
    }

    /// What it means, if it is the name of a field that is known.
    pub fn key(&self) -> Option<Key> {
        match self {
            Value::Key(name) => Key::named(name),
            _ => None,
        }
    }

    pub fn is_list(&self) -> bool {
        self.as_list().is_some()
    }

    pub fn is_key(&self) -> bool {
        matches!(self, Value::Key(_))
    }

    pub fn is_numeral(&self) -> bool {
        matches!(self, Value::Number(_) | Value::BadNumber(_))
    }

    pub fn number(&self) -> Result<u64, Problem> {
        match self {
            Value::Number(number) => Ok(*number),
            _ => Err(Problem::bad_number(&self.to_string())),
        }
    }
}

impl std::fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Value::Number(number) => number.fmt(f),
            Value::BadNumber(text) | Value::Word(text) | Value::Key(text) | Value::Text(text) => {
                f.write_str(text)
            }
            Value::List(list) => {
                let items: Vec<String> = list.items.iter().map(Value::to_string).collect();
                match list.bracket {
                    '[' => write!(f, "[{}]", items.join(", ")),
                    _ => write!(f, "({})", items.join(" ")),
                }
            }
        }
    }
}

impl<'a> List<'a> {
    pub fn is_flat(&self) -> bool {
        !self.items.iter().any(Value::is_list)
    }

    pub fn has_keys(&self) -> bool {
        self.items.iter().any(Value::is_key)
    }

    fn holding(&self, items: Vec<Value<'a>>) -> List<'a> {
        List { items, ..*self }
    }
}

/// The values that are no lists, at any depth.
pub fn leaves<'a>(values: &'a [Value<'a>]) -> Vec<&'a Value<'a>> {
    let of = |value: &'a Value| value.as_list().map_or(vec![value], |it| leaves(&it.items));
    values.iter().flat_map(of).collect()
}

pub fn numbers(values: &[Value]) -> Result<Vec<u64>, Problem> {
    let mut numbers = Vec::with_capacity(values.len());
    for value in values {
        numbers.push(value.number()?);
    }
    Ok(numbers)
}

/// A bracket too many is ignored, and one too few leaves its list marked as open.
pub fn parse(text: &str) -> Result<Vec<Value<'_>>, Problem> {
    let mut parser = Parser {
        text,
        tokens: Tokens::new(text),
        uncounted: text,
        line_offset: 0,
        first_callee: None,
    };
    Ok(parser.list(' ', 0)?.items)
}

struct Parser<'a> {
    text: &'a str,
    tokens: Tokens<'a>,
    /// The text whose line breaks are not yet in `line_offset`.
    uncounted: &'a str,
    line_offset: usize,
    first_callee: Option<&'a str>,
}

impl<'a> Parser<'a> {
    fn list(&mut self, bracket: char, depth: usize) -> Result<List<'a>, Problem> {
        if depth > MAX_DEPTH {
            let cause = format!("the brackets are nested deeper than the limit of {MAX_DEPTH}");
            return Err(Problem::Malformed(cause));
        }
        // A plain line then needs one allocation.
        let likely = if depth == 0 {
            1 + self.text.bytes().filter(|&it| it == b' ').count()
        } else {
            8
        };
        let mut list = List {
            bracket,
            items: Vec::with_capacity(likely.min(64)),
            line_offset: self.count_lines(),
            is_closed: false,
        };
        let mut callee = None;
        while let Some(token) = self.tokens.next() {
            let value = match token {
                Token::Close if depth == 0 => continue,
                Token::Close => {
                    list.is_closed = true;
                    break;
                }
                Token::Open(bracket) => {
                    let inner = self.list(bracket, depth + 1)?;
                    Value::List(match callee.take() {
                        Some(name) => without_call(name, inner),
                        None => inner,
                    })
                }
                Token::Callee(name) => {
                    callee = Some(name);
                    // Between the groups of a code, only a constructor that is repeated is no fault.
                    let first = self.first_callee.filter(|_| depth == 0);
                    self.first_callee = self.first_callee.or(callee);
                    if depth > 0 || first == callee || list.items.last().is_some_and(Value::is_key)
                    {
                        continue;
                    }
                    Value::Word(name)
                }
                Token::Word("." | "new") => continue,
                Token::Word(word) => Value::Word(word),
                Token::Number(number) => Value::Number(number),
                Token::BadNumber(word) => Value::BadNumber(word),
                Token::Key(name) => Value::Key(name),
                Token::Text(text) => Value::Text(text),
            };
            list.items.push(value);
            if list.items.len() > MAX_ITEMS {
                return Err(self.too_many(&list));
            }
        }
        Ok(list)
    }

    fn count_lines(&mut self) -> usize {
        let passed = self.uncounted.len() - self.tokens.rest().len();
        let bytes = self.uncounted[..passed].bytes();
        self.line_offset += bytes.filter(|&byte| byte == b'\n').count();
        self.uncounted = self.tokens.rest();
        self.line_offset
    }

    fn too_many(&self, list: &List) -> Problem {
        if let Some(Value::Text(_)) = list.items.last() {
            return Problem::TooManyCodes;
        }
        let is_number = |token: &Token| matches!(token, Token::Number(_));
        Problem::too_many_squares(Tokens::new(self.text).filter(is_number).count())
    }
}

/// The list that a call such as `np.array([…])` or MiniZinc's `array2d(1..2, 1..3, […])` makes.
fn without_call<'a>(name: &str, mut call: List<'a>) -> List<'a> {
    let range_length = |range: &str| {
        let (first, last) = range.split_once("..")?;
        let last: usize = last.parse().ok()?;
        last.checked_sub(first.parse().ok()?)?.checked_add(1)
    };
    match (name, call.items.as_mut_slice()) {
        ("array2d", [_, Value::Word(columns), Value::List(cells)]) => {
            let Some(length) = range_length(columns) else {
                return call;
            };
            let row = |items: &[Value<'a>]| Value::List(cells.holding(items.to_vec()));
            cells.holding(cells.items.chunks(length).map(row).collect())
        }
        ("array1d", [_, Value::List(list)])
        | (_, [Value::List(list)] | [Value::List(list), Value::Key("dtype"), ..])
            if call.bracket == '(' =>
        {
            let items = std::mem::take(&mut list.items);
            list.holding(items)
        }
        _ => call,
    }
}
