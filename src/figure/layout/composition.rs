//! The figure of one dissection: its views side by side, or in rows if their labels need the room.

use kurbo::{Point, Rect, Size};

use super::caption::{Caption, NOT_TO_SCALE, with_label_lists};
use super::content::Content;
use super::fit::Fitting;
use super::inset::with_insets;
use super::panel::Panel;
use super::smith::smith_scene;
use crate::figure::error::FigureError;
use crate::figure::scene::Scene;
use crate::figure::settings::{Style, View};
use crate::tiling::Dissection;

/// A dissection with the layers that the style asks for, its insets, and its list of the labels that have
/// no room. The caption is not among them.
pub fn quilt_scene(given: &Dissection, style: &Style) -> Result<Scene, FigureError> {
    let content = &Content::new(given, style)?;
    let [view] = style.views()[..] else {
        return panels_scene(content, style, false);
    };
    let mut fitting = Fitting::new(content, view, style.page(), style);
    let share = fitting.spread_share();
    let note = Caption::scale_note(style);
    if share > 0.0 && view.squares {
        fitting = fitting.without(Size::new(0.0, note.height()));
    }
    let draw = |taken: f64| {
        let fitting = fitting.without(Size::new(0.0, taken));
        Ok(vec![view_scene(fitting, share, false)?])
    };
    let scene = with_label_lists::<FigureError>(fitting.allotment.size, style, draw)?.remove(0);
    Ok(match scene.is_spread {
        true => note.under(scene, "scale-note"),
        false => scene,
    })
}

/// The same for the screen, with parts that answer to the pointer. A lone view is a `share` of the way from
/// true to spread, and leaves the words under it to the page.
pub fn screen_scene(given: &Dissection, style: &Style, share: f64) -> Result<Scene, FigureError> {
    let content = &Content::new(given, style)?;
    match style.views()[..] {
        [view] => view_scene(
            Fitting::new(content, view, style.page(), style),
            share,
            true,
        ),
        _ => panels_scene(content, style, true),
    }
}

/// The first view for the screen, with the squares on their way to their places. `areas` are by subsquare, and
/// in the dissection's own units.
pub fn moving_scene(
    given: &Dissection,
    style: &Style,
    areas: &[Rect],
) -> Result<Scene, FigureError> {
    let content = &Content::new(given, style)?;
    let mut painter = Fitting::new(content, style.views()[0], style.page(), style).painter(0.0);
    let border = painter.placement.border;
    let scale = border.width() / content.dissection.width() as f64;
    let placed = |area: &Rect| area.scale_from_origin(scale) + border.origin().to_vec2();
    painter.placement.areas = areas.iter().map(placed).collect();
    let mut scene = painter.placement.empty_scene(true);
    Panel {
        has_leaders: false,
        ..Panel::new(content, painter)
    }
    .draw(&mut scene);
    Ok(scene)
}

/// How far a style has a dissection's first view spread: 0 is to scale, and 1 is spread.
pub fn spread_share(given: &Dissection, style: &Style) -> Result<f64, FigureError> {
    let content = &Content::new(given, style)?;
    Ok(Fitting::new(content, style.views()[0], style.page(), style).spread_share())
}

fn view_scene(fitting: Fitting, share: f64, interactive: bool) -> Result<Scene, FigureError> {
    match fitting.view {
        View::NETWORK => Ok(smith_scene(&fitting, interactive)),
        _ => with_insets(fitting, share, interactive),
    }
}

/// The views take the fewest rows in which each has room for two thirds of its labels, or else one row.
fn panels_scene(content: &Content, style: &Style, interactive: bool) -> Result<Scene, FigureError> {
    let views = style.views();
    let in_columns = |columns: usize| Panels::new(content, &views, columns, style);
    let mut choices = Vec::from_iter((1..=views.len()).map(|rows| views.len().div_ceil(rows)));
    choices.dedup();
    let is_roomy = |view: &Scene| 3 * view.unlabelled.count() <= content.labels.len();
    let suits = |&columns: &usize| {
        let views = in_columns(columns).views(0.0, false);
        views.is_ok_and(|views| views.iter().all(is_roomy))
    };
    let columns = match style.columns {
        0 => choices.into_iter().find(suits).unwrap_or(views.len()),
        asked => asked.min(views.len()),
    };
    in_columns(columns).scene(interactive)
}

