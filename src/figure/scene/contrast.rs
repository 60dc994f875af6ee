//! Keeps labels readable on an author's dark fills.

use kurbo::{Point, Shape as _};

use super::{Ink, Item, Scene, Shape, palette};
use crate::figure::Style;

impl Scene {
    /// Writes in white each label that lies on a dark fill.
    pub fn whiten_labels_on_dark_fills(&mut self, style: &Style) {
        let is_dark = |ink: Ink| palette::is_dark(palette::colour(ink, style));
        let is_authors = |ink: &Ink| matches!(ink, Ink::Shade | Ink::Tint(_));
        let inks = self.items().filter_map(|item| item.fill);
        if !inks.filter(is_authors).any(is_dark) {
            return;
        }
        let fills: Vec<Item> = (self.items().filter(|it| it.fill.is_some()).cloned()).collect();
        let groups = self.layers.iter_mut().flat_map(|layer| &mut layer.groups);
        for item in groups.flat_map(|group| &mut group.items) {
            let Some(area) = item.shape.text_area() else {
                continue;
            };
            // The topmost fill counts: a label in a white disc stays black, whatever its square's colour.
            let ground = fills.iter().rfind(|it| covers(&it.shape, area.center()));
            if ground
                .and_then(|it| it.fill)
                .filter(is_authors)
                .is_some_and(is_dark)
            {
                item.fill = Some(Ink::Paper);
            }
        }
    }
}

fn covers(shape: &Shape, point: Point) -> bool {
    match shape {
        Shape::Rectangle(area) => area.contains(point),
        Shape::Circle { centre, radius } => centre.distance(point) < *radius,
        Shape::Path(path) => path.contains(point),
        // Polygons are arrowheads, which hold no label.
        Shape::Polygon(_) | Shape::Text { .. } => false,
    }
}
