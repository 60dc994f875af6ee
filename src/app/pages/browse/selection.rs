//! The selected quilt, beside the gallery.

use leptos::prelude::*;

use crate::app::components::{Distinction, Linked, QuiltDetails, QuiltFigure, use_picks};
use crate::app::route::{BrowseRoute, Link, QuiltRoute};
use crate::app::router::CurrentRoute;
use crate::tiling::Dissection;
use crate::worker::ListKey;

#[component]
pub fn SelectedQuilt(
    route: CurrentRoute<BrowseRoute>,
    quilt: Signal<Dissection>,
    /// The list, once it has every quilt with the same sizes as any of its own.
    whole_list: Signal<Option<ListKey>>,
    is_provisional: Signal<bool>,
    shows_codes: RwSignal<bool>,
) -> impl IntoView {
    let picks = use_picks();
    let remarks = move || {
        view! {
            <Distinction quilt key=whole_list is_provisional>
                <a href=move || Link::to(QuiltRoute::new(quilt.get())).href()>"How it grows"</a>
            </Distinction>
        }
    };
    view! {
        <section class="browse-selection" aria-label="The selected quilt">
            <Linked class="browse-figure">
                <QuiltFigure
                    quilt
                    on_turn=move |turned| route.replace(|route| route.selected = Some(turned))
                    link_of=move |quilt| route.link(|route| route.selected = Some(quilt))
                />
            </Linked>
            <div class="details">
                <QuiltDetails quilt remarks is_unfolded=shows_codes>
                    <Show when=move || { picks.count() > 0 }>
                        <a href=move || picks.link().href()>"Plate of " {move || picks.count()} " picked"</a>
                    </Show>
                </QuiltDetails>
            </div>
        </section>
    }
}
