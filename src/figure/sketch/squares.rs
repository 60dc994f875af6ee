//! Squares in a frame, whether or not they tile it, and what is wrong with them.

use kurbo::{Point, Rect, Size, Vec2};
use serde::{Deserialize, Serialize};

use super::blend::{Blend, mix};
use super::cue::{Cue, GraphPart};
use super::labels::{LooseLabel, draw_labels};
use super::tile::{SketchSquare, VANISHED};
use crate::figure::layers::sizing::Sizing;
use crate::figure::layers::tints::tints_of_squares;
use crate::figure::scene::{AnchorKind, Ink, Item, Mark, Scene, Shape, Stroke, Vec2Ext, text};
use crate::figure::settings::{Style, View};
use crate::planar::{Vertex, VertexKind};
use crate::tiling::{Side, Square, Subsquare};
use crate::transversal::{Colour, Edge};

/// A size, as a share of the frame, at which a square is hidden by its own label.
const HIDDEN_BY_LABEL_SHARE: f64 = 0.03;
/// A square is drawn opaque over one that is this many times its size, or more.
const MUCH_LARGER: f64 = 1.6;

/// A square, in units of the frame's height. Its size may be 0 or less.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct LooseSquare {
    /// A number that stays with it when an edit changes its letter.
    pub identity: usize,
    /// The tint of the size that the square has in the end, unless that is a secret.
    pub tint: Option<u8>,
    pub x: f64,
    pub y: f64,
    pub size: f64,
    /// Whether its place and size are settled for good.
    pub is_fixed: bool,
    /// The square's exact size, once that is known.
    pub size_label: Option<String>,
}

impl LooseSquare {
    /// One that has shrunk to a speck is not there to take hold of.
    pub fn can_be_dragged(&self) -> bool {
        !self.is_fixed && self.size > HIDDEN_BY_LABEL_SHARE
    }
}

/// Why some squares are no quilt.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Flaw {
    /// The square has size 0 or less.
    Squeezed(Subsquare),
    /// The square is as large as the frame, or larger.
    Swollen(Subsquare),
    /// The two sides that this edge would join cannot be brought into line.
    OutOfLine(Edge),
    /// The edge's two squares are in line, but do not touch.
    Apart(Edge),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SquaresSketch {
    /// The frame's width. Its height is 1.
    pub width: f64,
    /// The frame's exact width and height, once they are whole numbers.
    pub dimensions: Option<[u64; 2]>,
    /// By subsquare.
    pub squares: Vec<LooseSquare>,
    /// The contact that the step is about.
    pub contact: Option<Edge>,
    pub cues: Vec<Cue>,
    pub flaws: Vec<Flaw>,
}

impl SquaresSketch {
    /// Squares that tile a rectangle. Some may have shrunk to nothing.
    pub fn of_tiling(squares: &[Square]) -> SquaresSketch {
        let extent = |far: fn(&Square) -> u64| squares.iter().map(far).fold(1, u64::max);
        let (width, height) = (extent(|it| it.right()), extent(|it| it.bottom()));
        let share = |length: u64| length as f64 / height as f64;
        let fixed = |(identity, (square, tint)): (usize, (&Square, u8))| LooseSquare {
            identity,
            tint: Some(tint),
            x: share(square.x),
            y: share(square.y),
            size: share(square.size),
            is_fixed: true,
            size_label: Some(square.size.to_string()),
        };
        let tinted = squares.iter().zip(tints_of_squares(squares));
        SquaresSketch {
            width: share(width),
            dimensions: Some([width, height]),
            squares: tinted.enumerate().map(fixed).collect(),
            contact: None,
            cues: Vec::new(),
            flaws: Vec::new(),
        }
    }

    /// Whether some square is drawn dashed, and can be dragged.
    pub fn has_loose_square(&self) -> bool {
        self.squares.iter().any(LooseSquare::can_be_dragged)
    }

    pub fn title(&self) -> String {
        let count = self.squares.len();
        let fixed = self.squares.iter().filter(|square| square.is_fixed).count();
        match self.dimensions {
            Some([width, height]) => format!("{count} squares in a {width} by {height} frame"),
            None => format!("{count} squares in a frame, {fixed} of them fixed by the equations"),
        }
    }

