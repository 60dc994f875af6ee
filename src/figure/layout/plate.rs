//! Many dissections as one captioned grid, which keeps within its width and its height.

use std::cmp::Reverse;
use std::ops::Range;

use kurbo::{Point, Size};

use super::caption::Caption;
use super::content::Content;
use super::fit::Fitting;
use super::panel::Panel;
use super::smith::smith_scene;
use crate::figure::error::{FigureError, FigureErrorKind as Kind};
use crate::figure::layers::emphasis::named_squares;
use crate::figure::layers::sizing::THINNEST;
use crate::figure::number::POINTS_PER_MM;
use crate::figure::scene::{Scene, text};
use crate::figure::settings::{Spread, Style, View};
use crate::figure::subject::Subject;

/// The most figures on a plate.
pub const MAX_PLATE_FIGURES: usize = 200;
/// The most squares on a plate, all told.
const MAX_PLATE_SQUARES: usize = 5_000;

/// A figure takes this share of its column, and rows are this share of a column apart.
const FIGURE_SHARE: f64 = 0.9;
const ROW_GAP: f64 = 0.08;
// The widths of a figure, in millimetres.
/// Rather than shrink below this, a plate takes more columns or more pages than were asked for.
const SMALL: f64 = 14.0;
const COMFORTABLE: f64 = 24.0;

/// The dissections of a plate, in their order.
pub struct Plate {
    contents: Vec<Content>,
    names: Vec<Option<String>>,
}

impl Plate {
    pub fn new(subjects: &[Subject], style: &Style) -> Result<Plate, FigureError> {
        check(subjects, style)?;
        let mut subjects = subjects.to_vec();
        if let Some(sort) = style.sort {
            sort.arrange(&mut subjects, |subject| &subject.dissection);
        }
        let content = |Subject { dissection, .. }: &Subject| {
            let mut own = style.clone();
            own.crosses.clear();
            own.shade.retain(|&square| square < dissection.order());
            own.label.retain(|label| label.square < dissection.order());
            Content::new(dissection, &own)
        };
        Ok(Plate {
            contents: subjects.iter().map(content).collect::<Result<_, _>>()?,
            names: subjects.into_iter().map(|subject| subject.name).collect(),
        })
    }

    /// The grid is the same for every format, unless the columns that are asked for would not go on one
    /// page. A file that `has_pages` then goes on to more, and any other takes more columns.
    pub fn grid(&self, style: &Style, has_pages: bool) -> Grid<'_> {
        let count = self.contents.len();
        let full_width = |columns: usize, has_captions: bool| Grid {
            plate: self,
            style: style.clone(),
            columns,
            cell: FIGURE_SHARE * style.width / (columns as f64 - 1.0 + FIGURE_SHARE),
            has_captions,
        };
        if style.columns > 0 {
            let asked = full_width(style.columns, true);
            let shrunk = |per_page: usize| asked.shrunk(per_page, asked.cell.min(SMALL));
            let paged = || shrunk(style.columns).filter(|_| has_pages);
            if let Some(grid) = shrunk(count).or_else(paged) {
                return grid;
            }
        }
        let mut choices: Vec<usize> = (style.columns + 1..=count).collect();
        choices.sort_by(|&a, &b| {
            awkwardness(a, count, style).total_cmp(&awkwardness(b, count, style))
        });
        let widest = count.max(style.columns);
        let fitting = [true, false].into_iter().find_map(|has_captions| {
            let grids = choices.iter().map(|&it| full_width(it, has_captions));
            let mut grids = grids.filter(|grid| grid.fits(count));
            let Some(neatest) = grids.next() else {
                // A plate that is much wider than it is tall may have to leave some of its width unused.
                return full_width(widest, has_captions).shrunk(count, 0.1);
            };
            // Larger figures in a less tidy grid are better, if only they have room for their labels.
            let larger = grids.filter(|grid| (2..neatest.columns).contains(&grid.columns));
            let labelled = [neatest.clone()]
                .into_iter()
                .chain(larger)
                .find(Grid::labels_every_square);
            Some(labelled.unwrap_or(neatest))
        });
        fitting.unwrap_or_else(|| full_width(widest, false))
    }

    fn has_several_orders(&self) -> bool {
        let order = |content: &Content| content.dissection.order();
        self.contents
            .windows(2)
            .any(|pair| order(&pair[0]) != order(&pair[1]))
    }
}