/// Several views in a grid, with their rectangles at one scale.
struct Panels<'a> {
    fittings: Vec<Fitting<'a>>,
    style: &'a Style,
    columns: usize,
    gutter: f64,
    /// What each has, on average, with its letter.
    share: Size,
}

impl<'a> Panels<'a> {
    fn new(content: &'a Content, views: &[View], columns: usize, style: &'a Style) -> Panels<'a> {
        let page = style.page();
        let gutter = (1.5 * style.font).clamp(0.02 * page.min_side(), 0.04 * page.min_side());
        let share = |length: f64, count: usize| (length + gutter) / count as f64 - gutter;
        let rows = views.len().div_ceil(columns);
        let mut panels = Panels {
            fittings: Vec::new(),
            style,
            columns,
            gutter,
            share: Size::new(share(page.width, columns), share(page.height, rows)),
        };
        let fitting = |&view: &View| Fitting::new(content, view, panels.room(), style);
        let fittings: Vec<Fitting> = views.iter().map(fitting).collect();

        // The margins differ, and what is inside them does not.
        let margin = |fitting: &Fitting| fitting.allotment.margin;
        let mean_margin = |row: &[Fitting]| row.iter().map(margin).sum::<f64>() / columns as f64;
        let across = fittings
            .chunks(columns)
            .map(mean_margin)
            .fold(0.0, f64::max);
        let down = fittings.iter().map(margin).fold(0.0, f64::max);
        let evened =
            |it: &Fitting<'a>| it.without(Size::new(across - margin(it), down - margin(it)) * 2.0);
        panels.fittings = fittings.iter().map(evened).collect();
        panels
    }

    /// What each has, on average, over its letter.
    fn room(&self) -> Size {
        let [spread, plain] = [true, false].map(|is_spread| self.letter(0, is_spread).height());
        self.share - Size::new(0.0, spread.max(plain))
    }

    /// "(a)", "(b)" and so on.
    fn letter(&self, index: usize, is_spread: bool) -> Caption {
        let mut text = format!("({})", char::from(b'a' + index as u8));
        if is_spread && self.style.needs_scale_note() {
            text = text + " " + NOT_TO_SCALE;
        }
        let size = self.style.font.min(0.09 * self.share.min_side());
        let room = Size::new(0.7 * self.share.width, 0.35 * self.share.height);
        Caption::within(&text, size.max(self.style.least_font()), room)
    }

    /// With some height `taken` from each.
    fn views(&self, taken: f64, interactive: bool) -> Result<Vec<Scene>, FigureError> {
        let scene = |fitting: &Fitting| {
            let fitting = fitting.without(Size::new(0.0, taken));
            view_scene(fitting, fitting.spread_share(), interactive)
        };
        self.fittings.iter().map(scene).collect()
    }

    fn scene(&self, interactive: bool) -> Result<Scene, FigureError> {
        let narrowest = self.fittings.iter().map(|it| it.allotment.size.width);
        let room = Size::new(narrowest.fold(f64::MAX, f64::min), self.room().height);
        let scenes = with_label_lists(room, self.style, |taken| self.views(taken, interactive))?;
        let mut scenes = scenes.into_iter().enumerate().peekable();
        let mut rows = Vec::new();
        while scenes.peek().is_some() {
            rows.push(self.row(scenes.by_ref().take(self.columns).collect()));
        }
        Ok(Scene::in_a_column(rows, self.gutter))
    }

    /// The rectangles are level, whatever is under them, and so are the letters.
    fn row(&self, scenes: Vec<(usize, Scene)>) -> Scene {
        let middle = |scene: &Scene| scene.subject_bounds().center().y;
        let level = scenes.iter().map(|(_, it)| middle(it)).fold(0.0, f64::max);
        let top = |it: &Scene| (level - middle(it)).min(self.room().height - it.size.height);
        let feet = scenes.iter().map(|(_, it)| top(it) + it.size.height);
        let foot = feet.fold(0.0, f64::max);
        let lettered = |(index, scene): (usize, Scene)| {
            let letter = self.letter(index, scene.is_spread);
            let (size, corner) = (
                Size::new(scene.size.width, foot),
                Point::new(0.0, top(&scene)),
            );
            letter.under(Scene::of_parts(size, [(scene, corner)]), "panel-letters")
        };
        Scene::in_a_row(scenes.into_iter().map(lettered).collect(), self.gutter)
    }
}
