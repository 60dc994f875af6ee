//! Plate: several dissections as one figure.

use leptos::prelude::*;

use crate::app::components::{ExportPanel, Exported};
use crate::app::models::text::counted;
use crate::app::route::PlateRoute;
use crate::app::router::CurrentRoute;
use crate::worker::NamedCode;

#[component]
pub fn PlatePage(route: CurrentRoute<PlateRoute>) -> impl IntoView {
    let subject =
        route.select(|route| Exported::Plate(route.subjects.iter().map(NamedCode::new).collect()));
    let count = route.select(|route| route.subjects.len());
    view! {
        <div class="page-title">
            <h1>"A plate of " {move || counted(count.get(), "dissection", "dissections")}</h1>
        </div>
        <ExportPanel subject name="plate" />
    }
}
