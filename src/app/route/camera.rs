//! The part of a link that says how closely a figure is looked at, and where.

use kurbo::Point;

use super::{Address, LinkReader};
use crate::figure::decimal;

const MAX_ZOOM: f64 = 256.0;
/// The decimals that a link keeps. At the greatest zoom, the last of the centre's is less than a pixel.
const ZOOM_PLACES: u32 = 3;
const CENTRE_PLACES: u32 = 6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    zoom: f64,
    centre: Point,
}

impl Default for Camera {
    fn default() -> Camera {
        Camera {
            zoom: 1.0,
            centre: Point::new(0.5, 0.5),
        }
    }
}

impl Camera {
    /// The nearest that a link can hold.
    pub fn new(zoom: f64, centre: Point) -> Camera {
        let rounded = |value: f64, places: u32| {
            let scale = f64::from(10u32.pow(places));
            (value * scale).round() / scale
        };
        let zoom = rounded(zoom.clamp(1.0, MAX_ZOOM), ZOOM_PLACES);
        if zoom == 1.0 {
            return Camera::default();
        }
        // Insets and margins lie outside the squares, but never far.
        let [x, y] = [centre.x, centre.y].map(|it| rounded(it.clamp(-9.0, 9.0), CENTRE_PLACES));
        let centre = Point::new(x, y);
        Camera { zoom, centre }
    }

    pub fn zoom(self) -> f64 {
        self.zoom
    }

    /// What is in the middle of the window, as shares of the dissection's width and height.
    pub fn centre(self) -> Point {
        self.centre
    }

    pub fn is_zoomed(self) -> bool {
        self.zoom > 1.0
    }

    pub(super) fn read(from: &mut LinkReader) -> Camera {
        let number = |text: &str| text.parse().ok().filter(|it: &f64| it.is_finite());
        let point = |text: &str| {
            let (x, y) = text.split_once(',')?;
            Some(Point::new(number(x)?, number(y)?))
        };
        let whole = Camera::default();
        Camera::new(
            from.parsed_by("zoom", number).unwrap_or(whole.zoom),
            from.parsed_by("centre", point).unwrap_or(whole.centre),
        )
    }

    pub(super) fn write(self, to: &mut Address) {
        let [x, y] = [self.centre.x, self.centre.y].map(|it| decimal(it, CENTRE_PLACES));
        let is_moved = self.centre != Camera::default().centre;
        to.param(
            "zoom",
            self.is_zoomed().then(|| decimal(self.zoom, ZOOM_PLACES)),
        );
        to.param("centre", is_moved.then(|| format!("{x},{y}")));
    }
}