fn check(subjects: &[Subject], style: &Style) -> Result<(), FigureError> {
    let figures = subjects.len();
    let orders = subjects.iter().map(|subject| subject.dissection.order());
    let squares = orders.clone().sum();
    if figures > MAX_PLATE_FIGURES || squares > MAX_PLATE_SQUARES {
        return Err(FigureError::from(Kind::PlateTooLarge {
            figures,
            squares,
            max_figures: MAX_PLATE_FIGURES,
            max_squares: MAX_PLATE_SQUARES,
        }));
    }
    for (setting, is_given) in [
        ("more than one panel", style.panels.len() > 1),
        ("highlight", style.highlight.is_some()),
        ("inset", style.inset.is_required()),
    ] {
        if is_given {
            return Err(Kind::NotForPlates { setting, figures }.into());
        }
    }
    let order = orders.max().unwrap_or(1);
    let labelled: Vec<usize> = style.label.iter().map(|label| label.square).collect();
    named_squares("shade", &style.shade, order)?;
    named_squares("label", &labelled, order)?;
    Ok(())
}

/// How far some columns are from a full grid that is about square, or has figures of a good size.
fn awkwardness(columns: usize, count: usize, style: &Style) -> f64 {
    let square = (count as f64).sqrt() + 0.1;
    let ideal = square.min(style.width / COMFORTABLE).max(1.9);
    let gaps = count.next_multiple_of(columns) - count;
    let single_file = if columns == 1 { 1.0 } else { 0.0 };
    gaps as f64 / columns as f64 + 0.35 * (columns as f64 - ideal).abs() + single_file
}

#[derive(Clone)]
pub struct Grid<'a> {
    plate: &'a Plate,
    style: Style,
    pub columns: usize,
    /// The width of a figure, in millimetres.
    cell: f64,
    /// Whether each figure has its name under it, or else its dimensions.
    has_captions: bool,
}

