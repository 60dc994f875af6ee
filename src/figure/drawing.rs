//! A figure laid out and captioned, ready for any of the writers.

use std::collections::BTreeSet;

use super::error::FigureErrorKind as Kind;
use super::layout::caption::{Caption, NOT_TO_SCALE};
use super::layout::cells::cells_of;
use super::layout::columns::choose_grid;
use super::{
    FigureError, Format, MAX_CAPTION, Note, Panel, Room, Scene, Setting, Sketch, Style, Titles,
    quilt_scene, tex,
};
use crate::notation::FIGURE_MARK;
use crate::tiling::Dissection;

/// Finished scenes, with what a file needs besides.
pub struct Drawing {
    /// Only a PDF has more than one, and there is always one.
    pub(super) pages: Vec<Scene>,
    pub(super) format: Format,
    pub(super) style: Style,
    pub(super) title: String,
    /// The codes and settings, so that the file can be opened again. It is plain ASCII.
    pub(super) source: String,
    pub(super) notes: Vec<Note>,
    pub(super) panels_of_cells: Vec<usize>,
}

impl Drawing {
    /// One dissection, or several.
    pub fn new(panels: &[Panel], style: &Style, format: Format) -> Result<Drawing, FigureError> {
        let (mut panels, mut style) = (panels.to_vec(), style.common_to(panels));
        for name in panels.iter_mut().flat_map(|panel| &mut panel.name) {
            *name = name.chars().take(MAX_CAPTION).collect();
        }
        let has_template = matches!(style.titles, Titles::Template(_));
        if let [lone] = &mut panels[..] {
            // A lone panel's settings are the figure's, and only a template shows its name.
            style = style.overridden_by(std::mem::take(&mut lone.settings));
            lone.name.take_if(|_| !has_template);
        }
        let source = source(&style, panels.iter().flat_map(Panel::query_pairs));
        let notes = make_settable(texts_of(&mut panels, &mut style), format);
        if let Some(sort) = style.sort {
            sort.arrange(&mut panels, |panel| &panel.dissection);
        }
        let mut drawing = match (&panels[..], style.views().len()) {
            ([], _) => return Err(Kind::NothingToDraw.into()),
            ([lone], 1) if !has_template => Drawing::of_view(&lone.dissection, &style, format)?,
            _ => Drawing::of_grid(&panels, &style, format)?,
        };
        drawing.source = source;
        drawing.notes.extend(notes);
        Ok(drawing)
    }

    /// A step of the search, or of solving by hand. It has no code, so the file carries the `link` that shows it.
    pub fn of_sketch(sketch: &Sketch, link: &str, style: &Style, format: Format) -> Drawing {
        let mut style = style.clone();
        style.forget_dissection();
        style.layers.clear();
        let source = source(&style, [("link", link.to_owned())].into_iter());
        let notes = make_settable([&mut style.caption], format);
        let scene = |style: &Style| sketch.scene(&style.above_caption());
        let holds_every_label = |style: &Style| scene(style).labels_left_out == 0;
        let (pages, title) = (vec![scene(&style)], sketch.title());
        let mut drawing = Drawing::of_pages(pages, title, &style, format, holds_every_label);
        drawing.source = source;
        drawing.notes.extend(notes);
        drawing
    }

    fn of_view(quilt: &Dissection, style: &Style, format: Format) -> Result<Drawing, FigureError> {
        let scene = |style: &Style| quilt_scene(quilt, &style.above_caption());
        let holds_every_label =
            |style: &Style| scene(style).is_ok_and(|it| it.labels_left_out == 0);
        Ok(Drawing {
            panels_of_cells: vec![0],
            ..Drawing::of_pages(
                vec![scene(style)?],
                quilt.description(),
                style,
                format,
                holds_every_label,
            )
        })
    }

    fn of_grid(panels: &[Panel], style: &Style, format: Format) -> Result<Drawing, FigureError> {
        let (cells, has_pages) = (cells_of(panels, style)?, format == Format::Pdf);
        let above_caption = style.above_caption();
        let grid = choose_grid(&cells, &above_caption, has_pages);
        let title = match panels {
            [lone] => lone.dissection.description(),
            _ => format!("A plate of {} dissections into squares", panels.len()),
        };
        let mut drawing = Drawing::of_pages(grid.pages(false)?, title, style, format, |style| {
            choose_grid(&cells, &style.above_caption(), has_pages).holds_every_label()
        });
        drawing.panels_of_cells = cells.iter().map(|cell| cell.panel).collect();
        let (asked, used) = (style.columns, grid.shape.columns);
        if (1..used).contains(&asked) {
            drawing.notes.push(Note::ColumnsAdded { asked, used });
        }
        if let count @ 2.. = drawing.pages.len() {
            drawing.notes.push(Note::Pages { count });
        }
        Ok(drawing)
    }

    /// `holds_every_label` lays the figure out again in another style, to find the room that it needs.
    fn of_pages(
        mut pages: Vec<Scene>,
        mut title: String,
        style: &Style,
        format: Format,
        holds_every_label: impl Fn(&Style) -> bool,
    ) -> Drawing {
        if let Some(last) = pages.pop() {
            pages.push(Caption::of(style).under(last, "captions"));
        }
        for page in &mut pages {
            page.whiten_labels_on_dark_fills(style);
        }
        let mut notes = Vec::new();
        if let count @ 1.. = pages.iter().map(|page| page.labels_left_out).sum::<usize>() {
            let room = Room::find(style, holds_every_label);
            notes.push(Note::LabelsLeftOut { count, room });
        }
        if pages.iter().any(|page| page.is_spread) {
            title = format!("{title}, {NOT_TO_SCALE}");
            if !style.scale_note && !style.caption_says_not_to_scale() {
                notes.push(Note::NotToScale);
            }
        }
        Drawing {
            pages,
            format,
            style: style.clone(),
            title,
            source: String::new(),
            notes,
            panels_of_cells: Vec::new(),
        }
    }
}

/// The line by which a file opens again: its settings, and then what it is of.
fn source(style: &Style, subject: impl Iterator<Item = (&'static str, String)>) -> String {
    let subject = form_urlencoded::Serializer::new(String::new())
        .extend_pairs(subject)
        .finish();
    format!("{FIGURE_MARK}{}&{subject}", style.query())
}

/// All that the author has written in a figure.
fn texts_of<'a>(panels: &'a mut [Panel], style: &'a mut Style) -> Vec<&'a mut String> {
    let (mut texts, mut labels) = (vec![&mut style.caption], Vec::from_iter(&mut style.label));
    if let Titles::Template(template) = &mut style.titles {
        texts.push(template);
    }
    for Panel { name, settings, .. } in panels {
        texts.extend(name);
        for setting in settings {
            if let Setting::Label(own) = setting {
                labels.extend(own);
            }
        }
    }
    texts.extend(labels.into_iter().flat_map(|label| &mut label.text));
    texts
}

/// Replaces the characters that a format cannot set, and gives a note for each. This comes before the layout,
/// which must leave room for the replacements.
fn make_settable<'a>(texts: impl IntoIterator<Item = &'a mut String>, format: Format) -> Vec<Note> {
    let texts = texts.into_iter().filter(|_| format.is_tex());
    let replaced: BTreeSet<char> = texts.flat_map(tex::replace_unsettable).collect();
    let note = |character| Note::NotInTex { character };
    replaced.into_iter().map(note).collect()
}
