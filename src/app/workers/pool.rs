//! The workers that do the long tasks, and all that they have computed in this visit.

use std::collections::{BTreeMap, HashMap};

use js_sys::Date;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::handle::{WorkerError, WorkerEvent, WorkerHandle};
use super::{Client, ListVersion};
use crate::app::models::schedule::{ListProgress, Schedule, WorkerId};
use crate::app::models::task::Task;
use crate::cover::{BigCount, Census};
use crate::enumeration::Method;
use crate::numbers::ComputedFacts;
use crate::worker::{
    AddQuilts, ComputeWorker, CountQuilts, Counted, ListKey, ListPart, ListSource, ListWorker,
    ListedPart, Request, TakeCensus,
};

/// While quilts stream in, the gallery is refreshed this often, in milliseconds.
const REFRESH_INTERVAL: f64 = 400.0;

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    Idle,
    /// The share done, and the seconds since the start.
    Running {
        done: f64,
        elapsed: f64,
    },
    Cancelled,
    Failed(WorkerError),
}

/// The work in hand. Times are in milliseconds.
#[derive(Default)]
struct Workload {
    schedule: Schedule,
    workers: BTreeMap<WorkerId, WorkerHandle<ComputeWorker>>,
    started_at: f64,
    refreshed_at: f64,
}

#[derive(Clone, Copy)]
pub struct Pool {
    lists: Client<ListWorker>,
    workload: StoredValue<Workload, LocalStorage>,
    pub status: RwSignal<Status>,
    pub listings: RwSignal<HashMap<ListKey, ListProgress>>,
    /// Changes when the lists have grown enough to be shown again.
    revision: RwSignal<u64>,
    pub facts: RwSignal<ComputedFacts>,
}

impl Pool {
    pub fn new(lists: Client<ListWorker>) -> Pool {
        let pool = Pool {
            lists,
            workload: StoredValue::new_local(Workload::default()),
            status: RwSignal::new(Status::Idle),
            listings: RwSignal::default(),
            revision: RwSignal::default(),
            facts: RwSignal::default(),
        };
        // The lists are lost with the worker that held them.
        Effect::new(move || {
            if lists.failure.read().is_some() {
                pool.cancel();
                pool.listings.set(HashMap::new());
            }
        });
        pool
    }

    /// Makes these tasks the only work, less those done already. Other work stops at once.
    pub fn start(self, mut tasks: Vec<Task>) {
        tasks.retain(|&task| !self.is_done(task));
        if tasks.iter().any(|task| matches!(task, Task::List(_))) {
            // First, or the first quilts would wait for it to load behind all the others.
            self.lists.start();
        }
        let cores = window().navigator().hardware_concurrency() as usize;
        let added = {
            let mut workload = self.workload.write_value();
            workload.started_at = Date::now();
            workload.refreshed_at = 0.0;
            workload.schedule.replace(tasks);
            workload.schedule.add_workers(cores)
        };
        match added
            .into_iter()
            .try_for_each(|(id, task)| self.start_worker(id, task))
        {
            Ok(()) => self.follow_schedule(),
            Err(error) => self.stop(Status::Failed(error)),
        }
    }

    /// How far a list that the pool fills has got.
    pub fn version_of(self, source: ListSource) -> ListVersion {
        let is_complete = source.key.is_none_or(|key| {
            self.listings
                .read()
                .get(&key)
                .is_some_and(ListProgress::is_complete)
        });
        ListVersion {
            source,
            revision: self.revision.get(),
            is_complete,
        }
    }

    pub fn cancel(self) {
        self.stop(Status::Cancelled);
    }

    fn stop(self, status: Status) {
        self.workload.update_value(|workload| {
            workload.schedule.replace(Vec::new());
            workload.workers.clear();
        });
        self.status.set(status);
        self.refresh();
    }

