//! What is wrong with a link, and the ways on from it.

use leptos::prelude::*;

use crate::app::components::{BrokenTiling, Notice};
use crate::app::models::text::sentence;
use crate::app::route::{BrowseRoute, LearnRoute, Link, LinkError, OpenRoute};
use crate::app::router::use_router;

#[component]
pub fn BadLink(error: LinkError) -> impl IntoView {
    let router = use_router();
    // The router's link is already what is left without the bad part.
    let the_rest = move || router.link.get();
    let browse = view! { <a href=Link::to(BrowseRoute::default()).href()>"Browse the quilts"</a> };
    let ways_on = match &error {
        LinkError::BadStyle(_) => {
            view! { <button type="button" on:click=move |_| router.replace(the_rest())>"Use the default settings"</button> }
                .into_any()
        }
        LinkError::BadDissection { slug, .. } => {
            let mend = Link::to(OpenRoute::of_text(slug.replace('-', " ")));
            view! {
                <a href=mend.href()>"Mend the code"</a>
                {browse}
            }
            .into_any()
        }
        LinkError::NoSuchLesson(_) => view! { <a href=Link::to(LearnRoute::default()).href()>"Start the tour"</a> }.into_any(),
        _ if error.leaves_a_page() => view! { <a href=move || the_rest().href()>"Go on without that"</a> }.into_any(),
        _ => browse.into_any(),
    };
    let tiling = match &error {
        LinkError::BadDissection { error, .. } => error.tiling().cloned(),
        _ => None,
    };
    view! {
        {(!error.leaves_a_page()).then(|| view! { <h1>"Not found"</h1> })}
        <Notice error=true title=error.title() message=sentence(&error)>{ways_on}</Notice>
        {tiling.map(|error| view! { <BrokenTiling error /> })}
    }
}
