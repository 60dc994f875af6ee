//! What to say when the filters leave nothing.

use leptos::prelude::*;

use crate::app::components::{FewestResource, Notice};
use crate::app::models::conditions::missing_side;
use crate::app::models::side::{FewestSentence, optimal_list};
use crate::app::models::text::grouped;
use crate::app::route::{BrowseRoute, Link, SideRoute};
use crate::app::router::CurrentRoute;
use crate::catalogue::Summary;
use crate::worker::ListScope;

const TITLE: &str = "No quilt passes these filters";

#[component]
pub fn NoMatch(route: CurrentRoute<BrowseRoute>, summary: Memo<Option<Summary>>) -> impl IntoView {
    let side = route.select(move |route| {
        // A list of one kind says nothing of the order's other quilts.
        route
            .key()
            .filter(|key| !matches!(key.scope, ListScope::Simple | ListScope::Perfect))?;
        missing_side(
            route.filter.sides.as_ref()?,
            &summary.read().as_ref()?.by_side,
        )
    });
    let other_cause = || view! { <Notice title=TITLE message="Loosen one, or clear them all." /> };
    view! {
        <ShowLet some=side fallback=other_cause let:side>
            <MissingSide side />
        </ShowLet>
    }
}

/// Points to the least order that is known to have a side.
#[component]
fn MissingSide(side: u64) -> impl IntoView {
    let fewest = FewestResource::new(side.into());
    let message = move || {
        let verdict = fewest.get().map(|fewest| {
            let FewestSentence {
                opening,
                squares,
                ending,
                ..
            } = FewestSentence::new(&fewest, None);
            format!(" {opening}{squares}{ending}")
        });
        format!(
            "This order has no quilt of side {}.{}",
            grouped(side),
            verdict.unwrap_or_default()
        )
    };
    view! {
        <Notice title=TITLE message>
            <ShowLet some=move || optimal_list(&fewest.get()?) let:list>
                <a href=Link::to(list.clone()).href()>"Go to order " {list.order}</a>
            </ShowLet>
            <a href=Link::to(SideRoute::new(side)).href()>"See side " {grouped(side)}</a>
        </Notice>
    }
}
