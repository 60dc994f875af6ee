//! The `verify` command.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::Write;

use anyhow::{Context, Result, ensure};
use clap::Args;

use super::output::write_to;
use super::parallel;
use super::rectangle_sequences::for_each_resistance_count;
use super::sequence::compute;
use crate::enumeration::{Counts, Method, Query};
use crate::fewest::{LAST_TABLED_SIDE, PackedTable, ProofRun, RUNS, lower_bound};
use crate::network::most_trees;
use crate::numbers::{
    Agreement, ComputedFacts, CountTable, CountedQuantity, MissingFact, NumberCell,
    RecordComparison, SEQUENCES, published,
};
use crate::tiling::Dissection;

/// Print computed values beside published ones, and fail on any difference
///
/// It also checks every quilt in the table of fewest squares, and says what it had no time for.
#[derive(Args)]
#[command(after_help = "Examples:\n  perkins verify\n  perkins verify --full")]
pub struct Verify {
    /// Take minutes rather than seconds, and check everything up to order 20 and side 14, and the simple and perfect squares to order 24
    #[arg(long)]
    full: bool,
}

impl Verify {
    pub fn run(self) -> Result<()> {
        let tier = if self.full { &FULL } else { &QUICK };
        write_to(None, |out| {
            let mut report = VerifyReport {
                out,
                outcomes: BTreeMap::new(),
            };
            let facts = compare_networks_and_censuses(tier, &mut report)?;
            compare_rare_squares(tier, &mut report)?;
            compare_papers_method(tier, &mut report)?;
            compare_exact_cover(tier, &mut report)?;
            compare_resistances(tier, &mut report)?;
            check_fewest(&facts, report.out)?;
            report.conclude()
        })
    }
}

/// How far each computation goes.
struct Tier {
    network_order: usize,
    /// For the simple quilts, and the perfect ones.
    rare_order: usize,
    graph_order: usize,
    cover_order: usize,
    census_side: u64,
    /// For the table of rectangles.
    rectangle_order: usize,
}

const QUICK: Tier = Tier {
    network_order: 16,
    rare_order: 21,
    graph_order: 11,
    cover_order: 13,
    census_side: 11,
    rectangle_order: 15,
};
const FULL: Tier = Tier {
    network_order: 20,
    rare_order: 24,
    graph_order: 14,
    cover_order: 18,
    census_side: 14,
    rectangle_order: 19,
};

/// What became of a published value. Where one is met twice, the later of these stands.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Skipped,
    Agrees,
    Differs,
}

struct VerifyReport<'a> {
    out: &'a mut dyn Write,
    outcomes: BTreeMap<CountedQuantity, Outcome>,
}

impl VerifyReport<'_> {
    /// Prints computed values over published ones.
    fn compare(&mut self, what: impl Display, cells: &[NumberCell]) -> Result<()> {
        let mut computed = Vec::new();
        let mut published = Vec::new();
        for cell in cells {
            let Some(expected) = &cell.published else {
                continue;
            };
            let outcome = match &cell.computed {
                None => Outcome::Skipped,
                Some(value) if value == expected => Outcome::Agrees,
                Some(_) => Outcome::Differs,
            };
            let so_far = self.outcomes.entry(cell.quantity).or_insert(outcome);
            *so_far = outcome.max(*so_far);
            if let Some(value) = &cell.computed {
                computed.push(value.as_str());
                published.push(expected.as_str());
            }
        }
        let Agreement {
            compared,
            differing,
            skipped,
        } = Agreement::of(cells);
        if compared > 0 {
            let verdict = if differing == 0 { "ok" } else { "DIFFERENT" };
            writeln!(self.out, "{verdict:9} {what}")?;
            writeln!(self.out, "    computed  {}", computed.join(" "))?;
            writeln!(self.out, "    published {}", published.join(" "))?;
            if skipped > 0 {
                writeln!(self.out, "    skipped   {skipped} more")?;
            }
        } else if skipped > 0 {
            writeln!(self.out, "skipped   {what}")?;
        }
        Ok(self.out.flush()?)
    }

    fn compare_table(&mut self, name: &str, table: &CountTable) -> Result<()> {
        let heading = table.columns[0].split(" \\").next().unwrap_or_default();
        table.rows.iter().try_for_each(|row| {
            self.compare(format_args!("{name}, {heading} {}", row.label), &row.cells)
        })
    }

    fn conclude(self) -> Result<()> {
        let count = |wanted| self.outcomes.values().filter(|&&own| own == wanted).count();
        let differing = count(Outcome::Differs);
        let compared = count(Outcome::Agrees) + differing;
        let skipped = count(Outcome::Skipped);
        writeln!(
            self.out,
            "\n{skipped} published values skipped; {compared} distinct values compared, {differing} different"
        )?;
        ensure!(
            differing == 0,
            "{differing} computed values differ from the published ones"
        );
        Ok(())
    }
}

