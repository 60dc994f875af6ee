//! The scene of one dissection.

use super::graph::{Frame, GraphPen, Site};
use super::scene::{Ink, Mark, POINTS_PER_MM, Point, Scene, Shape, Stroke, point};
use super::{FigureError, Labels, Preset, Style, keys, network, palette};
use crate::network::Network;
use crate::tiling::{Dissection, Resolution, Square, Subsquare, TilingError};
use crate::transversal::Graph;

/// The longest side on which the unit grid is drawn.
pub const MAX_GRID_SIDE: u64 = 300;
/// A rectangle taller than this many times the figure's width is narrowed to fit.
const TALLEST: f64 = 1.5;

/// How a rectangle's coordinates map onto a scene.
#[derive(Clone, Copy)]
pub(super) struct Placement {
    pub frame: Frame,
    scale: f64,
}

impl Placement {
    /// Fits a rectangle to the style's width, and makes an empty scene for it.
    pub fn new(width: u64, height: u64, style: &Style, interactive: bool) -> (Placement, Scene) {
        let (page, extent) = (
            style.width * POINTS_PER_MM,
            point(width as f64, height as f64),
        );
        let (for_cardinals, gap, radius) = Frame::margins(style, page);
        let plain = (style.line * if style.network { 3.5 } else { 1.0 }).min(0.1 * page);
        let margin = if style.graph && style.cardinals {
            for_cardinals
        } else {
            plain
        };
        let room = page - 2.0 * margin;
        let scale = (room / extent.x).min(TALLEST * room / extent.y);
        let size = extent * scale;
        let corner = point((page - size.x) / 2.0, margin);
        let mut scene = Scene::new(point(page, size.y + 2.0 * margin), interactive);
        if width.max(height) <= 2_000 && scale < 1_000.0 {
            // TeX can reckon in the dissection's own units only while the numbers stay small.
            (scene.origin, scene.unit) = (corner, scale);
        }
        (
            Placement {
                frame: Frame {
                    corner,
                    size,
                    gap,
                    radius,
                },
                scale,
            },
            scene,
        )
    }

    fn point(&self, x: u64, y: u64) -> Point {
        self.frame.corner + point(x as f64, y as f64) * self.scale
    }

    pub fn site(&self, square: Square) -> Site {
        let room = square.size as f64 * self.scale;
        Site {
            centre: self.point(square.x, square.y) + point(room, room) * 0.5,
            room,
        }
    }

    fn shape(&self, square: Square) -> Shape {
        let room = self.site(square).room;
        Shape::Rectangle {
            corner: self.point(square.x, square.y),
            size: point(room, room),
        }
    }

    fn border(&self) -> Shape {
        Shape::Rectangle {
            corner: self.frame.corner,
            size: self.frame.size,
        }
    }

    pub fn draw_squares(&self, scene: &mut Scene, squares: &[Square], style: &Style) {
        for (subsquare, &square) in Subsquare::all(squares.len()).zip(squares) {
            let fill = if style.fills {
                palette::tint(square.size)
            } else {
                Ink::Target
            };
            scene.add_marked("fills", vec![self.shape(square).filled(fill)], || {
                let title = format!(
                    "Square {}: size {}, at ({}, {})",
                    subsquare, square.size, square.x, square.y
                );
                Mark {
                    title: Some(title),
                    ..GraphPen::vertex_mark(subsquare.into())
                }
            });
        }
    }

    pub fn draw_outlines(&self, scene: &mut Scene, squares: &[Square], style: &Style) {
        if style.preset == Preset::Wynn {
            // Dots would not line up where two outlines coincide, so each line is drawn once.
            let dotted = Stroke {
                dash: Some((style.line, 2.5 * style.line)),
                ..Stroke::solid(Ink::Line, style.line)
            };
            for &Square { x, y, size } in squares {
                let ends = [
                    (y > 0, self.point(x + size, y)),
                    (x > 0, self.point(x, y + size)),
                ];
                for (_, end) in ends.into_iter().filter(|(is_inner, _)| *is_inner) {
                    scene.add(
                        "outlines",
                        Shape::line(self.point(x, y), end).stroked(dotted),
                    );
                }
            }
            return scene.add("outlines", self.border().stroked(dotted));
        }
        // In black and white, the edges of the graph must stand out from the outlines by weight alone.
        let line = style.line
            * if style.preset == Preset::Journal && (style.graph || style.network) {
                0.55
            } else {
                1.0
            };
        for &square in squares {
            let width = line.min(0.1 * self.site(square).room).max(0.25 * line);
            scene.add(
                "outlines",
                self.shape(square).stroked(Stroke::solid(Ink::Line, width)),
            );
        }
    }

    fn draw_grid(
        &self,
        scene: &mut Scene,
        width: u64,
        height: u64,
        style: &Style,
    ) -> Result<(), FigureError> {
        if width.max(height) > MAX_GRID_SIDE {
            let side = width.max(height);
            return Err(FigureError(format!(
                "the unit grid is drawn only to a side of {MAX_GRID_SIDE}, and this has {side}"
            )));
        }
        let stroke = Stroke::solid(Ink::Muted, (0.35 * style.line).min(0.06 * self.scale));
        let columns = (1..width).map(|x| (self.point(x, 0), self.point(x, height)));
        for (from, to) in
            columns.chain((1..height).map(|y| (self.point(0, y), self.point(width, y))))
        {
            scene.add("grid", Shape::line(from, to).stroked(stroke));
        }
        Ok(())
    }

