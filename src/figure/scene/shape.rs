//! One painted shape.

use kurbo::{Affine, BezPath, Line, ParamCurve, PathEl, PathSeg, Point, Rect, Vec2};

use super::geometry::{RectExt, Vec2Ext};
use super::text;

/// A curve is taken for this many straight lines, where only its course matters.
const CURVE_PIECES: usize = 6;
/// How far along its tangents the control points of a quarter circle lie.
const KAPPA: f64 = 0.552_284_75;
/// Less than any file records, in points.
const NEGLIGIBLE_LENGTH: f64 = 1e-4;

/// A colour by its role. A preset or the page's theme gives it a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ink {
    Line,
    Paper,
    Muted,
    /// What steps back, while something else is pointed out.
    Faint,
    NorthSouth,
    WestEast,
    Network,
    Accent,
    /// A band under a line that is pointed out.
    Glow,
    /// The frame of an inset, which must not be taken for an outline.
    Frame,
    /// The fill of a square that the user has shaded.
    Shade,
    Alarm,
    /// A pale wash of the alarm colour.
    Warning,
    /// The fill of a square, by the index of its tint.
    Tint(u8),
    /// A tint that lets what is under it show through.
    Veil(u8),
    /// Invisible, but it catches the pointer. Only for the screen.
    Target,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub ink: Ink,
    pub width: f64,
    /// The lengths of each dash and each gap.
    pub dash: Option<(f64, f64)>,
}

impl Stroke {
    pub fn solid(ink: Ink, width: f64) -> Stroke {
        Stroke {
            ink,
            width,
            dash: None,
        }
    }

