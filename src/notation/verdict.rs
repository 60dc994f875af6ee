//! What a notation makes of a block, and how the verdicts of all the notations are weighed.

use super::block::Block;
use super::error::{Alternative, Problem};
use super::input::InputNotation;
use crate::tiling::Dissection;

/// How much, besides the fact that the squares tile, says that a block was meant this way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    /// Nothing.
    Guess,
    /// The layout is the notation's own.
    Layout,
    /// The brackets are just those that perkins writes.
    Exact,
    /// A header or the names of fields say what it is, and where it ends.
    Stated,
}

/// How like a notation a block is that it cannot read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Resemblance {
    Faint,
    Loose,
    /// Likelier this with a slip in it than anything that is only a guess.
    Close,
    /// It can be nothing else.
    Certain,
}

pub enum Verdict {
    Unlike,
    Read(Dissection, Evidence),
    Failed(Problem, Resemblance),
}

impl Verdict {
    pub fn of(
        result: Result<Dissection, Problem>,
        if_read: Evidence,
        if_failed: Resemblance,
    ) -> Verdict {
        match result {
            Ok(dissection) => Verdict::Read(dissection, if_read),
            Err(problem) => Verdict::Failed(problem, if_failed),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Success {
    pub notation: InputNotation,
    pub dissection: Dissection,
    pub evidence: Evidence,
    /// Whether it takes a notation of one line to run over several, with nothing to show that it does.
    pub needs_wrap: bool,
}

#[derive(Clone, Debug)]
pub struct Failure {
    pub problem: Problem,
    pub resemblance: Resemblance,
    /// Whether it comes from a notation that is made for several lines.
    pub spans_lines: bool,
}

pub type Outcome = Result<Success, Failure>;

impl Failure {
    pub fn new(problem: Problem, resemblance: Resemblance) -> Failure {
        Failure {
            problem,
            resemblance,
            spans_lines: false,
        }
    }

    pub fn ambiguous(one: Success, other: Success) -> Failure {
        let alternatives = [one, other].map(|success| Alternative {
            notation: success.notation,
            dissection: success.dissection,
        });
        Failure {
            problem: Problem::Ambiguous(Box::new(alternatives)),
            resemblance: Resemblance::Close,
            spans_lines: true,
        }
    }

    fn outweighs(&self, success: &Success) -> bool {
        let is_near_miss = self.spans_lines && self.resemblance >= Resemblance::Close;
        success.evidence == Evidence::Guess && is_near_miss
    }
}

/// Asks each notation, or only the one that the user chose, and weighs their verdicts.
pub fn judge(block: &Block) -> Outcome {
    let mut successes = Vec::new();
    let mut likeliest: Option<Failure> = None;
    for notation in InputNotation::allowed(block.from) {
        let needs_wrap = block.is_wrapped && notation.is_one_line();
        match notation.read(block) {
            Verdict::Unlike => {}
            Verdict::Read(dissection, evidence) => {
                let success = Success {
                    notation,
                    dissection,
                    evidence,
                    needs_wrap,
                };
                // All that perkins writes must read back, so nothing competes with it.
                if evidence >= Evidence::Exact && !needs_wrap {
                    return Ok(success);
                }
                successes.push(success);
            }
            Verdict::Failed(problem, resemblance) => {
                let is_ambiguous = matches!(problem, Problem::Ambiguous(_));
                let failure = Failure {
                    problem,
                    resemblance: match resemblance {
                        Resemblance::Close if needs_wrap && !is_ambiguous => Resemblance::Loose,
                        other => other,
                    },
                    spans_lines: !notation.is_one_line(),
                };
                if resemblance == Resemblance::Certain && !needs_wrap {
                    return Err(failure);
                }
                let is_likelier = |other: &Failure| {
                    (failure.resemblance, failure.spans_lines)
                        > (other.resemblance, other.spans_lines)
                };
                if likeliest.as_ref().is_none_or(is_likelier) {
                    likeliest = Some(failure);
                }
            }
        }
    }
    let failure = likeliest.unwrap_or_else(|| {
        let problem = block.from.map_or_else(|| block.stray(), Problem::NotIn);
        Failure::new(problem, Resemblance::Faint)
    });
    choose(successes, failure)
}

fn choose(mut successes: Vec<Success>, failure: Failure) -> Outcome {
    if successes.iter().any(|success| !success.needs_wrap) {
        successes.retain(|success| !success.needs_wrap);
    } else if let Some(exact) = successes.iter().find(|s| s.evidence >= Evidence::Exact) {
        return Ok(exact.clone());
    }
    let is_outweighed = |success: &Success| {
        failure.outweighs(success)
            || failure.resemblance == Resemblance::Certain && success.needs_wrap
    };
    if successes.iter().all(is_outweighed) {
        return Err(failure);
    }
    let first = successes.remove(0);
    let differs = |other: &Success| other.dissection != first.dissection;
    match successes.into_iter().find(differs) {
        Some(other) => Err(Failure::ambiguous(first, other)),
        None => Ok(first),
    }
}
