//! Many dissections as one captioned grid, which keeps within its width and its height.

use std::ops::Range;

use kurbo::{Point, Size};

use super::caption::Caption;
use super::panels::cell_scene;
use crate::figure::error::FigureErrorKind as Kind;
use crate::figure::layers::emphasis::named_squares;
use crate::figure::layers::quilt::Row;
use crate::figure::scene::{POINTS_PER_MM, Scene};
use crate::figure::write::metrics;
use crate::figure::{FigureError, Inset, Style, Subject};

/// The most figures on a plate.
pub const MAX_PLATE_FIGURES: usize = 200;
/// The most squares on a plate, all told.
const MAX_PLATE_SQUARES: usize = 5_000;

/// A figure takes this share of its column, and rows are this share of a column apart.
const FIGURE_SHARE: f64 = 0.9;
const ROW_GAP: f64 = 0.08;
// The widths of a figure, in millimetres.
/// Rather than shrink below this, a plate takes more columns or more pages.
const SMALL: f64 = 14.0;
const COMFORTABLE: f64 = 24.0;
/// No more pages are spent to make a figure larger than this.
const LARGE: f64 = 50.0;

/// What stands under each figure.
#[derive(Clone, Copy, PartialEq)]
enum Captions {
    /// Its name, or else its number and as much of its dimensions as there is room for.
    Full,
    Numbers,
    None,
}

#[derive(Clone, Copy)]
pub struct Grid {
    pub columns: usize,
    /// The width of a figure, in millimetres.
    cell: f64,
    captions: Captions,
}

impl Grid {
    /// From one column to the next, in points.
    fn pitch(self) -> f64 {
        self.cell / FIGURE_SHARE * POINTS_PER_MM
    }
}

pub struct Plate<'a> {
    subjects: Vec<Subject>,
    style: &'a Style,
    /// The height that the grid may take, in points.
    room: f64,
}

impl<'a> Plate<'a> {
    pub fn new(subjects: &[Subject], style: &'a Style) -> Result<Plate<'a>, FigureError> {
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
            ("inset", !matches!(style.inset, Inset::Auto | Inset::Off)),
        ] {
            if is_given {
                return Err(Kind::NotForPlates { setting, figures }.into());
            }
        }
        named_squares("shade", &style.shade, orders.max().unwrap_or(1))?;

        let mut subjects = subjects.to_vec();
        if let Some(sort) = style.sort {
            sort.arrange(&mut subjects);
        }
        let height = style.height * POINTS_PER_MM;
        Ok(Plate {
            subjects,
            style,
            room: (height - Caption::of(style).height()).max(height / 4.0),
        })
    }

    /// The grid for a file that has only one page.
    pub fn single_page(&self) -> Grid {
        let count = self.subjects.len();
        if self.style.columns > 0 {
            let asked = self.full_width(self.style.columns, Captions::Full);
            if let Some(grid) = self.shrunk(asked, count, asked.cell.min(SMALL)) {
                return grid;
            }
        }
        let mut choices: Vec<usize> = (self.style.columns + 1..=count).collect();
        choices.sort_by(|a, b| self.awkwardness(*a).total_cmp(&self.awkwardness(*b)));
        let widest = count.max(self.style.columns);
        let captions = [Captions::Full, Captions::Numbers, Captions::None];
        let fitting = captions.into_iter().find_map(|captions| {
            let mut grids = choices
                .iter()
                .map(|&columns| self.full_width(columns, captions));
            // A plate that is much wider than it is tall may have to leave some of its width unused.
            let in_one_row = || self.shrunk(self.full_width(widest, captions), count, 0.1);
            grids
                .find(|&grid| self.fits(grid, count))
                .or_else(in_one_row)
        });
        fitting.unwrap_or_else(|| self.full_width(widest, Captions::None))
    }

