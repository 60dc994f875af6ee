//! Insets: choosing the crowded regions of a dissection, and drawing them magnified.

use super::geometry::Rect;
use super::graph::Frame;
use super::leaders::{self, Callout, MAX_LEADERS};
use super::panel::{Content, Panel};
use super::quilt::Placement;
use super::scene::{Ink, POINTS_PER_MM, Point, Scene, Shape, Step, Stroke, point};
use super::{Style, View, label};
use crate::tiling::Subsquare;

/// A figure has as many insets as this at most, and these are their names.
const TAGS: [&str; 4] = ["A", "B", "C", "D"];
const POWERS: [u32; 21] = [
    2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 75, 100, 150, 250, 500, 1000, 5000,
];
/// The share of a window that its squares may take, so that some of their neighbours show.
const FILL: f64 = 0.86;
/// A leader to a square smaller than this, in ems, seems to point at nothing.
const VISIBLE: f64 = 0.2;
/// A square this large, in ems, gains nothing by being larger.
const AMPLE: f64 = 3.0;
/// More leaders than this are a thicket.
const FEW_LEADERS: usize = 12;

/// A region to magnify.
#[derive(Clone, Copy)]
pub struct Window {
    /// In the dissection's units.
    centre: Point,
    power: u32,
}

#[derive(Default)]
pub struct Windows {
    /// The most useful first.
    pub windows: Vec<Window>,
    /// How many of them the figure needs, even if leaders could hold every label.
    pub needed: usize,
}

impl Windows {
    pub fn at_least_one(self) -> Windows {
        Windows {
            needed: self.needed.max(1).min(self.windows.len()),
            ..self
        }
    }
}

/// A window, drawn.
pub struct Magnified {
    scene: Scene,
    caption: String,
    /// The squares whose labels it shows.
    pub labelled: Vec<Subsquare>,
}

pub struct Magnifier<'a> {
    content: &'a Content,
    views: &'a [View],
    /// Of the figure that is magnified.
    placement: Placement,
    style: &'a Style,
}

impl<'a> Magnifier<'a> {
    pub fn new(
        content: &'a Content,
        views: &'a [View],
        placement: Placement,
        style: &'a Style,
    ) -> Self {
        Magnifier {
            content,
            views,
            placement,
            style,
        }
    }

    /// Insets stand in rows of this many.
    fn across(&self) -> usize {
        self.views.len().max(2)
    }

    /// The side of an inset, in points.
    fn side(&self) -> f64 {
        0.92 * self.style.width * POINTS_PER_MM / self.across() as f64
    }

    /// In the dissection's units.
    fn area(&self, subsquare: Subsquare) -> Rect {
        let square = self.content.dissection.squares()[subsquare];
        let side = square.size as f64;
        Rect::new(point(square.x as f64, square.y as f64), point(side, side))
    }

    /// The side of a square on the page, in ems of the smallest label.
    fn ems(&self, subsquare: Subsquare, power: u32) -> f64 {
        self.area(subsquare).size().x * self.placement.scale * f64::from(power)
            / self.style.least_font()
    }

    /// Whether a square would hold its label in every view, near enough.
    fn holds_label(&self, subsquare: Subsquare, power: u32) -> bool {
        let text = self
            .content
            .labels
            .get(subsquare.index())
            .map_or("0", String::as_str);
        let needed = |view: &View| match (view.graph, view.network) {
            (false, false) => label::extent(text).x.max(0.9) + 0.25,
            (false, true) => 1.3 * label::extent(text).x + 0.7,
            (true, false) => 2.6 * label::radius(text),
            (true, true) => 3.5 * label::radius(text),
        };
        self.views
            .iter()
            .all(|view| self.ems(subsquare, power) >= needed(view))
    }

    /// Those too small for their labels.
    pub fn small_squares(&self) -> Vec<Subsquare> {
        let all = self.content.dissection.subsquares();
        all.filter(|&square| !self.holds_label(square, 1)).collect()
    }

    /// Some of those too small for their labels, and failing that the very smallest.
    pub fn smallest_squares(&self) -> Vec<Subsquare> {
        let mut all: Vec<Subsquare> = self.content.dissection.subsquares().collect();
        all.sort_by_key(|&square| self.content.dissection.squares()[square].size);
        all.truncate(self.small_squares().len().clamp(1, MAX_LEADERS));
        all
    }

