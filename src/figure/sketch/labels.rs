//! Lettering squares that may overlap, or have shrunk to nothing.

use kurbo::{Rect, Vec2};

use super::Tile;
use super::squares::{Flaw, SquaresPen, VANISHED};
use crate::figure::layers::graph::GraphPen;
use crate::figure::layout::leaders::{self, Callout};
use crate::figure::scene::{Ink, RectExt, Scene, Shape, Stroke};
use crate::figure::write::metrics;
use crate::tiling::Subsquare;

impl SquaresPen<'_> {
    /// Squares overlap, so each label takes the clearest spot that the smaller squares leave it. On paper,
    /// where nothing moves and no matrix gives the sizes, what has no room stands on a leader.
    pub(super) fn draw_labels(&self, scene: &mut Scene) {
        let least = self.style.least_font().min(self.font);
        let mut taken: Vec<Tile> = Vec::new();
        let (squeezed, others): (Vec<Subsquare>, Vec<Subsquare>) =
            self.smallest_first().into_iter().partition(|&subsquare| {
                self.tiles[subsquare].size < VANISHED || self.is_blamed(subsquare)
            });
        for subsquare in squeezed {
            let size = 1.2 * self.font;
            let centre = self.tiles[subsquare].centre;
            let spot = clearest_spot(Tile { centre, size }, 2.0 * size, &taken, &[]);
            self.draw_squeezed(scene, subsquare, spot);
            taken.push(spot);
        }
        let mut callouts = Vec::new();
        for subsquare in others {
            let tile = self.tiles[subsquare];
            let known_size = self.sketch.squares[subsquare].size_label.as_deref();
            // The size goes under the letter, if the two lines can still be read.
            let ems = |text: &str| metrics::width(text).max(2.3);
            let readable = if scene.interactive {
                least.max(0.55 * self.font)
            } else {
                least
            };
            let size_label = known_size.filter(|text| 0.9 * tile.size / ems(text) > readable);
            let ems = size_label.map_or(1.2, ems);
            let font = self.font.min(0.9 * tile.size / ems);
            if font < least || size_label != known_size && !scene.interactive {
                callouts.push(Callout {
                    text: known_size.map_or(subsquare.to_string(), |size| {
                        format!("{subsquare} = {size}")
                    }),
                    subsquare: Some(subsquare),
                    home: tile.area(),
                    target: Rect::at(tile.centre),
                    needs_dot: true,
                    layer: "square-labels",
                });
                continue;
            }
            let size = ems * font;
            let mut spot = clearest_spot(
                Tile { size, ..tile },
                (tile.size - size) / 2.0,
                &taken,
                &self.tiles,
            );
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
        if !scene.interactive {
            callouts = leaders::lead_out(scene, callouts, self.style);
        }
        scene.labels_left_out += callouts.len();
    }

    fn is_blamed(&self, subsquare: Subsquare) -> bool {
        self.sketch.flaws.contains(&Flaw::Squeezed(subsquare))
    }

    /// A ring with the square's letter, at the point to which it has shrunk.
    fn draw_squeezed(&self, scene: &mut Scene, subsquare: Subsquare, spot: Tile) {
        let ink = if self.is_blamed(subsquare) {
            Ink::Alarm
        } else {
            Ink::Line
        };
        let ring = Shape::Circle {
            centre: spot.centre,
            radius: spot.size / 2.0,
        };
        let stroke = Stroke::solid(ink, 1.5 * self.style.line);
        let letter = Shape::label(spot.centre, 0.9 * self.font, &subsquare.to_string(), true);
        let items = vec![ring.filled(Ink::Paper).outlined(stroke), letter.filled(ink)];
        scene.add_marked("flaws", items, || GraphPen::vertex_mark(subsquare.into()));
    }
}

/// `wanted`, moved by at most `reach` each way: clear of the labels in `taken` above all,
/// then off the outlines of `squares`, and then as little as may be.
fn clearest_spot(wanted: Tile, reach: f64, taken: &[Tile], squares: &[Tile]) -> Tile {
    const STEPS: [f64; 5] = [0.0, -0.5, 0.5, -1.0, 1.0];
    let overlap = |spot: &Tile| -> f64 { taken.iter().map(|&other| spot.overlap(other)).sum() };
    let crossings = |spot: &Tile| {
        let is_crossed =
            |square: &&Tile| (VANISHED..spot.size - VANISHED).contains(&spot.overlap(**square));
        squares.iter().filter(is_crossed).count() as f64
    };
    let cost = |spot: &Tile| {
        let moved = (spot.centre - wanted.centre).length();
        100.0 * overlap(spot) + 2.0 * reach * crossings(spot) + moved
    };
    let moves = STEPS
        .into_iter()
        .flat_map(|y| STEPS.map(|x| Vec2::new(x, y)));
    moves
        .map(|step| Tile {
            centre: wanted.centre + step * reach,
            ..wanted
        })
        .min_by(|a, b| cost(a).total_cmp(&cost(b)))
        .unwrap_or(wanted)
}
