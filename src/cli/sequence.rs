//! The `sequence` command.

use anyhow::{Context, Result, bail, ensure};
use clap::Args;

use super::output::write_to;
use super::parallel;
use crate::cover::MAX_CENSUS_SIDE;
use crate::enumeration::Query;
use crate::network::MAX_ORDER;
use crate::numbers::{Facts, Need, SEQUENCES, Sequence};

/// Compute a sequence of the OEIS as b-file lines, or list the sequences
#[derive(Args)]
#[command(after_help = "Examples:\n  perkins sequence\n  perkins sequence A005670 --to 41")]
pub struct SequenceCommand {
    /// Such as A045846
    id: Option<String>,
    /// The last n [default: as far as the paper goes]
    #[arg(long, value_name = "N", requires = "id")]
    to: Option<u64>,
    /// The highest order to enumerate in search of a least order
    #[arg(long, value_name = "N", default_value_t = 20)]
    max_order: usize,
}

impl SequenceCommand {
    pub fn run(self) -> Result<()> {
        match self.id {
            Some(id) => print(&id, self.to, self.max_order),
            None => list(),
        }
    }
}

fn list() -> Result<()> {
    write_to(None, |out| {
        Ok(SEQUENCES
            .iter()
            .try_for_each(|sequence| writeln!(out, "{}  {}", sequence.id, sequence.meaning))?)
    })
}

pub fn compute(need: Need, facts: &mut Facts) -> Result<()> {
    match need {
        Need::Order(order) => facts
            .orders
            .extend([(order, parallel::count(&Query::order(order))?)]),
        Need::Census(side) => facts.censuses.extend([(side, parallel::census(side)?)]),
    }
    Ok(())
}

fn print(id: &str, to: Option<u64>, max_order: usize) -> Result<()> {
    let sequence = Sequence::find(id).with_context(|| {
        format!("{id} is not one of the sequences; `perkins sequence` lists them")
    })?;
    let (id, last) = (sequence.id, to.unwrap_or(sequence.paper_end));
    ensure!(
        last >= sequence.offset,
        "{id} starts at n = {}",
        sequence.offset
    );
    ensure!(
        max_order <= MAX_ORDER,
        "--max-order {max_order} is past the limit of {MAX_ORDER}"
    );
    let max_order = match sequence.certain_need(last) {
        Some(Need::Order(order)) if order > MAX_ORDER => {
            bail!("{id}({last}) needs order {order}, past the limit of {MAX_ORDER}")
        }
        Some(Need::Census(side)) if side > MAX_CENSUS_SIDE => {
            bail!("side {side} is past the limit of {MAX_CENSUS_SIDE} for {id}")
        }
        Some(_) => MAX_ORDER,
        None => max_order,
    };
    let mut facts = Facts::default();
    write_to(None, |out| {
        for n in sequence.offset..=last {
            loop {
                match sequence.term(n, &facts) {
                    Ok(term) => break writeln!(out, "{n} {term}")?,
                    Err(Need::Order(order)) if order > max_order => bail!(
                        "{id}({n}) is not established: no quilt up to order {max_order} settles it, so it is at least {order} \
                         (--max-order goes up to {MAX_ORDER})"
                    ),
                    Err(need) => {
                        out.flush()?;
                        compute(need, &mut facts)?;
                    }
                }
            }
        }
        Ok(())
    })
}
