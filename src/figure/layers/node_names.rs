//! Naming the nodes of a network: N₁, N₂ and so on, from the top.

use kurbo::{Point, Rect, Size};

use super::sizing::Sizing;
use crate::figure::scene::maths::ScriptLevel;
use crate::figure::scene::{AnchorKind, Ink, Item, RectExt, Scene, Shape, text};

impl Scene {
    /// `letter` is what the numbers are subscripts of.
    pub(in crate::figure) fn name_nodes(&mut self, letter: char, sizing: Sizing) {
        let font = (0.9 * sizing.font).max(sizing.least_font / ScriptLevel::Subscript.size());
        for anchor in self.anchors.clone() {
            let AnchorKind::Node(index) = anchor.of else {
                continue;
            };
            let name = format!("{letter}_{}", index + 1);
            let size = Size::new(text::formula_width(&name) + 0.1, 1.2) * font;
            let Some(centre) = self.clearest_beside(anchor.area, size) else {
                self.labels_left_out += 1;
                continue;
            };
            let label = Shape::label(centre, font, &name, true);
            self.add("node-names", label.filled(Ink::Network));
        }
    }

    /// The centre of an area of a given size, on the page and next to a node, that covers no label and the
    /// fewest lines.
    fn clearest_beside(&self, node: Rect, size: Size) -> Option<Point> {
        let half = size / 2.0;
        let (beside, within) = (
            node.inflate(half.width, half.height),
            self.bounds().inflate(-half.width, -half.height),
        );
        let middle = node.center();
        let along = [
            beside.x0,
            beside.x1,
            middle.x,
            node.x0 + size.width,
            node.x1 - size.width,
        ];
        let along = along
            .into_iter()
            .filter(|x| (beside.x0..=beside.x1).contains(x));
        let places = along.flat_map(|x| [middle.y, beside.y0, beside.y1].map(|y| Point::new(x, y)));
        let covered = |centre: Point| {
            let area = Rect::from_center_size(centre, size);
            let items = self.items().filter(|item| !item.is_target());
            items
                .map(|item| cost_of_covering(item, area))
                .sum::<Option<usize>>()
        };
        let places = places.map(|place| within.nearest_point(place));
        let costs = places.filter_map(|place| Some((covered(place)?, place)));
        Some(costs.min_by_key(|&(cost, _)| cost)?.1)
    }
}

/// `None` for a label. A fill costs nothing.
fn cost_of_covering(item: &Item, area: Rect) -> Option<usize> {
    let area = area.grown(-0.01);
    let is_covered = match (&item.shape, item.shape.text_area()) {
        (_, Some(text)) => return (!text.overlaps(area)).then_some(0),
        (&Shape::Circle { centre, radius }, _) => area.distance_to(centre) < radius,
        _ if item.stroke.is_none() => false,
        (shape, _) => shape.lines().iter().any(|&line| area.clip(line).is_some()),
    };
    Some(is_covered.into())
}
