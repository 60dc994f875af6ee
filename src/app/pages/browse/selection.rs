//! The selected quilt, beside the gallery.

use leptos::prelude::*;

use crate::app::components::{Linked, QuiltDetails, QuiltFigure, use_picks};
use crate::app::route::BrowseRoute;
use crate::app::router::{CurrentRoute, use_router};
use crate::tiling::Dissection;

#[component]
pub fn Selection(
    route: CurrentRoute<BrowseRoute>,
    quilt: Signal<Dissection>,
    shows_codes: RwSignal<bool>,
) -> impl IntoView {
    let (router, picks) = (use_router(), use_picks());
    let match_sizes = move |_| {
        let mut link = router.link.get();
        link.route = route.with(|route| route.with_same_sizes(quilt.get()));
        router.push(link);
    };
    view! {
        <section class="browse-selection" aria-label="The selected quilt">
            <Linked class="browse-figure">
                <QuiltFigure quilt on_turn=move |turned| route.replace(|route| route.selected = Some(turned)) />
            </Linked>
            <div class="details">
                <QuiltDetails quilt is_unfolded=shows_codes>
                    <div class="row">
                        <button type="button" on:click=match_sizes>"Others with the same sizes"</button>
                        <Show when=move || { picks.count() > 0 }>
                            <a href=move || picks.plate().href()>"Plate of " {move || picks.count()} " picked"</a>
                        </Show>
                    </div>
                </QuiltDetails>
            </div>
        </section>
    }
}
