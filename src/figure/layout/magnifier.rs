//! Choosing the regions of a view to magnify as insets.

use kurbo::{Rect, Size};

use crate::figure::layers::painter::Painter;
use crate::figure::layers::sizing::holds;
use crate::figure::scene::RectExt;
use crate::tiling::Subsquare;

const MAGNIFICATIONS: [u32; 21] = [
    2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 75, 100, 150, 250, 500, 1000, 5000,
];
/// The share of a window that its squares may take, so that some of their neighbours show.
const MAX_WINDOW_SHARE: f64 = 0.86;
/// Of very many small squares, only about this many propose a window.
const MAX_PROPOSALS: usize = 100;

/// A region to magnify.
#[derive(Clone, Copy)]
pub struct InsetWindow {
    /// On the page of the view.
    pub region: Rect,
    pub power: u32,
}

pub struct Magnifier<'a> {
    pub painter: &'a Painter<'a>,
    /// The side of an inset, in points.
    pub side: f64,
}

impl Magnifier<'_> {
    /// Whether a square would hold its label, if it were `power` times as large.
    pub fn holds_label(&self, square: Subsquare, power: u32) -> bool {
        let need = self
            .painter
            .sizing
            .smallest()
            .need(&self.painter.labels[square]);
        holds(
            self.painter.area(square).size() * f64::from(power),
            need.least,
        )
    }

    /// The side of a window.
    fn span(&self, power: u32) -> f64 {
        self.side / f64::from(power)
    }

    /// The window that shows all of some squares, as large as they need be or can be.
    pub fn around(&self, squares: &[Subsquare]) -> Option<InsetWindow> {
        let painter = self.painter;
        let wanted = Rect::enclosing(squares.iter().map(|&square| painter.area(square)))?;
        let fits = |&power: &u32| wanted.size().max_side() <= MAX_WINDOW_SHARE * self.span(power);
        let is_ample = |&power: &u32| {
            squares.iter().all(|&square| {
                let need = painter.sizing.need(&painter.labels[square]);
                holds(painter.area(square).size() * f64::from(power), need.wanted)
            })
        };
        let powers = MAGNIFICATIONS.into_iter().take_while(fits);
        let power = powers.clone().find(is_ample).or(powers.last())?;

        // The window keeps within the dissection.
        let border = painter.placement.border;
        let size = Size::new(self.span(power), self.span(power)).min(border.size());
        let allowed_centres = border.inflate(-size.width / 2.0, -size.height / 2.0);
        let region = Rect::from_center_size(allowed_centres.nearest_point(wanted.center()), size);
        Some(InsetWindow { region, power })
    }

    /// The most of the `wanted` squares that one window can label. Each square proposes the window that is
    /// centred on it, at the least power at which it holds its own label.
    pub fn largest_group(&self, wanted: &[Subsquare]) -> Vec<Subsquare> {
        let area = |square: Subsquare| self.painter.area(square);
        let least_power = |&square: &Subsquare| {
            let power = MAGNIFICATIONS
                .into_iter()
                .find(|&it| self.holds_label(square, it))?;
            Some((square, power))
        };
        let squares: Vec<(Subsquare, u32)> = wanted.iter().filter_map(least_power).collect();
        let group = |&(middle, power): &(Subsquare, u32)| {
            let window =
                Rect::at(area(middle).center()).grown(MAX_WINDOW_SHARE * self.span(power) / 2.0);
            let labelled = squares
                .iter()
                .filter(|&&(square, needed)| needed <= power && window.contains_rect(area(square)));
            Vec::from_iter(labelled.map(|&(square, _)| square))
        };
        let groups = squares
            .iter()
            .step_by(1 + squares.len() / MAX_PROPOSALS)
            .map(group);
        groups.max_by_key(Vec::len).unwrap_or_default()
    }
}
