//! Measuring labels, and fitting them to their room.

use kurbo::{Point, Rect, Size, Vec2};

use crate::figure::scene::{Ink, Item, Shape};
use crate::figure::write::metrics;
use crate::figure::{Labels, Style};
use crate::tiling::{Square, Subsquare};

/// The text for each square. With no labels, there is none.
pub fn texts(squares: &[Square], labels: Labels) -> Vec<String> {
    match labels {
        Labels::Sizes => squares
            .iter()
            .map(|square| square.size.to_string())
            .collect(),
        Labels::Letters => Subsquare::all(squares.len())
            .map(|s| s.to_string())
            .collect(),
        Labels::None => Vec::new(),
    }
}

/// The names of squares are set as mathematics.
fn is_italic(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_lowercase())
}

/// The width and height of a label, in ems.
pub fn extent(text: &str) -> Size {
    // Letters have tails, and digits have none.
    Size::new(
        metrics::width(text),
        if is_italic(text) { 1.0 } else { 0.78 },
    )
}

/// The radius of the least disc that holds a label, in ems.
pub fn radius(text: &str) -> f64 {
    (extent(text).to_vec2().length() / 2.0 + 0.07).max(0.62)
}

/// The size to set a label in, given the largest that would fit. `None` if that is too small to read.
pub fn legible(largest: f64, style: &Style) -> Option<f64> {
    if largest >= style.font {
        return Some(style.font);
    }
    // Half points, so that sizes which are nearly alike are alike.
    let rounded = (2.0 * largest).floor() / 2.0;
    (largest >= style.least_font()).then(|| rounded.max(style.least_font()))
}

/// The size of a label in a rectangle of its own: with air about it if it can be, and else tight.
pub fn fitted(text: &str, room: Size, style: &Style) -> Option<f64> {
    let extent = extent(text);
    let airy = (0.8 * room.width / extent.width).min(0.7 * room.height);
    let spare = room - extent * style.least_font();
    let fits_tightly = spare.width >= 0.6 + style.line && spare.height >= 1.4 + style.line;
    fits_tightly.then(|| legible(airy, style).unwrap_or(style.least_font()))
}

pub fn item(text: &str, centre: Point, size: f64) -> Item {
    Shape::label(centre, size, text, is_italic(text)).filled(Ink::Line)
}

/// The rectangle that a shape covers, if it is text.
pub fn area(shape: &Shape) -> Option<Rect> {
    let Shape::Text {
        at,
        size,
        text,
        italic,
    } = shape
    else {
        return None;
    };
    let centre = *at - Vec2::new(0.0, Shape::drop(*italic) * size);
    Some(Rect::from_center_size(centre, extent(text) * *size))
}
