//! One view of a dissection: its layers, and the labels that have room in their own squares.

use kurbo::{Point, Rect, Size, Vec2};

use super::label;
use super::leaders::Callout;
use crate::figure::layers::emphasis::Emphasis;
use crate::figure::layers::graph::{GraphPen, Site};
use crate::figure::layers::network::{NetworkPen, Wire};
use crate::figure::layers::quilt::Placement;
use crate::figure::scene::{Anchored, Ink, RectExt, Scene, Shape, Stroke, palette};
use crate::figure::{Style, View};
use crate::tiling::{Dissection, Resolution, Subsquare};
use crate::transversal::Graph;

/// A dissection as it is to be drawn, with what all its views share.
pub struct Content {
    pub dissection: Dissection,
    pub resolutions: Vec<Resolution>,
    pub emphasis: Emphasis,
    /// By subsquare; or none.
    pub labels: Vec<String>,
}

pub struct Panel<'a> {
    content: &'a Content,
    view: View,
    placement: Placement,
    /// With this view's overlay.
    style: Style,
    /// By subsquare.
    sites: Vec<Site>,
}

/// Where a label stands in its square, when there is no vertex to hold it.
#[derive(Clone, Copy)]
struct PlainLabel {
    centre: Point,
    size: f64,
    /// How far to the West of the centre a wire must then run.
    wire_aside: f64,
}

