//! The `verify` command.

use std::fmt::Display;
use std::io::Write;

use anyhow::{Result, ensure};
use clap::Args;

use super::output::write_to;
use super::parallel;
use super::sequence::compute;
use crate::enumeration::{Method, Query};
use crate::numbers::{Facts, Need, SEQUENCES, Table, published};

/// Print computed values beside published ones, and fail on any difference
#[derive(Args)]
#[command(after_help = "Examples:\n  perkins verify\n  perkins verify --full")]
pub struct Verify {
    /// Take minutes rather than seconds, and check everything up to order 20 and side 14
    #[arg(long)]
    full: bool,
}

impl Verify {
    pub fn run(self) -> Result<()> {
        verify(self.full)
    }
}

/// How far each computation goes.
struct Tier {
    network_order: usize,
    graph_order: usize,
    cover_order: usize,
    census_side: u64,
}

const QUICK: Tier = Tier {
    network_order: 16,
    graph_order: 11,
    cover_order: 13,
    census_side: 11,
};
const FULL: Tier = Tier {
    network_order: 20,
    graph_order: 14,
    cover_order: 18,
    census_side: 14,
};

struct Report<'a> {
    out: &'a mut dyn Write,
    compared: usize,
    differing: usize,
}

impl Report<'_> {
    /// Prints computed values over published ones.
    fn compare(
        &mut self,
        what: impl Display,
        pairs: impl Iterator<Item = (String, String)>,
    ) -> Result<()> {
        let (computed, published): (Vec<String>, Vec<String>) = pairs.unzip();
        if computed.is_empty() {
            return Ok(());
        }
        let differing = computed
            .iter()
            .zip(&published)
            .filter(|(a, b)| a != b)
            .count();
        self.compared += computed.len();
        self.differing += differing;
        writeln!(
            self.out,
            "{} {what}",
            if differing == 0 {
                "ok       "
            } else {
                "DIFFERENT"
            }
        )?;
        writeln!(
            self.out,
            "    computed  {}\n    published {}",
            computed.join(" "),
            published.join(" ")
        )?;
        Ok(self.out.flush()?)
    }

    fn compare_table(&mut self, name: &str, table: &Table) -> Result<()> {
        let heading = table.columns[0].split(" \\").next().unwrap_or_default();
        table.rows.iter().try_for_each(|(label, cells)| {
            let pairs = cells
                .iter()
                .filter_map(|cell| cell.computed.clone().zip(cell.published.clone()));
            self.compare(format_args!("{name}, {heading} {label}"), pairs)
        })
    }
}

fn verify(full: bool) -> Result<()> {
    write_to(None, |out| {
        let mut report = Report {
            out,
            compared: 0,
            differing: 0,
        };
        run(if full { &FULL } else { &QUICK }, &mut report)?;
        let Report {
            out,
            compared,
            differing,
        } = report;
        writeln!(out, "\n{compared} values compared, {differing} different")?;
        ensure!(
            differing == 0,
            "{differing} computed values differ from the published ones"
        );
        Ok(())
    })
}

fn run(tier: &Tier, report: &mut Report) -> Result<()> {
    let mut facts = Facts::default();
    let needs = (1..=tier.network_order)
        .map(Need::Order)
        .chain((1..=tier.census_side).map(Need::Census));
    needs
        .into_iter()
        .try_for_each(|need| compute(need, &mut facts))?;
    for sequence in &SEQUENCES {
        let pair = |(n, expected): (u64, &str)| {
            Some((
                sequence.term(n, &facts).ok()?.to_string(),
                expected.to_owned(),
            ))
        };
        report.compare(
            format_args!("{}: {}", sequence.id, sequence.meaning),
            sequence.published().map_while(pair),
        )?;
    }
    report.compare_table("Table 1 by networks", &Table::by_side_and_order(&facts))?;
    report.compare_table("Table 3", &Table::largest_sides(&facts))?;
    report.compare_table("Table 4", &Table::least_orders(&facts))?;

    let mut simple = Vec::new();
    for (order, expected) in (13..=tier.network_order).zip(published::SIMPLE_IMPERFECT) {
        let count =
            |query: Query| parallel::count(&query.only_simple()).map(|counts| counts.quilts);
        let imperfect = count(Query::order(order))? - count(Query::order(order).only_perfect())?;
        simple.push((imperfect.to_string(), expected.to_string()));
    }
    report.compare(
        "A002962: Simple imperfect squared squares, from order 13",
        simple.into_iter(),
    )?;

    for order in 4..=tier.graph_order {
        facts.graph_runs.insert(
            order,
            parallel::count(&Query::order(order).with_method(Method::Graph))?,
        );
    }
    report.compare_table("Table 2", &Table::funnels(&facts))?;

    for (side, expected) in (4..).zip(published::BY_SIDE_AND_ORDER) {
        let mut pairs = Vec::new();
        for (order, expected) in (7..=tier.cover_order).zip(expected) {
            let counts = parallel::count(
                &Query::order(order)
                    .with_side(side)
                    .with_method(Method::Cover),
            )?;
            pairs.push((counts.quilts.to_string(), expected.to_string()));
        }
        report.compare(
            format_args!("Table 1 by exact cover, side {side}"),
            pairs.into_iter(),
        )?;
    }
    Ok(())
}
