//! Pictures of work in progress: a graph that is partly coloured, and squares that are partly placed.

mod board;
mod broken;
mod graph;
mod labels;
mod meeting;
mod rules;
mod squares;

use kurbo::{Point, Rect, Vec2};
use serde::{Deserialize, Serialize};

pub use board::BoardSketch;
pub use broken::broken_tiling;
pub use graph::{Clickable, EdgeState, GraphSketch, Underlay};
pub use meeting::Meeting;
pub use rules::RuleDiagram;
pub use squares::{Flaw, LooseSquare, SquaresSketch};

use super::Style;
use super::scene::{Ink, POINTS_PER_MM, Scene, Shape};
use crate::planar::Vertex;
use crate::tiling::Side;

/// The share of the width that is left between two pictures.
const GUTTER: f64 = 0.04;

/// What is exported of a step: either picture, or the two. They stand side by side, unless their labels
/// need the room.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Sketch {
    Graph(GraphSketch),
    Squares(SquaresSketch),
    Both(GraphSketch, SquaresSketch),
}

impl Sketch {
    pub fn scene(&self, style: &Style, interactive: bool) -> Scene {
        match self {
            Sketch::Graph(graph) => graph.scene(style, interactive),
            Sketch::Squares(squares) => squares.scene(style, interactive),
            Sketch::Both(graph, squares) => {
                let (width, height) = (style.width, style.max_height());
                let gutter = GUTTER * width.min(height);
                let pictures = |side: f64| {
                    let style = &Style {
                        width: side,
                        height: Some(side),
                        ..style.clone()
                    };
                    vec![
                        graph.scene(style, interactive),
                        squares.scene(style, interactive),
                    ]
                };
                let beside = height.min((width - gutter) / 2.0);
                let over = width.min((height - gutter) / 2.0);
                let row = Scene::in_a_row(pictures(beside), gutter * POINTS_PER_MM);
                let has_leaders = row.layers.iter().any(|layer| layer.name == "leaders");
                if (has_leaders || row.labels_left_out > 0) && over > beside {
                    return Scene::in_a_column(pictures(over), gutter * POINTS_PER_MM);
                }
                row
            }
        }
    }

    /// A text alternative to the picture.
    pub fn title(&self) -> String {
        match self {
            Sketch::Graph(graph) => graph.title(),
            Sketch::Squares(squares) => squares.title(),
            Sketch::Both(graph, squares) => format!("{}. {}", graph.title(), squares.title()),
        }
    }
}

/// A picture that can move smoothly into another.
pub trait Blend {
    /// `target`, with its parts a `fraction` of the way from where they are in `self`.
    fn towards(&self, target: &Self, fraction: f64) -> Self;
}

/// A part of a picture to draw the eye to, and why.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cue {
    pub part: Part,
    pub tone: Tone,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Part {
    Edge([Vertex; 2]),
    Triangle([Vertex; 3]),
    Vertex(Vertex),
    /// One side of a vertex's square.
    Side(Vertex, Side),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Tone {
    /// The step is about it.
    Current,
    /// It explains the step.
    Reason,
    /// It has gone wrong.
    Fault,
}

impl Part {
    pub fn with(self, tone: Tone) -> Cue {
        Cue { part: self, tone }
    }
}

impl Tone {
    fn wash(self) -> Ink {
        const PALE_GREEN: Ink = Ink::Tint(3);
        match self {
            Tone::Current => Ink::Accent,
            Tone::Reason => PALE_GREEN,
            Tone::Fault => Ink::Warning,
        }
    }

    fn ink(self) -> Ink {
        match self {
            Tone::Current => Ink::Accent,
            Tone::Reason => Ink::Network,
            Tone::Fault => Ink::Alarm,
        }
    }
}

/// A square in a scene's own coordinates.
#[derive(Clone, Copy, Debug)]
struct Tile {
    centre: Point,
    size: f64,
}

impl Tile {
    fn area(self) -> Rect {
        Rect::from_center_size(self.centre, (self.size.abs(), self.size.abs()))
    }

    fn shape(self) -> Shape {
        Shape::Rectangle(self.area())
    }

    /// How far one would have to move to clear the other.
    fn overlap(self, other: Tile) -> f64 {
        let apart = self.centre - other.centre;
        ((self.size + other.size) / 2.0 - apart.x.abs().max(apart.y.abs())).max(0.0)
    }

    /// The two ends of a side, the West or North one first.
    fn side(self, side: Side) -> [Point; 2] {
        let corner = |x: f64, y: f64| self.centre + Vec2::new(x, y) * (self.size / 2.0);
        match side {
            Side::North => [corner(-1.0, -1.0), corner(1.0, -1.0)],
            Side::East => [corner(1.0, -1.0), corner(1.0, 1.0)],
            Side::South => [corner(-1.0, 1.0), corner(1.0, 1.0)],
            Side::West => [corner(-1.0, -1.0), corner(-1.0, 1.0)],
        }
    }
}

fn mix(from: f64, to: f64, fraction: f64) -> f64 {
    from + (to - from) * fraction
}
