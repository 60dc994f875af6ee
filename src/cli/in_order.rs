//! Writing what jobs make in the order of the jobs, whichever thread finishes first.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Condvar, Mutex, PoisonError};

use anyhow::Result;

/// How much may wait for an earlier job, for each thread, before threads pause.
const WAITING_BYTES: usize = 4 << 20;

struct Queue<W> {
    write: W,
    /// The job whose bytes are written next.
    next: usize,
    waiting: BTreeMap<usize, Vec<u8>>,
    waiting_bytes: usize,
    outcome: Result<()>,
}

impl<W: FnMut(&[u8]) -> Result<()>> Queue<W> {
    /// Takes a job's bytes, and writes all that are no longer waiting for another.
    fn add(&mut self, job: usize, bytes: Vec<u8>) -> Result<()> {
        self.waiting_bytes += bytes.len();
        self.waiting.insert(job, bytes);
        while let Some(bytes) = self.waiting.remove(&self.next) {
            self.waiting_bytes -= bytes.len();
            (self.write)(&bytes)?;
            self.next += 1;
        }
        Ok(())
    }
}

/// Runs the jobs on all threads, and stops at the first error.
pub fn write_in_order(
    jobs: usize,
    run: impl Fn(usize) -> Result<Vec<u8>> + Sync,
    write: impl FnMut(&[u8]) -> Result<()> + Send,
) -> Result<()> {
    let started = AtomicUsize::new(0);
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
        while let job = started.fetch_add(1, Ordering::Relaxed)
            && job < jobs
        {
            // A panic must not leave the other threads waiting for this job.
            let made = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| run(job)));
            let made = made.unwrap_or_else(|_| Err(anyhow::anyhow!("a job has failed")));
            let mut queue = queue.lock().unwrap_or_else(PoisonError::into_inner);
            if queue.outcome.is_ok() {
                queue.outcome = made.and_then(|bytes| queue.add(job, bytes));
            }
            has_room.notify_all();
            // The thread with the earliest job is never here, so the wait ends.
            let is_full =
                |queue: &mut Queue<_>| queue.outcome.is_ok() && queue.waiting_bytes > limit;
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
        let outcome = write_in_order(50, run, |bytes| {
            ensure!(bytes[0] < 20, "full");
            written.push(bytes[0]);
            Ok(())
        });
        assert_eq!(outcome.unwrap_err().to_string(), "full");
        assert_eq!(written, Vec::from_iter(0..20));
    }
}
