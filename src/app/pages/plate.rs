//! Plate: several dissections as one figure.

use leptos::prelude::*;

use crate::app::components::{ExportPanel, Exported, use_picks, use_toasts};
use crate::app::models::text::counted;
use crate::app::route::{PlateRoute, Route};
use crate::app::router::{CurrentRoute, use_router};
use crate::worker::NamedCode;

#[component]
pub fn PlatePage(route: CurrentRoute<PlateRoute>) -> impl IntoView {
    let subject =
        route.select(|route| Exported::Plate(route.subjects.iter().map(NamedCode::new).collect()));
    let count = route.select(|route| route.subjects.len());
    let picks = use_picks();
    let shows_picks =
        route.select(move |route| picks.count() > 0 && route.subjects == picks.subjects());
    let (router, toasts) = (use_router(), use_toasts());
    Effect::new(move || {
        // The link moves on a moment before this page is unmounted.
        let link = router.link.get();
        if shows_picks.get() && matches!(link.route, Route::Plate(_)) {
            picks.style.set(Some(link.figure.style));
        }
    });
    let toggle_picks = move |_| {
        if shows_picks.get() {
            picks.clear();
            toasts.say("The picks are cleared. This plate stays, and Pick these brings them back.");
        } else {
            let subjects = route.with(|route| route.subjects.clone());
            subjects.into_iter().for_each(|it| picks.add(it));
        }
    };
    view! {
        <div class="page-title">
            <h1>"A plate of " {move || counted(count.get(), "dissection", "dissections")}</h1>
            <Show when=move || { count.get() > 0 }>
                <button type="button" on:click=toggle_picks>
                    {move || if shows_picks.get() { "Clear the picks" } else { "Pick these" }}
                </button>
            </Show>
        </div>
        <ExportPanel subject name="plate" />
    }
}
