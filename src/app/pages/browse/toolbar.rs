//! The controls that fold away, so that the quilts get the room.

use leptos::prelude::*;

use super::download::Downloads;
use super::filters::Filters;
use crate::app::components::{
    Explained, GalleryState, Glossary, Menu, OpenMenu, Select, Switch, TextField, choices,
};
use crate::app::models::text::{grouped, number_up_to};
use crate::app::route::BrowseRoute;
use crate::app::router::CurrentRoute;
use crate::enumeration::Method;

const METHODS: [(Method, &str); 2] = [
    (Method::Network, "Networks (fast)"),
    (Method::Graph, "Graphs (the paper’s)"),
];

#[component]
pub fn Menus(
    route: CurrentRoute<BrowseRoute>,
    gallery: GalleryState,
    among: OpenMenu,
) -> impl IntoView {
    const FILTER: &str = "Filter";
    view! {
        <Menu label=FILTER among>
            // The histogram is not redrawn for nobody while quilts stream in.
            <Show when=move || among.get() == Some(FILTER)>
                <Filters route summary=gallery.summary />
            </Show>
        </Menu>
        <Menu label="Download" among>
            <Downloads gallery order=route.select(|route| route.order) />
        </Menu>
        <Menu label="More" among>
            <MoreControls route gallery />
        </Menu>
    }
}

#[component]
fn MoreControls(route: CurrentRoute<BrowseRoute>, gallery: GalleryState) -> impl IntoView {
    let number = move || {
        gallery
            .cursor
            .get()
            .map(|position| grouped(position + 1))
            .unwrap_or_default()
    };
    let go_to_number =
        move |text: String| number_up_to(&text, gallery.count()).map(|it| gallery.go_to(it - 1));
    let go_to_random =
        move |_| gallery.go_to((js_sys::Math::random() * gallery.count() as f64) as usize);
    view! {
        <div class="gallery-tools" role="group" aria-label="More controls">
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