fn compare_networks_and_censuses(tier: &Tier, report: &mut VerifyReport) -> Result<ComputedFacts> {
    let mut facts = ComputedFacts::default();
    let orders = (1..=tier.network_order).map(MissingFact::Order);
    for need in orders.chain((0..=tier.census_side).map(MissingFact::Census)) {
        compute(need, &mut facts)?;
    }
    for sequence in &SEQUENCES {
        let what = format!("{}: {}", sequence.id, sequence.meaning);
        report.compare(what, &sequence.cells(&facts))?;
    }
    report.compare_table(
        "Table 1 by networks",
        &CountTable::by_side_and_order(&facts),
    )?;
    report.compare_table("Table 3", &CountTable::largest_sides(&facts))?;
    for order in 1..=20 {
        let cell = NumberCell::sides_of_least_order(order, &facts);
        report.compare(format_args!("Table 4, least order {order}"), &[cell])?;
    }
    Ok(facts)
}

fn compare_rare_squares(tier: &Tier, report: &mut VerifyReport) -> Result<()> {
    let mut found = BTreeMap::new();
    for order in 13..=tier.rare_order {
        let list = |query: Query| {
            parallel::gather(&query, usize::MAX).map(|(_, quilts)| quilts.unwrap_or_default())
        };
        let simple = list(Query::order(order).only_simple())?.len();
        let perfect = list(Query::order(order).only_perfect())?;
        let both = perfect.iter().filter(|quilt| quilt.is_simple()).count();
        let largest = perfect.iter().map(Dissection::width).max().unwrap_or(0);
        found.insert(
            order as u64,
            [
                (simple - both) as u64,
                both as u64,
                perfect.len() as u64,
                largest,
            ],
        );
    }
    let sequences: [(_, _, _, &[u64]); 4] = [
        (
            "A002962",
            "Simple imperfect squared squares",
            13,
            &published::SIMPLE_IMPERFECT,
        ),
        (
            "A006983",
            "Simple perfect squared squares",
            21,
            &published::SIMPLE_PERFECT,
        ),
        (
            "A217156",
            "Perfect squared squares",
            21,
            &published::PERFECT,
        ),
        (
            "A217149",
            "The largest side of a perfect squared square",
            21,
            &published::LARGEST_PERFECT,
        ),
    ];
    for (column, (id, meaning, first, terms)) in sequences.into_iter().enumerate() {
        let cell = |(order, expected)| {
            let computed = found.get(&order).map(|row| row[column]);
            NumberCell::new(CountedQuantity::term(id, order), computed, Some(expected))
        };
        let cells = Vec::from_iter((first..).zip(terms).map(cell));
        report.compare(format_args!("{id}: {meaning}, from order {first}"), &cells)?;
    }
    Ok(())
}

