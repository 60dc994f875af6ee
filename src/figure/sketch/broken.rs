//! The picture that goes with a code's error: the tiling as far as it got.

use kurbo::{Rect, Size};

use crate::figure::Style;
use crate::figure::layers::graph::Site;
use crate::figure::layers::quilt::Placement;
use crate::figure::layout::label;
use crate::figure::scene::{Ink, Scene, Shape, Stroke};
use crate::tiling::{Square, TilingError};

/// The squares that were placed, with the one that failed marked.
pub fn broken_tiling(error: &TilingError) -> Scene {
    let style = Style {
        graph: false,
        ..Style::default()
    };
    // An offender far too large is cut down, so that the rest stays visible.
    let shown = error.offender.map(|square| Square {
        size: square.size.min(error.width.max(error.height)),
        ..square
    });
    let width = error.width.max(shown.map_or(0, Square::right));
    let height = error.height.max(shown.map_or(0, Square::bottom)).max(1);
    let (placement, mut scene) = Placement::new(width, height, &style, false);

    let stated = Rect::from_points(
        placement.frame.corner,
        placement.point(error.width, error.height),
    );
    scene.add(
        "border",
        Shape::Rectangle(stated).stroked(Stroke::dashed(Ink::Muted, 1.0)),
    );
    placement.draw_squares(&mut scene, &error.placed, &style);
    placement.draw_outlines(&mut scene, &error.placed, &style);
    for &square in &error.placed {
        let Site { centre, room } = placement.site(square);
        let text = square.size.to_string();
        if let Some(size) = label::fitted(&text, Size::new(room, room), &style) {
            scene.add("labels", label::item(&text, centre, size));
        }
    }
    if let Some((shown, offender)) = shown.zip(error.offender) {
        let Site { centre, room } = placement.site(shown);
        let shape = match shown.size {
            0 => Shape::Circle {
                centre,
                radius: 4.0,
            },
            _ => placement.shape(shown),
        };
        scene.add("offender", shape.stroked(Stroke::solid(Ink::Alarm, 1.8)));
        let text = offender.size.to_string();
        let size = (room / text.len() as f64).min(14.0);
        scene.add(
            "offender",
            label::item(&text, centre, size).inked(Ink::Alarm),
        );
    }
    scene
}
