//! Placing the squares of one view in its room: to scale, or spread.

use kurbo::{Rect, Size};

use super::content::FigureContent;
use super::spread::{Contrast, GapConstraints};
use crate::figure::layers::painter::Painter;
use crate::figure::layers::placement::{AvailableSpace, Placement};
use crate::figure::layers::sizing::{RoomNeeded, Sizing, holds};
use crate::figure::scene::RectExt;
use crate::figure::settings::{Spread, Style, View};
use crate::tiling::Square;

/// Spread labels are larger than the least only while the squares need no more than this share of the
/// whole, so that there is room left to show which are the larger.
const MAX_NEEDED_SHARE: f64 = 0.72;

/// One view of a dissection, and the room that it has.
#[derive(Clone, Copy)]
pub struct ViewLayout<'a> {
    pub content: &'a FigureContent,
    /// The content's own, unless they are to be left out.
    pub labels: &'a [String],
    pub view: View,
    pub space: AvailableSpace,
    pub style: &'a Style,
}

impl<'a> ViewLayout<'a> {
    pub fn new(
        content: &'a FigureContent,
        view: View,
        room: Size,
        style: &'a Style,
    ) -> ViewLayout<'a> {
        ViewLayout {
            content,
            labels: &content.labels,
            view,
            space: AvailableSpace::new(room, view, style),
            style,
        }
    }

    /// With some of its room given up.
    pub fn without(mut self, taken: Size) -> ViewLayout<'a> {
        self.space.size -= taken;
        self
    }

    /// The size of the rectangle on the page.
    pub fn size(&self) -> Size {
        self.space.fit(self.content.extent())
    }

    pub fn sizing(&self) -> Sizing {
        Sizing::new(self.view, self.space.side, self.style)
    }

    /// How far the style has this view spread: 0 is to scale, and 1 is spread.
    pub fn spread_share(&self) -> f64 {
        let style = self.style;
        let is_spread = match style.spread {
            _ if !self.view.squares => true,
            Spread::On => true,
            Spread::Off => false,
            // A grid and an inset are both ways of showing the scale.
            Spread::Auto if style.grid || style.inset.is_required() => false,
            Spread::Auto => self.view != View::SQUARES && self.is_crowded_to_scale(),
        };
        f64::from(u8::from(is_spread))
    }

    /// With the squares a `share` of the way from their true places to their spread ones.
    pub fn painter(&self, share: f64) -> Painter<'a> {
        let painter = |placement| Painter::new(self.view, placement, self.labels, self.style);
        let to_scale = self.to_scale();
        if share <= 0.0 {
            return painter(to_scale);
        }
        let sizing = self.spread_sizing();
        let spread = self.spread(sizing);
        // Equal squares stay as they were, and are then to scale after all.
        let placement = match share {
            _ if spread.looks_like(&to_scale) => to_scale,
            1.0.. => spread,
            _ => to_scale.towards(&spread, share),
        };
        Painter {
            sizing,
            ..painter(placement)
        }
    }

    /// The largest marks that all the squares can be spread to hold, or else the smallest.
    pub fn spread_sizing(&self) -> Sizing {
        let fits = |&sizing: &Sizing| {
            let [across, down] = self
                .constraints(sizing)
                .map(|constraints| constraints.total().wanted);
            holds(self.size() * MAX_NEEDED_SHARE, Size::new(across, down))
        };
        let is_part = !self.style.only.is_empty();
        let largest = self.sizing().descending().find(|it| is_part || fits(it));
        largest.unwrap_or(self.sizing().smallest())
    }

    /// A part is moved to the origin in whole numbers, so that it is true however small it is in the whole.
    fn to_scale(self) -> Placement {
        let (west, north) = self.content.corner;
        let moved = |square: &Square| Square {
            x: square.x.saturating_sub(west),
            y: square.y.saturating_sub(north),
            ..*square
        };
        let squares = Vec::from_iter(self.content.dissection.squares().iter().map(moved));
        Placement::to_scale(&squares, self.content.extent(), self.space)
    }

    /// A spread part is placed as it lies in the whole, and then enlarged.
    fn cropped(&self, whole: Placement) -> Placement {
        match Rect::enclosing(self.style.only.iter().map(|&index| whole.areas[index])) {
            Some(region) => whole.cropped(region, self.size()),
            None => whole,
        }
    }

    fn is_crowded_to_scale(&self) -> bool {
        let needs = self
            .needs(self.sizing().smallest())
            .zip(self.to_scale().areas);
        let mut squares = self.content.dissection.subsquares().zip(needs);
        squares.any(|(it, (need, area))| {
            self.style.shows_square(it) && !holds(area.size(), need.wanted)
        })
    }

    fn spread(&self, sizing: Sizing) -> Placement {
        let contrast = match (self.view.squares, self.view.graph) {
            (true, false) => Contrast::Strong,
            (true, true) => Contrast::Mild,
            (false, _) => Contrast::Slight,
        };
        let [across, down] = self.constraints(sizing);
        // The whole of which a part is drawn has no page to keep within.
        let size = match self.style.only.is_empty() {
            true => self.size(),
            false => Size::new(across.total().wanted, down.total().wanted) / MAX_NEEDED_SHARE,
        };
        let across = across.meet(size.width, contrast).into_iter();
        let areas = across.zip(down.meet(size.height, contrast));
        let areas = areas.map(|([x0, x1], [y0, y1])| Rect::new(x0, y0, x1, y1));
        self.cropped(Placement::new(size, areas, self.space))
    }

    /// By subsquare.
    fn needs(&self, sizing: Sizing) -> impl Iterator<Item = RoomNeeded<Size>> + Clone {
        let has_only_dots = self.view.graph && self.labels.iter().all(String::is_empty);
        self.labels.iter().map(move |text| match has_only_dots {
            true => sizing.need_for_dot(),
            false => sizing.need(text),
        })
    }

    fn constraints(&self, sizing: Sizing) -> [GapConstraints<'_>; 2] {
        let [across, down] = self.content.lines();
        let (needs, contact) = (self.needs(sizing), Some(sizing.contact()));
        [
            across.constraints(needs.clone().map(|n| n.map(|size| size.width)), contact),
            down.constraints(needs.map(|n| n.map(|size| size.height)), contact),
        ]
    }
}