impl<'a> Panel<'a> {
    pub fn new(content: &'a Content, view: View, placement: Placement, style: &Style) -> Panel<'a> {
        let squares = content.dissection.squares().iter();
        Panel {
            content,
            view,
            placement,
            style: Style {
                graph: view.graph,
                network: view.network,
                ..style.clone()
            },
            sites: squares.map(|&square| placement.site(square)).collect(),
        }
    }

    fn subsquares(&self) -> impl Iterator<Item = Subsquare> + use<> {
        Subsquare::all(self.sites.len())
    }

    /// Draws it, and gives back the labels that have no place yet. A label stays in the middle of its
    /// square only if it fits there, and `may_cover` allows the area.
    pub fn draw(&self, scene: &mut Scene, may_cover: impl Fn(Rect) -> bool) -> Vec<Callout> {
        let Content {
            dissection,
            resolutions,
            emphasis,
            labels,
        } = self.content;
        let kept = |(text, &site): (&String, &Site)| {
            let area = self.label_area(text, site);
            if area.is_none_or(&may_cover) {
                text.clone()
            } else {
                String::new()
            }
        };
        let kept: Vec<String> = labels.iter().zip(&self.sites).map(kept).collect();
        let plain = |subsquare: Subsquare| {
            let text = kept
                .get(subsquare.index())
                .filter(|text| !text.is_empty())?;
            self.plain_label(text, self.sites[subsquare])
        };
        let plain: Vec<Option<PlainLabel>> = self.subsquares().map(plain).collect();
        let wires: Vec<Wire> = self.subsquares().map(|s| self.wire(s, plain[s])).collect();
        let pen = GraphPen {
            style: &self.style,
            frame: self.placement.frame,
            sites: self.sites.clone(),
            labels: kept,
            bend: 1.0,
        };

        if self.view.squares {
            self.draw_squares(scene);
        } else {
            self.draw_haloes(scene, &pen, &wires);
        }
        if self.view.network {
            let pen = NetworkPen {
                style: &self.style,
                view: self.view,
                emphasis,
                wires: wires.clone(),
            };
            pen.draw(scene, &dissection.segments(resolutions));
        }
        let unlabelled = if self.view.graph {
            pen.draw(scene, &Graph::new(dissection, resolutions), emphasis)
        } else {
            self.draw_plain_labels(scene, &plain)
        };
        for subsquare in self.subsquares() {
            scene.anchor(Anchored::Square(subsquare), self.sites[subsquare].area());
        }
        let callout = |subsquare: Subsquare| self.callout(subsquare, wires[subsquare]);
        unlabelled.into_iter().filter_map(callout).collect()
    }

    /// What a label would cover, in the middle of its square.
    fn label_area(&self, text: &str, site: Site) -> Option<Rect> {
        if self.view.graph {
            let radius = (label::radius(text).max(0.7) * self.style.font).min(0.4 * site.room);
            return Some(Rect::at(site.centre).grown(radius));
        }
        let PlainLabel { centre, size, .. } = self.plain_label(text, site)?;
        Some(Rect::from_center_size(centre, label::extent(text) * size))
    }

    /// For the screen: what can be pointed at and clicked.
    pub fn draw_targets(&self, scene: &mut Scene) {
        let Content {
            dissection,
            resolutions,
            ..
        } = self.content;
        self.placement
            .draw_targets(scene, dissection, resolutions, &self.style);
    }

    fn draw_squares(&self, scene: &mut Scene) {
        let Content {
            dissection,
            emphasis,
            ..
        } = self.content;
        let squares = dissection.squares();
        let is_tinted = self.style.fills && !emphasis.dims_the_rest();
        self.placement.draw_fills(scene, squares, |subsquare| {
            let tint = is_tinted.then(|| palette::tint(squares[subsquare].size));
            emphasis.ink(subsquare, self.view).or(tint)
        });
        if self.style.grid {
            self.placement
                .draw_grid(scene, dissection.width(), dissection.height(), &self.style);
        }
        self.placement.draw_outlines(scene, squares, &self.style);
        if let Some(segment) = emphasis
            .segment
            .as_ref()
            .filter(|_| self.view == View::SQUARES)
        {
            let stroke = Stroke::solid(Ink::Network, 4.0 * self.style.line);
            scene.add("segment", self.placement.segment(segment).stroked(stroke));
        }
    }

    /// With no square to fill, what stands out has a halo about its vertex or its resistor.
    fn draw_haloes(&self, scene: &mut Scene, pen: &GraphPen, wires: &[Wire]) {
        for subsquare in self.subsquares() {
            let Some(ink) = self.content.emphasis.ink(subsquare, self.view) else {
                continue;
            };
            let site = self.sites[subsquare];
            let halo = if self.view.graph {
                Shape::Circle {
                    centre: site.centre,
                    radius: (pen.radius(subsquare) + 0.4 * self.style.font).min(0.5 * site.room),
                }
            } else {
                let size = Size::new(3.8, 8.5) * Wire::swing(site, &self.style);
                Shape::Rectangle(Rect::from_center_size(wires[subsquare].middle(), size))
            };
            scene.add("fills", halo.filled(ink));
        }
    }

    fn plain_label(&self, text: &str, site: Site) -> Option<PlainLabel> {
        let Site { centre, room } = site;
        if !self.view.network {
            let size = label::fitted(text, Size::new(room, room), &self.style)?;
            return Some(PlainLabel {
                centre,
                size,
                wire_aside: 0.0,
            });
        }
        // The label stands to the East of the resistor.
        let furthest = Wire::FURTHEST * room;
        let resistor = Wire::swing(site, &self.style) + self.style.line;
        let free = Size::new(
            room / 2.0 + furthest - resistor,
            room - 3.0 * self.style.line,
        );
        let size = label::fitted(text, free, &self.style)?;
        let half = label::extent(text).width * size / 2.0;
        let apart = resistor + half + (free.width / 2.0 - half).min(0.3 * size);
        // Over its square the wire keeps to the side. On its own, it and the label share the middle.
        let wire_aside = if self.view.squares {
            furthest
        } else {
            (0.6 * apart).min(furthest)
        };
        Some(PlainLabel {
            centre: centre + Vec2::new((apart - wire_aside).max(0.0), 0.0),
            size,
            wire_aside,
        })
    }

    fn wire(&self, subsquare: Subsquare, label: Option<PlainLabel>) -> Wire {
        let site = self.sites[subsquare];
        let aside = if self.view.graph {
            Wire::FURTHEST * site.room
        } else {
            label.map_or(0.0, |label| label.wire_aside)
        };
        Wire { site, aside }
    }

    /// Gives back the squares that have none.
    fn draw_plain_labels(&self, scene: &mut Scene, plain: &[Option<PlainLabel>]) -> Vec<Subsquare> {
        let mut unlabelled = Vec::new();
        for subsquare in self.subsquares() {
            match plain[subsquare] {
                Some(PlainLabel { centre, size, .. }) => {
                    scene.add(
                        "labels",
                        label::item(&self.content.labels[subsquare], centre, size),
                    );
                }
                None => unlabelled.push(subsquare),
            }
        }
        unlabelled
    }

    fn callout(&self, subsquare: Subsquare, wire: Wire) -> Option<Callout> {
        let site = self.sites[subsquare];
        Some(Callout {
            text: self.content.labels.get(subsquare.index())?.clone(),
            subsquare: Some(subsquare),
            home: site.area(),
            target: Rect::at(if self.view.graph {
                site.centre
            } else {
                wire.middle()
            }),
            needs_dot: self.view == View::SQUARES,
            layer: if self.view.graph {
                "vertices"
            } else {
                "labels"
            },
        })
    }
}
