//! The `prove` command.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use clap::Args;
use sha2::{Digest, Sha256};

use super::output::{complain, write_to};
use super::parallel;
use crate::enumeration::Query;
use crate::fewest::{ProofRun, RUNS, RecordedQuilts};
use crate::network::most_trees;
use crate::support::range::range_ends;
use crate::tiling::{Dissection, Square, Symmetry};

/// A run that finds more than this is recorded by its counts alone.
const MAX_LISTED: usize = 100_000;

/// Repeat the runs that prove the fewest squares, and compare each with its record
///
/// It prints each run's record, and fails at the first that differs from the one built in.
#[derive(Args)]
#[command(after_help = "\
Examples:
  perkins prove 1-18
  perkins prove 22
  perkins prove 19 --from-side 120")]
pub struct Prove {
    /// An order, or a range such as 22-24
    #[arg(value_name = "ORDERS")]
    orders: String,
    /// Search this side and all larger ones [default: as in the record]
    #[arg(long, value_name = "n", value_parser = clap::value_parser!(u64).range(1..))]
    from_side: Option<u64>,
    /// Write to a file, which appears only once it is complete
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Prove {
    pub fn run(self) -> Result<()> {
        let ends = range_ends(&self.orders, |text| text.parse::<u8>().map(u64::from));
        let orders = match ends {
            Ok([Some(first), Some(last)]) if first <= last => Some(first as usize..=last as usize),
            _ => None,
        };
        let orders = orders.with_context(|| {
            format!(
                "“{}” is not an order, or a range such as 22-24",
                self.orders
            )
        })?;
        let recorded = |order| RUNS.iter().find(|run| run.order == order);
        let from_side = |order| {
            self.from_side
                .or(recorded(order).map(|run| run.from_side))
                .unwrap_or(1)
        };
        for order in orders.clone() {
            parallel::check(&query(order, from_side(order)))?;
        }
        write_to(self.output.as_deref(), |out| {
            for order in orders {
                let run = search(order, from_side(order))?;
                write!(out, "{run}")?;
                out.flush()?;
                match recorded(order).filter(|record| record.from_side == run.from_side) {
                    Some(record) => {
                        ensure!(
                            run == *record,
                            "the run of order {order} differs from its record"
                        );
                        complain(&format_args!("order {order} agrees with its record"));
                    }
                    None => complain(&format_args!(
                        "order {order} from side {} has no record to compare with",
                        run.from_side
                    )),
                }
            }
            Ok(())
        })
    }
}

fn query(order: usize, from_side: u64) -> Query {
    Query::order(order).with_sides(from_side..)
}

fn search(order: usize, from_side: u64) -> Result<ProofRun> {
    let is_whole = from_side == 1;
    let most_kept = if is_whole { 0 } else { MAX_LISTED };
    let (by_side, quilts) = parallel::gather(&query(order, from_side), most_kept)?;
    Ok(ProofRun {
        order,
        from_side,
        by_side,
        most_trees: is_whole.then(|| most_trees(order + 1)),
        listing: quilts.filter(|_| !is_whole).map(listing),
    })
}

fn listing(mut quilts: Vec<Dissection>) -> RecordedQuilts {
    quilts.sort_by_cached_key(|quilt| (quilt.width(), Vec::from_iter(quilt.sizes())));
    let mut lines = Vec::from_iter(quilts.iter().map(digest_line));
    lines.sort();
    RecordedQuilts {
        sha256: format!("{:x}", Sha256::digest(lines.concat())),
        tablecodes: quilts.iter().map(Dissection::to_string).collect(),
    }
}

/// The order, the side, and the least of the eight sorted lists of squares.
fn digest_line(quilt: &Dissection) -> String {
    let side = quilt.width();
    let image = |symmetry: Symmetry| {
        let turned = quilt
            .squares()
            .iter()
            .map(|&square| symmetry.square(square, side, side));
        let mut squares = Vec::from_iter(turned.map(|Square { x, y, size }| (x, y, size)));
        squares.sort_unstable();
        squares
    };
    let least = Symmetry::all().map(image).min().unwrap_or_default();
    let squares: String = least
        .iter()
        .map(|(x, y, size)| format!(" {x},{y},{size}"))
        .collect();
    format!("{} {side}{squares}\n", quilt.order())
}
