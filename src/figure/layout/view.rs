//! One view of a dissection, drawn: its layers, and its labels.

use std::collections::BTreeSet;

use kurbo::Rect;

use super::content::FigureContent;
use super::leaders::{self, Callout};
use crate::figure::layers::painter::Painter;
use crate::figure::layers::tints::{tints, tints_among};
use crate::figure::scene::{AnchorKind, Ink, RectExt, Scene, Shape, Stroke};
use crate::figure::settings::View;
use crate::tiling::Subsquare;

/// A pale band round a region that an inset shows, or round the inset itself.
pub struct InsetFrame {
    pub area: Rect,
    /// The inset's name.
    pub tag: &'static str,
    pub band: f64,
}

impl InsetFrame {
    /// Whether its band would cross an area.
    fn cuts(&self, area: Rect) -> bool {
        self.area.grown(self.band).cuts_into(area) && !self.area.contains_rect(area)
    }

    /// Draws the band, under all but the fills, and gives the tag that is to name it.
    pub fn draw(&self, scene: &mut Scene) -> Callout {
        let band = Shape::rounded(self.area.grown(self.band / 2.0), 2.5 * self.band);
        let stroke = Stroke::solid(Ink::Frame, self.band);
        scene.add("inset-frames", band.stroked(stroke));
        let layers = &mut scene.layers;
        layers.sort_by_key(|layer| !matches!(layer.name, "fills" | "inset-frames"));
        Callout {
            text: self.tag.to_owned(),
            subsquare: None,
            home: self.area.grown(self.band),
            target: self.area,
            layer: "inset-tags",
        }
    }
}

pub struct DrawnView<'a> {
    pub content: &'a FigureContent,
    pub painter: Painter<'a>,
    /// The regions of it that insets show.
    pub frames: &'a [InsetFrame],
    /// The squares whose labels those show.
    pub shown_elsewhere: BTreeSet<Subsquare>,
    pub has_leaders: bool,
}

