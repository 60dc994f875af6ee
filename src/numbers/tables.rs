//! The paper's four tables, each cell computed and set beside its published value.

use super::{Facts, published};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    /// `None` until it has been computed.
    pub computed: Option<String>,
    pub published: Option<String>,
    /// The order, and perhaps the side, of the quilts that it counts.
    pub quilts: Option<(usize, Option<u64>)>,
}

impl Cell {
    fn new(computed: Option<impl ToString>, published: Option<impl ToString>) -> Cell {
        Cell {
            computed: computed.map(|value| value.to_string()),
            published: published.map(|value| value.to_string()),
            quilts: None,
        }
    }

    fn counting(self, order: usize, side: Option<u64>) -> Cell {
        Cell {
            quilts: Some((order, side)),
            ..self
        }
    }

    /// `None` unless there are two values to compare.
    pub fn agrees(&self) -> Option<bool> {
        Some(self.computed.as_ref()? == self.published.as_ref()?)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    pub title: &'static str,
    /// The first names the rows.
    pub columns: Vec<String>,
    pub rows: Vec<(u64, Vec<Cell>)>,
}

fn headings(first: &[&str], rest: impl Iterator<Item = String>) -> Vec<String> {
    first
        .iter()
        .map(|&heading| heading.to_owned())
        .chain(rest)
        .collect()
}

impl Table {
    /// Table 1.
    pub fn by_side_and_order(facts: &Facts) -> Table {
        let row = |(side, expected): (u64, [u64; 12])| {
            let cell = |(order, expected)| {
                Cell::new(facts.quilts(order, side).ok(), Some(expected))
                    .counting(order, Some(side))
            };
            (side, (7..).zip(expected).map(cell).collect())
        };
        Table {
            title: "Quilts by side and order",
            columns: headings(&["side \\ order"], (7..=18).map(|order| order.to_string())),
            rows: (4..).zip(published::BY_SIDE_AND_ORDER).map(row).collect(),
        }
    }

    /// Table 2.
    pub fn funnels(facts: &Facts) -> Table {
        let row = |(order, [considered, solved, solutions, quilts]): (usize, [u64; 4])| {
            let run = facts.graph_runs.get(&order);
            let funnel = run.and_then(|counts| counts.funnel);
            let cells = vec![
                Cell::new(
                    funnel.map(|funnel| funnel.graphs_considered),
                    Some(considered),
                ),
                Cell::new(funnel.map(|funnel| funnel.graphs_solved), Some(solved)),
                Cell::new(funnel.map(|funnel| funnel.solutions), Some(solutions)),
                Cell::new(
                    run.or(facts.orders.get(&order)).map(|counts| counts.quilts),
                    Some(quilts),
                )
                .counting(order, None),
            ];
            (order as u64, cells)
        };
        Table {
            title: "From graphs to quilts",
            columns: headings(
                &[
                    "order",
                    "graphs considered",
                    "graphs solved",
                    "solutions",
                    "dissections",
                ],
                std::iter::empty(),
            ),
            rows: (4..).zip(published::FUNNELS).map(row).collect(),
        }
    }

    /// Table 3.
    pub fn largest_sides(facts: &Facts) -> Table {
        let row = |(order, expected): (usize, [u64; 11])| {
            let largest = facts
                .order(order)
                .ok()
                .and_then(|counts| counts.by_side.keys().next_back().copied());
            let near = (0..10).rev().zip(&expected[1..]).map(|(less, expected)| {
                let side = largest.map(|largest| largest.saturating_sub(less));
                Cell::new(
                    side.and_then(|side| facts.quilts(order, side).ok()),
                    Some(expected),
                )
                .counting(order, side)
            });
            (
                order as u64,
                [Cell::new(largest, Some(expected[0])).counting(order, largest)]
                    .into_iter()
                    .chain(near)
                    .collect(),
            )
        };
        let near = (0..10).rev().map(|less| {
            if less == 0 {
                "at g".to_owned()
            } else {
                format!("g − {less}")
            }
        });
        Table {
            title: "Quilts near the largest side, g",
            columns: headings(&["order", "g"], near),
            rows: (12..).zip(published::LARGEST_SIDES).map(row).collect(),
        }
    }

    /// Table 4, with any later order that has been computed.
    pub fn least_orders(facts: &Facts) -> Table {
        let later = [(19, None), (20, Some(published::SIDES_OF_LEAST_ORDER_20))];
        let later = later
            .into_iter()
            .filter(|(order, _)| facts.orders.contains_key(order));
        let row = |(order, expected): (usize, Option<&str>)| {
            let sides = facts.sides_below(order + 1).ok().map(|mut sides| {
                sides.retain(|&side| facts.least_order(side) == Ok(order));
                ranges(&sides)
            });
            (order as u64, vec![Cell::new(sides, expected)])
        };
        Table {
            title: "The least order of each side",
            columns: headings(&["least order", "sides"], std::iter::empty()),
            rows: published::SIDES_BY_LEAST_ORDER
                .into_iter()
                .map(|(order, sides)| (order, Some(sides)))
                .chain(later)
                .map(row)
                .collect(),
        }
    }

    /// The headings and then each row, with `missing` for what has not been computed.
    fn lines(&self, missing: &str) -> impl Iterator<Item = Vec<String>> {
        let row = move |(label, cells): &(u64, Vec<Cell>)| {
            let values = cells
                .iter()
                .map(|cell| cell.computed.clone().unwrap_or_else(|| missing.to_owned()));
            [label.to_string()].into_iter().chain(values).collect()
        };
        [self.columns.clone()]
            .into_iter()
            .chain(self.rows.iter().map(row))
    }

    /// What has not been computed is left empty.
    pub fn csv(&self) -> String {
        // Spreadsheets would take a hyphenated range for a date.
        let field = |text: &String| {
            let text = text.replace('–', " to ").replace('−', "-");
            if text.contains(',') {
                format!("\"{text}\"")
            } else {
                text
            }
        };
        self.lines("")
            .map(|line| line.iter().map(field).collect::<Vec<_>>().join(",") + "\n")
            .collect()
    }

    /// A `tabular` that needs no package. What has not been computed is a question mark.
    pub fn latex(&self) -> String {
        let line = |cells: Vec<String>| {
            cells
                .join(" & ")
                .replace('\\', "$\\backslash$")
                .replace('–', "--")
                .replace('−', "$-$")
                + " \\\\\n"
        };
        let mut lines: Vec<String> = self.lines("?").map(line).collect();
        lines.insert(1, "\\hline\n".to_owned());
        let columns = "r".repeat(self.columns.len() - 1);
        format!(
            "% {}\n\\begin{{tabular}}{{r|{columns}}}\n\\hline\n{}\\hline\n\\end{{tabular}}\n",
            self.title,
            lines.concat()
        )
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
