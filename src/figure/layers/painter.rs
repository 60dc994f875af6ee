//! The [`Painter`], which every picture of squares in their places is drawn with.
//!
//! `squares`, `graph` and `network` each give it the methods for their own layers.

use kurbo::{Point, Rect, Size};

use super::placement::Placement;
use super::sizing::Sizing;
use crate::figure::keys;
use crate::figure::scene::{Ink, Item, LabelList, Mark, RectExt, Scene, Shape, Stroke};
use crate::figure::settings::{Preset, Style, View};
use crate::tiling::Subsquare;

/// Past this many, squares with no label are too small or too many to be pointed at.
const MAX_TOOLTIPS: usize = 500;

/// One view's squares in their places, with their labels and the sizes of their marks.
#[derive(Clone)]
pub struct Painter<'a> {
    pub style: &'a Style,
    pub sizing: Sizing,
    pub placement: Placement,
    /// By subsquare. A label may be blank.
    pub labels: &'a [String],
    /// Whether no vertex holds a label, however much room it has.
    pub has_only_dots: bool,
    /// 1 leads the cardinals' edges round to meet the border squarely; 0 draws them straight.
    pub bend: f64,
}

impl<'a> Painter<'a> {
    pub fn new(
        view: View,
        placement: Placement,
        labels: &'a [String],
        style: &'a Style,
    ) -> Painter<'a> {
        // The paper's Figure 1 has its letters beside its vertices.
        let is_as_in_the_paper =
            style.preset == Preset::Wynn && view.squares && placement.scale.is_some();
        Painter {
            style,
            sizing: Sizing::new(view, placement.side, style),
            placement,
            labels,
            has_only_dots: is_as_in_the_paper || labels.iter().all(String::is_empty),
            bend: 1.0,
        }
    }

    pub fn view(&self) -> View {
        self.sizing.view
    }

    /// The squares that are drawn.
    pub fn subsquares(&self) -> impl Iterator<Item = Subsquare> + Clone + use<'a> {
        let style = self.style;
        Subsquare::all(self.labels.len()).filter(|&it| style.shows_square(it))
    }

    /// Whether labels go in the vertices, so that a dot is a vertex with no room for one.
    pub fn has_discs(&self) -> bool {
        self.view().graph && !self.has_only_dots
    }

    pub fn area(&self, subsquare: Subsquare) -> Rect {
        self.placement.areas[subsquare]
    }

    /// Puts the labels of some squares in the scene's list. On the screen, each also shows while its square
    /// is pointed at.
    pub fn list_labels(&self, scene: &mut Scene, mut squares: Vec<Subsquare>) {
        squares.sort_by(|&a, &b| {
            let [a, b] = [a, b].map(|square| self.area(square).origin());
            a.y.total_cmp(&b.y).then(a.x.total_cmp(&b.x))
        });
        let labels = squares.iter().map(|&it| (it, self.labels[it].clone()));
        scene.unlabelled = LabelList::new(self.has_discs(), labels.collect());
        squares.retain(|&square| !self.labels[square].is_empty());
        if scene.interactive && squares.len() <= MAX_TOOLTIPS {
            for square in squares {
                let items = self.tooltip(square, scene.bounds());
                scene.add_marked("tooltips", items, || Mark {
                    is: keys::subsquare(square),
                    ..Mark::default()
                });
            }
        }
    }

    /// A label in a box, just over its square's centre.
    fn tooltip(&self, subsquare: Subsquare, bounds: Rect) -> Vec<Item> {
        let (label, font) = (&self.labels[subsquare], self.sizing.font);
        let size = Size::new(self.sizing.extent(label).width + 0.7, 1.4) * font;
        let target = self.area(subsquare).center();
        let within = bounds.inflate(-size.width / 2.0, -size.height / 2.0);
        let centre = within.nearest_point(Point::new(target.x, target.y - 1.3 * font));
        let outline = Stroke::solid(Ink::Line, self.sizing.weight(0.8));
        let frame = Shape::rounded(Rect::from_center_size(centre, size), 0.3 * font);
        vec![
            frame.filled(Ink::Accent).outlined(outline),
            self.sizing.written(label, centre, font),
        ]
    }
}
