//! A query made ready to run, as jobs that threads, workers or machines can share out.

use super::{Counts, EnumerationError, Method, Query, Tally};
use crate::cover::{self, CoverEngine};
use crate::network::NetworkEngine;
use crate::tiling::{Dissection, SymmetryClass};
use crate::transversal::{Funnel, GraphEngine};

enum Engine {
    /// The undivided square is outside every method.
    Undivided,
    Network(NetworkEngine),
    Graph(GraphEngine),
    Cover(CoverEngine),
}

/// Jobs are independent, and no quilt comes from two of them. Run in sequence, they give the quilts in
/// an order that depends only on the query.
pub struct Plan {
    query: Query,
    engine: Engine,
}

fn failure(error: impl std::error::Error) -> EnumerationError {
    EnumerationError(error.to_string())
}

impl Plan {
    pub fn new(query: &Query) -> Result<Plan, EnumerationError> {
        query.check()?;
        let engine = match (query.method, query.order, query.side) {
            (_, Some(1), _) | (_, None, Some(1)) => Engine::Undivided,
            (Method::Network, Some(order), _) => {
                Engine::Network(NetworkEngine::new(order).map_err(failure)?)
            }
            (Method::Graph, Some(order), _) => Engine::Graph(GraphEngine::new(order)),
            (_, order, Some(side)) => Engine::Cover(CoverEngine::new(side..=side, order)),
            (_, order, None) => Engine::Cover(CoverEngine::new(
                2..=order.map_or(0, cover::side_bound),
                order,
            )),
        };
        Ok(Plan {
            query: query.clone(),
            engine,
        })
    }

    /// The number of jobs in the query's part.
    pub fn jobs(&self) -> usize {
        let all = match &self.engine {
            Engine::Undivided => 1,
            Engine::Network(engine) => engine.jobs(),
            Engine::Graph(engine) => engine.jobs(),
            Engine::Cover(engine) => engine.jobs(),
        };
        all.saturating_sub(self.query.part.index)
            .div_ceil(self.query.part.count)
    }

    /// Runs one job. The funnel is empty unless the method is the paper's.
    pub fn run(
        &self,
        job: usize,
        mut found: impl FnMut(&Dissection, SymmetryClass),
    ) -> Result<Funnel, EnumerationError> {
        let job = job * self.query.part.count + self.query.part.index;
        let found = &mut |quilt: &Dissection, class| {
            if self.query.keeps(quilt) {
                found(quilt, class);
            }
        };
        match &self.engine {
            Engine::Undivided => found(&Dissection::unit(), SymmetryClass::Full),
            Engine::Network(engine) => engine.run(job, found).map_err(failure)?,
            Engine::Graph(engine) => return engine.run(job, found).map_err(failure),
            Engine::Cover(engine) => engine.run(job, found),
        }
        Ok(Funnel::default())
    }

    /// Runs one job, and counts what it finds as well as showing it to `visit`.
    pub fn tally(
        &self,
        job: usize,
        tally: &mut Tally,
        mut visit: impl FnMut(&Dissection),
    ) -> Result<(), EnumerationError> {
        let funnel = self.run(job, |quilt, class| {
            tally.add(quilt, class);
            visit(quilt);
        })?;
        tally.funnel += funnel;
        Ok(())
    }

    pub fn counts(&self, tally: Tally) -> Counts {
        tally.into_counts(self.query.order, self.query.method == Method::Graph)
    }
}

impl Query {
    /// Shows each quilt to `visit` as it is found, on this thread. For threads, give each a part.
    pub fn for_each(&self, mut visit: impl FnMut(&Dissection)) -> Result<(), EnumerationError> {
        let plan = Plan::new(self)?;
        (0..plan.jobs()).try_for_each(|job| plan.run(job, |quilt, _| visit(quilt)).map(drop))
    }

    /// Counts the quilts, on this thread.
    pub fn count(&self) -> Result<Counts, EnumerationError> {
        let (plan, mut tally) = (Plan::new(self)?, Tally::default());
        (0..plan.jobs()).try_for_each(|job| plan.tally(job, &mut tally, |_| ()))?;
        Ok(plan.counts(tally))
    }
}
