//! A scene as inline SVG for the page. Inks become class names, so that the theme can colour them.

use std::fmt::Write;

use super::palette;
use super::scene::{Item, Mark, Scene, Shape, Step, decimal, path_data, point};
use super::svg::{geometry, stroke_geometry};

/// Past this many squares and crosses, tabbing through a figure would be a trap, so they take no focus.
const MAX_FOCUSABLE: usize = 120;

fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

fn classes(item: &Item) -> String {
    let fill = item.fill.map(|ink| format!("f-{}", palette::name(ink)));
    let stroke = item
        .stroke
        .map(|stroke| format!("s-{}", palette::name(stroke.ink)));
    fill.into_iter().chain(stroke).collect::<Vec<_>>().join(" ")
}

fn open(scene: &Scene, attributes: &str) -> String {
    format!(
        r#"<svg class="scene" viewBox="0 0 {} {}" {attributes}>"#,
        decimal(scene.size.x, 2),
        decimal(scene.size.y, 2)
    )
}

fn write_element(
    out: &mut String,
    name: &str,
    attributes: Vec<(&'static str, String)>,
    item: &Item,
) {
    out.extend(["<", name, " class=\"", &classes(item), "\""]);
    for (name, value) in attributes.into_iter().chain(stroke_geometry(item)) {
        out.extend([" ", name, "=\"", &value, "\""]);
    }
    match &item.shape {
        Shape::Text { text, .. } => out.extend([">", &escape(text), "</text>"]),
        _ => out.push_str("/>"),
    }
}

fn write_item(out: &mut String, item: &Item) {
    let (name, attributes) = geometry(&item.shape);
    write_element(out, name, attributes, item);
}

/// The whole scene, with its marks. `title` is its text alternative.
pub fn markup(scene: &Scene, title: &str) -> String {
    let marks = scene
        .layers
        .iter()
        .flat_map(|layer| &layer.groups)
        .filter_map(|group| group.mark.as_ref());
    let focusable = marks.filter(|mark| mark.title.is_some()).count();
    let takes_focus = (1..=MAX_FOCUSABLE).contains(&focusable);
    let mut out = open(
        scene,
        &format!(
            r#"role="{}" aria-label="{}""#,
            if takes_focus { "group" } else { "img" },
            escape(title)
        ),
    );
    for layer in &scene.layers {
        out.extend(["<g class=\"", layer.name, "\">"]);
        for group in &layer.groups {
            if let Some(Mark {
                is,
                lights,
                title,
                action,
            }) = &group.mark
            {
                out.extend(["<g data-is=\"", is, "\" data-lights=\"", lights, "\""]);
                if let Some(action) = action {
                    let _ = write!(out, r#" data-action="{action}""#);
                }
                if let Some(title) = title.as_ref().filter(|_| takes_focus) {
                    let role = if action.is_some() { "button" } else { "img" };
                    let _ = write!(
                        out,
                        r#" tabindex="0" role="{role}" aria-label="{}""#,
                        escape(title)
                    );
                }
                out.push('>');
            }
            group
                .items
                .iter()
                .for_each(|item| write_item(&mut out, item));
            if group.mark.is_some() {
                out.push_str("</g>");
            }
        }
        out.push_str("</g>");
    }
    out + "</svg>"
}

/// The scene in as few elements as it takes, for a gallery that shows a hundred at once.
/// In each layer, all that is painted with the same inks becomes one path.
pub fn thumbnail(scene: &Scene) -> String {
    let mut out = open(scene, r#"aria-hidden="true""#);
    for layer in &scene.layers {
        let mut merged: Vec<(&Item, String)> = Vec::new();
        let mut texts = String::new();
        for item in layer.items() {
            let Some(data) = outline(&item.shape) else {
                write_item(&mut texts, item);
                continue;
            };
            let inks = |item: &Item| (item.fill, item.stroke.map(|stroke| stroke.ink));
            match merged
                .iter_mut()
                .find(|(first, _)| inks(first) == inks(item))
            {
                Some((_, path)) => path.push_str(&data),
                None => merged.push((item, data)),
            }
        }
        merged
            .into_iter()
            .for_each(|(item, data)| write_element(&mut out, "path", vec![("d", data)], item));
        out += &texts;
    }
    out + "</svg>"
}

fn outline(shape: &Shape) -> Option<String> {
    let closed = |corners: &[_]| {
        path_data(
            corners[0],
            &corners[1..]
                .iter()
                .copied()
                .map(Step::Line)
                .collect::<Vec<_>>(),
            1,
        ) + "Z"
    };
    Some(match shape {
        Shape::Rectangle { corner, size } => closed(&[
            *corner,
            *corner + point(size.x, 0.0),
            *corner + *size,
            *corner + point(0.0, size.y),
        ]),
        Shape::Polygon(corners) => closed(corners),
        Shape::Path { start, steps } => path_data(*start, steps, 1),
        Shape::Circle { centre, radius } => {
            let (r, d) = (decimal(*radius, 1), decimal(2.0 * radius, 1));
            path_data(*centre - point(*radius, 0.0), &[], 1)
                + &format!("a{r} {r} 0 1 0 {d} 0a{r} {r} 0 1 0 -{d} 0")
        }
        Shape::Text { .. } => return None,
    })
}
