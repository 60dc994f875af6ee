//! Many dissections as one captioned grid.

use super::scene::{POINTS_PER_MM, Scene, point};
use super::{FigureError, Style, Subject, caption, quilt_scene};

/// The most figures on a plate.
pub const MAX_PLATE_FIGURES: usize = 200;
/// The most squares on a plate, all told.
const MAX_PLATE_SQUARES: usize = 5_000;

pub fn plate_scene(subjects: &[Subject], style: &Style) -> Result<Scene, FigureError> {
    let (count, squares) = (
        subjects.len(),
        subjects.iter().map(|s| s.dissection.order()).sum::<usize>(),
    );
    if count > MAX_PLATE_FIGURES || squares > MAX_PLATE_SQUARES {
        return Err(FigureError(format!(
            "a plate holds at most {MAX_PLATE_FIGURES} figures and {MAX_PLATE_SQUARES} squares, \
             and this would have {count} and {squares}"
        )));
    }
    // A little taller than wide, as a page is.
    let columns = if style.columns == 0 {
        (count * 9 / 10).isqrt().max(count.min(3))
    } else {
        style.columns
    };
    let pitch = style.width / (columns as f64 - 0.1);
    let shrink = (2.2 / columns as f64).min(1.0);
    let (line, font) = (style.line * shrink.sqrt(), style.font * shrink.sqrt());
    let cell = Style {
        width: 0.9 * pitch,
        line,
        font,
        crosses: Vec::new(),
        ..style.clone()
    };

    let mut plate = Scene::new(point(style.width * POINTS_PER_MM, 0.0), false);
    for (row, figures) in subjects.chunks(columns).enumerate() {
        let top = plate.size.y
            + if row == 0 {
                0.0
            } else {
                0.08 * pitch * POINTS_PER_MM
            };
        for (column, Subject { dissection, name }) in figures.iter().enumerate() {
            let mut scene = quilt_scene(dissection, &cell, false)?;
            let (width, height) = cell
                .orientation
                .extent(dissection.width(), dissection.height());
            let numbered = || format!("{}. {width}×{height}", row * columns + column + 1);
            caption::append(
                &mut scene,
                &name.clone().unwrap_or_else(numbered),
                font.min(0.13 * cell.width * POINTS_PER_MM),
            );
            plate.size.y = plate.size.y.max(top + scene.size.y);
            plate.place(scene, point(column as f64 * pitch * POINTS_PER_MM, top));
        }
    }
    Ok(plate)
}
