//! A view with the insets that its style asks for.

use std::collections::BTreeSet;

use kurbo::{Point, Size};

use super::caption::Caption;
use super::fit::ViewLayout;
use super::magnifier::{InsetWindow, Magnifier};
use super::view::{DrawnView, InsetFrame};
use crate::figure::error::{FigureError, FigureErrorKind as Kind};
use crate::figure::layers::emphasis::named_squares;
use crate::figure::layers::painter::Painter;
use crate::figure::scene::{RectExt, Scene};
use crate::figure::settings::Inset;
use crate::tiling::Subsquare;

/// A view has as many insets as this at most, and these are their names.
const TAGS: [&str; 4] = ["A", "B", "C", "D"];
/// The share of the width that is left between a figure and an inset.
const GUTTER: f64 = 0.03;
/// An inset is worth its room if it labels this many squares. Only one that is required may label fewer.
const MIN_LABELS_GAINED: usize = 2;

/// A view, a `share` of the way from true to spread, with its insets.
pub fn with_insets(
    view_layout: ViewLayout,
    share: f64,
    interactive: bool,
) -> Result<Scene, FigureError> {
    let layout = |count: usize| InsetLayout::new(view_layout, count, share);
    let plain = || DrawnView::new(view_layout.content, view_layout.painter(share));
    let wanted = match &view_layout.style.inset {
        Inset::Off => Vec::new(),
        Inset::Auto if share > 0.0 => Vec::new(),
        Inset::Auto => {
            let view = plain();
            let mut listed = view.draw(&mut view.painter.placement.empty_scene(false));
            listed.retain(|&square| !view_layout.labels[square].is_empty());
            listed
        }
        Inset::On => layout(1).small_squares(),
        Inset::Around(numbers) => {
            let mut squares = named_squares("inset", numbers, view_layout.labels.len())?;
            squares.retain(|&square| view_layout.style.shows_square(square));
            let layout = layout(1);
            return match layout.magnifier().around(&squares) {
                Some(window) => Ok(layout.scene(vec![window], interactive)),
                None if share > 0.0 || squares.is_empty() => Ok(plain().scene(interactive)),
                None => Err(Kind::TooLargeToMagnify.into()),
            };
        }
    };
    // The more insets there are the smaller each is, so they are chosen again once their number is known.
    let chosen = (!wanted.is_empty()).then(|| {
        let count = layout(1).windows(&wanted, TAGS.len()).len();
        let layout = layout(count);
        (layout.windows(&wanted, count), layout)
    });
    Ok(match chosen {
        Some((windows, layout)) if !windows.is_empty() => layout.scene(windows, interactive),
        _ => plain().scene(interactive),
    })
}

/// How a view's room is shared between the figure and a number of insets.
struct InsetLayout<'a> {
    view_layout: ViewLayout<'a>,
    painter: Painter<'a>,
    /// What an inset takes, with its band and its caption.
    inset: Size,
    /// Whether the insets stand beside the figure, and not in pairs under it.
    are_beside: bool,
    gutter: f64,
}

impl<'a> InsetLayout<'a> {
    /// The insets go under the figure or beside it, whichever leaves it the larger.
    fn new(whole: ViewLayout<'a>, count: usize, share: f64) -> InsetLayout<'a> {
        let Size { width, height } = whole.space.size;
        let gutter = GUTTER * whole.space.size.min_side();
        let caption = 1.65 * whole.sizing().em().max(whole.style.least_font());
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
        let over = whole.without(Size::new(0.0, rows * (below.height + gutter)));
        let across = (width / (count as f64 + 1.1) - gutter).min(0.9 * height);
        let aside = Size::new(across, (across + caption).min(height));
        let beside = whole.without(Size::new(count as f64 * (across + gutter), 0.0));

        let are_beside = beside.size().width > over.size().width;
        let (view_layout, inset) = if are_beside {
            (beside, aside)
        } else {
            (over, below)
        };
        InsetLayout {
            painter: view_layout.painter(share),
            view_layout,
            inset,
            are_beside,
            gutter,
        }
    }

    fn band(&self) -> f64 {
        self.painter.sizing.weight(3.0)
    }

    fn caption(&self, text: &str) -> Caption {
        let sizing = self.view_layout.sizing();
        let size = (0.85 * sizing.font).min(sizing.em());
        let room = Size::new(self.inset.width, 0.35 * self.inset.height);
        Caption::within(text, size.max(sizing.least_font), room)
    }

    fn magnifier(&self) -> Magnifier<'_> {
        let picture = self.inset - Size::new(0.0, self.caption("A (×5000)").height());
        Magnifier {
            painter: &self.painter,
            side: picture.min_side() - 2.0 * self.band(),
        }
    }

