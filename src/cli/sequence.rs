//! The `sequence` command.

use std::ops::RangeInclusive;

use anyhow::{Context, Result, bail, ensure};
use clap::Args;

use super::output::write_to;
use super::parallel;
use super::rectangle_sequences::print_terms;
use crate::cover::MAX_CENSUS_SIDE;
use crate::enumeration::Query;
use crate::fewest::{LAST_TABLED_SIDE, Lookup, PackedTable, RUNS};
use crate::network::MAX_ORDER;
use crate::numbers::{
    ComputedFacts, MissingFact, RECTANGLE_SEQUENCES, RectangleSequence, SEQUENCES, Sequence,
};

/// Compute a sequence of the OEIS as b-file lines, or list the sequences
///
/// Every term is exact. The command stops at a least order that is not proved.
#[derive(Args)]
#[command(after_help = "Examples:\n  perkins sequence\n  perkins sequence A005670 --to 41")]
pub struct SequenceCommand {
    /// Such as A045846
    id: Option<String>,
    /// The first n [default: the sequence's own, as in the OEIS]
    #[arg(long, value_name = "N", requires = "id")]
    from: Option<u64>,
    /// The last n [default: as far as the paper goes, or what takes a second]
    #[arg(long, value_name = "N", requires = "id")]
    to: Option<u64>,
    /// Find least orders afresh, by enumerating up to this order [default: use the proved ones of `fewest`]
    #[arg(long, value_name = "N")]
    max_order: Option<usize>,
}

impl SequenceCommand {
    pub fn run(self) -> Result<()> {
        let Some(id) = &self.id else { return list() };
        if let Some(sequence) = RECTANGLE_SEQUENCES
            .iter()
            .find(|it| it.id.eq_ignore_ascii_case(id))
        {
            return self.print_for_rectangles(sequence);
        }
        let sequence = Sequence::find(id).with_context(|| {
            format!("{id} is not one of the sequences; `perkins sequence` lists them")
        })?;
        let Sequence { id, offset, .. } = *sequence;
        let (first, last) = self.range(id, offset, sequence.paper_end)?.into_inner();
        if let Some(order) = self.max_order.filter(|&order| order > MAX_ORDER) {
            bail!("--max-order {order} is past the limit of {MAX_ORDER}");
        }
        match (sequence.certain_need(last), self.max_order) {
            (_, None) if sequence.is_of_extreme_sides() => {
                print_proved_sides(sequence, first..=last)
            }
            (Some(MissingFact::Order(order)), _) if order > MAX_ORDER => {
                bail!("{id}({last}) needs order {order}, past the limit of {MAX_ORDER}")
            }
            (Some(MissingFact::Census(side)), _) if side > MAX_CENSUS_SIDE => {
                bail!("side {side} is past the limit of {MAX_CENSUS_SIDE} for {id}")
            }
            (Some(_), _) => print_computed(sequence, first..=last, MAX_ORDER),
            (None, _) if first > LAST_TABLED_SIDE => {
                bail!("--from {first} is past the limit of {LAST_TABLED_SIDE} for {id}")
            }
            (None, Some(max_order)) => print_computed(sequence, first..=last, max_order),
            (None, None) => print_proved(sequence, first..=last),
        }
    }

    fn range(&self, id: &str, offset: u64, usual_end: u64) -> Result<RangeInclusive<u64>> {
        let first = self.from.unwrap_or(offset);
        let last = self.to.unwrap_or(usual_end);
        ensure!(first.min(last) >= offset, "{id} starts at n = {offset}");
        ensure!(first <= last, "--from {first} is past the last n, {last}");
        Ok(first..=last)
    }

    fn print_for_rectangles(&self, sequence: &RectangleSequence) -> Result<()> {
        let RectangleSequence { id, limit, .. } = *sequence;
        ensure!(
            self.max_order.is_none(),
            "--max-order is for the least orders of quilts, and not for {id}"
        );
        let range = self.range(id, sequence.offset, sequence.usual_end)?;
        ensure!(
            *range.end() <= limit,
            "--to {} is past the limit of {limit} for {id}",
            range.end()
        );
        write_to(None, |out| print_terms(sequence.rule, range, out))
    }
}

fn list() -> Result<()> {
    let of_quilts = SEQUENCES.iter().map(|it| (it.id, it.meaning));
    let mut all = of_quilts.chain(RECTANGLE_SEQUENCES.iter().map(|it| (it.id, it.meaning)));
    write_to(None, |out| {
        Ok(all.try_for_each(|(id, meaning)| writeln!(out, "{id}  {meaning}"))?)
    })
}

pub fn compute(need: MissingFact, facts: &mut ComputedFacts) -> Result<()> {
    match need {
        MissingFact::Order(order) => facts
            .orders
            .extend([(order, parallel::count(&Query::order(order))?)]),
        MissingFact::Census(side) => facts.censuses.extend([(side, parallel::census(side)?)]),
    }
    Ok(())
}

/// Least orders from the table, for as long as they are proved.
fn print_proved(sequence: &Sequence, range: RangeInclusive<u64>) -> Result<()> {
    let lookup = Lookup::new(PackedTable::shipped()?);
    write_to(None, |out| {
        for n in range {
            let mut at_least = usize::MAX;
            let mut at_most = usize::MAX;
            for side in sequence.deciding_sides(n).unwrap_or_default() {
                let fewest = lookup.fewest(side)?;
                at_least = at_least.min(fewest.lower_bound());
                at_most = at_most.min(fewest.order());
            }
            ensure!(
                at_least == at_most,
                "{}({n}) is not established: it is at least {at_least}, and the best that we know is {at_most} \
                 (`perkins fewest` gives such quilts)",
                sequence.id
            );
            writeln!(out, "{n} {at_most}")?;
        }
        Ok(())
    })
}

fn print_proved_sides(sequence: &Sequence, range: RangeInclusive<u64>) -> Result<()> {
    let lookup = Lookup::new(PackedTable::shipped()?);
    write_to(None, |out| {
        for n in range {
            let side = sequence.proved_side(n, &lookup)?.with_context(|| {
                format!(
                    "{}({n}) is not established: the proofs reach order {}",
                    sequence.id,
                    RUNS.len()
                )
            })?;
            writeln!(out, "{n} {side}")?;
        }
        Ok(())
    })
}

fn print_computed(sequence: &Sequence, range: RangeInclusive<u64>, max_order: usize) -> Result<()> {
    let id = sequence.id;
    let mut facts = ComputedFacts::default();
    write_to(None, |out| {
        for n in range {
            loop {
                match sequence.term(n, &facts) {
                    Ok(term) => break writeln!(out, "{n} {term}")?,
                    Err(MissingFact::Order(order)) if order > max_order => bail!(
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
