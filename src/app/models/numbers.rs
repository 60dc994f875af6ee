//! What the Numbers page computes, and how it shows a value.

use super::task::Task;
use crate::app::route::NumbersRoute;
use crate::enumeration::Method;
use crate::numbers::{Agreement, ComputedFacts, Sequence};
use crate::worker::{CountQuilts, TakeCensus};

/// The heat map has this many shades.
const SHADES: u32 = 8;
/// A task of fewer seconds than this counts as quick.
const QUICK_TASK_SECONDS: f64 = 0.3;

/// How far each computation goes.
struct ComputationLimits {
    network_order: usize,
    graph_order: usize,
    census_side: u64,
}

const AT_FIRST: ComputationLimits = ComputationLimits {
    network_order: 15,
    graph_order: 10,
    census_side: 12,
};
const ON_REQUEST: ComputationLimits = ComputationLimits {
    network_order: 19,
    graph_order: 13,
    census_side: 14,
};

impl NumbersRoute {
    pub fn tasks(&self) -> Vec<Task> {
        let extent = if self.compute_all {
            ON_REQUEST
        } else {
            AT_FIRST
        };
        let count = |method| move |order| Task::Count(CountQuilts { order, method });
        let mut tasks: Vec<Task> = (1..=extent.network_order)
            .map(count(Method::Network))
            .chain((4..=extent.graph_order).map(count(Method::Graph)))
            .chain((0..=extent.census_side).map(|side| Task::Census(TakeCensus { side })))
            .collect();
        tasks.sort_by(|a, b| a.cost().total_cmp(&b.cost()));
        // The longest starts early, or it would run on alone at the end; but after the quick ones have shown.
        let quick = tasks.partition_point(|task| task.cost() < QUICK_TASK_SECONDS);
        if quick < tasks.len() {
            tasks[quick..].rotate_right(1);
        }
        tasks
    }
}

/// The class of a count in the heat map, with a shade for each factor of four.
pub fn heat_class(count: u64) -> Option<String> {
    let bits = count.checked_ilog2()?;
    Some(format!("heat-{}", (bits / 2).min(SHADES - 1)))
}

/// A sequence, as far as it has been computed.
#[derive(Clone, Debug, PartialEq)]
pub struct SequenceTerms {
    pub text: String,
    pub agreement: Agreement,
    /// How many more the paper has.
    pub pending: u64,
}

impl SequenceTerms {
    pub fn new(sequence: &Sequence, facts: &ComputedFacts) -> SequenceTerms {
        let mut cells = sequence.cells(facts);
        // A term past a gap would seem to have the wrong n, so it is neither shown nor ticked.
        let shown = cells
            .iter()
            .take_while(|cell| cell.computed.is_some())
            .count();
        for cell in &mut cells[shown..] {
            cell.computed = None;
        }
        let terms: Vec<&str> = cells
            .iter()
            .filter_map(|cell| cell.computed.as_deref())
            .collect();
        SequenceTerms {
            text: terms.join(", "),
            agreement: Agreement::of(&cells),
            pending: (sequence.paper_end + 1).saturating_sub(sequence.offset + shown as u64),
        }
    }
}

/// What a sequence counts, with its mathematics between dollar signs.
pub fn description(sequence: &Sequence) -> String {
    let mark = |word: &str| match word.trim_end_matches(',') {
        "n" | "nth" => format!("$n${}", &word[1..]),
        _ => word.to_owned(),
    };
    let words: Vec<String> = sequence.meaning.split(' ').map(mark).collect();
    format!("{}, from $n = {}$.", words.join(" "), sequence.offset)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::enumeration::Query;

    #[test]
    fn a_sequence_stops_at_its_first_gap() {
        let count = |order| (order, Query::order(order).count().unwrap());
        let facts = ComputedFacts {
            orders: [1, 2, 4].map(count).into(),
            ..ComputedFacts::default()
        };
        let terms = SequenceTerms::new(Sequence::find("A221841").unwrap(), &facts);
        assert_eq!(
            (&*terms.text, terms.agreement.compared, terms.pending),
            ("1, 0", 2, 16)
        );
    }

    #[test]
    fn only_the_letter_n_is_set_as_mathematics() {
        assert_eq!(
            description(Sequence::find("A045846").unwrap()),
            "Dissections of side $n$, every orientation counted, from $n = 0$."
        );
    }
}