    /// The side of a window, in the dissection's units.
    fn span(&self, power: u32) -> f64 {
        self.side() / (self.placement.scale * f64::from(power))
    }

    /// The window that shows all of some squares, as large as they need be or can be.
    pub fn around(&self, squares: &[Subsquare]) -> Option<Windows> {
        let region = Rect::enclosing(squares.iter().map(|&square| self.area(square)))?;
        let fits = |&power: &u32| region.size().x.max(region.size().y) <= FILL * self.span(power);
        let is_ample = |&power: &u32| {
            let is_ample =
                |&square| self.ems(square, power) >= AMPLE && self.holds_label(square, power);
            squares.iter().all(is_ample)
        };
        let powers = POWERS.into_iter().take_while(fits);
        let window = Window {
            centre: region.centre(),
            power: powers.clone().find(is_ample).or(powers.last())?,
        };
        Some(Windows {
            windows: vec![window],
            needed: 1,
        })
    }

    /// Windows on some squares, each the one that does most for those that are left.
    pub fn choose(&self, mut wanted: Vec<Subsquare>) -> Windows {
        let mut chosen = Windows::default();
        while chosen.windows.len() < TAGS.len() {
            let has_unseen = wanted.iter().any(|&square| self.ems(square, 1) < VISIBLE);
            let shown = self.most_helped(&wanted);
            let Some(Windows { windows, .. }) = self.around(&shown) else {
                break;
            };
            let is_worth_it = wanted.len() > FEW_LEADERS && 3 * shown.len() > wanted.len();
            if chosen.needed == chosen.windows.len() && (has_unseen || is_worth_it) {
                chosen.needed += 1;
            }
            chosen.windows.extend(windows);
            wanted.retain(|square| !shown.contains(square));
        }
        chosen
    }

    /// What a square gains by being seen at some power.
    fn gain(&self, subsquare: Subsquare, power: u32) -> f64 {
        let urgency = if self.ems(subsquare, 1) < VISIBLE {
            10.0
        } else {
            1.0
        };
        if self.holds_label(subsquare, power) {
            urgency
        } else if self.ems(subsquare, power) >= VISIBLE {
            0.7 * urgency
        } else {
            0.0
        }
    }

    /// The squares that the best window would help. Some square touches its West side, and some its North.
    fn most_helped(&self, wanted: &[Subsquare]) -> Vec<Subsquare> {
        struct Helped {
            square: Subsquare,
            area: Rect,
            gain: f64,
        }
        let mut best = Vec::new();
        let mut best_gain = 0.0;
        for power in POWERS {
            let span = FILL * self.span(power);
            let helped = |&square: &Subsquare| Helped {
                square,
                area: self.area(square),
                gain: self.gain(square, power),
            };
            let all: Vec<Helped> = wanted.iter().map(helped).filter(|h| h.gain > 0.0).collect();
            for west in all.iter().map(|helped| helped.area.min.x) {
                let is_within = |h: &&Helped| h.area.min.x >= west && h.area.max.x <= west + span;
                let strip: Vec<&Helped> = all.iter().filter(is_within).collect();
                for north in strip.iter().map(|helped| helped.area.min.y) {
                    let window = Rect::new(point(west, north), point(span, span));
                    let inside = strip.iter().filter(|helped| window.holds(helped.area));
                    let gain: f64 = inside.clone().map(|helped| helped.gain).sum();
                    if gain > best_gain {
                        best_gain = gain;
                        best = inside.map(|helped| helped.square).collect();
                    }
                }
            }
        }
        best
    }

    /// What a window shows, in the dissection's units. It keeps within the dissection.
    fn region(&self, window: Window) -> Rect {
        let whole = self.placement.frame.size * (1.0 / self.placement.scale);
        let span = self.span(window.power);
        let size = point(span.min(whole.x), span.min(whole.y));
        let wanted = window.centre - size * 0.5;
        let spare = whole - size;
        Rect::new(
            point(wanted.x.clamp(0.0, spare.x), wanted.y.clamp(0.0, spare.y)),
            size,
        )
    }

