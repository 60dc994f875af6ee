//! A board that is partly covered, under as much of a graph as its squares have.

use crate::figure::layers::cardinals::Cardinals;
use crate::figure::layers::emphasis::Emphasis;
use crate::figure::layers::graph::GraphPen;
use crate::figure::layers::label;
use crate::figure::layers::sizing::Sizing;
use crate::figure::layers::squares::TilingPen;
use crate::figure::layers::tints::tints_of_squares;
use crate::figure::layout::placement::{Allotment, Placement};
use crate::figure::scene::{Ink, Scene, Shape, Stroke};
use crate::figure::{Style, View};
use crate::tiling::Square;
use crate::transversal::Edge;

pub struct BoardSketch<'a> {
    pub extent: (u64, u64),
    pub squares: &'a [Square],
    /// If the graph is shown.
    pub edges: Option<Vec<Edge>>,
}

impl BoardSketch<'_> {
    /// The scene's `origin` and `unit` say where the cells are.
    pub fn scene(&self, style: &Style) -> Scene {
        let view = match self.edges {
            Some(_) => View {
                squares: true,
                ..View::GRAPH
            },
            None => View::SQUARES,
        };
        let allotment = Allotment::new(style.page(), view, style);
        let placement = Placement::to_scale(self.squares, self.extent, allotment);
        let mut scene = placement.empty_scene(false);
        let labels = Vec::from_iter(self.squares.iter().map(|it| it.size.to_string()));
        let sizing = self.sizing(view, &labels, &placement, style);
        let tiling = TilingPen {
            sizing,
            border: placement.border,
            squares: self.squares,
            areas: &placement.areas,
        };
        let frame = Shape::Rectangle(placement.border).filled(Ink::Paper);
        scene.add(
            "frame",
            frame.outlined(Stroke::solid(Ink::Line, style.line)),
        );
        tiling.draw_grid(&mut scene, placement.border, self.extent);
        let tints = tints_of_squares(self.squares);
        tiling.draw_fills(&mut scene, |square| Some(Ink::Tint(tints[square])));
        tiling.draw_outlines(&mut scene, style.preset);
        match &self.edges {
            Some(edges) => {
                let pen = GraphPen {
                    style,
                    sizing,
                    cardinals: Cardinals::new(placement.border, placement.margin, sizing),
                    areas: placement.areas,
                    labels,
                    is_spread: false,
                    bend: 1.0,
                };
                pen.draw(&mut scene, edges, &Emphasis::default());
            }
            None => {
                for (text, area) in labels.iter().zip(&placement.areas) {
                    if let Some(size) = label::fitted(text, area.size(), style) {
                        scene.add("labels", label::item(text, area.center(), size));
                    }
                }
            }
        }
        scene
    }

    /// The largest marks that every square has room for, or else the smallest.
    fn sizing(
        &self,
        view: View,
        labels: &[String],
        placement: &Placement,
        style: &Style,
    ) -> Sizing {
        let smallest = Sizing::new(view, labels, placement.page().min_side(), style).snug();
        let largest = style.font.min(Cardinals::largest_font(placement.margin));
        smallest.largest_fitting(largest, labels, &placement.areas)
    }
}
