//! SVG that Inkscape, librsvg and LaTeX's converters all draw alike: plain shapes, literal colours,
//! no markers, no classes, and text at a computed baseline.

use svg::node::element::Element;
use svg::node::{Node, Text};

use super::number::{decimal, path_data};
use crate::figure::scene::{Ink, Item, POINTS_PER_MM, Scene, Shape, palette};
use crate::figure::{Drawing, Preset};

const FONTS: &str = "'Times New Roman', Times, 'Liberation Serif', serif";

pub fn write(drawing: &Drawing, scene: &Scene) -> String {
    let size = scene.size;
    let mut root = element(
        "svg",
        [
            ("xmlns", "http://www.w3.org/2000/svg".to_owned()),
            ("width", decimal(size.width / POINTS_PER_MM, 3) + "mm"),
            ("height", decimal(size.height / POINTS_PER_MM, 3) + "mm"),
            (
                "viewBox",
                format!("0 0 {} {}", length(size.width), length(size.height)),
            ),
            ("font-family", FONTS.to_owned()),
            ("text-anchor", "middle".to_owned()),
        ],
    );
    root.append(with_text(Element::new("title"), &drawing.title));
    if let Some(source) = &drawing.source {
        root.append(with_text(Element::new("metadata"), source));
    }
    for layer in &scene.layers {
        let mut group = element("g", [("id", layer.name.to_owned())]);
        layer
            .items()
            .for_each(|item| group.append(draw(item, drawing.style.preset)));
        root.append(group);
    }
    format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{root}\n")
}

fn length(value: f64) -> String {
    decimal(value, 3)
}

fn element(name: &str, attributes: impl IntoIterator<Item = (&'static str, String)>) -> Element {
    let mut element = Element::new(name);
    attributes
        .into_iter()
        .for_each(|(name, value)| element.assign(name, value));
    element
}

fn with_text(mut element: Element, text: &str) -> Element {
    element.append(Text::new(text));
    element
}

/// The name and the geometry of the element for a shape.
pub fn geometry(shape: &Shape) -> (&'static str, Vec<(&'static str, String)>) {
    match shape {
        Shape::Rectangle(area) => (
            "rect",
            vec![
                ("x", length(area.x0)),
                ("y", length(area.y0)),
                ("width", length(area.width())),
                ("height", length(area.height())),
            ],
        ),
        Shape::Circle { centre, radius } => (
            "circle",
            vec![
                ("cx", length(centre.x)),
                ("cy", length(centre.y)),
                ("r", length(*radius)),
            ],
        ),
        Shape::Path(path) => ("path", vec![("d", path_data(path, 3))]),
        Shape::Polygon(points) => {
            let pairs: Vec<String> = points
                .iter()
                .map(|point| length(point.x) + "," + &length(point.y))
                .collect();
            ("polygon", vec![("points", pairs.join(" "))])
        }
        Shape::Text {
            at, size, italic, ..
        } => {
            let slant = italic.then(|| ("font-style", "italic".to_owned()));
            (
                "text",
                [
                    ("x", length(at.x)),
                    ("y", length(at.y)),
                    ("font-size", length(*size)),
                ]
                .into_iter()
                .chain(slant)
                .collect(),
            )
        }
    }
}

/// The attributes for the width and dashes of an item's stroke.
pub fn stroke_geometry(item: &Item) -> impl Iterator<Item = (&'static str, String)> {
    let dashes = item
        .stroke
        .and_then(|stroke| stroke.dash)
        .map(|(on, off)| ("stroke-dasharray", length(on) + " " + &length(off)));
    item.stroke
        .map(|stroke| ("stroke-width", length(stroke.width)))
        .into_iter()
        .chain(dashes)
}

fn draw(item: &Item, preset: Preset) -> Element {
    let hex = |ink: Ink| format!("#{:06x}", palette::colour(ink, preset));
    let (name, mut attributes) = geometry(&item.shape);
    attributes.push(("fill", item.fill.map_or_else(|| "none".to_owned(), hex)));
    let opacity = item.fill.and_then(palette::opacity);
    attributes.extend(opacity.map(|opacity| ("fill-opacity", decimal(opacity, 2))));
    attributes.extend(item.stroke.map(|stroke| ("stroke", hex(stroke.ink))));
    attributes.extend(stroke_geometry(item));
    match &item.shape {
        Shape::Text { text, .. } => with_text(element(name, attributes), text),
        _ => element(name, attributes),
    }
}
