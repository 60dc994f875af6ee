//! Telling the head of a table from a title.

use super::cells::{self};
use crate::notation::key::FieldName;
use crate::notation::line::{Line, Role};
use crate::notation::source::LineSource;
use crate::notation::text::plain;

use super::{Head, holds_code};

/// A space stands for any run of blanks.
const DELIMITERS: [char; 5] = [',', ';', '\t', '|', ' '];

impl Head {
    /// Takes the next line if it is a head, or the two next if they are a rule and a head.
    pub fn take(source: &mut LineSource, follows_data: bool) -> Option<Head> {
        let first = source.peek(0)?;
        let index = usize::from(first.role == Role::Rule);
        let line = source.peek(index)?;
        // NumPy writes the head as a comment. But a comment cuts nothing, so it is no head among data.
        let is_comment = line.tokens.is_empty();
        if is_comment && follows_data && !line.follows_blank {
            return None;
        }
        let mut head = Head::of(line)?;
        if !head.has_codes() {
            let has_rule = source
                .peek(index + 1)
                .is_some_and(|it| it.role == Role::Rule);
            let is_sure = has_rule && (head.placed() > 1 || head.delimiter == '|');
            (head.fit_to(source.peek_past(index + 1, Line::is_nothing)?, is_comment))
                .or(is_sure.then_some(()))?;
        }
        source.nth(index);
        Some(head)
    }

    pub(super) fn of(line: &Line) -> Option<Head> {
        let is_comment = line.tokens.is_empty();
        let has_name = line
            .tokens
            .iter()
            .take(3)
            .any(|it| !it.is_numeral() && !it.is_bracket());
        if !(has_name || is_comment) || line.code().contains(['{', '=']) || line.span().holds_code()
        {
            return None;
        }
        // What starts a cell is no comment, as in `name,#,code`.
        let is_cut =
            is_comment || line.code().ends_with([',', ';', '|', '(']) || line.text.contains('\t');
        let text = plain(if is_cut { &line.text } else { line.code() });
        let is_remark = is_comment && text.trim().contains(' ');
        let text = text.strip_prefix("# ").or((!is_remark).then_some(&text))?;
        DELIMITERS.into_iter().find_map(|delimiter| {
            let names = Vec::from_iter(cells::split(text, delimiter).into_iter().map(|it| it.text));
            let key = |name: &String| {
                FieldName::named(name.split(['(', '[']).next()?.trim_matches(['*', '`']))
            };
            let keys = Vec::from_iter(names.iter().map(key));
            // One column has no blanks between cells, so a row such as `about 3` is one bad cell.
            let is_spaced = delimiter == ' ';
            let delimiter = if is_spaced && keys.len() == 1 {
                ','
            } else {
                delimiter
            };
            let codes = keys
                .contains(&Some(FieldName::Code))
                .then_some(FieldName::Code);
            let head = Head {
                line: line.number,
                delimiter,
                names,
                keys,
                codes,
            };
            let (count, has_sizes) = (head.keys.len(), head.size_key().is_some());
            let is_head = match is_spaced || is_remark {
                true => {
                    head.placed() == 3 && count <= 5
                        || has_sizes && count <= 2 && !is_remark && !line.span().has_keys()
                }
                false => count > 1 && (head.has_codes() || has_sizes || head.placed() >= 2),
            };
            is_head.then_some(head)
        })
    }

    /// Nothing, if this cannot be its first row. A heading, or a row of letters, could pass for a head.
    fn fit_to(&mut self, line: &Line, is_comment: bool) -> Option<()> {
        let width = self.keys.len();
        let is_whole = self.placed() == 3;
        if is_whole
            && cells::split(line.code(), self.delimiter).len() != width
            && line.code().starts_with(['(', '['])
        {
            self.delimiter = ' ';
        }
        let row = self.row(line.number, &plain(line.uncommented()));
        let has_digit = line.code().contains(char::is_numeric);
        let is_even = row.cells.len() == width && !(is_comment && line.span().flat().is_none());
        if self.placed() > 1 {
            let has_units =
                is_even && self.delimiter != ' ' && self.names.iter().any(|it| it.len() > 1);
            return (has_digit && (is_even || is_whole && !is_comment) || has_units).then_some(());
        }
        let key = self.size_key()?;
        if self.cell(&row, key).is_some_and(holds_code)
            && self.number(&row, key)?.is_err()
            && width > 1
        {
            self.codes = Some(key);
        }
        // With no commas to show it, a head over sizes is as likely a title over a list.
        let is_row = match line.tokens[..] {
            _ if self.delimiter != ' ' && width > 1 => {
                has_digit || self.cell(&row, key) == Some("")
            }
            [size] => size.is_numeral(),
            [one, other] => {
                other.is_numeral()
                    && (self.has(&[FieldName::Count]) || one.is_word() && !one.is_key())
            }
            _ => false,
        };
        (is_even && is_row).then_some(())
    }
}