    /// For the screen: each segment, to be lit with its node, and a button on each cross.
    fn draw_targets(
        &self,
        scene: &mut Scene,
        dissection: &Dissection,
        resolutions: &[Resolution],
        style: &Style,
    ) {
        for (index, segment) in dissection.segments(resolutions).iter().enumerate() {
            let line = Shape::line(
                self.point(segment.west, segment.y),
                self.point(segment.east, segment.y),
            );
            let items = vec![line.stroked(Stroke::solid(Ink::Target, 5.0 * style.line))];
            scene.add_marked("segments", items, || Mark {
                is: keys::node(index),
                ..Mark::default()
            });
        }
        for (index, cross) in dissection
            .crosses()
            .iter()
            .enumerate()
            .filter(|_| style.graph || style.network)
        {
            let about = [
                cross.north_west,
                cross.north_east,
                cross.south_west,
                cross.south_east,
            ];
            let room = about
                .map(|at| self.site(dissection.squares()[at]).room)
                .into_iter()
                .fold(f64::INFINITY, f64::min);
            let circle = Shape::Circle {
                centre: self.point(cross.x, cross.y),
                radius: style.font.min(0.3 * room),
            };
            scene.add_marked("crosses", vec![circle.filled(Ink::Target)], || {
                let resolution = Resolution::of(resolutions, index);
                let [from, to] = resolution.pair(cross);
                let colour = if resolution.is_north_south() {
                    "North-South"
                } else {
                    "West-East"
                };
                let title = format!("Cross, resolved {colour} from {from} to {to}. Change it");
                let lights = keys::edge_and_ends(from.into(), to.into());
                Mark {
                    lights,
                    title: Some(title),
                    action: Some(index),
                    ..Mark::default()
                }
            });
        }
    }
}

pub(super) fn labels(squares: &[Square], labels: Labels) -> Vec<String> {
    match labels {
        Labels::Sizes => squares
            .iter()
            .map(|square| square.size.to_string())
            .collect(),
        Labels::Letters => Subsquare::all(squares.len())
            .map(|subsquare| subsquare.to_string())
            .collect(),
        Labels::None => Vec::new(),
    }
}

fn pen<'a>(placement: &Placement, squares: &[Square], style: &'a Style) -> GraphPen<'a> {
    let sites = squares
        .iter()
        .map(|&square| placement.site(square))
        .collect();
    GraphPen {
        style,
        frame: placement.frame,
        sites,
        labels: labels(squares, style.labels),
        bend: 1.0,
    }
}

fn draw_plain_labels(scene: &mut Scene, pen: &GraphPen) {
    let width = if pen.style.network { 0.55 } else { 0.85 };
    for (subsquare, site) in Subsquare::all(pen.sites.len()).zip(&pen.sites) {
        if let Some(label) = pen.label(subsquare, site.centre, width * site.room, 0.72 * site.room)
        {
            scene.add("labels", label);
        }
    }
}

/// A dissection with the layers that the style asks for. The caption is not among them.
pub fn quilt_scene(
    given: &Dissection,
    style: &Style,
    interactive: bool,
) -> Result<Scene, FigureError> {
    let dissection = given.transformed(style.orientation);
    let resolutions = given.transformed_resolutions(&style.crosses, style.orientation);
    let squares = dissection.squares();
    let (placement, mut scene) =
        Placement::new(dissection.width(), dissection.height(), style, interactive);
    let pen = pen(&placement, squares, style);
    placement.draw_squares(&mut scene, squares, style);
    if style.grid {
        placement.draw_grid(&mut scene, dissection.width(), dissection.height(), style)?;
    }
    placement.draw_outlines(&mut scene, squares, style);
    if style.network {
        network::draw(
            &mut scene,
            &Network::new(&dissection, &resolutions),
            &pen.sites,
            style,
        );
    }
    if style.graph {
        pen.draw(&mut scene, &Graph::new(&dissection, &resolutions));
    } else {
        draw_plain_labels(&mut scene, &pen);
    }
    if interactive {
        placement.draw_targets(&mut scene, &dissection, &resolutions, style);
    }
    Ok(scene)
}

/// A tiling as far as it got, with the square that failed marked.
pub fn broken_tiling(error: &TilingError) -> Scene {
    let style = Style {
        graph: false,
        ..Style::default()
    };
    // An offender far too large is cut down, so that the rest stays visible.
    let offender = error.offender.map(|square| Square {
        size: square.size.min(error.width.max(error.height)),
        ..square
    });
    let (right, bottom) = offender.map_or((0, 0), |square| (square.right(), square.bottom()));
    let (placement, mut scene) = Placement::new(
        error.width.max(right),
        error.height.max(bottom).max(1),
        &style,
        false,
    );
    let stated = placement.point(error.width, error.height) - placement.frame.corner;
    scene.add(
        "border",
        Shape::Rectangle {
            corner: placement.frame.corner,
            size: stated,
        }
        .stroked(Stroke::dashed(Ink::Muted, 1.0)),
    );
    placement.draw_squares(&mut scene, &error.placed, &style);
    placement.draw_outlines(&mut scene, &error.placed, &style);
    draw_plain_labels(&mut scene, &pen(&placement, &error.placed, &style));
    if let Some((shown, square)) = offender.zip(error.offender) {
        let Site { centre, room } = placement.site(shown);
        let shape = if shown.size == 0 {
            Shape::Circle {
                centre,
                radius: 4.0,
            }
        } else {
            placement.shape(shown)
        };
        scene.add("offender", shape.stroked(Stroke::solid(Ink::Alarm, 1.8)));
        let text = square.size.to_string();
        scene.add(
            "offender",
            Shape::label(centre, (room / text.len() as f64).min(14.0), &text, false)
                .filled(Ink::Alarm),
        );
    }
    scene
}
