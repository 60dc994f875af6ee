//! Adapters for the pages that are not components yet.

#![allow(dead_code, unused_imports)]

pub mod link;
pub mod quilt;
pub mod reactive;
pub mod services;
pub mod widgets;

use leptos::prelude::*;

pub fn page(make: fn(link::Place) -> AnyView) -> AnyView {
    services::remember();
    untrack(|| make(link::Place::new(super::router::use_router())))
}
