//! The SVG element of each item, for the page and for files alike. The `svg` crate escapes every value and text.

use std::fmt;
use std::hash::DefaultHasher;

use svg::node::element::Element;
use svg::node::{Node, NodeDefaultHash, Text};

use crate::figure::Style;
use crate::figure::number::{decimal, path_data};
use crate::figure::scene::maths::{ScriptLevel, TextRun, runs_of_line};
use crate::figure::scene::{Ink, Item, Shape, palette};

/// How inks become colours.
#[derive(Clone, Copy)]
pub enum ColourMode<'a> {
    /// By class names, which the page's theme colours.
    Themed,
    /// By a style's colours, written out.
    Literal(&'a Style),
}

impl ColourMode<'_> {
    pub fn draw(self, item: &Item) -> Element {
        self.paint(outline(&item.shape), item)
    }

    /// Gives an element the fill and stroke of an item.
    pub fn paint(self, mut element: Element, item: &Item) -> Element {
        let stroke_ink = item.stroke.map(|stroke| stroke.ink);
        match self {
            ColourMode::Themed => {
                let fill = item.fill.map(|ink| format!("f-{}", palette::name(ink)));
                let stroke = stroke_ink.map(|ink| format!("s-{}", palette::name(ink)));
                element.assign("class", Vec::from_iter(fill.into_iter().chain(stroke)));
            }
            ColourMode::Literal(style) => {
                let hex = |ink: Ink| format!("#{:06x}", palette::colour(ink, style));
                element.assign("fill", item.fill.map_or_else(|| "none".to_owned(), hex));
                if let Some(opacity) = item.fill.and_then(palette::opacity) {
                    element.assign("fill-opacity", decimal(opacity, 2));
                }
                if let Some(ink) = stroke_ink {
                    element.assign("stroke", hex(ink));
                }
            }
        }
        if let Some(stroke) = item.stroke {
            element.assign("stroke-width", length(stroke.width));
            if let Some((on, off)) = stroke.dash {
                element.assign("stroke-dasharray", length(on) + " " + &length(off));
            }
        }
        element
    }
}

pub fn length(value: f64) -> String {
    decimal(value, 3)
}

pub fn element<const N: usize>(name: &str, attributes: [(&str, &str); N]) -> Element {
    let mut element = Element::new(name);
    for (name, value) in attributes {
        element.assign(name, value);
    }
    element
}

pub fn with_text(mut element: Element, text: &str) -> Element {
    element.append(Text::new(text));
    element
}

/// A shape, as yet unpainted.
fn outline(shape: &Shape) -> Element {
    let measured = |name: &str, lengths: &[(&str, f64)]| {
        let mut element = Element::new(name);
        for &(name, value) in lengths {
            element.assign(name, length(value));
        }
        element
    };
    match shape {
        Shape::Rectangle(area) => measured(
            "rect",
            &[
                ("x", area.x0),
                ("y", area.y0),
                ("width", area.width()),
                ("height", area.height()),
            ],
        ),
        Shape::Circle { centre, radius } => measured(
            "circle",
            &[("cx", centre.x), ("cy", centre.y), ("r", *radius)],
        ),
        Shape::Path(path) => element("path", [("d", &path_data(path, 3))]),
        Shape::Polygon(points) => {
            let pairs: Vec<String> = points
                .iter()
                .map(|point| length(point.x) + "," + &length(point.y))
                .collect();
            element("polygon", [("points", &pairs.join(" "))])
        }
        Shape::Text {
            at,
            size,
            text,
            is_maths,
        } => {
            let line = measured("text", &[("x", at.x), ("y", at.y), ("font-size", *size)]);
            with_runs(line, &runs_of_line(text, *is_maths), *size)
        }
    }
}

/// Scripts are moved by `dy`, which every program that draws SVG knows.
fn with_runs(mut line: Element, runs: &[TextRun], size: f64) -> Element {
    let slanted = |mut element: Element, run: &TextRun| {
        if run.is_italic {
            element.assign("font-style", "italic");
        }
        with_text(element, &run.text)
    };
    if let [run] = runs
        && run.level == ScriptLevel::Baseline
    {
        return slanted(line, run);
    }
    let mut level = ScriptLevel::Baseline;
    for run in runs {
        let mut span = Element::new("tspan");
        if run.level != level {
            span.assign("dy", length((run.level.drop() - level.drop()) * size));
        }
        if run.level != ScriptLevel::Baseline {
            span.assign("font-size", length(run.level.size() * size));
        }
        level = run.level;
        line.append(Unbroken(slanted(span, run)));
    }
    line
}

/// An element with no line break before it. Within text, a break would be drawn as a space.
#[derive(Clone, Debug)]
struct Unbroken(Element);

impl Node for Unbroken {
    fn get_name(&self) -> &str {
        self.0.get_name()
    }

    fn is_bare(&self) -> bool {
        true
    }
}

impl NodeDefaultHash for Unbroken {
    fn default_hash(&self, state: &mut DefaultHasher) {
        self.0.default_hash(state);
    }
}

impl fmt::Display for Unbroken {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
