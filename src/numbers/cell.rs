//! One computed value, beside the published one.

use super::{ComputedFacts, published};

/// What a value is the value of. The tables and sequences repeat each other, and this tells when.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum CountedQuantity {
    Term { sequence: &'static str, n: u64 },
    Quilts { order: usize, side: u64 },
    Funnel { order: usize, stage: usize },
    SidesOfLeastOrder(usize),
}

impl CountedQuantity {
    pub fn term(sequence: &'static str, n: u64) -> CountedQuantity {
        CountedQuantity::Term { sequence, n }
    }
}

/// The quilts of an order, and perhaps only of one side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CountedQuilts {
    pub order: usize,
    pub side: Option<u64>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct NumberCell {
    pub quantity: CountedQuantity,
    /// `None` until it has been computed.
    pub computed: Option<String>,
    pub published: Option<String>,
    /// The quilts that it counts.
    pub quilts: Option<CountedQuilts>,
}

impl NumberCell {
    pub fn new(
        quantity: CountedQuantity,
        computed: Option<impl ToString>,
        published: Option<impl ToString>,
    ) -> NumberCell {
        NumberCell {
            quantity,
            computed: computed.map(|value| value.to_string()),
            published: published.map(|value| value.to_string()),
            quilts: None,
        }
    }

    pub fn sides_of_least_order(order: usize, facts: &ComputedFacts) -> NumberCell {
        let computed = facts.sides_below(order + 1).ok().map(|mut sides| {
            sides.retain(|&side| facts.least_order(side) == Ok(order));
            ranges(&sides)
        });
        let published = published::SIDES_BY_LEAST_ORDER
            .into_iter()
            .chain([(20, published::SIDES_OF_LEAST_ORDER_20)])
            .find_map(|(own, sides)| (own == order).then_some(sides));
        NumberCell::new(
            CountedQuantity::SidesOfLeastOrder(order),
            computed,
            published,
        )
    }

    pub(super) fn counting(self, order: usize, side: Option<u64>) -> NumberCell {
        NumberCell {
            quilts: Some(CountedQuilts { order, side }),
            ..self
        }
    }

    /// `None` unless there are two values to compare.
    pub fn agrees(&self) -> Option<bool> {
        Some(self.computed.as_ref()? == self.published.as_ref()?)
    }
}

/// How some cells stand against their published values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Agreement {
    pub compared: usize,
    pub differing: usize,
    /// Published, but not computed.
    pub skipped: usize,
}

impl Agreement {
    pub fn of(cells: &[NumberCell]) -> Agreement {
        let count = |wanted: fn(&&NumberCell) -> bool| cells.iter().filter(wanted).count();
        Agreement {
            compared: count(|cell| cell.agrees().is_some()),
            differing: count(|cell| cell.agrees() == Some(false)),
            skipped: count(|cell| cell.published.is_some() && cell.computed.is_none()),
        }
    }
}

/// Ascending numbers, with runs as ranges.
fn ranges(numbers: &[u64]) -> String {
    let range = |run: &[u64]| {
        if let [first, .., last] = run {
            format!("{first}–{last}")
        } else {
            run[0].to_string()
        }
    };
    numbers
        .chunk_by(|a, b| a + 1 == *b)
        .map(range)
        .collect::<Vec<_>>()
        .join(", ")
}
