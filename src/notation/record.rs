//! Reading one record: a dissection with its name, or a list of dissections.

use super::CodeSettings;
use super::error::ReadProblem;
use super::input::bare::{self, Joining};
use super::input::{drawing, fields};
use super::input_notation::InputNotation;
use super::key::FieldName;
use super::limits::MAX_DEPTH;
use super::line::{Line, Role};
use super::link;
use super::reading::{Context, Entry, Evidence};
use super::remarks;
use super::stated::{Stated, StatedBy};
use super::text::{Number, Token, TokenSpan};

/// Reads some adjoining lines as one record. Only a list gives more than one entry.
pub fn read(lines: &[Line], context: &Context) -> Vec<Entry> {
    let (first, others) = (&lines[0], &lines[1..]);
    if others.is_empty() {
        return read_line(first, Joining::default(), context);
    }
    // A field that nothing reads, or the words before a name, must not swallow a line of data.
    let is_swallowed = |pair: &&[Line]| match [pair[0].role, pair[1].role] {
        [Role::Fields, Role::Data] => {
            !fields::ends_in_list(pair[0].span()) || pair[1].tokens.iter().any(Token::is_word)
        }
        [Role::Data, Role::Fields] => first.role == Role::Data,
        _ => false,
    };
    if let Some(pair) = lines.windows(2).find(is_swallowed) {
        let cause = "fields and bare data are mixed here; give each list a name, or put a blank line between them";
        return vec![Entry::failed(
            pair[1].number,
            ReadProblem::Malformed(cause.to_owned()),
        )];
    }
    let mut line = first.clone();
    others.iter().for_each(|next| line.append(next));
    let is_named = |pair: &[Line]| pair[0].name.is_some() || pair[1].label.is_some();
    let joining = Joining {
        is_wrapped: others.iter().any(|next| !next.is_indented_under(first)),
        is_divided: lines.windows(2).any(is_named),
    };
    if joining.is_divided {
        (line.label, line.name) = (None, None);
    }
    read_line(&line, joining, context)
}

/// Reads a text that is all one record, such as a cell or a string. `origin` is where the file has it.
pub fn read_text(text: &str, origin: Number, context: &Context) -> Vec<Entry> {
    read_line(&Line::of(text, origin), Joining::default(), context)
}

/// The slug of a link or a figure.
pub fn read_slug(line: usize, quilt: link::LinkedQuilt) -> Entry {
    let origin = Number {
        line: line as u32,
        ..Number::default()
    };
    let (text, _) = Line::scan(quilt.slug, 0, origin);
    let entry = match text.span().flat().filter(|run| !run.is_empty()) {
        Some(run) => bare::read(run, Joining::default(), &Context::default()),
        None => Entry::failed(line, ReadProblem::unknown(&text.text)),
    };
    Entry {
        caption: quilt.name,
        settings: quilt
            .settings
            .map(|query| Box::new(CodeSettings::linked(query))),
        evidence: Evidence::Whole,
        ..entry
    }
}

fn read_line(line: &Line, joining: Joining, context: &Context) -> Vec<Entry> {
    let fault = line
        .fault
        .as_deref()
        .cloned()
        .or_else(|| bracket_fault(&line.tokens));
    if let Some(fault) = fault {
        return vec![Entry::failed(line.number, fault)];
    } else if line.role == Role::Drawing {
        let attempt = match context.from.filter(|&from| from != InputNotation::Drawing) {
            Some(other) => Err(ReadProblem::NotIn(other)),
            None => drawing::read(&line.text),
        };
        let attempt = attempt.map_err(Into::into);
        return vec![Entry::new(
            line.number,
            InputNotation::Drawing,
            Evidence::Whole,
            attempt,
        )];
    } else if line.tokens.is_empty() {
        return vec![Entry::failed(line.number, ReadProblem::unknown(&line.text))];
    }
    let labelled =
        (line.label.as_ref()).map(|label| context.under(Stated::in_words(label, StatedBy::Label)));
    let mut entries = read_value(line.span(), joining, labelled.as_ref().unwrap_or(context));
    if let [entry] = &mut entries[..] {
        entry.line = line.number;
        let label = line
            .label
            .as_ref()
            .filter(|label| FieldName::named(label).is_none());
        let name = line.name.as_ref().or(label);
        let is_own_name = entry.notation == Some(InputNotation::Fields) && entry.caption.is_some();
        if let Some(name) = name.filter(|_| !is_own_name) {
            // A catalogue's id after a label is more of the name.
            let id = entry
                .caption
                .take()
                .filter(|it| line.name.is_none() && it.starts_with(char::is_numeric));
            entry.caption = Some(id.map_or_else(|| name.clone(), |id| format!("{name} {id}")));
        }
        // A star in place of a digit must not cut bare sizes short.
        let has_numbers_only = |name: &&String| !name.contains(char::is_alphabetic);
        if let Some(name) = line
            .name
            .as_ref()
            .filter(has_numbers_only)
            .filter(|_| entry.evidence == Evidence::Guess)
        {
            let cause = format!(
                "“{name}” after a star may be a name or more sizes; put a name before a colon"
            );
            *entry = Entry::failed(line.last_number, ReadProblem::Malformed(cause));
        } else if name.is_some() && entry.notation.is_none_or(|it| !it.has_rows()) {
            entry.evidence = Evidence::Whole;
        }
    }
    entries
}