    pub fn scene(&self, style: &Style, interactive: bool) -> Scene {
        let page = style.page().min_side();
        let mut scene = Scene::new(Size::new(page, page), interactive);
        let pen = SquaresPen::new(self, style, page);
        (scene.origin, scene.unit) = (pen.near, pen.far.y - pen.near.y);
        pen.draw_squares(&mut scene);
        pen.draw_frame(&mut scene);
        if let Some(edge) = self.contact {
            pen.draw_contact(&mut scene, edge);
        }
        for &cue in &self.cues {
            pen.draw_cue(&mut scene, cue);
        }
        for &flaw in &self.flaws {
            pen.draw_flaw(&mut scene, flaw);
        }
        let label = |subsquare: Subsquare| LooseLabel {
            subsquare,
            tile: pen.tiles[subsquare],
            size: self.squares[subsquare].size_label.as_deref(),
            is_blamed: self.flaws.contains(&Flaw::Squeezed(subsquare)),
        };
        let labels = Vec::from_iter(pen.smallest_first().into_iter().map(label));
        let mut sizing = Sizing::new(View::SQUARES, page, style);
        sizing.font = pen.font;
        draw_labels(&mut scene, &labels, sizing);
        scene
    }
}

impl Blend for SquaresSketch {
    fn towards(&self, target: &SquaresSketch, fraction: f64) -> SquaresSketch {
        let mut blend = target.clone();
        blend.width = mix(self.width, target.width, fraction);
        for to in &mut blend.squares {
            // A new square grows from its centre.
            let seed = LooseSquare {
                x: to.x + to.size / 2.0,
                y: to.y + to.size / 2.0,
                size: 0.0,
                ..to.clone()
            };
            let earlier = self.squares.iter().find(|old| old.identity == to.identity);
            let from = earlier.unwrap_or(&seed);
            to.x = mix(from.x, to.x, fraction);
            to.y = mix(from.y, to.y, fraction);
            to.size = mix(from.size, to.size, fraction);
        }
        blend
    }
}

/// A sketch fitted to a page.
struct SquaresPen<'a> {
    sketch: &'a SquaresSketch,
    style: &'a Style,
    font: f64,
    /// The frame's North-West and South-East corners.
    near: Point,
    far: Point,
    /// By subsquare. A square of negative size is inside out: each side is where the opposite should be.
    tiles: Vec<SketchSquare>,
}

