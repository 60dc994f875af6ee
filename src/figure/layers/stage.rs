//! A stage of a figure: only some of its layers.
//!
//! All of them are laid out and drawn, and then the others are taken away. So nothing moves between stages.

use crate::figure::scene::{Item, ItemGroup, Scene, Shape};
use crate::figure::settings::{Layer, Style};

/// The scene's layer for what takes up room but is not in this stage.
pub const NOT_YET: &str = "not-yet";

impl Scene {
    /// A view that `lists_dots` keeps them with its labels, as the list under it refers to them.
    pub(in crate::figure) fn keep_stage(&mut self, style: &Style, lists_dots: bool) {
        if style.layers.is_empty() {
            return;
        }
        self.layers.retain(|layer| match layer.name {
            NOT_YET => false,
            "fills" | "outlines" | "grid" | "segment" => style.shows(Layer::Squares),
            "labels" | "leaders" | "tooltips" => style.shows(Layer::Labels),
            "cardinals" | "cardinal-ring" => style.shows(Layer::Cardinals),
            "network" | "nodes" | "poles" | "node-names" => style.shows(Layer::Network),
            _ => true,
        });
        let vertices = self
            .layers
            .iter_mut()
            .filter(|layer| layer.name == "vertices");
        for ItemGroup { items, .. } in vertices.flat_map(|layer| &mut layer.groups) {
            keep_of_vertex(items, style, lists_dots);
        }
        for layer in &mut self.layers {
            layer.groups.retain(|group| !group.items.is_empty());
        }
        self.layers.retain(|layer| !layer.groups.is_empty());
    }
}

/// A vertex is a disc with its label, or else a dot, which has no outline.
fn keep_of_vertex(items: &mut Vec<Item>, style: &Style, lists_dots: bool) {
    let has_edges = style.shows(Layer::NorthSouth) || style.shows(Layer::WestEast);
    let is_label = |item: &Item| matches!(item.shape, Shape::Text { .. });
    let is_dot = items.iter().all(|item| item.stroke.is_none());
    match (style.shows(Layer::Vertices), style.shows(Layer::Labels)) {
        (true, true) => {}
        (true, false) => items.retain(|item| !is_label(item)),
        (false, true) if is_dot && lists_dots => {}
        // The disc stays, with no outline, to keep the edges from striking through the label.
        (false, true) if has_edges && items.iter().any(is_label) => {
            items.iter_mut().for_each(|it| it.stroke = None)
        }
        (false, true) => items.retain(is_label),
        (false, false) => items.clear(),
    }
}
