//! The figure of one dissection: its views side by side, any insets under them, and the leaders.
//!
//! The plainest layout that holds every label is the one taken. A margin is added only if the labels
//! need it, and so is each inset.

use kurbo::{Point, Size};

use super::label;
use super::leaders::{self, MAX_LEADERS};
use super::magnifier::{Magnifier, Window, Windows};
use super::panel::{Content, Panel};
use crate::figure::error::FigureErrorKind as Kind;
use crate::figure::layers::emphasis::{Emphasis, named_squares};
use crate::figure::layers::quilt::{MAX_GRID_SIDE, Row};
use crate::figure::scene::{Ink, Scene, Shape};
use crate::figure::{FigureError, Inset, Style, View};
use crate::tiling::Dissection;

/// A dissection with the layers that the style asks for, and its insets. The caption is not among them.
pub fn quilt_scene(
    given: &Dissection,
    style: &Style,
    interactive: bool,
) -> Result<Scene, FigureError> {
    Ok(QuiltScenes::new(given, style, interactive)?.joined())
}

/// A dissection on a plate, where all are drawn alike: with no margin and no inset.
pub fn cell_scene(given: &Dissection, style: &Style) -> Result<Scene, FigureError> {
    let figure = Figure::new(given, style, false)?;
    let scene = figure.compose(&Layout::PLAIN).figure;
    if scene.labels_left_out == 0 {
        return Ok(scene);
    }
    // A few leaders in a figure too small for the rest would only be clutter.
    let layout = Layout {
        has_leaders: false,
        ..Layout::PLAIN
    };
    Ok(figure.compose(&layout).figure)
}

/// A figure and its insets, apart, for a screen to arrange as it has room.
pub struct QuiltScenes {
    pub figure: Scene,
    pub insets: Vec<Scene>,
    /// On paper, the insets stand in rows of this many.
    across: usize,
}

impl QuiltScenes {
    pub fn new(given: &Dissection, style: &Style, interactive: bool) -> Result<Self, FigureError> {
        let figure = Figure::new(given, style, interactive)?;
        let layouts = figure.layouts()?;
        let mut best = figure.compose(&layouts[0]);
        for layout in &layouts[1..] {
            if best.labels_left_out() == 0 {
                break;
            }
            let scenes = figure.compose(layout);
            if scenes.labels_left_out() < best.labels_left_out() {
                best = scenes;
            }
        }
        Ok(best)
    }

    pub fn labels_left_out(&self) -> usize {
        let scenes = self.insets.iter().chain([&self.figure]);
        scenes.map(|scene| scene.labels_left_out).sum()
    }

    /// The figure, with its insets in centred rows at its foot.
    fn joined(self) -> Scene {
        let mut scene = self.figure;
        let page = scene.size.width;
        for row in self.insets.chunks(self.across) {
            let width = row[0].size.width;
            let pitch = (page - width) / (self.across.max(2) - 1) as f64;
            let mut corner = Point::new(
                (page - width - (row.len() - 1) as f64 * pitch) / 2.0,
                scene.size.height + 0.03 * page,
            );
            for inset in row {
                scene.size.height = scene.size.height.max(corner.y + inset.size.height);
                scene.place(inset.clone(), corner);
                corner.x += pitch;
            }
        }
        scene
    }
}

/// The room that is made for labels.
struct Layout {
    has_leaders: bool,
    margin: f64,
    windows: Vec<Window>,
    /// The number of insets in a row, which sets their size.
    across: usize,
}

