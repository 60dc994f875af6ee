//! Cutting a scene down to its bounds. The shapes themselves are cut, so no writer needs a clipping path.

use super::geometry::Rect;
use super::label;
use super::scene::{Item, Region, Scene, Shape, Step};

impl Scene {
    /// What is within the bounds. It repeats part of another scene, so nothing in it takes the focus.
    pub(super) fn cropped(mut self) -> Scene {
        let bounds = self.bounds();
        for layer in &mut self.layers {
            for group in &mut layer.groups {
                group.items = group
                    .items
                    .iter()
                    .flat_map(|item| crop(item, bounds))
                    .collect();
                if let Some(mark) = &mut group.mark {
                    mark.title = None;
                }
            }
            layer.groups.retain(|group| !group.items.is_empty());
        }
        self.layers.retain(|layer| !layer.groups.is_empty());
        let in_view = |region: &Region| {
            let area = region.area.intersection(bounds)?;
            Some(Region { area, ..*region })
        };
        self.regions = self.regions.iter().filter_map(in_view).collect();
        self.labels_left_out = 0;
        self
    }
}

/// Fills and lines are cut. A mark that the edge would cut is dropped.
fn crop(item: &Item, bounds: Rect) -> Vec<Item> {
    let lines = item.shape.lines();
    let area = match item.shape {
        Shape::Circle { centre, radius } => Some(Rect::at(centre).grown(radius)),
        Shape::Text { .. } => label::area(&item.shape),
        _ => Rect::enclosing(lines.iter().map(|line| line.bounds())),
    };
    let Some(area) = area.filter(|&area| !bounds.holds(area)) else {
        return vec![item.clone()];
    };
    let mut items = Vec::new();
    if let (Shape::Rectangle { .. }, Some(ink)) = (&item.shape, item.fill) {
        items.extend(
            area.intersection(bounds)
                .map(|part| Shape::rectangle(part).filled(ink)),
        );
    }
    let Some(stroke) = item.stroke else {
        return items;
    };
    let mut last_end = None;
    for line in lines {
        let Some(part) = bounds.clip(line) else {
            continue;
        };
        // An unbroken stretch stays one path, so that its corners are joined.
        match items.last_mut().map(|item| &mut item.shape) {
            Some(Shape::Path { steps, .. }) if last_end == Some(part.from) => {
                steps.push(Step::Line(part.to));
            }
            _ => items.push(Shape::line(part.from, part.to).stroked(stroke)),
        }
        last_end = bounds.holds(Rect::at(line.to)).then_some(line.to);
    }
    items
}
