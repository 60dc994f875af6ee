//! Lettering squares that may overlap, or have shrunk to nothing.

use kurbo::Vec2;

use super::tile::{SketchSquare, VANISHED};
use crate::figure::layers::sizing::Sizing;
use crate::figure::layout::leaders::{self, Callout};
use crate::figure::scene::{Ink, Mark, Scene, Shape, Stroke, text};
use crate::tiling::Subsquare;

/// A square to be lettered.
pub struct LooseLabel<'a> {
    pub subsquare: Subsquare,
    pub tile: SketchSquare,
    /// The square's exact size, once that is known.
    pub size: Option<&'a str>,
    /// Whether it is squeezed out, and is why the squares are no quilt.
    pub is_blamed: bool,
}

/// Squares overlap, so each label takes the clearest spot that the smaller squares leave it; they are given
/// smallest first. What has no room stands on a leader. On paper, where no matrix gives the sizes, so does a
/// letter that has no room for its size.
pub fn draw_labels(scene: &mut Scene, labels: &[LooseLabel], sizing: Sizing) {
    let least = sizing.least_font.min(sizing.font);
    let tiles = Vec::from_iter(labels.iter().map(|label| label.tile));
    let mut taken: Vec<SketchSquare> = Vec::new();
    let (squeezed, others): (Vec<_>, Vec<_>) = labels
        .iter()
        .partition(|label| label.tile.size < VANISHED || label.is_blamed);
    for label in squeezed {
        let (centre, size) = (label.tile.centre, 1.2 * sizing.font);
        let spot = clearest_spot(SketchSquare { centre, size }, 2.0 * size, &taken, &[]);
        draw_squeezed(scene, label, spot, sizing);
        taken.push(spot);
    }
    let mut callouts = Vec::new();
    for &LooseLabel {
        subsquare,
        tile,
        size: known_size,
        ..
    } in others
    {
        // The size goes under the letter, if the two lines can still be read.
        let ems = |text: &str| text::width(text).max(2.3);
        let size_label = known_size.filter(|text| 0.9 * tile.size / ems(text) > least);
        let ems = size_label.map_or(1.1, ems);
        let font = sizing.font.min(0.9 * tile.size / ems);
        if font < least || size_label != known_size && !scene.interactive {
            let text = match known_size.filter(|_| !scene.interactive) {
                Some(size) => format!("{subsquare} = {size}"),
                None => subsquare.to_string(),
            };
            callouts.push(Callout {
                layer: "square-labels",
                ..Callout::of_square(subsquare, &text, tile.area())
            });
            continue;
        }
        let size = ems * font;
        let reach = (tile.size - size) / 2.0;
        let mut spot = clearest_spot(SketchSquare { size, ..tile }, reach, &taken, &tiles);
        // Two small squares may lie on one another, and then a letter steps outside.
        if taken.iter().any(|&other| spot.overlap(other) > 0.3 * size) {
            spot = clearest_spot(spot, size, &taken, &[]);
        }
        let shift = Vec2::new(0.0, size_label.map_or(0.0, |_| 0.58 * font));
        let letter = Shape::label(spot.centre - shift, font, &subsquare.to_string(), true);
        scene.add("square-labels", letter.filled(Ink::Line));
        if let Some(text) = size_label {
            let label = Shape::label(spot.centre + shift, font, text, false);
            scene.add("square-labels", label.filled(Ink::Line));
        }
        taken.push(spot);
    }
    scene.labels_left_out += leaders::place_on_leaders(scene, callouts, sizing).len();
}

/// A ring with the square's letter, at the point to which it has shrunk.
fn draw_squeezed(scene: &mut Scene, label: &LooseLabel, spot: SketchSquare, sizing: Sizing) {
    let ink = if label.is_blamed {
        Ink::Alarm
    } else {
        Ink::Line
    };
    let ring = Shape::Circle {
        centre: spot.centre,
        radius: spot.size / 2.0,
    };
    let stroke = Stroke::solid(ink, sizing.weight(1.5));
    let font = (0.9 * sizing.font).max(sizing.least_font.min(sizing.font));
    let letter = Shape::label(spot.centre, font, &label.subsquare.to_string(), true);
    let items = vec![ring.filled(Ink::Paper).outlined(stroke), letter.filled(ink)];
    scene.add_marked("flaws", items, || Mark::of_vertex(label.subsquare.into()));
}

/// `wanted`, moved by at most `reach` each way: clear of the labels in `taken` above all,
/// then off the outlines of `squares`, and then as little as may be.
fn clearest_spot(
    wanted: SketchSquare,
    reach: f64,
    taken: &[SketchSquare],
    squares: &[SketchSquare],
) -> SketchSquare {
    const STEPS: [f64; 5] = [0.0, -0.5, 0.5, -1.0, 1.0];
    let overlap =
        |spot: &SketchSquare| -> f64 { taken.iter().map(|&other| spot.overlap(other)).sum() };
    let crossings = |spot: &SketchSquare| {
        let is_crossed = |square: &&SketchSquare| {
            (VANISHED..spot.size - VANISHED).contains(&spot.overlap(**square))
        };
        squares.iter().filter(is_crossed).count() as f64
    };
    let cost = |spot: &SketchSquare| {
        let moved = (spot.centre - wanted.centre).length();
        100.0 * overlap(spot) + 2.0 * reach * crossings(spot) + moved
    };
    let moves = STEPS
        .into_iter()
        .flat_map(|y| STEPS.map(|x| Vec2::new(x, y)));
    moves
        .map(|step| SketchSquare {
            centre: wanted.centre + step * reach,
            ..wanted
        })
        .min_by(|a, b| cost(a).total_cmp(&cost(b)))
        .unwrap_or(wanted)
}