impl Layout {
    const PLAIN: Layout = Layout {
        has_leaders: true,
        margin: 0.0,
        windows: Vec::new(),
        across: 1,
    };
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
        let extent = Size::new(dissection.width() as f64, dissection.height() as f64);
        Row::new(extent, &self.views, margin, self.style)
    }

    fn magnifier(&self, row: &Row, across: usize) -> Magnifier<'_> {
        Magnifier {
            content: &self.content,
            views: &self.views,
            placement: row.placements[0],
            style: self.style,
            across,
        }
    }

    /// The layouts to try, plainest first. There is at least one.
    fn layouts(&self) -> Result<Vec<Layout>, FigureError> {
        let row = self.row(0.0);
        let small = self.magnifier(&row, 1).small_squares();
        // Where nearly everything is too small, nothing short of a larger figure will help.
        let can_be_helped = !self.content.labels.is_empty() && small.len() <= MAX_LEADERS;
        let choose = |across: usize| {
            let magnifier = self.magnifier(&row, across);
            match &self.style.inset {
                Inset::Auto if can_be_helped => Ok(magnifier.choose(small.clone())),
                Inset::Auto | Inset::Off => Ok(Windows::default()),
                Inset::On => Ok(magnifier
                    .choose(magnifier.smallest_squares())
                    .at_least_one()),
                Inset::Around(squares) => {
                    let squares = named_squares("inset", squares, self.content.dissection.order())?;
                    magnifier
                        .around(&squares)
                        .ok_or(FigureError::from(Kind::TooLargeToMagnify))
                }
            }
        };
        // Wide enough for the longest of the labels, and a short leader.
        let texts = small
            .iter()
            .filter_map(|square| self.content.labels.get(square.index()));
        let longest = texts.map(|text| label::extent(text).width).reduce(f64::max);
        let margin = longest.map(|ems| (ems + 1.4) * self.style.least_font());
        let margins = [0.0].into_iter().chain(margin.filter(|_| can_be_helped));

        let mut layouts = Vec::new();
        let mut offer = |windows: &[Window], across: usize| {
            layouts.extend(margins.clone().map(|margin| Layout {
                margin,
                windows: windows.to_vec(),
                across,
                ..Layout::PLAIN
            }));
        };
        // Each view has its insets under it. With one view, a lone inset is large, and more go in pairs.
        let views = self.views.len();
        let Windows { windows, needed } = choose(views)?;
        let most = if views == 1 {
            windows.len().min(1)
        } else {
            windows.len()
        };
        (needed..=most).for_each(|count| offer(&windows[..count], views));
        if windows.len() > most {
            let Windows { windows, needed } = choose(2)?;
            let least = needed.max(2).min(windows.len());
            (least..=windows.len()).for_each(|count| offer(&windows[..count], 2));
        }
        Ok(layouts)
    }

    fn compose(&self, layout: &Layout) -> QuiltScenes {
        let row = self.row(layout.margin);
        let magnifier = self.magnifier(&row, layout.across);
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
            if layout.has_leaders {
                callouts =
                    leaders::lead_out(&mut own, callouts, row.territories[index], self.style);
            }
            own.labels_left_out += callouts.len();
            if self.interactive {
                panel.draw_targets(&mut own);
            }
            scene.place(own, Point::ZERO);
            insets.extend(own_insets.into_iter().enumerate());
        }
        if self.views.len() > 1 {
            self.draw_letters(&mut scene, &row);
        }
        // Window by window, so that each view of one is under its panel.
        insets.sort_by_key(|(window, _)| *window);
        QuiltScenes {
            figure: scene,
            insets: insets.into_iter().map(|(_, inset)| inset.scene).collect(),
            across: layout.across,
        }
    }

    /// "(a)", "(b)" and so on, under the panels.
    fn draw_letters(&self, scene: &mut Scene, row: &Row) {
        let share = scene.size.width / self.views.len() as f64;
        let Some(size) = label::legible(share / 2.0, self.style) else {
            scene.labels_left_out += self.views.len();
            return;
        };
        for (letter, placement) in ('a'..='z').zip(&row.placements) {
            let centre = Point::new(placement.border().center().x, scene.size.height + size);
            let text = Shape::label(centre, size, &format!("({letter})"), false);
            scene.add("panel-letters", text.filled(Ink::Line));
        }
        scene.size.height += 1.65 * size;
    }
}
