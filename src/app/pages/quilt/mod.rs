//! Quilt: one dissection, with its properties, its equations and its export.

mod matrices;
mod pager;
mod pocket;
mod systems;
mod traverses;

use leptos::prelude::*;

use crate::app::components::{
    Distinction, EmbedCode, ExportPanel, Exported, Linked, ParentAndChildren, QuiltActions,
    QuiltCodes, QuiltFigure, QuiltSummary, Segmented, choices,
};
use crate::app::models::export::with_highlight;
use crate::app::models::quilt::file_name;
use crate::app::route::{BrowseRoute, HandProgress, Link, OpenRoute, QuiltRoute, QuiltTab};
use crate::app::router::{CurrentRoute, use_router};
use crate::figure::Highlight;
use crate::tiling::Dissection;
use systems::EquationsTab;

const TABS: [(QuiltTab, &str); 3] = [
    (QuiltTab::Figure, "Figure"),
    (QuiltTab::Equations, "Equations"),
    (QuiltTab::Export, "Export"),
];

/// The address of the Export tab, set to draw a traverse or a pocket.
fn export_href(route: CurrentRoute<QuiltRoute>, highlight: Highlight) -> String {
    let link = route.link(|route| route.tab = QuiltTab::Export);
    let style = with_highlight(&link.figure.style, highlight);
    link.with_style(style).href()
}

#[component]
pub fn QuiltPage(route: CurrentRoute<QuiltRoute>) -> impl IntoView {
    let is_embedded = use_router().is_embedded;
    let quilt = route.select(|route| route.quilt.clone());
    let tab = route.select(|route| route.tab);
    let title = move || quilt.read().description();
    let on_turn = move |turned| {
        route.replace(|route| (route.quilt, route.by_hand) = (turned, HandProgress::default()))
    };
    let link_of = move |quilt| route.link(|route| *route = QuiltRoute::new(quilt));
    let figure_alone = move || {
        view! {
            <h1 class="unseen">{title}</h1>
            <Linked class="lone-figure">
                <QuiltFigure quilt on_turn link_of />
            </Linked>
        }
    };
    view! {
        <Show when=move || !is_embedded.get() fallback=figure_alone>
            <div class="page-title">
                <h1>{title}</h1>
                <Segmented
                    label="View"
                    options=choices(TABS)
                    value=tab
                    on_change=move |tab| route.push(|route| route.tab = tab)
                />
            </div>
            <Show when=move || tab.get() == QuiltTab::Figure>
                <Linked class="quilt-overview">
                    <QuiltFigure quilt on_turn link_of />
                    <FigureTab quilt />
                </Linked>
            </Show>
            <Show when=move || tab.get() == QuiltTab::Equations>
                <EquationsTab route quilt />
            </Show>
            <Show when=move || tab.get() == QuiltTab::Export>
                <ExportPanel subject=move || Exported::quilt(&quilt.read()) name=move || file_name(&quilt.read()) />
            </Show>
        </Show>
    }
}

#[component]
fn FigureTab(quilt: Memo<Dissection>) -> impl IntoView {
    let in_its_order =
        move || BrowseRoute::finding(&quilt.read()).map(|route| Link::to(route).href());
    view! {
        <div class="details">
            <QuiltSummary quilt />
            <Distinction quilt />
            <ParentAndChildren quilt page_of=|quilt| QuiltRoute::new(quilt).into() />
            <QuiltCodes quilt />
            <div class="row">
                <QuiltActions quilt />
                <ShowLet some=in_its_order let:href>
                    <a href=href>"Find it in its order"</a>
                </ShowLet>
            </div>
            <details>
                <summary>"Embed in a course page"</summary>
                <EmbedCode title=move || quilt.read().description() width=520 height=620 />
            </details>
            <p>
                <a href=Link::to(OpenRoute::default()).href()>"Open another code"</a>
            </p>
        </div>
    }
}
