//! The long computations of the pool.

mod best;
mod rectangle;
mod task;

pub use best::ListBest;
pub use rectangle::TileRectangle;
pub use task::{Finding, Task};

use super::protocol::program;
use super::{Fallible, Progress, Request};
use crate::catalogue::pack;
use crate::cover::fixed_by;
use crate::enumeration::{Plan, Query, Tally};
use crate::tiling::SymmetryClass;
use crate::transversal::Funnel;

/// A count goes through its jobs in this many rounds, and reports its progress after each.
const ROUNDS: usize = 100;

/// Keeps the plan between the parts of one list, as it takes longer to make than a part to run.
#[derive(Default)]
pub struct ComputeWorker {
    planned: Option<(Query, Plan)>,
    rectangles: rectangle::Memory,
}

program!(
    ComputeWorker,
    binary = "worker",
    enum ComputeRequest {
        ListBest,
        Task,
        TileRectangle,
    }
);

impl ComputeWorker {
    fn plan(&mut self, query: Query) -> Fallible<&Plan> {
        // Another query's plan is freed before the new one is made.
        let kept = self.planned.take().filter(|(planned, _)| *planned == query);
        let plan = match kept {
            Some((_, plan)) => plan,
            None => Plan::new(&query)?,
        };
        let (_, plan) = self.planned.insert((query, plan));
        Ok(plan)
    }
}

impl Request for Task {
    type Program = ComputeWorker;
    type Reply = Finding;

    fn answer(self, worker: &mut ComputeWorker, progress: Progress) -> Fallible<Finding> {
        match self {
            Task::List { key, part, parts } => {
                let plan = worker.plan(key.query())?;
                list(plan, part, parts)
            }
            Task::Count { order, method } => count(
                worker.plan(Query::order(order).with_method(method))?,
                progress,
            ),
            Task::Census { side } => census(side),
        }
    }
}

fn list(plan: &Plan, part: usize, parts: usize) -> Fallible<Finding> {
    let mut records = Vec::new();
    let mut quilts = 0;
    let mut funnel = Funnel::default();
    let mut packed = Ok(());
    for job in (part..plan.jobs()).step_by(parts) {
        funnel += plan.run(job, |quilt, class| {
            quilts += 1;
            packed = packed.and(pack(quilt, class, &mut records));
        })?;
    }
    packed?;
    Ok(Finding::List {
        records: records.into(),
        quilts,
        funnel,
    })
}

fn count(plan: &Plan, progress: Progress) -> Fallible<Finding> {
    let mut tally = Tally::default();
    let rounds = ROUNDS.min(plan.jobs());
    // The jobs go from long to short, so each round takes some from all along the list.
    for round in 0..rounds {
        for job in (round..plan.jobs()).step_by(rounds) {
            plan.tally(job, &mut tally, |_| ())?;
        }
        progress((round + 1) as f64 / rounds as f64);
    }
    Ok(Finding::Count(plan.counts(tally)))
}

fn census(side: u64) -> Fallible<Finding> {
    let mut fixed = [(0, 0); 8];
    for (count, class) in fixed.iter_mut().zip(SymmetryClass::ALL) {
        *count = fixed_by(side, class)?.into_words();
    }
    Ok(Finding::Census(fixed))
}
