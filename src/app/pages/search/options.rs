//! One click away: what is shown, and how.

use leptos::prelude::*;

use super::export::ExportButton;
use crate::app::components::stepper::StepState;
use crate::app::components::{Menu, Segmented, Switch, choices};
use crate::app::route::{Pane, SearchRoute};
use crate::app::router::CurrentRoute;
use crate::support::keyword::Keyword;

#[component]
pub fn ViewOptions(
    route: CurrentRoute<SearchRoute>,
    state: StepState,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let panes = route.select(|route| route.panes);
    let as_equations = route.select(|route| route.as_equations);
    let switch = move |pane: Pane| {
        view! {
            <Switch
                label=pane.label()
                checked=move || !panes.get().hides(pane)
                on_change=move |is_shown| route.replace(|route| route.panes = route.panes.with(pane, is_shown))
            />
        }
    };
    view! {
        <Menu label="More">
            <span class="cluster shown" role="group" aria-label="Show">
                <span class="hint" aria-hidden="true">"Show"</span>
                {Pane::all().filter(|&pane| state.offers(pane)).map(switch).collect_view()}
            </span>
            <Show when=move || state.offers(Pane::Matrix) && !panes.get().hides(Pane::Matrix)>
                <Segmented
                    label="Read the rows as"
                    options=choices([(false, "Matrix"), (true, "Equations")])
                    value=as_equations
                    on_change=move |as_equations| route.replace(|route| route.as_equations = as_equations)
                />
            </Show>
            {children.map(|children| children())}
            <ExportButton route state />
        </Menu>
    }
}
