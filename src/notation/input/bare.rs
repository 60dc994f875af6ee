//! Choosing among the notations that have no names in them.
//!
//! There are three kinds, asked in turn. A code that declares itself is that code. Otherwise the notations with
//! rows are asked, and last the guesses. If two give different dissections, the text is ambiguous.

use std::cell::OnceCell;

use super::{codes, grids, positions};
use crate::notation::error::{ReadAttempt, ReadError, ReadProblem};
use crate::notation::input_notation::InputNotation::{self, *};
use crate::notation::reading::{Context, Entry, Evidence};
use crate::notation::sizes::SizeTerms;
use crate::notation::text::{Number, Separator, Token, TokenSpan};

/// A reader gives nothing for a code that is not in its form.
type NotationReader = (
    InputNotation,
    fn(&BareCode) -> Option<(Evidence, ReadAttempt)>,
);

/// All that perkins writes on a line must read back, so nothing competes with these.
const DECLARED: [NotationReader; 2] = [(Tablecode, codes::tablecode), (Bouwkamp, codes::bouwkamp)];
/// One of these with a slip in it is likelier than any guess.
const WITH_ROWS: [NotationReader; 3] = [
    (SizeGrid, grids::of_sizes),
    (PieceGrid, grids::of_pieces),
    (Positions, positions::read),
];
/// If nothing reads, the first of these to fail gives the error.
const GUESSES: [NotationReader; 6] = [
    (SizeGrid, grids::diagnose_sizes),
    (PieceGrid, grids::diagnose_pieces),
    (Positions, positions::unnamed_columns),
    (Tablecode, codes::loose_tablecode),
    (Bouwkamp, codes::loose_bouwkamp),
    (Sizes, codes::sizes),
];

/// How the lines of a record stand to each other.
#[derive(Clone, Copy, Default)]
pub struct Joining {
    /// A line runs on with neither an indent nor an open bracket to show it.
    pub is_wrapped: bool,
    /// Names set the lines apart, so that they cannot be one wrapped line.
    pub is_divided: bool,
}

/// A record's tokens, and the views of them that the notations share.
pub struct BareCode<'a> {
    pub span: TokenSpan<'a>,
    pub joining: Joining,
    pub context: &'a Context,
    rows: OnceCell<Vec<TokenSpan<'a>>>,
}

pub fn read(span: TokenSpan, joining: Joining, context: &Context) -> Entry {
    let code = BareCode {
        span,
        joining,
        context,
        rows: OnceCell::new(),
    };
    let line = span.tokens[0].line();
    if let Some((evidence, attempt)) =
        grids::of_letters(&code).filter(|_| context.allows(PieceGrid))
    {
        return Entry::new(line, PieceGrid, evidence, context.stated.checked(attempt));
    }
    let unknown =
        || (context.from).map_or_else(|| ReadProblem::unknown(span.source()), ReadProblem::NotIn);
    let mut entry = code
        .choose()
        .unwrap_or_else(|| Entry::failed(line, unknown()));
    // The notations take any other token for a zero, so that a damaged code still shows its form. It never reads.
    if let Some(error) = code.stray_token(&entry) {
        entry.result = Err(error);
    } else if entry.notation == Some(Bouwkamp) {
        entry.caption = codes::catalogue_number(&code, &entry.result);
    }
    if context.wants_sizes && context.allows(Sizes) {
        entry.sizes = code.size_terms(&entry).map(Box::new);
    }
    entry
}

impl<'a> BareCode<'a> {
    fn ask(&self, readers: &[NotationReader]) -> impl Iterator<Item = Entry> {
        readers.iter().filter_map(|&(notation, read)| {
            let is_possible =
                self.context.allows(notation) && (notation.has_rows() || !self.joining.is_divided);
            let (evidence, attempt) = is_possible.then(|| read(self))??;
            let attempt = self.context.stated.checked(attempt);
            Some(Entry::new(
                self.span.tokens[0].line(),
                notation,
                evidence,
                attempt,
            ))
        })
    }

    fn choose(&self) -> Option<Entry> {
        let Context { stated, title, .. } = self.context;
        let mut declared = self.ask(&DECLARED).next();
        // A label or a title may show that a code only seems to declare itself.
        let is_final = |it: &mut Entry| match it.result {
            Ok(_) => it.evidence == Evidence::Whole || it.agrees_with(title),
            Err(_) => stated.is_empty() && title.is_empty(),
        };
        if let Some(entry) = declared.take_if(|it| !self.joining.is_wrapped && is_final(it)) {
            return Some(entry);
        }
        let mut entries = Vec::from_iter(self.ask(&WITH_ROWS));
        let has_rows = entries.iter().any(Entry::reads);
        if let Some(entry) = declared.take_if(|it| !has_rows && is_final(it)) {
            return Some(entry);
        }
        if entries.is_empty() || !self.joining.is_wrapped && (has_rows || self.has_several_lines())
        {
            entries.extend(self.ask(&GUESSES));
        }
        if entries.iter().any(|it| it.agrees_with(title)) && !title.is_empty() {
            entries.retain(|it| it.agrees_with(title));
        } else if !has_rows
            && (stated.is_empty() || !entries.iter().any(Entry::reads))
            && declared.is_some()
        {
            return declared;
        }
        let (tilings, failures): (Vec<_>, Vec<_>) = entries.into_iter().partition(Entry::reads);
        let failure = || {
            failures
                .into_iter()
                .min_by_key(|it| !it.is_ambiguous() || self.joining.is_wrapped)
        };
        tilings.into_iter().reduce(against).or_else(failure)
    }

