//! Where the squares go on a page.

use kurbo::{Affine, Point, Rect, Size};

use super::cardinals::Cardinals;
use super::sizing::Sizing;
use crate::figure::number::POINTS_PER_MM;
use crate::figure::scene::Scene;
use crate::figure::settings::{Style, View};
use crate::tiling::Square;

/// A rectangle that is taller than this many times the width allotted to it is narrowed.
pub const MAX_HEIGHT_TO_WIDTH: f64 = 1.5;

/// The most that one view may take, in points.
#[derive(Clone, Copy)]
pub struct AvailableSpace {
    pub size: Size,
    /// What is kept, inside that, all round the rectangle.
    pub margin: f64,
    /// The shorter side as it was first allotted, which limits the marks.
    pub side: f64,
}

impl AvailableSpace {
    pub fn new(size: Size, view: View, style: &Style) -> AvailableSpace {
        let side = size.min_side();
        let margin = if view.graph && style.has_cardinals() {
            Cardinals::margin(side, Sizing::new(view, side, style))
        } else {
            (style.line * if view.network { 3.0 } else { 1.0 }).min(0.1 * side)
        };
        AvailableSpace { size, margin, side }
    }

    pub fn inner(self) -> Size {
        (self.size - Size::new(2.0, 2.0) * self.margin).max(self.size * 0.1)
    }

    /// The size that a rectangle has here, in its true proportions.
    pub fn fit(self, (width, height): (u64, u64)) -> Size {
        let Size {
            width: across,
            height: down,
        } = self.inner();
        let extent = Size::new(width as f64, height as f64);
        extent * (across / extent.width).min(down.min(MAX_HEIGHT_TO_WIDTH * across) / extent.height)
    }
}

#[derive(Clone)]
pub struct Placement {
    /// The whole rectangle.
    pub border: Rect,
    /// By subsquare.
    pub areas: Vec<Rect>,
    /// What is kept all round the border.
    pub margin: f64,
    /// The shorter side of the page that was allotted, which limits the marks.
    pub side: f64,
    /// Points to the dissection's unit, if it is to scale.
    pub scale: Option<f64>,
}

impl Placement {
    /// The squares need not tile the rectangle, which is `extent` wide and high.
    pub fn to_scale(squares: &[Square], extent: (u64, u64), space: AvailableSpace) -> Placement {
        let size = space.fit(extent);
        let scale = size.width / extent.0 as f64;
        let area = |square: &Square| {
            let [x0, y0, x1, y1] = [square.x, square.y, square.right(), square.bottom()]
                .map(|place| place as f64 * scale);
            Rect::new(x0, y0, x1, y1)
        };
        Placement {
            scale: Some(scale),
            ..Placement::new(size, squares.iter().map(area), space)
        }
    }

    /// The areas are measured from the corner of the rectangle.
    pub fn new(size: Size, areas: impl Iterator<Item = Rect>, space: AvailableSpace) -> Placement {
        let AvailableSpace { margin, side, .. } = space;
        let corner = Point::new(margin, margin);
        Placement {
            border: Rect::from_origin_size(corner, size),
            areas: areas.map(|area| area + corner.to_vec2()).collect(),
            margin,
            side,
            scale: None,
        }
    }

    pub fn page(&self) -> Size {
        self.border.size() + Size::new(2.0, 2.0) * self.margin
    }

    pub fn empty_scene(&self, interactive: bool) -> Scene {
        Scene {
            origin: self.border.origin(),
            unit: self.scale.unwrap_or(POINTS_PER_MM),
            ..Scene::new(self.page(), interactive)
        }
    }

    /// With one region of it stretched to take the place of the whole.
    pub fn cropped(&self, region: Rect, size: Size) -> Placement {
        let (across, down) = (size.width / region.width(), size.height / region.height());
        let lens = Affine::translate(-region.origin().to_vec2())
            .then_scale_non_uniform(across, down)
            .then_translate(self.border.origin().to_vec2());
        Placement {
            border: self.border.with_size(size),
            areas: self
                .areas
                .iter()
                .map(|&area| lens.transform_rect_bbox(area))
                .collect(),
            scale: None,
            ..*self
        }
    }

    /// `power` times as large, with a point of this page at the corner of the new one.
    pub fn magnified(&self, corner: Point, power: f64) -> Placement {
        let lens = Affine::translate(-corner.to_vec2()).then_scale(power);
        let seen = |&area: &Rect| lens.transform_rect_bbox(area);
        Placement {
            border: seen(&self.border),
            areas: self.areas.iter().map(seen).collect(),
            scale: self.scale.map(|scale| scale * power),
            ..*self
        }
    }

    /// A `fraction` of the way to another placement of the same squares.
    pub fn towards(&self, other: &Placement, fraction: f64) -> Placement {
        let between = |(a, b): (&Rect, &Rect)| {
            let far = Point::new(a.x1, a.y1).lerp(Point::new(b.x1, b.y1), fraction);
            Rect::from_points(a.origin().lerp(b.origin(), fraction), far)
        };
        Placement {
            border: between((&self.border, &other.border)),
            areas: self.areas.iter().zip(&other.areas).map(between).collect(),
            scale: None,
            ..*self
        }
    }

    /// Whether no square of one is more than a hair from its place in the other.
    pub fn looks_like(&self, other: &Placement) -> bool {
        const VISIBLE_DISTANCE: f64 = 0.05;
        let sides = |area: &Rect| [area.x0, area.y0, area.x1, area.y1];
        let [own, others] = [self, other].map(|placement| placement.areas.iter().flat_map(sides));
        own.zip(others)
            .all(|(a, b)| (a - b).abs() < VISIBLE_DISTANCE)
    }
}