    /// The grid for a file that can go on to further pages.
    pub fn paged(&self) -> Grid {
        let of_columns = |columns: usize| {
            let grid = self.full_width(columns, Captions::Full);
            self.shrunk(grid, columns, grid.cell.min(SMALL))
        };
        if self.style.columns > 0 {
            return of_columns(self.style.columns).unwrap_or_else(|| self.single_page());
        }
        let single = self.single_page();
        if single.cell >= LARGE || single.cell >= SMALL && self.holds_every_label(single) {
            return single;
        }
        let [fewest, most] = [LARGE, COMFORTABLE * FIGURE_SHARE]
            .map(|cell| ((self.style.width / cell) as usize).clamp(1, single.columns));
        let mut grids = (fewest..=most).rev().filter_map(of_columns);
        let roomiest = grids.clone().next_back();
        let complete = grids.find(|&grid| self.holds_every_label(grid));
        complete.or(roomiest).unwrap_or(single)
    }

    /// How far some columns are from a full grid that is about square, or has figures of a good size.
    fn awkwardness(&self, columns: usize) -> f64 {
        let count = self.subjects.len();
        let square = (count as f64).sqrt() + 0.1;
        let ideal = square.min(self.style.width / COMFORTABLE).max(1.9);
        let gaps = count.next_multiple_of(columns) - count;
        let single_file = if columns == 1 { 1.0 } else { 0.0 };
        gaps as f64 / columns as f64 + 0.35 * (columns as f64 - ideal).abs() + single_file
    }

    fn full_width(&self, columns: usize, captions: Captions) -> Grid {
        Grid {
            columns,
            cell: FIGURE_SHARE * self.style.width / (columns as f64 - 1.0 + FIGURE_SHARE),
            captions,
        }
    }

    /// A grid with its figures as large as they can be, and no less than `least` millimetres wide, so
    /// that each run of `per_page` figures keeps within the height.
    fn shrunk(&self, grid: Grid, per_page: usize, least: f64) -> Option<Grid> {
        let cells = std::iter::successors(Some(grid.cell), |cell| Some(0.97 * cell));
        let mut grids = cells
            .take_while(|&cell| cell >= least)
            .map(|cell| Grid { cell, ..grid });
        grids.find(|&grid| self.fits(grid, per_page))
    }

    fn fits(&self, grid: Grid, per_page: usize) -> bool {
        let gap = ROW_GAP * grid.pitch();
        let fits = |rows: &[f64]| rows.iter().map(|row| row + gap).sum::<f64>() - gap <= self.room;
        // A figure that is narrower than a word cannot have words under it.
        let least_width = match grid.captions {
            Captions::Full if self.subjects.iter().any(|subject| subject.name.is_some()) => 3.0,
            Captions::Full | Captions::Numbers => metrics::width(&self.subjects.len().to_string()),
            Captions::None => 0.0,
        };
        grid.cell * POINTS_PER_MM >= least_width * self.style.least_font()
            && self
                .row_heights(grid)
                .chunks(per_page.div_ceil(grid.columns))
                .all(fits)
    }

    fn cell_style(&self, grid: Grid) -> Style {
        let lighter = (3.0 * grid.cell / self.style.width).min(1.0).sqrt();
        Style {
            width: grid.cell,
            line: self.style.line * lighter,
            font: ((2.0 * self.style.font * lighter).round() / 2.0)
                .clamp(self.style.least_font(), self.style.font),
            crosses: Vec::new(),
            ..self.style.clone()
        }
    }

    /// The width and height of a dissection as it is drawn.
    fn extent(&self, index: usize) -> (u64, u64) {
        let dissection = &self.subjects[index].dissection;
        let symmetry = self.style.orientation.symmetry();
        symmetry.extent(dissection.width(), dissection.height())
    }

