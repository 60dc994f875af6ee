//! The integer sequences of the paper's appendix.

use super::{ComputedFacts, CountedQuantity, MissingFact, NumberCell, published};
use crate::cover::{BigCount, Census};
use crate::fewest::{FewestError, LAST_TABLED_SIDE, Lookup, lower_bound};
use crate::tiling::SymmetryClass::{
    self, Axis, BothAxes, BothDiagonals, Diagonal, HalfTurn, QuarterTurn,
};

/// How a term follows from the facts.
#[derive(Clone, Copy)]
enum SequenceRule {
    LeastOrder,
    LeastOrderOfPrime,
    LeastOrderOfAnyCut,
    LeastSideNeeding,
    GreatestSide,
    Quilts,
    OrientedQuilts,
    SizeCollections,
    Dissections { prime: bool, oriented: bool },
    WithOrientations(u64),
    InClass(SymmetryClass),
}

pub struct Sequence {
    /// The sequence's number in the OEIS.
    pub id: &'static str,
    pub meaning: &'static str,
    /// The first n.
    pub offset: u64,
    /// The last n in the paper.
    pub paper_end: u64,
    rule: SequenceRule,
}

const fn sequence(
    id: &'static str,
    paper_end: u64,
    rule: SequenceRule,
    meaning: &'static str,
) -> Sequence {
    let offset = match rule {
        SequenceRule::Dissections {
            prime: false,
            oriented: true,
        } => 0,
        SequenceRule::LeastOrderOfAnyCut => 2,
        _ => 1,
    };
    Sequence {
        id,
        meaning,
        offset,
        paper_end,
        rule,
    }
}

const fn dissections(prime: bool, oriented: bool) -> SequenceRule {
    SequenceRule::Dissections { prime, oriented }
}

#[rustfmt::skip]
pub static SEQUENCES: [Sequence; 22] = [
    sequence("A005670", 120, SequenceRule::LeastOrder, "The fewest squares in a quilt of side n"),
    sequence("A018835", 126, SequenceRule::LeastOrderOfAnyCut, "The fewest smaller squares that fill side n, coprime or not"),
    sequence("A045846", 12, dissections(false, true), "Dissections of side n, every orientation counted"),
    sequence("A089046", 19, SequenceRule::LeastSideNeeding, "The first side whose quilts all have n squares or more"),
    sequence("A089047", 18, SequenceRule::GreatestSide, "The largest side of a quilt with at most n squares"),
    sequence("A211302", 30, SequenceRule::LeastOrderOfPrime, "The fewest squares in a quilt whose side is the nth prime"),
    sequence("A221841", 18, SequenceRule::Quilts, "Quilts of order n, up to symmetry"),
    sequence("A221842", 18, SequenceRule::OrientedQuilts, "Quilts of order n, every orientation counted"),
    sequence("A221844", 9, dissections(true, false), "Quilts of side n, up to symmetry"),
    sequence("A221845", 9, dissections(true, true), "Quilts of side n, every orientation counted"),
    sequence("A224239", 12, dissections(false, false), "Dissections of side n, up to symmetry"),
    sequence("A226978", 12, SequenceRule::WithOrientations(1), "Dissections of side n that look the same in all orientations"),
    sequence("A226979", 12, SequenceRule::WithOrientations(2), "Dissections of side n with 2 orientations, up to symmetry"),
    sequence("A226980", 12, SequenceRule::WithOrientations(4), "Dissections of side n with 4 orientations, up to symmetry"),
    sequence("A226981", 12, SequenceRule::WithOrientations(8), "Dissections of side n with 8 orientations, up to symmetry"),
    sequence("A232484", 18, SequenceRule::SizeCollections, "Different collections of sizes among the quilts of order n"),
    sequence("A240120", 12, SequenceRule::InClass(BothDiagonals), "Dissections of side n whose mirrors are just the two diagonals"),
    sequence("A240121", 12, SequenceRule::InClass(BothAxes), "Dissections of side n whose mirrors are just the two axes"),
    sequence("A240122", 12, SequenceRule::InClass(QuarterTurn), "Dissections of side n with quarter-turn symmetry and no mirror"),
    sequence("A240123", 12, SequenceRule::InClass(Diagonal), "Dissections of side n whose only symmetry is one diagonal mirror"),
    sequence("A240124", 12, SequenceRule::InClass(HalfTurn), "Dissections of side n whose only symmetry is a half turn"),
    sequence("A240125", 12, SequenceRule::InClass(Axis), "Dissections of side n whose only symmetry is one axis mirror"),
];

