//! Writing what jobs make in the order of the jobs, whichever thread finishes first.

use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex, PoisonError};

use anyhow::Result;

/// How much may wait for an earlier job, for each thread, before threads pause.
const WAITING_BYTES: usize = 4 << 20;

struct Queue<T, W> {
    write: W,
    /// The number of the job whose result is written next.
    next: usize,
    waiting: BTreeMap<usize, Result<T>>,
    waiting_bytes: usize,
    outcome: Result<()>,
}

impl<T: AsRef<[u8]>, W: FnMut(T) -> Result<()>> Queue<T, W> {
    /// Takes a job's result, and writes all that are no longer waiting for another.
    fn add(&mut self, number: usize, made: Result<T>) -> Result<()> {
        let size = |made: &Result<T>| made.as_ref().map_or(0, |made| made.as_ref().len());
        self.waiting_bytes += size(&made);
        self.waiting.insert(number, made);
        while let Some(made) = self.waiting.remove(&self.next) {
            self.waiting_bytes -= size(&made);
            (self.write)(made?)?;
            self.next += 1;
        }
        Ok(())
    }
}

/// Runs the jobs on all threads. It stops at the first job that fails, having written all those before it.
pub fn write_in_order<J, T: AsRef<[u8]> + Send>(
    jobs: impl Iterator<Item = J> + Send,
    run: impl Fn(J) -> Result<T> + Sync,
    write: impl FnMut(T) -> Result<()> + Send,
) -> Result<()> {
    let jobs = Mutex::new(jobs.enumerate());
    let next_job = || jobs.lock().unwrap_or_else(PoisonError::into_inner).next();
    let queue = Mutex::new(Queue {
        write,
        next: 0,
        waiting: BTreeMap::new(),
        waiting_bytes: 0,
        outcome: Ok(()),
    });
    let has_room = Condvar::new();
    let limit = WAITING_BYTES * rayon::current_num_threads();
    rayon::broadcast(|_| {
        while let Some((number, job)) = next_job() {
            // A panic must not leave the other threads waiting for this job.
            let made = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| run(job)));
            let made = made.unwrap_or_else(|_| Err(anyhow::anyhow!("a job has failed")));
            let mut queue = queue.lock().unwrap_or_else(PoisonError::into_inner);
            if queue.outcome.is_ok() {
                queue.outcome = queue.add(number, made);
            }
            has_room.notify_all();
            // The thread with the earliest job is never here, so the wait ends.
            let is_full =
                |queue: &mut Queue<_, _>| queue.outcome.is_ok() && queue.waiting_bytes > limit;
            let queue = has_room.wait_while(queue, is_full);
            if queue
                .unwrap_or_else(PoisonError::into_inner)
                .outcome
                .is_err()
            {
                break;
            }
        }
    });
    let queue = queue.into_inner().unwrap_or_else(PoisonError::into_inner);
    queue.outcome
}

#[cfg(test)]
mod tests {
    use anyhow::ensure;

    use super::*;

    #[test]
    fn jobs_are_written_in_order_up_to_the_first_error() {
        let mut written = Vec::new();
        let run = |job: usize| Ok(vec![job as u8; job % 3 * WAITING_BYTES + 1]);
        let outcome = write_in_order(0..50, run, |bytes| {
            ensure!(bytes[0] < 20, "full");
            written.push(bytes[0]);
            Ok(())
        });
        assert_eq!(outcome.unwrap_err().to_string(), "full");
        assert_eq!(written, Vec::from_iter(0..20));
    }

    #[test]
    fn every_job_before_one_that_fails_is_written() {
        let mut written = Vec::new();
        let run = |job: u8| {
            ensure!(job < 200, "job {job}");
            Ok(vec![job; usize::from(job % 2) * WAITING_BYTES + 1])
        };
        let outcome = write_in_order(0..=255, run, |bytes| {
            written.push(bytes[0]);
            Ok(())
        });
        assert_eq!(outcome.unwrap_err().to_string(), "job 200");
        assert_eq!(written, Vec::from_iter(0..200));
    }
}
