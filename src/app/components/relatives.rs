//! What is special about a dissection, and the ways to its relatives.

use leptos::prelude::*;

use super::{Glossary, GlossaryTerm};
use crate::app::models::quilt::{distinction, is_only_of_its_side, is_optimal};
use crate::app::models::text::{counted, grouped};
use crate::app::route::{BrowseRoute, Link, Route};
use crate::app::workers::use_workers;
use crate::relations::{Grouping, children, parent};
use crate::tiling::Dissection;
use crate::worker::{Code, CountRelatives, FamilySize, ListKey, thumbnail_markup};

/// Past this order a thumbnail shows nothing of a growth.
const MAX_THUMBNAIL_ORDER: usize = 100;

/// A line or two. Its children end the last.
#[component]
pub fn Distinction(
    #[prop(into)] quilt: Signal<Dissection>,
    /// A complete list that has every quilt with its sizes.
    #[prop(optional, into)]
    key: Signal<Option<ListKey>>,
    /// Whether the quilt may be replaced at any moment, as the first of a growing list is. Links to its relatives
    /// would then move under the pointer, so there are none.
    #[prop(optional, into)]
    is_provisional: Signal<bool>,
    /// Whether the page already lists every dissection with its sizes.
    #[prop(optional, into)]
    are_others_listed: Signal<bool>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let answer = use_workers().lists.watch(
        move || {
            (!is_provisional.get()).then(|| CountRelatives {
                quilt: Code::new(&quilt.read()),
                key: key.get(),
            })
        },
        |request| request,
    );
    let counts = Memo::new(move |_| answer.read(|reply| reply.clone().ok()));
    let href = move |grouping| {
        BrowseRoute::relatives_of(&quilt.read(), grouping).map(|it| Link::to(it).href())
    };
    let family = move || {
        let size = match counts.get()?.family {
            FamilySize::Exactly(1) | FamilySize::Unknown => return None,
            FamilySize::Exactly(members) => grouped(members),
            FamilySize::MoreThan(members) => format!("over {}", grouped(members)),
        };
        Some(match href(Grouping::Family) {
            Some(href) => view! { "One of a " <a href=href title=Glossary::Family.meaning()>"family of " {size}</a> ". " }.into_any(),
            None => view! { "One of a " <GlossaryTerm of=Glossary::Family>"family"</GlossaryTerm> " of " {size} ". " }.into_any(),
        })
    };
    let same_sizes = move || {
        let counts = counts.get()?;
        let (relatives, outside) = match counts.family {
            FamilySize::Exactly(members @ 2..) => (members, " outside it"),
            _ => (1, ""),
        };
        Some(
            match counts.same_sizes.map(|all| all.saturating_sub(relatives)) {
                Some(0) => format!("No other{outside} has its sizes. ").into_any(),
                Some(others) => {
                    let words = counted(
                        others,
                        &format!("other{outside} has"),
                        &format!("others{outside} have"),
                    );
                    view! { <a href=href(Grouping::Sizes)>{words} " its sizes"</a> ". " }.into_any()
                }
                None if is_only_of_its_side(&quilt.read()) || are_others_listed.get() => {
                    return None;
                }
                None => {
                    view! { <a href=href(Grouping::Sizes)>"Find others with its sizes"</a> ". " }
                        .into_any()
                }
            },
        )
    };
    view! {
        <p class="distinction">
            {move || distinction(&quilt.read())} " " {family} {same_sizes} <span hidden=is_provisional>{children.map(|children| children())}</span>
        </p>
    }
}

/// What a square dissection grew from, and what it grows into.
#[component]
pub fn ParentAndChildren(
    #[prop(into)] quilt: Signal<Dissection>,
    /// Where a relative is shown.
    page_of: fn(Dissection) -> Route,
) -> impl IntoView {
    let card = move |(relative, shaded): (Dissection, Option<Vec<usize>>)| {
        let markup = thumbnail_markup(&relative, false, shaded).unwrap_or_default();
        let (side, is_optimal) = (grouped(relative.width()), is_optimal(&relative));
        view! {
            // On a phone the figure, where the growth is shown, is above the screen by now.
            <a href=Link::to(page_of(relative)).href() on:click=|_| window().scroll_to_with_x_and_y(0.0, 0.0)>
                // This was written with `figure::markup`.
                <div inner_html=markup></div>
                "side " {side} {is_optimal.then(|| view! { " " <b>"optimal"</b> })}
            </a>
        }
    };
    let section = move |title: &'static str, relatives: Vec<_>| {
        (!relatives.is_empty()).then(|| {
            view! {
                <section aria-label=title>
                    <h2>{title}</h2>
                    <div>{relatives.into_iter().map(card).collect_view()}</div>
                </section>
            }
        })
    };
    move || {
        let quilt = Some(quilt.get()).filter(|it| it.order() <= MAX_THUMBNAIL_ORDER)?;
        Some(view! {
            <div class="growths">
                {section("It grew from", Vec::from_iter(parent(&quilt).map(|it| (it.parent, None))))}
                {section("Push out a corner, and add two squares", children(&quilt).into_iter().map(|it| (it.child.clone(), Some(it.new_squares()))).collect())}
            </div>
        })
    }
}
