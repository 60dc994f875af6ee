//! What is said of one dissection.

use super::text::grouped;
use crate::fewest::{ProofRun, RUNS, lower_bound};
use crate::tiling::Dissection;

/// Past this many, equal sizes are gathered, and then the list is cut short.
const MAX_SIZES_LISTED: usize = 40;
const MAX_NUMBERS_IN_NAME: usize = 25;
const MAX_NAME_LENGTH: usize = 100;

/// The name of a quilt's exported file, without an ending.
pub fn file_name(quilt: &Dissection) -> String {
    let mut name = "quilt".to_owned();
    for number in quilt.numbers().take(MAX_NUMBERS_IN_NAME) {
        let next = format!("-{number}");
        if name.len() + next.len() > MAX_NAME_LENGTH {
            break;
        }
        name += &next;
    }
    name
}

/// A quilt's sizes, from the largest down.
pub fn size_list(quilt: &Dissection) -> String {
    let sizes = quilt.sorted_sizes();
    let is_long = sizes.len() > MAX_SIZES_LISTED;
    let mut items: Vec<String> = sizes
        .chunk_by(|a, b| is_long && a == b)
        .map(|run| match run.len() {
            1 => run[0].to_string(),
            2 => format!("{0}, {0}", run[0]),
            times => format!("{} ({times} times)", run[0]),
        })
        .collect();
    if items.len() > MAX_SIZES_LISTED {
        items.truncate(MAX_SIZES_LISTED);
        items.push("…".to_owned());
    }
    items.join(", ")
}

/// Whether it is a quilt that is proved to have the fewest squares for its side.
pub fn is_optimal(quilt: &Dissection) -> bool {
    quilt.is_quilt() && lower_bound(quilt.width()) == quilt.order()
}

/// What sets it apart: that it is no quilt, or a record. The records are those of the exhaustive runs.
pub fn distinction(quilt: &Dissection) -> String {
    let (side, order) = (quilt.width(), quilt.order());
    match (side == quilt.height(), quilt.common_factor()) {
        (true, 1) => {}
        (true, factor) => {
            return format!(
                "A quilt scaled up: every size is a multiple of {}.",
                grouped(factor)
            );
        }
        (false, 1) => return "A squared rectangle, and so no quilt.".to_owned(),
        (false, factor) => {
            return format!(
                "A squared rectangle, in which every size is a multiple of {}.",
                grouped(factor)
            );
        }
    }
    let (run, is_only) = (run_that_found(quilt), is_only_of_its_side(quilt));
    let is_largest = run.is_some_and(|run| run.by_side.keys().next_back() == Some(&side));
    let side = grouped(side);
    let first = match (is_optimal(quilt), is_only) {
        (true, true) => {
            format!("Optimal, and the only quilt of side {side} with so few squares.")
        }
        (true, false) => format!("Optimal: no quilt of side {side} has fewer squares."),
        (false, true) => format!("The only quilt of side {side} in its order."),
        (false, false) => String::new(),
    };
    match is_largest {
        true => format!("{first} No quilt of order {order} is larger.")
            .trim_start()
            .to_owned(),
        false => first,
    }
}

fn run_that_found(quilt: &Dissection) -> Option<&'static ProofRun> {
    let is_quilt = quilt.is_quilt();
    RUNS.iter()
        .find(|run| is_quilt && run.order == quilt.order() && quilt.width() >= run.from_side)
}

/// Whether it is known to be the only quilt of its side in its order.
pub fn is_only_of_its_side(quilt: &Dissection) -> bool {
    run_that_found(quilt).is_some_and(|run| run.by_side.get(&quilt.width()) == Some(&1))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tiling::samples::{figure_one, from_tablecode};

    #[test]
    fn long_lists_and_names_are_shortened() {
        assert_eq!(size_list(&figure_one()), "3, 2, 2, 2, 1, 1, 1, 1");
        assert_eq!(file_name(&figure_one()), "quilt-8-5-5-3-2-2-2-1-1-1-1");
        let grid = from_tablecode(&format!("49 7 7{}", " 1".repeat(49)));
        assert_eq!(size_list(&grid), "1 (49 times)");
        assert_eq!(file_name(&grid).matches('-').count(), MAX_NUMBERS_IN_NAME);
    }

    #[test]
    fn a_record_is_named_and_only_a_prime_square_is_called_a_quilt() {
        let said = |code| distinction(&from_tablecode(code));
        // Expected: Dudeney (1917), and OEIS A089047.
        assert_eq!(
            said("11 13 13 7 6 2 4 6 1 3 1 3 2 2"),
            "Optimal, and the only quilt of side 13 with so few squares. No quilt of order 11 is larger."
        );
        assert_eq!(
            said("9 3 3 1 1 1 1 1 1 1 1 1"),
            "The only quilt of side 3 in its order."
        );
        assert!(said("4 4 4 2 2 2 2").contains("a multiple of 2"));
        assert!(said("2 2 1 1 1").contains("no quilt"));
    }
}
