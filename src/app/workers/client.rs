//! A worker as components use it: started when first needed, with its state in signals.

use leptos::prelude::*;

use super::Answer;
use super::handle::{WorkerError, WorkerEvent, WorkerHandle};
use crate::worker::{Program, Request};

/// The worker is terminated when the component that made the client is unmounted.
pub struct Client<P: 'static> {
    handle: StoredValue<Option<WorkerHandle<P>>, LocalStorage>,
    /// Why the worker is gone, along with all that it held. Clearing this lets a new one start.
    pub failure: RwSignal<Option<WorkerError>>,
    /// The share of its present request that the worker last reported as done.
    pub progress: RwSignal<f64>,
}

// Deriving these would ask for `P: Copy`.
impl<P> Copy for Client<P> {}

impl<P> Clone for Client<P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P: Program> Client<P> {
    pub fn new() -> Client<P> {
        Client {
            handle: StoredValue::new_local(None),
            failure: RwSignal::new(None),
            progress: RwSignal::new(0.0),
        }
    }

    /// Starts the worker, unless it is running or has failed.
    pub fn start(self) {
        if self.handle.try_with_value(Option::is_some) != Some(false)
            || self.failure.read_untracked().is_some()
        {
            return;
        }
        let on_event = move |event| match event {
            WorkerEvent::Progress(done) => self.progress.set(done),
            WorkerEvent::Failed(error) => {
                self.stop();
                self.failure.set(Some(error));
            }
        };
        match WorkerHandle::start(on_event) {
            Ok(handle) => self.handle.set_value(Some(handle)),
            Err(error) => self.failure.set(Some(error)),
        }
    }

    /// Terminates the worker. The next request starts another.
    pub fn stop(self) {
        self.handle.try_set_value(None);
    }

    /// Sends a request now, whether or not the reply is awaited.
    pub fn ask<R: Request<Program = P>>(
        self,
        request: R,
    ) -> impl Future<Output = Result<R::Reply, WorkerError>> {
        self.start();
        let reply = self
            .handle
            .try_with_value(|handle| Some(handle.as_ref()?.ask(request)));
        let failure = self.failure.try_get_untracked().flatten();
        async move {
            match reply.flatten() {
                Some(reply) => reply.await,
                None => Err(failure.unwrap_or(WorkerError::Terminated)),
            }
        }
    }

    /// Keeps a question answered. It is asked again when the worker fails, or is restarted.
    pub fn watch<Q, R>(
        self,
        question: impl Fn() -> Option<Q> + Send + Sync + 'static,
        request: impl Fn(Q) -> R + Copy + 'static,
    ) -> Answer<Q, Result<R::Reply, WorkerError>>
    where
        Q: Clone + PartialEq + Send + Sync,
        R: Request<Program = P, Reply: Send + Sync>,
    {
        Answer::new(question, self.failure, move |question| {
            self.ask(request(question))
        })
    }
}