    /// The squares too small for a label, and failing that the very smallest.
    fn small_squares(&self) -> Vec<Subsquare> {
        let (all, magnifier) = (self.painter.subsquares(), self.magnifier());
        let small = Vec::from_iter(all.clone().filter(|&it| !magnifier.holds_label(it, 1)));
        if !small.is_empty() {
            return small;
        }
        let squares = self.view_layout.content.dissection.squares();
        Vec::from_iter(all.min_by_key(|&square| squares[square].size))
    }

    /// Up to `count` windows, each the one that labels most of the `wanted` squares that are left.
    fn windows(&self, wanted: &[Subsquare], count: usize) -> Vec<InsetWindow> {
        let magnifier = self.magnifier();
        let mut wanted = wanted.to_vec();
        let mut is_required = self.view_layout.style.inset.is_required();
        let next = || {
            let group = magnifier.largest_group(&wanted);
            wanted.retain(|square| !group.contains(square));
            let is_wanted = std::mem::take(&mut is_required) || group.len() >= MIN_LABELS_GAINED;
            magnifier.around(&group).filter(|_| is_wanted)
        };
        std::iter::from_fn(next).take(count).collect()
    }

    fn scene(&self, mut windows: Vec<InsetWindow>, interactive: bool) -> Scene {
        let content = self.view_layout.content;
        windows.sort_by_key(|window| window.power);
        // A window is marked on the strongest of the others that holds it, or else on the figure.
        let holder = |index: usize| {
            let holds = |other: &InsetWindow| other.region.contains_rect(windows[index].region);
            windows[..index].iter().rposition(holds)
        };
        let frames = |on: Option<usize>| -> Vec<InsetFrame> {
            let (corner, power) = on.map_or((Point::ZERO, 1), |on| {
                (windows[on].region.origin(), windows[on].power)
            });
            let marked = (0..windows.len()).filter(|&index| holder(index) == on);
            let frame = |index: usize| InsetFrame {
                area: (windows[index].region - corner.to_vec2()).scale_from_origin(power.into()),
                tag: TAGS[index],
                band: self.band(),
            };
            marked.map(frame).collect()
        };

        let mut shown = BTreeSet::new();
        let mut insets = Vec::new();
        for (index, window) in windows.iter().enumerate().rev() {
            let power = f64::from(window.power);
            let painter = Painter {
                placement: (self.painter.placement).magnified(window.region.origin(), power),
                ..self.painter
            };
            let view = DrawnView {
                frames: &frames(Some(index)),
                shown_elsewhere: shown.clone(),
                ..DrawnView::new(content, painter)
            };
            let mut scene = Scene::new(window.region.size() * power, false);
            let unlabelled = BTreeSet::from_iter(view.draw(&mut scene));
            scene.keep_stage(self.view_layout.style, self.painter.has_discs());
            shown.extend(
                self.painter
                    .subsquares()
                    .filter(|it| !unlabelled.contains(it)),
            );
            insets.insert(0, self.framed(scene, TAGS[index], window.power));
        }
        let view = DrawnView {
            frames: &frames(None),
            shown_elsewhere: shown,
            ..DrawnView::new(content, self.painter.clone())
        };
        self.joined(view.scene(interactive), insets)
    }

    /// An inset with a band about it, and a caption under it.
    fn framed(&self, mut picture: Scene, tag: &'static str, power: u32) -> Scene {
        let (area, band) = (picture.bounds(), self.band());
        InsetFrame { area, tag, band }.draw(&mut picture);
        let mut scene = Scene::new(area.grown(band).size(), false);
        scene.place(picture, Point::new(band, band));
        self.caption(&format!("{tag} (×{power})"))
            .under(scene, "inset-tags")
    }

    fn joined(&self, figure: Scene, insets: Vec<Scene>) -> Scene {
        let mut insets = insets.into_iter().peekable();
        let mut parts = vec![figure];
        if self.are_beside {
            parts.extend(insets);
            return Scene::in_a_row(parts, self.gutter);
        }
        while insets.peek().is_some() {
            let pair = insets.by_ref().take(2).collect();
            parts.push(Scene::in_a_row(pair, self.gutter));
        }
        Scene::in_a_column(parts, self.gutter)
    }
}
