//! Putting scenes together.

use kurbo::{Point, Size};

use super::Scene;

impl Scene {
    /// Each part with its corner at a point. The first gives the whole its coordinates and its list of labels.
    pub fn of_parts(size: Size, parts: impl IntoIterator<Item = (Scene, Point)>) -> Scene {
        let mut whole = Scene::new(size, false);
        for (index, (mut part, corner)) in parts.into_iter().enumerate() {
            if index == 0 {
                whole.origin = corner + part.origin.to_vec2();
                whole.unit = part.unit;
                whole.interactive = part.interactive;
                whole.unlabelled = std::mem::take(&mut part.unlabelled);
            }
            whole.place(part, corner);
        }
        whole
    }

    /// With their tops level.
    pub fn in_a_row(parts: Vec<Scene>, gap: f64) -> Scene {
        let mut size = Size::new(-gap, 0.0);
        let next = |part: Scene| {
            let corner = Point::new(size.width + gap, 0.0);
            size = Size::new(
                corner.x + part.size.width,
                size.height.max(part.size.height),
            );
            (part, corner)
        };
        let parts: Vec<_> = parts.into_iter().map(next).collect();
        Scene::of_parts(size, parts)
    }

    /// Centred, one under another.
    pub fn in_a_column(parts: Vec<Scene>, gap: f64) -> Scene {
        let width = parts.iter().map(|part| part.size.width).fold(0.0, f64::max);
        let mut height = -gap;
        let next = |part: Scene| {
            let corner = Point::new((width - part.size.width) / 2.0, height + gap);
            height = corner.y + part.size.height;
            (part, corner)
        };
        let parts: Vec<_> = parts.into_iter().map(next).collect();
        Scene::of_parts(Size::new(width, height), parts)
    }
}