    /// Where the windows lie on a panel.
    pub fn frames(&self, windows: &[Window], panel: Placement) -> Vec<Rect> {
        let frame = |&window: &Window| {
            let region = self.region(window);
            Rect::new(
                panel.frame.corner + region.min * panel.scale,
                region.size() * panel.scale,
            )
        };
        windows.iter().map(frame).collect()
    }

    /// A pale band just outside an area, with round corners. It lies under all but the fills.
    fn draw_frame(&self, scene: &mut Scene, area: Rect) {
        let width = self.frame_width();
        let corners = area.grown(width / 2.0).corners();
        let rounding = (2.5 * width).min(area.size().x.min(area.size().y) / 2.0);
        let near = |corner: usize, towards: usize| {
            let [corner, towards] = [corner, towards].map(|index| corners[index % 4]);
            corner + (towards - corner).unit() * rounding
        };
        let side = |index: usize| {
            let turn = Step::Curve(corners[(index + 1) % 4], near(index + 1, index + 2));
            [Step::Line(near(index + 1, index)), turn]
        };
        let band = Shape::Path {
            start: near(0, 1),
            steps: (0..4).flat_map(side).collect(),
        };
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
        frame.grown(self.frame_width()).overlaps(area) && !frame.holds(area)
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
                target: frame.grown(self.frame_width()),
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
            corner: region.min * -scale,
            size: self.placement.frame.size * power,
            ..self.placement.frame
        };
        let mut scene = Scene::new(region.size() * scale, interactive);
        let bounds = scene.bounds();
        let panel = Panel::new(self.content, view, Placement { frame, scale }, self.style);
        let callouts = panel.draw(&mut scene, |area| bounds.holds(area));
        let mut unlabelled: Vec<Subsquare> = callouts.iter().filter_map(|c| c.subsquare).collect();
        let mut scene = scene.cropped();
        self.draw_frame(&mut scene, bounds);

        // A square that the frame cuts is labelled in the part that shows, or not at all.
        let is_whole = |callout: &Callout| bounds.grown(0.01).holds(callout.home);
        let (whole, cut): (Vec<_>, Vec<_>) = callouts.into_iter().partition(is_whole);
        let in_view = |callout: Callout| {
            let home = callout.home.intersection(bounds)?;
            let has_dot = view.graph && home.holds(callout.target);
            let target = if has_dot {
                callout.target
            } else {
                Rect::at(home.centre())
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
            scene,
            caption: format!("{tag} (×{})", window.power),
            labelled: all
                .filter(|square| unlabelled.binary_search(square).is_err())
                .collect(),
        }
    }

    /// Sets insets in rows at the foot of a scene, which grows to hold them. They come view by view.
    pub fn append(&self, scene: &mut Scene, insets: Vec<Magnified>) {
        let windows = insets.len() / self.views.len();
        let mut waiting: Vec<(usize, Magnified)> = insets.into_iter().enumerate().collect();
        waiting.sort_by_key(|(index, _)| index % windows);
        let size = (0.85 * self.style.font).max(self.style.least_font());
        let page = scene.size.x;
        let spare = page - self.across() as f64 * self.side() - 2.0 * self.frame_width();
        let pitch = self.side() + spare / (self.across() - 1) as f64;
        while !waiting.is_empty() {
            let count = waiting.len().min(self.across());
            let top = scene.size.y + 0.035 * page;
            let mut middle = (page - (count - 1) as f64 * pitch) / 2.0;
            for (
                _,
                Magnified {
                    scene: inset,
                    caption,
                    ..
                },
            ) in waiting.drain(..count)
            {
                let base = top + inset.size.y + self.frame_width();
                let corner = point(middle - inset.size.x / 2.0, top);
                scene.place(inset, corner);
                if label::extent(&caption).x * size <= self.side() {
                    scene.add(
                        "inset-tags",
                        label::item(&caption, point(middle, base + size), size),
                    );
                } else {
                    scene.labels_left_out += 1;
                }
                scene.size.y = scene.size.y.max(base + 1.65 * size);
                middle += pitch;
            }
        }
    }
}
