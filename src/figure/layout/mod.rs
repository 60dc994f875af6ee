//! Where things go.
//!
//! A lone view has the whole page, in `composition`. Several are `cells`, which a `grid` shares the page among, in
//! the number of `columns` that suits them. Within its share, `fit` places a view's squares, to scale
//! or `spread`, and `view` draws it, with any `inset`. The Smith diagram is laid out by `smith`, which keeps its `faces` open.
//!
//! A label stands in its square if it has room. If not, it goes on one of the `leaders`, where there is no
//! graph or network for that to cross, or else in a list under the view, which `caption` sets.

pub mod caption;
pub mod cells;
pub mod columns;
pub mod composition;
pub mod content;
mod faces;
mod fit;
pub mod grid;
mod inset;
pub mod leaders;
mod magnifier;
mod smith;
mod solver;
mod sparse;
pub mod spread;
mod titles;
pub mod view;
