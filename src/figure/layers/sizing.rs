//! The one size that each kind of mark has throughout a view, and the room that a square needs for them.

use kurbo::{Rect, Size};

use super::label;
use crate::figure::{Style, View};

/// The thinnest line that journals print, in points.
pub const THINNEST: f64 = 0.3;
/// The width of a vertex that is a disc, and of the widest label that has one, in ems.
pub const DISC: f64 = 1.5;
const WIDEST_IN_A_DISC: f64 = 1.05;
/// A label wider than this, in ems, is words, and the other vertices do not grow to match it.
const WIDEST_MATCHED: f64 = 2.6;

/// A multiple of a style's line, and no thinner than a journal prints unless that line is.
pub fn weight(line: f64, multiple: f64) -> f64 {
    (multiple * line).max(THINNEST.min(line))
}

/// How much room something must have, and how much it looks best in.
#[derive(Clone, Copy)]
pub struct Need<T> {
    pub least: T,
    pub wanted: T,
}

impl<T> Need<T> {
    pub fn map<U>(self, change: impl Fn(T) -> U) -> Need<U> {
        Need {
            least: change(self.least),
            wanted: change(self.wanted),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// Every square has air about its marks.
    Ample,
    /// Every square holds its label, with little to spare. A label takes the place of a resistor.
    Snug,
    /// Some square has no room for its label. Vertices are dots, and each label stands where it can.
    Bare,
}

#[derive(Clone, Copy)]
pub struct Sizing {
    pub view: View,
    pub form: Form,
    /// The other marks are in proportion to this.
    pub font: f64,
    line: f64,
    /// The shorter side of the page.
    side: f64,
    /// The width, in ems, of the label that every vertex has room for. `None` makes the vertices dots.
    widest: Option<f64>,
}

impl Sizing {
    /// The smallest ample marks that the style allows, on a page whose shorter side is given.
    pub fn new(view: View, labels: &[String], side: f64, style: &Style) -> Sizing {
        let written = labels.iter().filter(|text| !text.is_empty());
        let widths = written.map(|text| label::extent(text).width);
        let matched = widths.map(|width| if width > WIDEST_MATCHED { 0.0 } else { width });
        Sizing {
            view,
            form: Form::Ample,
            font: style.least_font(),
            line: style.line.min((0.02 * side).max(THINNEST)),
            side,
            widest: matched.reduce(f64::max),
        }
    }

    /// Each size from `largest` down to this one, by half points.
    pub fn descending_from(self, largest: f64) -> impl Iterator<Item = Sizing> {
        let smaller = |font: &f64| Some((2.0 * font - 1.0).ceil() / 2.0);
        let fonts = std::iter::successors(Some(largest), smaller);
        let larger = fonts.take_while(move |&font| font > self.font);
        let sizings = larger.map(move |font| Sizing { font, ..self });
        sizings.chain([self])
    }

    /// The largest size up to `largest` at which each label is no wider than its area, or else this one.
    pub fn largest_fitting(self, largest: f64, labels: &[String], areas: &[Rect]) -> Sizing {
        let has_room = |sizing: &Sizing| {
            let mut vertices = labels.iter().zip(areas);
            vertices.all(|(text, area)| sizing.need(text).wanted.width <= area.width())
        };
        self.descending_from(largest).find(has_room).unwrap_or(self)
    }

    pub fn snug(self) -> Sizing {
        let form = Form::Snug;
        Sizing { form, ..self }
    }

    /// Snug, and with no vertex wider than its own label needs, unless all are discs.
    pub fn tight(self) -> Sizing {
        Sizing {
            widest: self.widest.map(|ems| ems.min(WIDEST_IN_A_DISC + 0.01)),
            ..self.snug()
        }
    }

    pub fn bare(self) -> Sizing {
        Sizing {
            form: Form::Bare,
            font: self.font.min(0.09 * self.side),
            ..self.with_dots()
        }
    }

    /// With labels beside the vertices, as in the paper.
    pub fn with_dots(self) -> Sizing {
        let widest = None;
        Sizing { widest, ..self }
    }

    pub fn largest_label(self, style: &Style) -> f64 {
        match self.form {
            Form::Ample | Form::Snug => self.font,
            Form::Bare => style.font,
        }
    }

    pub fn weight(self, multiple: f64) -> f64 {
        weight(self.line, multiple)
    }

    /// Under a graph or a network, outlines step back.
    pub fn outline(self) -> f64 {
        self.weight(if self.view == View::SQUARES { 1.0 } else { 0.6 })
    }

    /// The weight of an edge or a wire.
    pub fn edge(self) -> f64 {
        self.weight(1.3)
    }

    /// The length of an arrowhead.
    pub fn arrow(self) -> f64 {
        3.0 * self.line + 0.38 * self.font
    }

    /// The radius of a vertex that holds no label, and of a node.
    pub fn dot(self) -> f64 {
        1.6 * self.line + 0.11 * self.font
    }

    /// The radius of the dot where a wire meets its node.
    pub fn terminal(self) -> f64 {
        2.4 * self.line
    }

    /// The rectangle that a resistor's zigzag fills.
    pub fn resistor(self) -> Size {
        Size::new(0.44, 1.32) * self.font
    }

    /// What a resistor takes of the width of a square, with the gap between it and the label.
    pub fn resistor_and_gap(self) -> f64 {
        1.7 * self.resistor().width
    }

    /// The size of a vertex that holds its label, which may be blank. `None` if vertices are dots.
    pub fn vertex(self, text: &str) -> Option<Size> {
        let widest = self.widest?;
        let (height, padding) = match self.form {
            _ if widest <= WIDEST_IN_A_DISC => (DISC, DISC - WIDEST_IN_A_DISC),
            Form::Ample => (1.35, 0.65),
            Form::Snug | Form::Bare => (1.2, 0.45),
        };
        let width = label::extent(text).width.max(widest) + padding;
        Some(Size::new(width.max(height), height) * self.font)
    }

    /// The length of the side that two squares share.
    pub fn contact(self) -> Need<f64> {
        let ems = match (self.form, self.view.graph) {
            (Form::Ample, true) => 0.9,
            (Form::Ample, false) | (_, true) => 0.6,
            (_, false) => 0.45,
        };
        let least = 0.25 * self.font + self.line;
        Need {
            least,
            wanted: least.max(ems * self.font),
        }
    }

    /// The room that a square needs, with this label.
    pub fn need(self, text: &str) -> Need<Size> {
        // A blank square has room to write in.
        let text = if text.is_empty() && !self.view.graph {
            "0"
        } else {
            text
        };
        let label = label::extent(text) * self.font;
        let (mut mark, least, wanted) = if self.view.graph {
            self.for_vertex(text, label)
        } else if self.view.network {
            self.for_wire(text, label)
        } else {
            self.for_label(text, label)
        };
        if self.view.graph && self.view.network && self.form != Form::Bare {
            // The wire runs down one side, and the vertex stays in the middle.
            mark.width += match self.form {
                Form::Ample => 2.0 * self.resistor().width,
                _ => 3.0 * self.edge(),
            };
        }
        let with_air = |air: f64| mark + Size::new(air, air);
        Need {
            least: with_air(least),
            wanted: with_air(wanted.max(least)),
        }
    }

    // Each of these gives what is drawn in a square, and the least and the best air to add to it.

    fn for_vertex(self, text: &str, label: Size) -> (Size, f64, f64) {
        let dot = Size::new(2.0, 2.0) * self.dot();
        let mark = match self.vertex(text) {
            Some(vertex) => vertex,
            None if text.is_empty() || self.form == Form::Bare => dot,
            // The label stands between two edges, on whichever side has room.
            None => dot + label * 2.0,
        };
        let beside_arrow = if self.form == Form::Ample { 0.55 } else { 0.25 };
        let wanted = self.arrow() + beside_arrow * self.font;
        (mark, 3.0 * self.line, wanted)
    }

    fn for_wire(self, text: &str, label: Size) -> (Size, f64, f64) {
        let terminals = Size::new(0.0, 2.0 * self.terminal());
        let mark = match self.form {
            Form::Ample => label::airy(text) * self.font + Size::new(self.resistor_and_gap(), 0.0),
            Form::Snug => label + Size::new(0.0, 0.3 * self.font),
            Form::Bare => Size::new(terminals.height, 0.0),
        };
        let wanted = if self.form == Form::Ample { 0.3 } else { 0.7 };
        (mark + terminals, 1.0 + self.line, wanted * self.font)
    }

    fn for_label(self, text: &str, label: Size) -> (Size, f64, f64) {
        match self.form {
            Form::Ample => (label::airy(text) * self.font, 0.1, 0.35 * self.font),
            Form::Snug | Form::Bare => (label, 1.6 + self.line, 0.7 * self.font),
        }
    }
}
