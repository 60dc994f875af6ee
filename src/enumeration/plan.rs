//! A query made ready to run, as jobs that threads, workers or machines can share out.

use std::ops::ControlFlow;

use super::{Counts, EnumerationError, Method, Query, Tally};
use crate::cover::{self, CoverEngine};
use crate::network::{NetworkEngine, Wanted};
use crate::tiling::{Dissection, SymmetryClass};
use crate::transversal::{Funnel, GraphEngine};

enum Engine {
    /// There is nothing to search for, but perhaps the undivided square.
    None,
    Network(Box<NetworkEngine>),
    Graph(GraphEngine),
    Cover(CoverEngine),
}

impl Engine {
    fn jobs(&self) -> usize {
        match self {
            Engine::None => 0,
            Engine::Network(engine) => engine.jobs(),
            Engine::Graph(engine) => engine.jobs(),
            Engine::Cover(engine) => engine.jobs(),
        }
    }
}

/// Jobs are independent, and no quilt comes from two of them. Run in sequence, they give the quilts in
/// an order that depends only on the query.
pub struct Plan {
    query: Query,
    engine: Engine,
}

impl Plan {
    pub fn new(query: &Query) -> Result<Plan, EnumerationError> {
        query.check()?;
        let sides = query.sides;
        let engine = match (query.method, query.order) {
            (_, Some(1)) => Engine::None,
            (Method::Network, Some(order)) => {
                let wanted = Wanted {
                    order,
                    least_side: sides.least,
                    simple: query.simple,
                    perfect: query.perfect,
                };
                let engine = NetworkEngine::new(wanted).map_err(EnumerationError::from_engine)?;
                Engine::Network(Box::new(engine))
            }
            (Method::Graph, Some(order)) => Engine::Graph(GraphEngine::new(order)),
            (_, order) => {
                let greatest = sides.greatest.or(order.map(cover::side_bound)).unwrap_or(0);
                Engine::Cover(CoverEngine::new(sides.least.max(2)..=greatest, order))
            }
        };
        let engine = if engine.jobs() == 0 {
            Engine::None
        } else {
            engine
        };
        Ok(Plan {
            query: query.clone(),
            engine,
        })
    }

    /// The number of jobs in the query's part.
    pub fn jobs(&self) -> usize {
        // There is always a job 0, to give the undivided square.
        let all = self.engine.jobs().max(1);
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
        // The undivided square is outside every method.
        if job == 0 && self.query.order.is_none_or(|order| order == 1) {
            found(&Dissection::unit(), SymmetryClass::Full);
        }
        match &self.engine {
            Engine::Network(engine) => {
                engine
                    .run(job, found)
                    .map_err(EnumerationError::from_engine)?;
            }
            Engine::Graph(engine) => {
                return engine
                    .run(job, found)
                    .map_err(EnumerationError::from_engine);
            }
            Engine::Cover(engine) => engine.run(job, found),
            Engine::None => {}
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
        let flow = self.try_for_each(|quilt| {
            visit(quilt);
            ControlFlow::<()>::Continue(())
        });
        flow.map(drop)
    }

    /// Like [`for_each`](Self::for_each), but stops when `visit` breaks, and gives its value.
    /// Only the small share of the search that is under way is finished.
    ///
    /// ```
    /// use std::ops::ControlFlow;
    ///
    /// let first = perkins::Query::order(13).try_for_each(|quilt| ControlFlow::Break(quilt.order()))?;
    /// assert_eq!(first, ControlFlow::Break(13));
    /// # Ok::<(), perkins::EnumerationError>(())
    /// ```
    pub fn try_for_each<B>(
        &self,
        mut visit: impl FnMut(&Dissection) -> ControlFlow<B>,
    ) -> Result<ControlFlow<B>, EnumerationError> {
        let plan = Plan::new(self)?;
        let mut flow = ControlFlow::Continue(());
        for job in 0..plan.jobs() {
            plan.run(job, |quilt, _| {
                if flow.is_continue() {
                    flow = visit(quilt);
                }
            })?;
            if flow.is_break() {
                break;
            }
        }
        Ok(flow)
    }

    /// Counts the quilts, on this thread.
    pub fn count(&self) -> Result<Counts, EnumerationError> {
        let plan = Plan::new(self)?;
        let mut tally = Tally::default();
        (0..plan.jobs()).try_for_each(|job| plan.tally(job, &mut tally, |_| ()))?;
        Ok(plan.counts(tally))
    }
}
