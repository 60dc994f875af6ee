//! The page. The mathematics is all in the floors below.
//!
//! `route` and `models` are plain Rust, which `cargo test` reaches. The rest is Leptos, and needs the
//! `page` feature.

mod models;
mod route;

#[cfg(feature = "page")]
mod components;
#[cfg(feature = "page")]
mod pages;
#[cfg(feature = "page")]
mod router;
#[cfg(feature = "page")]
mod shell;
#[cfg(feature = "page")]
mod workers;

#[cfg(feature = "page")]
pub use shell::main;
