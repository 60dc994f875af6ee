//! The figure of one dissection: its views side by side, or in rows if their labels need the room.

use kurbo::{Point, Size};

use super::caption::{Caption, NOT_TO_SCALE};
use super::content::Content;
use super::fit::Fitting;
use super::inset::QuiltScenes;
use super::placement::Allotment;
use crate::figure::scene::Scene;
use crate::figure::{FigureError, Style, View};
use crate::tiling::Dissection;

/// A dissection with the layers that the style asks for, and its insets. The caption is not among them.
pub fn quilt_scene(given: &Dissection, style: &Style) -> Result<Scene, FigureError> {
    let views = style.views();
    let content = &Content::new(given, style)?;
    if let [view] = views[..] {
        return Ok(lone_view(content, view, style)?.joined());
    }
    let in_columns = |columns: usize| Panels::new(content, &views, columns, style).scene();
    if style.columns > 0 {
        return in_columns(style.columns.min(views.len()));
    }
    let mut best = in_columns(views.len())?;
    let mut fewer: Vec<usize> = (2..=views.len())
        .map(|rows| views.len().div_ceil(rows))
        .collect();
    fewer.dedup();
    for columns in fewer {
        if best.labels_left_out == 0 {
            break;
        }
        let in_more_rows = in_columns(columns)?;
        // A figure that is far too small for its labels in any case stays in one row.
        if 4 * in_more_rows.labels_left_out <= best.labels_left_out {
            best = in_more_rows;
        }
    }
    Ok(best)
}

fn lone_view(content: &Content, view: View, style: &Style) -> Result<QuiltScenes, FigureError> {
    let mut fitting = Fitting::whole(content, view, style);
    let is_spread = fitting.spreads();
    let note = Caption::scale_note(style);
    if is_spread && view.squares {
        fitting.allotment.size.height -= note.height();
    }
    let mut scenes = fitting.scenes(is_spread)?;
    if scenes.figure.is_spread {
        scenes.figure = note.under(scenes.figure, "scale-note");
    }
    Ok(scenes)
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
        let letters = panels
            .letter(0, true)
            .height()
            .max(panels.letter(0, false).height());
        let room = panels.share - Size::new(0.0, letters);
        let allot = |&view: &View| Allotment::new(room, view, style);
        let mut allotments: Vec<Allotment> = views.iter().map(allot).collect();

        // The margins differ, and what is inside them does not.
        let mean_margin =
            |row: &[Allotment]| row.iter().map(|a| a.margin).sum::<f64>() / columns as f64;
        let across = allotments
            .chunks(columns)
            .map(mean_margin)
            .fold(0.0, f64::max);
        let down = allotments.iter().map(|a| a.margin).fold(0.0, f64::max);
        for allotment in &mut allotments {
            allotment.size += Size::new(allotment.margin - across, allotment.margin - down) * 2.0;
        }
        let fitting = |(&view, allotment): (&View, Allotment)| Fitting {
            content,
            view,
            allotment,
            style,
        };
        panels.fittings = views.iter().zip(allotments).map(fitting).collect();
        panels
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

    fn scene(&self) -> Result<Scene, FigureError> {
        let mut rows = Vec::new();
        for (row, fittings) in self.fittings.chunks(self.columns).enumerate() {
            let drawn = fittings.iter().map(|f| f.scenes(f.spreads()));
            let drawn: Vec<QuiltScenes> = drawn.collect::<Result<_, _>>()?;
            // The figures are level, whatever insets are under them.
            let middle = |scenes: &QuiltScenes| scenes.figure.size.height / 2.0;
            let level = drawn.iter().map(middle).fold(0.0, f64::max);
            let room = fittings
                .iter()
                .map(|f| f.allotment.size.height)
                .fold(0.0, f64::max);
            let lowered = |scenes: QuiltScenes| {
                let drop = level - middle(&scenes);
                let scene = scenes.joined();
                (drop.min(room - scene.size.height), scene)
            };
            let panels: Vec<(f64, Scene)> = drawn.into_iter().map(lowered).collect();
            let foot = panels
                .iter()
                .map(|(top, scene)| top + scene.size.height)
                .fold(0.0, f64::max);
            let lettered = |(column, (top, scene)): (usize, (f64, Scene))| {
                let letter = self.letter(row * self.columns + column, scene.is_spread);
                let size = Size::new(scene.size.width, foot);
                let scene = Scene::of_parts(size, [(scene, Point::new(0.0, top))]);
                letter.under(scene, "panel-letters")
            };
            let panels = panels.into_iter().enumerate().map(lettered).collect();
            rows.push(Scene::in_a_row(panels, self.gutter));
        }
        Ok(Scene::in_a_column(rows, self.gutter))
    }
}
