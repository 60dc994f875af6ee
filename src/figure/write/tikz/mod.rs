//! TikZ that an author can edit: colours and styles at the top, a named node for each square and vertex,
//! and then a line for each shape.

mod places;
mod styles;

use kurbo::{ParamCurve, PathSeg, Point, Vec2};

use crate::figure::error::FigureErrorKind as Kind;
use crate::figure::number::POINTS_PER_MM;
use crate::figure::scene::{Item, Scene, Shape};
use crate::figure::{Drawing, FigureError, tex};
use places::Places;
use styles::{Styles, colour_definitions, points};

/// TeX holds a whole picture in its main memory. `docs/figures.md` says how this limit was measured.
const MAX_SHAPES: usize = 8_000;
/// A node takes no more of that memory than this many of the costliest shapes.
const SHAPES_PER_NODE: usize = 2;
/// TeX's greatest length is 5,758 mm.
const MAX_MILLIMETRES: usize = 5_000;
/// TeX reads a line whole, even a comment, into a buffer of 200,000 characters.
const MAX_SOURCE: usize = 190_000;

pub fn standalone(drawing: &Drawing) -> Result<String, FigureError> {
    Ok(format!(
        "\\documentclass{{standalone}}\n\\usepackage{{tikz}}\n\\begin{{document}}\n{}\\end{{document}}\n",
        write(drawing)?
    ))
}

fn shape_count(scene: &Scene) -> usize {
    let weight = |item: &Item| match item.shape {
        Shape::Text { .. } => SHAPES_PER_NODE,
        _ => 1,
    };
    scene.items().map(weight).sum()
}

fn check_limits(drawing: &Drawing) -> Result<(), FigureError> {
    let scene = &drawing.pages[0];
    let height = (scene.size.height / POINTS_PER_MM).ceil() as usize;
    let source = drawing.source.len();
    for (unit, amount, limit) in [
        (
            "shapes, with each label as two",
            shape_count(scene),
            MAX_SHAPES,
        ),
        ("millimetres of height", height, MAX_MILLIMETRES),
        ("characters of codes and names", source, MAX_SOURCE),
    ] {
        if amount > limit {
            return Err(Kind::TooLargeForTex {
                unit,
                amount,
                limit,
            }
            .into());
        }
    }
    Ok(())
}

pub fn write(drawing: &Drawing) -> Result<String, FigureError> {
    check_limits(drawing)?;
    let scene = &drawing.pages[0];
    let mut named: Vec<_> = scene
        .anchors
        .iter()
        .copied()
        .filter(|it| !it.is_repeat())
        .collect();
    if shape_count(scene) + SHAPES_PER_NODE * named.len() > MAX_SHAPES {
        named.clear();
    }
    let places = Places::new(scene, &named);
    let styles: Vec<Styles> = scene.layers.iter().map(Styles::of).collect();

    let mut body = colour_definitions(scene, &drawing.style);
    body.push("\\tikzset{".to_owned());
    let definitions = styles
        .iter()
        .flat_map(Styles::definitions)
        .chain(places.styles());
    body.extend(definitions.map(|definition| format!("  {definition},")));
    body.push("}".to_owned());
    // Once the bounding box is fixed, TikZ measures no more paths.
    body.extend(places.nodes());
    let [near, far] =
        [Point::ZERO, scene.size.to_vec2().to_point()].map(|at| places.coordinates(at));
    body.push(format!("\\useasboundingbox {near} rectangle {far};"));
    for (layer, styles) in scene.layers.iter().zip(&styles) {
        body.push(format!("% {}", layer.name));
        body.extend(
            layer
                .items()
                .map(|item| command(item, &styles.options(item), &places)),
        );
    }

    let mut lines = vec![format!("% {}. Needs \\usepackage{{tikz}}.", drawing.title)];
    lines.push(format!("% {}", drawing.source));
    lines.push(format!("\\begin{{tikzpicture}}[{}]", places.axes()));
    lines.extend(body.iter().map(|line| format!("  {line}")));
    lines.push("\\end{tikzpicture}%\n".to_owned());
    Ok(lines.join("\n"))
}

fn command(item: &Item, options: &str, places: &Places) -> String {
    let at = |point: Point| places.point(point);
    let path = match &item.shape {
        Shape::Text {
            at: base,
            size,
            text,
            is_maths,
        } => {
            let centre = at(*base - Vec2::new(0.0, Shape::drop(*is_maths) * size));
            let text = if *is_maths {
                tex::formula(text)
            } else {
                tex::escape(text)
            };
            return format!("\\node[{options}] at {centre} {{{text}}};");
        }
        Shape::Rectangle(area) => places.rectangle(*area),
        Shape::Circle { centre, radius } => {
            format!("{} circle[radius={}]", at(*centre), points(*radius))
        }
        Shape::Polygon(corners) => {
            let sides = corners.iter().map(|&corner| at(corner) + " -- ");
            sides.collect::<String>() + "cycle"
        }
        Shape::Path(path) => {
            let start = path.segments().take(1).map(|segment| at(segment.start()));
            let steps = path.segments().map(|segment| match segment {
                PathSeg::Line(line) => format!(" -- {}", at(line.p1)),
                curve => {
                    let curve = curve.to_cubic();
                    let [first, second, end] = [curve.p1, curve.p2, curve.p3].map(at);
                    format!(" .. controls {first} and {second} .. {end}")
                }
            });
            start.chain(steps).collect()
        }
    };
    format!("\\path[{options}] {path};")
}
