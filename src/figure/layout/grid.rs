//! The cells of a figure in rows and columns: the room that each has, and the pages that they make.
//!
//! Every rectangle has one width, unless all are to have one scale. In a row they stand on one line, with their
//! titles level under them.

use std::cmp::Reverse;
use std::ops::Range;

use kurbo::{Point, Size};

use super::caption::{Caption, NOT_TO_SCALE, with_label_list};
use super::cells::{FigureCell, MAX_DETAILED};
use super::composition::view_scene;
use super::fit::ViewLayout;
use super::smith::smith_scene;
use super::titles::titles_of;
use super::view::DrawnView;
use crate::figure::error::FigureError;
use crate::figure::layers::placement::{AvailableSpace, MAX_HEIGHT_TO_WIDTH};
use crate::figure::layers::sizing::THINNEST_LINE;
use crate::figure::scene::Scene;
use crate::figure::settings::{Inset, Spread, Style, View};

/// The space between columns, and between rows, as a share of a cell's width.
const GUTTER: f64 = 0.1;
/// At one scale, a column keeps this share of the widest rectangle's width, for the sake of its titles.
const NARROWEST_COLUMN: f64 = 0.4;
/// A grid that is too tall shrinks by steps of this ratio.
const SHRINK: f64 = 0.97;

#[derive(Clone, Copy)]
pub struct GridShape {
    pub columns: usize,
    /// How much of the figure's width it takes.
    pub share: f64,
    pub has_titles: bool,
}

pub struct PanelGrid<'a> {
    cells: &'a [FigureCell],
    style: &'a Style,
    pub shape: GridShape,
    /// By column, in points.
    widths: Vec<f64>,
    /// By cell.
    slots: Vec<CellSlot>,
    titles: Vec<Vec<String>>,
}

/// What one cell is drawn with, and in.
struct CellSlot {
    style: Style,
    /// The cell's space, which is just as tall as the rectangle and its margins.
    space: AvailableSpace,
}

impl GridShape {
    /// On average, in points.
    fn cell_width(self, style: &Style) -> f64 {
        self.share * style.page().width / (self.columns as f64 * (1.0 + GUTTER) - GUTTER)
    }

    /// Cells that are under a third of the figure's width have thinner lines and smaller labels.
    fn lightened(self, style: &Style) -> Style {
        let lighter = (3.0 * self.share / self.columns as f64).min(1.0).sqrt();
        let font = (2.0 * style.font * lighter).round() / 2.0;
        Style {
            line: (style.line * lighter).max(style.line.min(THINNEST_LINE)),
            font: font.clamp(style.least_font(), style.font),
            ..style.clone()
        }
    }
}

impl FigureCell {
    fn may_be_spread(&self) -> bool {
        self.view.squares
            && match self.style.spread {
                Spread::On => true,
                Spread::Off => false,
                Spread::Auto => self.view != View::SQUARES,
            }
    }

    /// Whether they are to be spread together or not at all, and then to have labels of one size.
    fn is_drawn_like(&self, other: &FigureCell) -> bool {
        (self.view, self.style.spread) == (other.view, other.style.spread)
    }
}

fn greatest(lengths: impl Iterator<Item = f64>) -> f64 {
    lengths.fold(0.0, f64::max)
}

impl<'a> PanelGrid<'a> {
    pub fn new(cells: &'a [FigureCell], style: &'a Style, shape: GridShape) -> PanelGrid<'a> {
        let (columns, cell_width) = (shape.columns, shape.cell_width(style));
        let slot = |cell: &FigureCell| {
            let style = shape.lightened(&cell.style);
            let space = AvailableSpace::new(Size::new(cell_width, cell_width), cell.view, &style);
            CellSlot { style, space }
        };
        let mut slots = Vec::from_iter(cells.iter().map(slot));

