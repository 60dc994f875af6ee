//! How large the marks of a view are, and how much room a square needs for them.
//!
//! Lines have one weight throughout a view. A label or a vertex is sized by its own square, so one tiny
//! square does not shrink the rest.

use kurbo::{Point, Size};

use crate::figure::scene::{Ink, Item, Shape, text};
use crate::figure::settings::{Style, View};

/// The thinnest line that journals print, in points.
pub const THINNEST_LINE: f64 = 0.3;
/// The width of a vertex that has all the room it wants, in ems.
const DISC: f64 = 1.5;
/// The most of its square that a vertex takes, so that its edges show. Only one with a long label is wider
/// than it is high.
const VERTEX_SHARE: Size = Size::new(0.85, 0.7);
/// Enough room, in points, that rounding cannot decide whether a mark fits.
const SLACK: f64 = 0.05;

/// How much room something must have, and how much it looks best in.
#[derive(Clone, Copy)]
pub struct RoomNeeded<T> {
    pub least: T,
    pub wanted: T,
}

impl<T> RoomNeeded<T> {
    pub fn map<U>(self, change: impl Fn(T) -> U) -> RoomNeeded<U> {
        RoomNeeded {
            least: change(self.least),
            wanted: change(self.wanted),
        }
    }
}

/// A vertex that holds its label.
#[derive(Clone, Copy)]
pub struct Disc {
    pub size: Size,
    pub font: f64,
}

#[derive(Clone, Copy)]
pub struct Sizing {
    pub view: View,
    /// The size of a label that has all the room it wants.
    pub font: f64,
    pub least_font: f64,
    line: f64,
    /// The shorter side of the page.
    side: f64,
    has_maths: bool,
}

impl Sizing {
    /// For a page whose shorter side is given.
    pub fn new(view: View, side: f64, style: &Style) -> Sizing {
        Sizing {
            view,
            font: style.font,
            least_font: style.least_font(),
            line: style.line.min((0.02 * side).max(THINNEST_LINE)),
            side,
            has_maths: style.maths,
        }
    }

    /// A number alone is the same either way, and sits better as text.
    fn is_maths(self, label: &str) -> bool {
        text::is_name(label)
            || self.has_maths && !label.chars().all(|it| it.is_ascii_digit() || it == '?')
    }

    /// The width and height of a square's label, in ems.
    pub fn extent(self, label: &str) -> Size {
        text::label_extent(label, self.is_maths(label))
    }

    /// A square's label, with its middle at a point.
    pub fn written(self, label: &str, centre: Point, font: f64) -> Item {
        Shape::label(centre, font, label, self.is_maths(label)).filled(Ink::Line)
    }

    pub fn smallest(self) -> Sizing {
        let font = self.least_font;
        Sizing { font, ..self }
    }

    /// With each font from this one down to the least, by half points.
    pub fn descending(self) -> impl Iterator<Item = Sizing> {
        let smaller = |font: &f64| Some((2.0 * font - 1.0).ceil() / 2.0);
        let fonts = std::iter::successors(Some(self.font), smaller);
        let larger = fonts.take_while(move |&font| font > self.least_font);
        let sizings = larger.map(move |font| Sizing { font, ..self });
        sizings.chain([self.smallest()])
    }

    /// A multiple of the style's line, and no thinner than a journal prints unless that line is.
    pub fn weight(self, multiple: f64) -> f64 {
        (multiple * self.line).max(THINNEST_LINE.min(self.line))
    }

    /// Under a graph or a network, outlines step back.
    pub fn outline(self) -> f64 {
        self.weight(if self.view == View::SQUARES { 1.0 } else { 0.6 })
    }

    /// The weight of an edge or a wire.
    pub fn edge(self) -> f64 {
        self.weight(1.3)
    }

    /// What arrowheads and dots are in proportion to: the font, unless that is huge for the page.
    pub fn em(self) -> f64 {
        self.font.min(0.06 * self.side)
    }

    /// The length of an arrowhead.
    pub fn arrow(self) -> f64 {
        3.0 * self.line + 0.34 * self.em()
    }

    /// The radius of a vertex that holds no label, and of a node.
    pub fn dot(self) -> f64 {
        1.6 * self.line + 0.09 * self.em()
    }

    /// The radius of the dot where a wire meets its node.
    pub fn terminal(self) -> f64 {
        2.4 * self.line
    }

