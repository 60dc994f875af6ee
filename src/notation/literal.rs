//! The trimmings of Markdown and of programming languages, which say nothing of the squares.

use super::key::FieldName;
use super::text::{Separator, Token, TokenKind, TokenSpan, plain};

/// Takes off a bullet, quotes that mean nothing, and a declaration's type; and makes one token of `3 × 2`.
pub fn simplify(text: &str, tokens: &mut Vec<Token>) {
    tokens.drain(..bullet_length(TokenSpan { text, tokens }));
    if tokens
        .iter()
        .any(|it| it.kind == TokenKind::Text && !it.is_key())
    {
        *tokens = unquoted(TokenSpan { text, tokens });
    }
    if tokens.iter().any(Token::is_word) {
        if let Some((length, name)) = declaration(TokenSpan { text, tokens }) {
            tokens.splice(..length, [name]);
        }
        *tokens = with_times(TokenSpan { text, tokens });
    }
}

/// The mark of an item in a list: `-`, `3.`, `3)` or `a)`.
fn bullet_length(span: TokenSpan) -> usize {
    let text = |token| plain(span.text_of(token));
    match span.tokens {
        [counter, close, next, ..]
            if !counter.is_bracket() && text(close) == ")" && next.gap >= Separator::Space =>
        {
            2
        }
        [first, next, ..] if next.gap >= Separator::Space => {
            // NumPy prints whole numbers as `2. 1. 1.`.
            let is_counter =
                first.is_number() && text(first).ends_with('.') && !text(next).ends_with('.');
            usize::from(is_counter || matches!(&*text(first), "-" | "+" | "•"))
        }
        _ => 0,
    }
}

/// Outside brackets and fields, quotes round a value mean nothing, as in a row of a spreadsheet.
fn unquoted(span: TokenSpan) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::with_capacity(span.len());
    for item in span.items() {
        let is_value = tokens.last().is_some_and(Token::is_key);
        let string = item.string().filter(|it| !it.is_key() && !is_value);
        match string.map(|string| (string, span.scan_inside(string))) {
            Some((string, mut inside)) if inside.name.is_none() => {
                inside
                    .tokens
                    .iter_mut()
                    .take(1)
                    .for_each(|first| first.gap = string.gap);
                tokens.extend(inside.tokens);
            }
            _ => tokens.extend(item.tokens),
        }
    }
    tokens
}

/// How many tokens come before the `=` of `let m: number[][] =` or `int a[3][3] =`, and the one that is the name.
fn declaration(span: TokenSpan) -> Option<(usize, Token)> {
    let (end, last) = span.outer_tokens().find(|it| it.1.mark == Some(b'='))?;
    let declared = span.part(..=end);
    let is_field = last.is_word() && FieldName::named(span.text_of(last)).is_some();
    let mut outer = declared.outer_tokens().map(|(_, token)| token);
    let is_type =
        outer.clone().all(|it| it.is_word() || it.is_close()) && declared.tokens[0].is_word();
    let words = outer.clone().filter(|it| it.is_word());
    let name = outer
        .find(|it| it.is_key() && it.is_word() && !is_field)
        .or(words.last())?;
    let name = Token {
        kind: TokenKind::Word,
        mark: last.mark,
        gap: Separator::Line,
        ..*name
    };
    let has_list = declared.runs().any(|run| run.len() > 1);
    (is_type && !has_list && !(is_field && declared.part(..end).has_keys()))
        .then_some((end + 1, name))
}

fn with_times(span: TokenSpan) -> Vec<Token> {
    let is_times = |it| {
        matches!(
            plain(span.text_of(it)).trim(),
            "x" | "X" | "×" | "*" | "by" | "times"
        )
    };
    let (mut tokens, mut rest) = (Vec::with_capacity(span.len()), span.tokens);
    while let [first, others @ ..] = rest {
        let mut token = *first;
        rest = others;
        if let [times, second, others @ ..] = rest
            && first.is_number()
            && second.kind == TokenKind::Number
            && times.is_word()
            && !times.is_key()
            && times.gap.max(second.gap) <= Separator::Space
            && ![times.gap, second.gap].contains(&Separator::Comma)
            && is_times(times)
        {
            (token.kind, token.mark, token.number.value) = (TokenKind::Times, second.mark, 0);
            token.number.length = (second.range().end - first.range().start) as u32;
            rest = others;
        }
        tokens.push(token);
    }
    tokens
}

/// Leaves only the lists of calls such as `Square(0, 0, 2)`, `np.array([…], dtype=int32)`, `new int[][]{…}`
/// and MiniZinc's `array2d(1..2, 1..3, […])`.
pub fn remove_calls(text: &str, tokens: &mut Vec<Token>) {
    if !tokens.iter().any(Token::is_word) {
        return;
    }
    let word = |token: &Token| &text[token.range()];
    let (mut kept, mut rest, mut depth) = (Vec::with_capacity(tokens.len()), &tokens[..], 0);
    // The length of the rows of the `array2d` that is open, and how many cells it has had.
    let mut matrix: Option<(usize, usize)> = None;
    let mut gap = Separator::None;
    while let Some(&(mut first)) = rest.first() {
        let dropped = match rest {
            [name, ..] if name.kind == TokenKind::Callee => 1,
            [name, _, ..] if name.is_word() && !name.is_key() && word(name) == "new" => 1,
            [name, open, ..]
                if depth > 0
                    && name.is_word()
                    && !name.is_key()
                    && open.kind == TokenKind::Open(b'{') =>
            {
                1
            }
            [key, value, ..] if key.is_key() && word(key) == "dtype" && !value.is_bracket() => 2,
            [open, close, next, ..] if open.is_open() && close.is_close() && next.is_open() => 2,
            [rows, columns, open, ..] if open.is_open() && range_length(word(rows)).is_some() => {
                matrix = range_length(word(columns)).map(|length| (length, 0));
                1 + usize::from(matrix.is_some())
            }
            [range, open, ..] if open.is_open() && range_length(word(range)).is_some() => 1,
            _ => 0,
        };
        gap = gap.max(first.gap);
        rest = &rest[dropped.max(1)..];
        if dropped == 0 {
            first.gap = std::mem::take(&mut gap);
            depth += first.nesting();
            matrix.take_if(|_| first.is_close());
            if let Some((length, count)) = matrix.as_mut().filter(|_| !first.is_open()) {
                first.gap = if *count % *length == 0 {
                    Separator::Row
                } else {
                    Separator::Comma
                };
                *count += 1;
            }
            kept.push(first);
        }
    }
    *tokens = kept;
}

/// How many numbers `1..3` stands for.
fn range_length(range: &str) -> Option<usize> {
    let (first, last) = range.split_once("..")?;
    let last: usize = last.parse().ok()?;
    last.checked_sub(first.parse().ok()?)?.checked_add(1)
}
