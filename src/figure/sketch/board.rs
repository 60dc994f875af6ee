//! A board that is partly covered, under as much of a graph as its squares have.

use crate::figure::layers::emphasis::Emphasis;
use crate::figure::layers::painter::Painter;
use crate::figure::layers::placement::{AvailableSpace, Placement};
use crate::figure::layers::tints::tints_of_squares;
use crate::figure::scene::{Ink, Scene, Shape, Stroke};
use crate::figure::settings::{Overlay, Style};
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
        let view = Overlay::of(self.edges.is_some(), false).view();
        let space = AvailableSpace::new(style.page(), view, style);
        let placement = Placement::to_scale(self.squares, self.extent, space);
        let (mut scene, border) = (placement.empty_scene(false), placement.border);
        let labels = Vec::from_iter(self.squares.iter().map(|it| it.size.to_string()));
        let painter = Painter::new(view, placement, &labels, style);

        let outline = Stroke::solid(Ink::Line, style.line);
        let frame = Shape::Rectangle(border).filled(Ink::Paper);
        scene.add("frame", frame.outlined(outline));
        painter.draw_grid(&mut scene, border, self.extent);
        let tints = tints_of_squares(self.squares);
        painter.draw_fills(&mut scene, |it| Some(Ink::Tint(tints[it])), |_| None);
        painter.draw_outlines(&mut scene);
        match &self.edges {
            Some(edges) => painter.draw_graph(&mut scene, edges, &Emphasis::default()),
            None => painter.draw_centred_labels(&mut scene),
        }
        scene
    }
}
