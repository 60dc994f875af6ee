//! Pictures of work in progress: a graph that is partly coloured, and squares that are partly placed.

mod blend;
mod board;
mod broken;
mod cue;
mod graph;
mod labels;
mod meeting;
mod rough;
mod rules;
mod squares;
mod step;
mod tile;

pub use blend::Blend;
pub use board::BoardSketch;
pub use broken::broken_tiling;
pub use cue::{Cue, GraphPart, HighlightKind};
pub use graph::{Clickable, EdgeState, GraphSketch, Underlay};
pub use meeting::SideContact;
pub use rough::{RoughSketch, SketchPart};
pub use rules::RuleDiagram;
pub use squares::{Flaw, LooseSquare, SquaresSketch};
pub use step::Sketch;