impl Grid<'_> {
    /// From one column to the next, in points.
    fn pitch(&self) -> f64 {
        self.cell / FIGURE_SHARE * POINTS_PER_MM
    }

    fn view(&self) -> View {
        self.style.views()[0]
    }

    /// The height that the rows may take, in points.
    fn room(&self) -> f64 {
        let may_be_spread = match self.style.spread {
            Spread::On => true,
            Spread::Off => false,
            Spread::Auto => self.view() != View::SQUARES,
        };
        let note = Caption::scale_note(&self.style).height();
        self.style.page().height - if may_be_spread { note } else { 0.0 }
    }

    /// With its figures as large as they can be, and no less than `least` millimetres wide, so that each
    /// run of `per_page` figures keeps within the height.
    fn shrunk(&self, per_page: usize, least: f64) -> Option<Self> {
        let cells = std::iter::successors(Some(self.cell), |cell| Some(0.97 * cell));
        let mut grids = cells.take_while(|&cell| cell >= least).map(|cell| Grid {
            cell,
            ..self.clone()
        });
        grids.find(|grid| grid.fits(per_page))
    }

    fn fits(&self, per_page: usize) -> bool {
        let (gap, room) = (ROW_GAP * self.pitch(), self.room());
        let fits = |rows: &[f64]| rows.iter().map(|row| row + gap).sum::<f64>() - gap <= room;
        // A figure that is narrower than a word cannot have words under it.
        let least_width = if self.has_captions { 3.0 } else { 0.0 };
        self.cell * POINTS_PER_MM >= least_width * self.style.least_font()
            && self
                .row_heights()
                .chunks(per_page.div_ceil(self.columns))
                .all(fits)
    }

    fn cell_style(&self) -> Style {
        let style = &self.style;
        let lighter = (3.0 * self.cell / style.width).min(1.0).sqrt();
        Style {
            line: (style.line * lighter).max(style.line.min(THINNEST)),
            font: ((2.0 * style.font * lighter).round() / 2.0)
                .clamp(style.least_font(), style.font),
            ..style.clone()
        }
    }

    /// Each figure has the height of its true proportions.
    fn fitting<'a>(&'a self, index: usize, style: &'a Style) -> Fitting<'a> {
        let width = self.cell * POINTS_PER_MM;
        let (content, room) = (&self.plate.contents[index], Size::new(width, 2.0 * width));
        let mut fitting = Fitting::new(content, self.view(), room, style);
        fitting.allotment.size.height = fitting.size().height + 2.0 * fitting.allotment.margin;
        fitting
    }

    /// Those with no names are all worded alike, in the fullest way that each has room for.
    fn captions(&self, style: &Style) -> Vec<Caption> {
        type Wording = fn(String, String) -> Vec<String>;
        let room = self.cell * POINTS_PER_MM;
        let size = style.font.min(0.11 * room).max(style.least_font());
        let wordings: &[Wording] = if self.plate.has_several_orders() {
            &[
                |extent, order| vec![format!("{extent}, {order}")],
                |extent, order| vec![extent, order],
                |extent, _| vec![extent],
                |_, order| vec![order],
            ]
        } else {
            &[|extent, _| vec![extent]]
        };
        let worded = |wording: &Wording, content: &Content| {
            let ((width, height), order) = (content.extent(), content.dissection.order());
            wording(format!("{width}×{height}"), format!("order {order}"))
        };
        let figures = self.plate.contents.iter().zip(&self.plate.names);
        let wording = wordings.iter().find(|wording| {
            let unnamed = figures.clone().filter(|(_, name)| name.is_none());
            let mut lines = unnamed.flat_map(|(content, _)| worded(wording, content));
            lines.all(|line| text::width(&line) * size <= room)
        });
        let caption = |(content, name): (&Content, &Option<String>)| match (name, wording) {
            (Some(name), _) if self.has_captions => Caption::new(name, room, size),
            (None, Some(it)) if self.has_captions => Caption::of_lines(worded(it, content), size),
            _ => Caption::of_lines(Vec::new(), size),
        };
        figures.map(caption).collect()
    }

    fn rows(&self) -> impl Iterator<Item = Range<usize>> + use<> {
        let (count, columns) = (self.plate.contents.len(), self.columns);
        (0..count)
            .step_by(columns)
            .map(move |start| start..count.min(start + columns))
    }

    fn row_heights(&self) -> Vec<f64> {
        let style = self.cell_style();
        let captions = self.captions(&style);
        let height = |index: usize| {
            self.fitting(index, &style).allotment.size.height + captions[index].height()
        };
        self.rows()
            .map(|row| row.map(height).fold(0.0, f64::max))
            .collect()
    }

    /// What draws each figure. All are drawn alike: spread if any is, and with no leader, inset or list.
    fn figures(&self, has_labels: bool) -> impl Fn(usize) -> Scene {
        let mut style = self.cell_style();
        let fittings = (0..self.plate.contents.len()).map(|index| self.fitting(index, &style));
        let share = fittings
            .clone()
            .map(|it| it.spread_share())
            .fold(0.0, f64::max);
        if share > 0.0 {
            let fonts = fittings.map(|fitting| fitting.spread_sizing().font);
            style.font = fonts.fold(style.font, f64::min);
        }
        move |index: usize| {
            let mut fitting = self.fitting(index, &style);
            let blanks = fitting.content.blank_labels();
            if !has_labels {
                fitting.labels = &blanks;
            }
            if fitting.view == View::NETWORK {
                return smith_scene(&fitting, false);
            }
            let panel = Panel {
                has_leaders: false,
                ..Panel::new(fitting.content, fitting.painter(share))
            };
            panel.scene(false)
        }
    }

    fn labels_every_square(&self) -> bool {
        // The figure with the smallest square is the likeliest to fail, so it is tried first.
        let mut indices: Vec<usize> = (0..self.plate.contents.len()).collect();
        indices.sort_by_cached_key(|&index| {
            let dissection = &self.plate.contents[index].dissection;
            Reverse(dissection.width() / dissection.sizes().min().unwrap_or(1))
        });
        let mut figures = indices.into_iter().map(self.figures(true));
        figures.all(|scene| scene.unlabelled.count() == 0)
    }

    pub fn holds_every_label(&self) -> bool {
        let is_whole = |page: &Scene| page.labels_left_out == 0;
        self.labels_every_square() && self.pages().iter().all(is_whole)
    }

    /// What draws each figure with its caption. If one has no room for all its labels, none has any, since
    /// the gaps would read as part of the picture.
    fn captioned_figures(&self) -> impl Fn(usize) -> Scene {
        let has_labels = self.labels_every_square();
        let (figure, captions) = (self.figures(has_labels), self.captions(&self.cell_style()));
        move |index: usize| {
            let mut scene = figure(index);
            let labels = self.plate.contents[index].labels.iter();
            let lost = labels.filter(|label| !has_labels && !label.is_empty());
            scene.labels_left_out += lost.count() + usize::from(captions[index].height() == 0.0);
            captions[index].under(scene, "captions")
        }
    }

    /// There is at least one.
    pub fn pages(&self) -> Vec<Scene> {
        let width = self.style.page().width;
        let pitch = self.pitch();
        let first_middle = (width - (self.columns as f64 - 1.0) * pitch) / 2.0;
        let is_one_page = self.fits(self.plate.contents.len()) || !self.fits(self.columns);
        let figure = self.captioned_figures();
        let blank = || Scene::new(Size::new(width, 0.0), false);
        let mut pages = Vec::new();
        let mut page = blank();
        let mut top = 0.0;
        for (row, height) in self.rows().zip(self.row_heights()) {
            if !is_one_page && top > 0.0 && top + height > self.room() {
                pages.push(std::mem::replace(&mut page, blank()));
                top = 0.0;
            }
            for (column, scene) in row.map(&figure).enumerate() {
                let west = first_middle + column as f64 * pitch - scene.size.width / 2.0;
                page.place(scene, Point::new(west, top));
            }
            page.size.height = top + height;
            top = page.size.height + ROW_GAP * pitch;
        }
        pages.push(page);
        let note = Caption::scale_note(&self.style);
        let noted = |page: Scene| {
            if page.is_spread {
                note.under(page, "scale-note")
            } else {
                page
            }
        };
        pages.into_iter().map(noted).collect()
    }
}
