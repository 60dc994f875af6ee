//! A worker for each core, and the results of all that they have computed in this visit.

use std::collections::{BTreeMap, HashMap, VecDeque};

use leptos::prelude::*;

use super::Keeper;
use super::line::{Line, News};
use crate::app::reactive::effect;
use crate::cover::{Census, Count};
use crate::enumeration::Method;
use crate::numbers::Facts;
use crate::tiling::Dissection;
use crate::transversal::Funnel;
use crate::worker::{Finding, Labourer, Question, Report, Task};

/// More workers than this cost more memory than they save time.
const MAX_WORKERS: usize = 12;
/// A further worker is started only for this much work, by [`Task::cost`].
const COST_PER_WORKER: f64 = 0.12;
/// While quilts stream in, the gallery is refreshed this often, in milliseconds.
const REFRESH_INTERVAL: f64 = 400.0;

/// How far the quilts of one order and method have been found.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Listing {
    /// For each part.
    done: Vec<bool>,
    pub is_complete: bool,
    pub quilts: u64,
    pub funnel: Funnel,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    Idle,
    /// The share done, and the seconds since the start.
    Running {
        done: f64,
        elapsed: f64,
    },
    Cancelled,
    Failed(String),
}

struct Hand {
    id: u64,
    line: Line<Labourer>,
    task: Task,
    done: f64,
}

#[derive(Default)]
struct Run {
    hands: Vec<Hand>,
    queue: VecDeque<Task>,
    finished_cost: f64,
    started: f64,
    refreshed: f64,
    last_id: u64,
}

#[derive(Clone, Copy)]
pub struct Pool {
    keeper: Keeper,
    run: StoredValue<Run, LocalStorage>,
    pub status: RwSignal<Status>,
    pub listings: RwSignal<HashMap<(usize, Method), Listing>>,
    /// Changes when the keeper has news worth showing.
    pub revision: RwSignal<u64>,
    pub facts: RwSignal<Facts>,
    /// The greatest quilt of each order and side that has been counted.
    pub examples: RwSignal<BTreeMap<(usize, u64), Dissection>>,
}

fn now() -> f64 {
    js_sys::Date::now()
}

impl Pool {
    pub fn new(keeper: Keeper) -> Pool {
        let (listings, revision, facts, examples) = Default::default();
        let pool = Pool {
            keeper,
            run: StoredValue::new_local(Run::default()),
            status: RwSignal::new(Status::Idle),
            listings,
            revision,
            facts,
            examples,
        };
        effect(move || {
            if keeper.failure.get().is_some() {
                pool.stop(Status::Cancelled);
                pool.listings.set(HashMap::new());
            }
        });
        pool
    }

    fn is_done(self, task: Task) -> bool {
        let facts = self.facts.read_untracked();
        match task {
            Task::List {
                order,
                method,
                part,
                ..
            } => self
                .listings
                .read_untracked()
                .get(&(order, method))
                .is_some_and(|listing| listing.done[part]),
            Task::Count {
                order,
                method: Method::Graph,
            } => facts.graph_runs.contains_key(&order),
            Task::Count { order, .. } => facts.orders.contains_key(&order),
            Task::Census { side } => facts.censuses.contains_key(&side),
        }
    }

    /// Makes these tasks the only work, less those done already. Other work stops at once.
    pub fn start(self, tasks: Vec<Task>) {
        self.run.update_value(|run| {
            run.hands.retain(|hand| tasks.contains(&hand.task));
            let is_new = |task: &Task| {
                !self.is_done(*task) && run.hands.iter().all(|hand| hand.task != *task)
            };
            run.queue = tasks.iter().copied().filter(is_new).collect();
            (run.finished_cost, run.started, run.refreshed) = (0.0, now(), 0.0);
        });
        self.hire();
    }

    pub fn cancel(self) {
        self.stop(Status::Cancelled);
    }

    fn stop(self, status: Status) {
        self.run
            .update_value(|run| (run.hands, run.queue) = Default::default());
        self.status.set(status);
        self.revision.update(|revision| *revision += 1);
    }

