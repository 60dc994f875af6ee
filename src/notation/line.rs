//! One line of text, taken apart into its numbers and brackets, its caption and its comment.

use super::decode::is_blank;
use super::error::Cause;
use crate::tiling::{Fault, MAX_SIDE, MAX_SQUARES};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    Number(u64),
    Open(char),
    Close,
}

/// No code within the limits has more tokens: three numbers and two brackets a square, and a header.
pub const MAX_TOKENS: usize = 5 * MAX_SQUARES + 16;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Content {
    Blank,
    /// Words, with no code among them.
    Prose,
    Tokens(Vec<Token>),
    Bad(Cause),
}

#[derive(Clone, Debug)]
pub struct Line<'a> {
    pub number: usize,
    /// Without its comment, its caption and the blanks at each end.
    pub text: &'a str,
    pub indent: usize,
    pub caption: Option<String>,
    pub content: Content,
}

fn is_separator(character: char) -> bool {
    is_blank(character) || ",;|\"'“”‘’$&\\，、".contains(character)
}

fn is_bracket(character: char) -> bool {
    "()[]{}".contains(character)
}

/// The quilt that a link to the site names, in its path or else in its query.
pub fn linked_slug(text: &str) -> Option<&str> {
    let link = text.split_once("#/")?.1.split(is_blank).next()?;
    let (path, query) = link.split_once('?').unwrap_or((link, ""));
    let in_path = ["quilt/", "search/"]
        .iter()
        .find_map(|route| path.strip_prefix(route));
    in_path.or_else(|| {
        query
            .split('&')
            .find_map(|pair| pair.strip_prefix("quilt="))
    })
}

impl<'a> Line<'a> {
    pub fn new(number: usize, raw: &'a str) -> Line<'a> {
        let indent = raw
            .chars()
            .take_while(|&character| character == ' ' || character == '\t')
            .count();
        let raw = linked_slug(raw).unwrap_or(raw);
        let comment = [raw.find(['#', '%']), raw.find("//")]
            .into_iter()
            .flatten()
            .min()
            .unwrap_or(raw.len());
        let (text, starred) = match raw[..comment].find('*') {
            Some(star) => (
                &raw[..star],
                raw[star + 1..].trim_matches(|c| is_blank(c) || ",;\"".contains(c)),
            ),
            None => (&raw[..comment], ""),
        };
        let text = text.trim_matches(is_blank);
        let (content, label) = scan(text);
        let caption = [starred, &label]
            .into_iter()
            .find(|caption| !caption.is_empty())
            .map(str::to_owned);
        Line {
            number,
            text,
            indent,
            caption,
            content,
        }
    }
}

enum Word<'a> {
    Token(Token),
    /// Meant as a number, but not a size.
    Bad(&'a str),
    Other(&'a str),
}

/// Splits at separators and brackets.
fn words(text: &str) -> impl Iterator<Item = &str> {
    let mut rest = text;
    std::iter::from_fn(move || {
        rest = rest.trim_start_matches(is_separator);
        let first = rest.chars().next()?;
        let end = if is_bracket(first) {
            Some(1)
        } else {
            rest.find(|c| is_separator(c) || is_bracket(c))
        };
        let (word, after) = rest.split_at(end.unwrap_or(rest.len()));
        rest = after;
        Some(word)
    })
}

fn bad_number(word: &str) -> Cause {
    Cause::BadNumber(word.chars().take(40).collect())
}

pub fn whole_number(word: &str) -> Result<u64, Cause> {
    // Spreadsheets write 18 as 18.0, and a sentence may end with a code.
    let whole = word
        .split_once('.')
        .filter(|(_, rest)| rest.bytes().all(|byte| byte == b'0'))
        .map_or(word, |parts| parts.0);
    whole
        .parse()
        .ok()
        .filter(|&number| number <= MAX_SIDE)
        .ok_or_else(|| bad_number(word))
}

fn classify(word: &str) -> Word<'_> {
    match word {
        "(" | "[" | "{" => Word::Token(Token::Open(char::from(word.as_bytes()[0]))),
        ")" | "]" | "}" => Word::Token(Token::Close),
        _ if is_numeral(word) => {
            whole_number(word).map_or(Word::Bad(word), |number| Word::Token(Token::Number(number)))
        }
        _ => Word::Other(word),
    }
}

/// Whether a word is a number of some kind: signed, with a point, or with an exponent.
fn is_numeral(word: &str) -> bool {
    let unsigned = word.trim_start_matches(['-', '−', '+', '.']);
    let mantissa = unsigned
        .split_once(['e', 'E'])
        .filter(|(_, exponent)| exponent.parse::<i32>().is_ok())
        .map_or(unsigned, |parts| parts.0);
    mantissa.starts_with(|c: char| c.is_ascii_digit())
        && mantissa
            .replacen('.', "", 1)
            .bytes()
            .all(|byte| byte.is_ascii_digit())
}

/// The content of a line, and any words before or after its code.
fn scan(text: &str) -> (Content, String) {
    // Dot leaders end a code, and a colon ends a label.
    let code = ["..", ". .", "…"]
        .iter()
        .filter_map(|leader| text.find(leader))
        .min()
        .map_or(text, |end| &text[..end]);
    let (label, code) = code
        .split_once(':')
        .filter(|(label, _)| !label.contains(is_bracket))
        .unwrap_or(("", code));
    let is_link = |word: &str| {
        word.matches('-').count() >= 3
            && word
                .trim_end_matches('.')
                .bytes()
                .all(|b| b == b'-' || b.is_ascii_digit())
    };
    let pieces =
        words(code).flat_map(|word| word.splitn(if is_link(word) { usize::MAX } else { 1 }, '-'));

    let (mut tokens, mut others, mut stray, mut trailing) = (Vec::new(), Vec::new(), None, None);
    others.extend((!label.is_empty()).then_some(label.trim()));
    for (index, word) in pieces.enumerate() {
        let is_list_number = index == 0 && word.ends_with('.');
        match classify(word) {
            _ if index >= MAX_TOKENS => {
                let count = words(code)
                    .filter(|word| !word.starts_with(is_bracket))
                    .count();
                return (
                    Content::Bad(Cause::untiled(Fault::TooManySquares { count })),
                    String::new(),
                );
            }
            _ if is_list_number => {}
            Word::Token(token) => {
                stray = stray.or(trailing);
                tokens.push(token);
            }
            Word::Bad(word) => stray = stray.or(Some(word)),
            Word::Other(word) if !word.contains(char::is_alphanumeric) && tokens.is_empty() => {}
            Word::Other(".") => {}
            Word::Other(word) => {
                trailing = trailing.or((!tokens.is_empty()).then_some(word));
                others.push(word);
            }
        }
    }
    let longest_run = tokens
        .split(|token| !matches!(token, Token::Number(_)))
        .map(<[Token]>::len)
        .max()
        .unwrap_or(0);
    let groups = tokens
        .windows(2)
        .filter(|pair| matches!(pair, [Token::Number(_), Token::Close]))
        .count();
    let is_wordy = others.len() > longest_run.max(groups);
    let content = match stray {
        _ if !others.is_empty()
            && (longest_run < 4 && groups < 2 || stray.is_some() && is_wordy) =>
        {
            Content::Prose
        }
        Some(word) => Content::Bad(bad_number(word)),
        None if tokens.is_empty() => Content::Blank,
        None => Content::Tokens(tokens),
    };
    (content, others.join(" "))
}
