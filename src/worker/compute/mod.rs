//! The long computations of the pool.

mod best;
mod count;
mod list;
mod rectangle;

pub use best::ListBest;
pub use count::{CountQuilts, Counted, TakeCensus};
pub use list::{ListPart, ListedPart};
pub use rectangle::TileRectangle;

use super::Fallible;
use super::protocol::program;
use crate::enumeration::{Plan, Query};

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
        CountQuilts,
        ListBest,
        ListPart,
        TakeCensus,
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
