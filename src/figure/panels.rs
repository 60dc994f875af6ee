//! The figure of one dissection: its views side by side, any insets under them, and the leaders.
//!
//! The plainest layout that holds every label is the one taken. A margin is added only if the labels
//! need it, and so is each inset.

use super::emphasis::{Emphasis, named_squares};
use super::error::FigureErrorKind as Kind;

use super::inset::{Magnifier, Window, Windows};
use super::leaders::{self, MAX_LEADERS};
use super::panel::{Content, Panel};
use super::quilt::{MAX_GRID_SIDE, Row};
use super::scene::{Ink, Point, Scene, Shape, point};
use super::{FigureError, Inset, Style, View, label};
use crate::tiling::Dissection;

/// A dissection with the layers that the style asks for. The caption is not among them.
pub fn quilt_scene(
    given: &Dissection,
    style: &Style,
    interactive: bool,
) -> Result<Scene, FigureError> {
    let figure = Figure::new(given, style, interactive)?;
    let layouts = figure.layouts()?;
    let mut best = figure.compose(&layouts[0]);
    for layout in &layouts[1..] {
        if best.labels_left_out == 0 {
            break;
        }
        let scene = figure.compose(layout);
        if scene.labels_left_out < best.labels_left_out {
            best = scene;
        }
    }
    Ok(best)
}

/// A dissection on a plate, where all are drawn alike: with no margin and no inset.
pub(super) fn cell_scene(given: &Dissection, style: &Style) -> Result<Scene, FigureError> {
    Ok(Figure::new(given, style, false)?.compose(&Layout::default()))
}

/// The room that is made for labels.
#[derive(Default)]
struct Layout {
    margin: f64,
    windows: Vec<Window>,
}

struct Figure<'a> {
    content: Content,
    views: Vec<View>,
    style: &'a Style,
    interactive: bool,
}

impl<'a> Figure<'a> {
    fn new(given: &Dissection, style: &'a Style, interactive: bool) -> Result<Self, FigureError> {
        let side = given.width().max(given.height());
        if style.grid && side > MAX_GRID_SIDE {
            let limit = MAX_GRID_SIDE;
            return Err(Kind::GridTooFine { side, limit }.into());
        }
        let dissection = style.oriented(given);
        let resolutions =
            given.transformed_resolutions(&style.crosses, style.orientation.symmetry());
        let content = Content {
            emphasis: Emphasis::new(&dissection, &resolutions, style)?,
            labels: label::texts(dissection.squares(), style.labels),
            dissection,
            resolutions,
        };
        Ok(Figure {
            content,
            views: style.views(),
            style,
            interactive,
        })
    }

    fn row(&self, margin: f64) -> Row {
        let dissection = &self.content.dissection;
        let extent = point(dissection.width() as f64, dissection.height() as f64);
        Row::new(extent, &self.views, margin, self.style)
    }

    /// The layouts to try, plainest first. There is at least one.
    fn layouts(&self) -> Result<Vec<Layout>, FigureError> {
        let row = self.row(0.0);
        let magnifier = Magnifier::new(&self.content, &self.views, row.placements[0], self.style);
        let small = magnifier.small_squares();
        // Where nearly everything is too small, nothing short of a larger figure will help.
        let can_be_helped = !self.content.labels.is_empty() && small.len() <= MAX_LEADERS;
        let Windows { windows, needed } = match &self.style.inset {
            Inset::Auto if can_be_helped => magnifier.choose(small.clone()),
            Inset::Auto | Inset::Off => Windows::default(),
            Inset::On => magnifier
                .choose(magnifier.smallest_squares())
                .at_least_one(),
            Inset::Around(squares) => {
                let squares = named_squares("inset", squares, self.content.dissection.order())?;
                magnifier.around(&squares).ok_or(Kind::TooLargeToMagnify)?
            }
        };
        // Wide enough for the longest of the labels, and a short leader.
        let texts = small
            .iter()
            .filter_map(|square| self.content.labels.get(square.index()));
        let longest = texts.map(|text| label::extent(text).x).reduce(f64::max);
        let margin = longest.map(|ems| (ems + 1.4) * self.style.least_font());
        let margins = [0.0].into_iter().chain(margin.filter(|_| can_be_helped));
        let layouts = (needed..=windows.len()).flat_map(|count| {
            let windows = &windows[..count];
            margins.clone().map(|margin| Layout {
                margin,
                windows: windows.to_vec(),
            })
        });
        Ok(layouts.collect())
    }

    fn compose(&self, layout: &Layout) -> Scene {
        let row = self.row(layout.margin);
        let magnifier = Magnifier::new(&self.content, &self.views, row.placements[0], self.style);
        let mut scene = row.empty_scene(self.interactive);
        let mut insets = Vec::new();
        for (index, &view) in self.views.iter().enumerate() {
            let placement = row.placements[index];
            let own_insets = magnifier.draw(&layout.windows, view, self.interactive);
            let frames = magnifier.frames(&layout.windows, placement);
            // A frame passes under a vertex, but it would strike through a bare label.
            let is_uncut = |area| view.graph || frames.iter().all(|&f| !magnifier.cuts(f, area));
            let is_in_an_inset = |square| own_insets.iter().any(|i| i.labelled.contains(&square));

            let panel = Panel::new(&self.content, view, placement, self.style);
            let mut own = Scene::new(row.size, self.interactive);
            let callouts = panel.draw(&mut own, is_uncut);
            let tags = magnifier.draw_frames(&mut own, &frames);
            let mut callouts = leaders::set_at_home(&mut own, callouts, self.style);
            callouts.retain(|callout| !callout.subsquare.is_some_and(is_in_an_inset));
            callouts.extend(tags);
            let left_out =
                leaders::lead_out(&mut own, callouts, row.territories[index], self.style);
            own.labels_left_out += left_out.len();
            if self.interactive {
                panel.draw_targets(&mut own);
            }
            scene.place(own, Point::default());
            insets.extend(own_insets);
        }
        if self.views.len() > 1 {
            self.draw_letters(&mut scene, &row);
        }
        magnifier.append(&mut scene, insets);
        scene
    }

    /// "(a)", "(b)" and so on, under the panels.
    fn draw_letters(&self, scene: &mut Scene, row: &Row) {
        let share = scene.size.x / self.views.len() as f64;
        let Some(size) = label::legible(share / 2.0, self.style) else {
            scene.labels_left_out += self.views.len();
            return;
        };
        for (letter, placement) in ('a'..='z').zip(&row.placements) {
            let centre = point(placement.border().centre().x, scene.size.y + size);
            let text = Shape::label(centre, size, &format!("({letter})"), false);
            scene.add("panel-letters", text.filled(Ink::Line));
        }
        scene.size.y += 1.65 * size;
    }
}
