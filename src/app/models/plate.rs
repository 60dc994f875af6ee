//! Putting a plate together: what each control does to its list of panels.

use super::export::set_preset;
use crate::app::route::{Link, PlateRoute, Route};
use crate::figure::{MAX_PLATE_FIGURES, Overlay, Panel, Style};
use crate::tiling::Dissection;

/// Some panels, and the settings of the figure that they make.
#[derive(Clone, Debug, PartialEq)]
pub struct Plate {
    pub panels: Vec<Panel>,
    pub style: Style,
}

impl Default for Plate {
    fn default() -> Plate {
        Plate {
            panels: Vec::new(),
            style: PlateRoute::usual_style(),
        }
    }
}

impl Plate {
    /// Reads what [`href`](Self::href) wrote.
    pub fn of_href(href: &str) -> Plate {
        let link = Link::parse(href).link;
        let Route::Plate(PlateRoute { panels, .. }) = link.route else {
            return Plate::default();
        };
        Plate {
            panels,
            style: link.figure.style,
        }
    }

    pub fn href(self) -> String {
        self.link().href()
    }

    pub fn link(self) -> Link {
        PlateRoute::link(self.panels).with_style(self.style)
    }

    /// Adds those of another plate's panels that this one lacks. Every panel goes on showing what it showed.
    pub fn add_panels_of(&mut self, mut other: Plate) {
        // The default overlay depends on the number of panels, which is about to change.
        self.style = self.style.common_to(&self.panels);
        self.style.overlay.get_or_insert(Overlay::Graph);
        let mut theirs = other.style.common_to(&other.panels);
        set_preset(&mut theirs, self.style.preset);
        if let Some(sort) = theirs.sort {
            sort.arrange(&mut other.panels, |panel| &panel.dissection);
        }
        for panel in &mut other.panels {
            panel.settings = panel.style(&theirs).differences_from(&self.style);
        }
        other.panels.retain(|it| !self.panels.contains(it));
        self.panels.extend(other.panels);
    }
}

impl PlateRoute {
    /// Puts the panels in the order in which they are drawn. The selection is a place in that order.
    pub fn sort_as_drawn(&mut self, style: &Style) {
        if let Some(sort) = style.sort {
            sort.arrange(&mut self.panels, |panel| &panel.dissection);
        }
    }

    pub fn selected_panel(&self) -> Option<&Panel> {
        self.panels.get(self.selected?)
    }

    pub fn selected_mut(&mut self) -> Option<&mut Panel> {
        self.panels.get_mut(self.selected?)
    }

    /// The place that is so many after the selected one, if there is one.
    pub fn neighbour(&self, step: isize) -> Option<usize> {
        self.selected?
            .checked_add_signed(step)
            .filter(|&it| it < self.panels.len())
    }

    pub fn move_selected(&mut self, step: isize) {
        if let (Some(from), Some(to)) = (self.selected, self.neighbour(step)) {
            self.panels.swap(from, to);
            self.selected = Some(to);
        }
    }

    /// The copy follows it, and is selected.
    pub fn duplicate_selected(&mut self) {
        if let Some(at) = self
            .selected
            .filter(|_| self.panels.len() < MAX_PLATE_FIGURES)
        {
            self.panels.insert(at, self.panels[at].clone());
            self.selected = Some(at + 1);
        }
    }

    pub fn remove_selected(&mut self) {
        if let Some(at) = self.selected {
            self.panels.remove(at);
            self.selected = self.panels.len().checked_sub(1).map(|last| last.min(at));
        }
    }
}

/// A panel for each view of a figure, which shows on a plate of the `common` style what the figure showed.
pub fn panels_of_figure(quilt: &Dissection, style: &Style, common: &Style) -> Vec<Panel> {
    let mut style = style.clone();
    set_preset(&mut style, common.preset);
    let panel = |view| {
        let own = match Overlay::of_view(view) {
            Some(overlay) => Style {
                overlay: Some(overlay),
                panels: Vec::new(),
                ..style.clone()
            },
            None => Style {
                overlay: common.overlay,
                panels: vec![view],
                ..style.clone()
            },
        };
        Panel {
            name: Some(style.caption.clone()).filter(|it| !it.is_empty()),
            settings: own.differences_from(common),
            ..quilt.into()
        }
    };
    style.views().into_iter().map(panel).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::View;
    use crate::tiling::samples::figure_one;

    fn plate(names: &str, selected: usize) -> PlateRoute {
        let panel = |name: char| Panel::from(figure_one()).named(name.to_string());
        PlateRoute {
            panels: names.chars().map(panel).collect(),
            selected: Some(selected),
        }
    }

    #[test]
    fn the_selection_follows_a_panel_that_is_moved_or_copied() {
        let mut changed = plate("abc", 0);
        changed.move_selected(-1);
        changed.move_selected(1);
        assert_eq!(changed, plate("bac", 1));
        changed.duplicate_selected();
        changed.move_selected(1);
        changed.move_selected(1);
        assert_eq!(changed, plate("baca", 3));
        changed.remove_selected();
        assert_eq!(changed, plate("bac", 2));
        (0..4).for_each(|_| changed.remove_selected());
        assert_eq!(changed, PlateRoute::default());
    }

    #[test]
    fn joined_plates_show_what_each_showed_under_the_caption_of_the_first() {
        let linked =
            |query: &str| Plate::of_href(&format!("#/plate?quilt={}&{query}", figure_one().slug()));
        let mut joined = linked("caption=Mine&shade=a");
        for _ in 0..2 {
            joined.add_panels_of(linked("name=Theirs&overlay=none&shade=b&preset=journal"));
        }
        let common = joined.style.common_to(&joined.panels);
        let shown = |panel: &Panel| (panel.style(&common).views(), panel.style(&common).shade);
        assert_eq!(
            Vec::from_iter(joined.panels.iter().map(shown)),
            [
                (vec![View::SQUARES.with(View::GRAPH)], vec![0]),
                (vec![View::SQUARES], vec![1])
            ]
        );
        assert_eq!(joined.style.caption, "Mine");
    }

    #[test]
    fn a_figure_keeps_what_it_shows_on_a_plate_of_another_preset() {
        let style = |query| Style::from_query(query).unwrap();
        let (own, common) = (
            style("panels=squares+graph,network&shade=a&font=7"),
            style("preset=journal&overlay=none&shade=b"),
        );
        let drawn = Vec::from_iter(
            panels_of_figure(&figure_one(), &own, &common)
                .iter()
                .map(|it| it.style(&common)),
        );
        let views = Vec::from_iter(drawn.iter().flat_map(Style::views));
        assert_eq!(views, [View::SQUARES.with(View::GRAPH), View::NETWORK]);
        assert!(
            drawn
                .iter()
                .all(|it| it.shade == [0] && it.font == 7.0 && it.line == common.line)
        );
    }
}
