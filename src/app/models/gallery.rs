//! Where a gallery's thumbnails go. Lengths are in pixels.

use std::ops::Range;

use kurbo::Size;

/// Browsers cap an element's height, and lose precision well before that. A longer gallery keeps this
/// height, and its scrollbar moves in proportion.
const MAX_HEIGHT: f64 = 4_000_000.0;
/// The height of one line of a label.
const LABEL_HEIGHT: f64 = 14.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CellShape {
    /// The members of a group are shown large, to be compared.
    pub is_large: bool,
    /// Whether a second line of the label gives the line of a file.
    pub has_line: bool,
}

/// The rows and columns. An *offset* is how far down the rows the view starts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GalleryGrid {
    columns: usize,
    pub cell_width: f64,
    pub row_height: f64,
    view_height: f64,
    /// The height of all the rows.
    full_height: f64,
}

impl GalleryGrid {
    pub fn new(viewport: Size, count: usize, shape: CellShape) -> GalleryGrid {
        let (narrowest, fewest_columns) = if shape.is_large {
            (132.0, 3)
        } else {
            (88.0, 4)
        };
        let columns = ((viewport.width / narrowest) as usize).max(fewest_columns);
        let cell_width = (viewport.width / columns as f64).floor();
        let row_height = cell_width + LABEL_HEIGHT * if shape.has_line { 2.0 } else { 1.0 };
        GalleryGrid {
            columns,
            cell_width,
            row_height,
            view_height: viewport.height,
            full_height: count.div_ceil(columns) as f64 * row_height,
        }
    }

    /// The height that the scrollbar is shown.
    pub fn scroll_height(self) -> f64 {
        self.full_height.min(MAX_HEIGHT)
    }

    /// The height of the part of the rows that is seen.
    pub fn window_height(self) -> f64 {
        self.view_height.min(self.full_height)
    }

    pub fn max_offset(self) -> f64 {
        (self.full_height - self.view_height).max(0.0)
    }

    /// How far the rows move for each pixel that the scrollbar does.
    pub fn scroll_ratio(self) -> f64 {
        if self.full_height > MAX_HEIGHT {
            self.max_offset() / (MAX_HEIGHT - self.view_height)
        } else {
            1.0
        }
    }

    pub fn left(self, position: usize) -> f64 {
        (position % self.columns) as f64 * self.cell_width
    }

    pub fn top(self, position: usize) -> f64 {
        (position / self.columns) as f64 * self.row_height
    }

    /// The positions in view, and a spare row at each end. There are none until the viewport has been measured.
    pub fn positions(self, offset: f64) -> Range<usize> {
        if self.cell_width == 0.0 {
            return 0..0;
        }
        let first_row = (offset / self.row_height) as usize;
        let last_row = ((offset + self.view_height) / self.row_height) as usize;
        first_row.saturating_sub(1) * self.columns..(last_row + 2) * self.columns
    }

    /// The nearest offset at which a position is in view.
    pub fn offset_revealing(self, position: usize, offset: f64) -> f64 {
        let top = self.top(position);
        offset
            .max(top + self.row_height - self.view_height)
            .min(top)
    }

    /// Where a key leads from a position, which may be past the end.
    pub fn position_after_key(self, key: &str, from: usize) -> Option<usize> {
        let screenful = self.columns * ((self.view_height / self.row_height) as usize).max(1);
        Some(match key {
            "ArrowLeft" => from.saturating_sub(1),
            "ArrowRight" => from + 1,
            "ArrowUp" => from.checked_sub(self.columns).unwrap_or(from),
            "ArrowDown" => from + self.columns,
            "PageUp" => from.saturating_sub(screenful),
            "PageDown" => from + screenful,
            "Home" => 0,
            "End" => usize::MAX,
            _ => return None,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const VIEWPORT: Size = Size {
        width: 700.0,
        height: 500.0,
    };

    #[test]
    fn nothing_is_in_view_before_the_viewport_is_measured() {
        assert!(
            GalleryGrid::new(Size::default(), 657, CellShape::default())
                .positions(0.0)
                .is_empty()
        );
        assert!(
            GalleryGrid::new(VIEWPORT, 657, CellShape::default())
                .positions(0.0)
                .contains(&0)
        );
    }

    #[test]
    fn every_position_can_be_brought_into_view() {
        let count = 2_285_694;
        let grid = GalleryGrid::new(VIEWPORT, count, CellShape::default());
        for position in [0, 6, 7, 999_999, count - 1] {
            for from in [0.0, grid.max_offset()] {
                let offset = grid.offset_revealing(position, from);
                assert!((0.0..=grid.max_offset()).contains(&offset));
                assert!(grid.positions(offset).contains(&position));
                assert!(grid.positions(offset).len() < 70);
            }
        }
        let move_in_history = grid.scroll_height() - VIEWPORT.height;
        assert_eq!(
            (move_in_history * grid.scroll_ratio()).round(),
            grid.max_offset()
        );
    }

    #[test]
    fn keys_move_by_cells_rows_and_screens() {
        let after = |key, from| {
            GalleryGrid::new(VIEWPORT, 100, CellShape::default()).position_after_key(key, from)
        };
        assert_eq!(after("ArrowDown", 3), Some(10));
        assert_eq!(after("ArrowUp", 3), Some(3));
        assert_eq!(after("PageDown", 3), Some(31));
        assert_eq!(after("x", 3), None);
    }
}
