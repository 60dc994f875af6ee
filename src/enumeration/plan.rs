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
            (Method::Network, Some(order), _) => Engine::Network(NetworkEngine::new(order).map_err(failure)?),
            (Method::Graph, Some(order), _) => Engine::Graph(GraphEngine::new(order)),
            (_, order, Some(side)) => Engine::Cover(CoverEngine::new(side..=side, order)),
            (_, order, None) => {
                Engine::Cover(CoverEngine::new(2..=order.map_or(0, cover::side_bound), order))
            }
        };
        Ok(Plan { query: query.clone(), engine })
    }

    /// The number of jobs in the query's part.
    pub fn jobs(&self) -> usize {
        let all = match &self.engine {
            Engine::Undivided => 1,
            Engine::Network(engine) => engine.jobs(),
            Engine::Graph(engine) => engine.jobs(),
            Engine::Cover(engine) => engine.jobs(),
        };
        all.saturating_sub(self.query.part.index).div_ceil(self.query.part.count)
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

    pub fn counts(&self, tally: Tally) -> Counts {
        tally.into_counts(self.query.order, self.query.method == Method::Graph)
    }
}
