//! Many dissections as one captioned grid, which keeps within its width and its height.

use std::cmp::Reverse;
use std::ops::Range;

use kurbo::{Point, Size};

use super::caption::Caption;
use super::content::Content;
use super::fit::Fitting;
use super::panel::Panel;
use super::placement::Allotment;
use crate::figure::error::FigureErrorKind as Kind;
use crate::figure::layers::emphasis::named_squares;
use crate::figure::layers::sizing::THINNEST;
use crate::figure::scene::{POINTS_PER_MM, Scene};
use crate::figure::write::metrics;
use crate::figure::{FigureError, Spread, Style, Subject, View};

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
            sort.arrange(&mut subjects);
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
        let full_width = |columns: usize, captions: Captions| Grid {
            plate: self,
            style: style.clone(),
            columns,
            cell: FIGURE_SHARE * style.width / (columns as f64 - 1.0 + FIGURE_SHARE),
            captions,
        };
        if style.columns > 0 {
            let asked = full_width(style.columns, Captions::Full);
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
        let captions = [Captions::Full, Captions::Numbers, Captions::None];
        let fitting = captions.into_iter().find_map(|captions| {
            let mut grids = choices.iter().map(|&columns| full_width(columns, captions));
            // A plate that is much wider than it is tall may have to leave some of its width unused.
            let in_one_row = || full_width(widest, captions).shrunk(count, 0.1);
            grids.find(|grid| grid.fits(count)).or_else(in_one_row)
        });
        fitting.unwrap_or_else(|| full_width(widest, Captions::None))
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
        ("inset", style.inset.is_asked_for()),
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

/// What stands under each figure.
#[derive(Clone, Copy, PartialEq)]
enum Captions {
    /// Its name, or else its number and as much of its dimensions and order as there is room for.
    Full,
    Numbers,
    None,
}

#[derive(Clone)]
pub struct Grid<'a> {
    plate: &'a Plate,
    style: Style,
    pub columns: usize,
    /// The width of a figure, in millimetres.
    cell: f64,
    captions: Captions,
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
        let names = &self.plate.names;
        let least_width = match self.captions {
            Captions::Full if names.iter().any(Option::is_some) => 3.0,
            Captions::Full | Captions::Numbers => metrics::width(&names.len().to_string()),
            Captions::None => 0.0,
        };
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
        let view = self.view();
        let mut fitting = Fitting {
            content: &self.plate.contents[index],
            view,
            allotment: Allotment::new(Size::new(width, 2.0 * width), view, style),
            style,
        };
        let allotment = fitting.allotment;
        fitting.allotment.size.height =
            allotment.fit(fitting.extent()).height + 2.0 * allotment.margin;
        fitting
    }

    /// All are worded alike, in the fullest way that each has room for.
    fn captions(&self, style: &Style) -> Vec<Caption> {
        type Wording = fn(String, String, String) -> Vec<String>;
        let room = self.cell * POINTS_PER_MM;
        let size = style.font.min(0.11 * room).max(style.least_font());
        let wordings: &[Wording] = if self.plate.has_several_orders() {
            &[
                |number, extent, order| vec![format!("{number}. {extent}, {order}")],
                |number, extent, order| vec![format!("{number}. {extent}"), order],
                |number, _, order| vec![format!("{number}. {order}")],
                |number, _, order| vec![number, order],
            ]
        } else {
            &[|number, extent, _| vec![format!("{number}. {extent}")]]
        };
        let indices = 0..self.plate.contents.len();
        let worded = |wording: &Wording, index: usize| {
            let dissection = &self.plate.contents[index].dissection;
            let extent = format!("{}×{}", dissection.width(), dissection.height());
            wording(
                (index + 1).to_string(),
                extent,
                format!("order {}", dissection.order()),
            )
        };
        let wording = wordings.iter().find(|wording| {
            let mut lines = indices.clone().flat_map(|index| worded(wording, index));
            lines.all(|line| metrics::width(&line) * size <= room)
        });
        let caption = |index: usize| match (self.captions, &self.plate.names[index], wording) {
            (Captions::None, ..) => Caption::of_lines(Vec::new(), size),
            (Captions::Full, Some(name), _) => Caption::new(name, room, size),
            (Captions::Full, None, Some(wording)) => {
                Caption::of_lines(worded(wording, index), size)
            }
            _ => Caption::of_lines(vec![(index + 1).to_string()], size),
        };
        indices.clone().map(caption).collect()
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

    /// What draws each figure. All are drawn alike: spread if any is, with vertices of one size, and with
    /// no leader or inset.
    fn figures(&self) -> impl Fn(usize) -> Scene {
        let mut style = self.cell_style();
        let captions = self.captions(&style);
        let fittings = (0..captions.len()).map(|index| self.fitting(index, &style));
        let is_spread = fittings.clone().any(|fitting| fitting.spreads());
        style.font = fittings
            .map(|fitting| fitting.font(is_spread))
            .fold(style.font, f64::min)
            .max(style.least_font());
        move |index: usize| {
            let fitting = self.fitting(index, &style);
            let mut scene = if fitting.view == View::NETWORK {
                fitting.smith_scene()
            } else {
                let fit = if is_spread {
                    fitting.spread()
                } else {
                    fitting.to_scale()
                };
                let panel = Panel {
                    has_leaders: false,
                    ..Panel::new(fitting.content, &fit, &style)
                };
                panel.scene(false)
            };
            let has_lost_caption = match self.captions {
                Captions::Full => false,
                Captions::Numbers => self.plate.names[index].is_some(),
                Captions::None => true,
            };
            scene.labels_left_out += usize::from(has_lost_caption);
            captions[index].under(scene, "captions")
        }
    }

    pub fn holds_every_label(&self) -> bool {
        // The figure with the smallest square is the likeliest to fail, so it is tried first.
        let mut indices: Vec<usize> = (0..self.plate.contents.len()).collect();
        indices.sort_by_cached_key(|&index| {
            let dissection = &self.plate.contents[index].dissection;
            Reverse(dissection.width() / dissection.sizes().min().unwrap_or(1))
        });
        let mut figures = indices.into_iter().map(self.figures());
        figures.all(|scene| scene.labels_left_out == 0)
    }

    /// There is at least one.
    pub fn pages(&self) -> Vec<Scene> {
        let width = self.style.page().width;
        let pitch = self.pitch();
        let first_middle = (width - (self.columns as f64 - 1.0) * pitch) / 2.0;
        let is_one_page = self.fits(self.plate.contents.len()) || !self.fits(self.columns);
        let figure = self.figures();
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
