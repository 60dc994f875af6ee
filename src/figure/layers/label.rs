//! Measuring labels, and fitting them to their room.

use kurbo::{Point, Rect, Size, Vec2};

use crate::figure::Style;
use crate::figure::scene::{Ink, Item, Shape};
use crate::figure::write::metrics;

/// The names of squares and of unknowns are set as mathematics.
fn is_italic(text: &str) -> bool {
    (1..=3).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_lowercase())
}

/// The width and height of a label, in ems.
pub fn extent(text: &str) -> Size {
    let has_no_tails = text
        .bytes()
        .all(|b| b.is_ascii_digit() || b.is_ascii_uppercase());
    Size::new(metrics::width(text), if has_no_tails { 0.78 } else { 1.0 })
}

/// The room in which a label has air about it, in ems.
pub fn airy(text: &str) -> Size {
    Size::new(extent(text).width / 0.8, 1.0 / 0.7)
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
    let per_point = airy(text);
    let airy = (room.width / per_point.width).min(room.height / per_point.height);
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