fn bracket_fault(tokens: &[Token]) -> Option<ReadProblem> {
    let mut depth = 0;
    for token in tokens {
        depth += token.nesting();
        match depth {
            ..0 => return Some(ReadProblem::Unopened),
            0..=MAX_DEPTH => {}
            _ => return Some(ReadProblem::TooDeep),
        }
    }
    (depth > 0).then_some(ReadProblem::Unclosed)
}

/// Reads all of a record, or one value in it. It is not empty, and its brackets are matched.
pub fn read_value(span: TokenSpan, joining: Joining, context: &Context) -> Vec<Entry> {
    if span.tokens.iter().all(Token::is_number) {
        return vec![bare::read(span, joining, context)];
    }
    let span = bare::without_call(span);
    let linked = link::in_span(span).map(|(link, quilt)| read_slug(link.line(), quilt));
    let linked = Vec::from_iter(linked);
    if !linked.is_empty() && is_only_words_and_links(span) {
        linked
    } else if let Some(string) = span.string() {
        read_text(span.text_of(string), string.number, context)
    } else if let Some(entries) = fields::read(span, context) {
        entries
    } else if let Some(entries) = read_list(span, joining, context) {
        entries
    } else {
        vec![remarks::read_without(span, joining, context)]
    }
}

/// A link stands for its quilts, with the words on its own line. Beside other data it is not the whole record.
fn is_only_words_and_links(span: TokenSpan) -> bool {
    let is_one_line = span.tokens[0].line() == span.tokens[span.len() - 1].line();
    is_one_line
        && span.runs().all(|run| run.len() == 1)
        && !span.holds_code()
        && !fields::names_squares(span)
}

/// Reads each item, if the items are dissections: records, codes in quotes, or codes as lists.
fn read_list(span: TokenSpan, joining: Joining, context: &Context) -> Option<Vec<Entry>> {
    let items = span.inside().unwrap_or(span).items();
    let is_enclosed = span.inside().is_some();
    let is_dissection = |item: TokenSpan| match item.inside() {
        None => is_enclosed && link::has_slug(item) || item.holds_code(),
        Some(inside) if inside.has_keys() => fields::has_names(inside),
        Some(inside) => {
            is_enclosed && inside.bracket().is_some() && !bare::is_corner_and_size(inside)
        }
    };
    let is_counted = |item: &TokenSpan| {
        item.inside().is_some() && item.flat().is_some_and(TokenSpan::is_counted)
    };
    let read_each = || {
        Vec::from_iter(
            items
                .clone()
                .flat_map(|item| read_value(item, Joining::default(), context)),
        )
    };
    let mut entries =
        if items.clone().take(2).any(is_dissection) && !items.clone().next()?.tokens[0].is_word() {
            read_each()
        } else {
            // Tablecodes, unless all the lists together are one code.
            let are_most_counted =
                is_enclosed && 2 * items.clone().filter(is_counted).count() > items.clone().count();
            let entries = are_most_counted
                .then(read_each)
                .filter(|it| it.iter().any(Entry::is_checked));
            entries.filter(|_| bare::read(span, joining, context).result.is_err())?
        };
    entries
        .iter_mut()
        .for_each(|entry| entry.evidence = Evidence::Whole);
    Some(entries)
}
