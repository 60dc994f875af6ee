//! The picture that goes with a code's error: the tiling as far as it got.

use kurbo::{Rect, Size};

use crate::figure::layers::painter::Painter;
use crate::figure::layers::placement::{AvailableSpace, Placement};
use crate::figure::scene::{Ink, Item, Scene, Shape, Stroke, palette};
use crate::figure::settings::{Style, View};
use crate::tiling::{Square, Subsquare, TilingError};

/// The squares that were placed, with the one that failed marked.
pub fn broken_tiling(error: &TilingError, style: &Style) -> Scene {
    // An offender far too large is cut down, so that the rest stays visible.
    let shown = error.offender.map(|square| Square {
        size: square.size.min(error.width.max(error.height)),
        ..square
    });
    let width = error.width.max(shown.map_or(0, Square::right)).max(1);
    let height = error.height.max(shown.map_or(0, Square::bottom)).max(1);
    let squares: Vec<Square> = error.placed.iter().copied().chain(shown).collect();
    let space = AvailableSpace::new(style.page(), View::SQUARES, style);
    let placement = Placement::to_scale(&squares, (width, height), space);
    let mut scene = placement.empty_scene(false);

    let stated = Size::new(error.width as f64, error.height as f64) * scene.unit;
    let stated = Shape::Rectangle(Rect::from_origin_size(scene.origin, stated));
    scene.add("border", stated.stroked(Stroke::dashed(Ink::Muted, 1.0)));
    let offender = error.offender.zip(placement.areas.last().copied());
    let labels = Vec::from_iter(error.placed.iter().map(|it| it.size.to_string()));
    let painter = Painter::new(View::SQUARES, placement, &labels, style);
    let tint = |square: Subsquare| Some(palette::tint(error.placed[square].size));
    painter.draw_fills(&mut scene, tint, |_| None);
    painter.draw_outlines(&mut scene);
    painter.draw_centred_labels(&mut scene);
    if let Some((offender, area)) = offender {
        let centre = area.center();
        let shape = if area.is_zero_area() {
            Shape::Circle {
                centre,
                radius: 4.0,
            }
        } else {
            Shape::Rectangle(area)
        };
        scene.add(
            "offender",
            shape.stroked(Stroke::solid(Ink::Alarm, 3.0 * style.line)),
        );
        let text = offender.size.to_string();
        let size = (area.width() / text.len() as f64).clamp(style.least_font(), 1.4 * style.font);
        scene.add(
            "offender",
            Item::label(&text, centre, size).inked(Ink::Alarm),
        );
    }
    scene
}
