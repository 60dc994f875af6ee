//! The long computations of the pool.

use std::collections::BTreeMap;

use super::{Code, Fallible, Finding, Role, Task};
use crate::catalogue::pack;
use crate::cover::fixed_by;
use crate::enumeration::{Plan, Query, Tally};
use crate::tiling::{Dissection, SymmetryClass};
use crate::transversal::Funnel;

/// How often a count reports its progress.
const REPORTS: usize = 400;

/// Keeps the plan between the parts of one listing, as it takes longer to make than a part to run.
#[derive(Default)]
pub struct Labourer {
    plan: Option<(Query, Plan)>,
}

impl Labourer {
    fn plan(&mut self, query: Query) -> Fallible<&Plan> {
        let plan = match self.plan.take().filter(|(planned, _)| *planned == query) {
            Some((_, plan)) => plan,
            None => Plan::new(&query)?,
        };
        Ok(&self.plan.insert((query, plan)).1)
    }
}

impl Role for Labourer {
    type Request = Task;
    type Result = Finding;
    const PROGRAM: &str = "worker";

    fn handle(&mut self, task: Task, report: &dyn Fn(f64)) -> Fallible<Finding> {
        match task {
            Task::List {
                order,
                method,
                part,
                parts,
            } => {
                let plan = self.plan(Query::order(order).with_method(method))?;
                let (mut records, mut quilts, mut funnel, mut packed) =
                    (Vec::new(), 0, Funnel::default(), Ok(()));
                // Part 0 is the first job alone, so that there is soon something to show.
                let end = if part == 0 { 1 } else { plan.jobs() };
                for job in (part..end).step_by(parts - 1) {
                    funnel += plan.run(job, |quilt, class| {
                        quilts += 1;
                        packed = packed.and(pack(quilt, class, &mut records));
                    })?;
                }
                packed?;
                Ok(Finding::Listed {
                    records: records.into(),
                    quilts,
                    funnel,
                })
            }
            Task::Count { order, method } => {
                let plan = self.plan(Query::order(order).with_method(method))?;
                let (mut tally, mut examples) =
                    (Tally::default(), BTreeMap::<u64, Dissection>::new());
                // Every so many jobs in turn, as the jobs themselves go from long to short.
                for round in 0..REPORTS.min(plan.jobs()) {
                    for job in (round..plan.jobs()).step_by(REPORTS) {
                        plan.tally(job, &mut tally, |quilt| {
                            if examples
                                .get(&quilt.width())
                                .is_none_or(|best| quilt.compare_codes(best).is_gt())
                            {
                                examples.insert(quilt.width(), quilt.clone());
                            }
                        })?;
                    }
                    if order > 12 || round % 20 == 0 {
                        report(round as f64 / REPORTS.min(plan.jobs()) as f64);
                    }
                }
                Ok(Finding::Counted {
                    counts: plan.counts(tally),
                    examples: examples.values().map(Code::new).collect(),
                })
            }
            Task::Census { side } => {
                let mut fixed = [(0, 0); 8];
                for (count, class) in fixed.iter_mut().zip(SymmetryClass::ALL) {
                    *count = fixed_by(side, class)?.into_words();
                }
                Ok(Finding::Censused(fixed))
            }
        }
    }
}
