//! The controls that fold away, so that the quilts get the room.

use leptos::prelude::*;

use super::download::Downloads;
use super::filters::Filters;
use crate::app::components::{
    Explained, GalleryState, Glossary, Icon, IconImage, Select, Switch, TextField, choices,
    use_toasts,
};
use crate::app::models::text::grouped;
use crate::app::route::BrowseRoute;
use crate::app::router::CurrentRoute;
use crate::enumeration::Method;

const METHODS: [(Method, &str); 2] = [
    (Method::Network, "Networks (fast)"),
    (Method::Graph, "Graphs (the paper’s)"),
];

/// At most one is open at a time.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Panel {
    Filter,
    Download,
    More,
}

#[component]
pub fn PanelButtons(open_panel: RwSignal<Option<Panel>>) -> impl IntoView {
    let button = move |panel: Panel, name: &'static str| {
        let is_open = move || open_panel.get() == Some(panel);
        view! {
            <button
                type="button"
                aria-expanded=move || is_open().to_string()
                on:click=move |_| open_panel.set((!is_open()).then_some(panel))
            >
                {name}
                <IconImage icon=Icon::DOWN />
            </button>
        }
    };
    view! {
        <div class="panel-buttons">
            {button(Panel::Filter, "Filter")}
            {button(Panel::Download, "Download")}
            {button(Panel::More, "More")}
        </div>
    }
}

#[component]
pub fn Panels(
    route: CurrentRoute<BrowseRoute>,
    gallery: GalleryState,
    open_panel: RwSignal<Option<Panel>>,
) -> impl IntoView {
    let is_open = move |panel| open_panel.get() == Some(panel);
    view! {
        <Show when=move || is_open(Panel::Filter)>
            <Filters route summary=gallery.summary />
        </Show>
        // Hidden and not unmounted, so that a long download goes on.
        <div class="panel" hidden=move || !is_open(Panel::Download)>
            <Downloads gallery order=route.select(|route| route.order) />
        </div>
        <Show when=move || is_open(Panel::More)>
            <MoreControls route gallery />
        </Show>
    }
}

#[component]
fn MoreControls(route: CurrentRoute<BrowseRoute>, gallery: GalleryState) -> impl IntoView {
    let toasts = use_toasts();
    let number = move || {
        gallery
            .cursor
            .get()
            .map(|position| grouped(position + 1))
            .unwrap_or_default()
    };
    let go_to_number = move |text: String| match text.replace([',', ' '], "").parse::<usize>() {
        Ok(number) => gallery.go_to(number.saturating_sub(1)),
        Err(_) => toasts.say(format!(
            "“{text}” is not a number from 1 to {}.",
            grouped(gallery.count())
        )),
    };
    let go_to_random =
        move |_| gallery.go_to((js_sys::Math::random() * gallery.count() as f64) as usize);
    view! {
        <div class="panel gallery-tools" role="group" aria-label="More controls">
            <TextField label="Number" inputmode="numeric" value=number on_change=go_to_number />
            <button type="button" on:click=go_to_random>"Random"</button>
            <Explained of=Glossary::Graph>
                <Switch
                    label="Graphs"
                    checked=route.select(|route| route.with_graphs)
                    on_change=move |on| route.replace(|route| route.with_graphs = on)
                />
            </Explained>
            <Explained of=Glossary::Method>
                <Select
                    label="Method"
                    options=choices(METHODS)
                    value=route.select(|route| route.method)
                    on_change=move |method| route.push(|route| route.method = method)
                />
            </Explained>
        </div>
    }
}
