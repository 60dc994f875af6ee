//! Choosing how one view is drawn: to scale or spread, and how large its marks are.

use kurbo::{Rect, Size};

use super::content::Content;
use super::placement::{Allotment, Placement};
use super::spread::{Contrast, Demands};
use crate::figure::layers::cardinals::Cardinals;
use crate::figure::layers::sizing::{Form, Need, Sizing};
use crate::figure::{Preset, Spread, Style, View};

/// Labels are larger than the least only while the squares need no more than this share of the whole,
/// so that there is room left to show which are the larger.
const FULLEST: f64 = 0.72;

/// One view of a dissection, and the room that it has.
#[derive(Clone, Copy)]
pub struct Fitting<'a> {
    pub content: &'a Content,
    pub view: View,
    pub allotment: Allotment,
    pub style: &'a Style,
}

/// A view's squares in their places, and the marks that go on them.
#[derive(Clone)]
pub struct Fit {
    pub placement: Placement,
    pub sizing: Sizing,
}

/// All that is settled of a spread view before its lines are moved.
struct Plan {
    sizing: Sizing,
    size: Size,
    margin: f64,
}

impl<'a> Fitting<'a> {
    /// With the whole of the style's width and height.
    pub fn whole(content: &'a Content, view: View, style: &'a Style) -> Fitting<'a> {
        Fitting {
            content,
            view,
            allotment: Allotment::new(style.page(), view, style),
            style,
        }
    }

    /// Whether the style has this view spread.
    pub fn spreads(&self) -> bool {
        let style = self.style;
        match style.spread {
            _ if !self.view.squares => true,
            Spread::On => true,
            Spread::Off => false,
            // A grid and an inset are both ways of showing the scale.
            Spread::Auto if style.grid || style.inset.is_asked_for() => false,
            Spread::Auto => self.view != View::SQUARES && self.gains_by_spreading(),
        }
    }

    fn gains_by_spreading(&self) -> bool {
        let Fit { placement, sizing } = self.to_scale();
        if sizing.form != Form::Bare {
            return false;
        }
        // If there is no room for the labels either way, it is enough that the vertices stand apart.
        self.plan().sizing.form != Form::Bare || !self.has_room(&placement, sizing, |n| n.least)
    }

    pub fn to_scale(self) -> Fit {
        let squares = self.content.dissection.squares();
        let placement = Placement::to_scale(squares, self.extent(), self.allotment);
        let as_in_the_paper = |sizing: Sizing| match self.style.preset {
            Preset::Wynn => sizing.with_dots(),
            _ => sizing,
        };
        // Plain squares have nothing but labels, and each of those takes the size that it has room for.
        let ample = self.ample().filter(|_| self.view != View::SQUARES);
        let sizing = ample
            .map(as_in_the_paper)
            .find(|&sizing| self.has_room(&placement, sizing, |need| need.wanted));
        Fit {
            sizing: sizing.unwrap_or_else(|| self.smallest().bare()),
            placement,
        }
    }

    pub fn spread(&self) -> Fit {
        let Plan {
            sizing,
            size,
            margin,
        } = self.plan();
        let contrast = match (self.view.squares, self.view.graph) {
            (true, false) => Contrast::Strong,
            (true, true) => Contrast::Mild,
            (false, _) => Contrast::Slight,
        };
        let [across, down] = self.demands(sizing);
        let across = across.meet(size.width, contrast).into_iter();
        let areas = across.zip(down.meet(size.height, contrast));
        let areas = areas.map(|([x0, x1], [y0, y1])| Rect::new(x0, y0, x1, y1));
        let placement = Placement::new(size, areas, margin);
        // Equal squares stay as they were, and are then to scale after all.
        let to_scale = self.to_scale().placement;
        let is_unmoved = placement.looks_like(&to_scale);
        Fit {
            placement: if is_unmoved { to_scale } else { placement },
            sizing,
        }
    }

    /// The size of the labels, without the work of placing the squares.
    pub fn font(&self, is_spread: bool) -> f64 {
        if is_spread {
            self.plan().sizing.font
        } else {
            self.to_scale().sizing.largest_label(self.style)
        }
    }

    pub fn extent(&self) -> (u64, u64) {
        let dissection = &self.content.dissection;
        (dissection.width(), dissection.height())
    }

    pub fn smallest(&self) -> Sizing {
        Sizing::new(
            self.view,
            &self.content.labels,
            self.allotment.side,
            self.style,
        )
    }

    fn has_cardinals(&self) -> bool {
        self.view.graph && self.style.cardinals
    }

    /// Marks with air about them, largest first.
    fn ample(&self) -> impl Iterator<Item = Sizing> {
        let mut largest = self.style.font;
        if self.has_cardinals() {
            largest = largest.min(Cardinals::largest_font(self.allotment.margin));
        }
        self.smallest().descending_from(largest)
    }

    fn has_room(&self, placement: &Placement, sizing: Sizing, how: fn(Need<Size>) -> Size) -> bool {
        let mut squares = self.content.labels.iter().zip(&placement.areas);
        squares.all(|(text, area)| holds(area.size(), how(sizing.need(text))))
    }

    fn demands(&self, sizing: Sizing) -> [Demands<'_>; 2] {
        let [across, down] = self.content.lines();
        let needs = self.content.labels.iter().map(|text| sizing.need(text));
        let contact = Some(sizing.contact());
        [
            across.demands(needs.clone().map(|n| n.map(|size| size.width)), contact),
            down.demands(needs.map(|n| n.map(|size| size.height)), contact),
        ]
    }

    fn total(&self, sizing: Sizing) -> Need<Size> {
        let [across, down] = self.demands(sizing).map(|demands| demands.total());
        Need {
            least: Size::new(across.least, down.least),
            wanted: Size::new(across.wanted, down.wanted),
        }
    }

    /// The largest marks that fit. When even the smallest are crowded, the cardinals draw in, then each
    /// vertex shrinks to its own label, then the rectangle gives up its proportions, and last the labels go.
    fn plan(&self) -> Plan {
        let plan = |sizing: Sizing, allotment: Allotment| Plan {
            sizing,
            size: allotment.fit(self.extent()),
            margin: allotment.margin,
        };
        let smallest = self.smallest();
        let mut narrow = self.allotment;
        if self.has_cardinals() {
            narrow.margin = narrow.margin.min(Cardinals::least_margin(smallest));
        }
        let ample = self.ample().map(|s| (plan(s, self.allotment), FULLEST));
        let crowded = [
            plan(smallest, self.allotment),
            plan(smallest.snug(), narrow),
            plan(smallest.tight(), narrow),
        ];
        let mut plans = ample.chain(crowded.map(|plan| (plan, 1.0)));
        let fits =
            |(plan, share): &(Plan, f64)| holds(plan.size * *share, self.total(plan.sizing).wanted);
        if let Some((plan, _)) = plans.find(fits) {
            return plan;
        }
        let Need { least, wanted } = self.total(smallest.tight());
        if !holds(narrow.inner(), least) {
            return plan(smallest.bare(), self.allotment);
        }
        let mut stretched = plan(smallest.tight(), narrow);
        stretched.size = stretched.size.max(wanted).min(narrow.inner());
        stretched
    }
}

fn holds(room: Size, needed: Size) -> bool {
    needed.width <= room.width && needed.height <= room.height
}
