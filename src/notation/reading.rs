//! Choosing among the notations that have no names in them.
//!
//! There are three kinds, asked in turn. A code that declares itself is that code. Otherwise the layouts
//! are asked, and last the guesses, which have nothing to show but that they tile. Two tilings that agree
//! with what is stated are ambiguous.

use super::block::Block;
use super::error::Problem;
use super::input::{codes, drawing, grids, positions};
use super::input_notation::InputNotation::{self, *};
use super::stated::Attempt;
use super::text::{Value, leaves};

type Reader = (InputNotation, fn(&Block) -> Option<Attempt>);

/// All that perkins writes on a line must read back, so nothing competes with these.
const DECLARED: [Reader; 2] = [(Tablecode, codes::tablecode), (Bouwkamp, codes::bouwkamp)];
/// One of these with a slip in it is likelier than any guess.
const LAYOUTS: [Reader; 4] = [
    (Drawing, drawing::read),
    (SizeGrid, grids::of_sizes),
    (PieceGrid, grids::of_pieces),
    (Positions, positions::read),
];
/// If nothing reads, the first of these to fail gives the error.
const GUESSES: [Reader; 6] = [
    (SizeGrid, grids::of_wrong_sizes),
    (PieceGrid, grids::of_wrong_pieces),
    (Positions, positions::unnamed_columns),
    (Tablecode, codes::loose_tablecode),
    (Bouwkamp, codes::loose_bouwkamp),
    (Sizes, codes::sizes),
];

/// What a block comes to.
#[derive(Clone, Debug)]
pub struct Reading {
    /// What it was read as, or failed as. Nothing, if that is not known.
    pub notation: Option<InputNotation>,
    pub result: Attempt,
    /// Whether the text shows that all of it is there, be it right or wrong: by a count, or by its brackets.
    pub is_complete: bool,
    pub is_guess: bool,
}

impl Reading {
    fn new(notation: Option<InputNotation>, result: Attempt, is_guess: bool) -> Reading {
        Reading {
            notation,
            result,
            is_complete: false,
            is_guess,
        }
    }

    pub fn failed(problem: Problem) -> Reading {
        Reading::new(None, Err(problem), true)
    }

    /// Made ambiguous, if the other tiles too, and differently.
    pub fn against(mut self, other: &Reading) -> Reading {
        let meaning = |reading: &Reading| reading.notation.zip(reading.result.clone().ok());
        if let Some((a, b)) = (meaning(&self).zip(meaning(other))).filter(|(a, b)| a.1 != b.1) {
            self.result = Err(Problem::ambiguous([a, b]));
        }
        self
    }

    pub fn tiles(&self) -> bool {
        self.result.is_ok()
    }

    pub fn is_ambiguous(&self) -> bool {
        matches!(self.result, Err(Problem::Ambiguous(_)))
    }

    /// Whether it is a Bouwkamp code as perkins brackets it.
    pub fn is_as_written(&self) -> bool {
        self.tiles() && self.notation == Some(Bouwkamp) && !self.is_guess
    }

    /// Whether the squares tile, even if not in one way only, or not as stated.
    pub fn has_tiling(&self) -> bool {
        self.result.as_ref().err().is_none_or(Problem::has_tiling)
    }

    /// Whether it is in a notation that is made for several lines.
    pub fn is_layout(&self) -> bool {
        self.notation.is_some_and(|it| !it.is_one_line())
    }
}

pub fn read(block: &Block) -> Reading {
    let mut reading = without_citations(block);
    let is_enclosed = block.only_list().is_some() && block.flat().is_none() && !block.is_unclosed();
    reading.is_complete |= is_enclosed && block.rows().len() > 1;
    reading
}