impl<'a> SquaresPen<'a> {
    /// Fits the frame to the page, with any square that sticks out of it.
    fn new(sketch: &'a SquaresSketch, style: &'a Style, page: f64) -> SquaresPen<'a> {
        let loose = |square: &LooseSquare| SketchSquare {
            centre: Point::new(square.x + square.size / 2.0, square.y + square.size / 2.0),
            size: square.size,
        };
        let mut least = Point::new(0.0, 0.0);
        let mut most = Point::new(sketch.width, 1.0);
        for SketchSquare { centre, size } in sketch.squares.iter().map(loose) {
            let half = size.abs() / 2.0;
            least = Point::new(least.x.min(centre.x - half), least.y.min(centre.y - half));
            most = Point::new(most.x.max(centre.x + half), most.y.max(centre.y + half));
        }
        let font = style
            .font
            .min(0.07 * page)
            .max(style.least_font().min(0.12 * page));
        let widest_dimension = sketch
            .dimensions
            .map_or(0.0, |[_, height]| text::width(&height.to_string()));
        // The dimensions go below and on the right.
        let padding = 0.8 * font;
        let margin = font * (widest_dimension + 0.1).max(1.1);
        let extent = most - least;
        let scale = (page - 2.0 * padding - margin) / extent.x.max(extent.y);
        let origin = Point::new((page - margin) * 0.5, (page - margin) * 0.5)
            - least.lerp(most, 0.5).to_vec2() * scale;
        let fitted = |tile: SketchSquare| SketchSquare {
            centre: origin + tile.centre.to_vec2() * scale,
            size: tile.size * scale,
        };
        SquaresPen {
            sketch,
            style,
            font,
            near: origin,
            far: origin + Vec2::new(sketch.width, 1.0) * scale,
            tiles: sketch.squares.iter().map(loose).map(fitted).collect(),
        }
    }

    fn smallest_first(&self) -> Vec<Subsquare> {
        let mut subsquares: Vec<Subsquare> = Subsquare::all(self.tiles.len()).collect();
        subsquares.sort_by(|&a, &b| self.tiles[a].size.total_cmp(&self.tiles[b].size));
        subsquares
    }

    /// The side of a vertex's square that faces a given way. A cardinal has one side: the frame's.
    fn side(&self, vertex: Vertex, facing: Side) -> [Point; 2] {
        let (near, far) = (self.near, self.far);
        match vertex.kind() {
            VertexKind::Subsquare(subsquare) => self.tiles[subsquare].side(facing),
            VertexKind::Cardinal(Side::North) => [near, Point::new(far.x, near.y)],
            VertexKind::Cardinal(Side::East) => [Point::new(far.x, near.y), far],
            VertexKind::Cardinal(Side::South) => [Point::new(near.x, far.y), far],
            VertexKind::Cardinal(Side::West) => [near, Point::new(near.x, far.y)],
        }
    }

    /// The two sides that an edge brings together.
    fn facing_sides(&self, edge: Edge) -> [[Point; 2]; 2] {
        let forward = edge.colour.forward();
        [
            self.side(edge.from, forward),
            self.side(edge.to, forward.opposite()),
        ]
    }

    fn heavy_line(&self, [start, end]: [Point; 2], ink: Ink) -> Item {
        Shape::line(start, end).stroked(Stroke::solid(ink, 3.2 * self.style.line))
    }

    fn draw_squares(&self, scene: &mut Scene) {
        for subsquare in self.smallest_first().into_iter().rev() {
            let square = &self.sketch.squares[subsquare];
            let tile = self.tiles[subsquare];
            scene.anchor(AnchorKind::Square(subsquare), tile.area());
            if tile.size < -VANISHED {
                let stroke = Stroke::dashed(Ink::Alarm, 1.4 * self.style.line);
                scene.add("square-outlines", tile.shape().stroked(stroke));
                continue;
            }
            let overlaps = |other: &&SketchSquare| tile.overlap(**other) > VANISHED;
            let is_solid = square.is_fixed && self.tiles.iter().filter(overlaps).count() <= 1;
            let fill = match (square.tint.filter(|_| self.style.fills), is_solid) {
                (None, _) => Ink::Target,
                (Some(tint), true) => Ink::Tint(tint),
                (Some(tint), false) => Ink::Veil(tint),
            };
            // One that can still move looks soft, and can be taken hold of.
            let (shape, stroke) = if square.is_fixed {
                (tile.shape(), Stroke::solid(Ink::Line, self.style.line))
            } else {
                let shape = Shape::rounded(tile.area(), (0.15 * tile.size).min(0.5 * self.font));
                (shape, Stroke::dashed(Ink::Line, 0.8 * self.style.line))
            };
            scene.add_marked("squares", vec![shape.clone().filled(fill)], || Mark {
                action: square.can_be_dragged().then_some(subsquare.index()),
                ..Mark::of_vertex(subsquare.into())
            });
            // The square lies on top like a card, so that no other outline runs through its label.
            if self
                .tiles
                .iter()
                .filter(overlaps)
                .any(|other| other.size > MUCH_LARGER * tile.size)
            {
                scene.add("square-outlines", shape.clone().filled(Ink::Paper));
                scene.add_marked("square-outlines", vec![shape.clone().filled(fill)], || {
                    Mark::of_vertex(subsquare.into())
                });
            }
            scene.add("square-outlines", shape.stroked(stroke));
        }
    }

    fn draw_frame(&self, scene: &mut Scene) {
        let frame = Shape::Rectangle(Rect::from_points(self.near, self.far));
        let stroke = Stroke::solid(Ink::Line, 1.3 * self.style.line);
        scene.add("frame", frame.stroked(stroke));
        let Some(dimensions) = self.sketch.dimensions else {
            return;
        };
        let [width, height] = dimensions.map(|length| length.to_string());
        let middle = self.near.lerp(self.far, 0.5);
        let below = Point::new(middle.x, self.far.y + 1.1 * self.font);
        let offset = (0.5 * text::width(&height) + 0.7) * self.font;
        let beside = Point::new(self.far.x + offset, middle.y);
        for (at, text) in [(below, width), (beside, height)] {
            let label = Shape::label(at, self.font, &text, false);
            scene.add("frame", label.filled(Ink::Line));
        }
    }

    /// Marks the two sides in the edge's colour, with a thin line to show that they are level.
    fn draw_contact(&self, scene: &mut Scene, edge: Edge) {
        let ink = match edge.colour {
            Colour::NorthSouth => Ink::NorthSouth,
            Colour::WestEast => Ink::WestEast,
        };
        let [first, second] = self.facing_sides(edge);
        for (vertex, side) in [(edge.from, first), (edge.to, second)] {
            if !vertex.is_cardinal() {
                scene.add("contacts", self.heavy_line(side, ink));
            }
        }
        if !edge.meets_cardinal() {
            let [start, end] = bridge(first, second);
            let thread = Stroke::dashed(ink, self.style.line);
            scene.add("contacts", Shape::line(start, end).stroked(thread));
        }
    }

    fn draw_cue(&self, scene: &mut Scene, Cue { part, tone }: Cue) {
        match part {
            GraphPart::Side(vertex, side) => {
                let line = self.heavy_line(self.side(vertex, side), tone.ink());
                scene.add("contacts", line);
            }
            GraphPart::Triangle(corners) => {
                for vertex in corners {
                    self.outline(scene, vertex, tone.ink());
                }
            }
            GraphPart::Vertex(vertex) => self.outline(scene, vertex, tone.ink()),
            GraphPart::Edge(_) => {}
        }
    }

    fn outline(&self, scene: &mut Scene, vertex: Vertex, ink: Ink) {
        if let Some(subsquare) = vertex.subsquare() {
            let stroke = Stroke::solid(ink, 1.4 * self.style.line);
            scene.add("contacts", self.tiles[subsquare].shape().stroked(stroke));
        }
    }

    fn draw_flaw(&self, scene: &mut Scene, flaw: Flaw) {
        match flaw {
            // A squeezed square is drawn with the labels, which keep clear of one another.
            Flaw::Squeezed(_) => {}
            Flaw::Swollen(subsquare) => {
                let stroke = Stroke::solid(Ink::Alarm, 3.2 * self.style.line);
                scene.add("flaws", self.tiles[subsquare].shape().stroked(stroke));
            }
            Flaw::OutOfLine(edge) => {
                let [first, second] = self.facing_sides(edge);
                // Measure from a square's side straight across to the other line, off centre to miss its label.
                let [own, other] = if edge.from.is_cardinal() {
                    [second, first]
                } else {
                    [first, second]
                };
                let start = own[0].lerp(own[1], 0.8);
                let end = match edge.colour {
                    Colour::NorthSouth => Point::new(start.x, other[0].y),
                    Colour::WestEast => Point::new(other[0].x, start.y),
                };
                let guide = Stroke::dashed(Ink::Alarm, self.style.line);
                scene.add("flaws", Shape::line(end, other[0]).stroked(guide));
                self.draw_gap(scene, edge, [start, end]);
            }
            Flaw::Apart(edge) => {
                let [first, second] = self.facing_sides(edge);
                self.draw_gap(scene, edge, bridge(first, second));
            }
        }
    }

    /// The two sides that should meet, and a double arrow across the gap between them.
    fn draw_gap(&self, scene: &mut Scene, edge: Edge, [start, end]: [Point; 2]) {
        for side in self.facing_sides(edge) {
            scene.add("flaws", self.heavy_line(side, Ink::Alarm));
        }
        let stroke = Stroke::solid(Ink::Alarm, 1.4 * self.style.line);
        scene.add("flaws", Shape::line(start, end).stroked(stroke));
        let length = (0.7 * self.font).min(0.4 * (end - start).length());
        for (tip, tail) in [(start, end), (end, start)] {
            let direction = (tip - tail).unit();
            let head = Shape::arrowhead(tip - direction * (length / 2.0), direction, length);
            scene.add("flaws", head.filled(Ink::Alarm));
        }
    }
}

/// The shortest line from an end of one side to an end of another.
fn bridge(first: [Point; 2], second: [Point; 2]) -> [Point; 2] {
    let length = |[start, end]: &[Point; 2]| (*end - *start).length();
    let lines = first.into_iter().flat_map(|a| second.map(|b| [a, b]));
    lines
        .min_by(|a, b| length(a).total_cmp(&length(b)))
        .unwrap_or(first)
}