impl Sequence {
    pub fn find(id: &str) -> Option<&'static Sequence> {
        SEQUENCES
            .iter()
            .find(|sequence| sequence.id.eq_ignore_ascii_case(id))
    }

    /// The exact term, or the next computation that it waits for.
    pub fn term(&self, n: u64, facts: &ComputedFacts) -> Result<BigCount, MissingFact> {
        let order = usize::try_from(n).unwrap_or(usize::MAX);
        Ok(match self.rule {
            SequenceRule::LeastOrder => (facts.least_order(n)? as u64).into(),
            SequenceRule::LeastOrderOfPrime => (facts.least_order(nth_prime(order))? as u64).into(),
            // Any dissection is a quilt scaled up.
            SequenceRule::LeastOrderOfAnyCut => {
                (facts.least_order_where(|side| side > 1 && n.is_multiple_of(side))? as u64).into()
            }
            SequenceRule::LeastSideNeeding => {
                let unbroken = facts
                    .sides_below(order)?
                    .into_iter()
                    .zip(1..)
                    .take_while(|(side, expected)| side == expected);
                (unbroken.count() as u64 + 1).into()
            }
            SequenceRule::GreatestSide => facts
                .sides_below(order.saturating_add(1))?
                .pop()
                .unwrap_or(0)
                .into(),
            SequenceRule::Quilts => facts.order(order)?.quilts.into(),
            SequenceRule::OrientedQuilts => facts.order(order)?.oriented.into(),
            SequenceRule::SizeCollections => facts.order(order)?.size_collections.into(),
            SequenceRule::Dissections { prime, oriented } => {
                let count = |census: &Census| {
                    if oriented {
                        census.oriented
                    } else {
                        census.count(|_| true)
                    }
                };
                if prime {
                    prime_only(n, facts, &count)?
                } else {
                    count(facts.census(n)?)
                }
            }
            SequenceRule::WithOrientations(orientations) => facts
                .census(n)?
                .count(|class| class.orientations() == orientations),
            SequenceRule::InClass(wanted) => facts.census(n)?.count(|class| class == wanted),
        })
    }

    /// The computation that the term is sure to need, where that can be told without doing any.
    pub fn certain_need(&self, n: u64) -> Option<MissingFact> {
        let order = usize::try_from(n).unwrap_or(usize::MAX);
        match self.rule {
            SequenceRule::LeastOrder
            | SequenceRule::LeastOrderOfPrime
            | SequenceRule::LeastOrderOfAnyCut => None,
            SequenceRule::LeastSideNeeding => Some(MissingFact::Order(order.saturating_sub(1))),
            SequenceRule::GreatestSide
            | SequenceRule::Quilts
            | SequenceRule::OrientedQuilts
            | SequenceRule::SizeCollections => Some(MissingFact::Order(order)),
            SequenceRule::Dissections { .. }
            | SequenceRule::WithOrientations(_)
            | SequenceRule::InClass(_) => Some(MissingFact::Census(n)),
        }
    }

    /// For a sequence of least orders, the sides whose least order, at its least, is the term.
    pub fn deciding_sides(&self, n: u64) -> Option<Vec<u64>> {
        match self.rule {
            SequenceRule::LeastOrder => Some(vec![n]),
            SequenceRule::LeastOrderOfPrime => Some(vec![nth_prime(n as usize)]),
            SequenceRule::LeastOrderOfAnyCut => {
                Some((2..=n).filter(|&side| n.is_multiple_of(side)).collect())
            }
            _ => None,
        }
    }

    /// Whether the term is the first or the last side of some least order.
    pub fn is_of_extreme_sides(&self) -> bool {
        matches!(
            self.rule,
            SequenceRule::LeastSideNeeding | SequenceRule::GreatestSide
        )
    }

    /// The term of such a sequence, if the lower bounds give one that the table's quilts bear out.
    pub fn proved_side(&self, n: u64, lookup: &Lookup) -> Result<Option<u64>, FewestError> {
        let needs = |side, order| lower_bound(side) as u64 >= order;
        let mut tabled = 1..=LAST_TABLED_SIDE;
        // The sides that must have quilts of fewer squares than `order`.
        let (term, sides, order) = match self.rule {
            SequenceRule::LeastSideNeeding => {
                let Some(first) = tabled.find(|&side| needs(side, n)) else {
                    return Ok(None);
                };
                (first, 1..first, n)
            }
            SequenceRule::GreatestSide if n < lower_bound(LAST_TABLED_SIDE) as u64 => {
                let last = tabled.rfind(|&side| !needs(side, n + 1)).unwrap_or(1);
                (last, last..last + 1, n + 1)
            }
            _ => return Ok(None),
        };
        for side in sides {
            if lookup.fewest(side)?.order() as u64 >= order {
                return Ok(None);
            }
        }
        Ok(Some(term))
    }

    /// The published terms, each with its n. They are only ever compared with, never shown as results.
    pub fn published(&self) -> impl Iterator<Item = (u64, &'static str)> + use<> {
        (self.offset..).zip(published::terms(self.id).split_whitespace())
    }

    /// A cell for each published term.
    pub fn cells(&self, facts: &ComputedFacts) -> Vec<NumberCell> {
        let cell = |(n, published)| {
            let computed = self.term(n, facts).ok();
            NumberCell::new(CountedQuantity::term(self.id, n), computed, Some(published))
        };
        self.published().map(cell).collect()
    }
}

/// Takes away the dissections that are smaller quilts scaled up.
fn prime_only(
    side: u64,
    facts: &ComputedFacts,
    count: &dyn Fn(&Census) -> BigCount,
) -> Result<BigCount, MissingFact> {
    let all = count(facts.census(side)?);
    let mut divisors = (1..side).filter(|&divisor| side.is_multiple_of(divisor));
    divisors.try_fold(all, |rest, divisor| {
        Ok(rest - prime_only(divisor, facts, count)?)
    })
}

fn nth_prime(n: usize) -> u64 {
    let is_prime = |&candidate: &u64| {
        (2..=candidate.isqrt()).all(|divisor| !candidate.is_multiple_of(divisor))
    };
    (2..).filter(is_prime).nth(n.saturating_sub(1)).unwrap_or(2)
}