impl<'a> DrawnView<'a> {
    /// With no insets. Only plain squares that are to scale have leaders.
    pub fn new(content: &'a FigureContent, painter: Painter<'a>) -> DrawnView<'a> {
        DrawnView {
            content,
            has_leaders: painter.view() == View::SQUARES && painter.placement.scale.is_some(),
            painter,
            frames: &[],
            shown_elsewhere: BTreeSet::new(),
        }
    }

    pub fn scene(&self, interactive: bool) -> Scene {
        let (content, painter) = (self.content, &self.painter);
        let mut scene = painter.placement.empty_scene(interactive);
        scene.is_spread = painter.view().squares && painter.placement.scale.is_none();
        let unlabelled = self.draw(&mut scene);
        if let Some(letter) = painter.style.node_names {
            scene.name_nodes(letter, painter.sizing);
        }
        if interactive {
            painter.draw_targets(&mut scene, &content.dissection, &content.resolutions);
        }
        // A list has even those that an inset shows, since it is read by counting along the figure.
        if unlabelled.iter().any(|&it| self.needs_label(it)) {
            painter.list_labels(&mut scene, unlabelled);
        }
        scene.keep_stage(painter.style, painter.has_discs());
        scene
    }

    /// Draws as much as the scene's bounds show, and gives back the squares that show no label.
    pub fn draw(&self, scene: &mut Scene) -> Vec<Subsquare> {
        let (content, painter) = (self.content, &self.painter);
        let view = painter.view();
        for subsquare in painter.subsquares() {
            scene.anchor(AnchorKind::Square(subsquare), painter.area(subsquare));
        }
        if view.squares {
            self.draw_squares(scene);
        }
        if view.network {
            let nodes = content.dissection.segments(&content.resolutions);
            painter.draw_network(scene, &nodes, &content.emphasis);
        }
        let bounds = scene.bounds().grown(0.01);
        let unlabelled = if view.graph {
            painter.draw_graph(scene, &content.graph.edges, &content.emphasis);
            let shows = |it: Subsquare| bounds.contains_rect(painter.vertex_area(it.into()));
            let is_labelled = |it: Subsquare| painter.disc(it).is_some() && shows(it);
            painter
                .subsquares()
                .filter(|&it| !is_labelled(it))
                .collect()
        } else {
            self.draw_labels(scene)
        };
        if !bounds.contains_rect(painter.placement.border) {
            scene.crop();
        }
        self.place_elsewhere(scene, unlabelled)
    }

    fn needs_label(&self, square: Subsquare) -> bool {
        !self.painter.labels[square].is_empty() && !self.shown_elsewhere.contains(&square)
    }

    fn draw_squares(&self, scene: &mut Scene) {
        let (content, painter) = (self.content, &self.painter);
        let (style, placement, emphasis) = (painter.style, &painter.placement, &content.emphasis);
        let is_tinted = style.fills && !emphasis.dims_the_rest();
        let tints = is_tinted.then(|| match style.colours.own_fills() {
            Some(own) => tints_among(own.len() as u8, &content.dissection, &content.graph),
            None => tints(&content.dissection, &content.graph),
        });
        let ink = |subsquare| {
            // Tints go by size, so one would answer a worksheet's question.
            let tints = tints.as_ref().filter(|_| content.labels[subsquare] != "?");
            let tint = tints.map(|tints| Ink::Tint(tints[subsquare]));
            emphasis.ink(subsquare, painter.view()).or(tint)
        };
        painter.draw_fills(scene, ink, |it| Some(content.description(it)));
        if style.grid && placement.scale.is_some() && style.only.is_empty() {
            painter.draw_grid(scene, placement.border, content.extent());
        } else if style.grid {
            for subsquare in painter.subsquares() {
                let size = content.dissection.squares()[subsquare].size;
                painter.draw_grid(scene, painter.area(subsquare), (size, size));
            }
        }
        painter.draw_outlines(scene);
        if let (Some(segment), View::SQUARES) = (&emphasis.segment, painter.view())
            && segment.below.iter().all(|&it| style.shows_square(it))
        {
            let stroke = Stroke::solid(Ink::Network, painter.sizing.weight(3.0));
            scene.add("segment", painter.segment(segment).stroked(stroke));
        }
    }

    /// Sets the labels that have their usual places, and gives back the other squares.
    fn draw_labels(&self, scene: &mut Scene) -> Vec<Subsquare> {
        let painter = &self.painter;
        let mut unlabelled = Vec::new();
        for subsquare in painter.subsquares() {
            let label = match painter.view().network {
                _ if painter.labels[subsquare].is_empty() => None,
                true => painter.wire_label(subsquare),
                false => painter.centred_label(subsquare),
            };
            // The edge of an inset, or its frame on the figure, would strike through a bare label.
            let is_whole = |area: Rect| {
                scene.bounds().contains_rect(area) && !self.frames.iter().any(|it| it.cuts(area))
            };
            match label.filter(|label| label.shape.text_area().is_some_and(is_whole)) {
                Some(label) => scene.add("labels", label),
                None => unlabelled.push(subsquare),
            }
        }
        unlabelled
    }

    /// Each label is tried in what shows of its own square, and then on a leader, if the view has those.
    /// Gives back the squares that still show no label.
    fn place_elsewhere(&self, scene: &mut Scene, squares: Vec<Subsquare>) -> Vec<Subsquare> {
        let (painter, bounds) = (&self.painter, scene.bounds().grown(0.01));
        let tags: Vec<Callout> = self.frames.iter().map(|it| it.draw(scene)).collect();
        let is_whole = |square: Subsquare| bounds.contains_rect(painter.area(square));
        let callout = |square: Subsquare| {
            let home = painter.area(square).intersect(bounds);
            Callout::of_square(square, &painter.labels[square], home)
        };
        let square = |callout: Callout| callout.subsquare;

        // Among discs, a list has all the dots, so none may have its label beside it.
        let is_among_discs = painter.has_discs();
        let (mut unlabelled, tried): (Vec<_>, Vec<_>) = squares
            .into_iter()
            .partition(|&it| painter.labels[it].is_empty() || is_among_discs && is_whole(it));
        let tried = tried.into_iter().map(callout).collect();
        let homeless = leaders::place_in_own_squares(scene, tried, painter.sizing);
        unlabelled.extend(homeless.into_iter().filter_map(square));

        let (led, mut unlabelled): (Vec<_>, Vec<_>) = unlabelled
            .into_iter()
            .partition(|&it| self.has_leaders && is_whole(it) && self.needs_label(it));
        let led = led.into_iter().map(callout).chain(tags).collect();
        let unplaced = leaders::place_on_leaders(scene, led, painter.sizing);
        unlabelled.extend(unplaced.into_iter().filter_map(square));
        unlabelled
    }
}