    fn is_done(self, task: Task) -> bool {
        let facts = self.facts.read_untracked();
        match task {
            Task::List(ListPart { key, part, .. }) => self
                .listings
                .read_untracked()
                .get(&key)
                .is_some_and(|listing| listing.has_part(part)),
            Task::Count(CountQuilts {
                order,
                method: Method::Graph,
            }) => facts.graph_runs.contains_key(&order),
            Task::Count(CountQuilts { order, .. }) => facts.orders.contains_key(&order),
            Task::Census(TakeCensus { side }) => facts.censuses.contains_key(&side),
        }
    }

    fn start_worker(self, id: WorkerId, task: Task) -> Result<(), WorkerError> {
        let worker = WorkerHandle::start(move |event| match event {
            WorkerEvent::Progress(done) => {
                self.workload.write_value().schedule.set_progress(id, done);
                self.follow_schedule();
            }
            WorkerEvent::Failed(error) => self.stop(Status::Failed(error)),
        })?;
        self.workload.write_value().workers.insert(id, worker);
        self.assign(id, task);
        Ok(())
    }

    fn assign(self, id: WorkerId, task: Task) {
        match task {
            Task::List(request) => self.run(id, request, Pool::record_part),
            Task::Count(request) => self.run(id, request, Pool::record_count),
            Task::Census(request) => self.run(id, request, Pool::record_census),
        }
    }

    /// Sends a worker a request, and its next task when that is done.
    fn run<R>(self, id: WorkerId, request: R, record: fn(Pool, R, R::Reply))
    where
        R: Request<Program = ComputeWorker> + Copy,
    {
        let reply = self.workload.read_value().workers[&id].ask(request);
        spawn_local(async move {
            let result = reply.await;
            if !self.workload.read_value().schedule.is_running(id) {
                return;
            }
            match result {
                Ok(reply) => {
                    let next = self.workload.write_value().schedule.finish(id);
                    if let Some(next) = next {
                        self.assign(id, next);
                    }
                    record(self, request, reply);
                    self.follow_schedule();
                }
                Err(error) => self.stop(Status::Failed(error)),
            }
        });
    }

    /// Terminates the workers that have nothing to do, which frees their memory, and shows the progress.
    fn follow_schedule(self) {
        let Workload {
            schedule,
            workers,
            started_at,
            ..
        } = &mut *self.workload.write_value();
        workers.retain(|&id, _| schedule.is_running(id));
        let elapsed = (Date::now() - *started_at) / 1000.0;
        self.status.set(match schedule.progress() {
            Some(done) => Status::Running { done, elapsed },
            None => Status::Idle,
        });
    }

    fn refresh(self) {
        self.workload.write_value().refreshed_at = Date::now();
        *self.revision.write() += 1;
    }

    fn record_part(self, ListPart { key, part, parts }: ListPart, listed: ListedPart) {
        let ListedPart {
            records,
            quilts,
            funnel,
        } = listed;
        // Requests are taken in order, so there is no need to wait for this one.
        drop(self.lists.ask(AddQuilts { key, records }));
        let mut listings = self.listings.write();
        let listing = listings.entry(key).or_default();
        listing.mark_done(part, parts);
        listing.quilts += quilts;
        listing.funnel += funnel;
        let is_due = Date::now() > self.workload.read_value().refreshed_at + REFRESH_INTERVAL;
        if listing.is_complete() || quilts > 0 && is_due {
            self.refresh();
        }
    }

    fn record_count(self, CountQuilts { order, method }: CountQuilts, Counted(counts): Counted) {
        match method {
            Method::Graph => self.facts.write().graph_runs.insert(order, counts),
            _ => self.facts.write().orders.insert(order, counts),
        };
    }

    fn record_census(self, TakeCensus { side }: TakeCensus, fixed: [(u128, u128); 8]) {
        let census = Census::new(fixed.map(|(high, low)| BigCount::from_words(high, low)));
        self.facts.write().censuses.insert(side, census);
    }
}
