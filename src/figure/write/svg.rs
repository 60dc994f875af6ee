//! SVG that Inkscape, librsvg and LaTeX's converters all draw alike: plain shapes, literal colours,
//! no markers, no classes, and text at a computed baseline.

use svg::Node;

use super::element::{ColourMode, element, length, with_text};
use crate::figure::Drawing;
use crate::figure::number::{POINTS_PER_MM, decimal};
use crate::figure::scene::Scene;

const FONTS: &str = "'STIX Two Text', 'Times New Roman', Times, 'Liberation Serif', serif";

pub fn write(drawing: &Drawing, scene: &Scene) -> String {
    let size = scene.size;
    let view = format!("0 0 {} {}", length(size.width), length(size.height));
    let millimetres = |points: f64| decimal(points / POINTS_PER_MM, 3) + "mm";
    let mut root = element(
        "svg",
        [
            ("xmlns", "http://www.w3.org/2000/svg"),
            ("width", &millimetres(size.width)),
            ("height", &millimetres(size.height)),
            ("viewBox", &view),
            ("font-family", FONTS),
            ("text-anchor", "middle"),
        ],
    );
    root.append(with_text(element("title", []), &drawing.title));
    root.append(with_text(element("metadata", []), &drawing.source));
    let colour_mode = ColourMode::Literal(&drawing.style);
    for layer in &scene.layers {
        let mut group = element("g", [("id", layer.name)]);
        for item in layer.items() {
            group.append(colour_mode.draw(item));
        }
        root.append(group);
    }
    format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{root}\n")
}
