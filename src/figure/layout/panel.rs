//! One view of a dissection, drawn: its layers, and its labels.

use kurbo::{Point, Rect};

use super::content::Content;
use super::fit::Fit;
use super::inset::Outlined;
use super::leaders::{self, Callout};
use crate::figure::layers::cardinals::Cardinals;
use crate::figure::layers::graph::GraphPen;
use crate::figure::layers::label;
use crate::figure::layers::network::{NetworkPen, Wire};
use crate::figure::layers::squares::TilingPen;
use crate::figure::layers::tints::tints;
use crate::figure::scene::{Anchored, Ink, RectExt, Scene, Stroke};
use crate::figure::{Style, View};
use crate::tiling::Subsquare;

pub struct Panel<'a> {
    pub content: &'a Content,
    pub fit: &'a Fit,
    pub style: &'a Style,
    /// The regions of it that insets show.
    pub windows: &'a [Outlined],
    /// The squares whose labels those show.
    pub shown_elsewhere: &'a [Subsquare],
    pub has_leaders: bool,
}

impl<'a> Panel<'a> {
    /// With no insets. Only a figure that is to scale has leaders.
    pub fn new(content: &'a Content, fit: &'a Fit, style: &'a Style) -> Panel<'a> {
        Panel {
            content,
            fit,
            style,
            windows: &[],
            shown_elsewhere: &[],
            has_leaders: fit.placement.scale.is_some(),
        }
    }

    pub fn scene(&self, interactive: bool) -> Scene {
        let mut scene = self.fit.placement.empty_scene(interactive);
        scene.labels_left_out += self.draw(&mut scene).len();
        scene.is_spread = self.view().squares && self.fit.placement.scale.is_none();
        if interactive {
            let Content {
                dissection,
                resolutions,
                ..
            } = self.content;
            self.tiling_pen()
                .draw_targets(&mut scene, dissection, resolutions);
        }
        scene
    }

    /// Draws as much as the scene's bounds show, and gives back the squares whose labels have no place.
    pub fn draw(&self, scene: &mut Scene) -> Vec<Subsquare> {
        let Fit { placement, sizing } = self.fit;
        let style = &Style {
            font: sizing.largest_label(self.style),
            line: sizing.outline(),
            ..self.style.clone()
        };
        for (subsquare, &area) in self.subsquares().zip(&placement.areas) {
            scene.anchor(Anchored::Square(subsquare), area);
        }
        if self.view().squares {
            self.draw_squares(scene);
        }
        let wires = self.draw_network(scene, style);
        let mut callouts = if self.view().graph {
            self.draw_graph(scene)
        } else {
            self.draw_labels(scene, &wires, style)
        };
        callouts.retain(|callout| !callout.text.is_empty());
        if !scene.bounds().grown(0.01).contains_rect(placement.border) {
            scene.crop();
        }
        self.set_callouts(scene, callouts, style)
    }

    fn view(&self) -> View {
        self.fit.sizing.view
    }

    fn subsquares(&self) -> impl Iterator<Item = Subsquare> + use<> {
        self.content.dissection.subsquares()
    }

    fn tiling_pen(&self) -> TilingPen<'_> {
        TilingPen {
            sizing: self.fit.sizing,
            border: self.fit.placement.border,
            squares: self.content.dissection.squares(),
            areas: &self.fit.placement.areas,
        }
    }

    fn draw_squares(&self, scene: &mut Scene) {
        let Content {
            dissection,
            graph,
            emphasis,
            ..
        } = self.content;
        let pen = self.tiling_pen();
        let is_tinted = self.style.fills && !emphasis.dims_the_rest();
        let tints = is_tinted.then(|| tints(dissection, graph));
        pen.draw_fills(scene, |subsquare| {
            let tint = tints.as_ref().map(|tints| Ink::Tint(tints[subsquare]));
            emphasis.ink(subsquare, self.view()).or(tint)
        });
        if self.style.grid && self.fit.placement.scale.is_some() {
            pen.draw_grid(scene, pen.border, (dissection.width(), dissection.height()));
        } else if self.style.grid {
            for (square, &area) in pen.squares.iter().zip(pen.areas) {
                pen.draw_grid(scene, area, (square.size, square.size));
            }
        }
        pen.draw_outlines(scene, self.style.preset);
        if let (Some(segment), View::SQUARES) = (&emphasis.segment, self.view()) {
            let stroke = Stroke::solid(Ink::Network, pen.sizing.weight(3.0));
            scene.add("segment", pen.segment(segment).stroked(stroke));
        }
    }

