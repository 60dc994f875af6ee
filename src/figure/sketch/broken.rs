//! The picture that goes with a code's error: the tiling as far as it got.

use kurbo::{Rect, Size};

use crate::figure::layers::label;
use crate::figure::layout::placement::{Allotment, Placement};
use crate::figure::scene::{Ink, Scene, Shape, Stroke, palette};
use crate::figure::{Style, View};
use crate::tiling::{Square, TilingError};

/// The squares that were placed, with the one that failed marked.
pub fn broken_tiling(error: &TilingError) -> Scene {
    let style = Style::default();
    // An offender far too large is cut down, so that the rest stays visible.
    let shown = error.offender.map(|square| Square {
        size: square.size.min(error.width.max(error.height)),
        ..square
    });
    let width = error.width.max(shown.map_or(0, Square::right)).max(1);
    let height = error.height.max(shown.map_or(0, Square::bottom)).max(1);
    let squares: Vec<Square> = error.placed.iter().copied().chain(shown).collect();
    let allotment = Allotment::new(style.page(), View::SQUARES, &style);
    let placement = Placement::to_scale(&squares, (width, height), allotment);
    let mut scene = placement.empty_scene(false);

    let stated = Size::new(error.width as f64, error.height as f64) * scene.unit;
    let stated = Shape::Rectangle(Rect::from_origin_size(scene.origin, stated));
    scene.add("border", stated.stroked(Stroke::dashed(Ink::Muted, 1.0)));
    for (square, &area) in error.placed.iter().zip(&placement.areas) {
        let outline = Stroke::solid(Ink::Line, style.line);
        scene.add(
            "fills",
            Shape::Rectangle(area).filled(palette::tint(square.size)),
        );
        scene.add("outlines", Shape::Rectangle(area).stroked(outline));
        let text = square.size.to_string();
        if let Some(size) = label::fitted(&text, area.size(), &style) {
            scene.add("labels", label::item(&text, area.center(), size));
        }
    }
    if let Some((offender, &area)) = error.offender.zip(placement.areas.last()) {
        let centre = area.center();
        let shape = if area.is_zero_area() {
            Shape::Circle {
                centre,
                radius: 4.0,
            }
        } else {
            Shape::Rectangle(area)
        };
        scene.add("offender", shape.stroked(Stroke::solid(Ink::Alarm, 1.8)));
        let text = offender.size.to_string();
        let size = (area.width() / text.len() as f64).min(14.0);
        scene.add(
            "offender",
            label::item(&text, centre, size).inked(Ink::Alarm),
        );
    }
    scene
}
