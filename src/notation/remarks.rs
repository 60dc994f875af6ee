//! Words before and after a code on its own line, which are its name: `33a (18,15)…` or `… 1 1 (Wynn 2014)`.

use std::ops::Range;

use super::input::bare::{self, Joining};
use super::reading::{Context, Entry, Evidence};
use super::stated::{Stated, StatedBy};
use super::text::{Separator, Token, TokenKind, TokenSpan};

/// Reads a code without its remarks. One that might be a damaged number, such as `l` or `33a`, is a name only
/// beside a code that carries its own check.
pub fn read_without(span: TokenSpan, joining: Joining, context: &Context) -> Entry {
    let Some(code) = code_range(span) else {
        return bare::read(span, joining, context);
    };
    let remarks = [span.part(..code.start), span.part(code.end..)];
    let texts = remarks.iter().map(|remark| remark.source());
    let name = Vec::from_iter(texts.filter(|text| text.contains(char::is_alphanumeric))).join(" ");
    let labelled = context.under(Stated::in_words(&name, StatedBy::Label));
    let entry = bare::read(span.part(code), joining, &labelled);
    let is_plain =
        |it: &TokenSpan| it.is_empty() || it.has_words() && !it.source().contains(char::is_numeric);
    let has_check =
        entry.evidence > Evidence::Guess && entry.notation.is_some_and(|it| !it.has_rows());
    if !has_check && !remarks.iter().all(is_plain) {
        return bare::read(span, joining, context);
    }
    let caption = Some(name).filter(|name| !name.is_empty()).or(entry.caption);
    Entry { caption, ..entry }
}

/// Where the code is, if there are remarks round it: its groups with their header, or its longest run of numbers.
fn code_range(span: TokenSpan) -> Option<Range<usize>> {
    if span.cells().all(Token::is_number) {
        return None;
    }
    let mut runs: Vec<Range<usize>> = Vec::new();
    let (mut group_run, mut start) = (None, 0);
    for item in span.items() {
        let follows_word = start > 0 && span.tokens[start - 1].is_word();
        let is_group = item
            .inside()
            .is_some_and(|inside| !is_remark(item, inside, follows_word));
        if is_group || item.tokens[0].is_number() {
            match runs.last_mut().filter(|run| run.end == start) {
                Some(run) => run.end += item.len(),
                None => runs.push(start..start + item.len()),
            }
        }
        if is_group
            && group_run
                .replace(runs.len())
                .is_some_and(|run| run != runs.len())
        {
            return None;
        }
        start += item.len();
    }
    let code = match group_run {
        Some(run) => runs.swap_remove(run - 1),
        None => runs.into_iter().max_by_key(Range::len)?,
    };
    let (before, after) = (span.part(..code.start), span.part(code.end..));
    // A catalogue's id may follow the order.
    let is_id = before.len() <= 2 && group_run.is_some() && span.tokens[code.start].is_open();
    let starts_well = before.is_empty() || before.tokens[0].is_word() || before.len() == 1 || is_id;
    let ends_well = after.tokens.first().is_none_or(|it| {
        it.gap > Separator::None && (!it.is_numeral() || it.kind == TokenKind::Times)
    });
    let is_on_one_line = |part: TokenSpan| {
        part.tokens
            .iter()
            .all(|it| it.line() == part.tokens[0].line())
    };
    let is_beside =
        is_on_one_line(span.part(..=code.start)) && is_on_one_line(span.part(code.end - 1..));
    let has_other_code = before.holds_code() || after.holds_code();
    (starts_well && ends_well && is_beside && !has_other_code && code.len() < span.len())
        .then_some(code)
}

/// Whether a pair of brackets holds words, or a year after an author.
fn is_remark(item: TokenSpan, inside: TokenSpan, follows_word: bool) -> bool {
    let is_year =
        |it: &Token| item.bracket() == Some(b'(') && (1500..2100).contains(&it.number.value);
    let is_reference = matches!(inside.tokens, [only] if follows_word && is_year(only));
    let is_words =
        inside.tokens.first().is_some_and(Token::is_word) && inside.part(..1).has_words();
    item.tokens[0].gap > Separator::None && (is_reference || is_words && !inside.has_keys())
}