        // The margins differ, and what is inside them is shared out by weight.
        let weight = |cell: &FigureCell| match (style.same_scale, cell.content.extent()) {
            (true, (width, height)) => (width as f64).max(height as f64 / MAX_HEIGHT_TO_WIDTH),
            (false, _) => 1.0,
        };
        let least_weight = NARROWEST_COLUMN * greatest(cells.iter().map(weight));
        let needs = Vec::from_iter((0..columns).map(|column| {
            let down = (column..cells.len()).step_by(columns);
            let weight = greatest(down.clone().map(|index| weight(&cells[index])));
            let margin = greatest(down.map(|index| slots[index].space.margin));
            (weight.max(least_weight), 2.0 * margin)
        }));
        let within_margins: f64 = needs.iter().map(|(_, margins)| cell_width - margins).sum();
        let unit = within_margins / needs.iter().map(|(weight, _)| weight).sum::<f64>();
        for (cell, CellSlot { space, .. }) in cells.iter().zip(&mut slots) {
            let (inner, margins) = (unit * weight(cell), 2.0 * space.margin);
            space.size = Size::new(inner + margins, MAX_HEIGHT_TO_WIDTH * inner + margins);
            space.size.height = space.fit(cell.content.extent()).height + margins;
        }

        let mut grid = PanelGrid {
            cells,
            style,
            shape,
            widths: needs
                .iter()
                .map(|(weight, margins)| unit * weight + margins)
                .collect(),
            slots,
            titles: Vec::new(),
        };
        let narrowest = grid.widths.iter().copied().fold(f64::MAX, f64::min);
        grid.titles = titles_of(cells, &style.titles, narrowest / grid.title_font());
        grid
    }

    pub fn cell_width(&self) -> f64 {
        self.shape.cell_width(self.style)
    }

    fn gutter(&self) -> f64 {
        GUTTER * self.cell_width()
    }

    fn resized(&self, share: f64) -> PanelGrid<'a> {
        PanelGrid::new(
            self.cells,
            self.style,
            GridShape {
                share,
                ..self.shape
            },
        )
    }

    /// As large as it can be, and at least a share of the width, with each run of `per_page` cells within the height.
    pub fn shrunk(&self, per_page: usize, least_share: f64) -> Option<PanelGrid<'a>> {
        let shares = std::iter::successors(Some(self.shape.share), |share| Some(SHRINK * share));
        let shares = shares.take_while(|&share| share >= least_share);
        shares
            .map(|share| self.resized(share))
            .find(|grid| grid.fits(per_page))
    }

    /// Whether each run of `per_page` cells keeps within the height, before any inset or list of labels is added.
    pub fn fits(&self, per_page: usize) -> bool {
        let height = |row: Range<usize>| {
            let allotments = row.clone().map(|index| self.slots[index].space);
            let over = greatest(allotments.clone().map(|it| it.size.height - it.margin));
            let titles = row.map(|index| self.title(index, self.cells[index].may_be_spread()));
            over + greatest(allotments.map(|it| it.margin)) + greatest(titles.map(|it| it.height()))
        };
        // A cell that is narrower than a word cannot have words under it.
        let least_ems = if self.shape.has_titles { 3.0 } else { 0.0 };
        if self.cell_width() < least_ems * self.style.least_font() {
            return false;
        }
        let heights = Vec::from_iter(self.rows().map(height));
        let mut pages = heights.chunks(per_page.div_ceil(self.shape.columns));
        pages.all(|rows| self.height_of(rows.iter().copied()) <= self.room())
    }

    fn height_of(&self, rows: impl Iterator<Item = f64>) -> f64 {
        rows.map(|row| row + self.gutter()).sum::<f64>() - self.gutter()
    }

    /// The height that the rows may take, in points.
    fn room(&self) -> f64 {
        let may_have_note =
            !self.titles_say_what_is_spread() && self.cells.iter().any(FigureCell::may_be_spread);
        let note = Caption::scale_note(self.style).height();
        self.style.page().height - if may_have_note { note } else { 0.0 }
    }

    fn rows(&self) -> impl Iterator<Item = Range<usize>> + use<> {
        let (count, columns) = (self.cells.len(), self.shape.columns);
        (0..count)
            .step_by(columns)
            .map(move |start| start..count.min(start + columns))
    }

    /// If only some cells may be spread, each says so for itself. Otherwise one line under the page does.
    fn titles_say_what_is_spread(&self) -> bool {
        self.shape.has_titles && !self.cells.iter().all(|it| it.is_drawn_like(&self.cells[0]))
    }

    fn title_font(&self) -> f64 {
        let style = self.shape.lightened(self.style);
        style
            .font
            .min(0.11 * self.cell_width())
            .max(style.least_font())
    }

    fn title(&self, index: usize, is_spread: bool) -> Caption {
        let words = self.titles[index].iter().filter(|_| self.shape.has_titles);
        let has_note =
            is_spread && self.style.needs_scale_note() && self.titles_say_what_is_spread();
        let paragraphs = words
            .map(String::as_str)
            .chain(has_note.then_some(NOT_TO_SCALE));
        Caption::title(
            paragraphs,
            self.cells[index].style.maths,
            self.widths[index % self.shape.columns],
            self.title_font(),
        )
    }

    fn view_layout<'b>(&'b self, index: usize, style: &'b Style) -> ViewLayout<'b> {
        let FigureCell { content, view, .. } = &self.cells[index];
        ViewLayout {
            space: self.slots[index].space,
            ..ViewLayout::new(content, *view, Size::ZERO, style)
        }
    }

    /// By cell, the style that it is drawn in and how far it is spread. Those that are drawn alike agree.
    fn evened(&self) -> Vec<(Style, f64)> {
        let view_layout = |index: usize| self.view_layout(index, &self.slots[index].style);
        let all = 0..self.cells.len();
        let alike = |index: usize| {
            all.clone()
                .filter(move |&it| self.cells[it].is_drawn_like(&self.cells[index]))
        };
        let wishes = Vec::from_iter(all.clone().map(|index| view_layout(index).spread_share()));
        let shares = Vec::from_iter(
            all.clone()
                .map(|index| greatest(alike(index).map(|it| wishes[it]))),
        );
        let fonts = Vec::from_iter(all.clone().map(|index| match shares[index] > 0.0 {
            true => view_layout(index).spread_sizing().font,
            false => f64::MAX,
        }));
        let even = |index: usize| {
            let mut style = self.slots[index].style.clone();
            style.font = alike(index).map(|it| fonts[it]).fold(style.font, f64::min);
            (style, shares[index])
        };
        all.clone().map(even).collect()
    }

    /// A cell with no leader, inset or list.
    fn plain(&self, index: usize, (style, share): &(Style, f64), has_labels: bool) -> Scene {
        let mut view_layout = self.view_layout(index, style);
        let blanks = view_layout.content.blank_labels();
        if !has_labels {
            view_layout.labels = &blanks;
        }
        if view_layout.view == View::NETWORK {
            return smith_scene(&view_layout, false);
        }
        let view = DrawnView {
            has_leaders: false,
            ..DrawnView::new(view_layout.content, view_layout.painter(*share))
        };
        view.scene(false)
    }

    /// Each cell as a lone view is drawn, but for its list of labels. It may be taller than its rectangle.
    fn detailed(&self, interactive: bool) -> Result<Vec<Scene>, FigureError> {
        let scene = |(index, (style, share)): (usize, &(Style, f64))| {
            let mut view_layout = self.view_layout(index, style);
            // With this much height, insets go under a view, and so leave its scale alone.
            let widths = if style.inset == Inset::Off {
                MAX_HEIGHT_TO_WIDTH
            } else {
                2.0 * MAX_HEIGHT_TO_WIDTH
            };
            view_layout.space.size.height = widths * view_layout.space.size.width;
            view_scene(view_layout, *share, interactive)
        };
        self.evened().iter().enumerate().map(scene).collect()
    }

    fn labels_every_square(&self) -> bool {
        // The cell with the smallest square is the likeliest to fail, so it is tried first.
        let mut indices = Vec::from_iter(0..self.cells.len());
        indices.sort_by_cached_key(|&index| {
            let dissection = &self.cells[index].content.dissection;
            Reverse(dissection.width() / dissection.sizes().min().unwrap_or(1))
        });
        let styles = self.evened();
        let mut scenes = indices
            .into_iter()
            .map(|index| self.plain(index, &styles[index], true));
        scenes.all(|scene| scene.unlabelled.count() == 0)
    }

    /// Whether every label is in its place, or two thirds of them where the rest can be listed.
    pub fn is_legible(&self) -> bool {
        if self.cells.len() > MAX_DETAILED {
            return self.labels_every_square();
        }
        let is_roomy = |scene: &Scene| 3 * scene.unlabelled.count() <= scene.main_squares().count();
        self.detailed(false)
            .is_ok_and(|scenes| scenes.iter().all(is_roomy))
    }

    pub fn holds_every_label(&self) -> bool {
        let is_whole = |page: &Scene| page.labels_left_out == 0;
        (self.cells.len() <= MAX_DETAILED || self.labels_every_square())
            && self
                .pages(false)
                .is_ok_and(|pages| pages.iter().all(is_whole))
    }

    /// There is at least one.
    pub fn pages(&self, interactive: bool) -> Result<Vec<Scene>, FigureError> {
        if self.cells.len() <= MAX_DETAILED
            && let Some(page) = self.detailed_page(interactive)?
        {
            return Ok(vec![page]);
        }
        // If one cell has no room for all its labels, none has any, since the gaps would read as part of the picture.
        let has_labels = self.labels_every_square();
        let scene = |(index, style): (usize, &(Style, f64))| {
            let mut scene = self.plain(index, style, has_labels);
            let labels = self.cells[index].content.labels.iter();
            scene.labels_left_out += labels.filter(|it| !has_labels && !it.is_empty()).count();
            scene
        };
        let rows = self.titled_rows(self.evened().iter().enumerate().map(scene).collect());
        let is_one_page = self.fits(self.cells.len()) || !self.fits(self.shape.columns);
        let mut pages: Vec<Vec<Scene>> = Vec::new();
        for row in rows {
            let has_room = |page: &[Scene]| {
                let heights = page.iter().chain([&row]).map(|it| it.size.height);
                is_one_page || self.height_of(heights) <= self.room()
            };
            match pages.last_mut().filter(|page| has_room(page)) {
                Some(page) => page.push(row),
                None => pages.push(vec![row]),
            }
        }
        Ok(pages.into_iter().map(|rows| self.page(rows)).collect())
    }

    /// Insets and lists add height, so the grid shrinks until they fit. `None` if that would halve it.
    fn detailed_page(&self, interactive: bool) -> Result<Option<Scene>, FigureError> {
        let mut share = self.shape.share;
        while share > self.shape.share / 2.0 {
            let grid = self.resized(share);
            let listed = |(index, scene): (usize, Scene)| {
                let room = Size::new(
                    grid.widths[index % grid.shape.columns],
                    2.0 * scene.size.height,
                );
                with_label_list(scene, room, &grid.slots[index].style)
            };
            let scenes = grid.detailed(interactive)?.into_iter().enumerate();
            let rows = grid.titled_rows(scenes.map(listed).collect());
            let height = grid.height_of(rows.iter().map(|row| row.size.height));
            if height <= grid.room() {
                return Ok(Some(grid.page(rows)));
            }
            share *= SHRINK.min(grid.room() / height);
        }
        Ok(None)
    }

    fn titled_rows(&self, scenes: Vec<Scene>) -> Vec<Scene> {
        let mut scenes = scenes.into_iter();
        let row = |row: Range<usize>| self.titled_row(row.zip(scenes.by_ref()).collect());
        self.rows().map(row).collect()
    }

    fn titled_row(&self, scenes: Vec<(usize, Scene)>) -> Scene {
        // A Smith diagram has no rectangle, and is centred where that would be.
        let base = |index: usize, scene: &Scene| {
            let AvailableSpace { size, margin, .. } = self.slots[index].space;
            scene.subject_bounds().center().y + size.height / 2.0 - margin
        };
        let level = greatest(scenes.iter().map(|(index, scene)| base(*index, scene)));
        let top = |index: usize, scene: &Scene| level - base(index, scene);
        let foot = greatest(
            scenes
                .iter()
                .map(|(index, it)| top(*index, it) + it.size.height),
        );
        let titled = |(index, mut scene): (usize, Scene)| {
            let is_title_lost = !self.shape.has_titles && !self.titles[index].is_empty();
            scene.labels_left_out += usize::from(is_title_lost);
            let (title, width) = (
                self.title(index, scene.is_spread),
                self.widths[index % self.shape.columns],
            );
            let corner = Point::new((width - scene.size.width) / 2.0, top(index, &scene));
            title.under(
                Scene::of_parts(Size::new(width, foot), [(scene, corner)]),
                "captions",
            )
        };
        let mut row = Scene::in_a_row(scenes.into_iter().map(titled).collect(), self.gutter());
        // A short last row is centred under a few cells, and keeps to the columns under many.
        if self.cells.len() > MAX_DETAILED {
            row.size.width = self.shape.share * self.style.page().width;
        }
        row
    }

    fn page(&self, rows: Vec<Scene>) -> Scene {
        match Scene::in_a_column(rows, self.gutter()) {
            page if page.is_spread && !self.titles_say_what_is_spread() => {
                Caption::scale_note(self.style).under(page, "scale-note")
            }
            page => page,
        }
    }
}
