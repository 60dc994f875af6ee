//! The squares of a dissection: where they go on the page, their fills and outlines, and the unit grid.

use kurbo::{Point, Rect, Size, Vec2};

use super::graph::{Frame, GraphPen, Site};
use crate::figure::scene::{Ink, Mark, POINTS_PER_MM, Scene, Shape, Stroke, palette};
use crate::figure::{Preset, Style, View, keys};
use crate::tiling::{Dissection, Resolution, Segment, Square, Subsquare};

/// The longest side on which the unit grid is drawn.
pub const MAX_GRID_SIDE: u64 = 300;
/// A rectangle taller than this many times its width on the page is narrowed to fit.
const TALLEST: f64 = 1.5;

/// How a rectangle's coordinates map onto a scene.
#[derive(Clone, Copy)]
pub struct Placement {
    pub frame: Frame,
    /// Points to the unit.
    pub scale: f64,
}

/// A rectangle placed once for each view, side by side and at one scale.
pub struct Row {
    pub placements: Vec<Placement>,
    /// For each, the part of the page that its labels may use.
    pub territories: Vec<Rect>,
    pub size: Size,
}

impl Row {
    /// Fits the style's width. Each rectangle has at least `clear` points all round it.
    pub fn new(extent: Size, views: &[View], clear: f64, style: &Style) -> Row {
        let page = style.width * POINTS_PER_MM;
        let count = views.len() as f64;
        let gutter = (0.04 * page).min(1.5 * style.font).max(0.02 * page);
        let share = (page - (count - 1.0) * gutter) / count;
        let cardinals = Frame::for_width(share, style);
        let margin = |view: &View| {
            let for_lines = style.line * if view.network { 3.5 } else { 1.0 };
            let own = if view.graph && style.cardinals {
                cardinals.margin(style)
            } else {
                for_lines.min(0.1 * share)
            };
            own.max(clear.min(0.15 * share))
        };
        let margins: Vec<f64> = views.iter().map(margin).collect();
        let room = share - 2.0 * margins.iter().sum::<f64>() / count;
        let scale = (room / extent.width).min(TALLEST * room / extent.height);
        let size = extent * scale;
        let top = margins.iter().copied().fold(0.0, f64::max);

        let mut row = Row {
            placements: Vec::new(),
            territories: Vec::new(),
            size: Size::new(page, size.height + 2.0 * top),
        };
        let mut west = 0.0;
        for margin in margins {
            let corner = Point::new(west + margin + (room - size.width) / 2.0, top);
            let frame = Frame {
                corner,
                size,
                ..cardinals
            };
            row.placements.push(Placement { frame, scale });
            let width = room + 2.0 * margin;
            row.territories.push(Rect::from_origin_size(
                Point::new(west, 0.0),
                (width, row.size.height),
            ));
            west += width + gutter;
        }
        row
    }

    pub fn empty_scene(&self, interactive: bool) -> Scene {
        Scene {
            origin: self.placements[0].frame.corner,
            unit: self.placements[0].scale,
            ..Scene::new(self.size, interactive)
        }
    }
}

impl Placement {
    /// Fits a rectangle to the style's width, with its overlay, and makes an empty scene for it.
    pub fn new(width: u64, height: u64, style: &Style, interactive: bool) -> (Placement, Scene) {
        let extent = Size::new(width as f64, height as f64);
        let row = Row::new(extent, &[style.overlay_view()], 0.0, style);
        (row.placements[0], row.empty_scene(interactive))
    }

    pub fn point(&self, x: u64, y: u64) -> Point {
        self.frame.corner + Vec2::new(x as f64, y as f64) * self.scale
    }

    pub fn border(&self) -> Rect {
        Rect::from_origin_size(self.frame.corner, self.frame.size)
    }

    pub fn site(&self, square: Square) -> Site {
        let room = square.size as f64 * self.scale;
        Site {
            centre: self.point(square.x, square.y) + Vec2::new(room, room) * 0.5,
            room,
        }
    }

    pub fn shape(&self, square: Square) -> Shape {
        let room = self.site(square).room;
        let corner = self.point(square.x, square.y);
        Shape::Rectangle(Rect::from_origin_size(corner, (room, room)))
    }

    pub fn segment(&self, segment: &Segment) -> Shape {
        Shape::line(
            self.point(segment.west, segment.y),
            self.point(segment.east, segment.y),
        )
    }

