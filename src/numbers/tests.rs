use std::collections::BTreeMap;

use super::*;
use crate::enumeration::{Method, Query};

fn facts_to(order: usize) -> ComputedFacts {
    ComputedFacts {
        orders: (1..=order)
            .map(|order| (order, Query::order(order).count().unwrap()))
            .collect(),
        ..ComputedFacts::default()
    }
}

#[test]
fn a_least_order_is_never_guessed() {
    let mut facts = facts_to(11);
    assert_eq!(facts.least_order(13), Ok(11));
    assert_eq!(facts.least_order(14), Err(MissingFact::Order(12)));
    facts.orders.remove(&9);
    assert_eq!(facts.least_order(13), Err(MissingFact::Order(9)));
}

#[test]
fn every_sequence_has_published_terms_to_the_papers_length() {
    assert!(
        SEQUENCES
            .iter()
            .all(|sequence| sequence.published().any(|(n, _)| n == sequence.paper_end))
    );
}

#[test]
fn a_wrong_count_shows_as_a_difference() {
    let mut facts = facts_to(8);
    let differences = |facts: &ComputedFacts| {
        let rows = CountTable::by_side_and_order(facts).rows;
        rows.iter()
            .flat_map(|row| &row.cells)
            .filter(|cell| cell.agrees() == Some(false))
            .count()
    };
    assert_eq!(differences(&facts), 0);
    facts.orders.get_mut(&8).unwrap().by_side.insert(5, 4);
    assert_eq!(differences(&facts), 1);
}

#[test]
fn exports_mark_what_is_not_computed() {
    let table = CountTable::least_orders(&facts_to(9));
    assert!(table.csv().contains("\n9,6 to 7\n10,\n"));
    assert!(table.latex().contains("9 & 6--7 \\\\\n10 & ? \\\\"));
}

#[test]
fn only_the_papers_method_earns_a_tick_in_its_table() {
    let mut facts = facts_to(8);
    let row_of_order_8 =
        |facts: &ComputedFacts| Agreement::of(&CountTable::funnels(facts).rows[4].cells);
    assert_eq!(row_of_order_8(&facts).compared, 0);
    // Expected: Wynn (2014), Table 2.
    assert!(CountTable::funnels(&facts).csv().contains("\n8,,,,6\n"));
    assert!(CountTable::by_order(&facts).csv().contains("\n8,6,36,"));
    let run = Query::order(8).with_method(Method::Graph).count().unwrap();
    facts.graph_runs.insert(8, run);
    let whole = Agreement {
        compared: 4,
        differing: 0,
        skipped: 0,
    };
    assert_eq!(row_of_order_8(&facts), whole);
}

#[test]
fn a_quantity_has_one_published_value_wherever_it_is_repeated() {
    let facts = ComputedFacts::default();
    let tables = [
        CountTable::by_side_and_order,
        CountTable::funnels,
        CountTable::largest_sides,
    ];
    let in_tables = tables.iter().flat_map(|make| make(&facts).rows);
    let cells: Vec<NumberCell> = in_tables
        .flat_map(|row| row.cells)
        .chain(SEQUENCES.iter().flat_map(|sequence| sequence.cells(&facts)))
        .collect();
    let mut values = BTreeMap::new();
    for cell in &cells {
        assert_eq!(
            *values.entry(cell.quantity).or_insert(&cell.published),
            &cell.published
        );
    }
    // Table 2 repeats 15 terms of A221841. Table 3 repeats 7 of A089047, and 15 cells of Table 1.
    assert_eq!(cells.len() - values.len(), 15 + 7 + 15);
}
