//! A figure laid out and captioned, ready for any of the writers.

use std::collections::BTreeSet;

use super::error::FigureErrorKind as Kind;
use super::layout::caption::{Caption, NOT_TO_SCALE};
use super::layout::plate::Plate;
use super::{FigureError, Format, Note, Room, Scene, Sketch, Style, Subject, quilt_scene, tex};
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
    pub(super) source: Option<String>,
    pub(super) notes: Vec<Note>,
}

impl Drawing {
    /// One dissection, or a plate of several.
    pub fn new(
        subjects: &[Subject],
        style: &Style,
        format: Format,
    ) -> Result<Drawing, FigureError> {
        let mut subjects = Subject::as_kept(subjects);
        let mut style = match subjects.len() {
            1 => style.clone(),
            _ => style.clone().for_plate(),
        };
        let (settings, codes) = (style.query(), Subject::query(&subjects));
        let names = subjects.iter_mut().flat_map(|subject| &mut subject.name);
        let labels = style.label.iter_mut().flat_map(|label| &mut label.text);
        let notes = make_settable(names.chain(labels).chain([&mut style.caption]), format);
        let mut drawing = match &subjects[..] {
            [] => return Err(Kind::NothingToDraw.into()),
            [subject] => Drawing::of_quilt(&subject.dissection, &style, format)?,
            _ => Drawing::of_plate(&subjects, &style, format)?,
        };
        drawing.source = Some(format!("{FIGURE_MARK}{settings}&{codes}"));
        drawing.notes.extend(notes);
        Ok(drawing)
    }

    /// A step of the search.
    pub fn of_sketch(sketch: &Sketch, style: &Style, format: Format) -> Drawing {
        let mut style = style.clone();
        let notes = make_settable([&mut style.caption], format);
        let scene = |style: &Style| sketch.scene(&style.above_caption());
        let holds_every_label = |style: &Style| scene(style).labels_left_out == 0;
        let (pages, title) = (vec![scene(&style)], sketch.title());
        let mut drawing = Drawing::of_pages(pages, title, &style, format, holds_every_label);
        drawing.notes.extend(notes);
        drawing
    }

    fn of_quilt(quilt: &Dissection, style: &Style, format: Format) -> Result<Drawing, FigureError> {
        let scene = |style: &Style| quilt_scene(quilt, &style.above_caption());
        Ok(Drawing::of_pages(
            vec![scene(style)?],
            quilt.description(),
            style,
            format,
            |style| scene(style).is_ok_and(|scene| scene.labels_left_out == 0),
        ))
    }

    fn of_plate(
        subjects: &[Subject],
        style: &Style,
        format: Format,
    ) -> Result<Drawing, FigureError> {
        let plate = Plate::new(subjects, style)?;
        let has_pages = format == Format::Pdf;
        let grid = plate.grid(&style.above_caption(), has_pages);
        let title = format!("A plate of {} dissections into squares", subjects.len());
        let mut drawing = Drawing::of_pages(grid.pages(), title, style, format, |style| {
            plate
                .grid(&style.above_caption(), has_pages)
                .holds_every_label()
        });
        if (1..grid.columns).contains(&style.columns) {
            drawing.notes.push(Note::ColumnsAdded {
                asked: style.columns,
                used: grid.columns,
            });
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
            source: None,
            notes,
        }
    }
}

/// Replaces the characters that a format cannot set, and gives a note for each. This comes before the layout,
/// which must leave room for the replacements.
fn make_settable<'a>(texts: impl IntoIterator<Item = &'a mut String>, format: Format) -> Vec<Note> {
    let texts = texts.into_iter().filter(|_| format.is_tex());
    let replaced: BTreeSet<char> = texts.flat_map(tex::replace_unsettable).collect();
    let note = |character| Note::NotInTex { character };
    replaced.into_iter().map(note).collect()
}