fn compare_papers_method(tier: &Tier, report: &mut VerifyReport) -> Result<()> {
    let mut facts = ComputedFacts::default();
    for order in 4..=tier.graph_order {
        let counts = parallel::count(&Query::order(order).with_method(Method::Graph))?;
        facts.graph_runs.insert(order, counts);
    }
    report.compare_table("Table 2", &CountTable::funnels(&facts))
}

fn compare_exact_cover(tier: &Tier, report: &mut VerifyReport) -> Result<()> {
    let mut counts = BTreeMap::new();
    for side in (4..).take(published::BY_SIDE_AND_ORDER.len()) {
        for order in 7..=tier.cover_order {
            let query = Query::order(order)
                .with_side(side)
                .with_method(Method::Cover);
            counts.insert((order, side), parallel::count(&query)?.quilts);
        }
    }
    let table =
        CountTable::by_side_and_order_from(|order, side| counts.get(&(order, side)).copied());
    report.compare_table("Table 1 by exact cover", &table)
}

fn compare_resistances(tier: &Tier, report: &mut VerifyReport) -> Result<()> {
    let mut counts = BTreeMap::new();
    for_each_resistance_count(tier.rectangle_order, |n, count| {
        counts.insert(n, count);
        Ok(())
    })?;
    let cell = |(n, expected)| {
        NumberCell::new(
            CountedQuantity::term("A340921", n),
            counts.get(&n),
            Some(expected),
        )
    };
    let cells = Vec::from_iter((0..).zip(published::RESISTANCES).map(cell));
    report.compare("A340921: Resistances of planar networks", &cells)
}

/// Checks each quilt of the table, and repeats the runs behind its lower bounds as far as the facts go.
fn check_fewest(facts: &ComputedFacts, out: &mut dyn Write) -> Result<()> {
    let table = PackedTable::shipped()?.unpack()?;
    for side in 1..=LAST_TABLED_SIDE {
        let order = table.get(side).map_or(0, |quilt| quilt.order());
        ensure!(
            order >= lower_bound(side),
            "the table's entry for side {side} is missing, or is below its lower bound"
        );
    }
    writeln!(
        out,
        "ok        Fewest squares: all {LAST_TABLED_SIDE} entries are quilts of their sides"
    )?;
    for line in RecordComparison::of(&table).to_string().lines() {
        writeln!(out, "    {line}")?;
    }
    for run in RUNS.iter() {
        let command = format!("perkins prove {}", run.order);
        let Some(counts) = facts.orders.get(&run.order) else {
            writeln!(out, "skipped   Lower bounds from `{command}`")?;
            continue;
        };
        check_run(run, counts).with_context(|| format!("`{command}` differs from its record"))?;
        writeln!(out, "ok        Lower bounds from `{command}`")?;
    }
    Ok(())
}

/// The lower bounds rest on a run's counts by side, and on its bound on the spanning trees.
fn check_run(run: &ProofRun, counts: &Counts) -> Result<()> {
    ensure!(
        counts.by_side.range(run.from_side..).eq(&run.by_side),
        "it has other counts by side"
    );
    if let Some(recorded) = run.most_trees {
        let computed = most_trees(run.order + 1);
        ensure!(
            computed == recorded,
            "its most trees are {computed}, and not {recorded}"
        );
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_record_fails_if_its_counts_or_its_most_trees_are_wrong() {
        let counts = Query::order(7).count().unwrap();
        let fault = |by_side: &[(u64, u64)], most_trees| {
            let run = ProofRun {
                order: 7,
                from_side: 1,
                by_side: by_side.iter().copied().collect(),
                most_trees: Some(most_trees),
                listing: None,
            };
            check_run(&run, &counts)
                .err()
                .map(|error| error.to_string())
        };
        assert_eq!(fault(&[(4, 2)], 45), None);
        assert!(fault(&[], 45).unwrap().contains("counts by side"));
        assert!(fault(&[(4, 2)], 44).unwrap().contains("most trees are 45"));
    }
}
