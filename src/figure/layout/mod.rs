//! Where things go.
//!
//! `composition` and `plate` share out the page. Within its share, `fit` decides whether a view is to scale
//! or `spread`, and how large its marks are, and `panel` draws it. The Smith diagram is laid out by `smith`.
//! Only a view that is to scale needs `leaders` and insets.

pub mod caption;
pub mod composition;
mod content;
mod fit;
mod inset;
pub mod leaders;
mod magnifier;
mod obstacles;
mod panel;
pub mod placement;
pub mod plate;
mod smith;
mod solver;
mod spread;
mod spreading;

pub use content::MAX_GRID_SIDE;
pub use spreading::spreading_scene;
