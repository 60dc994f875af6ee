use super::*;
use crate::enumeration::Query;

fn facts_to(order: usize) -> Facts {
    Facts {
        orders: (1..=order)
            .map(|order| (order, Query::order(order).count().unwrap()))
            .collect(),
        ..Facts::default()
    }
}

#[test]
fn a_least_order_is_never_guessed() {
    let mut facts = facts_to(11);
    assert_eq!(facts.least_order(13), Ok(11));
    assert_eq!(facts.least_order(14), Err(Need::Order(12)));
    facts.orders.remove(&9);
    assert_eq!(facts.least_order(13), Err(Need::Order(9)));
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
    let differences = |facts: &Facts| {
        let rows = Table::by_side_and_order(facts).rows;
        rows.iter()
            .flat_map(|row| &row.1)
            .filter(|cell| cell.agrees() == Some(false))
            .count()
    };
    assert_eq!(differences(&facts), 0);
    facts.orders.get_mut(&8).unwrap().by_side.insert(5, 4);
    assert_eq!(differences(&facts), 1);
}

#[test]
fn exports_mark_what_is_not_computed() {
    let table = Table::least_orders(&facts_to(9));
    assert!(table.csv().contains("\n9,6 to 7\n10,\n"));
    assert!(table.latex().contains("9 & 6--7 \\\\\n10 & ? \\\\"));
}
