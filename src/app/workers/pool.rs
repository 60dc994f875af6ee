//! The workers that do the long tasks, and all that they have computed in this visit.

use std::collections::{BTreeMap, HashMap};

use js_sys::Date;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::Client;
use super::handle::{WorkerError, WorkerEvent, WorkerHandle};
use crate::app::models::schedule::{ListProgress, Schedule, WorkerId};
use crate::cover::{Census, Count};
use crate::enumeration::Method;
use crate::numbers::Facts;
use crate::worker::{AddQuilts, ComputeWorker, FindSmallList, Finding, ListKey, ListWorker, Task};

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
struct Run {
    schedule: Schedule,
    workers: BTreeMap<WorkerId, WorkerHandle<ComputeWorker>>,
    started_at: f64,
    refreshed_at: f64,
}

#[derive(Clone, Copy)]
pub struct Pool {
    lists: Client<ListWorker>,
    run: StoredValue<Run, LocalStorage>,
    pub status: RwSignal<Status>,
    pub listings: RwSignal<HashMap<ListKey, ListProgress>>,
    /// Changes when the lists have grown enough to be shown again.
    pub revision: RwSignal<u64>,
    pub facts: RwSignal<Facts>,
}

impl Pool {
    pub fn new(lists: Client<ListWorker>) -> Pool {
        let pool = Pool {
            lists,
            run: StoredValue::new_local(Run::default()),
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
        if tasks.iter().any(|task| matches!(task, Task::List { .. })) {
            // First, or the first quilts would wait for it to load behind all the others.
            self.lists.start();
        }
        tasks.retain(|&task| !self.try_as_small_list(task));
        let cores = window().navigator().hardware_concurrency() as usize;
        let added = {
            let mut run = self.run.write_value();
            run.started_at = Date::now();
            run.refreshed_at = 0.0;
            run.schedule.replace(tasks);
            run.schedule.add_workers(cores)
        };
        match added
            .into_iter()
            .try_for_each(|(id, task)| self.start_worker(id, task))
        {
            Ok(()) => self.follow_schedule(),
            Err(error) => self.stop(Status::Failed(error)),
        }
    }

    /// Gives a task to the list worker, if it is too small to need another.
    fn try_as_small_list(self, task: Task) -> bool {
        let Task::List { key, parts: 1, .. } = task else {
            return false;
        };
        let Some(request) = FindSmallList::new(key) else {
            return false;
        };
        let reply = self.lists.ask(request);
        spawn_local(async move {
            match reply.await {
                Ok(finding) if !self.is_done(task) => self.record(task, finding),
                // The worker's own failure is shown already.
                Err(error) if self.lists.failure.read_untracked().is_none() => {
                    self.stop(Status::Failed(error));
                }
                _ => {}
            }
        });
        true
    }

    pub fn cancel(self) {
        self.stop(Status::Cancelled);
    }

    fn stop(self, status: Status) {
        self.run.update_value(|run| {
            run.schedule.replace(Vec::new());
            run.workers.clear();
        });
        self.status.set(status);
        self.refresh();
    }

    fn is_done(self, task: Task) -> bool {
        let facts = self.facts.read_untracked();
        match task {
            Task::List { key, part, .. } => self
                .listings
                .read_untracked()
                .get(&key)
                .is_some_and(|listing| listing.has_part(part)),
            Task::Count {
                order,
                method: Method::Graph,
            } => facts.graph_runs.contains_key(&order),
            Task::Count { order, .. } => facts.orders.contains_key(&order),
            Task::Census { side } => facts.censuses.contains_key(&side),
        }
    }

    fn start_worker(self, id: WorkerId, task: Task) -> Result<(), WorkerError> {
        let worker = WorkerHandle::start(move |event| match event {
            WorkerEvent::Progress(done) => {
                self.run.write_value().schedule.set_progress(id, done);
                self.follow_schedule();
            }
            WorkerEvent::Failed(error) => self.stop(Status::Failed(error)),
        })?;
        self.run.write_value().workers.insert(id, worker);
        self.assign(id, task);
        Ok(())
    }

    /// Sends a worker a task, and its next when that is done.
    fn assign(self, id: WorkerId, task: Task) {
        let reply = self.run.read_value().workers[&id].ask(task);
        spawn_local(async move {
            let result = reply.await;
            if !self.run.read_value().schedule.is_running(id) {
                return;
            }
            match result {
                Ok(finding) => {
                    let next = self.run.write_value().schedule.finish(id);
                    if let Some(next) = next {
                        self.assign(id, next);
                    }
                    self.record(task, finding);
                    self.follow_schedule();
                }
                Err(error) => self.stop(Status::Failed(error)),
            }
        });
    }

    /// Terminates the workers that have nothing to do, which frees their memory, and shows the progress.
    fn follow_schedule(self) {
        let Run {
            schedule,
            workers,
            started_at,
            ..
        } = &mut *self.run.write_value();
        workers.retain(|&id, _| schedule.is_running(id));
        let elapsed = (Date::now() - *started_at) / 1000.0;
        self.status.set(match schedule.progress() {
            Some(done) => Status::Running { done, elapsed },
            None => Status::Idle,
        });
    }

    fn refresh(self) {
        self.run.write_value().refreshed_at = Date::now();
        *self.revision.write() += 1;
    }

    fn record(self, task: Task, finding: Finding) {
        match (task, finding) {
            (
                Task::List { key, part, parts },
                Finding::List {
                    records,
                    quilts,
                    funnel,
                },
            ) => {
                // Requests are taken in order, so there is no need to wait for this one.
                drop(self.lists.ask(AddQuilts { key, records }));
                let mut listings = self.listings.write();
                let listing = listings.entry(key).or_default();
                listing.mark_done(part, parts);
                listing.quilts += quilts;
                listing.funnel += funnel;
                let is_due = Date::now() > self.run.read_value().refreshed_at + REFRESH_INTERVAL;
                if listing.is_complete() || quilts > 0 && is_due {
                    self.refresh();
                }
            }
            (Task::Count { order, method }, Finding::Count(counts)) => {
                match method {
                    Method::Graph => self.facts.write().graph_runs.insert(order, counts),
                    _ => self.facts.write().orders.insert(order, counts),
                };
            }
            (Task::Census { side }, Finding::Census(fixed)) => {
                let counts = fixed.map(|(high, low)| Count::from_words(high, low));
                self.facts
                    .write()
                    .censuses
                    .insert(side, Census::new(counts));
            }
            _ => unreachable!("a task's finding is of its own kind"),
        }
    }
}
