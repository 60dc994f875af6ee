//! Choosing the crowded regions of a view, to be magnified as insets.

use kurbo::{Point, Rect, Size};

use super::content::Content;
use super::fit::Fit;
use super::leaders::MAX_LEADERS;
use crate::figure::Style;
use crate::figure::layers::label;
use crate::figure::scene::RectExt;
use crate::tiling::Subsquare;

const POWERS: [u32; 21] = [
    2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 75, 100, 150, 250, 500, 1000, 5000,
];
/// The share of a window that its squares may take, so that some of their neighbours show.
const FILL: f64 = 0.86;
/// A square smaller than this, in ems, is lost in its own outline.
const VISIBLE: f64 = 0.2;
/// A square this large, in ems, gains nothing by being larger.
const AMPLE: f64 = 3.0;
/// An inset is plainly better than leaders if it takes the place of this many, or if it shows this many
/// squares that could not be seen.
const THICKET: usize = 9;
const SEVERAL_UNSEEN: usize = 3;

/// A region to magnify.
#[derive(Clone, Copy)]
pub struct Window {
    /// On the page of the view.
    pub region: Rect,
    pub power: u32,
    pub is_plainly_better: bool,
}

pub struct Magnifier<'a> {
    pub content: &'a Content,
    pub fit: &'a Fit,
    pub style: &'a Style,
    /// Of an inset, in points.
    pub side: f64,
}

impl Magnifier<'_> {
    fn area(&self, subsquare: Subsquare) -> Rect {
        self.fit.placement.areas[subsquare]
    }

    /// The side of a square on the page, in ems of the smallest label.
    fn ems(&self, subsquare: Subsquare, power: u32) -> f64 {
        self.area(subsquare).size().min_side() * f64::from(power) / self.style.least_font()
    }

    /// Whether a square would hold its label, near enough.
    fn holds_label(&self, subsquare: Subsquare, power: u32) -> bool {
        let width = label::extent(&self.content.labels[subsquare]).width;
        let view = self.fit.sizing.view;
        let needed = match (view.graph, view.network) {
            (false, false) => width.max(0.9) + 0.25,
            (false, true) => width.max(1.3) + 0.25,
            (true, _) => 2.0 * width + 1.6,
        };
        self.ems(subsquare, power) >= needed
    }

    /// Those too small for their labels. Where there are very many, nothing but a larger figure will help.
    pub fn crowded_squares(&self) -> Vec<Subsquare> {
        let is_crowded = |&square: &Subsquare| {
            !self.content.labels[square].is_empty() && !self.holds_label(square, 1)
        };
        let crowded: Vec<_> = self
            .content
            .dissection
            .subsquares()
            .filter(is_crowded)
            .collect();
        if crowded.len() > MAX_LEADERS {
            Vec::new()
        } else {
            crowded
        }
    }

    /// Some of those too small for a label, and failing that the very smallest.
    pub fn smallest_squares(&self) -> Vec<Subsquare> {
        let mut all: Vec<Subsquare> = self.content.dissection.subsquares().collect();
        all.sort_by_key(|&square| self.content.dissection.squares()[square].size);
        let small = all.iter().filter(|&&square| !self.holds_label(square, 1));
        all.truncate(small.count().clamp(1, MAX_LEADERS));
        all
    }

    /// The side of a window.
    fn span(&self, power: u32) -> f64 {
        self.side / f64::from(power)
    }

    /// The window that shows all of some squares, as large as they need be or can be.
    pub fn around(&self, squares: &[Subsquare]) -> Option<Window> {
        let wanted = Rect::enclosing(squares.iter().map(|&square| self.area(square)))?;
        let fits = |&power: &u32| wanted.size().max_side() <= FILL * self.span(power);
        let is_ample = |&power: &u32| {
            let is_ample =
                |&square| self.ems(square, power) >= AMPLE && self.holds_label(square, power);
            squares.iter().all(is_ample)
        };
        let powers = POWERS.into_iter().take_while(fits);
        let power = powers.clone().find(is_ample).or(powers.last())?;

        // It keeps within the dissection.
        let border = self.fit.placement.border;
        let size = Size::new(self.span(power), self.span(power)).min(border.size());
        let corner = wanted.center() - size.to_vec2() / 2.0;
        let x = corner.x.min(border.x1 - size.width).max(border.x0);
        let y = corner.y.min(border.y1 - size.height).max(border.y0);
        let unseen = squares.iter().filter(|&&s| self.ems(s, 1) < VISIBLE);
        Some(Window {
            region: Rect::from_origin_size(Point::new(x, y), size),
            power,
            is_plainly_better: squares.len() >= THICKET || unseen.count() >= SEVERAL_UNSEEN,
        })
    }

    /// Up to `count` windows on some squares, each the one that does most for those that are left.
    pub fn choose(&self, mut wanted: Vec<Subsquare>, count: usize) -> Vec<Window> {
        let next = || {
            let helped = self.most_helped(&wanted);
            let window = self.around(&helped)?;
            // One that is still too small to see is left for a stronger window.
            wanted.retain(|&s| !helped.contains(&s) || self.ems(s, window.power) < VISIBLE);
            Some(window)
        };
        std::iter::from_fn(next).take(count).collect()
    }

    /// What a square gains by being seen at some power.
    fn gain(&self, subsquare: Subsquare, power: u32) -> f64 {
        if self.holds_label(subsquare, power) {
            1.0
        } else if self.ems(subsquare, power) >= VISIBLE {
            0.45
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