    /// The fills, as the style has them.
    pub fn draw_squares(&self, scene: &mut Scene, squares: &[Square], style: &Style) {
        let tint = |subsquare: Subsquare| palette::tint(squares[subsquare].size);
        self.draw_fills(scene, squares, |subsquare| {
            style.fills.then(|| tint(subsquare))
        });
    }

    pub fn draw_fills(
        &self,
        scene: &mut Scene,
        squares: &[Square],
        ink: impl Fn(Subsquare) -> Option<Ink>,
    ) {
        for subsquare in Subsquare::all(squares.len()) {
            let square @ Square { x, y, size } = squares[subsquare];
            let fill = self
                .shape(square)
                .filled(ink(subsquare).unwrap_or(Ink::Target));
            scene.add_marked("fills", vec![fill], || Mark {
                title: Some(format!("Square {subsquare}: size {size}, at ({x}, {y})")),
                ..GraphPen::vertex_mark(subsquare.into())
            });
        }
    }

    pub fn draw_outlines(&self, scene: &mut Scene, squares: &[Square], style: &Style) {
        if style.preset == Preset::Wynn {
            return self.draw_dotted_outlines(scene, squares, style);
        }
        // In black and white, the edges of the graph must stand out from the outlines by weight alone.
        let is_underneath = style.preset == Preset::Journal && (style.graph || style.network);
        let line = style.line * if is_underneath { 0.55 } else { 1.0 };
        for &square in squares {
            let width = line.min(0.1 * self.site(square).room).max(0.25 * line);
            let outline = self.shape(square).stroked(Stroke::solid(Ink::Line, width));
            scene.add("outlines", outline);
        }
    }

    /// Dots would not line up where two outlines coincide, so each line is drawn once.
    fn draw_dotted_outlines(&self, scene: &mut Scene, squares: &[Square], style: &Style) {
        let dotted = Stroke {
            dash: Some((style.line, 2.5 * style.line)),
            ..Stroke::solid(Ink::Line, style.line)
        };
        for &Square { x, y, size } in squares {
            let top = (y > 0).then(|| self.point(x + size, y));
            let left = (x > 0).then(|| self.point(x, y + size));
            for end in top.into_iter().chain(left) {
                scene.add(
                    "outlines",
                    Shape::line(self.point(x, y), end).stroked(dotted),
                );
            }
        }
        scene.add("outlines", Shape::Rectangle(self.border()).stroked(dotted));
    }

    pub fn draw_grid(&self, scene: &mut Scene, width: u64, height: u64, style: &Style) {
        let stroke = Stroke::solid(Ink::Muted, (0.35 * style.line).min(0.06 * self.scale));
        let columns = (1..width).map(|x| Shape::line(self.point(x, 0), self.point(x, height)));
        let rows = (1..height).map(|y| Shape::line(self.point(0, y), self.point(width, y)));
        for line in columns.chain(rows) {
            scene.add("grid", line.stroked(stroke));
        }
    }

    /// For the screen: each segment, to be lit with its node, and a button on each cross.
    pub fn draw_targets(
        &self,
        scene: &mut Scene,
        dissection: &Dissection,
        resolutions: &[Resolution],
        style: &Style,
    ) {
        for (index, segment) in dissection.segments(resolutions).iter().enumerate() {
            let band = self
                .segment(segment)
                .stroked(Stroke::solid(Ink::Target, 5.0 * style.line));
            scene.add_marked("segments", vec![band], || Mark {
                is: keys::node(index),
                ..Mark::default()
            });
        }
        if !style.graph && !style.network {
            return;
        }
        for (index, cross) in dissection.crosses().iter().enumerate() {
            let about = [
                cross.north_west,
                cross.north_east,
                cross.south_west,
                cross.south_east,
            ];
            let rooms = about.map(|square| self.site(dissection.squares()[square]).room);
            let button = Shape::Circle {
                centre: self.point(cross.x, cross.y),
                radius: rooms
                    .into_iter()
                    .map(|room| 0.3 * room)
                    .fold(style.font, f64::min),
            };
            let resolution = Resolution::of(resolutions, index);
            let [from, to] = resolution.pair(cross);
            let colour = if resolution.is_north_south() {
                "North-South"
            } else {
                "West-East"
            };
            scene.add_marked("crosses", vec![button.filled(Ink::Target)], || Mark {
                lights: keys::edge_and_ends(from.into(), to.into()),
                title: Some(format!(
                    "Cross, resolved {colour} from {from} to {to}. Change it"
                )),
                action: Some(index),
                ..Mark::default()
            });
        }
    }
}
