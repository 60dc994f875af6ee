//! Figures: one scene of shapes, written as SVG, TikZ, PDF or PNG, or drawn on the screen.
//!
//! A [`Style`] says what to draw. `panels` and `plate` lay it out as a [`Scene`], a [`Drawing`] adds the
//! caption and the codes, and `write` and `markup` turn that into bytes.
//!
//! Layout uses only + − × ÷ and square roots, which every platform rounds alike, so the page and the
//! command line write the same bytes.

// The settings.
mod choices;
mod setting;
mod sort;
mod style;

// Shapes.
mod geometry;
mod palette;
mod scene;

// Layout.
mod broken;
mod caption;
mod cardinals;
mod crop;
mod emphasis;
mod graph;
mod inset;
mod label;
mod leaders;
mod magnifier;
mod network;
mod obstacles;
mod panel;
mod panels;
mod plate;
mod quilt;
mod sketch;

// Output.
mod drawing;
mod error;
mod export;
pub mod keys;
pub mod markup;
mod note;
mod subject;
mod write;

pub use broken::broken_tiling;
pub use choices::{Highlight, Inset, Keyword, Labels, Orientation, Overlay, Preset, View};
pub use drawing::Drawing;
pub use error::{FigureError, FigureErrorKind};
pub use export::{Export, Format};
pub use note::{Note, Room};
pub use panels::{QuiltScenes, quilt_scene};
pub use plate::MAX_PLATE_FIGURES;
pub use quilt::MAX_GRID_SIDE;
pub use scene::Scene;
pub use setting::Setting;
pub use sketch::{
    Blend, Clickable, Cue, EdgeState, Flaw, GraphSketch, LooseSquare, Part, RuleDiagram, Sketch,
    SquaresSketch, Tone, Underlay,
};
pub use sort::Sort;
pub use style::Style;
pub use subject::Subject;

#[cfg(test)]
mod tests;
