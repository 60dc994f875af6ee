//! A view with its insets, and the outlines that show on it where they come from.

use kurbo::{Point, Rect, Size};

use super::caption::Caption;
use super::fit::{Fit, Fitting};
use super::leaders::Callout;
use super::magnifier::{Magnifier, Window};
use super::panel::Panel;
use crate::figure::error::FigureErrorKind as Kind;
use crate::figure::layers::emphasis::named_squares;
use crate::figure::scene::{Ink, RectExt, Scene, Shape, Stroke};
use crate::figure::{FigureError, Inset, View};
use crate::tiling::Subsquare;

/// A view has as many insets as this at most, and these are their names.
const TAGS: [&str; 4] = ["A", "B", "C", "D"];
/// The share of the width that is left between a figure and an inset.
const GUTTER: f64 = 0.03;
/// An inset that nobody asked for must leave the figure this share of its width.
const LEAST_KEPT: f64 = 0.85;

/// A window, as it is marked on the figure or the inset that it is a part of.
pub struct Outlined {
    area: Rect,
    tag: &'static str,
    band: f64,
}

impl Outlined {
    /// Whether its band would cross an area.
    pub fn cuts(&self, area: Rect) -> bool {
        self.area.grown(self.band).cuts_into(area) && !self.area.contains_rect(area)
    }

    /// Draws a pale band just outside it, under all but the fills, and gives the tag that is to name it.
    pub fn draw(&self, scene: &mut Scene) -> Callout {
        let band = Shape::rounded(self.area.grown(self.band / 2.0), 2.5 * self.band);
        scene.add(
            "inset-frames",
            band.stroked(Stroke::solid(Ink::Frame, self.band)),
        );
        let layers = &mut scene.layers;
        layers.sort_by_key(|layer| !matches!(layer.name, "fills" | "inset-frames"));
        Callout {
            text: self.tag.to_owned(),
            subsquare: None,
            home: self.area.grown(self.band),
            target: self.area,
            needs_dot: false,
            layer: "inset-tags",
        }
    }
}

/// A figure and its insets, not yet joined.
pub struct QuiltScenes {
    pub figure: Scene,
    /// The weakest first, so that one which magnifies a part of another comes after it.
    insets: Vec<Scene>,
    /// Whether they stand beside the figure, and not in pairs under it.
    are_beside: bool,
    gutter: f64,
}

impl QuiltScenes {
    fn alone(figure: Scene) -> QuiltScenes {
        QuiltScenes {
            figure,
            insets: Vec::new(),
            are_beside: false,
            gutter: 0.0,
        }
    }

    fn labels_left_out(&self) -> usize {
        self.figure.labels_left_out
    }

    pub(super) fn joined(self) -> Scene {
        let gutter = self.gutter;
        let mut insets = self.insets.into_iter().peekable();
        let mut parts = vec![self.figure];
        if self.are_beside {
            parts.extend(insets);
            return Scene::in_a_row(parts, gutter);
        }
        while insets.peek().is_some() {
            parts.push(Scene::in_a_row(insets.by_ref().take(2).collect(), gutter));
        }
        Scene::in_a_column(parts, gutter)
    }
}

/// How a view's room is shared between the figure and a number of insets.
struct Share<'a> {
    fitting: Fitting<'a>,
    fit: Fit,
    /// What an inset takes, with its band and its caption.
    inset: Size,
    are_beside: bool,
    gutter: f64,
}

impl<'a> Share<'a> {
    /// The insets go under the figure or beside it, whichever leaves it the larger.
    fn new(whole: Fitting<'a>, count: usize, is_spread: bool) -> Share<'a> {
        let Size { width, height } = whole.allotment.size;
        let gutter = GUTTER * whole.allotment.size.min_side();
        let caption = 1.65
            * whole
                .style
                .font
                .min(0.06 * whole.allotment.side)
                .max(whole.style.least_font());
        let leaving = |taken: Size| {
            let mut fitting = whole;
            fitting.allotment.size -= taken;
            fitting
        };
        let rows = count.div_ceil(2) as f64;
        let across = if count > 1 {
            (width - gutter) / 2.0
        } else {
            0.62 * width
        };
        let below = Size::new(
            across,
            (across + caption).min(0.45 * height / rows.max(1.0)),
        );
        let over = leaving(Size::new(0.0, rows * (below.height + gutter)));
        let across = (width / (count as f64 + 1.1) - gutter).min(0.9 * height);
        let aside = Size::new(across, (across + caption).min(height));
        let beside = leaving(Size::new(count as f64 * (across + gutter), 0.0));

        let breadth = |fitting: Fitting| fitting.allotment.fit(fitting.extent()).width;
        let are_beside = breadth(beside) > breadth(over);
        let (fitting, inset) = if are_beside {
            (beside, aside)
        } else {
            (over, below)
        };
        Share {
            fit: if is_spread {
                fitting.spread()
            } else {
                fitting.to_scale()
            },
            fitting,
            inset,
            are_beside,
            gutter,
        }
    }

    fn breadth(&self) -> f64 {
        self.fit.placement.border.width()
    }

    fn band(&self) -> f64 {
        self.fit.sizing.weight(3.0)
    }

    fn caption(&self, text: &str) -> Caption {
        let style = self.fitting.style;
        let size = (0.85 * style.font).min(0.06 * self.fitting.allotment.side);
        let room = Size::new(self.inset.width, 0.35 * self.inset.height);
        Caption::within(text, size.max(style.least_font()), room)
    }

    fn magnifier(&self) -> Magnifier<'_> {
        let picture = self.inset - Size::new(0.0, self.caption("A (×5000)").height());
        Magnifier {
            content: self.fitting.content,
            fit: &self.fit,
            style: self.fitting.style,
            side: picture.min_side() - 2.0 * self.band(),
        }
    }

