//! Choosing the crowded regions of a dissection, to be magnified as insets.

use kurbo::{Point, Rect};

use super::label;
use super::leaders::MAX_LEADERS;
use super::panel::Content;
use crate::figure::layers::quilt::Placement;
use crate::figure::scene::{POINTS_PER_MM, RectExt};
use crate::figure::{Style, View};
use crate::tiling::Subsquare;

/// A figure has as many insets as this at most, and these are their names.
pub const TAGS: [&str; 4] = ["A", "B", "C", "D"];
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
    pub centre: Point,
    pub power: u32,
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

#[derive(Clone, Copy)]
pub struct Magnifier<'a> {
    pub content: &'a Content,
    pub views: &'a [View],
    /// Of the figure that is magnified.
    pub placement: Placement,
    pub style: &'a Style,
    /// Insets stand in rows of this many.
    pub across: usize,
}

impl Magnifier<'_> {
    /// The side of an inset, in points.
    pub fn side(&self) -> f64 {
        (0.92 / self.across as f64).min(0.68) * self.style.width * POINTS_PER_MM
    }

    /// In the dissection's units.
    fn area(&self, subsquare: Subsquare) -> Rect {
        let square = self.content.dissection.squares()[subsquare];
        let side = square.size as f64;
        Rect::from_origin_size((square.x as f64, square.y as f64), (side, side))
    }

    /// The side of a square on the page, in ems of the smallest label.
    fn ems(&self, subsquare: Subsquare, power: u32) -> f64 {
        self.area(subsquare).width() * self.placement.scale * f64::from(power)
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
            (false, false) => label::extent(text).width.max(0.9) + 0.25,
            (false, true) => 1.3 * label::extent(text).width + 0.7,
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
    pub fn span(&self, power: u32) -> f64 {
        self.side() / (self.placement.scale * f64::from(power))
    }

    /// The window that shows all of some squares, as large as they need be or can be.
    pub fn around(&self, squares: &[Subsquare]) -> Option<Windows> {
        let region = Rect::enclosing(squares.iter().map(|&square| self.area(square)))?;
        let fits = |&power: &u32| region.width().max(region.height()) <= FILL * self.span(power);
        let is_ample = |&power: &u32| {
            let is_ample =
                |&square| self.ems(square, power) >= AMPLE && self.holds_label(square, power);
            squares.iter().all(is_ample)
        };
        let powers = POWERS.into_iter().take_while(fits);
        let window = Window {
            centre: region.center(),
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
            0.45 * urgency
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
            for west in all.iter().map(|helped| helped.area.x0) {
                let is_within = |h: &&Helped| h.area.x0 >= west && h.area.x1 <= west + span;
                let strip: Vec<&Helped> = all.iter().filter(is_within).collect();
                for north in strip.iter().map(|helped| helped.area.y0) {
                    let window = Rect::from_origin_size(Point::new(west, north), (span, span));
                    let inside = strip
                        .iter()
                        .filter(|helped| window.contains_rect(helped.area));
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
}
