//! Plate: several dissections as one figure.

use leptos::prelude::*;

use crate::app::components::{ExportPanel, Exported, use_picks};
use crate::app::models::text::counted;
use crate::app::route::PlateRoute;
use crate::app::router::CurrentRoute;
use crate::worker::NamedCode;

#[component]
pub fn PlatePage(route: CurrentRoute<PlateRoute>) -> impl IntoView {
    let subject =
        route.select(|route| Exported::Plate(route.subjects.iter().map(NamedCode::new).collect()));
    let count = route.select(|route| route.subjects.len());
    let picks = use_picks();
    let shows_picks =
        route.select(move |route| picks.count() > 0 && route.subjects == picks.subjects());
    view! {
        <div class="page-title">
            <h1>"A plate of " {move || counted(count.get(), "dissection", "dissections")}</h1>
            <Show when=move || shows_picks.get()>
                <button type="button" title="This plate stays as it is" on:click=move |_| picks.clear()>
                    "Clear the picks"
                </button>
            </Show>
        </div>
        <ExportPanel subject name="plate" />
    }
}
