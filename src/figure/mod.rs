//! Figures: one scene of shapes, written as SVG, TikZ or PNG, or drawn on the screen.
//!
//! Layout uses only + − × ÷ and square roots, which every platform rounds alike, so the page and the
//! command line write the same bytes.

mod caption;
mod drawing;
mod error;
mod export;
mod glyphs;
mod graph;
pub mod keys;
pub mod markup;
mod network;
mod outline;
mod palette;
mod plate;
mod png;
mod quilt;
mod scene;
mod sketch;
mod style;
mod subject;
mod svg;
mod tikz;

pub use drawing::Drawing;
pub use error::FigureError;
pub use export::Format;
pub use plate::MAX_PLATE_FIGURES;
pub use quilt::{MAX_GRID_SIDE, broken_tiling, quilt_scene};
pub use scene::Scene;
pub use sketch::{EdgeState, Sketch};
pub use style::{Labels, Preset, Style};
pub use subject::Subject;

#[cfg(test)]
mod tests;
