//! A line, with the lines that its open brackets run on to: the least that is ever read by itself.

use super::limits::MAX_LINES;
use super::stated::Stated;
use super::text::{Key, Line, Lines, Token, Tokens, closes, holds_code, opens};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    /// It is read or reported.
    #[default]
    Data,
    /// Data too: a row of a drawing, or of a grid of letters.
    Picture,
    /// A label and one value, such as `width: 3`.
    Note,
    /// Any other prose, or a rule.
    Words,
}

/// What parts a statement from the one before.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Parting {
    #[default]
    None,
    Blank,
    Prose,
}

#[derive(Clone, Debug, Default)]
pub struct Statement {
    pub line: usize,
    pub last_line: usize,
    pub indent: usize,
    pub parting: Parting,
    pub role: Role,
    pub given: String,
    /// The label and the code, plain and without comments.
    pub text: String,
    code_start: usize,
    /// A name that follows the code, and so marks its end.
    pub name: Option<String>,
    /// What its own words state, and the prose that it stands under.
    pub stated: Stated,
}

impl Statement {
    /// Takes the next statement.
    pub fn take(lines: &mut Lines) -> Option<Statement> {
        let indent = lines.peek(0)?.indent;
        let length = lines.bracketed_length(MAX_LINES).unwrap_or_else(|| {
            // Where a bracket is never closed, the indentation shows how far it was meant to go.
            let is_indented = |line: &Line| line.indent > indent && !line.follows_blank;
            let mut is_more = |at: &usize| lines.peek(*at).is_some_and(is_indented);
            1 + (1..).take_while(&mut is_more).count()
        });
        let mut statement = Statement::starting(lines.next()?);
        for line in lines.take(length - 1) {
            let breaks = std::iter::repeat_n('\n', line.number - statement.last_line);
            statement.text.extend(breaks);
            statement.text.push_str(&line.code);
            statement.given.extend(["\n", &line.given]);
            statement.last_line = line.number;
            statement.name = statement.name.or(line.name);
        }
        Some(statement.analysed())
    }

    /// A text that is all one statement, such as a cell of a table.
    pub fn of(line: usize, text: &str) -> Statement {
        Statement::starting(Line::new(line, text.to_owned())).analysed()
    }

    /// It keeps its indent.
    pub fn of_picture(line: Line) -> Statement {
        let text = " ".repeat(line.indent) + &line.code;
        Statement {
            text,
            role: Role::Picture,
            indent: 0,
            ..Statement::starting(line)
        }
    }

    fn starting(line: Line) -> Statement {
        let parting = line.follows_blank.then_some(Parting::Blank);
        Statement {
            line: line.number,
            last_line: line.number,
            indent: line.indent,
            parting: parting.unwrap_or_default(),
            given: line.given,
            text: without_leader(without_bullet(&line.code)).to_owned(),
            name: line.name,
            ..Statement::default()
        }
    }

    fn analysed(mut self) -> Statement {
        self.code_start = label_length(&self.text);
        let (label, code) = self.text.split_at(self.code_start);
        self.role = role(label, code);
        let is_wordy = |c: char| c.is_alphabetic() || c == '×';
        let prose = match self.role {
            _ if self.is_coordinate() => "",
            Role::Data if self.text.contains('{') && code.contains([':', '=', '>']) => "",
            Role::Data if !code.contains(is_wordy) && holds_code(code) => label,
            _ => &self.text,
        };
        if prose.contains(is_wordy) {
            self.stated = Stated::in_prose(self.line, prose);
        }
        if self.role == Role::Note && Key::named(self.label()) == Some(Key::Name) {
            self.name = Some(self.code().trim_matches([' ', ',', ';']).to_owned());
        }
        self
    }

    pub fn is_prose(&self) -> bool {
        matches!(self.role, Role::Note | Role::Words)
    }

    pub fn code(&self) -> &str {
        &self.text[self.code_start..]
    }

    pub fn has_label(&self) -> bool {
        self.code_start > 0
    }

    /// Whether it gives some `x` or `y`. A side or width beside it is then that of one square.
    pub fn is_coordinate(&self) -> bool {
        has_key(&self.text[..self.code_start], Key::is_position)
    }

    /// The name before a colon, or of the variable assigned.
    pub fn label(&self) -> &str {
        let mut label = &self.text[..self.code_start];
        if label.ends_with('=') {
            let declared = label.split([':', '=', '[']).next().unwrap_or_default();
            label = declared.split_whitespace().last().unwrap_or_default();
        }
        label.trim_matches(|c: char| c.is_whitespace() || "*`\"':=".contains(c))
    }
}

fn has_key(text: &str, is_wanted: impl Fn(Key) -> bool) -> bool {
    Tokens::new(text)
        .any(|token| matches!(token, Token::Key(name) if Key::named(name).is_some_and(&is_wanted)))
}

