//! A worker as components use it: started when first needed, with its state in signals.

use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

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

/// A result, with the request that it answers.
#[derive(Clone)]
pub struct Answer<R: Request> {
    pub request: R,
    pub result: Result<R::Reply, WorkerError>,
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

    /// The latest answer to a request that depends on signals.
    /// One is asked at a time, and those overtaken meanwhile are never asked.
    pub fn watch<R>(
        self,
        request: impl Fn() -> Option<R> + 'static,
    ) -> ReadSignal<Option<Answer<R>>>
    where
        R: Request<Program = P, Reply: Send + Sync> + Clone + Send + Sync,
    {
        let (answer, set_answer) = signal(None);
        let next = StoredValue::new(None);
        let is_asking = StoredValue::new(false);
        Effect::new(move || {
            next.set_value(request().filter(|_| self.failure.read().is_none()));
            if is_asking.get_value() {
                return;
            }
            is_asking.set_value(true);
            spawn_local(async move {
                // The component may be gone by the time of any answer.
                while let Some(request) = next.try_update_value(Option::take).flatten() {
                    let result = self.ask(request.clone()).await;
                    set_answer.try_set(Some(Answer { request, result }));
                }
                is_asking.try_set_value(false);
            });
        });
        answer
    }
}