    fn caption(&self, index: usize, grid: Grid, cell: &Style) -> Caption {
        let room = cell.width * POINTS_PER_MM;
        let size = cell.font.min(0.13 * room).max(cell.least_font());
        let number = (index + 1).to_string();
        let text = match (grid.captions, &self.subjects[index].name) {
            (Captions::None, _) => String::new(),
            (Captions::Numbers, _) => number,
            (Captions::Full, Some(name)) => name.clone(),
            (Captions::Full, None) => {
                let (width, height) = self.extent(index);
                // All are judged by the last number, so that the captions are alike.
                let dimensions = format!(". {width}×{height}");
                let longest = self.subjects.len().to_string() + &dimensions;
                let has_room = metrics::width(&longest) * size <= room;
                if has_room {
                    number + &dimensions
                } else {
                    number
                }
            }
        };
        Caption::new(&text, room, size)
    }

    fn row_heights(&self, grid: Grid) -> Vec<f64> {
        let cell = self.cell_style(grid);
        let views = cell.views();
        let height = |index: usize| {
            let (width, height) = self.extent(index);
            let figure = Row::new(Size::new(width as f64, height as f64), &views, 0.0, &cell);
            figure.size.height + self.caption(index, grid, &cell).height()
        };
        let tallest = |row: Range<usize>| row.map(height).fold(0.0, f64::max);
        self.rows(grid).map(tallest).collect()
    }

    fn rows(&self, grid: Grid) -> impl Iterator<Item = Range<usize>> + use<> {
        let count = self.subjects.len();
        let starts = (0..count).step_by(grid.columns);
        starts.map(move |start| start..count.min(start + grid.columns))
    }

    fn figure(&self, index: usize, grid: Grid) -> Result<Scene, FigureError> {
        let Subject { dissection, name } = &self.subjects[index];
        let mut cell = self.cell_style(grid);
        cell.shade.retain(|&square| square < dissection.order());
        let mut scene = cell_scene(dissection, &cell)?;
        self.caption(index, grid, &cell).append_to(&mut scene);
        let has_lost_caption = match grid.captions {
            Captions::Full => false,
            Captions::Numbers => name.is_some(),
            Captions::None => true,
        };
        scene.labels_left_out += usize::from(has_lost_caption);
        Ok(scene)
    }

    pub fn holds_every_label(&self, grid: Grid) -> bool {
        // The figure with the smallest square is the likeliest to fail, so it is tried first.
        let mut indices: Vec<usize> = (0..self.subjects.len()).collect();
        indices.sort_by_cached_key(|&index| {
            let dissection = &self.subjects[index].dissection;
            std::cmp::Reverse(dissection.width() / dissection.sizes().min().unwrap_or(1))
        });
        let is_whole = |index| {
            self.figure(index, grid)
                .is_ok_and(|s| s.labels_left_out == 0)
        };
        indices.into_iter().all(is_whole)
    }

    /// There is at least one.
    pub fn pages(&self, grid: Grid) -> Result<Vec<Scene>, FigureError> {
        let width = self.style.width * POINTS_PER_MM;
        let used = (grid.columns as f64 - 1.0 + FIGURE_SHARE) * grid.pitch();
        let west = (width - used) / 2.0;
        let is_one_page = self.fits(grid, self.subjects.len()) || !self.fits(grid, grid.columns);
        let mut pages = Vec::new();
        let mut page = Scene::new(Size::new(width, 0.0), false);
        let mut top = 0.0;
        for (row, height) in self.rows(grid).zip(self.row_heights(grid)) {
            if !is_one_page && top > 0.0 && top + height > self.room {
                pages.push(std::mem::replace(
                    &mut page,
                    Scene::new(Size::new(width, 0.0), false),
                ));
                top = 0.0;
            }
            for (column, index) in row.enumerate() {
                let corner = Point::new(west + column as f64 * grid.pitch(), top);
                page.place(self.figure(index, grid)?, corner);
            }
            page.size.height = top + height;
            top = page.size.height + ROW_GAP * grid.pitch();
        }
        pages.push(page);
        Ok(pages)
    }
}
