//! Where things go.
//!
//! `composition` and `plate` share out the page. Within its share, `fit` places a view's squares, to scale
//! or `spread`, and `panel` draws it, with any `inset`. The Smith diagram is laid out by `smith`.
//!
//! A label stands in its square if it has room. If not, it goes on one of the `leaders`, where there is no
//! graph or network for that to cross, or else in a list under the view, which `caption` sets.

pub mod caption;
pub mod composition;
pub mod content;
mod fit;
mod inset;
pub mod leaders;
mod magnifier;
pub mod panel;
pub mod plate;
mod smith;
mod solver;
mod sparse;
pub mod spread;
