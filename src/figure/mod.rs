//! Figures: one scene of shapes, written as SVG, TikZ, PDF or PNG, or drawn on the screen.
//!
//! A [`Style`] says what to draw. `layout` gives everything its place, and `layers` draws it there as a
//! [`Scene`]. A [`Drawing`] adds the caption and the codes, and `write` turns that into bytes. Imports run one
//! way: `export`, `write`, `drawing`, `sketch`, `layout`, `layers`, `scene`, `settings`.
//!
//! Layout uses only + − × ÷ and square roots, which every platform rounds alike, so the page and the
//! command line write the same bytes.

mod drawing;
mod error;
mod export;
mod format;
pub mod keys;
mod layers;
mod layout;
mod note;
mod number;
mod panel;
mod scene;
mod settings;
mod sketch;
mod tex;
mod write;

pub use drawing::Drawing;
pub use error::{FigureError, FigureErrorKind};
pub use export::Export;
pub use format::Format;
pub use layers::dimensions::Dimension;
pub use layout::cells::MAX_PLATE_FIGURES;
pub use layout::composition::{moving_scene, quilt_scene, screen_scene, spread_share};
pub use layout::content::square_labels;
pub use note::{Note, Room};
pub use number::{POINTS_PER_MM, decimal};
pub use panel::Panel;
pub use scene::{Anchor, LabelList, Scene, maths};
pub use settings::{
    Colours, FlagSyntax, Highlight, Inset, Labels, Layer, MAX_CAPTION, Orientation, Overlay,
    Preset, Setting, SettingHelp, Spread, SquareLabel, Style, Titles, View,
};
pub use sketch::{
    Blend, BoardSketch, Clickable, Cue, EdgeState, Flaw, GraphPart, GraphSketch, HighlightKind,
    LooseSquare, RoughSketch, RuleDiagram, SideContact, Sketch, SketchPart, SquaresSketch,
    Underlay, broken_tiling,
};
pub use write::markup;

#[cfg(test)]
mod tests;
