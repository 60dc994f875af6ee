//! The colours and styles at the top of a picture. None takes an argument, as a frame of beamer's allows no `#`.

use std::collections::{BTreeMap, BTreeSet};

use crate::figure::Style;
use crate::figure::number::decimal;
use crate::figure::scene::{Ink, Item, Scene, SceneLayer, Shape, palette};

/// Text is set at this size and scaled, as TeX's own fonts come in only a few sizes.
const FONT: f64 = 10.0;

pub fn points(length: f64) -> String {
    decimal(length, 3) + "bp"
}

fn colour(ink: Ink) -> String {
    format!("quilt-{}", palette::name(ink))
}

pub fn colour_definitions(scene: &Scene, style: &Style) -> Vec<String> {
    let inks = scene
        .items()
        .flat_map(|item| [item.fill, item.stroke.map(|stroke| stroke.ink)]);
    let define = |ink: Ink| {
        format!(
            "\\definecolor{{{}}}{{HTML}}{{{:06X}}}",
            colour(ink),
            palette::colour(ink, style)
        )
    };
    BTreeSet::from_iter(inks.flatten())
        .into_iter()
        .map(define)
        .collect()
}

/// What an item is, as its style is named.
fn kind(item: &Item) -> &'static str {
    match (&item.shape, item.fill, item.stroke) {
        (Shape::Text { is_maths: true, .. }, ..) => "letter",
        (Shape::Text { .. }, ..) => "text",
        (Shape::Polygon(corners), Some(_), None) if corners.len() == 4 => "arrowhead",
        (_, Some(_), None) => "fill",
        (_, Some(_), Some(_)) => "shape",
        (_, None, _) => "line",
    }
}

fn font_size(item: &Item) -> Option<f64> {
    match item.shape {
        Shape::Text { size, .. } => Some(size),
        _ => None,
    }
}

/// All its options but the size of a text. Items of one kind have the same keys.
fn paint(item: &Item) -> Vec<String> {
    if let Shape::Text { is_maths, .. } = item.shape {
        return vec![
            format!("text={}", colour(item.fill.unwrap_or(Ink::Line))),
            format!("font=\\normalfont\\fontsize{{{FONT}}}{{12}}\\selectfont"),
            format!("text height={}", points(2.0 * Shape::drop(is_maths) * FONT)),
            "text depth=0pt, inner sep=0pt".to_owned(),
        ];
    }
    let mut options = Vec::new();
    if let Some(ink) = item.fill {
        options.push(format!("fill={}", colour(ink)));
    }
    if let Some(stroke) = item.stroke {
        options.push(format!("draw={}", colour(stroke.ink)));
        options.push(format!("line width={}", points(stroke.width)));
        // TeX would loop for ever over dashes of no length.
        options.push(match stroke.dash.filter(|&(on, _)| on >= 0.01) {
            Some((on, off)) => format!("dash pattern=on {} off {}", points(on), points(off)),
            None => "solid".to_owned(),
        });
    }
    options
}

/// The styles of one layer: one for each kind of item in it.
pub struct Styles<'a> {
    layer: &'static str,
    /// The item that each is taken from.
    models: BTreeMap<&'static str, &'a Item>,
}

impl<'a> Styles<'a> {
    pub fn of(layer: &'a SceneLayer) -> Styles<'a> {
        let mut models = BTreeMap::new();
        for item in layer.items() {
            let model = models.entry(kind(item)).or_insert(item);
            if font_size(item) > font_size(model) {
                *model = item;
            }
        }
        Styles {
            layer: layer.name,
            models,
        }
    }

    fn name(&self, kind: &str) -> String {
        match self.models.len() {
            1 => format!("quilt {}", self.layer),
            _ => format!("quilt {} {kind}", self.layer),
        }
    }

    pub fn definitions(&self) -> impl Iterator<Item = String> {
        self.models.iter().map(|(kind, model)| {
            let mut options = paint(model);
            options
                .extend(font_size(model).map(|size| format!("scale={}", decimal(size / FONT, 3))));
            format!("{}/.style={{{}}}", self.name(kind), options.join(", "))
        })
    }

    /// An item's style, and then what it does not share with that.
    pub fn options(&self, item: &Item) -> String {
        let model = self.models[kind(item)];
        let shared = paint(model);
        let mut options = vec![self.name(kind(item))];
        options.extend(
            paint(item)
                .into_iter()
                .filter(|option| !shared.contains(option)),
        );
        let opacity = item.fill.and_then(palette::opacity);
        options.extend(opacity.map(|opacity| format!("fill opacity={}", decimal(opacity, 2))));
        let smaller = font_size(item)
            .zip(font_size(model))
            .filter(|(own, usual)| own < usual);
        options.extend(smaller.map(|(own, usual)| format!("scale={}", decimal(own / usual, 3))));
        options.join(", ")
    }
}
