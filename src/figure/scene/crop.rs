//! Cutting a scene down to its bounds. The shapes themselves are cut, so no writer needs a clipping path.

use kurbo::{Rect, Shape as _};

use super::{Anchor, AnchorKind, Item, RectExt, Scene, Shape};

impl Scene {
    /// Keeps what is within the bounds. That repeats part of another scene, so it has no labels of its own to lose.
    pub(in crate::figure) fn crop(&mut self) {
        let bounds = self.bounds();
        for layer in &mut self.layers {
            for group in &mut layer.groups {
                group.items = group
                    .items
                    .iter()
                    .flat_map(|item| crop(item, bounds))
                    .collect();
            }
            layer.groups.retain(|group| !group.items.is_empty());
        }
        self.layers.retain(|layer| !layer.groups.is_empty());
        let repeated = |(square, area): (_, Rect)| {
            let area = area.intersection(bounds)?;
            Some(Anchor {
                cell: 0,
                of: AnchorKind::Magnified(square),
                area,
            })
        };
        self.anchors = self.squares().filter_map(repeated).collect();
        self.labels_left_out = 0;
    }
}

/// Fills and lines are cut. A mark that the edge would cut is dropped.
fn crop(item: &Item, bounds: Rect) -> Vec<Item> {
    let lines = item.shape.lines();
    let area = match item.shape {
        Shape::Circle { centre, radius } => Some(Rect::at(centre).grown(radius)),
        Shape::Text { .. } => item.shape.text_area(),
        _ => Rect::enclosing(lines.iter().map(|line| line.bounding_box())),
    };
    let Some(area) = area.filter(|&area| !bounds.contains_rect(area)) else {
        return vec![item.clone()];
    };
    let mut items = Vec::new();
    if let (Shape::Rectangle(_), Some(ink)) = (&item.shape, item.fill) {
        items.extend(
            area.intersection(bounds)
                .map(|part| Shape::Rectangle(part).filled(ink)),
        );
    }
    let Some(stroke) = item.stroke.filter(|_| item.fill.is_none()) else {
        return items;
    };
    let mut last_end = None;
    for line in lines {
        let Some(part) = bounds.clip(line) else {
            continue;
        };
        // An unbroken stretch stays one path, so that its corners are joined.
        match items.last_mut().map(|item| &mut item.shape) {
            Some(Shape::Path(path)) if last_end == Some(part.p0) => {
                path.line_to(part.p1);
            }
            _ => items.push(Shape::line(part.p0, part.p1).stroked(stroke)),
        }
        last_end = bounds.contains_rect(Rect::at(line.p1)).then_some(line.p1);
    }
    items
}
