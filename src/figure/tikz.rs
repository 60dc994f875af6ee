//! TikZ that a person can read and edit: a line for each shape, a scope for each layer, named colours,
//! and coordinates in the dissection's own units.

use super::scene::{Ink, Item, Layer, Point, Scene, Shape, Step, decimal};
use super::{Drawing, palette};

pub fn standalone(drawing: &Drawing) -> String {
    format!(
        "\\documentclass{{standalone}}\n\\usepackage{{tikz}}\n\\begin{{document}}\n{}\\end{{document}}\n",
        write(drawing)
    )
}

pub fn write(drawing: &Drawing) -> String {
    let scene = &drawing.scene;
    let mut lines = vec![format!("% {}. Needs \\usepackage{{tikz}}.", drawing.title)];
    lines.extend(drawing.source.iter().map(|source| format!("% {source}")));
    lines.push(format!(
        "\\begin{{tikzpicture}}[x={0}bp, y=-{0}bp, every node/.style={{anchor=base, inner sep=0pt, \
         font=\\normalfont\\fontsize{{10}}{{12}}\\selectfont}}]",
        decimal(scene.unit, 5)
    ));
    let items = scene.layers.iter().flat_map(Layer::items);
    let mut inks: Vec<Ink> = items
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
        place(scene, Point::default()),
        place(scene, scene.size)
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
                .map(|item| format!("    {};", command(scene, item, &shared))),
        );
        lines.push("  \\end{scope}".to_owned());
    }
    lines.push("\\end{tikzpicture}%\n".to_owned());
    lines.join("\n")
}

fn colour(ink: Ink) -> String {
    format!("quilt-{}", palette::name(ink))
}

fn points(length: f64) -> String {
    decimal(length, 3) + "bp"
}

fn place(scene: &Scene, point: Point) -> String {
    let (own, places) = (
        (point - scene.origin) * (1.0 / scene.unit),
        if scene.unit > 30.0 { 4 } else { 3 },
    );
    format!("({},{})", decimal(own.x, places), decimal(own.y, places))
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

fn command(scene: &Scene, item: &Item, shared: &[String]) -> String {
    let at = |point: Point| place(scene, point);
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
        Shape::Rectangle { corner, size } => {
            format!("{} rectangle {}", at(*corner), at(*corner + *size))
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
        Shape::Path { start, steps } => {
            let extend = |(path, from): (String, Point), step: &Step| match *step {
                Step::Line(end) => (path + " -- " + &at(end), end),
                Step::Curve(control, end) => {
                    let [first, second] =
                        [from, end].map(|point| at(point.towards(control, 2.0 / 3.0)));
                    (
                        format!("{path} .. controls {first} and {second} .. {}", at(end)),
                        end,
                    )
                }
            };
            steps.iter().fold((at(*start), *start), extend).0
        }
    };
    let fill = item.fill.map(|ink| format!("fill={}", colour(ink)));
    let options: Vec<String> = fill
        .into_iter()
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
    const GREEK: [&str; 25] = [
        "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
        "lambda", "mu", "nu", "xi", "circ", "pi", "rho", "varsigma", "sigma", "tau", "upsilon",
        "phi", "chi", "psi", "omega",
    ];
    // These need a font encoding other than the default.
    const UNSET: &str = "ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";
    let escaped = |character: char| match character {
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
        _ => format!("[U+{:04X}]", character as u32),
    };
    text.chars().map(escaped).collect()
}