    pub fn dashed(ink: Ink, width: f64) -> Stroke {
        Stroke {
            ink,
            width,
            dash: Some((3.6 * width, 2.4 * width)),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Rectangle(Rect),
    Circle {
        centre: Point,
        radius: f64,
    },
    Path(BezPath),
    Polygon(Vec<Point>),
    /// One line of text, by the middle of its baseline.
    Text {
        at: Point,
        size: f64,
        text: String,
        /// Whether it is a formula. See [`maths`](super::maths).
        is_maths: bool,
    },
}

impl Shape {
    pub fn line(from: Point, to: Point) -> Shape {
        Shape::Path(polyline([from, to]))
    }

    /// A rectangle with round corners, of at most this radius.
    pub fn rounded(area: Rect, radius: f64) -> Shape {
        let radius = radius.min(area.size().min_side() / 2.0);
        let centres = area.grown(-radius).corners();
        let spokes = Vec2::new(-radius, 0.0).turns();
        let mut path = polyline([centres[0] + spokes[0]]);
        for (index, (centre, from)) in centres.into_iter().zip(spokes).enumerate() {
            let to = from.turn_90();
            if index > 0 && centre.distance(centres[index - 1]) > NEGLIGIBLE_LENGTH {
                path.line_to(centre + from);
            }
            path.curve_to(
                centre + from + to * KAPPA,
                centre + to + from * KAPPA,
                centre + to,
            );
        }
        path.close_path();
        Shape::Path(path)
    }

    /// The circle that fills an area, drawn out if that is wider than it is high.
    pub fn pill(area: Rect) -> Shape {
        let (centre, radius) = (area.center(), area.height() / 2.0);
        if area.width() - area.height() > NEGLIGIBLE_LENGTH {
            Shape::rounded(area, radius)
        } else {
            Shape::Circle { centre, radius }
        }
    }

    /// How far under its middle the baseline of a text is, in ems.
    pub fn drop(is_maths: bool) -> f64 {
        // Half the height of a lower-case letter, or of a digit.
        if is_maths { 0.25 } else { 0.34 }
    }

    /// Text with its middle at a point.
    pub fn label(centre: Point, size: f64, text: &str, is_maths: bool) -> Shape {
        Shape::Text {
            at: centre + Vec2::new(0.0, Shape::drop(is_maths) * size),
            size,
            text: text.to_owned(),
            is_maths,
        }
    }

    /// The rectangle that it covers, if it is text.
    pub fn text_area(&self) -> Option<Rect> {
        let Shape::Text {
            at,
            size,
            text,
            is_maths,
        } = self
        else {
            return None;
        };
        let centre = *at - Vec2::new(0.0, Shape::drop(*is_maths) * size);
        Some(Rect::from_center_size(
            centre,
            text::label_extent(text, *is_maths) * *size,
        ))
    }

    /// An arrowhead with its middle at a point. `direction` has length 1.
    pub fn arrowhead(centre: Point, direction: Vec2, length: f64) -> Shape {
        let (along, across) = (
            direction * (length / 2.0),
            direction.turn_90() * (0.34 * length),
        );
        Shape::Polygon(vec![
            centre + along,
            centre - along + across,
            centre - along * 0.55,
            centre - along - across,
        ])
    }

    pub fn filled(self, ink: Ink) -> Item {
        Item {
            shape: self,
            fill: Some(ink),
            stroke: None,
        }
    }

    pub fn stroked(self, stroke: Stroke) -> Item {
        Item {
            shape: self,
            fill: None,
            stroke: Some(stroke),
        }
    }

    /// The shape's outline, as straight lines. Circles and text have none.
    pub fn lines(&self) -> Vec<Line> {
        let closed = |corners: &[Point]| {
            let next = corners.iter().cycle().skip(1);
            let sides = corners.iter().zip(next);
            sides.map(|(&from, &to)| Line::new(from, to)).collect()
        };
        match self {
            Shape::Rectangle(area) => closed(&area.corners()),
            Shape::Polygon(corners) => closed(corners),
            Shape::Path(path) => path.segments().flat_map(flatten).collect(),
            Shape::Circle { .. } | Shape::Text { .. } => Vec::new(),
        }
    }

    pub(in crate::figure) fn shift(&mut self, by: Vec2) {
        match self {
            Shape::Rectangle(area) => *area = *area + by,
            Shape::Circle { centre: point, .. } | Shape::Text { at: point, .. } => *point += by,
            Shape::Polygon(points) => points.iter_mut().for_each(|point| *point += by),
            Shape::Path(path) => path.apply_affine(Affine::translate(by)),
        }
    }
}

/// Straight lines from each point to the next.
pub fn polyline(points: impl IntoIterator<Item = Point>) -> BezPath {
    let mut points = points.into_iter();
    let start = points.next().map(PathEl::MoveTo);
    start
        .into_iter()
        .chain(points.map(PathEl::LineTo))
        .collect()
}

fn flatten(segment: PathSeg) -> Vec<Line> {
    if let PathSeg::Line(line) = segment {
        return vec![line];
    }
    let at = |piece: usize| segment.eval(piece as f64 / CURVE_PIECES as f64);
    let piece = |piece: usize| Line::new(at(piece), at(piece + 1));
    (0..CURVE_PIECES).map(piece).collect()
}

#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub shape: Shape,
    pub fill: Option<Ink>,
    pub stroke: Option<Stroke>,
}

impl Item {
    pub fn label(text: &str, centre: Point, size: f64) -> Item {
        Shape::label(centre, size, text, text::is_name(text)).filled(Ink::Line)
    }

    pub fn outlined(self, stroke: Stroke) -> Item {
        Item {
            stroke: Some(stroke),
            ..self
        }
    }

    /// Whether it is there only to catch the pointer.
    pub fn is_target(&self) -> bool {
        self.fill.or(self.stroke.map(|stroke| stroke.ink)) == Some(Ink::Target)
    }

    /// The item, all in one ink.
    pub fn inked(self, ink: Ink) -> Item {
        Item {
            fill: self.fill.and(Some(ink)),
            stroke: self.stroke.map(|stroke| Stroke { ink, ..stroke }),
            ..self
        }
    }
}
