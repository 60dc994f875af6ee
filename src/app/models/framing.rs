//! Where a zoomed figure lies behind the window that shows part of it. Lengths are in pixels.

use kurbo::{Point, Rect, Size};

use crate::app::route::Camera;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Framing {
    pub window: Size,
    /// The figure, as it is drawn at the present zoom.
    pub scene: Size,
    /// Where its squares are in that. Margins do not grow with the zoom, so places are measured on these.
    pub squares: Rect,
}

impl Framing {
    /// Where the scene's corner is in the window.
    pub fn corner(self, camera: Camera) -> Point {
        self.corner_with(camera.centre(), self.window.to_rect().center())
    }

    /// What is at a point of the window, as shares of the squares' width and height.
    pub fn place_at(self, camera: Camera, at: Point) -> Point {
        self.place_from(self.corner(camera), at)
    }

    /// The camera that puts a place of the squares at a point of the window, or as near as the edges allow.
    pub fn holding(self, zoom: f64, place: Point, at: Point) -> Camera {
        let middle = self.window.to_rect().center();
        Camera::new(zoom, self.place_from(self.corner_with(place, at), middle))
    }

    fn place_from(self, corner: Point, at: Point) -> Point {
        let within = at - corner - self.squares.origin().to_vec2();
        // A long strip may have next to no thickness.
        let size = self.squares.size().max(Size::new(1.0, 1.0));
        Point::new(within.x / size.width, within.y / size.height)
    }

    /// Along each axis, a scene that is larger than the window fills it, and a smaller one is in its middle.
    fn corner_with(self, place: Point, at: Point) -> Point {
        let kept = |wanted: f64, spare: f64| match spare {
            ..0.0 => wanted.clamp(spare, 0.0),
            _ => spare / 2.0,
        };
        let (squares, spare) = (self.squares, self.window - self.scene);
        Point::new(
            kept(at.x - squares.x0 - place.x * squares.width(), spare.width),
            kept(at.y - squares.y0 - place.y * squares.height(), spare.height),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A square figure with margins of 30, in a window of 600 by 400.
    fn at_zoom(zoom: f64) -> Framing {
        let scene = Size::new(400.0, 400.0) * zoom;
        Framing {
            window: Size::new(600.0, 400.0),
            scene,
            squares: scene.to_rect().inflate(-30.0, -30.0),
        }
    }

    #[test]
    fn what_is_under_the_pointer_stays_there_through_any_zoom() {
        let pointer = Point::new(420.0, 130.0);
        let place = at_zoom(1.0).place_at(Camera::default(), pointer);
        for zoom in [3.0, 20.0, 256.0] {
            let framing = at_zoom(zoom);
            let now = framing.place_at(framing.holding(zoom, place, pointer), pointer);
            assert!(
                now.distance(place) * framing.squares.width() < 0.1,
                "{zoom}"
            );
        }
    }

    #[test]
    fn a_figure_cannot_be_dragged_out_of_its_window() {
        let (place, far) = (Point::new(0.5, 0.5), Point::new(9000.0, -9000.0));
        let corner = |zoom: f64| {
            at_zoom(zoom)
                .corner(at_zoom(zoom).holding(zoom, place, far))
                .round()
        };
        assert_eq!(corner(1.0), Point::new(100.0, 0.0));
        assert_eq!(corner(1.25), Point::new(50.0, -100.0));
        assert_eq!(corner(4.0), Point::new(0.0, -1200.0));
    }
}
