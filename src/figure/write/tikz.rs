//! TikZ that a person can read and edit: a line for each shape, a scope for each layer, named colours,
//! and coordinates in the dissection's own units.

use kurbo::{ParamCurve, PathSeg, Point};

use super::number::decimal;
use crate::figure::error::FigureErrorKind as Kind;
use crate::figure::scene::{Ink, Item, POINTS_PER_MM, RectExt, Scene, Shape, palette};
use crate::figure::{Drawing, FigureError};

/// TeX holds a whole picture in its main memory. `docs/figures.md` says how this limit was measured.
const MAX_SHAPES: usize = 8_000;
/// A line of text takes no more of that memory than this many of the costliest shapes.
const SHAPES_PER_TEXT: usize = 2;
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

fn check_limits(drawing: &Drawing) -> Result<(), FigureError> {
    let scene = &drawing.pages[0];
    let height = (scene.size.height / POINTS_PER_MM).ceil() as usize;
    let weight = |item: &Item| match item.shape {
        Shape::Text { .. } => SHAPES_PER_TEXT,
        _ => 1,
    };
    let source = drawing.source.as_ref().map_or(0, String::len);
    for (unit, amount, limit) in [
        (
            "shapes, with each label as two",
            scene.items().map(weight).sum(),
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

/// The coordinates of a picture.
#[derive(Clone, Copy)]
struct Axes {
    origin: Point,
    /// In points.
    unit: f64,
}

impl Axes {
    /// The dissection's own units, while the numbers stay small enough for TeX, and else millimetres.
    fn of(scene: &Scene) -> Axes {
        let units = scene.size.width.max(scene.size.height) / scene.unit;
        if units <= 4_000.0 && scene.unit < 1_000.0 {
            return Axes {
                origin: scene.origin,
                unit: scene.unit,
            };
        }
        Axes {
            origin: Point::ZERO,
            unit: POINTS_PER_MM,
        }
    }

    fn place(self, point: Point) -> String {
        let own = (point - self.origin) * (1.0 / self.unit);
        let places = if self.unit > 30.0 { 4 } else { 3 };
        format!("({},{})", decimal(own.x, places), decimal(own.y, places))
    }
}

pub fn write(drawing: &Drawing) -> Result<String, FigureError> {
    check_limits(drawing)?;
    let scene = &drawing.pages[0];
    let axes = Axes::of(scene);
    let mut lines = vec![format!("% {}. Needs \\usepackage{{tikz}}.", drawing.title)];
    lines.extend(drawing.source.iter().map(|source| format!("% {source}")));
    lines.push(format!(
        "\\begin{{tikzpicture}}[x={0}bp, y=-{0}bp, every node/.style={{anchor=base, inner sep=0pt, \
         font=\\normalfont\\fontsize{{10}}{{12}}\\selectfont}}]",
        decimal(axes.unit, 5)
    ));
    let mut inks: Vec<Ink> = scene
        .items()
        .flat_map(|item| [item.fill, item.stroke.map(|stroke| stroke.ink)])
        .flatten()
        .collect();
    inks.sort();
    inks.dedup();
    for ink in inks {
        lines.push(format!(
            "  \\definecolor{{{}}}{{HTML}}{{{:06X}}}",
            colour(ink),
            palette::colour(ink, drawing.style.preset)
        ));
    }
    lines.push(format!(
        "  \\useasboundingbox {} rectangle {};",
        axes.place(Point::ZERO),
        axes.place(scene.size.to_vec2().to_point())
    ));
    for layer in &scene.layers {
        // The stroke of the first item stands on the scope, so that one edit restyles the layer.
        let shared = layer
            .items()
            .find(|item| item.stroke.is_some())
            .map(stroke_options)
            .unwrap_or_default();
        lines.push(
            format!("  \\begin{{scope}}[{}] % {}", shared.join(", "), layer.name)
                .replace("[] ", " "),
        );
        lines.extend(
            layer
                .items()
                .map(|item| format!("    {};", command(axes, item, &shared))),
        );
        lines.push("  \\end{scope}".to_owned());
    }
    lines.push("\\end{tikzpicture}%\n".to_owned());
    Ok(lines.join("\n"))
}

fn colour(ink: Ink) -> String {
    format!("quilt-{}", palette::name(ink))
}

fn points(length: f64) -> String {
    decimal(length, 3) + "bp"
}

fn stroke_options(item: &Item) -> Vec<String> {
    let Some(stroke) = item.stroke else {
        return Vec::new();
    };
    // TeX would loop for ever over dashes of no length.
    let dash = stroke.dash.filter(|&(on, _)| on >= 0.01);
    let dashes = dash.map_or_else(
        || "solid".to_owned(),
        |(on, off)| format!("dash pattern=on {} off {}", points(on), points(off)),
    );
    vec![
        format!("draw={}", colour(stroke.ink)),
        format!("line width={}", points(stroke.width)),
        dashes,
    ]
}

fn command(axes: Axes, item: &Item, shared: &[String]) -> String {
    let at = |point: Point| axes.place(point);
    let path = match &item.shape {
        Shape::Text {
            at: point,
            size,
            text,
            italic,
        } => {
            let text = if *italic {
                format!("${text}$")
            } else {
                escape(text)
            };
            let ink = colour(item.fill.unwrap_or(Ink::Line));
            return format!(
                "\\node[{ink}, scale={}] at {} {{{text}}}",
                decimal(size / 10.0, 3),
                at(*point)
            );
        }
        Shape::Rectangle(area) => {
            let [near, _, far, _] = area.corners().map(at);
            format!("{near} rectangle {far}")
        }
        Shape::Circle { centre, radius } => {
            format!("{} circle[radius={}]", at(*centre), points(*radius))
        }
        Shape::Polygon(corners) => {
            corners
                .iter()
                .map(|&corner| at(corner) + " -- ")
                .collect::<String>()
                + "cycle"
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
    let opacity = item.fill.and_then(palette::opacity);
    let fill = item.fill.map(|ink| format!("fill={}", colour(ink)));
    let options: Vec<String> = fill
        .into_iter()
        .chain(opacity.map(|opacity| format!("fill opacity={}", decimal(opacity, 2))))
        .chain(stroke_options(item))
        .filter(|option| !shared.contains(option))
        .collect();
    let verb = if item.stroke.is_some() {
        "draw"
    } else {
        "path"
    };
    if options.is_empty() {
        format!("\\{verb} {path}")
    } else {
        format!("\\{verb}[{}] {path}", options.join(", "))
    }
}

/// Text that pdflatex sets as it stands, with no package. A character that it has no glyph for is
/// written as its code point, so that the document still compiles.
fn escape(text: &str) -> String {
    let escaped = |character: char| {
        spelling(character).unwrap_or_else(|| format!("[U+{:04X}]", u32::from(character)))
    };
    text.chars().map(escaped).collect()
}

/// The characters of a scene that are written as their code points.
pub fn unset_characters(scene: &Scene) -> Vec<char> {
    let mut unset = Vec::new();
    for item in scene.items() {
        if let Shape::Text { text, .. } = &item.shape {
            unset.extend(
                text.chars()
                    .filter(|&character| spelling(character).is_none()),
            );
        }
    }
    unset.sort_unstable();
    unset.dedup();
    unset
}

fn spelling(character: char) -> Option<String> {
    const GREEK: [&str; 25] = [
        "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
        "lambda", "mu", "nu", "xi", "circ", "pi", "rho", "varsigma", "sigma", "tau", "upsilon",
        "phi", "chi", "psi", "omega",
    ];
    // These need a font encoding other than the default.
    const UNSET: &str = "ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";
    Some(match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
        '\\' => "\\textbackslash{}".to_owned(),
        '^' => "\\textasciicircum{}".to_owned(),
        '~' => "\\textasciitilde{}".to_owned(),
        '<' | '>' | '|' => format!("${character}$"),
        // The braces keep these from forming ligatures.
        '-' | '`' | '!' | '?' => format!("{character}{{}}"),
        '"' => "''".to_owned(),
        '×' => "$\\times$".to_owned(),
        '−' => "$-$".to_owned(),
        '≤' => "$\\le$".to_owned(),
        '≥' => "$\\ge$".to_owned(),
        'α'..='ω' => format!("$\\{}$", GREEK[character as usize - 'α' as usize]),
        ' '..='}' | 'À'..='ž' | '–' | '—' | '‘' | '’' | '“' | '”' | '…'
            if !UNSET.contains(character) =>
        {
            character.to_string()
        }
        _ => return None,
    })
}