    /// The most useful first.
    fn windows(&self, count: usize) -> Vec<Window> {
        let magnifier = self.magnifier();
        match self.fitting.style.inset {
            Inset::On => magnifier.choose(magnifier.smallest_squares(), count),
            _ => magnifier.choose(magnifier.crowded_squares(), count),
        }
    }

    fn scenes(&self, mut windows: Vec<Window>) -> QuiltScenes {
        let Fitting { content, style, .. } = self.fitting;
        windows.sort_by_key(|window| window.power);
        // A window is marked on the strongest of the others that holds it, or else on the figure.
        let holder = |index: usize| {
            let holds = |other: &Window| other.region.contains_rect(windows[index].region);
            windows[..index].iter().rposition(holds)
        };
        let outlined = |on: Option<usize>| -> Vec<Outlined> {
            let (corner, power) = on.map_or((Point::ZERO, 1), |on| {
                (windows[on].region.origin(), windows[on].power)
            });
            let marked = (0..windows.len()).filter(|&index| holder(index) == on);
            let outlined = |index: usize| Outlined {
                area: (windows[index].region - corner.to_vec2()).scale_from_origin(power.into()),
                tag: TAGS[index],
                band: self.band(),
            };
            marked.map(outlined).collect()
        };

        let mut shown: Vec<Subsquare> = Vec::new();
        let mut insets = Vec::new();
        for (index, window) in windows.iter().enumerate().rev() {
            let power = f64::from(window.power);
            let fit = Fit {
                placement: self.fit.placement.magnified(window.region.origin(), power),
                sizing: self.fit.sizing,
            };
            let panel = Panel {
                windows: &outlined(Some(index)),
                shown_elsewhere: &shown,
                has_leaders: true,
                ..Panel::new(content, &fit, style)
            };
            let mut scene = Scene::new(window.region.size() * power, false);
            let unlabelled = panel.draw(&mut scene);
            shown.extend(
                content
                    .dissection
                    .subsquares()
                    .filter(|s| !unlabelled.contains(s)),
            );
            insets.insert(0, self.framed(scene, TAGS[index], window.power));
        }
        let panel = Panel::new(content, &self.fit, style);
        let panel = Panel {
            windows: &outlined(None),
            shown_elsewhere: &shown,
            has_leaders: panel.has_leaders || !windows.is_empty(),
            ..panel
        };
        QuiltScenes {
            figure: panel.scene(false),
            insets,
            are_beside: self.are_beside,
            gutter: self.gutter,
        }
    }

    /// An inset with a band about it, and a caption under it.
    fn framed(&self, mut picture: Scene, tag: &'static str, power: u32) -> Scene {
        let (area, band) = (picture.bounds(), self.band());
        Outlined { area, tag, band }.draw(&mut picture);
        let mut scene = Scene::new(area.grown(band).size(), false);
        scene.place(picture, Point::new(band, band));
        self.caption(&format!("{tag} (×{power})"))
            .under(scene, "inset-tags")
    }
}

impl Fitting<'_> {
    /// The view, with the insets that are asked for, or are plainly better than leaders, or hold labels
    /// that leaders cannot.
    pub fn scenes(self, is_spread: bool) -> Result<QuiltScenes, FigureError> {
        if self.view == View::NETWORK {
            return Ok(QuiltScenes::alone(self.smith_scene()));
        }
        let share = |count: usize| Share::new(self, count, is_spread);
        let plain = || share(0).scenes(Vec::new());
        let least = match &self.style.inset {
            Inset::Off => return Ok(plain()),
            Inset::Auto if is_spread => return Ok(plain()),
            Inset::Auto => 0,
            Inset::On => 1,
            Inset::Around(numbers) => {
                let squares = named_squares("inset", numbers, self.content.dissection.order())?;
                let share = share(1);
                return match share.magnifier().around(&squares) {
                    Some(window) => Ok(share.scenes(vec![window])),
                    None if is_spread => Ok(plain()),
                    None => Err(Kind::TooLargeToMagnify.into()),
                };
            }
        };
        let windows = share(1).windows(TAGS.len());
        let better = windows.iter().take_while(|window| window.is_plainly_better);
        let whole = share(0).breadth();
        let with_insets = |count: usize| {
            let share = share(count);
            let windows = share.windows(count);
            let has_room = count <= least || share.breadth() >= LEAST_KEPT * whole;
            (has_room && !windows.is_empty()).then(|| share.scenes(windows))
        };
        let first = better.count().max(least);
        let mut best = Some(first)
            .filter(|&count| count > 0)
            .and_then(with_insets)
            .unwrap_or_else(plain);
        for count in first + 1..=windows.len() {
            if best.labels_left_out() == 0 {
                break;
            }
            let is_better = |more: &QuiltScenes| more.labels_left_out() < best.labels_left_out();
            best = with_insets(count).filter(is_better).unwrap_or(best);
        }
        Ok(best)
    }
}
