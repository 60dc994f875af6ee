//! Choosing the grid of a figure: how many columns it has, and how much of the width it takes.

use super::cells::{FigureCell, MAX_DETAILED};
use super::grid::{GridShape, PanelGrid};
use crate::figure::settings::Style;

// The widths of a cell, in millimetres.
/// Rather than shrink below this, a grid takes more columns or more pages than were asked for.
const SMALLEST_CELL: f64 = 14.0;
const COMFORTABLE_CELL: f64 = 24.0;
/// The least share of the width that any grid is shrunk to.
const LEAST_SHARE: f64 = 0.005;

/// The grid is the same for every format, unless the columns that are asked for would not go on one page.
/// A file that `has_pages` then goes on to more, and any other takes more columns.
pub fn choose_grid<'a>(
    cells: &'a [FigureCell],
    style: &'a Style,
    has_pages: bool,
) -> PanelGrid<'a> {
    let count = cells.len();
    let full_width = |columns: usize, has_titles: bool| {
        let shape = GridShape {
            columns,
            share: 1.0,
            has_titles,
        };
        PanelGrid::new(cells, style, shape)
    };
    let asked = style.columns.min(count);
    if asked > 0 {
        let grid = full_width(asked, true);
        let least_share = (SMALLEST_CELL * asked as f64 / style.width).min(1.0);
        let paged = || grid.shrunk(asked, least_share).filter(|_| has_pages);
        if let Some(grid) = grid.shrunk(count, least_share).or_else(paged) {
            return grid;
        }
    }
    let mut choices = Vec::from_iter(asked + 1..=count);
    choices.sort_by(|&a, &b| awkwardness(a, cells, style).total_cmp(&awkwardness(b, cells, style)));
    let best = |has_titles: bool| {
        let grids = choices.iter().map(|&it| full_width(it, has_titles));
        // A few cells in a low space, such as a slide, may be largest in a grid that leaves some width unused.
        let shrunk = grids.clone().take_while(|_| count <= MAX_DETAILED);
        let shrunk = shrunk.filter_map(|grid| grid.shrunk(count, LEAST_SHARE));
        let mut largest = shrunk.max_by(|a, b| a.cell_width().total_cmp(&b.cell_width()));
        let mut grids = grids.filter_map(|grid| match grid.fits(count) {
            true => Some(grid),
            false => largest.take_if(|it| it.shape.columns == grid.shape.columns),
        });
        let Some(neatest) = grids.next() else {
            return full_width(count, has_titles).shrunk(count, LEAST_SHARE);
        };
        // Larger cells in a less tidy grid are better, if only they have room for their labels.
        let mut larger = grids
            .filter(|it| it.cell_width() > neatest.cell_width())
            .peekable();
        match larger.peek().is_none() || neatest.is_legible() {
            true => Some(neatest),
            false => larger.find(PanelGrid::is_legible).or(Some(neatest)),
        }
    };
    let found = best(true).or_else(|| best(false));
    found.unwrap_or_else(|| full_width(count, false))
}

/// How far some columns are from a full grid that is about square, or has cells of a good size.
fn awkwardness(columns: usize, cells: &[FigureCell], style: &Style) -> f64 {
    let count = cells.len();
    let square = (count as f64).sqrt() + 0.1;
    let ideal = square.min(style.width / COMFORTABLE_CELL).max(1.9);
    let gaps = count.next_multiple_of(columns) - count;
    let is_single_file = columns == 1;
    // Where each of several dissections has several views, those should stay in one row.
    let views = cells.iter().take_while(|cell| cell.panel == 0).count();
    let parts_views = views < count && !columns.is_multiple_of(views);
    let faults = u8::from(is_single_file) + 2 * u8::from(parts_views);
    gaps as f64 / columns as f64 + 0.35 * (columns as f64 - ideal).abs() + f64::from(faults)
}
