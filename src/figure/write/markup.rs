//! Markup from strings: the one writer that escapes it, and scenes as inline SVG for the page.
//! There, inks become class names, so that the theme can colour them.

use kurbo::{Point, Vec2};

use super::number::{decimal, path_data};
use super::svg::{geometry, stroke_geometry};
use crate::figure::scene::{Item, Mark, RectExt, Scene, Shape, palette, polyline};

/// Past this many squares and crosses, tabbing through a figure would be a trap, so they take no focus.
const MAX_FOCUSABLE: usize = 120;

/// Writes elements. Names are ours, and every value and text is escaped, so none can become markup.
#[derive(Default)]
pub struct Writer {
    out: String,
    /// Outermost first.
    open: Vec<&'static str>,
    /// Whether the last start tag can still take attributes.
    is_in_tag: bool,
}

impl Writer {
    pub fn open(&mut self, name: &'static str) -> &mut Writer {
        self.end_tag();
        self.out.extend(["<", name]);
        self.open.push(name);
        self.is_in_tag = true;
        self
    }

    pub fn attribute(&mut self, name: &'static str, value: &str) -> &mut Writer {
        debug_assert!(self.is_in_tag, "{name} comes after the element's content");
        self.out.extend([" ", name, "=\""]);
        self.escape(value);
        self.out.push('"');
        self
    }

    pub fn text(&mut self, text: &str) -> &mut Writer {
        self.end_tag();
        self.escape(text);
        self
    }

    /// Closes the innermost element.
    pub fn close(&mut self) -> &mut Writer {
        self.end_tag();
        if let Some(name) = self.open.pop() {
            self.out.extend(["</", name, ">"]);
        }
        self
    }

    /// Closes all that is still open.
    pub fn finish(mut self) -> String {
        while !self.open.is_empty() {
            self.close();
        }
        self.out
    }

    fn end_tag(&mut self) {
        if std::mem::take(&mut self.is_in_tag) {
            self.out.push('>');
        }
    }

    fn escape(&mut self, text: &str) {
        for character in text.chars() {
            match character {
                '&' => self.out.push_str("&amp;"),
                '<' => self.out.push_str("&lt;"),
                '>' => self.out.push_str("&gt;"),
                '"' => self.out.push_str("&quot;"),
                _ => self.out.push(character),
            }
        }
    }
}

fn classes(item: &Item) -> String {
    let fill = item.fill.map(|ink| format!("f-{}", palette::name(ink)));
    let stroke = item
        .stroke
        .map(|stroke| format!("s-{}", palette::name(stroke.ink)));
    fill.into_iter().chain(stroke).collect::<Vec<_>>().join(" ")
}

fn open_scene(scene: &Scene) -> Writer {
    let view = format!(
        "0 0 {} {}",
        decimal(scene.size.width, 2),
        decimal(scene.size.height, 2)
    );
    let mut svg = Writer::default();
    svg.open("svg")
        .attribute("class", "scene")
        .attribute("viewBox", &view);
    svg
}

fn write_element(
    svg: &mut Writer,
    name: &'static str,
    shape: Vec<(&'static str, String)>,
    item: &Item,
) {
    svg.open(name).attribute("class", &classes(item));
    for (name, value) in shape.into_iter().chain(stroke_geometry(item)) {
        svg.attribute(name, &value);
    }
    if let Shape::Text { text, .. } = &item.shape {
        svg.text(text);
    }
    svg.close();
}

fn write_item(svg: &mut Writer, item: &Item) {
    let (name, attributes) = geometry(&item.shape);
    write_element(svg, name, attributes, item);
}

fn open_mark(svg: &mut Writer, mark: &Mark, takes_focus: bool) {
    svg.open("g")
        .attribute("data-is", &mark.is)
        .attribute("data-lights", &mark.lights);
    if let Some(action) = mark.action {
        svg.attribute("data-action", &action.to_string());
    }
    if let Some(title) = mark.title.as_ref().filter(|_| takes_focus) {
        let role = if mark.action.is_some() {
            "button"
        } else {
            "img"
        };
        svg.attribute("tabindex", "0")
            .attribute("role", role)
            .attribute("aria-label", title);
    }
}

/// The whole scene, with its marks. `title` is its text alternative.
pub fn markup(scene: &Scene, title: &str) -> String {
    let groups = scene.layers.iter().flat_map(|layer| &layer.groups);
    let titles = groups.filter_map(|group| group.mark.as_ref()?.title.as_ref());
    let takes_focus = (1..=MAX_FOCUSABLE).contains(&titles.count());
    let mut svg = open_scene(scene);
    svg.attribute("role", if takes_focus { "group" } else { "img" });
    svg.attribute("aria-label", title);
    for layer in &scene.layers {
        svg.open("g").attribute("class", layer.name);
        for group in &layer.groups {
            if let Some(mark) = &group.mark {
                open_mark(&mut svg, mark, takes_focus);
            }
            group
                .items
                .iter()
                .for_each(|item| write_item(&mut svg, item));
            if group.mark.is_some() {
                svg.close();
            }
        }
        svg.close();
    }
    svg.finish()
}

/// The scene in as few elements as it takes, for a gallery that shows a hundred at once.
/// In each layer, all that is painted with the same inks becomes one path.
pub fn thumbnail(scene: &Scene) -> String {
    let mut svg = open_scene(scene);
    svg.attribute("aria-hidden", "true");
    let inks = |item: &Item| (item.fill, item.stroke.map(|stroke| stroke.ink));
    for layer in &scene.layers {
        let mut merged: Vec<(&Item, String)> = Vec::new();
        let mut texts = Vec::new();
        for item in layer.items() {
            let Some(data) = outline(&item.shape) else {
                texts.push(item);
                continue;
            };
            match merged
                .iter_mut()
                .find(|(first, _)| inks(first) == inks(item))
            {
                Some((_, path)) => path.push_str(&data),
                None => merged.push((item, data)),
            }
        }
        for (item, data) in merged {
            write_element(&mut svg, "path", vec![("d", data)], item);
        }
        texts
            .into_iter()
            .for_each(|item| write_item(&mut svg, item));
    }
    svg.finish()
}

/// A shape as path data, unless it is text.
fn outline(shape: &Shape) -> Option<String> {
    let closed = |corners: &[Point]| path_data(&polyline(corners.iter().copied()), 1) + "Z";
    Some(match shape {
        Shape::Rectangle(area) => closed(&area.corners()),
        Shape::Polygon(corners) => closed(corners),
        Shape::Path(path) => path_data(path, 1),
        Shape::Circle { centre, radius } => {
            let [r, d] = [*radius, 2.0 * radius].map(|length| decimal(length, 1));
            path_data(&polyline([*centre - Vec2::new(*radius, 0.0)]), 1)
                + &format!("a{r} {r} 0 1 0 {d} 0a{r} {r} 0 1 0 -{d} 0")
        }
        Shape::Text { .. } => return None,
    })
}
