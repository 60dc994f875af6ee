//! The pages. None imports another: what they share is in `components`.

mod browse;
mod learn;
mod numbers;
mod open;
mod plate;
mod play;
mod quilt;
mod search;
mod side;

use std::mem::discriminant;

use leptos::prelude::*;

use super::route::Route;
use super::router::{CurrentRoute, use_router};
use browse::BrowsePage;
use learn::LearnPage;
use numbers::NumbersPage;
use open::OpenPage;
use plate::PlatePage;
use play::PlayPage;
use quilt::QuiltPage;
use search::SearchPage;
use side::SidePage;

/// The page that the link names. It is made again only when the link moves to another page.
#[component]
pub fn CurrentPage() -> impl IntoView {
    let router = use_router();
    let kind = Memo::new(move |_| discriminant(&router.link.read().route));
    let page = move || match router.link.get_untracked().route {
        Route::Browse(route) => {
            view! { <BrowsePage route=CurrentRoute::new(router, route) /> }.into_any()
        }
        Route::Quilt(route) => {
            view! { <QuiltPage route=CurrentRoute::new(router, route) /> }.into_any()
        }
        Route::Open(route) => {
            view! { <OpenPage route=CurrentRoute::new(router, route) /> }.into_any()
        }
        Route::Plate(route) => {
            view! { <PlatePage route=CurrentRoute::new(router, route) /> }.into_any()
        }
        Route::Search(route) => {
            view! { <SearchPage route=CurrentRoute::new(router, route) /> }.into_any()
        }
        Route::Play(route) => {
            view! { <PlayPage route=CurrentRoute::new(router, route) /> }.into_any()
        }
        Route::Learn(route) => {
            view! { <LearnPage route=CurrentRoute::new(router, route) /> }.into_any()
        }
        Route::Numbers(route) => {
            view! { <NumbersPage route=CurrentRoute::new(router, route) /> }.into_any()
        }
        Route::Side(route) => {
            view! { <SidePage route=CurrentRoute::new(router, route) /> }.into_any()
        }
    };
    view! { <For each=move || [kind.get()] key=|&kind| kind children=move |_| page() /> }
}
