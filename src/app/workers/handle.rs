//! One web worker: typed requests, termination, and noticing that it has failed.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::marker::PhantomData;
use std::rc::Rc;

use futures::channel::oneshot;
use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Interval;
use js_sys::{Array, Reflect, Uint8Array};
use leptos::prelude::{document, window};
use wasm_bindgen::JsCast;

use crate::worker::{Program, Request, WorkerMessage, decode, encode};

/// A worker that owes an answer and says nothing for this many seconds is taken for dead.
/// A browser that kills one for its memory sends no event.
const MAX_SILENCE: u32 = 45;

/// Why there is no reply. It displays as a clause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum WorkerError {
    #[error(
        "the part of this site that computes could not be loaded. \
         The network may be down, or the site may have been updated since this page was opened"
    )]
    NotLoaded,
    #[error(
        "a web worker stopped in the middle of its work. The browser may have run short of memory"
    )]
    Died,
    #[error("the work was cancelled")]
    Terminated,
    /// The request itself failed, and the worker goes on.
    #[error("{0}")]
    Request(String),
}

pub enum WorkerEvent {
    Progress(f64),
    /// The worker will answer nothing more.
    Failed(WorkerError),
}

/// What the handle shares with its listeners.
struct Inbox {
    state: RefCell<WorkerState>,
    on_event: Box<dyn Fn(WorkerEvent)>,
}

#[derive(Default)]
struct WorkerState {
    /// Requests are answered in order.
    waiting: VecDeque<oneshot::Sender<Result<Uint8Array, WorkerError>>>,
    has_started: bool,
    silent_seconds: u32,
}

/// Dropping it terminates the worker at once.
pub struct WorkerHandle<P> {
    worker: web_sys::Worker,
    inbox: Rc<Inbox>,
    _listeners: [EventListener; 2],
    _watchdog: Interval,
    _program: PhantomData<P>,
}

impl<P: Program> WorkerHandle<P> {
    pub fn start(on_event: impl Fn(WorkerEvent) + 'static) -> Result<Self, WorkerError> {
        let options = web_sys::WorkerOptions::new();
        options.set_name(P::BINARY);
        options.set_type(web_sys::WorkerType::Module);
        let loader = format!("{}/worker-loader.js", release_folder());
        let worker = web_sys::Worker::new_with_options(&loader, &options)
            .map_err(|_| WorkerError::NotLoaded)?;
        // `boot.js` has compiled some of the modules. Without one, the worker fetches its own.
        let modules = Reflect::get(&window(), &"perkinsModules".into());
        let module = modules.and_then(|all| Reflect::get(&all, &P::BINARY.into()));
        worker
            .post_message(&module.unwrap_or_default())
            .map_err(|_| WorkerError::NotLoaded)?;

        let inbox = Rc::new(Inbox {
            state: RefCell::default(),
            on_event: Box::new(on_event),
        });
        let messages = EventListener::new(&worker, "message", {
            let inbox = inbox.clone();
            move |event| {
                let message = event.unchecked_ref::<web_sys::MessageEvent>().data();
                inbox.receive(WorkerMessage::from_message(message));
            }
        });
        let errors = EventListener::new_with_options(
            &worker,
            "error",
            EventListenerOptions::enable_prevent_default(),
            {
                let inbox = inbox.clone();
                move |event| {
                    event.prevent_default();
                    inbox.fail();
                }
            },
        );
        let watchdog = Interval::new(1_000, {
            let inbox = inbox.clone();
            move || inbox.count_second()
        });
        Ok(WorkerHandle {
            worker,
            inbox,
            _listeners: [messages, errors],
            _watchdog: watchdog,
            _program: PhantomData,
        })
    }

    /// Sends a request now, whether or not the reply is awaited.
    pub fn ask<R>(
        &self,
        request: R,
    ) -> impl Future<Output = Result<R::Reply, WorkerError>> + use<P, R>
    where
        R: Request<Program = P>,
    {
        let message: P::Message = request.into();
        let bytes = Uint8Array::from(&encode(&message)[..]);
        let (sender, receiver) = oneshot::channel();
        if self
            .worker
            .post_message_with_transfer(&bytes, &Array::of1(&bytes.buffer()))
            .is_ok()
        {
            self.inbox.state.borrow_mut().waiting.push_back(sender);
        }
        async move {
            let reply = receiver.await.unwrap_or(Err(WorkerError::Terminated))?;
            Ok(decode(&reply))
        }
    }
}

impl<P> Drop for WorkerHandle<P> {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

impl Inbox {
    fn receive(&self, report: WorkerMessage) {
        self.state.borrow_mut().silent_seconds = 0;
        match report {
            WorkerMessage::Started => self.state.borrow_mut().has_started = true,
            WorkerMessage::Progress(done) => (self.on_event)(WorkerEvent::Progress(done)),
            WorkerMessage::Reply(bytes) => self.answer(Ok(bytes)),
            WorkerMessage::Error(cause) => self.answer(Err(WorkerError::Request(cause))),
        }
    }

    fn answer(&self, result: Result<Uint8Array, WorkerError>) {
        if let Some(asker) = self.state.borrow_mut().waiting.pop_front() {
            // The asker may have lost interest.
            let _ = asker.send(result);
        }
    }

    fn count_second(&self) {
        let mut state = self.state.borrow_mut();
        state.silent_seconds = if state.waiting.is_empty() {
            0
        } else {
            state.silent_seconds + 1
        };
        if state.silent_seconds > MAX_SILENCE {
            drop(state);
            self.fail();
        }
    }

    fn fail(&self) {
        let state = self.state.take();
        let error = if state.has_started {
            WorkerError::Died
        } else {
            WorkerError::NotLoaded
        };
        for asker in state.waiting {
            let _ = asker.send(Err(error.clone()));
        }
        (self.on_event)(WorkerEvent::Failed(error));
    }
}

/// The build names this folder by its contents and writes that name into the page, so a page never meets
/// a worker of another release.
pub fn release_folder() -> String {
    let meta = document()
        .query_selector("meta[name=perkins-release]")
        .ok()
        .flatten();
    meta.and_then(|meta| meta.get_attribute("content"))
        .unwrap_or_default()
}