/// Drops the mark of an item in a list: `3.`, `3)` or `a)`.
fn without_bullet(text: &str) -> &str {
    let (first, rest) = text.split_once([' ', '\t']).unwrap_or_default();
    let rest = rest.trim_start();
    let is_number = |counter: &str| counter.bytes().all(|byte| byte.is_ascii_digit());
    let is_name = |counter: &str| counter.bytes().all(|byte| byte.is_ascii_alphanumeric());
    // NumPy prints whole numbers as `2. 1. 1.`.
    let has_point = || (rest.split_whitespace().take(1)).any(|word| word.ends_with('.'));
    let is_bullet = first.strip_suffix('.').is_some_and(is_number) && !has_point()
        || first.strip_suffix(')').is_some_and(is_name);
    if is_bullet { rest } else { text }
}

/// Drops the dots that lead from a code to a page number.
fn without_leader(text: &str) -> &str {
    if !text.contains('.') && text.is_ascii() {
        return text;
    }
    let starts = ["..", ". .", "…"].map(|leader| text.find(leader));
    let start = starts.into_iter().flatten().min();
    let (code, rest) = text.split_at(start.unwrap_or(text.len()));
    let is_leader =
        !holds_code(rest) && code.matches(opens).count() == code.matches(closes).count();
    if is_leader { code } else { text }
}

/// A label runs to the last colon or equals sign before the code, outside brackets.
fn label_length(text: &str) -> usize {
    if text.starts_with('{') || !text.contains(':') && !text.contains('=') {
        return 0;
    }
    let (mut depth, mut length) = (0usize, 0);
    for (index, character) in text.char_indices() {
        match character {
            ':' | '=' if depth == 0 => {
                // A type such as `int[3][3]` may look like a code.
                let part = &text[length..index];
                let is_type = length == 0 && character == '=' && !part.contains(',');
                if !(is_type && part.starts_with(char::is_alphabetic)) && holds_code(part) {
                    break;
                }
                length = index + 1;
            }
            _ if opens(character) => depth += 1,
            _ if closes(character) => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    length
}

/// A line looks like data if it holds a code, names a position, or is mostly numbers.
fn role(label: &str, code: &str) -> Role {
    if code.starts_with("{\"") || holds_code(code) {
        return Role::Data;
    }
    let (mut numbers, mut strings, mut words) = (0, 0, Vec::new());
    let (mut run, mut longest) = (0, 0);
    for token in Tokens::new(code) {
        let is_number = matches!(token, Token::Number(_) | Token::BadNumber(_));
        run = if is_number { run + 1 } else { 0 };
        longest = longest.max(run);
        match token {
            Token::Number(_) | Token::BadNumber(_) => numbers += 1,
            Token::Text(_) => strings += 1,
            Token::Word(word) if is_run_of_numbers(word) => numbers += 4,
            Token::Word(word) | Token::Callee(word) | Token::Key(word) => {
                words.extend((word.contains(char::is_alphanumeric) || word == "×").then_some(word));
            }
            Token::Open(_) | Token::Close => {}
        }
    }
    let is_object = code.trim_start().starts_with(['{', '[']) && code.contains(':');
    let is_record = code.contains('{') && (is_object || has_key(code, |_| true));
    let is_array = |key: Key| key.is_position() || key == Key::Size && code.contains(opens);
    let names_squares = has_key(code, Key::is_position) || has_key(label, is_array);
    let starts_as_code =
        code.starts_with(opens) && code[1..].starts_with(|c: char| c.is_ascii_digit());
    match words[..] {
        _ if is_record || names_squares && numbers > 0 => Role::Data,
        [] if strings > 1 || numbers > usize::from(!label.is_empty()) => Role::Data,
        // One square has a code too, but a year in brackets is none.
        [] if numbers == 1 && code.trim().starts_with(opens) && code.trim().len() < 6 => Role::Data,
        ["x" | "×" | "by" | "times"] if numbers == 2 => Role::Words,
        [_] if starts_as_code && !code.ends_with(char::is_alphabetic) => Role::Data,
        [_] if numbers == 2 && code.starts_with(|c: char| c.is_ascii_digit()) => Role::Data,
        [_] | [_, _] if longest > 2 => Role::Data,
        _ if numbers > 2 * words.len() + 1 => Role::Data,
        _ if !label.is_empty() && !code.is_empty() => Role::Note,
        _ => Role::Words,
    }
}

/// Whether a word is numbers joined by marks that no notation has, or in digits that none has.
fn is_run_of_numbers(word: &str) -> bool {
    let runs = word.split(|c: char| !c.is_numeric());
    let runs = runs.filter(|run| !run.is_empty()).count();
    let is_odd = word.contains('^') || word.chars().all(char::is_numeric);
    !word.contains(char::is_alphabetic) && (runs > 3 || runs > 0 && is_odd)
}
