//! Which worker of the pool does which task, and how far the work has got.

use std::collections::{BTreeMap, VecDeque};

use super::task::Task;
use crate::transversal::Funnel;

const MAX_WORKERS: usize = 16;
/// Each worker builds tables of its own, of 20 MB at order 18. So one more is started only if it would
/// save this many seconds, by [`Task::cost`].
const LEAST_SAVING: f64 = 0.05;

/// How many workers some seconds of work deserve.
fn worthwhile_workers(cost: f64, cores: usize) -> usize {
    let time_with = |workers: usize| cost / workers as f64;
    (2..=cores.min(MAX_WORKERS))
        .take_while(|&workers| time_with(workers - 1) - time_with(workers) >= LEAST_SAVING)
        .last()
        .unwrap_or(1)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct WorkerId(u64);

struct WorkerAssignment {
    task: Task,
    /// The share of it that is done.
    done: f64,
}

#[derive(Default)]
pub struct Schedule {
    waiting: VecDeque<Task>,
    running: BTreeMap<WorkerId, WorkerAssignment>,
    finished_cost: f64,
    workers_started: u64,
}

impl Schedule {
    /// Makes these tasks the only work. A worker that is on one of them carries on.
    pub fn replace(&mut self, tasks: Vec<Task>) {
        self.running
            .retain(|_, assignment| tasks.contains(&assignment.task));
        self.waiting = tasks.into();
        self.waiting.retain(|task| {
            self.running
                .values()
                .all(|assignment| assignment.task != *task)
        });
        self.finished_cost = 0.0;
    }

    /// The workers that are worth starting now, each with its first task.
    pub fn add_workers(&mut self, cores: usize) -> Vec<(WorkerId, Task)> {
        let wanted = worthwhile_workers(self.unfinished_cost(), cores);
        let mut added = Vec::new();
        while self.running.len() < wanted
            && let Some(task) = self.waiting.pop_front()
        {
            self.workers_started += 1;
            let id = WorkerId(self.workers_started);
            self.running
                .insert(id, WorkerAssignment { task, done: 0.0 });
            added.push((id, task));
        }
        added
    }

    pub fn is_running(&self, id: WorkerId) -> bool {
        self.running.contains_key(&id)
    }

    pub fn set_progress(&mut self, id: WorkerId, done: f64) {
        if let Some(assignment) = self.running.get_mut(&id) {
            assignment.done = done;
        }
    }

    /// Ends a worker's task, and gives it the next if there is one.
    pub fn finish(&mut self, id: WorkerId) -> Option<Task> {
        self.finished_cost += self.running.remove(&id)?.task.cost();
        let task = self.waiting.pop_front()?;
        self.running
            .insert(id, WorkerAssignment { task, done: 0.0 });
        Some(task)
    }

    fn unfinished_cost(&self) -> f64 {
        let running = self.running.values().map(|assignment| &assignment.task);
        running.chain(&self.waiting).map(Task::cost).sum()
    }

    /// The share of the work that is done, while any is running.
    pub fn progress(&self) -> Option<f64> {
        let partly_done: f64 = self
            .running
            .values()
            .map(|assignment| assignment.task.cost() * assignment.done)
            .sum();
        let total = self.finished_cost + self.unfinished_cost();
        (!self.running.is_empty()).then(|| (self.finished_cost + partly_done) / total)
    }
}

/// How far the quilts of one order and method have been found.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ListProgress {
    /// For each part.
    is_done: Vec<bool>,
    pub quilts: u64,
    pub funnel: Funnel,
}

impl ListProgress {
    pub fn has_part(&self, part: usize) -> bool {
        self.is_done.get(part) == Some(&true)
    }

    pub fn mark_done(&mut self, part: usize, parts: usize) {
        self.is_done.resize(parts, false);
        self.is_done[part] = true;
    }

    pub fn is_complete(&self) -> bool {
        !self.is_done.is_empty() && !self.is_done.contains(&false)
    }
}

/// An estimate in words, from the share that is done and the seconds that it took.
pub fn time_left(done: f64, elapsed: f64) -> String {
    // The first moments go on loading and on tables, and say little of the rest.
    if elapsed < 0.8 || done < 0.005 {
        return "starting…".to_owned();
    }
    match (elapsed * (1.0 - done) / done).ceil() as u64 {
        seconds @ ..90 => format!("about {seconds} s left"),
        seconds => format!("about {} min left", seconds.div_ceil(60)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::enumeration::Method;
    use crate::worker::{ListKey, ListScope};

    fn list(order: usize) -> Vec<Task> {
        Task::list(ListKey {
            order,
            method: Method::Network,
            scope: ListScope::All,
        })
        .collect()
    }

    fn workers_for(order: usize, cores: usize) -> usize {
        let mut schedule = Schedule::default();
        schedule.replace(list(order));
        schedule.add_workers(cores).len()
    }

    #[test]
    fn workers_are_limited_by_the_work_the_cores_and_the_cap() {
        assert_eq!(workers_for(11, 16), 1);
        assert_eq!(workers_for(18, 2), 2);
        assert_eq!(workers_for(18, 0), 1);
        assert_eq!(workers_for(18, 16), 8);
        assert_eq!(worthwhile_workers(1000.0, 64), MAX_WORKERS);
    }

    #[test]
    fn each_task_is_done_once_and_progress_only_grows() {
        let mut schedule = Schedule::default();
        schedule.replace(list(17));
        let mut running = VecDeque::from(schedule.add_workers(3));
        // Asking again for the same work disturbs nothing.
        schedule.replace(list(17));
        assert!(schedule.add_workers(3).is_empty());
        let mut finished = Vec::new();
        let mut before = -1.0;
        while let Some((id, task)) = running.pop_front() {
            let progress = schedule.progress().unwrap();
            assert!(before < progress && progress < 1.0);
            before = progress;
            finished.push(task);
            running.extend(schedule.finish(id).map(|next| (id, next)));
        }
        assert_eq!(finished, list(17));
        assert_eq!(schedule.progress(), None);
    }

    #[test]
    fn other_work_stops_the_workers() {
        let mut schedule = Schedule::default();
        schedule.replace(list(17));
        let (id, _) = schedule.add_workers(1)[0];
        schedule.replace(list(9));
        assert!(!schedule.is_running(id));
        assert_eq!(schedule.finish(id), None);
    }

    #[test]
    fn the_estimate_waits_for_evidence() {
        assert_eq!(time_left(0.5, 0.1), "starting…");
        assert_eq!(time_left(0.25, 2.0), "about 6 s left");
        assert_eq!(time_left(0.01, 2.0), "about 4 min left");
    }
}
