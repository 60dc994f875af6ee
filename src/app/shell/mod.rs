//! What surrounds every page: the masthead, messages, and all that lasts for the visit.

mod bad_link;
mod focus;
mod keyboard;
mod masthead;
mod placeholder;

use gloo::timers::callback::Timeout;
use leptos::prelude::*;

use super::components::{Deferred, Notice, OpenedInput, Picks, PointsAtCompound, Toast, Toasts};
use super::models::text::sentence;
use super::pages::CurrentPage;
use super::route::{LinkError, Route};
use super::router::Router;
use super::workers::{Workers, use_workers};
use crate::worker::{ListWorker, serve};
use bad_link::BadLink;
use keyboard::KeyboardSheet;
use masthead::{Credit, LicencesLink, Masthead, SITE_NAME};

/// Mounts the page or, in a web worker, serves the lists.
pub fn main() {
    if web_sys::window().is_none() {
        return serve::<ListWorker>();
    }
    // A panic stops the page for good, so `boot.js` is told, and says so.
    std::panic::set_hook(Box::new(|panic| {
        leptos::logging::error!("{panic}");
        if let Ok(event) = web_sys::Event::new("perkins-failed") {
            let _ = window().dispatch_event(&event);
        }
    }));
    // In a task of its own: this one has had the module to compile.
    Timeout::new(0, || {
        if let Some(placeholder) = document().get_element_by_id("loading") {
            placeholder.remove();
        }
        mount_to_body(Shell);
    })
    .forget();
}

#[component]
fn Shell() -> impl IntoView {
    let router = Router::new();
    let toasts = Toasts::new();
    let workers = Workers::new();
    // A head start: the workers load while the page is being built.
    if let Route::Browse(route) = router.link.get_untracked().route {
        workers.pool.start(route.tasks());
    }
    provide_context(router);
    provide_context(toasts);
    provide_context(workers);
    provide_context(OpenedInput::new(router, toasts));
    provide_context(Picks::new(toasts));
    provide_context(PointsAtCompound::default());
    focus::keep_focus_nearby();

    // There is none if the link is too bad to show one.
    let page_name = Memo::new(move |_| {
        let has_page = router
            .error
            .read()
            .as_ref()
            .is_none_or(LinkError::leaves_a_page);
        has_page.then(|| router.link.read().route.name())
    });
    let title = Memo::new(move |_| match page_name.get() {
        Some(_) => router.link.read().route.title(),
        None => "Not found".to_owned(),
    });
    Effect::new(move || document().set_title(&format!("{} · {SITE_NAME}", title.get())));
    Effect::new(move || {
        page_name.track();
        window().scroll_to_with_x_and_y(0.0, 0.0);
    });
    let class = move || {
        let embedded = if router.is_embedded.get() {
            " embedded"
        } else {
            ""
        };
        format!("page-{}{embedded}", page_name.get().unwrap_or("none"))
    };
    let shows_keys = RwSignal::new(false);
    view! {
        <Show when=move || !router.is_embedded.get() fallback=Credit>
            <Masthead current=page_name shows_keys />
        </Show>
        <main class=class>
            <ListWorkerFailure />
            <ShowLet some=router.error let:error>
                <BadLink error />
            </ShowLet>
            <Show when=move || page_name.get().is_some()>
                <Deferred>
                    <CurrentPage />
                </Deferred>
            </Show>
            <Toast />
        </main>
        <Show when=move || !router.is_embedded.get()>
            <footer class="colophon"><LicencesLink /></footer>
        </Show>
        <KeyboardSheet open=shows_keys />
    }
}

#[component]
fn ListWorkerFailure() -> impl IntoView {
    let failure = use_workers().lists.failure;
    view! {
        <ShowLet some=failure let:error>
            <Notice error=true title="The web worker is not running" message=sentence(error)>
                <button type="button" on:click=move |_| failure.set(None)>"Try again"</button>
                <button type="button" on:click=|_| drop(location().reload())>"Reload the page"</button>
            </Notice>
        </ShowLet>
    }
}