/// `[3]` is a citation, unless the other groups are in square brackets too.
fn without_citations(block: &Block) -> Reading {
    let values = block.worded;
    let lists = values.iter().filter(|value| value.is_list()).count();
    let most = if block.is_wrapped || lists == 1 { 1 } else { 3 };
    let is_square = |value: &Value| matches!(value, Value::List(list) if list.bracket == '[' && list.is_flat() && list.is_closed);
    let is_citation = |it: &&Value| {
        let are_numbers = it.items().iter().all(Value::is_numeral);
        is_square(it) && (1..=most).contains(&it.items().len()) && are_numbers
    };
    let Some(citation) = values.iter().find(is_citation) else {
        return choose(block);
    };
    let rest = Vec::from_iter(values.iter().filter(|it| !is_citation(it)).cloned());
    let uncited = block.part(&rest);
    let is_bare = lists == 1 && rest.len() > 2;
    if !is_bare && !(uncited.values.iter()).any(|it| it.is_list() && !is_square(it)) {
        return choose(block);
    }
    let (without, with) = (choose(&uncited), choose(block));
    let doubt = format!("“{citation}” may be a citation");
    if without.tiles() || !with.tiles() {
        let mut both = without.against(&with);
        if both.is_ambiguous() {
            both.result = both.result.map_err(|problem| problem.noted(doubt));
        }
        both
    } else if with.is_complete || !block.stated.is_empty() {
        with
    } else {
        let cause = doubt + ", and the rest does not tile without it";
        Reading::failed(Problem::Malformed(cause))
    }
}

fn ask(readers: &[Reader], block: &Block, is_guess: bool) -> impl Iterator<Item = Reading> {
    readers.iter().filter_map(move |&(notation, read)| {
        let is_allowed = block.from.is_none_or(|from| from == notation);
        let is_possible = !(block.is_divided && notation.is_one_line());
        let attempt = (is_allowed && is_possible).then(|| read(block))??;
        let result = attempt.and_then(|dissection| block.stated.check(dissection));
        Some(Reading::new(Some(notation), result, is_guess))
    })
}

fn choose(block: &Block) -> Reading {
    let mut declared = ask(&DECLARED, block, false).next();
    if let Some(code) = &mut declared {
        code.is_complete =
            code.notation == Some(Tablecode) || block.values.get(1).is_some_and(Value::is_numeral);
    }
    // Prose may show that a code only seems to declare itself.
    let is_final = |code: &mut Reading| code.tiles() || block.stated.is_empty();
    if let Some(code) = declared.take_if(|code| !block.is_wrapped && is_final(code)) {
        return code;
    }
    let mut readings = Vec::from_iter(ask(&LAYOUTS, block, false));
    let has_layout = readings.iter().any(Reading::tiles);
    if let Some(code) = declared.take_if(|code| !has_layout && is_final(code)) {
        return code;
    }
    if has_layout && !block.is_wrapped || !has_layout && readings.iter().all(Reading::has_tiling) {
        // Even rows that are nothing else are more likely a layout that is not known than a wrapped code.
        let is_bare = block.is_wrapped && block.from.is_none() && block.flat().is_some();
        let is_even = is_bare && block.row_length() > Some(1);
        let guesses = ask(&GUESSES, block, true);
        readings.extend(guesses.filter(|it| it.has_tiling() || it.is_layout() || !is_even));
    }
    readings.splice(..0, declared.filter(|_| !has_layout));
    let (tilings, failures): (Vec<_>, Vec<_>) = readings.into_iter().partition(Reading::tiles);
    let tiling = tilings.into_iter().reduce(|one, other| one.against(&other));
    let failure = failures.into_iter().min_by_key(|it| !it.has_tiling());
    (tiling.or(failure)).unwrap_or_else(|| Reading::failed(stray(block)))
}

/// What to say of a block that no notation knows. A lone word among numbers is a slip for one.
fn stray(block: &Block) -> Problem {
    let leaves = leaves(block.values);
    let words = leaves.iter().filter(|leaf| !leaf.is_numeral()).count();
    let slip = leaves.iter().find_map(|leaf| leaf.number().err());
    let unknown = || (block.from).map_or(Problem::Unknown(String::new()), Problem::NotIn);
    (slip.filter(|_| words <= 1 && leaves.len() > 1)).unwrap_or_else(unknown)
}
