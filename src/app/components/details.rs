//! What is said of a dissection: its properties, its codes, and where to go from it.

use leptos::prelude::*;
use web_sys::HtmlDetailsElement;

use super::export::SaveSvgButton;
use super::picks::PickButton;
use super::{CodeLine, Glossary, GlossaryTerm, PointsAtCompound};
use crate::app::models::embed::Iframe;
use crate::app::models::export::captioned;
use crate::app::models::quilt::size_list;
use crate::app::models::text::grouped;
use crate::app::route::{Link, QuiltRoute, QuiltTab, SearchRoute};
use crate::app::router::{site_address, use_router};
use crate::figure::Style;
use crate::planar::MAX_INNER;
use crate::tiling::Dissection;

/// A name and its value, in a `<dl>`.
#[component]
fn Property(
    name: &'static str,
    #[prop(optional)] term: Option<Glossary>,
    children: Children,
) -> impl IntoView {
    let name = match term {
        Some(term) => view! { <GlossaryTerm of=term>{name}</GlossaryTerm> }.into_any(),
        None => name.into_any(),
    };
    view! {
        <div>
            <dt>{name}</dt>
            <dd>{children()}</dd>
        </div>
    }
}

#[component]
pub fn QuiltSummary(#[prop(into)] quilt: Signal<Dissection>) -> impl IntoView {
    let is_square = move || quilt.with(|quilt| quilt.width() == quilt.height());
    let width = move || grouped(quilt.read().width());
    let height = move || grouped(quilt.read().height());
    view! {
        <dl class="summary">
            <Property name="Order" term=Glossary::Order>{move || grouped(quilt.read().order())}</Property>
            <Show
                when=is_square
                fallback=move || view! { <Property name="Sides">{width} " × " {height}</Property> }
            >
                <Property name="Side" term=Glossary::Side>{width}</Property>
            </Show>
            <Property name="Symmetry" term=Glossary::Symmetry>
                {move || quilt.read().symmetry().description()}
            </Property>
            <Property name="Crosses" term=Glossary::Cross>{move || grouped(quilt.read().cross_count())}</Property>
            <Property name="Kind">
                <Show
                    when=move || quilt.read().is_simple()
                    fallback=Compound
                >
                    <GlossaryTerm of=Glossary::Simple>"simple"</GlossaryTerm>
                </Show>
                ", "
                <Show
                    when=move || quilt.read().is_perfect()
                    fallback=|| view! { <GlossaryTerm of=Glossary::Imperfect>"imperfect"</GlossaryTerm> }
                >
                    <GlossaryTerm of=Glossary::Perfect>"perfect"</GlossaryTerm>
                </Show>
            </Property>
            <Property name="Sizes">{move || size_list(&quilt.read())}</Property>
        </dl>
    }
}

/// Pointing at the word outlines the blocks of the large figure.
#[component]
fn Compound() -> impl IntoView {
    let PointsAtCompound(is_pointed_at) = expect_context();
    let set = move |is_on| _ = is_pointed_at.try_set(is_on);
    on_cleanup(move || set(false));
    view! {
        <span
            on:mouseenter=move |_| set(true)
            on:mouseleave=move |_| set(false)
            on:focusin=move |_| set(true)
            on:focusout=move |_| set(false)
        >
            <GlossaryTerm of=Glossary::Compound>"compound"</GlossaryTerm>
        </span>
    }
}

#[component]
pub fn QuiltCodes(#[prop(into)] quilt: Signal<Dissection>) -> impl IntoView {
    view! {
        <dl class="codes">
            <Property name="Tablecode" term=Glossary::Tablecode>
                <CodeLine name="tablecode" text=move || quilt.read().to_string() />
            </Property>
            <Property name="Bouwkamp" term=Glossary::Bouwkamp>
                <CodeLine name="Bouwkamp code" text=move || quilt.read().bouwkamp() />
            </Property>
        </dl>
    }
}

/// Saving or picking the figure, and links to the other pages about it. They belong in a `.row`.
#[component]
pub fn QuiltActions(
    #[prop(into)] quilt: Signal<Dissection>,
    /// What a file calls it. That becomes the figure's caption, and its name on a plate.
    #[prop(optional, into)]
    name: Signal<Option<String>>,
) -> impl IntoView {
    let router = use_router();
    let style = Signal::derive(move || captioned(router.style.get(), name.read().as_deref()));
    let tab = move |tab| {
        Link::to(QuiltRoute::on_tab(quilt.get(), tab))
            .with_style(style.get())
            .href()
    };
    let search = move || {
        let crosses_only = Style {
            crosses: style.get().crosses,
            ..Style::default()
        };
        Link::to(SearchRoute::of_quilt(quilt.get()))
            .with_style(crosses_only)
            .href()
    };
    view! {
        <SaveSvgButton quilt style />
        <PickButton quilt name />
        <a href=move || tab(QuiltTab::Export)>"Export…"</a>
        <a href=move || tab(QuiltTab::Equations)>"Equations"</a>
        <Show when=move || quilt.read().order() <= MAX_INNER>
            <a href=search>"Watch its search"</a>
        </Show>
    }
}

/// The summary and the actions, with the codes and any children folded away below.
#[component]
pub fn QuiltDetails(
    #[prop(into)] quilt: Signal<Dissection>,
    /// For a fold that must outlast this view.
    #[prop(optional)]
    is_unfolded: RwSignal<bool>,
    /// What is said between the summary and the actions.
    #[prop(optional, into)]
    remarks: ViewFn,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let on_toggle = move |event| is_unfolded.set(event_target::<HtmlDetailsElement>(&event).open());
    view! {
        <QuiltSummary quilt />
        {remarks.run()}
        <div class="row">
            <QuiltActions quilt />
        </div>
        <details open=is_unfolded.get_untracked() on:toggle=on_toggle>
            <summary>"Codes"</summary>
            <QuiltCodes quilt />
            {children.map(|children| children())}
        </details>
    }
}

/// HTML that puts what the present link shows into another page. The size is in pixels.
#[component]
pub fn EmbedCode(#[prop(into)] title: Signal<String>, width: u32, height: u32) -> impl IntoView {
    let router = use_router();
    let snippet = move || {
        Iframe {
            title: title.get(),
            width,
            height,
        }
        .snippet(&site_address(), router.link.get())
    };
    view! { <CodeLine name="embed code" text=snippet /> }
}