    /// A dot's radius, shrunk to suit a small square. It still shows on the lines that meet it.
    pub fn radius_within(self, radius: f64, square: Size) -> f64 {
        radius.min((0.3 * square.min_side()).max(self.edge()))
    }

    /// The rectangle that a resistor's zigzag fills.
    pub fn resistor(self) -> Size {
        Size::new(0.44, 1.32) * self.em()
    }

    /// What a resistor takes of the width of a square, with the gap between it and the label.
    pub fn resistor_and_gap(self) -> f64 {
        1.7 * self.resistor().width
    }

    /// The size to set a label in, given the largest that would fit. `None` if that is too small to read.
    pub fn legible(self, largest: f64) -> Option<f64> {
        if largest >= self.font {
            return Some(self.font);
        }
        // Half points, so that sizes which are nearly alike are alike.
        let rounded = (2.0 * largest).floor() / 2.0;
        (largest >= self.least_font).then(|| rounded.max(self.least_font))
    }

    /// The size of a bare label in a rectangle of its own: with air about it if it can be, and else tight.
    pub fn label(self, text: &str, room: Size) -> Option<f64> {
        let fits_tightly = holds(room, self.tight_label(text, self.least_font));
        let with_air = largest_font(airy_label(self.extent(text)), room);
        fits_tightly.then(|| self.legible(with_air).unwrap_or(self.least_font))
    }

    fn tight_label(self, text: &str, font: f64) -> Size {
        self.extent(text) * font + Size::new(0.6 + self.line, 1.4 + self.line)
    }

    /// The vertex of a square, if the square has room for one that holds its label.
    pub fn disc(self, text: &str, square: Size) -> Option<Disc> {
        let room = Size::new(
            VERTEX_SHARE.width * square.width,
            VERTEX_SHARE.height * square.height,
        );
        let font = self.legible(largest_font(tight_disc(self.extent(text)), room))?;
        let usual = (DISC * self.font).min(room.min_side());
        let size = (tight_disc(self.extent(text)) * font).max(Size::new(usual, usual));
        Some(Disc { size, font })
    }

    /// The length of the side that two squares share.
    pub fn contact(self) -> RoomNeeded<f64> {
        let least = 0.25 * self.font + self.line;
        let ems = if self.view.graph { 0.9 } else { 0.6 };
        RoomNeeded {
            least,
            wanted: least.max(ems * self.font),
        }
    }

    /// The room that a square needs, with this label. A blank one has room to write in.
    pub fn need(self, text: &str) -> RoomNeeded<Size> {
        let text = if text.is_empty() { "0" } else { text };
        let all_round = |air: f64| Size::new(air, air);
        let mut least = self.tight_label(text, self.font);
        let mut wanted = airy_label(self.extent(text)) * self.font + all_round(0.35 * self.font);
        if self.view.graph {
            let tight = tight_disc(self.extent(text)) * self.font;
            least = Size::new(
                tight.width / VERTEX_SHARE.width,
                tight.height / VERTEX_SHARE.height,
            );
            wanted = tight.max(all_round(DISC * self.font));
            wanted += all_round(self.arrow() + 0.55 * self.font);
        } else if self.view.network {
            least.height += 2.0 * self.terminal();
            wanted.height += 2.0 * self.terminal();
        }
        if self.view.network {
            wanted.width += self.resistor_and_gap();
        }
        least += all_round(SLACK);
        let wanted = wanted.max(least);
        RoomNeeded { least, wanted }
    }

    /// The room that a square needs if no vertex has a label.
    pub fn need_for_dot(self) -> RoomNeeded<Size> {
        let need = RoomNeeded {
            least: 3.0 * self.line,
            wanted: self.arrow() + 0.55 * self.font,
        };
        need.map(|air| Size::new(1.0, 1.0) * (2.0 * self.dot() + air))
    }
}

pub fn holds(room: Size, needed: Size) -> bool {
    needed.width <= room.width && needed.height <= room.height
}

/// The font at which something of so many ems just fits.
fn largest_font(ems: Size, room: Size) -> f64 {
    (room.width / ems.width).min(room.height / ems.height)
}

/// The room in which a label has air about it, in ems.
fn airy_label(extent: Size) -> Size {
    Size::new(extent.width / 0.8, 1.0 / 0.7)
}

/// The least vertex that holds a label, in ems. Past two digits it is drawn out sideways.
fn tight_disc(extent: Size) -> Size {
    let width = (extent.width + 0.45).max(1.25);
    Size::new(width, width.min(1.45))
}
