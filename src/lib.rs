//! Mrs Perkins's quilts: dissections of a square into smaller squares with coprime sides.
//!
//! - A [`Query`] lists or counts the quilts of an order or a side.
//! - A [`Dissection`] is any squared rectangle, read from any of the usual codes.
//! - [`fewest()`] gives the quilt with the fewest squares that we know for a side.
//! - A [`Style`] draws one as SVG, PDF, TikZ or PNG.
//!
//! ```
//! use perkins::{Dissection, Query, Style};
//!
//! assert_eq!(Query::order(10).count()?.quilts, 56);
//!
//! assert_eq!(perkins::fewest(13)?.quilt().order(), 11);
//!
//! let rectangle: Dissection = "(18,15)(7,8)(14,4)(10,1)(9)".parse()?;
//! assert!(rectangle.is_perfect() && rectangle.is_simple());
//! assert!(Style::default().svg(&rectangle)?.starts_with("<?xml"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The library alone needs no features: depend on it with `default-features = false`.

// Each program uses only part of the core. The lint runs with every feature on, where all of it is used.
#![cfg_attr(
    not(all(feature = "cli", feature = "page", feature = "npm")),
    allow(dead_code, unused_imports)
)]

// A module imports only from the groups above its own.
mod support;

mod linear;
mod tiling;

mod planar;

mod arrange;
mod cover;
mod network;
mod notation;
mod relations;
mod transversal;

mod enumeration;
mod fewest;
mod figure;

mod catalogue;
mod numbers;
#[cfg(any(feature = "page", test))]
mod walkthrough;

mod worker;

// Kept out of the other programs, so that an edit here rebuilds only the page.
#[cfg(any(feature = "page", test))]
mod app;
#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "npm")]
mod npm;

pub use enumeration::{Counts, EnumerationError, EnumerationErrorKind, Method, Query};
pub use fewest::rectangle::{FewestRectangle, fewest_rectangle};
pub use fewest::{Fewest, FewestError, fewest};
pub use figure::{FigureError, FigureErrorKind, Style};
pub use notation::{ReadError, ReadErrorKind};
pub use relations::FamilyError;
pub use tiling::{Dissection, Square, SymmetryClass};
pub use transversal::Funnel;

/// The settings of a [`Style`] as values, and the files that it writes.
pub mod draw {
    pub use crate::figure::{
        Colours, Export, Format, Highlight, Inset, Labels, Layer, Note, Orientation, Overlay,
        Panel, Preset, Room, Setting, Spread, SquareLabel, Titles, View,
    };
    pub use crate::tiling::{Sort, Subject};
}

/// The entry points of this package's own programs. They are no part of the API.
#[doc(hidden)]
pub mod entry {
    #[cfg(feature = "page")]
    pub use crate::app::main as page;
    #[cfg(feature = "cli")]
    pub use crate::cli::main as command;

    /// The web worker that writes figures.
    #[cfg(feature = "worker")]
    pub fn export_worker() {
        crate::worker::serve::<crate::worker::ExportWorker>();
    }

    /// The pool's web worker.
    #[cfg(feature = "worker")]
    pub fn worker() {
        crate::worker::serve::<crate::worker::ComputeWorker>();
    }
}
