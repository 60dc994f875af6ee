//! Drawing an inset, and the frame that shows on the figure where it comes from.

use kurbo::{PathEl, Point, Rect, Size};

use super::label;
use super::leaders::{self, Callout};
use super::magnifier::{Magnifier, TAGS, Window};
use super::panel::Panel;
use crate::figure::View;
use crate::figure::layers::graph::Frame;
use crate::figure::layers::quilt::Placement;
use crate::figure::scene::{Ink, RectExt, Scene, Shape, Stroke, Vec2Ext};
use crate::tiling::Subsquare;

/// A window, drawn and captioned.
pub struct Magnified {
    pub scene: Scene,
    /// The squares whose labels it shows.
    pub labelled: Vec<Subsquare>,
}

impl Magnifier<'_> {
    /// What a window shows, in the dissection's units. It keeps within the dissection.
    fn region(&self, window: Window) -> Rect {
        let whole = self.placement.frame.size * (1.0 / self.placement.scale);
        let span = self.span(window.power);
        let size = Size::new(span.min(whole.width), span.min(whole.height));
        let wanted = window.centre - size.to_vec2() * 0.5;
        let spare = whole - size;
        Rect::from_origin_size(
            Point::new(
                wanted.x.clamp(0.0, spare.width),
                wanted.y.clamp(0.0, spare.height),
            ),
            size,
        )
    }

    /// Where the windows lie on a panel.
    pub fn frames(&self, windows: &[Window], panel: Placement) -> Vec<Rect> {
        let frame = |&window: &Window| {
            let region = self.region(window);
            Rect::from_origin_size(
                panel.frame.corner + region.origin().to_vec2() * panel.scale,
                region.size() * panel.scale,
            )
        };
        windows.iter().map(frame).collect()
    }

    /// A pale band just outside an area, with round corners. It lies under all but the fills.
    fn draw_frame(&self, scene: &mut Scene, area: Rect) {
        let width = self.frame_width();
        let corners = area.grown(width / 2.0).corners();
        let rounding = (2.5 * width).min(area.width().min(area.height()) / 2.0);
        let near = |corner: usize, towards: usize| {
            let [corner, towards] = [corner, towards].map(|index| corners[index % 4]);
            corner + (towards - corner).unit() * rounding
        };
        let side = |index: usize| {
            let turn = PathEl::QuadTo(corners[(index + 1) % 4], near(index + 1, index + 2));
            [PathEl::LineTo(near(index + 1, index)), turn]
        };
        let start = [PathEl::MoveTo(near(0, 1))];
        let band = Shape::Path(start.into_iter().chain((0..4).flat_map(side)).collect());
        scene.add(
            "inset-frames",
            band.stroked(Stroke::solid(Ink::Frame, width)),
        );
        scene
            .layers
            .sort_by_key(|layer| !matches!(layer.name, "fills" | "inset-frames"));
    }

    fn frame_width(&self) -> f64 {
        (3.0 * self.style.line).min(0.015 * self.side())
    }

    /// Whether the band about a window would cross an area.
    pub fn cuts(&self, frame: Rect, area: Rect) -> bool {
        frame.grown(self.frame_width()).cuts_into(area) && !frame.contains_rect(area)
    }

    /// Marks the windows on a panel, and gives the tags that are to name them.
    pub fn draw_frames(&self, scene: &mut Scene, frames: &[Rect]) -> Vec<Callout> {
        let mut tags = Vec::new();
        for (&frame, tag) in frames.iter().zip(TAGS) {
            self.draw_frame(scene, frame);
            tags.push(Callout {
                text: tag.to_owned(),
                subsquare: None,
                home: frame.grown(self.frame_width()),
                target: frame,
                needs_dot: false,
                layer: "inset-tags",
            });
        }
        tags
    }

    pub fn draw(&self, windows: &[Window], view: View, interactive: bool) -> Vec<Magnified> {
        let draw = |(&window, tag): (&Window, &str)| self.magnify(window, tag, view, interactive);
        windows.iter().zip(TAGS).map(draw).collect()
    }

    fn magnify(&self, window: Window, tag: &str, view: View, interactive: bool) -> Magnified {
        let power = f64::from(window.power);
        let region = self.region(window);
        let scale = power * self.placement.scale;
        let frame = Frame {
            corner: (region.origin().to_vec2() * -scale).to_point(),
            size: self.placement.frame.size * power,
            ..self.placement.frame
        };
        let mut scene = Scene::new(region.size() * scale, interactive);
        let bounds = scene.bounds();
        let panel = Panel::new(self.content, view, Placement { frame, scale }, self.style);
        let callouts = panel.draw(&mut scene, |area| bounds.contains_rect(area));
        let mut unlabelled: Vec<Subsquare> = callouts.iter().filter_map(|c| c.subsquare).collect();
        let mut scene = scene.cropped();
        self.draw_frame(&mut scene, bounds);

        // A square that the frame cuts is labelled in the part that shows, or not at all.
        let is_whole = |callout: &Callout| bounds.grown(0.01).contains_rect(callout.home);
        let (whole, cut): (Vec<_>, Vec<_>) = callouts.into_iter().partition(is_whole);
        let in_view = |callout: Callout| {
            let home = callout.home.intersection(bounds)?;
            let has_dot = view.graph && home.contains_rect(callout.target);
            let target = if has_dot {
                callout.target
            } else {
                Rect::at(home.center())
            };
            Some(Callout {
                home,
                target,
                ..callout
            })
        };
        let cut: Vec<Callout> = cut.into_iter().filter_map(in_view).collect();
        let tried: Vec<_> = whole
            .iter()
            .chain(&cut)
            .map(|callout| callout.subsquare)
            .collect();
        unlabelled.retain(|&square| !tried.contains(&Some(square)));
        let cut = leaders::set_at_home(&mut scene, cut, self.style);
        let whole = leaders::set_at_home(&mut scene, whole, self.style);
        let whole = leaders::lead_out(&mut scene, whole, bounds, self.style);
        unlabelled.extend(
            whole
                .iter()
                .chain(&cut)
                .filter_map(|callout| callout.subsquare),
        );
        unlabelled.sort_unstable();

        let all = self.content.dissection.subsquares();
        Magnified {
            scene: self.captioned(scene, &format!("{tag} (×{})", window.power)),
            labelled: all
                .filter(|square| unlabelled.binary_search(square).is_err())
                .collect(),
        }
    }

    /// An inset with room for its frame, and a caption under it.
    fn captioned(&self, inset: Scene, caption: &str) -> Scene {
        let size = (0.85 * self.style.font).max(self.style.least_font());
        let border = self.frame_width();
        let outer = Size::new(self.side(), inset.size.height) + Size::new(2.0, 2.0) * border;
        let mut scene = Scene::new(outer, inset.interactive);
        let corner = ((outer - inset.size) * 0.5).to_vec2().to_point();
        scene.place(inset, corner);
        if label::extent(caption).width * size <= outer.width {
            scene.add(
                "inset-tags",
                label::item(
                    caption,
                    Point::new(outer.width / 2.0, outer.height + size),
                    size,
                ),
            );
            scene.size.height += 1.65 * size;
        } else {
            scene.labels_left_out += 1;
        }
        scene
    }
}
