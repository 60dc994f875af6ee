//! Scenes as inline SVG for the page, coloured by its theme.

use kurbo::{Point, Vec2};
use svg::Node;
use svg::node::element::Element;

use super::element::{ColourMode, element};
use crate::figure::number::{decimal, path_data};
use crate::figure::scene::{Item, Mark, RectExt, Scene, Shape, polyline};

/// Past this many squares and crosses, tabbing through a figure would be a trap, so they take no focus.
const MAX_FOCUSABLE: usize = 120;

/// The whole scene, with its marks. `title` is its text alternative.
pub fn markup(scene: &Scene, title: &str) -> String {
    let groups = scene.layers.iter().flat_map(|layer| &layer.groups);
    let titles = groups.filter_map(|group| group.mark.as_ref()?.title.as_ref());
    let takes_focus = (1..=MAX_FOCUSABLE).contains(&titles.count());
    let mut svg = root(scene);
    svg.assign("role", if takes_focus { "group" } else { "img" });
    svg.assign("aria-label", title);
    for layer in &scene.layers {
        let mut drawn = element("g", [("class", layer.name)]);
        for group in &layer.groups {
            let mut marked = group.mark.as_ref().map(|mark| marked(mark, takes_focus));
            let parent = marked.as_mut().unwrap_or(&mut drawn);
            for item in &group.items {
                parent.append(ColourMode::Themed.draw(item));
            }
            if let Some(marked) = marked {
                drawn.append(marked);
            }
        }
        svg.append(drawn);
    }
    inline(&svg)
}

/// The scene in as few elements as it takes, for a gallery that shows a hundred at once.
/// In each layer, all that is painted with the same inks becomes one path.
pub fn thumbnail(scene: &Scene) -> String {
    let mut svg = root(scene);
    svg.assign("aria-hidden", "true");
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
            svg.append(ColourMode::Themed.paint(element("path", [("d", &data)]), item));
        }
        for item in texts {
            svg.append(ColourMode::Themed.draw(item));
        }
    }
    inline(&svg)
}

fn root(scene: &Scene) -> Element {
    let [width, height] = [scene.size.width, scene.size.height].map(|side| decimal(side, 2));
    let view = format!("0 0 {width} {height}");
    element("svg", [("class", "scene"), ("viewBox", &view)])
}

/// Without the line breaks between its tags, which would be nodes of the page.
fn inline(svg: &Element) -> String {
    svg.to_string().replace(">\n<", "><")
}

/// An empty group that answers to a mark.
fn marked(mark: &Mark, takes_focus: bool) -> Element {
    let mut group = element("g", [("data-is", &mark.is), ("data-lights", &mark.lights)]);
    if let Some(action) = mark.action {
        group.assign("data-action", action);
    }
    if let Some(title) = mark.title.as_deref().filter(|_| takes_focus) {
        group.assign("tabindex", "0");
        group.assign("role", mark.action.map_or("img", |_| "button"));
        group.assign("aria-label", title);
    }
    group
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
