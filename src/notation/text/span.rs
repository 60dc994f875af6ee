//! Some adjoining tokens, with the text that they point into.

use std::slice::SliceIndex;

use super::scan::{Scan, scan};
use super::token::{Token, TokenKind};

#[derive(Clone, Copy)]
pub struct TokenSpan<'a> {
    pub text: &'a str,
    pub tokens: &'a [Token],
}

impl<'a> TokenSpan<'a> {
    pub fn part(self, range: impl SliceIndex<[Token], Output = [Token]>) -> TokenSpan<'a> {
        let tokens = &self.tokens[range];
        TokenSpan { tokens, ..self }
    }

    pub fn len(self) -> usize {
        self.tokens.len()
    }

    pub fn is_empty(self) -> bool {
        self.tokens.is_empty()
    }

    pub fn text_of(self, token: &Token) -> &'a str {
        &self.text[token.range()]
    }

    /// The text from its first token to its last, as it was given.
    pub fn source(self) -> &'a str {
        match self.tokens.first().zip(self.tokens.last()) {
            Some((first, last)) => &self.text[first.range().start..last.range().end],
            None => "",
        }
    }

    /// The tokens inside one of its strings.
    pub fn scan_inside(self, string: &Token) -> Scan {
        let range = string.range();
        scan(&self.text[..range.end], range.start, string.number)
    }

    /// Each token that is outside all brackets, and each pair of brackets with what it holds.
    pub fn items(mut self) -> impl Iterator<Item = TokenSpan<'a>> + Clone {
        std::iter::from_fn(move || {
            self.tokens.first()?;
            let mut depth = 0;
            let last = self.tokens.iter().position(|token| {
                depth += token.nesting();
                depth <= 0
            });
            let length = last.map_or(self.len(), |last| last + 1);
            let item = self.part(..length);
            self = self.part(length..);
            Some(item)
        })
    }

    /// The span's tokens that are outside all brackets, with their indices. A pair counts as its closing bracket.
    pub fn outer_tokens(self) -> impl Iterator<Item = (usize, &'a Token)> + Clone {
        self.items().scan(0, |end, item| {
            *end += item.len();
            Some((*end - 1, item.tokens.last()?))
        })
    }

    /// What it holds, if it is one pair of brackets.
    pub fn inside(self) -> Option<TokenSpan<'a>> {
        let is_pair = self.tokens.first()?.is_open() && self.tokens.last()?.is_close();
        (is_pair && self.items().next()?.len() == self.len()).then(|| self.part(1..self.len() - 1))
    }

    /// The bracket that it starts with.
    pub fn bracket(self) -> Option<u8> {
        match self.tokens.first()?.kind {
            TokenKind::Open(bracket) => Some(bracket),
            _ => None,
        }
    }

    /// The span's tokens, if they are one run: bare, or in one pair of brackets.
    pub fn flat(self) -> Option<TokenSpan<'a>> {
        let run = self.inside().unwrap_or(self);
        (!run.tokens.iter().any(Token::is_bracket)).then_some(run)
    }

    /// The span's tokens but for the brackets.
    pub fn cells(self) -> impl Iterator<Item = &'a Token> + Clone {
        self.tokens.iter().filter(|token| !token.is_bracket())
    }

    /// Whether it is one string.
    pub fn string(self) -> Option<&'a Token> {
        (self.tokens.first()).filter(|token| self.len() == 1 && token.kind == TokenKind::Text)
    }

    /// The names that it gives values to, outside all brackets.
    pub fn keys(self) -> impl Iterator<Item = &'a str> + Clone {
        let keys = self.outer_tokens().filter(|(_, token)| token.is_key());
        keys.map(move |(_, key)| self.text_of(key))
    }

    /// Whether it closes as many brackets as it opens.
    pub fn is_balanced(self) -> bool {
        self.tokens.iter().map(Token::nesting).sum::<isize>() == 0
    }

    pub fn has_keys(self) -> bool {
        self.keys().next().is_some()
    }

    /// Whether it starts with a number that counts all but three of its numbers, as a header does.
    pub fn is_counted(self) -> bool {
        let order = self
            .tokens
            .first()
            .filter(|it| it.is_number() && it.number.value > 0);
        order.is_some_and(|order| order.number.value + 3 == self.cells().count() as u64)
    }

    /// Whether some word has two letters or more. One letter alone may be a slip for a digit.
    pub fn has_words(self) -> bool {
        let letters = |token| self.text_of(token).matches(char::is_alphabetic);
        (self.tokens.iter()).any(|token| token.is_word() && letters(token).nth(1).is_some())
    }

    /// Whether it holds what is surely meant as a code: four numbers in a row, or two in brackets.
    pub fn holds_code(self) -> bool {
        let mut at = 0;
        self.runs().any(|run| {
            let is_bracketed = at > 0 && self.tokens[at - 1].is_open();
            let follows_group = is_bracketed && at > 1 && self.tokens[at - 2].is_close();
            at += run.len();
            match run.tokens[0].kind {
                TokenKind::Text => run.part(..1).string_holds_code(),
                _ if !run.tokens[0].is_numeral() => false,
                _ => {
                    follows_group
                        || is_bracketed && run.len() > 1
                        || run.len() > 3 && !run.is_thousands()
                }
            }
        })
    }

    fn string_holds_code(self) -> bool {
        let Some(string) = self.string().filter(|string| !string.is_key()) else {
            return false;
        };
        let tokens = &self.scan_inside(string).tokens;
        TokenSpan { tokens, ..self }.holds_code()
    }

    /// Each run of numerals, and each other token.
    pub fn runs(self) -> impl DoubleEndedIterator<Item = TokenSpan<'a>> + Clone {
        let runs = self
            .tokens
            .chunk_by(|a, b| a.is_numeral() && b.is_numeral());
        runs.map(move |tokens| TokenSpan { tokens, ..self })
    }

    /// Whether it may be one number, such as `31,507,220`.
    pub fn is_thousands(self) -> bool {
        let is_group = |it: &Token| it.gap == super::Separator::Comma && it.number.length == 3;
        self.tokens.iter().skip(1).all(is_group)
    }
}
