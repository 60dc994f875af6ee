//! Pictures of work in progress: a graph that is partly coloured, and squares that are partly placed.

mod broken;
mod graph;
mod labels;
mod rules;
mod squares;

use kurbo::{Point, Rect, Size, Vec2};
use serde::{Deserialize, Serialize};

pub use broken::broken_tiling;
pub use graph::{Clickable, EdgeState, GraphSketch, Underlay};
pub use rules::RuleDiagram;
pub use squares::{Flaw, LooseSquare, SquaresSketch};

use super::Style;
use super::scene::{Ink, POINTS_PER_MM, Scene, Shape, palette};
use crate::planar::Vertex;
use crate::tiling::Side;

/// The share of the width that is left between two pictures.
const GUTTER: f64 = 0.04;

/// What is exported of a step: either picture, or the two side by side.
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
                let half = Style {
                    width: style.width * (1.0 - GUTTER) / 2.0,
                    ..style.clone()
                };
                let left = graph.scene(&half, interactive);
                let right = squares.scene(&half, interactive);
                let size = Size::new(
                    style.width * POINTS_PER_MM,
                    left.size.height.max(right.size.height),
                );
                let second_corner = Point::new(size.width - right.size.width, 0.0);
                let mut scene = Scene::new(size, interactive);
                scene.place(left, Point::ZERO);
                scene.place(right, second_corner);
                scene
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
    fn shape(self) -> Shape {
        let side = self.size.abs();
        Shape::Rectangle(Rect::from_center_size(self.centre, (side, side)))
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

/// A square keeps its tint as it changes size, so that the eye can follow it.
fn tint(identity: usize) -> Ink {
    palette::tint(identity as u64 + 1)
}

fn veil(identity: usize) -> Ink {
    palette::veil(identity as u64 + 1)
}

fn mix(from: f64, to: f64, fraction: f64) -> f64 {
    from + (to - from) * fraction
}