    /// The first token that is no number, unless it is a row of digits that was read as that.
    fn stray_token(&self, entry: &Entry) -> Option<ReadError> {
        let is_grid =
            matches!(entry.notation, Some(SizeGrid | PieceGrid)) && grids::has_digit_rows(self);
        let stray = self.span.cells().find(|it| !it.is_number() && !is_grid)?;
        let text = self.span.text_of(stray);
        let is_position = |row: &TokenSpan| row.cells().take(2).any(|it| it.start == stray.start);
        let problem = if stray.is_key() {
            ReadProblem::Malformed(format!(
                "“{text}” has a colon or = after it, which only a name may have"
            ))
        } else if entry.notation == Some(Positions) && self.rows().iter().any(is_position) {
            ReadProblem::BadPosition(text.to_owned())
        } else if self.span.cells().any(Token::is_number)
            || self.span.len() == 1 && stray.is_numeral()
        {
            ReadProblem::bad_number(text)
        } else {
            ReadProblem::unknown(self.span.source())
        };
        let is_word = stray.is_word() && text.chars().nth(1).is_some();
        let error = problem.at(stray.line());
        Some(if is_word {
            error.noted("a name goes before a colon or after a star, and a comment after #")
        } else {
            error
        })
    }

    /// A run of numbers is a list of sizes, unless it is a tablecode of some squares, or has the rows of a notation.
    fn size_terms(&self, entry: &Entry) -> Option<SizeTerms> {
        let is_code = match (entry.notation, &entry.result) {
            (Some(Tablecode), Ok(dissection)) => dissection.order() > 2,
            (Some(notation), _) if notation.has_rows() && self.row_length() != Some(1) => {
                entry.evidence > Evidence::Guess && entry.has_tiling()
            }
            _ => false,
        };
        let run = self
            .span
            .flat()
            .filter(|_| !is_code && !self.joining.is_divided)?;
        SizeTerms::of(run, self.context)
    }

    /// The code's numbers, if they are one run: bare, or in one pair of brackets.
    pub fn flat(&self) -> Option<Vec<Number>> {
        self.span.flat().filter(|run| !run.is_empty()).map(numbers)
    }

    pub fn is_chosen(&self) -> bool {
        self.context.from.is_some()
    }

    pub fn has_several_lines(&self) -> bool {
        self.span.tokens[0].line() < self.span.tokens[self.span.len() - 1].line()
    }

    /// The inner lists, or else what stands between the strongest separators.
    pub fn rows(&self) -> &[TokenSpan<'a>] {
        self.rows.get_or_init(|| match self.span.flat() {
            Some(run) => split_at_gaps(run, run.len() < self.span.len()),
            None => innermost_lists(self.span),
        })
    }

    /// The length of its rows, if there are several and they are equally long.
    pub fn row_length(&self) -> Option<usize> {
        let mut lengths = self.rows().iter().map(|row| row.cells().count());
        let length = lengths.next().filter(|_| self.rows().len() > 1)?;
        lengths.all(|other| other == length).then_some(length)
    }
}

/// Made ambiguous, if the other gives a different dissection.
fn against(mut one: Entry, other: Entry) -> Entry {
    let meaning = |it: &Entry| it.notation.zip(it.result.clone().ok());
    if let Some((a, b)) = (meaning(&one).zip(meaning(&other))).filter(|(a, b)| a.1 != b.1) {
        one.result = Err(ReadProblem::ambiguous([a, b]).at(one.line));
    }
    one
}

pub fn numbers(span: TokenSpan) -> Vec<Number> {
    let mut numbers = Vec::with_capacity(span.len());
    numbers.extend(span.cells().map(|token| token.number));
    numbers
}

/// In brackets, the end of a line is only a wrap.
fn split_at_gaps(run: TokenSpan, is_bracketed: bool) -> Vec<TokenSpan> {
    let gaps = run.tokens.iter().skip(1).map(|token| token.gap);
    let parting = match (gaps.clone().min(), gaps.clone().max()) {
        _ if is_bracketed => gaps.clone().find(|&gap| gap == Separator::Row),
        (weakest, strongest) => {
            strongest.filter(|&gap| Some(gap) > weakest || gap == Separator::Line)
        }
    };
    let rows = run
        .tokens
        .chunk_by(|_, next| parting.is_none_or(|parting| next.gap < parting));
    rows.map(|tokens| TokenSpan { tokens, ..run }).collect()
}

/// Each innermost list is a row, and so is each run of tokens between lists.
fn innermost_lists(mut span: TokenSpan) -> Vec<TokenSpan> {
    let mut rows = Vec::new();
    while let Some(item) = span.items().next() {
        let run = span.tokens.iter().take_while(|it| !it.is_open()).count();
        match item.inside() {
            Some(inside) if is_corner_and_size(inside) || inside.is_empty() => rows.push(inside),
            Some(inside) => rows.extend(innermost_lists(inside)),
            None => rows.push(span.part(..run)),
        }
        span = span.part(run.max(item.len())..);
    }
    rows
}

/// The inside of `((0, 0), 2)`.
pub fn is_corner_and_size(inside: TokenSpan) -> bool {
    matches!(inside.tokens, [open, _, _, close, size] if open.is_open() && close.is_close() && !size.is_bracket())
}

/// The list of `array([…])`, whose name has been taken off.
pub fn without_call(span: TokenSpan) -> TokenSpan {
    let is_list = |inside: &TokenSpan| inside.inside().is_some() && inside.bracket() != Some(b'(');
    let inside = span.inside().filter(|_| span.bracket() == Some(b'('));
    inside.filter(is_list).unwrap_or(span)
}
