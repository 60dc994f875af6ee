//! The paper's four tables, each cell computed the way the paper did and set beside its published value.

use super::{ComputedFacts, CountedQuantity, NumberCell, Sequence, published};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CountTable {
    pub title: &'static str,
    /// The first names the rows.
    pub columns: Vec<String>,
    pub rows: Vec<CountRow>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct CountRow {
    /// A side or an order.
    pub label: u64,
    pub cells: Vec<NumberCell>,
}

fn headings(first: &[&str], rest: impl IntoIterator<Item = String>) -> Vec<String> {
    let first = first.iter().map(|&heading| heading.to_owned());
    first.chain(rest).collect()
}

impl CountTable {
    /// The paper's three sequences that go by order, side by side.
    pub fn by_order(facts: &ComputedFacts) -> CountTable {
        let [quilts, oriented, collections] = ["A221841", "A221842", "A232484"]
            .map(|id| Sequence::find(id).expect("it is in the paper").cells(facts));
        let row = |(order, (quilts, (oriented, collections))): (usize, (NumberCell, _))| CountRow {
            label: order as u64,
            cells: vec![quilts.counting(order, None), oriented, collections],
        };
        let cells = quilts
            .into_iter()
            .zip(oriented.into_iter().zip(collections));
        CountTable {
            title: "Quilts by order",
            columns: headings(
                &["order", "quilts", "all orientations", "sets of sizes"],
                [],
            ),
            rows: (1..=18).zip(cells).map(row).collect(),
        }
    }

    /// Table 1.
    pub fn by_side_and_order(facts: &ComputedFacts) -> CountTable {
        CountTable::by_side_and_order_from(|order, side| facts.quilts(order, side).ok())
    }

    /// Table 1, from any way of counting the quilts of an order and a side.
    pub fn by_side_and_order_from(count: impl Fn(usize, u64) -> Option<u64>) -> CountTable {
        let row = |(side, expected): (u64, [u64; 12])| {
            let cell = |(order, expected)| {
                let quantity = CountedQuantity::Quilts { order, side };
                NumberCell::new(quantity, count(order, side), Some(expected))
                    .counting(order, Some(side))
            };
            CountRow {
                label: side,
                cells: (7..).zip(expected).map(cell).collect(),
            }
        };
        CountTable {
            title: "Quilts by side and order",
            columns: headings(&["side \\ order"], (7..=18).map(|order| order.to_string())),
            rows: (4..).zip(published::BY_SIDE_AND_ORDER).map(row).collect(),
        }
    }

    /// Table 2. It describes the paper's method, so a count by the other is shown, but earns no tick.
    pub fn funnels(facts: &ComputedFacts) -> CountTable {
        let row = |(order, [considered, solved, solutions, quilts]): (usize, [u64; 4])| {
            let run = facts.graph_runs.get(&order);
            let funnel = run.and_then(|counts| counts.funnel);
            let stage = |stage, computed: Option<u64>, expected| {
                NumberCell::new(
                    CountedQuantity::Funnel { order, stage },
                    computed,
                    Some(expected),
                )
            };
            let total = CountedQuantity::term("A221841", order as u64);
            let dissections = match (run, facts.order(order)) {
                (None, Ok(counts)) => NumberCell::new(total, Some(counts.quilts), None::<u64>),
                _ => NumberCell::new(total, run.map(|counts| counts.quilts), Some(quilts)),
            };
            CountRow {
                label: order as u64,
                cells: vec![
                    stage(0, funnel.map(|funnel| funnel.graphs_considered), considered),
                    stage(1, funnel.map(|funnel| funnel.graphs_solved), solved),
                    stage(2, funnel.map(|funnel| funnel.solutions), solutions),
                    dissections.counting(order, None),
                ],
            }
        };
        let columns = [
            "order",
            "graphs considered",
            "graphs solved",
            "solutions",
            "dissections",
        ];
        CountTable {
            title: "From graphs to quilts",
            columns: headings(&columns, []),
            rows: (4..).zip(published::FUNNELS).map(row).collect(),
        }
    }

    /// Table 3.
    pub fn largest_sides(facts: &ComputedFacts) -> CountTable {
        let row = |(order, [published_largest, expected @ ..]): (usize, [u64; 11])| {
            let counts = facts.order(order).ok();
            let largest = counts.and_then(|counts| counts.by_side.keys().next_back().copied());
            let quantity = CountedQuantity::term("A089047", order as u64);
            let first = NumberCell::new(quantity, largest, Some(published_largest))
                .counting(order, largest);
            let near = (0..10).rev().zip(expected).map(|(less, expected)| {
                let quantity = CountedQuantity::Quilts {
                    order,
                    side: published_largest - less,
                };
                let side = largest.map(|largest| largest.saturating_sub(less));
                let count = side.and_then(|side| facts.quilts(order, side).ok());
                NumberCell::new(quantity, count, Some(expected)).counting(order, side)
            });
            CountRow {
                label: order as u64,
                cells: [first].into_iter().chain(near).collect(),
            }
        };
        let near = (0..10).rev().map(|less| match less {
            0 => "at g".to_owned(),
            _ => format!("g − {less}"),
        });
        CountTable {
            title: "Quilts near the largest side, g",
            columns: headings(&["order", "g"], near),
            rows: (12..).zip(published::LARGEST_SIDES).map(row).collect(),
        }
    }

    /// Table 4, with any later order that has been computed.
    pub fn least_orders(facts: &ComputedFacts) -> CountTable {
        let in_paper = published::SIDES_BY_LEAST_ORDER.map(|(order, _)| order);
        let later = [19, 20]
            .into_iter()
            .filter(|order| facts.orders.contains_key(order));
        let row = |order| CountRow {
            label: order as u64,
            cells: vec![NumberCell::sides_of_least_order(order, facts)],
        };
        CountTable {
            title: "The least order of each side",
            columns: headings(&["least order", "sides"], []),
            rows: in_paper.into_iter().chain(later).map(row).collect(),
        }
    }
}
