//! One web worker, which can be terminated and whose failure is noticed.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Interval;
use gloo::worker::{Spawnable, WorkerBridge};
use js_sys::{Object, Proxy, Reflect};
use leptos::prelude::document;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::worker::{Actor, Postcard, Report, Role};

/// A worker that owes an answer and says nothing for this many seconds is taken for dead.
/// A browser that kills one for its memory sends no event.
const PATIENCE: u32 = 45;

const NOT_LOADED: &str = "The part of this site that computes could not be loaded. \
                          The network may be down, or the site may have been updated since this page was opened.";
const DIED: &str =
    "A web worker stopped in the middle of its work. The browser may have run short of memory.";

/// What a worker says, or why it will say no more.
pub type News<T> = Result<Report<T>, &'static str>;

#[derive(Default)]
struct Health {
    has_spoken: Cell<bool>,
    owed: Cell<usize>,
    silence: Cell<u32>,
    is_closed: Cell<bool>,
}

/// Dropping it terminates the worker at once.
pub struct Line<R: Role> {
    bridge: WorkerBridge<Actor<R>>,
    worker: web_sys::Worker,
    health: Rc<Health>,
    _watchers: (EventListener, Interval),
}

impl<R: Role> Line<R> {
    pub fn open(hear: impl Fn(News<R::Result>) + 'static) -> Result<Self, &'static str> {
        let (health, hear) = (Rc::new(Health::default()), Rc::new(hear));
        let deliver = {
            let health = health.clone();
            move |output: Option<Report<R::Result>>| {
                let news = output.ok_or(if health.has_spoken.get() {
                    DIED
                } else {
                    NOT_LOADED
                });
                let is_answer = !matches!(news, Ok(Report::Progress(_)));
                health.has_spoken.set(true);
                health.silence.set(0);
                health
                    .owed
                    .set(health.owed.get().saturating_sub(is_answer.into()));
                // Later, so that the hearer is free to drop this line.
                let (health, hear) = (health.clone(), hear.clone());
                spawn_local(async move {
                    if !health.is_closed.get() {
                        hear(news);
                    }
                });
            }
        };
        let options = web_sys::WorkerOptions::new();
        options.set_name(R::PROGRAM);
        options.set_type(web_sys::WorkerType::Module);
        let worker =
            web_sys::Worker::new_with_options(&(release_folder() + "/worker-loader.js"), &options)
                .map_err(|_| NOT_LOADED)?;
        let (on_error, on_silence, watched) = (deliver.clone(), deliver.clone(), health.clone());
        let errors = EventListener::new_with_options(
            &worker,
            "error",
            gloo::events::EventListenerOptions::enable_prevent_default(),
            move |event| {
                event.prevent_default();
                on_error(None);
            },
        );
        let watchdog = Interval::new(1_000, move || {
            watched.silence.set(if watched.owed.get() > 0 {
                watched.silence.get() + 1
            } else {
                0
            });
            if watched.silence.get() > PATIENCE {
                on_silence(None);
            }
        });
        let bridge = adopt(&worker, move |output| deliver(Some(output))).map_err(|_| NOT_LOADED)?;
        Ok(Line {
            bridge,
            worker,
            health,
            _watchers: (errors, watchdog),
        })
    }

    pub fn send(&self, request: R::Request) {
        self.health.owed.set(self.health.owed.get() + 1);
        self.bridge.send(request);
    }
}

impl<R: Role> Drop for Line<R> {
    fn drop(&mut self) {
        self.health.is_closed.set(true);
        self.worker.set_onmessage(None);
        self.worker.terminate();
    }
}

/// The build names this folder by its contents and writes that name into the page, so a page never meets
/// a worker of another release.
fn release_folder() -> String {
    let meta = document()
        .query_selector("meta[name=perkins-release]")
        .ok()
        .flatten();
    meta.and_then(|meta| meta.get_attribute("content"))
        .unwrap_or_default()
}

/// Gives a worker of ours to gloo. It would construct its own and never reveal it, leaving no way to
/// terminate it or hear its errors; so for this one call the constructor returns ours.
fn adopt<R: Role>(
    worker: &web_sys::Worker,
    hear: impl Fn(Report<R::Result>) + 'static,
) -> Result<WorkerBridge<Actor<R>>, JsValue> {
    let (global, name, ours) = (js_sys::global(), JsValue::from("Worker"), worker.clone());
    let (constructor, traps) = (Reflect::get(&global, &name)?, Object::new());
    let construct = Closure::<dyn Fn() -> web_sys::Worker>::new(move || ours.clone());
    Reflect::set(&traps, &"construct".into(), construct.as_ref())?;
    Reflect::set(&global, &name, &Proxy::new(&constructor, &traps))?;
    let bridge = Actor::spawner()
        .encoding::<Postcard>()
        .callback(hear)
        .with_loader(true)
        .as_module(false)
        .spawn("");
    Reflect::set(&global, &name, &constructor)?;
    Ok(bridge)
}