    /// Gives the wires, by subsquare, if the view has any.
    fn draw_network(&self, scene: &mut Scene, style: &Style) -> Vec<Wire> {
        let (content, sizing) = (self.content, self.fit.sizing);
        if !self.view().network {
            return Vec::new();
        }
        let squares = self.fit.placement.areas.iter().zip(&content.labels);
        let wire = |(&area, text): (&Rect, &String)| Wire::new(area, text, sizing, style);
        let wires: Vec<Wire> = squares.map(wire).collect();
        let pen = NetworkPen {
            sizing,
            emphasis: &content.emphasis,
            wires: &wires,
        };
        pen.draw(scene, &content.dissection.segments(&content.resolutions));
        wires
    }

    /// Gives back the labels that no vertex holds.
    fn draw_graph(&self, scene: &mut Scene) -> Vec<Callout> {
        let Fit { placement, sizing } = self.fit;
        let pen = GraphPen {
            style: self.style,
            sizing: *sizing,
            cardinals: Cardinals::new(placement.border, placement.margin, *sizing),
            areas: placement.areas.clone(),
            labels: self.content.labels.clone(),
            is_spread: placement.scale.is_none(),
            bend: 1.0,
        };
        let dots = pen.draw(scene, &self.content.graph.edges, &self.content.emphasis);
        dots.into_iter()
            .map(|dot| Callout::of_dot(&pen, dot))
            .collect()
    }

    /// Sets the labels that have their usual places, and gives back the rest.
    fn draw_labels(&self, scene: &mut Scene, wires: &[Wire], style: &Style) -> Vec<Callout> {
        let mut callouts = Vec::new();
        for subsquare in self.subsquares() {
            let (text, home) = (
                &self.content.labels[subsquare],
                self.fit.placement.areas[subsquare],
            );
            let wire = wires.get(subsquare.index());
            let place = match wire {
                Some(wire) => wire.label,
                None => label::fitted(text, home.size(), style).map(|size| (home.center(), size)),
            };
            // The edge of an inset, or the outline of its window, would strike through a bare label.
            let is_whole = |&(centre, size): &(Point, f64)| {
                let area = Rect::from_center_size(centre, label::extent(text) * size);
                scene.bounds().contains_rect(area) && !self.windows.iter().any(|w| w.cuts(area))
            };
            match place.filter(is_whole).filter(|_| !text.is_empty()) {
                Some((centre, size)) => scene.add("labels", label::item(text, centre, size)),
                None => callouts.push(Callout {
                    text: text.clone(),
                    subsquare: Some(subsquare),
                    home,
                    target: Rect::at(wire.map_or(home.center(), |wire| wire.middle)),
                    needs_dot: wire.is_none(),
                    layer: "labels",
                }),
            }
        }
        callouts
    }

    /// Each label is tried in what shows of its own square, and then on a leader.
    fn set_callouts(
        &self,
        scene: &mut Scene,
        callouts: Vec<Callout>,
        style: &Style,
    ) -> Vec<Subsquare> {
        let bounds = scene.bounds();
        let tags: Vec<Callout> = self
            .windows
            .iter()
            .map(|window| window.draw(scene))
            .collect();
        let is_whole = |callout: &Callout| bounds.grown(0.01).contains_rect(callout.home);
        let (whole, cut): (Vec<_>, Vec<_>) = callouts.into_iter().partition(is_whole);
        let cut = cut
            .into_iter()
            .map(|callout| callout.within(bounds))
            .collect();
        let cut = leaders::set_at_home(scene, cut, style);

        let mut whole = leaders::set_at_home(scene, whole, style);
        let is_shown = |square: Subsquare| self.shown_elsewhere.contains(&square);
        whole.retain(|callout| !callout.subsquare.is_some_and(is_shown));
        whole.extend(tags);
        if self.has_leaders {
            whole = leaders::lead_out(scene, whole, self.style);
        }
        let unplaced = whole.into_iter().chain(cut);
        unplaced.filter_map(|callout| callout.subsquare).collect()
    }
}