    fn hire(self) {
        let cores = (window().navigator().hardware_concurrency() as usize).clamp(1, MAX_WORKERS);
        let hired = self.run.try_update_value(|run| {
            let waiting: f64 = run.queue.iter().map(Task::cost).sum();
            let wanted = cores.min(run.hands.len() + 1 + (waiting / COST_PER_WORKER) as usize);
            while run.hands.len() < wanted
                && let Some(task) = run.queue.pop_front()
            {
                run.last_id += 1;
                let id = run.last_id;
                let line = Line::open(move |news| self.hear(id, news))?;
                line.send(task);
                run.hands.push(Hand {
                    id,
                    line,
                    task,
                    done: 0.0,
                });
            }
            Ok::<(), &str>(())
        });
        match hired {
            Some(Err(cause)) => self.stop(Status::Failed(cause.to_owned())),
            _ => self.report(),
        }
    }

    fn hear(self, id: u64, news: News<Finding>) {
        let Some(index) = self
            .run
            .read_value()
            .hands
            .iter()
            .position(|hand| hand.id == id)
        else {
            return;
        };
        match news {
            Ok(Report::Progress(done)) => self.run.write_value().hands[index].done = done,
            Ok(Report::Done(Ok(finding))) => {
                let task = self.run.read_value().hands[index].task;
                self.run.update_value(|run| {
                    run.finished_cost += task.cost();
                    match run.queue.pop_front() {
                        Some(next) => {
                            (run.hands[index].task, run.hands[index].done) = (next, 0.0);
                            run.hands[index].line.send(next);
                        }
                        None => drop(run.hands.remove(index)),
                    }
                });
                self.record(task, finding);
            }

            Ok(Report::Done(Err(cause))) => {
                return self.stop(Status::Failed(format!("The computation failed: {cause}.")));
            }
            Err(cause) => return self.stop(Status::Failed(cause.to_owned())),
        }
        self.report();
    }

    fn report(self) {
        let run = self.run.read_value();
        let in_hand = |share: fn(&Hand) -> f64| {
            run.hands
                .iter()
                .map(|hand| hand.task.cost() * share(hand))
                .sum::<f64>()
        };
        let total =
            run.finished_cost + in_hand(|_| 1.0) + run.queue.iter().map(Task::cost).sum::<f64>();
        let (done, elapsed) = (
            (run.finished_cost + in_hand(|hand| hand.done)) / total,
            (now() - run.started) / 1000.0,
        );
        self.status.set(if run.hands.is_empty() {
            Status::Idle
        } else {
            Status::Running { done, elapsed }
        });
    }

    fn record(self, task: Task, finding: Finding) {
        match (task, finding) {
            (
                Task::List {
                    order,
                    method,
                    part,
                    parts,
                },
                Finding::Listed {
                    records,
                    quilts,
                    funnel,
                },
            ) => {
                // The keeper takes its questions in order, so there is no need to wait for this answer.
                drop(self.keeper.ask(Question::Store {
                    order,
                    method,
                    records,
                }));
                let mut listings = self.listings.write();
                let listing = listings.entry((order, method)).or_default();
                listing.done.resize(parts, false);
                listing.done[part] = true;
                listing.is_complete = !listing.done.contains(&false);
                listing.quilts += quilts;
                listing.funnel += funnel;
                if listing.is_complete
                    || quilts > 0 && now() > self.run.read_value().refreshed + REFRESH_INTERVAL
                {
                    self.run.write_value().refreshed = now();
                    self.revision.update(|revision| *revision += 1);
                }
            }
            (Task::Count { order, method }, Finding::Counted { counts, examples }) => {
                let examples = examples.iter().filter_map(|code| code.dissection());
                self.examples
                    .write()
                    .extend(examples.map(|quilt| ((order, quilt.width()), quilt)));
                let mut facts = self.facts.write();
                if method == Method::Graph {
                    &mut facts.graph_runs
                } else {
                    &mut facts.orders
                }
                .insert(order, counts);
            }
            (Task::Census { side }, Finding::Censused(fixed)) => {
                self.facts.write().censuses.insert(
                    side,
                    Census::new(fixed.map(|(high, low)| Count::from_words(high, low))),
                );
            }
            _ => {}
        }
    }
}
