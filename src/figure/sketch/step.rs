//! The picture of one step of the search, or of solving by hand, as it is exported.

use std::convert::Infallible;

use serde::{Deserialize, Serialize};

use super::graph::GraphSketch;
use super::rough::RoughSketch;
use super::squares::SquaresSketch;
use crate::figure::layout::caption::with_label_lists;
use crate::figure::number::POINTS_PER_MM;
use crate::figure::scene::Scene;
use crate::figure::settings::Style;

/// The share of the width that is left between two pictures.
const GUTTER: f64 = 0.04;

/// What is exported of a step. The graph and the squares stand side by side, unless their labels need the room.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Sketch {
    Graph(GraphSketch),
    Squares(SquaresSketch),
    Both(GraphSketch, SquaresSketch),
    ByHand(RoughSketch),
}

impl Sketch {
    pub fn scene(&self, style: &Style) -> Scene {
        match self {
            Sketch::Graph(graph) => graph_with_list(graph, style),
            Sketch::Squares(squares) => squares.scene(style, false),
            Sketch::ByHand(sketch) => sketch.printed(style),
            Sketch::Both(graph, squares) => {
                let (width, height) = (style.width, style.max_height());
                let gutter = GUTTER * width.min(height);
                let pictures = |width: f64, height: f64| {
                    let style = &Style {
                        width: width.min(height),
                        height: Some(height),
                        ..style.clone()
                    };
                    vec![graph_with_list(graph, style), squares.scene(style, false)]
                };
                let (half_width, half_height) = ((width - gutter) / 2.0, (height - gutter) / 2.0);
                let row = Scene::in_a_row(pictures(half_width, height), gutter * POINTS_PER_MM);
                let mut layers = row.layers.iter().map(|layer| layer.name);
                let is_crowded = row.labels_left_out > 0
                    || layers.any(|name| matches!(name, "leaders" | "label-list"));
                let column_is_larger = width.min(half_height) > height.min(half_width);
                if is_crowded && column_is_larger {
                    return Scene::in_a_column(
                        pictures(width, half_height),
                        gutter * POINTS_PER_MM,
                    );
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
            Sketch::ByHand(sketch) => sketch.title(),
            Sketch::Both(graph, squares) => format!("{}. {}", graph.title(), squares.title()),
        }
    }
}

fn graph_with_list(graph: &GraphSketch, style: &Style) -> Scene {
    let draw = |height_of_list: f64| Ok(vec![graph.scene(&style.shortened(height_of_list), false)]);
    let Ok(mut scenes) = with_label_lists::<Infallible>(style.page(), style, draw);
    scenes.remove(0)
}
